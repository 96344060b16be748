title: {en: Limits on the width of cracks, ru: Предельная ширина раскрытия трещин}

quantities:
  # This follows `steel` and `d_steel`. Steels that 8.2.6 does not list take the group of their strength.
  steel_crack_limit:
    internal: true
    unit: mm
    clause: 8.2.6 a
    text: {en: Long-term limit that protects the steel, ru: Предел продолжительного раскрытия по сохранности арматуры}
    cases:
      - {if: f_k <= 600 MPa, then: 0.3 mm}
      - {if: surface == "strand", then: 0.2 mm if f_k <= 1650 MPa and d_steel >= 12 mm else 0.1 mm}
      - {else: 0.2 mm if f_k <= 1400 MPa else 0.1 mm}
  bar_crack_limit:
    formula: steel_crack_limit
    with: {steel: bar_steel, d_steel: bar_diameter}
    unit: mm
    clause: 8.2.6 a
    text: {en: Long-term limit that protects each bar, ru: Предел продолжительного раскрытия по сохранности каждого стержня}
  tendon_crack_limit:
    formula: steel_crack_limit
    with: {steel: tendon_steel, d_steel: tendon_diameter}
    unit: mm
    clause: 8.2.6 a
    text: {en: Long-term limit that protects the tendons, ru: Предельное продолжительное раскрытие для напрягаемой арматуры}
  a_crc_ult_code:
    over: bars
    formula: >-
      min(min(bar_crack_limit) if given(bars) else 0.3 mm, tendon_crack_limit if bonded_tendons else 0.3 mm,
      0.3 mm if crack_control == "ordinary" else 0.2 mm)
    unit: mm
    clause: 8.2.6
    text: {en: The code's limit on long-term opening, ru: Предельная ширина продолжительного раскрытия}
  # The user's limits can only tighten the code's.
  a_long_ult:
    formula: min(a_crc_ult_code, crack_limit) if given(crack_limit) else a_crc_ult_code
    unit: mm
    clause: 8.2.6
    text: {en: Limit of the long-term width, ru: Предельная ширина продолжительного раскрытия}
  a_short_ult:
    formula: min(a_crc_ult_code + 0.1 mm, crack_limit_short) if given(crack_limit_short) else a_crc_ult_code + 0.1 mm
    unit: mm
    clause: 8.2.6
    text: {en: Limit of the short-term width, ru: Предельная ширина непродолжительного раскрытия}
