title: {en: Crack width in a plate, ru: Ширина раскрытия трещин в пластине}
clause: 7.3.1(5), 7.3.4
topic: crack-width
measure:
  - {name: crack-width, if: gives_sustained and not must_stay_whole, demand: w_k, capacity: w_max, unit: mm, factors: {limit: 1 / w_max}}
  - {name: short-term-crack-width, if: given(crack_limit_short) and not must_stay_whole, demand: w_k_short, capacity: crack_limit_short, unit: mm}
basis: text
types: [plate]
applies: plate_in_service and (gives_sustained or given(crack_limit_short) or must_stay_whole)
state: [characteristic, frequent, quasi-permanent]
covers: [mxx, myy, nxx, nyy]
over: plate_faces
valid:
  - if: crack_control != "watertight" or given(crack_limit)
    otherwise:
      en: the limit for a watertight member is in EN 1992-3; give it as crack_limit
      ru: предел для водонепроницаемых конструкций задан в EN 1992-3; укажите его как crack_limit
steps:
  must_stay_whole:
    {formula: crack_control == "uncracked" or plate_lacks_bars, text: {en: Whether the face may not crack at all, ru: Недопустимы ли трещины на этой грани}}
  w_k: {formula: plate_w_sustained if plate_cracked else 0 mm, unit: mm, clause: (7.8), text: {en: Crack width, ru: Ширина раскрытия трещин}}
  w_brief: {formula: plate_w, with: {k_t_crack: 0.6}, unit: mm, clause: (7.8), text: {en: Width under the whole case, ru: Ширина при полной нагрузке}}
  w_k_short:
    {formula: "max(w_brief, w_k) if plate_cracked else 0 mm", unit: mm, text: {en: Short-term crack width, ru: Ширина непродолжительного раскрытия трещин}}
  w_max: {formula: "min(w_max_exposure, crack_limit) if given(crack_limit) else w_max_exposure", unit: mm, text: {en: Limit of the width, ru: Предельная ширина}}
check: >-
  max(plate_sigma_1, 0) <= f_ct_eff if must_stay_whole
  else (w_k <= w_max if gives_sustained else true) and (w_k_short <= crack_limit_short if given(crack_limit_short) else true)

examples:
  - origin: "arithmetic: a strip at a modular ratio of 18.27 has 262.9 MPa; then (7.9) and (7.11)"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 200 mm, exposure: XC3, plate_phi: 2, bars:
       [{face: bottom, along: x, bars: d12@150, axis: 30 mm},
        {face: bottom, along: y, bars: d12@150, axis: 42 mm}],
       forces: [{state: characteristic, long_term: 1, mxx: 30 kN*m/m}]}
    expect: {status: pass, utilisation: 0.6419}
  - origin: "arithmetic: pure shear gives each set 238.7 MPa; the crack at 45 degrees opens by both strains over 589.0 / 1.414 mm"
    given: {<<: *plate, exposure: XC1, forces: [{state: quasi-permanent, nxy: 360 kN/m}],
      bars: [{face: bottom, along: x, bars: d12@150, axis: 36 mm},
        {face: bottom, along: y, bars: d12@150, axis: 36 mm},
        {face: top, along: x, bars: d12@150, axis: 36 mm},
        {face: top, along: y, bars: d12@150, axis: 36 mm}]}
    expect: {status: fail, utilisation: 1.491}
  - origin: "arithmetic: the same strip under the whole case, with k_t = 0.6"
    given: {<<: *plate, exposure: XD1, crack_limit: 0.25 mm, crack_limit_short: 0.2 mm, forces: [{state: characteristic, long_term: 0.5, mxx: 40 kN*m/m}]}
    expect: {status: fail, utilisation: 1.213, w_max: 0.25 mm}
  - origin: "EN 1992-1-1, 7.1(2): 1.5 MPa does not crack the face"
    given: {<<: *plate, crack_limit_short: 0.2 mm, forces: [{state: characteristic, long_term: 1, mxx: 10 kN*m/m}]}
    expect: {status: pass, w_k: 0 mm, w_k_short: 0 mm}
  - origin: "arithmetic: some 4.5 MPa crack a face that has no bars"
    given: {<<: *plate, forces: [{state: characteristic, long_term: 1, mxx: -30 kN*m/m}]}
    expect: {status: fail, must_stay_whole: true}
  - origin: "EN 1992-1-1, Table 7.1N: with no exposure the strictest limit holds"
    given:
      {type: plate, concrete: C30/37, steel: B500B, thickness: 200 mm, bars:
       [{face: bottom, along: x, bars: d12@150, axis: 30 mm},
        {face: bottom, along: y, bars: d12@150, axis: 42 mm}], forces: [{state: characteristic, long_term: 1, mxx: 30 kN*m/m}]}
    expect: {w_max: 0.3 mm, says: [strictest]}
  - origin: "arithmetic: the strip of the first example, where a quasi-permanent case gives the sustained forces"
    given: {<<: *plate, crack_limit_short: 0.2 mm, forces: [{state: characteristic, mxx: 40 kN*m/m}, {state: quasi-permanent, mxx: 5 kN*m/m}]}
    expect: {status: fail, gives_sustained: false}
