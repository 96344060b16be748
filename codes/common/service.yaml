title: {en: "Service states: forces, elastic stresses and the stretched faces", ru: "Вторая группа: усилия, упругие напряжения и растянутые грани"}

inputs:
  crack_control:
    choices: [ordinary, watertight, uncracked]
    default: ordinary
    taken_as: {ordinary: {en: "Cracks are allowed, and the member need not be watertight",
                 ru: Трещины допускаются; требований к непроницаемости нет}}
    text: {en: What is required of cracks, ru: Требование к трещиностойкости}
  crack_limit: {unit: mm, usual: [0.01 mm, 1 mm], above: 0, text: {en: A further limit on the width of lasting cracks, ru: Дополнительный предел продолжительного раскрытия трещин}}
  crack_limit_short:
    {unit: mm, usual: [0.01 mm, 1 mm], above: 0,
     text: {en: A limit on the width of cracks under all service loads, ru: Предел непродолжительного раскрытия трещин}}
  deflection_limit: {unit: mm, usual: [0.5 mm, 1 m], above: 0, text: {en: A further limit on the whole deflection, ru: Дополнительный предел полного прогиба}}
  deflection_factor:
    above: 0
    usual: ['0.15 if given(support) and support == "cantilever" else 0.025', ~]
    default: 1 / 3 if scheme == "cantilever" else 5 / 48
    taken_as: {en: "The deflection factor is {value}, as for a uniform load on a span or a tip load on a cantilever",
               ru: "Коэффициент прогиба равен {value}, как при равномерной нагрузке на пролёте или силе на конце консоли"}
    text: {en: Factor S in the deflection f = S l² (1/r), ru: Коэффициент S в формуле прогиба f = S l² (1/r)}
  has_characteristic: {kind: boolean, derived: true, has: characteristic, text: {en: Has a characteristic case, ru: Есть нормативное сочетание}}
  has_frequent: {kind: boolean, derived: true, has: frequent, text: {en: Has a frequent case, ru: Есть частое сочетание}}
  has_quasi_permanent: {kind: boolean, derived: true, has: quasi-permanent, text: {en: Has a quasi-permanent case, ru: Есть практически постоянное сочетание}}
  has_sections: {kind: boolean, derived: true, has: sections, text: {en: Has named sections, ru: Заданы именованные сечения}}

# A code redefines the three moduli as quantities.
variables:
  E_whole: {unit: MPa, text: {en: Modulus of uncracked concrete, ru: Модуль бетона без трещин}}
  E_cracked: {unit: MPa, text: {en: Modulus of the concrete over a crack, ru: Модуль сжатого бетона над трещиной}}
  E_bar: {unit: MPa, text: {en: Modulus of each bar, ru: Модуль упругости каждого стержня}}
  psi_bar: {default: 1, text: {en: Mean strain of a stretched bar over that at a crack, ru: Отношение средней деформации арматуры к деформации в трещине}}

lists:
  loads_in_service:
    items:
      all loads: {}
      long-term loads: {N_ser: N_ser_l, My_ser: My_ser_l, Mz_ser: Mz_ser_l}
  main_face_only:
    items:
      stretched face: {axis: main_axis, sense: main_sense}
  service_faces:
    items:
      stretched face: {axis: main_axis, sense: main_sense}
      opposite face: {axis: main_axis, sense: -main_sense, main_face: false}

diagrams:
  whole_concrete:
    text: {en: Elastic concrete, ru: Упругий бетон}
    compression: &whole [{to: 1, stress: E_whole}]
    tension: *whole
  cracked_concrete:
    text: {en: Elastic concrete with no tension, ru: Упругий бетон без растяжения}
    compression: [{to: 1, stress: E_cracked}]
  elastic_bar:
    text: {en: Elastic steel, ru: Упругая арматура}
    compression: [{to: 1, stress: E_bar}]
    tension: [{to: 1, stress: E_bar / psi_bar}]

