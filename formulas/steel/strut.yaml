# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: steel-strut
edition: "1"
title: {en: Stability of a tubular steel strut, uk: Стійкість сталевого трубчастого стрижня}
field: {en: Tubular steelwork, uk: Трубчасті сталеві конструкції}
description:
  en: "A compressed round tube in a truss with rigid joints: its critical load and effective length, the moments from a
    shifted and turned end, and its resistance by DBN V.2.6-198 and by EN 1993-1-1."
  uk: "Стиснута кругла труба у фермі з жорсткими вузлами: критична сила й розрахункова довжина, моменти від зміщення та
    повороту кінця, несуча здатність за ДБН В.2.6-198 і за EN 1993-1-1."
sources:
  - en: Y. I. Tsyupyn, Actual Behavior of Galvanized Steel Tube Trusses with Rigid Joints Considering Initial
      Imperfections, PhD thesis, Kyiv National University of Construction and Architecture, 2025, sections 1.1, 2.2 and
      3.1. The copy used is a poor scan.
    uk: Цюпин, дисертація доктора філософії про дійсну роботу ферм з оцинкованих сталевих труб із жорсткими вузлами з
      урахуванням початкових недосконалостей, КНУБА, 2025, розд. 1.1, 2.2 і 3.1. Використана копія є нечітким сканом.
  - en: "DBN V.2.6-198. Its text was not at hand: the constants and tables are those of the kindred SP 16.13330.2011 and
      of public programs for both codes."
    uk: "ДБН В.2.6-198. Тексту норм не було: сталі й таблиці взято зі споріднених СП 16.13330.2011 і з відкритих програм
      для обох норм."
  - en: EN 1993-1-1:2005, 6.3.1 and Table 5.2, through the thesis and published worked examples.
    uk: EN 1993-1-1:2005, п. 6.3.1 і табл. 5.2, за дисертацією та опублікованими прикладами.

sections:
  tube:
    title: {en: Tube, uk: Труба}
    text:
      en: The section is an exact ring, with no holes and no loss by corrosion.
      uk: Переріз є точним кільцем, без отворів і корозійних втрат.
  ends:
    title: {en: Length and end restraint, uk: Довжина та закріплення кінців}
    text:
      en: Both ends are held sideways, and a spring at each resists its turning.
      uk: Обидва кінці закріплено від зміщення, а їх повороту протидіють пружні опори.
  load:
    title: {en: Force and imperfections, uk: Зусилля та недосконалості}
    text:
      en: The force is a design value. A shift or turn of the clamped end in assembly counts where it is given.
      uk: Зусилля є розрахунковим. Монтажні зміщення й поворот защемленого кінця враховано, якщо їх задано.
  steel:
    title: {en: Steel and factors, uk: Сталь і коефіцієнти}
    text:
      en: Each code has its own strength, modulus and factors.
      uk: Кожні норми мають власні міцність, модуль пружності й коефіцієнти.
  critical:
    title: {en: Critical load, uk: Критична сила}
    text:
      en: The restraint of the ends sets the effective length, and with it the force at which a perfect elastic strut
        buckles.
      uk: Закріплення кінців визначає розрахункову довжину, а з нею й силу, за якої ідеальний пружний стрижень втрачає
        стійкість.
  bending:
    title: {en: Bending from the displaced end, uk: Згин від зміщення кінця}
    text:
      en: A displaced end bends the strut, and the force adds to that bending. The two conditions at the far end give
        the moment and shear at the clamp.
      uk: Зміщений кінець згинає стрижень, а поздовжня сила підсилює цей згин. Дві умови на дальньому кінці дають момент
        і поперечну силу в защемленні.
  dbn:
    title: {en: Stability by DBN V.2.6-198, uk: Стійкість за ДБН В.2.6-198}
    text:
      en: The stability factor lowers the resistance of a straight strut for its slenderness and its usual
        imperfections.
      uk: Коефіцієнт стійкості знижує несучу здатність прямого стрижня з огляду на його гнучкість і звичайні
        недосконалості.
  combined:
    title: {en: Compression with bending by DBN, uk: Стиск зі згином за ДБН}
    text:
      en: A moment or a bow makes the force eccentric. The strut must then stay stable by the code's table, and a moment
        must not overstress its edge.
      uk: Момент або викривлення роблять стиск позацентровим. Тоді стрижень має бути стійким за таблицею норм, а момент
        не повинен перенапружувати його крайові волокна.
  limits:
    title: {en: Utilisation and limits of slenderness, uk: Використання та граничні гнучкості}
    text:
      en: However light the force, the member may not be too slender. A thin wall may also buckle before the strut does.
      uk: Навіть за малого зусилля стрижень не може бути надто гнучким. Тонка стінка до того ж може втратити стійкість
        раніше за стрижень.
  eurocode:
    title: {en: Buckling resistance by EN 1993-1-1, uk: Стійкість за EN 1993-1-1}
    text:
      en: The buckling curve reduces the squash load of the section. Only the axial force enters.
      uk: Крива стійкості знижує несучу здатність перерізу. Враховано лише поздовжню силу.
  classic:
    title: {en: "Classic column curves, for comparison only", uk: "Класичні криві стійкості, лише для порівняння"}
    text:
      en: These older formulas have no safety factors and take no part in the verdict.
      uk: Ці давніші формули не містять коефіцієнтів надійності й не впливають на висновок.

