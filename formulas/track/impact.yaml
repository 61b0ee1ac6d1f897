# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: vehicle-impact
edition: "1"
title: {en: Impact of rolling stock on the track, uk: Вплив рухомого складу на залізничну колію}
field: {en: Railway track, uk: Залізнична колія}
description:
  en: >-
    Nine indicators of how a 1520 mm gauge vehicle loads the track at one speed, against limits that the user supplies.
    Stage 1 calculates them, stage 2 calculates them again with the results of running tests, and stage 3 takes them from
    records of instrumented track.
  uk: >-
    Дев'ять показників впливу рухомого складу колії 1520 мм на колію за однієї швидкості порівняно з допустимими
    значеннями, які задає користувач. На етапі 1 їх обчислюють, на етапі 2 перераховують за результатами ходових
    випробувань, на етапі 3 визначають за вимірюваннями в колії.
sources:
  - en: >-
      Impact paper: Theoretical and experimental studies of the impact of rolling stock on the railway track, Part 1 (in
      Ukrainian), Reikovyi rukhomyi sklad, 2018, issue 17; after TsP-0117 and DSTU 7571:2014. The copy used is a poor scan
      with no authors. The paper has no permissible values and no worked example.
    uk: >-
      Стаття про вплив: теоретичні та експериментальні дослідження впливу рухомого складу на залізничну колію, частина 1,
      «Рейковий рухомий склад», 2018, вип. 17; за ЦП-0117 і ДСТУ 7571:2014. Використана копія є нечітким сканом без
      авторів. Допустимих значень і прикладу розрахунку стаття не містить.

uses:
  strength:
    pack: track-strength
    title: {en: Vertical forces and stresses, uk: Вертикальні сили та напруження}
    with: {P_st: P_st, q: q}
    share: all
    checks: [low_speed]
    not_checked: no
    applies_if:
      expr: given(V) and present(P_dyn_1)
      message: {en: The wheel load is not calculated, uk: Навантаження від колеса не обчислюють}

sections:
  vehicle:
    title: {en: Vehicle and running gear, uk: Екіпаж і ходові частини}
    text:
      en: The vehicle is a listed one, or is described by its loads and running gear.
      uk: Екіпаж беруть із переліку або описують його навантаженнями та ходовими частинами.
  vertical:
    title: {en: "Stage 1: vertical indicators", uk: "Етап 1: показники вертикального впливу"}
    text:
      en: The wheel load and the stresses are found as in the calculation of track for strength.
      uk: Навантаження від колеса й напруження визначають так само, як у розрахунку колії на міцність.
  lateral:
    title: {en: "Stage 1: lateral forces and linear load", uk: "Етап 1: бічні сили та погонне навантаження"}
    text:
      en: The guiding wheel pushes the outer rail with the frame force and with the friction of the inner wheel.
      uk: Напрямне колесо тисне на зовнішню рейку рамною силою та силою тертя внутрішнього колеса.
  running:
    title: {en: "Stage 2: with the results of running tests", uk: "Етап 2: за результатами ходових випробувань"}
    text:
      en: The same formulas are worked again, with the measured dynamic coefficient and frame force.
      uk: Ті самі формули обчислюють ще раз із виміряними коефіцієнтом динаміки та рамною силою.
  records:
    title: {en: "Stage 3: measurements in the track", uk: "Етап 3: вимірювання в колії"}
    text:
      en: Each set of records gives a greatest probable value, which is what its limit applies to.
      uk: Кожен ряд вимірювань дає максимальне ймовірне значення, яке й порівнюють із допустимим.
  comparison:
    title: {en: Comparison of the stages, uk: Порівняння етапів}
    text:
      en: A large difference between the stages points to an error in the data or the measurements.
      uk: Велика розбіжність між етапами вказує на помилку в даних або вимірюваннях.
  limits:
    title: {en: Limits, uk: Допустимі значення}
    text:
      en: The paper prints no limits. They come from the case, or from a set that the case chooses.
      uk: Допустимих значень у статті немає. Їх задає користувач, сам або вибором готового набору.

repeat:
  # The nine indicators. `first` is the name of the value at stage 1, and `again` what stage 2 works again.
  x: &indicators
    P_dyn: &P_dyn
      {title: {en: Wheel load, uk: Навантаження від колеса}, symbol: P_dyn, unit: kN, per: "/1[kN]", first: P_dyn_1, again: P_dyn,
       limit: P_dyn_lim}
    sigma_edge: &sigma_edge
      {title: {en: Foot-edge stress, uk: Напруження в кромці підошви}, symbol: sigma_edge, unit: MPa, per: "/1[MPa]", first: sigma_edge,
       again: sigma_foot, limit: sigma_edge_lim, examples: site_examples}
    sigma_sleeper: &sigma_sleeper
      {title: {en: Sleeper stress, uk: Напруження в шпалі}, symbol: sigma_sleeper, unit: MPa, per: "/1[MPa]", first: sigma_sleeper_1,
       again: sigma_sleeper, limit: sigma_sleeper_lim, examples: sleeper_examples, formula: "20"}
    sigma_ballast: &sigma_ballast
      {title: {en: Ballast stress, uk: Напруження в баласті}, symbol: sigma_ballast, unit: MPa, per: "/1[MPa]", first: sigma_ballast_1,
       again: sigma_ballast, limit: sigma_ballast_lim, examples: ballast_examples, formula: "21"}
    sigma_subgrade: &sigma_subgrade
      {title: {en: Subgrade stress, uk: Напруження на основній площадці}, symbol: sigma_subgrade, unit: MPa, per: "/1[MPa]",
       first: sigma_subgrade_1, again: sigma_subgrade, limit: sigma_subgrade_lim, examples: subgrade_examples, formula: 22-34}
    Y: &Y {title: {en: Lateral force, uk: Бічна сила}, symbol: Y, unit: kN, per: "/1[kN]", first: Y, limit: Y_lim}
    shear_ratio: &shear_ratio
      {title: {en: Track shift ratio, uk: Показник зсуву колії}, symbol: K_shear, unit: "1", per: "", first: shear_ratio, limit: shear_lim}
    frame_ratio:
      {title: {en: Frame force ratio, uk: Показник рамної сили}, symbol: K_frame, unit: "1", per: "", first: frame_ratio, limit: frame_lim}
    q_lin: &q_lin
      {title: {en: Linear load, uk: Погонне навантаження}, symbol: q_lin, unit: kN/m, per: "/1[kN/m]", first: q_lin, limit: q_lim}
  tested: *indicators
  measured:
    <<: *indicators
    sigma_turnout:
      {title: {en: Turnout stress, uk: Напруження в стрілочному переводі}, symbol: sigma_turnout, unit: MPa, limit: sigma_turnout_lim}
  support: &supports {sigma_sleeper: *sigma_sleeper, sigma_ballast: *sigma_ballast, sigma_subgrade: *sigma_subgrade}
  stress: &stresses {sigma_edge: *sigma_edge, <<: *supports}
  vertical: {P_dyn: *P_dyn, <<: *stresses}
  lateral: {Y: *Y, shear_ratio: *shear_ratio, q_lin: *q_lin}

