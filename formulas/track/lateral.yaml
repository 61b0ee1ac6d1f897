# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: rail-lateral
edition: "1"
title: {en: Lateral and torsional elasticity of a rail, uk: Поперечна пружність і пружність кручення рейкової нитки}
field: {en: Railway track, uk: Залізнична колія}
description:
  en: >-
    The lateral modulus, the torsional modulus and the torsional stiffness of one rail that carries a lateral and a
    vertical wheel force at once. Friction under the foot raises all three as the vertical force grows against the lateral.
  uk: >-
    Модуль поперечної пружності, модуль пружності за кручення та жорсткість на кручення однієї рейкової нитки за спільної
    дії бічної й вертикальної сил. Тертя під підошвою збільшує всі три величини зі зростанням відношення цих сил.
sources:
  - en: >-
      Elasticity paper: a Ukrainian journal paper that revises O. P. Ershkov's method of 1960 after tests on the
      South-Western Railway in 2012-2016. The copy used is a poor scan with no title and no authors. Formula numbers with a
      letter are not the paper's.
    uk: >-
      Стаття про пружність: українська журнальна стаття, що уточнює метод О. П. Єршкова 1960 року за випробуваннями на
      Південно-Західній залізниці у 2012–2016 роках. Використана копія є нечітким сканом без назви й авторів. Номерів
      формул із літерою у статті немає.

sections:
  forces:
    title: {en: Track and wheel forces, uk: Колія та сили від колеса}
    text:
      en: A wheel presses the rail down and pushes its head sideways at once.
      uk: Колесо водночас притискає рейку вниз і відтискає її головку вбік.
  push:
    title: {en: Lateral push test, uk: Випробування бічною силою}
    text:
      en: Deflections measured under the lateral force alone give the stiffness of the unloaded rail.
      uk: Відтискання, виміряні від самої бічної сили, дають жорсткість ненавантаженої рейки.
  rail:
    title: {en: Rail section, uk: Переріз рейки}
    text:
      en: These data are needed only for a push test and for torsion.
      uk: Ці дані потрібні лише для випробування бічною силою та для кручення.
  lateral:
    title: {en: Lateral modulus, uk: Модуль поперечної пружності}
    text:
      en: Friction under the foot takes a share of the lateral force, so the rail seems stiffer the harder it is pressed down.
      uk: Тертя під підошвою сприймає частину бічної сили, тож що сильніше рейку притиснуто, то жорсткішою вона видається.
  torsion:
    title: {en: Torsion, uk: Кручення}
    text:
      en: The lateral force acts above the twist centre. The fastenings and the rail's own rigidity resist the twist together.
      uk: Бічна сила діє вище за центр кручення. Закручуванню разом опираються скріплення та власна жорсткість рейки.
  older:
    title: {en: "Ershkov's method, for comparison", uk: "Метод Єршкова, для порівняння"}
    text:
      en: The method of 1960 takes friction as constant. Its results are shown for comparison only.
      uk: Метод 1960 року вважає тертя сталим. Його результати наведено лише для порівняння.