# Each part of the method is useful alone, so no input is demanded outright. A force on a strut that is not fully
# described is refused, through `n_cr`.
inputs:
  D:
    section: tube
    title: {en: Outer diameter, uk: Зовнішній діаметр}
    unit: mm
    range: "(0, inf)"
    optional: true
  t:
    title: {en: Wall thickness, uk: Товщина стінки}
    unit: mm
    range: "(0, inf)"
    optional: true
    requires:
      expr: t < D/2
      message: {en: The wall must be thinner than half the diameter, uk: Стінка має бути тоншою за половину діаметра}
  l:
    section: ends
    title: {en: Length between joints, uk: Довжина між вузлами}
    unit: mm
    range: "(0, inf)"
    optional: true
  c:
    title: {en: Flexibility of the far end, uk: Податливість дальнього кінця}
    help:
      en: EI/(Cl), where C is the joint's moment per radian. Instead of it you may give connection, mu or L_cr.
      uk: EI/(Cl), де C є моментом у вузлі на один радіан. Замість неї можна задати connection, mu або L_cr.
    range: [0, inf]
    named: &hinge
      pinned: {value: inf, title: {en: pinned, uk: шарнір}, aliases: [inf, ∞]}
    optional: true
  c_0:
    title: {en: Flexibility of the near end, uk: Податливість ближнього кінця}
    help: {en: 0 is a clamp., uk: 0 означає жорстке защемлення.}
    range: [0, inf]
    named: *hinge
    default: 0
  connection:
    title: {en: Connection of a web member, uk: Кріплення елемента решітки}
    help:
      en: With member = web, mu comes from the code's table. A chord or support diagonal takes mu = 1.
      uk: За member = web коефіцієнт mu беруть із таблиці норм. Для пояса чи опорного розкосу mu = 1.
    choices: connections.connection
    optional: true
  member:
    title: {en: Kind of member, uk: Вид елемента}
    choices:
      chord: {title: {en: chord or support diagonal, uk: пояс або опорний розкіс}}
      web: {title: {en: other web member, uk: інший елемент решітки}}
    default: chord
  N:
    section: load
    title: {en: Design compression, uk: Розрахункове зусилля стиску}
    unit: kN
    range: "(0, inf)"
    optional: true
  d0:
    title: {en: Shift of the clamped end over the length, uk: Відносне зміщення защемленого кінця}
    range: [-0.02, 0.02]
    optional: true
    requires: &both
      expr: given(d0) == given(theta0)
      message:
        en: Give both d0 and theta0, with 0 for one that is nil
        uk: Задайте і d0, і theta0; якщо чогось немає, задайте 0
  theta0:
    title: {en: Rotation of the clamped end, uk: Кут повороту защемленого кінця}
    help:
      en: Positive when it tilts the axis further towards a positive d0.
      uk: Додатний, коли відхиляє вісь далі в бік додатного d0.
    unit: rad
    bare: true
    range: [-0.02, 0.02]
    optional: true
    requires: *both
  E:
    section: steel
    title: {en: Elastic modulus, uk: Модуль пружності}
    help:
      en: For all but the Eurocode check, which uses E_EN.
      uk: Для всього, крім перевірки за Єврокодом, де діє E_EN.
    unit: MPa
    range: "(0, inf)"
    default: 206000
    source: {en: DBN V.2.6-198, uk: ДБН В.2.6-198}
    status: secondhand
  R_y:
    title: {en: "Design resistance, DBN", uk: Розрахунковий опір за ДБН}
    help: {en: Give it for the DBN checks., uk: Задайте для перевірок за ДБН.}
    unit: MPa
    range: [200, 460]
    optional: true
  dbn_curve:
    title: {en: "Stability curve, DBN", uk: Тип кривої стійкості за ДБН}
    help: {en: Tubes take curve a., uk: Для труб приймають криву a.}
    symbol: curve
    choices: dbn_curves.dbn_curve
    default: a
  gamma_c: {title: {en: Service factor, uk: Коефіцієнт умов роботи}, range: [0.7, 1.2], default: 1}
  gamma_n:
    title: {en: Importance factor, uk: Коефіцієнт надійності за відповідальністю}
    range: [0.9, 1.25]
    default: 1
  sigma_cr_wall:
    title: {en: Buckling stress of the wall, uk: Критичне напруження стінки}
    help:
      en: By your code, for a wall thinner than D_over_t_max allows. As recalled, SP 16.13330 (11.2.2) waives the check
        up to r/t = 1.57 sqrt(E/R_y), and its 11.2.1 gives 205 MPa for a 1020×6 tube with R_y = 240 MPa.
      uk: За вашими нормами, для стінки, тоншої, ніж дозволяє D_over_t_max. З пам'яті, СП 16.13330 (11.2.2) не вимагає
        перевірки до r/t = 1,57 sqrt(E/R_y), а п. 11.2.1 дає 205 МПа для труби 1020×6 за R_y = 240 МПа.
    unit: MPa
    range: "(0, inf)"
    optional: true
  f_y:
    title: {en: Yield strength, uk: Границя текучості}
    help:
      en: Give it, with en_curve or manufacture, for the Eurocode check.
      uk: Задайте разом з en_curve або manufacture для перевірки за Єврокодом.
    unit: MPa
    range: [200, 460]
    optional: true
  en_curve:
    title: {en: "Buckling curve, EN", uk: Крива стійкості за EN}
    symbol: curve
    choices: en_curves.en_curve
    optional: true
  manufacture:
    title: {en: How the tube is made, uk: Спосіб виготовлення труби}
    help:
      en: Chooses the Eurocode curve if en_curve is not given.
      uk: Визначає криву за Єврокодом, якщо en_curve не задано.
    choices:
      hot_finished: {title: {en: hot finished, uk: гарячедеформована}}
      cold_formed: {title: {en: cold formed, uk: холодноформована}}
    optional: true
  E_EN:
    title: {en: "Elastic modulus, EN", uk: Модуль пружності за EN}
    unit: MPa
    range: "(0, inf)"
    default: 210000
    source: {en: EN 1993-1-1, uk: EN 1993-1-1}
    status: secondhand
  gamma_M0:
    title: {en: Partial factor for the section, uk: Частковий коефіцієнт для перерізу}
    range: [1, 1.2]
    default: 1
  gamma_M1:
    title: {en: Partial factor for buckling, uk: Частковий коефіцієнт для стійкості}
    range: [1, 1.2]
    default: 1
  sigma_pr:
    title: {en: Proportional limit, uk: Границя пропорційності}
    help: {en: Only for the classic curves., uk: Лише для класичних кривих.}
    unit: MPa
    range: "(0, inf)"
    optional: true
    requires:
      expr: sigma_pr <= f_y
      message:
        en: The proportional limit cannot exceed the yield strength
        uk: Границя пропорційності не може перевищувати границю текучості
  sigma_u:
    title: {en: Tensile strength, uk: Тимчасовий опір}
    help: {en: Only for the classic curves., uk: Лише для класичних кривих.}
    unit: MPa
    range: "(0, inf)"
    optional: true
    requires:
      expr: sigma_u > f_y
      message:
        en: The tensile strength must exceed the yield strength
        uk: Тимчасовий опір має перевищувати границю текучості

tables:
  connections:
    title: {en: Effective length of web members, uk: Розрахункові довжини елементів решітки}
    file: steel/dbn-effective-length.csv
    keys: {connection: exact}
    source: {en: "DBN V.2.6-198, as quoted by Tsyupyn 2025", uk: ДБН В.2.6-198 за дисертацією (Цюпин 2025)}
    status: secondhand
  dbn_curves:
    title: {en: "Stability curves, DBN", uk: Криві стійкості за ДБН}
    file: steel/dbn-curves.csv
    keys: {dbn_curve: exact}
    source: {en: "SP 16.13330, 7.1.3", uk: "СП 16.13330, 7.1.3"}
    status: secondhand
  eccentric_factors:
    title: {en: Stability factor in eccentric compression, uk: Коефіцієнти стійкості за позацентрового стиску}
    file: steel/dbn-phi-e.csv
    keys: {lambda_bar: linear, m_ef: linear}
    source: {en: "SP 16.13330, Table D.3", uk: "СП 16.13330, табл. Д.3"}
    status: secondhand
  tube_classes:
    title: {en: Classes of round tubes, uk: Класи перерізів круглих труб}
    file: steel/en-tube-classes.csv
    keys: {wall_ratio: band}
    source: {en: "EN 1993-1-1, Table 5.2", uk: "EN 1993-1-1, табл. 5.2"}
    status: secondhand
  tube_curves:
    title: {en: Choice of curve for a tube, uk: Вибір кривої для труби}
    file: steel/en-tube-curves.csv
    keys: {manufacture: exact, f_y: band}
    source: {en: "EN 1993-1-1, Table 6.2", uk: "EN 1993-1-1, табл. 6.2"}
  en_curves:
    title: {en: Imperfection factors, uk: Коефіцієнти недосконалостей}
    file: steel/en-curves.csv
    keys: {en_curve: exact}
    source: {en: "EN 1993-1-1, Table 6.1", uk: "EN 1993-1-1, табл. 6.1"}
    status: secondhand

functions:
  G(u):
    title: {en: "Stability function, a clamp and a spring", uk: "Функція стійкості, защемлення та пружна опора"}
    expr: rho*(2 - 2*cos(u) - u*sin(u)) + (1 - rho)*u*(sin(u) - u*cos(u))
    source: {en: "Tsyupyn 2025 (2.14, 3.8)", uk: "Цюпин 2025 (2.14, 3.8)"}
    status: reconstructed
    note:
      en: The determinant is partly illegible. It was derived anew, and scaled by `rho` so that it stays bounded.
      uk: Визначник частково нерозбірливий. Його виведено заново й помножено на `rho`, щоб він лишався обмеженим.
  G_2(u):
    title: {en: "Stability function, two springs", uk: "Функція стійкості, дві пружні опори"}
    expr: rho_0*G(u) + (1 - rho_0)*u*(rho*(sin(u) - u*cos(u)) + (1 - rho)*u**2*sin(u))
    <<: &beam_equation {source: {en: Beam equation, uk: Рівняння зігнутої осі}, status: derived}
  y(x):
    title: {en: "Deflection over the length, at the share x of the length", uk: Відносний прогин на частці довжини x}
    expr: >-
      d0 + theta0*x - m0*x**2/2 - q0*x**3/6 if k < 0.05 else
      d0 + theta0*sin(k*x)/k + m0*(cos(k*x) - 1)/k**2 + q0*(sin(k*x) - k*x)/k**3
    source: {en: Tsyupyn 2025 (3.7), uk: Цюпин 2025 (3.7)}
    status: reconstructed
    note: &rederived
      en: Derived anew from the beam equation; it gives the source's Table 3.2.
      uk: Виведено заново з рівняння зігнутої осі; відтворює табл. 3.2 джерела.
  m(x):
    title: {en: Relative moment at the share x of the length, uk: Відносний момент на частці довжини x}
    expr: m0 + q0*x if k < 0.05 else m0*cos(k*x) + B*sin(k*x)
    source: {en: "Tsyupyn 2025 (3.6, 3.7)", uk: "Цюпин 2025 (3.6, 3.7)"}
    status: reconstructed
    note: *rederived

