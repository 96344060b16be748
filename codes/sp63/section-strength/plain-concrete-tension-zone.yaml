title: {en: Tension zone of plain concrete, ru: Растянутая зона бетонного элемента}
clause: 5.2.4, 5.2.5, 7.1.9, 7.1.10, 7.1.12
topic: section-strength
measure:
  - {name: bending, if: measured_in_bending}
  - {name: axial-force, if: not measured_in_bending}
basis: text
applies: unreinforced and turns_arise and (relies_on_tension or N < -negligible and (crack_free or near_edge))
covers: [N, My, Mz]
over: [situations, turns_of_both_axes]
inputs:
  crack_free:
    {kind: boolean, default: false, assumed: false,
     text: {en: Whether plain concrete in compression must stay free of cracks, ru: В сжатом бетонном элементе трещины не допускаются}}
valid:
  - {if: principal_axes, otherwise: {en: the clause does not cover skew principal axes, ru: пункт не охватывает наклонные главные оси}}
  - if: not short_span or sigma_bt > R_bt
    otherwise:
      en: >-
        the span is under {least_span_ratio} h, or a cantilever under half that, so plane sections do not hold; check a deep beam by a
        strut-and-tie model (5.2.1), and give a short corbel as type: corbel
      ru: >-
        пролёт меньше {least_span_ratio} h или вылет консоли меньше половины этого, поэтому гипотеза плоских сечений неприменима;
        балку-стенку рассчитайте по каркасно-стержневой модели (5.2.1), а короткую консоль задайте как type: corbel
warn:
  - if: relies_on_tension
    text:
      en: Plain concrete may stand by its tensile strength only where its failure endangers neither people nor equipment (section 7)
      ru: Бетонный элемент может работать за счёт растянутой зоны, только если его разрушение не опасно для людей и оборудования (раздел 7)
assume:
  - text: {en: "No bars are given, so the member is plain concrete", ru: "Арматура не задана, поэтому элемент рассчитан как бетонный"}
steps:
  near_edge:
    formula: >-
      not (compressed_member and buckling_ratio >= 1)
      and not (-0.9 * to_bottom <= My_design / N_comp <= 0.9 * to_top and -0.9 * to_left <= Mz_design / N_comp <= 0.9 * to_right)
    clause: 5.2.4
    text: {en: Whether the force is past 0.9 of the way to the edge, ru: "Превышает ли эксцентриситет 0,9 расстояния до грани"}
check: buckling_ratio < 1 if compressed_member and buckling_ratio >= 1 else sigma_bt <= R_bt
examples:
  - origin: "arithmetic: M_ult = 1.05 * 1000 * 300^2 / 6 = 15.75 kN*m"
    given: &slab {type: slab, concrete: B25, section: {shape: rectangle, b: 1000 mm, h: 300 mm}, My: 15 kN*m, long_term: 0}
    expect: {status: pass, utilisation: 0.95238}
  - origin: "arithmetic: 15 / (0.9 * 15.75)"
    given: {<<: *slab, My: -15 kN*m, long_term: 1}
    expect: {status: fail, utilisation: 1.0582}
  - origin: "arithmetic: with the force outside, (7.5) gives 1.05 * 300000 / (6 * 200 / 300 - 1) = 105 kN"
    given: {<<: *slab, type: section, N: -100 kN, My: 20 kN*m}
    expect: {status: pass, utilisation: 0.95238}
  - origin: "SP 63, 7.1.9: with the force inside, the concrete may crack"
    given: &inside {<<: *slab, type: section, N: -400 kN, My: 40 kN*m}
    expect: {status: not-applicable}
  - origin: "arithmetic: (7.5) gives 1.05 * 300000 / (6 * 100 / 300 - 1) = 315 kN"
    given: {<<: *inside, crack_free: true}
    expect: {status: fail, utilisation: 1.26984}
  - origin: "arithmetic: 15 / 15 + 5 / 50"
    given: {<<: *slab, Mz: -5 kN*m}
    expect: {status: fail, sigma_bt: 1.1 MPa}
  - origin: "SP 63, 7.1.11: a member that buckles fails whatever its stress"
    given: {<<: *slab, type: column, effective_length: 3 m, N: -100 kN, crack_free: true, buckling_ratio: 1.05}
    expect: {status: fail, utilisation: 1.05}
  - origin: "arithmetic: a short column adds e_a = 10 and 33.3 mm; 21 / 15 + 3.333 / 50 - 100 / 300"
    given: {<<: *slab, type: column, length: 1 m, effective_length: 1 m, N: -100 kN, My: 20 kN*m}
    expect: {status: fail, utilisation: 1.07937, says: [plain concrete, endangers]}
  - origin: "arithmetic: a sagging tee stretches its web, 1.22513e10 / 407.69"
    given: {<<: *slab, section: {shape: tee, b: 300 mm, h: 700 mm, b_f: 800 mm, h_f: 100 mm}}
    expect: {W_y: 3.00504e7 mm3}
  - origin: "arithmetic: Mz stretches the base of a triangle that points right, 600^4 / 36 / 200"
    given: {<<: *slab, section: {shape: polygon, unit: mm, points: [[0, -300], [600, 0], [0, 300]]}, My: 0 kN*m, Mz: 18 kN*m}
    expect: {status: pass, sigma_bt: 1 MPa}
  - origin: "SP 63, 7.1.9: a member that must not crack has nothing to check with no force"
    given: {<<: *slab, crack_free: true, My: 0 kN*m}
    expect: {status: not-applicable}
  - origin: "arithmetic: e = 138 mm is past 0.9 * 150, so (7.5) gives 1.05 * 300000 / (6 * 138 / 300 - 1) = 179 kN"
    given: {<<: *inside, N: -200 kN, My: 27.6 kN*m}
    expect: {status: fail, utilisation: 1.11746}
