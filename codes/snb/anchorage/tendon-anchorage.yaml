title: {en: Anchorage of pretensioned tendons, ru: Анкеровка напрягаемой арматуры сцеплением}
clause: 11.3.4.4, (11.8), (11.9)
topic: anchorage
basis: example
applies: given(tendon_embedment)
state: any
inputs:
  tendon_embedment:
    {unit: mm, usual: [20 mm, 10 m], above: 0,
     text: {en: Distance from the end of the member to where the tendons are fully used,
            ru: "Расстояние от торца до сечения, где напрягаемая арматура используется полностью"}}
check: tendon_embedment >= l_bpd
examples:
  - origin: "the course guide's truss, recomputed for the full f_pd"
    note: "The guide finds the length for a stress well below f_pd and then credits the whole f_pd over it, which is unsafe. Ours is the length for f_pd."
    printed: {f_bpt: 2.55 MPa, f_bpd: 1.32 MPa, l_pt: 434 mm, l_bpd: 663 mm}
    given: &chord
      {type: tie, concrete: {class: C30/37, f_ctd: 1.35 MPa}, section: {shape: rectangle, b: 300 mm, h: 360 mm}, P_m0: 1389.41 kN, P_mt: 1222.51 kN,
       tendons: {method: pretensioned, steel: Y1860C, diameter: 5 mm, area: 19.625 mm2, count: 80, stress: 1100 MPa}, tendon_embedment: 1 m}
    expect: {status: pass, f_bpt: 2.5515 MPa, f_bpd: 1.323 MPa, l_pt: 433.55 mm, l_bpd: 993.93 mm}
  - origin: "the course guide's truss, with the 663 mm that it finds"
    given: {<<: *chord, tendon_embedment: 663 mm}
    expect: {status: fail}
