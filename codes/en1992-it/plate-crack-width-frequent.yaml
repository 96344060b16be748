title: {en: Crack width in a plate under the frequent loads, ru: Ширина раскрытия трещин в пластине при частом сочетании}
text:
  en: The annex's table is illegible in the copy that was read; the limits follow another program's tests. The loads are taken as lasting.
  ru: Таблица приложения в прочитанной копии неразборчива; пределы взяты из тестов другой программы. Нагрузки считаются длительными.
clause: NA 7.3.1(5)
topic: crack-width
basis: secondary
types: [plate]
applies: plate_in_service and (state == "frequent" or state == "characteristic" and not has_frequent) and plate_cracked and not plate_lacks_bars
state: [characteristic, frequent, quasi-permanent]
over: plate_faces
valid:
  - if: state == "frequent" or w_k <= w_max
    otherwise:
      en: the crack is too wide under the characteristic case, which stands for the frequent one; add a frequent case
      ru: трещина слишком широка при характеристическом сочетании, заменяющем частое; добавьте частое сочетание
steps:
  w_k: {formula: plate_w, unit: mm, clause: (7.8), text: {en: Crack width, ru: Ширина раскрытия трещин}}
  w_max: {formula: w_max_frequent, unit: mm, text: {en: Limit of the width, ru: Предельная ширина}}
check: w_k <= w_max

examples:
  - origin: "arithmetic: the strip of plate-crack-width, against 0.4 mm"
    given: &plate
      {type: plate, concrete: C30/37, steel: B450C, thickness: 200 mm, exposure: XC3, plate_phi: 2, bars:
       [{face: bottom, along: x, bars: d12@150, axis: 30 mm},
        {face: bottom, along: y, bars: d12@150, axis: 42 mm}],
       forces: [{state: frequent, mxx: 30 kN*m/m}]}
    expect: {status: pass, utilisation: 0.4814}
  - origin: "arithmetic: the same against 0.3 mm"
    given: {<<: *plate, exposure: XC4}
    expect: {status: pass, utilisation: 0.6419}
  - origin: "arithmetic: the same under 40 kN m/m, against 0.2 mm"
    given: {<<: *plate, exposure: XS3, forces: [{state: frequent, mxx: 40 kN*m/m}]}
    expect: {status: fail, utilisation: 1.426}
