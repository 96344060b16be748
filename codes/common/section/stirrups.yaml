title: {en: Stirrups, ru: Хомуты}

inputs:
  stirrups:
    text: {en: Stirrups or links, ru: Хомуты}
    keys:
      legs: {name: stirrup_legs, required: true, kind: count, above: 0,
        text: {en: Number of legs that run along z; a round hoop has 2, ru: Число ветвей вдоль z; у кольцевого хомута 2}}
      legs_y: {name: stirrup_legs_y, kind: count, min: 0, text: {en: Number of legs that run along y, ru: Число ветвей вдоль y}}
      diameter: {name: stirrup_diameter, required: true, unit: mm, usual: [2 mm, 32 mm], above: 0, text: {en: Diameter of a stirrup, ru: Диаметр хомута}}
      spacing: {name: stirrup_spacing, required: true, unit: mm, usual: [25 mm, 3 m], above: 0, text: {en: Spacing of the stirrups, ru: Шаг хомутов}}
      steel: {name: stirrup_steel, material: steel, text: {en: Steel of the stirrups, ru: Класс хомутов}}
      closed: {name: stirrup_closed, kind: boolean, text: {en: Whether the outer stirrup is a closed loop, ru: Замкнут ли наружный хомут}}
      angle:
        {name: stirrup_angle, unit: deg, min: 30 deg, max: 90 deg, default: 90 deg, assumed: false,
         text: {en: Angle of the legs along z to the member's axis, ru: Угол наклона ветвей вдоль z к оси элемента}}
  bent_up_bars:
    text: {en: "Bars bent up across the web, in planes at an even spacing", ru: "Отогнутые стержни в плоскостях с постоянным шагом"}
    keys:
      count: {name: bent_count, required: true, kind: count, above: 0, text: {en: Number of bent-up bars in one plane, ru: Число отгибов в одной плоскости}}
      diameter: {name: bent_diameter, required: true, unit: mm, usual: [4 mm, 45 mm], above: 0, text: {en: Diameter of a bent-up bar, ru: Диаметр отгиба}}
      spacing: {name: bent_spacing, required: true, unit: mm, usual: [50 mm, 5 m], above: 0,
        text: {en: Spacing of the planes of bent-up bars along the member, ru: Шаг плоскостей отгибов вдоль элемента}}
      angle: {name: bent_angle, required: true, unit: deg, min: 30 deg, max: 90 deg,
        text: {en: Angle of the bent-up bars to the member's axis, ru: Угол наклона отгибов к оси элемента}}
      steel: {name: bent_steel, material: steel, default: member_steel, assumed: false, text: {en: Steel of the bent-up bars, ru: Класс отгибов}}

symbols: {stirrup_angle: alpha_sw, bent_angle: alpha_inc, bent_count: n_inc, bent_diameter: ⌀_inc, bent_spacing: s_inc, a_sw_shear: a_sw_v, a_s_bent: a_s_inc}

valid:
  - if: not links_inclined and not given(bent_up_bars) or type in ("beam", "slab", "section") and not round_section
    otherwise:
      en: inclined links and bent-up bars are covered only in beams, slabs and sections that are not round
      ru: наклонные хомуты и отгибы рассматриваются только в балках, плитах и сечениях некруглой формы

quantities:
  links_inclined: {formula: given(stirrups) and stirrup_angle < 90 deg, text: {en: Whether the links are inclined, ru: Наклонны ли хомуты}}
  A_sw_1:
    formula: pi * stirrup_diameter^2 / 4 if given(stirrups) else 0 mm2
    unit: mm2
    text: {en: Area of one leg, ru: Площадь одной ветви хомута}
  a_sw_closed:
    formula: A_sw_1 / stirrup_spacing if given(stirrups) and stirrup_legs >= 2 and not links_inclined and stirrup_closed else 0
    unit: mm2/m
    assume:
      - if: links_inclined
        safe_side: true
        text: {en: Inclined links carry no torque, ru: Наклонные хомуты не воспринимают крутящий момент}
    text: {en: Area of one leg of the closed loop per length, ru: Площадь одной ветви замкнутого хомута на единицу длины}

  # All below follows `axis`: bending about y goes with Vz, and with the legs that run along z.
  has_shear: {formula: abs(V) > negligible, text: {en: Whether there is shear in this plane, ru: Есть ли поперечная сила в этой плоскости}}
  n_legs:
    text: {en: Legs that run along the shear, ru: Число ветвей вдоль поперечной силы}
    cases:
      - {if: by_cross_bars, then: wall_meshes}
      - {if: not given(stirrups), then: 0}
      - {if: axis == "y", then: stirrup_legs}
      - {if: given(stirrup_legs_y), then: stirrup_legs_y}
      - {if: given(stirrup_closed) and stirrup_closed and stirrup_legs >= 2, then: 2}
      - {else: 0}
    assume:
      - if: axis == "z" and given(stirrups) and not by_cross_bars and not given(stirrup_legs_y) and not given(stirrup_closed)
        safe_side: true
        text:
          en: "No stirrup legs are counted along y; if there are some, add closed: true or legs_y to stirrups"
          ru: "Ветви хомутов вдоль y не учтены; если они есть, добавьте в stirrups closed: true или legs_y"
  A_sw: {formula: n_legs * (pi * cross_bars_diameter^2 / 4 if by_cross_bars else A_sw_1), unit: mm2, text: {en: Area of the legs in one plane, ru: Площадь хомутов в одном сечении}}
  a_sw:
    formula: A_sw / shear_bar_spacing if given(stirrups) or by_cross_bars else 0
    unit: mm2/m
    text: {en: Area of the legs per length, ru: Площадь ветвей на единицу длины}
  sin_links:
    internal: true
    formula: sin(stirrup_angle) if links_inclined and axis == "y" else 1
    text: {en: Sine of the links' angle, ru: Синус угла наклона хомутов}
    valid:
      - if: not links_inclined or not shear_reverses
        otherwise: &reversed
          en: Vz has both signs, and inclined steel carries only one. Give each end of the member on its own, or use upright links alone
          ru: Vz меняет знак, а наклонная арматура работает только при одном. Задайте каждый конец элемента отдельно или оставьте только вертикальные хомуты
    assume:
      - if: links_inclined
        text: {en: The links are taken to lean so that they cross the shear cracks, ru: "Принято, что хомуты наклонены поперёк наклонных трещин"}
  cot_links:
    {internal: true, formula: cos(stirrup_angle) / sin(stirrup_angle) if links_inclined and axis == "y" else 0,
     text: {en: Cotangent of the links' angle, ru: Котангенс угла наклона хомутов}}
  legs_in_shear:
    internal: true
    text: {en: Legs that count in shear, ru: "Число ветвей, учитываемых при поперечной силе"}
    cases:
      - {if: n_legs == 0 or not round_section, then: n_legs}
      - {else: "0 if given(stirrup_closed) and not stirrup_closed else min(n_legs, 2)"}
  a_sw_shear:
    unit: mm2/m
    text: {en: Area of the legs per length that acts along the shear, ru: Площадь хомутов на единицу длины}
    cases:
      - {if: a_sw == 0 or named_web and not links_inclined, then: a_sw}
      - {else: a_sw * legs_in_shear / n_legs * link_efficiency * sin_links}
  has_bent_bars: {internal: true, formula: given(bent_up_bars) and axis == "y", text: {en: Whether bent-up bars cross this plane's cracks, ru: Есть ли отгибы в этой плоскости}}
  cot_bent: {internal: true, formula: cos(bent_angle) / sin(bent_angle), text: {en: Cotangent of the bent-up bars' angle, ru: Котангенс угла наклона отгибов}}
  a_s_bent:
    formula: bent_count * pi * bent_diameter^2 / 4 * sin(bent_angle) / bent_spacing
    unit: mm2/m
    text: {en: Area of the bent-up bars per length that acts along the shear, ru: "Площадь отгибов на единицу длины, работающая вдоль поперечной силы"}
    valid: [{if: not shear_reverses, otherwise: *reversed}]
    assume:
      - text:
          en: The bent-up bars are taken to cross the shear cracks, to be anchored at both ends, and not to be among the `bars`
          ru: Принято, что отгибы направлены поперёк наклонных трещин, заанкерены с обоих концов и не входят в `bars`

  # Inclined steel crosses the cracks of one sign of shear, and runs along those of the other.
  Vz_greatest: {internal: true, over: cases, per: element, state: ultimate, formula: max(Vz), unit: kN, text: {en: Greatest Vz, ru: Наибольшая Vz}}
  Vz_least: {internal: true, over: cases, per: element, state: ultimate, formula: min(Vz), unit: kN, text: {en: Least Vz, ru: Наименьшая Vz}}
  shear_reverses:
    internal: true
    formula: min(Vz_greatest, -Vz_least) > max(negligible, 5 % * Vz_greatest, -5 % * Vz_least)
    text: {en: Whether Vz has both signs, ru: Меняет ли Vz знак}

examples:
  - origin: "arithmetic: 4 * 50.265 at 200 mm"
    given: {stirrups: &open {legs: 4, diameter: 8 mm, spacing: 200 mm}}
    expect: {A_sw: 201.06 mm2, a_sw: 1005.3 mm2/m, a_sw_closed: unknown}
  - origin: legs along z carry no shear along y
    given: {stirrups: *open, axis: z}
    expect: {A_sw: 0 mm2}
  - origin: "arithmetic: a closed loop has two legs along y"
    given: {stirrups: {<<: *open, closed: true}, axis: z}
    expect: {A_sw: 100.53 mm2, a_sw_closed: 251.33 mm2/m}
  - origin: "arithmetic: 3 * 50.265"
    given: {stirrups: {<<: *open, closed: false, legs_y: 3}, axis: z}
    expect: {A_sw: 150.8 mm2, a_sw_closed: 0 mm2/m}
  - origin: stirrups that are left out are absent
    given: {type: beam}
    expect: {a_sw: 0 mm2/m, a_sw_closed: 0 mm2/m}
