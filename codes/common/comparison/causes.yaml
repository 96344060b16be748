title: {en: Why codes differ, ru: Причины расхождений между нормами}

# `checker compare` swaps the causes in this order. Each code names its own quantity for a role, and a role with
# a text is listed side by side. The loads are the cases that a code makes of the actions, and the formula is the rest.
causes:
  loads: {title: {en: loads, ru: нагрузки}}
  concrete:
    title: {en: concrete, ru: бетон}
    quantities:
      class: {text: {en: Concrete class, ru: Класс бетона}}
      design_strength: {unit: MPa, text: {en: Concrete, ru: Бетон на сжатие}}
      design_tensile_strength: {unit: MPa, text: {en: In tension, ru: На растяжение}}
      modulus: {unit: GPa, text: {en: Modulus of the concrete, ru: Модуль упругости бетона}}
  steel:
    title: {en: steel, ru: арматура}
    quantities:
      design_strength: {unit: MPa, text: {en: Bars, ru: Арматура}}
      tendon_strength: {unit: MPa, text: {en: Tendons, ru: Напрягаемая арматура}}
      tendon_modulus: E_p
  creep:
    title: {en: creep, ru: ползучесть}
  first-losses:
    title: {en: first losses, ru: первые потери}
    quantities:
      force: {name: P_m0_x, if: tendons}
      jacking_force: {formula: P_0, if: tendons, unit: kN, text: {en: Jacking force, ru: Усилие натяжения}}
      loss: {formula: (P_0 - P_m0) / A_p, if: tendons, unit: MPa, text: {en: First losses, ru: Первые потери}}
  later-losses:
    title: {en: later losses, ru: вторые потери}
    quantities:
      force: {name: P_final_x, if: tendons}
      loss: {formula: (P_m0 - P_mt) / A_p, if: tendons, unit: MPa, text: {en: Later losses, ru: Вторые потери}}
      final_force: {formula: P_mt, if: tendons, unit: kN, text: {en: Final prestress, ru: После всех потерь}}
  diagram:
    title: {en: diagram, ru: диаграмма}
  second-order:
    title: {en: second order, ru: учёт прогиба}
    topics: [section-strength]
  # These are not swapped. They share out what is left of a pair's difference, by the `factors` and `rest` of its measure.
  sparse-links: {title: {en: links too sparse to count, ru: хомуты слишком редки для учёта}}
  strut-angle: {title: {en: strut angle, ru: угол наклона подкосов}}
  concrete-share: {title: {en: concrete's share of shear, ru: доля бетона в срезе}}
  checked-section: {title: {en: place of the checked section, ru: положение расчётного сечения}}
  links-share: {title: {en: links' share, ru: доля поперечной арматуры}}
  struts: {title: {en: angle and strength of struts, ru: угол и прочность подкосов}}
  perimeter: {title: {en: perimeter, ru: расчётный контур}}
  moment-transfer: {title: {en: moment on the perimeter, ru: момент на контуре}}
  soil-relief: {title: {en: soil's pressure within the perimeter, ru: отпор грунта внутри контура}}
  two-shears: {title: {en: sum of the shears along x and y, ru: сложение поперечных сил по x и y}}
  each-shear: {title: {en: resistances along y and z and their sum, ru: несущая способность по y и z и её сложение}}
  added-shear: {title: {en: shear added to the torque, ru: поперечная сила вместе с кручением}}
  enclosed-area: {title: {en: area that the shear flow encloses, ru: площадь внутри потока касательных сил}}
  concrete-torque: {title: {en: torque on uncracked concrete, ru: кручение бетона без трещин}}
  spiral-angle: {title: {en: angle of the spiral crack, ru: наклон спиральной трещины}}
  torque-interaction: {title: {en: how torque and moment combine, ru: способ сочетания кручения с изгибом}}
  moment-shift: {title: {en: pull that inclined cracks add to the bars, ru: добавка усилия в арматуре от наклонных трещин}}
  plate-method: {title: {en: method for twisting and membrane forces, ru: способ учёта кручения и мембранных усилий}}
  service-section: {title: {en: cracking and creep of the section, ru: трещины и ползучесть в сечении}}
  early-stages: {title: {en: young concrete and the stages checked, ru: молодой бетон и проверяемые стадии}}
  shrinkage: {title: {en: shrinkage, ru: усадка}}
  stiffness: {title: {en: cracked stiffness, ru: жёсткость с трещинами}}
  crack-spacing: {title: {en: crack spacing, ru: шаг трещин}}
  crack-strain: {title: {en: strain between cracks, ru: деформации между трещинами}}
  bond: {title: {en: bond and its factors, ru: сцепление и его коэффициенты}}
  reduction: {title: {en: slenderness and eccentricity, ru: гибкость и эксцентриситет}}
  main-load: {title: {en: main load added to the local one, ru: основная нагрузка вместе с местной}}
  bearing-factors: {title: {en: shape and spread of pressure, ru: эпюра и распределение давления}}
  joint-strength: {title: {en: joint's strength and friction, ru: прочность шва и трение}}
  limit: {title: {en: the limit itself, ru: само предельное значение}}
  formula: {title: {en: formula, ru: формула}}
