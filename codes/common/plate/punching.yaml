title: {en: The depth and steel of a plate at a column, ru: Рабочая высота и армирование пластины у колонны}
types: [plate]

# A column under a floor stretches the top, and one on a raft the bottom. Unless that is said, the worse face counts.
quantities:
  plate_face_meshed:
    {internal: true, over: plate_directions, formula: all(plate_has_bars), text: {en: Whether the face has bars both ways, ru: Есть ли у грани стержни обоих направлений}}
  plate_face_punched:
    internal: true
    formula: >-
      (punched_face > 0 if plate_top else punched_face < 0)
      or plate_face_meshed and not given(punching_tension_face) and not looks_like_foundation
    text: {en: Whether the column may stretch the face, ru: Может ли грань быть растянута у колонны}
  plate_face_d:
    internal: true
    over: plate_directions
    formula: sum(plate_d) / 2
    unit: mm
    text: {en: Mean effective depth at the face, ru: Средняя рабочая высота у грани}
    valid:
      - if: all(plate_has_bars)
        otherwise:
          en: the face that the column stretches needs bars both ways; name the column's zone, or correct its tension_face
          ru: у растянутой колонной грани нужны стержни обоих направлений; укажите зону колонны (zone) или исправьте tension_face
  plate_punching_d:
    internal: true
    over: plate_faces
    formula: min(plate_face_d if plate_face_punched else plate_h)
    unit: mm
    text: {en: Mean effective depth of the zone's bars, ru: Средняя рабочая высота по стержням зоны}
    assume:
      - if: not given(punching_tension_face) and not looks_like_foundation
        safe_side: true
        text:
          en: "In punching the weaker face of the plate counts; if the column is below it, add tension_face: top"
          ru: "При продавливании учтена более слабая грань пластины; если колонна стоит снизу, добавьте tension_face: top"
      - if: not given(punching_tension_face) and looks_like_foundation
        text:
          en: "The plate is cast on the ground, so a column is taken to stretch its bottom; at a pile, add tension_face: top"
          ru: "Пластина забетонирована по грунту, поэтому у колонны растянутой принята нижняя грань; для сваи добавьте tension_face: top"
  # This follows `plate_along`.
  plate_punching_ratio:
    internal: true
    over: plate_faces
    formula: min(plate_A_s if plate_face_punched else plate_h) / plate_punching_d
    unit: "%"
    text: {en: Ratio of the zone's tension bars, ru: Коэффициент армирования зоны}
    assume:
      - if: "true"
        text:
          en: In punching, the bars of a column's zone are taken to reach 3 d each side of it, and the plate to have no membrane tension there
          ru: При продавливании принято, что стержни зоны заходят на 3 d в каждую сторону от колонны, а растяжения в плоскости плиты там нет
