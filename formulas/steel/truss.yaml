# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: steel-truss
edition: "1"
title: {en: Steel truss or frame of round tubes, uk: Сталева ферма або рама з круглих труб}
field: {en: Tubular steelwork, uk: Трубчасті сталеві конструкції}
description:
  en: >-
    A plane or space truss or frame, from its nodes, members, supports and loads: forces and displacements with hinged
    and with rigid joints, the buckling load, effective lengths, and a check of every member.
  uk: >-
    Плоска чи просторова ферма або рама за її вузлами, стрижнями, опорами й навантаженнями: зусилля та переміщення за
    шарнірних і жорстких вузлів, критичне навантаження, розрахункові довжини та перевірка кожного стрижня.

sections:
  structure:
    title: {en: Structure and loads, uk: Конструкція та навантаження}
    text:
      en: >-
        The axes are right-handed and z points up; a plane model lies in x-z. Members are straight and run between the
        centres of the nodes. A hinge is a ball joint.
      uk: >-
        Система координат права, вісь z спрямована вгору; плоска модель лежить у площині x-z. Стрижні прямі й
        з'єднують центри вузлів. Шарнір є кульовим.
  statics:
    title: {en: Forces and displacements, uk: Зусилля та переміщення}
    text:
      en: >-
        For the combination “{model.shown}”. The analysis is elastic and of first order. Tension is positive; moments,
        torques and shears are magnitudes.
      uk: >-
        Для сполучення «{model.shown}». Розрахунок пружний, першого порядку. Розтяг додатний; моменти й поперечні сили
        наведено за модулем.
  schemes:
    title: {en: Three schemes of the joints, uk: Три схеми вузлів}
    text:
      en: >-
        The same combination with all joints hinged, with continuous chords and a hinged web, and with all joints rigid.
        Columns and beams keep their own joints. The comparison does not enter the verdict.
      uk: >-
        Те саме сполучення за шарнірних вузлів, за нерозрізних поясів із шарнірною решіткою та за жорстких вузлів.
        Стійки й ригелі зберігають свої вузли. На висновок це порівняння не впливає.
  buckling:
    title: {en: Elastic buckling, uk: Пружна втрата стійкості}
    text:
      en: >-
        A buckling factor is the number by which the loads must be multiplied for the ideal elastic structure to buckle.
        That of sway counts only the modes in which nodes move.
      uk: >-
        Коефіцієнт запасу стійкості показує, у скільки разів треба збільшити навантаження, щоб ідеальна пружна
        конструкція втратила стійкість. Коефіцієнт за зміщенням враховує лише форми, у яких вузли зміщуються.
  lengths:
    title: {en: Effective lengths, uk: Розрахункові довжини}
    text:
      en: >-
        Struts buckle together, so only ties and lightly compressed members restrain their ends. Where nodes can sway,
        the most stressed member gets the length of that mode, and the others its slenderness.
      uk: >-
        Стиснуті стрижні втрачають стійкість разом, тому їхні кінці утримують лише розтягнуті та слабко стиснуті. Якщо
        вузли можуть зміщуватися, найбільш напружений стрижень дістає довжину цієї форми, а решта його гнучкість.
  members:
    title: {en: Members, uk: Стрижні}
    text:
      en: >-
        Every member is checked in every ultimate combination: its section, and its stability if it is compressed. The
        rule for bending with compression is that of the thesis, and of neither code.
      uk: >-
        Кожен стрижень перевірено за кожного розрахункового сполучення: на міцність, а стиснутий і на стійкість. Стиск
        зі згином перевірено за формулою з дисертації, а не за правилами ДБН чи Єврокоду.
  envelope:
    title: {en: Over the combinations, uk: За всіма сполученнями}
    text:
      en: Strength and stability are judged in the ultimate combinations, and the deflection in the service ones.
      uk: Міцність і стійкість оцінено за розрахунковими сполученнями, а прогин за експлуатаційними.

repeat:
  a: [x, y, z]
  scheme:
    hinged: {joints: hinged, title: {en: hinged, uk: шарнірна схема}}
    continuous: {joints: continuous_chords, title: {en: continuous chords, uk: нерозрізні пояси}}
    rigid: {joints: rigid, title: {en: rigid, uk: жорстка схема}}
  code:
    DBN:
      title: {en: DBN, uk: ДБН}
      strength: R_y
      N_Rd: strut.N_Rd_DBN
      N_cr: strut.N_cr
      R_s: strut.R
      R_m: strut.R
    EN:
      title: {en: Eurocode, uk: Єврокод}
      strength: f_y
      N_Rd: min(strut.N_b_Rd, strut.N_c_Rd)
      N_cr: strut.N_cr_EN
      R_s: (f_y/gamma_M0)
      R_m: (f_y/gamma_M1)
  column:
    N: {title: {en: Axial force, uk: Поздовжня сила}, of: rows.N, unit: kN}
    M_max: {title: {en: Moment, uk: Момент}, of: rows.M_max, unit: kN*m}
    mu: {title: {en: Length factor, uk: Коефіцієнт довжини}, of: mu_i, unit: 1}
    lambda: {title: {en: Slenderness, uk: Гнучкість}, of: strut.lambda, unit: 1}
  tip:
    start: {title: {en: start, uk: початку}}
    end: {title: {en: end, uk: кінця}}

