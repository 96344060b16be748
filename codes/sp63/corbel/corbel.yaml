# `section` is that at the face of the column, the top `bars` are the tie, and `bearing` is the seat, with h along the reach.
# The load is F_loc, not Vz, which would bring in the rules for inclined sections of beams.
types: [corbel]
title: {en: Short corbels of columns, ru: Короткие консоли колонн}

inputs:
  corbel:
    text: {en: A short corbel, ru: Короткая консоль}
    keys:
      reach:
        {name: l_1, required: true, unit: mm, usual: [40 mm, 3 m], above: 0,
         text: {en: Distance from the column's face to the far edge of the seat, ru: Расстояние от грани колонны до дальнего края площадки опирания}}
      seat:
        required: true
        choices: [plate, hinged, rigid]
        text:
          en: "How the beam bears on the corbel: through a plate that fixes the seat, hinged with no such plate, or by a rigid joint"
          ru: "Опирание: через фиксирующую закладную деталь, шарнирное без неё или жёсткий узел"
      embedment:
        {unit: mm, usual: [20 mm, 10 m], above: 0,
         text: {en: Length of the tie beyond the face of the column, ru: Длина заделки продольной арматуры за грань колонны}}
      end_anchored:
        kind: boolean
        text:
          en: Whether the tie reaches the free end and is anchored there
          ru: Доведена ли продольная арматура до свободного конца и заанкерена ли там
  My_beam:
    per: case
    unit: kN*m
    force: [ultimate]
    text:
      en: Moment that compresses the top of a rigidly joined beam, at the edge of the corbel
      ru: Момент в жёстко примыкающем ригеле по краю консоли, сжимающий верхнюю грань
  rigid_joint:
    text: {en: The beam that is welded to a corbel, ru: "Ригель, приваренный к консоли"}
    keys:
      effective_depth:
        {name: h_0b, required: true, unit: mm, usual: [100 mm, 5 m], above: 0, text: {en: Effective depth of the beam, ru: Рабочая высота ригеля}}
      top_area: {required: true, unit: mm2, usual: [~, 30000 mm2], min: 0, text: {en: Area of the beam's top bars, ru: Площадь верхней арматуры ригеля}}
      top_steel: {required: true, material: steel, text: {en: Steel of the beam's top bars, ru: Класс верхней арматуры ригеля}}
      weld_size: {name: k_f_weld, required: true, unit: mm, usual: [2 mm, 30 mm], above: 0, text: {en: Leg of the fillet weld, ru: Катет углового шва}}
      weld_length:
        {name: l_w_weld, required: true, unit: mm, usual: [20 mm, 2 m], above: 0,
         text: {en: Length of the weld along one side of the beam, ru: Длина шва с одной стороны ригеля}}
      weld_strength:
        {name: R_wf, unit: MPa, usual: [50 MPa, 500 MPa], above: 0, default: 180 MPa,
         text: {en: Design strength of the weld metal in shear, ru: Расчётное сопротивление срезу по металлу шва}}

quantities:
  # No shipped rule reads this. It is a released name, and stays for users' rules.
  corbel_loaded:
    formula: type == "corbel" and situation_arises
    internal: true
    text: {en: Whether the corbel has this load situation, ru: Возникает ли у консоли эта расчётная ситуация}
  h_0_corbel:
    {formula: d, with: {sense: -1}, unit: mm, clause: figure Ж.1,
     text: {en: Effective depth at the column, ru: Рабочая высота у грани колонны}}
  l_contact:
    formula: 2 / 3 * bearing_h if corbel_seat == "hinged" else bearing_h
    unit: mm
    clause: Ж.1
    text: {en: Length of the seat that carries the load, ru: "Длина площадки, передающей нагрузку"}
  M_hogging:
    formula: -(My_beam_l if situation == "long-term" else My_beam)
    unit: kN*m
    text: {en: Moment that stretches the top of the beam, ru: "Момент, растягивающий верхнюю грань ригеля"}
  R_s_beam:
    {formula: R_s, with: {steel: rigid_joint_top_steel}, unit: MPa,
     text: {en: Design strength of the beam's top bars, ru: Расчётное сопротивление верхней арматуры ригеля}}
  # The limits are on a thrust, which relieves the tie. A pull is taken whole.
  N_s_joint:
    formula: >-
      min((M_hogging + F_loc * bearing_h / 2) / h_0b,
      1.4 * k_f_weld * l_w_weld * R_wf + 0.3 * F_loc, R_s_beam * rigid_joint_top_area)
    unit: kN
    clause: (Ж.4)
    text: {en: Thrust of the beam on the top of the corbel, ru: Горизонтальное усилие от ригеля на верх консоли}
  N_tie:
    unit: kN
    text: {en: Force in the tie, ru: Усилие в продольной арматуре консоли}
    cases:
      - {if: corbel_seat == "rigid", then: "max(F_loc * l_1 / h_0_corbel - N_s_joint, 0)", clause: (Ж.3)}
      - {else: F_loc * l_1 / h_0_corbel, clause: (Ж.2)}
  R_s_tie_bar:
    {internal: true, formula: R_s, with: {steel: bar_steel}, unit: MPa, text: {en: Design strength of the bar, ru: Расчётное сопротивление стержня}}
  N_tie_ult:
    over: bars
    where: bar_in_tension
    formula: sum(R_s_tie_bar * bar_area)
    with: {sense: -1}
    unit: kN
    text: {en: Resistance of the tie, ru: Предельное усилие в продольной арматуре консоли}

  corbel_pressed:
    over: cases
    formula: all(F_loc >= 0 and F_loc_l >= 0) and any(F_loc > negligible)
    text: {en: Whether the load is there and never upward, ru: Задана ли нагрузка и всегда ли она направлена вниз}
  corbel_other_force:
    over: situations
    formula: >-
      any(max(abs(N), abs(Vy), abs(Vz), abs(F), abs(q) * 1 m) > negligible
      or max(abs(My), abs(Mz), abs(T), abs(F_My), abs(F_Mz)) > negligible_moment)
    text: {en: Whether the case has a force that annex Ж leaves out, ru: "Есть ли в сочетании усилия, не учитываемые приложением Ж"}
  corbel_other_forces:
    over: cases
    formula: any(corbel_other_force)
    text: {en: Whether any case has one, ru: Есть ли они хотя бы в одном сочетании}
  corbel_beam_bent:
    over: cases
    formula: any(max(abs(My_beam), abs(My_beam_l)) > negligible_moment)
    text: {en: Whether any case gives the beam a moment, ru: Задан ли момент в ригеле хотя бы в одном сочетании}

valid:
  - if: not corbel_other_forces
    otherwise:
      en: annex Ж covers a vertical load alone, given as F_loc; it has no horizontal force, moment or torque
      ru: приложение Ж охватывает только вертикальную нагрузку F_loc, без горизонтальной силы, изгибающего и крутящего моментов
  - if: corbel_pressed
    otherwise:
      en: a corbel needs an ultimate load F_loc, positive downward; an upward load is not covered
      ru: консоли нужна расчётная нагрузка F_loc, положительная вниз; нагрузка, направленная вверх, не рассматривается
  - if: (shape == "rectangle" and not prestressed)
    otherwise:
      en: annex Ж covers a rectangular corbel without prestress
      ru: приложение Ж охватывает консоли прямоугольного сечения без предварительного напряжения
  - if: l_1 <= 0.9 * h_0_corbel
    otherwise:
      en: "the corbel is not short: its reach, {l_1}, is over 0.9 of its effective depth, {h_0_corbel}; check it as a beam"
      ru: "консоль не короткая: вылет {l_1} больше 0,9 рабочей высоты {h_0_corbel}; проверьте её как балку"
  - if: (bearing_h <= l_1 and bearing_b + 2 * bearing_edge_y <= b)
    otherwise:
      en: the seat does not fit; keep bearing.h within corbel.reach, and bearing.b with twice edge_y within section.b
      ru: площадка не помещается; bearing.h должно быть не больше corbel.reach, а bearing.b с двумя edge_y - не больше section.b
  - if: corbel_seat == "rigid" or not corbel_beam_bent
    otherwise:
      en: "only a rigid joint takes My_beam; remove it, or give seat: rigid"
      ru: "My_beam воспринимает только жёсткий узел; уберите его или укажите seat: rigid"
  - if: corbel_seat != "rigid" or corbel_beam_bent
    otherwise:
      en: a rigid joint needs the beam's moment; add My_beam to the cases
      ru: для жёсткого узла нужен момент в ригеле; добавьте My_beam в сочетания
  - if: not given(crack_control)
    otherwise:
      en: the cracks of a corbel are not covered; remove crack_control to check its strength
      ru: трещины в консоли не рассматриваются; уберите crack_control, чтобы проверить её прочность
  - if: given(cast_upright)
    otherwise:
      en: "add cast_upright: true if the column is cast upright in lifts over 1.5 m, or false if not"
      ru: "укажите cast_upright: true, если колонну бетонируют вертикально слоями выше 1,5 м, иначе false"
