format: 1
title: {en: "SP 63.13330, Concrete and reinforced concrete structures", ru: "СП 63.13330, Бетонные и железобетонные конструкции"}
extends: sp20
types: [section, beam, slab, column, wall, tie, corbel, footing, plate]
material: concrete

settings:
  auto_side_rules: [intermediate-bars]
  auto_side_spacing: 400 mm
  edition:
    choices: [2018, 2012]
    default: 2018
    text: {en: "Edition; 2018 is with Amendments 1 and 2", ru: "Редакция; 2018 - с изменениями 1 и 2"}
  method:
    choices: [deformation-model, limit-forces, layered]
    default: deformation-model
    clause: 8.1.1
    text:
      en: Method for section strength; layered is for plates, and leaves other members to the deformation model
      ru: Метод расчёта нормальных сечений; layered относится к пластинам, прочие элементы при нём считаются по деформационной модели
  diagram:
    choices: [bilinear, trilinear, curvilinear]
    default: bilinear
    clause: 6.1.19
    text: {en: Stress-strain diagram of the concrete, ru: Диаграмма состояния бетона}
