title: {en: Cracks that a heavier case has formed, ru: "Трещины, образовавшиеся в большем сочетании"}

# They open again once a load overcomes any prestress at the face. A value from other cases cannot follow `sense`, so each side has its own.
quantities:
  cracks_on_this_side:
    internal: true
    over: axes
    formula: any(face_counts and M_r > M_cr)
    text: {en: Whether the case cracks a face on this side, ru: Образуются ли трещины у грани с этой стороны}
  cracks_in_sagging:
    {internal: true, formula: cracks_on_this_side, with: {sense: 1}, text: {en: Whether it cracks the bottom or left face, ru: Образуются ли трещины у нижней или левой грани}}
  cracks_in_hogging:
    {internal: true, formula: cracks_on_this_side, with: {sense: -1}, text: {en: Whether it cracks the top or right face, ru: Образуются ли трещины у верхней или правой грани}}
  characteristic_cracks_in_sagging:
    <<: &characteristic {internal: true, over: cases, state: characteristic}
    formula: any(cracks_in_sagging)
    text: {en: Whether a characteristic case cracks the bottom or left face, ru: Образуются ли трещины у нижней или левой грани в характеристическом сочетании}
  characteristic_cracks_in_hogging:
    <<: *characteristic
    formula: any(cracks_in_hogging)
    text: {en: Whether a characteristic case cracks the top or right face, ru: Образуются ли трещины у верхней или правой грани в характеристическом сочетании}
  frequent_cracks_in_sagging:
    <<: &frequent {internal: true, over: cases, state: frequent}
    formula: any(cracks_in_sagging)
    text: {en: Whether a frequent case cracks the bottom or left face, ru: Образуются ли трещины у нижней или левой грани в частом сочетании}
  frequent_cracks_in_hogging:
    <<: *frequent
    formula: any(cracks_in_hogging)
    text: {en: Whether a frequent case cracks the top or right face, ru: Образуются ли трещины у верхней или правой грани в частом сочетании}
  cracked_earlier:
    formula: &earlier >-
      M_cr - f_ctm * W_c < M_r <= M_cr
      and (has_characteristic and (characteristic_cracks_in_sagging if sense > 0 else characteristic_cracks_in_hogging)
      or has_frequent and (frequent_cracks_in_sagging if sense > 0 else frequent_cracks_in_hogging))
    text: {en: Whether only a heavier service case cracks the face, ru: Образуются ли трещины у грани только в большем эксплуатационном сочетании}
    assume:
      - if: *earlier
        text:
          en: A heavier service case cracks the face. By our own rule the cracks stay, and the concrete between them helps as it does when they form
          ru: Трещины у грани образуются в большем эксплуатационном сочетании. По нашему правилу они сохраняются, а бетон между ними работает как при их образовании
  face_is_cracked: {formula: M_r > M_cr or cracked_earlier, text: {en: Whether the face has cracks, ru: Есть ли у грани трещины}}

