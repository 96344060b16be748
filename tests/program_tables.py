"""Each program's tables, as they come.

Every table holds one state of a section, so the expected forces are the same throughout: 100 kN of compression, 40 kN*m
that compresses the top, and 7 kN*m that compresses the right side. Each table writes it by its maker's rules of signs.
"""

# A row of a table stays on one line.
# ruff: noqa: E501

STATE = (-100, 40, 7, 20, 3, 1)

ETABS = """
TABLE:  Element Forces - Columns
Story|Column|Unique Name|Output Case|Case Type|Step Type|Station|P|V2|V3|T|M2|M3|Element|Elem Station|Location
||||||m|kN|kN|kN|kN-m|kN-m|kN-m||m|
Roof|C4|12|U1|Combination||0.5|-100|20|3|1|-7|40|12-1|0.5|
"""
PIERS = """
TABLE:  Pier Forces
Story|Pier|Output Case|Case Type|Location|P|V2|V3|T|M2|M3
|||||N|N|N|N-mm|N-mm|N-mm
Level 2|P1|U1|Combination|Top|-1e5|2e4|3e3|1e6|-7e6|4e7
"""
JOINTS = """
TABLE:  Element Joint Forces - Frame
Story|Frame|Unique Name|Joint|Output Case|F1|F2|F3|M1|M2|M3
|||||kN|kN|kN|kN-m|kN-m|kN-m
Roof|C4|12|5|U1|1|2|3|4|5|6
"""
LINKS = """
TABLE:  Element Forces - Links
Story|Link|Unique Name|Element|Output Case|Location|P|V2|V3|T|M2|M3
||||||kN|kN|kN|kN-m|kN-m|kN-m
Roof|K1|3|3|U1|I-End|1|2|3|4|5|6
"""
CLIPBOARD = (
    "Story\n\tSpandrel\n\tOutput Case\n\tCase Type\n\tLocation\n\tP\nkN\tV2\nkN\tV3\nkN\tT\nkN-m\tM2\nkN-m\tM3\nkN-m\n"
    "L2\tS1\tU1\tCombination\tLeft\t-100\t20\t3\t1\t-7\t40\n"
)
OLD_ETABS = """
Story|Beam|Load Case/Combo|Station|P|V2|V3|T|M2|M3
|||m|kN|kN|kN|kN-m|kN-m|kN-m
L2|B7|U1|0|-100|20|3|1|-7|40
"""
SAP = """
TABLE:  Element Forces - Frames
Frame|Station|OutputCase|CaseType|StepType|P|V2|V3|T|M2|M3|FrameElem|ElemStation
Text|m|Text|Text|Text|KN|KN|KN|KN-m|KN-m|KN-m|Text|m
12|1.5|U1|Combination||-100|20|3|1|-7|40|12-1|1.5
"""
PRINTED = """\
SAP2000 v20.0.0    1/2/20 9:00:00

Table:  Base Reactions

  OutputCase    CaseType    GlobalFX    GlobalFY
                                  KN          KN

          U1 Combination       1.000       2.000

Table:  Element Forces - Frames

   Frame   Station  OutputCase    CaseType  StepType         P       V2      V3        T       M2        M3   FrameElem ElemStation
                 m                                          KN       KN      KN     KN-m     KN-m      KN-m                       m

      12   1.50000    ULS wind Combination            -100.000   20.000   3.000   1.0000  -7.0000  4.000E+01       12-1     1.50000

Table:  Joint Reactions

   Joint  OutputCase    CaseType        F1        F2        F3        M1        M2        M3
                                        KN        KN        KN      KN-m      KN-m      KN-m

       1          U1 Combination     1.000     2.000     3.000    4.0000    5.0000    6.0000
"""
ROBOT = "{};FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm);HY (cm)\n{};100,00;3,00;20,00;1,00;40,00;-7,00;30,0\n"
MIDAS = """
Elem|Load|Part|Axial (kN)|Shear-y (kN)|Shear-z (kN)|Torsion (kN·m)|Moment-y (kN·m)|Moment-z (kN·m)
12|U1|I[5]|-100|3|20|1|40|7
"""
RFEM = """
Member|Node|Location|Forces [kN]|||Moments [kNcm]|||
No.|No.|x [m]|N|Vy|Vz|MT|My|Mz|Cross-Section
12|5|0|-100|3|20|100|4000|-700|1 - Rectangle 300/500
"""
RSTAB = """
Stab|Knoten|Stelle|Kräfte [kN]|||Momente [kNm]||
Nr.|Nr.|x [m]|N|Vy / Vu|Vz / Vv|MT|My / Mu|Mz / Mv
12|5|0|-100|3|20|1|40|-7
"""
FEM_DESIGN = """\
Bars, Internal forces, {}
ID\tx\tN\tTy'\tTz'\tMt\tMy'\tMz'
[-]\t[m]\t[kN]\t[kN]\t[kN]\t[kNm]\t[kNm]\t[kNm]
B.1.1\t0.000\t-100.000\t3.000\t20.000\t1.000\t40.000\t7.000

"""
SAF = {
    "Model": "LCS of cross-section|ZYX",
    "StructuralMaterial": "Name|Type|Quality\nM1|Concrete|C30/37",
    "StructuralCrossSection": "Name|Material|Shape|Parameters [mm]\nCS1|M1|Rectangle|500;300\nCS2|M1|T Section|600;900;150;250",
    "StructuralCurveMember": "Name|Type|Cross section|Length [m]\nB1|Beam|CS1|6\nB2|Beam|CS1|4.5\nB3|Beam|CS2|7",
    "StructuralLoadCombination": "Name|Category|National standard\nCO1|According national standard|EN-SLS Quasi-permanent",
    "ResultInternalForce1D": """
Result on|Member|Member Rib|Result for|Load case|Load combination|Section at [m]|Index|N [kN]|Vy [kN]|Vz [kN]|Mx [kNm]|My [kNm]|Mz [kNm]
On beam|B1||Load combination||CO1|0|1|-100|3|20|1|40|7
""",
}
# The sign of Mz in LIRA-SAPR and SCAD is not confirmed, and is kept as it stands.
LIRA_PAGE = """\
<html><body><pre>Единицы измеpения усилий: кН
Единицы измеpения моментов: кН*м
Единицы измеpения пеpемещений повеpхностей в элементах: мм</pre><table>{}</table><p>Конец</body></html>"""
LIRA_FLAT = (
    "<tr><th>ЭЛМ<th>НС<th>КРТ<th>СТ<th>КС<th>Г<th>N<th>MK<th>MY<th>QZ<th>MZ<th>QY<th>ЗАГРУЖЕНИЯ</tr>"
    "<tr><td>12<td>1<td>2<td>1<td>&nbsp;<td>B2<td>-100<td>1<td>40<td>20<td>7<td>3<td>1 2</tr>"
)
LIRA_MATRIX = (
    "<tr><td>10_<td>12 - 1</tr><tr><td><td>5</tr><tr><td><td>6</tr><tr><td><td colspan=9>{}</tr>"
    "<tr><td>N<td>-100</tr><tr><td>MK<td>1</tr><tr><td>MY<td>40</tr><tr><td>QZ<td>20</tr><tr><td>MZ<td>7</tr><tr><td>QY<td>3</tr>"
)
SCAD = """
Единицы измерения:
- Силы: кН
- Единицы длины для силовых факторов: м
Элемент|Сечение|{}|Значение
|||N|Mk|My|Qz|Mz|Qy
12|1|3|-100|1|40|20|7|3
"""
U, S = "ultimate", "load-case"

