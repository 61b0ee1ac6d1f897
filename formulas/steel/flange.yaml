# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: steel-flange
edition: "1"
title: {en: Welds of a four-bolt tube flange, uk: Зварні шви чотириболтового фланця труби}
field: {en: Tubular steelwork, uk: Трубчасті сталеві конструкції}
description:
  en: "A tube in tension ends in a flange with four ribs slotted into it, and a bolt midway between each two. The bolt
    force is shared between the ring weld and the rib welds, and the ring weld is checked at its peak, nearest the bolt.
    This is one author's proposal: use it beside a code check of the joint."
  uk: Розтягнута труба закінчується фланцем із чотирма врізаними ребрами та болтами посередині між ними. Зусилля болта
    розподілено між кільцевим швом і швами ребер; кільцевий шов перевірено в найближчій до болта точці. Це авторська
    пропозиція, яка доповнює перевірку вузла за нормами.
sources:
  - en: Y. I. Tsyupyn, Actual Behavior of Galvanized Steel Tube Trusses with Rigid Joints Considering Initial
      Imperfections, PhD thesis, Kyiv National University of Construction and Architecture, 2025, sections 4.1 to 4.3.
      The copy used is a poor scan without figures. It has no numerical example of this method.
    uk: Цюпин, дисертація доктора філософії про дійсну роботу ферм з оцинкованих сталевих труб із жорсткими вузлами з
      урахуванням початкових недосконалостей, КНУБА, 2025, розд. 4.1–4.3. Використана копія є нечітким сканом без
      рисунків. Числового прикладу цієї методики в ній немає.
  - en: The rules for fillet welds of DBN V.2.6-198 and SP 16.13330, as public programs have them. The codes' text was
      not at hand.
    uk: Правила для кутових швів ДБН В.2.6-198 і СП 16.13330 за відкритими програмами. Тексту норм не було.

sections:
  joint:
    title: {en: Joint, uk: Вузол}
    text:
      en: Four ribs cross inside the tube, and a bolt stands midway between each two.
      uk: Чотири ребра утворюють хрест у трубі, а болти стоять посередині між ними.
  welds:
    title: {en: Welds and factors, uk: Шви та коефіцієнти}
    text:
      en: Fillet welds join the flange to the tube, all round, and to both sides of each rib.
      uk: Кутові шви з'єднують фланець із трубою по колу та з кожним ребром з обох боків.
  split:
    title: {en: Sharing the bolt force, uk: Розподіл зусилля болта}
    text:
      en: Each bolt pulls on the ring weld and on two rib welds. The source's two formulas for the shares disagree, so
        each weld takes its worse one.
      uk: Кожен болт навантажує кільцевий шов і два шви ребер. Дві формули джерела для їхніх часток розходяться, тому
        для кожного шва взято гіршу.
  ring:
    title: {en: Force along the ring weld, uk: Зусилля вздовж кільцевого шва}
    text:
      en: A bolt loads only the arc that faces it, and most of all the nearest point.
      uk: Болт навантажує лише звернену до нього дугу, і найбільше її найближчу точку.
  strength:
    title: {en: Strength of the welds and the tube, uk: Міцність швів і труби}
    text:
      en: A weld fails through its metal or along its fusion boundary, whichever is weaker. The tube carries the whole
        force on its gross section.
      uk: Шов руйнується по металу або по межі сплавлення, залежно від того, що слабше. Труба сприймає все зусилля
        повним перерізом.
  detailing:
    title: {en: Room for the welds and bolts, uk: Розміщення швів і болтів}
    text:
      en: The rib welds and the holes must fit on the ledge, and no leg may be too large for the steel that it joins.
      uk: Шви ребер і отвори мають уміститися на виступі, а катети мають відповідати товщині приєднаних елементів.

