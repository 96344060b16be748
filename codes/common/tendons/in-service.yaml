title: {en: Tendons in service, ru: Напрягаемая арматура в стадии эксплуатации}

# The prestress is a force on the section. Bonded tendons are elastic steel in it too, so they take a share of any further strain.
diagrams:
  elastic_tendon:
    text: {en: An elastic tendon, ru: Упругая напрягаемая арматура}
    tension: [{to: 1, stress: E_p / psi_bar}]
    compression: [{to: 1, stress: E_p}]

quantities:
  bonded_tendons: {formula: tendons and tendon_bonded, text: {en: Whether there are bonded tendons, ru: Есть ли напрягаемая арматура со сцеплением}}
  # A code gives these three its own formulas.
  r_prestress: {formula: 1, text: {en: Factor for the scatter of the prestress, ru: Коэффициент разброса усилия обжатия}}
  P_service: {formula: r_prestress * sigma_p_neutral * A_p * share_transmitted, unit: kN, text: {en: Prestress in service, ru: Усилие обжатия при эксплуатации}}
  M_p_service:
    formula: P_service * z_transmitted + M_secondary_scatter if secondary_known and at_tendon_station else P_service * z_transmitted
    unit: kN*m
    text: {en: Moment of the prestress about y, ru: Момент обжатия относительно y}

  whole_with_tendons:
    solver: add-steel
    over: tendon_layers
    arguments: {section: whole_with_bars, steel: elastic_tendon, z: tendon_layer_z, area: tendon_layer_area}
    text: {en: The uncracked section with its tendons, ru: Сечение без трещин с напрягаемой арматурой}
  cracked_with_tendons:
    solver: add-steel
    over: tendon_layers
    arguments: {section: cracked_with_bars, steel: elastic_tendon, z: tendon_layer_z, area: tendon_layer_area}
    text: {en: The cracked section with its tendons, ru: Сечение с трещиной и напрягаемой арматурой}
  dsigma_p_I:
    formula: E_p * (eps_0_I - kappa_y_I * tendon_layer_z)
    unit: MPa
    text: {en: "Further stress in each layer of tendons, uncracked", ru: Приращение напряжения в слое напрягаемой арматуры без трещин}
  dsigma_p_II:
    formula: E_p * (eps_0_II - kappa_y_II * tendon_layer_z)
    unit: MPa
    text: {en: Further stress in each layer of tendons at a crack, ru: Приращение напряжения в слое напрягаемой арматуры в трещине}

  # These follow `axis` and `sense`. Tendons lie on the upright through the centroid.
  tendon_depth:
    formula: to_compressed - (sense * tendon_layer_z if axis == "y" else 0)
    unit: mm
    text: {en: From the compressed face to the layer of tendons, ru: От сжатой грани до слоя напрягаемой арматуры}
  tendon_at_face:
    formula: bonded_tendons and tendon_depth >= depth / 2
    text: {en: Whether the layer is bonded and in the tension half, ru: Имеет ли слой сцепление и лежит ли в растянутой половине}
  tendon_face_area:
    formula: tendon_layer_area / 2 if tendon_depth == depth / 2 else tendon_layer_area
    unit: mm2
    text: {en: Area of the tendon layer for this face; a layer at mid-depth serves both,
           ru: Площадь слоя напрягаемой арматуры для этой грани; слой в середине высоты работает на обе}
  A_p_face:
    {over: tendon_layers, where: tendon_at_face, formula: sum(tendon_face_area), unit: mm2,
     text: {en: Area of the bonded tendons in the tension half, ru: Площадь напрягаемой арматуры в растянутой половине}}
  tendons_at_face: {formula: bonded_tendons and A_p_face > 0,
    text: {en: Whether there are bonded tendons in the tension half, ru: Есть ли в растянутой половине напрягаемая арматура со сцеплением}}
  d_p_face:
    {over: tendon_layers, where: tendon_at_face, formula: sum(tendon_face_area * tendon_depth) / A_p_face, unit: mm,
     text: {en: Effective depth of the tendons at the face, ru: Рабочая высота напрягаемой арматуры у грани}}
  dsigma_p_face:
    {over: tendon_layers, where: tendon_at_face, formula: "max(max(dsigma_p_II), 0)", unit: MPa,
     text: {en: Greatest rise of the tendons' stress at a crack, ru: Наибольшее приращение напряжения напрягаемой арматуры в трещине}}
