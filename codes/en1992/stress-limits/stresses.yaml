title: {en: Stresses in service, ru: Напряжения в эксплуатационной стадии}

settings:
  k_1_stress:
    {national: true, default: 0.6, above: 0, clause: 7.2(2),
     text: {en: "Greatest compression over f_ck, characteristic", ru: "Наибольшее сжатие в долях f_ck, характеристическое сочетание"}}
  k_2_stress:
    {national: true, default: 0.45, above: 0, clause: 7.2(3),
     text: {en: Sustained compression over f_ck up to which creep is linear, ru: Граница линейной ползучести в долях f_ck}}
  k_3_stress: {national: true, default: 0.8, above: 0, clause: 7.2(5), text: {en: Greatest tension in bars over f_yk, ru: Наибольшее растяжение арматуры в долях f_yk}}

variables:
  sigma_ct_case: {unit: MPa, default: sigma_ct_I, text: {en: Greatest tension under the whole case, ru: Наибольшее растяжение от всего сочетания}}

lists:
  sustained_loads:
    items:
      quasi-permanent loads: &sustained {N_ser: N_ser_l, My_ser: My_ser_l, Mz_ser: Mz_ser_l, sigma_ct_case: sigma_ct_I}
  load_durations:
    items:
      short-term loading: {k_t_crack: 0.6}
      quasi-permanent loads: *sustained
  creep_laws:
    items:
      "": {}
      non-linear creep: {if: E_nonlinear < E_c_eff, E_cracked: E_nonlinear}

