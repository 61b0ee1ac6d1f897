# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: shell-vibration
edition: "1"
title: {en: Natural vibration of a body of revolution, uk: Власні коливання тіла обертання}
field: {en: Chimneys, uk: Димові труби}
description:
  en: >-
    Frequencies, mode shapes and linear response of a chimney, tube, cone or circular plate, with or without openings.
    The meridian section is divided into ring finite elements, and the circumference is covered by Fourier harmonics.
  uk: >-
    Частоти, форми коливань і лінійна реакція димової труби, циліндра, конуса або круглої пластини, з прорізами чи без них.
    Меридіанний переріз поділено на кільцеві скінченні елементи, а по колу переміщення розкладено в ряд Фур'є.
sources:
  - en: >-
      Thesis: a Ukrainian master's thesis on the dynamic characteristics of an industrial chimney by the semi-analytical
      finite element method. The copy used is a poor scan with no title page.
    uk: >-
      Магістерська робота про динамічні характеристики промислової димової труби за напіваналітичним методом скінченних
      елементів. Використана копія є нечітким сканом без титульної сторінки.

sections:
  body:
    title: {en: Body, uk: Тіло}
    text:
      en: The body is its meridian section, turned about the axis. An opening holds on both sides of one plane of symmetry.
      uk: Тіло утворено обертанням меридіанного перерізу навколо осі. Проріз діє по обидва боки однієї площини симетрії.
  model:
    title: {en: Modes and mesh, uk: Форми та сітка}
    text:
      en: Only the meridian is meshed. Round the ring, harmonic n moves in n waves.
      uk: На елементи поділено лише меридіан. По колу гармоніка n утворює n хвиль.
  modes:
    title: {en: Natural modes, uk: Власні форми коливань}
    text:
      en: The modes are those of free, undamped vibration. Each harmonic is solved alone, unless openings couple them.
      uk: Це форми вільних коливань без загасання. Кожну гармоніку розраховано окремо, якщо прорізи не зв'язують їх.
  response:
    title: {en: Response to a load, uk: Реакція на навантаження}
    text:
      en: The static displacement is solved directly. The motion in time is a sum over the modes, so it is only as complete as they are.
      uk: Статичне переміщення визначено безпосередньо. Рух у часі є сумою за формами, тож його повнота залежить від їхньої кількості.
  layers:
    title: {en: Layered wall as one material, uk: Зведення шаруватої стінки до одного матеріалу}
    text:
      en: Each layer lends the wall its modulus and density in proportion to its area.
      uk: Кожен шар передає стінці свій модуль пружності й густину пропорційно до своєї площі.
  oscillator:
    title: {en: One mode under a given load, uk: Одна форма під заданим навантаженням}
    text:
      en: The load is linear within each step, and the damped motion is integrated exactly.
      uk: У межах кроку навантаження лінійне, а рух із загасанням проінтегровано точно.

repeat:
  c:
    E: {unit: MPa, wall: {en: Modulus of the wall, uk: Зведений модуль пружності}}
    rho: {unit: kg/m^3, wall: {en: Density of the wall, uk: Зведена густина}}

