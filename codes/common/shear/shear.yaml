title: {en: What shear rules share, ru: Общее для расчётов на поперечную силу}

inputs:
  cut_off:
    kind: boolean
    text:
      en: Whether the moment grows beyond this section, as where bars are cut off; `bars` are those that run on
      ru: Растёт ли момент за этим сечением, как в месте обрыва стержней; в `bars` задают продолжающиеся стержни
  free_support:
    text: {en: An end support with no moment, ru: Крайняя свободная опора}
    keys:
      width: {required: true, unit: mm, usual: [20 mm, 3 m], above: 0, text: {en: Length of the bearing along the member, ru: Длина площадки опирания}}
      embedment:
        {required: true, unit: mm, usual: [10 mm, 5 m], above: 0,
         text: {en: Length of the bottom bars past the inner face of the support, ru: Длина запуска нижних стержней за внутреннюю грань опоры}}
  flange_bars:
    text: {en: Bars that cross from the web into a flange, ru: Поперечные стержни полки}
    keys:
      diameter: {required: true, unit: mm, usual: [2 mm, 45 mm], above: 0, text: {en: Diameter of the flange's cross bars, ru: Диаметр поперечных стержней полки}}
      spacing: {required: true, unit: mm, usual: [35 mm, 3 m], above: 0,
        text: {en: Spacing of the flange's cross bars along the member, ru: Шаг поперечных стержней полки вдоль элемента}}
      layers: {kind: count, above: 0, default: 1,
       taken_as: {en: "Layers of cross bars in the flange: {value}", ru: "Число рядов поперечной арматуры полки: {value}"},
       text: {en: Number of layers of the flange's cross bars, ru: Число рядов поперечных стержней полки}}
      steel: {material: steel, default: member_steel, assumed: false, text: {en: Steel of the flange's cross bars, ru: Класс поперечных стержней полки}}

quantities:
  has_torque: {formula: abs(T) > negligible_moment, text: {en: Whether there is a torque, ru: Есть ли крутящий момент}}
  has_both_shears:
    formula: abs(Vy) > negligible and abs(Vz) > negligible
    text: {en: Whether there is shear along both axes, ru: Действуют ли поперечные силы вдоль обеих осей}
  bonded_prestress:
    over: bars
    formula: sum(bar_prestress * bar_area)
    unit: kN
    text: {en: Force of the prestressed bars where the concrete has no strain, ru: Усилие предварительного обжатия}
    assume:
      - if: any(bar_prestress > 0)
        text:
          en: For shear, the prestress is taken as fully developed; within the transmission length, give its reduced value
          ru: В расчёте на поперечную силу обжатие принято полным; в зоне передачи напряжений задайте уменьшенное значение

  # An even load puts 1/2 of itself on a simple support, at least 3/8 on any other, and all on the root of a cantilever.
  # A tenth more leaves room for the width of the supports.
  q_by_shear:
    internal: true
    formula: (2.2 if not given(support) or support == "simple" else 1.1 if support == "cantilever" else 3) * abs(Vz) / length
    unit: kN/m
    text: {en: Greatest even load that gives this shear at a support, ru: Наибольшая равномерная нагрузка при такой опорной поперечной силе}

  # These two follow `axis`.
  q_top:
    formula: (min(max(q, 0), q_by_shear) if given(length) else max(q, 0)) if axis == "y" else 0
    unit: kN/m
    warn:
      - if: axis == "y" and given(length) and abs(Vz) > negligible and q > q_by_shear
        text:
          en: "q is more than this shear and length allow, so {q_by_shear} is counted"
          ru: "q больше, чем возможно при такой поперечной силе и длине; учтено {q_by_shear}"
    text: {en: Load that lessens the shear away from the support, ru: "Нагрузка, уменьшающая поперечную силу по мере удаления от опоры"}
  chord_to_centroid:
    formula: to_web_face - 0.1 * d_shear
    unit: mm
    text:
      en: From the compression chord, 0.9 d from the tension bars, to the centroid
      ru: От сжатого пояса (0,9 h_0 от растянутой арматуры) до центра тяжести

examples:
  - origin: "arithmetic: 2 * 100 * 800, and 250 - 45"
    given:
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      bars: [{y: -50 mm, z: -200 mm, area: 100 mm2, prestress: 800 MPa}, {y: 50 mm, z: -200 mm, area: 100 mm2, prestress: 800 MPa}]
      q: -5 kN/m
    expect: {bonded_prestress: 160 kN, chord_to_centroid: 205 mm, q_top: 0 kN/m}