# Creep moves stress from the concrete to the bars, so each is taken at the time that is worse for it.
quantities:
  E_whole: {redefines: true, formula: E_cm, unit: MPa, text: {en: Modulus of uncracked concrete, ru: Модуль бетона без трещин}}
  E_cracked: {redefines: true, formula: E_c_eff, unit: MPa, text: {en: Modulus of the concrete over a crack, ru: Модуль сжатого бетона над трещиной}}
  plainly_cracking_stress:
    {internal: true, redefines: true, formula: 1.5 * f_ctm, unit: MPa, text: {en: Tension that is sure to crack a face, ru: "Растяжение, при котором заведомо образуются трещины"}}
  notable_compression:
    {internal: true, redefines: true, formula: 0.25 * f_ck, unit: MPa, text: {en: Compression that calls for a check of strength, ru: "Сжатие, требующее проверки прочности"}}
  may_meet_chlorides:
    internal: true
    formula: not given(exposure) or exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3")
    text: {en: "Whether the exposure is XD or XS, or is not given", ru: "Относится ли среда к классам XD, XS или не задана"}
  f_ct_eff: {formula: f_ctm, unit: MPa, clause: 7.1(2), text: {en: Tensile strength when cracks form, ru: Прочность на растяжение при образовании трещин}}
  # A crack stays, so each case sees the characteristic ones that stretch the same face.
  sigma_ct_sagging:
    internal: true
    over: cases
    state: characteristic
    formula: max(sigma_ct_I if main_sense > 0 else 0 MPa)
    unit: MPa
    text: {en: Greatest characteristic tension at the bottom (or left), ru: Наибольшее растяжение нижней (левой) грани в характеристических сочетаниях}
  sigma_ct_hogging:
    internal: true
    over: cases
    state: characteristic
    formula: max(sigma_ct_I if main_sense < 0 else 0 MPa)
    unit: MPa
    text: {en: Greatest characteristic tension at the top (or right), ru: Наибольшее растяжение верхней (правой) грани в характеристических сочетаниях}
  sigma_ct_ever:
    internal: true
    formula: 0 MPa if tendons or not has_characteristic else sigma_ct_sagging if main_sense > 0 else sigma_ct_hogging
    unit: MPa
    text: {en: Greatest characteristic tension at the stretched face, ru: Наибольшее растяжение растянутой грани в характеристических сочетаниях}
  cracked_before:
    formula: sigma_ct_I > 0 and bars_at_main_face and (sigma_ct_ever > f_ct_eff or tendons and main_sense * z_p > 0 and cracks_at_transfer)
    clause: 7.4.3(3)
    text: {en: Whether a characteristic case has cracked the stretched face, ru: Образуются ли у растянутой грани трещины в характеристическом сочетании}
  cracks_form: {formula: "max(sigma_ct_I, sigma_ct_case) > f_ct_eff", clause: 7.1(2), text: {en: Whether the case forms cracks, ru: Образуются ли трещины}}
  is_cracked:
    formula: cracks_form or cracked_before or state != "characteristic" and sigma_ct_I > sigma_ct_ever and sigma_ct_I > 0 and bars_at_main_face
    text:
      en: "Whether the section is taken as cracked; a heavier case may have cracked it"
      ru: "Считается ли сечение имеющим трещины; они могли возникнуть от большего сочетания"
  sigma_c_ser:
    formula: E_cm * max(eps_c_II if is_cracked else eps_c_I, 0)
    with: {E_cracked: E_cm}
    unit: MPa
    text: {en: Greatest compression in the concrete at loading, ru: Наибольшее сжатие бетона при загружении}
  E_nonlinear:
    formula: E_sustained
    with: *sustained
    unit: MPa
    clause: 3.1.4(4)
    text: {en: Effective modulus with the creep of the sustained stress, ru: Эффективный модуль с учётом нелинейной ползучести}
  # Lasting loads both sag and hog a continuous member, so quasi-permanent cases of one sign leave the other untold.
  lasting_case_sags:
    {internal: true, over: cases, state: quasi-permanent, per: member, formula: any(My > negligible_moment),
     text: {en: Whether a quasi-permanent case sags, ru: Растянута ли нижняя грань в практически постоянном сочетании}}
  lasting_case_hogs:
    {internal: true, over: cases, state: quasi-permanent, per: member, formula: any(My < -negligible_moment),
     text: {en: Whether a quasi-permanent case hogs, ru: Растянута ли верхняя грань в практически постоянном сочетании}}
  lasting_case_acts:
    {internal: true, over: cases, state: quasi-permanent, per: element, formula: any(abs(My) + abs(Mz) > negligible_moment or abs(N) > negligible),
     text: {en: Whether a quasi-permanent case has a moment or an axial force, ru: Есть ли в практически постоянном сочетании момент или продольная сила}}
  lasting_case_lacking:
    internal: true
    formula: >-
      state == "characteristic" and has_quasi_permanent and type in ("beam", "slab") and abs(My) > negligible_moment
      and (not lasting_case_acts or given(support) and support in ("end-span", "inner-span")
      and not (lasting_case_sags if My > 0 else lasting_case_hogs))
    text: {en: Whether no quasi-permanent case bends the member this way, ru: Отсутствует ли практически постоянное сочетание с моментом этого знака}
  gives_sustained:
    formula: >-
      state == "quasi-permanent" or lasting_case_lacking
      or not has_quasi_permanent and (state == "characteristic" or not has_characteristic)
    text: {en: Whether the quasi-permanent forces come from this case, ru: Берутся ли практически постоянные усилия из этого сочетания}
    assume:
      - if: lasting_case_lacking
        text:
          en: No quasi-permanent case has a moment of this sign, so the long-term part of the characteristic case is taken
          ru: Нет практически постоянного сочетания с моментом этого знака, поэтому принята длительная часть нормативного
      - if: not has_quasi_permanent
        text:
          en: There is no quasi-permanent case, so its forces are taken as the long-term part of the {state} case
          ru: Практически постоянное сочетание не задано; его усилия приняты как длительная часть сочетания {state}

  phi_sustained:
    formula: phi_creep * exp(1.5 * max(sigma_c_ser / f_ck - k_2_stress, 0))
    clause: (3.7), 7.2(3)
    text: {en: "Creep coefficient, non-linear under high stress", ru: "Коэффициент ползучести, нелинейной при высоких напряжениях"}
  E_sustained: {formula: E_cm / (1 + phi_sustained), unit: MPa, clause: (7.20), text: {en: Effective modulus, ru: Эффективный модуль упругости}}
