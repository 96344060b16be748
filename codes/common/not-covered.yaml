title: {en: What is not checked, ru: Что не проверяется}

not_covered:
  - prominent: true
    text:
      en: Sway and buckling of a whole frame, redistribution in it, and secondary forces from prestress in it, from temperature or from settlement
      ru: Смещение и устойчивость рамы в целом, перераспределение усилий в ней и вторичные усилия от обжатия в ней, от температуры и осадок
  - prominent: true
    text:
      en: Fire, seismic design and fatigue
      ru: Огнестойкость, сейсмостойкость и выносливость
  - if: given(concrete)
    text:
      en: Torsional buckling, and the local buckling of thin legs
      ru: Крутильная форма потери устойчивости и местное выпучивание тонких ветвей
  - if: given(concrete)
    text:
      en: Openings and service ducts in a web, sloping faces, hanging loads and warping torsion
      ru: Отверстия и инженерные каналы в стенке, наклонные грани, отрыв и стеснённое кручение
  - if: given(bent_up_bars)
    text:
      en: The anchorage and the bends of bent-up bars
      ru: Анкеровка и радиусы загиба отгибов
  - if: given(concrete)
    text:
      en: Cracks from restraint or temperature, and inclined cracks
      ru: Трещины от стеснённых деформаций и температуры, наклонные трещины
  - if: given(concrete)
    text:
      en: Second-order effects in service, shear deformation, two-way action, built-in camber and vibration
      ru: Эффекты второго порядка в стадии эксплуатации, сдвиговые деформации, работа в двух направлениях, строительный подъём и колебания
  - if: tendons
    text: {en: External tendons, ru: Внешняя напрягаемая арматура}
