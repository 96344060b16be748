title: {en: The Italian annex to EN 1990, ru: Национальное приложение Италии к EN 1990}

# From the same decree. It keeps expression 6.10, gamma_Q and the recommended combination factors.
settings:
  gamma_G: 1.3
  accidental_leading: quasi-permanent
  gamma_G2:
    default: 1.5
    min: 1
    clause: &set_b NA to EN 1990 table A1.2(B)
    text: {en: Partial factor for permanent loads that are not the structure, ru: Коэффициент надёжности для постоянных нагрузок не от веса конструкций}
  gamma_G2_inf:
    default: 0
    min: 0
    max: 1
    clause: *set_b
    text: {en: Partial factor for finishes that help, ru: Коэффициент надёжности для разгружающего веса полов и перегородок}

quantities:
  gamma_F_code:
    formula: gamma_Q if not action_is_permanent else gamma_G if action_category == "structure" else gamma_G2
    text: {en: The code's partial factor, ru: Коэффициент надёжности по нормам}
    warn:
      - if: action_is_permanent and action_category == "unspecified"
        text:
          en: "A permanent action with no category takes gamma_G2, and counts in full where it helps; give it category: structure or finishes"
          ru: "Постоянное воздействие без category принято с gamma_G2, а разгружающее учтено полностью; задайте category: structure или finishes"
  gamma_F_light:
    internal: true
    formula: gamma_G2_inf if action_category == "finishes" else gamma_G_inf
    text: {en: Partial factor of a permanent action that helps, ru: Коэффициент надёжности разгружающего постоянного воздействия}
  # Set A has 0.9 and 1.1 for the structure, and 0 for finishes that help. Its factor for those that lift is illegible, so set B's is taken.
  holding_weight:
    redefines: true
    internal: true
    formula: 0.9 * (reaction_holding - reaction_holding_finishes) + min(gamma_G2_inf, 0.9) * reaction_holding_finishes
    unit: kN
    clause: &set_a NA to EN 1990 table A1.2(A)
    text: {en: Design permanent loads that hold the beam down, ru: "Расчётные постоянные нагрузки, удерживающие балку"}
  lifting_weight:
    redefines: true
    formula: importance_on_actions * (1.1 * reaction_lifting_structure + max(gamma_G2, 1.1) * (reaction_lifting - reaction_lifting_structure))
    unit: kN
    clause: *set_a
    text: {en: Design permanent loads that lift the beam, ru: "Расчётные постоянные нагрузки, отрывающие балку"}
  footing_factor_overburden:
    {redefines: true, formula: gamma_G2 * importance_factor, text: {en: Load factor of the overburden, ru: Коэффициент надёжности для пригруза}}
