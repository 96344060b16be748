title: {en: "The moments of a case, and the side that they compress", ru: Моменты сочетания и сжатая ими сторона}

# A case has a moment at the end and one at mid-height, and the greater is checked. A section that is not symmetric may be weaker
# on its other side, so it is checked `reversed` too: under the lesser moment if that has the other sign, and else under none.
variables:
  reversed:
    kind: boolean
    default: false
    text: {en: Whether the force lies on the other side of the section, ru: Смещена ли сила в противоположную сторону сечения}

lists:
  planes:
    items:
      about y: {}
      about z: {axis: z}
      about y, reversed: {reversed: true}
      about z, reversed: {axis: z, reversed: true}

quantities:
  My_most: {formula: My_mid if abs(My_mid) > abs(My) else My, unit: kN*m, text: {en: The greater of My and My_mid, ru: Больший из моментов My и My_mid}}
  Mz_most: {formula: Mz_mid if abs(Mz_mid) > abs(Mz) else Mz, unit: kN*m, text: {en: The greater of Mz and Mz_mid, ru: Больший из моментов Mz и Mz_mid}}
  moments_oppose:
    internal: true
    formula: not rectangular and (My * My_mid < 0 or Mz * Mz_mid < 0)
    text: {en: Whether the two moments may load unlike sides, ru: Могут ли два момента нагружать неодинаковые стороны сечения}
  direction_needs_check:
    formerly: plane_arises
    internal: true
    formula: not reversed or (has_accidental and not rectangular) or moments_oppose
    text: {en: Whether this direction needs a check of its own, ru: Нужна ли отдельная проверка в этом направлении}
  reverses_about_both:
    internal: true
    over: axes
    with: {axis: y}
    formula: all(other_side_matters)
    text: {en: Whether the other side matters about both axes, ru: Существенна ли другая сторона относительно обеих осей}

  # These follow `axis`.
  M_most: {internal: true, formula: My_most if axis == "y" else Mz_most, unit: kN*m, text: {en: The greater moment, ru: Больший из моментов}}
  M_opposed:
    internal: true
    formula: >-
      (My + My_mid - My_most if My * My_mid < 0 else 0) if axis == "y"
      else Mz + Mz_mid - Mz_most if Mz * Mz_mid < 0 else 0
    unit: kN*m
    text: {en: The lesser moment if it has the other sign, ru: "Меньший из моментов, если он другого знака"}
    valid:
      - if: not (reversed and moments_oppose and reverses_about_both)
        otherwise:
          en: the section has no axis of symmetry, and both moments change sign by mid-height; give the end and mid-height as two cases
          ru: у сечения нет оси симметрии, а оба момента меняют знак к середине высоты; задайте опорное и среднее сечения двумя сочетаниями
  other_side_matters:
    internal: true
    formula: >-
      not (outline_mirrored_y if axis == "y" else outline_mirrored_z)
      and ((My * My_mid if axis == "y" else Mz * Mz_mid) < 0 or has_accidental and weak_axis)
    text: {en: Whether the other side differs and can be loaded, ru: Отличается ли другая сторона и может ли она быть нагружена}
  M:
    formula: M_opposed if reversed and other_side_matters else My_most if axis == "y" else Mz_most
    redefines: true
    unit: kN*m
    text: {en: Moment about the axis, ru: Момент относительно оси}
  M_l:
    formula: (My_mid_l if abs(My_mid_l) > abs(My_l) else My_l) if axis == "y" else Mz_mid_l if abs(Mz_mid_l) > abs(Mz_l) else Mz_l
    redefines: true
    unit: kN*m
    text: {en: Long-term part of the moment, ru: Длительная часть момента}
  side:
    internal: true
    formula: sign(M) if bent else -1 if reversed and M_most >= -negligible_moment else 1
    text: {en: "+1 if the force lies towards the top or the right, else -1", ru: "+1, если сила смещена вверх или вправо, иначе -1"}
