# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: track-buckling
edition: "1"
title: {en: Buckling of welded track, uk: Розрахунок безстикової колії на стійкість}
field: {en: Railway track, uk: Залізнична колія}
description:
  en: >-
    How far the rails of welded track may warm above their fastening temperature before the track buckles sideways, by
    the methods of Mishchenko, Pershin and Bromberg. A method that lacks data is not assessed.
  uk: >-
    Допустиме за умовою стійкості проти викиду підвищення температури рейкових плітей над температурою закріплення за
    методами Міщенка, Першина і Бромберга. Метод, для якого бракує даних, не оцінюють.
sources:
  - en: >-
      Track guideline: a Ukrainian university guideline for the course Railway Track (special course), speciality 273,
      after the national rules TsP-0117. The copy used is a poor scan with no title page and no appendices.
    uk: >-
      Методичні вказівки з дисципліни «Залізнична колія (спецкурс)», спеціальність 273, за правилами ЦП-0117.
      Використана копія є нечітким сканом без титульної сторінки й додатків.

sections:
  track:
    title: {en: Track, uk: Колія}
    text:
      en: A rail that cannot lengthen is compressed as it warms. The ballast and the frame of rails and sleepers hold it in line.
      uk: Рейка, що не може видовжуватися, під час нагрівання стискається. Від викиду її утримують баласт і рейко-шпальна решітка.
  rail:
    title: {en: Rail data for buckling, uk: Характеристики рейки для розрахунку стійкості}
    text:
      en: The worn section gives the stiffness, and the unworn one the thermal force.
      uk: Жорсткість визначають за зношеним перерізом, а температурну силу — за незношеним.
  mishchenko:
    title: {en: Mishchenko's method, uk: Метод Міщенка}
    text:
      en: An energy method. The critical force and the buckled length depend on each other, so each shape has an equation to solve.
      uk: Енергетичний метод. Критична сила й довжина викривлення взаємозалежні, тож для кожної форми розв'язують рівняння.
  pershin:
    title: {en: Pershin's method, uk: Метод Першина}
    text:
      en: An empirical formula for track with an initial misalignment.
      uk: Емпірична формула для колії з початковою нерівністю.
  bromberg:
    title: {en: Bromberg's method, uk: Метод Бромберга}
    text:
      en: The permissible force is tabulated for straight track, and falls with the curvature.
      uk: Допустиму силу подано в таблиці для прямої; зі зростанням кривизни вона зменшується.
  stability:
    title: {en: Stability against buckling, uk: Стійкість проти викиду}
    text:
      en: The chosen method gives the permissible rise above the fastening temperature.
      uk: Обраний метод дає допустиме підвищення над температурою закріплення.

repeat:
  w:
    one_wave: {title: {en: one wave, uk: одна хвиля}, mark: w}
    s_shape: {title: {en: S-shape, uk: S-подібна форма}, mark: S}
  m:
    mishchenko: {title: {en: Mishchenko, uk: Міщенком}, mark: M}
    pershin: {title: {en: Pershin, uk: Першиним}, mark: P}
    bromberg: {title: {en: Bromberg, uk: Бромбергом}, mark: B}

inputs:
  rail: {section: track, choices: sections.rail,
    title: {en: Rail type, uk: Тип рейки}}
  wear: {symbol: Δh, unit: mm, range: [0, 9], default: 6,
    title: {en: Reduced head wear, uk: Приведений знос головки}}
  sleeper:
    title: {en: Sleepers, uk: Шпали}
    help: {en: Needed by Bromberg's and Mishchenko's methods., uk: Потрібні для методів Бромберга і Міщенка.}
    optional: true
    choices:
      concrete: {title: {en: concrete, uk: залізобетонні}, aliases: [залізобетон, з/б]}
      timber: {title: {en: timber, uk: дерев'яні}, aliases: [дерево, деревʼяні, дерев’яні]}
  fastening:
    title: {en: Rail fastenings, uk: Проміжні скріплення}
    help: {en: Needed by Mishchenko's method on timber only., uk: Потрібні лише для методу Міщенка на дерев'яних шпалах.}
    optional: true
    choices:
      separate: {title: {en: separate, uk: роздільні}}
      spiked: {title: {en: spiked, uk: костильні}}
  density:
    symbol: N_s
    title: {en: Sleepers per kilometre, uk: Епюра шпал}
    help: {en: Needed by all three methods., uk: Потрібна для всіх трьох методів.}
    unit: 1/km
    optional: true
    choices: [1600, 1680, 1840, 2000]
  ballast:
    title: {en: Ballast, uk: Баласт}
    help:
      en: Needed by Bromberg's method, which covers crushed stone and asbestos.
      uk: Потрібен для методу Бромберга, що охоплює щебеневий і азбестовий баласт.
    optional: true
    choices:
      crushed_stone: {title: {en: crushed stone, uk: щебеневий}, aliases: [щебінь]}
      asbestos: {title: {en: asbestos, uk: азбестовий}, aliases: [азбест]}
      graded_gravel: {title: {en: graded gravel, uk: сортований гравій}}
      pit_gravel: {title: {en: pit gravel, uk: кар'єрний гравій}}
      shell: {title: {en: shell, uk: черепашка}}
      sand: {title: {en: sand, uk: піщаний}, aliases: [пісок]}
  R:
    title: {en: Curve radius, uk: Радіус кривої}
    unit: m
    range: [50, inf]
    named:
      straight: {value: inf, title: {en: straight, uk: пряма}, aliases: [inf, ∞]}
  K_1:
    section: pershin
    title: {en: Factor of the ballast's resistance, uk: Коефіцієнт опору баласту}
    help:
      en: >-
        From Figure 8.3 of the guideline, which cannot be read in the copy. One sleeper resists a sideways shift with
        4.4 kN after hand-held tampers, 6.0 kN after machines, 8–9 kN once traffic has settled the ballast, and
        3.5–3.7 kN with empty cribs. At second hand, the factor is 0.9 for 4 kN.
      uk: >-
        За рис. 8.3 вказівок, нерозбірливим у копії. Опір однієї шпали поперечному зсуву: 4,4 кН після ручних
        шпалопідбійок, 6,0 кН після машин, 8–9 кН після обкатки поїздами, 3,5–3,7 кН за порожніх шпальних ящиків. За
        вторинним джерелом, для 4 кН коефіцієнт дорівнює 0,9.
    range: [0.5, 1.6]
    optional: true
  K_3:
    title: {en: Factor of the clamp-nut torque, uk: Коефіцієнт затягування гайок клемних болтів}
    help:
      en: >-
        From Figure 8.4 of the guideline, which cannot be read in the copy. At second hand, it is 1.03–1.05 for about
        250 N·m.
      uk: >-
        За рис. 8.4 вказівок, нерозбірливим у копії. За вторинним джерелом, для моменту близько 250 Н·м він дорівнює
        1,03–1,05.
    range: [0.7, 1.3]
    optional: true
  K_s:
    title: {en: Safety factor against buckling, uk: Коефіцієнт запасу стійкості}
    help: {en: "From 1.5 to 2, by the plan of the line.", uk: "Від 1,5 до 2 залежно від плану лінії."}
    range: [1.5, 2]
    default: 1.5
    source: &formula_8_7 {en: Track guideline (8.7), uk: Методичні вказівки (8.7)}
    status: printed
  method:
    section: stability
    title: {en: Method for buckling, uk: Метод розрахунку стійкості}
    help:
      en: Bromberg's is nearest to the rises tabulated in practice, with 54.7 K against 54 K for R65 on straight track.
      uk: "Метод Бромберга найближчий до табличних значень, уживаних на практиці: 54,7 К проти 54 К для Р65 у прямій."
    choices:
      mishchenko: {title: {en: Mishchenko, uk: Міщенка}, aliases: [Міщенко]}
      pershin: {title: {en: Pershin, uk: Першина}, aliases: [Першин]}
      bromberg: {title: {en: Bromberg, uk: Бромберга}, aliases: [Бромберг]}
    default: bromberg
  dt_rise:
    title: {en: Actual rise above the fastening temperature, uk: Фактичне підвищення над температурою закріплення}
    symbol: Δt_rise
    help:
      en: Without it the permissible rise is found, and there is no verdict.
      uk: Без нього визначають лише допустиме підвищення, а висновку немає.
    unit: K
    range: [0, inf]
    optional: true

tables:
  sections:
    title: {en: Rail sections, uk: Характеристики перерізів рейок}
    file: track/rail-sections.csv
    keys: {rail: exact, wear: linear}
  resistances:
    title: {en: Resistance of the ballast, uk: Погонний опір баласту}
    file: track/buckling-resistance.csv
    keys: {density: exact}
    optional: true
    partial: {en: The source covers 1840 and 2000 sleepers per km., uk: Джерело охоплює епюри 1840 і 2000 шпал на кілометр.}
    <<: &printed {source: &guideline {en: Track guideline, uk: Методичні вказівки}, status: printed}
  shapes:
    title: {en: Factors of the buckled shape, uk: Коефіцієнти форми викривлення}
    file: track/buckling-shapes.csv
    keys: {shape: exact}
    <<: *printed
  pershin_parameters:
    title: {en: Pershin's parameters, uk: Параметри формули Першина}
    file: track/pershin.csv
    keys:
      rail: exact
      R: {match: linear, along: 1/R}
    optional: true
    partial:
      en: Table 8.1 covers R50, R65 and R75 in radii from 400 m.
      uk: Табл. 8.1 охоплює рейки Р50, Р65 і Р75 за радіусів від 400 м.
    source: {en: "Track guideline, Table 8.1", uk: "Методичні вказівки, табл. 8.1"}
    status: printed
  pershin_densities:
    title: {en: Pershin's factor of the sleeper density, uk: Коефіцієнт епюри шпал у формулі Першина}
    file: track/pershin-density.csv
    keys: {density: exact}
    optional: true
    partial: {en: The source has no value for 1680 sleepers per km., uk: У джерелі немає значення для епюри 1680.}
    <<: *printed
  bromberg_parameters:
    title: {en: Bromberg's parameters, uk: Параметри формули Бромберга}
    file: track/bromberg.csv
    keys: {rail: exact, sleeper: exact, density: exact, ballast: exact}
    optional: true
    partial:
      en: Table 8.2 covers R50, R65 and R75 with 1840 or 2000 sleepers per km on crushed stone or asbestos.
      uk: Табл. 8.2 охоплює рейки Р50, Р65 і Р75 з епюрою 1840 або 2000 на щебеневому чи азбестовому баласті.
    source: {en: "Track guideline, Table 8.2", uk: "Методичні вказівки, табл. 8.2"}
    status: printed

functions:
  l_wave(P, eta):
    title: {en: Buckled length under a force, uk: Довжина викривлення за заданої сили}
    expr: sqrt(eta*EI/P)
    source: &formula_8_4 {en: Track guideline (8.4), uk: Методичні вказівки (8.4)}
    status: printed
  n_wave(P, l):
    title: {en: Factor of the adjoining track, uk: Коефіцієнт впливу прилеглих ділянок}
    expr: 1 + P/(4*p_long*l)
    <<: *printed
  P_line(eta, n):
    title: {en: Critical force on straight track, uk: Критична сила у прямій}
    expr: eta*sqrt(G*q_lat/sqrt(n))
    <<: &restored_8_3
      source: &formula_8_3 {en: Track guideline (8.3), uk: Методичні вказівки (8.3)}
      status: reconstructed
      note:
        en: The root signs are restored from the dimensions; see erratum B1.
        uk: Знаки коренів відновлено за розмірностями; див. виправлення B1.
  P_arc(P, n):
    title: {en: Critical force in a curve, uk: Критична сила у кривій}
    expr: R*(q_lat - P**2*sqrt(n)/(7.18*G))
    source: &formula_8_6 {en: Track guideline (8.6), uk: Методичні вказівки (8.6)}
    status: printed

quantities:
  alpha_T:
    section: rail
    title: {en: Thermal expansion of rail steel, uk: Коефіцієнт лінійного розширення рейкової сталі}
    expr: 11.8e-6[1/K]
    unit: 1/K
    range: [1e-5, 1.4e-5]
    <<: *printed
  E:
    title: {en: Modulus of rail steel, uk: Модуль пружності рейкової сталі}
    expr: 2.1e5[MPa]
    unit: MPa
    range: [1.9e5, 2.3e5]
    <<: *printed
  F_new: {lookup: sections, column: F, keys: {wear: "0[mm]"}, unit: cm^2, range: "(0, inf)",
    title: {en: Area of the unworn rail, uk: Площа перерізу незношеної рейки}}
  F: {lookup: sections, optional: true, unit: cm^2, range: "(0, inf)",
    title: {en: Area of the rail section, uk: Площа перерізу рейки}}
  I_y: {lookup: sections, optional: true, unit: cm^4, range: "(0, inf)",
    title: {en: Second moment about the vertical axis, uk: Момент інерції відносно вертикальної осі}}

  I_frame:
    section: mishchenko
    title: {en: Second moment of the track frame, uk: Момент інерції рейко-шпальної решітки}
    unit: cm^4
    range: "(0, inf)"
    cases:
      - {when: sleeper == 'concrete', expr: 5*I_y}
      - {when: fastening == 'separate', expr: 4*I_y}
      - {expr: 3*I_y}
    <<: *printed
  F_2:
    title: {en: Area of both rails, uk: Площа перерізу двох рейок}
    expr: 2*F
    unit: cm^2
    range: "(0, inf)"
    <<: *printed
  p_long: {lookup: resistances, unit: kN/m, range: [2, 50],
    title: {en: Resistance along the track, uk: Погонний опір уздовж колії}}
  q_lat: {lookup: resistances, unit: kN/m, range: [2, 30],
    title: {en: Resistance across the track, uk: Погонний опір упоперек колії}}
  EI:
    title: {en: Bending stiffness of the frame, uk: Жорсткість решітки на згин}
    expr: E*I_frame
    unit: kN*m^2
    range: "(0, inf)"
    source: *formula_8_4
    status: derived
  G:
    title: {en: Stiffness term of both equations, uk: Параметр жорсткості обох рівнянь}
    expr: E*sqrt(I_frame*F_2)
    unit: kN*m
    range: "(0, inf)"
    source: {en: "Track guideline (8.3, 8.6)", uk: "Методичні вказівки (8.3, 8.6)"}
    status: derived
  eta_1_<w>: {symbol: eta_1_<w.mark>, lookup: shapes, column: eta_1, keys: {shape: "'<w>'"}, range: [1, 4],
    title: {en: "Factor of force, <w.title>", uk: "Коефіцієнт сили, <w.title>"}}
  eta_2_<w>: {symbol: eta_2_<w.mark>, lookup: shapes, column: eta_2, keys: {shape: "'<w>'"}, range: [9, 40],
    title: {en: "Factor of length, <w.title>", uk: "Коефіцієнт довжини, <w.title>"}}
  # With these two the equations hold the force alone, which speeds up a batch. `residual` puts the root
  # back into the formulas as printed.
  P_0_<w>:
    title: {en: "Critical force at n = 1, <w.title>", uk: "Критична сила за n = 1, <w.title>"}
    symbol: P_0_<w.mark>
    expr: eta_1_<w>*sqrt(G*q_lat)
    unit: kN
    range: "(0, inf)"
    <<: *restored_8_3
  C_<w>:
    title: {en: "Constant of the factor n, <w.title>", uk: "Стала коефіцієнта n, <w.title>"}
    symbol: C_<w.mark>
    expr: 16*p_long**2*eta_2_<w>*EI
    unit: kN^3
    range: "(0, inf)"
    source: *formula_8_4
    status: derived
    note: {en: "With the length from (8.4) put in, n = 1 + P·√(P/C).", uk: Після підстановки довжини з (8.4) маємо n = 1 + P·√(P/C).}
  P_k_<w>:
    title: {en: "Critical force on straight track, <w.title>", uk: "Критична сила у прямій, <w.title>"}
    symbol: P_k_<w.mark>
    solve: P_k_<w> == P_0_<w>/sqrt(sqrt(1 + P_k_<w>*sqrt(P_k_<w>/C_<w>)))
    between: [1, 20000]
    unit: kN
    range: "(0, inf)"
    <<: *restored_8_3
  P_k_curve:
    title: {en: Critical force in the curve, uk: Критична сила у кривій}
    symbol: P_k_R
    applies_if:
      expr: R != 'straight'
      message: {en: The track is straight, uk: Колія пряма}
    solve: P_k_curve == R*(q_lat - P_k_curve**2*sqrt(1 + P_k_curve*sqrt(P_k_curve/C_s_shape))/(7.18*G))
    between: [1, 20000]
    unit: kN
    range: "(0, inf)"
    source: *formula_8_6
    status: printed
    note:
      en: It takes the factors of the S-shape, to whose equation it tends as the radius grows.
      uk: Прийнято коефіцієнти S-подібної форми, до рівняння якої воно прямує зі зростанням радіуса.
  P_k:
    title: {en: Critical force, uk: Критична сила}
    expr: min(P_k_one_wave, P_k_s_shape) if R == 'straight' else min(P_k_one_wave, P_k_s_shape, P_k_curve)
    unit: kN
    range: "(0, inf)"
    source: {en: "Track guideline (8.3, 8.6)", uk: "Методичні вказівки (8.3, 8.6)"}
    status: derived
    note:
      en: The least root is taken, since (8.6) alone would make a flat curve stronger than straight track.
      uk: Прийнято найменший корінь, бо за самою лише (8.6) полога крива була б стійкішою за пряму.
  curve_governs:
    title: {en: The root for the curve is the least, uk: Корінь для кривої є найменшим}
    expr: R != 'straight' and P_k_curve < min(P_k_one_wave, P_k_s_shape)
    source: *guideline
    status: derived
  shape:
    title: {en: Buckled shape, uk: Форма викривлення}
    expr: "'s_shape' if curve_governs or P_k_s_shape < P_k_one_wave else 'one_wave'"
    choices:
      one_wave: {title: {en: one wave, uk: одна хвиля}}
      s_shape: {title: {en: S-shape, uk: S-подібна}}
    source: *guideline
    status: derived
  eta_1:
    title: {en: Factor of force for that shape, uk: Коефіцієнт сили для цієї форми}
    expr: eta_1_one_wave if shape == 'one_wave' else eta_1_s_shape
    range: [1, 4]
    <<: *printed
  eta_2:
    title: {en: Factor of length for that shape, uk: Коефіцієнт довжини для цієї форми}
    expr: eta_2_one_wave if shape == 'one_wave' else eta_2_s_shape
    range: [9, 40]
    <<: *printed
  eta_3: {lookup: shapes, range: [1, 6],
    title: {en: Factor of amplitude for that shape, uk: Коефіцієнт стріли для цієї форми}}
  l_k:
    title: {en: Buckled length, uk: Довжина викривлення}
    expr: l_wave(P_k, eta_2)
    unit: m
    range: "(0, inf)"
    source: *formula_8_4
    status: printed
  n:
    title: {en: Factor of the adjoining track, uk: Коефіцієнт впливу прилеглих ділянок}
    expr: n_wave(P_k, l_k)
    range: [1, inf]
    <<: *printed
  f_k:
    title: {en: Amplitude of the buckle, uk: Стріла викривлення}
    expr: eta_3*sqrt(n*I_frame/F_2)
    unit: m
    source: {en: Track guideline (8.5), uk: Методичні вказівки (8.5)}
    status: printed
  P_k_back:
    title: {en: Force that the equation gives back, uk: Сила за рівнянням після підстановки}
    unit: kN
    cases:
      - when: curve_governs
        expr: P_arc(P_k, n)
        source: *formula_8_6
        status: printed
      - expr: P_line(eta_1, n)
        <<: *restored_8_3
  residual:
    symbol: epsilon
    title: {en: Mismatch of the two forces, uk: Розбіжність двох сил}
    expr: abs(P_k_back - P_k)/P_k
    unit: "%"
    source: &figure_8_2 {en: "Track guideline, Figure 8.2", uk: "Методичні вказівки, рис. 8.2"}
    status: printed
  P_allow_mishchenko:
    title: {en: Permissible force by Mishchenko, uk: Допустима сила за Міщенком}
    symbol: P_allow_M
    expr: P_k/1.2
    unit: kN
    range: "(0, inf)"
    source: {en: Track guideline (8.2), uk: Методичні вказівки (8.2)}
    status: printed

  A_pershin: {section: pershin, symbol: A_P, lookup: pershin_parameters, unit: MN, range: [1, 10],
    title: {en: Pershin's parameter of force, uk: Силовий параметр формули Першина}}
  alpha_pershin: {symbol: alpha_P, lookup: pershin_parameters, range: [0.1, 0.8],
    title: {en: Pershin's exponent, uk: Показник степеня формули Першина}}
  i:
    title: {en: Slope of the initial misalignment, uk: Ухил початкової нерівності}
    help:
      en: 2 ‰ on straight track and 2.5–3 ‰ in any curve, however flat; 3 ‰ unless given.
      uk: "2 ‰ у прямій і 2,5–3 ‰ у будь-якій кривій, навіть пологій; якщо не задано, 3 ‰."
    expr: 2[permille] if R == 'straight' else 3[permille]
    unit: permille
    bare: true
    range: [2, 3]
    requires:
      expr: R == 'straight' or i >= 2.5[permille]
      message: {en: In a curve the slope is 2.5–3 ‰, uk: "У кривій ухил становить 2,5–3 ‰"}
    source: &formula_8_8 {en: Track guideline (8.8), uk: Методичні вказівки (8.8)}
    status: printed
  K_2: {lookup: pershin_densities, range: [0.7, 1.3],
    title: {en: Factor of the sleeper density, uk: Коефіцієнт епюри шпал}}
  P_pershin:
    title: {en: Critical force by Pershin, uk: Критична сила за Першиним}
    symbol: P_P
    expr: A_pershin/i**alpha_pershin*K_1*K_2*K_3
    empirical: {A_pershin: kN, i: permille}
    unit: kN
    range: "(0, inf)"
    source: *formula_8_8
    status: printed
  P_allow_pershin:
    title: {en: Permissible force by Pershin, uk: Допустима сила за Першиним}
    symbol: P_allow_P
    expr: P_pershin/K_s
    unit: kN
    range: "(0, inf)"
    source: *formula_8_7
    status: printed

  P_straight: {section: bromberg, lookup: bromberg_parameters, unit: MN, range: [0.5, 4],
    title: {en: Permissible force on straight track, uk: Допустима сила у прямій}}
  A_bromberg: {symbol: A_B, lookup: bromberg_parameters, unit: MN*m, range: [100, 600],
    title: {en: Bromberg's parameter of curvature, uk: Параметр кривизни формули Бромберга}}
  P_allow_bromberg:
    title: {en: Permissible force by Bromberg, uk: Допустима сила за Бромбергом}
    symbol: P_allow_B
    expr: P_straight if R == 'straight' else P_straight - A_bromberg/R
    unit: kN
    range: "(0, inf)"
    source: {en: Track guideline (8.9), uk: Методичні вказівки (8.9)}
    status: printed

  dt_<m>:
    section: stability
    title: {en: Permissible rise by <m.title>, uk: Допустиме підвищення температури за <m.title>}
    symbol: Δt_<m.mark>
    expr: P_allow_<m>/(2*alpha_T*E*F_new)
    unit: K
    range: "(0, inf)"
    source: &formula_8_1 {en: Track guideline (8.1), uk: Методичні вказівки (8.1)}
    status: printed
  dt_y:
    title: {en: Permissible rise against buckling, uk: Допустиме підвищення температури за стійкістю}
    symbol: Δt_y
    unit: K
    range: "(0, inf)"
    required: true
    cases:
      - {when: method == 'mishchenko', expr: dt_mishchenko}
      - {when: method == 'pershin', expr: dt_pershin}
      - {expr: dt_bromberg}
    source: *formula_8_1
    status: printed

checks:
  stability:
    title: {en: Stability against buckling, uk: Стійкість проти викиду}
    expr: dt_rise <= dt_y
    remedy:
      en: Fasten the rails at a higher temperature, or strengthen the track.
      uk: Закріпіть пліті за вищої температури або підсильте колію.
    source: *formula_8_1
    status: derived
  intersection:
    title: {en: Mishchenko's root within 2 %, uk: Корінь за Міщенком у межах 2 %}
    expr: residual <= 2[%]
    severity: warn
    remedy:
      en: The given values do not meet Mishchenko's equation. Leave them out to have it solved.
      uk: Задані значення не задовольняють рівняння Міщенка. Приберіть їх, щоб його було розв'язано.
    source: *figure_8_2
    status: printed

not_checked:
  - when: not given(method) and not given(dt_y)
    title:
      en: A verdict by the two methods other than Bromberg's, which are often more cautious (choose one by `method`)
      uk: Висновок за двома іншими, ніж Бромберга, часто обережнішими методами (їх обирають у `method`)
  - en: The strength of the rail, and the speed that the curve and the vehicle's design allow (see `track-speed`)
    uk: Міцність рейки, швидкість за умовами кривої та конструкційна швидкість (див. `track-speed`)
  - {en: Ballast that is loosened by track work or lacks its shoulder, uk: "Баласт, розпушений колійними роботами або без плеча призми"}
  - {en: "Braking, rail creep, bridges and turnouts", uk: "Гальмування, угон рейок, мости та стрілочні переводи"}

results: [dt_y, dt_<m>, P_allow_<m>]

figures:
  intersection:
    section: mishchenko
    title:
      en: Mishchenko's root as the crossing of two curves (Figure 8.2 of the guideline)
      uk: Корінь рівняння Міщенка як перетин двох кривих (рис. 8.2 вказівок)
    when: present(l_k)
    x: {title: {en: Force in both rails, uk: Сила в обох рейках}, unit: kN, range: [0.7*P_k, 1.3*P_k]}
    y: {title: {en: Buckled length, uk: Довжина викривлення}, unit: m}
    series:
      - title: {en: Length for a trial force (8.4), uk: Довжина за пробної сили (8.4)}
        over: &trial_forces {P: [0.7*P_k, 1.3*P_k]}
        x: P
        y: l_wave(P, eta_2)
      - title: {en: Force for that length (8.3), uk: Сила за цієї довжини (8.3)}
        when: not curve_governs
        style: dashed
        over: *trial_forces
        x: P_line(eta_1, n_wave(P, l_wave(P, eta_2)))
        y: l_wave(P, eta_2)
      - title: {en: Force for that length (8.6), uk: Сила за цієї довжини (8.6)}
        when: curve_governs
        style: dashed
        over: *trial_forces
        x: P_arc(P, n_wave(P, l_wave(P, eta_2)))
        y: l_wave(P, eta_2)
      - {title: &crossing {en: Critical force and length, uk: Критичні сила й довжина}, style: points, x: P_k, y: l_k}
      - {title: *crossing, style: rule, x: P_k, labels: P_k}
      - {title: *crossing, style: rule, y: l_k, labels: l_k}
  methods:
    section: stability
    title: {en: The methods for this track in other curves, uk: Порівняння методів для цієї колії в інших кривих}
    when: R != 'straight'
    x: {title: {en: Curve radius, uk: Радіус кривої}, unit: m}
    y: {title: {en: Permissible rise, uk: Допустиме підвищення температури}, unit: K}
    series:
      - title: {en: Mishchenko, uk: Міщенко}
        over: &radii {r: ["min(300[m], R)", "max(2000[m], R)"]}
        x: r
        y: at(dt_mishchenko, R=r)
      - title: {en: Pershin, uk: Першин}
        when: not (given(A_pershin) or given(alpha_pershin))
        over: *radii
        x: r
        y: at(dt_pershin, R=r)
      - title: {en: Bromberg, uk: Бромберг}
        over: *radii
        x: r
        y: at(dt_bromberg, R=r)
      - title: {en: Adopted, uk: Прийняте значення}
        style: points
        x: R
        y: dt_y
  sketch:
    title: {en: The buckled track in plan, uk: Викривлена колія в плані}
    sketch: buckling.svg

notes:
  unworn:
    about: [dt_mishchenko, dt_pershin, dt_bromberg]
    text:
      en: A force is turned into a temperature rise with the area of the unworn rail, which is on the safe side.
      uk: Силу переведено в підвищення температури за площею незношеної рейки, що йде в запас.
  least_safety:
    when: K_s == 1.5
    about: [P_allow_pershin]
    text:
      en: "`K_s` = 1.5 is the least cautious value. The source asks for 1.5 to 2, by the plan of the line."
      uk: "`K_s` = 1,5 дає найменший запас. Джерело вимагає від 1,5 до 2 залежно від плану лінії."
  flat_curve:
    when: R != 'straight' and R > 1000[m]
    about: [P_pershin]
    text:
      en: Any curve takes a greater slope `i` than straight track, so Pershin's result has a step between the two.
      uk: У будь-якій кривій ухил `i` більший, ніж у прямій, тож результат за Першиним має між ними стрибок.
  sharp_curve:
    when: R < 300[m]
    about: [dt_mishchenko, dt_bromberg]
    text:
      en: The source's tables cover no curve this sharp. The formula is carried beyond them, so confirm the result.
      uk: Таблиці джерела не охоплюють таких крутих кривих. Формулу застосовано поза їхніми межами, тож підтвердьте результат.
  ballast_kind:
    when: ballast != 'crushed_stone'
    about: [q_lat]
    text:
      en: Mishchenko's resistances are tabulated by sleeper density alone. Give `p_long` and `q_lat` for a weaker ballast.
      uk: Опори в методі Міщенка залежать лише від епюри шпал. Для слабшого баласту задайте `p_long` і `q_lat`.
  odd_force:
    when: P_straight == 1.40[MN]
    about: [P_straight]
    text:
      en: Table 8.2 prints 1.40 MN where its column suggests about 1.70. The printed value is kept, as it is the safer.
      uk: У табл. 8.2 надруковано 1,40 МН, хоча зі стовпця випливає близько 1,70. Залишено надруковане, бо воно йде в запас.
  odd_parameter:
    when: A_bromberg == 386[MN*m]
    about: [A_bromberg]
    text:
      en: Table 8.2 prints 386 MN·m where its column suggests about 366. The printed value is kept, as it is the safer.
      uk: У табл. 8.2 надруковано 386 МН·м, хоча зі стовпця випливає близько 366. Залишено надруковане, бо воно йде в запас.
  area_of_R65:
    when: rail == 'R65'
    about: [F_new]
    text:
      en: The area of R65 is 82.65 cm², as in GOST 8161-75; the guideline's example has 82.56.
      uk: Площу Р65 прийнято 82,65 см² за ГОСТ 8161-75; у прикладі вказівок стоїть 82,56.

errata:
  B1:
    about: [P_k_one_wave, P_k_s_shape]
    source: *formula_8_3
    text:
      en: >-
        The copy has lost the root signs. The dimensions call for a fourth root of `I_frame`·`F_2`·`E`²·`q_lat`²/`n`,
        written here through `G`. The reading agrees with (8.6), which tends to it for the S-shape because
        7.18 ≈ 2.68².
      uk: >-
        У копії втрачено знаки коренів. За розмірностями має бути корінь четвертого степеня з
        `I_frame`·`F_2`·`E`²·`q_lat`²/`n`; тут його записано через `G`. Це узгоджується з (8.6), яка прямує до нього
        для S-подібної форми, бо 7,18 ≈ 2,68².

examples:
  # B: computed by an independent script; no published worked example of Mishchenko's method was found.
  # E: outputs of the program in github.com/Nikitkaar/kursach-vsp.
  - file: buckling-examples.csv
  - file: buckling-examples.yaml
