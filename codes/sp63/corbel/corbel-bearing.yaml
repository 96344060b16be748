title: {en: Bearing stress on a short corbel, ru: Смятие бетона короткой консоли под нагрузкой}
clause: Ж.1
topic: bearing
basis: text
types: [corbel]
over: situations
covers: [F_loc]
steps:
  sigma_seat:
    {formula: F_loc / (bearing_b * l_contact), unit: MPa, text: {en: Stress under the load, ru: Напряжение сжатия под нагрузкой}}
  R_b_seat:
    {formula: R_b_loc, with: {bearing_h: l_contact}, unit: MPa, clause: (8.81),
     text: {en: Strength in local compression under the load, ru: Сопротивление бетона смятию под нагрузкой}}
check: sigma_seat <= R_b_seat
examples:
  - origin: "arithmetic: 700000 / (300 * 200), and at the edge R_b,loc is R_b"
    given: &corbel
      {type: corbel, concrete: B25, steel: A400, cast_upright: false, F_loc: 700 kN, long_term: 0,
       section: {shape: rectangle, b: 400 mm, h: 700 mm}, bars: [&tie {face: top, count: 3, diameter: 25 mm, axis: 40 mm}],
       bearing: {b: 300 mm, h: 300 mm}, corbel: {reach: 350 mm, seat: hinged}}
    expect: {status: pass, sigma_seat: 11.667 MPa, R_b_seat: 14.5 MPa}
  - origin: "arithmetic: a sustained load on a column that is cast upright, 0.9 * 0.85 * 14.5"
    given: {<<: *corbel, long_term: 1, cast_upright: true}
    expect: {status: fail, R_b_seat: 11.093 MPa}
  - origin: "arithmetic: a plate away from the edges, 0.8 * sqrt(400 * 400 / 60000) * 14.5"
    given: {<<: *corbel, bearing: {b: 300 mm, h: 200 mm, edge_y: 50 mm, edge_z: 100 mm}, corbel: {reach: 350 mm, seat: plate}}
    expect: {status: pass, sigma_seat: 11.667 MPa, R_b_seat: 18.943 MPa}