inputs:
  nodes:
    section: structure
    title: {en: Nodes, uk: Вузли}
    help: {en: z points up. Leave y out for a plane model., uk: Вісь z спрямована вгору. Для плоскої моделі не задавайте y.}
    type: table
    most_rows: 500
    columns:
      node: &node {title: {en: Node, uk: Вузол}, type: text}
      x: {unit: m}
      y: {unit: m, optional: true}
      z: {unit: m}
  members:
    title: {en: Members, uk: Стрижні}
    help:
      en: Give a tube by D and t, or another section by A and I. An end with no hinge and no spring is rigid.
      uk: Трубу задають через D і t, інший переріз через A та I. Кінець без шарніра й без пружини є жорстким.
    type: table
    most_rows: 500
    columns:
      member: {title: {en: Member, uk: Стрижень}, type: text}
      start: {title: {en: From node, uk: Від вузла}, type: text}
      end: {title: {en: To node, uk: До вузла}, type: text}
      D: {title: {en: Diameter, uk: Діаметр}, unit: mm, <<: &positive {range: "(0, inf)", optional: true}}
      t: {title: {en: Wall, uk: Стінка}, unit: mm, <<: *positive}
      A: {title: {en: Area, uk: Площа}, unit: mm^2, <<: *positive}
      I: {title: {en: Second moment of area, uk: Момент інерції}, unit: mm^4, <<: *positive}
      J: {title: {en: Torsion constant, uk: Момент інерції при крученні}, unit: mm^4, <<: *positive}
      role:
        title: {en: Role, uk: Призначення}
        choices:
          chord: {title: {en: chord, uk: пояс}}
          web: {title: {en: web, uk: решітка}}
          frame: {title: {en: frame, uk: рама}}
        default: chord
      hinges:
        title: {en: Hinges, uk: Шарніри}
        choices:
          none: {title: {en: none, uk: немає}}
          start: {title: {en: start, uk: початок}}
          end: {title: {en: end, uk: кінець}}
          both: {title: {en: both, uk: обидва}}
        default: none
      spring_<tip>: {title: {en: Spring at the <tip.title>, uk: Пружина <tip.title>}, unit: kN*m/rad, <<: *positive}
      mu: {title: {en: Stated length factor, uk: Заданий коефіцієнт довжини}, <<: *positive}
      mu_out: {title: {en: Length factor out of the plane, uk: Коефіцієнт довжини з площини}, range: "[0, inf)", default: 1}
  supports:
    title: {en: Supports, uk: Опори}
    help:
      en: Each shift u and rotation r is fixed or free. A free one may have a spring k.
      uk: Кожне переміщення u і поворот r закріплено (fixed) або ні (free). Незакріплене може мати пружину k.
    type: table
    most_rows: 500
    columns:
      node: *node
      u<a>: &hold
        choices:
          fixed: {title: {en: fixed, uk: закріплено}}
          free: {title: {en: free, uk: вільно}}
        default: free
      r<a>: *hold
      k<a>: {unit: kN/m, range: "[0, inf)", optional: true}
      kr<a>: {unit: kN*m/rad, range: "[0, inf)", optional: true}
  loads:
    title: {en: Loads at the nodes, uk: Вузлові навантаження}
    help: {en: A downward force has a negative Fz. Rows add up., uk: "Сила, спрямована вниз, має від'ємне Fz. Рядки додаються."}
    type: table
    most_rows: 500
    optional: true
    columns:
      case: {title: &case {en: Case, uk: Завантаження}, type: text, default: main}
      node: *node
      F<a>: {symbol: F_<a>, unit: kN, optional: true}
      M<a>: {symbol: M_<a>, unit: kN*m, optional: true}
  self_weight:
    title: {en: Case that gets the members' weight, uk: Завантаження з власною вагою стрижнів}
    help: {en: "Any name, such as own.", uk: "Будь-яка назва, наприклад own."}
    type: text
    optional: true
  combinations:
    title: {en: Combinations, uk: Сполучення}
    help:
      en: A row for each case of a combination. Without this table all cases act together, times 1.
      uk: По рядку на кожне завантаження у сполученні. Без цієї таблиці всі завантаження діють разом із коефіцієнтом 1.
    type: table
    most_rows: 500
    optional: true
    columns:
      combination: {title: {en: Combination, uk: Сполучення}, type: text}
      case: {title: *case, type: text}
      factor: {title: {en: Factor, uk: Коефіцієнт}}
      kind:
        title: {en: Kind, uk: Вид}
        choices:
          ultimate: {title: {en: ultimate, uk: розрахункове}}
          service: {title: {en: service, uk: експлуатаційне}}
        default: ultimate
  combination:
    title: {en: Combination to show, uk: Сполучення для показу}
    help: {en: The first by default. The verdict covers them all., uk: Типово перше. Висновок охоплює всі сполучення.}
    type: text
    optional: true
  joints:
    title: {en: Joints of chords and web, uk: Вузли поясів і решітки}
    choices:
      as_given: {title: {en: as in the table of members, uk: за таблицею стрижнів}}
      hinged: {title: {en: hinged, uk: шарнірні}}
      continuous_chords: {title: {en: continuous chords, uk: нерозрізні пояси}}
      rigid: {title: {en: rigid, uk: жорсткі}}
    default: as_given
  G:
    title: {en: Shear modulus, uk: Модуль зсуву}
    unit: MPa
    range: "(0, inf)"
    default: 79000
    status: unverified
    note: &usual {en: The usual value for steel., uk: Звичайне значення для сталі.}
  density:
    title: {en: Density, uk: Густина}
    symbol: rho
    unit: kg/m^3
    range: "(0, inf)"
    default: 7850
    status: unverified
    note: *usual
  f_limit:
    section: envelope
    title: {en: Allowed deflection, uk: Граничний прогин}
    unit: mm
    range: "(0, inf)"
    optional: true
  f_direction:
    title: {en: Direction of the deflection, uk: Напрям прогину}
    choices:
      vertical: {title: {en: vertical, uk: вертикальний}}
      horizontal: {title: {en: horizontal, uk: горизонтальний}}
    default: vertical
  lambda_u:
    title: {en: Limiting slenderness, uk: Гранична гнучкість}
    help:
      en: For all compressed tubes, in place of the limit by DBN. Give it to check the slenderness beside the Eurocode.
      uk: Для всіх стиснутих труб замість межі за ДБН. Задайте, щоб перевірити гнучкість у розрахунку за Єврокодом.
    <<: *positive

# The strengths, curves and factors are the inputs of steel-strut.
uses:
  strut:
    pack: steel-strut
    title: {en: Governing member, uk: Визначальний стрижень}
    each: rows
    with:
      D: rows.D
      t: rows.t
      c_0: c_start_i
      c: c_end_i
      L_cr: L_cr_i
      N: P_c
      M_max: rows.M_max
      member: "'web' if rows.role == 'web' else 'chord'"
      lambda_u: {expr: lambda_u, when: given(lambda_u)}
    without: [l, connection, d0, theta0, sigma_pr, sigma_u]
    checks: []
    notes: []
    not_checked: no

procedures:
  model:
    section: structure
    title: {en: The model, uk: Модель}
    call: frame-model
    <<: &step
      sheet: step
      <<: &mechanics {source: {en: Structural mechanics, uk: Будівельна механіка}, status: derived}
  static:
    section: statics
    title: {en: Statics, uk: Статичний розрахунок}
    call: frame-statics
    <<: *step
  support:
    title: {en: Reactions, uk: Реакції}
    call: frame-supports
    <<: *step
  <scheme>:
    section: schemes
    title: {en: "Statics, <scheme.title>", uk: "Статичний розрахунок, <scheme.title>"}
    call: frame-scheme
    with: {joints: "'<scheme.joints>'"}
    source: {en: "Tsyupyn 2025, 2.1", uk: "Цюпин 2025, п. 2.1"}
    <<: *step
  lowest:
    section: buckling
    title: {en: Buckling in the combination shown, uk: Критичне навантаження за показаного сполучення}
    call: frame-buckling
    <<: *step
  modes:
    title: {en: Buckling in each ultimate combination, uk: Стійкість за кожного розрахункового сполучення}
    call: frame-stability
    <<: &ultimate
      applies_if:
        expr: examined == 'shown' or model.has_ultimate
        message: {en: no combination is ultimate, uk: немає жодного розрахункового сполучення}
      <<: *step
  rows:
    section: lengths
    title: {en: Each member in each ultimate combination, uk: Стрижень за кожного розрахункового сполучення}
    call: frame-forces
    <<: *ultimate
  joint:
    title: {en: Restraint of the struts' ends, uk: Закріплення кінців стиснутих стрижнів}
    call: frame-restraint
    <<: *step
  service:
    section: envelope
    title: {en: Statics in each service combination, uk: Прогини за експлуатаційних сполучень}
    call: frame-deflections
    applies_if:
      expr: model.has_service
      message: {en: no combination is for service, uk: немає жодного експлуатаційного сполучення}
    <<: *step
  drawing: {title: {en: Drawing, uk: Креслення}, call: frame-drawing, <<: *step}
  buckled: {title: {en: Buckled shape, uk: Форма втрати стійкості}, call: frame-mode, <<: *step}

# `rows` has each member in each combination, and `modes` each combination. A name that ends in _i or _k is the value in
# one of those, where the bare name is the result for the combination shown.
quantities:
  mass:
    symbol: m_tot
    section: structure
    title: {en: Mass of the members, uk: Маса стрижнів}
    expr: density*sum(model.A*model.l)
    unit: kg
    <<: *mechanics
  unused_cases:
    title: {en: Cases in no combination, uk: Завантаження поза сполученнями}
    expr: model.unused_cases
    <<: *mechanics

  u<a>:
    section: statics
    title: {en: Shift along <a>, uk: Переміщення вздовж <a>}
    symbol: u_<a>
    expr: static.u<a>
    unit: mm
    <<: &listed {sheet: nothing, <<: *mechanics}
  r<a>: {title: {en: Rotation about <a>, uk: Поворот навколо <a>}, symbol: r_<a>, expr: static.r<a>, unit: rad, <<: *listed}
  reaction_<a>:
    title: {en: Reaction along <a>, uk: Реакція вздовж <a>}
    expr: static.reaction_<a>
    unit: kN
    <<: *listed
  reaction_m<a>:
    title: {en: Reaction about <a>, uk: Реактивний момент навколо <a>}
    expr: static.reaction_m<a>
    unit: kN*m
    <<: *listed
  N: {title: {en: Axial force, uk: Поздовжня сила}, expr: static.N, unit: kN, <<: *listed}
  M_<tip>: {title: {en: Moment at the <tip.title>, uk: Момент <tip.title>}, expr: static.M_<tip>, unit: kN*m, <<: *listed}
  M_max: {title: {en: Greatest moment, uk: Найбільший момент}, expr: static.M_max, unit: kN*m, <<: *listed}
  T: {title: {en: Torque, uk: Крутний момент}, expr: static.T, unit: kN*m, <<: *listed}
  V_max: {title: {en: Greatest shear, uk: Найбільша поперечна сила}, expr: static.V_max, unit: kN, <<: *listed}
  f:
    title: {en: Deflection, uk: Прогин}
    expr: static.vertical if f_direction == 'vertical' else static.horizontal
    unit: mm
    <<: *mechanics

  N_<scheme>:
    section: schemes
    title: {en: "Force, <scheme.title>", uk: "Сила, <scheme.title>"}
    expr: <scheme>.N
    sheet: nothing
    unit: kN
    <<: &standing
      applies_if:
        expr: <scheme>.stands
        message: {en: this scheme of the joints is a mechanism, uk: за цієї схеми вузлів конструкція є механізмом}
      <<: *mechanics
  M_<scheme>:
    title: {en: "Moment, <scheme.title>", uk: "Момент, <scheme.title>"}
    expr: <scheme>.M_max
    sheet: nothing
    unit: kN*m
    <<: *standing
  f_<scheme>:
    title: {en: "Deflection, <scheme.title>", uk: "Прогин, <scheme.title>"}
    expr: <scheme>.vertical if f_direction == 'vertical' else <scheme>.horizontal
    unit: mm
    <<: *standing
  sigma_secondary:
    title: {en: Secondary stress, uk: Додаткове напруження}
    expr: (M_rigid - M_hinged)/(2*model.I/members.D)
    unit: MPa
    <<: *mechanics

  # The combination shown may be a service one, so its values come from running the steps below on it alone.
  examined:
    section: buckling
    title: {en: Combinations examined, uk: Розглянуті сполучення}
    choices:
      ultimate: {title: {en: ultimate, uk: розрахункові}}
      shown: {title: {en: the one shown, uk: показане}}
    expr: "'ultimate'"
    <<: *listed
  alpha_cr:
    title: {en: Buckling factor, uk: Коефіцієнт запасу стійкості}
    expr: lowest.alpha_cr
    <<: *mechanics
  alpha_sway_k:
    title: {en: Buckling factor of sway, uk: Коефіцієнт запасу за зміщенням вузлів}
    each: modes
    expr: max(modes.alpha_cr, pi**2/12*modes.alpha_D)
    note:
      en: With its members kept straight, a structure overstates the factor by up to 12/π².
      uk: Якщо стрижні лишаються прямими, коефіцієнт виходить завищеним щонайбільше у 12/π² раза.
    <<: *mechanics
  n_cr:
    title: {en: Share of the buckling load, uk: Частка критичного навантаження}
    each: modes
    expr: 1/modes.alpha_cr if present(modes.alpha_cr) else 0
    <<: *mechanics
  n_sway:
    title: {en: Share of the sway load, uk: Частка критичного навантаження за зміщенням}
    each: modes
    expr: 1/alpha_sway_k if present(alpha_sway_k) else 0
    <<: *mechanics
  alpha_sway:
    title: {en: Buckling factor of sway, uk: Коефіцієнт запасу за зміщенням вузлів}
    expr: at(alpha_sway_k[0], examined='shown')
    <<: *mechanics

  P:
    section: lengths
    title: {en: Compression, uk: Зусилля стиску}
    each: rows
    expr: max(-rows.N, 0)
    unit: kN
    <<: *step
  v:
    title: {en: Share of Euler's load, uk: Частка ейлерової сили}
    each: rows
    expr: P*rows.l**2/(pi**2*E*rows.I) if present(rows.I) else 0
    <<: *step
  compressed: {title: {en: Compressed, uk: Стиснутий}, each: rows, expr: v > 1e-9, <<: *step}
  v_max:
    title: {en: Greatest share of Euler's load, uk: Найбільша частка ейлерової сили}
    expr: max_by(v, rows.k)
    <<: *mechanics
  is_strut:
    title: {en: "A strut, which gives no restraint", uk: "Стиснутий настільки, що не утримує вузла"}
    each: rows
    expr: compressed and v > 0.01*v_max[rows.k]
    <<: *step
  c_<tip>_i:
    title: {en: Flexibility of the <tip.title>, uk: Податливість <tip.title>}
    each: [rows, joint.c_<tip>]
    expr: joint.c_<tip> if present(joint.c_<tip>) and joint.c_<tip> < 1e6 else inf
    named: &hinge
      pinned: {value: inf, title: {en: pinned, uk: шарнір}}
    <<: &compressed
      applies_if:
        expr: compressed
        message: {en: the member is not compressed, uk: стрижень не стиснутий}
      <<: *step
  mu_held_i:
    title: {en: Length factor with the nodes held, uk: Коефіцієнт довжини за нерухомих вузлів}
    each: rows
    expr: strut.mu
    <<: *compressed
  sigma_max:
    title: {en: Greatest compressive stress, uk: Найбільше напруження стиску}
    expr: max_by(P/rows.A, rows.k)
    unit: MPa
    <<: *mechanics
  sigma_frame_i:
    title: {en: Stress in a strut of the frame, uk: Напруження у стиснутому елементі рами}
    each: rows
    expr: P/rows.A if is_strut and rows.role == 'frame' else 0
    unit: MPa
    <<: *listed
  sigma_frame_max:
    title: {en: Greatest stress in a strut of the frame, uk: Найбільше напруження у стиснутих елементах рами}
    expr: max_by(sigma_frame_i, rows.k)
    unit: MPa
    <<: *mechanics
  sigma:
    title: {en: Stress that sets the length of sway, uk: "Напруження, що визначає довжину за зміщенням"}
    each: rows
    expr: sigma_frame_max[rows.k] if rows.role == 'frame' and sigma_frame_max[rows.k] > 0 else sigma_max[rows.k]
    unit: MPa
    <<: *compressed
  mu_sway:
    title: {en: Length factor of sway, uk: Коефіцієнт довжини за зміщенням вузлів}
    each: rows
    expr: pi/rows.l*sqrt(n_sway[rows.k]*E*rows.I/(sigma*rows.A))
    <<: *compressed
  m:
    title: {en: The greater of the two, uk: Більший із двох коефіцієнтів}
    each: rows
    expr: max(mu_held_i, mu_sway)
    <<: *compressed
  v_m:
    title: {en: Share of the critical force at that length, uk: Частка критичної сили за такої довжини}
    each: rows
    expr: v*m**2 if compressed else 0
    <<: *step
  v_m_max:
    title: {en: Greatest such share, uk: Найбільша така частка}
    expr: max_by(v_m, rows.k)
    <<: *mechanics
  kappa:
    title: {en: Correction to the buckling factor, uk: Поправка до коефіцієнта запасу}
    each: rows
    expr: sqrt(max(1, 1/(v_m_max[rows.k]*modes.alpha_cr[rows.k])))
    note:
      en: With it the lengths never promise more than the buckling factor of the whole.
      uk: З нею розрахункові довжини не дають більшого запасу, ніж має конструкція загалом.
    <<: *compressed
  mu_i:
    title: {en: Effective length factor, uk: Коефіцієнт розрахункової довжини}
    each: rows
    expr: max(rows.mu, kappa*mu_sway) if present(rows.mu) else kappa*m
    <<: *compressed
  shortened:
    title: {en: A stated factor is below the computed one, uk: Заданий коефіцієнт менший за обчислений}
    expr: any(present(stated < found) and stated < found for stated, found in zip(rows.mu, kappa*m))
    on_request: true
    <<: *mechanics
  L_cr_i:
    title: {en: Effective length, uk: Розрахункова довжина}
    each: rows
    expr: rows.l*max(mu_i, rows.mu_out) if model.is_plane else rows.l*mu_i
    unit: m
    <<: *compressed
  c_<tip>:
    title: {en: Flexibility of the <tip.title>, uk: Податливість <tip.title>}
    expr: at(c_<tip>_i, examined='shown')
    named: *hinge
    <<: *listed
  mu_held:
    title: {en: Length factor with the nodes held, uk: Коефіцієнт довжини за нерухомих вузлів}
    expr: at(mu_held_i, examined='shown')
    <<: *listed
  mu:
    title: {en: Effective length factor, uk: Коефіцієнт розрахункової довжини}
    expr: at(mu_i, examined='shown')
    <<: *listed
  L_cr: {title: {en: Effective length, uk: Розрахункова довжина}, expr: "at(L_cr_i, examined='shown')", unit: m, <<: *listed}

  P_c: {section: members, title: {en: Compression, uk: Зусилля стиску}, each: rows, expr: P, unit: kN, sheet: nothing, <<: *compressed}
  sigma_eq:
    title: {en: Equivalent stress, uk: Зведене напруження}
    each: rows
    expr: sqrt((rows.N_abs/strut.A + rows.M_max/strut.W)**2 + 3*(rows.T/(2*strut.W))**2)
    unit: MPa
    <<: *step
  u_section_<code>:
    title: {en: "Utilisation of the section, <code.title>", uk: "Використання за міцністю, <code.title>"}
    each: rows
    expr: sigma_eq/<code.R_s>
    <<: *step
  n_<code>:
    title: {en: "Share of the critical load, <code.title>", uk: "Частка критичного навантаження, <code.title>"}
    each: rows
    expr: max(P/<code.N_cr>, n_sway[rows.k])
    <<: *compressed
  u_stability_<code>:
    title: {en: "Utilisation in stability, <code.title>", uk: "Використання за стійкістю, <code.title>"}
    each: rows
    cases:
      - when: n_<code> < 1
        expr: P/<code.N_Rd> + rows.M_max/(strut.W*<code.R_m>*(1 - n_<code>))
      - expr: max(P/<code.N_Rd>, n_<code>)
    source: {en: Tsyupyn 2025 (3.15), uk: Цюпин 2025 (3.15)}
    status: reconstructed
    note:
      en: Sway is added to the share of the critical load. This is neither code's own rule for bending with compression.
      uk: У частці критичного навантаження враховано зміщення вузлів. Це не є правилом ДБН чи Єврокоду для стиску зі згином.
    <<: *compressed
  u_<code>_i:
    title: {en: "Utilisation, <code.title>", uk: "Коефіцієнт використання, <code.title>"}
    each: rows
    expr: max(u_section_<code>, u_stability_<code>) if compressed else u_section_<code>
    applies_if: &asked
      expr: given(<code.strength>)
      message: {en: "`<code.strength>` is not given", uk: "`<code.strength>` не задано"}
    <<: *step
  u_i:
    title: {en: Utilisation, uk: Коефіцієнт використання}
    each: rows
    cases:
      - when: given(R_y) and given(f_y)
        expr: max(u_DBN_i, u_EN_i)
      - when: given(f_y)
        expr: u_EN_i
      - expr: u_DBN_i
    applies_if: &strength
      expr: given(R_y) or given(f_y)
      message: {en: neither `R_y` nor `f_y` is given, uk: "не задано ні `R_y`, ні `f_y`"}
    <<: *step

  u_<code>:
    section: envelope
    title: {en: "Utilisation, <code.title>", uk: "Коефіцієнт використання, <code.title>"}
    expr: max_by(u_<code>_i, rows.member)
    applies_if: *asked
    <<: *listed
  utilisation:
    symbol: u
    title: {en: Utilisation, uk: Коефіцієнт використання}
    expr: max_by(u_i, rows.member)
    applies_if: *strength
    <<: *mechanics
  u_known:
    title: {en: "Utilisation, or 0 where there is none", uk: "Коефіцієнт використання або 0, якщо його немає"}
    each: rows
    expr: u_i if present(u_i) else 0
    applies_if: *strength
    <<: *step
  u_max:
    title: {en: Greatest utilisation, uk: Найбільший коефіцієнт використання}
    expr: max(u_known)
    applies_if:
      expr: any(present(u) for u in u_i)
      message: {en: no member has a utilisation, uk: жоден стрижень не має коефіцієнта використання}
    <<: *mechanics
  governing_row:
    symbol: i_0
    title: {en: "Governing row, from 0", uk: "Визначальний рядок, від 0"}
    expr: argmax(min(u_known, (1 - 1e-6)*u_max))
    note: {en: Of rows that tie the first governs., uk: З однакових рядків визначальним є перший.}
    <<: *listed
  governing_member:
    title: {en: Governing member, uk: Визначальний стрижень}
    expr: rows.member[governing_row]
    <<: *mechanics
  governing_combination:
    title: {en: Governing combination, uk: Визначальне сполучення}
    expr: rows.combination[governing_row]
    <<: *mechanics
  alpha_cr_min:
    title: {en: Least buckling factor, uk: Найменший коефіцієнт запасу стійкості}
    expr: min(alpha for alpha in modes.alpha_cr if present(alpha))
    applies_if:
      expr: any(present(alpha) for alpha in modes.alpha_cr)
      message: {en: nothing can buckle, uk: втрата стійкості неможлива}
    <<: *mechanics
  f_max:
    title: {en: Greatest deflection, uk: Найбільший прогин}
    expr: max(service.vertical) if f_direction == 'vertical' else max(service.horizontal)
    unit: mm
    <<: *mechanics

  # The schedule shows each member in its own governing combination.
  worst:
    symbol: i_w
    title: {en: "Each member's governing row, from 0", uk: "Визначальний рядок кожного стрижня, від 0"}
    expr: argmax_by(u_known, rows.member)
    <<: *listed
  combination_worst:
    title: {en: Combination, uk: Сполучення}
    each: [members, worst]
    expr: rows.combination[worst]
    <<: *listed
  <column>_worst:
    title: <column.title>
    symbol: <column>
    each: [members, worst]
    expr: <column.of>[worst]
    unit: <column.unit>
    <<: *listed
  c_<tip>_worst:
    title: {en: Flexibility of the <tip.title>, uk: Податливість <tip.title>}
    symbol: c_<tip>
    each: [members, worst]
    expr: c_<tip>_i[worst]
    named: *hinge
    <<: *listed

checks:
  members:
    title: {en: Strength and stability of the members, uk: Міцність і стійкість стрижнів}
    each: rows
    expr: u_i <= 1
    remedy:
      en: Take a larger tube for the members whose utilisation is above 1, or brace them.
      uk: Збільште труби стрижнів із коефіцієнтом використання понад 1 або розкріпіть їх.
    <<: *step
  buckling:
    title: {en: Elastic buckling of the whole, uk: Пружна стійкість конструкції загалом}
    each: modes
    expr: n_cr < 1
    <<: *mechanics
  # These three run over the rows' labels, so that the sheet works the row that governs `members`.
  class_in_scope:
    title: {en: "Eurocode, struts of class 1 to 3", uk: "Єврокод, стиснуті труби класу 1–3"}
    each: [rows.label, compressed, strut.section_class]
    expr: strut.section_class != 4 if compressed else yes
    sheet: step
    applies_if:
      expr: given(f_y)
      message: {en: "`f_y` is not given", uk: "`f_y` не задано"}
    remedy: {en: Take a thicker wall., uk: Збільште товщину стінки.}
    source: {en: "EN 1993-1-1, Table 5.2", uk: "EN 1993-1-1, табл. 5.2"}
    status: secondhand
  slenderness:
    title: {en: Limiting slenderness of struts, uk: Гранична гнучкість стиснутих стрижнів}
    each: [rows.label, compressed, strut.lambda, strut.lambda_u]
    expr: strut.lambda <= strut.lambda_u
    applies_if:
      expr: (given(R_y) or given(lambda_u)) and compressed
      message:
        en: nothing is compressed, or neither `R_y` nor `lambda_u` is given
        uk: немає стиснутих стрижнів або не задано ні `R_y`, ні `lambda_u`
    source: {en: DBN V.2.6-198, uk: ДБН В.2.6-198}
    status: unverified
    note: {en: Recalled; the code's text was not at hand., uk: Наведено з пам'яті; тексту норм не було.}
  local_buckling:
    title: {en: Local buckling of the struts' walls, uk: Місцева стійкість стінок стиснутих стрижнів}
    each: [rows.label, compressed, strut.u_local]
    expr: strut.u_local <= 1
    applies_if:
      expr: given(R_y) and compressed
      message: {en: "nothing is compressed, or `R_y` is not given", uk: немає стиснутих стрижнів або не задано `R_y`}
    source: {en: "SP 16.13330, 11.2", uk: "СП 16.13330, п. 11.2"}
    status: secondhand
  deflection:
    title: {en: Deflection, uk: Прогин}
    expr: f_max <= f_limit
    applies_if:
      expr: given(f_limit)
      message: {en: "`f_limit` is not given", uk: "`f_limit` не задано"}
    <<: *mechanics
  first_order:
    title: {en: Sway adds no moments, uk: Зміщення вузлів не додає моментів}
    each: modes
    expr: n_sway <= 1/10
    severity: warn
    remedy:
      en: Sway adds moments that a first-order analysis misses. Stiffen the structure, or analyse it to second order.
      uk: Зміщення вузлів додає моменти, яких цей розрахунок не враховує. Збільште жорсткість або врахуйте деформовану схему.
    source: {en: "EN 1993-1-1, 5.2.1", uk: "EN 1993-1-1, п. 5.2.1"}
    status: unverified
    note: {en: Recalled; the code's text was not at hand., uk: Наведено з пам'яті; тексту норм не було.}
  small_displacements:
    title: {en: Displacements are small, uk: Переміщення малі}
    expr: max(modes.tilt) <= 0.1
    severity: warn
    remedy:
      en: A member turns by more than 0.1 rad, so linear results mean little. The model may be all but a mechanism.
      uk: Стрижень повертається більш ніж на 0,1 рад, тож лінійний розрахунок ненадійний. Модель може бути майже механізмом.
    source: {en: Structural mechanics, uk: Будівельна механіка}
    status: estimate

results: [u_max, governing_member, governing_combination, alpha_cr_min, f_max, mass]

not_checked:
  - {en: The strength of the joints and their eccentricities, uk: Міцність вузлів та їхні ексцентриситети}
  - {en: "Loads along the members, other than their weight", uk: "Навантаження вздовж стрижнів, крім власної ваги"}
  - {en: Temperature and settlement, uk: Температура й осідання опор}
  - {en: "Shear stress, and ties that go slack", uk: Дотичні напруження та виключення гнучких тяжів}
  - {en: "Bending with compression by either code's own rule", uk: Стиск зі згином за власними правилами ДБН чи Єврокоду}
  - {en: "Slenderness of ties, vibration, fatigue and fire", uk: "Гнучкість розтягнутих стрижнів, коливання, втома та вогнестійкість"}
  - {en: Local buckling of tubes that are bent but not compressed, uk: "Місцева стійкість зігнутих, але не стиснутих труб"}
  - when: examined == 'shown'
    title: {en: Any combination but the one shown, uk: "Усі сполучення, крім показаного"}
  - when: not given(self_weight)
    title: {en: "The members' own weight: `self_weight` is not given", uk: "Власна вага стрижнів: `self_weight` не задано"}
  - when: present(model.unused_cases)
    title:
      en: Load cases that no combination uses; `unused_cases` names them
      uk: Завантаження, що не входять у жодне сполучення; їх названо в `unused_cases`
  - when: not given(f_limit)
    title: {en: "The deflection: `f_limit` is not given", uk: "Прогин: `f_limit` не задано"}
  - when: given(f_limit)
    title:
      en: Deflection between the nodes, and in any direction but the one given
      uk: Прогин між вузлами та в іншому напрямі, ніж заданий
  - when: not (given(R_y) or given(lambda_u))
    title:
      en: "The slenderness of struts: neither `R_y` nor `lambda_u` is given"
      uk: "Гнучкість стиснутих стрижнів: не задано ні `R_y`, ні `lambda_u`"
  - when: given(R_y) and not given(lambda_u)
    title:
      en: "A limit of slenderness other than the code's: `lambda_u` is not given"
      uk: "Інша гранична гнучкість, ніж за нормами: `lambda_u` не задано"
  - when: not any(F < 0[kN] if present(F) else no for F in loads.Fz) if present(loads.node) else no
    title:
      en: "Downward loads at the nodes: z points up, and no `loads.Fz` is negative"
      uk: "Вузлові навантаження вниз: вісь z спрямована вгору, а жодне `loads.Fz` не є від'ємним"
  - when: not any(present(F) for F in loads.Fx) if present(loads.node) else yes
    title: {en: "Wind and other loads along x: no `loads.Fx` is given", uk: "Вітер та інші сили вздовж x: `loads.Fx` не задано"}
  - when: not model.is_plane and (not any(present(F) for F in loads.Fy) if present(loads.node) else yes)
    title: {en: "Wind and other loads along y: no `loads.Fy` is given", uk: "Вітер та інші сили вздовж y: `loads.Fy` не задано"}
  - when: not given(f_y)
    title: {en: "The Eurocode: `f_y` is not given", uk: "Перевірки за Єврокодом: `f_y` не задано"}
  - when: not given(R_y)
    title: {en: "DBN: `R_y` is not given", uk: "Перевірки за ДБН: `R_y` не задано"}
  - when: model.is_plane
    title:
      en: "Bracing out of the plane: every node is taken as held sideways, unless `members.mu_out` is above 1"
      uk: "В'язі з площини: кожен вузол вважається розкріпленим, якщо `members.mu_out` не перевищує 1"

figures:
  scheme:
    title:
      en: The scheme in the combination shown. Axial forces and loads are in kN, moments in kN·m, and names in italics.
      uk: Схема за показаного сполучення. Поздовжні сили й навантаження в кН, моменти в кН·м, назви курсивом.
    section: statics
    <<: &page {kind: drawing, x: {unit: m}, y: {unit: m}}
    series:
      - {title: {en: Compression, uk: Стиск}, style: thick, x: "drawing.struts[0]", y: "drawing.struts[1]"}
      - {title: {en: Tension, uk: Розтяг}, x: "drawing.ties[0]", y: "drawing.ties[1]"}
      - {title: {en: No axial force, uk: Нульовий}, style: dashed, x: "drawing.idle[0]", y: "drawing.idle[1]"}
      - {title: {en: Hinge, uk: Шарнір}, style: rings, x: "drawing.hinges[0]", y: "drawing.hinges[1]"}
      - {title: {en: End spring, uk: Пружина}, style: points, x: "drawing.springs[0]", y: "drawing.springs[1]"}
      - &supports {style: thin, x: "drawing.supports[0]", y: "drawing.supports[1]"}
      - {title: {en: "Loads of the combination:", uk: "Навантаження сполучення:"}, labels: model.shown,
         style: thin, x: "drawing.loads[0]", y: "drawing.loads[1]"}
      - title: {en: "Axes, m:", uk: "Осі, м:"}
        style: thin
        labels: drawing.axis_length
        x: drawing.axes[0]
        y: drawing.axes[1]
      - {style: names, labels: drawing.axis_names, x: "drawing.axis_tips[0]", y: "drawing.axis_tips[1]"}
      - {style: names, labels: nodes.node, x: "drawing.nodes[0]", y: "drawing.nodes[1]"}
      - {style: labels, labels: drawing.forces, x: "drawing.force_places[0]", y: "drawing.force_places[1]"}
      - {style: labels, labels: drawing.moments, x: "drawing.moment_places[0]", y: "drawing.moment_places[1]"}
      - {style: labels, labels: drawing.N, x: "drawing.N_places[0]", y: "drawing.N_places[1]"}
      - {style: names, labels: members.member, x: "drawing.members[0]", y: "drawing.members[1]"}
  deformed:
    title: {en: Deformed shape in the combination shown, uk: Деформована схема за показаного сполучення}
    section: statics
    <<: *page
    series:
      - &unloaded {title: {en: Unloaded, uk: Без навантаження}, style: dashed, x: "drawing.members[0]", y: "drawing.members[1]"}
      - *supports
      - title: {en: Displacements ×, uk: Переміщення ×}
        labels: drawing.magnification
        x: drawing.deformed[0]
        y: drawing.deformed[1]
  mode:
    title: {en: First buckling mode in the combination shown, uk: Перша форма втрати стійкості за показаного сполучення}
    section: buckling
    when: present(alpha_cr)
    <<: *page
    series:
      - *unloaded
      - *supports
      - {title: {en: Buckled at loads ×, uk: Форма за навантажень ×}, labels: alpha_cr, x: "buckled.mode[0]", y: "buckled.mode[1]"}
  typed:
    title: {en: "The model so far, seen from the front; y runs up to the right", uk: "Уже задана модель, вигляд спереду; вісь y йде вгору праворуч"}
    preview: yes
    <<: *page
    series:
      - x: >-
          [[first([p + (0.5*y if present(y) else 0*p) for p, y, name in zip(nodes.x, nodes.y, nodes.node) if name == n])
          for n in [a, b]] for a, b in zip(members.start, members.end)]
        y: >-
          [[first([p + (0.4*y if present(y) else 0*p) for p, y, name in zip(nodes.z, nodes.y, nodes.node) if name == n])
          for n in [a, b]] for a, b in zip(members.start, members.end)]
      - &dots
        style: rings
        x: >-
          [first([p + (0.5*y if present(y) else 0*p) for p, y, name in zip(nodes.x, nodes.y, nodes.node) if name == n])
          for n in nodes.node]
        y: >-
          [first([p + (0.4*y if present(y) else 0*p) for p, y, name in zip(nodes.z, nodes.y, nodes.node) if name == n])
          for n in nodes.node]
      - {<<: *dots, style: names, labels: nodes.node}
      - title: {en: Support, uk: Опора}
        style: points
        x: >-
          [first([p + (0.5*y if present(y) else 0*p) for p, y, name in zip(nodes.x, nodes.y, nodes.node) if name == n])
          for n in supports.node]
        y: >-
          [first([p + (0.4*y if present(y) else 0*p) for p, y, name in zip(nodes.z, nodes.y, nodes.node) if name == n])
          for n in supports.node]
  schemes: {title: {en: "The three schemes on a sample truss, with the deflections of this structure", uk: "Три схеми на умовній фермі та прогини цієї конструкції"}, sketch: truss.svg, section: schemes}
  utilisation: {title: {en: Utilisation of each check, uk: Використання за кожною перевіркою}, kind: utilisation}

listings:
  sections:
    title: {en: Lengths and sections, uk: Довжини та перерізи}
    columns: [members.member, model.l, model.A, model.I]
    most_rows: 500
  forces:
    title: {en: Forces in the combination shown, uk: Зусилля за показаного сполучення}
    columns: [members.member, N, M_start, M_end, M_max, T, V_max]
    most_rows: 500
  displacements:
    title: {en: Displacements in the combination shown, uk: Переміщення за показаного сполучення}
    columns: [nodes.node, ux, uy, uz, rx, ry, rz]
    most_rows: 500
  reactions:
    title: {en: Reactions in the combination shown, uk: Реакції за показаного сполучення}
    columns:
      [support.node, support.reaction_x, support.reaction_y, support.reaction_z, support.reaction_mx, support.reaction_my,
       support.reaction_mz]
    most_rows: 500
  balance:
    title: {en: Sums of the loads and of the reactions, uk: Суми навантажень і реакцій}
    columns: [support.axis, support.load_sum, support.reaction_sum]
  schemes:
    title: {en: The three schemes side by side, uk: Порівняння трьох схем}
    columns: [members.member, N_hinged, N_continuous, N_rigid, M_<scheme>, sigma_secondary]
    most_rows: 500
  buckling:
    title: {en: Buckling in the ultimate combinations, uk: Стійкість за розрахункових сполучень}
    columns: [modes.combination, modes.alpha_cr, modes.alpha_D, alpha_sway_k, modes.tilt]
  lengths:
    title: {en: Effective lengths in the combination shown, uk: Розрахункові довжини за показаного сполучення}
    columns: [members.member, c_start, c_end, mu_held, mu, L_cr]
    most_rows: 500
  schedule:
    title:
      en: Schedule of the members, each in its governing combination
      uk: Відомість стрижнів, кожен за свого визначального сполучення
    columns: [members.member, members.D, members.t, combination_worst, N_worst, M_max_worst, lambda_worst, utilisation]
    most_rows: 2000
  restraint:
    title:
      en: End restraint in the governing combination, and the utilisation by each code
      uk: Закріплення кінців за визначального сполучення та коефіцієнти використання за кожними нормами
    columns: [members.member, c_<tip>_worst, mu_worst, u_<code>]
    most_rows: 500
  deflections:
    title: {en: Greatest shifts in the service combinations, uk: Найбільші переміщення за експлуатаційних сполучень}
    columns: [service.combination, service.vertical, service.horizontal]

notes:
  sway:
    about: [mu_sway]
    text:
      en: >-
        A column that sways must have the role “frame”. Otherwise it can get too short a length, while a more stressed
        member is charged instead.
      uk: >-
        Стійка, що зміщується, повинна мати призначення «рама». Інакше вона може дістати закоротку розрахункову
        довжину, а довжину за зміщенням буде віднесено до більш напруженого стрижня.
  web:
    about: [mu_held_i]
    text:
      en: Compressed chords are credited with no restraint, so a code's factor for a web member may be lower.
      uk: Защемлення стиснутими поясами не враховано, тому коефіцієнт довжини решітки за нормами може бути меншим.
  shortened:
    when: shortened
    text:
      en: Some member has a stated `mu` that is lower than this analysis gives. It is used as stated.
      uk: Для деяких стрижнів задано менший `mu`, ніж дає цей розрахунок. Прийнято задане значення.
  bars:
    when: not present(sum(model.I))
    text:
      en: A member with `A` but no `I` is a pin-ended bar in every scheme. Its buckling between the nodes is not seen.
      uk: Стрижень з `A`, але без `I` за всіх схем є шарнірним. Втрату його стійкості між вузлами не враховано.
  mu_out:
    when: not model.is_plane and any(factor != 1 for factor in members.mu_out)
    text:
      en: "`mu_out` serves plane models only, and is not used here."
      uk: "`mu_out` стосується лише плоских моделей і тут не використовується."

examples:
  - file: truss-examples.csv
  - file: truss-examples.yaml
