title: {en: The force that a bar builds up from its ends, ru: "Усилие, набираемое стержнем от его концов"}

inputs:
  bar_runs:
    derived: true
    optional: true
    text: {en: "All of a beam's entries of bars, if any has a position", ru: "Все позиции арматуры балки, если есть обрываемые"}
    items:
      from: {name: run_from, derived: true, unit: m, text: {en: Where the bars start, ru: Начало стержней}}
      to: {name: run_to, derived: true, unit: m, text: {en: Where the bars end, ru: Конец стержней}}
      bend: {name: run_bend, derived: true, unit: mm, default: 0 mm, assumed: false, text: {en: Bent leg of the bars, ru: Отгиб стержней}}
      diameter: {name: run_diameter, derived: true, unit: mm, missing: bars.diameter, text: {en: Diameter of the bars, ru: Диаметр стержней}}
      area: {name: run_area, derived: true, unit: mm2, text: {en: Area of the bars, ru: Площадь стержней}}
      z: {name: run_z, derived: true, unit: mm, sign: any, text: {en: Height of the bars above the centroid, ru: Высота стержней над центром тяжести}}
      cover: {name: run_cover, derived: true, unit: mm, missing: bars.diameter, text: {en: Least cover to the bars, ru: Наименьший защитный слой стержней}}
      gap: {name: run_gap, derived: true, unit: mm, text: {en: Least clear gap between the bars, ru: Наименьшее расстояние в свету между стержнями}}
      steel: {name: run_steel, derived: true, material: steel, default: member_steel, assumed: false, text: {en: Steel of the bars, ru: Класс стержней}}

symbols:
  {bar_share: k_an_i, bar_share_alone: k_an_i_alone, run_share: k_an_i_laid, laid_share: k_an, bar_area_anchored: A_s_an_i, bar_area_in_service: A_s_an_i_service, A_s_anchored: A_s_an, bar_area_held: A_s_i_held, l_anchored: l_an_laid,
   laid_diameter: ⌀, laid_reach: l_s_laid, laid_reach_left: l_s_l, laid_reach_right: l_s_r, M_Rd_face: M_R_face,
   run_area: A_s_i_laid, run_z: z_i_laid, A_s_in_span: A_s_span, bar_embedment: l_s_i, l_lap_least: l_l_min, bar_lap_least: l_l_min_i, run_from: x_1_i, run_to: x_2_i, run_bend: l_leg_i_laid,
   run_diameter: ⌀_i_laid, run_cover: c_i_laid, run_gap: s_min_i_laid, bar_least_gap: s_min_i, laid_from: x_1, laid_to: x_2, laid_bend: l_leg_laid, laid_bend_counted: l_leg_ef,
   laid_z: z_s_laid, laid_cover: c_s, laid_gap: s_min_laid, laid_past_left: l_emb_l, laid_past_right: l_emb_r, support_lead: x_min, span_point: x_j}

