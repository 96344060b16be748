# SP 63 names columns, walls, beams and ribs, and gives no figure that parts them, so these bounds are ours.
# They are about the whole member and all its ultimate cases; detailing/states.yaml is about one case.
title: {en: "What a member is, whatever its type", ru: "Чем является элемент независимо от его типа"}

settings:
  least_span_ratio:
    default: 3
    min: 0
    text:
      en: Least span over depth for which sections stay plane; half of it holds for a cantilever
      ru: "Наименьшее отношение пролёта к высоте, при котором применима гипотеза плоских сечений; для консоли вдвое меньше"

quantities:
  notably_compressed:
    internal: true
    formula: N < -negligible and N_comp > slight_compression * A_c
    text: {en: Whether the compression is more than slight, ru: Существенно ли сжатие}
  bending_outweighs:
    formula: abs(My) + 2 * h * abs(Vz) > abs(N) * h / 2 or abs(Mz) + 2 * width * abs(Vy) > abs(N) * width / 2
    text:
      en: Whether the axial force leaves the section within twice its size of here
      ru: Выходит ли продольная сила за пределы сечения на участке в два его размера
  ever_strut:
    formula: has_ultimate_case and strut_in_some_case
    text: {en: Whether the member works in compression, ru: Работает ли элемент как сжатый}
  # The work factors follow from this, so it takes the long-term strength without them.
  strut_in_some_case:
    internal: true
    over: cases
    per: element
    state: ultimate
    formula: any(notably_compressed and (not bending_outweighs or N_comp > n_column * 0.9 * R_b_table * A_c))
    text: {en: Whether compression governs in some case, ru: Есть ли сочетание с преобладанием сжатия}
  ever_notably_compressed:
    internal: true
    over: cases
    per: element
    state: ultimate
    formula: any(notably_compressed)
    text: {en: Whether some compression is more than slight, ru: Есть ли сочетание с существенным сжатием}
  N_most_tensile:
    {internal: true, over: cases, per: element, state: ultimate, formula: max(N), unit: kN, text: {en: Greatest tension, ru: Наибольшая растягивающая сила}}
  N_most_compressive:
    {internal: true, over: cases, per: element, state: ultimate, formula: max(-N), unit: kN, text: {en: Greatest compression, ru: Наибольшая сжимающая сила}}
  bent_in_plane_alone:
    internal: true
    over: cases
    per: element
    formula: 6 * max(abs(Mz)) > slight_compression * A_c * width and max(abs(My) + h * abs(Vz)) <= 5 % * max(abs(Mz))
    text: {en: Whether a notable Mz is the only bending, ru: Изгибается ли элемент только существенным моментом Mz}
  narrow_slab:
    formula: >-
      type == "slab" and given(section) and shape in ("rectangle", "circle", "ring")
      and (width < 1 m and width <= 1.5 * h or bent_in_plane_alone and not ever_strut)
    text: {en: Whether a slab has the section of a beam or a column, ru: Имеет ли плита сечение балки или колонны}
  slab_as_strip:
    formula: type == "slab" and not narrow_slab
    text: {en: Whether the member is a strip of a slab or a wall, ru: Является ли элемент полосой плиты или стены}
  stands_upright:
    text: {en: Whether the member is taken as a column or a wall, ru: Считается ли элемент колонной или стеной}
    cases:
      - {if: 'type in ("column", "wall")', then: true}
      - {if: type == "footing", then: overall_thickness > 1.5 m}
      - {if: type == "plate", then: plate_stands_upright or overall_thickness > 1.5 m}
      - {if: type == "corbel" or given(punching) or cast_on_ground or not has_ultimate_case, then: false}
      - {if: slab_as_strip, then: ever_notably_compressed}
      - {else: ever_strut and not (type == "tie" and N_most_tensile >= N_most_compressive)}
  # The bound, a tenth of slight_compression, is the weight of a column 1.2 m high, so any real column exceeds it.
  ever_axial:
    {internal: true, over: cases, per: element, state: ultimate, formula: any(abs(N) > negligible and abs(N) > 0.1 * slight_compression * A_c),
     text: {en: Whether some case has an axial force, ru: Есть ли сочетание с продольной силой}}
  ever_has_moment:
    internal: true
    over: cases
    per: element
    state: ultimate
    formula: any(abs(My) + abs(Mz) > negligible_moment)
    text: {en: Whether some case has a moment, ru: Есть ли сочетание с моментом}
  ever_mostly_axial:
    internal: true
    over: cases
    per: element
    state: ultimate
    formula: any(abs(N) > negligible and not bending_outweighs)
    text: {en: Whether the axial force outweighs bending in some case, ru: Есть ли сочетание с преобладанием продольной силы}
  always_bent:
    internal: true
    formula: has_ultimate_case and ever_has_moment and not ever_mostly_axial
    text: {en: Whether bending outweighs the axial force in every case, ru: Преобладает ли изгиб во всех сочетаниях}
  beam_typed_otherwise:
    internal: true
    formula: type in ("column", "wall", "tie") and always_bent and not ever_axial
    text: {en: Whether a column or tie is bent and has no axial force, ru: Изгибается ли колонна или затяжка без продольной силы}
  taken_as_beam:
    formula: type == "beam" or narrow_slab or type in ("column", "wall", "tie") and always_bent and not ever_notably_compressed and not standing_wall
    clause: 10.3.8, 10.3.9, 10.3.13, 10.4.13
    text: {en: Whether the member is detailed as a beam, ru: Конструируется ли элемент как балка}
    assume:
      - if: narrow_slab
        text:
          en: The section is at most 1.5 h wide, or bent in its plane alone, so it is detailed as a beam or a column; give a strip of a slab or a wall 1 m wide
          ru: Ширина сечения не больше 1,5 h или оно изгибается только в своей плоскости, поэтому элемент конструируется как балка или колонна; полосу плиты или стены задавайте шириной 1 м
      - if: type in ("column", "wall", "tie") and always_bent and not ever_notably_compressed and not standing_wall
        text:
          en: Bending outweighs the axial force in every case, so the member is also detailed as a beam
          ru: Во всех сочетаниях преобладает изгиб, поэтому элемент конструируется также как балка
  ribbed_slab:
    formula: slab_as_strip and A_c < 0.95 * width * h
    clause: 10.3.9, 10.3.13, 10.4.13
    text: {en: Whether a slab has ribs or voids, ru: Есть ли у плиты рёбра или пустоты}
  solid_slab:
    formula: slab_as_strip and not ribbed_slab
    text: {en: Whether the member is a solid slab or a strip of a wall, ru: Является ли элемент сплошной плитой или полосой стены}
  thick_flat_slab:
    formula: solid_slab and h >= 1000 mm
    clause: 10.4.14
    text: {en: Whether it is a solid slab of 1 m or more, ru: Является ли элемент сплошной плитой толщиной 1 м и более}
  taken_as_wall:
    formula: ever_strut if slab_as_strip else detailed and stands_upright and wall_section
    clause: 10.3.8, 10.4.3, 10.4.6
    text: {en: Whether the member is detailed as a wall, ru: Конструируется ли элемент как стена}
  # A pylon with stirrups and no cross bars is reinforced as a column.
  meshed_wall:
    formula: taken_as_wall and (given(cross_bars) or not given(stirrups))
    clause: 10.4.3, 10.4.6
    text: {en: Whether the member is reinforced by the meshes of a wall, ru: Армируется ли элемент сетками как стена}
  taken_as_column:
    formula: type in ("column", "wall") or detailed and not slab_as_strip and stands_upright and cast_upright
    clause: 10.2.2, 10.4.2
    text: {en: Whether the member is taken as a column, ru: Считается ли элемент колонной}
  short_span:
    formula: >-
      given(length) and detailed and type != "corbel" and (type in ("beam", "slab") and not ever_strut or taken_as_beam and always_bent)
      and not is_overhang and (2 if given(support) and support == "cantilever" else 1) * length
      < least_span_ratio * (width if bent_about_z_alone else h)
    clause: 5.2.1
    text: {en: Whether the member is a deep beam or a short cantilever, ru: Является ли элемент балкой-стенкой или короткой консолью}
  # A moment about y of up to 5 % of that about z is taken as noise.
  bent_about_z_alone:
    internal: true
    over: cases
    per: element
    formula: not slab_as_strip and max(abs(Mz)) > negligible_moment and max(abs(My) + h * abs(Vz)) <= 5 % * max(abs(Mz))
    text: {en: Whether the member lies on its side, ru: Изгибается ли элемент только относительно z}

