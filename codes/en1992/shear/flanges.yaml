title: {en: Shear between web and flanges, ru: Сдвиг между ребром и полками}

# Nationally determined parameters.
settings:
  k_flange: {national: true, default: 0.4, min: 0, clause: 6.2.4(6),
    text: {en: Shear stress over f_ctd up to which a flange needs no cross bars,
           ru: "Отношение касательного напряжения к f_ctd, до которого полке не нужны поперечные стержни"}}
  cot_theta_f_min: {national: true, default: 1, min: 1, clause: 6.2.4(4),
    text: {en: Least cot theta_f of the struts in a flange, ru: Наименьший cot theta_f сжатых полос в полке}}
  cot_theta_f_max_compression:
    {national: true, default: 2, min: 1, clause: 6.2.4(4),
     text: {en: Greatest cot theta_f in a compressed flange, ru: Наибольший ctg θ_f в сжатой полке}}
  cot_theta_f_max_tension:
    {national: true, default: 1.25, min: 1, clause: 6.2.4(4),
     text: {en: Greatest cot theta_f in a stretched flange, ru: Наибольший ctg θ_f в растянутой полке}}

variables:
  flange_side: {default: 1, text: {en: "+1 for the top flange, -1 for the bottom one", ru: "+1 для верхней полки, -1 для нижней"}}

lists:
  flanges:
    items:
      top flange: {if: shape != "polygon"}
      bottom flange: {if: shape != "polygon", flange_side: -1, b_f: b_f_bottom, h_f: h_f_bottom}
      widest overhang: {if: shape == "polygon", flange_side: 1 if to_top <= to_bottom else -1, h_f: polygon_overhang_thickness_y}

russian: {widest overhang: наибольший свес}
