title: {en: Shear between web and flange, ru: Сдвиг между ребром и полкой}
clause: 6.2.4
topic: shear
basis: example
applies: >-
  abs(Vz) > negligible and not hollow_core_unit
  and (type in ("beam", "slab", "section") and polygon_overhang_y > 0 if shape == "polygon" else shape in ("tee", "i", "box") and b_f > b_w)
over: flanges
valid:
  - if: not given(flange_bars) or v_Ed <= k_flange * f_ctd or h_f >= h_f_least
    otherwise:
      en: "flange_bars in {flange_bars_layers} layers need a flange of at least {h_f_least}; correct them"
      ru: "для flange_bars при числе слоёв {flange_bars_layers} нужна полка не тоньше {h_f_least}; исправьте их"
assume:
  - if: given(flange_bars)
    text:
      en: The flange_bars are taken as free for shear; those that bending across the flange needs are not checked (6.2.4(5))
      ru: Стержни flange_bars целиком отнесены на сдвиг; поперечный изгиб полки не проверен (6.2.4(5))
steps:
  compressed: {formula: flange_side == sense, text: {en: Whether the flange is compressed, ru: Сжата ли полка}}
  # The part of a bar or smeared layer that lies beyond the web.
  part_right:
    formula: clamp((bar_y_core - b_core / 2) / max(bar_span_y, 0.001 mm) + 0.5, 0, 1)
    text: {en: Part of the bar right of the web, ru: Часть стержня правее ребра}
  part_left: {formula: part_right, with: {bar_y_core: -bar_y_core}, text: {en: Part of the bar left of the web, ru: Часть стержня левее ребра}}
  bars_share:
    over: bars
    where: bar_in_tension
    formula: max(sum(bar_area * part_left), sum(bar_area * part_right)) / A_s if A_s > 0 or not tendons else 0
    text: {en: Share of the tension bars in one outstand, ru: Доля растянутой арматуры в одном свесе}
  share:
    text: {en: Share of the chord's force in one outstand, ru: Доля усилия пояса в одном свесе}
    cases:
      - {if: shape == "polygon", then: "polygon_overhang_y / width if compressed else max(polygon_overhang_y / width, bars_share)"}
      - {if: compressed, then: (b_f - b_w) / (2 * b_f)}
      - {if: shape == "box", then: 0.5}
      - {if: tendons, then: "max((b_f - b_w) / (2 * b_f), bars_share)"}
      - {else: bars_share}
  flow:
    formula: V_Ed / z_shear * share
    unit: kN/m
    text: {en: Shear flow into one outstand, ru: Погонное сдвигающее усилие в одном свесе}
  v_Ed: {formula: flow / h_f, unit: MPa, clause: (6.20), text: {en: Shear stress at the junction, ru: Касательное напряжение в примыкании}}
  v_bars:
    formula: flange_bars_layers * pi * flange_bars_diameter^2 / 4 * f_yd_covered / (flange_bars_spacing * h_f)
    with: {steel: flange_bars_steel}
    unit: MPa
    text: {en: Force of the cross bars per area of the junction, ru: Усилие поперечных стержней на единицу площади примыкания}
  h_f_least:
    formula: flange_bars_layers * flange_bars_diameter + (flange_bars_layers - 1) * 20 mm + 2 * max(flange_bars_diameter, 10 mm)
    unit: mm
    clause: 4.4.1.2, 8.2(2)
    text: {en: "Thickness that holds the layers, with the least gaps and cover", ru: "Толщина, вмещающая слои при наименьших зазорах и защитных слоях"}
  cot_theta_f:
    formula: clamp(sqrt(max(nu_shear * f_cd / v_bars - 1, 0)), cot_theta_f_min, cot_theta_f_max_compression if compressed else cot_theta_f_max_tension)
    clause: 6.2.4(4)
    text: {en: Permitted strut angle with the greatest resistance, ru: Допустимый угол подкосов с наибольшим сопротивлением}
  v_Rd_s: {formula: v_bars * cot_theta_f, unit: MPa, clause: (6.21), text: {en: Resistance of the cross bars, ru: Сопротивление поперечных стержней}}
  v_Rd_max:
    {formula: nu_shear * f_cd / (cot_theta_f + 1 / cot_theta_f), unit: MPa, clause: (6.22),
     text: {en: Resistance of the struts, ru: Сопротивление подкосов}}
  v_Rd:
    formula: max(k_flange * f_ctd, min(v_Rd_s, v_Rd_max) if given(flange_bars) else 0)
    unit: MPa
    clause: 6.2.4(4), 6.2.4(6)
    text: {en: Resistance of the junction, ru: Сопротивление примыкания}
    assume:
      - if: not given(flange_bars) and v_Ed > k_flange * f_ctd
        safe_side: true
        text:
          en: "No bars are taken to cross from the web into the flange; if some do, add flange_bars: with their diameter and spacing"
          ru: "Поперечные стержни полки не учтены; если они есть, добавьте flange_bars: с их diameter и spacing"
  s_max:
    {formula: "min(3.5 * h_f, 450 mm)", unit: mm, clause: 9.3.1.1(3),
     text: {en: Greatest spacing of any bars of a slab as thick as the flange, ru: Наибольший шаг любых стержней плиты толщиной с полку}}
  too_far_apart:
    formula: given(flange_bars) and v_Ed > k_flange * f_ctd and flange_bars_spacing > s_max
    text: {en: Whether the cross bars are needed and too far apart to count, ru: Нужны ли поперечные стержни при слишком большом их шаге}
check: v_Ed <= v_Rd and (flange_bars_spacing <= s_max if too_far_apart else true)
examples:
  - origin: >-
      SOFiSTiK Verification Manual (2018), design code benchmark 10, as another program quotes it, recomputed;
      697.5 kN*m over 1 m is the shear
    printed: {flow: 409.36 kN/m, v_Ed: 2.72 MPa}
    given:
      {type: beam, concrete: C20/25, steel: B500B, section: {shape: tee, b: 400 mm, h: 800 mm, b_f: 1750 mm, h_f: 150 mm},
       bars: [{face: bottom, area: 4000 mm2, axis: 70 mm}], z_shear: 657.6 mm, Vz: 697.5 kN}
    expect: {status: fail, flow: 409.36 kN/m ± 1, v_Ed: 2.72 MPa ± 0.015}
  - origin: "arithmetic: 0.35 * 60 / 0.405 / 100, against 0.4 * 1.3517"
    given: &tee
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 1000 mm, h_f: 100 mm}
      bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}, {face: top, area: 1000 mm2, axis: 50 mm}]
      Vz: -60 kN
    expect: {status: pass, v_Ed: 0.51852 MPa, v_Rd: 0.54068 MPa, says: []}
  - origin: "arithmetic: 50.265 * 434.78 / (200 * 100) * 2"
    given: {<<: *tee, Vz: 200 kN, flange_bars: &cross {diameter: 8 mm, spacing: 200 mm}}
    expect: {status: pass, v_Ed: 1.7284 MPa, v_Rd: 2.1855 MPa, says: [free for shear]}
  - origin: "arithmetic: a stretched flange has 300 of its layer's 900 mm in one outstand; 1.0927 * 1.25"
    given: {<<: *tee, Vz: 200 kN, My: -100 kN*m, flange_bars: *cross}
    expect: {status: fail, v_Ed: 1.6461 MPa, v_Rd: 1.3659 MPa}
  - origin: "arithmetic: heavy cross bars leave the struts, 0.528 * 20 / 2"
    given: {<<: *tee, Vz: 650 kN, flange_bars: {diameter: 12 mm, spacing: 100 mm, layers: 2}}
    expect: {status: fail, v_Rd: 5.28 MPa}
  - origin: "arithmetic: half of a box's tension goes through each junction; 0.5 * 60 / 0.405 / 100"
    given: {<<: *tee, section: {shape: box, b: 600 mm, h: 500 mm, t: 100 mm}}
    expect: {status: fail, item: bottom flange, v_Ed: 0.74074 MPa, says: [add flange_bars]}
  - origin: >-
      arithmetic: the left outstand holds 314.16 of 741.42 mm2, of 200 / 0.405 / 100;
      cross bars of 4.9173 MPa meet the struts at cot theta = sqrt(10.56 / 4.9173 - 1)
    given:
      <<: *tee
      bars:
        - {y: -300 mm, z: 200 mm, diameter: 20 mm}
        - {y: 0 mm, z: 200 mm, diameter: 20 mm}
        - {y: 300 mm, z: 200 mm, diameter: 12 mm}
      flange_bars: {diameter: 12 mm, spacing: 100 mm}
      Vz: 200 kN
      My: -100 kN*m
    expect: {status: pass, v_Ed: 2.0925 MPa, cot_theta_f: 1.0712, v_Rd_max: 5.2675 MPa}
  - origin: "arithmetic: the bars are strong enough, but 500 mm is over 3.5 * 100"
    given: {<<: *tee, Vz: 200 kN, flange_bars: {diameter: 16 mm, spacing: 500 mm}}
    expect: {status: fail, utilisation: 1.42857, says: [free for shear]}
  - origin: "arithmetic: in a thick flange the limit is 450 mm, and bars that are not needed may be at any spacing"
    given: {<<: *tee, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 1000 mm, h_f: 150 mm}, flange_bars: {diameter: 16 mm, spacing: 500 mm}}
    expect: {status: pass, s_max: 450 mm, says: [free for shear]}
  - origin: "arithmetic: an edge beam's one outstand takes 600 / 900 of the chord; 120 / 0.495 * 0.66667 / 180 against 0.4 * 1.3517"
    given: &edge
      type: beam
      concrete: C30/37
      steel: B500B
      section: {shape: polygon, unit: mm, points: [[0, 0], [300, 0], [300, 420], [900, 420], [900, 600], [0, 600]]}
      bars: [{y: 50 mm, z: 50 mm, area: 314 mm2}, {y: 250 mm, z: 50 mm, area: 314 mm2}, {y: 50 mm, z: 550 mm, area: 50 mm2},
             {y: 250 mm, z: 550 mm, area: 50 mm2}, {y: 600 mm, z: 550 mm, area: 400 mm2}]
      Vz: 120 kN
    expect: {status: fail, v_Ed: 0.89787 MPa}
  - {origin: "arithmetic: in hogging it holds 400 of 500 mm2", given: {<<: *edge, My: -50 kN*m}, expect: {status: fail, share: 0.8}}
  - origin: "arithmetic: tendons are spread over a stretched flange, (400 - 100) / 800"
    given:
      {type: beam, concrete: C40/50, section: {shape: i, b: 100 mm, h: 800 mm, b_f: 400 mm, h_f: 150 mm, b_f_bottom: 400 mm, h_f_bottom: 100 mm}, Vz: 50 kN, length: 10 m,
       tendons: {method: post-tensioned, steel: Y1860S7, area: 100 mm2, count: 4, stress: 1300 MPa, eccentricity: -360 mm}}
    expect: {item: bottom flange, share: 0.375}
  - origin: "arithmetic: cross bars of 1000 MPa count as 600, 50.265 * 521.74 / (200 * 100) * 2"
    given: {<<: *tee, Vz: 200 kN, flange_bars: {<<: *cross, steel: A1000}}
    expect: {status: pass, v_Rd: 2.6226 MPa}
