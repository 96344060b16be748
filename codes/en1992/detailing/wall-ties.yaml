# A wall with over 2 % of steel and no cross_ties is left to column-links and column-tie-legs.
title: {en: Links round the heavy bars of a wall, ru: Хомуты и шпильки у сильно армированных участков стены}
clause: 9.6.4(1), 9.5.3
topic: detailing
basis: text
applies: acts_as_wall and shape == "rectangle" and given(bars) and (given(cross_ties) if heavy_wall else heavy_wall_end)
state: any
assume:
  - if: heavy_wall_end
    text:
      en: The ends of the wall have {rho_wall_end} of steel within two thicknesses, so they need links. That length is ours
      ru: У торцов стены в пределах двух толщин {rho_wall_end} арматуры, поэтому там нужны хомуты. Эта длина принята нами
steps:
  s_max:
    {formula: (0.6 if near_joint else 1) * s_cl_tmax, with: {thinnest_bar: thinnest_held}, unit: mm, clause: "9.5.3(3), (4)",
     text: {en: Greatest spacing, ru: Наибольший шаг}}
  s_along_max:
    formula: (2 * floor(150 mm / wall_bar_pitch + 1e-6) + 1) * wall_bar_pitch
    unit: mm
    clause: 9.5.3(6)
    text: {en: Spacing that leaves no bar over 150 mm from a held one, ru: "Шаг, при котором каждый стержень не далее 150 мм от закреплённого"}
check: >-
  holding_diameter >= phi_link_min and holding_spacing <= s_max
  and (holding_spacing_along <= s_along_max if held_by == "cross_ties" else true)
examples:
  - origin: "arithmetic: 4 * 490.9 / (2 * 200^2) is 2.45 %; 25 / 4 over 8, and 150 / 200"
    given: &wall
      <<: &bare
        type: wall
        section: {shape: rectangle, b: 200 mm, h: 3 m}
        bars: [{face: both, bars: Ø10@250, axis: 50 mm}, {face: ends, bars: 4Ø25@150, axis: 50 mm}]
      end_links: {diameter: 8 mm, spacing: 150 mm}
    expect: {status: pass, rho_wall_end: 2.4544 %, s_max: 200 mm, utilisation: 0.78125, says: [need links]}
  - {origin: "arithmetic: 250 / 200", given: {<<: *wall, end_links: {diameter: 8 mm, spacing: 250 mm}}, expect: {status: fail, utilisation: 1.25}}
  - {origin: "EN 1992-1-1, 9.6.4(1): heavy ends need links", given: *bare, expect: {status: not-checked, missing: end_links}}
  - origin: "arithmetic: 2 * 314.16 / 150 is 2.09 % of 200 mm, and one tie holds three bars; 500 / 450"
    given: {<<: *bare, bars: [{face: both, bars: Ø20@150, axis: 50 mm}], cross_ties: {diameter: 8 mm, spacing: 200 mm, spacing_along: 500 mm}}
    expect: {status: fail, utilisation: 1.1111, says: []}
  - {origin: "arithmetic: 150 / (0.6 * 200)", given: {<<: *wall, near_joint: true}, expect: {status: fail, utilisation: 1.25}}
