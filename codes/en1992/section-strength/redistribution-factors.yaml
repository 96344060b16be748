title: {en: Factors that limit redistribution, ru: "Коэффициенты, ограничивающие перераспределение"}

settings:
  k_1_redistribution: {<<: &factor {national: true, above: 0, clause: 5.5(4)}, default: 0.44,
    text: {en: Factor k1 in the limit (5.10a) on redistribution, ru: Коэффициент k1 в ограничении перераспределения (5.10a)}}
  k_2_redistribution: {<<: *factor, default: &slope 1.25 * (0.6 + 0.0014 / eps_cu2),
    text: {en: Factor k2 in the limit (5.10a) on redistribution, ru: Коэффициент k2 в ограничении перераспределения (5.10a)}}
  k_3_redistribution: {<<: *factor, default: 0.54,
    text: {en: Factor k3 in the limit (5.10b) on redistribution, ru: Коэффициент k3 в ограничении перераспределения (5.10b)}}
  k_4_redistribution: {<<: *factor, default: *slope,
    text: {en: Factor k4 in the limit (5.10b) on redistribution, ru: Коэффициент k4 в ограничении перераспределения (5.10b)}}
  k_5_redistribution: {<<: *factor, default: 0.7,
    text: {en: Least redistributed over elastic moment with steel of class B or C,
           ru: Наименьшее отношение перераспределённого момента к упругому при арматуре класса B или C}}
  k_6_redistribution: {<<: *factor, default: 0.8,
    text: {en: Least redistributed over elastic moment with steel of class A, ru: Наименьшее отношение перераспределённого момента к упругому при арматуре класса A}}

quantities:
  redistribution_is_limited:
    {internal: true, redefines: true, formula: true, text: {en: Whether the code limits redistribution, ru: Ограничивают ли нормы перераспределение}}

symbols:
  {k_3_redistribution: k_3, k_4_redistribution: k_4, k_5_redistribution: k_5,
   k_6_redistribution: k_6}
