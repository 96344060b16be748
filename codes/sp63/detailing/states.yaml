# 10.3 speaks of how a member works, whatever it is called. These follow the case.
title: {en: How a member works, ru: Характер работы элемента}

quantities:
  works_as_beam:
    formula: loaded_across and N_comp <= n_column * R_b_least * A_c
    text: {en: Whether bending outweighs the axial force, ru: Преобладает ли изгиб над продольной силой}
  works_as_strut:
    formula: upright_by_type or (compressed_member and not slightly_compressed and not works_as_beam)
    clause: 10.3.6, 10.3.12
    text: {en: Whether it is detailed for eccentric compression, ru: Конструируется ли элемент как внецентренно сжатый}
    assume:
      - if: type not in ("column", "wall") and compressed_member and not slightly_compressed and not works_as_beam
        text:
          en: "For its compression the member is also detailed as a column or a wall. SP 63 gives no bound for that; the settings slight_compression and n_column do"
          ru: "Из-за сжатия элемент конструируется также как колонна или стена. В СП 63 такой границы нет; её задают настройки slight_compression и n_column"
  ever_compressed_beam:
    formerly: ever_spared
    internal: true
    over: cases
    per: element
    state: ultimate
    formula: any(compressed_member and not slightly_compressed and works_as_beam)
    text: {en: Whether bending outweighs some notable compression, ru: Есть ли сочетание с заметным сжатием и преобладанием изгиба}
  # 10.4.6 lets a long pylon be reinforced as a wall.
  works_as_column:
    formula: works_as_strut and not slab_as_strip and not meshed_wall
    clause: 10.3.14, 10.3.15
    text: {en: Whether it is a linear member in compression, ru: Является ли он внецентренно сжатым линейным элементом}
  axially_stretched:
    internal: true
    formula: >-
      detailed and N > slight_compression * A_c and max(abs(My), abs(Mz)) <= negligible_moment and not loaded_across
    text: {en: Whether an axial tension is more than slight, ru: Существенно ли центральное растяжение}
  works_as_tie:
    formula: (type == "tie" and not works_as_strut) or axially_stretched
    clause: 10.3.6
    text: {en: Whether it is detailed for axial tension, ru: Конструируется ли элемент как центрально-растянутый}
    assume:
      - if: type != "tie" and axially_stretched
        text:
          en: "In axial tension above {slight_compression} the member needs the least steel of a tie. SP 63 gives no such bound; the setting slight_compression does"
          ru: "При центральном растяжении выше {slight_compression} элемент армируется не слабее растянутого. В СП 63 такой границы нет; её задаёт настройка slight_compression"
  stirrups_loaded:
    internal: true
    over: axes
    formula: any(has_shear and not shear_is_minor) or has_torque and not torque_is_minor
    text: {en: Whether a shear or a torque loads the stirrups, ru: Воспринимают ли хомуты поперечную силу или крутящий момент}
  # These two follow `axis` and `sense`.
  both_faces_stretched:
    internal: true
    formula: detailed and N > slight_compression * A_c and A_s > 0 and A_s_c > 0 and abs(M) < N * (d - to_compressed)
    clause: 8.1.19, 10.3.6, 10.3.8
    text: {en: Whether a tension that is more than slight lies between the bars, ru: Приложена ли существенная растягивающая сила между рядами арматуры}
  # Counted bars of a slab are read as a repeating strip, which a narrow one is not.
  outer_row_pitch:
    redefines: true
    over: bars
    where: bar_in_outer_row
    unit: mm
    text: {en: Spacing of the bars in the outer row, ru: Шаг стержней в крайнем ряду}
    cases:
      - {if: narrow_slab and outer_row_count > 1, then: "max(max(bar_pitch), (max(bar_across) - min(bar_across)) / (outer_row_count - 1))"}
      - {else: max(bar_pitch)}

examples:
  - origin: "arithmetic: 50 kN is 0.33 MPa, which is more than slight"
    given: &beam {type: beam, section: {shape: rectangle, b: 300 mm, h: 500 mm}, N: -50 kN}
    expect: {works_as_strut: true, works_as_column: true, works_as_tie: false}
  - origin: "arithmetic: 40 kN is 0.27 MPa"
    given: {<<: *beam, N: -40 kN}
    expect: {works_as_strut: false}
  - origin: "SP 63, 10.3.14: a slab is not a linear member"
    given: {<<: *beam, type: slab, section: {shape: rectangle, b: 1 m, h: 150 mm}}
    expect: {works_as_strut: true, works_as_column: false}
  - origin: "SP 63, 10.3.14: one of 300 x 500 is"
    given: {<<: *beam, type: slab}
    expect: {works_as_column: true}
  - origin: "SP 63, 10.3.6: a beam in axial tension"
    given: {<<: *beam, N: 50 kN}
    expect: {works_as_tie: true}
  - origin: "SP 63, 10.3.6: with a moment the tension is eccentric"
    given: {<<: *beam, N: 50 kN, Mz: -5 kN*m}
    expect: {works_as_tie: false}
  - origin: "arithmetic: a floor beam with 0.33 MPa from its frame; 13 kN*m is over 50 * 0.25"
    given: &bent {<<: *beam, concrete: B25, My: 13 kN*m}
    expect: {works_as_strut: false}
  - origin: "arithmetic: so is 13 kN over 2 * 0.5 m, at its support"
    given: {<<: *bent, My: 0 kN*m, Vz: -13 kN}
    expect: {works_as_strut: false}
  - origin: "arithmetic: 6 + 6 is under 12.5 kN*m"
    given: {<<: *bent, My: -6 kN*m, Vz: 6 kN}
    expect: {works_as_strut: true}
  - origin: "arithmetic: 200 kN is over 0.1 * 0.9 * 14.5 * 150000, whatever the moment"
    given: {<<: *bent, N: -200 kN, My: 150 kN*m}
    expect: {works_as_strut: true}
  - origin: "SP 63, 10.3.6: at its support a stretched beam is no tie"
    given: {<<: *beam, N: 50 kN, Vz: 100 kN}
    expect: {works_as_tie: false}