examples:
  - origin: "arithmetic: 2000 kN on 1000 x 200 is 10 MPa, so this slab is a wall"
    given: &wall {type: slab, concrete: B25, section: {shape: rectangle, b: 1 m, h: 200 mm}, N: -2000 kN}
    expect: {gamma_b3: 0.85, taken_as_wall: true, taken_as_column: false}
  - origin: "arithmetic: 50 kN is 0.25 MPa, which is slight"
    given: {<<: *wall, N: -50 kN}
    expect: {gamma_b3: 1, taken_as_wall: false}
  - origin: "arithmetic: a basement wall, with 0.5 MPa and M / N = 400 mm, is cast upright and keeps the spacing of a slab"
    given: {<<: *wall, N: -100 kN, My: 40 kN*m}
    expect: {gamma_b3: 0.85, taken_as_wall: false}
  - origin: "SP 63, 6.1.12 v: a panel that is cast flat"
    given: {<<: *wall, cast_upright: false}
    expect: {gamma_b3: 1, taken_as_wall: true}
  - origin: "SP 63, 6.1.12 v: a slab on the ground is cast flat"
    given: {<<: *wall, cast_against: blinding}
    expect: {gamma_b3: 1}
  - origin: "SP 63, 6.1.12 v: the section of a column"
    given: &section {type: section, concrete: B25, section: {shape: rectangle, b: 300 mm, h: 500 mm}, N: -1000 kN, My: 300 kN*m}
    expect: {gamma_b3: 0.85}
  - origin: "arithmetic: 190 kN is under 0.1 * 13.05 * 150000 = 195.75 kN, and lies outside the section"
    given: {<<: *section, N: -190 kN}
    expect: {gamma_b3: 1}
  - origin: "SP 63, 6.1.12 v: a column that is typed as a beam"
    given: {<<: *section, type: beam}
    expect: {gamma_b3: 0.85, taken_as_column: true, taken_as_wall: false}
  - origin: "SP 63, 6.1.12 v: a member of a truss that one case compresses"
    given: {type: tie, concrete: B25, section: {shape: rectangle, b: 300 mm, h: 500 mm}, forces: [{N: -500 kN}, {N: 500 kN}]}
    expect: {gamma_b3: 1}
  - origin: "SP 63, 10.3.13: a beam that is typed as a slab"
    given: {<<: *section, type: slab, N: 0 kN}
    expect: {taken_as_beam: true, solid_slab: false}
  - origin: "SP 63, 10.3.13: or as a tie, with M / N = 3 m"
    given: {<<: *section, type: tie, N: 100 kN}
    expect: {taken_as_beam: true}
  - origin: "arithmetic: 1.45 m is under 3 * 0.5 m"
    given: &short {<<: *section, type: beam, N: 0 kN, length: 1.45 m}
    expect: {short_span: true}
  - origin: "arithmetic: a cantilever of 0.8 m is over 1.5 * 0.5 m"
    given: {<<: *short, length: 0.8 m, support: cantilever}
    expect: {short_span: false}
