title: {en: Least area of tension steel, ru: Минимальная площадь растянутой арматуры}
clause: 10.3.6
topic: detailing
measure:
  - {name: least-tension-steel, demand: A_s_min, capacity: A_face_bonded, unit: mm2}
  - {name: least-cross-steel, if: cross_bars_are_main and axis == "y", demand: a_cross_min, capacity: cross_bar_area, unit: mm2/m}
basis: text
applies: >-
  (given(bars) or tendons)
  and (((type in ("beam", "slab") or wall_strip) and face_stretched) or (type == "tie" and abs(M) > negligible_moment))
over: axes
valid:
  - if: not tendons or bonded_tendons or A_s >= A_s_min or A_s + A_p < A_s_min
    otherwise:
      en: the least area is met only with unbonded tendons, and the clause does not say that they count
      ru: минимум достигается только с арматурой без сцепления, а пункт не говорит, учитывается ли она
assume:
  - if: ever_compressed_beam
    text:
      en: "Where bending outweighs a compression of up to {n_column} R_b A, the member is not detailed as a column or a wall. SP 63 gives no such bound; the setting n_column does"
      ru: "Где изгиб преобладает над сжатием до {n_column} R_b A, элемент не конструируется как колонна или стена. В СП 63 такой границы нет; её задаёт настройка n_column"
steps:
  A_s_min:
    {formula: mu_beam_min * b_least_steel * h_0_least_steel, unit: mm2, text: {en: Least area, ru: Наименьшая площадь}}
  A_s_tot_min:
    {formula: 2 * mu_beam_min * A_c, unit: mm2,
     text: {en: Least area of bars that lie all round, ru: Наименьшая площадь арматуры по контуру}}
  A_opposite:
    {formula: A_face_bonded, with: {sense: -sense}, unit: mm2, text: {en: Area at the less stretched face, ru: Площадь у менее растянутой грани}}
  a_cross_min:
    {formula: "mu_beam_min * (h_0_least_steel + cross_layer_offset)", unit: mm2/m,
     text: {en: Least area of the cross bars in a slab on columns, ru: Наименьшая площадь арматуры другого направления в безбалочной плите}}
check: >-
  A_face_bonded >= A_s_min and (A_all_bonded >= A_s_tot_min if bars_all_round else true)
  and (A_opposite >= A_s_min if both_faces_stretched and abs(M) > negligible_moment else true)
  and (cross_bar_area >= a_cross_min if cross_bars_are_main and axis == "y" else true)
