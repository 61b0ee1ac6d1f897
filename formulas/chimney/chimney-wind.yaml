# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: chimney-wind
edition: "1"
title: {en: Wind on a chimney, uk: Вітрове навантаження на димову трубу}
description:
  en: >-
    Shear, moment and sway of a free-standing circular chimney under the mean wind, gusts and vortex shedding. The sway
    modes come from the chimney's geometry or from the user. This is a method of calculation, not a check against a code.
  uk: >-
    Поперечні сили, згинальні моменти й переміщення окремо розташованої круглої труби від середнього вітру, пульсацій і
    вихрового збудження. Згинальні форми визначено за геометрією труби або задано. Це метод розрахунку, а не перевірка за
    чинними нормами.
sources:
  - en: >-
      Thesis: a Ukrainian master's thesis on the dynamic characteristics of an industrial chimney by the semi-analytical
      finite element method. The copy used is a poor scan with no title page.
    uk: >-
      Магістерська робота про динамічні характеристики промислової димової труби за напіваналітичним методом скінченних
      елементів. Використана копія є нечітким сканом без титульної сторінки.
  - en: >-
      The wind formulas stand unnumbered in the introduction of the thesis, so W1-W14 are this pack's labels. Its rules of
      resonance follow clauses 7.2 and 7.3 of the Soviet Guide to the calculation of buildings and structures for wind action.
    uk: >-
      Вітрові формули наведено у вступі роботи без номерів, тож W1–W14 є позначеннями цієї методики. Правила щодо резонансу
      відповідають пп. 7.2 і 7.3 радянського посібника з розрахунку будівель і споруд на дію вітру.
  - en: SP 20.13330, Loads and actions, Tables 11.2, 11.4 and 11.6, in part through github.com/Konstantin8105/load.
    uk: СП 20.13330 «Навантаження і впливи», табл. 11.2, 11.4 і 11.6, частково за github.com/Konstantin8105/load.
  - en: >-
      EN 1991-1-4, Annex E, approach 1, as cited in github.com/kyle93afc/staticcaluclation and
      github.com/EricS98/VIV-Time-Domain-Simulation-Tool. The text of the standard was not available.
    uk: >-
      EN 1991-1-4, додаток E, підхід 1, за посиланнями в github.com/kyle93afc/staticcaluclation і
      github.com/EricS98/VIV-Time-Domain-Simulation-Tool. Текст стандарту був недоступний.

sections:
  chimney: {en: Chimney, uk: Труба}
  sway: {en: Periods and shapes, uk: Періоди та форми коливань}
  wind: {en: Wind, uk: Вітер}
  ring: {en: Pressure round the ring, uk: Розподіл тиску по колу}
  static: {en: Mean wind load, uk: Середня складова вітрового навантаження}
  gusts: {en: Gust response, uk: Пульсаційна складова}
  effects: {en: Effects along the wind, uk: Зусилля в напрямку вітру}
  vortex: {en: Vortex resonance across the wind, uk: Вихровий резонанс упоперек вітру}
  eurocode: {en: "For comparison: EN 1991-1-4, Annex E", uk: "Для порівняння: EN 1991-1-4, додаток E"}
  estimate: {en: Estimate of the first period by iteration, uk: Оцінка першого періоду послідовними наближеннями}
  single: {en: Single formulas, uk: Окремі формули}

uses:
  shell:
    pack: shell-vibration
    title: {en: Sway modes, uk: Згинальні форми коливань}
    with:
      harmonic: "1"
      family: opening_family
      sway_levels: z_j
      support_start: "'clamped'"
      support_end: "'free'"
    checks: [mesh, series, narrow_opening, poisson, joints]
    figures: [wall]

inputs:
  sections:
    section: chimney
    title: {en: Sections with their mode shapes, uk: Ділянки з ординатами форм}
    help:
      en: From bottom to top. Give these with T, or give segments, from which both are computed.
      uk: Знизу вгору. Задайте їх разом із T або задайте segments, за якими буде обчислено і те, і інше.
    type: table
    optional: true
    columns:
      z: {title: &z {en: Mid-height, uk: Позначка середини}, unit: m}
      h: {title: &h {en: Height, uk: Висота}, unit: m, range: "(0, inf)"}
      d: {title: &d {en: Outer diameter, uk: Зовнішній діаметр}, unit: m, range: "(0, inf)"}
      M: {title: &M {en: Mass with linings, uk: Маса з футеровкою}, unit: kg, range: "(0, inf)"}
      alpha:
        title: &alpha {en: "Mode shape, 1 at the top", uk: "Ордината форми, 1 на верху"}
        type: list
  modes:
    title: {en: Number of sway modes to compute, uk: Кількість обчислюваних згинальних форм}
    type: integer
    range: [1, 20]
    default: 3
  section_count:
    title: {en: Number of sections to cut the segments into, uk: Кількість розрахункових ділянок}
    symbol: n
    type: integer
    range: [2, 100]
    default: 20
  cladding:
    title: {en: Thickness of cladding outside the segments, uk: Товщина облицювання ззовні стінки}
    symbol: t_c
    unit: m
    range: [0, inf]
    default: 0
  T_other:
    title: {en: Periods from elsewhere to compare with, uk: Періоди з іншого джерела для порівняння}
    type: list
    unit: s
    range: "(0, inf)"
    optional: true
  delta:
    title: {en: Logarithmic decrement, uk: Логарифмічний декремент коливань}
    help:
      en: SP 20.13330 has 0.30 for concrete and masonry, and 0.15 for steel and lined stacks.
      uk: За СП 20.13330 — 0,30 для залізобетону й мурування, 0,15 для сталевих і футерованих труб.
    range: [0.001, 2]
  q0:
    section: wind
    title: {en: Reference velocity pressure at 10 m, uk: Нормативний швидкісний напір на висоті 10 м}
    help:
      en: The tables here suit only a pressure from the 10-minute mean speed, as in SP 20.13330.
      uk: Наведені таблиці придатні лише для напору за 10-хвилинною середньою швидкістю, як у СП 20.13330.
    symbol: q_0
    unit: Pa
    range: "(0, 10000]"
  terrain:
    title: {en: Terrain, uk: Тип місцевості}
    choices:
      A: {title: {en: "A, open", uk: "A, відкрита"}}
      B: {title: {en: "B, towns and woods with obstacles over 10 m", uk: "B, міста й ліси з перешкодами понад 10 м"}}
      C: {title: {en: "C, dense city with buildings over 25 m", uk: "C, щільна міська забудова понад 25 м"}}
  n_f:
    title: {en: Load factor, uk: Коефіцієнт надійності за навантаженням}
    help: {en: SP 20.13330 has 1.4., uk: "За СП 20.13330 — 1,4."}
    range: "(0, 5]"
  c_p:
    section: ring
    title: {en: Pressure coefficient round the ring, uk: Коефіцієнт тиску по колу}
    help:
      en: From the windward line, 0°, to 180°; positive inwards. It may stand in for the drag coefficient c.
      uk: Від навітряної твірної, 0°, до 180°; додатний усередину. Може замінити коефіцієнт лобового опору c.
    type: table
    optional: true
    columns:
      phi: {title: {en: Angle, uk: Кут}, unit: deg, range: [0, 180]}
      c_p: {title: {en: Pressure coefficient, uk: Коефіцієнт тиску}}
  Sh:
    section: vortex
    title: &strouhal {en: Strouhal number, uk: Число Струхаля}
    range: "(0, 1)"
    default: 0.2
    source: &W10 {en: Thesis (W10), uk: Магістерська робота (W10)}
    status: printed
  delta_s:
    section: eurocode
    title: {en: Structural logarithmic decrement, uk: Декремент конструкційного демпфування}
    help:
      en: Giving it turns the comparison on. It is the structure's damping alone, often a tenth of delta.
      uk: Якщо його задано, виконується порівняння. Це демпфування самої конструкції, часто вдесятеро менше за delta.
    range: "(0, 2]"
    optional: true
  v_m:
    title: {en: Mean wind speed near the top, uk: Середня швидкість вітру біля верху}
    unit: m/s
    range: "(0, inf)"
    optional: true
  St:
    title: *strouhal
    range: "(0, 1)"
    default: 0.18
    <<: &annex {source: {en: "EN 1991-1-4, Annex E", uk: "EN 1991-1-4, додаток E"}, status: secondhand}
  rho_air:
    title: {en: Density of air, uk: Густина повітря}
    unit: kg/m^3
    range: "(0, 5]"
    default: 1.25
    <<: *annex
  v_gust:
    section: single
    title: {en: Fluctuation of the wind speed, uk: Пульсація швидкості вітру}
    unit: m/s
  X_s:
    title: {en: Any effect of the mean load, uk: Довільне зусилля від середнього навантаження}
  X_d:
    title: {en: The same effect in each mode, uk: Те саме зусилля за кожною формою}
    type: list