inputs:
  fastening: {section: forces, choices: fastenings.fastening,
    title: {en: Rail fastening, uk: Рейкове скріплення}}
  P: {unit: kgf, range: [0, 50000],
    title: {en: Vertical wheel force, uk: Вертикальна сила від колеса}}
  H: {unit: kgf, range: "(0, 50000]",
    title: {en: Lateral force on the rail head, uk: Бічна сила на головку рейки}}
  e:
    title: {en: Offset of the vertical force, uk: Ексцентриситет вертикальної сили}
    help:
      en: From the rail's axis; positive when the moment of P acts against that of H.
      uk: Від осі рейки; додатний, коли момент сили P протидіє моменту сили H.
    unit: cm
    range: [-3.75, 3.75]
  k_z:
    title: {en: Vertical relative stiffness, uk: Коефіцієнт відносної жорсткості у вертикальній площині}
    help:
      en: The k of track-strength. With it, alpha comes from formula (10) and not from its table.
      uk: Величина k з track-strength. Якщо її задано, alpha обчислюють за формулою (10), а не беруть із таблиці.
    unit: 1/cm
    range: "(0, inf)"
  y_head:
    section: push
    title: {en: Lateral deflection of the head, uk: Бічне відтискання головки}
    help: &under_H
      en: Measured under H alone, with no vertical force.
      uk: Виміряне від самої сили H, без вертикального навантаження.
    unit: cm
    range: "(0, inf)"
    requires:
      expr: y_head >= y_foot
      message: {en: The head cannot move less than the foot, uk: Головка не може відтискатися менше за підошву}
  y_foot:
    title: {en: Lateral deflection of the foot, uk: Бічне відтискання підошви}
    help: *under_H
    unit: cm
    range: "(0, inf)"
  h_m: {unit: cm, range: "(0, 18)",
    title: {en: Height between the measuring points, uk: Відстань по висоті між точками вимірювання}}
  z_f:
    title: {en: Height of the lower point above the base, uk: Висота нижньої точки над низом підошви}
    unit: cm
    range: [0, inf]
    requires:
      expr: z_f <= h2
      message:
        en: The lower measuring point must not be above the twist centre
        uk: Нижня точка вимірювання має бути не вище за центр кручення
  omega_head: {unit: cm^2, range: "(0, inf)",
    title: {en: Area of the head's deflection diagram, uk: Площа епюри відтискань головки}}
  omega_foot: {unit: cm^2, range: "(0, inf)",
    title: {en: Area of the foot's deflection diagram, uk: Площа епюри відтискань підошви}}
  rail: {section: rail, choices: rails.rail,
    title: {en: Rail type, uk: Тип рейки}}
  h1: {unit: cm, range: "(0, inf)",
    title: {en: From the twist centre up to the lateral force, uk: Відстань від центра кручення до лінії дії бічної сили}}
  h2: {unit: cm, range: "(0, inf)",
    title: {en: From the twist centre down to the base, uk: Відстань від центра кручення до низу підошви}}
  h0: {unit: cm, range: "(0, inf)",
    title: {en: Between the centroids of head and foot, uk: Відстань між центрами ваги головки й підошви}}
  E: {unit: kgf/cm^2, range: "(0, inf)",
    title: {en: Modulus of rail steel, uk: Модуль пружності рейкової сталі}}
  G: {unit: kgf/cm^2, range: "(0, inf)",
    title: {en: Shear modulus of rail steel, uk: Модуль зсуву рейкової сталі}}
  I_z: {unit: cm^4, range: "(0, inf)",
    title: {en: Second moment about the vertical axis, uk: Момент інерції відносно вертикальної осі}}
  I_head: {unit: cm^4, range: "(0, inf)",
    title: {en: Second moment of the head about the vertical axis, uk: Момент інерції головки відносно вертикальної осі}}
  I_foot: {unit: cm^4, range: "(0, inf)",
    title: {en: Second moment of the foot about the vertical axis, uk: Момент інерції підошви відносно вертикальної осі}}
  F: {unit: cm^2, range: "(0, inf)",
    title: {en: Area of the rail section, uk: Площа перерізу рейки}}
  I_p: {unit: cm^4, range: "(0, inf)",
    title: {en: Polar moment of the section, uk: Полярний момент інерції перерізу}}

tables:
  fastenings:
    title: {en: Fastenings, uk: Характеристики скріплень}
    file: track/lateral-fastenings.csv
    keys: {fastening: exact}
    status: printed
    source: &table_1 {en: "Elasticity paper, Table 1", uk: "Стаття про пружність, табл. 1"}
  torsion_ratios:
    title: {en: Ratio of the two moduli, uk: Відношення двох модулів}
    file: track/lateral-modulus-ratio.csv
    keys: {fastening: exact}
    status: derived
    source: *table_1
    note:
      en: Each column of the paper's Table 1 keeps this ratio within 2·10⁻⁵.
      uk: У кожному стовпці табл. 1 статті це відношення стале з точністю до 2·10⁻⁵.
  friction_shares:
    title: {en: Share of the vertical force in friction, uk: "Частка вертикальної сили, що створює тертя"}
    file: track/lateral-alpha.csv
    keys: {fastening: exact, r: linear}
  friction_waves:
    title: {en: Half-length of the friction wave, uk: Довжина півхвилі тертя}
    file: track/lateral-friction-wave.csv
    keys: {fastening: exact, r: linear}
    status: printed
    source: {en: "Elasticity paper, Figure 3", uk: "Стаття про пружність, рис. 3"}
    partial:
      en: The paper gives it only for R65 on KB, with 1840 concrete sleepers per km.
      uk: У статті її подано лише для Р65 на КБ за епюри 1840 залізобетонних шпал на кілометр.
  rails:
    title: {en: Torsion factors of rails, uk: Коефіцієнти кручення рейок}
    file: track/lateral-rail-torsion.csv
    keys: {rail: exact}
    status: printed
    source: &formula_30 {en: Elasticity paper (30), uk: Стаття про пружність (30)}

quantities:
  y0:
    section: push
    title: {en: Deflection of the twist centre, uk: Відтискання центра кручення}
    expr: y_foot + (y_head - y_foot)*(h2 - z_f)/h_m
    unit: cm
    range: "(0, inf)"
    source: {en: Elasticity paper (9a), uk: Стаття про пружність (9a)}
    status: reconstructed
    note:
      en: The section is taken to turn as a rigid body, as in the paper's (2).
      uk: Прийнято, що переріз повертається як жорстке тіло, як у формулі (2) статті.
  K_y0:
    title: {en: Lateral relative stiffness, uk: Коефіцієнт відносної жорсткості в горизонтальній площині}
    expr: (H/(8*E*I_z*y0))**(1/3)
    unit: 1/cm
    range: "(0, inf)"
    source: {en: Elasticity paper (9), uk: Стаття про пружність (9)}
    status: reconstructed
    note:
      en: Only the legend survives; this is the deflection of a beam on an elastic foundation, inverted.
      uk: Збереглася лише експлікація; формулу отримано з прогину балки на пружній основі.
  U_y0:
    section: lateral
    title: {en: Lateral modulus with no vertical force, uk: Модуль поперечної пружності без вертикальної сили}
    unit: kgf/cm^2
    range: "(0, inf)"
    applies_if:
      expr: >-
        given(fastening) or given(y_head) or given(y_foot) or given(y0) or given(K_y0)
        or not (given(U_y) or given(U_phi) or given(beta) or given(x_T) and not (given(P) or given(r)))
      message: {en: The case has no fastening and no push test, uk: "Не задано ні скріплення, ні результатів випробування"}
    cases:
      - when: given(y_head) or given(y_foot) or given(y0) or given(K_y0)
        expr: 4*E*I_z*K_y0**4
        source: {en: Elasticity paper (8), uk: Стаття про пружність (8)}
        status: reconstructed
        note:
          en: The factor and the exponent are blurred; they follow from what `K_y0` means.
          uk: Множник і показник степеня нерозбірливі; вони випливають з означення `K_y0`.
      - lookup: fastenings
  r:
    title: {en: Ratio of the wheel forces, uk: Відношення сил від колеса}
    expr: P/H
    range: [0, inf]
    source: &formula_11 {en: Elasticity paper (11), uk: Стаття про пружність (11)}
    status: printed
  r_max: {lookup: fastenings, range: "(0, inf)", on_request: true,
    title: {en: Greatest tabulated ratio, uk: Найбільше табличне відношення сил}}
  f1: {lookup: fastenings, range: [0.15, 0.32],
    title: {en: Friction coefficient under the foot, uk: Коефіцієнт тертя під підошвою}}
  x_T: {lookup: friction_waves, unit: cm, range: [0, inf],
    title: {en: Half-length of the friction wave, uk: Довжина півхвилі тертя}}
  alpha:
    title: {en: Share of the vertical force in friction, uk: "Частка вертикальної сили, що створює тертя"}
    range: [0, 1]
    applies_if:
      expr: given(x_T) or not given(U_y) and (given(P) or given(r)) and present(U_y0)
      message: {en: The modulus under load is not computed, uk: Модуль під навантаженням не обчислюють}
    cases:
      - when: given(x_T) or given(k_z)
        expr: (1 - exp(-k_z*x_T)*cos(k_z*x_T))/(1 + exp(-pi))
        source: {en: Elasticity paper (10), uk: Стаття про пружність (10)}
        status: reconstructed
        note:
          en: Pieced together from fragments. With one fitted `k_z` it meets all 16 points of the paper's Figure 3.
          uk: Відновлено за фрагментами. З одним підібраним `k_z` формула відтворює всі 16 точок рис. 3 статті.
      - lookup: friction_shares
    requires:
      - expr: given(alpha) or given(x_T) or given(k_z) or r <= r_max
        message:
          en: The ratio of the forces is past the end of the paper's table, where the modulus nears its pole
          uk: Відношення сил виходить за межі таблиці статті, де модуль наближається до полюса
      - expr: given(alpha) or not (given(x_T) or given(k_z)) or k_z*x_T <= 1.8488
        message:
          en: The friction wave is too long for formula (10), which reaches 1 at this bound
          uk: Півхвиля тертя задовга для формули (10), яка на цій межі досягає 1
  U_y:
    title: {en: Lateral modulus, uk: Модуль поперечної пружності}
    expr: U_y0/(1 - f1*alpha*r)
    unit: kgf/cm^2
    range: "(0, inf)"
    applies_if:
      expr: >-
        present(U_y0) and (given(P) or given(r) or not (given(y_head) or given(y0) or given(K_y0) or given(beta)))
      message: {en: It needs `P` and a fastening or a push test, uk: Потрібні `P` і скріплення або результати випробування}
    requires:
      expr: given(U_y) or f1*alpha*r < 1
      message:
        en: Friction would hold the whole lateral force, so the modulus is at or past its pole
        uk: Тертя сприйняло б усю бічну силу, тобто модуль досяг полюса або перейшов його
    source: *formula_11
    status: printed
    note:
      en: Rearranged in terms of `r`, so that it holds with no vertical force too.
      uk: Записано через `r`, щоб формула діяла й без вертикальної сили.
  delta:
    section: torsion
    title: {en: Ratio of the deflection diagrams, uk: Відношення площ епюр відтискань}
    expr: omega_head/omega_foot
    range: "(1, inf)"
    source: {en: Elasticity paper (19), uk: Стаття про пружність (19)}
    status: reconstructed
    note: {en: Restored from its legend., uk: Відновлено за експлікацією.}
  c_phi: {lookup: torsion_ratios, unit: cm^2, range: [20, 1000],
    title: {en: Torsional over lateral modulus, uk: Відношення модуля за кручення до поперечного}}
  U_phi:
    title: {en: Torsional modulus, uk: Модуль пружності за кручення}
    unit: kgf/rad
    range: "(0, inf)"
    applies_if:
      expr: >-
        present(U_y) and (given(fastening) or given(c_phi) or given(delta) or given(omega_head) or given(omega_foot))
      message: {en: It needs `U_y` and a fastening or `delta`, uk: Потрібні `U_y` і скріплення або `delta`}
    cases:
      - when: given(delta) or given(omega_head) or given(omega_foot)
        expr: U_y*h_m*((h1 + h2) - P*e/H)/(delta - 1)
        source: {en: "Elasticity paper (18, 29)", uk: "Стаття про пружність (18, 29)"}
        status: reconstructed
        note:
          en: The legible fragments agree with the paper's balance of moments (17).
          uk: Розбірливі фрагменти узгоджуються з рівнянням моментів (17) статті.
      - expr: c_phi*U_y
        source: {en: Elasticity paper (29a), uk: Стаття про пружність (29a)}
        status: reconstructed
        note:
          en: What (29) comes to with a central vertical force, and what the paper's Table 1 shows.
          uk: Вигляд формули (29) за центральної вертикальної сили; його підтверджує табл. 1 статті.
    requires:
      expr: given(U_phi) or given(delta) or given(omega_head) or given(omega_foot) or not given(e) or e == 0
      message:
        en: The tabulated ratio holds for a central vertical force only; with an offset, give `delta` and the heights
        uk: Табличне відношення чинне лише для центральної вертикальної сили; за ексцентриситету задайте `delta` і висоти
  C_t:
    title: {en: Torsional rigidity of the section, uk: Жорсткість перерізу за вільного кручення}
    expr: F**4*G/(4*pi**2*I_p)
    unit: kgf*cm^2
    range: "(0, inf)"
    source: {en: Elasticity paper (28), uk: Стаття про пружність (28)}
    status: printed
    note: {en: Saint-Venant's approximation; the exponents are restored., uk: Наближення Сен-Венана; показники степеня відновлено.}
  c_beta: {lookup: rails, range: [4, 9],
    title: {en: Torsion factor of the rail, uk: Коефіцієнт кручення рейки}}
  beta_30:
    title: {en: Torsional stiffness, uk: Жорсткість рейкової нитки на кручення}
    expr: sqrt(c_beta*C_t*U_phi)
    unit: kgf*cm/rad
    range: "(0, inf)"
    applies_if: &with_section
      expr: (given(F) or given(I_p) or given(G) or given(C_t)) and present(U_phi)
      message: {en: "It needs `U_phi`, `F`, `I_p` and `G`", uk: "Потрібні `U_phi`, `F`, `I_p` і `G`"}
    source: *formula_30
    status: printed
  M_t:
    title: {en: Twisting moment, uk: Крутний момент}
    expr: H*h1 - P*e
    unit: kgf*cm
    applies_if:
      expr: given(h1)
      message: {en: "It needs `h1` and `e`", uk: "Потрібні `h1` і `e`"}
    source: {en: Elasticity paper (15), uk: Стаття про пружність (15)}
    status: printed
  phi:
    title: {en: Twist of the rail under the wheel, uk: Кут закручування рейки під колесом}
    expr: M_t/beta_30
    unit: rad
    source: {en: "Elasticity paper (20, 25)", uk: "Стаття про пружність (20, 25)"}
    status: reconstructed
    note:
      en: The text names the stiffness as the denominator.
      uk: У тексті статті знаменником названо жорсткість на кручення.
  D:
    title: {en: Joint bending rigidity of head and foot, uk: Зведена згинальна жорсткість головки й підошви}
    expr: E*I_head*I_foot/(I_head + I_foot)
    unit: kgf*cm^2
    range: "(0, inf)"
    source: {en: Elasticity paper (21), uk: Стаття про пружність (21)}
    status: reconstructed
    note: {en: "From fragments and the legend, after Timoshenko.", uk: "Відновлено за фрагментами й експлікацією, за Тимошенком."}
  r1:
    title: {en: First decay rate of the twist, uk: Перший показник загасання кручення}
    expr: sqrt(C_t/(D*h0**2))
    unit: 1/cm
    range: "(0, inf)"
    source: {en: Elasticity paper (23), uk: Стаття про пружність (23)}
    status: reconstructed
    note: {en: The units and (26) call for the root., uk: Знак кореня відновлено за розмірністю та формулою (26).}
  r2:
    title: {en: Second decay rate of the twist, uk: Другий показник загасання кручення}
    expr: sqrt(U_phi/C_t)
    unit: 1/cm
    range: "(0, inf)"
    source: {en: Elasticity paper (24), uk: Стаття про пружність (24)}
    status: reconstructed
    note: {en: Missing from the copy; implied by (26)., uk: У копії відсутня; випливає з (26).}
  beta_22:
    title: {en: Torsional stiffness by the full formula, uk: Жорсткість на кручення за повною формулою}
    expr: 2*D*h0**2*r1*r2*(r1 + r2)
    unit: kgf*cm/rad
    range: "(0, inf)"
    applies_if: &with_flanges
      expr: (given(I_head) or given(I_foot) or given(h0) or given(D)) and present(U_phi)
      message: {en: "It needs `U_phi`, `I_head`, `I_foot` and `h0`", uk: "Потрібні `U_phi`, `I_head`, `I_foot` і `h0`"}
    source: &formula_22 {en: Elasticity paper (22), uk: Стаття про пружність (22)}
    status: reconstructed
    note:
      en: Pieced together from fragments; it yields the printed factors of (26) and (30).
      uk: Відновлено за фрагментами; з неї виходять надруковані множники формул (26) і (30).
  beta_exact:
    title: {en: Torsional stiffness by the exact solution, uk: Жорсткість на кручення за точним розв'язком}
    expr: 2*sqrt(C_t*U_phi*(1 + 2*r2/r1))
    unit: kgf*cm/rad
    applies_if: *with_flanges
    source: {en: Equation of restrained torsion, uk: Рівняння стисненого кручення}
    status: derived
    note:
      en: Not in the paper. It shows the error of (22) and (30), which take `r2` as small beside `r1`.
      uk: У статті її немає. Вона показує похибку формул (22) і (30), у яких `r2` вважають малим порівняно з `r1`.
  rho:
    title: {en: Ratio of the decay rates that (30) assumes, uk: "Відношення показників загасання, прийняте у (30)"}
    lookup: rails
    applies_if:
      expr: given(rail) and present(beta_22)
      message: {en: "It needs `rail` and `beta_22`", uk: "Потрібні `rail` і `beta_22`"}
  rho_case:
    title: {en: Ratio of the decay rates in this case, uk: Відношення показників загасання в цьому розрахунку}
    expr: r2/r1
    applies_if: *with_flanges
    source: *formula_22
    status: derived
  U_y_ershkov:
    section: older
    title: {en: Lateral modulus by Ershkov, uk: Модуль поперечної пружності за Єршковим}
    symbol: U_y_E
    expr: U_y0/(1 - 0.15*0.9*r)
    unit: kgf/cm^2
    applies_if:
      expr: (given(P) or given(r)) and 0.15*0.9*r < 1
      message:
        en: It needs a ratio of the forces below its pole at 7.4
        uk: Потрібне відношення сил, менше за полюс формули 7,4
    source: {en: "Elasticity paper (5, 6)", uk: "Стаття про пружність (5, 6)"}
    status: printed
    note:
      en: Constant `f1` and `alpha`, set for R43 and R50 on timber sleepers.
      uk: Сталі `f1` і `alpha`, визначені для Р43 і Р50 на дерев'яних шпалах.
  beta:
    title: {en: "Torsional stiffness, simplified for R43 and R50", uk: "Жорсткість на кручення, спрощено для Р43 і Р50"}
    help:
      en: A measured value gives U_phi_fict. The twist phi always uses beta_30.
      uk: За виміряним значенням обчислюють U_phi_fict. Кут phi завжди визначають за beta_30.
    expr: 2.30*sqrt(C_t*U_phi)
    unit: kgf*cm/rad
    range: "(0, inf)"
    applies_if: *with_section
    source: {en: Elasticity paper (26), uk: Стаття про пружність (26)}
    status: printed
  U_phi_fict:
    title: {en: Fictitious torsional modulus, uk: Фіктивний модуль пружності за кручення}
    expr: beta**2/(5.30*C_t)
    unit: kgf/rad
    applies_if:
      expr: present(beta) and given(beta)
      message: {en: It needs a measured `beta`, uk: Потрібне виміряне значення `beta`}
    source: &formula_27 {en: Elasticity paper (27), uk: Стаття про пружність (27)}
    status: printed

checks:
  pole:
    title: {en: Modulus well short of its pole, uk: Модуль далекий від полюса}
    expr: U_y/U_y0 <= 10
    severity: warn
    applies_if:
      expr: present(U_y0) and present(U_y)
      message: {en: One of the two moduli is not known, uk: Один із двох модулів невідомий}
    remedy:
      en: Here an error of 1 % in `f1` changes `U_y` by 9 % or more. Take the moduli as an order of magnitude.
      uk: Тут похибка `f1` в 1 % змінює `U_y` на 9 % і більше. Сприймайте модулі лише як порядок величини.
    source: *formula_11
    status: derived
    note: {en: The bound of 10 is a choice of this pack., uk: Межу 10 прийнято в цій методиці.}

not_checked:
  - {en: "The rail's stress, the widening of the gauge and rail rollover", uk: "Напруження в рейці, розширення колії та перекидання рейки"}
  - {en: The speed that the curve and the vehicle's design allow, uk: Швидкість за умовами кривої та конструкційна швидкість екіпажа}

results: [U_y0, alpha, U_y, U_phi, beta_30, beta_22, phi, U_y_ershkov]

figures:
  modulus:
    section: lateral
    title: {en: Lateral modulus (after Table 1 of the paper), uk: Модуль поперечної пружності (за табл. 1 статті)}
    when: &tabulated given(fastening) and present(U_y) and not (given(U_y) or given(alpha) or given(x_T))
    x: &ratio {title: {en: Vertical over lateral force, uk: Відношення вертикальної сили до бічної}}
    y: {title: {en: Lateral modulus, uk: Модуль поперечної пружності}, unit: kgf/cm^2, log: true}
    series:
      - {title: &own {en: This fastening, uk: Це скріплення}, over: &ratios {s: [0, "max(r, r_max)"]}, x: s, y: "at(U_y, r=s)"}
      - {title: &ershkov {en: Ershkov's method, uk: Метод Єршкова}, style: dashed, over: *ratios, x: s, y: "at(U_y_ershkov, r=s)"}
      - {title: &case {en: This case, uk: Цей розрахунок}, style: points, x: r, y: U_y}
      - {title: {en: Warning above this line, uk: Вище цієї лінії діє попередження}, style: rule, y: 10*U_y0}
      - y: "[at(U_y, r=s, fastening=other) for other in fastenings.fastening if other != fastening]"
        <<: &others
          when: not (given(U_y0) or given(f1) or given(k_z) or given(y_head) or given(y0) or given(K_y0) or given(c_phi))
          over: *ratios
          x: s
          labels: "[other for other in fastenings.fastening if other != fastening]"
  friction:
    section: lateral
    title: {en: Share of the vertical force in friction (Figure 3 of the paper), uk: Частка вертикальної сили в терті (рис. 3 статті)}
    when: *tabulated
    x: *ratio
    y: {title: α, range: [0, 1]}
    series:
      - {title: *own, over: *ratios, x: s, y: "at(alpha, r=s)"}
      - {title: *ershkov, style: rule, y: 0.9}
      - {title: *case, style: points, x: r, y: alpha}
  wave:
    section: lateral
    title: {en: Half-length of the friction wave on KB (Figure 3 of the paper), uk: Довжина півхвилі тертя на КБ (рис. 3 статті)}
    when: fastening == 'KB' and present(U_y) and not (given(U_y) or given(alpha) or given(x_T))
    x: *ratio
    y: {title: {en: Half-length, uk: Довжина півхвилі}, unit: cm}
    series:
      - {title: *own, over: *ratios, x: s, y: "at(x_T, r=s)"}
      - {title: *ershkov, style: rule, y: "120[cm]"}
      - {title: *case, style: points, x: r, y: x_T}
  torsion:
    section: torsion
    title: {en: Torsional modulus (after Table 1 of the paper), uk: Модуль пружності за кручення (за табл. 1 статті)}
    when: given(fastening) and present(U_phi) and not (given(U_phi) or given(U_y) or given(alpha) or given(x_T) or given(delta)
      or given(omega_head))
    x: *ratio
    y: {title: {en: Torsional modulus, uk: Модуль пружності за кручення}, unit: kgf/rad, log: true}
    series:
      - {title: *own, over: *ratios, x: s, y: "at(U_phi, r=s)"}
      - {title: *case, style: points, x: r, y: U_phi}
      - {y: "[at(U_phi, r=s, fastening=other) for other in fastenings.fastening if other != fastening]", <<: *others}
  sketch:
    title: {en: The rail under the two forces, uk: Рейка під дією двох сил}
    sketch: lateral.svg

notes:
  no_limits:
    text:
      en: The paper sets no permissible values, so this calculation gives properties of the track and no verdict.
      uk: Стаття не встановлює допустимих значень, тому розрахунок дає характеристики колії без висновку про придатність.
  first_interval:
    when: 0 < r < 1 and not (given(x_T) or given(k_z))
    about: [alpha]
    text:
      en: The table of `alpha` is coarse for `r` below 1; interpolating in it may leave `U_y` about 2 % low.
      uk: За `r` менше 1 таблиця `alpha` має великий крок; інтерполяція може занизити `U_y` приблизно на 2 %.
  central_force:
    when: not (given(delta) or given(omega_head) or given(omega_foot))
    about: [U_phi]
    text:
      en: "`U_phi` is for a vertical force on the rail's axis. The paper ties only the KB data to a rail type, R65."
      uk: "`U_phi` відповідає вертикальній силі на осі рейки. Тип рейки (Р65) у статті вказано лише для даних КБ."
  fictitious:
    about: [U_phi_fict]
    text:
      en: >-
        `U_phi_fict` describes a rail that is not fastened down. In track the paper measured a modulus 2.5 to 3.5 times and
        a stiffness 1.5 to 2 times as great. Do not use it as `U_phi`.
      uk: >-
        `U_phi_fict` описує рейку, не прикріплену до опор. У колії за статтею модуль більший у 2,5–3,5 раза, а жорсткість
        у 1,5–2 рази. Не використовуйте його як `U_phi`.

errata:
  E1:
    about: [alpha]
    when: fastening == 'D0'
    source: *table_1
    text:
      en: >-
        The row for D0 at `r` = 3.4 is left out. Its 318.947 kgf/cm² would need a greater `alpha` than the next row has;
        interpolation gives 304.974.
      uk: >-
        Рядок для Д0 за `r` = 3,4 вилучено. Надруковане 318,947 кгс/см² потребувало б більшого `alpha`, ніж у наступному
        рядку; інтерполяція дає 304,974.
  E2:
    about: [alpha, x_T]
    source: {en: "Elasticity paper, Table 1, Figure 3", uk: "Стаття про пружність, табл. 1, рис. 3"}
    text:
      en: >-
        Four values of `r` are printed rounded (2.336, 2.917, 3.154, 3.178). Their further digits were recovered from the
        KB column; without them the modulus is up to 0.1 % off.
      uk: >-
        Чотири значення `r` надруковано округленими (2,336; 2,917; 3,154; 3,178). Наступні цифри відновлено за стовпцем КБ;
        без них похибка модуля сягає 0,1 %.
  E3:
    about: [c_beta, rho]
    source: {en: "Elasticity paper (25, 30)", uk: "Стаття про пружність (25, 30)"}
    text:
      en: >-
        The text calls 0.15, 0.16 and 0.17 the ratio of `r1` to `r2`; the printed factors follow only from the inverse.
        Three formulas bear the number (30), and are one here, with `c_beta`.
      uk: >-
        У тексті 0,15, 0,16 і 0,17 названо відношенням `r1` до `r2`; надруковані множники виходять лише з оберненого.
        Три формули з номером (30) тут об'єднано в одну з коефіцієнтом `c_beta`.
  E4:
    about: [U_phi_fict]
    source: *formula_27
    text:
      en: The square of 2.30 is 5.29. The printed 5.30 is kept.
      uk: Квадрат 2,30 дорівнює 5,29. Залишено надруковане 5,30.
  E5:
    about: [U_phi]
    source: {en: Elasticity paper (18), uk: Стаття про пружність (18)}
    text:
      en: Ershkov's form lacks `h_m` in the term with the offset. The paper puts it in, as the units require.
      uk: У формулі Єршкова доданок з ексцентриситетом не містить `h_m`. У статті його додано, як того вимагає розмірність.
  E6:
    about: [U_y_ershkov]
    source: {en: "Elasticity paper, text after (6)", uk: "Стаття про пружність, текст після (6)"}
    text:
      en: The references to (2), (3) and Table 2 are read as (5), (6) and Table 1.
      uk: Посилання на (2), (3) і табл. 2 прочитано як (5), (6) і табл. 1.

examples:
  # T1-*: Table 1 of the paper (D0 at 3.4 recomputed; see E1). F3-*: its Figure 3. The others: an independent script.
  - file: lateral-examples.csv
  - file: lateral-examples.yaml
