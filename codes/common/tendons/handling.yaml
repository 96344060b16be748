title: {en: "A prestressed member at transfer, lifting and storage", ru: "Преднапряжённый элемент при обжатии, подъёме и хранении"}

inputs:
  handling:
    text: {en: How a precast prestressed member is lifted and stored, ru: Подъём и хранение сборного преднапряжённого элемента}
    keys:
      lifting:
        {name: lifting_overhang, unit: m, usual: [~, 0.4 * l_handled], default: (beam_length if given(beam_kind) else length) / 10,
         taken_as: {en: "The member is lifted within {value} of each end", ru: "Элемент поднимают не далее {value} от каждого торца"},
         text: {en: distance from each end to its lifting point, ru: расстояние от торца до точки строповки}}
      storage:
        {name: storage_overhang, unit: m, usual: [~, 0.4 * l_handled], default: lifting_overhang, assumed: false,
         text: {en: Distance from each end to its support in storage, ru: Расстояние от торца до опоры при складировании}}
      dynamic_factor:
        {name: lifting_factor, min: 1, max: 3, default: 1.4,
         taken_as: {en: "Lifting multiplies the own weight by {value}", ru: "Коэффициент динамичности при подъёме равен {value}"},
         text: {en: factor on the own weight in lifting, ru: коэффициент динамичности при подъёме}}
  own_weight:
    {unit: kN/m, usual: [8 kN * A_c / 1 m / 1 m2, 60 kN * A_c / 1 m / 1 m2], above: 0, default: 25 kN * A_c / 1 m / 1 m2,
     taken_as: {en: "The member weighs {value}, at 25 kN/m3", ru: "Собственный вес элемента равен {value} при 25 кН/м3"},
     text: {en: own weight of a prestressed member, ru: собственный вес преднапряжённого элемента}}
  camber_limit:
    {unit: mm, usual: [0.5 mm, 1 m], above: 0, text: {en: A further limit on the upward deflection, ru: Дополнительный предел выгиба}}

# The weight on two supports, each `handling_overhang` from its end. `with` sets that, the factor and x_end.
quantities:
  l_handled: {internal: true, formula: beam_length if given(beam_kind) else length, unit: m, text: {en: Length that is lifted, ru: Длина поднимаемого элемента}}
  is_handled:
    formula: tendons and simple_span and (pretensioned or given(handling))
    text: {en: Whether the member is lifted and stored, ru: Поднимают и хранят ли элемент}
  handling_overhang: {formula: end_overhang, unit: m, text: {en: From each end to its support, ru: От торца до опоры}}
  weight_factor: {formula: 1, text: {en: Factor on the own weight, ru: Коэффициент к собственному весу}}
  M_own:
    formula: weight_factor * own_weight * (l_member * max(x_end - handling_overhang, 0) - x_end^2) / 2
    unit: kN*m
    text: {en: Moment from the own weight, ru: Момент от собственного веса}

examples:
  - origin: "arithmetic: 4.5 kN/m; 4.5 * 10^2 / 8"
    given: &beam {type: beam, length: 10 m, section: {shape: rectangle, b: 300 mm, h: 600 mm}, at: 5 m}
    expect: {M_own: 56.25 kN*m, is_handled: false, storage_overhang: 1 m, lifting_factor: 1.4}
  - origin: "arithmetic: over a lifting point, -1.4 * 4.5 * 1^2 / 2"
    given: {<<: *beam, at: 1 m, handling_overhang: 1 m, weight_factor: 1.4}
    expect: {M_own: -3.15 kN*m}
