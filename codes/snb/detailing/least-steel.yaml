title: {en: What the rules of least steel share, ru: Общее для правил минимального армирования}

quantities:
  f_y:
    {formula: "min(N_s_Rd / A_s_tot, 435 MPa) if given(bars) else 435 MPa", unit: MPa,
     text: {en: "Design strength of the bars, at most that of S500", ru: "Расчётное сопротивление стержней, не выше чем у S500"}}
  A_bonded:
    {formula: A_s_tot + (A_p if bonded_tendons else 0), unit: mm2,
     text: {en: Area of all bonded steel, ru: Площадь всей арматуры со сцеплением}}