quantities:
  has_this_state:
    text: {en: Whether the member has a case of this state, ru: Есть ли у элемента сочетание этого вида}
    cases:
      - {if: state == "characteristic", then: has_characteristic}
      - {if: state == "frequent", then: has_frequent}
      - {else: state == "quasi-permanent" and has_quasi_permanent}
  # A corbel's load is neither N nor M, so the service rules would pass any corbel.
  in_service:
    formula: type in ("beam", "slab", "tie") or wall_strip and given(support) and ever_bent or (type != "corbel" and has_this_state)
    text:
      en: Beams, slabs and ties need service checks; other members get them for the cases that they give
      ru: Балки, плиты и затяжки проверяются по второй группе всегда, прочие элементы - по заданным сочетаниям

  # Every service rule takes its forces from here. Tendons enter through the first three.
  N_tendons:
    over: bars
    formula: -P_service if tendons else 0 kN
    unit: kN
    text: {en: Axial force from prestress, ru: Продольная сила от обжатия}
    valid:
      - if: not any(bar_prestress > 0)
        otherwise:
          en: the service checks do not cover prestressed bars; describe them as tendons
          ru: расчёт по второй группе не охватывает стержни с prestress; опишите их как tendons
  My_tendons: {formula: M_p_service if tendons else 0 kNm, unit: kN*m, text: {en: Moment about y from prestress, ru: Момент обжатия относительно y}}
  Mz_tendons: {formula: 0 kNm, unit: kN*m, text: {en: Moment about z from prestress, ru: Момент обжатия относительно z}}
  N_ser: {formula: N + N_tendons, unit: kN, text: {en: Axial force in service, ru: Продольная сила для второй группы}}
  My_ser: {formula: My + My_tendons, unit: kN*m, text: {en: Moment about y in service, ru: Момент относительно y для второй группы}}
  Mz_ser: {formula: Mz + Mz_tendons, unit: kN*m, text: {en: Moment about z in service, ru: Момент относительно z для второй группы}}
  N_ser_l:
    {formula: (N if state == "quasi-permanent" else N_l) + N_tendons, unit: kN, text: {en: Sustained axial force, ru: Длительная продольная сила}}
  My_ser_l:
    {formula: (My if state == "quasi-permanent" else My_l) + My_tendons, unit: kN*m, text: {en: Sustained moment about y, ru: Длительный момент относительно y}}
  Mz_ser_l:
    {formula: (Mz if state == "quasi-permanent" else Mz_l) + Mz_tendons, unit: kN*m, text: {en: Sustained moment about z, ru: Длительный момент относительно z}}
  M_ser: {formula: My_ser if axis == "y" else Mz_ser, unit: kN*m, text: {en: Service moment about the axis, ru: Момент относительно оси для второй группы}}

  bar_finish: {formula: surface, with: {steel: bar_steel}, text: {en: Surface of each bar, ru: Профиль каждого стержня}}
  whole_with_bars:
    solver: section
    over: bars
    arguments: {concrete: whole_concrete, steel: elastic_bar, net: net_concrete, width: &counted counted_width if flange_narrowed else width}
    text: {en: The uncracked section, ru: Сечение без трещин}
  whole_section:
    {formula: whole_with_tendons if bonded_tendons else whole_with_bars,
     text: {en: The uncracked section with all bonded steel, ru: "Сечение без трещин со всей арматурой, имеющей сцепление"}}
  eps_0_I:
    solver: elastic-state
    arguments: {section: whole_section, N: N_ser, My: My_ser, Mz: Mz_ser}
    results: {kappa_y_I: kappa_y, kappa_z_I: kappa_z, eps_c_I: concrete_strain, eps_c_least_I: concrete_strain_least}
    text: {en: "Strain at the centroid, uncracked", ru: Деформация в центре тяжести без трещин}
  sigma_ct_I: {formula: -E_whole * eps_c_least_I, unit: MPa, text: {en: Greatest tension in uncracked concrete, ru: Наибольшее растяжение бетона без трещин}}
  cracked_with_bars:
    solver: section
    over: bars
    arguments: {concrete: cracked_concrete, steel: elastic_bar, area: bar_area_in_service if bars_build_up else bar_area, net: net_concrete, width: *counted}
    text: {en: The cracked section, ru: Сечение с трещиной}
  cracked_section:
    {formula: cracked_with_tendons if bonded_tendons else cracked_with_bars,
     text: {en: The cracked section with all bonded steel, ru: "Сечение с трещиной со всей арматурой, имеющей сцепление"}}
  eps_0_II:
    solver: elastic-state
    arguments: {section: cracked_section, N: N_ser, My: My_ser, Mz: Mz_ser}
    results: {kappa_y_II: kappa_y, kappa_z_II: kappa_z, eps_c_II: concrete_strain, eps_c_least_II: concrete_strain_least, eps_s_II: steel_strain}
    text: {en: "Strain at the centroid, cracked", ru: Деформация в центре тяжести сечения с трещиной}
  kappa_I: {formula: kappa_y_I if axis == "y" else kappa_z_I, unit: 1/m, text: {en: "Curvature about the axis, uncracked", ru: Кривизна без трещин}}
  kappa_II: {formula: kappa_y_II if axis == "y" else kappa_z_II, unit: 1/m, text: {en: "Curvature about the axis, cracked", ru: Кривизна с трещинами}}
  bar_stress_I:
    formula: E_bar * (eps_0_I - kappa_y_I * bar_z - kappa_z_I * bar_y + (abs(kappa_y_I) * bar_span_z + abs(kappa_z_I) * bar_span_y) / 2)
    unit: MPa
    text: {en: "Stress in each bar, uncracked", ru: Напряжение в каждом стержне без трещин}
  bar_stress_II:
    formula: E_bar * (eps_0_II - kappa_y_II * bar_z - kappa_z_II * bar_y + (abs(kappa_y_II) * bar_span_z + abs(kappa_z_II) * bar_span_y) / 2)
    unit: MPa
    text: {en: Stress in each bar at a crack, ru: Напряжение в каждом стержне в трещине}

  main_axis:
    text:
      en: The axis about which the strain varies most; in even tension, the one across the thickness
      ru: Ось, при изгибе относительно которой деформации меняются сильнее; при равномерном растяжении - по толщине
    cases:
      - {if: type == "slab" and abs(kappa_z_I) * width < abs(eps_0_I), then: '"y"'}
      - {if: "max(abs(kappa_y_I) * h, abs(kappa_z_I) * width) <= 0.01 * abs(eps_0_I)", then: '"y" if h <= width else "z"'}
      - {else: '"y" if abs(kappa_y_I) * h >= abs(kappa_z_I) * width else "z"'}
  main_sense:
    formula: 1 if kappa_I >= 0 else -1
    with: {axis: main_axis}
    text: {en: "+1 if the bottom (or left) is stretched most, else -1", ru: "+1, если сильнее растянута нижняя (левая) грань, иначе -1"}
  bars_at_main_face:
    formula: A_s > 0 or tendons_at_face
    with: {axis: main_axis, sense: main_sense}
    text: {en: Whether the stretched side has bars, ru: Есть ли арматура у растянутой грани}

  # These follow `axis` and `sense`, which `service_faces` sets.
  main_face: {formula: "true", text: {en: Whether this is the most stretched face, ru: Наиболее ли растянута эта грань}}
  to_stretched: {formula: depth - to_compressed, unit: mm, text: {en: From the centroid to the stretched face, ru: От центра тяжести до растянутой грани}}
  face_y: {formula: 0 if axis == "y" else -sense, text: {en: Direction of that face along y, ru: Направление этой грани по y}}
  face_z: {formula: -sense if axis == "y" else 0, text: {en: Direction of that face along z, ru: Направление этой грани по z}}
  face_opens:
    formula: main_face or eps_0_II + sense * kappa_II * to_stretched > 0
    text: {en: Whether a crack reaches the face, ru: Выходит ли трещина на грань}
  # A layer given by its spacing may run towards the face, as along a wall that is bent in its plane.
  bar_end_depth:
    {internal: true, formula: bar_depth + bar_extent / 2, unit: mm, text: {en: Depth to a layer's end nearest the face, ru: Расстояние до ближайшего к грани конца ряда}}
  sigma_s_face:
    over: bars
    where: bar_in_tension
    formula: max(max(bar_stress_II) if A_s > 0 or not tendons_at_face else 0, dsigma_p_face if tendons_at_face else 0)
    unit: MPa
    text: {en: Stress in the most stretched bar of the face, ru: Напряжение в наиболее растянутом стержне у грани}
    valid:
      - {if: any(true) or tendons_at_face, otherwise: {en: a cracked section is stretched on a side with no bars, ru: в сечении с трещиной растянута грань без арматуры}}
  eps_face:
    formula: eps_0_II + sense * kappa_II * to_stretched + abs(kappa_z_II if axis == "y" else kappa_y_II) * breadth / 2
    text: {en: Greatest strain along the face, ru: Наибольшая деформация на грани}
  crack_depth:
    unit: mm
    text: {en: Depth of the crack from the face, ru: Глубина трещины от грани}
    cases:
      - {if: eps_face <= 0, then: 0 mm}
      - {if: sense * kappa_II * depth <= eps_face, then: depth}
      - {else: eps_face / (sense * kappa_II)}

  scheme:
    text: {en: Supports taken for the deflection, ru: Схема опирания для расчёта прогиба}
    cases:
      - {if: given(support), then: support}
      - {else: '"simple"'}
    assume:
      - if: not given(support)
        taken_as: {en: "The deflection is that of a simple span [support]", ru: "Прогиб найден как для шарнирно опёртого пролёта [support]"}
        text: {en: "support is not given, and the deflection is that of a simple span", ru: "support не задано; прогиб найден как для шарнирно опёртого пролёта"}
  hogs: {formula: My < -negligible_moment, text: {en: Whether the case hogs, ru: Растянута ли верхняя грань}}
  some_case_sags: {over: cases, per: member, formula: any(My > negligible_moment), text: {en: Whether any case sags, ru: Растянута ли нижняя грань в каком-либо сочетании}}
  over_support:
    formula: hogs and not span_unclear and given(support) and support != "cantilever" and (has_sections or some_case_sags and support != "simple")
    text: {en: Whether the case is that of a support and not of the span, ru: "Относится ли сочетание к опоре, а не к пролёту"}
  deflection_due:
    formula: >-
      at_greatest_moment if deflection_integrated
      else (type in ("beam", "slab") or wall_strip and given(support) and ever_bent) and not over_support
      and (axis == primary_axis or has_this_state and max(abs(M), abs(M_l)) > negligible_moment and not (type != "beam" and moment_is_minor))
    text: {en: Whether the case has a deflection to check in this plane, ru: Проверяется ли прогиб в этой плоскости}
  deflection_span:
    formula: span_end - span_start if deflection_integrated else length
    unit: m
    text: {en: "Span, or reach of a cantilever", ru: Пролёт или вылет консоли}
    valid:
      - if: not span_unclear
        otherwise:
          en: only the bending of other bars holds an end of this member, so its span is unclear; give length and support
          ru: конец элемента удерживается только изгибом других стержней, и пролёт неясен; задайте length и support
      - if: not hogs or given(support)
        otherwise: {en: "the member hogs, so it may be a cantilever; add support", ru: "растянута верхняя грань, возможно, это консоль; задайте support"}
      - if: deflection_integrated or not hogs or scheme in ("simple", "cantilever")
        otherwise:
          en: a continuous member deflects by its span section; add one under sections
          ru: прогиб неразрезного элемента определяет пролётное сечение; добавьте его в sections