inputs:
  segments:
    section: body
    title: {en: Segments of the wall, uk: Ділянки стінки}
    help:
      en: From bottom to top. Radius and thickness are linear in each segment. For a flat plate give disc instead.
      uk: Знизу вгору. Радіус і товщина змінюються на ділянці лінійно. Для плоскої пластини натомість задайте disc.
    type: table
    optional: true
    columns:
      z0: &bottom {title: {en: Bottom, uk: Низ}, unit: m}
      z1: &top {title: {en: Top, uk: Верх}, unit: m}
      R0: {title: {en: Mid-wall radius at the bottom, uk: Серединний радіус унизу}, unit: m}
      R1: {title: {en: Mid-wall radius at the top, uk: Серединний радіус угорі}, unit: m}
      t0: {title: {en: Horizontal thickness at the bottom, uk: Горизонтальна товщина внизу}, unit: m}
      t1: {title: {en: Horizontal thickness at the top, uk: Горизонтальна товщина вгорі}, unit: m}
      E: &modulus {title: {en: Modulus of elasticity, uk: Модуль пружності}, unit: MPa}
      nu: &poisson {title: {en: Poisson's ratio, uk: Коефіцієнт Пуассона}}
      rho: &density {title: {en: Density, uk: Густина}, unit: kg/m^3}
      added_mass: {title: {en: Mass without stiffness, uk: Приєднана маса без жорсткості}, symbol: m_a, unit: kg/m, default: 0}
  disc:
    title: {en: Circular plate, uk: Пластина (кругла)}
    help:
      en: One row, or several from the centre outwards for a stepped plate.
      uk: Один рядок або, для ступінчастої пластини, кілька від центра до краю.
    type: table
    optional: true
    columns:
      r_inner: {title: {en: Inner radius, uk: Внутрішній радіус}, unit: m}
      r_outer: {title: {en: Outer radius, uk: Зовнішній радіус}, unit: m}
      thickness: {title: {en: Thickness, uk: Товщина}, unit: m}
      E: *modulus
      nu: *poisson
      rho: *density
  ring_masses:
    title: {en: Ring masses, uk: Кільцеві маси}
    help: {en: "Platforms and caps, spread evenly round the wall.", uk: "Майданчики й оголовки, рівномірно розподілені по колу."}
    type: table
    optional: true
    columns:
      z: &level {title: {en: Level, uk: Позначка}, unit: m}
      mass: {title: {en: Mass, uk: Маса}, symbol: M_k, unit: kg}
  openings:
    title: {en: Openings and sectors of other material, uk: Прорізи та сектори з іншого матеріалу}
    help:
      en: Each row holds from a to b on both sides of the plane of symmetry. One hole of 90° has a = 0 and b = 45°.
      uk: Рядок діє від a до b по обидва боки площини симетрії. Один проріз на 90° має a = 0 і b = 45°.
    type: table
    optional: true
    columns:
      z0: *bottom
      z1: *top
      a: {title: {en: From the angle, uk: Від кута}, unit: deg, bare: true}
      b: {title: {en: To the angle, uk: До кута}, unit: deg, bare: true}
      fE: {title: {en: Factor on the modulus, uk: Множник модуля пружності}, symbol: f_E, default: 0}
      frho: {title: {en: Factor on the density, uk: Множник густини}, symbol: f_rho, default: 0}
  support_start:
    title: {en: Support at the bottom or inner edge, uk: Закріплення нижнього або внутрішнього краю}
    choices:
      clamped: &clamped {title: {en: clamped, uk: жорстке защемлення}}
      simple: &simple {title: {en: simply supported, uk: шарнірне обпирання}}
      free: &free {title: {en: free, uk: вільний край}}
      axis: {title: {en: centre of a solid plate, uk: центр суцільної пластини}}
  support_end: {title: {en: Support at the top or outer edge, uk: Закріплення верхнього або зовнішнього краю},
    choices: {clamped: *clamped, simple: *simple, free: *free}}
  modes: {symbol: N_f, section: model, title: {en: Number of modes, uk: Кількість форм}, type: integer, range: [1, 100], default: 6}
  harmonic:
    symbol: n_h
    title: {en: Only the modes of this harmonic, uk: Лише форми цієї гармоніки}
    help:
      en: 0 is axisymmetric, 1 is sway and 2 is ovalling; or torsion. Left out, all harmonics are searched.
      uk: 0 — осесиметричні, 1 — згинальні, 2 — овалізація; або кручення. Якщо не задано, переглядаються всі гармоніки.
    type: integer
    range: [0, 1000]
    named: {torsion: {value: -1, title: {en: torsion, uk: кручення}}}
    optional: true
  family:
    title: {en: Only the modes of this family, uk: Лише форми цієї сім'ї}
    help: {en: For a body with openings., uk: Для тіла з прорізами.}
    choices: {symmetric: {title: {en: symmetric, uk: симетрична}}, antisymmetric: {title: {en: antisymmetric, uk: кососиметрична}}}
    optional: true
  sway_levels: {title: {en: Levels at which to list the sway shapes, uk: Позначки для ординат згинальних форм},
    symbol: z_j, type: list, unit: m, optional: true}
  refinement: {symbol: k_h, title: {en: Multiple of the default number of elements, uk: Кратність згущення сітки},
    type: integer, range: [1, 64], default: 1}
  highest_harmonic:
    symbol: n_max
    title: {en: Highest harmonic of the series, uk: Найвища гармоніка ряду}
    help:
      en: For a body with openings. By default 32, or twice the highest harmonic of the modes if that is more.
      uk: Для тіла з прорізами. Типово 32 або подвоєна найвища гармоніка шуканих форм, якщо вона більша.
    type: integer
    range: [4, 2000]
    optional: true
  check_convergence: {title: {en: Solve again to test convergence, uk: Повторити розрахунок для оцінки збіжності},
    type: boolean, default: yes}

  line_load: {section: response, title: {en: Lateral line load, uk: Поперечне погонне навантаження}, symbol: q, unit: kN/m, optional: true}
  pressure:
    symbol: p
    title: {en: Amplitude of the pressure, uk: Амплітуда тиску}
    help: {en: Radially outwards on a wall; along the axis on a plate., uk: На стінку радіально назовні; на пластину вздовж осі.}
    unit: kPa
    optional: true
  load_harmonic: {symbol: n_p, title: {en: Harmonic of the pressure, uk: Гармоніка тиску}, type: integer, range: [0, 1000], optional: true}
  load_angle: {symbol: theta_p, title: {en: Angle of the load to the plane of symmetry, uk: Кут між навантаженням і площиною симетрії},
    unit: deg, range: [-360, 360], default: 0}
  load_profile:
    title: {en: Load along the meridian, uk: Розподіл навантаження вздовж меридіана}
    help: {en: "Left out, the load is uniform.", uk: "Якщо не задано, навантаження рівномірне."}
    type: table
    optional: true
    columns:
      z: {title: {en: Level or radius, uk: Позначка або радіус}, unit: m}
      factor: &factor {title: {en: Factor on the load, uk: Множник навантаження}}
  load_history:
    title: {en: Load in time, uk: Зміна навантаження в часі}
    help:
      en: From t = 0, linear between rows, and constant after the last. Left out, the load is applied suddenly and stays.
      uk: Від t = 0, лінійно між рядками, стале після останнього. Якщо не задано, навантаження прикладено раптово.
    type: table
    optional: true
    columns:
      t: {title: {en: Time, uk: Час}, unit: s, range: [0, inf]}
      factor: *factor
  delta:
    title: {en: Logarithmic decrement, uk: Логарифмічний декремент коливань}
    help: {en: Without damping given only the static response is found., uk: Без нього визначається лише статична реакція.}
    range: [0, inf]
    optional: true
  initial_deflection: {symbol: u_0, title: {en: Initial deflection over the static one, uk: Початкове відхилення в частках статичного}, default: 0}
  initial_rate: {symbol: v_0, title: {en: Initial velocity over the static deflection, uk: Початкова швидкість у частках статичного відхилення},
    unit: 1/s, default: 0}
  response_point:
    symbol: z_u
    title: {en: Level or radius to observe, uk: Позначка або радіус спостереження}
    help: {en: By default where the static displacement is greatest., uk: "Типово там, де статичне переміщення найбільше."}
    unit: m
    optional: true
  time: {symbol: tau, title: {en: Time at which to give the displacement, uk: Момент часу для визначення переміщення},
    unit: s, range: [0, inf], optional: true}

  layers:
    section: layers
    title: {en: Layers of the wall, uk: Шари стінки}
    help: {en: The rows of one level stand together., uk: Рядки однієї позначки мають стояти поспіль.}
    type: table
    optional: true
    columns:
      z: *level
      layer: {title: {en: Layer, uk: Шар}, type: text, optional: true}
      R_layer: {title: {en: Mid-radius of the layer, uk: Серединний радіус шару}, unit: m, range: "(0, inf)"}
      t_layer: {title: {en: Thickness of the layer, uk: Товщина шару}, unit: m, range: "(0, inf)"}
      E: {<<: *modulus, range: "[0, inf)"}
      rho: {<<: *density, range: "[0, inf)"}
      R_wall: {title: {en: Mid-radius of the wall, uk: Серединний радіус стінки}, unit: m, range: "(0, inf)"}
      t_wall: {title: {en: Thickness of the wall, uk: Товщина стінки}, unit: m, range: "(0, inf)"}
  z:
    title: {en: Level of the layers to show, uk: Позначка шарів для докладного розрахунку}
    unit: m
    optional: true
    requires:
      - expr: any([level == z for level in layers.z])
        message: {en: The table of layers has no such level, uk: У таблиці шарів немає такої позначки}

  omega: {section: oscillator, title: {en: Circular frequency of the mode, uk: Колова частота форми},
    unit: rad/s, range: "(0, inf)", optional: true}
  dt: {title: {en: Time step, uk: Крок часу}, symbol: Delta_t, unit: s, range: "(0, inf)"}
  p: {title: {en: Load per unit mass at each step, uk: Навантаження на одиницю маси на кожному кроці}, type: list, unit: m/s^2, bare: true}
  x0: {title: {en: Initial displacement, uk: Початкове переміщення}, symbol: x_0, unit: m, bare: true, default: 0}
  v0: {title: {en: Initial velocity, uk: Початкова швидкість}, symbol: v_0, unit: m/s, bare: true, default: 0}

functions:
  mixed(values, level):
    title: {en: Sum over the layers of a level, uk: Сума за шарами на позначці}
    expr: sum(share*value for share, value, own in zip(layer_shares, values, layers.z) if own == level)
    source: &tables_4 {en: "Thesis, Tables 4.1, 4.2", uk: "Магістерська робота, табл. 4.1, 4.2"}
    status: printed

procedures:
  fe:
    section: modes
    title: {en: Ring-element model, uk: Модель із кільцевих елементів}
    call: ring-modes
    applies_if:
      expr: present(segments.z0) or present(disc.E) or not (present(layers.z) or present(omega))
      message: {en: No body is given, uk: Тіло не задано}
    source: &chapters {en: "Thesis, chapters 1, 2", uk: "Магістерська робота, розділи 1, 2"}
    status: derived
    note:
      en: The expansion follows the source. The element, the eigen-solver and the antisymmetric family are this pack's own.
      uk: Розклад у ряд відповідає джерелу. Елемент, метод пошуку частот і кососиметричну сім'ю прийнято в цій методиці.
  forced:
    section: response
    title: {en: Static and dynamic response, uk: Статична й динамічна реакція}
    call: ring-response
    applies_if: {expr: present(line_load) or present(pressure), message: {en: No load is given, uk: Навантаження не задано}}
    source: {en: "Thesis (2.14, 2.15)", uk: "Магістерська робота (2.14, 2.15)"}
    status: derived
    note:
      en: The source sums the undamped Duhamel integral by rectangles. Here it is damped and integrated exactly.
      uk: У джерелі інтеграл Дюамеля без загасання обчислено прямокутниками. Тут його взято точно й із загасанням.
  one_mode:
    section: oscillator
    title: {en: Damped oscillator, uk: Осцилятор із загасанням}
    call: oscillator
    applies_if: {expr: present(omega), message: {en: No single mode is given, uk: Окрему форму не задано}}
    source: &mechanics {en: Linear dynamics, uk: Лінійна динаміка}
    status: derived

quantities:
  extent:
    symbol: H
    section: body
    title: {en: Height of the wall or radius of the plate, uk: Висота стінки або радіус пластини}
    expr: segments.z1[-1] - segments.z0[0] if present(segments.z0) else disc.r_outer[-1]
    <<: &for_sketch {unit: m, on_request: true, <<: &geometry {source: {en: Geometry, uk: Геометрія}, status: derived}}
  R_start: {title: {en: Radius at the bottom or inner edge, uk: Радіус нижнього або внутрішнього краю},
    expr: "segments.R0[0] if present(segments.z0) else disc.r_inner[0]", <<: *for_sketch}
  t_start: {title: {en: Thickness there, uk: Товщина на цьому краї},
    expr: "segments.t0[0] if present(segments.z0) else disc.thickness[0]", <<: *for_sketch, unit: mm}
  R_end: {title: {en: Radius at the top, uk: Радіус верхнього краю}, expr: "segments.R1[-1]", <<: *for_sketch}
  t_end: {title: {en: Thickness at the top or outer edge, uk: Товщина верхнього або зовнішнього краю},
    expr: "segments.t1[-1] if present(segments.z0) else disc.thickness[-1]", <<: *for_sketch, unit: mm}

  frequencies: {section: modes, title: {en: Frequency, uk: Частота},
    symbol: f, expr: fe.frequencies, unit: Hz, <<: &from_model {source: *chapters, status: derived}}
  periods: {title: {en: Period, uk: Період},
    symbol: T, expr: 1/frequencies, unit: s, <<: &by_mechanics {source: *mechanics, status: derived}}
  circular_frequencies: {title: {en: Circular frequency, uk: Колова частота},
    symbol: omega, expr: 2*pi*frequencies, unit: rad/s, <<: *by_mechanics}
  labels: {title: {en: Mode, uk: Форма}, expr: fe.labels, <<: *from_model}
  multiplicities: {title: {en: Multiplicity, uk: Кратність}, symbol: k, expr: fe.multiplicities, <<: *from_model}
  mass_fractions: {title: {en: Effective lateral mass fraction, uk: Частка ефективної поперечної маси},
    symbol: m_eff, expr: fe.mass_fractions, <<: *from_model}
  harmonic_shares: {title: {en: Energy in the main harmonic, uk: Частка енергії головної гармоніки},
    symbol: e_n, expr: fe.harmonic_shares, applies_if: present(openings.a), <<: *from_model}
  sway_shapes: {title: {en: "Sway shapes, 1 at the top", uk: "Згинальні форми, 1 на верху"},
    symbol: alpha, expr: fe.sway_shapes, applies_if: present(sway_levels), <<: *from_model}
  narrowest_opening:
    title: {en: Angle of the narrowest opening, uk: Кут найвужчого прорізу}
    symbol: theta_min
    expr: min((b - a)*(2 if a == 0 or b == 180[deg] else 1) for a, b in zip(openings.a, openings.b))
    unit: deg
    <<: *geometry
  total_mass: {title: {en: Total mass, uk: Повна маса}, symbol: M, expr: fe.mass, unit: kg, <<: *from_model}

  zeta: {section: response, title: {en: Damping ratio, uk: Коефіцієнт відносного демпфування},
    expr: delta/sqrt(4*pi**2 + delta**2), range: "[0, 1)", <<: *by_mechanics}
  static_displacement: {title: {en: Static displacement, uk: Статичне переміщення},
    symbol: u_st, expr: forced.static, unit: m, <<: *from_model}
  displacement: {title: {en: Displacement at the given time, uk: Переміщення в заданий момент},
    symbol: u_t, expr: forced.at_time, unit: m, <<: *from_model}
  peak_displacement: {title: {en: Greatest displacement, uk: Найбільше переміщення},
    symbol: u_max, expr: forced.peak, unit: m, <<: *from_model}
  observed_at: {title: {en: Level or radius observed, uk: Позначка або радіус спостереження},
    symbol: s, expr: forced.point, unit: m, <<: *from_model}

  layer_shares: {section: layers, title: {en: Share of each layer in the section, uk: Частка кожного шару в перерізі},
    symbol: s, expr: layers.R_layer*layers.t_layer/(layers.R_wall*layers.t_wall), <<: &homogenised {source: *tables_4, status: printed}}
  levels: {symbol: z_l, title: {en: Level, uk: Позначка},
    expr: "[layers.z[i] for i in range(len(layers.z)) if i == 0 or layers.z[i] != layers.z[i - 1]]", unit: m, <<: *homogenised}
  <c>_levels: {title: <c.wall>, expr: "[mixed(layers.<c>, level) for level in levels]", unit: <c.unit>, <<: *homogenised}
  shares: {symbol: v_l, title: {en: Shares of the layers at the level, uk: Частки шарів на позначці},
    expr: "[share for share, level in zip(layer_shares, layers.z) if level == z]", <<: *homogenised}
  <c>_wall:
    title: {en: <c.wall> at the level, uk: <c.wall> на позначці}
    expr: mixed(layers.<c>, z)
    applies_if: {expr: present(z), message: {en: No level of a layered wall is given, uk: Позначку шаруватої стінки не задано}}
    unit: <c.unit>
    <<: *homogenised

  x: {section: oscillator, title: {en: Displacement at each step, uk: Переміщення на кожному кроці},
    expr: one_mode.x, unit: m, <<: *by_mechanics}

checks:
  mesh:
    title: {en: Change with twice the elements, uk: Зміна частот за подвоєння кількості елементів}
    expr: fe.mesh_change <= 0.5[%]
    applies_if: present(segments.E) or present(disc.E)
    remedy: {en: Raise `refinement`., uk: Збільште `refinement`.}
    <<: &warning {severity: warn, source: {en: A limit of this pack, uk: "Межа, прийнята в цій методиці"}, status: derived}
  series:
    title: {en: Change with 3/4 of the harmonics, uk: Зміна частот за 3/4 кількості гармонік}
    expr: fe.series_change <= 0.5[%]
    applies_if: present(openings.a)
    remedy: &more_harmonics {en: Raise `highest_harmonic`., uk: Збільште `highest_harmonic`.}
    <<: *warning
  narrow_opening:
    title: {en: The series resolves each opening, uk: Ряд відтворює кожен проріз}
    expr: fe.highest_harmonic >= 360[deg]/narrowest_opening
    applies_if: present(openings.a)
    remedy:
      en: An opening narrower than the shortest wave acts too stiffly. Raise `highest_harmonic`.
      uk: Проріз, вужчий за найкоротшу хвилю, виходить надто жорстким. Збільште `highest_harmonic`.
    <<: *warning
  poisson:
    title: {en: Poisson's ratio within the tested range, uk: Коефіцієнт Пуассона в перевірених межах}
    expr: max(segments.nu if present(segments.nu) else disc.nu) <= 0.45
    applies_if: present(segments.E) or present(disc.E)
    remedy:
      en: The element has not been tested for nearly incompressible material.
      uk: Для майже нестисливого матеріалу елемент не перевірено.
    <<: *warning
  joints:
    title: {en: The walls meet at each joint, uk: Стінки змикаються в кожному стику}
    expr: max(2*abs(segments.R0[1:] - segments.R1[:-1])/(segments.t0[1:] + segments.t1[:-1])) < 1
    applies_if: present(segments.R0) and len(segments.R0) > 1
    remedy:
      en: The model bridges the step with a very thin cone. Give the real transition as a segment of its own.
      uk: Модель перекриває уступ дуже тонким конусом. Задайте справжній перехід окремою ділянкою.
    <<: *warning
  enough_modes:
    title: {en: The modes hold the static displacement, uk: Враховані форми відтворюють статичне переміщення}
    expr: abs(forced.modal_static - forced.static) <= 5[%]*abs(forced.static)
    applies_if: present(forced.peak)
    remedy: {en: Raise `modes`., uk: Збільште `modes`.}
    <<: *warning
  layers_fill:
    title: {en: The layers fill the wall, uk: Шари заповнюють стінку}
    expr: max(abs(mixed([1 for share in layer_shares], level) - 1) for level in levels) <= 2[%]
    applies_if: present(layers.z)
    remedy:
      en: The shares of a level do not add up to 1. Look for a missing layer or a wrong size.
      uk: Сума часток на позначці не дорівнює 1. Перевірте, чи не пропущено шар і чи правильні розміри.
    <<: *warning

results: [frequencies, periods, total_mass, static_displacement, peak_displacement, displacement, E_wall, rho_wall]

listings:
  modes: {title: {en: Natural modes, uk: Власні форми коливань},
    columns: [labels, frequencies, circular_frequencies, periods, multiplicities, mass_fractions, harmonic_shares]}
  wall: {title: {en: The wall as one material, uk: Стінка як один матеріал}, columns: [levels, <c>_levels]}

figures:
  wall_sketch: {title: {en: The wall and its supports, uk: Стінка та її закріплення}, sketch: wall.svg, section: body, when: present(segments.z0)}
  plate_sketch: {title: {en: The plate and its supports, uk: Пластина та її закріплення}, sketch: plate.svg, section: body, when: present(disc.E)}
  wall:
    title: &meridian {en: Meridian section, uk: Меридіанний переріз}
    section: body
    when: present(segments.z0)
    to_scale: true
    x: &radius {title: {en: Radius, uk: Радіус}, unit: m}
    y: &height {title: {en: Level, uk: Позначка}, unit: m}
    series:
      # Each segment is one closed path: its right wall, across the joint, its left wall and back.
      - x: >-
          [[R0 + t0/2, R1 + t1/2, -R1 - t1/2, -R0 - t0/2, t0/2 - R0, t1/2 - R1, R1 - t1/2, R0 - t0/2, R0 + t0/2, t0/2 - R0]
          for R0, R1, t0, t1 in zip(segments.R0, segments.R1, segments.t0, segments.t1)]
        y: "[[z0, z1, z1, z0, z0, z1, z1, z0, z0, z0] for z0, z1 in zip(segments.z0, segments.z1)]"
      - {title: {en: Ring masses, uk: Кільцеві маси}, style: points, x: 0*ring_masses.z, y: ring_masses.z}
      - title: {en: Openings, uk: Прорізи}
        style: dashed
        x: >-
          [interp([z0, z0, z1, z1, z0], fe.stations, fe.centres)*cos([a, b, b, a, a])
          for z0, z1, a, b in zip(openings.z0, openings.z1, openings.a, openings.b)]
        y: "[[z0, z0, z1, z1, z0] for z0, z1 in zip(openings.z0, openings.z1)]"
  plate:
    title: *meridian
    section: body
    when: present(disc.E)
    x: *radius
    y: {title: {en: Thickness, uk: Товщина}, unit: mm, range: ["-3*max(disc.thickness)", "3*max(disc.thickness)"]}
    series:
      - x: "[[a, b, b, a, a] for a, b in zip(disc.r_inner, disc.r_outer)]"
        y: "[[t, t, -t, -t, t]/2 for t in disc.thickness]"
  wall_shapes:
    section: modes
    title: &along
      en: Mode shapes along the meridian (the main displacement, in the first six modes)
      uk: Форми коливань уздовж меридіана (головне переміщення, перші шість форм)
    when: present(segments.z0)
    x: &ordinate {title: {en: Relative displacement, uk: Відносне переміщення}}
    y: *height
    series:
      - x: &shapes "fe.meridian_shapes[:min(modes, 6)]"
        y: fe.stations
        labels: labels
  plate_shapes:
    section: modes
    title: *along
    when: present(disc.E)
    x: *radius
    y: *ordinate
    series: [{x: fe.stations, y: *shapes, labels: labels}]
  ring_shapes:
    section: modes
    title:
      en: Mode shapes round the ring that moves most (the normal displacement, drawn outwards)
      uk: Форми коливань по колу з найбільшою амплітудою (нормальне переміщення, відкладене назовні)
    to_scale: true
    x: {title: x, hidden: true}
    y: {title: y, hidden: true}
    series:
      - x: "[3*mod(i, 3) + (1 + fe.ring_shapes[i]/5)*cos(fe.ring_angles) for i in range(min(modes, 6))]"
        y: "[-3*floor(i/3) + (1 + fe.ring_shapes[i]/5)*sin(fe.ring_angles) for i in range(min(modes, 6))]"
        labels: labels
      - title: {en: At rest, uk: У спокої}
        style: dashed
        x: "[3*mod(i, 3) + cos(fe.ring_angles) for i in range(min(modes, 6))]"
        y: "[-3*floor(i/3) + sin(fe.ring_angles) for i in range(min(modes, 6))]"
  spectrum:
    section: modes
    title: {en: Frequency against harmonic, uk: Залежність частоти від номера гармоніки}
    x: {title: {en: Harmonic n, uk: Гармоніка n}}
    y: {title: {en: Frequency, uk: Частота}, unit: Hz, log: true}
    series:
      - {title: {en: First mode of each harmonic, uk: Перша форма кожної гармоніки}, x: fe.scanned_harmonics, y: fe.first_frequencies}
      - {title: {en: Modes listed, uk: Форми з таблиці}, style: points, x: fe.harmonics, y: frequencies}
  static:
    section: response
    title: {en: Static displacement along the meridian, uk: Статичне переміщення вздовж меридіана}
    x: {title: {en: Level or radius, uk: Позначка або радіус}, unit: m}
    y: &moved {title: {en: Displacement, uk: Переміщення}, unit: mm}
    series: [{x: forced.stations, y: forced.static_line}]
  history:
    section: response
    title: {en: Displacement in time, uk: Переміщення в часі}
    when: present(forced.peak)
    x: &when {title: {en: Time, uk: Час}, unit: s}
    y: *moved
    series:
      - {x: forced.times, y: forced.history}
      - {title: {en: Static, uk: Статичне}, style: rule, y: static_displacement}
  steps:
    section: oscillator
    title: {en: Displacement of the single mode, uk: Переміщення окремої форми}
    when: present(x)
    x: *when
    y: *moved
    series: [{style: points, x: dt*range(len(x)), y: x}]

notes:
  scope:
    about: [fe]
    text:
      en: >-
        The supports are rigid and the material is linear and uncracked. A flexible foundation, self-weight and cracks all
        lengthen the periods of a real structure. Contained liquid is not covered.
      uk: >-
        Опори абсолютно жорсткі, матеріал лінійний і без тріщин. Податливість основи, власна вага й тріщини подовжують
        періоди справжньої конструкції. Рідину всередині не враховано.
  intact_labels:
    about: [labels]
    when: not present(openings.a)
    text:
      en: >-
        In the labels of the modes, n is the number of waves round the ring, T is torsion, and m ranks the modes of that kind. A mode with
        n above 0 has a twin, turned by a quarter of a wave; the pair is listed once. Rigid motions are not listed.
      uk: >-
        У позначеннях форм n — кількість хвиль по колу, T — кручення, m — порядковий номер серед таких форм. Форма з n понад
        0 має пару, повернуту на чверть хвилі; пару наведено один раз. Рухів жорсткого тіла не наведено.
  coupled_labels:
    about: [labels]
    when: present(openings.a)
    text:
      en: >-
        In the labels of the modes, S and A are the symmetric and antisymmetric modes, each ranked from 1, and n is the harmonic with most kinetic
        energy. Frequencies fall slightly as harmonics are added. The model does not give stresses at corners.
      uk: >-
        У позначеннях форм S і A — симетричні й кососиметричні форми з окремою нумерацією, n — гармоніка з найбільшою кінетичною енергією. З
        додаванням гармонік частоти дещо знижуються. Напружень у кутах прорізів модель не дає.
  unbonded:
    about: [E_levels]
    when: present(layers.z)
    text:
      en: >-
        One material for all layers suits sway, but makes ovalling far too stiff if the layers are not bonded. It is safer to
        model the load-bearing shaft and give the other layers as added mass.
      uk: >-
        Один матеріал для всіх шарів придатний для згинальних форм, але дуже завищує жорсткість овалізації, якщо шари не
        зв'язані. Надійніше моделювати несний стовбур, а решту шарів задати приєднаною масою.

errata:
  E1:
    about: [openings]
    source: *chapters
    text:
      en: >-
        The source expands only the symmetric family, and so misses half of the modes of a body with openings, among them the
        lowest of its own example. Both families are solved here.
      uk: >-
        У джерелі розглянуто лише симетричну сім'ю, тож пропущено половину форм тіла з прорізами, зокрема найнижчу у власному
        прикладі. Тут розраховано обидві сім'ї.

examples:
  # Exact: closed forms of thin plates and shells. Published: NAFEMS FV41. Printed: the thesis. Computed: independent
  # models with cubic ring elements or, with openings, 3-D elements. The modulus of the cut-out shell is a reconstruction
  # of illegible print, so that case is numerical only.
  - file: shell-vibration-examples.csv
  - file: shell-vibration-examples.yaml
