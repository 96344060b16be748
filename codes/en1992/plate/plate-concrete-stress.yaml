title: {en: Compression in a plate's concrete in service, ru: Сжатие бетона пластины в эксплуатационной стадии}
clause: 7.2(2)
topic: stress-limits
basis: text
types: [plate]
applies: plate_in_service and may_meet_chlorides
state: [characteristic, frequent, quasi-permanent]
over: plate_faces
valid:
  - if: given(exposure) or sigma_c <= sigma_c_max
    otherwise:
      en: the stress of {sigma_c} is above {sigma_c_max}, which is the limit in XD and XS; add exposure
      ru: напряжение {sigma_c} больше {sigma_c_max}, предела для классов XD и XS; задайте exposure
# The face that is meant is the stretched one, and the stress is at the other.
steps:
  sigma_c_whole:
    formula: plate_sigma_1 - plate_sigma_x - plate_sigma_y
    with: {plate_top: not plate_top}
    unit: MPa
    text: {en: Principal compression with no cracks, ru: Главное сжимающее напряжение без трещин}
  # Twisting loads the struts of a face that is itself cracked twice over, (F.4).
  m_c:
    formula: >-
      plate_m + mxy^2 / max(abs(mxy), plate_m - plate_m_across, 0.001 kN) * (1 + clamp(1 - plate_m_across / max(abs(mxy), 0.001 kN), 0, 1))
    unit: kN*m/m
    text: {en: Moment with the twisting, ru: Момент с учётом кручения}
  plate_m_across:
    {formula: plate_m, with: {plate_along: '"y" if plate_along == "x" else "x"'}, unit: kN*m/m, text: {en: Moment in the other direction, ru: Момент в другом направлении}}
  x: {formula: strip_x, with: &brief {strip_m: m_c, E_cracked: E_cm}, unit: mm, text: {en: Depth of the compressed zone, ru: Высота сжатой зоны}}
  sigma_s: {formula: strip_sigma_s, with: *brief, unit: MPa, text: {en: Stress in the bars, ru: Напряжение в арматуре}}
  sigma_c_strip:
    unit: MPa
    text: {en: Compression in the cracked strip, ru: Сжатие в полосе с трещиной}
    cases:
      - {if: m_c <= plate_thrust * plate_h / 6, then: 0 MPa}
      - {if: plate_A_s > 0 and sigma_s > 0, then: sigma_s * E_cm / plate_E_s * x / (plate_d - x)}
      - {else: "2 * plate_thrust / max(3 * (plate_h / 2 - m_c / max(plate_thrust, negligible_per_width)), plate_d)"}
  sigma_c_cracked:
    {over: plate_directions, formula: max(sigma_c_strip) + 2 * abs(nxy) / plate_h, unit: MPa,
     text: {en: Compression with the struts of the shear, ru: Сжатие с учётом наклонных полос от сдвига}}
  sigma_c:
    {formula: "max(sigma_c_whole, sigma_c_cracked if plate_cracked else 0 MPa)", unit: MPa, text: {en: Greatest compression, ru: Наибольшее сжимающее напряжение}}
  sigma_c_max: {formula: k_1_stress * f_ck, unit: MPa, text: {en: Limit of the compression, ru: Предельное сжимающее напряжение}}
check: sigma_c <= sigma_c_max

examples:
  - origin: "arithmetic: 2 m / (x z) in a cracked strip at a modular ratio of 6.09"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 200 mm, exposure: XD1, bars:
       [{face: bottom, along: x, bars: d12@150, axis: 30 mm},
        {face: bottom, along: y, bars: d12@150, axis: 42 mm}],
       forces: [{state: characteristic, long_term: 1, mxx: 40 kN*m/m}]}
    expect: {status: pass, utilisation: 0.798}
  - origin: "arithmetic: the same"
    given: {<<: *plate, forces: [{state: characteristic, long_term: 1, mxx: 55 kN*m/m}]}
    expect: {status: fail, utilisation: 1.097}
  - origin: "arithmetic: 2000 kN/m on the whole strip"
    given: {<<: *plate, forces: [{state: characteristic, long_term: 1, nxx: -2000 kN/m}],
      bars: [{face: bottom, along: x, bars: d12@150, axis: 36 mm},
        {face: bottom, along: y, bars: d12@150, axis: 36 mm},
        {face: top, along: x, bars: d12@150, axis: 36 mm},
        {face: top, along: y, bars: d12@150, axis: 36 mm}]}
    expect: {status: pass, utilisation: 0.5312}
  - origin: "arithmetic: with no bars at the face, a triangle of 3 * (100 - 40) mm carries 1500 kN/m"
    given: {<<: *plate, plate_cracked: true, forces: [{state: characteristic, long_term: 1, nxx: -1500 kN/m, mxx: -60 kN*m/m}]}
    expect: {sigma_c_cracked: 16.667 MPa}
