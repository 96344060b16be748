title: {en: Cover that tendons need, ru: Требуемый защитный слой напрягаемой арматуры}

settings:
  c_min_b_tendon:
    national: true
    default: (2.5 if tendon_surface in ("wire", "cold-ribbed") else 1.5) * tendon_diameter if pretensioned else min(tendon_size, 80 mm)
    unit: mm
    min: 0
    assumed: false
    clause: 4.4.1.2(3)
    text: {en: Least cover for the bond of a tendon or duct, ru: Наименьший защитный слой арматуры или канала по сцеплению}

tables:
  tendon_durability_covers:
    national: true
    clause: Table 4.5N
    down: {unit: ""}
    across: {values: [X0, XC1, XC2, XC3, XC4, XD1, XS1, XD2, XS2, XD3, XS3]}
    unit: mm
    rows:
      1: [10, 15, 20, 20, 25, 30, 30, 35, 35, 40, 40]
      2: [10, 15, 25, 25, 30, 35, 35, 40, 40, 45, 45]
      3: [10, 20, 30, 30, 35, 40, 40, 45, 45, 50, 50]
      4: [10, 25, 35, 35, 40, 45, 45, 50, 50, 55, 55]
      5: [15, 30, 40, 40, 45, 50, 50, 55, 55, 60, 60]
      6: [20, 35, 45, 45, 50, 55, 55, 60, 60, 65, 65]

quantities:
  c_min_dur_tendon:
    {table: tendon_durability_covers, row: structural_class, column: exposure, unit: mm,
     text: {en: Least cover for durability, ru: Наименьший защитный слой по долговечности}}
  c_nom_tendon:
    formula: >-
      max(c_min_b_tendon + c_coarse, c_min_dur_tendon + delta_c_dur_gamma - delta_c_dur_st - delta_c_dur_add, 10 mm)
      + delta_c_dev
    unit: mm
    clause: (4.1), (4.2)
    text: {en: Nominal cover to the tendons or ducts, ru: Номинальный защитный слой арматуры или каналов}
    assume:
      - if: not tendon_bonded
        text:
          en: Unbonded tendons take the cover of bonded ones; their approval may ask for another (4.4.1.2(10))
          ru: Для арматуры без сцепления принят защитный слой арматуры со сцеплением; свидетельство может требовать иной (4.4.1.2(10))
  layers_are_rows:
    internal: true
    formula: given(tendon_rows) or type == "slab" or (n_tendons if pretensioned else n_ducts) == 1
    text: {en: Whether each layer is known to be one row, ru: "Известно ли, что каждый слой - это один ряд"}
