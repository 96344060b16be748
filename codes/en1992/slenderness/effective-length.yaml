title: {en: Effective length and slenderness, ru: Расчётная длина и гибкость}

inputs:
  end_flexibility:
    spread: true
    text: {en: Relative flexibility k of the flexible ends, ru: Относительная податливость k податливых концов}
    keys:
      y1: {name: k_end_y1, min: 0, text: {en: Flexibility k of the first end about y, ru: Податливость k первого конца относительно y}}
      y2: {name: k_end_y2, min: 0, text: {en: Flexibility k of the second end about y, ru: Податливость k второго конца относительно y}}
      z1: {name: k_end_z1, min: 0, text: {en: Flexibility k of the first end about z, ru: Податливость k первого конца относительно z}}
      z2: {name: k_end_z2, min: 0, text: {en: Flexibility k of the second end about z, ru: Податливость k второго конца относительно z}}

tables:
  end_restraints:
    columns: {first_end: label, second_end: label, frame_action: label}
    rows:
      pinned-pinned: [pinned, pinned, braced]
      fixed-free: [fixed, pinned, unbraced]
      fixed-pinned: [fixed, pinned, braced]
      flexible-pinned: [flexible, pinned, braced]
      fixed-fixed: [fixed, fixed, braced]
      flexible-flexible: [flexible, flexible, braced]
      fixed-pinned-sway: [fixed, pinned, unbraced]
      flexible-pinned-sway: [flexible, pinned, unbraced]
      fixed-fixed-sway: [fixed, fixed, unbraced]
      flexible-flexible-sway: [flexible, flexible, unbraced]

# All of these follow `axis`. No restraint is fully rigid, so k is at least 0.1 (5.8.3.2(3), note).
quantities:
  first_end: {internal: true, table: end_restraints, row: ends_held, text: {en: The first end, ru: Первый конец}}
  second_end: {internal: true, table: end_restraints, row: ends_held, text: {en: The second end, ru: Второй конец}}
  frame_action: {table: end_restraints, row: ends_held, text: {en: Braced or unbraced, ru: Раскреплён ли элемент от смещения}}
  k_end_1:
    formula: 0.1 if first_end == "fixed" else max(k_end_y1 if axis == "y" else k_end_z1, 0.1)
    clause: 5.8.3.2(3)
    text: {en: Relative flexibility of the first end, ru: Относительная податливость первого конца}
  k_end_2:
    formula: 0.1 if second_end == "fixed" else max(k_end_y2 if axis == "y" else k_end_z2, 0.1)
    clause: 5.8.3.2(3)
    text: {en: Relative flexibility of the second end, ru: Относительная податливость второго конца}
  l_0_factor:
    text: {en: Effective length over length, ru: Коэффициент расчётной длины}
    cases:
      - {if: first_end == "pinned", then: 1, clause: Figure 5.7}
      - {if: frame_action == "braced" and second_end == "pinned", then: 0.5 * sqrt(2 * (1 + k_end_1 / (0.45 + k_end_1))), clause: (5.15)}
      - {if: frame_action == "braced", then: 0.5 * sqrt((1 + k_end_1 / (0.45 + k_end_1)) * (1 + k_end_2 / (0.45 + k_end_2))), clause: (5.15)}
      - {if: second_end == "pinned", then: "max(sqrt(1 + 10 * k_end_1), 2 * (1 + k_end_1 / (1 + k_end_1)))", clause: (5.16)}
      - else: max(sqrt(1 + 10 * k_end_1 * k_end_2 / (k_end_1 + k_end_2)), (1 + k_end_1 / (1 + k_end_1)) * (1 + k_end_2 / (1 + k_end_2)))
        clause: (5.16)
  l_0_ideal:
    clause: Figure 5.7
    text: {en: Effective length over length with fully rigid restraints, ru: Отношение расчётной длины к длине при абсолютно жёстких защемлениях}
    cases:
      - {if: frame_action == "unbraced", then: 2 if second_end == "pinned" else 1}
      - {if: first_end == "pinned", then: 1}
      - {else: 0.7 if second_end == "pinned" else 0.5}
  l_0_longer:
    internal: true
    over: axes
    formula: max(l_0_factor * held_length if has_end_conditions and not has_effective_length else l_0_stated)
    unit: m
    text: {en: The greater effective length, ru: Большая из расчётных длин}
  l_0:
    formula: l_0_longer if skew_axes else l_0_factor * held_length if has_end_conditions and not has_effective_length else l_0_stated
    unit: m
    clause: 5.8.3.2
    warn:
      - if: has_effective_length and given(length) and l_0_stated < 0.4 * length
        text:
          en: "An effective length of {l_0_stated} in a member {length} long needs restraints between its ends"
          ru: "Расчётная длина {l_0_stated} при длине элемента {length} требует закреплений между его концами"
    valid:
      - if: not (axis == "y" and has_effective_length and given(length) and given(support) and support == "cantilever") or l_0_stated >= 1.6 * length
        otherwise:
          en: "effective_length is {l_0_stated}, but a cantilever buckles over about twice its length (Figure 5.7); correct it, or leave it out"
          ru: "effective_length равна {l_0_stated}, но расчётная длина консоли около двух её длин (рисунок 5.7); исправьте или уберите её"
      # The margin allows for a length that is measured between floors, and an effective length from the clear height.
      - if: not (has_effective_length and has_end_conditions and given(length)) or l_0_stated >= 0.8 * l_0_ideal * length
        otherwise:
          en: "effective_length is {l_0_stated}, but a member that is {ends_held} buckles over at least {l_0_ideal} times its length (Figure 5.7); correct one, or leave it out"
          ru: "effective_length равна {l_0_stated}, но при закреплении {ends_held} расчётная длина не меньше {l_0_ideal} длины элемента (рисунок 5.7); исправьте или уберите одно из них"
    text: {en: Effective length, ru: Расчётная длина}
  lambda: {formula: l_0 / i_principal, clause: (5.14), text: {en: Slenderness, ru: Гибкость}}

examples:
  - {origin: "EN 1992-1-1, Figure 5.7 a", given: {length: 4 m, end_conditions: pinned-pinned}, expect: {l_0: 4 m}}
  - {origin: "arithmetic: 2 * (1 + 0.1 / 0.55)", given: {length: 4 m, end_conditions: fixed-fixed}, expect: {l_0: 2.3636 m}}
  - {origin: "arithmetic: 2 * sqrt(2 * (1 + 0.1 / 0.55))", given: {length: 4 m, end_conditions: fixed-pinned}, expect: {l_0: 3.0748 m}}
  - {origin: "arithmetic: 8 * (1 + 0.1 / 1.1)", given: {length: 4 m, end_conditions: fixed-free}, expect: {l_0: 8.7273 m}}
  - origin: "arithmetic: 4 * sqrt(1 + 10 * 0.5 * 2 / 2.5)"
    given: {length: 4 m, end_conditions: {y: pinned-pinned, z: flexible-flexible-sway}, end_flexibility: {z1: 0.5, z2: 2}, axis: z}
    expect: {l_0: 8.9443 m}
  - {origin: "EN 1992-1-1, 5.8.3.2(3): a flexible end needs its k", given: {length: 4 m, end_conditions: flexible-pinned}, expect: {l_0: unknown}}
  - {origin: "arithmetic: a given length comes first", given: {length: 4 m, end_conditions: fixed-fixed, effective_length: 5 m}, expect: {l_0: 5 m}}