inputs:
  V: {section: vehicle, unit: km/h, range: "(0, 200]",
    title: {en: Speed, uk: Швидкість руху}}
  P0:
    title: {en: Static axle load, uk: Статичне осьове навантаження}
    help: {en: In place of P_st or of the listed vehicle's load., uk: Замість P_st або табличного навантаження екіпажа.}
    unit: kN
    range: "(0, 500]"
    optional: true
  q_ws:
    title: {en: Unsprung weight per wheelset, uk: Необресорена вага на колісну пару}
    help: {en: In place of q or of the listed vehicle's weight., uk: Замість q або табличного значення для екіпажа.}
    unit: kN
    range: "(0, inf)"
    optional: true
  b_j:
    title: {en: Half the distance between the journals, uk: Половина відстані між серединами шийок осі}
    unit: m
    range: "(0, inf)"
    requires:
      expr: b_j > l_c/2
      message: {en: The journals must lie outside the wheels, uk: Шийки осі мають бути зовні коліс}
  mu: {range: [0, 1], default: 0.25, source: {en: Impact paper (35), uk: Стаття про вплив (35)}, status: printed,
    title: {en: Friction between wheel and rail, uk: Коефіцієнт тертя колеса по рейці}}
  p: {range: "(0, 1)", default: 0.97, source: {en: Impact paper (45), uk: Стаття про вплив (45)}, status: printed,
    title: {en: Probability for the design frame force, uk: Імовірність неперевищення розрахункової рамної сили}}
  example_gear:
    title: {en: Unverified example of running gear, uk: Неперевірений приклад ходових частин}
    help:
      en: Fills in those of a, delta, c_roll, l_c, a1 and r_w that the case does not give. For a trial only.
      uk: Підставляє ті з величин a, delta, c_roll, l_c, a1 і r_w, яких не задано. Лише для пробного розрахунку.
    choices:
      freight: {title: {en: freight wagon, uk: вантажний вагон}}
      passenger: {title: {en: passenger coach, uk: пасажирський вагон}}
  K_dv_2:
    section: running
    title: {en: Measured dynamic coefficient, uk: Виміряний коефіцієнт вертикальної динаміки}
    help: {en: Of the sprung parts of the bogie., uk: Для обресорених частин візка.}
    range: [0, 2]
    optional: true
  H_p_2:
    title: {en: Measured greatest probable frame force, uk: Виміряна максимальна ймовірна рамна сила}
    help:
      en: If the tests report the mean, give H_mean_2.
      uk: Якщо за випробуваннями відоме середнє значення, задайте H_mean_2.
    unit: kN
    range: [0, 500]
    optional: true
  <measured>_records:
    section: records
    title: {en: "<measured.title>: records", uk: "<measured.title>: вимірювання"}
    symbol: <measured.symbol>_i
    help:
      en: Two or more values at one speed and site, as a list or as records.csv#column.
      uk: Щонайменше два значення за однієї швидкості на одній ділянці, списком або як records.csv#стовпець.
    type: list
    unit: <measured.unit>
    range: [0, inf]
    optional: true
  turnout_part:
    title: {en: Measured part of the turnout, uk: Елемент стрілочного переводу}
    choices:
      stock_rail: {title: {en: stock rail, uk: рамна рейка}}
      turnout_curve: {title: {en: turnout curve, uk: перевідна крива}}
      switch_blade: {title: {en: switch blade, uk: вістряк}}
      movable_frog: {title: {en: movable frog, uk: рухоме осердя хрестовини}}
      check_rail: {title: {en: head of the check rail, uk: головка контррейки}}
      frog_heel: {title: {en: heel of the frog, uk: хвіст хрестовини}}
  P_dyn_lim:
    section: limits
    title: {en: "Wheel load: limit", uk: "Навантаження від колеса: допустиме значення"}
    help: &standard
      en: From DSTU 7571:2014 or the standard in force. Without it the indicator is not assessed.
      uk: За ДСТУ 7571:2014 або чинним стандартом. Без нього показник не оцінюють.
    unit: kN
    range: "(0, inf)"
    optional: true
  design_limits:
    title: {en: Stress limits of track design are used, uk: Ужито допустимі напруження з розрахунку колії на міцність}
    help:
      en: The four permissible stresses of track-strength, where the case gives no limit. They go before the examples.
      uk: Чотири допустимі напруження з track-strength там, де власних не задано. Мають перевагу над прикладами.
    type: boolean
    default: no
  example_limits:
    title: {en: Unverified example limits are used, uk: Ужито неперевірені приклади допустимих значень}
    help:
      en: Fills in the limits that the case does not give. For a trial only.
      uk: Підставляє допустимі значення, яких не задано. Лише для пробного розрахунку.
    type: boolean
    default: no
  site:
    title: {en: "Site, for the example limits", uk: Ділянка для прикладів допустимих значень}
    choices:
      plain_line: {title: {en: plain line, uk: колія на перегоні}}
      turnout_on_concrete_bearers: {title: {en: turnout on concrete bearers, uk: перевід на залізобетонних брусах}}
    default: plain_line

tables:
  gear_examples:
    title: {en: Example data of running gear, uk: Приклади даних ходових частин}
    file: track/impact-example-gear.csv
    keys: {example_gear: exact}
    status: unverified
    source: {en: "Customary values, from memory", uk: "Звичні значення, з пам'яті"}
    note:
      en: The paper prints none of them. `a` is that of sprung bogie parts.
      uk: У статті їх немає. Значення `a` відповідає обресореним частинам візка.
  site_examples:
    title: {en: Example limits by site, uk: Приклади допустимих значень за ділянкою}
    file: track/impact-example-limits.csv
    keys: {site: exact}
    <<: &recalled
      optional: true
      status: unverified
      source: {en: "Ascribed to GOST R 55050-2012, from memory", uk: "Приписано ГОСТ Р 55050-2012, з пам'яті"}
  ballast_examples:
    title: {en: Example limits by ballast, uk: Приклади допустимих значень за родом баласту}
    file: track/impact-example-ballast.csv
    keys: {ballast: exact}
    partial: {en: There is no example for shell., uk: Для черепашки прикладу немає.}
    <<: *recalled
  sleeper_examples:
    title: {en: Example limit for sleepers, uk: Приклад допустимого напруження в шпалі}
    file: track/impact-example-sleeper.csv
    keys: {sleeper: exact}
    partial: {en: There is no example for concrete., uk: Для залізобетонних шпал прикладу немає.}
    <<: *recalled
  subgrade_examples:
    title: {en: Example limits for the subgrade, uk: Приклади допустимих напружень на основній площадці}
    file: track/impact-example-subgrade.csv
    keys: {kind: exact}
    <<: *recalled
  turnout_examples:
    title: {en: Example limits for turnouts, uk: Приклади допустимих напружень у стрілочному переводі}
    file: track/impact-example-turnout.csv
    keys: {turnout_part: exact}
    partial: {en: There is no example for frogs and check rails., uk: Для хрестовин і контррейок прикладу немає.}
    <<: *recalled

quantities:
  P_st:
    section: vehicle
    title: {en: Static wheel load, uk: Статичне навантаження від колеса}
    unit: kN
    range: "(0, 250]"
    cases:
      - when: given(P0)
        expr: P0/2
        source: &paper {en: Impact paper, uk: Стаття про вплив}
        status: derived
      - lookup: strength.vehicles
    requires:
      expr: not given(P0) or P0 == 2*P_st
      message: {en: The axle load and the wheel load disagree, uk: Осьове навантаження не відповідає навантаженню від колеса}
  q:
    title: {en: Unsprung weight per wheel, uk: Необресорена вага на колесо}
    unit: kN
    range: "(0, inf)"
    cases:
      - when: given(q_ws)
        expr: q_ws/2
        source: *paper
        status: derived
      - lookup: strength.vehicles
    requires:
      - expr: not given(q_ws) or q_ws == 2*q
        message:
          en: The unsprung weights per wheelset and per wheel disagree
          uk: Необресорена вага на колісну пару не відповідає вазі на колесо
      - expr: q < P_st
        message:
          en: The unsprung weight must be less than the wheel load
          uk: Необресорена вага має бути меншою за навантаження від колеса
  n:
    title: {en: Axles in the bogie, uk: Кількість осей у візку}
    help: {en: All the axles under one end of the vehicle., uk: Усі осі під одним кінцем екіпажа.}
    expr: len(axles)
    range: [2, inf]
    requires:
      expr: n == floor(n)
      message: {en: The number of axles must be whole, uk: Кількість осей має бути цілою}
    source: *paper
    status: derived
  l_b:
    title: {en: Wheelbase of the bogie, uk: База візка}
    expr: max(axles) - min(axles)
    unit: m
    range: "(0, inf)"
    source: *paper
    status: derived
  x_i:
    title: {en: From the guiding wheel to the others, uk: Відстані від напрямного колеса до інших}
    expr: "[x - min(axles) for x in axles if x != min(axles)]"
    unit: m
    range: "(0, inf)"
    source: {en: Impact paper (42), uk: Стаття про вплив (42)}
    status: derived
    note:
      en: The first wheel of the bogie is taken as the one whose flange guides.
      uk: Напрямним прийнято перше колесо візка.
  a: {lookup: gear_examples, range: [0.05, 0.15],
    title: {en: Base term of the dynamic coefficient, uk: Стала складова коефіцієнта динаміки}}
  delta: {lookup: gear_examples, unit: s/m, bare: true, range: [0.0005, 0.01],
    title: {en: Factor of the running gear, uk: Коефіцієнт типу ходових частин}}
  c_roll: {lookup: gear_examples, range: [0, 1],
    title: {en: Roll over vertical dynamics, uk: Відношення коефіцієнтів бічної хитавиці та вертикальної динаміки}}
  l_c: {lookup: gear_examples, unit: m, range: "(0, inf)",
    title: {en: Between the two wheel-rail contacts, uk: Відстань між точками контакту коліс із рейками}}
  a1:
    title: {en: From the guiding wheel's contact to its journal, uk: Відстань від контакту напрямного колеса до середини шийки}
    lookup: gear_examples
    unit: m
    range: [0, inf]
    requires:
      expr: a1 <= 2*b_j - l_c
      message: {en: Both contacts must lie between the journals, uk: Обидві точки контакту мають бути між шийками осі}
  r_w: {lookup: gear_examples, unit: m, range: "(0, inf)",
    title: {en: Radius of a half-worn wheel, uk: Радіус середньозношеного колеса}}

  spring_method:
    section: vertical
    title: {en: Method for the sprung mass, uk: Спосіб урахування коливань надресорної будови}
    choices:
      deflection: {title: {en: by spring deflection, uk: за прогином ресор}}
      coefficient: {title: {en: by dynamic coefficient, uk: за коефіцієнтом динаміки}}
    cases:
      - when: given(k_d) or given(f_st) and not (given(vehicle) or given(c_spring))
        expr: "'coefficient'"
      - expr: "'deflection'"
    source: {en: Impact paper (4-6), uk: Стаття про вплив (4-6)}
    status: derived
  # A case may hold any part of the method. A part none of whose data are given is absent, and so not assessed.
  P_dyn_1:
    title: {en: "Wheel load, stage 1", uk: "Навантаження від колеса, етап 1"}
    expr: P_dyn
    unit: kN
    applies_if:
      expr: >-
        given(vehicle) or given(d) or given(h) or given(P_dyn) or not (given(P_mean) or given(H_mean) or given(K_dv)
        or any(given(<measured>_records) for <measured>))
      message: {en: The case has no data for the wheel load, uk: Немає даних для розрахунку навантаження від колеса}
    source: {en: Impact paper (1), uk: Стаття про вплив (1)}
    status: printed
  sigma_edge:
    title: {en: "Foot-edge stress, stage 1", uk: "Напруження в кромці підошви, етап 1"}
    expr: sigma_foot
    unit: MPa
    applies_if:
      expr: given(h) or given(R) or given(f) or given(sigma_foot)
      message: &no_track {en: "The stresses need the track, with `h` and `R`", uk: "Для напружень потрібні дані колії, зокрема `h` і `R`"}
    source: {en: Impact paper (19), uk: Стаття про вплив (19)}
    status: printed
  <support>_1:
    title: {en: "<support.title>, stage 1", uk: "<support.title>, етап 1"}
    expr: <support>
    unit: MPa
    applies_if: {expr: given(h) or given(R) or given(f) or given(<support>), message: *no_track}
    source: {en: Impact paper (<support.formula>), uk: Стаття про вплив (<support.formula>)}
    status: printed

  b_n:
    section: lateral
    title: {en: Factor of the number of axles, uk: Коефіцієнт кількості осей}
    expr: (n + 2)/(2*n)
    range: "(0, 1]"
    source: {en: Impact paper (38), uk: Стаття про вплив (38)}
    status: printed
  K_dv:
    title: {en: Dynamic coefficient of the bogie, uk: Коефіцієнт вертикальної динаміки візка}
    help:
      en: Not the same estimate as k_d. Below 15 m/s it must be given.
      uk: Це інша оцінка, ніж k_d. За швидкості менш ніж 15 м/с його слід задати.
    expr: a + 3.6e-4*b_n*(V - 15)/f_st
    empirical: {V: m/s, f_st: m}
    range: [0, 2]
    requires:
      expr: given(K_dv) or V >= 15[m/s]
      message:
        en: Formula (37) starts at 15 m/s (54 km/h); for a lower speed give `K_dv`
        uk: Формула (37) чинна від 15 м/с (54 км/год); для меншої швидкості задайте `K_dv`
    source: {en: Impact paper (37), uk: Стаття про вплив (37)}
    status: reconstructed
    note:
      en: The fraction is garbled in the copy; its numerator is the customary one, from memory.
      uk: Дріб у копії спотворено; його чисельник узято у звичному вигляді, з пам'яті.
  K_roll:
    title: {en: Dynamic coefficient of roll, uk: Коефіцієнт динаміки від бічної хитавиці}
    expr: c_roll*K_dv
    range: [0, 2]
    source: {en: Impact paper (36), uk: Стаття про вплив (36)}
    status: reconstructed
    note:
      en: The copy has no (36); the form is the customary one, from memory.
      uk: У копії немає формули (36); її взято у звичному вигляді, з пам'яті.
  H_mean:
    title: {en: Mean frame force, uk: Середня рамна сила}
    unit: kN
    range: [0, inf]
    cases:
      - when: given(H_p)
        expr: H_p/sqrt(4/pi*ln(1/(1 - p)))
        source: {en: Impact paper (45), uk: Стаття про вплив (45)}
        status: reconstructed
      - expr: 2*P_st*b_n*delta*(5 + V)
        empirical: {P_st: kN, delta: s/m, V: m/s}
        source: {en: Impact paper (39), uk: Стаття про вплив (39)}
        status: printed
  Q_j:
    title: {en: Sprung load on one journal, uk: Обресорене навантаження на шийку осі}
    expr: P_st - q
    unit: kN
    range: "(0, inf)"
    source: {en: Impact paper (35), uk: Стаття про вплив (35)}
    status: reconstructed
    note: {en: Restored from the legend., uk: Відновлено за експлікацією.}
  P_in:
    title: {en: Load on the inner rail, uk: Навантаження на внутрішню рейку}
    expr: 2*Q_j*((b_j - a1)/l_c*(1 - K_dv) + b_j/l_c*K_roll) - H_mean*r_w/l_c + 2*q*(b_j - a1)/l_c
    unit: kN
    requires:
      expr: P_in > 0
      message: {en: The inner wheel lifts off the rail, uk: Внутрішнє колесо відривається від рейки}
    source: {en: Impact paper (48), uk: Стаття про вплив (48)}
    status: reconstructed
    note:
      en: Pieced together from (35) and (48) so that the wheelset is in balance.
      uk: Відновлено за фрагментами (35) і (48) з умови рівноваги колісної пари.
  Y:
    title: {en: Lateral force on the outer rail, uk: Бічна сила на зовнішню рейку}
    expr: H_mean + mu*P_in
    unit: kN
    range: [0, inf]
    applies_if:
      expr: given(b_j) or given(l_c) or given(a1) or given(r_w) or given(example_gear) or given(P_in)
      message:
        en: The lateral force needs `b_j`, `l_c`, `a1`, `r_w` and `c_roll`
        uk: Для бічної сили потрібні `b_j`, `l_c`, `a1`, `r_w` і `c_roll`
    source: {en: "Impact paper (35, 47)", uk: "Стаття про вплив (35, 47)"}
    status: printed
  k_y:
    title: {en: Relative stiffness for the lateral force, uk: Коефіцієнт відносної жорсткості для бічної сили}
    expr: k
    unit: 1/m
    range: "(0, inf)"
    source: {en: Impact paper (41), uk: Стаття про вплив (41)}
    status: printed
  H_sl:
    title: {en: Greatest lateral force on a sleeper, uk: Найбільша бічна сила на шпалу}
    expr: 0.5*k_y*l_s*Y
    unit: kN
    range: [0, inf]
    source: {en: Impact paper (41), uk: Стаття про вплив (41)}
    status: printed
  P_sl:
    title: {en: Mean vertical force on a sleeper, uk: Середня вертикальна сила на шпалу}
    expr: 0.5*k*l_s*P_mean*(1 + sum(strength.eta(k*x) for x in x_i))
    unit: kN
    range: "(0, inf)"
    source: {en: Impact paper (42), uk: Стаття про вплив (42)}
    status: printed
    note:
      en: The paper has one neighbouring wheel; the sum allows for more.
      uk: У статті враховано одне сусіднє колесо; сума поширює формулу на кілька.
  shear_ratio:
    title: {en: Track shift ratio, uk: Показник зсуву колії}
    symbol: K_shear
    expr: H_sl/P_sl
    range: [0, inf]
    applies_if:
      expr: given(H_sl) or present(Y)
      message: {en: The lateral force is not calculated, uk: Бічну силу не обчислюють}
    source: {en: Impact paper (40), uk: Стаття про вплив (40)}
    status: printed
  H_p:
    title: {en: Design frame force, uk: Розрахункова рамна сила}
    expr: H_mean*sqrt(4/pi*ln(1/(1 - p)))
    unit: kN
    range: [0, inf]
    applies_if:
      expr: given(H_mean) or given(delta) or given(example_gear)
      message: {en: The frame force needs `delta` or `H_mean`, uk: Для рамної сили потрібне `delta` або `H_mean`}
    source: {en: "Impact paper (44, 45)", uk: "Стаття про вплив (44, 45)"}
    status: reconstructed
    note:
      en: Pieced together from fragments, as the quantile of a Rayleigh distribution.
      uk: Відновлено за фрагментами як квантиль розподілу Релея.
  frame_ratio:
    title: {en: Frame force over axle load, uk: Відношення рамної сили до осьового навантаження}
    symbol: K_frame
    expr: H_p/(2*P_st)
    range: [0, inf]
    applies_if:
      expr: present(H_p) and (given(vehicle) or given(P0) or given(P_st))
      message: {en: It needs the frame force and the axle load, uk: Потрібні рамна сила й осьове навантаження}
    source: {en: Impact paper (43), uk: Стаття про вплив (43)}
    status: reconstructed
    note: {en: Missing from the copy; the text defines it., uk: У копії відсутня; означення є в тексті.}
  q_lin:
    title: {en: Linear load under the bogie, uk: Погонне навантаження від візка}
    expr: n*2*P_st*(1 + 0.75*K_dv)/(l_b + 2.2[m])
    unit: kN/m
    range: "(0, inf)"
    applies_if:
      expr: given(a) or given(K_dv) or given(example_gear)
      message: {en: The linear load needs `a` or `K_dv`, uk: Для погонного навантаження потрібне `a` або `K_dv`}
    source: {en: Impact paper (46), uk: Стаття про вплив (46)}
    status: printed

  k_d_2:
    section: running
    title: {en: Measured coefficient for the wheel load, uk: Виміряний коефіцієнт динаміки для навантаження від колеса}
    expr: K_dv_2
    range: [0, 2]
    requires: &not_fixed
      expr: >-
        not (given(P_p_max) or given(P_mean) or given(S_p) or given(S_np) or given(S) or given(P_dyn) or given(P_eq_M)
        or given(P_eq_Q) or given(M) or given(Q) or given(sigma_foot) or given(sigma_edge) or given(sigma_sleeper)
        or given(sigma_ballast) or given(sigma_subgrade) or given(K_roll) or given(P_in) or given(Y) or given(H_sl)
        or given(P_sl) or given(H_p) or given(shear_ratio) or given(frame_ratio) or given(q_lin))
      message:
        en: Stage 2 computes the forces and stresses again, so the case may not give them
        uk: На етапі 2 сили й напруження обчислюють заново, тому задавати їх не можна
    source: &stage_2 {en: "Impact paper, stage 2", uk: "Стаття про вплив, етап 2"}
    status: printed
  H_mean_2:
    title: {en: Measured mean frame force, uk: Виміряна середня рамна сила}
    expr: H_p_2/sqrt(4/pi*ln(1/(1 - p)))
    unit: kN
    range: [0, 500]
    requires: *not_fixed
    source: {en: Impact paper (45), uk: Стаття про вплив (45)}
    status: reconstructed
    note:
      en: Formula (45) solved for the mean, for tests that report only the greatest probable force.
      uk: Формулу (45) розв'язано відносно середнього для випробувань, що дають лише максимальну ймовірну силу.
  <vertical>_2:
    title: {en: "<vertical.title>, stage 2", uk: "<vertical.title>, етап 2"}
    expr: at(<vertical.again>, spring_method='coefficient', k_d=k_d_2, K_dv=K_dv_2, H_mean=H_mean_2)
    unit: <vertical.unit>
    applies_if:
      expr: (given(K_dv_2) or given(k_d_2) or given(H_mean_2) or given(H_p_2)) and present(<vertical.first>)
      message: &untested
        en: It needs the results of running tests and the data of stage 1
        uk: Потрібні результати ходових випробувань і дані етапу 1
    source: *stage_2
    status: printed
  <lateral>_2:
    title: {en: "<lateral.title>, stage 2", uk: "<lateral.title>, етап 2"}
    symbol: <lateral.symbol>_2
    expr: at(<lateral>, spring_method='coefficient', k_d=k_d_2, K_dv=K_dv_2, H_mean=H_mean_2)
    unit: <lateral.unit>
    <<: &again
      applies_if:
        expr: &tested given(K_dv_2) or given(k_d_2) or given(H_mean_2) or given(H_p_2)
        message: *untested
      source: *stage_2
      status: printed
  frame_ratio_2:
    title: {en: "Frame force ratio, stage 2", uk: "Показник рамної сили, етап 2"}
    symbol: K_frame_2
    cases:
      - when: given(H_p_2)
        expr: at(frame_ratio, H_p=H_p_2)
      - expr: at(frame_ratio, spring_method='coefficient', k_d=k_d_2, K_dv=K_dv_2, H_mean=H_mean_2)
    <<: *again

  <measured>_mean:
    section: records
    title: {en: "<measured.title>: mean", uk: "<measured.title>: середнє"}
    symbol: <measured.symbol>_mean
    expr: mean(<measured>_records)
    <<: &statistic
      unit: <measured.unit>
      source: &stage_3 {en: "Impact paper, stage 3", uk: "Стаття про вплив, етап 3"}
      status: derived
  <measured>_s:
    title: {en: "<measured.title>: standard deviation", uk: "<measured.title>: середнє квадратичне відхилення"}
    symbol: <measured.symbol>_s
    expr: stdev(<measured>_records)
    <<: *statistic
  <measured>_max:
    title: {en: "<measured.title>: greatest record", uk: "<measured.title>: найбільше виміряне"}
    symbol: <measured.symbol>_max
    expr: max(<measured>_records)
    <<: *statistic
  <measured>_prob:
    title: {en: "<measured.title>: greatest probable", uk: "<measured.title>: максимальне ймовірне"}
    symbol: <measured.symbol>_prob
    expr: <measured>_mean + 2.5*<measured>_s
    unit: <measured.unit>
    source: *stage_3
    status: reconstructed
    note:
      en: The paper names only the probability, 0.994; the factor 2.5 is that of its formula (1).
      uk: У статті названо лише ймовірність 0,994; множник 2,5 узято з її формули (1).

  indicators:
    section: comparison
    title: {en: Indicator, uk: Показник}
    expr: "['<x>' for <x>]"
    choices:
      P_dyn: {title: {en: "Wheel load, kN", uk: "Навантаження від колеса, кН"}}
      sigma_edge: {title: {en: "Foot-edge stress, MPa", uk: "Напруження в кромці підошви, МПа"}}
      sigma_sleeper: {title: {en: "Sleeper stress, MPa", uk: "Напруження в шпалі, МПа"}}
      sigma_ballast: {title: {en: "Ballast stress, MPa", uk: "Напруження в баласті, МПа"}}
      sigma_subgrade: {title: {en: "Subgrade stress, MPa", uk: "Напруження на основній площадці, МПа"}}
      Y: {title: {en: "Lateral force, kN", uk: "Бічна сила, кН"}}
      shear_ratio: {title: {en: Track shift ratio, uk: Показник зсуву колії}}
      frame_ratio: {title: {en: Frame force ratio, uk: Показник рамної сили}}
      q_lin: {title: {en: "Linear load, kN/m", uk: "Погонне навантаження, кН/м"}}
    <<: &compared
      applies_if:
        expr: >-
          given(K_dv_2) or given(k_d_2) or given(H_mean_2) or given(H_p_2)
          or any(present(<x>_prob) and present(<x.first>) for <x>)
        message: {en: The case has one stage, uk: У розрахунку лише один етап}
      source: *paper
      status: derived
  stage_1:
    title: {en: Stage 1, uk: Етап 1}
    symbol: X_1
    expr: "[<x.first><x.per> for <x>]"
    <<: *compared
  stage_2:
    title: {en: Stage 2, uk: Етап 2}
    symbol: X_2
    expr: "[<x>_2<x.per> for <x>]"
    <<: *compared
  stage_3:
    title: {en: Stage 3, uk: Етап 3}
    symbol: X_3
    expr: "[<x>_prob<x.per> for <x>]"
    <<: *compared
  change_21:
    title: {en: Change from 1 to 2, uk: Зміна від 1 до 2}
    symbol: Delta_21
    expr: stage_2/stage_1 - 1
    unit: "%"
    <<: *compared
  change_31:
    title: {en: Change from 1 to 3, uk: Зміна від 1 до 3}
    symbol: Delta_31
    expr: stage_3/stage_1 - 1
    unit: "%"
    <<: *compared
  change_32:
    title: {en: Change from 2 to 3, uk: Зміна від 2 до 3}
    symbol: Delta_32
    expr: stage_3/stage_2 - 1
    unit: "%"
    <<: *compared

  <stress>_lim:
    section: limits
    title: {en: "<stress.title>: limit", uk: "<stress.title>: допустиме значення"}
    help: *standard
    unit: MPa
    range: "(0, inf)"
    applies_if:
      expr: design_limits or example_limits
      message: &no_limit {en: No limit is given, uk: Допустимого значення не задано}
    cases:
      - when: design_limits
        expr: <stress.again>_allow
        source: {en: "Track guideline, section 6", uk: "Методичні вказівки, розділ 6"}
        status: printed
      - lookup: <stress.examples>
  Y_lim:
    title: {en: "Lateral force: limit", uk: "Бічна сила: допустиме значення"}
    unit: kN
    lookup: site_examples
    <<: &limit
      help: *standard
      range: "(0, inf)"
      applies_if: {expr: example_limits, message: *no_limit}
  shear_lim: {symbol: K_shear_lim, lookup: ballast_examples, <<: *limit,
    title: {en: "Track shift ratio: limit", uk: "Показник зсуву колії: допустиме значення"}}
  frame_lim: {symbol: K_frame_lim, lookup: ballast_examples, <<: *limit,
    title: {en: "Frame force ratio: limit", uk: "Показник рамної сили: допустиме значення"}}
  q_lim: {unit: kN/m, lookup: site_examples, <<: *limit,
    title: {en: "Linear load: limit", uk: "Погонне навантаження: допустиме значення"}}
  sigma_turnout_lim: {unit: MPa, lookup: turnout_examples, <<: *limit,
    title: {en: "Turnout stress: limit", uk: "Напруження в стрілочному переводі: допустиме значення"}}

# Each indicator must be assessed at one stage at least, so its records may stand in for a missing calculation.
checks:
  <x>_check:
    title: <x.title>
    expr: <x.first> <= <x.limit>
    applies_if:
      expr: present(<x.first>) or not given(<x>_records)
      message: {en: It is assessed by its records alone, uk: Показник оцінено лише за вимірюваннями}
    <<: &criterion {source: *paper, status: derived}
  # A variable of its own keeps the checks of one stage together.
  <tested>_check_2:
    title: {en: "<tested.title>, stage 2", uk: "<tested.title>, етап 2"}
    expr: <tested>_2 <= <tested.limit>
    applies_if:
      expr: *tested
      message: {en: The case has no results of running tests, uk: Результатів ходових випробувань не задано}
    <<: *criterion
  <measured>_check_3:
    title: {en: "<measured.title>, stage 3", uk: "<measured.title>, етап 3"}
    expr: <measured>_prob <= <measured.limit>
    applies_if: &recorded
      expr: given(<measured>_records)
      message: {en: The case has no such records, uk: Таких вимірювань не задано}
    <<: *criterion
  <measured>_peak:
    title: {en: "<measured.title>, greatest record", uk: "<measured.title>, найбільше виміряне"}
    expr: <measured>_max <= <measured.limit>
    applies_if: *recorded
    severity: warn
    remedy:
      en: A record is above the limit. Find its cause before testing at a higher speed.
      uk: Є вимірювання понад допустиме значення. З'ясуйте причину, перш ніж підвищувати швидкість випробувань.
    source: *stage_3
    status: derived

not_checked:
  - when: not (given(K_dv_2) or given(k_d_2) or given(H_mean_2) or given(H_p_2))
    title:
      en: "Stage 2: no results of running tests (`K_dv_2`, with `H_mean_2` or `H_p_2`) are given"
      uk: "Етап 2: результатів ходових випробувань (`K_dv_2` з `H_mean_2` або `H_p_2`) не задано"
  - when: not all(given(<x>_records) for <x>)
    title: {en: "Stage 3, for each indicator that has no records", uk: "Етап 3 для кожного показника, який не має вимірювань"}
  - when: not given(sigma_turnout_records)
    title: {en: "Turnouts: no `sigma_turnout_records` are given", uk: "Стрілочні переводи: `sigma_turnout_records` не задано"}
  - en: The speed that the curve and the vehicle's design allow, the rail head, and the other season (see `track-speed`)
    uk: Швидкість за умовами кривої, конструкційна швидкість, головка рейки та інша пора року (див. `track-speed`)
  - {en: Thermal stress and buckling of welded rails, uk: Температурні напруження та стійкість рейкових плітей}
  - {en: The margin against wheel climb and overturning, uk: Запас стійкості проти вкочування колеса на рейку та перекидання}

results: [P_dyn_1, sigma_edge, sigma_sleeper_1, sigma_ballast_1, sigma_subgrade_1, Y, H_p, shear_ratio, frame_ratio, q_lin]

listings:
  stages:
    title: {en: The indicators at each stage, uk: Показники на кожному етапі}
    columns: [indicators, stage_1, stage_2, stage_3, change_21, change_31, change_32]

figures:
  utilisation:
    title: {en: Utilisation of each check, uk: Використання за кожною перевіркою}
    kind: utilisation
  speed:
    section: lateral
    title: {en: Lateral force against speed, uk: Бічна сила залежно від швидкості}
    when: given(V) and present(Y) and not (given(K_dv) or given(H_mean) or given(P_in) or given(Y))
    x: {title: {en: Speed, uk: Швидкість руху}, unit: km/h}
    y: {title: {en: Lateral force, uk: Бічна сила}, unit: kN}
    series:
      - title: &first {en: Stage 1, uk: Етап 1}
        over: {v: ["54[km/h]", "min(1.5*V, 200[km/h])"]}
        x: v
        y: at(Y, V=v)
      - {title: *first, style: points, x: V, y: Y}
      - {title: {en: Stage 2, uk: Етап 2}, when: present(Y_2), style: points, x: V, y: Y_2}
      - {title: {en: Stage 3, uk: Етап 3}, when: present(Y_prob), style: points, x: V, y: Y_prob}
      - {title: &limit_line {en: Limit, uk: Допустиме значення}, when: present(Y_lim), style: rule, y: Y_lim}
  frame_force:
    section: lateral
    title: {en: "Distribution of the frame force (44), stage 1", uk: "Розподіл рамної сили (44), етап 1"}
    when: present(H_p) and not given(H_p) and H_mean > 0
    x: {title: {en: Frame force, uk: Рамна сила}, unit: kN}
    y: {title: {en: Probability of not exceeding it, uk: Імовірність неперевищення}, range: [0, 1.05]}
    series:
      - over: {H: [0, 3*H_mean]}
        x: H
        y: 1 - exp(-pi/4*(H/H_mean)**2)
      - {title: {en: Design frame force, uk: Розрахункова рамна сила}, style: points, x: H_p, y: p}
      - {title: *limit_line, when: present(frame_ratio) and present(frame_lim), style: rule, x: 2*P_st*frame_lim}
  <measured>_records:
    section: records
    title: {en: "<measured.title>: records", uk: "<measured.title>: вимірювання"}
    when: given(<measured>_records)
    x: {title: {en: Number of the record, uk: Номер вимірювання}}
    y: {title: <measured.title>, unit: <measured.unit>}
    series:
      - {title: {en: Records, uk: Вимірювання}, style: points, x: range(len(<measured>_records)) + 1, y: <measured>_records}
      - {title: {en: Greatest probable, uk: Максимальне ймовірне}, style: rule, y: <measured>_prob}
      - {title: *limit_line, when: present(<measured.limit>), style: rule, y: <measured.limit>}
  sketch:
    title: {en: The forces on a wheelset, uk: "Сили, що діють на колісну пару"}
    sketch: impact.svg

notes:
  example_limits:
    when: example_limits
    text:
      en: >-
        Limits that the case does not give are examples from memory, not checked against any standard. A verdict that rests
        on them is no ground for admitting a vehicle or a speed.
      uk: >-
        Допустимі значення, яких не задано, є прикладами з пам'яті, не звіреними з жодним стандартом. Висновок за ними не є
        підставою для допуску рухомого складу чи швидкості.
  lateral_reading:
    about: [P_in]
    text:
      en: >-
        `Y` is found with the mean frame force and the whole of `K_dv`, as the legend reads. The copy does not rule out
        `H_p` in place of `H_mean`, which for a loaded four-axle wagon gives 47 % more.
      uk: >-
        `Y` визначено за середньою рамною силою та повним `K_dv`, як у експлікації. Копія не виключає `H_p` замість
        `H_mean`, що для завантаженого чотиривісного вагона дає на 47 % більше.
  lateral_stiffness:
    about: [k_y]
    text:
      en: >-
        The paper uses the vertical `k` for the lateral force too. The true lateral value is usually greater and raises
        `shear_ratio` in proportion, so give `k_y` if it is known; the pack `rail-lateral` finds the modulus for it.
      uk: >-
        У статті для бічної сили використано вертикальний `k`. Справжнє поперечне значення зазвичай більше й пропорційно
        збільшує `shear_ratio`, тому задайте `k_y`, якщо воно відоме; модуль для нього дає методика `rail-lateral`.
  ratios:
    about: [shear_ratio, frame_ratio]
    text:
      en: The paper calls `shear_ratio` and `frame_ratio` safety factors, yet for both a greater value is worse.
      uk: У статті `shear_ratio` і `frame_ratio` названо коефіцієнтами запасу, проте для обох більше значення є гіршим.
  next_speed:
    when: any(given(<measured>_records) for <measured>)
    text:
      en: >-
        Records hold only for their own speed and site. Tests start at the lowest speed, and go on to the next only when
        every check at this one is assessed and passes.
      uk: >-
        Вимірювання чинні лише для своєї швидкості й ділянки. Випробування починають із найменшої швидкості, а до наступної
        переходять, лише коли всі перевірки виконано й задоволено.
  one_speed:
    about: [P_dyn_2, Y_2, frame_ratio_2, q_lin_2]
    text:
      en: Stage 2 holds only at the speed of the running tests. Its measured values do not follow a change of `V`.
      uk: Етап 2 чинний лише за швидкості ходових випробувань. Виміряні значення не змінюються разом із `V`.
  comparison:
    about: [indicators]
    text:
      en: The stages are compared to reveal gross errors. The paper sets no tolerance, so the differences have no verdict.
      uk: Етапи порівнюють, щоб виявити грубі помилки. Допуску стаття не встановлює, тому розбіжностей не оцінено.

errata:
  I1:
    about: [S_np, S_bnk]
    source: {en: "Impact paper (9, 11)", uk: "Стаття про вплив (9, 11)"}
    text:
      en: >-
        The guideline's (2.12) and (2.15) stand for these formulas, and agree with them within 0.1 % once the factor 2.34 of
        (9) is read as 2.034·10⁻⁵ and both results are taken in N, not kN.
      uk: >-
        Замість цих формул ужито (2.12) і (2.15) методичних вказівок; вони збігаються з точністю 0,1 %, якщо множник 2,34
        у (9) читати як 2,034·10⁻⁵, а обидва результати брати в Н, а не в кН.
  I2:
    about: [S]
    source: {en: Impact paper (7), uk: Стаття про вплив (7)}
    text:
      en: The legend mislabels `S_ink` and `S_bnk`. They come from isolated and continuous wheel defects, as (10) and (11) say.
      uk: >-
        В експлікації хибно названо `S_ink` і `S_bnk`. Їх спричиняють ізольовані й безперервні нерівності на колесі, як
        сказано при (10) і (11).
  I3:
    about: [m, A]
    source: {en: "Impact paper (31), Table 3", uk: "Стаття про вплив (31), табл. 3"}
    text:
      en: >-
        The 0.83 of (31) is read as the guideline's 0.873, with the stress in MPa. `A` is computed, since Table 3 has eight
        faulty cells and heads its block for 28 cm sleepers with 27 cm.
      uk: >-
        Число 0,83 у (31) прочитано як 0,873 за методичними вказівками, з напруженням у МПа. `A` обчислено, бо в табл. 3
        вісім хибних клітинок, а блок для шпал завширшки 28 см підписано як 27 см.
  I4:
    about: [P_in]
    source: {en: Impact paper (35), uk: Стаття про вплив (35)}
    text:
      en: The legend describes `a1` in the words for `l_c`. The balance of moments needs the distance from contact to journal.
      uk: В експлікації `a1` описано так само, як `l_c`. Рівновага моментів потребує відстані від контакту до шийки осі.
  I5:
    about: [P_sl]
    source: {en: Impact paper (42), uk: Стаття про вплив (42)}
    text:
      en: The text calls this force the greatest; the formula and (40) both have the mean.
      uk: У тексті цю силу названо максимальною; у самій формулі та в (40) вона середня.

examples:
  # Computed by an independent script. The V cases use the paper's own constants in (9) and (11), hence their 0.2 %.
  - file: impact-examples.csv
  - file: impact-examples.yaml
