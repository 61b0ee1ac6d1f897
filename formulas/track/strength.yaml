# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: track-strength
edition: "1"
title: {en: Strength of railway track, uk: Розрахунок залізничної колії на міцність}
field: {en: Railway track, uk: Залізнична колія}
description:
  en: >-
    The probable greatest wheel load of a moving vehicle, and the stresses it causes in the rail, the sleeper, the
    ballast and the subgrade, against their permissible values. The rail is taken as a beam on an elastic foundation.
  uk: >-
    Максимальне ймовірне навантаження від колеса рухомого складу та напруження від нього в рейці, шпалі, баласті й на
    основній площадці земляного полотна порівняно з допустимими. Рейку розглянуто як балку на пружній основі.
sources:
  - en: >-
      Track guideline: a Ukrainian university guideline for the course Railway Track (special course), speciality 273,
      after the national rules TsP-0117. The copy used is a poor scan with no title page and no appendices.
    uk: >-
      Методичні вказівки з дисципліни «Залізнична колія (спецкурс)», спеціальність 273, за правилами ЦП-0117.
      Використана копія є нечітким сканом без титульної сторінки й додатків.
  - en: >-
      Vehicle and construction data: the sister method TsPT-52/14 as transcribed in github.com/Nikitkaar/kursach-vsp;
      github.com/dasergeev/Simargl confirms 16 construction rows. They are not the Ukrainian appendix.
    uk: >-
      Дані про рухомий склад і конструкції колії: споріднена методика ЦПТ-52/14 у переписі
      github.com/Nikitkaar/kursach-vsp; github.com/dasergeev/Simargl підтверджує 16 рядків. Це не український додаток.

sections:
  vehicle:
    title: {en: Vehicle, uk: Рухомий склад}
    text:
      en: A wheel acts on the rail with its static load and with the masses above and below its springs.
      uk: Колесо діє на рейку статичним навантаженням і масами, розташованими над ресорами та під ними.
  track:
    title: {en: Track, uk: Колія}
    text:
      en: The sleepers, the ballast and the subgrade together form an elastic foundation under the rail.
      uk: Шпали, баласт і земляне полотно разом утворюють пружну основу під рейкою.
  service:
    title: {en: Service conditions, uk: Умови експлуатації}
    text:
      en: The season sets the stiffness of the track. The tonnage and the traffic set the guideline's permissible stresses.
      uk: Пора року визначає жорсткість колії, а тоннаж і вантажонапруженість — допустимі напруження за вказівками.
  load:
    title: {en: Dynamic wheel load, uk: Динамічне навантаження від колеса}
    text:
      en: Bouncing on the springs and irregularities of the track and wheel scatter the load. The design load is its mean plus 2.5
        standard deviations.
      uk: Коливання на ресорах, нерівності колії та колеса розсіюють навантаження. За розрахункове беруть середнє плюс 2,5
        середнього квадратичного відхилення.
  wheels:
    title: {en: Neighbouring wheels, uk: Вплив суміжних коліс}
    text:
      en: One wheel carries the design load and the others their mean. Each wheel of the bogie is tried in that role.
      uk: Одне колесо несе розрахункове навантаження, решта — середнє. У цій ролі випробовують кожне колесо візка.
  stresses:
    title: {en: "Stresses in the rail, sleeper and ballast", uk: "Напруження в рейці, шпалі та баласті"}
    text:
      en: The rail bends and passes a part of the load to the sleeper below. Sideways forces and torsion enter through `f`.
      uk: Рейка згинається й передає частину навантаження на шпалу під колесом. Бічні сили та кручення враховує `f`.
  subgrade:
    title: {en: Stress on the subgrade, uk: Напруження на основній площадці земляного полотна}
    text:
      en: The ballast spreads the pressure, so the sleeper under the wheel and its two neighbours all load the subgrade.
      uk: Баласт розподіляє тиск, тож земляне полотно навантажують шпала під колесом і дві сусідні.
  limits:
    title: {en: Permissible stresses, uk: Допустимі напруження}
    text:
      en: They depend on the kind of vehicle, the rail's treatment and service, and the traffic.
      uk: Вони залежать від виду рухомого складу, обробки й напрацювання рейок та вантажонапруженості.

repeat:
  side:
    "1": {sleeper: {en: sleeper before, uk: попередньої шпали}, offset: x_Q - l_s, load: "4.17", stress: "4.15"}
    "2": {sleeper: {en: sleeper after, uk: наступної шпали}, offset: x_Q + l_s, load: "4.18", stress: "4.16"}

