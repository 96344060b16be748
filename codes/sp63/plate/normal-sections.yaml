title: {en: Normal sections of a plate by limit forces, ru: Нормальные сечения пластины по предельным усилиям}
types: [plate]

# 8.1.57 lets the forces in the plane and out of it be checked apart, so that the same bars would carry both nxy and the moments.
# We close that: nxy is taken by inclined struts, which add k |nxy| to nxx and |nxy| / k to nyy, and the moments are checked under
# those forces. Each face takes half of nxy, with the k that uses its two directions about equally. Without moments this is (8.110).
variables:
  plate_struts_press: {kind: boolean, default: false, text: {en: Whether nxy is taken as added compression, ru: Учитывается ли сдвиг как дополнительное сжатие}}

lists:
  plate_struts:
    items:
      "": {}
      nxy as compression: {plate_struts_press: true, if: plate_is_sheared}
  plate_senses:
    items:
      in tension: {plate_struts_press: false}
      in compression: {plate_struts_press: true}

russian:
  plate_senses: вид усилий
  in tension: при растяжении
  in compression: при сжатии
  plate_struts: учёт сдвига
  nxy as compression: сдвиг как сжатие

quantities:
  plate_by_limit_forces:
    formula: not plate_layered and not plate_at_column
    text: {en: Whether the equations of limit equilibrium check its strength, ru: Проверяется ли прочность по уравнениям предельного равновесия}
  plate_noise: {internal: true, formula: "max(negligible, 1 N) / 1 m", unit: kN/m, text: {en: Token resistance of a plate that has none, ru: Условное сопротивление пластины без несущей способности}}
  plate_is_sheared: {internal: true, formula: abs(nxy) > negligible_per_width, text: {en: Whether there is shear in the plane, ru: Есть ли сдвиг в плоскости}}
  plate_M_b_xy: {formula: "0.1 * R_b * plate_h * min(plate_h, 1 m)", unit: kN*m/m, clause: (8.104), text: {en: Twisting moment that the concrete carries, ru: Предельный крутящий момент по бетону}}

  # All below follows `plate_top` and `plate_along`.
  plate_bars_held:
    formula: >-
      plate_is_wall or plate_has_links and plate_has_bars and plate_bars_sized
      and max(plate_links_spacing, plate_links_spacing_y) <= min(15 * plate_thinnest_bar, 500 mm)
    clause: 10.3.14, 10.4.3
    text: {en: Whether the layer's bars count in compression, ru: Учитывается ли арматура слоя при сжатии}
  plate_R_sc: {formula: R_sc, with: {steel: plate_steel}, unit: MPa, text: {en: Strength of the layer's bars in compression, ru: Расчётное сопротивление арматуры слоя сжатию}}
  plate_RscAs: {formula: plate_R_sc * plate_A_s if plate_bars_held else 0, unit: kN/m, text: {en: Force of the layer in compression, ru: Предельное усилие слоя при сжатии}}
  plate_RscAs_other:
    {formula: plate_RscAs, with: {plate_top: not plate_top}, unit: kN/m, text: {en: Force of the compression bars, ru: Предельное усилие сжатой арматуры}}
  plate_yield_force: {formula: plate_R_s * plate_A_s, unit: kN/m, text: {en: Force at which the layer yields, ru: Усилие в слое при R_s}}
  plate_yield_force_other:
    {internal: true, formula: plate_yield_force, with: {plate_top: not plate_top}, unit: kN/m,
     text: {en: Force at which the layer at the other face yields, ru: Усилие в слое у другой грани при R_s}}
  plate_fails_on_cracking:
    internal: true
    formula: >-
      plate_yield_force + plate_yield_force_other < R_bt_ser * strip_area if plate_n * plate_h > abs(plate_m) + negligible
      else not plate_compressed and plate_yield_force * plate_d < 1.3 * R_bt_ser * strip_modulus
    clause: 8.1.3
    text: {en: Whether the bars carry less than the force that cracks the strip, ru: Меньше ли несущая способность усилия образования трещин}
  plate_RsAs:
    formula: plate_yield_force / 1.15 if plate_fails_on_cracking else plate_yield_force
    unit: kN/m
    clause: 8.1.3
    text: {en: Force of the tension bars, ru: Предельное усилие растянутой арматуры}

  # These only choose k, as for a sandwich whose face has this force and this resistance each way.
  plate_face_limit:
    {internal: true, formula: "R_b * plate_h / 2 if plate_struts_press else max(plate_RsAs, plate_noise)", unit: kN/m,
     text: {en: Resistance of the face's half of the plate, ru: Предельное усилие половины пластины у грани}}
  plate_face_lever:
    {internal: true, formula: "plate_d - clamp((plate_RsAs - plate_n) / (2 * R_b), 0, plate_axis_other)", unit: mm,
     text: {en: Lever arm of the face's half of the plate, ru: Плечо усилия половины пластины у грани}}
  plate_face_share:
    internal: true
    formula: >-
      (2 * abs(plate_m_design) / plate_h - plate_n / 2 if plate_struts_press
      else plate_n + (plate_m_design - plate_n * (plate_d - plate_h / 2)) / plate_face_lever) / plate_face_limit
    text: {en: Share of it that is used without nxy, ru: Его использование без nxy}
  plate_face_limit_across:
    {internal: true, formula: plate_face_limit, with: &across {plate_along: '"y" if plate_along == "x" else "x"'}, unit: kN/m,
     text: {en: That resistance in the other direction, ru: Это усилие в другом направлении}}
  plate_face_share_across: {internal: true, formula: plate_face_share, with: *across, text: {en: That share in the other direction, ru: Это использование в другом направлении}}
  plate_face_excess:
    internal: true
    formula: >-
      (plate_face_share - plate_face_share_across) * sqrt(plate_face_limit * plate_face_limit_across) / (abs(nxy) + 2.5 * abs(mxy) / plate_h)
    text: {en: How much more this direction is used, ru: Перевес использования в этом направлении}
  plate_strut_share:
    formula: clamp(sqrt(plate_face_limit / plate_face_limit_across) * (sqrt(1 + plate_face_excess^2) - plate_face_excess), 0.2, 5)
    text: {en: Cotangent of the struts' angle to this direction, ru: Котангенс угла подкосов к этому направлению}
  plate_n_design:
    formula: plate_n + (-1 if plate_struts_press else 1) * plate_strut_share * abs(nxy) if plate_is_sheared else plate_n
    unit: kN/m
    text: {en: Membrane force with its share of nxy, ru: Продольная сила с долей сдвигающей}

  plate_xi_R:
    formula: omega_R / (1 + plate_R_s / plate_E_s / eps_b2)
    clause: (8.1)
    text: {en: Limit of the relative depth of the compressed zone, ru: Граничная относительная высота сжатой зоны}
  # The compression bars count only with a zone of 2 a' (8.1.13).
  plate_N_sc:
    formula: clamp(plate_RsAs - plate_n_design - R_b * min(2 * plate_axis_other, plate_xi_R * plate_d), 0, plate_RscAs_other)
    unit: kN/m
    clause: 8.1.13
    text: {en: Force in the compression bars, ru: Усилие в сжатой арматуре}
  plate_x_yield:
    formula: max(plate_RsAs - plate_n_design - plate_N_sc, 0) / R_b
    unit: mm
    clause: (8.5), (8.12), (8.25)
    text: {en: Depth of the compressed zone if the bars yield, ru: Высота сжатой зоны при текучести арматуры}
  plate_concrete_governs:
    {internal: true, formula: plate_x_yield > plate_xi_R * plate_d, text: {en: Whether the concrete crushes before the bars yield, ru: Разрушается ли бетон раньше текучести арматуры}}
  plate_x:
    unit: mm
    text: {en: Depth of the compressed zone, ru: Высота сжатой зоны}
    cases:
      - {if: not plate_concrete_governs, then: plate_x_yield}
      - {if: plate_n_design >= -negligible_per_width, then: plate_xi_R * plate_d, clause: "8.1.12, 8.1.19"}
      - else: >-
          min((plate_RsAs * (1 + plate_xi_R) / (1 - plate_xi_R) - plate_n_design - plate_N_sc)
          / (R_b + 2 * plate_RsAs / (plate_d * (1 - plate_xi_R))), plate_h)
        clause: (8.13)
  # Moments are taken about the resultant on the side that does not fail, so that the ratio is that of the side which does.
  plate_pivot:
    unit: mm
    text: {en: From the compressed face to the point that moments are taken about, ru: Расстояние от сжатой грани до моментной точки}
    cases:
      - {if: plate_concrete_governs, then: plate_d}
      - {if: plate_x <= 0, then: plate_axis_other, clause: (8.20)}
      - {if: plate_N_sc <= 0, then: plate_x / 2}
      - {else: (R_b * plate_x^2 / 2 + plate_N_sc * plate_axis_other) / (R_b * plate_x + plate_N_sc)}
  plate_M:
    formula: plate_m_design + plate_n_design * (plate_h / 2 - plate_pivot)
    unit: kN*m/m
    text: {en: Moment about that point, ru: Момент относительно этой точки}
  plate_M_ult:
    unit: kN*m/m
    text: {en: Moment at failure, ru: Предельный момент}
    cases:
      - {if: plate_concrete_governs, then: R_b * plate_x * (plate_d - plate_x / 2) + plate_N_sc * (plate_d - plate_axis_other), clause: "(8.4), (8.10)"}
      - {if: plate_RsAs * (plate_d - plate_pivot) >= plate_M_minor, then: plate_RsAs * (plate_d - plate_pivot), clause: "(8.4), (8.9)"}
      - {else: plate_M_minor}
  # A model leaves a little of every moment, even at a face with no bars.
  plate_M_minor:
    formula: max(minor_share * f_minor * plate_h^2 / 6, 1 N)
    unit: kN*m/m
    text: {en: Minor moment that a face carries without bars, ru: "Второстепенный момент, воспринимаемый гранью без арматуры"}
