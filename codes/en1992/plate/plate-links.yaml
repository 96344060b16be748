title: {en: Shear links of a plate, ru: Поперечная арматура пластины}
clause: 9.2.2(5), 9.3.2
topic: detailing
measure: plate-links
basis: text
types: [plate]
applies: not plate_at_column and plate_links_work
over: plate_directions
steps:
  rho_min: {formula: rho_w_min, with: {f_ywk_links: plate_f_ywk}, unit: mm2/m2, clause: (9.5N), text: {en: Least area of links, ru: Наименьшая площадь поперечной арматуры}}
  # Only a direction within 30 degrees of square to the shear counts as transverse. That bound is ours.
  s_max:
    formula: (0.75 if plate_shear_share > 0.25 else 1.5) * plate_d_v
    unit: mm
    clause: 9.3.2(4), (5)
    text: {en: Greatest spacing, ru: Наибольший шаг}
# The thickness enters the utilisation only where it is too small.
check: plate_rho_w >= rho_min and plate_link_pitch <= s_max and (plate_h >= 200 mm if plate_h < 200 mm else true)

examples:
  - origin: "arithmetic: 150 over 0.75 * 220 mm"
    given: &plate
      {type: plate, concrete: C30/37, steel: B500B, thickness: 250 mm, links: {diameter: 8 mm, spacing: 150 mm}, bars:
       [{face: bottom, along: x, area: 1000 mm2/m, axis: 30 mm},
        {face: bottom, along: y, area: 1000 mm2/m, axis: 40 mm},
        {face: top, along: x, area: 1000 mm2/m, axis: 30 mm},
        {face: top, along: y, area: 1000 mm2/m, axis: 40 mm}],
       forces: [{mxx: 40 kN*m/m, vxz: 300 kN/m}]}
    expect: {status: pass, utilisation: 0.9091}
  - origin: "arithmetic: 400 over 1.5 * 220 mm"
    given: {<<: *plate, links: {diameter: 10 mm, spacing: 150 mm, spacing_y: 400 mm}}
    expect: {status: fail, utilisation: 1.212}
  - origin: "arithmetic: 0.08 * 5.477 / 500 over 500 mm2/m2"
    given: {<<: *plate, links: {area: 500 mm2/m2, spacing: 150 mm}}
    expect: {status: fail, utilisation: 1.753}
  - origin: "EN 1992-1-1, 9.3.2(1): 200 over 180 mm"
    given: {<<: *plate, thickness: 180 mm, links: {diameter: 8 mm, spacing: 100 mm}}
    expect: {status: fail, utilisation: 1.111}
