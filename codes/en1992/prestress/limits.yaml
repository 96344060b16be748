title: {en: Limits on the prestress, ru: Ограничения предварительного напряжения}

settings:
  k_1_jack: {national: true, default: 0.8, above: 0, clause: 5.10.2.1(1),
    text: {en: Greatest stress at the jack over f_pk, ru: Наибольшее напряжение натяжения в долях f_pk}}
  k_2_jack: {national: true, default: 0.9, above: 0, clause: 5.10.2.1(1),
    text: {en: Greatest stress at the jack over f_p01k, ru: Наибольшее напряжение натяжения в долях f_p01k}}
  k_6_transfer:
    {national: true, default: 0.6, above: 0, max: 0.7, clause: 5.10.2.2(5),
     text: {en: "Compression at transfer over f_ck(t), for pretensioning; 0.7 if tests justify it", ru: "Обжатие в долях f_ck(t) при натяжении на упоры; 0,7 при обосновании"}}
  k_7_transfer: {national: true, default: 0.75, above: 0, clause: 5.10.3(2),
    text: {en: Greatest stress in tendons after transfer over f_pk, ru: Наибольшее напряжение в арматуре после первых потерь в долях f_pk}}
  k_8_transfer: {national: true, default: 0.85, above: 0, clause: 5.10.3(2),
    text: {en: Greatest stress in tendons after transfer over f_p01k, ru: Наибольшее напряжение в арматуре после первых потерь в долях f_p01k}}
  sigma_ct_p:
    {national: true, default: f_ct_eff, unit: MPa, min: 0, assumed: false, clause: 7.3.2(4),
     text: {en: Tension up to which a prestressed member needs no least steel, ru: "Растяжение, до которого преднапряжённому элементу не нужна минимальная арматура"}}
  k_5_tendon: {national: true, default: 0.75, above: 0, clause: 7.2(5),
    text: {en: Greatest stress in tendons in service over f_pk, ru: Отношение наибольшего напряжения в напрягаемой арматуре при эксплуатации к f_pk}}
