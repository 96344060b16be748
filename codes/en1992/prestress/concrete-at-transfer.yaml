title: {en: Stress in the concrete at transfer, ru: Напряжения в бетоне при обжатии}
clause: 5.10.2.2(5)
topic: prestress
measure: {name: concrete-at-transfer, factors: {limit: 1 / sigma_c_max}}
basis: text
applies: tendons
state: any
over: handling_stages
warn:
  # (3.1) and (3.2) with the fastest cement; a pretensioned member may be cured by heat.
  - if: not pretensioned and given(age_at_loading) and f_ck_transfer + 8 MPa > 1.1 * exp(0.2 * (1 - sqrt(28 day / age_at_loading))) * f_cm
    text:
      en: "Without heat, concrete is unlikely to reach {f_ck_transfer} in {age_at_loading} (3.1.2(6)); check tendons.transfer_strength"
      ru: "Без прогрева бетон вряд ли наберёт {f_ck_transfer} за {age_at_loading} (3.1.2(6)); проверьте tendons.transfer_strength"
steps:
  sigma_c_max: {formula: (k_6_transfer if pretensioned else 0.6) * f_ck_transfer, unit: MPa, clause: (5.42), text: {en: Greatest compression allowed, ru: Допустимое обжатие}}
  sigma_c:
    formula: max(sigma_c_uncracked, sigma_c_cracked) if cracks_in_stage and steel_at_crack else sigma_c_uncracked
    unit: MPa
    text: {en: Greatest compression, ru: Наибольшее сжатие бетона}
doubts: assumed_losses
check: sigma_c <= sigma_c_max
plots:
  - {along: transfer, if: at_tendon_station, value: top_first_here, title: {en: Top, ru: Верх}, axis: &transfer {en: Compression at transfer, ru: Сжатие при обжатии}}
  - {along: transfer, if: at_tendon_station, value: bottom_first_here, title: {en: Bottom, ru: Низ}, axis: *transfer}
  - {title: {en: Compression at transfer, ru: Сжатие при обжатии}, axis: {en: Compression, ru: Сжатие}, x: x_drawn, y: [top_first_drawn, bottom_first_drawn]}
examples:
  - origin: "arithmetic: 1400 kN / 108000 mm2 against 0.6 * 24"
    given: &chord
      concrete: C30/37
      section: {shape: rectangle, b: 300 mm, h: 360 mm}
      tendons: &wires {method: pretensioned, steel: Y1860C, diameter: 5 mm, count: 80, stress: 1100 MPa, transfer_strength: 80 %}
      P_m0_x: 1400 kN
    expect: {status: pass, utilisation: 0.90021}
  - origin: "arithmetic: 12.963 + (1400 * 0.05 - 20) kN m / 6.48e6 mm3"
    given: {<<: *chord, tendons: {<<: *wires, eccentricity: -50 mm, transfer_moment: 20 kN*m}}
    expect: {status: fail, sigma_c: 20.679 MPa}
  - origin: "arithmetic: 400 kN at 140 mm gives 12.346 MPa, and cracks that no steel holds"
    given: {<<: *chord, P_m0_x: 400 kN, tendons: {<<: *wires, eccentricity: -140 mm}}
    expect: {sigma_c: 12.346 MPa, cracks_in_stage: true, f_ctm_transfer: 2.4392 MPa}
  - origin: "arithmetic: k_6 is for pretensioning alone, so 0.6 * 24"
    given: {<<: *chord, k_6_transfer: 0.7, length: 20 m, tendons: {<<: *wires, method: post-tensioned}}
    expect: {status: pass, sigma_c_max: 14.4 MPa}
  - origin: "arithmetic: a low f_cm does not raise the strength at transfer above f_ctm"
    given: {<<: *chord, concrete: {class: C30/37, f_cm: 35 MPa}, tendons: {<<: *wires, transfer_strength: 100 %}}
    expect: {f_ctm_transfer: 2.8965 MPa}
  - origin: "Mosley, Bungey and Hulse, Reinforced Concrete Design to Eurocode 2, 7th edition, example 11.1, as another program's tests quote it; the ends govern"
    printed: {sigma_c: 9.9 MPa, sigma_ct_early: 1.3 MPa}
    given:
      {type: beam, concrete: C40/50, section: {shape: rectangle, b: 150 mm, h: 300 mm}, length: 4 m, support: simple, P_m0_x: 193 kN,
       tendons: {method: post-tensioned, steel: Y1860S7, area: 150 mm2, count: 1, stress: 1350 MPa, eccentricity: -65 mm, slip: 0 mm, transfer_strength: 75 %}}
    expect: {status: pass, sigma_c: 9.8644 MPa, sigma_ct_early: 1.2867 MPa}
  - origin: "separate calculation: a scan of the span; the lifting point governs"
    given: &beam
      type: beam
      concrete: C40/50
      steel: B500B
      section: {shape: rectangle, b: 300 mm, h: 600 mm}
      length: 10 m
      support: simple
      tendons: &strands
        {method: pretensioned, steel: Y1860S7, diameter: 12.5 mm, area: 93 mm2, stress: 1350 MPa, transfer_strength: 75 %,
         rows: [{face: bottom, axis: 60 mm, count: 6}]}
      P_m0_x: 660 kN
      P_final_x: 560 kN
    expect: {status: pass, item: in lifting, sigma_c: 12.642 MPa, sigma_ct_early: 5.3083 MPa}
  - origin: "separate calculation: half of the strands debonded for 1.5 m"
    given: {<<: *beam, tendons: {<<: *strands, rows: [{face: bottom, axis: 60 mm, count: 6, debonded: 3, debonded_length: 1.5 m}]}}
    expect: {status: pass, sigma_c: 11.686 MPa}
  - origin: "separate calculation: the cracked section over a lifting point, against 0.6 * 30"
    given: {<<: *beam, bars: [{face: top, count: 2, diameter: 6 mm, axis: 40 mm}]}
    expect: {status: fail, sigma_c: 22.208 MPa}
