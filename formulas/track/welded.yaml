# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: track-welded
edition: "1"
title: {en: Fastening temperatures of welded track, uk: Температурний інтервал закріплення плітей безстикової колії}
field: {en: Railway track, uk: Залізнична колія}
description:
  en: >-
    The rail temperatures at which welded rails may be fastened, so that they neither buckle in summer nor are
    overstressed under trains in winter; and the winter speed restriction where that range is too narrow.
  uk: >-
    Температури, за яких можна закріплювати рейкові пліті, щоб улітку не стався викид, а взимку напруження під поїздами
    не перевищили допустимих; а також зимове обмеження швидкості, якщо цей інтервал завузький.
sources:
  - en: >-
      Track guideline: a Ukrainian university guideline for the course Railway Track (special course), speciality 273,
      after the national rules TsP-0117. The copy used is a poor scan with no title page and no appendices.
    uk: >-
      Методичні вказівки з дисципліни «Залізнична колія (спецкурс)», спеціальність 273, за правилами ЦП-0117.
      Використана копія є нечітким сканом без титульної сторінки й додатків.
  - en: >-
      Air temperatures: the 50-year extremes of ASHRAE 2013, widened to the records that were found for 14 stations and
      rounded outward. They stand in for the guideline's lost Table D.1.
    uk: >-
      Температури повітря: екстремуми ASHRAE 2013 за 50 років, розширені до рекордів, знайдених для 14 станцій, і
      округлені в запас. Вони замінюють втрачену табл. D.1 вказівок.