TABLES = {
    "ETABS columns among other tables": ({"1": JOINTS, "2": ETABS, "3": LINKS}, "12", "0.5", "U1", U),
    "ETABS load case": ({"1": ETABS.replace("Combination", "LinStatic")}, "12", "0.5", "U1", S),
    "ETABS piers": ({"1": PIERS}, "Level 2/P1", "Top", "U1", U),
    "ETABS clipboard": (CLIPBOARD, "L2/S1", "Left", "U1", U),
    "ETABS without unique names": ({"1": OLD_ETABS}, "L2/B7", "0", "U1", U),
    "SAP2000 workbook": ({"1": SAP}, "12", "1.5", "U1", U),
    "SAP2000 text": (PRINTED, "12", "1.50000", "ULS wind", U),
    "SAP2000 text with decimal commas": (PRINTED.replace(".", ","), "12", "1,50000", "ULS wind", U),
    "Robot": (ROBOT.format("Bar/Node/Case", " 12/ 5/ 3 (C)").encode("utf-16"), "12", "5", "3 (C)", U),
    "Robot load case": (ROBOT.format("Barre/Noeud/Cas", "12/5/3"), "12", "5", "3", S),
    "Robot in Portuguese": (ROBOT.format("Barra/Nó/Caso", "12/5/ELU/4").encode("cp1252"), "12", "5", "ELU/4", U),
    "Robot in Polish": (ROBOT.format("Pręt/Węzeł/Przypadek", "12/5/3 (K)").encode("cp1250"), "12", "5", "3 (K)", U),
    "Robot in Russian": (ROBOT.format("Стержень/Узел/Нагружение", "12/5/3 (С)"), "12", "5", "3 (С)", U),
    "Robot points": (ROBOT.format("Member/Point (m)/Case", "12/+/- MZ x=0,3/3 (C)"), "12", "+/- MZ x=0,3", "3 (C)", U),
    "MIDAS": ({"1": MIDAS}, "12", "I[5]", "U1", U),
    "RFEM": ({"CO4 - 4.1 Members - Internal Fo": RFEM}, "12", "0", "CO4", U),
    "RSTAB in German": ({"LF2 - 4.1 Stäbe - Schnittgrößen": RSTAB}, "12", "0", "LF2", S),
    "FEM-Design": (FEM_DESIGN.format("Frequent - Load comb.: F, 1"), "B.1.1", "0.000", "F, 1", "frequent"),
    "FEM-Design load case": (FEM_DESIGN.format("Ultimate - Load case: DL"), "B.1.1", "0.000", "DL", S),
    "SAF": (SAF, "B1", "0", "CO1", "quasi-permanent"),
    "LIRA HTML": (LIRA_PAGE.format(LIRA_FLAT).encode("cp1251"), "12", "1", "2 1 2", "characteristic"),
    "LIRA HTML of load cases": (LIRA_PAGE.format(LIRA_MATRIX.format("1 - ВЕС")), "12", "1", "1 ВЕС", S),
    "LIRA HTML of combinations": (LIRA_PAGE.format(LIRA_MATRIX.format("4 (C1) - Особое")), "12", "1", "4 Особое", "seismic"),
    "SCAD combinations": ({"1": SCAD.format("Комбинация")}, "12", "1", "3", U),
    "SCAD load cases": ({"1": SCAD.format("Загружение")}, "12", "1", "3", S),
}  # fmt: skip


