title: {en: What kind of member this is, ru: Вид элемента}

# These bounds are ours. They go by the member's shape and forces, and by its `type` only where that says more.
quantities:
  compressed: {formula: detailed and N < -negligible, text: {en: Whether the case compresses the member, ru: Сжат ли элемент в этом сочетании}}
  notably_compressed:
    formula: compressed and (type == "tie" or not slightly_compressed)
    text: {en: Whether its compression counts in detailing, ru: Учитывается ли сжатие при конструировании}
  works_as_beam:
    internal: true
    formula: loaded_across and abs(N) <= n_column * f_cd * A_c
    text: {en: Whether bending outweighs the axial force, ru: Преобладает ли изгиб над продольной силой}
    assume:
      - if: loaded_across and slight_compression * A_c < abs(N) <= n_column * f_cd * A_c
        text:
          en: "Where bending outweighs an axial force of up to {n_column} A_c f_cd, the member is not detailed as a strut or a tie. The bound is the setting n_column, not the code's"
          ru: "Где изгиб преобладает над продольной силой до {n_column} A_c f_cd, элемент не конструируется как сжатый или растянутый. Границу задаёт настройка n_column, а не нормы"
      - if: type in ("beam", "slab") and abs(N) > slight_compression * A_c and not (loaded_across and abs(N) <= n_column * f_cd * A_c)
        text:
          en: "For its axial force the member is detailed as a strut or a tie. The bounds are the settings slight_compression and n_column, not the code's"
          ru: "Из-за продольной силы элемент конструируется как сжатый или растянутый. Границы задают настройки slight_compression и n_column, а не нормы"
  strut:
    formula: notably_compressed and not works_as_beam
    text: {en: Whether the case makes it a compressed member for detailing, ru: Конструируется ли элемент как сжатый}
  works_as_tie:
    formula: stretched_member and not works_as_beam
    text: {en: Whether the case makes it a tie for detailing, ru: Конструируется ли элемент как растянутый}
  stretched_member:
    formula: type == "tie" or (detailed and N > negligible and N > slight_compression * A_c)
    text: {en: Whether it is a tie or is stretched more than slightly, ru: Существенно ли растянут элемент}
  bent: {formula: abs(M) > negligible_moment, text: {en: Whether a moment acts about the axis, ru: Действует ли момент относительно оси}}

  slab_strip:
    internal: true
    formula: type == "slab" and (width >= 1 m or width > 4 * h)
    text: {en: Whether the section is a strip of a wider slab, ru: Является ли сечение полосой плиты}
  planar:
    formula: slab_strip or wall_strip or shape == "rectangle" and max(h, width) >= 1 m and max(h, width) > 4 * min(h, width)
    text: {en: Whether it is a strip of a slab or wall, ru: Является ли элемент полосой плиты или стены}
  # This follows `axis`.
  mainly_bent:
    internal: true
    formula: abs(M) > abs(N) * depth / 2 + negligible_moment and abs(N) <= n_column * f_cd * A_c
    text: {en: Whether a light axial force lies outside the section, ru: Приложена ли небольшая продольная сила за пределами сечения}
  short_for_its_depth:
    internal: true
    formula: given(length) and not is_overhang and (2 if given(support) and support == "cantilever" else 1) * length < 3 * h
    text: {en: "Whether the span is under 3 h, or a cantilever under half that", ru: "Короче ли пролёт 3h, а консоль — половины этого"}
  short_span:
    internal: true
    formula: type in ("beam", "slab") and not strut and short_for_its_depth
    text: {en: Whether the member is a deep beam or a short cantilever, ru: Является ли элемент балкой-стенкой или короткой консолью}

examples:
  - origin: "arithmetic: 3000 mm is over 4 * 200 mm, whatever the type"
    given: {type: column, section: {shape: rectangle, b: 200 mm, h: 3000 mm}}
    expect: {planar: true, slab_strip: false}
  - origin: "arithmetic: a web of 80 by 400 mm is under 1 m"
    given: {type: column, section: {shape: rectangle, b: 80 mm, h: 400 mm}}
    expect: {planar: false}