examples:
  - origin: "arithmetic: 0.001 * 300 * 450"
    given: &beam
      {type: beam, section: {shape: rectangle, b: 300 mm, h: 500 mm}, bars: [{face: bottom, count: 2, diameter: 10 mm, axis: 50 mm}], My: 20 kN*m}
    expect: {status: pass, A_s_min: 135 mm2}
  - origin: "arithmetic: 135 / 100.5"
    given: {<<: *beam, bars: [{face: bottom, count: 2, diameter: 8 mm, axis: 50 mm}]}
    expect: {status: fail, utilisation: 1.3429}
  - {origin: "SP 63, 10.3.6: bottom bars are no tension steel for a hogging moment", given: {<<: *beam, My: -20 kN*m}, expect: {status: fail, A_s: 0 mm2}}
  - {origin: "arithmetic: about z, 0.001 * 500 * 250 against one bar", given: {<<: *beam, concrete: B25, steel: A500, Mz: 5 kN*m}, expect: {status: fail, item: about z, A_s_min: 125 mm2}}
  - origin: "arithmetic: a tee counts its web alone"
    given: {<<: *beam, section: {shape: tee, b: 300 mm, h: 500 mm, b_f: 900 mm, h_f: 100 mm}}
    expect: {status: pass, A_s_min: 135 mm2}
  - origin: "SP 63, 10.3.6: a case with no moment does not stretch the light face of a cantilever"
    given:
      {type: beam, section: {shape: rectangle, b: 300 mm, h: 500 mm}, forces: [{case: root, My: -50 kN*m}, {case: tip, Vz: 20 kN}],
       bars: [{face: top, count: 2, diameter: 16 mm, axis: 50 mm}, {face: bottom, count: 2, diameter: 6 mm, axis: 50 mm}]}
    expect: {status: pass, case: root}
  - origin: "arithmetic: a circle counts its mean width, 0.001 * 392.7 * 400"
    given: {<<: *beam, section: {shape: circle, diameter: 500 mm}, bars: [{face: perimeter, count: 8, diameter: 16 mm, axis: 50 mm}], d: 400 mm}
    expect: {status: pass, A_s_min: 157.08 mm2}
  - origin: "arithmetic: bars all round need 0.002 * 400 * 400 in all, and have 314.16"
    given:
      {<<: *beam, section: {shape: rectangle, b: 400 mm, h: 400 mm},
       bars: [{face: perimeter, count: 4, diameter: 10 mm, axis: 50 mm}]}
    expect: {status: fail, A_s_min: 140 mm2, utilisation: 1.0186}
  - origin: "arithmetic: under compression l_0 / h = 15 gives 0.175 % of 300 * 450"
    given: {<<: *beam, N: -300 kN, effective_length: 7.5 m}
    expect: {status: fail, A_s_min: 236.25 mm2}
  - origin: "arithmetic: a bent tie, 135 / 157.08"
    given: {<<: *beam, type: tie, N: 20 kN}
    expect: {status: pass, utilisation: 0.85944}
  - origin: "SP 63, 10.3.6: axial tension goes by the whole section"
    given: {<<: *beam, type: tie, N: 20 kN, My: 0 kN*m}
    expect: {status: not-applicable}
  - origin: "arithmetic: tendons alone, 0.001 * 300 * 400 / 100"
    given: &prestressed
      type: beam
      section: {shape: rectangle, b: 300 mm, h: 500 mm}
      tendons: &strand {method: pretensioned, steel: K1400, area: 100 mm2, count: 1, eccentricity: -150 mm, stress: 1000 MPa}
      My: 20 kN*m
    expect: {status: fail, utilisation: 1.2}
  - origin: "arithmetic: bars and tendons together, 0.001 * 300 * 425 / 200"
    given: &both {<<: *prestressed, bars: [{face: bottom, area: 100 mm2, axis: 50 mm}]}
    expect: {status: pass, utilisation: 0.6375}
  - origin: "arithmetic: 100 mm2 of bars reach 135 mm2 only with the unbonded strand"
    given: {<<: *both, tendons: &unbonded {<<: *strand, method: post-tensioned}}
    expect: {status: not-checked, reason: unbonded}
  - origin: "arithmetic: 157 mm2 need no help from it"
    given: {<<: *beam, tendons: *unbonded}
    expect: {status: pass, utilisation: 0.85944}
  - origin: "arithmetic: even that strand is under 0.001 * 300 * 500"
    given: {<<: *prestressed, tendons: *unbonded}
    expect: {status: fail}
  - origin: "arithmetic: a slab with 0.375 MPa is told that it is no wall; 0.001 * 1000 * 170 / 753.98"
    given:
      {type: slab, concrete: B25, section: {shape: rectangle, b: 1 m, h: 200 mm}, length: 1 m, N: -75 kN, My: 30 kN*m,
       bars: [{face: bottom, diameter: 12 mm, spacing: 150 mm, axis: 30 mm}]}
    expect: {status: pass, utilisation: 0.22547, says: [not detailed as a column]}
  - origin: "arithmetic: a tension between the layers stretches the top too, 135 / 100.53"
    given:
      {<<: *beam, N: 100 kN, My: 10 kN*m,
       bars: [{face: bottom, count: 2, diameter: 16 mm, axis: 50 mm}, {face: top, count: 2, diameter: 8 mm, axis: 50 mm}]}
    expect: {status: fail, utilisation: 1.34287}
  - origin: "arithmetic: in a slab on columns, 0.001 * (214 - 9) over 28.274 / 200"
    given:
      {type: slab, concrete: B25, steel: A500, section: {shape: rectangle, b: 1 m, h: 250 mm}, bars: [{face: top, bars: Ø12@125, axis: 36 mm}],
       punching: {position: inner, b: 400 mm, h: 400 mm}, cross_bars: {diameter: 6 mm, spacing: 200 mm}, My: -40 kN*m}
    expect: {status: fail, utilisation: 1.4501}