tables:
  height_factors:
    title: {en: Height factor, uk: Коефіцієнт зміни тиску за висотою}
    file: chimney/height-factor.csv
    keys: {terrain: exact, z: linear}
    source: {en: "SP 20.13330, Table 11.2", uk: "СП 20.13330, табл. 11.2"}
    status: secondhand
    note: {en: Several public transcriptions agree., uk: Кілька відкритих переписів збігаються.}
  pulsation_factors:
    title: {en: Pulsation factor, uk: Коефіцієнт пульсацій тиску}
    file: chimney/pulsation-factor.csv
    keys: {terrain: exact, z: linear}
    source: {en: "SP 20.13330, Table 11.4", uk: "СП 20.13330, табл. 11.4"}
    status: printed
  correlation_factors:
    title: {en: Spatial correlation factor, uk: Коефіцієнт просторової кореляції}
    file: chimney/correlation-factor.csv
    keys: {width: linear, height: linear}
    source: &table_11_6 {en: "SP 20.13330, Table 11.6", uk: "СП 20.13330, табл. 11.6"}
    status: secondhand
    note: {en: It rests on one transcription., uk: Спирається на один перепис.}
  lateral_forces:
    title: {en: Lateral force coefficient, uk: Коефіцієнт поперечної сили}
    file: chimney/lateral-force.csv
    keys:
      Re: {match: linear, along: log(Re)}
    <<: *annex

