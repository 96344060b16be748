title: {en: The weights on a footing, ru: Вес фундамента и засыпки}
types: [footing]

quantities:
  footing_factor_concrete: {redefines: true, formula: gamma_G * importance_factor, text: {en: Load factor of the footing's weight, ru: Коэффициент надёжности для веса фундамента}}
  footing_factor_overburden: {redefines: true, formula: gamma_G * importance_factor, text: {en: Load factor of the overburden, ru: Коэффициент надёжности для засыпки и пола}}
  footing_factor_light: {redefines: true, formula: gamma_G_inf, text: {en: Load factor of a weight that helps, ru: Коэффициент надёжности для разгружающего веса}}

not_covered:
  - text:
      en: The code's own clauses on foundations; except in bending, the rules of EN 1992-1-1 stand in
      ru: Собственные требования норм к фундаментам; кроме изгиба, их заменяют правила EN 1992-1-1
