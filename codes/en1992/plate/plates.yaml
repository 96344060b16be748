title: {en: What the rules for plates share, ru: Общие величины правил для пластин}
types: [plate]

quantities:
  plate_layered:
    {redefines: true, formula: method == "layered", text: {en: Whether the layered method checks its strength, ru: Проверяется ли прочность по слоистой модели}}
  plate_cracks_aslant:
    redefines: true
    internal: true
    formula: abs(mxy) / (0.1 * f_cd * plate_h^2) + abs(nxy) / (0.3 * f_cd * plate_h) > 0.4
    text: {en: Whether it is heavily twisted or sheared in its plane, ru: Велики ли кручение или сдвиг в плоскости}

  # These follow `plate_top` and `plate_along`.
  plate_f_yd: {internal: true, formula: f_yd, with: {steel: plate_steel}, unit: MPa, text: {en: Design strength of the bars, ru: Расчётное сопротивление арматуры}}
  plate_f_yk: {internal: true, formula: f_yk, with: {steel: plate_steel}, unit: MPa, text: {en: Yield strength of the bars, ru: Предел текучести арматуры}}
  plate_A_s_both: {internal: true, over: plate_faces, formula: sum(plate_A_s), unit: mm2/m, text: {en: Area of the bars at both faces, ru: Площадь арматуры у обеих граней}}
  plate_A_s_across:
    {internal: true, formula: plate_A_s, with: {plate_along: '"y" if plate_along == "x" else "x"'}, unit: mm2/m,
     text: {en: Area of the face's bars in the other direction, ru: Площадь арматуры той же грани в другом направлении}}
  plate_phi: {internal: true, formula: phi_creep, with: {h_notional: plate_h}, clause: (B.2), text: {en: Creep coefficient, ru: Коэффициент ползучести}}

valid:
  - if: given(bars)
    otherwise: {en: a plate of plain concrete is not covered; add bars, ru: бетонная пластина без арматуры не рассматривается; задайте bars}
