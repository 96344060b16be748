title: {en: The deflected line of a beam, ru: Изогнутая ось балки}

symbols: {kappa_station: kappa_x_line, f_station: f_x_line, flexibility_station: delta_x, f_line_down: f_down, f_line_up: f_up}

# A code redefines the curvature as a quantity, and a rule may replace it by that of other loads.
variables:
  kappa_station: {unit: 1/m, text: {en: "Curvature at each station, sagging positive", ru: "Кривизна в каждом сечении, положительная при прогибе вниз"}}
  kappa_bending:
    {internal: true, unit: 1/m, default: kappa_station, text: {en: Curvature from the moment, ru: Кривизна от момента}}
  M_line: {internal: true, unit: kN*m, default: My_ser_l, text: {en: The moment that gives it, ru: "Момент, вызывающий её"}}
  flexibility_whole: {internal: true, unit: 1/kN/m2, text: {en: Flexibility of the uncracked section, ru: Податливость сечения без трещин}}

quantities:
  deflection_integrated:
    formula: given(station_x) and can_integrate and axis == "y"
    text: {en: Whether the deflection comes from the curvature along the span, ru: Находят ли прогиб по кривизне вдоль пролёта}
  # A span's deflection is set against its limit where it is bent most, which is where span over depth is taken too.
  at_greatest_moment:
    internal: true
    formula: >-
      abs(My) >= 0.95 * max(span_moment, -span_moment_least) if held_start == "free" or held_end == "free"
      else My >= span_moment - 0.05 * (span_moment - min(span_moment_least, 0)) - negligible_moment
    text: {en: Whether the moment here is about the greatest of the span, ru: Близок ли момент в сечении к наибольшему в пролёте}
  # Cracks over a support shed its moment into the span. The solver takes the greater deflection, with or without that.
  flexibility_station:
    internal: true
    cases:
      # Under less moment than this, prestress leaves the section uncracked and the ratio means little.
      - {if: tendons, then: "max(kappa_bending / M_line, flexibility_whole) if abs(M_line) > max(P_service * h / 6, negligible_moment) else flexibility_whole"}
      - {else: "kappa_bending / M_line if abs(M_line) > max(0.02 * (span_moment - span_moment_least), abs(N) * h, negligible_moment) else 0"}
    unit: 1/kN/m2
    text: {en: Curvature over moment, ru: Отношение кривизны к моменту}
  f_station:
    solver: deflected-line
    arguments:
      curvature: kappa_station
      moment: M_line
      flexibility: flexibility_station
      start_held: held_start in ("continuous", "restrained")
      end_held: held_end in ("continuous", "restrained")
    results: {f_line_down: greatest, f_line_up: least}
    unit: mm
    text: {en: "Deflection at the station, downward", ru: "Прогиб в сечении, вниз"}
  f_line:
    unit: mm
    text: {en: Greatest deflection of the span by its curvature, ru: Наибольший прогиб пролёта по его кривизне}
    cases:
      # A tip that its span lifts does not sag.
      - {if: (held_start == "free" or held_end == "free") and span_moment <= negligible_moment, then: "max(f_line_down, 0)"}
      - {else: "max(f_line_down, -f_line_up)"}
