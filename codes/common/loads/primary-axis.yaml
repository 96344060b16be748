title: {en: The plane in which a beam works, ru: Плоскость работы балки}

# What every beam needs whatever its forces, it needs in this plane. So a beam may be described on its side.
quantities:
  # A twentieth in the upright plane is a stray force. The bound is ours.
  loaded_sideways:
    internal: true
    over: cases
    per: member
    formula: >-
      any(abs(Mz) > negligible_moment or abs(Vy) > negligible)
      and max(abs(My) + h * abs(Vz)) <= 5 % * max(abs(Mz) + width * abs(Vy))
    text: {en: Whether the loads act sideways alone, ru: Действуют ли нагрузки только сбоку}
  primary_axis:
    formula: '"z" if type == "beam" and loaded_sideways else "y"'
    text: {en: "Axis of bending; z for a beam that is only loaded sideways", ru: "Ось изгиба; z для балки, нагруженной только сбоку"}

examples:
  - origin: "arithmetic: 1 + 0.3 * 4 is within a twentieth of 50"
    given: &turned {type: beam, section: {shape: rectangle, b: 500 mm, h: 300 mm}, Mz: 50 kN*m, My: 1 kN*m, Vz: 4 kN}
    expect: {primary_axis: z}
  - {origin: "arithmetic: 1 + 0.3 * 6 is not", given: {<<: *turned, Vz: 6 kN}, expect: {primary_axis: y}}
  - {origin: a slab is bent across its thickness, given: {<<: *turned, type: slab}, expect: {primary_axis: y}}
