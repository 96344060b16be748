title: {en: Members that rest on the ground, ru: "Элементы, опирающиеся на грунт"}
types: [slab, section]

# These tests for a foundation are ours. A raft, a ground beam or a pile cap has no type of its own, and a footing may be typed as a slab.
quantities:
  cast_on_ground:
    formula: given(cast_against) and cast_against != "formwork"
    text: {en: Whether the bottom face is cast against blinding or soil, ru: Уложен ли бетон нижней грани на подготовку или грунт}
  pushed_up:
    over: cases
    state: ultimate
    formula: any(My > negligible_moment and abs(F) > negligible)
    text: {en: Whether a case that punches also stretches the bottom, ru: Растянута ли нижняя грань в сочетании с продавливанием}
  shaped_as_pad:
    over: bars
    formula: given(section) and h >= 500 mm and not any(bar_z > 0) or given(support) and support == "cantilever" and pushed_up
    text:
      en: Whether the member is 500 mm thick with no top bars, or a cantilever that is pushed up
      ru: Имеет ли элемент толщину от 500 мм без верхней арматуры либо работает как консоль под нагрузкой снизу
  looks_like_foundation:
    formula: type in ("slab", "beam", "section", "plate") and (cast_on_ground or given(punching) and shaped_as_pad)
    text: {en: "Whether the member looks like a footing, a raft or a pile cap", ru: "Похож ли элемент на фундамент, фундаментную плиту или ростверк"}

warn:
  - if: looks_like_foundation
    text:
      en: "The member looks like a foundation. If it is a pad or a strip, give it as type: footing, which works out the ground's pressure and what follows from it"
      ru: "Элемент похож на фундамент. Столбчатый или ленточный фундамент задайте как type: footing: тогда давление грунта и усилия от него будут вычислены"

examples:
  - origin: a slab on blinding rests on the ground
    given: {type: slab, section: {shape: rectangle, b: 1 m, h: 300 mm}, cast_against: blinding}
    expect: {looks_like_foundation: true}
  - origin: a column that stands on a cantilever which is pushed up stands on a footing
    given: &punched
      type: slab
      section: {shape: rectangle, b: 2 m, h: 400 mm}
      punching: {position: inner, b: 400 mm, h: 400 mm, effective_depth: 340 mm}
      support: cantilever
      My: 200 kN*m
      F: 800 kN
    expect: {looks_like_foundation: true}
  - origin: a floor hogs over its column
    given: {<<: *punched, My: -200 kN*m}
    expect: {looks_like_foundation: false}
  - origin: a thick block with no top bars under a column is a pad
    given: {<<: *punched, support: simple, section: {shape: rectangle, b: 2 m, h: 500 mm}}
    expect: {looks_like_foundation: true}