uses:
  summer:
    pack: track-strength
    title: {en: Summer, uk: Літо}
    with: {season: "'summer'"}
    # All that does not depend on the season. `U`, `k` and what follows from them keep their prefixes.
    share: &seasonless
      [kind, P_st, q, c_spring, f_st, d, z_0, z_2, axles, f, E, F, I_x, I_y, W_foot, z_foot, z_head, b_head, b_foot,
       U_summer, U_winter, omega, Omega, b, l_s, alpha_0, alpha_1, epsilon, r_1, beta, gamma, z_max, k_d, P_p_max,
       P_mean, S_p, xi, e_0, q_1, m_head, C_1, C_2, theta_1, theta_2, A, sigma_foot_allow, sigma_head_allow,
       sigma_sleeper_allow, limit_class, sigma_ballast_allow, sigma_subgrade_allow]
    checks: [sleeper, ballast, subgrade]
    notes: [band_edge]
    not_checked: no
    applies_if: &one_vehicle
      expr: not given(vehicles)
      message: {en: The case has several vehicles, uk: У розрахунку кілька типів рухомого складу}
  winter:
    pack: track-strength
    title: {en: Winter, uk: Зима}
    with: {season: "'winter'"}
    share: *seasonless
    checks: [sleeper, ballast, subgrade]
    notes: []
    not_checked: no
    applies_if: *one_vehicle
  buckling:
    pack: track-buckling
    title: {en: Buckling, uk: Стійкість}
    with: {E: E, F: F, I_y: I_y, dt_rise: dt_rise}
    share: all
    checks: [intersection]
    figures: [intersection]
    not_checked: no
    applies_if:
      expr: method == 'mishchenko' and not given(dt_y)
      message: {en: Mishchenko's method is not used, uk: Метод Міщенка не застосовано}

sections:
  climate:
    title: {en: Rail temperatures, uk: Розрахункові температури рейок}
    text:
      en: The rail must bear every temperature between the year's two extremes.
      uk: Рейка має витримувати всі температури між двома річними екстремумами.
  fleet:
    title: {en: Vehicles on the line, uk: Рухомий склад на ділянці}
    text:
      en: Each vehicle is worked at its own speed, and the least favourable one counts.
      uk: Кожен екіпаж розраховують за його швидкості; визначальним є найневигідніший.
  service:
    title: {en: Service conditions, uk: Умови експлуатації}
    text:
      en: The tonnage sets the rail's permissible stresses and its safety factor.
      uk: Пропущений тоннаж визначає допустимі напруження в рейці та коефіцієнт запасу.
  changes:
    title: {en: Permissible changes of temperature, uk: Допустимі зміни температури}
    text:
      en: "What the train leaves of the permissible stress is free for thermal stress: tension in the foot in winter, and
        compression in the head in summer."
      uk: "Частина допустимого напруження, яку не використав поїзд, залишається для температурного: розтягу в підошві взимку та
        стиску в головці влітку."
  fastening:
    title: {en: Fastening range, uk: Інтервал закріплення}
    text:
      en: The rails must be fastened warm enough for the hottest day, and cool enough for the coldest night.
      uk: Пліті слід закріпити за температури, досить високої для найспекотнішого дня й досить низької для найхолоднішої ночі.
  thermal:
    title: {en: Thermal stress and force, uk: Температурні напруження та сили}
    text:
      en: A rail that cannot change its length takes about 2.5 MPa for each degree.
      uk: У рейці, що не може змінювати довжину, кожен градус створює напруження близько 2,5 МПа.
  restriction:
    title: {en: Winter speed restriction, uk: Зимове обмеження швидкості}
    text:
      en: A slower train stresses the foot less, and so leaves more for the frost.
      uk: Повільніший поїзд менше навантажує підошву й залишає більший запас на мороз.

repeat:
  # Several vehicles are worked row by row: those that the tables list, and those that the case describes.
  group:
    each:
      {title: {en: listed vehicles, uk: екіпажі з переліку}, rows: vehicles, data: vehicle=vehicles, mark: j, suffix: ""}
    unlisted:
      {title: {en: unlisted vehicles, uk: екіпажі поза переліком}, rows: unlisted, mark: u, suffix: _unlisted,
       data: "kind=unlisted.kind, P_st=unlisted.P_st, q=unlisted.q, d=unlisted.d, axles=axles_unlisted, f=unlisted.f,
         spring_method=unlisted.spring_method, c_spring=unlisted.c_spring, z_0=unlisted.z_0, z_2=unlisted.z_2, f_st=unlisted.f_st"}
  edge:
    foot:
      {season: winter, change: dt_p, actual: dt_fall, symbol: Δt_p, formula: "7.6, 8.12", place: {en: foot, uk: підошві},
       when: {en: winter, uk: взимку}, title: {en: fall of temperature, uk: зниження температури}}
    head:
      {season: summer, change: dt_head, actual: dt_rise, symbol: Δt_head, formula: "7.5", place: {en: head, uk: головці},
       when: {en: summer, uk: влітку}, title: {en: rise by the rail head, uk: підвищення температури за міцністю головки}}
  support:
    sleeper: {title: {en: Sleeper, uk: Шпала}}
    ballast: {title: {en: Ballast, uk: Баласт}}
    subgrade: {title: {en: Subgrade, uk: Земляне полотно}}

inputs:
  station:
    section: climate
    title: {en: Weather station, uk: Метеостанція}
    help:
      en: The station's temperatures are estimates. For design, leave this out and give the official t_max and t_min.
      uk: Температури для станцій є оцінками. Для проєктування не заповнюйте це поле, а задайте офіційні t_max і t_min.
    choices: climate.station
  vehicles:
    section: fleet
    title: {en: Vehicles, uk: Типи рухомого складу}
    help:
      en: All the listed vehicles that run on the line, in place of vehicle.
      uk: Увесь рухомий склад із переліку, що обертається на ділянці; задають замість vehicle.
    type: list
    optional: true
    choices: vehicle
    requires:
      - expr: len(vehicles) > 0
        message: {en: Name at least one vehicle, uk: Назвіть принаймні один тип рухомого складу}
      - expr: not given(vehicle)
        message: {en: Give either one vehicle or the list, uk: "Задайте або один тип рухомого складу, або перелік"}
      - expr: >-
          not (given(kind) or given(P_st) or given(q) or given(c_spring) or given(f_st) or given(d) or given(z_0)
          or given(z_2) or given(axles) or given(f) or given(z_max) or given(k_d) or given(P_p_max) or given(P_mean))
        message:
          en: One vehicle's data would replace those of every vehicle in the list; give it as a row of `unlisted`
          uk: Дані одного екіпажа замінили б дані всіх екіпажів переліку; задайте його рядком таблиці `unlisted`
  speeds:
    symbol: V_v
    title: {en: Speeds of the vehicles, uk: Швидкості екіпажів}
    help:
      en: One for each of the vehicles. Without it all run at V.
      uk: По одній для кожного типу рухомого складу. Якщо не задано, усі рухаються зі швидкістю V.
    type: list
    unit: km/h
    range: [0, 200]
    optional: true
    requires:
      expr: given(vehicles) and len(speeds) == len(vehicles)
      message: {en: Give one speed for each of the vehicles, uk: Задайте по одній швидкості для кожного типу рухомого складу}
  unlisted:
    title: {en: Unlisted vehicles, uk: Екіпажі поза переліком}
    help:
      en: Those that run beside the listed vehicles. A row needs c_spring, z_0 and z_2; or, by dynamic coefficient, f_st.
      uk: Той, що обертається разом з екіпажами з переліку. У рядку потрібні c_spring, z_0 і z_2 або, за коефіцієнтом динаміки, f_st.
    type: table
    optional: true
    columns:
      name: {type: text, title: {en: Vehicle, uk: Екіпаж}}
      V: {unit: km/h, range: [0, 200], title: &speed {en: Speed, uk: Швидкість}}
      kind: {choices: kind, title: {en: Kind, uk: Вид}}
      P_st: {unit: kN, title: {en: Wheel load, uk: Навантаження від колеса}}
      q: {unit: kN, title: {en: Unsprung weight, uk: Необресорена вага}}
      d: {unit: m, title: {en: Wheel diameter, uk: Діаметр колеса}}
      x_2: {unit: m, range: "(0, inf)", title: {en: First wheel to the second, uk: Від першого колеса до другого}}
      x_3: {unit: m, range: "(0, inf)", optional: true, title: {en: To the third, uk: До третього}}
      x_4: {unit: m, range: "(0, inf)", optional: true, title: {en: To the fourth, uk: До четвертого}}
      f: {title: {en: Edge factor, uk: Кромковий коефіцієнт}}
      spring_method: {choices: spring_method, default: deflection, title: {en: Sprung mass, uk: Надресорна будова}}
      c_spring: {unit: kN/m, optional: true, title: {en: Spring stiffness, uk: Жорсткість ресор}}
      z_0: {unit: mm, optional: true, title: {en: Constant deflection, uk: Сталий прогин}}
      z_2: {unit: mm/kph^2, optional: true, title: {en: Deflection by speed, uk: Швидкісний прогин}}
      f_st: {unit: mm, optional: true, title: {en: Static deflection, uk: Статичний прогин}}
    requires:
      expr: given(vehicles)
      message: {en: Name the listed vehicles in `vehicles` too, uk: Назвіть також екіпажі з переліку у `vehicles`}
  traffic:
    section: service
    symbol: G_year
    title: {en: Gross traffic, uk: Вантажонапруженість брутто}
    help:
      en: Gross tonne-kilometres per kilometre and year. Without it the ballast and the subgrade are not assessed.
      uk: Тонно-кілометри брутто на кілометр за рік. Без неї баласт і земляне полотно не оцінюють.
    unit: Mt/year
    range: [0, inf]
    optional: true
  tonnage_spent:
    title: {en: Rail has carried its normative tonnage, uk: Рейки пропустили нормативний тоннаж}
    help: {en: Say yes for reused rails too., uk: Для старопридатних рейок теж зазначте «так».}
    type: boolean
  dt_work:
    section: fastening
    title: {en: Least workable fastening range, uk: Найменший інтервал закріплення за умовами робіт}
    symbol: Δt_work
    unit: K
    range: [5, inf]
    default: 10
    source: &formula_8_11 {en: Track guideline (8.11), uk: Методичні вказівки (8.11)}
    status: printed
  t_fasten: {unit: degC, optional: true,
    title: {en: Actual fastening temperature, uk: Фактична температура закріплення}}
  l_rail: {section: thermal, unit: m, range: "(0, inf)", optional: true,
    title: {en: Length of a free rail, uk: Довжина вільної рейки}}

tables:
  climate:
    title: {en: Extremes of air temperature, uk: Екстремальні температури повітря}
    file: track/climate.csv
    keys: {station: exact}
  frost_records:
    title: {en: Record frosts, uk: Рекордні морози}
    file: track/climate-records.csv
    keys: {station: exact}
    optional: true
    partial: {en: Records were found for a few stations only., uk: Рекорди знайдено лише для кількох станцій.}
    status: secondhand

functions:
  T_allow_at(v):
    title: {en: Permissible amplitude if no train exceeds a speed, uk: Допустима амплітуда за обмеження швидкості всіх поїздів}
    expr: >-
      at(T_allow, V_each=[min(s, v) for s in V_each], V_unlisted=[min(s, v) for s in V_unlisted]) if given(unlisted)
      else at(T_allow, V_each=[min(s, v) for s in V_each]) if given(vehicles) else at(T_allow, V=v)
    source: *formula_8_11
    status: derived

quantities:
  t_air_max: {section: climate, lookup: climate, unit: degC,
    title: {en: Highest air temperature, uk: Найвища температура повітря}}
  t_air_min: {lookup: climate, unit: degC,
    title: {en: Lowest air temperature, uk: Найнижча температура повітря}}
  t_record: {lookup: frost_records, unit: degC,
    title: {en: Record frost, uk: Рекордний мороз}}
  t_max:
    title: {en: Highest rail temperature, uk: Найвища температура рейки}
    expr: t_air_max + 20[K]
    unit: degC
    source: &table_D_1 {en: "In place of the guideline's Table D.1", uk: Замість табл. D.1 методичних вказівок}
    status: estimate
    note:
      en: That a rail in the sun is 20 K warmer than the air is customary; no source was found to confirm it.
      uk: Нагрівання рейки на сонці на 20 К понад температуру повітря прийнято за звичаєм; джерелом це не підтверджено.
  t_min:
    title: {en: Lowest rail temperature, uk: Найнижча температура рейки}
    expr: t_air_min
    unit: degC
    requires:
      expr: t_min < min(t_max, 10[degC])
      message:
        en: The lowest temperature must be below the highest, and below 10 °C; check its sign
        uk: Найнижча температура має бути меншою за найвищу й за 10 °C; перевірте її знак
    source: *table_D_1
    status: estimate
    note: {en: The rail is taken to be as cold as the air., uk: Температуру рейки прийнято рівною температурі повітря.}
  T_A:
    title: {en: Yearly amplitude, uk: Річна амплітуда температури рейки}
    expr: t_max - t_min
    unit: K
    range: "(0, inf)"
    source: {en: Track guideline (8.10), uk: Методичні вказівки (8.10)}
    status: printed
  track:
    title: {en: Kind of track, uk: Конструкція колії}
    expr: "'welded'"
    choices:
      welded: {title: {en: welded, uk: безстикова}}
    source: &guideline {en: Track guideline, uk: Методичні вказівки}
    status: printed

  V_each:
    section: fleet
    title: *speed
    symbol: V_j
    expr: speeds if given(speeds) else [V for each in vehicles]
    unit: km/h
    <<: &derived {source: *guideline, status: derived}
  V_unlisted: {title: *speed, symbol: V_u, expr: unlisted.V, unit: km/h, <<: *derived}
  axles_unlisted:
    title: {en: Wheel positions in one bogie, uk: Положення коліс одного візка}
    symbol: x_w_u
    each: unlisted
    sheet: step
    expr: "[x for x in [0[m], unlisted.x_2, unlisted.x_3, unlisted.x_4] if present(x)]"
    unit: m
    <<: *derived
  sigma_<edge>_<group>:
    title: {en: "Stress in the <edge.place> in <edge.when>, <group.title>", uk: "Напруження в <edge.place> <edge.when>, <group.title>"}
    symbol: sigma_<edge>_<group.mark>
    each: &rows [<group.rows>, V_<group>]
    expr: at(<edge.season>.sigma_<edge>, <group.data>, V=V_<group>)
    unit: MPa
    source: &formula_4_4 {en: Track guideline (4.4), uk: Методичні вказівки (4.4)}
    status: derived
  sigma_<edge>_allow_<group>:
    title: {en: Permissible stress in the <edge.place>, uk: Допустиме напруження в <edge.place>}
    symbol: sigma_<edge>_allow_<group.mark>
    each: *rows
    expr: at(sigma_<edge>_allow, <group.data>, V=V_<group>)
    unit: MPa
    source: {en: "Track guideline, Tables 6.1, 6.2", uk: "Методичні вказівки, табл. 6.1, 6.2"}
    status: printed
  u_<support><group.suffix>:
    title: <support.title>
    symbol: u_<support>_<group.mark>
    each: *rows
    expr: at(max(summer.sigma_<support>, winter.sigma_<support>)/sigma_<support>_allow, <group.data>, V=V_<group>)
    source: &formula_7_1 {en: Track guideline (7.1), uk: Методичні вказівки (7.1)}
    status: derived

  k_n:
    section: changes
    title: {en: Safety factor of the rail, uk: Коефіцієнт запасу міцності рейки}
    expr: 1.4 if tonnage_spent else 1.3
    range: [1, 2]
    source: &formula_7_2 {en: Track guideline (7.2), uk: Методичні вказівки (7.2)}
    status: printed
  <edge.change>_<group>:
    title: {en: Permissible <edge.title>, uk: Допустиме <edge.title>}
    symbol: <edge.symbol>_<group.mark>
    each: *rows
    expr: (sigma_<edge>_allow_<group> - k_n*sigma_<edge>_<group>)/(alpha_T*E)
    <<: &permissible_change
      unit: K
      source: {en: "Track guideline (<edge.formula>)", uk: "Методичні вказівки (<edge.formula>)"}
      status: printed
  <edge.change>:
    title: {en: Permissible <edge.title>, uk: Допустиме <edge.title>}
    symbol: <edge.symbol>
    cases:
      - when: not given(vehicles)
        expr: (sigma_<edge>_allow - k_n*<edge.season>.sigma_<edge>)/(alpha_T*E)
      - when: not given(unlisted)
        expr: min(<edge.change>_each)
      - expr: min(min(<edge.change>_each), min(<edge.change>_unlisted))
    <<: *permissible_change
  dt_heat:
    title: {en: Permissible rise by strength, uk: Допустиме підвищення температури за міцністю}
    symbol: Δt_heat
    expr: dt_head + 6[K]
    unit: K
    source: &formula_8_13 {en: Track guideline (8.13), uk: Методичні вказівки (8.13)}
    status: printed
  dt_c:
    title: {en: Permissible rise of temperature, uk: Допустиме підвищення температури}
    symbol: Δt_c
    expr: min(dt_heat, dt_y)
    unit: K
    source: *formula_8_13
    status: printed

  T_allow:
    section: fastening
    title: {en: Permissible amplitude, uk: Допустима амплітуда температури}
    expr: dt_p + dt_c - dt_work
    unit: K
    source: *formula_8_11
    status: printed
  dt_range:
    title: {en: Width of the fastening range, uk: Ширина інтервалу закріплення}
    symbol: Δt_range
    expr: dt_p + dt_c - T_A
    unit: K
    source: {en: Track guideline (8.15), uk: Методичні вказівки (8.15)}
    status: printed
  t_fasten_min:
    title: {en: Lowest fastening temperature, uk: Найнижча температура закріплення}
    expr: t_max - dt_c
    unit: degC
    source: &formula_8_16 {en: Track guideline (8.16), uk: Методичні вказівки (8.16)}
    status: printed
  t_fasten_max:
    title: {en: Highest fastening temperature, uk: Найвища температура закріплення}
    expr: t_min + dt_p
    unit: degC
    source: *formula_8_16
    status: printed
  dt_rise:
    title: {en: Greatest rise after fastening, uk: Найбільше підвищення температури після закріплення}
    symbol: Δt_rise
    expr: t_max - t_fasten
    unit: K
    source: *formula_8_16
    status: derived
  dt_fall:
    title: {en: Greatest fall after fastening, uk: Найбільше зниження температури після закріплення}
    symbol: Δt_fall
    expr: t_fasten - t_min
    unit: K
    source: *formula_8_16
    status: derived

  dt:
    section: thermal
    title: {en: Change from the fastening temperature, uk: Відхилення від температури закріплення}
    symbol: Δt
    help:
      en: Its size, whether a rise or a fall. The greater of the actual two, or half the amplitude without t_fasten.
      uk: Абсолютне значення підвищення або зниження. Більше з двох фактичних, а без t_fasten половина амплітуди.
    unit: K
    range: [0, inf]
    cases:
      - when: given(t_fasten)
        expr: max(dt_rise, dt_fall)
        status: derived
      - expr: T_A/2
        status: printed
    source: {en: "Track guideline (7.3, 7.4)", uk: "Методичні вказівки (7.3, 7.4)"}
  sigma_t:
    title: {en: Thermal stress, uk: Температурне напруження}
    expr: alpha_T*E*dt
    unit: MPa
    range: [0, inf]
    source: &formula_5_4 {en: "Track guideline (5.4, 5.5)", uk: "Методичні вказівки (5.4, 5.5)"}
    status: printed
  sigma_t_<edge.season>:
    title: {en: Thermal stress in <edge.when>, uk: Температурне напруження <edge.when>}
    expr: alpha_T*E*<edge.actual> if given(t_fasten) and not (given(dt) or given(sigma_t)) else sigma_t
    unit: MPa
    source: *formula_5_4
    status: derived
  P_t_rail:
    title: {en: Thermal force in one rail, uk: Температурна сила в одній рейці}
    expr: F*sigma_t
    unit: kN
    source: {en: Track guideline (5.6), uk: Методичні вказівки (5.6)}
    status: printed
  P_t:
    title: {en: Thermal force in both rails, uk: Температурна сила в обох рейках}
    expr: 2*P_t_rail
    unit: kN
    source: {en: Track guideline (5.7), uk: Методичні вказівки (5.7)}
    status: printed
  elongation:
    title: {en: Change in length of a free rail, uk: Зміна довжини вільної рейки}
    symbol: Δl
    expr: alpha_T*l_rail*dt
    unit: mm
    source: {en: Track guideline (5.1), uk: Методичні вказівки (5.1)}
    status: printed

  dt_short:
    section: restriction
    title: {en: Shortfall of the permissible amplitude, uk: Нестача допустимої амплітуди}
    symbol: Δt_short
    applies_if:
      expr: T_A > T_allow
      message: &no_shortfall
        en: The yearly amplitude calls for no speed restriction
        uk: Річна амплітуда не потребує обмеження швидкості
    expr: T_A - T_allow
    unit: K
    range: "(0, inf)"
    source: &formula_8_14 {en: Track guideline (8.14), uk: Методичні вказівки (8.14)}
    status: derived
  V_year:
    title: {en: Speed at which the range suffices all year, uk: "Швидкість, за якої інтервалу достатньо на весь рік"}
    applies_if:
      expr: dt_short > 0 and T_allow_at(0[km/h]) >= T_A
      message:
        en: The range is too narrow even at rest, or the given stresses do not follow the speed
        uk: Інтервал завузький навіть для нерухомого екіпажа, або задані напруження не залежать від швидкості
    solve: T_allow_at(V_year) == T_A
    between: [0, 200]
    unit: km/h
    source: *formula_8_14
    status: derived
  t_fasten_max_V:
    title: {en: Highest fastening temperature with the restriction, uk: Найвища температура закріплення за обмеження швидкості}
    applies_if:
      expr: dt_short <= 10[K]
      message:
        en: A winter restriction alone does not help, as the shortfall is above 10 K
        uk: Самого зимового обмеження не досить, бо нестача перевищує 10 К
    expr: t_fasten_min + dt_work
    unit: degC
    source: {en: Track guideline (8.17), uk: Методичні вказівки (8.17)}
    status: printed
    note: {en: The source has 10 K in place of `dt_work`., uk: У джерелі замість `dt_work` стоїть 10 К.}
  t_set:
    title: {en: Fastening temperature for the restriction, uk: "Температура закріплення, прийнята для обмеження"}
    applies_if:
      expr: not given(t_fasten) or dt_fall > dt_p
      message:
        en: The actual fastening temperature calls for no speed restriction
        uk: Фактична температура закріплення не потребує обмеження швидкості
    expr: t_fasten if given(t_fasten) else t_fasten_max_V
    unit: degC
    <<: &by_8_18 {source: &formula_8_18 {en: Track guideline (8.18), uk: Методичні вказівки (8.18)}, status: derived}
  t_restrict:
    title: {en: Rail temperature below which trains slow down, uk: "Температура рейки, нижче за яку обмежують швидкість"}
    expr: t_set - dt_p
    unit: degC
    source: *formula_8_18
    status: printed
  dt_cold:
    title: {en: Fall below the fastening temperature, uk: Зниження від температури закріплення}
    symbol: Δt_cold
    expr: t_set - t_min
    unit: K
    <<: &by_7_6 {source: &formula_7_6 {en: "Track guideline (7.6, 8.12)", uk: "Методичні вказівки (7.6, 8.12)"}, status: derived}
  sigma_left:
    title: {en: Stress in the foot left for the train, uk: "Напруження в підошві, що залишається для поїзда"}
    expr: (sigma_foot_allow - alpha_T*E*dt_cold)/k_n
    unit: MPa
    <<: *by_7_6
  sigma_rest:
    title: {en: Winter stress in the foot at rest, uk: Напруження в підошві взимку від нерухомого екіпажа}
    applies_if:
      expr: not (given(winter.sigma_foot) or given(winter.M) or given(winter.P_eq_M) or given(winter.P_dyn))
      message:
        en: The winter load or stress is given, so its change with speed is unknown
        uk: Зимове навантаження чи напруження задано, тож його залежність від швидкості невідома
    expr: at(winter.sigma_foot, V=0[km/h])
    unit: MPa
    source: *formula_4_4
    status: derived
  V_cold:
    title: {en: Speed at which the foot bears that fall, uk: "Швидкість, за якої підошва витримує це зниження"}
    applies_if:
      expr: sigma_rest <= sigma_left
      message:
        en: No speed suffices, as the rail foot is overstressed even at rest
        uk: Жодне обмеження швидкості не допоможе, бо підошва перенапружена навіть під нерухомим екіпажем
    unit: km/h
    cases:
      - when: winter.sigma_foot <= sigma_left
        expr: V
      - solve: at(winter.sigma_foot, V=V_cold) == sigma_left
        between: [0, V]
    <<: *by_7_6
  n_frost:
    title: {en: Degrees to tabulate, uk: Кількість градусів у таблиці}
    applies_if: &restricted
      expr: t_restrict >= t_min
      message: *no_shortfall
    expr: ceil((t_restrict - t_min)/1[K])
    <<: *by_8_18
  t_rail:
    title: {en: Rail temperature, uk: Температура рейки}
    expr: "[min(t_min + (n_frost - j)*1[K], t_restrict) for j in range(n_frost + 1)]"
    unit: degC
    <<: *by_8_18
  # Their table needs the temperatures too, and must not appear without them.
  t_rail_unlisted: {symbol: t_rail, applies_if: given(unlisted), expr: t_rail, unit: degC, sheet: nothing, <<: *by_8_18,
    title: {en: Rail temperature, uk: Температура рейки}}
  V_rule:
    title: {en: Speed by the source's rule, uk: Швидкість за правилом джерела}
    applies_if: *one_vehicle
    expr: "[max(V - 5[km/h]*(t_restrict - t)/1[K], 0) for t in t_rail]"
    unit: km/h
    source: *formula_8_18
    status: printed
  V_exact:
    title: {en: "Exact speed, which governs", uk: Точна (визначальна) швидкість}
    applies_if: *one_vehicle
    expr: "[at(V_cold, dt_cold=t_set - t) for t in t_rail]"
    unit: km/h
    <<: *by_7_6
  t_restrict_<group>:
    title: {en: Slows down below, uk: Обмеження нижче за}
    symbol: t_restrict_<group.mark>
    each: *rows
    expr: t_set - dt_p_<group>
    unit: degC
    source: *formula_8_18
    status: printed
  V_rule_<group>:
    title: {en: Speeds by the source's rule, uk: Швидкості за правилом джерела}
    symbol: V_rule_<group.mark>
    each: *rows
    expr: "[max(V_<group> - 5[km/h]*max(t_restrict_<group> - t, 0)/1[K], 0) for t in t_rail]"
    unit: km/h
    source: *formula_8_18
    status: printed
  V_exact_<group>:
    title: {en: Exact speeds, uk: Точні швидкості}
    symbol: V_exact_<group.mark>
    each: *rows
    expr: "[at(V_cold, dt_cold=t_set - t, <group.data>, V=V_<group>) for t in t_rail]"
    applies_if: *restricted
    unit: km/h
    <<: *by_7_6
  V_winter_<group>:
    title: {en: Speed at the lowest temperature, uk: Швидкість за найнижчої температури}
    symbol: V_winter_<group.mark>
    each: *rows
    expr: V_exact_<group>[-1]
    unit: km/h
    <<: *by_7_6
  V_winter:
    title: {en: Permissible speed at the lowest temperature, uk: Допустима швидкість за найнижчої температури}
    applies_if: *restricted
    unit: km/h
    cases:
      - {when: not given(vehicles), expr: V_cold}
      - when: not given(unlisted)
        expr: min(V_winter_each)
        note: &least
          en: The least of all the vehicles; the table gives each its own.
          uk: Найменша для всіх екіпажів; у таблиці наведено швидкість кожного.
      - {expr: "min(min(V_winter_each), min(V_winter_unlisted))", note: *least}
    <<: *by_7_6

checks:
  amplitude:
    title: {en: Yearly amplitude, uk: Річна амплітуда}
    expr: T_A <= T_allow
    remedy:
      en: >-
        In this order: check the speeds again; strengthen the track; restrict the speed in winter; destress the rails
        each season.
      uk: >-
        У такому порядку: уточніть швидкості; підсильте колію; обмежте швидкість узимку; розряджайте температурні
        напруження щосезону.
    source: *formula_8_14
    status: printed
  fastened_warm_enough:
    title: {en: Fastened warm enough, uk: Закріплення не нижче за інтервал}
    applies_if:
      expr: present(dt_rise)
      message: &unfastened {en: No fastening temperature is given, uk: Температуру закріплення не задано}
    expr: dt_rise <= dt_c
    remedy: &refasten {en: Fasten the rails again within the range., uk: Перезакріпіть пліті в розрахунковому інтервалі.}
    source: *formula_8_16
    status: printed
  fastened_cool_enough:
    title: {en: Fastened cool enough, uk: Закріплення не вище за інтервал}
    applies_if: {expr: present(dt_fall), message: *unfastened}
    expr: dt_fall <= dt_p
    remedy: *refasten
    source: *formula_8_16
    status: printed
  rail_<edge>:
    title: {en: "Stress in the rail <edge.place> in <edge.when>", uk: "Напруження в <edge.place> рейки <edge.when>"}
    applies_if: *one_vehicle
    expr: k_n*<edge.season>.sigma_<edge> + sigma_t_<edge.season> <= sigma_<edge>_allow
    <<: &thermal_warning
      severity: warn
      remedy:
        en: >-
          The fastening range decides, where (8.13) allows the head 6 K more. Without `t_fasten`, this check takes the middle of the
          yearly amplitude for it.
        uk: >-
          Вирішальним є інтервал закріплення, де (8.13) допускає для головки ще 6 К. Якщо `t_fasten` не задано, у цій перевірці
          прийнято середину річної амплітуди.
      source: *formula_7_2
      status: printed
  rail_<edge>_<group>:
    title: {en: "Stress in the rail <edge.place> in <edge.when>, <group.title>", uk: "Напруження в <edge.place> <edge.when>, <group.title>"}
    applies_if: &in_group
      expr: given(<group.rows>)
      message: {en: The case has no table of <group.title>, uk: "У розрахунку не задано: <group.title>"}
    expr: max((k_n*sigma_<edge>_<group> + sigma_t_<edge.season>)/sigma_<edge>_allow_<group>) <= 1
    <<: *thermal_warning
  sleeper_<group>:
    title: {en: "Sleeper, <group.title>", uk: "Шпала, <group.title>"}
    applies_if: *in_group
    expr: max(u_sleeper<group.suffix>) <= 1
    severity: warn
    remedy:
      en: Strengthen the track. This is no ground for a lower speed.
      uk: Підсильте колію. Це не підстава для обмеження швидкості.
    source: *formula_7_1
    status: printed
  ballast_<group>:
    title: {en: "Ballast, <group.title>", uk: "Баласт, <group.title>"}
    expr: max(u_ballast<group.suffix>) <= 1
    <<: &support_holds
      applies_if: *in_group
      remedy:
        en: Strengthen the track, or lower the speed or the load.
        uk: Підсильте колію або зменште швидкість чи навантаження.
      source: *formula_7_1
      status: printed
  subgrade_<group>:
    title: {en: "Subgrade, <group.title>", uk: "Земляне полотно, <group.title>"}
    expr: max(u_subgrade<group.suffix>) <= 1
    <<: *support_holds
  low_speed:
    title: {en: Speed within the range of the method, uk: Швидкість у межах застосування методу}
    expr: (min(speeds) if given(speeds) else V) >= 20[km/h] and (not given(unlisted) or min(V_unlisted) >= 20[km/h]) or given(xi)
    severity: warn
    remedy:
      en: Below 20 km/h the value of `xi` is not established.
      uk: За швидкості менш ніж 20 км/год значення `xi` не встановлено.
    source: *guideline
    status: printed
  climate_record:
    title: {en: Climate backed by a record, uk: Клімат підтверджено рекордом}
    applies_if: &from_station
      expr: given(station) and not ((given(t_min) or given(t_air_min)) and (given(t_max) or given(t_air_max)))
      message: {en: The temperatures are given, uk: Температури задано}
    expr: present(t_record) and t_air_min <= t_record
    severity: warn
    remedy:
      en: >-
        No figure for this station's record frost was found. Elsewhere the records were up to 8.2 K colder than the
        estimate. Give the official `t_max` and `t_min`.
      uk: >-
        Рекордного морозу для цієї станції не знайдено. На інших станціях рекорди були до 8,2 К нижчими за оцінку.
        Задайте офіційні `t_max` і `t_min`.
    source: *table_D_1
    status: derived
  climate_given:
    title: {en: Given temperatures are plausible, uk: Задані температури правдоподібні}
    applies_if:
      expr: given(t_min) or given(t_max)
      message: {en: The temperatures follow from those of the air, uk: Температури визначено за температурою повітря}
    expr: t_max >= 55[degC] and t_min <= -14[degC]
    severity: warn
    remedy:
      en: They are milder than at any listed station. Check their signs, and that they are those of the rail, not the air.
      uk: Вони м'якші, ніж на будь-якій станції з переліку. Перевірте знаки й те, що це температури рейки, а не повітря.
    source: *table_D_1
    status: derived

not_checked:
  - en: The speed that the curve and the vehicle's design allow (see `track-speed`)
    uk: Швидкість за умовами кривої та конструкційна швидкість екіпажа (див. `track-speed`)
  - when: not given(t_fasten)
    title:
      en: That the rails are in fact fastened within the range, where no `t_fasten` is given
      uk: Чи справді пліті закріплено в цьому інтервалі там, де `t_fasten` не задано
  - when: not (given(method) or given(dt_y))
    title:
      en: Buckling by the two methods other than Bromberg's, which are often more cautious (choose one by `method`)
      uk: Стійкість за двома іншими, ніж Бромберга, часто обережнішими методами (їх обирають у `method`)
  - when: not given(U_winter)
    title:
      en: The true winter modulus, where `U_winter` is left to its estimate
      uk: Справжній зимовий модуль там, де для `U_winter` ужито оцінку
  - when: given(vehicles)
    title: {en: Any vehicles but those in `vehicles` and `unlisted`, uk: "Будь-які екіпажі, крім заданих у `vehicles` та `unlisted`"}
  - {en: "The gap at a broken rail, and the joints at the rails' ends", uk: Зазор у разі зламу пліті та стики на її кінцях}
  - {en: Wheel climb and lateral shift of the track panel, uk: Вкочування колеса на рейку та поперечний зсув решітки}
  - {en: "Braking, rail creep, bridges and turnouts", uk: "Гальмування, угон рейок, мости та стрілочні переводи"}
  - {en: The track's state of maintenance, uk: Стан утримання колії}

results: [t_fasten_min, t_fasten_max, dt_range, dt_p, dt_c, T_A, T_allow, P_t, t_fasten_max_V, t_restrict, V_winter, V_year]

listings:
  vehicles:
    title: {en: Permissible changes of temperature for each vehicle, uk: Допустимі зміни температури для кожного екіпажа}
    columns: [vehicles, V_each, dt_head_each, dt_p_each, t_restrict_each, V_winter_each]
  supports:
    title:
      en: Utilisation under each vehicle, in the worse season
      uk: Використання міцності під кожним екіпажем у гіршу пору року
    columns: [vehicles, u_sleeper, u_ballast, u_subgrade]
  restriction:
    title: {en: Winter speed restriction, uk: Зимове обмеження швидкості}
    columns: [t_rail, V_rule, V_exact, V_exact_each, V_rule_each]
    labels: vehicles
  unlisted:
    title: {en: Permissible changes for each unlisted vehicle, uk: Допустимі зміни для кожного екіпажа поза переліком}
    columns: [unlisted.name, V_unlisted, dt_head_unlisted, dt_p_unlisted, t_restrict_unlisted, V_winter_unlisted]
  unlisted_supports:
    title: {en: Utilisation under each unlisted vehicle, uk: Використання міцності під кожним екіпажем поза переліком}
    columns: [unlisted.name, u_<support>_unlisted]
  unlisted_restriction:
    title: {en: Winter speed restriction of the unlisted vehicles, uk: Зимове обмеження швидкості екіпажів поза переліком}
    columns: [t_rail_unlisted, V_exact_unlisted, V_rule_unlisted]
    labels: unlisted.name

figures:
  temperatures:
    section: fastening
    title:
      en: Temperature diagram (Figures 8.5 and 8.6 of the guideline), with temperatures at the points and Δt in K on the lines
      uk: Температурна діаграма (рис. 8.5 і 8.6 вказівок); біля точок температури, на відрізках Δt у К
    x: &rail_temperature {title: {en: Rail temperature, uk: Температура рейки}, unit: degC}
    y: {hidden: true, range: [0.4, 4.7]}
    # Series of one title share a colour. A label takes its unit from the quantity it names, hence a series for each.
    series:
      - {title: &amplitude {en: Yearly amplitude, uk: Річна амплітуда}, x: "[t_min, t_max]", y: 4}
      - {title: *amplitude, style: points, x: t_min, y: 4, labels: t_min}
      - {title: *amplitude, style: points, x: t_max, y: 4, labels: t_max}
      - {title: *amplitude, x: t_min + T_A/3, y: 4, labels: T_A}
      - {title: &rise {en: Permissible rise, uk: Допустиме підвищення}, x: "[t_fasten_min, t_max]", y: 3}
      - {title: *rise, style: points, x: t_fasten_min, y: 3, labels: t_fasten_min}
      - {title: *rise, x: t_max - dt_c/3, y: 3, labels: dt_c}
      - title: &range {en: Fastening range, uk: Інтервал закріплення}
        when: dt_range > 0 and (given(t_fasten) or not present(t_fasten_max_V))
        style: band
        x: "[t_fasten_min, t_fasten_max]"
      - {title: *range, when: not given(t_fasten), style: band, x: "[t_fasten_min, t_fasten_max_V]"}
      - {title: &fall {en: Permissible fall, uk: Допустиме зниження}, x: "[t_min, t_fasten_max]", y: 2}
      - {title: *fall, style: points, x: t_fasten_max, y: 2, labels: t_fasten_max}
      - {title: *fall, x: t_min + dt_p/3, y: 2, labels: dt_p}
      - {title: *fall, x: "[t_restrict, t_set]", y: 1}
      - {title: *fall, style: points, x: t_set, y: 1, labels: t_set}
      - {title: *fall, x: t_restrict + dt_p/3, y: 1, labels: dt_p}
      - {title: &slowed {en: Trains slow down, uk: Швидкість обмежено}, style: band, x: "[t_min, t_restrict]"}
      - {title: *slowed, style: points, x: t_restrict, y: 1, labels: t_restrict}
      - {title: {en: Fastened at, uk: Температура закріплення}, style: rule, x: t_fasten, labels: t_fasten}
  restriction:
    section: restriction
    title: {en: Permissible speed in frost, uk: Допустима швидкість у мороз}
    when: present(t_rail)
    x: *rail_temperature
    y: {title: {en: Speed, uk: Швидкість}, unit: km/h}
    series:
      - title: {en: Exact, uk: Точна}
        x: t_rail
        y: V_exact
      - title: {en: By the source's rule, uk: За правилом джерела}
        style: dashed
        x: t_rail
        y: V_rule
      - x: t_rail
        y: V_exact_each
        labels: vehicles
      - {x: t_rail, y: V_exact_unlisted, labels: unlisted.name}
  utilisation:
    title: {en: Utilisation of each check, uk: Використання за кожною перевіркою}
    kind: utilisation
  sketch:
    title: {en: "The welded rail in the heat, as fastened, and in the cold", uk: "Пліть у спеку, під час закріплення та в мороз"}
    sketch: welded.svg

notes:
  subgrade:
    text:
      en: Welded track may not be laid on unsound subgrade.
      uk: Укладати безстикову колію на хворому земляному полотні не можна.
  climate:
    about: [t_air_max, t_air_min]
    text:
      en: >-
        The station's temperatures are an estimate, and real records can be several degrees worse. Design needs the
        official values, given as `t_max` and `t_min`.
      uk: >-
        Температури для станції є оцінкою; справжні рекорди можуть бути на кілька градусів суворішими. Для проєктування
        потрібні офіційні значення, задані як `t_max` і `t_min`.
  no_range:
    when: dt_range < 0
    about: [t_fasten_min, t_fasten_max]
    text:
      en: "`t_fasten_min` is above `t_fasten_max`: at this speed no fastening temperature serves the whole year."
      uk: "`t_fasten_min` вища за `t_fasten_max`: за цієї швидкості жодна температура закріплення не придатна на весь рік."
  restriction:
    about: [t_restrict]
    text:
      en: >-
        The speed restriction holds for rails fastened from `t_fasten_min` up to `t_set`. The source's rule takes
        about 5 km/h off for each degree below `t_restrict`. The exact speed, which meets (7.6), governs: it can fall
        twice as fast.
      uk: >-
        Обмеження швидкості чинне для плітей, закріплених від `t_fasten_min` до `t_set`. За правилом джерела
        швидкість зменшують приблизно на 5 км/год на кожен градус нижче за `t_restrict`. Визначальною є точна швидкість
        за (7.6): вона може спадати вдвічі швидше.
  fastened_elsewhere:
    when: t_fasten < t_fasten_min
    about: [t_restrict]
    text:
      en: "`t_fasten` is too low for the summer, so the winter speeds do not make this track safe."
      uk: "`t_fasten` занизька для літа, тож зимові швидкості не гарантують безпеки цієї колії."
  large_shortfall:
    when: dt_short > 10[K] and not given(t_fasten)
    text:
      en: >-
        The amplitude exceeds the permissible one by more than 10 K, so a winter restriction alone does not help. Lower the
        speed to `V_year` all year, strengthen the track, or destress the rails each season.
      uk: >-
        Амплітуда перевищує допустиму більш ніж на 10 К, тож самого зимового обмеження не досить. Зменште швидкість до
        `V_year` на весь рік, підсильте колію або розряджайте температурні напруження щосезону.
  overstressed_at_rest:
    when: not present(V_winter) and not (given(winter.sigma_foot) or given(winter.M) or given(winter.P_eq_M) or given(winter.P_dyn))
    about: [t_restrict]
    text:
      en: >-
        Where no exact speed is shown, no speed suffices: the rail foot is overstressed even under a standing vehicle.
        Do not use the rule's speed there.
      uk: >-
        Там, де точної швидкості не вказано, жодна швидкість не є допустимою: підошва перенапружена навіть під нерухомим
        екіпажем. Швидкістю за правилом там користуватися не можна.
  crawling:
    when: not present(V_winter) or V_winter < 20[km/h]
    about: [t_restrict]
    text:
      en: For exact speeds below 20 km/h the value of `xi` is not established.
      uk: Для точних швидкостей, менших за 20 км/год, значення `xi` не встановлено.

examples:
  # Computed by an independent script.
  - file: welded-examples.csv
  - file: welded-examples.yaml
