# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: track-speed
edition: "1"
title: {en: Permissible speed on a section of track, uk: Допустима швидкість руху на ділянці колії}
field: {en: Railway track, uk: Залізнична колія}
description:
  en: >-
    Whether a vehicle may run at a speed on a section all year: by the strength of the track in summer and in winter, the
    thermal stress and stability of welded rails, the curve, and the limits of the vehicle and of the line.
  uk: >-
    Чи може рухомий склад цілий рік рухатися ділянкою із заданою швидкістю: за міцністю колії влітку та взимку, температурними
    напруженнями й стійкістю рейкових плітей, умовами руху в кривій та обмеженнями для екіпажа й лінії.

uses:
  # Every check is taken over, so that one which an edition adds decides here too.
  summer:
    pack: track-strength
    title: {en: Summer, uk: Літо}
    with: {season: "'summer'"}
    share: &seasonless
      [kind, P_st, q, c_spring, f_st, d, z_0, z_2, axles, f, E, F, I_x, I_y, W_foot, z_foot, z_head, b_head, b_foot,
       U_summer, U_winter, omega, Omega, b, l_s, alpha_0, alpha_1, epsilon, r_1, beta, gamma, z_max, k_d, P_p_max,
       P_mean, S_p, xi, e_0, q_1, m_head, C_1, C_2, theta_1, theta_2, A, sigma_foot_allow, sigma_head_allow,
       sigma_sleeper_allow, limit_class, sigma_ballast_allow, sigma_subgrade_allow]
    notes: [idle_k_d, jointed, band_edge]
    not_checked: no
  winter:
    pack: track-strength
    title: {en: Winter, uk: Зима}
    with: {season: "'winter'"}
    share: *seasonless
    notes: []
    not_checked: no
  welded:
    pack: track-welded
    title: {en: Welded rails, uk: Пліті}
    # It works with the stresses found above, for this one vehicle.
    with:
      summer.sigma_head: summer.sigma_head
      winter.sigma_foot: winter.sigma_foot
      sigma_head_allow: sigma_head_allow
      sigma_foot_allow: sigma_foot_allow
      E: E
      F: F
      I_y: I_y
    without: [vehicles, speeds, unlisted, l_rail]
    share: [T_A, T_allow, dt_rise, dt_fall]
    checks: [climate_record, climate_given]
    applies_if: &welded
      expr: track == 'welded'
      message: {en: The track is jointed, uk: Колія ланкова}
    notes: [climate, subgrade, buckling.sharp_curve, buckling.ballast_kind, buckling.least_safety]
    not_checked: no

sections:
  speeds:
    title: {en: Limits of the vehicle and the line, uk: Обмеження для екіпажа й лінії}
    text:
      en: However strong the track, a vehicle may not exceed its design speed or a limit set for other reasons.
      uk: Хоч яка міцна колія, екіпаж не може перевищувати ні конструкційної швидкості, ні обмежень з інших причин.
  curve:
    title: {en: Curve, uk: Крива}
    text:
      en: The cant balances a part of the centrifugal acceleration. The rest must stay within its limit.
      uk: Підвищення зовнішньої рейки гасить частину відцентрового прискорення. Решта не повинна перевищувати допустимого значення.
  fastening:
    title: {en: Fastening of welded rails, uk: Закріплення рейкових плітей}
    text:
      en: For this vehicle at this speed all year, the rails must be fastened between these temperatures.
      uk: Щоб цей екіпаж цілий рік ходив із цією швидкістю, пліті слід закріпити між цими температурами.

repeat:
  season: [summer, winter]
  load: [S_np, S_bnk, S, P_dyn, P_eq_M, P_eq_Q, M, Q, sigma_foot, sigma_head, sigma_ballast, sigma_subgrade]

