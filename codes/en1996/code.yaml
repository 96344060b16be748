title:
  en: EN 1996-1-1:2005 with A1, Design of masonry structures, for unreinforced walls and piers
  ru: EN 1996-1-1:2005 с изменением A1, Проектирование каменных конструкций, для неармированных стен и столбов
extends: en1990
types: [pier, wall]
material: masonry

settings:
  gamma_M:
    national: true
    default: 3
    min: 1
    usual: [1.1, 5]
    clause: 2.4.3(1)
    text: {en: Partial factor for masonry, ru: Частный коэффициент для кладки}
  K: {national: true, default: K_table, above: 0, usual: [0.1, 1], clause: Table 3.3, text: {en: Constant of the compressive strength, ru: Коэффициент в формуле прочности на сжатие}}
  f_vk0: {national: true, default: f_vk0_table, unit: MPa, min: 0, usual: [~, 1 MPa], clause: Table 3.4, text: {en: Initial shear strength, ru: Начальная прочность на срез}}
  K_E: {national: true, default: 1000, above: 0, usual: [200, 1500], clause: 3.7.2(2),
    text: {en: Modulus of the masonry over f_k, ru: Отношение модуля упругости кладки к f_k}}
  phi_inf: {national: true, default: phi_inf_table, min: 0, clause: 3.7.4(2), text: {en: Final creep coefficient, ru: Предельный коэффициент ползучести}}
  lambda_c: {national: true, default: 15, min: 0, max: 27, clause: 6.1.2.2(2), text: {en: Slenderness up to which creep is left out, ru: "Гибкость, до которой ползучесть не учитывается"}}
  grade_factor:
    default: 0.8
    above: 0
    usual: [0.4, 1.55]
    text: {en: f_b over the mean strength of a GOST grade; this is our rule, ru: Отношение f_b к средней прочности по марке ГОСТ; принято нами}

assume:
  - text:
      en: The text of EN 1996-1-1 was not at hand; the rules follow published examples and other programs, and no national annex
      ru: Текста EN 1996-1-1 у нас нет; правила следуют опубликованным примерам и другим программам, без национального приложения

warn:
  - if: given(bars)
    text: {en: Longitudinal bars in masonry are not counted, ru: Продольная арматура в кладке не учитывается}