inputs:
  N:
    section: joint
    title: {en: Design tension in the tube, uk: Розрахункове зусилля розтягу в трубі}
    help: {en: The method does not cover compression., uk: Методика не охоплює стиску.}
    unit: kN
    range: "(0, inf)"
  n_bolts:
    title: {en: Number of bolts, uk: Кількість болтів}
    help: {en: The method holds for four only., uk: Методика чинна лише для чотирьох.}
    symbol: n
    choices: [4]
    default: 4
  D: {title: {en: Outer diameter of the tube, uk: Зовнішній діаметр труби}, unit: mm, range: "(0, inf)"}
  a1:
    title: {en: From the bolt's centre to the tube, uk: Відстань від центра болта до труби}
    unit: mm
    range: "(0, inf)"
  d_fl:
    title: {en: Diameter of the flange, uk: Діаметр фланця}
    help:
      en: It sets the lever arm of the rib welds. The source does not define it; the diameter is the natural reading.
      uk: Визначає плече швів ребер. Джерело не дає означення; природно вважати його діаметром.
    unit: mm
    range: "(0, inf)"
    requires:
      expr: d_fl > D + 2*a1
      message: {en: The bolts must lie within the flange, uk: Болти мають бути в межах фланця}
  t:
    title: {en: Wall of the tube, uk: Товщина стінки труби}
    help: {en: Needed for the tube and the ring weld's leg., uk: Потрібна для перевірки труби й катета кільцевого шва.}
    unit: mm
    range: "(0, inf)"
    optional: true
    requires:
      expr: t < D/2
      message: {en: The wall must be thinner than half the diameter, uk: Стінка має бути тоншою за половину діаметра}
  t_rib:
    title: {en: Thickness of a rib, uk: Товщина ребра}
    help: {en: Needed to check the legs of the rib welds., uk: Потрібна для перевірки катетів швів ребер.}
    unit: mm
    range: "(0, inf)"
    optional: true
  R_y:
    title: {en: Design resistance of the tube's steel, uk: Розрахунковий опір сталі труби}
    help: {en: Needed to check the tube., uk: Потрібен для перевірки труби.}
    unit: MPa
    range: [200, 460]
    optional: true
  d_hole:
    title: {en: Diameter of a bolt hole, uk: Діаметр отвору під болт}
    unit: mm
    range: "(0, inf)"
    default: 13
    source: {en: Hole for an M12 bolt, uk: Отвір під болт М12}
    status: estimate
    note: {en: The default rules out only the impossible., uk: Типове значення відкидає лише неможливе.}
  e_min:
    title: {en: Least edge distance by the code, uk: Найменша відстань до краю за нормами}
    help: {en: From the bolt's centre to the flange's edge., uk: Від центра болта до краю фланця.}
    unit: mm
    range: "(0, inf)"
    optional: true
  k_f:
    section: welds
    title: {en: Leg of the ring weld, uk: Катет кільцевого шва}
    unit: mm
    range: "(0, inf)"
  k_fr: {title: {en: Leg of a rib weld, uk: Катет шва ребра}, unit: mm, range: "(0, inf)"}
  l_wr:
    title: {en: Effective length of one of the eight rib welds, uk: Розрахункова довжина одного з восьми швів ребер}
    unit: mm
    range: "(0, inf)"
  electrode:
    title: {en: Type of electrode, uk: Тип електрода}
    help: {en: Or leave it out and give R_wf., uk: Або не заповнюйте й задайте R_wf.}
    choices: electrodes.electrode
  R_un:
    title: {en: Tensile strength of the weaker steel, uk: Тимчасовий опір слабшої сталі}
    unit: MPa
    range: [350, 600]
  beta_f:
    title: {en: "Throat factor, weld metal", uk: Коефіцієнт для металу шва}
    range: [0.7, 1.1]
    default: 0.7
    <<: &manual
      source: {en: DBN V.2.6-198, uk: ДБН В.2.6-198}
      status: secondhand
      note: {en: The default is for manual welding., uk: Типове значення відповідає ручному зварюванню.}
  beta_z:
    title: {en: "Throat factor, fusion boundary", uk: Коефіцієнт для межі сплавлення}
    range: [1, 1.15]
    default: 1
    <<: *manual
  gamma_c: {title: {en: Service factor, uk: Коефіцієнт умов роботи}, range: [0.7, 1.2], default: 1}
  gamma_n:
    title: {en: Importance factor, uk: Коефіцієнт надійності за відповідальністю}
    range: [0.9, 1.25]
    default: 1

tables:
  electrodes:
    title: {en: Design resistance of weld metal, uk: Розрахункові опори металу швів}
    file: steel/weld-electrodes.csv
    keys: {electrode: exact}
    source: {en: DBN V.2.6-198, uk: ДБН В.2.6-198}
    status: secondhand

functions:
  w(alpha):
    title:
      en: Weld force at an angle from the bolt, over its peak
      uk: Зусилля у шві під кутом від болта відносно найбільшого
    # a1 over the distance from the bolt to the weld, with every length divided by r.
    expr: a1_over_r/sqrt(a1_over_r**2 + 2*(1 + a1_over_r)*(1 - cos(alpha)))
    source: {en: "Tsyupyn 2025 (4.1, 4.12, 4.13)", uk: "Цюпин 2025 (4.1, 4.12, 4.13)"}
    status: reconstructed
    note:
      en: The force falls inversely with the distance from the bolt; see erratum E4.
      uk: Зусилля обернено пропорційне відстані від болта; див. виправлення E4.

quantities:
  N_bt:
    section: split
    title: {en: Force in one bolt, uk: Зусилля в одному болті}
    expr: N/n_bolts
    unit: kN
    range: "(0, inf)"
    <<: &eq_4_6 {source: {en: Tsyupyn 2025 (4.6), uk: Цюпин 2025 (4.6)}, status: printed}
  N_rib_A:
    title: {en: "On one rib weld, reading A", uk: "На один шов ребра, прочитання A"}
    expr: N_bt*a1/d_fl
    unit: kN
    range: [0, inf]
    source: {en: "Tsyupyn 2025 (4.7, 4.8)", uk: "Цюпин 2025 (4.7, 4.8)"}
    status: printed
  N_tube_A:
    title: {en: "On the ring weld per bolt, reading A", uk: "На кільцевий шов від болта, прочитання A"}
    expr: N_bt*(1 - 2*a1/d_fl)
    unit: kN
    range: [0, inf]
    source: {en: "Tsyupyn 2025 (4.9, 4.20)", uk: "Цюпин 2025 (4.9, 4.20)"}
    status: printed
  N_rib_B:
    title: {en: "On one rib weld, reading B", uk: "На один шов ребра, прочитання B"}
    expr: N_bt*a1/(d_fl - D)
    unit: kN
    range: [0, inf]
    source: {en: Tsyupyn 2025 (4.7), uk: Цюпин 2025 (4.7)}
    status: reconstructed
    note:
      en: From the moments about the tube's axis; see erratum E1.
      uk: З рівняння моментів відносно осі труби; див. виправлення E1.
  N_tube_B:
    title: {en: "On the ring weld per bolt, reading B", uk: "На кільцевий шов від болта, прочитання B"}
    expr: N_bt - 2*N_rib_B
    unit: kN
    range: [0, inf]
    <<: *eq_4_6
  r:
    section: ring
    title: {en: Radius of the tube, uk: Радіус труби}
    expr: D/2
    unit: mm
    range: "(0, inf)"
    <<: &geometry {source: {en: Geometry, uk: Геометрія}, status: derived}
  a1_over_r:
    title: {en: Relative distance of the bolt, uk: Відносна відстань до болта}
    symbol: a_bar
    expr: a1/r
    range: [0.1, 5]
    requires:
      expr: not (given(a1_over_r) and given(a1)) or abs(a1_over_r - a1/r) < 0.005
      message: {en: The given ratio contradicts `a1` and `D`, uk: Задане відношення суперечить `a1` і `D`}
    <<: &eq_4_11 {source: {en: Tsyupyn 2025 (4.11), uk: Цюпин 2025 (4.11)}, status: printed}
  a_m:
    title: {en: Tangent from the bolt to the tube, uk: Довжина дотичної від болта до труби}
    expr: sqrt(a1*(a1 + 2*r))
    unit: mm
    source: {en: Tsyupyn 2025 (4.10), uk: Цюпин 2025 (4.10)}
    status: reconstructed
    note: {en: Restored from the geometry., uk: Відновлено з геометрії.}
  alpha_m:
    title: {en: Half-angle between the tangent points, uk: Половина кута між точками дотику}
    expr: acos(1/(1 + a1_over_r))
    unit: rad
    range: "(0, 1.5708)"
    <<: *eq_4_11
  alpha_e:
    title: {en: Half-angle of the loaded arc, uk: Половина кута навантаженої дуги}
    expr: min(alpha_m, pi/4)
    unit: rad
    range: "(0, 1.5708)"
    source: {en: "Tsyupyn 2025 (4.4, 4.14)", uk: "Цюпин 2025 (4.4, 4.14)"}
    status: corrected
    note:
      en: Capped so that the four arcs do not overlap; see erratum E2.
      uk: Обмежено, щоб чотири дуги не перекривалися; див. виправлення E2.
  l_1:
    title: {en: Loaded length of weld per bolt, uk: Навантажена довжина шва на один болт}
    expr: 2*r*alpha_e
    unit: mm
    range: "(0, inf)"
    source: {en: "Tsyupyn 2025 (4.5, 4.14)", uk: "Цюпин 2025 (4.5, 4.14)"}
    status: corrected
    note: {en: See erratum E3., uk: Див. виправлення E3.}
  l_ring:
    title: {en: Loaded length of the ring weld, uk: Навантажена довжина кільцевого шва}
    expr: n_bolts*l_1
    unit: mm
    source: {en: Tsyupyn 2025 (4.4), uk: Цюпин 2025 (4.4)}
    status: printed
  J:
    title: {en: Integral of the force's shape, uk: Інтеграл форми епюри}
    expr: integral(w(alpha), alpha, 0, alpha_e)
    unit: rad
    range: "(0, inf)"
    source: {en: "Tsyupyn 2025 (4.2, 4.3, 4.15)", uk: "Цюпин 2025 (4.2, 4.3, 4.15)"}
    status: reconstructed
    note: &equilibrium
      en: Restored from the equilibrium of the loaded arc.
      uk: Відновлено з умови рівноваги навантаженої дуги.
  q_mean:
    title: {en: Mean force per length of weld, uk: Середнє погонне зусилля у шві}
    expr: N_tube_A/l_1
    unit: N/mm
    source: {en: Tsyupyn 2025 (4.17), uk: Цюпин 2025 (4.17)}
    status: derived
  q_max:
    title: {en: Peak force per length of weld, uk: Найбільше погонне зусилля у шві}
    expr: N_tube_A/(2*r*J)
    unit: N/mm
    range: [0, inf]
    source: {en: "Tsyupyn 2025 (4.16, 4.18)", uk: "Цюпин 2025 (4.16, 4.18)"}
    status: reconstructed
    note: *equilibrium
  K:
    title: {en: Peak over mean, uk: Відношення найбільшого зусилля до середнього}
    expr: alpha_e/J
    source: {en: "Tsyupyn 2025 (4.17, 4.19)", uk: "Цюпин 2025 (4.17, 4.19)"}
    status: corrected
    note: &halved
      en: See erratum E5.
      uk: Див. виправлення E5.
  K_m:
    title: {en: The same without the cap on the arc, uk: Те саме без обмеження дуги}
    expr: alpha_m/integral(w(alpha), alpha, 0, alpha_m)
    source: {en: Tsyupyn 2025 (4.19), uk: Цюпин 2025 (4.19)}
    status: corrected
    note: *halved
  peak_to_min:
    title: {en: Peak over the force at the tangent point, uk: Відношення найбільшого зусилля до зусилля в точці дотику}
    symbol: K_t
    expr: sqrt(1 + 2/a1_over_r)
    source: {en: "Tsyupyn 2025 (4.1, 4.10)", uk: "Цюпин 2025 (4.1, 4.10)"}
    status: derived
  A_wf:
    section: strength
    title: {en: "Area of all the welds, by their legs", uk: Площа всіх швів за катетами}
    expr: 8*l_wr*k_fr + 4*l_1*k_f
    unit: mm^2
    source: {en: "Tsyupyn 2025, chapter 4", uk: "Цюпин 2025, розд. 4"}
    status: printed
  sigma_w:
    title: {en: "Nominal peak stress, by the leg", uk: Умовне найбільше напруження за катетом}
    expr: q_max/k_f
    unit: MPa
    source: {en: "Tsyupyn 2025 (4.16, 4.18)", uk: "Цюпин 2025 (4.16, 4.18)"}
    status: derived
  R_wf:
    title: {en: Design resistance of the weld metal, uk: Розрахунковий опір металу шва}
    lookup: electrodes
    unit: MPa
    range: [180, 340]
  R_wz:
    title: {en: Design resistance at the fusion boundary, uk: Розрахунковий опір на межі сплавлення}
    expr: 0.45*R_un
    unit: MPa
    range: "(0, inf)"
    <<: &dbn {source: {en: DBN V.2.6-198, uk: ДБН В.2.6-198}, status: secondhand}
  f_w:
    title: {en: Resistance per unit of leg area, uk: Опір шва на одиницю площі за катетом}
    expr: min(beta_f*R_wf, beta_z*R_wz)*gamma_c/gamma_n
    unit: MPa
    range: "(0, inf)"
    <<: *dbn
  u_tube:
    title: {en: Utilisation of the ring weld, uk: Коефіцієнт використання кільцевого шва}
    expr: q_max/(k_f*f_w)
    range: [0, inf]
    <<: *dbn
  u_rib:
    title: {en: Utilisation of a rib weld, uk: Коефіцієнт використання шва ребра}
    expr: N_rib_B/(l_wr*k_fr*f_w)
    range: [0, inf]
    <<: *dbn
  sigma_tube:
    title: {en: Stress in the tube, uk: Напруження в трубі}
    expr: N/(pi*t*(D - t))
    unit: MPa
    range: [0, inf]
    <<: &statics {source: {en: Statics, uk: Статика}, status: derived}
  u_wall:
    title: {en: Utilisation of the tube, uk: Коефіцієнт використання труби}
    expr: sigma_tube*gamma_n/(R_y*gamma_c)
    range: [0, inf]
    <<: *statics
  b_fl:
    section: detailing
    title: {en: Ledge of the flange beyond the tube, uk: Виступ фланця за трубу}
    expr: (d_fl - D)/2
    unit: mm
    <<: *geometry
  k_f_max:
    title: {en: Greatest leg of the ring weld, uk: Найбільший катет кільцевого шва}
    expr: 1.2*t
    unit: mm
    range: "(0, inf)"
    <<: *dbn
  k_fr_max:
    title: {en: Greatest leg of a rib weld, uk: Найбільший катет шва ребра}
    expr: 1.2*t_rib
    unit: mm
    range: "(0, inf)"
    <<: *dbn

checks:
  ring_weld:
    title: {en: Ring weld at its peak, uk: Кільцевий шов у найнапруженішій точці}
    expr: u_tube <= 1
    remedy: {en: Take a larger leg or a stronger electrode., uk: Збільште катет або візьміть міцніший електрод.}
    <<: *dbn
  rib_weld:
    title: {en: Rib welds, uk: Шви ребер}
    expr: u_rib <= 1
    remedy: {en: Take longer welds or a larger leg., uk: Збільште довжину або катет швів.}
    <<: *dbn
  tube:
    title: {en: Tube in tension, uk: Труба на розтяг}
    expr: u_wall <= 1
    remedy: {en: Take a thicker wall or a stronger steel., uk: Збільште товщину стінки або візьміть міцнішу сталь.}
    <<: *statics
  rib_weld_length:
    title: {en: Least length of a rib weld, uk: Найменша довжина шва ребра}
    expr: l_wr >= max(4*k_fr, 40[mm])
    <<: *dbn
  ring_leg:
    title: {en: Greatest leg of the ring weld, uk: Найбільший катет кільцевого шва}
    expr: k_f <= k_f_max
    <<: *dbn
  rib_leg:
    title: {en: Greatest leg of a rib weld, uk: Найбільший катет шва ребра}
    expr: k_fr <= k_fr_max
    <<: *dbn
  rib_weld_fits:
    title: {en: A rib weld fits on the ledge, uk: Шов ребра вміщується на виступі}
    expr: l_wr <= b_fl
    remedy: {en: Take a wider flange or shorter welds., uk: Збільште фланець або вкоротіть шви.}
    <<: *geometry
  bolt_edge:
    title: {en: From the bolt to the flange's edge, uk: Відстань від болта до краю фланця}
    expr: b_fl - a1 >= (max(e_min, d_hole/2) if given(e_min) else d_hole/2)
    remedy: {en: Take a wider flange., uk: Збільште фланець.}
    <<: *geometry
  bolt_clear:
    title: {en: The hole clears the ring weld, uk: Отвір не зачіпає кільцевого шва}
    expr: a1 - k_f >= d_hole/2
    remedy: {en: Move the bolts away from the tube., uk: Відсуньте болти від труби.}
    <<: *geometry
  bolt_clear_ribs:
    title: {en: The hole clears the rib welds, uk: Отвір не зачіпає швів ребер}
    expr: (r + a1)/sqrt(2) - t_rib/2 - k_fr >= d_hole/2
    remedy: {en: Move the bolts away from the tube., uk: Відсуньте болти від труби.}
    <<: *geometry
  bolt_distance:
    title: {en: The bolts are near the tube, uk: Болти розташовано близько до труби}
    expr: a1_over_r <= 1.5
    severity: warn
    remedy:
      en: The integral holds, but the source shows the method only for `a1`/`r` of 0.3 and 0.5.
      uk: Інтеграл чинний, але джерело показує методику лише для `a1`/`r` 0,3 і 0,5.
    source: {en: Tsyupyn 2025 (4.11), uk: Цюпин 2025 (4.11)}
    status: estimate

not_checked:
  - {en: "The bolts, their preload and prying", uk: "Болти, їхній натяг і важільний ефект"}
  - {en: Bending and lamellar tearing of the flange, uk: Згин і розшарування фланця}
  - {en: The ribs and their welds to the tube, uk: Ребра та їхні шви до труби}
  - {en: The tube's net section at the slots, uk: "Переріз труби, ослаблений прорізами"}
  - {en: Room for washers and a spanner, uk: Місце для шайб і ключа}
  - {en: Least legs of the welds, uk: Найменші катети швів}
  - {en: "Moment, shear and compression", uk: "Момент, поперечна сила та стиск"}
  - {en: Fatigue, uk: Втома}
  - when: not given(e_min)
    title: {en: "Edge distance by a code: `e_min` is not given", uk: "Відстань до краю за нормами: `e_min` не задано"}
  - when: not given(d_hole)
    title:
      en: "Holes wider than the default 13 mm: `d_hole` is not given"
      uk: "Отвори, більші за типові 13 мм: `d_hole` не задано"

results: [N_tube_A, N_rib_B, q_max, K, u_tube, u_rib, u_wall]

figures:
  sketch:
    title: {en: The flange in plan and from the side, uk: Фланець у плані та збоку}
    sketch: flange.svg
    section: joint
  ring_force:
    section: ring
    title:
      en: Force along the ring weld in one bolt's sector
      uk: Зусилля вздовж кільцевого шва в секторі одного болта
    x:
      title: {en: Angle from the bolt, uk: Кут від болта}
      unit: deg
      range: [-45, 45]
    y:
      title: {en: Force per length, uk: Погонне зусилля}
      unit: N/mm
      range: [0, "1.15*max(q_max, k_f*f_w)"]
    series:
      - over: &arc {s: [-alpha_e, alpha_e]}
        title: {en: "Reading A, checked", uk: "Прочитання A, перевірене"}
        x: s
        y: q_max*w(s)
      - over: *arc
        title: {en: Reading B, uk: Прочитання B}
        style: dashed
        x: s
        y: N_tube_B*w(s)/(2*r*J)
      - over: *arc
        title: {en: "Reading A, spread evenly", uk: "Прочитання A, рівномірно"}
        style: dashed
        x: s
        y: q_mean
      - style: rule
        title: {en: Resistance of the weld, uk: Несуча здатність шва}
        y: k_f*f_w
  utilisation:
    title: {en: Utilisation of each check, uk: Використання за кожною перевіркою}
    kind: utilisation

notes:
  scope:
    about: [u_tube, u_rib]
    text:
      en: The source gives no strength check of its own. The code's rule is applied to the peak, on the safe side.
      uk: Власної перевірки міцності джерело не дає. Правило норм застосовано до найбільшого зусилля, що йде в запас.
  legs:
    when: not (given(t) and given(t_rib))
    about: [u_tube, u_rib]
    text:
      en: A leg may not exceed 1.2 times the thickness that it joins, so a pass needs both `t` and `t_rib`.
      uk: Катет не може перевищувати 1,2 товщини приєднаного елемента, тому для висновку потрібні `t` і `t_rib`.

errata:
  E1:
    about: [N_rib_A, N_rib_B, N_tube_A]
    source: {en: Tsyupyn 2025 (4.7), uk: Цюпин 2025 (4.7)}
    text:
      en: "The second line (reading A) does not follow from the first (reading B): a term is dropped. Both are computed,
        and each weld is checked with the one that loads it more."
      uk: "Другий рядок (прочитання A) не випливає з першого (прочитання B): втрачено один доданок. Обчислено обидва, і
        кожен шов перевірено за тим, що навантажує його більше."
  E2:
    about: [alpha_e]
    source: {en: "Tsyupyn 2025 (4.4, 4.14)", uk: "Цюпин 2025 (4.4, 4.14)"}
    text:
      en: The source sets no bound on the arc, so with `a1`/`r` above 0.414 the four arcs add up to more than the
        circle. Each is held to a quarter here, which raises `q_max` a little.
      uk: Джерело не обмежує дуги, тож за `a1`/`r` понад 0,414 чотири дуги разом довші за коло. Тут кожну обмежено
        чвертю кола, що трохи збільшує `q_max`.
  E3:
    about: [l_1]
    source: {en: Tsyupyn 2025 (4.14), uk: Цюпин 2025 (4.14)}
    text:
      en: The arccosine lacks the factor 2 that (4.5) has.
      uk: Перед арккосинусом бракує множника 2, який є в (4.5).
  E4:
    about: [J]
    source: {en: Tsyupyn 2025 (4.1), uk: Цюпин 2025 (4.1)}
    text:
      en: The text calls the force directly proportional to the distance. Every integral has it inversely so.
      uk: У тексті зусилля названо прямо пропорційним відстані. В усіх інтегралах воно обернено пропорційне.
  E5:
    about: [K, K_m]
    source: {en: Tsyupyn 2025 (4.19), uk: Цюпин 2025 (4.19)}
    text:
      en: The copy seems to have twice the half-angle over `J`. As `J` covers half the arc, the 2 is dropped.
      uk: У копії, схоже, на `J` ділять подвоєну половину кута. Оскільки `J` охоплює половину дуги, двійку вилучено.
  E6:
    about: [N_tube_A]
    source: {en: Tsyupyn 2025 (4.9), uk: Цюпин 2025 (4.9)}
    text:
      en: The first line names the rib's force where the tube's is meant.
      uk: У першому рядку замість зусилля на трубу названо зусилля на ребро.
  E7:
    about: [k_f_max]
    source: {en: "Tsyupyn 2025, Table 2.2, 5.1", uk: "Цюпин 2025, табл. 2.2, 5.1"}
    text:
      en: The source's chord is 140×4 in one table and 140×6 in the other, so no wall is assumed.
      uk: Пояс у джерелі має переріз 140×4 в одній таблиці й 140×6 в іншій, тому товщину стінки задає користувач.

examples:
  # The source has no numbers: these come from an independent script.
  - file: flange-examples.csv
  - file: flange-verdict-examples.csv
  - file: flange-examples.yaml
