title: {en: Bars along a beam, ru: Арматура по длине балки}

# The code's bond conditions and its lengths of laps were not at hand; these are those of EN 1992-1-1.
quantities:
  l_anchored:
    redefines: true
    internal: true
    formula: l_bd
    with:
      phi_s: laid_diameter
      mid_size_bars: 6 mm <= laid_diameter <= 22 mm
      c_d: min(laid_cover, laid_gap / 2) if laid_bend == 0 else 0 mm
      eta_1: 1 if h <= 250 mm or to_bottom + laid_z <= 250 mm or h > 600 mm and to_top - laid_z >= 300 mm else 0.7
      p_across: 0 MPa
    unit: mm
    text: {en: Design anchorage length, ru: Расчётная длина анкеровки}
  l_lap_least:
    redefines: true
    internal: true
    formula: max(15 * laid_diameter, 200 mm)
    unit: mm
    text: {en: Least length of a lap, ru: Наименьшая длина нахлёстки}
  lap_over_anchorage:
    redefines: true
    internal: true
    formula: lap_factor if given(lap_factor) else 1.5
    text: {en: Factor for a lap of all bars, ru: Коэффициент для стыка всех стержней}
