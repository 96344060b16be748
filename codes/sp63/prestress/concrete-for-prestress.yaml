title: {en: Class and transfer strength of prestressed concrete, ru: Класс и передаточная прочность бетона}
clause: 6.1.6
topic: prestress
group: detailing
basis: text
applies: tendons
state: any
valid:
  - if: pretensioned or given(transfer_share) or B < B_min
    otherwise:
      en: post-tensioning needs 70 % of the class at transfer; give tendons.transfer_strength
      ru: при натяжении на бетон передаточная прочность должна быть не ниже 70 % класса; задайте tendons.transfer_strength
steps:
  B_for_steel:
    {formula: B_for_prestress, with: {steel: tendon_steel}, unit: MPa, text: {en: Least class for this steel, ru: Наименьший класс для этой арматуры}}
  B_min: {formula: "B_for_steel if pretensioned else max(B_for_steel, 30 MPa)", unit: MPa, text: {en: Least class, ru: Наименьший класс}}
  R_bp_min:
    {formula: "max(15 MPa, (0.5 if pretensioned else 0.7) * B)", unit: MPa,
     text: {en: Least strength at transfer, ru: Наименьшая передаточная прочность}}
check: B >= B_min and R_bp >= R_bp_min
examples:
  - origin: SP 63, 6.1.6 asks for B25 with A800, and 15 MPa at transfer
    given: {concrete: B25, tendons: &bars {method: pretensioned, steel: A800, stress: 700 MPa, transfer_strength: 70 %}}
    expect: {status: pass, B_min: 25 MPa}
  - origin: "arithmetic: 15 / 12.5"
    given: {concrete: B25, tendons: {<<: *bars, transfer_strength: 50 %}}
    expect: {status: fail, utilisation: 1.2}
  - origin: SP 63, 6.1.6 asks for B30 with post-tensioning
    given: {concrete: B25, tendons: {<<: *bars, method: post-tensioned}}
    expect: {status: fail, B_min: 30 MPa}
  - origin: SP 63, 6.1.6 asks for B35 with strand
    given: {concrete: B30, tendons: {<<: *bars, steel: K1500}}
    expect: {status: fail, B_min: 35 MPa}
  - origin: SP 63, 6.1.6 asks for B20 with A600
    given: {concrete: B25, tendons: {<<: *bars, steel: A600, stress: 500 MPa}}
    expect: {status: pass, B_min: 20 MPa}
  - origin: SP 63, 6.1.6 asks for B30 with A1000
    given: {concrete: B25, tendons: {<<: *bars, steel: A1000}}
    expect: {status: fail, B_min: 30 MPa}
  - origin: "arithmetic: post-tensioning needs 0.7 * 40"
    given: {concrete: B40, tendons: {<<: *bars, method: post-tensioned, transfer_strength: 60 %}}
    expect: {status: fail, R_bp_min: 28 MPa}
  - origin: "arithmetic: pretensioning needs 0.5 * 40"
    given: {concrete: B40, tendons: {<<: *bars, transfer_strength: 60 %}}
    expect: {status: pass, R_bp_min: 20 MPa}
  - origin: "SP 63, 6.1.6: the default strength at transfer is too low to judge post-tensioning by"
    given: {concrete: B40, tendons: {method: post-tensioned, steel: A800, stress: 700 MPa}}
    expect: {status: not-checked, reason: transfer_strength}
  - origin: "SP 63, 6.1.6: a bar a little stronger than A600 goes with A800"
    given: {concrete: B25, tendons: {<<: *bars, steel: {class: A600, R_s_n: 650 MPa}}}
    expect: {B_min: 25 MPa}
  - origin: "SP 63, 6.1.6: a bar of 835 MPa goes with A1000"
    given: {concrete: B25, tendons: {<<: *bars, steel: Y1030H}}
    expect: {B_min: 30 MPa}