functions:
  along(i, z, bottom, top):
    title: {en: A size at a level within a segment, uk: Розмір на позначці в межах ділянки стінки}
    expr: bottom[i] + (top[i] - bottom[i])*(z - segments.z0[i])/(segments.z1[i] - segments.z0[i])
    <<: &geometry {source: {en: Geometry, uk: Геометрія}, status: derived}
  segment_at(z):
    title: {en: The segment that holds a level, uk: "Ділянка стінки, що містить позначку"}
    expr: len([bottom for bottom in segments.z0 if bottom < z]) - 1
    <<: *geometry
  radius(i, z):
    title: {en: Mid-wall radius, uk: Серединний радіус}
    expr: along(i, z, segments.R0, segments.R1)
    <<: *geometry
  wall(i, z):
    title: {en: Wall thickness, uk: Товщина стінки}
    expr: along(i, z, segments.t0, segments.t1)
    <<: *geometry
  line_mass(i, z):
    title: {en: Mass per unit height, uk: Погонна маса}
    expr: 2*pi*radius(i, z)*wall(i, z)*segments.rho[i] + segments.added_mass[i]
    <<: *geometry
  piece_mass(i, a, b):
    title: {en: "Mass of a segment between two levels (Simpson's rule is exact)", uk: Маса ділянки між позначками (формула Сімпсона точна)}
    expr: (b - a)*(line_mass(i, a) + 4*line_mass(i, (a + b)/2) + line_mass(i, b))/6
    <<: *geometry
  wall_mass(a, b):
    title: {en: Mass of the wall between two levels, uk: Маса стінки між позначками}
    expr: >-
      sum(piece_mass(i, max(a, segments.z0[i]), min(b, segments.z1[i])) for i in range(len(segments.z0))
      if segments.z0[i] < b and segments.z1[i] > a)
    <<: *geometry
  section_at(z):
    title: {en: The section that holds a level, uk: "Розрахункова ділянка, що містить позначку"}
    expr: min(floor(round((z - z_base)/h_j[0], 9)), section_count - 1)
    <<: *geometry
  carried_mass(j):
    title: {en: Ring masses within a section, uk: Кільцеві маси в межах ділянки}
    expr: >-
      sum(mass for z, mass in zip(ring_masses.z, ring_masses.mass) if section_at(z) == j) if present(ring_masses.z) else 0
    <<: *geometry
  bending_stiffness(i, z):
    title: {en: Bending stiffness of the ring, uk: Згинальна жорсткість кільця}
    expr: segments.E[i]*pi*radius(i, z)*wall(i, z)*(radius(i, z)**2 + wall(i, z)**2/4)
    <<: *geometry
  cosine_integral(n):
    title: {en: Fourier integral of the pressure, uk: Інтеграл Фур'є для тиску}
    expr: integral(interp(phi, c_p.phi, c_p.c_p)*cos(n*phi), phi, 0, c_p.phi, pi)
    <<: &W14 {source: {en: Thesis (W14), uk: Магістерська робота (W14)}, status: derived}
  gust_response(x, e):
    title: {en: Davenport's spectrum times the oscillator's gain, uk: Добуток спектра Давенпорта й передавальної функції}
    expr: x/((1 + x**2)**(4/3)*((1 - (e*x)**2)**2 + (delta*e*x/pi)**2))
    <<: &W6 {source: {en: Thesis (W6), uk: Магістерська робота (W6)}, status: derived}
  shear_at(F, level):
    title: {en: Shear at a level, uk: Поперечна сила на позначці}
    expr: sum(force for force, z in zip(F, z_j) if z > level)
    <<: &statics {source: {en: Statics, uk: Статика}, status: derived}
  moment_at(F, level):
    title: {en: Moment at a level, uk: Згинальний момент на позначці}
    expr: sum(force*(z - level) for force, z in zip(F, z_j) if z > level)
    <<: *statics
  combined(mean, modal):
    title: {en: Sum of the mean and gust effects, uk: Сума середнього й пульсаційного зусиль}
    expr: mean + (1 if mean >= 0 else -1)*sqrt(sum(modal**2))
    <<: &W9 {source: {en: Thesis (W9), uk: Магістерська робота (W9)}, status: printed}

procedures:
  iteration:
    section: estimate
    title: {en: Successive deflections, uk: Послідовні наближення прогину}
    call: cantilever-iteration
    with:
      heights: "[H] if len(EI) == 1 else h_j"
    <<: &in_words {source: {en: "Thesis, introduction", uk: "Магістерська робота, вступ"}, status: derived}
    note:
      en: The source describes it in words. It also lowers the stiffness for cracks, but gives no formula for that.
      uk: Джерело описує спосіб словами. Воно також знижує жорсткість через тріщини, але формули для цього не дає.

quantities:
  from_geometry:
    section: chimney
    title: {en: Modes come from the geometry, uk: Форми визначено за геометрією}
    expr: present(segments.z0)
    requires:
      - expr: not (from_geometry and present(sections.z))
        message: {en: "Give either `segments` or `sections`, not both", uk: Задайте лише одне з `segments` і `sections`}
    <<: *geometry
  h_j:
    title: *h
    unit: m
    <<: *geometry
    cases:
      - when: from_geometry
        expr: "[(segments.z1[-1] - segments.z0[0])/section_count for j in range(section_count)]"
      - expr: sections.h
    required: true
  z_j:
    title: *z
    unit: m
    <<: *geometry
    cases:
      - when: from_geometry
        expr: segments.z0[0] + (range(section_count) + 1/2)*h_j
      - expr: sections.z
    required: true
    requires:
      - expr: all([abs(2*(z_j[j] - z_j[j - 1])/(h_j[j] + h_j[j - 1]) - 1) <= 1[%] for j in range(1, len(z_j))])
        message:
          en: The sections must follow from bottom to top with no gap or overlap
          uk: Ділянки мають іти знизу вгору без проміжків і перекриттів
  H:
    title: {en: Height of the chimney, uk: Висота труби}
    expr: sum(h_j)
    unit: m
    range: "(0, inf)"
    <<: *geometry
  z_base:
    title: {en: Level of the base, uk: Позначка низу}
    expr: z_j[0] - h_j[0]/2
    unit: m
    <<: *geometry
  levels:
    title: {en: Level, uk: Позначка}
    expr: "[z_base if j == 0 else z_j[j - 1] + h_j[j - 1]/2 for j in range(len(z_j) + 1)]"
    unit: m
    <<: *geometry
  d_j:
    title: *d
    unit: m
    <<: *geometry
    cases:
      - when: from_geometry
        expr: "[2*radius(segment_at(z), z) + wall(segment_at(z), z) + 2*cladding for z in z_j]"
      - expr: sections.d
    required: true
  M_j:
    title: *M
    unit: kg
    <<: *geometry
    cases:
      - when: from_geometry
        expr: "[wall_mass(levels[j], levels[j + 1]) + carried_mass(j) for j in range(len(z_j))]"
      - expr: sections.M
    required: true
  opening_family:
    title: {en: Family of the modes, uk: Сім'я форм}
    expr: "'symmetric'"
    choices:
      symmetric: {title: {en: in the plane of symmetry, uk: у площині симетрії}}
      antisymmetric: {title: {en: across the plane of symmetry, uk: упоперек площини симетрії}}
    applies_if: present(openings.a)
    <<: *geometry

  T:
    section: sway
    title: {en: Sway period, uk: Період згинальних коливань}
    expr: shell.periods
    unit: s
    range: "(0, inf)"
    applies_if: &needs_geometry
      expr: from_geometry
      message: {en: "Give `T` with `sections`, or give `segments`", uk: Задайте `T` разом із `sections` або задайте `segments`}
    required: true
    requires:
      - expr: all([T[i] <= T[i - 1] for i in range(1, len(T))])
        message: {en: The longest period comes first, uk: Першим має бути найдовший період}
    <<: &from_modes {source: {en: Ring-element model, uk: Модель із кільцевих елементів}, status: derived}
  mode:
    title: {en: Mode, uk: Форма}
    expr: range(1, len(T) + 1)
    <<: *geometry
  T_ratio:
    title: {en: Other period over this one, uk: Відношення іншого періоду до прийнятого}
    expr: "[T_other[i]/T[i] for i in range(min(len(T), len(T_other)))]"
    <<: *geometry
  alpha:
    title: *alpha
    <<: *from_modes
    cases:
      - when: from_geometry
        expr: shell.sway_shapes
      - {expr: sections.alpha, <<: *geometry}
    required: true
    requires:
      - expr: len(alpha) == len(T)
        message: {en: Each mode needs one period and one shape, uk: Кожній формі має відповідати один період і одна колонка ординат}
      - expr: from_geometry or 0.5 <= alpha[0][-1] <= 1.01
        message: {en: Scale each shape to 1 at the top of the chimney, uk: Нормуйте кожну форму до 1 на верху труби}

  gamma_0:
    section: ring
    title: {en: Uniform term, uk: Рівномірна складова}
    expr: cosine_integral(0)/pi
    applies_if: &needs_curve
      expr: present(c_p.phi)
      message: {en: "Give the drag coefficient `c`, or the curve `c_p`", uk: Задайте коефіцієнт лобового опору `c` або криву `c_p`}
    <<: *W14
  gamma_1:
    title: {en: Term that bends the chimney, uk: "Складова, що згинає трубу"}
    expr: 2*cosine_integral(1)/pi
    applies_if: *needs_curve
    <<: *W14
  gamma_2:
    title: {en: Term that ovalises the ring, uk: "Складова, що овалізує кільце"}
    expr: 2*cosine_integral(2)/pi
    applies_if: *needs_curve
    <<: *W14
  gamma_higher:
    title: {en: Terms 3 to 6, uk: Складові з 3-ї по 6-ту}
    expr: "[2*cosine_integral(n)/pi for n in range(3, 7)]"
    applies_if: *needs_curve
    <<: *W14
  c:
    title: {en: Drag coefficient, uk: Коефіцієнт лобового опору}
    help:
      en: Give it, unless c_p is given. It depends on the Reynolds number, the roughness and the slenderness.
      uk: Задайте його, якщо не задано c_p. Залежить від числа Рейнольдса, шорсткості й видовження.
    expr: pi*gamma_1/2
    required: true
    requires:
      # A curve that has no drag may come out just below zero.
      - expr: c > 0 or (not given(c) and c > -0.001)
        message:
          en: The drag must be positive; pressure counts inwards, and its angle from the windward line
          uk: Лобовий опір має бути додатним; тиск відлічують усередину, а кут від навітряної твірної
    <<: *W14

  k:
    section: static
    title: {en: Height factor, uk: Коефіцієнт висоти}
    expr: "[height_factors.k(z=max(z, 5[m])) for z in z_j]"
    range: "(0, inf)"
    source: {en: "SP 20.13330, Table 11.2", uk: "СП 20.13330, табл. 11.2"}
    status: printed
  q_s:
    title: {en: Mean pressure, uk: Середній тиск}
    expr: q0*k*c
    unit: Pa
    source: {en: Thesis (W2), uk: Магістерська робота (W2)}
    status: reconstructed
    note: &fragments
      en: Put together from legible fragments and the list of symbols.
      uk: Складено з розбірливих фрагментів і переліку позначень.
  Q_j:
    title: {en: Mean force, uk: Середня сила}
    expr: q_s*d_j*h_j
    unit: kN
    source: {en: Thesis (W3), uk: Магістерська робота (W3)}
    status: derived

  gusts_required:
    section: gusts
    title: {en: The method requires the gust part, uk: Метод вимагає врахувати пульсації}
    expr: T[0] > 0.25[s]
    source: {en: "Thesis, introduction", uk: "Магістерська робота, вступ"}
    status: printed
  v:
    title: {en: Design wind speed, uk: Розрахункова швидкість вітру}
    expr: 1.28*sqrt(n_f*q0)
    empirical: {q0: Pa}
    unit: m/s
    range: "(0, inf)"
    source: {en: Thesis (W4), uk: Магістерська робота (W4)}
    status: printed
  eps:
    title: {en: Relative period, uk: Безрозмірний період}
    symbol: epsilon
    expr: T*v/1200[m]
    range: [0, inf]
    source: {en: Thesis (W5), uk: Магістерська робота (W5)}
    status: reconstructed
    note:
      en: The length 1200 m agrees with the factor 940 of SNiP 2.01.07-85, since 1200/1.28 is 937.5.
      uk: Довжина 1200 м узгоджується з множником 940 у СНиП 2.01.07-85, бо 1200/1,28 дорівнює 937,5.
  xi:
    title: {en: Dynamic factor, uk: Коефіцієнт динамічності}
    expr: "[sqrt(2/3*integral(gust_response(x, e), x, 0, 0.5/e, 1/e, 2/e, inf)) if e > 0 else 1 for e in eps]"
    <<: *W6
    note:
      en: The source names only the two arguments. The integral meets the graph of SP 20.13330 within about 1 %.
      uk: Джерело називає лише два аргументи. Інтеграл збігається з графіком СП 20.13330 у межах близько 1 %.
  zeta:
    title: {en: Pulsation factor, uk: Коефіцієнт пульсацій}
    expr: "[pulsation_factors.zeta(z=max(z, 5[m])) for z in z_j]"
    range: [0, inf]
    source: {en: "SP 20.13330, Table 11.4", uk: "СП 20.13330, табл. 11.4"}
    status: printed
  d_mean:
    title: {en: Mean outer diameter, uk: Середній зовнішній діаметр}
    expr: sum(d_j*h_j)/H
    unit: m
    <<: *geometry
  nu_corr:
    title: {en: Spatial correlation factor, uk: Коефіцієнт просторової кореляції}
    lookup: correlation_factors
    keys:
      width: max(d_mean, 0.1[m])
      height: max(H, 5[m])
    range: "(0, 1]"
    source: *table_11_6
    note:
      en: Taking the mean diameter as the width is a choice of this pack.
      uk: За ширину в цій методиці прийнято середній діаметр.
  nu:
    title: {en: Correlation factor of the mode, uk: Коефіцієнт кореляції форми}
    expr: "[nu_corr if i == 1 else 1 for i in mode]"
    source: &W8 {en: Thesis (W8), uk: Магістерська робота (W8)}
    status: printed
  A:
    title: {en: Modal acceleration, uk: Зведене прискорення}
    expr: "[sum(a*Q_j*zeta)/sum(a**2*M_j) for a in alpha]"
    unit: m/s^2
    source: {en: Thesis (W7), uk: Магістерська робота (W7)}
    status: derived
    note:
      en: The source names it with no formula. It is the mode's share of the gust load.
      uk: Джерело називає його без формули. Це частка пульсаційного навантаження, що припадає на форму.
  F:
    title: {en: Inertia forces of each mode, uk: Інерційні сили за кожною формою}
    expr: "[M_j*xi[i]*alpha[i]*A[i]*nu[i] for i in range(len(T))]"
    unit: kN
    source: *W8
    status: reconstructed
    note: *fragments
  modal_base_shear:
    title: {en: Base shear, uk: Поперечна сила внизу}
    symbol: V_i
    expr: "[sum(forces) for forces in F]"
    unit: kN
    <<: *statics
  modal_base_moment:
    title: {en: Base moment, uk: Момент унизу}
    symbol: M_i
    expr: "[sum(forces*(z_j - z_base)) for forces in F]"
    unit: MN*m
    <<: *statics
  modal_top_sway:
    title: {en: Top sway, uk: Переміщення верху}
    symbol: y_i
    expr: xi*A*nu*(T/(2*pi))**2
    unit: m
    source: &harmonic_motion {en: Harmonic motion, uk: Гармонічні коливання}
    status: derived

  static_base_shear:
    section: effects
    title: {en: Base shear from the mean wind, uk: Поперечна сила внизу від середнього вітру}
    symbol: V_s
    expr: sum(Q_j)
    unit: kN
    <<: *statics
  static_base_moment:
    title: {en: Base moment from the mean wind, uk: Момент унизу від середнього вітру}
    symbol: M_s
    expr: sum(Q_j*(z_j - z_base))
    unit: MN*m
    <<: *statics
  base_shear:
    title: {en: Characteristic base shear, uk: Характеристична поперечна сила внизу}
    symbol: V_k
    expr: combined(static_base_shear, modal_base_shear)
    unit: kN
    <<: *W9
  base_moment:
    title: {en: Characteristic base moment, uk: Характеристичний момент унизу}
    symbol: M_k
    expr: combined(static_base_moment, modal_base_moment)
    unit: MN*m
    <<: *W9
  design_base_shear:
    title: {en: Design base shear, uk: Розрахункова поперечна сила внизу}
    symbol: V_d
    expr: n_f*base_shear
    unit: kN
    <<: *in_words
  design_base_moment:
    title: {en: Design base moment, uk: Розрахунковий момент унизу}
    symbol: M_d
    expr: n_f*base_moment
    unit: MN*m
    <<: *in_words
  dynamic_top_sway:
    title: {en: Top sway from gusts alone, uk: Переміщення верху лише від пульсацій}
    symbol: y_g
    expr: sqrt(sum(modal_top_sway**2))
    unit: m
    <<: *W9
  static_shear:
    title: {en: Mean shear, uk: Середня поперечна сила}
    symbol: V_sz
    expr: "[shear_at(Q_j, z) for z in levels]"
    unit: kN
    <<: *statics
  static_moment:
    title: {en: Mean moment, uk: Середній момент}
    symbol: M_sz
    expr: "[moment_at(Q_j, z) for z in levels]"
    unit: MN*m
    <<: *statics
  shear:
    title: {en: Shear with gusts, uk: Поперечна сила з пульсаціями}
    symbol: V_z
    expr: "[combined(mean, [shear_at(forces, z) for forces in F]) for mean, z in zip(static_shear, levels)]"
    unit: kN
    <<: *W9
  moment:
    title: {en: Moment with gusts, uk: Момент із пульсаціями}
    symbol: M_z
    expr: "[combined(mean, [moment_at(forces, z) for forces in F]) for mean, z in zip(static_moment, levels)]"
    unit: MN*m
    <<: *W9

  d:
    section: vortex
    title: {en: Diameter that sheds the vortices, uk: Розрахунковий діаметр для зриву вихорів}
    expr: interp(min(z_base + 2*H/3, z_j[-1]), z_j, d_j)
    unit: m
    range: "(0, inf)"
    source: *W10
    status: unverified
    note:
      en: The source does not say which diameter of a taper applies. That at two thirds of the height is customary.
      uk: Джерело не вказує, який діаметр брати для конічної труби. Зазвичай беруть діаметр на двох третинах висоти.
  V_cr:
    title: {en: Critical wind speed, uk: Критична швидкість вітру}
    expr: d/(T*Sh)
    unit: m/s
    source: *W10
    status: printed
  V_min:
    title: {en: Lowest critical speed to check, uk: Найменша критична швидкість для перевірки}
    expr: 0.64*sqrt(q0)
    empirical: {q0: Pa}
    unit: m/s
    <<: &W11 {source: {en: Thesis (W11), uk: Магістерська робота (W11)}, status: printed}
  resonance:
    title: {en: Check for resonance, uk: Перевірка на резонанс}
    expr: "['required' if V_min <= V <= 25[m/s] else 'not_required' for V in V_cr]"
    choices:
      required: {title: {en: required, uk: потрібна}}
      not_required: {title: {en: not required by this method, uk: за цим методом не потрібна}}
    <<: *W11
  resonant_modes:
    title: {en: Modes to check, uk: "Форми, які слід перевірити"}
    expr: "[i for i, each in zip(mode, resonance) if each == 'required']"
    applies_if:
      expr: any([each == 'required' for each in resonance])
      message: {en: This method requires no check for resonance, uk: За цим методом перевірка на резонанс не потрібна}
    <<: *W11
  V_res:
    title: {en: Their critical speeds, uk: Їхні критичні швидкості}
    expr: "[V_cr[i - 1] for i in resonant_modes]"
    unit: m/s
    <<: *W11
  q_cr:
    title: {en: Critical velocity pressure, uk: Критичний швидкісний напір}
    expr: 0.613*V_res**2
    empirical: {V_res: m/s}
    unit: Pa
    <<: &W12 {source: {en: Thesis (W12), uk: Магістерська робота (W12)}, status: printed}
  F0:
    title: {en: Amplitude of the lateral force at the top, uk: Амплітуда поперечної сили на верху}
    symbol: F_0
    expr: 0.25*q_cr*d
    unit: N/m
    <<: *W12
  F_res:
    title: {en: Forces at resonance in each mode, uk: Сили під час резонансу за кожною формою}
    expr: "[pi/delta*amplitude*alpha[i - 1]*h_j for amplitude, i in zip(F0, resonant_modes)]"
    unit: kN
    source: &W13 {en: Thesis (W13), uk: Магістерська робота (W13)}
    status: reconstructed
    note:
      en: Only π and the static effect are legible. π over the decrement is the amplification at resonance.
      uk: Розбірливі лише π і статичне зусилля. π, поділене на декремент, є коефіцієнтом підсилення під час резонансу.
  resonant_shear:
    title: {en: Shear at resonance, uk: Поперечна сила під час резонансу}
    symbol: V_rz
    expr: "[max(abs(shear_at(forces, z)) for forces in F_res) for z in levels]"
    unit: kN
    <<: *statics
  resonant_moment:
    title: {en: Moment at resonance, uk: Момент під час резонансу}
    symbol: M_rz
    expr: "[max(abs(moment_at(forces, z)) for forces in F_res) for z in levels]"
    unit: MN*m
    <<: *statics
  resonant_base_moment:
    title: {en: Base moment at resonance, uk: Момент унизу під час резонансу}
    symbol: M_r
    expr: resonant_moment[0]
    unit: MN*m
    <<: *statics

  b:
    section: eurocode
    title: {en: Outer diameter at the top, uk: Зовнішній діаметр верху}
    unit: m
    range: "(0, inf)"
    applies_if: &compared
      expr: present(delta_s) or present(v_m)
      message: {en: The comparison needs `delta_s`, uk: Для порівняння потрібен `delta_s`}
    <<: &recalled {source: {en: "EN 1991-1-4, Annex E", uk: "EN 1991-1-4, додаток E"}, status: unverified}
    cases:
      - when: from_geometry
        expr: 2*segments.R1[-1] + segments.t1[-1] + 2*cladding
      - expr: d_j[-1]
    note:
      en: The level is recalled. With `sections`, the diameter of the highest one stands in.
      uk: Рівень прийнято з пам'яті. Якщо задано `sections`, узято діаметр найвищої ділянки.
  f:
    title: {en: First frequency, uk: Перша частота}
    expr: 1/T[0]
    unit: Hz
    range: "(0, inf)"
    source: *harmonic_motion
    status: derived
  v_crit:
    title: {en: Critical wind speed, uk: Критична швидкість вітру}
    expr: b*f/St
    unit: m/s
    <<: *annex
  en_required:
    title: {en: The standard requires the check, uk: Стандарт вимагає перевірки}
    expr: v_crit <= 1.25*v_m
    <<: *annex
  m_e:
    title: {en: Equivalent mass, uk: Еквівалентна погонна маса}
    expr: sum(M_j*alpha[0]**2)/sum(h_j*alpha[0]**2)
    unit: kg/m
    applies_if: *compared
    <<: *recalled
    note: {en: The usual modal definition., uk: Звичайне визначення за формою коливань.}
  Sc:
    title: {en: Scruton number, uk: Число Скрутона}
    expr: 2*delta_s*m_e/(rho_air*b**2)
    <<: *annex
  Re:
    title: {en: Reynolds number, uk: Число Рейнольдса}
    expr: b*v_crit/1.5e-5[m^2/s]
    <<: *annex
  c_lat:
    title: {en: Lateral force coefficient, uk: Коефіцієнт поперечної сили}
    lookup: lateral_forces
    keys:
      Re: min(max(Re, 3e5), 1e7)
  K:
    title: {en: Mode shape factor, uk: Коефіцієнт форми коливань}
    expr: sum(h_j*abs(alpha[0]))/(4*pi*sum(h_j*alpha[0]**2))
    applies_if: *compared
    <<: *annex
  L_b:
    title: {en: Correlation length in diameters, uk: Довжина кореляції в діаметрах}
    solve: L_b == min(12, max(6, 4.8 + 12*y_max/b))
    between: [5.5, 12.5]
    applies_if:
      expr: present(delta_s)
      message: {en: The comparison needs `delta_s`, uk: Для порівняння потрібен `delta_s`}
    <<: *annex
  r:
    title: {en: Correlation length over the height, uk: Відносна довжина кореляції}
    expr: min(1, L_b*b/H)
    <<: *annex
  K_w:
    title: {en: Correlation length factor, uk: Коефіцієнт довжини кореляції}
    expr: min(0.6, 3*r*(1 - r + r**2/3))
    <<: *annex
  y_max:
    title: {en: Amplitude at the top, uk: Амплітуда коливань верху}
    expr: b*K*K_w*c_lat/(St**2*Sc)
    unit: m
    <<: *annex
  F_en:
    title: {en: Inertia forces, uk: Інерційні сили}
    expr: M_j*(2*pi*f)**2*alpha[0]*y_max
    unit: kN
    source: *harmonic_motion
    status: derived
  en_base_moment:
    title: {en: Base moment by Annex E, uk: Момент унизу за додатком E}
    symbol: M_en
    expr: sum(F_en*(z_j - z_base))
    unit: MN*m
    <<: *statics

  EI:
    section: estimate
    title: {en: Bending stiffness, uk: Згинальна жорсткість}
    help: {en: "One value for each section, or one for a uniform shaft.", uk: По одному значенню на ділянку або одне для сталого перерізу.}
    expr: "[bending_stiffness(segment_at(z), z) for z in z_j]"
    unit: N*m^2
    range: "(0, inf)"
    applies_if:
      expr: from_geometry
      message: {en: The estimate needs `segments` or `EI`, uk: Для оцінки потрібні `segments` або `EI`}
    <<: *geometry
  m:
    title: {en: Mass per unit height, uk: Погонна маса}
    expr: "[sum(M_j)/H] if len(EI) == 1 else M_j/h_j"
    unit: kg/m
    range: "(0, inf)"
    <<: *geometry
  omega_first:
    title: {en: Circular frequency after one pass, uk: Колова частота після першого наближення}
    expr: iteration.first
    unit: rad/s
    <<: *in_words
  omega:
    title: {en: Circular frequency at convergence, uk: Колова частота після збіжності}
    expr: iteration.omega
    unit: rad/s
    <<: *in_words
  T_beam:
    title: {en: First period as a beam without shear, uk: Перший період стрижня без урахування зсуву}
    expr: 2*pi/omega
    unit: s
    <<: *in_words

  q:
    section: single
    title: {en: Velocity pressure at the speed v, uk: Швидкісний напір за швидкості v}
    expr: rho_air*v**2/2
    unit: Pa
    on_request: true
    <<: &W1 {source: {en: "Thesis (W1, W2)", uk: "Магістерська робота (W1, W2)"}, status: reconstructed}
    note: {en: The factor 1/2 is lost in the copy., uk: Множник 1/2 у копії втрачено.}
  q_gust:
    title: {en: Fluctuation of the pressure, uk: Пульсація тиску}
    expr: 2*q*c*v_gust/v
    unit: Pa
    on_request: true
    <<: *W1
    note: {en: The linear term of the squared speed., uk: Лінійний член квадрата швидкості.}
  X:
    title: {en: Combined effect, uk: Сумарне зусилля}
    expr: combined(X_s, X_d)
    on_request: true
    <<: *W9

checks:
  enough_sections:
    title: {en: At least ten sections, uk: Щонайменше десять ділянок}
    expr: len(z_j) >= 10
    severity: warn
    remedy: {en: Cut the chimney into more sections., uk: Поділіть трубу на більшу кількість ділянок.}
    <<: &own_limit {source: {en: A limit of this pack, uk: "Межа, прийнята в цій методиці"}, status: derived}
  pure_sway:
    title: {en: The modes are sway alone, uk: Форми є суто згинальними}
    expr: min(shell.harmonic_shares) >= 0.9
    applies_if: present(openings.a)
    severity: warn
    remedy:
      en: An opening mixes a sway mode with ovalling, so its load is approximate.
      uk: Проріз змішує згинальну форму з овалізацією, тож навантаження за нею наближене.
    <<: *own_limit
  en_height:
    title: {en: Height within the scope of EN 1991-1-4, uk: Висота в межах застосування EN 1991-1-4}
    expr: H <= 200[m]
    applies_if: present(delta_s)
    severity: warn
    remedy:
      en: The standard does not cover so tall a chimney, so the comparison is only a guide.
      uk: Стандарт не поширюється на таку високу трубу, тож порівняння лише орієнтовне.
    <<: *recalled
    note: {en: The limit is recalled., uk: Межу наведено з пам'яті.}

results: [T, base_shear, base_moment, design_base_moment, dynamic_top_sway, resonant_base_moment, delta,
          en_base_moment, delta_s]

listings:
  periods:
    title: {en: Sway periods, uk: Періоди згинальних коливань}
    columns: [T, T_other, T_ratio]
  sections:
    title: {en: Sections and their mean load, uk: Ділянки та середнє навантаження на них}
    columns: [z_j, h_j, d_j, M_j, k, zeta, q_s, Q_j]
  shapes:
    title: {en: Mode shapes and inertia forces of the gusts, uk: Ординати форм та інерційні сили від пульсацій}
    columns: [z_j, alpha, F]
  modes:
    title: {en: Gust response of each mode, uk: Реакція на пульсації за кожною формою}
    columns: [mode, eps, xi, A, modal_base_shear, modal_base_moment, modal_top_sway]
  diagrams:
    title: {en: Characteristic effects at each level, uk: Характеристичні зусилля на кожній позначці}
    columns: [levels, static_shear, shear, static_moment, moment, resonant_shear, resonant_moment]
  resonance:
    title: {en: Critical speeds, uk: Критичні швидкості}
    columns: [mode, V_cr, resonance]

figures:
  shapes:
    title: {en: Sway modes, uk: Згинальні форми коливань}
    x: {title: {en: Relative displacement, uk: Відносне переміщення}}
    y: &height {title: {en: Level, uk: Позначка}, unit: m}
    series:
      - {title: {en: Mode, uk: Форма}, x: alpha, y: z_j, labels: mode}
  shear:
    title: {en: Characteristic shear, uk: Епюра характеристичних поперечних сил}
    x: {title: {en: Shear, uk: Поперечна сила}, unit: kN}
    y: *height
    series:
      - {title: &total {en: Mean wind and gusts, uk: Середній вітер і пульсації}, x: shear, y: levels}
      - {title: &mean {en: Mean wind, uk: Середній вітер}, style: dashed, x: static_shear, y: levels}
      - {title: &across {en: Vortex resonance, uk: Вихровий резонанс}, x: resonant_shear, y: levels}
      - {title: &en {en: Annex E, uk: Додаток E}, style: dashed, x: "[shear_at(F_en, z) for z in levels]", y: levels, when: present(F_en)}
  moment:
    title: {en: Characteristic bending moment, uk: Епюра характеристичних згинальних моментів}
    x: {title: {en: Moment, uk: Момент}, unit: MN*m}
    y: *height
    series:
      - {title: *total, x: moment, y: levels}
      - {title: *mean, style: dashed, x: static_moment, y: levels}
      - {title: *across, x: resonant_moment, y: levels}
      - {title: *en, style: dashed, x: "[moment_at(F_en, z) for z in levels]", y: levels, when: present(F_en)}
  pressure:
    title: {en: Pressure round the ring, uk: Розподіл тиску по колу}
    when: present(c_p.phi)
    x: {title: {en: Angle from the windward line, uk: Кут від навітряної твірної}, unit: deg}
    y: {title: {en: Pressure coefficient, uk: Коефіцієнт тиску}}
    series:
      - {title: {en: Given, uk: Задано}, x: c_p.phi, y: c_p.c_p}
      - title: {en: Terms 0 to 6, uk: Складові з 0-ї по 6-ту}
        style: dashed
        over: {phi: [0, pi]}
        x: phi
        y: gamma_0 + gamma_1*cos(phi) + gamma_2*cos(2*phi) + sum(gamma_higher*cos(range(3, 7)*phi))

notes:
  tables:
    about: [k, zeta, nu_corr]
    text:
      en: >-
        The tables belong to SP 20.13330 and suit only its `q0`. For DBN V.1.2-2 or any other code, give `k`, `zeta` and
        `nu_corr` yourself.
      uk: >-
        Таблиці взято із СП 20.13330, і вони придатні лише для його `q0`. Для ДБН В.1.2-2 чи інших норм задайте `k`, `zeta` і
        `nu_corr` самостійно.
  stiff:
    about: [base_moment]
    when: not gusts_required
    text:
      en: The first period is at most 0.25 s, so the method does not require the gust part. It is included all the same.
      uk: Перший період не перевищує 0,25 с, тож метод не вимагає враховувати пульсації. Їх усе одно враховано.
  vortex:
    about: [resonance]
    text:
      en: >-
        A critical speed above 25 m/s does not prove that resonance cannot occur. The source has no rule for adding
        resonance to the effects along the wind, so they stand apart. Where several modes resonate, each level shows the worst.
      uk: >-
        Критична швидкість понад 25 м/с не доводить, що резонанс неможливий. Джерело не дає правила додавання резонансних зусиль
        до зусиль у напрямку вітру, тому їх наведено окремо. Якщо резонують кілька форм, на кожній позначці показано найгіршу.
  damping:
    about: [en_base_moment]
    when: present(delta_s)
    text:
      en: >-
        Both moments across the wind vary about inversely with damping: `resonant_base_moment` with `delta`, and
        `en_base_moment` with `delta_s`. Quote each with its damping. The standard's reduction of `c_lat` near the mean
        speed is left out, which is on the safe side.
      uk: >-
        Обидва моменти впоперек вітру приблизно обернено пропорційні демпфуванню: `resonant_base_moment` залежить від `delta`, а
        `en_base_moment` від `delta_s`. Наводьте кожен разом із його демпфуванням. Зниження `c_lat` поблизу середньої швидкості,
        яке допускає стандарт, не враховано, що йде в запас.
  openings:
    about: [opening_family]
    when: present(openings.a)
    text:
      en: >-
        Openings change the periods and shapes, but not the masses of the sections or the estimate by iteration. One family of
        modes serves both along and across the wind; give `opening_family` to try the other.
      uk: >-
        Прорізи змінюють періоди й форми, але не маси ділянок і не оцінку послідовними наближеннями. Одну сім'ю форм узято і
        вздовж, і впоперек вітру; щоб перевірити іншу, задайте `opening_family`.

examples:
  # Computed: an independent script. Published: a digitised graph of SP 20.13330 in github.com/Konstantin8105/load, and a
  # chimney report in github.com/kyle93afc/staticcaluclation.
  - file: chimney-wind-examples.csv
  - title: The 320 m chimney from its geometry, against the same chimney by sections
    inputs: &geometry_case
      {segments: chimney-320-segments.csv, section_count: 16, q0: 300 Pa, terrain: A, c: 0.7, n_f: 1.4, delta: 0.3,
       delta_s: 0.03, v_m: 35 m/s, T_other: "[4.6, 1.368, 0.618] s"}
    expect:
      T: [4.2703, 1.2390, 0.55538]
      T_ratio: [1.077, 1.104, 1.113]
      M_j[0]: 2638020
      d_j[0]: 25.526
      alpha[2][15]: 0.7555
      b: 10.84
      base_shear: 3386.1
      shear[0]: 3386.1
      moment[0]: 571.42
      moment[16]: 0
      design_base_moment: 800.0
      design_base_shear: 4740.5
      resonance: [required, not_required, not_required]
      F0: [843.4]
      resonant_base_moment: 229.46
      en_base_moment: 996.55
      en_required: yes
      gusts_required: yes
      enough_sections: pass
      en_height: warn
      shell.mesh: pass
      verdict: not_assessed
    tolerance: 2e-3
    origin: computed
  - title: More modes than periods to compare with
    inputs: {<<: *geometry_case, modes: 4}
    expect: {T_ratio: [1.077, 1.104, 1.113], "T[3]": 0.31849}
    tolerance: 2e-3
    origin: computed
  - title: In many sections the iteration meets a tapered Euler-Bernoulli beam
    inputs: {segments: chimney-320-segments.csv, section_count: 96}
    expect: {T_beam: 4.2378}
    tolerance: 1e-3
    origin: computed
  - title: A door at the base lengthens the period in its plane
    inputs: {segments: chimney-320-segments.csv, openings: [[0.35 m, 4.55 m, 0, 14]], modes: 1, check_convergence: no}
    expect: {T: [4.2997], pure_sway: pass}
    tolerance: 1e-3
    origin: computed
  - title: Ring masses at a joint of sections and at the top; cladding
    # The wall weighs 2 pi R t rho = 493.230 kg/m.
    inputs:
      segments: [[0 m, 30 m, 1 m, 1 m, 10 mm, 10 mm, 200 GPa, 0.3, 7850 kg/m^3, 100 kg/m]]
      ring_masses: [[10 m, 500 kg], [30 m, 200 kg]]
      section_count: 3
      cladding: 50 mm
    expect: {M_j: [5932.30, 6432.30, 6132.30], d_j: [2.11, 2.11, 2.11], enough_sections: warn}
    origin: exact
  - title: One section on a roof, with the user's own coefficients and a stiffness
    # Q = 400*1*1*2*10 N acts 5 m above the base. The gust adds xi*zeta*nu = 0.75 of it.
    inputs: &roof
      {sections: [[25 m, 10 m, 2 m, 1000 kg, 0.5]], T: 0.2 s, q0: 400 Pa, c: 1, n_f: 1.4, delta: 0.15, k: "[1]",
       zeta: "[0.5]", nu_corr: 1, xi: "[1.5]", EI: 1e6 N*m^2}
    expect:
      {base_shear: 14, base_moment: 0.07, gusts_required: no, resonant_base_moment: absent, en_base_moment: absent,
       omega: 3.51602, en_height: left_out, verdict: not_assessed}
    tolerance: 1e-4
    origin: exact
  - title: Shear at resonance
    # V_cr = 20 m/s, so F0 = 0.25*0.613*400*2 N/m, and the force is pi/0.15*F0*0.5*10 m.
    inputs: {<<: *roof, T: 0.5 s, v_m: 10 m/s}
    expect: {resonant_shear: [12.838642, 0], b: 2, en_required: no}
    origin: exact
  - inputs: {eps: 0, delta: 0.3}
    expect: {xi: [1]}
    origin: exact
  - inputs: {X_s: -100, X_d: [30, -40]}
    expect: {X: -150}
    origin: exact
  - inputs: {v: 20 m/s, v_gust: 2 m/s, c: 0.7}
    expect: {q_gust: 35}
    origin: exact
  - title: A triangle of pressure, whose terms are 4/(pi n)^2 for odd n
    inputs: {c_p: [[0 deg, 1], [180 deg, 0]]}
    expect: {gamma_0: 0.5, gamma_1: 0.4052847, gamma_higher: [0.0450316, 0, 0.0162114, 0]}
    absolute_tolerance: 1e-7
    origin: exact
  - inputs: {c_p: [[0 deg, 0], [180 deg, 1]]}
    expect: {c: "refused: must be positive"}
  - inputs: {c_p: [[0 deg, 1], [90 deg, 0]]}
    expect: {c: "refused: outside"}
  - inputs: {<<: *roof, T: "[1, 0.2] s"}
    expect: {base_moment: "refused: one period and one shape"}
  - inputs: {<<: *roof, sections: [[25 m, 10 m, 2 m, 1000 kg, 0.003]]}
    expect: {base_moment: "refused: Scale each shape"}
  - inputs: {sections: [[5 m, 10 m, 2 m, 1 t, 0.2], [20 m, 10 m, 2 m, 1 t, 0.8]]}
    expect: {z_j: "refused: no gap"}
  - inputs: {sections: [[500 m, 10 m, 2 m, 1 t, 0.8]], terrain: A}
    expect: {k: "refused: 480"}
  - inputs: {sections: chimney-320-sections.csv}
    expect: {T: "refused: Give `T`"}
  - inputs: {<<: *geometry_case, sections: chimney-320-sections.csv}
    expect: {base_moment: "refused: not both"}
