title: {en: Limits on crack width, ru: Предельное раскрытие трещин}

# The three widths and the groups of exposure are legible in the annex's 7.3.1(5). Which width goes where is not, and follows
# Table 4.1.IV of the national code as another program's tests quote it.
settings:
  w_max_dry: 0.3 mm
  w_max_carbonation: 0.3 mm if ordinary_exposure else 0.2 mm
  w_max_chloride: 0.2 mm
  w_max_bonded: 0.3 mm if ordinary_exposure else 0.2 mm

quantities:
  tendons_stay_compressed:
    {redefines: true, formula: "false", text: {en: Whether Table 7.1N asks for decompression; the annex has its own, ru: Требует ли таблица 7.1N обжатия бетона; в приложении своё правило}}
  ordinary_exposure:
    formula: given(exposure) and exposure in ("X0", "XC1", "XC2", "XC3")
    clause: NA 7.3.1(5)
    text: {en: Whether the environment is ordinary, ru: Обычная ли среда}
  w_max_frequent:
    internal: true
    unit: mm
    text: {en: Limit of the width under the frequent loads, ru: Предельная ширина при частом сочетании}
    cases:
      - {if: ordinary_exposure, then: 0.4 mm}
      - {if: 'given(exposure) and exposure in ("XC4", "XD1", "XS1")', then: 0.3 mm}
      - {else: 0.2 mm}
  w_k_at_tendons:
    unit: mm
    clause: (7.8)
    text: {en: Crack width, ru: Ширина раскрытия трещин}
    cases:
      - {if: not is_cracked or sigma_ct_I <= 0 or sigma_s_face <= 0, then: 0 mm}
      - {else: s_r_max * eps_sm_cm if A_s > 0 else w_k_tendons}

examples:
  - origin: "the annex, 7.3.1(5): XC4 is aggressive"
    given: {exposure: XC4}
    expect: {w_max_carbonation: 0.2 mm}
