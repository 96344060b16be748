title: {en: The concrete at transfer, ru: Бетон в стадии обжатия}

# These are the rows of concrete_values, keyed by number so that a strength between two classes can be read. A test holds them equal.
tables:
  young_concrete:
    clause: tables 6.7, 6.8 and 6.11
    down: {unit: MPa, between: linear}
    columns: {R_b_ser_p: MPa, R_bt_p: MPa, R_b_p: MPa, R_bt_p_design: MPa, E_bp: MPa}
    rows:
      5: [3.5, 0.55, 2.8, 0.37, 13000]
      7.5: [5.5, 0.7, 4.5, 0.48, 16000]
      10: [7.5, 0.85, 6, 0.56, 19000]
      12.5: [9.5, 1, 7.5, 0.66, 21500]
      15: [11, 1.1, 8.5, 0.75, 24000]
      20: [15, 1.35, 11.5, 0.9, 27500]
      25: [18.5, 1.55, 14.5, 1.05, 30000]
      30: [22, 1.75, 17, 1.15, 32500]
      35: [25.5, 1.95, 19.5, 1.3, 34500]
      40: [29, 2.1, 22, 1.4, 36000]
      45: [32, 2.25, 25, 1.5, 37000]
      50: [36, 2.45, 27.5, 1.6, 38000]
      55: [39.5, 2.6, 30, 1.7, 39000]
      60: [43, 2.75, 33, 1.8, 39500]
      70: [50, 3, 37, 1.9, 41000]
      80: [57, 3.3, 41, 2.1, 42000]
      90: [64, 3.6, 44, 2.15, 42500]
      100: [71, 3.8, 47.5, 2.2, 43000]

quantities:
  R_bp: {formula: transfer_share * B, unit: MPa, clause: 6.1.6, text: {en: Strength of the concrete at transfer, ru: Передаточная прочность бетона}}
  E_bp: {table: young_concrete, row: R_bp, unit: MPa, text: {en: Modulus of the concrete at transfer, ru: Модуль упругости бетона при обжатии}}
  R_bt_p: {table: young_concrete, row: R_bp, unit: MPa, text: {en: Tensile strength at transfer, ru: Сопротивление бетона растяжению при обжатии}}
  R_b_p: {table: young_concrete, row: R_bp, unit: MPa, clause: 9.2.11, text: {en: Design strength at transfer, ru: Расчётное сопротивление сжатию при обжатии}}
  R_bt_p_design: {table: young_concrete, row: R_bp, unit: MPa, text: {en: Design tensile strength at transfer, ru: Расчётное сопротивление растяжению при обжатии}}
  R_b_ser_p: {table: young_concrete, row: R_bp, unit: MPa, text: {en: Normative strength at transfer, ru: Нормативное сопротивление сжатию при обжатии}}
