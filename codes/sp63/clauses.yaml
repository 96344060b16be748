# Sections 5 to 10 of the 2018 edition. What is left unchecked, in whole or in part, is in not-covered.yaml.
title: {en: What became of each clause, ru: Как учтён каждый пункт}

clauses:
  numbered:
    [5.1.1-5.1.15, 5.2.1-5.2.16, 5.3.1-5.3.5, 5.4.1-5.4.4, 5.5.1-5.5.5, 6.1.1-6.1.28, 6.2.1-6.2.15, 7.1.1-7.1.12, 8.1.1-8.1.59,
     8.2.1-8.2.32, 9.1.1-9.1.12, 9.2.1-9.2.15, 9.3.1-9.3.16, 10.1.1, 10.2.1-10.2.3, 10.3.1-10.3.33, 10.4.1-10.4.15]
  checked:
    - {clause: [5.2.1, 5.2.8, 8.1.1, 8.1.20-8.1.30], by: [deformation-model]}
    - {clause: [5.2.2, 5.2.7, 8.1.4-8.1.6], by: [limit-forces-bending, limit-forces-compression, limit-forces-tension]}
    - {clause: [5.2.3-5.2.5, 7.1.1-7.1.3, 7.1.9, 7.1.10, 7.1.12], by: [deformation-model, plain-concrete-compression, plain-concrete-tension-zone]}
    - {clause: [5.2.6, 5.2.9, 7.1.7, 7.1.8, 7.1.11, 8.1.2, 8.1.7, 8.1.15, 8.1.17], by: [deformation-model, critical-force]}
    - {clause: [5.2.10, 5.2.11, 8.1.31, 8.1.33, 8.1.34], by: [shear-resistance]}
    - {clause: [5.2.12, 8.1.35, 10.3.26], by: [shear-free-support, shear-cut-off, curtailment]}
    - {clause: [10.3.25, 10.3.26], by: [fixed-end-anchorage]}
    - {clause: [5.2.13, 8.1.32], by: [shear-strut]}
    - {clause: [5.2.14, 8.1.36-8.1.39, 8.1.41, 10.3.16], by: [torsion-strut, torsion-resistance]}
    - {clause: [5.2.15, 7.1.5, 8.1.43-8.1.45], by: [local-compression]}
    - {clause: [5.2.16, 8.1.46-8.1.52], by: [punching, punching-beyond-links]}
    - {clause: [5.3.1-5.3.3, 8.2.2-8.2.4, 8.2.8-8.2.13, 9.3.2, 9.3.3, 9.3.6-9.3.9], by: [no-cracks]}
    - {clause: [8.2.3, 8.2.4], by: [footing-no-cracks]}
    - clause: [5.4.1-5.4.4, 8.2.5-8.2.7, 8.2.15-8.2.18, 9.3.4, 9.3.5, 9.3.11]
      by: [crack-width-long-term, crack-width-short-term]
    - {clause: [5.5.1-5.5.5, 6.1.16, 8.2.19-8.2.28, 8.2.30], by: [deflection-total, deflection-long-term]}
    - {clause: [6.1.4, 6.1.10-6.1.15, 6.1.19-6.1.21, 6.1.23, 6.2.7, 6.2.8, 6.2.10-6.2.15], by: [deformation-model]}
    - {clause: 6.1.6, by: [concrete-for-bars, concrete-for-prestress]}
    - {clause: [6.2.2, 6.2.7], by: [steel-sizes]}
    - {clause: 6.2.4, by: [steel-classes, plate-steel-classes]}
    - {clause: 6.2.9, by: [shear-resistance]}
    - {clause: 7.1.4, by: [shear-plain-concrete]}
    - {clause: [7.1.6, 10.3.7], by: [plain-concrete-bars]}
    - {clause: 8.1.3, by: [failure-on-cracking]}
    - {clause: 8.1.8-8.1.13, by: [limit-forces-bending]}
    - {clause: 8.1.11, by: [deformation-model]}
    - {clause: 8.1.14, by: [limit-forces-compression]}
    - {clause: 8.1.16, by: [limit-forces-near-axial]}
    - {clause: [8.1.18, 8.1.19], by: [limit-forces-tension]}
    - {clause: 8.1.40, by: [torsion-with-bending]}
    - {clause: 8.1.42, by: [torsion-with-shear]}
    - {clause: 8.1.55, by: [shear-biaxial]}
    - {clause: 8.1.57, by: [wall-web, wall-edge]}
    - {clause: [8.1.53, 8.1.54, 8.1.56, 8.1.57], by: [plate-bending, plate-twisting, plate-in-plane, plate-layered]}
    - {clause: [8.1.55, 8.1.58, 10.3.13], by: [plate-shear]}
    - {clause: 8.1.59, by: [plate-crack-width, plate-no-cracks]}
    - {clause: [8.1.15, 10.2.2], by: [plate-critical-force, plate-slenderness]}
    - {clause: [10.3.2, 10.3.5, 10.3.6, 10.3.8], by: [plate-cover, plate-bar-gaps, plate-least-steel, plate-bar-spacing]}
    - {clause: [10.3.12, 10.4.3], by: [plate-links]}
    - {clause: 8.2.16, by: [steel-stress]}
    - {clause: 9.1.1, by: [jacking-stress, bar-prestress]}
    - {clause: [5.1.8, 9.1.2-9.1.10], by: [force-in-service]}
    - {clause: 9.1.11, by: [concrete-at-transfer]}
    - {clause: [9.2.1, 9.2.2, 9.2.6, 9.2.13-9.2.15], by: [deformation-model]}
    - {clause: [9.1.12, 9.2.5], by: [tendons-at-support, shear-resistance, anchor-bearing]}
    - {clause: [5.1.6, 9.2.4, 9.2.10-9.2.12], by: [strength-at-transfer, cracks-at-transfer]}
    - {clause: 9.3.12-9.3.14, by: [deflection-total, deflection-long-term, camber, camber-along-spans]}
    - {clause: 10.3.3, by: [tendon-end-cover]}
    - {clause: 10.3.20, by: [tendon-end-links, anchor-bursting]}
    - {clause: 9.2.3, by: [prestressed-failure-on-cracking]}
    - {clause: 9.3.11, by: [tendon-stress]}
    - {clause: 10.2.2, by: [slenderness-limit]}
    - {clause: [10.3.1, 10.3.2, 10.3.4], by: [cover, tendon-cover, tendon-gaps]}
    - {clause: [10.3.5, 10.4.14], by: [bar-gaps]}
    - {clause: 10.3.6, by: [least-tension-steel, least-compression-steel, least-axial-steel, corbel-tie-layout]}
    - {clause: [10.3.8, 10.3.9], by: [bar-spacing, column-bar-spacing, wall-bars]}
    - {clause: 10.3.11, by: [transverse-bars, stirrup-spacing, compression-bar-ties]}
    - {clause: [10.3.12, 10.4.14], by: [stirrup-diameter, punching-link-layout]}
    - {clause: 10.3.13, by: [stirrup-spacing, corbel-stirrups]}
    - {clause: 10.3.14, by: [compression-bar-ties]}
    - {clause: 10.3.15, by: [column-tie-legs]}
    - {clause: 10.3.17, by: [punching-link-layout]}
    - {clause: 10.3.18, by: [bearing-mesh-layout]}
    - {clause: 10.3.21-10.3.25, by: [anchorage-length]}
    - {clause: 10.3.27, by: [support-embedment]}
    - {clause: [10.3.10, 10.3.27], by: [bars-at-supports]}
    - {clause: [10.3.29, 10.3.30], by: [lap-length]}
    - {clause: 10.4.2, by: [column-corner-bars, column-tie-legs]}
    - {clause: [10.4.3, 10.4.4], by: [wall-ties]}
    - {clause: [10.4.3, 10.4.6], by: [wall-bars, column-bar-spacing]}
    - {clause: [10.4.13, 10.4.14], by: [intermediate-bars]}
  not_about_members:
    - clause: [5.1.2, 5.1.14]
      text: {en: Methods of analysis and of testing, ru: Методы статического расчёта и испытаний}
    - clause: [5.1.5, 5.1.7, 8.2.1, 9.3.1, 10.1.1, 10.2.1, 10.4.1]
      text: {en: General principles that other clauses carry out, ru: "Общие положения, раскрытые в других пунктах"}
    - clause: [6.1.2, 6.1.3, 6.1.5, 6.2.1, 6.2.3]
      text: {en: How concrete and steel are specified, ru: Назначение показателей качества бетона и арматуры}
    - clause: [6.1.17, 6.1.18]
      text: {en: "Poisson's ratio and thermal expansion, which are for the analysis", ru: Коэффициенты Пуассона и температурной деформации для статического расчёта}
    - clause: [5.3.4, 6.1.22, 6.1.24-6.1.26, 8.2.14, 8.2.29, 8.2.31, 8.2.32, 9.3.10]
      text:
        en: Other ways to work out cracks and curvature, in place of those that the rules use
        ru: Другие способы расчёта трещин и кривизны взамен принятых в правилах