inputs:
  vehicle:
    section: vehicle
    title: {en: Vehicle, uk: Рухомий склад}
    help:
      en: For a vehicle that is not listed, leave this out and give kind, P_st, q, c_spring, z_0, z_2, d, axles and f.
      uk: Для рухомого складу поза переліком не заповнюйте це поле, а задайте kind, P_st, q, c_spring, z_0, z_2, d, axles і f.
    choices: vehicles.vehicle
  V: {unit: km/h, range: [0, 200],
    title: {en: Speed, uk: Швидкість руху}}
  spring_method:
    title: {en: Method for the sprung mass, uk: Спосіб урахування коливань надресорної будови}
    choices:
      deflection: {title: {en: by spring deflection, uk: за прогином ресор}}
      coefficient: {title: {en: by dynamic coefficient, uk: за коефіцієнтом динаміки}}
    default: deflection
  rail: {section: track, choices: sections.rail,
    title: {en: Rail type, uk: Тип рейки}}
  wear: {symbol: Δh, unit: mm, range: [0, 9], default: 6,
    title: {en: Reduced head wear, uk: Приведений знос головки}}
  sleeper:
    title: {en: Sleepers, uk: Шпали}
    choices: sleepers.sleeper
  density: {symbol: N_s, unit: 1/km, choices: [1600, 1680, 1840, 2000],
    title: {en: Sleepers per kilometre, uk: Епюра шпал}}
  ballast:
    title: {en: Ballast, uk: Баласт}
    choices: ballasts.ballast
  R:
    title: {en: Curve radius, uk: Радіус кривої}
    help:
      en: The table of f starts at 300 m. For a sharper curve, give f.
      uk: Таблиця коефіцієнта f починається з 300 м. Для крутішої кривої задайте f.
    unit: m
    range: [50, inf]
    named:
      straight: {value: inf, title: {en: straight, uk: пряма}, aliases: [inf, ∞]}
  h: {unit: m, range: "(0.15, 1.5]",
    title: {en: Ballast depth under the sleeper, uk: Товщина баласту під шпалою}}
  track:
    title: {en: Kind of track, uk: Конструкція колії}
    choices:
      welded: {title: {en: welded, uk: безстикова}}
      jointed: {title: {en: jointed, uk: ланкова}}
  heat_treated:
    title: {en: Rail is heat treated, uk: Рейки термічно зміцнені}
    type: boolean
  season:
    section: service
    title: {en: Season, uk: Пора року}
    choices:
      summer: {title: {en: summer, uk: літо}}
      winter: {title: {en: winter, uk: зима}}
    default: summer
  tonnage_spent:
    title: {en: Rail has carried its normative tonnage, uk: Рейки пропустили нормативний тоннаж}
    type: boolean
  traffic:
    symbol: G_year
    title: {en: Gross traffic, uk: Вантажонапруженість брутто}
    help: {en: Gross tonne-kilometres per kilometre and year., uk: Тонно-кілометри брутто на кілометр за рік.}
    unit: Mt/year
    range: [0, inf]