# A beam in compression that sags at both ends. At the second node STAAD gives the forces on the other face.
END_FORCES = {
    "grid": "Beam\tL/C\tNode\tFx kN\tFy kN\tFz kN\tMx kNm\tMy kNm\tMz kNm\n"
    "12\t1 A\t5\t100\t20\t3\t1\t-7\t-40\n\t\t6\t-100\t-20\t-3\t-1\t7\t40\n"
    "\t2 B\t5\t100\t20\t3\t1\t-7\t-40\n\t\t6\t-100\t-20\t-3\t-1\t7\t40\n",
    "report": "\t\t\tAxial\tShear\t\tTorsion\tBending\t\nBeam\tNode\tL/C\tFx\tFy\tFz\tMx\tMy\tMz\n"
    "\t\t\t(kN)\t(kN)\t(kN)\t(kNm)\t(kNm)\t(kNm)\n12\t5\t1 A\t100\t20\t3\t1\t-7\t-40\n\t\t2 B\t100\t20\t3\t1\t-7\t-40\n"
    "\t6\t1 A\t-100\t-20\t-3\t-1\t7\t40\n\t\t2 B\t-100\t-20\t-3\t-1\t7\t40\n",
    "output file": """\
   MEMBER END FORCES    STRUCTURE TYPE = SPACE
   -----------------
   ALL UNITS ARE -- KN   METE  (LOCAL )

  MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z

     12    1     5    100.00     20.00     3.00      1.00     -7.00     -40.00
                 6   -100.00    -20.00    -3.00     -1.00      7.00      40.00
      STAAD SPACE                                    -- PAGE NO.    4
  MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z

           2     5    100.00     20.00     3.00      1.00     -7.00     -40.00
                 6   -100.00    -20.00    -3.00     -1.00      7.00      40.00

   ************** END OF LATEST ANALYSIS RESULT **************
""",
}
