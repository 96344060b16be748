# The codes take the cases as given, so these bounds are ours. A load factor is at most 1.5, and a permanent load may be
# taken at 0.9, so the cases of one set of loads lie well within them.
title: {en: Cases and forces that a member seems to lack, ru: "Сочетания и усилия, которых, по-видимому, не хватает"}

inputs:
  service_cases_complete:
    kind: boolean
    default: false
    assumed: false
    text:
      en: Whether the service cases are all that there are, though an ultimate one is far heavier
      ru: Заданы ли все нормативные сочетания, хотя одно из расчётных намного тяжелее

variables:
  face_service_tension: {internal: true, unit: MPa, text: {en: Characteristic tension at a face, ru: Нормативное растяжение у грани}}
  face_service_compression: {internal: true, unit: MPa, text: {en: Greatest characteristic compression, ru: Наибольшее нормативное сжатие}}
  # A code redefines these two as quantities.
  plainly_cracking_stress: {internal: true, unit: MPa, text: {en: Tension that is sure to crack a face, ru: "Растяжение, при котором заведомо образуются трещины"}}
  notable_compression: {internal: true, unit: MPa, text: {en: Compression that calls for a check of strength, ru: "Сжатие, требующее проверки прочности"}}

quantities:
  service_over_ultimate_max:
    {internal: true, formula: 1.1, text: {en: Most that a service case may exceed the ultimate ones by, ru: Наибольшее отношение сочетания второй группы к расчётным}}
  has_ultimate_case:
    {internal: true, over: cases, per: element, state: ultimate, formula: any(given(N)), text: {en: Whether there is an ultimate case, ru: Есть ли сочетание первой группы}}
  notable_shear:
    {internal: true, formula: 0.1 * plainly_cracking_stress, unit: MPa, text: {en: Shear stress that calls for a check of strength, ru: "Касательное напряжение, требующее проверки прочности"}}
  stress_bottom:
    {internal: true, formula: N / A_c + My * to_bottom / I_y, unit: MPa, text: {en: Elastic stress at the bottom, ru: Упругое напряжение у нижней грани}}
  stress_top:
    {internal: true, formula: N / A_c - My * to_top / I_y, unit: MPa, text: {en: Elastic stress at the top, ru: Упругое напряжение у верхней грани}}
  stress_side:
    {internal: true, formula: N / A_c + abs(Mz) * width / (2 * I_z), unit: MPa,
     text: {en: Elastic stress at the more stretched side, ru: Упругое напряжение у более растянутой боковой грани}}
  stress_compressive:
    {internal: true, formula: "-min(stress_bottom, stress_top, 2 * N / A_c - stress_side, 0)", unit: MPa,
     text: {en: Greatest elastic compression at a face, ru: Наибольшее упругое сжатие у грани}}
  stress_shear:
    {internal: true, formula: "(abs(Vy) + abs(Vz) + 4 * abs(T) / min(width, h)) / A_c", unit: MPa,
     text: {en: Rough shear stress from the shears and the torque, ru: Примерное касательное напряжение от поперечных сил и кручения}}

  ultimate_at_bottom: {<<: &ultimate {internal: true, over: cases, per: element, state: ultimate, unit: MPa},
    formula: max(0 if special_case else stress_bottom), text: {en: Ultimate tension at the bottom, ru: Расчётное растяжение у нижней грани}}
  ultimate_at_top: {<<: *ultimate, formula: max(0 if special_case else stress_top), text: {en: Ultimate tension at the top, ru: Расчётное растяжение у верхней грани}}
  ultimate_at_side: {<<: *ultimate, formula: max(0 if special_case else stress_side), text: {en: Ultimate tension at a side, ru: Расчётное растяжение у боковой грани}}
  ultimate_compression: {<<: *ultimate, formula: max(stress_compressive), text: {en: Ultimate compression at a face, ru: Расчётное сжатие у грани}}
  ultimate_tension: {<<: *ultimate, formula: max(N), unit: kN, text: {en: Ultimate axial tension, ru: Расчётная растягивающая сила}}
  ultimate_thrust: {<<: *ultimate, formula: max(-N), unit: kN, text: {en: Ultimate axial compression, ru: Расчётная сжимающая сила}}
  ultimate_local_force:
    {<<: *ultimate, formula: "max(max(abs(F), abs(F_loc)))", unit: kN, text: {en: Ultimate punching or bearing force, ru: Расчётная продавливающая или местная сила}}
  ultimate_shear: {<<: *ultimate, formula: max(stress_shear), text: {en: Ultimate shear stress, ru: Расчётное касательное напряжение}}

  service_at_bottom: {<<: &service {<<: *ultimate, state: characteristic},
    formula: max(stress_bottom), text: {en: Characteristic tension at the bottom, ru: Нормативное растяжение у нижней грани}}
  service_at_top: {<<: *service, formula: max(stress_top), text: {en: Characteristic tension at the top, ru: Нормативное растяжение у верхней грани}}
  service_at_side: {<<: *service, formula: max(stress_side), text: {en: Characteristic tension at a side, ru: Нормативное растяжение у боковой грани}}
  service_compression: {<<: *service, formula: max(stress_compressive), text: {en: Characteristic compression at a face, ru: Нормативное сжатие у грани}}

  # Factors of up to 1.5 * 1.1 give 1.65 times the service tension, and 0.75 more of a weight that opposes it and is taken at 0.9.
  # That is 2.4 times in plain bending, which serves as the least bound. The factors alone can stretch a face that the weight compresses.
  tension_by_factors:
    internal: true
    formula: >-
      max(0.6 * face_service_compression,
      clamp(1.65 * face_service_tension + 0.75 * face_service_compression, 2.4 * max(face_service_tension, 0), 5 * max(face_service_tension, 0)))
    unit: MPa
    text: {en: Most tension that load factors may make of the service cases, ru: "Наибольшее растяжение, возможное от коэффициентов надёжности"}
  factored_at_bottom:
    {internal: true, formula: tension_by_factors, with: {face_service_tension: service_at_bottom, face_service_compression: service_compression}, unit: MPa,
     text: {en: Most factored tension at the bottom, ru: Наибольшее возможное растяжение у нижней грани}}
  factored_at_top:
    {internal: true, formula: tension_by_factors, with: {face_service_tension: service_at_top, face_service_compression: service_compression}, unit: MPa,
     text: {en: Most factored tension at the top, ru: Наибольшее возможное растяжение у верхней грани}}
  factored_at_side:
    {internal: true, formula: tension_by_factors, with: {face_service_tension: service_at_side, face_service_compression: service_compression}, unit: MPa,
     text: {en: Most factored tension at a side, ru: Наибольшее возможное растяжение у боковой грани}}
  # The face that gives the deflection needs a service case even if it does not crack.
  deflects_by:
    internal: true
    formula: '"neither" if type == "tie" or ultimate_thrust > slight_compression * A_c else "top" if given(support) and support == "cantilever" else "bottom"'
    text: {en: The face whose tension gives the deflection, ru: "Грань, растяжение которой определяет прогиб"}
  service_case_lacking:
    internal: true
    formula: >-
      state == "characteristic" and has_ultimate_case and not service_cases_complete and type in ("beam", "slab", "tie") and (
      ultimate_at_bottom > (0.25 if deflects_by == "bottom" else 1) * plainly_cracking_stress and ultimate_at_bottom > factored_at_bottom
      or ultimate_at_top > (0.25 if deflects_by == "top" else 1) * plainly_cracking_stress and ultimate_at_top > factored_at_top
      or ultimate_at_side > plainly_cracking_stress and ultimate_at_side > factored_at_side)
    text: {en: Whether no service case answers an ultimate one that stretches a face, ru: Пропущено ли сочетание второй группы для растянутой грани}
  ultimate_case_lacking:
    internal: true
    formula: >-
      has_ultimate_case and (stress_compressive > max(notable_compression, service_over_ultimate_max * ultimate_compression)
      or stress_shear > max(notable_shear, service_over_ultimate_max * ultimate_shear)
      or N > max(0.5 * plainly_cracking_stress * A_c, service_over_ultimate_max * ultimate_tension)
      or max(abs(F), abs(F_loc)) > max(negligible, service_over_ultimate_max * ultimate_local_force))
    text: {en: Whether a service case far exceeds every ultimate one, ru: Превышает ли сочетание второй группы все расчётные}

  ever_sheared: {<<: &ever {internal: true, over: cases, per: member, state: ultimate},
    formula: any(abs(Vy) + abs(Vz) > negligible), text: {en: Whether some case has a shear, ru: Есть ли сочетание с поперечной силой}}
  ever_punched: {<<: *ever, formula: any(abs(F) > negligible), text: {en: Whether some case has F, ru: Есть ли сочетание с F}}
  ever_borne_on: {<<: *ever, formula: any(abs(F_loc) > negligible), text: {en: Whether some case has F_loc, ru: Есть ли сочетание с F_loc}}