tables:
  vehicles:
    title: {en: Vehicles, uk: Характеристики рухомого складу}
    file: track/vehicles.csv
    keys: {vehicle: exact}
    status: secondhand
    source: &transcription
      en: TsPT-52/14 through github.com/Nikitkaar/kursach-vsp, with 1 kgf as 10 N
      uk: ЦПТ-52/14 за github.com/Nikitkaar/kursach-vsp, 1 кгс прийнято за 10 Н
  bogies:
    title: {en: Wheel positions in a bogie, uk: Положення коліс у візку}
    file: track/vehicle-axles.csv
    keys: {vehicle: exact}
    many: true
    status: secondhand
    source: *transcription
  edge_factors:
    title: {en: Edge-stress factors, uk: Коефіцієнти переходу до кромкових напружень}
    file: track/edge-factor.csv
    keys:
      vehicle: exact
      R: {match: linear, along: 1/R}
    partial: {en: The source has no factors for radii under 300 m., uk: У джерелі немає коефіцієнтів для радіусів менш ніж 300 м.}
    status: secondhand
    source: *transcription
  sections:
    title: {en: Rail sections, uk: Характеристики перерізів рейок}
    file: track/rail-sections.csv
    keys: {rail: exact, wear: linear}
  constructions:
    title: {en: Track constructions, uk: Характеристики конструкцій колії}
    file: track/constructions.csv
    keys: {rail: exact, sleeper: exact, density: exact, ballast: exact}
    source: *transcription
    partial:
      en: Data were found for some constructions only. Omega is half the sleeper's length times b times its bending factor.
      uk: Дані знайдено лише для частини конструкцій. Omega дорівнює добутку половини довжини шпали, b і коефіцієнта її вигину.
  sleepers:
    title: {en: Factors of the sleeper, uk: Коефіцієнти для шпал}
    file: track/sleepers.csv
    keys: {sleeper: exact}
    <<: &printed {source: &guideline {en: Track guideline, uk: Методичні вказівки}, status: printed}
  rail_factors:
    title: {en: Factor of the rail type, uk: Коефіцієнт типу рейки}
    file: track/rail-factor.csv
    keys: {rail: exact}
    <<: *printed
  ballasts:
    title: {en: Factor of the ballast, uk: Коефіцієнт роду баласту}
    file: track/ballast.csv
    keys: {ballast: exact}
    <<: *printed
  spacings:
    title: {en: Sleeper spacing, uk: Відстань між осями шпал}
    file: track/sleeper-spacing.csv
    keys: {density: exact}
    <<: *printed
  rail_limits:
    title: {en: Permissible stresses in the rail, uk: Допустимі напруження в рейці}
    file: track/limits-rail.csv
    keys: {tonnage_spent: exact, kind: exact, track: exact, heat_treated: exact}
    status: printed
    source: {en: "Track guideline, Tables 6.1, 6.2", uk: "Методичні вказівки, табл. 6.1, 6.2"}
  timber_limits:
    title: {en: Permissible stress on timber sleepers, uk: Допустимі напруження в дерев'яних шпалах}
    file: track/limits-timber.csv
    keys: {kind: exact, traffic: band}
    status: printed
    source: {en: "Track guideline, Table 6.3", uk: "Методичні вказівки, табл. 6.3"}
  ballast_classes:
    title: {en: Classes of ballast, uk: Групи баласту}
    file: track/ballast-classes.csv
    keys: {ballast: exact}
    status: printed
    source: &table_6_4 {en: "Track guideline, Table 6.4", uk: "Методичні вказівки, табл. 6.4"}
  ballast_limits:
    title: {en: Permissible stress in the ballast, uk: Допустимі напруження в баласті}
    file: track/limits-ballast.csv
    keys: {kind: exact, limit_class: exact, traffic: band}
    status: printed
    source: *table_6_4
  subgrade_limits:
    title: {en: Permissible stress on the subgrade, uk: Допустимі напруження на основній площадці}
    file: track/limits-subgrade.csv
    keys: {kind: exact, traffic: band}
    status: printed
    source: {en: "Track guideline, Table 6.5", uk: "Методичні вказівки, табл. 6.5"}

functions:
  mu(t):
    title: {en: Influence line of the bending moment, uk: Лінія впливу згинального моменту}
    expr: exp(-t)*(cos(t) - sin(t)) if t <= 5.5 else 0
    <<: &formula_3_2 {source: {en: Track guideline (3.2), uk: Методичні вказівки (3.2)}, status: printed}
  eta(t):
    title: {en: Influence line of the deflection, uk: Лінія впливу прогину}
    expr: exp(-t)*(cos(t) + sin(t)) if t <= 5.5 else 0
    <<: *formula_3_2

quantities:
  kind:
    section: vehicle
    title: {en: Kind of vehicle, uk: Вид рухомого складу}
    lookup: vehicles
    choices:
      locomotive: {title: {en: locomotive, uk: локомотив}}
      wagon: {title: {en: wagon, uk: вагон}}
  P_st:
    title: {en: Static wheel load, uk: Статичне навантаження від колеса}
    help:
      en: The vehicle's weight over its number of wheels (2.1).
      uk: Вага екіпажа, поділена на кількість коліс (2.1).
    lookup: vehicles
    unit: kN
    range: "(0, inf)"
  q:
    title: {en: Unsprung weight per wheel, uk: Необресорена вага на колесо}
    lookup: vehicles
    unit: kN
    range: "(0, inf)"
    requires:
      expr: q < P_st
      message:
        en: The unsprung weight must be less than the wheel load
        uk: Необресорена вага має бути меншою за навантаження від колеса
  c_spring: {lookup: vehicles, unit: kN/m, range: "(0, inf)",
    title: {en: Spring stiffness per wheel, uk: Жорсткість ресорного підвішування на колесо}}
  f_st:
    title: {en: Static spring deflection, uk: Статичний прогин ресорного підвішування}
    help: {en: The sum over all stages of the suspension., uk: Сума для всіх ступенів підвішування.}
    lookup: vehicles
    unit: mm
    range: "(0, inf)"
  d: {lookup: vehicles, unit: m, range: "(0, inf)",
    title: {en: Wheel diameter, uk: Діаметр колеса}}
  z_0: {lookup: vehicles, unit: mm, range: [0, inf],
    title: {en: "Dynamic spring deflection, constant term", uk: "Динамічний прогин ресор, стала складова"}}
  z_2: {lookup: vehicles, unit: mm/kph^2, range: [0, inf],
    title: {en: "Dynamic spring deflection, speed term", uk: "Динамічний прогин ресор, швидкісна складова"}}
  axles:
    symbol: x_w
    title: {en: Wheel positions in one bogie, uk: Положення коліс одного візка}
    lookup: bogies
    unit: m
    column: x
    requires:
      expr: all(sum(1 for x in axles if x == w) == 1 for w in axles)
      message: {en: Two wheels cannot stand in one place, uk: Два колеса не можуть стояти в одному місці}
  f: {lookup: edge_factors, range: [1, 3],
    title: {en: Edge-stress factor, uk: Коефіцієнт переходу до кромкових напружень}}
  E:
    section: track
    title: {en: Modulus of rail steel, uk: Модуль пружності рейкової сталі}
    expr: 2.1e5[MPa]
    unit: MPa
    range: [1.9e5, 2.3e5]
    <<: *printed
  F: {lookup: sections, unit: cm^2, range: "(0, inf)", on_request: true,
    title: {en: Area of the rail section, uk: Площа перерізу рейки}}
  I_x: {lookup: sections, unit: cm^4, range: "(0, inf)",
    title: {en: Second moment about the horizontal axis, uk: Момент інерції відносно горизонтальної осі}}
  I_y: {lookup: sections, unit: cm^4, range: "(0, inf)", on_request: true,
    title: {en: Second moment about the vertical axis, uk: Момент інерції відносно вертикальної осі}}
  W_foot: {lookup: sections, unit: cm^3, range: "(0, inf)",
    title: {en: Section modulus at the foot, uk: Момент опору відносно підошви}}
  z_foot: {lookup: sections, unit: mm, range: "(0, inf)",
    title: {en: From the neutral axis to the foot, uk: Відстань від нейтральної осі до підошви}}
  z_head: {lookup: sections, unit: mm, range: "(0, inf)",
    title: {en: From the neutral axis to the top of the head, uk: Відстань від нейтральної осі до верху головки}}
  b_head: {lookup: sections, unit: mm, range: "(0, inf)",
    title: {en: Width of the head, uk: Ширина головки}}
  b_foot: {lookup: sections, unit: mm, range: "(0, inf)",
    title: {en: Width of the foot, uk: Ширина підошви}}
  U_summer: {lookup: constructions, unit: MPa, range: "(0, inf)",
    title: {en: Track modulus in summer, uk: Модуль пружності підрейкової основи влітку}}
  U_winter:
    title: {en: Track modulus in winter, uk: Модуль пружності підрейкової основи взимку}
    expr: 1.5*U_summer
    unit: MPa
    range: "(0, inf)"
    source: {en: Course assignments, uk: Завдання на курсове проєктування}
    status: estimate
    note:
      en: 1.5 is the customary ratio; the guideline's own values are lost with its appendices.
      uk: 1,5 є звичним співвідношенням; значення самих вказівок втрачено разом із додатками.
  U:
    title: {en: Track modulus, uk: Модуль пружності підрейкової основи}
    expr: U_summer if season == 'summer' else U_winter
    unit: MPa
    range: "(0, inf)"
    <<: *printed
  omega: {lookup: constructions, unit: cm^2, range: "(0, inf)",
    title: {en: Area of the rail pad, uk: Площа підрейкової підкладки}}
  Omega:
    title: {en: Effective area of half a sleeper, uk: Ефективна площа напівшпали}
    help:
      en: Half the sleeper's length times b times its bending factor.
      uk: Добуток половини довжини шпали, b і коефіцієнта її вигину.
    lookup: constructions
    unit: cm^2
    range: "(0, inf)"
  b: {lookup: constructions, unit: cm, range: "(0, inf)",
    title: {en: Width of the sleeper's base, uk: Ширина нижньої постелі шпали}}
  l_s: {lookup: spacings, unit: m, range: "(0, inf)",
    title: {en: Sleeper spacing, uk: Відстань між осями шпал}}
  alpha_0: {lookup: sleepers, range: [0.2, 1.2],
    title: {en: "Factor of the track's mass, wheel defects", uk: Коефіцієнт маси колії для нерівностей на колесі}}
  alpha_1: {lookup: sleepers, range: [0.5, 1.5],
    title: {en: "Factor of the track's mass, track irregularity", uk: Коефіцієнт маси колії для нерівності колії}}
  epsilon: {lookup: sleepers, range: [0.2, 1.2],
    title: {en: Factor of the sleeper type, uk: Коефіцієнт типу шпал}}
  r_1: {lookup: sleepers, range: [0.5, 1.2],
    title: {en: Factor of uneven pressure along the sleeper, uk: Коефіцієнт нерівномірності тиску вздовж шпали}}
  beta: {lookup: rail_factors, range: [0.5, 1.5],
    title: {en: Factor of the rail type, uk: Коефіцієнт типу рейки}}
  gamma: {lookup: ballasts, range: [0.8, 2],
    title: {en: Factor of the ballast, uk: Коефіцієнт роду баласту}}
  k:
    section: load
    title: {en: Relative stiffness of foundation and rail, uk: Коефіцієнт відносної жорсткості основи та рейки}
    expr: (U/(4*E*I_x))**(1/4)
    unit: 1/m
    range: "(0, inf)"
    source: {en: Track guideline (2.13), uk: Методичні вказівки (2.13)}
    status: printed
  z_max:
    title: {en: Dynamic spring deflection, uk: Динамічний прогин ресор}
    expr: z_0 + z_2*V**2
    unit: mm
    range: [0, inf]
    source: {en: "Track guideline, Table A.1", uk: "Методичні вказівки, табл. A.1"}
    status: secondhand
    note:
      en: The appendix is lost; the form is that of TsPT-52/14.
      uk: Додаток втрачено; вигляд формули взято з ЦПТ-52/14.
  k_d:
    title: {en: Coefficient of vertical dynamics, uk: Коефіцієнт вертикальної динаміки}
    help:
      en: >-
        A measured value replaces the formula. It acts only when spring_method is coefficient.
      uk: >-
        Виміряне значення замінює формулу. Воно діє, лише коли spring_method має значення coefficient.
    expr: 0.1 + 0.2*V/f_st
    range: [0, 2]
    empirical: {V: km/h, f_st: mm}
    source: {en: Track guideline (2.10), uk: Методичні вказівки (2.10)}
    status: printed
    note: {en: That `f_st` is in mm comes from TsPT-52/14., uk: "Те, що `f_st` у мм, взято з ЦПТ-52/14."}
  P_p_max:
    title: {en: Greatest load from the sprung mass, uk: Найбільше навантаження від коливань надресорної будови}
    unit: kN
    range: [0, inf]
    cases:
      - when: spring_method == 'deflection'
        expr: c_spring*z_max
        source: {en: Track guideline (2.8), uk: Методичні вказівки (2.8)}
      - expr: k_d*(P_st - q)
        source: {en: Track guideline (2.9), uk: Методичні вказівки (2.9)}
    status: printed
  P_mean:
    title: {en: Mean wheel load, uk: Середнє навантаження від колеса}
    expr: P_st + 0.75*P_p_max
    unit: kN
    range: "(0, inf)"
    source: {en: "Track guideline (2.3, 2.7)", uk: "Методичні вказівки (2.3, 2.7)"}
    status: printed
  S_p:
    title: {en: Deviation from the sprung mass, uk: Відхилення від коливань надресорної будови}
    expr: 0.08*P_p_max
    unit: kN
    range: [0, inf]
    source: {en: Track guideline (2.11), uk: Методичні вказівки (2.11)}
    status: printed
  S_np:
    title: {en: Deviation from a track irregularity, uk: Відхилення від нерівності колії}
    expr: 1.788e-4*alpha_1*beta*gamma*epsilon*l_s*P_mean*V*sqrt(U*q/k)
    unit: kN
    range: [0, inf]
    empirical: {l_s: m, P_mean: kN, V: km/h, U: MPa, q: kN, k: 1/m}
    source: {en: Track guideline (2.12), uk: Методичні вказівки (2.12)}
    status: reconstructed
    note:
      en: The power of ten is blurred in the copy; see erratum E1.
      uk: Степінь десяти в копії нерозбірливий; див. виправлення E1.
  xi:
    title:
      en: Added rail deflection over the defect's depth
      uk: Відношення додаткового прогину рейки до глибини нерівності
    expr: 1.47
    range: [0.5, 2.5]
    <<: *printed
  e_0:
    title: {en: Depth of an isolated wheel defect, uk: Глибина ізольованої нерівності на колесі}
    expr: 0.47[mm]
    unit: mm
    range: [0, 5]
    <<: *printed
  S_ink:
    title: {en: Deviation from an isolated wheel defect, uk: Відхилення від ізольованої нерівності на колесі}
    expr: 0.5*alpha_0*xi*e_0*U/k
    unit: kN
    range: [0, inf]
    source: {en: Track guideline (2.14), uk: Методичні вказівки (2.14)}
    status: reconstructed
    note:
      en: The fraction is blurred in the copy; see erratum E2.
      uk: Дріб у копії нерозбірливий; див. виправлення E2.
  S_bnk:
    title: {en: Deviation from a continuous wheel defect, uk: Відхилення від безперервної нерівності на колесі}
    expr: 0.052e-4*alpha_0*U*V**2*sqrt(q)/(d**2*sqrt(0.1*k*U - 3.26e-2*k**2*q))
    unit: kN
    range: [0, inf]
    empirical: {U: MPa, V: km/h, q: kN, d: m, k: 1/m}
    source: {en: Track guideline (2.15), uk: Методичні вказівки (2.15)}
    status: reconstructed
    note:
      en: The power of ten is blurred in the copy; see erratum E1.
      uk: Степінь десяти в копії нерозбірливий; див. виправлення E1.
  q_1:
    title: {en: Share of wheels with an isolated defect, uk: Частка коліс з ізольованою нерівністю}
    expr: 0.05
    range: [0, 1]
    <<: *printed
  S:
    title: {en: Standard deviation of the wheel load, uk: Середнє квадратичне відхилення навантаження}
    expr: sqrt(S_p**2 + S_np**2 + q_1*S_ink**2 + (1 - q_1)*S_bnk**2)
    unit: kN
    range: [0, inf]
    source: {en: Track guideline (2.5), uk: Методичні вказівки (2.5)}
    status: printed
  P_dyn:
    title:
      en: Dynamic wheel load, not exceeded with probability 0.994
      uk: Динамічне навантаження від колеса з імовірністю неперевищення 0,994
    expr: P_mean + 2.5*S
    unit: kN
    range: "(0, inf)"
    source: {en: "Track guideline (2.4, 2.6)", uk: "Методичні вказівки (2.4, 2.6)"}
    status: printed
  P_eq_M:
    section: wheels
    title: {en: Equivalent load for bending, uk: Еквівалентне навантаження для згинального моменту}
    expr: P_dyn + P_mean*max(sum(mu(k*abs(x - w)) for x in axles if x != w) for w in axles)
    unit: kN
    <<: &formula_3_1 {source: {en: Track guideline (3.1), uk: Методичні вказівки (3.1)}, status: printed}
  x_M:
    title: {en: Position of the design wheel for bending, uk: Положення розрахункового колеса для згину}
    expr: axles[argmax(sum(mu(k*abs(x - w)) for x in axles if x != w) for w in axles)]
    unit: m
    on_request: true
    <<: *formula_3_1
  x_Q:
    title: {en: Position of the design wheel for the supports, uk: Положення розрахункового колеса для опор}
    expr: axles[argmax(sum(eta(k*abs(x - w)) for x in axles if x != w) for w in axles)]
    unit: m
    requires:
      expr: any(x == x_Q for x in axles)
      message: {en: The design wheel must be one of the bogie's, uk: Розрахункове колесо має бути одним із коліс візка}
    <<: *formula_3_1
  P_eq_Q:
    title: {en: Equivalent load for the supports, uk: Еквівалентне навантаження для прогину й тиску на шпалу}
    expr: P_dyn + P_mean*sum(eta(k*abs(x - x_Q)) for x in axles if x != x_Q)
    unit: kN
    <<: *formula_3_1
  M:
    section: stresses
    title: {en: Bending moment in the rail, uk: Згинальний момент у рейці}
    expr: P_eq_M/(4*k)
    unit: kN*m
    source: {en: Track guideline (4.1), uk: Методичні вказівки (4.1)}
    status: printed
  Q:
    title: {en: Force of the rail on the sleeper, uk: Тиск рейки на шпалу}
    expr: P_eq_Q*k*l_s/2
    unit: kN
    source: {en: Track guideline (4.2), uk: Методичні вказівки (4.2)}
    status: printed
  y:
    title: {en: Deflection of the rail, uk: Прогин рейки}
    expr: P_eq_Q*k/(2*U)
    unit: mm
    source: {en: Track guideline (4.3), uk: Методичні вказівки (4.3)}
    status: printed
  sigma_foot:
    title: {en: Stress at the edge of the rail foot, uk: Напруження в кромці підошви рейки}
    expr: f*M/W_foot
    unit: MPa
    source: {en: Track guideline (4.4), uk: Методичні вказівки (4.4)}
    status: reconstructed
    note:
      en: Restored from its legend; the paper on vehicle impact prints the same formula.
      uk: Відновлено за експлікацією; таку саму формулу надруковано у статті про вплив рухомого складу.
  m_head:
    title:
      en: Factor from the foot's axis to the head's edge
      uk: Коефіцієнт переходу до напружень у кромці головки
    expr: z_head/z_foot + (f - 1)*b_head/b_foot
    source: {en: Track guideline (4.5), uk: Методичні вказівки (4.5)}
    status: reconstructed
    note: {en: Restored from the legible fragments., uk: Відновлено за розбірливими фрагментами.}
  sigma_head:
    title: {en: Stress at the edge of the rail head, uk: Напруження в кромці головки рейки}
    expr: m_head*M/W_foot
    unit: MPa
    source: {en: Track guideline (4.4), uk: Методичні вказівки (4.4)}
    status: corrected
    note:
      en: Divided by the foot's section modulus; see erratum E3.
      uk: Поділено на момент опору підошви; див. виправлення E3.
  sigma_head_literal:
    title:
      en: The same as the copy seems to read; not used in the checks
      uk: Те саме за буквальним прочитанням копії; у перевірках не використано
    expr: sigma_head*z_head/z_foot
    unit: MPa
    source: {en: Track guideline (4.4), uk: Методичні вказівки (4.4)}
    status: derived
  sigma_sleeper:
    title: {en: Stress on the sleeper under the pad, uk: Напруження в шпалі під підкладкою}
    expr: Q/omega
    unit: MPa
    source: {en: Track guideline (4.6), uk: Методичні вказівки (4.6)}
    status: printed
  sigma_ballast:
    title: {en: Stress in the ballast under the sleeper, uk: Напруження в баласті під шпалою}
    expr: Q/Omega
    unit: MPa
    source: {en: Track guideline (4.7), uk: Методичні вказівки (4.7)}
    status: printed
  m:
    section: subgrade
    title: {en: Factor of uneven pressure across the sleeper, uk: Коефіцієнт нерівномірності тиску по ширині шпали}
    expr: max(1, 0.873/(sigma_ballast + 0.427))
    empirical: {sigma_ballast: MPa}
    range: [1, 2.05]
    source: {en: Track guideline (4.10), uk: Методичні вказівки (4.10)}
    status: printed
  C_1:
    title: {en: First factor of depth, uk: Перший коефіцієнт глибини}
    expr: b/(2*h) - b**3/(24*h**3)
    <<: &formula_4_11 {source: {en: Track guideline (4.11), uk: Методичні вказівки (4.11)}, status: printed}
  C_2:
    title: {en: Second factor of depth, uk: Другий коефіцієнт глибини}
    expr: b*h/(b**2 + 4*h**2)
    <<: *formula_4_11
  theta_1:
    title: {en: Angle to the far edge of the next sleeper, uk: Кут до дальньої грані сусідньої шпали}
    expr: atan((l_s + b/2)/h)
    unit: rad
    <<: &formula_4_14 {source: {en: Track guideline (4.14), uk: Методичні вказівки (4.14)}, status: printed}
  theta_2:
    title: {en: Angle to the near edge of the next sleeper, uk: Кут до ближньої грані сусідньої шпали}
    expr: atan((l_s - b/2)/h)
    unit: rad
    requires:
      expr: given(theta_2) or b < l_s
      message: {en: Sleepers must be narrower than their spacing, uk: Ширина шпали має бути меншою за відстань між осями шпал}
    <<: *formula_4_14
  A:
    title: {en: Factor of the next sleepers, uk: Коефіцієнт впливу сусідніх шпал}
    expr: theta_1 - theta_2 + 0.5*(sin(2*theta_1) - sin(2*theta_2))
    source: {en: Track guideline (4.13), uk: Методичні вказівки (4.13)}
    status: printed
  P_side_<side>:
    title: {en: Equivalent load on the <side.sleeper>, uk: Еквівалентне навантаження для <side.sleeper>}
    expr: P_dyn*eta(k*l_s) + P_mean*sum(eta(k*abs(x - (<side.offset>))) for x in axles if x != x_Q)
    unit: kN
    source: {en: Track guideline (<side.load>), uk: Методичні вказівки (<side.load>)}
    status: printed
    note:
      en: Written for any number of wheels; Table 4.1 has the two- and three-axle cases.
      uk: Записано для довільної кількості коліс; у табл. 4.1 наведено дво- і тривісні візки.
  sigma_side_<side>:
    title: {en: Ballast stress under the <side.sleeper>, uk: Напруження в баласті для <side.sleeper>}
    expr: P_side_<side>*k*l_s/(2*Omega)
    unit: MPa
    source: {en: Track guideline (<side.stress>), uk: Методичні вказівки (<side.stress>)}
    status: printed
  sigma_subgrade:
    title: {en: Stress on the subgrade, uk: Напруження на основній площадці земляного полотна}
    expr: r_1*sigma_ballast*(0.635*m*C_1 + 1.275*(2 - m)*C_2) + r_1/pi*A*(sigma_side_1 + sigma_side_2)
    unit: MPa
    source: {en: "Track guideline (4.8, 4.9, 4.12)", uk: "Методичні вказівки (4.8, 4.9, 4.12)"}
    status: printed
    note: {en: The π is restored., uk: Число π відновлено.}
  sigma_foot_allow: {section: limits, lookup: rail_limits, unit: MPa, range: "(0, inf)",
    title: {en: Permissible stress in the foot, uk: Допустиме напруження в підошві}}
  sigma_head_allow: {lookup: rail_limits, unit: MPa, range: "(0, inf)",
    title: {en: Permissible stress in the head, uk: Допустиме напруження в головці}}
  sigma_sleeper_allow:
    title: {en: Permissible stress on the sleeper, uk: Допустиме напруження в шпалі}
    unit: MPa
    range: "(0, inf)"
    cases:
      - when: sleeper == 'concrete'
        expr: 4.0[MPa]
        source: *guideline
        status: printed
      - lookup: timber_limits
  limit_class:
    title: {en: Class of the ballast, uk: Група баласту}
    lookup: ballast_classes
    choices:
      crushed_stone: {title: {en: crushed stone, uk: щебеневий}}
      gravel: {title: {en: gravel, uk: гравійний}}
      sand: {title: {en: sand, uk: піщаний}}
  sigma_ballast_allow: {lookup: ballast_limits, unit: MPa, range: "(0, inf)",
    title: {en: Permissible stress in the ballast, uk: Допустиме напруження в баласті}}
  sigma_subgrade_allow: {lookup: subgrade_limits, unit: MPa, range: "(0, inf)",
    title: {en: Permissible stress on the subgrade, uk: Допустиме напруження на основній площадці}}

checks:
  rail_foot:
    title: {en: Rail foot, uk: Підошва рейки}
    expr: sigma_foot <= sigma_foot_allow
    <<: &formula_7_1 {source: {en: Track guideline (7.1), uk: Методичні вказівки (7.1)}, status: printed}
  rail_head:
    title: {en: Rail head, uk: Головка рейки}
    expr: sigma_head <= sigma_head_allow
    <<: *formula_7_1
  sleeper:
    title: {en: Sleeper, uk: Шпала}
    expr: sigma_sleeper <= sigma_sleeper_allow
    severity: warn
    remedy:
      en: Strengthen the track. This is no ground for a lower speed.
      uk: Підсильте колію. Це не підстава для обмеження швидкості.
    <<: *formula_7_1
  ballast:
    title: {en: Ballast, uk: Баласт}
    expr: sigma_ballast <= sigma_ballast_allow
    remedy: &strengthen
      en: Strengthen the track, or lower the speed or the load.
      uk: Підсильте колію або зменште швидкість чи навантаження.
    <<: *formula_7_1
  subgrade:
    title: {en: Subgrade, uk: Земляне полотно}
    expr: sigma_subgrade <= sigma_subgrade_allow
    remedy: *strengthen
    <<: *formula_7_1
    note:
      en: That this check decides the verdict is a choice of this pack.
      uk: Вирішальною цю перевірку прийнято в цій методиці.
  low_speed:
    title: {en: Speed within the range of the method, uk: Швидкість у межах застосування методу}
    expr: V >= 20[km/h] or given(xi)
    severity: warn
    remedy:
      en: Below 20 km/h the value of xi is not established.
      uk: За швидкості менш ніж 20 км/год значення xi не встановлено.
    <<: *printed

not_checked:
  - en: The speed that the curve and the vehicle's design allow (see `track-speed`)
    uk: Швидкість за умовами кривої та конструкційна швидкість екіпажа (див. `track-speed`)
  - {en: The other season, uk: Інша пора року}
  - when: track == 'welded'
    title: {en: Thermal stress and buckling of welded rails, uk: Температурні напруження та стійкість рейкових плітей}
  - when: season == 'winter' and not (given(U_winter) or given(U))
    title:
      en: The true winter modulus, where `U_winter` is left to its estimate
      uk: Справжній зимовий модуль там, де для `U_winter` ужито оцінку
  - en: Wheel climb and lateral shift of the track panel (see `vehicle-impact`)
    uk: Вкочування колеса на рейку та поперечний зсув решітки (див. `vehicle-impact`)
  - {en: "Rail joints, turnouts and bridges", uk: "Рейкові стики, стрілочні переводи й мости"}
  - {en: The track's state of maintenance, uk: Стан утримання колії}

results: [P_dyn, sigma_foot, sigma_head, sigma_sleeper, sigma_ballast, sigma_subgrade, y]

figures:
  bending:
    section: wheels
    title:
      en: Influence line of the bending moment, from the wheel that is worst for bending
      uk: Лінія впливу згинального моменту від колеса, найневигіднішого для згину
    x: &along {title: {en: Distance from the design wheel, uk: Відстань від розрахункового колеса}, unit: m}
    y: {title: μ}
    series:
      - over: {s: ["min(-5.5/k, min(axles) - x_M)", "max(5.5/k, max(axles) - x_M)"]}
        x: s
        y: mu(k*abs(s))
      - title: &wheels {en: Wheels, uk: Колеса}
        style: stems
        x: axles - x_M
        y: "[mu(k*abs(x - x_M)) for x in axles]"
  supports:
    section: wheels
    title:
      en: Influence line of the deflection, from the wheel that is worst for the supports
      uk: Лінія впливу прогину від колеса, найневигіднішого для опор
    x: *along
    y: {title: η}
    series:
      - over: {s: ["min(-5.5/k, min(axles) - x_Q)", "max(5.5/k, max(axles) - x_Q)"]}
        x: s
        y: eta(k*abs(s))
      - title: *wheels
        style: stems
        x: axles - x_Q
        y: "[eta(k*abs(x - x_Q)) for x in axles]"
  utilisation:
    title: {en: Utilisation of each check, uk: Використання за кожною перевіркою}
    kind: utilisation
  sketch:
    title: {en: "The wheel, rail, sleepers and ballast", uk: "Колесо, рейка, шпали й баласт"}
    sketch: strength.svg

notes:
  idle_k_d:
    when: given(k_d) and spring_method == 'deflection'
    text:
      en: The given `k_d` has no effect. It acts only when `spring_method` is set to the dynamic coefficient.
      uk: Задане `k_d` не впливає на результат. Воно діє, лише якщо `spring_method` задано за коефіцієнтом динаміки.
  thermal:
    when: track == 'welded'
    about: [sigma_foot, sigma_head]
    text:
      en: >-
        The rail checks leave out thermal stress. Welded track must also be checked with the pack `track-welded`.
      uk: >-
        Перевірки рейки не враховують температурних напружень. Безстикову колію слід перевірити також за методикою
        `track-welded`.
  jointed:
    when: track == 'jointed'
    about: [sigma_foot_allow, sigma_head_allow]
    text:
      en: For jointed track the source prints one permissible stress, which serves here for both head and foot.
      uk: >-
        Для ланкової колії джерело подає одне допустиме напруження; тут його прийнято і для головки, і для підошви.
  band_edge:
    when: traffic in [25[Mt/year], 40[Mt/year]]
    about: [sigma_ballast_allow, sigma_subgrade_allow]
    text:
      en: The printed traffic bands share their ends. 25 and 40 Mt/year are counted in the stricter band.
      uk: >-
        Надруковані інтервали вантажонапруженості мають спільні межі. 25 і 40 млн т/рік віднесено до суворішого
        інтервалу.

errata:
  E1:
    about: [S_np, S_bnk]
    source: {en: "Track guideline (2.12, 2.15)", uk: "Методичні вказівки (2.12, 2.15)"}
    text:
      en: >-
        The powers of ten cannot be read. They were recovered from the classic forms in kgf and cm (factors 0.565·10⁻⁸
        and 0.052) with 1 kgf as 10 N, which also yields the legible digits 1.788, 0.052 and 3.26.
      uk: >-
        Степені десяти нерозбірливі. Їх відновлено з класичних формул у кгс і см (множники 0,565·10⁻⁸ і 0,052) за 1
        кгс = 10 Н; це дає й розбірливі цифри 1,788, 0,052 і 3,26.
  E2:
    about: [S_ink, sigma_sleeper, sigma_ballast]
    source: {en: "Track guideline (2.14, 4.6, 4.7)", uk: "Методичні вказівки (2.14, 4.6, 4.7)"}
    text:
      en: >-
        The printed powers of ten only convert units, so they are left out. The blurred fraction in (2.14) is read
        as U/k: the deviation is a quarter of the peak force on a track of stiffness 2U/k.
      uk: >-
        Надруковані степені десяти лише переводять одиниці, тому їх опущено. Нерозбірливий дріб у (2.14) прочитано
        як U/k: відхилення дорівнює чверті найбільшої сили на колії жорсткістю 2U/k.
  E3:
    about: [sigma_head]
    source: {en: Track guideline (4.4), uk: Методичні вказівки (4.4)}
    text:
      en: >-
        The copy appears to divide by the head's section modulus. `m_head` already holds the ratio of the two fibre
        distances, so with f = 1 that would overstate the bending stress by 26 %. A sheet of `track-strength`
        shows that reading as `sigma_head_literal`.
      uk: >-
        У копії, схоже, ділять на момент опору головки. `m_head` уже містить відношення відстаней до крайніх
        волокон, тож за f = 1 напруження згину було б завищене на 26 %. Розрахунок за `track-strength`
        показує це прочитання як `sigma_head_literal`.
  E4:
    about: [r_1]
    source: {en: Track guideline (4.9), uk: Методичні вказівки (4.9)}
    text:
      en: >-
        The guideline has `r_1` as 0.8 for concrete and 0.7 for timber. Two transcriptions of TsPT-52/14 have the
        two exchanged, as does the edition `tspt`.
      uk: >-
        У вказівках `r_1` дорівнює 0,8 для залізобетону й 0,7 для дерева. У двох переписах ЦПТ-52/14 ці значення
        поміняно місцями, як і в редакції `tspt`.

examples:
  # S: computed by an independent script. L: printed limits. E: outputs of the program in
  # github.com/Nikitkaar/kursach-vsp, which doubles (2.14), so that these cases give e_0 doubled.
  - file: strength-examples.csv
  # Tables 2 and 3 of the paper on vehicle impact (Reikovyi rukhomyi sklad, 2018, issue 17).
  - file: strength-subgrade-examples.csv
  - file: strength-examples.yaml