# The `laid_` names describe one bar, which `bar_share` or `run_share` sets. A code redefines the lengths as quantities.
variables:
  x_bars: {internal: true, unit: m, default: station_x, text: {en: Where the bars' force is taken, ru: Место определения усилия в стержнях}}
  support_lead:
    internal: true
    unit: m
    default: 1000 m
    text:
      en: Least distance from an end support's face at which the bars' force is taken; by default they are anchored there
      ru: Наименьшее расстояние от грани крайней опоры, на котором определяют усилие; по умолчанию стержни на ней заанкерены
  in_fixed_end:
    {internal: true, kind: boolean, default: false, text: {en: Whether the bars' length in a fixed end counts, ru: Учитывается ли длина стержней в заделке}}
  face_sign: {internal: true, default: sense, text: {en: "+1 for the bottom bars, -1 for the top ones", ru: "+1 для нижней арматуры, -1 для верхней"}}
  laid_from: {internal: true, unit: m, text: {en: Start of the bar, ru: Начало стержня}}
  laid_to: {internal: true, unit: m, text: {en: End of the bar, ru: Конец стержня}}
  laid_bend: {internal: true, unit: mm, text: {en: Bent leg of the bar, ru: Отгиб стержня}}
  laid_diameter: {internal: true, unit: mm, text: {en: Diameter of the bar, ru: Диаметр стержня}}
  laid_z: {internal: true, unit: mm, sign: any, text: {en: Height of the bar above the centroid, ru: Высота стержня над центром тяжести}}
  laid_cover: {internal: true, unit: mm, text: {en: Cover to the bar, ru: Защитный слой стержня}}
  laid_gap: {internal: true, unit: mm, text: {en: Clear gap to the next bar, ru: Расстояние в свету до соседнего стержня}}
  laid_in_lap: {internal: true, kind: boolean, default: false, text: {en: Whether it is lapped, ru: Стыкуется ли он внахлёстку}}
  l_anchored: {internal: true, unit: mm, text: {en: Length over which the bar gains its strength, ru: "Длина, на которой стержень набирает прочность"}}
  lap_over_anchorage: {internal: true, text: {en: "Length of a lap of all bars over that length", ru: Отношение длины стыка всех стержней к этой длине}}
  l_lap_least: {internal: true, unit: mm, text: {en: Least length of a lap, ru: Наименьшая длина нахлёстки}}

lists:
  beam_faces:
    items:
      bottom face: {face_sign: 1}
      top face: {face_sign: -1}
  span_points:
    count: 5
    text: {en: Points in the middle of a span, ru: Точки в средней части пролёта}

quantities:
  curtailed: {formula: given(station_x) and given(bar_runs), text: {en: Whether some bars end within the beam, ru: Есть ли в балке обрываемые стержни}}
  laid_bend_counted: {internal: true, formula: laid_bend, unit: mm, text: {en: Part of the bent leg that anchors, ru: Учитываемая часть отгиба}}
  # A bar that runs to the beam's end stops at its own cover from the far side of the support.
  laid_past_left:
    internal: true
    formula: min(face_start - laid_from if laid_from > 0 else width_start, width_start - laid_cover)
    unit: mm
    text: {en: Straight length past the face of the left end support, ru: Длина заведения за грань левой крайней опоры}
  laid_past_right:
    internal: true
    formula: min(laid_to - face_end if laid_to < beam_length else width_end, width_end - laid_cover)
    unit: mm
    text: {en: Straight length past the face of the right end support, ru: Длина заведения за грань правой крайней опоры}
  laid_reach_left:
    internal: true
    unit: mm
    text: {en: Length of the bar to the left, ru: Длина стержня слева от сечения}
    cases:
      - if: bears_at_left and (laid_from < face_start or laid_from <= 0)
        then: support_lead if support_lead > 500 m else max(x_bars - face_start, support_lead) + laid_past_left + laid_bend_counted
      - {if: laid_from > 0, then: x_bars - laid_from}
      - if: in_fixed_end and fixes_at_left
        then: x_bars - face_start + (fixed_end_embedment if given(fixed_end_embedment) else laid_past_left) + laid_bend_counted
      # No crack that needs the bars starts within a depth of a tip, unless the support is nearer.
      - if: support_lead < 500 m and tip_at_left
        then: max(x_bars, min(h, face_end) if held_start == "free" else face_start + support_lead) - laid_cover + laid_bend_counted
      - {else: 1000 m}
  laid_reach_right:
    internal: true
    unit: mm
    text: {en: Length of the bar to the right, ru: Длина стержня справа от сечения}
    cases:
      - if: bears_at_right and (laid_to > face_end or laid_to >= beam_length)
        then: support_lead if support_lead > 500 m else max(face_end - x_bars, support_lead) + laid_past_right + laid_bend_counted
      - {if: laid_to < beam_length, then: laid_to - x_bars}
      - if: in_fixed_end and fixes_at_right
        then: face_end - x_bars + (fixed_end_embedment if given(fixed_end_embedment) else laid_past_right) + laid_bend_counted
      - if: support_lead < 500 m and tip_at_right
        then: >-
          max(beam_length - x_bars, min(h, beam_length - face_start) if held_end == "free" else beam_length - face_end + support_lead)
          - laid_cover + laid_bend_counted
      - {else: 1000 m}
  laid_reach:
    {internal: true, formula: "min(laid_reach_left, laid_reach_right)", unit: mm, text: {en: From the bar's nearer end, ru: От ближайшего конца стержня}}
  laid_share:
    internal: true
    formula: 1 if laid_reach > 500 m else clamp(laid_reach / (l_anchored * lap_over_anchorage if laid_in_lap else l_anchored), 0, 1)
    text: {en: Share of its strength that the bar has built up, ru: "Доля прочности, набранная стержнем"}
  bar_share_alone:
    internal: true
    formula: laid_share
    with: &bar
      steel: bar_steel
      laid_from: bar_from if given(bar_from) else 0 m
      laid_to: bar_to if given(bar_to) else beam_length
      laid_bend: bar_bend
      laid_diameter: bar_diameter
      laid_z: bar_z
      laid_cover: bar_cover
      laid_gap: bar_least_gap if given(bar_least_gap) else max(bar_gap, 0)
    text: {en: Share of its strength that each bar builds up on its own, ru: "Доля прочности, которую каждый стержень набирает в отдельности"}
  run_share:
    internal: true
    formula: laid_share
    with:
      steel: run_steel
      laid_from: run_from if given(run_from) else 0 m
      laid_to: run_to if given(run_to) else beam_length
      laid_bend: run_bend
      laid_diameter: run_diameter
      laid_z: run_z
      laid_cover: run_cover
      laid_gap: run_gap
    text: {en: Share of their strength that the bars have built up, ru: "Доля прочности, набранная стержнями"}

  # Either set of lapped bars may carry what it anchors alone. Together they build up over the longer length of a lap.
  bar_share_in_lap:
    {internal: true, formula: bar_share_alone, with: {laid_in_lap: true}, text: {en: Share of its strength that each bar builds up over a lap, ru: "Доля прочности, которую стержень набирает по длине стыка"}}
  bar_area_in_lap:
    {internal: true, formula: bar_area if bar_lap != 0 and (bar_z > 0) == (face_sign < 0) else 0 mm2, unit: mm2,
     text: {en: Area of a lapped bar of this face, ru: Площадь стыкуемого стержня этой грани}}
  bar_lap_least: {internal: true, formula: l_lap_least, with: *bar, unit: mm, text: {en: Least lap of each bar, ru: Наименьшая нахлёстка каждого стержня}}
  lap_is_short:
    internal: true
    over: bars
    formula: >-
      max(bar_to if bar_area_in_lap > 0 and bar_lap < 0 else 0 m) - min(bar_from if bar_area_in_lap > 0 and bar_lap > 0 else beam_length)
      < min(bar_lap_least if bar_area_in_lap > 0 else 1000 m) and any(bar_area_in_lap > 0 and bar_lap < 0) and any(bar_area_in_lap > 0 and bar_lap > 0)
    text: {en: Whether the lap at this face is under its least length, ru: Короче ли нахлёстка у этой грани наименьшей длины}
  lap_share_kept:
    internal: true
    over: bars
    formula: >-
      0 if lap_is_short else max(sum(bar_area_in_lap * bar_share_alone * max(bar_lap, 0)), sum(bar_area_in_lap * bar_share_alone * max(-bar_lap, 0)),
      sum(bar_area_in_lap * bar_share_in_lap)) / max(sum(bar_area_in_lap * bar_share_alone), 0.000001 mm2)
    text: {en: What the lapped bars carry over the sum of what each anchors, ru: Отношение усилия стыкуемых стержней к сумме их отдельных усилий}
    assume:
      - if: lap_is_short
        safe_side: true
        text:
          en: Bars that overlap by less than the least length of a lap carry nothing there
          ru: Стержни, перепущенные меньше чем на наименьшую длину нахлёстки, на этом участке не учитываются
  lap_share_bottom: {internal: true, formula: lap_share_kept, with: {face_sign: 1}, text: {en: Factor on the lapped bars at the bottom, ru: Коэффициент к стыкуемым нижним стержням}}
  lap_share_top: {internal: true, formula: lap_share_kept, with: {face_sign: -1}, text: {en: Factor on the lapped bars at the top, ru: Коэффициент к стыкуемым верхним стержням}}
  bar_share:
    text: {en: Share of its strength that each bar has built up here, ru: "Доля прочности, набранная каждым стержнем в этом сечении"}
    cases:
      - {if: bar_lap == 0, then: bar_share_alone}
      - {else: bar_share_alone * (lap_share_top if bar_z > 0 else lap_share_bottom)}
  bars_build_up:
    internal: true
    formula: given(station_x) and (given(bar_runs) or in_fixed_end or support_lead < 500 m and bars_stop_nearby)
    text: {en: Whether the ends of the bars are known, ru: Известны ли концы стержней}
  bar_area_anchored:
    {formula: bar_area * bar_share, unit: mm2, text: {en: Area of each bar times that share, ru: "Площадь стержня, умноженная на эту долю"}}
  A_s_anchored:
    {over: bars, where: bar_in_tension, formula: sum(bar_area_anchored), unit: mm2,
     text: {en: Area of the tension bars as far as they are anchored, ru: Площадь растянутой арматуры с учётом анкеровки}}

  # These follow `face_sign`.
  face_has_bars: {internal: true, over: bars, formula: any(face_sign * bar_z <= 0), text: {en: Whether this face has bars, ru: Есть ли арматура у этой грани}}
  bar_embedment:
    internal: true
    unit: mm
    with: *bar
    text: {en: Length of each bar past the face of this support, ru: Длина заведения каждого стержня за грань этой опоры}
    cases:
      - {if: at_left_face and bears_at_left, then: laid_past_left + laid_bend_counted}
      - {if: at_left_face and laid_from <= 0 and tip_at_left, then: face_start - laid_cover + laid_bend_counted}
      - {if: at_left_face, then: face_start - laid_from if laid_from > 0 else 1000 m}
      - {if: bears_at_right, then: laid_past_right + laid_bend_counted}
      - {if: laid_to >= beam_length and tip_at_right, then: beam_length - face_end - laid_cover + laid_bend_counted}
      - {else: laid_to - face_end if laid_to < beam_length else 1000 m}
  bar_holds_end:
    {internal: true, formula: face_sign * bar_z < 0, text: {en: Whether the bar lies at this face, ru: Лежит ли стержень у этой грани}}
  fixed_end_is_detailed:
    internal: true
    over: bars
    formula: given(fixed_end_embedment) or not any(bar_holds_end and bar_bend == 0)
    text: {en: Whether the member says how these bars end in a fixed support, ru: "Задано ли, как эти стержни кончаются в заделке"}
  span_point:
    {internal: true, over: span_points, formula: span_start + (0.2 + 0.1 * cumsum(1)) * (span_end - span_start), unit: m,
     text: {en: A point in the middle of the span, ru: Точка в средней части пролёта}}
  A_s_at_point:
    internal: true
    over: bar_runs
    where: run_z < 0
    formula: sum(run_area * run_share)
    with: {x_bars: span_point}
    unit: mm2
    text: {en: Area of the bottom bars there, ru: Площадь нижней арматуры в ней}
  A_s_bottom: {internal: true, over: bars, where: bar_z < 0, formula: sum(bar_area), unit: mm2, text: {en: Area of the bottom bars, ru: Площадь нижней арматуры}}
  A_s_in_span:
    {internal: true, over: span_points, formula: max(A_s_at_point) if curtailed else A_s_bottom, unit: mm2,
     text: {en: Area of the bottom bars in the span, ru: Площадь нижней арматуры в пролёте}}
  bar_area_held:
    {internal: true, formula: bar_area_anchored if bars_build_up else bar_area, unit: mm2, text: {en: Area of each bar that works, ru: Работающая площадь стержня}}
  A_s_held: {internal: true, formula: A_s_anchored if curtailed else A_s, unit: mm2, text: {en: Area of the tension bars, ru: Площадь растянутой арматуры}}
  bar_area_in_service:
    {internal: true, formula: bar_area_anchored, unit: mm2, text: {en: Area of each bar that works at a crack, ru: Работающая площадь стержня в сечении с трещиной}}
