title: {en: "Cracks at transfer, in lifting and in storage", ru: "Трещины при обжатии, подъёме и хранении"}
clause: 7.1(2), 7.3.1, 7.3.2(1), 7.2(5)
topic: prestress
measure:
  - {name: cracks-at-transfer, if: cracks_in_stage and held}
  - {name: tension-at-transfer, if: not (cracks_in_stage and held)}
basis: text
applies: tendons
state: any
over: handling_stages
valid:
  - if: not cracks_in_stage or not held or not stations_count
    otherwise:
      en: the member cracks at transfer, and the moment from its weight is not known at each station
      ru: при обжатии образуются трещины, а момент от веса известен не во всех точках трассы
warn:
  - if: cracks_in_stage and held
    text:
      en: The member cracks before service. The cracks count in its camber, its shear and the stresses at that face
      ru: Трещины образуются до эксплуатации. Они учтены в выгибе, в расчёте на поперечную силу и в напряжениях у этой грани
steps:
  held:
    formula: steel_at_crack and not (given(crack_control) and crack_control == "uncracked")
    text: {en: Whether cracks are allowed and steel holds them, ru: Допускаются ли трещины и сдерживает ли их арматура}
doubts: assumed_losses
check: (w_early <= w_max_bonded and steel_use_early <= 1) if cracks_in_stage and held else sigma_ct_early <= f_ctm_transfer
examples:
  - origin: "separate calculation: a scan of the span finds a tension that no steel holds"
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
    expect: {status: fail, sigma_ct_early: 5.3083 MPa, f_ctm_transfer: 2.7778 MPa, says: []}
  - origin: "separate calculation: the cracked section with four top bars"
    given: &held {<<: *beam, bars: [{face: top, count: 4, diameter: 12 mm, axis: 40 mm}]}
    expect: {status: pass, w_early: 0.08264 mm, says: [cracks before service]}
  - origin: "separate calculation: two thin bars leave a wide crack"
    given: {<<: *beam, bars: [{face: top, count: 2, diameter: 6 mm, axis: 40 mm}]}
    expect: {status: fail, w_early: 0.38928 mm}
  - {origin: a member that must not crack may not crack at transfer, given: {<<: *held, crack_control: uncracked}, expect: {status: fail}}
  - origin: "arithmetic: 300 kN leave 2.333 MPa, and the weight beyond the lifting point 0.175"
    given: {<<: *beam, P_m0_x: 300 kN}
    expect: {status: pass, sigma_ct_early: 2.5083 MPa}
