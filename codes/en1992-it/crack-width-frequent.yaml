title: {en: Crack width under the frequent loads, ru: Ширина раскрытия трещин при частом сочетании}
text:
  en: The annex's table is illegible in the copy that was read; the limits follow another program's tests. The loads are taken as lasting.
  ru: В прочитанной копии приложения таблица неразборчива; пределы взяты из тестов другой программы. Нагрузки приняты длительными.
clause: NA 7.3.1(5)
topic: crack-width
basis: secondary
applies: >-
  not bonded_tendons and in_service and (state == "frequent" or state == "characteristic" and not has_frequent)
  and is_cracked and bars_at_main_face and (main_face or face_opens) and sigma_ct_I > 0 and sigma_s_face > 0
state: [characteristic, frequent, quasi-permanent]
over: [prestress, loads_in_service, creep_laws, service_faces]
valid:
  - if: state == "frequent" or w_k <= w_max
    otherwise:
      en: the crack is too wide under the characteristic case, which stands for the frequent one; add a frequent case
      ru: при характеристическом сочетании, заменяющем частое, трещина слишком широка; добавьте частое сочетание
steps:
  w_k: {formula: s_r_max * eps_sm_cm, unit: mm, clause: (7.8), text: {en: Crack width, ru: Ширина раскрытия трещин}}
  w_max: {formula: w_max_frequent, unit: mm, text: {en: Limit of the width, ru: Предельная ширина}}
check: w_k <= w_max
examples:
  - origin: concreteproperties 0.7.0 and structuralcodes 0.7.2, with no creep
    tolerance: 0.5 %
    given: &beam
      {type: beam, concrete: C30/37, steel: B450C, exposure: XC1, section: {shape: rectangle, b: 300 mm, h: 500 mm},
       bars: [{face: bottom, count: 4, diameter: 20 mm, axis: 50 mm}], phi_creep: 0, My: 120 kN*m}
    expect: {status: pass, w_k: 0.22842 mm, w_max: 0.4 mm}
  - origin: "the same width, in an aggressive environment"
    given: {<<: *beam, exposure: XS1}
    expect: {status: pass, w_max: 0.3 mm}
  - origin: "the same width, in a very aggressive environment"
    given: {<<: *beam, exposure: XD2, state: frequent}
    expect: {status: fail, w_max: 0.2 mm}
  - origin: "the same, with a characteristic case alone"
    given: {<<: *beam, exposure: XD2}
    expect: {status: not-checked, reason: add a frequent case}