quantities:
  A:
    section: tube
    title: {en: Area, uk: Площа перерізу}
    expr: pi*t*(D - t)
    unit: mm^2
    range: "(0, inf)"
    <<: &geometry {source: {en: Geometry, uk: Геометрія}, status: derived}
  I:
    title: {en: Second moment of area, uk: Момент інерції}
    expr: pi*(D**4 - (D - 2*t)**4)/64
    unit: mm^4
    range: "(0, inf)"
    <<: *geometry
  W:
    title: {en: Section modulus, uk: Момент опору}
    expr: 2*I/D
    unit: mm^3
    range: "(0, inf)"
    <<: *geometry
  i:
    title: {en: Radius of gyration, uk: Радіус інерції}
    expr: sqrt(I/A)
    unit: mm
    range: "(0, inf)"
    <<: *geometry
  mass:
    symbol: m_l
    title: {en: Mass per metre, uk: Погонна маса}
    expr: 7850[kg/m^3]*A
    unit: kg/m
    <<: *geometry
  rho:
    section: critical
    title: {en: Fixity of the far end, uk: Ступінь защемлення дальнього кінця}
    expr: 1/(1 + c)
    range: [0, 1]
    <<: *beam_equation
  rho_0:
    title: {en: Fixity of the near end, uk: Ступінь защемлення ближнього кінця}
    expr: 1/(1 + c_0)
    range: [0, 1]
    <<: *beam_equation
  k_cr:
    title: {en: Critical stability parameter, uk: Критичний параметр стійкості}
    range: "(0, 6.2832]"
    cases:
      - when: c_0 == 0
        solve: G(k_cr) == 0
        between: [4.4, 6.4]
        source: {en: Tsyupyn 2025 (3.8), uk: Цюпин 2025 (3.8)}
        status: printed
      # The first root lies in [pi, 2*pi]. With soft springs the second comes down to 2*pi, so the bracket ends sooner.
      - solve: G_2(k_cr) == 0
        between: [3, "min(6.4, 5 + 2*min(rho, rho_0))"]
        <<: *beam_equation
  mu:
    title: {en: Effective length factor, uk: Коефіцієнт розрахункової довжини}
    range: "(0, inf)"
    cases:
      - when: not given(connection)
        expr: pi/k_cr
        <<: &eq_3_17 {source: {en: Tsyupyn 2025 (3.17), uk: Цюпин 2025 (3.17)}, status: printed}
      - when: member == 'chord'
        expr: 1
        <<: &recalled
          source: {en: DBN V.2.6-198, uk: ДБН В.2.6-198}
          status: unverified
          note: {en: Recalled; the code's text was not at hand., uk: Наведено з пам'яті; тексту норм не було.}
      # The table must not shorten a strut whose springs are stated to be softer.
      - when: given(c) or c_0 != 0
        expr: max(connections.mu(), pi/k_cr)
        source: {en: Tsyupyn 2025 (3.17), uk: Цюпин 2025 (3.17)}
        status: derived
      - lookup: connections
  L_cr:
    title: {en: Effective length, uk: Розрахункова довжина}
    expr: mu*l
    unit: mm
    range: "(0, inf)"
    <<: *eq_3_17
  lambda:
    title: {en: Slenderness, uk: Гнучкість}
    expr: L_cr/i
    range: "(0, inf)"
    <<: *eq_3_17
  N_cr:
    title: {en: Critical force, uk: Критична сила}
    expr: pi**2*E*A/lambda**2
    unit: kN
    range: "(0, inf)"
    <<: *eq_3_17
  k_N:
    title: {en: Stability parameter of the acting force, uk: Параметр стійкості за діючого зусилля}
    expr: l*sqrt(N/(E*I))
    range: [0, inf]
    source: {en: Tsyupyn 2025 (3.6), uk: Цюпин 2025 (3.6)}
    status: printed
  n_cr:
    title: {en: Share of the critical force, uk: Частка критичної сили}
    range: [0, inf]
    required: true
    cases:
      - when: not present(k_N/k_cr)
        expr: N/N_cr
      # The two differ when `mu` does not come from `c`, and it must not hide buckling on the springs.
      - when: present(N/N_cr)
        expr: max(N/N_cr, (k_N/k_cr)**2)
      - expr: (k_N/k_cr)**2
    source: {en: "Tsyupyn 2025 (3.8, 3.17)", uk: "Цюпин 2025 (3.8, 3.17)"}
    status: derived
  k:
    section: bending
    title: {en: Parameter of the deflected shape, uk: Параметр зігнутої осі}
    expr: k_N
    range: [0, inf]
    applies_if: &displaced
      expr: given(d0) and c_0 == 0
      message:
        en: bending is computed only for a clamped end (`c_0` = 0) with `d0` and `theta0` given; otherwise
          `M_max` and `e` may be given
        uk: згин визначають лише для защемленого кінця (`c_0` = 0) із заданими `d0` і `theta0`; інакше можна
          задати `M_max` та `e`
    source: {en: Tsyupyn 2025 (3.6), uk: Цюпин 2025 (3.6)}
    status: corrected
    note:
      en: The acting force sets the moments, not the critical one; see erratum E10.
      uk: Моменти визначає діюча сила, а не критична; див. виправлення E10.
  a11:
    title: {en: Far-end deflection from a unit moment, uk: Прогин дальнього кінця від одиничного моменту}
    expr: (cos(k) - 1)/k**2
    <<: &end_conditions
      source: {en: "Tsyupyn 2025 (3.9, 3.10)", uk: "Цюпин 2025 (3.9, 3.10)"}
      status: reconstructed
      note: *rederived
  a12:
    title: {en: Far-end deflection from a unit shear, uk: Прогин дальнього кінця від одиничної поперечної сили}
    expr: (sin(k) - k)/k**3
    <<: *end_conditions
  a21:
    title: {en: "Spring condition, moment term", uk: "Умова пружної опори, член із моментом"}
    expr: -cos(k) if c == 'pinned' else -sin(k)/k - c*cos(k)
    <<: *end_conditions
  a22:
    title: {en: "Spring condition, shear term", uk: "Умова пружної опори, член із поперечною силою"}
    expr: -sin(k)/k if c == 'pinned' else -(1 - cos(k))/k**2 - c*sin(k)/k
    <<: *end_conditions
  b1:
    title: {en: Free term of the deflection, uk: Вільний член умови прогину}
    expr: -d0 - theta0*sin(k)/k
    <<: *end_conditions
  b2:
    title: {en: Free term of the spring condition, uk: Вільний член умови пружної опори}
    expr: theta0*k*sin(k) if c == 'pinned' else theta0*(c*k*sin(k) - cos(k))
    <<: *end_conditions
  det:
    title: {en: Determinant, uk: Визначник}
    expr: a11*a22 - a12*a21
    requires:
      expr: det > 0
      message: {en: With this c the strut has already buckled, uk: За такого c стрижень уже втратив стійкість}
    <<: *end_conditions
  m0_I:
    title: {en: First-order relative moment at the clamp, uk: Відносний момент першого порядку в защемленні}
    expr: 3*(d0 + theta0) if c == 'pinned' else (6*d0*(1 + 2*c) + 4*theta0*(1 + 3*c))/(1 + 4*c)
    applies_if: *displaced
    <<: *beam_equation
  m1_I:
    title: {en: First-order relative moment at the far end, uk: Відносний момент першого порядку на дальньому кінці}
    expr: 0 if c == 'pinned' else -(6*d0 + 2*theta0)/(1 + 4*c)
    applies_if: *displaced
    <<: *beam_equation
  # Below k = 0.05 rounding spoils the exact expressions, and the first-order ones take over.
  m0:
    title: {en: Relative moment at the clamp, uk: Відносний момент у защемленні}
    expr: m0_I if k < 0.05 else (b1*a22 - a12*b2)/det
    applies_if: &standing
      expr: not (present(N/N_cr) or present(k_N/k_cr)) or n_cr < 1
      message: {en: the strut buckles under this force, uk: за такого зусилля стрижень втрачає стійкість}
    <<: *end_conditions
  q0:
    title: {en: Relative shear at the clamp, uk: Відносна поперечна сила в защемленні}
    expr: m1_I - m0_I if k < 0.05 else (a11*b2 - a21*b1)/det
    applies_if: *standing
    <<: *end_conditions
  B:
    title: {en: Sine amplitude of the moment, uk: Амплітуда синусної складової моменту}
    expr: theta0*k + q0/k
    <<: *end_conditions
  m1:
    title: {en: Relative moment at the far end, uk: Відносний момент на дальньому кінці}
    expr: m(1)
    <<: *end_conditions
  x_s:
    title: {en: Place of the moment's first extremum, uk: Положення першого екстремуму моменту}
    expr: mod(atan2(B, m0), pi)/k
    <<: *beam_equation
  m_max:
    title: {en: Greatest relative moment, uk: Найбільший відносний момент}
    expr: max(abs(m0), abs(m1), sqrt(m0**2 + B**2) if k >= 0.05 and x_s <= 1 else 0)
    range: [0, inf]
    <<: *beam_equation
  M_max:
    title: {en: Greatest moment, uk: Найбільший момент}
    expr: m_max*E*I/l
    unit: kN*m
    range: [0, inf]
    applies_if: *standing
    source: {en: Tsyupyn 2025 (3.12), uk: Цюпин 2025 (3.12)}
    status: printed
  M_I:
    title: {en: Greatest first-order moment, uk: Найбільший момент першого порядку}
    expr: max(abs(m0_I), abs(m1_I))*E*I/l
    unit: kN*m
    range: [0, inf]
    applies_if: *standing
    <<: *beam_equation
  y_max:
    title: {en: Greatest deflection over the length, uk: Найбільший відносний прогин}
    expr: max(abs(y(x)) for x in linspace(0, 1, 101))
    range: [0, inf]
    source: {en: Tsyupyn 2025 (3.7), uk: Цюпин 2025 (3.7)}
    status: derived
  R:
    section: dbn
    title: {en: Resistance with its factors, uk: Розрахунковий опір із коефіцієнтами}
    expr: R_y*gamma_c/gamma_n
    unit: MPa
    range: "(0, inf)"
    <<: &eq_3_13 {source: {en: Tsyupyn 2025 (3.13), uk: Цюпин 2025 (3.13)}, status: printed}
  lambda_bar:
    title: {en: Reduced slenderness, uk: Умовна гнучкість}
    expr: lambda*sqrt(R_y/E)
    range: [0, inf]
    <<: &eq_3_1 {source: {en: Tsyupyn 2025 (3.1), uk: Цюпин 2025 (3.1)}, status: printed}
  alpha: {title: {en: First constant of the curve, uk: Перший коефіцієнт кривої}, lookup: dbn_curves}
  beta: {title: {en: Second constant of the curve, uk: Другий коефіцієнт кривої}, lookup: dbn_curves}
  lambda_bar_cap:
    title: {en: Slenderness above which φ is capped, uk: "Умовна гнучкість, понад яку φ обмежують"}
    lookup: dbn_curves
  delta:
    title: {en: Auxiliary term, uk: Допоміжний коефіцієнт}
    expr: 9.87*(1 - alpha + beta*lambda_bar) + lambda_bar**2
    <<: *eq_3_1
  phi_0:
    title: {en: Stability factor before its caps, uk: Коефіцієнт стійкості без обмежень}
    expr: 19.74/(delta + sqrt(delta**2 - 39.48*lambda_bar**2))
    source: {en: Tsyupyn 2025 (3.1), uk: Цюпин 2025 (3.1)}
    status: derived
    note:
      en: The printed formula, with its root moved to the denominator.
      uk: Надрукована формула з коренем, перенесеним у знаменник.
  phi:
    title: {en: Stability factor, uk: Коефіцієнт стійкості}
    range: "(0, 1]"
    cases:
      - when: lambda_bar < 0.4
        expr: 1
      - when: lambda_bar <= lambda_bar_cap
        expr: min(1, phi_0)
      - expr: min(phi_0, 7.6/lambda_bar**2)
    source: {en: "SP 16.13330, 7.1.3", uk: "СП 16.13330, 7.1.3"}
    status: secondhand
  N_Rd_DBN:
    title: {en: "Centric resistance, DBN", uk: "Несуча здатність за центрального стиску, ДБН"}
    expr: phi*A*R
    unit: kN
    range: "(0, inf)"
    source: {en: Tsyupyn 2025 (3.13), uk: Цюпин 2025 (3.13)}
    status: derived
  sigma_1:
    title: {en: Stress in centric compression, uk: Напруження за центрального стиску}
    expr: N/(phi*A)
    unit: MPa
    range: [0, inf]
    <<: *eq_3_13
  sigma_2b:
    section: combined
    title: {en: "Stress by the amplified moment, for information", uk: "Напруження за збільшеним моментом, довідково"}
    expr: N/(phi*A) + M_I/(W*(1 - N/N_cr))
    unit: MPa
    source: {en: "Tsyupyn 2025 (3.15, 3.16, 3.18)", uk: "Цюпин 2025 (3.15, 3.16, 3.18)"}
    status: reconstructed
    note:
      en: Pieced together from fragments, with no printed example; see erratum E9.
      uk: Відновлено з уривків, надрукованого прикладу немає; див. виправлення E9.
  e:
    title: {en: Eccentricity, uk: Ексцентриситет}
    help: {en: A measured bow may be given instead., uk: Замість нього можна задати виміряну стрілку викривлення.}
    expr: y_max*l
    unit: mm
    range: [0, inf]
    <<: &eq_3_19_3_20 {source: {en: "Tsyupyn 2025 (3.19, 3.20)", uk: "Цюпин 2025 (3.19, 3.20)"}, status: printed}
  bent:
    title: {en: The case states a moment or its cause, uk: Задано момент або його причину}
    expr: given(d0) or given(m_max) or given(M_I) or given(sigma_2) or present(M_max)
    source: {en: Tsyupyn 2025 (3.11), uk: Цюпин 2025 (3.11)}
    status: derived
  bowed:
    title: {en: The case states an eccentricity or its cause, uk: Задано ексцентриситет або його причину}
    expr: given(d0) or given(y_max) or given(e) or given(e_d) or given(m_x) or given(m_ef) or
      given(phi_e_0) or given(phi_e) or given(sigma_3)
    source: {en: Tsyupyn 2025 (3.19), uk: Цюпин 2025 (3.19)}
    status: derived
  e_d:
    title: {en: Design eccentricity, uk: Розрахунковий ексцентриситет}
    unit: mm
    range: [0, inf]
    cases:
      - when: not bowed
        expr: M_max/N
      - when: given(M_max)
        expr: max(e, M_max/N)
      - expr: e
    <<: &statics {source: {en: Statics, uk: Статика}, status: derived}
  m_x:
    title: {en: Relative eccentricity, uk: Відносний ексцентриситет}
    expr: e_d*A/W
    range: [0, inf]
    <<: *eq_3_19_3_20
  eta:
    title: {en: Shape factor of a tube, uk: Коефіцієнт впливу форми перерізу}
    range: "(0, inf)"
    cases:
      - when: m_x <= 5 and lambda_bar <= 5
        expr: 1.35 - 0.05*max(m_x, 0.1) - 0.01*(5 - max(m_x, 0.1))*lambda_bar
      - expr: 1.1
    source: {en: "SP 16.13330, Table D.2", uk: "СП 16.13330, табл. Д.2"}
    status: secondhand
  m_ef:
    title: {en: Reduced eccentricity, uk: Приведений відносний ексцентриситет}
    expr: eta*m_x
    range: [0, inf]
    <<: *eq_3_19_3_20
  beam:
    title: {en: The member works as a beam, uk: Елемент працює як балка}
    cases:
      - when: present(m_ef) and m_ef > 20
        expr: yes
        source: {en: SP 16.13330, uk: СП 16.13330}
        status: unverified
        note:
          en: The eccentric table ends at 20. That the member is then checked in bending is recalled.
          uk: Таблиця закінчується на 20. Те, що далі елемент перевіряють на згин, наведено з пам'яті.
      - expr: no
        <<: &sp_table_d_3 {source: {en: "SP 16.13330, Table D.3", uk: "СП 16.13330, табл. Д.3"}, status: secondhand}
  phi_e_0:
    title: {en: Tabulated factor for eccentric compression, uk: Табличний коефіцієнт за позацентрового стиску}
    lookup: eccentric_factors
    column: phi_e
    keys:
      lambda_bar: max(lambda_bar, 0.5)
      m_ef: max(m_ef, 0.1)
    applies_if:
      expr: m_ef <= 20 and lambda_bar <= 8 or given(phi_e)
      message:
        en: the code's table ends at `lambda_bar` = 8 and `m_ef` = 20; beyond it, give `phi_e`
        uk: таблиця норм закінчується на `lambda_bar` = 8 і `m_ef` = 20; поза нею задайте `phi_e`
    range: "(0, 1]"
  phi_e:
    title: {en: Stability factor in eccentric compression, uk: Коефіцієнт стійкості за позацентрового стиску}
    expr: min(phi_e_0, phi)
    range: "(0, 1]"
    <<: *sp_table_d_3
  sigma_3:
    title: {en: Stress in eccentric compression, uk: Напруження за позацентрового стиску}
    expr: N/(phi_e*A)
    unit: MPa
    range: [0, inf]
    <<: *eq_3_19_3_20
  sigma_e:
    title: {en: Edge stress from the amplified bow, uk: Крайове напруження від збільшеного викривлення}
    expr: N/A + N*e/(W*(1 - N/N_cr))
    unit: MPa
    applies_if:
      expr: N < N_cr
      message: {en: the strut buckles under this force, uk: за такого зусилля стрижень втрачає стійкість}
    <<: *beam_equation
  sigma_2:
    title: {en: Stress in the deformed shape, uk: Напруження за деформованою схемою}
    unit: MPa
    range: [0, inf]
    cases:
      # A beam has no eccentric check, so its bow must count here.
      - when: given(e) and beam
        expr: max(sigma_e, N/A + M_max/W) if bent else sigma_e
        <<: *beam_equation
      - expr: N/A + M_max/W
        <<: &eq_3_11_3_14 {source: {en: "Tsyupyn 2025 (3.11, 3.14)", uk: "Цюпин 2025 (3.11, 3.14)"}, status: printed}
  u_DBN:
    section: limits
    title: {en: "Utilisation, DBN", uk: Коефіцієнт використання за ДБН}
    cases:
      - when: not (bent or bowed)
        expr: sigma_1/R
      - when: beam
        expr: max(sigma_1, sigma_2)/R
      - when: bent
        expr: max(sigma_1, sigma_2, sigma_3)/R
      - expr: max(sigma_1, sigma_3)/R
    source: {en: "Tsyupyn 2025 (3.13, 3.14, 3.19)", uk: "Цюпин 2025 (3.13, 3.14, 3.19)"}
    status: derived
  lambda_u:
    title: {en: Limiting slenderness, uk: Гранична гнучкість}
    help:
      en: Give it for another kind of member, or to check the slenderness beside the Eurocode.
      uk: Задайте для елемента іншого виду або щоб перевірити гнучкість поряд із Єврокодом.
    expr: (180 if member == 'chord' else 210) - 60*max(0.5, sigma_1/R)
    <<: *recalled
  D_over_t_max:
    title: {en: Greatest D/t of a wall that needs no check, uk: "Найбільше D/t стінки, яку не треба перевіряти"}
    symbol: lambda_w_u
    expr: 90*235[MPa]/R_y
    range: "(0, inf)"
    source: {en: "EN 1993-1-1, Table 5.2", uk: "EN 1993-1-1, табл. 5.2"}
    status: estimate
    note:
      en: The Eurocode's limit of class 3, taken here with `R_y`.
      uk: Межа класу 3 за Єврокодом, узята тут з `R_y`.
  sigma_wall:
    title: {en: Greatest compression in the wall, uk: Найбільше стискальне напруження в стінці}
    unit: MPa
    range: [0, inf]
    cases:
      - when: bent
        expr: max(sigma_2, sigma_e) if given(e) else sigma_2
      - when: bowed
        expr: sigma_e
      - expr: N/A
    <<: *statics
  u_local:
    title: {en: Utilisation of the wall, uk: Коефіцієнт використання стінки}
    cases:
      - when: D/t <= D_over_t_max
        expr: D/t/D_over_t_max
      - expr: sigma_wall/(sigma_cr_wall*gamma_c/gamma_n)
    <<: *statics
  eps:
    section: eurocode
    title: {en: Strength factor, uk: Коефіцієнт міцності сталі}
    expr: sqrt(235[MPa]/f_y)
    range: "(0, inf)"
    source: {en: Tsyupyn 2025 (3.4), uk: Цюпин 2025 (3.4)}
    status: printed
  wall_ratio:
    title: {en: Reduced slenderness of the wall, uk: Приведена гнучкість стінки}
    symbol: lambda_w
    expr: D/(t*eps**2)
    <<: &en_table_5_2 {source: {en: "EN 1993-1-1, Table 5.2", uk: "EN 1993-1-1, табл. 5.2"}, status: secondhand}
  section_class:
    title: {en: Class of the section, uk: Клас перерізу}
    symbol: cl
    lookup: tube_classes
    choices: [1, 2, 3, 4]
  N_cr_EN:
    title: {en: "Critical force, EN", uk: Критична сила за EN}
    expr: pi**2*E_EN*A/lambda**2
    unit: kN
    range: "(0, inf)"
    <<: &eq_3_3 {source: {en: Tsyupyn 2025 (3.3), uk: Цюпин 2025 (3.3)}, status: printed}
  lambda_EN:
    title: {en: Relative slenderness, uk: Умовна гнучкість за EN}
    expr: sqrt(A*f_y/N_cr_EN) if present(N_cr_EN) else lambda/(pi*sqrt(E_EN/f_y))
    range: [0, inf]
    <<: *eq_3_3
  alpha_EN:
    title: {en: Imperfection factor, uk: Коефіцієнт недосконалостей}
    range: [0, 1]
    cases:
      - when: given(en_curve) or not given(manufacture)
        lookup: en_curves
      - lookup: en_curves
        keys: {en_curve: tube_curves.curve()}
  Phi:
    title: {en: Auxiliary term, uk: Допоміжний коефіцієнт}
    expr: 0.5*(1 + alpha_EN*(lambda_EN - 0.2) + lambda_EN**2)
    <<: *eq_3_3
  chi:
    title: {en: Reduction factor, uk: Понижувальний коефіцієнт}
    expr: min(1, 1/(Phi + sqrt(Phi**2 - lambda_EN**2)))
    range: "(0, 1]"
    <<: &eq_3_2 {source: {en: Tsyupyn 2025 (3.2), uk: Цюпин 2025 (3.2)}, status: printed}
  N_c_Rd:
    title: {en: Resistance of the section, uk: Несуча здатність перерізу}
    expr: A*f_y/gamma_M0
    unit: kN
    range: "(0, inf)"
    applies_if: &compact
      expr: section_class < 4
      message:
        en: the section is of class 4, for which this method gives no resistance
        uk: переріз належить до класу 4, для якого ця методика не дає несучої здатності
    source: {en: "EN 1993-1-1, 6.2.4", uk: "EN 1993-1-1, 6.2.4"}
    status: secondhand
  N_b_Rd:
    title: {en: "Buckling resistance, EN", uk: "Несуча здатність за стійкістю, EN"}
    expr: chi*A*f_y/gamma_M1
    unit: kN
    range: "(0, inf)"
    applies_if: *compact
    <<: *eq_3_2
  sigma_Euler:
    section: classic
    title: {en: Euler's critical stress, uk: Критичне напруження за Ейлером}
    expr: pi**2*E/lambda**2
    unit: MPa
    <<: &thesis {source: {en: Tsyupyn 2025, uk: Цюпин 2025}, status: printed}
  lambda_1:
    title: {en: Slenderness at the proportional limit, uk: Гнучкість на границі пропорційності}
    expr: pi*sqrt(E/sigma_pr)
    range: "(0, inf)"
    <<: *thesis
  sigma_Johnson:
    title: {en: Johnson's parabola, uk: Парабола Джонсона}
    expr: f_y - (f_y - sigma_pr)*(lambda/lambda_1)**2 if lambda <= lambda_1 else sigma_Euler
    unit: MPa
    <<: &thesis_corrected {source: {en: Tsyupyn 2025, uk: Цюпин 2025}, status: corrected}
    note: {en: See erratum E1., uk: Див. виправлення E1.}
  sigma_Tetmajer:
    title: {en: Tetmajer's line, uk: Пряма Тетмаєра}
    expr: min(f_y, sigma_u*(1 - (1 - sigma_pr/sigma_u)*lambda/lambda_1)) if lambda <= lambda_1 else sigma_Euler
    unit: MPa
    <<: *thesis_corrected
    note: {en: See erratum E2. The cap at `f_y` is added., uk: Див. виправлення E2. Обмеження значенням `f_y` додано.}
  sigma_Yasinsky:
    title: {en: "Yasinsky's line, for mild steel only", uk: "Пряма Ясинського, лише для маловуглецевої сталі"}
    expr: min(f_y, 310[MPa] - 1.14[MPa]*lambda) if lambda <= 100 else min(f_y, sigma_Euler)
    unit: MPa
    source: {en: Tsyupyn 2025, uk: Цюпин 2025}
    status: unverified
    note:
      en: The line is as printed; its end at 100 is recalled, and the cap at `f_y` is added.
      uk: Пряму взято з джерела; межу 100 наведено з пам'яті, обмеження значенням `f_y` додано.
  sigma_Rankine:
    title: {en: Rankine's formula, uk: Формула Ренкіна}
    expr: 1/(1/f_y + 1/sigma_Euler)
    unit: MPa
    <<: *thesis

checks:
  buckling:
    title: {en: Elastic buckling, uk: Пружна втрата стійкості}
    expr: n_cr < 1
    # Left out when the case studies one part alone, or gives a code's own slenderness in place of a length.
    applies_if:
      expr: >-
        present(N/N_cr) or present(k_N/k_cr) or
        not (given(lambda_bar) or given(lambda_EN) or given(phi) or given(chi)) and
        (given(N) or not (present(A) or present(mu) or present(lambda)))
      message: {en: the case does not give both a force and a length, uk: не задано зусилля разом із довжиною}
    remedy:
      en: The strut buckles, so it has no moments. Lower the force, shorten the strut or take a larger tube.
      uk: Стрижень втрачає стійкість, тому моментів не визначено. Зменште зусилля чи довжину або візьміть більшу трубу.
    source: {en: "Tsyupyn 2025 (3.8, 3.17)", uk: "Цюпин 2025 (3.8, 3.17)"}
    status: printed
  centric:
    title: {en: "DBN, centric compression", uk: "ДБН, центральний стиск"}
    expr: sigma_1 <= R
    applies_if:
      expr: present(R) or not (present(alpha_EN) or given(chi))
      message: {en: the case asks for the Eurocode check alone, uk: задано лише перевірку за Єврокодом}
    <<: *eq_3_13
  deformed:
    title: {en: "DBN, deformed shape", uk: "ДБН, деформована схема"}
    expr: sigma_2 <= R
    applies_if:
      expr: bent or bowed and beam
      message: {en: no moment `M_max` and no shift `d0` is given, uk: "ні моменту `M_max`, ні зміщення `d0` не задано"}
    <<: *eq_3_11_3_14
  eccentric:
    title: {en: "DBN, eccentric compression", uk: "ДБН, позацентровий стиск"}
    expr: sigma_3 <= R
    applies_if:
      expr: (bent or bowed) and not beam
      message:
        en: no moment, shift or bow is given, or `m_ef` is above 20 and the member is checked as a beam
        uk: моменту, зміщення чи викривлення не задано або `m_ef` понад 20, і елемент перевірено як балку
    <<: *eq_3_19_3_20
  local_buckling:
    title: {en: Local buckling of the wall, uk: Місцева стійкість стінки}
    expr: u_local <= 1
    applies_if:
      expr: present(R)
      message: {en: "`R_y` is not given", uk: "`R_y` не задано"}
    remedy: {en: Take a thicker wall., uk: Збільште товщину стінки.}
    <<: *en_table_5_2
  slenderness:
    title: {en: "DBN, limiting slenderness", uk: "ДБН, гранична гнучкість"}
    expr: lambda <= lambda_u
    applies_if:
      expr: present(R) or given(lambda_u)
      message: {en: neither `R_y` nor `lambda_u` is given, uk: "ні `R_y`, ні `lambda_u` не задано"}
    remedy: {en: Take a wider tube or brace it., uk: Збільште діаметр труби або розкріпіть її.}
    <<: *recalled
  eurocode:
    title: {en: "Eurocode, buckling resistance", uk: "Єврокод, стійкість"}
    expr: N <= min(N_b_Rd, N_c_Rd)
    applies_if: &by_eurocode
      expr: given(f_y) or given(manufacture) or present(alpha_EN) or given(chi)
      message: {en: the case does not ask for the Eurocode check, uk: перевірку за Єврокодом не задано}
    source: {en: "EN 1993-1-1, 6.2.4, 6.3.1", uk: "EN 1993-1-1, 6.2.4, 6.3.1"}
    status: secondhand
  # It fails, where the check above is only not assessed, so that `limit` cannot thin a wall into class 4.
  class_in_scope:
    title: {en: "Eurocode, section of class 1 to 3", uk: "Єврокод, переріз класу 1–3"}
    expr: section_class != 4
    applies_if: *by_eurocode
    remedy:
      en: Take a thicker wall, or check the tube by a method for class 4.
      uk: Збільште товщину стінки або перевірте трубу за методикою для класу 4.
    <<: *en_table_5_2

not_checked:
  - {en: "The joints, their welds and the face of the chord", uk: "Вузли, їхні шви та стінка пояса"}
  - {en: Buckling over any other length or in another plane, uk: Стійкість на іншій довжині чи в іншій площині}
  - {en: "Compression with bending by EN 1993-1-1, 6.3.3", uk: "Стиск зі згином за EN 1993-1-1, п. 6.3.3"}
  - {en: Shear and torsion, uk: Зріз і кручення}
  - {en: Bending from self-weight or wind on the member, uk: Згин від власної ваги чи вітру на елемент}
  - {en: Holes and loss by corrosion, uk: Отвори та корозійні втрати}
  - {en: Vortex vibration and fatigue, uk: Вихрові коливання та втома}
  - {en: Brittle fracture, uk: Крихке руйнування}
  - {en: Fire, uk: Вогнестійкість}
  - when: not (given(mu) or given(L_cr) or given(lambda))
    title: {en: "Sway: both ends are taken as held", uk: "Зміщення вузлів: обидва кінці вважають закріпленими"}
  - when: present(L_cr/l/k_cr) and L_cr < 0.99*l*pi/k_cr
    title:
      en: The effective length of the springs `c` and `c_0`, which exceeds the one given
      uk: Розрахункова довжина за податливостями `c` і `c_0`, більша за задану
  - when: given(M_max) and given(e)
    title:
      en: "The moment and the bow acting together: only the worse is taken"
      uk: "Спільна дія моменту та викривлення: узято лише гірше з них"
  - when: not bent
    title: {en: "End moments: no `M_max` or `d0` is given", uk: "Моменти на кінцях: `M_max` чи `d0` не задано"}
  - when: not given(e)
    title: {en: "A bow beyond the usual: no `e` is given", uk: "Викривлення понад звичайне: `e` не задано"}
  - when: given(M_max) and beam
    title:
      en: Growth of the given moment `M_max` as the member deflects
      uk: Зростання заданого моменту `M_max` унаслідок прогину
  - when: given(e) and present(M_max/N) and M_max/N > e_d
    title:
      en: Eccentric compression at `M_max`/`N`, which exceeds the given `e`
      uk: Позацентровий стиск за `M_max`/`N`, що перевищує заданий `e`
  - when: present(D/t/D_over_t_max) and D/t > D_over_t_max
    title:
      en: Buckling of the thin wall and of the whole strut acting together
      uk: Взаємодія місцевої та загальної втрати стійкості
  - when: not present(R)
    title:
      en: "The DBN checks, and without `lambda_u` the slenderness: `R_y` is not given"
      uk: "Перевірки за ДБН, а без `lambda_u` і гнучкість: `R_y` не задано"
  - when: not (given(f_y) or given(chi))
    title:
      en: The Eurocode check, which needs `f_y` with `en_curve` or `manufacture`
      uk: Перевірка за Єврокодом, для якої потрібні `f_y` та `en_curve` або `manufacture`

results: [mu, lambda, N_cr, M_max, phi, N_Rd_DBN, u_DBN, chi, N_b_Rd]

figures:
  sketch:
    title: {en: The strut on its springs and its section, uk: Стрижень на пружних опорах і його переріз}
    sketch: strut.svg
    section: ends
  stability:
    section: critical
    title: {en: Stability function and its first root, uk: Функція стійкості та її перший корінь}
    when: given(c) and not (given(k_cr) or given(mu) or given(connection) or given(L_cr) or given(lambda))
    x: {title: {en: Stability parameter k, uk: Параметр стійкості k}}
    y: {title: G}
    series:
      - over: {s: [0, k_cr + 0.6]}
        x: s
        y: G_2(s)
      - style: points
        title: {en: Root, uk: Корінь}
        x: k_cr
        y: 0
      - style: rule
        title: {en: Acting force, uk: Діюче зусилля}
        x: k_N
  shape:
    section: bending
    title: {en: "Deflected shape, from the ideal axis", uk: Зігнута вісь відносно ідеальної}
    x: &along {title: {en: Distance from the clamped end, uk: Відстань від защемленого кінця}, unit: mm}
    y: {title: {en: Deflection, uk: Прогин}, unit: mm}
    series:
      - over: {s: [0, 1]}
        x: s*l
        y: y(s)*l
  moment:
    section: bending
    title: {en: Bending moment, uk: Згинальний момент}
    x: *along
    y: {title: M, unit: kN*m}
    series:
      - over: {s: [0, 1]}
        title: {en: Second order, uk: Другого порядку}
        x: s*l
        y: m(s)*E*I/l
      - style: dashed
        title: {en: First order, uk: Першого порядку}
        when: present(M_I)
        x: "[0*l, l]"
        y: "[m0_I*E*I/l, m1_I*E*I/l]"
  columns:
    section: classic
    title:
      en: Column curves, without partial factors, and this strut
      uk: Криві стійкості без коефіцієнтів надійності та цей стрижень
    when: present(lambda) and (given(R_y) or given(f_y))
    x: {title: {en: Slenderness λ, uk: Гнучкість λ}}
    y:
      title: {en: Mean stress, uk: Середнє напруження}
      unit: MPa
      range: [0, "1.15*max(R_y if given(R_y) else 0, f_y if given(f_y) else 0, N/A if present(N/A) else 0)"]
    series:
      - over: &slenderness {s: [1, "max(200, 1.2*lambda)"]}
        title: {en: DBN, uk: ДБН}
        x: s
        y: at(phi, lambda_bar=s*sqrt(R_y/E))*R_y
      - over: *slenderness
        title: {en: Eurocode, uk: Єврокод}
        when: not present(section_class) or section_class < 4
        x: s
        y: at(chi, lambda_EN=s/(pi*sqrt(E_EN/f_y)))*f_y
      - over: *slenderness
        title: {en: Euler, uk: Ейлер}
        style: dashed
        x: s
        y: at(sigma_Euler, lambda=s)
      - over: *slenderness
        title: {en: Johnson, uk: Джонсон}
        style: dashed
        when: given(sigma_pr)
        x: s
        y: at(sigma_Johnson, lambda=s)
      - over: *slenderness
        title: {en: Tetmajer, uk: Тетмаєр}
        style: dashed
        when: given(sigma_pr) and given(sigma_u)
        x: s
        y: at(sigma_Tetmajer, lambda=s)
      - over: *slenderness
        title: {en: Yasinsky, uk: Ясинський}
        style: dashed
        when: given(sigma_pr)
        x: s
        y: at(sigma_Yasinsky, lambda=s)
      - over: *slenderness
        title: {en: Rankine, uk: Ренкін}
        style: dashed
        when: given(sigma_pr)
        x: s
        y: at(sigma_Rankine, lambda=s)
      - style: points
        title: {en: This strut under its force, uk: Цей стрижень під своїм зусиллям}
        x: lambda
        y: N/A
  utilisation:
    title: {en: Utilisation of each check, uk: Використання за кожною перевіркою}
    kind: utilisation

notes:
  clamp:
    when: mu < 0.8
    about: [k_cr]
    text:
      en: A real joint is seldom so stiff. For web members of trusses the code takes `mu` from 0.8 to 0.9; give
        `connection` or `mu` to use such a value.
      uk: Справжній вузол рідко буває таким жорстким. Для решітки ферм норми приймають `mu` від 0,8 до 0,9; щоб узяти
        таке значення, задайте `connection` або `mu`.
  chord:
    when: given(connection) and member == 'chord'
    about: [mu]
    text:
      en: The table of connections serves web members only, so this chord or support diagonal takes `mu` = 1. For
        another web member, set `member` to web.
      uk: Таблиця кріплень стосується лише решітки, тому для цього пояса чи опорного розкосу прийнято `mu` = 1. Для
        іншого елемента решітки задайте `member` = web.
  table_length:
    when: given(connection) and member == 'web' and not given(c)
    about: [mu]
    text:
      en: "`mu` is the table's, for a welded web member. For softer joints give `c` and `c_0`, or `mu`."
      uk: "`mu` взято з таблиці для привареної решітки. Для податливіших вузлів задайте `c` і `c_0` або `mu`."
  modulus:
    when: max(E, E_EN) > 230[GPa]
    about: [N_cr, N_cr_EN]
    text:
      en: No structural steel is as stiff as the modulus given. Check its unit.
      uk: Жодна будівельна сталь не має такого модуля пружності. Перевірте одиницю.
  allowance:
    about: [sigma_1]
    text:
      en: "`phi` already allows for an eccentricity of i/20 and a bow of l/750 to l/500."
      uk: "`phi` уже враховує ексцентриситет i/20 і викривлення від l/750 до l/500."
  small_eccentricity:
    when: m_ef < 0.25
    about: [sigma_3]
    text:
      en: With `m_ef` below 0.25 the source lets the centric check stand for the eccentric one. Both are made here.
      uk: За `m_ef` менше ніж 0,25 джерело дозволяє замінити перевірку позацентрового стиску перевіркою центрального.
        Тут виконано обидві.
  code_table:
    when: dbn_curve != 'a' and 0.4 <= lambda_bar and lambda_bar < 1.4
    about: [phi]
    text:
      en: The code's table of `phi` departs from its formula, by up to 0.008, for curve b at 0.4 and curve c at 0.4, 0.6
        and 1.2. The formula is used.
      uk: Таблиця `phi` у нормах відхиляється від формули, до 0,008, для кривої b за 0,4 і кривої c за 0,4, 0,6 та 1,2.
        Прийнято формулу.
  axial_only:
    when: bent or bowed
    about: [N_b_Rd]
    text:
      en: The Eurocode check takes the axial force alone. Bending with compression (6.3.3) is not checked.
      uk: Перевірка за Єврокодом враховує лише поздовжню силу. Стиск зі згином (6.3.3) не перевірено.
  stocky:
    when: lambda_EN <= 0.2 or N/N_cr_EN <= 0.04
    about: [N_b_Rd]
    text:
      en: The Eurocode would let buckling be ignored here, as `lambda_EN` is at most 0.2 or the force is at most 4 % of
        `N_cr_EN`. It is checked all the same.
      uk: Єврокод дозволяє тут не враховувати втрату стійкості, бо `lambda_EN` не перевищує 0,2 або зусилля не перевищує
        4 % від `N_cr_EN`. Її все ж перевірено.

errata:
  E1:
    about: [sigma_Johnson]
    source: {en: Tsyupyn 2025, uk: Цюпин 2025}
    text:
      en: Johnson's formula is printed with the ratio of slendernesses upside down, which sends it to infinity for a
        short strut.
      uk: У формулі Джонсона відношення гнучкостей надруковано оберненим, через що для короткого стрижня вона
        розбігається.
  E2:
    about: [sigma_Tetmajer]
    source: {en: Tsyupyn 2025, uk: Цюпин 2025}
    text:
      en: The copy seems to have a square root in Tetmajer's formula. Only without it does the line meet Euler's curve
        at `lambda_1`.
      uk: У копії у формулі Тетмаєра, схоже, стоїть корінь. Лише без нього пряма сходиться з кривою Ейлера за
        `lambda_1`.
  E3:
    about: [k_cr]
    source: {en: "Tsyupyn 2025 (2.14), Table 2.3", uk: "Цюпин 2025 (2.14), табл. 2.3"}
    text:
      en: The flexibility is listed with a minus, by the sign rule of (2.14). Here `c` is positive, as in (3.8).
      uk: Податливість наведено з мінусом за правилом знаків (2.14). Тут `c` додатна, як у (3.8).
  E4:
    about: [k_cr]
    source: {en: "Tsyupyn 2025, Table 2.3, 3.1", uk: "Цюпин 2025, табл. 2.3, 3.1"}
    text:
      en: For `c` of 6, 8 and 20 the tables give 4.492 to 4.493, the point where all the curves cross. The roots are
        4.5496, 4.5358 and 4.5106.
      uk: Для `c` 6, 8 і 20 у таблицях стоїть 4,492–4,493, тобто точка перетину всіх кривих. Корені дорівнюють 4,5496;
        4,5358 і 4,5106.
  E5:
    about: [k_cr]
    source: {en: "Tsyupyn 2025, Table 2.3, 3.1", uk: "Цюпин 2025, табл. 2.3, 3.1"}
    text:
      en: The row marked 0.07 holds the root for `c` = 0.7. In Table 2.3 the root 6.2826 belongs to 0.0001, not 0.001.
      uk: Рядок із позначкою 0,07 містить корінь для `c` = 0,7. У табл. 2.3 корінь 6,2826 відповідає 0,0001, а не 0,001.
  E6:
    about: [k_cr]
    source: {en: Tsyupyn 2025, uk: Цюпин 2025}
    text:
      en: The root 4.561 is quoted for `c` = 2.5 but belongs to 5. For a pinned far end the text has π/2, 4.488 and `mu`
        = 0.69929; the true root is 4.4934, with `mu` = 0.69916.
      uk: Корінь 4,561 наведено для `c` = 2,5, але він відповідає 5. Для шарнірного кінця в тексті є π/2; 4,488 і `mu` =
        0,69929; правильний корінь 4,4934, а `mu` = 0,69916.
  E7:
    about: [m_max, m1]
    source: {en: "Tsyupyn 2025, Table 3.2", uk: "Цюпин 2025, табл. 3.2"}
    text:
      en: "Three moments are misprinted: 0.025075, −0.1753 and 0.0576 should read 0.025571, −0.01753 and 0.05706."
      uk: "Три моменти надруковано з помилками: замість 0,025075; −0,1753 і 0,0576 має бути 0,025571; −0,01753 і
        0,05706."
  E8:
    about: [m0]
    source: {en: "Tsyupyn 2025, Figure 3.5, Table 3.3", uk: "Цюпин 2025, рис. 3.5, табл. 3.3"}
    text:
      en: The example's `d0`, `theta0` and `c` are printed ten times too large. Table 3.2 follows only from 0.005, 0.001
        and 0.0001.
      uk: У прикладі `d0`, `theta0` і `c` надруковано вдесятеро більшими. Табл. 3.2 випливає лише зі значень 0,005;
        0,001 і 0,0001.
  E9:
    about: [sigma_2b]
    source: {en: Tsyupyn 2025 (3.15), uk: Цюпин 2025 (3.15)}
    text:
      en: The source amplifies a moment that is already of second order. The first-order `M_I` is amplified here.
      uk: Джерело збільшує момент, який уже є моментом другого порядку. Тут збільшено момент першого порядку `M_I`.
  E10:
    about: [M_max]
    source: {en: "Tsyupyn 2025, Table 3.3", uk: "Цюпин 2025, табл. 3.3"}
    text:
      en: "The example takes one k for both the effective length and the moment. The first needs `k_cr` and the second
        `k_N`: its 100 kN gives 2.726, while its 6.02 would take 488 kN."
      uk: "У прикладі одне k узято і для розрахункової довжини, і для моменту. Для першої потрібне `k_cr`, для другого
        `k_N`: сила 100 кН дає 2,726, а для 6,02 потрібно 488 кН."
  E11:
    about: [M_max, m_x]
    source: {en: "Tsyupyn 2025, Table 3.3", uk: "Цюпин 2025, табл. 3.3"}
    text:
      en: The example's thin-wall `I` is 17 % too large. Its moments 1893.94 and 1389.68 N·m become 1615.3 and 1185.2,
        and its `m_x` of 0.7473 becomes 0.8769.
      uk: Момент інерції `I` тонкостінної труби в прикладі завищено на 17 %. Моменти 1893,94 і 1389,68 Н·м стають 1615,3
        і 1185,2, а `m_x` замість 0,7473 дорівнює 0,8769.
  E12:
    about: [lambda_bar]
    source: {en: "Tsyupyn 2025, Table 3.3", uk: "Цюпин 2025, табл. 3.3"}
    text:
      en: The example uses 210 000 MPa for the slenderness and 206 000 MPa for the moment. One `E` serves all the DBN
        checks here.
      uk: У прикладі для гнучкості взято 210 000 МПа, а для моменту 206 000 МПа. Тут в усіх перевірках за ДБН діє одне
        `E`.
  E13:
    about: [phi, m_ef]
    source: {en: "Tsyupyn 2025, Table 3.3", uk: "Цюпин 2025, табл. 3.3"}
    text:
      en: The second example repeats `phi` = 0.86792 from the first, in place of 0.8405, and gives the first one's
        `eta`, 1.224, as `m_ef`.
      uk: У другому прикладі повторено `phi` = 0,86792 з першого замість 0,8405, а як `m_ef` наведено `eta` першого
        прикладу, 1,224.
  E14:
    about: [sigma_3]
    source: {en: "Tsyupyn 2025, Table 3.3", uk: "Цюпин 2025, табл. 3.3"}
    text:
      en: The printed `sigma_3`, 201.935 and 207.04 MPa, err on the unsafe side. They should be 214.1 and 223.0 MPa.
      uk: Надруковані `sigma_3`, 201,935 і 207,04 МПа, занижені не в запас. Має бути 214,1 і 223,0 МПа.

examples:
  # Where a printed value is wrong, the row holds the recomputed one and its origin says so.
  - file: strut-examples.csv
  - file: strut-dbn-examples.csv
  - file: strut-eurocode-examples.csv
  - file: strut-verdict-examples.csv
  - file: strut-examples.yaml