inputs:
  V_line:
    section: speeds
    title: {en: Line speed, uk: Швидкість за іншими обмеженнями}
    help:
      en: A limit from outside this calculation, as by signalling, turnouts or bridges.
      uk: Обмеження поза цим розрахунком, як-от за сигналізацією, стрілочними переводами чи мостами.
    unit: km/h
    range: "(0, 400]"
    optional: true
  cant:
    section: curve
    symbol: h_cant
    title: {en: Cant, uk: Підвищення зовнішньої рейки}
    help: {en: Required in a curve; 0 on straight track., uk: Обов'язкове у кривій; у прямій дорівнює 0.}
    unit: mm
    range: [0, 150]
  a_allow:
    title: {en: Permissible unbalanced acceleration, uk: Допустиме непогашене прискорення}
    unit: m/s^2
    range: "(0, 1.5]"
    default: 0.7
    source: &cant_program {en: github.com/PortnovAlex80/AutoCAD-MCP, uk: github.com/PortnovAlex80/AutoCAD-MCP}
    status: secondhand
    note:
      en: A limit for the comfort of passengers. No Ukrainian rule was found, nor a limit for freight.
      uk: Межа за комфортом пасажирів. Української норми, як і межі для вантажних поїздів, не знайдено.

tables:
  design_speeds:
    title: {en: Design speeds, uk: Конструкційні швидкості}
    file: track/vehicle-speeds.csv
    keys: {vehicle: exact}

quantities:
  V_design: {section: speeds, lookup: design_speeds, unit: km/h, range: "(0, 400]",
    title: {en: Design speed of the vehicle, uk: Конструкційна швидкість екіпажа}}
  a_curve:
    section: curve
    title: {en: Unbalanced acceleration, uk: Непогашене прискорення}
    applies_if: &in_a_curve
      expr: R != 'straight'
      message: {en: The track is straight, uk: Колія пряма}
    expr: V**2/R - 9.80665[m/s^2]*cant/1600[mm]
    unit: m/s^2
    source: *cant_program
    status: secondhand
    note:
      en: The formula is mechanics; the 1600 mm between the rails' centres is from the source.
      uk: Формула випливає з механіки; відстань 1600 мм між осями рейок узято з джерела.
  t_fasten_min:
    section: fastening
    title: {en: Lowest fastening temperature for this speed, uk: Найнижча температура закріплення для цієї швидкості}
    applies_if: *welded
    expr: welded.t_fasten_min
    unit: degC
    source: &formula_8_16 {en: Track guideline (8.16), uk: Методичні вказівки (8.16)}
    status: printed
  t_fasten_max:
    title: {en: Highest fastening temperature for this speed, uk: Найвища температура закріплення для цієї швидкості}
    applies_if: *welded
    expr: welded.t_fasten_max
    unit: degC
    source: *formula_8_16
    status: printed

checks:
  design_speed:
    title: {en: Design speed, uk: Конструкційна швидкість}
    expr: V <= V_design
    source: &guideline {en: Track guideline, uk: Методичні вказівки}
    status: derived
  line_speed:
    title: {en: Line speed, uk: Швидкість за іншими обмеженнями}
    applies_if:
      expr: given(V_line)
      message: {en: No line speed is given, uk: Інших обмежень швидкості не задано}
    expr: V <= V_line
    source: *guideline
    status: derived
  curve:
    title: {en: Curve, uk: Крива}
    applies_if: *in_a_curve
    expr: a_curve <= a_allow
    utilisation: max(a_curve, 0)/a_allow
    remedy: {en: Lower the speed or raise the cant., uk: Зменште швидкість або збільште підвищення зовнішньої рейки.}
    source: *cant_program
    status: secondhand
  cold:
    title: {en: Welded rail in the cold, uk: Пліть у мороз}
    applies_if: &fastened
      expr: track == 'welded' and given(t_fasten)
      message: {en: The track is jointed or no fastening temperature is given, uk: Колія ланкова або температуру закріплення не задано}
    expr: dt_fall <= dt_p
    remedy:
      en: Lower the speed, or fasten the rails again at a lower temperature.
      uk: Зменште швидкість або перезакріпіть пліті за нижчої температури.
    source: &formula_7_6 {en: Track guideline (7.6), uk: Методичні вказівки (7.6)}
    status: printed
  heat:
    title: {en: Welded rail in the heat, uk: Пліть у спеку}
    applies_if: *fastened
    expr: dt_rise <= dt_heat
    remedy:
      en: Lower the speed, or fasten the rails again at a higher temperature.
      uk: Зменште швидкість або перезакріпіть пліті за вищої температури.
    source: &formula_8_13 {en: Track guideline (8.13), uk: Методичні вказівки (8.13)}
    status: printed
  buckling:
    title: {en: Buckling, uk: Стійкість проти викиду}
    applies_if: *fastened
    expr: dt_rise <= dt_y
    remedy:
      en: No speed cures this. The rails must be destressed and fastened again at a higher temperature.
      uk: Обмеження швидкості не допоможе. Потрібно розрядити напруження в плітях і перезакріпити їх за вищої температури.
    source: *formula_8_13
    status: printed
  given_rise:
    title: {en: Given permissible rise, uk: Задане допустиме підвищення температури}
    applies_if:
      expr: track == 'welded' and given(t_fasten) and given(dt_c)
      message: {en: No permissible rise is given for fastened rails, uk: Допустимого підвищення для закріплених плітей не задано}
    expr: dt_rise <= dt_c
    source: *formula_8_13
    status: printed
  fastening_range:
    title: {en: Fastening range, uk: Інтервал закріплення}
    applies_if:
      expr: track == 'welded' and not given(t_fasten)
      message: {en: The track is jointed or its fastening temperature is given, uk: Колія ланкова або температуру закріплення задано}
    expr: T_A <= T_allow
    remedy:
      en: Lower the speed, strengthen the track, or destress the rails each season.
      uk: Зменште швидкість, підсильте колію або розряджайте температурні напруження щосезону.
    source: &formula_8_14 {en: Track guideline (8.14), uk: Методичні вказівки (8.14)}
    status: printed
  cold_summer_modulus:
    title: {en: "Welded rail in the cold, with the summer modulus", uk: Пліть у мороз за літнього модуля пружності}
    applies_if:
      expr: track == 'welded' and given(t_fasten) and not given(U_winter)
      message: &no_estimate {en: That check is left out or the winter modulus is given, uk: Цю перевірку пропущено або зимовий модуль задано}
    expr: dt_fall <= at(dt_p, U_winter=U_summer)
    severity: warn
    remedy: &measure
      en: The check holds only if the track is stiffer in winter, which is an estimate. Give a measured `U_winter`.
      uk: Умову виконано, лише якщо взимку колія жорсткіша, а це оцінка. Задайте виміряне значення `U_winter`.
    source: *formula_7_6
    status: derived
  range_summer_modulus:
    title: {en: "Fastening range, with the summer modulus", uk: Інтервал закріплення за літнього модуля пружності}
    applies_if:
      expr: track == 'welded' and not given(t_fasten) and not given(U_winter)
      message: *no_estimate
    expr: T_A <= at(T_allow, U_winter=U_summer)
    severity: warn
    remedy: *measure
    source: *formula_8_14
    status: derived

not_checked:
  - en: Wheel climb and lateral shift of the track panel (see `vehicle-impact`)
    uk: Вкочування колеса на рейку та поперечний зсув решітки (див. `vehicle-impact`)
  - {en: "Transition curves, and too much cant for slow trains", uk: Перехідні криві та надмірне підвищення для повільних поїздів}
  - {en: Braking, uk: Гальмування}
  - {en: Turnouts and bridges, uk: Стрілочні переводи та мости}
  - {en: The track's state of maintenance, uk: Стан утримання колії}
  - when: not given(V_line)
    title:
      en: Signalling and other limits of the line, where no `V_line` is given
      uk: Сигналізація та інші обмеження на лінії там, де `V_line` не задано
  - when: track == 'welded' and not given(t_fasten)
    title:
      en: That welded rails with no `t_fasten` are in fact fastened within their range, as the speed requires
      uk: Чи справді пліті без `t_fasten` закріплено в розрахунковому інтервалі, як того вимагає ця швидкість
  - when: track == 'welded' and not (given(method) or given(dt_y))
    title:
      en: Buckling by the two methods other than Bromberg's, which are often more cautious (choose one by `method`)
      uk: Стійкість за двома іншими, ніж Бромберга, часто обережнішими методами (їх обирають у `method`)
  - when: track == 'welded' and not given(dt_y) and (R < 300[m] or ballast != 'crushed_stone' and method == 'mishchenko')
    title:
      en: Whether the buckling method holds in a curve under 300 m, or on ballast other than crushed stone
      uk: Чинність методу розрахунку стійкості у кривій радіусом менш ніж 300 м або на баласті, відмінному від щебеневого
  - when: not given(U_winter)
    title:
      en: The true winter modulus, where `U_winter` is left to its estimate
      uk: Справжній зимовий модуль там, де для `U_winter` ужито оцінку
  - when: >-
      given(z_max) or given(k_d) or given(P_p_max) or given(P_mean) or given(S_p) or given(dt_p) or given(dt_head)
      or any(given(<season>.<load>) for <season> for <load>)
    title:
      en: How the given loads or stresses grow with speed (they hold only at the speed for which they were found)
      uk: Зростання заданих навантажень чи напружень зі швидкістю (вони чинні лише за швидкості, для якої їх визначено)

results: [V_design, a_curve, t_fasten_min, t_fasten_max]

figures:
  utilisation:
    title: {en: Utilisation of each check, uk: Використання за кожною перевіркою}
    kind: utilisation
  sketch:
    title: {en: The vehicle on the section, uk: Екіпаж на ділянці}
    sketch: speed.svg

notes:
  idle_cant:
    when: R == 'straight' and given(cant) and cant > 0
    text:
      en: The track is straight, so the given `cant` has no effect. If this is a curve, give its radius `R`.
      uk: Колія пряма, тож задане `cant` не впливає на результат. Якщо це крива, задайте її радіус `R`.

examples:
  - file: speed-examples.yaml
