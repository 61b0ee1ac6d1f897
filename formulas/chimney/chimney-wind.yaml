# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: chimney-wind
edition: "1"
title: {en: Wind on a chimney, uk: Вітрове навантаження на димову трубу}
field: {en: Chimneys, uk: Димові труби}
description:
  en: >-
    Shear, moment and sway of a free-standing circular chimney under the mean wind, gusts and vortex shedding, and its checks
    against the user's limits. The sway modes come from the chimney's geometry or from the user. It follows no single code.
  uk: >-
    Поперечні сили, згинальні моменти й переміщення окремо розташованої круглої труби від середнього вітру, пульсацій і вихрового
    збудження та її перевірки за межами користувача. Згинальні форми визначено за геометрією або задано. Методика поєднує кілька норм.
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
  - en: DBN V.1.2-2:2006, Loads and actions. Tables 9.01 and 9.02 are from its Amendment 1; the formula and Table 9.1 from public programs.
    uk: ДБН В.1.2-2:2006 «Навантаження і впливи». Табл. 9.01 і 9.02 взято зі Зміни № 1, формулу й табл. 9.1 — з відкритих програм.
  - en: >-
      EN 1991-1-4, Annex E, as cited in github.com/kyle93afc/staticcaluclation and github.com/EricS98/VIV-Time-Domain-Simulation-Tool,
      and in a public transcription of its French text. The standard itself was not available.
    uk: >-
      EN 1991-1-4, додаток E, за посиланнями в github.com/kyle93afc/staticcaluclation і github.com/EricS98/VIV-Time-Domain-Simulation-Tool
      та за відкритим переписом французького тексту. Сам стандарт був недоступний.

not_checked:
  - {en: Fatigue under vortex shedding, uk: Втома від вихрового збудження}
  - {en: Higher modes by Annex E, uk: Вищі форми за додатком E}
  - {en: Interference from neighbours, uk: Вплив сусідніх споруд}
  - {en: "Wind on ladders, platforms and strakes, beyond what `c` holds", uk: "Вітер на драбини, майданчики й інтерцептори понад враховане в `c`"}
  - {en: "Shell buckling, beyond what `R_c` holds, and shear in the wall", uk: "Стійкість оболонки понад враховане в `R_c` і зсув у стінці"}
  - {en: Ring bending under wind pressure and ovalling below the top third, uk: Згин кілець від тиску вітру й овалізація нижче верхньої третини}
  - {en: "Stress at openings, kinks, flanges and anchor bolts", uk: "Напруження біля прорізів, зламів, фланців і анкерних болтів"}
  - {en: Reinforcement and cracking, uk: Армування та тріщини}
  - {en: "Soil pressure, sliding, settlement and a flexible foundation", uk: "Тиск на ґрунт, зсув, осідання та податливість основи"}
  - {en: Initial lean and sun, uk: Початковий крен і нагрівання сонцем}
  - {en: "Heat, corrosion, and the liner with its bond to the shaft", uk: "Нагрівання, корозія, футеровка та її зв'язок зі стовбуром"}
  - {en: "Ice, earthquake and erection", uk: "Ожеледь, землетрус і монтаж"}
  - title: {en: "The wall and foundation under the vortices of Annex E, which need `delta_s`", uk: "Стінка й фундамент під вихорами за додатком E, для яких потрібен `delta_s`"}
    when: en_counts and not present(y_max)
  - title: {en: "The wall and foundation at the greater amplitude of approach 2", uk: Стінка й фундамент за більшої амплітуди підходу 2}
    when: en_counts and y_max_2 > y_max
  - title: {en: "Vortices and ovalling in a wind above `v_m`, which the wind pressure implies", uk: "Вихори й овалізація за вітру понад `v_m`, який випливає з вітрового тиску"}
    when: not passes(mean_speed)
  - title: {en: Vortices from the shaft below a nozzle or cap, uk: Вихори зі стовбура під соплом чи оголовком}
    when: given(b) and not passes(plain_top)
  - title: {en: The damper that so high a `delta_s` needs, uk: "Гасник коливань, якого потребує такий великий `delta_s`"}
    when: not passes(own_damping)
  - title: {en: "The full wind, as the load factor is under 1", uk: "Повний вітер, бо коефіцієнт надійності менший за 1"}
    when: not passes(full_load)
  - title: {en: The wall between the levels of so few sections, uk: Стінка між позначками такої малої кількості ділянок}
    when: not passes(enough_sections)
  - title: {en: "Openings in the wall, as none are given in `openings`", uk: "Прорізи в стінці, бо їх не задано в `openings`"}
    when: from_geometry and not present(openings.a)
  - title: {en: "The mass of platforms and caps, as none are given in `ring_masses`", uk: "Маса майданчиків і оголовків, бо її не задано в `ring_masses`"}
    when: from_geometry and not present(ring_masses.z)
  - title: {en: Sway in the other `opening_family`, uk: Коливання в іншій сім'ї `opening_family`}
    when: present(openings.a)
  - title: {en: "`C_d`, the site factors, and whether DBN asks for a dynamic analysis", uk: "`C_d`, коефіцієнти майданчика й потреба в динамічному розрахунку за ДБН"}
    when: wind_code == 'dbn'

sections:
  chimney:
    title: {en: Chimney, uk: Труба}
    text:
      en: The chimney is cut into sections, counted from the base. The mass of each, and the wind on it, act at its mid-height.
      uk: Трубу поділено на ділянки, які рахують знизу. Масу кожної та вітер на неї прикладено до її середини.
  sway:
    title: {en: Periods and shapes, uk: Періоди та форми коливань}
    text:
      en: The chimney sways as a cantilever on a rigid base. The gusts, the vortices and the sway all rest on these modes.
      uk: Труба коливається як консоль на жорсткій основі. На ці форми спираються розрахунки пульсацій, вихорів і переміщень.
  wind:
    title: {en: Wind, uk: Вітер}
    text: {en: "The wind load follows {wind_code}.", uk: "Вітрове навантаження визначено за {wind_code}."}
  ring:
    title: {en: Pressure round the ring, uk: Розподіл тиску по колу}
    text:
      en: Of the pressure round the ring, only the term with one wave bends the chimney. The drag coefficient stands for it.
      uk: З усього тиску по колу трубу згинає лише складова з однією хвилею. Її представляє коефіцієнт лобового опору.
  dbn:
    title: {en: Wind by DBN V.1.2-2, uk: Вітер за ДБН В.1.2-2}
    text:
      en: One static pressure stands for the mean wind and the gusts together. Its height factor depends on the first period.
      uk: Один статичний тиск замінює середній вітер разом із пульсаціями. Його коефіцієнт висоти залежить від першого періоду.
  static:
    title: {en: Static wind load, uk: Статичне вітрове навантаження}
    text:
      en: The pressure grows with height and acts on the outer diameter. The forces are characteristic, with no load factor.
      uk: Тиск зростає з висотою і діє на зовнішній діаметр. Сили характеристичні, без коефіцієнта надійності.
  gusts:
    title: {en: Gust response, uk: Пульсаційна складова}
    text:
      en: Each mode takes its share of the gusts and amplifies it. The longer its period and the less the damping, the more it does.
      uk: Кожна форма сприймає свою частку пульсацій і підсилює її тим більше, чим довший період і менше демпфування.
  effects:
    title: {en: Effects along the wind, uk: Зусилля в напрямку вітру}
    text:
      en: The modes do not peak together. Where gusts are computed, their effects add as a root of squares to that of the static load.
      uk: Форми не досягають максимуму одночасно. Якщо пульсації обчислено, їхні зусилля додають до статичного як корінь із суми квадратів.
  vortex:
    title: {en: Vortex resonance across the wind, uk: Вихровий резонанс упоперек вітру}
    text:
      en: At its critical speed a mode is in step with the vortices. This method covers only speeds from {V_min} to 25 m/s.
      uk: За критичної швидкості форма коливається в такт із вихорами. Цей метод охоплює лише швидкості від {V_min} до 25 м/с.
  eurocode:
    title: {en: "EN 1991-1-4, Annex E: approach 1", uk: "EN 1991-1-4, додаток E: підхід 1"}
    text:
      en: The vortices lock in to the first mode over a length that grows with the amplitude, so the two are found together.
      uk: Вихори синхронізуються з першою формою на довжині, що зростає з амплітудою, тому обидві величини визначають разом.
  spectral:
    title: {en: "EN 1991-1-4, Annex E: approach 2", uk: "EN 1991-1-4, додаток E: підхід 2"}
    text:
      en: The wind feeds the swing as a negative damping. Where that exceeds the structure's own, the amplitude leaps.
      uk: Вітер живить коливання як від'ємне демпфування. Коли воно перевищує конструкційне, амплітуда різко зростає.
  deflection:
    title: {en: Sway and stability, uk: Переміщення та стійкість}
    text:
      en: The static sway is summed over the modes. The weight of the leaning chimney adds to it, without bound as it nears buckling.
      uk: Статичне переміщення підсумовано за формами. Вага відхиленої труби збільшує його, а поблизу втрати стійкості — необмежено.
  design:
    title: {en: Design moment, uk: Розрахунковий момент}
    text:
      en: Each level takes the worse of two states. One is the gusts with the swayed weight; the other, vortices across the whole static wind.
      uk: "На кожній позначці взято гірший із двох станів: пульсації з відхиленою вагою або вихори впоперек усього статичного вітру."
  wall:
    title: {en: Stresses in the wall, uk: Напруження в стінці}
    text:
      en: The stresses are those of an elastic beam at the foot of each section. A joint inside a section lends it its weaker ring.
      uk: Напруження визначено як у пружному стрижні внизу кожної ділянки. Якщо всередині неї є стик, узято слабше кільце.
  foundation:
    title: {en: Overturning, uk: Перекидання}
    text:
      en: The foundation tips about its edge as a rigid body. Only weight holds it, unless the holding moment is given.
      uk: Фундамент перекидається відносно краю як жорстке тіло. Його утримує лише вага, якщо утримувальний момент не задано.
  ovalling:
    title: {en: Ovalling, uk: Овалізація}
    text:
      en: Vortices shed at half the frequency of a ring can set it ovalling. The wind must stay clear of that speed.
      uk: Вихори з частотою, удвічі меншою за частоту кільця, можуть спричинити його овалізацію. Вітер не має досягати такої швидкості.
  estimate:
    title: {en: Estimate of the first period by iteration, uk: Оцінка першого періоду послідовними наближеннями}
    text:
      en: A beam with no shear gives a second opinion on the first period. No load rests on it.
      uk: Стрижень без зсуву дає незалежну оцінку першого періоду. У навантаженнях її не використано.
  single:
    title: {en: Single formulas, uk: Окремі формули}
    text: {en: These are computed only on request., uk: Їх обчислюють лише на запит.}

repeat:
  e:
    shear: {symbol: V, unit: kN, times_lever: "",
      name: {en: shear, uk: поперечна сила}, Name: {en: Shear, uk: Поперечна сила}, ending: а, at_base: внизу}
    moment: {symbol: M, unit: MN*m, times_lever: "*(z_j - z_base)",
      name: {en: moment, uk: момент}, Name: {en: Moment, uk: Момент}, ending: ий, at_base: унизу}
  w:
    A: {of: ring_area, unit: m^2, title: {en: Area of the wall, uk: Площа стінки}}
    W: {of: ring_modulus, unit: m^3, title: {en: Section modulus of the wall, uk: Момент опору стінки}}

uses:
  shell:
    pack: shell-vibration
    title: {en: Sway modes, uk: Згинальні форми коливань}
    with: {harmonic: "1", family: opening_family, sway_levels: z_j, support_start: "'clamped'", support_end: "'free'"}
    checks: [mesh, series, narrow_opening, poisson, joints]
    figures: [wall]

inputs:
  sections:
    section: chimney
    title: {en: Sections with their mode shapes, uk: Розрахункові ділянки з ординатами форм}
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
      alpha: {title: &alpha {en: "Mode shape, 1 at the top", uk: "Ордината форми, 1 на верху"}, type: list}
  modes: {symbol: N_T, title: {en: Number of sway modes to compute, uk: Кількість обчислюваних згинальних форм},
    type: integer, range: [1, 20], default: 3}
  section_count: {title: {en: Number of sections to cut the segments into, uk: Кількість розрахункових ділянок},
    symbol: n, type: integer, range: [2, 100], default: 20}
  cladding: {title: {en: Thickness of cladding outside the segments, uk: Товщина облицювання ззовні стінки},
    symbol: t_c, unit: m, range: [0, inf], default: 0}
  T_other: {title: {en: Periods from elsewhere to compare with, uk: Періоди з іншого джерела для порівняння},
    type: list, unit: s, range: "(0, inf)", optional: true}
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
      en: From the 10-minute mean speed, as in SP 20.13330. For DBN V.1.2-2 give W_0 instead.
      uk: За 10-хвилинною середньою швидкістю, як у СП 20.13330. Для ДБН В.1.2-2 натомість задайте W_0.
    symbol: q_0
    unit: Pa
    range: "(0, 10000]"
  terrain:
    title: {en: Terrain, uk: Тип місцевості}
    choices:
      A: {title: {en: "A, open", uk: "A, відкрита"}}
      B: {title: {en: "B, towns and woods with obstacles over 10 m", uk: "B, міста й ліси з перешкодами понад 10 м"}}
      C: {title: {en: "C, dense city with buildings over 25 m", uk: "C, щільна міська забудова понад 25 м"}}
  n_f: {title: &load_factor {en: Load factor, uk: Коефіцієнт надійності за навантаженням},
    help: {en: SP 20.13330 has 1.4., uk: "За СП 20.13330 — 1,4."}, range: "(0, 5]"}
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
      c_p: {title: &c_p {en: Pressure coefficient, uk: Коефіцієнт тиску}}

  W_0: {section: dbn, title: {en: Characteristic wind pressure, uk: Характеристичне значення вітрового тиску},
    help: {en: "Only for DBN, in place of q0.", uk: "Лише для ДБН, замість q0."}, unit: Pa, range: "(0, 10000]"}
  terrain_dbn: {title: {en: Terrain type by DBN, uk: Тип місцевості за ДБН}, choices: dbn_height_factors.terrain_dbn,
    help: {en: "From I, the most open, to IV, a dense city.", uk: "Від I, найвідкритішої, до IV, щільної міської забудови."}}
  T_return: {title: {en: Mean return period, uk: Середній період повторюваності}, unit: year, range: [5, 500]}
  C_d:
    title: {en: Dynamic factor by DBN, uk: Коефіцієнт динамічності за ДБН}
    help:
      en: Read it from the graphs of the code, which this pack does not hold. Recalled, above 1.2 the code asks for a dynamic analysis.
      uk: Візьміть його з графіків норм, яких у методиці немає. З пам'яті, понад 1,2 норми вимагають динамічного розрахунку.
    range: "(0, 5]"
  C_alt: {title: {en: Altitude factor, uk: Коефіцієнт географічної висоти},
    <<: &plain_site {range: "(0, 5]", default: 1, source: {en: A level lowland site, uk: Рівнинний майданчик}, status: estimate}}
  C_rel: {title: {en: Relief factor, uk: Коефіцієнт рельєфу}, <<: *plain_site}
  C_dir: {title: {en: Direction factor, uk: Коефіцієнт напрямку}, <<: *plain_site}

  Sh: {section: vortex, title: {en: Strouhal number for resonance, uk: Число Струхаля для резонансу}, range: "(0, 1)", default: 0.2,
    <<: &W10 {source: {en: Thesis (W10), uk: Магістерська робота (W10)}, status: printed}}
  delta_s:
    section: eurocode
    title: {en: Structural logarithmic decrement, uk: Декремент конструкційного демпфування}
    help:
      en: The structure's damping alone, often a tenth of delta. The amplitude across the wind needs it.
      uk: Демпфування самої конструкції, часто вдесятеро менше за delta. Потрібне для амплітуди впоперек вітру.
    range: "(0, 2]"
    optional: true
  v_m: {title: {en: Mean wind speed near the top, uk: Середня швидкість вітру біля верху}, unit: m/s, range: "(0, inf)", optional: true}
  St: {title: {en: Strouhal number by Annex E, uk: Число Струхаля за додатком E}, range: "(0, 1)", default: 0.18,
    <<: &annex {source: &annex_E {en: "EN 1991-1-4, Annex E", uk: "EN 1991-1-4, додаток E"}, status: secondhand}}
  rho_air: {title: {en: Density of air, uk: Густина повітря}, unit: kg/m^3, range: "(0, 5]", default: 1.25, <<: *annex}
  vortex_limit:
    title: {en: Allowed amplitude of the top across the wind, uk: Допустима амплітуда верху впоперек вітру}
    help: {en: "Recalled: 0.05 to 0.15 diameters in EN 1993-3-2.", uk: "З пам'яті: від 0,05 до 0,15 діаметра за EN 1993-3-2."}
    symbol: y_max_lim
    <<: &length_limit {unit: m, range: "(0, inf)", optional: true}

  sway_limit: {section: deflection, title: {en: Allowed sway of the top, uk: Допустиме переміщення верху},
    help: {en: "Recalled: H/50 in EN 1993-3-2.", uk: "З пам'яті: H/50 за EN 1993-3-2."}, symbol: y_top_lim, <<: *length_limit}
  gamma_g: {title: {en: Factor on weight where it harms, uk: Коефіцієнт до несприятливої ваги}, range: [1, 2], default: 1.1,
    <<: &customary {source: {en: "Customary, recalled", uk: "Звичайне значення, з пам'яті"}, status: unverified}}
  gamma_g_min: {title: {en: Factor on weight where it helps, uk: Коефіцієнт до сприятливої ваги},
    range: "(0, 1]", default: 0.9, <<: *customary}
  R_c: {section: wall, title: {en: Design limit of the gross wall in compression, uk: Розрахунковий опір стінки брутто стиску},
    help: {en: Allow for shell buckling and heat., uk: З урахуванням стійкості оболонки й нагрівання.},
    unit: MPa, range: "(0, inf)", optional: true}
  R_t: {title: {en: Design limit of the gross wall in tension, uk: Розрахунковий опір стінки брутто розтягу},
    help: {en: "It may be 0. For concrete, what the bars carry per wall area.", uk: "Може бути 0. Для залізобетону — зусилля в арматурі на площу стінки."},
    unit: MPa, range: "[0, inf)", optional: true}
  d_found: {section: foundation, title: {en: Width of the foundation, uk: Ширина фундаменту}, <<: *length_limit}
  h_found: {title: {en: Depth of its sole below the chimney's base, uk: Глибина підошви від низу труби},
    unit: m, range: "[0, inf)", optional: true}
  G_found: {title: {en: Weight of the foundation with the soil on it, uk: Вага фундаменту з ґрунтом на ньому},
    unit: kN, range: "[0, inf)", optional: true}
  k_over: {title: {en: Required ratio of holding to overturning, uk: Потрібний коефіцієнт стійкості проти перекидання},
    range: "[1, inf)", optional: true}

  v_gust: {section: single, title: {en: Fluctuation of the wind speed, uk: Пульсація швидкості вітру}, unit: m/s}
  X_s: {title: {en: Any effect of the mean load, uk: Довільне зусилля від середнього навантаження}}
  X_d: {title: {en: The same effect in each mode, uk: Те саме зусилля за кожною формою}, type: list}

tables:
  height_factors:
    title: {en: Height factor, uk: Коефіцієнт зміни тиску за висотою}
    file: chimney/height-factor.csv
    keys: &by_height {terrain: exact, z: {match: linear, clamp: low}}
    source: {en: "SP 20.13330, Table 11.2", uk: "СП 20.13330, табл. 11.2"}
    status: secondhand
    note: {en: Several public transcriptions agree., uk: Кілька відкритих переписів збігаються.}
  pulsation_factors:
    title: {en: Pulsation factor, uk: Коефіцієнт пульсацій тиску}
    file: chimney/pulsation-factor.csv
    keys: *by_height
    source: {en: "SP 20.13330, Table 11.4", uk: "СП 20.13330, табл. 11.4"}
    status: printed
  correlation_factors:
    title: &correlation {en: Spatial correlation factor, uk: Коефіцієнт просторової кореляції}
    file: chimney/correlation-factor.csv
    keys: {width: {match: linear, clamp: low}, height: {match: linear, clamp: both}}
    source: &table_11_6 {en: "SP 20.13330, Table 11.6", uk: "СП 20.13330, табл. 11.6"}
    status: secondhand
    note: {en: It rests on one transcription., uk: Спирається на один перепис.}
  dbn_height_factors:
    title: &C_h {en: Height factor by DBN, uk: Коефіцієнт висоти споруди}
    file: chimney/dbn-height-factor.csv
    keys: {T_1: band, terrain_dbn: exact, z: {match: linear, clamp: low}}
    wide: {key: terrain_dbn, column: C_h}
    source: {en: "DBN V.1.2-2:2006, Amendment 1, Tables 9.01 and 9.02", uk: "ДБН В.1.2-2:2006, Зміна № 1, табл. 9.01 і 9.02"}
    status: printed
  dbn_load_factors:
    title: &gamma_fm {en: Load factor for the limit value, uk: Коефіцієнт надійності за граничним значенням}
    file: chimney/dbn-load-factor.csv
    keys: {T_return: linear}
    source: {en: "DBN V.1.2-2:2006, Table 9.1", uk: "ДБН В.1.2-2:2006, табл. 9.1"}
    status: secondhand
    note: {en: "Two public programs agree up to 150 years; the rest is from one.", uk: "До 150 років збігаються дві відкриті програми, решту взято з однієї."}
  lateral_forces:
    title: &c_lat {en: Lateral force coefficient, uk: Коефіцієнт поперечної сили}
    file: chimney/lateral-force.csv
    keys: &by_reynolds {Re: {match: linear, along: log(Re), clamp: both}}
    <<: *annex
  spectral_constants:
    title: {en: Constants of approach 2, uk: Сталі підходу 2}
    data: |
      Re,C_c,K_a,a_L
      100000,0.02,2,0.4
      500000,0.005,0.5,0.4
      1000000,0.01,1,0.4
    keys: *by_reynolds
    source: {en: "EN 1991-1-4, Table E.6", uk: "EN 1991-1-4, табл. E.6"}
    status: secondhand

functions:
  along(i, z, x_0, x_1):
    symbol: lin
    title: {en: A size at a level within a segment, uk: Розмір на позначці в межах ділянки стінки}
    expr: x_0[i] + (x_1[i] - x_0[i])*(z - segments.z0[i])/(segments.z1[i] - segments.z0[i])
    <<: &geometry {source: {en: Geometry, uk: Геометрія}, status: derived}
  segment_at(z): {symbol: i_z, title: {en: The segment that holds a level, uk: "Ділянка стінки, що містить позначку"},
    expr: -1 + sum(1 for z_0 in segments.z0 if z_0 < z), <<: *geometry}
  segments_between(a, b):
    symbol: i_ab
    title: {en: The segments that lie between two levels, uk: Ділянки стінки між двома позначками}
    expr: range(segment_at(a), segment_at(b) + 1)
    <<: *geometry
  radius(i, z):
    symbol: R
    title: {en: Mid-wall radius, uk: Серединний радіус}
    expr: along(i, z, segments.R0, segments.R1)
    <<: *geometry
  wall(i, z):
    symbol: t
    title: {en: Wall thickness, uk: Товщина стінки}
    expr: along(i, z, segments.t0, segments.t1)
    <<: *geometry
  ring_area(i, z):
    symbol: A_r
    title: {en: Area of the ring, uk: Площа кільця}
    expr: 2*pi*radius(i, z)*wall(i, z)
    <<: *geometry
  ring_inertia(i, z):
    symbol: I_r
    title: {en: Second moment of the ring, uk: Момент інерції кільця}
    expr: pi*radius(i, z)*wall(i, z)*(radius(i, z)**2 + wall(i, z)**2/4)
    <<: *geometry
  ring_modulus(i, z):
    symbol: W_r
    title: {en: Section modulus of the ring, uk: Момент опору кільця}
    expr: ring_inertia(i, z)/(radius(i, z) + wall(i, z)/2)
    <<: *geometry
  bending_stiffness(i, z):
    symbol: EI
    title: {en: Bending stiffness of the ring, uk: Згинальна жорсткість кільця}
    expr: segments.E[i]*ring_inertia(i, z)
    <<: *geometry
  line_mass(i, z):
    symbol: m_l
    title: &line_mass {en: Mass per unit height, uk: Погонна маса}
    expr: ring_area(i, z)*segments.rho[i] + segments.added_mass[i]
    <<: *geometry
  piece_mass(i, a, b):
    symbol: M_p
    title: {en: "Mass of a segment between two levels (Simpson's rule is exact)", uk: Маса ділянки між позначками (формула Сімпсона точна)}
    expr: (b - a)*(line_mass(i, a) + 4*line_mass(i, (a + b)/2) + line_mass(i, b))/6
    <<: *geometry
  wall_mass(a, b):
    symbol: M_w
    title: {en: Mass of the wall between two levels, uk: Маса стінки між позначками}
    expr: >-
      sum(piece_mass(i, max(a, z_0), min(b, z_1)) for i, z_0, z_1 in zip(range(len(segments.z0)), segments.z0, segments.z1)
      if z_0 < b and z_1 > a)
    <<: *geometry
  section_at(z):
    symbol: j_z
    title: {en: The section that holds a level, uk: "Розрахункова ділянка, що містить позначку"}
    expr: min(floor(round((z - z_base)/h_j[0], 9)), section_count - 1)
    <<: *geometry
  carried_mass(j):
    symbol: M_c
    title: {en: Ring masses within a section, uk: Кільцеві маси в межах ділянки}
    expr: sum(M for z, M in zip(ring_masses.z, ring_masses.mass) if section_at(z) == j) if present(ring_masses.z) else 0
    <<: *geometry
  weak_levels(i, a, b):
    symbol: z_w
    title: {en: "Where a segment starts within a section, and where it ends if that is inside", uk: "Початок ділянки стінки в межах розрахункової та її кінець, якщо він усередині"}
    expr: "[max(a, segments.z0[i]), segments.z1[i] if segments.z1[i] < b - 1[mm] else max(a, segments.z0[i])]"
    <<: *geometry
  ring_frequency(i, z):
    symbol: f_r
    title: {en: Frequency of a free ring in two waves, uk: Частота вільного кільця з двома хвилями}
    expr: 1/(2*pi)*sqrt(0.6*segments.E[i]*wall(i, z)**3*2*pi/((1 - segments.nu[i]**2)*line_mass(i, z)*radius(i, z)**3))
    <<: &harmonic_motion {source: {en: Harmonic motion, uk: Гармонічні коливання}, status: derived}
  cosine_integral(n):
    symbol: I_c
    title: {en: Fourier integral of the pressure, uk: Інтеграл Фур'є для тиску}
    expr: integral(interp(phi, c_p.phi, c_p.c_p)*cos(n*phi), phi, 0, c_p.phi, pi)
    <<: &W14 {source: {en: Thesis (W14), uk: Магістерська робота (W14)}, status: derived}
  gust_response(x, e):
    symbol: S
    title: {en: Davenport's spectrum times the oscillator's gain, uk: Добуток спектра Давенпорта й передавальної функції}
    expr: x/((1 + x**2)**(4/3)*((1 - (e*x)**2)**2 + (delta*e*x/pi)**2))
    <<: &W6 {source: {en: Thesis (W6), uk: Магістерська робота (W6)}, status: derived}
  shear_at(F, L):
    symbol: V_L
    title: {en: Shear at a level, uk: Поперечна сила на позначці}
    expr: sum(P for P, z in zip(F, z_j) if z > L)
    <<: &statics {source: {en: Statics, uk: Статика}, status: derived}
  moment_at(F, L):
    symbol: M_L
    title: {en: Moment at a level, uk: Згинальний момент на позначці}
    expr: sum(P*(z - L) for P, z in zip(F, z_j) if z > L)
    <<: *statics
  combined(X_s, X_i):
    symbol: X
    title: {en: Sum of the mean and gust effects, uk: Сума середнього й пульсаційного зусиль}
    expr: X_s + (1 if X_s >= 0 else -1)*sqrt(sum(X_i**2))
    <<: &W9 {source: {en: Thesis (W9), uk: Магістерська робота (W9)}, status: printed}
  from_base(x_0, x):
    symbol: ext
    title: {en: A list with its value at the base put first, uk: "Список, доповнений спереду значенням унизу"}
    expr: "[y for u in [[x_0], x] for y in u]"
    <<: *geometry

procedures:
  iteration:
    section: estimate
    title: {en: Successive deflections, uk: Послідовні наближення прогину}
    call: cantilever-iteration
    with: {heights: "[H] if len(EI) == 1 else h_j"}
    <<: &in_words {source: &introduction {en: "Thesis, introduction", uk: "Магістерська робота, вступ"}, status: derived}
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
    <<: &of_sections {unit: m, required: true, <<: *geometry}
    cases:
      - {when: from_geometry, expr: "[(segments.z1[-1] - segments.z0[0])/section_count for j in range(section_count)]"}
      - {expr: sections.h}
  z_j:
    title: *z
    <<: *of_sections
    cases:
      - {when: from_geometry, expr: "segments.z0[0] + (range(1, section_count + 1) - 1/2)*h_j"}
      - {expr: sections.z}
    requires:
      - expr: all(abs(2*(z_j[1:] - z_j[:-1])/(h_j[1:] + h_j[:-1]) - 1) <= 1[%])
        message: {en: The sections must follow from bottom to top with no gap or overlap, uk: Ділянки мають іти знизу вгору без проміжків і перекриттів}
  H: {title: {en: Height of the chimney, uk: Висота труби}, expr: sum(h_j), unit: m, range: "(0, inf)", <<: *geometry}
  z_base: {title: {en: Level of the base, uk: Позначка низу}, expr: "z_j[0] - h_j[0]/2", unit: m, <<: *geometry}
  z_foot: {title: {en: Foot, uk: Низ}, expr: z_j - h_j/2, unit: m, <<: *geometry}
  z_head: {title: {en: Head, uk: Верх}, expr: z_j + h_j/2, unit: m, <<: *geometry}
  levels: {title: &level {en: Level, uk: Позначка}, symbol: L, expr: "from_base(z_base, z_head)", unit: m, <<: *geometry}
  d_j:
    title: *d
    <<: *of_sections
    cases:
      - {when: from_geometry, expr: "[2*radius(segment_at(z), z) + wall(segment_at(z), z) + 2*cladding for z in z_j]"}
      - {expr: sections.d}
  M_j:
    title: *M
    <<: *of_sections
    unit: kg
    cases:
      - {when: from_geometry, expr: "[wall_mass(a, b) + carried_mass(section_at(z)) for a, b, z in zip(z_foot, z_head, z_j)]"}
      - {expr: sections.M}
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
    applies_if:
      expr: from_geometry
      message: {en: "Give `T` with `sections`, or give `segments`", uk: Задайте `T` разом із `sections` або задайте `segments`}
    required: true
    requires:
      - expr: all(T[1:] <= T[:-1])
        message: {en: The longest period comes first, uk: Першим має бути найдовший період}
    <<: &from_modes {source: {en: Ring-element model, uk: Модель із кільцевих елементів}, status: derived}
  mode: {symbol: p, title: &mode {en: Mode, uk: Форма}, expr: "range(1, len(T) + 1)", <<: *geometry}
  T_ratio: {title: {en: Other period over this one, uk: Відношення іншого періоду до прийнятого},
    expr: "[T_other[i]/T[i] for i in range(min(len(T), len(T_other)))]", <<: *geometry}
  alpha:
    title: *alpha
    cases:
      - {when: from_geometry, expr: shell.sway_shapes, <<: *from_modes}
      - {expr: sections.alpha, <<: *geometry}
    required: true
    requires:
      - expr: len(alpha) == len(T)
        message: {en: Each mode needs one period and one shape, uk: Кожній формі має відповідати один період і одна колонка ординат}
      - expr: from_geometry or 0.5 <= alpha[0][-1] <= 1.01
        message: {en: Scale each shape to 1 at the top of the chimney, uk: Нормуйте кожну форму до 1 на верху труби}
  alpha_1: {title: {en: Shape of the first mode, uk: Перша форма}, expr: "alpha[0]", sheet: nothing, <<: *geometry}

  wind_code:
    section: wind
    title: {en: Code of the wind load, uk: Норми вітрового навантаження}
    expr: "'dbn' if given(W_0) or given(C_d) or given(terrain_dbn) else 'sp'"
    choices: {sp: {title: {en: SP 20.13330, uk: СП 20.13330}}, dbn: {title: {en: DBN V.1.2-2, uk: ДБН В.1.2-2}}}
    requires:
      - expr: given(wind_code) or not (given(q0) and given(W_0))
        message: {en: "Give `q0` or `W_0`, or choose by `wind_code`", uk: "Задайте `q0` чи `W_0` або виберіть через `wind_code`"}
      - expr: wind_code == 'sp' or not (given(k) or given(zeta) or given(nu_corr))
        message: {en: "DBN takes `C_h` and `C_d`, not `k`, `zeta` or `nu_corr`", uk: "Для ДБН задають `C_h` і `C_d`, а не `k`, `zeta` чи `nu_corr`"}
    <<: &own_rule {source: &own {en: A rule of this pack, uk: Правило цієї методики}, status: derived}

  gamma_0:
    section: ring
    title: {en: Uniform term, uk: Рівномірна складова}
    expr: cosine_integral(0)/pi
    <<: &fourier
      applies_if:
        expr: present(c_p.phi)
        message: {en: "Give the drag coefficient `c`, or the curve `c_p`", uk: Задайте коефіцієнт лобового опору `c` або криву `c_p`}
      <<: *W14
  gamma_1: {title: {en: Term that bends the chimney, uk: "Складова, що згинає трубу"}, expr: 2*cosine_integral(1)/pi, <<: *fourier}
  gamma_2: {title: {en: Term that ovalises the ring, uk: "Складова, що овалізує кільце"}, expr: 2*cosine_integral(2)/pi, <<: *fourier}
  gamma_higher: {title: {en: Terms 3 to 6, uk: Складові з 3-ї по 6-ту}, expr: "[2*cosine_integral(n)/pi for n in range(3, 7)]", <<: *fourier}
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

  gamma_fm:
    section: dbn
    title: *gamma_fm
    lookup: dbn_load_factors
    range: "(0, 5]"
    applies_if: &by_dbn {expr: wind_code == 'dbn', message: {en: The wind is by SP 20.13330, uk: Вітер задано за СП 20.13330}}
  C_aer: {title: {en: Aerodynamic coefficient, uk: Аеродинамічний коефіцієнт}, expr: c, range: "(0, inf)",
    <<: &dbn {applies_if: *by_dbn, source: {en: "DBN V.1.2-2:2006, section 9", uk: "ДБН В.1.2-2:2006, розділ 9"}, status: secondhand}}
  C_h: {title: *C_h, each: z_j, lookup: dbn_height_factors, keys: {T_1: "T[0]", z: z_j}, range: "(0, inf)", <<: *dbn}
  W_m: {title: {en: Limit design wind pressure, uk: Граничне розрахункове значення вітрового тиску},
    each: z_j, expr: gamma_fm*W_0*C_aer*C_h*C_alt*C_rel*C_dir*C_d, unit: Pa, <<: *dbn}
  dbn_vortex_required: {title: {en: Clause 9.17 asks for a check of vortex resonance, uk: Пункт 9.17 вимагає перевірки на вихровий резонанс},
    expr: H/d > 7, <<: *dbn}

  gamma_f:
    section: static
    title: *load_factor
    cases:
      - {when: wind_code == 'sp', expr: n_f}
      - {expr: gamma_fm}
    <<: *own_rule
  k: {title: {en: Height factor, uk: Коефіцієнт висоти}, each: z_j, lookup: height_factors, keys: {z: z_j}, range: "(0, inf)",
    applies_if: &by_sp {expr: wind_code == 'sp', message: {en: The wind is by DBN V.1.2-2, uk: Вітер задано за ДБН В.1.2-2}}}
  q_s:
    title: {en: Static pressure, uk: Статичний тиск}
    each: z_j
    unit: Pa
    cases:
      - when: wind_code == 'sp'
        expr: q0*k*c
        source: {en: Thesis (W2), uk: Магістерська робота (W2)}
        status: reconstructed
        note: &fragments {en: Put together from legible fragments and the list of symbols., uk: Складено з розбірливих фрагментів і переліку позначень.}
      - {expr: W_m/gamma_fm, <<: *own_rule}
  Q_j: {title: {en: Static force, uk: Статична сила}, each: [z_j, d_j, h_j], expr: q_s*d_j*h_j, unit: kN,
    source: {en: Thesis (W3), uk: Магістерська робота (W3)}, status: derived}

  gusts_required: {section: gusts, title: {en: The method requires the gust part, uk: Метод вимагає врахувати пульсації},
    expr: "T[0] > 0.25[s]", applies_if: *by_sp, source: *introduction, status: printed}
  v: {title: {en: Design wind speed, uk: Розрахункова швидкість вітру},
    expr: 1.28*sqrt(n_f*q0), empirical: {q0: Pa}, unit: m/s, range: "(0, inf)", applies_if: *by_sp,
    source: {en: Thesis (W4), uk: Магістерська робота (W4)}, status: printed}
  eps:
    title: {en: Relative period, uk: Безрозмірний період}
    symbol: epsilon
    each: [mode, T]
    expr: T*v/1200[m]
    range: [0, inf]
    source: {en: Thesis (W5), uk: Магістерська робота (W5)}
    status: reconstructed
    note:
      en: The length 1200 m agrees with the factor 940 of SNiP 2.01.07-85, since 1200/1.28 is 937.5.
      uk: Довжина 1200 м узгоджується з множником 940 у СНиП 2.01.07-85, бо 1200/1,28 дорівнює 937,5.
  xi:
    title: {en: Dynamic factor, uk: Коефіцієнт динамічності}
    each: eps
    applies_if: *by_sp
    cases:
      - {when: eps > 0, expr: "sqrt(2/3*integral(gust_response(x, eps), x, 0, 0.5/eps, 1/eps, 2/eps, inf))"}
      - {expr: "1"}
    <<: *W6
    note:
      en: The source names only the two arguments. The integral meets the graph of SP 20.13330 within about 1 %.
      uk: Джерело називає лише два аргументи. Інтеграл збігається з графіком СП 20.13330 у межах близько 1 %.
  zeta: {title: {en: Pulsation factor, uk: Коефіцієнт пульсацій},
    each: z_j, lookup: pulsation_factors, keys: {z: z_j}, range: [0, inf], applies_if: *by_sp}
  d_mean: {title: {en: Mean outer diameter, uk: Середній зовнішній діаметр}, expr: sum(d_j*h_j)/H, unit: m, <<: *geometry}
  nu_corr:
    title: *correlation
    lookup: correlation_factors
    keys: {width: d_mean, height: H}
    range: "(0, 1]"
    applies_if: *by_sp
    source: *table_11_6
    note: {en: Taking the mean diameter as the width is a choice of this pack., uk: За ширину в цій методиці прийнято середній діаметр.}
  nu: {title: {en: Correlation factor of the mode, uk: Коефіцієнт кореляції форми},
    each: mode, expr: nu_corr if mode == 1 else 1, applies_if: *by_sp,
    source: &W8 {en: Thesis (W8), uk: Магістерська робота (W8)}, status: printed}
  A:
    title: {en: Modal acceleration, uk: Зведене прискорення}
    each: [mode, alpha]
    expr: sum(alpha*Q_j*zeta)/sum(alpha**2*M_j)
    unit: m/s^2
    applies_if: *by_sp
    source: {en: Thesis (W7), uk: Магістерська робота (W7)}
    status: derived
    note:
      en: The source names it with no formula. It is the mode's share of the gust load.
      uk: Джерело називає його без формули. Це частка пульсаційного навантаження, що припадає на форму.
  F: {title: {en: Inertia forces of each mode, uk: Інерційні сили за кожною формою},
    each: [mode, alpha, xi], expr: M_j*xi*alpha*A*nu, unit: kN, applies_if: *by_sp,
    source: *W8, status: reconstructed, note: *fragments}
  modal_base_<e>: {title: {en: "Base <e.name>", uk: "<e.Name> <e.at_base>"},
    symbol: <e.symbol>_i, each: mode, expr: sum(F<e.times_lever>), unit: <e.unit>, applies_if: *by_sp, <<: *statics}
  modal_top_sway: {title: {en: Top sway, uk: Переміщення верху},
    symbol: y_i, each: [mode, xi, T], expr: xi*A*nu*(T/(2*pi))**2, unit: m, <<: *harmonic_motion}

  static_base_<e>: {section: effects, title: {en: Base <e.name> from the static load, uk: <e.Name> <e.at_base> від статичного навантаження},
    symbol: <e.symbol>_s, expr: sum(Q_j<e.times_lever>), unit: <e.unit>, <<: *statics}
  base_<e>:
    title: {en: Characteristic base <e.name>, uk: Характеристичн<e.ending> <e.name> <e.at_base>}
    symbol: <e.symbol>_k
    unit: <e.unit>
    cases:
      - {when: wind_code == 'sp', expr: "combined(static_base_<e>, modal_base_<e>)", <<: *W9}
      - {expr: static_base_<e>, <<: *own_rule}
  design_base_<e>: {title: {en: Design base <e.name> along the wind, uk: Розрахунков<e.ending> <e.name> <e.at_base> вздовж вітру},
    symbol: <e.symbol>_d, expr: gamma_f*base_<e>, unit: <e.unit>, <<: *in_words}
  static_<e>: {title: {en: Static <e.name>, uk: Статичн<e.ending> <e.name>},
    symbol: <e.symbol>_sz, each: levels, expr: "<e>_at(Q_j, levels)", unit: <e.unit>, <<: *statics}
  <e>:
    title: {en: <e.Name> with gusts, uk: <e.Name> з пульсаціями}
    symbol: <e.symbol>_z
    each: levels
    unit: <e.unit>
    cases:
      - {when: wind_code == 'sp', expr: "combined(static_<e>, [<e>_at(F_i, levels) for F_i in F])", <<: *W9}
      - {expr: static_<e>, <<: *own_rule}

  d:
    section: vortex
    title: {en: Diameter that sheds the vortices, uk: Розрахунковий діаметр для зриву вихорів}
    expr: interp(min(z_base + 2*H/3, z_j[-1]), z_j, d_j)
    unit: m
    range: "(0, inf)"
    <<: *W10
    status: unverified
    note:
      en: The source does not say which diameter of a taper applies. That at two thirds of the height is customary.
      uk: Джерело не вказує, який діаметр брати для конічної труби. Зазвичай беруть діаметр на двох третинах висоти.
  V_cr: {title: &critical_speed {en: Critical wind speed, uk: Критична швидкість вітру}, expr: d/(T*Sh), unit: m/s, <<: *W10}
  V_min:
    title: {en: Lowest critical speed to check, uk: Найменша критична швидкість для перевірки}
    unit: m/s
    cases:
      - {when: wind_code == 'sp', expr: 0.64*sqrt(q0), empirical: {q0: Pa}}
      - {expr: 0.64*sqrt(W_0), empirical: {W_0: Pa}}
    <<: &W11 {source: {en: Thesis (W11), uk: Магістерська робота (W11)}, status: printed}
  resonance:
    title: {en: Check for resonance, uk: Перевірка на резонанс}
    each: [mode, V_cr]
    expr: "'required' if V_min <= V_cr <= 25[m/s] else 'not_required'"
    choices:
      required: {title: {en: required, uk: потрібна}}
      not_required: {title: {en: outside this method's range, uk: поза межами цього методу},
        aliases: [not required by this method, за цим методом не потрібна]}
    <<: *W11
  resonance_range:
    title: {en: The critical speed is, uk: Критична швидкість}
    each: [mode, V_cr]
    cases:
      - {when: V_cr < V_min, text: {en: "below this method's range: see the amplitude across the wind", uk: "нижча за межі цього методу: див. амплітуду впоперек вітру"}}
      - {when: "V_cr <= 25[m/s]", text: {en: within this method's range, uk: у межах цього методу}}
      - {text: {en: above this method's range, uk: вища за межі цього методу}}
    <<: *W11
  resonant_modes:
    symbol: p_r
    title: {en: Modes to check, uk: "Форми, які слід перевірити"}
    expr: "[i for i, need in zip(mode, resonance) if need == 'required']"
    applies_if:
      expr: any(resonance == 'required')
      message: {en: "No critical speed is within this method's range: see the amplitude across the wind", uk: "Критичні швидкості поза межами цього методу: див. амплітуду впоперек вітру"}
    <<: *W11
  V_res: {title: {en: Their critical speeds, uk: Їхні критичні швидкості}, expr: "[V_cr[i - 1] for i in resonant_modes]", unit: m/s, <<: *W11}
  q_cr: {title: {en: Critical velocity pressure, uk: Критичний швидкісний напір}, expr: 0.613*V_res**2, empirical: {V_res: m/s}, unit: Pa,
    <<: &W12 {source: {en: Thesis (W12), uk: Магістерська робота (W12)}, status: printed}}
  F0: {title: {en: Amplitude of the lateral force at the top, uk: Амплітуда поперечної сили на верху},
    symbol: F_0, expr: 0.25*q_cr*d, unit: N/m, <<: *W12}
  F_res:
    title: {en: Forces at resonance in each mode, uk: Сили під час резонансу за кожною формою}
    expr: "[pi/delta*F_0*alpha[i - 1]*h_j for F_0, i in zip(F0, resonant_modes)]"
    unit: kN
    source: {en: Thesis (W13), uk: Магістерська робота (W13)}
    status: reconstructed
    note:
      en: Only π and the static effect are legible. π over the decrement is the amplification at resonance.
      uk: Розбірливі лише π і статичне зусилля. π, поділене на декремент, є коефіцієнтом підсилення під час резонансу.
  resonant_<e>: {title: {en: <e.Name> at resonance, uk: <e.Name> під час резонансу},
    symbol: <e.symbol>_rz, each: levels, expr: "max(abs(<e>_at(F_i, levels)) for F_i in F_res)", unit: <e.unit>, <<: *statics}
  resonant_base_moment: {title: {en: Base moment at resonance, uk: Момент унизу під час резонансу},
    symbol: M_r, expr: "resonant_moment[0]", unit: MN*m, <<: *statics}

  b:
    section: eurocode
    title: {en: Outer diameter at the top, uk: Зовнішній діаметр верху}
    unit: m
    range: "(0, inf)"
    applies_if: &compared
      expr: present(delta_s) or present(v_m)
      message: &needs_damping {en: Annex E needs `delta_s`, uk: Для додатка E потрібен `delta_s`}
    cases:
      - {when: from_geometry, expr: "2*segments.R1[-1] + segments.t1[-1] + 2*cladding"}
      - {expr: "d_j[-1]"}
    note: {en: "Where only sections are given, the diameter of the highest stands in.", uk: "Якщо задано лише розрахункові ділянки, беруть діаметр найвищої."}
    <<: *annex
  f: {title: {en: First frequency, uk: Перша частота}, expr: "1/T[0]", unit: Hz, range: "(0, inf)", <<: *harmonic_motion}
  v_crit: {title: *critical_speed, expr: b*f/St, unit: m/s, <<: *annex}
  en_required: {title: {en: The standard requires the check, uk: Стандарт вимагає перевірки}, expr: v_crit <= 1.25*v_m, <<: *annex}
  en_counts: {sheet: nothing, title: {en: Annex E enters the verdict, uk: Додаток E входить до висновку},
    expr: not present(en_required) or en_required, <<: *own_rule}
  m_e: {title: {en: Equivalent mass, uk: Еквівалентна погонна маса},
    expr: sum(M_j*alpha_1**2)/sum(h_j*alpha_1**2), unit: kg/m, applies_if: *compared,
    note: {en: The usual modal definition., uk: Звичайне визначення за формою коливань.}, <<: &recalled {source: *annex_E, status: unverified}}
  Sc: {title: {en: Scruton number, uk: Число Скрутона}, expr: 2*delta_s*m_e/(rho_air*b**2), <<: *annex}
  Re: {title: {en: Reynolds number, uk: Число Рейнольдса}, expr: "b*v_crit/1.5e-5[m^2/s]", <<: *annex}
  c_lat: {title: *c_lat, lookup: lateral_forces}
  K: {title: {en: Mode shape factor, uk: Коефіцієнт форми коливань},
    expr: sum(h_j*abs(alpha_1))/(4*pi*sum(h_j*alpha_1**2)), applies_if: *compared, <<: *annex}
  L_b:
    title: {en: Correlation length in diameters, uk: Довжина кореляції в діаметрах}
    solve: L_b == min(12, max(6, 4.8 + 12*y_max/b))
    between: [5.5, 12.5]
    applies_if: {expr: present(delta_s), message: *needs_damping}
    <<: *annex
  r: {title: {en: Correlation length over the height, uk: Відносна довжина кореляції}, expr: "min(1, L_b*b/H)", <<: *annex}
  K_w: {title: {en: Correlation length factor, uk: Коефіцієнт довжини кореляції}, expr: "min(0.6, 3*r*(1 - r + r**2/3))", <<: *annex}
  y_max: {title: {en: Amplitude at the top by approach 1, uk: Амплітуда коливань верху за підходом 1},
    expr: b*K*K_w*c_lat/(St**2*Sc), unit: m, <<: *annex}
  F_en: {title: {en: Inertia forces, uk: Інерційні сили}, expr: M_j*(2*pi*f)**2*alpha_1*y_max, unit: kN, <<: *harmonic_motion}
  en_base_moment: {title: {en: "Base moment by Annex E, approach 1", uk: "Момент унизу за додатком E, підхід 1"},
    symbol: M_en, expr: sum(F_en*(z_j - z_base)), unit: MN*m, <<: *statics}
  v_top:
    title: {en: Mean speed at the top that the wind pressure implies, uk: "Середня швидкість біля верху, що відповідає вітровому тиску"}
    unit: m/s
    cases:
      - {when: wind_code == 'sp', expr: "sqrt(2*q0*k[-1]/rho_air)"}
      # Table 9.01, for a stiff body, holds the mean wind alone.
      - {expr: "sqrt(2*W_0*dbn_height_factors.C_h(T_1=0.25[s], z=min(z_j[-1], 200[m]))*C_alt*C_rel/rho_air)"}
    <<: &own_estimate {source: *own, status: estimate}
  d_lock: {title: {en: Diameter three top diameters below the top, uk: Діаметр на три діаметри нижче верху},
    expr: "interp(min(max(z_base + H - 3*b, z_j[0]), z_j[-1]), z_j, d_j)", unit: m, <<: *geometry}

  C_c: {section: spectral, title: {en: Aerodynamic constant, uk: Аеродинамічна стала}, lookup: spectral_constants}
  K_a: {title: {en: "Aerodynamic damping, with no turbulence", uk: Параметр аеродинамічного демпфування без турбулентності}, lookup: spectral_constants}
  a_L: {title: {en: Limiting amplitude in diameters, uk: Гранична амплітуда в діаметрах}, lookup: spectral_constants}
  s: {title: {en: Structural over aerodynamic damping, uk: Відношення конструкційного демпфування до аеродинамічного},
    expr: Sc/(4*pi*K_a), <<: &E16 {source: EN 1991-1-4 (E.16), status: secondhand}}
  c_1: {title: {en: Term of the damping, uk: Складова демпфування}, expr: a_L**2/2*(1 - s), <<: *E16}
  c_2: {title: {en: Term of the excitation, uk: Складова збудження}, expr: rho_air*b**2/m_e*(a_L**2/K_a)*(C_c**2/St**4)*(b/H), <<: *E16}
  sigma_y: {title: {en: Standard deviation of the displacement, uk: Стандарт переміщення},
    expr: b*sqrt(c_1 + sqrt(c_1**2 + c_2)), unit: m, source: EN 1991-1-4 (E.15), status: secondhand}
  k_p:
    title: {en: Peak factor, uk: Піковий коефіцієнт}
    expr: sqrt(2)*(1 + 1.2*atan(0.75*s**4))
    source: EN 1991-1-4 (E.17)
    status: secondhand
    note:
      en: The formula is garbled in the copy seen. This form is from a public program, which credits it to CICIND.
      uk: У доступній копії формулу спотворено. Цей вигляд узято з відкритої програми, яка посилається на CICIND.
  y_max_2: {title: {en: Amplitude at the top by approach 2, uk: Амплітуда коливань верху за підходом 2},
    expr: k_p*sigma_y, unit: m, source: EN 1991-1-4 (E.13), status: secondhand}
  en_base_moment_2: {title: {en: "Base moment by Annex E, approach 2", uk: "Момент унизу за додатком E, підхід 2"},
    symbol: M_en_2, expr: en_base_moment*y_max_2/y_max, unit: MN*m, <<: *statics}

  g: {section: deflection, title: {en: Standard gravity, uk: Прискорення вільного падіння}, expr: "9.80665[m/s^2]", unit: m/s^2, <<: *statics}
  B: {title: {en: Static top sway in the mode, uk: Статичне переміщення верху за формою},
    each: [mode, alpha, T], expr: sum(alpha*Q_j)/((2*pi/T)**2*sum(alpha**2*M_j)), unit: m, <<: *harmonic_motion}
  static_top_sway: {title: {en: Top sway from the static load, uk: Переміщення верху від статичного навантаження},
    symbol: y_s, expr: sum(B), unit: m, <<: *statics}
  dynamic_top_sway: {title: {en: Top sway from gusts alone, uk: Переміщення верху лише від пульсацій},
    symbol: y_g, expr: sqrt(sum(modal_top_sway**2)), unit: m, <<: *W9}
  top_sway:
    title: {en: Top sway along the wind, uk: Переміщення верху вздовж вітру}
    symbol: y_top
    unit: m
    cases:
      - {when: wind_code == 'sp', expr: static_top_sway + dynamic_top_sway, <<: *W9}
      - {expr: static_top_sway, <<: *own_rule}
  y_j:
    title: {en: Sway of the section, uk: Переміщення ділянки}
    unit: m
    cases:
      - when: wind_code == 'sp'
        expr: >-
          [sum(B_i*a[j] for B_i, a in zip(B, alpha)) + sqrt(sum((y_i*a[j])**2 for y_i, a in zip(modal_top_sway, alpha)))
          for j in range(len(z_j))]
        <<: *W9
      - {expr: "[sum(B_i*a[j] for B_i, a in zip(B, alpha)) for j in range(len(z_j))]", <<: *own_rule}
  weight:
    title: {en: Weight above the level, uk: Вага вище позначки}
    symbol: G
    each: levels
    expr: g*sum(M for M, z in zip(M_j, z_j) if z > levels)
    unit: kN
    applies_if: &own_levels
      expr: not given(levels)
      message: {en: The checks need the sections' own levels; leave out `levels`, uk: Для перевірок потрібні власні позначки ділянок; не задавайте `levels`}
    <<: *statics
  G_j: {title: {en: Weight on the foot of the section, uk: Вага на низ ділянки}, expr: "weight[:-1]", unit: kN, <<: *statics}
  Delta: {title: {en: Twice the drop of the section as the first mode bends, uk: Подвоєне опускання ділянки за першою формою},
    each: [z_j, alpha_1], expr: "(alpha_1 - previous(alpha_1, 0))**2/(z_j - previous(z_j, z_base))", unit: 1/m,
    <<: &rayleigh {source: {en: Rayleigh's quotient, uk: Відношення Релея}, status: derived}}
  theta: {title: {en: Weight over the buckling weight, uk: Відношення ваги до критичної},
    expr: gamma_g*sum(G_j*Delta)/((2*pi*f)**2*sum(alpha_1**2*M_j)), <<: *rayleigh}
  mu: {title: {en: Growth of the sway through weight, uk: Коефіцієнт зростання переміщень від ваги}, expr: 1/(1 - theta), <<: *rayleigh,
    applies_if: {expr: theta < 1, message: {en: The chimney buckles under its own weight, uk: Труба втрачає стійкість від власної ваги}}}
  top_sway_2: {title: {en: Top sway with the effect of weight, uk: Переміщення верху з урахуванням ваги},
    symbol: y_top_2, expr: mu*top_sway, unit: m, <<: *statics}

  y_L: {section: design, title: {en: "Sway at the level, up to the top section", uk: "Переміщення на позначці, до верхньої ділянки"},
    each: levels, expr: "interp(min(levels, z_j[-1]), from_base(z_base, z_j), from_base(0[m], y_j))", unit: m,
    applies_if: *own_levels, <<: *geometry}
  second_order_moment: {title: {en: Moment of the swayed weight, uk: Момент відхиленої ваги}, symbol: M_2z,
    each: levels, expr: "mu*gamma_f*gamma_g*g*sum(M*(y - y_L) for M, y, z in zip(M_j, y_j, z_j) if z > levels)", unit: MN*m, <<: *statics}
  cross_moment:
    title: {en: Moment across the wind, uk: Момент упоперек вітру}
    symbol: M_xz
    each: levels
    expr: max(resonant_moment if present(F_res) else 0, moment_at(F_en, levels) if en_counts and present(F_en) else 0)
    unit: MN*m
    <<: *own_rule
  V_cross:
    title: {en: Base shear across the wind, uk: Поперечна сила внизу впоперек вітру}
    expr: max(resonant_shear[0] if present(F_res) else 0, sum(F_en) if en_counts and present(F_en) else 0)
    unit: kN
    <<: *own_rule
  gamma_x:
    title: {en: Load factor with vortices, uk: Коефіцієнт надійності з урахуванням вихорів}
    cases:
      - {when: wind_code == 'sp', expr: n_f}
      - {expr: "max(1, gamma_fm)", note: {en: A short return period does not lessen the vortices., uk: Короткий період повторюваності не послаблює вихорів.}}
    <<: *own_rule
  design_moment:
    title: {en: Design moment, uk: Розрахунковий момент}
    symbol: M_dz
    each: levels
    expr: max(gamma_f*moment + second_order_moment, gamma_x*sqrt(cross_moment**2 + static_moment**2))
    unit: MN*m
    <<: *own_estimate
  governing_base_moment: {title: {en: "Design base moment, with weight and vortices", uk: Розрахунковий момент унизу з урахуванням ваги й вихорів},
    symbol: M_d_base, expr: "design_moment[0]", unit: MN*m, <<: *statics}

  <w>_wall:
    section: wall
    title: <w.title>
    help: {en: "With sections or openings give it, one value for each section.", uk: "Із sections чи openings задайте по одному значенню на ділянку."}
    each: [z_j, z_foot, z_head]
    expr: min(<w.of>(i, z) for i in segments_between(z_foot + 1[mm], z_head - 1[mm]) for z in weak_levels(i, z_foot, z_head))
    unit: <w.unit>
    range: "(0, inf)"
    applies_if:
      expr: given(<w>_wall) or not (present(sections.z) or present(openings.a))
      message: {en: "With `sections` or `openings`, give `A_wall` and `W_wall`", uk: Із `sections` чи `openings` задайте `A_wall` і `W_wall`}
    <<: *geometry
  M_foot: {title: {en: Design moment at the foot, uk: Розрахунковий момент унизу ділянки}, expr: "design_moment[:-1]", unit: MN*m, <<: *statics}
  sigma_c: {title: {en: Compression at the foot, uk: Стиск унизу ділянки},
    each: [z_j, M_foot, G_j], expr: M_foot/W_wall + gamma_g*G_j/A_wall, unit: MPa, <<: *statics}
  sigma_t: {title: {en: Tension at the foot, uk: Розтяг унизу ділянки},
    each: [z_j, M_foot, G_j], expr: M_foot/W_wall - gamma_g_min*G_j/A_wall, unit: MPa, <<: *statics}
  sigma_c_max: {title: {en: Greatest compression, uk: Найбільший стиск}, expr: max(sigma_c), unit: MPa, <<: *statics}
  z_c: {title: {en: Level of the greatest compression, uk: Позначка найбільшого стиску}, expr: "z_foot[argmax(sigma_c)]", unit: m, <<: *statics}
  sigma_t_max: {title: {en: Greatest tension, uk: Найбільший розтяг}, expr: max(sigma_t), unit: MPa, <<: *statics}
  z_t: {title: {en: Level of the greatest tension, uk: Позначка найбільшого розтягу}, expr: "z_foot[argmax(sigma_t)]", unit: m, <<: *statics}

  M_over:
    section: foundation
    title: {en: Overturning moment at the sole, uk: Перекидальний момент на рівні підошви}
    expr: governing_base_moment + h_found*max(gamma_f*base_shear, gamma_x*sqrt(V_cross**2 + static_base_shear**2))
    unit: MN*m
    <<: *statics
  M_hold: {title: {en: Holding moment about the edge, uk: Утримувальний момент відносно краю},
    help: {en: Give it for piles or anchors., uk: Задайте його для паль чи анкерів.},
    expr: "gamma_g_min*(weight[0] + G_found)*d_found/2", unit: MN*m, range: "(0, inf)", <<: *statics}

  f_oval:
    section: ovalling
    title: {en: Frequency of ovalling, uk: Частота овалізації}
    help:
      en: With sections, or for a stiffened shell, give it, as one value or one for each section.
      uk: Із sections або для оболонки з ребрами задайте одне значення чи по одному на ділянку.
    expr: "[ring_frequency(segment_at(z), z) for z in z_j]"
    unit: Hz
    range: "(0, inf)"
    applies_if: {expr: given(f_oval) or not present(sections.z), message: {en: "With `sections`, give `f_oval`", uk: Із `sections` задайте `f_oval`}}
    requires:
      - expr: len(f_oval) in [1, len(z_j)]
        message: {en: "Give one value, or one for each section", uk: Задайте одне значення або по одному на ділянку}
    <<: *harmonic_motion
  v_ring:
    title: {en: Wind speed that ovals the section, uk: "Швидкість вітру, що овалізує ділянку"}
    unit: m/s
    cases:
      - {when: len(f_oval) == 1, expr: "d_j*f_oval[0]/(2*St)"}
      - {expr: d_j*f_oval/(2*St)}
    <<: *recalled
  v_oval:
    title: {en: Wind speed that ovals the top third, uk: Швидкість вітру для овалізації верхньої третини}
    expr: min(v for v, z in zip(v_ring, z_j) if z >= min(z_base + 2*H/3, z_j[-1]))
    unit: m/s
    <<: *recalled

  EI:
    section: estimate
    title: {en: Bending stiffness, uk: Згинальна жорсткість}
    help: {en: "One value for each section, or one for a uniform shaft.", uk: По одному значенню на ділянку або одне для сталого перерізу.}
    expr: "[bending_stiffness(segment_at(z), z) for z in z_j]"
    unit: N*m^2
    range: "(0, inf)"
    applies_if: {expr: from_geometry, message: {en: The estimate needs `segments` or `EI`, uk: Для оцінки потрібні `segments` або `EI`}}
    <<: *geometry
  m: {title: *line_mass, expr: "[sum(M_j)/H] if len(EI) == 1 else M_j/h_j", unit: kg/m, range: "(0, inf)", <<: *geometry}
  omega_first: {title: {en: Circular frequency after one pass, uk: Колова частота після першого наближення},
    expr: iteration.first, unit: rad/s, <<: *in_words}
  omega: {title: {en: Circular frequency at convergence, uk: Колова частота після збіжності}, expr: iteration.omega, unit: rad/s, <<: *in_words}
  T_beam: {title: {en: First period as a beam without shear, uk: Перший період стрижня без урахування зсуву},
    expr: 2*pi/omega, unit: s, <<: *in_words}

  q: {section: single, title: {en: Velocity pressure at the speed v, uk: Швидкісний напір за швидкості v},
    expr: rho_air*v**2/2, unit: Pa, on_request: true, note: {en: The factor 1/2 is lost in the copy., uk: Множник 1/2 у копії втрачено.},
    <<: &W1 {source: {en: "Thesis (W1, W2)", uk: "Магістерська робота (W1, W2)"}, status: reconstructed}}
  q_gust: {title: {en: Fluctuation of the pressure, uk: Пульсація тиску}, expr: 2*q*c*v_gust/v, unit: Pa, on_request: true,
    note: {en: The linear term of the squared speed., uk: Лінійний член квадрата швидкості.}, <<: *W1}
  X: {title: {en: Combined effect, uk: Сумарне зусилля}, expr: "combined(X_s, X_d)", on_request: true, <<: *W9}

checks:
  stability: {title: {en: The chimney stands under its own weight, uk: Стійкість труби від власної ваги}, expr: theta < 1,
    remedy: {en: Stiffen the shaft or lighten the top., uk: Збільште жорсткість стовбура або полегшіть верх.}, <<: *statics}
  sway: {title: {en: Sway of the top along the wind, uk: Переміщення верху вздовж вітру}, expr: top_sway_2 <= sway_limit,
    remedy: {en: Stiffen the shaft., uk: Збільште жорсткість стовбура.},
    <<: &users_limit {source: {en: The user's limit, uk: Межа користувача}, status: derived}}
  vortex:
    title: {en: Amplitude of the top across the wind, uk: Амплітуда верху впоперек вітру}
    expr: y_max <= vortex_limit
    applies_if: {expr: en_counts, message: {en: The critical speed is above 1.25 `v_m`, uk: "Критична швидкість перевищує 1,25 `v_m`"}}
    remedy: &damper {en: Add a damper or mass near the top., uk: Додайте гасник коливань або масу біля верху.}
    <<: *users_limit
  wall_compression: {title: {en: The wall in compression, uk: Стінка на стиск}, expr: sigma_c_max <= R_c,
    remedy: {en: Strengthen the section that starts at `z_c`., uk: "Підсильте ділянку, що починається на позначці `z_c`."}, <<: *users_limit}
  wall_tension: {title: {en: The wall in tension, uk: Стінка на розтяг}, expr: sigma_t_max <= R_t,
    remedy: {en: Strengthen the section that starts at `z_t`., uk: "Підсильте ділянку, що починається на позначці `z_t`."}, <<: *users_limit}
  overturning: {title: {en: Overturning, uk: Перекидання}, expr: k_over*M_over <= M_hold, <<: *users_limit,
    remedy: {en: "Widen the foundation. For piles or anchors, give `M_hold`.", uk: Розширте фундамент. Для паль чи анкерів задайте `M_hold`.}}
  ovalling: {title: {en: Ovalling of the top third, uk: Овалізація верхньої третини}, expr: v_oval > 1.25*v_m, <<: *recalled,
    remedy: {en: "Thicken the top, or add stiffening rings and give `f_oval`.", uk: Потовщіть верх або додайте кільця жорсткості й задайте `f_oval`.}}
  shaft_vortices:
    title: {en: Vortices from the shaft below a nozzle or cap, uk: Вихори зі стовбура під соплом чи оголовком}
    expr: at(passes(vortex, wall_compression, wall_tension, overturning), b=d_lock)
    applies_if: not given(b) and not passes(plain_top)
    remedy:
      en: With the shaft's diameter as `b`, the amplitude, the wall or the foundation fails. Give that `b` to see which.
      uk: Якщо за `b` взяти діаметр стовбура, амплітуда, стінка або фундамент не проходять. Задайте таке `b`, щоб побачити, що саме.
    <<: *own_estimate

  vortex_2:
    title: {en: Amplitude across the wind by approach 2, uk: Амплітуда впоперек вітру за підходом 2}
    expr: y_max_2 <= vortex_limit
    applies_if: en_counts and present(y_max) and present(vortex_limit) and y_max <= vortex_limit
    remedy:
      en: Only approach 2 exceeds the limit. Chimneys have swung so far in cold, steady wind; consider a damper.
      uk: Межу перевищує лише підхід 2. Труби так розгойдувалися за холодного рівного вітру; розгляньте гасник коливань.
    <<: &warning {severity: warn, source: {en: A limit of this pack, uk: "Межа, прийнята в цій методиці"}, status: derived}
  second_mode:
    title: {en: The second mode is beyond the vortices, uk: Друга форма поза досяжністю вихорів}
    expr: b/(T[1]*St) > 1.25*v_m
    applies_if: present(v_m) and len(T) > 1
    remedy:
      en: The wind reaches the critical speed of the second mode, which Annex E here does not cover. Check it separately.
      uk: Вітер досягає критичної швидкості другої форми, якої додаток E тут не охоплює. Перевірте її окремо.
    <<: *warning
  mean_speed:
    title: {en: The mean speed agrees with the wind pressure, uk: Середня швидкість узгоджується з вітровим тиском}
    expr: v_m >= 0.9*v_top
    applies_if: present(v_m)
    remedy:
      en: The chimney is loaded by a stronger wind than `v_m`, so the checks of vortices and ovalling are too lenient. Give `v_m` at the top.
      uk: Трубу навантажено сильнішим вітром, ніж `v_m`, тож перевірки на вихори й овалізацію надто поблажливі. Задайте `v_m` біля верху.
    <<: *warning
  plain_top:
    title: {en: The top diameter stands for the upper shaft, uk: Діаметр верху відповідає верхній частині стовбура}
    expr: max(b/d_lock, d_lock/b) <= 1.25
    applies_if: present(b)
    remedy:
      en: A nozzle or a cap sets `b`, but the shaft below it sheds the vortices. Give `b` of the shaft.
      uk: Значення `b` визначає сопло чи оголовок, але вихори зриваються зі стовбура під ним. Задайте `b` стовбура.
    <<: *warning
  own_damping:
    title: {en: Damping that a chimney has by itself, uk: "Демпфування, властиве самій трубі"}
    expr: delta_s <= 0.06
    applies_if: present(delta_s)
    remedy:
      en: Of 29 measured chimneys with no damper, none had more. Make sure that this is a damper's value, and not `delta`.
      uk: З 29 виміряних труб без гасника жодна не мала більшого. Переконайтеся, що це значення з гасником, а не `delta`.
    <<: *warning
  full_load: {title: {en: The load factor does not lessen the wind, uk: Коефіцієнт надійності не зменшує вітру}, expr: gamma_f >= 1, <<: *warning,
    remedy: {en: So low a factor suits only a short life., uk: Такий малий коефіцієнт придатний лише для короткого строку служби.}}
  enough_sections: {title: {en: At least ten sections, uk: Щонайменше десять ділянок}, expr: len(z_j) >= 10, <<: *warning,
    remedy: {en: Cut the chimney into more sections., uk: Поділіть трубу на більшу кількість ділянок.}}
  pure_sway:
    title: {en: The modes are sway alone, uk: Форми є суто згинальними}
    expr: min(shell.harmonic_shares) >= 0.9
    applies_if: present(openings.a)
    remedy:
      en: An opening mixes a sway mode with ovalling, so its load is approximate.
      uk: Проріз змішує згинальну форму з овалізацією, тож навантаження за нею наближене.
    <<: *warning
  correlation_height:
    title: {en: Height within the table of correlation, uk: Висота в межах таблиці кореляції}
    expr: H <= 350[m]
    applies_if: wind_code == 'sp' and not given(nu_corr)
    remedy:
      en: The factor for 350 m is taken. It falls with height, so this is on the safe side.
      uk: Узято коефіцієнт для 350 м. З висотою він зменшується, тож це йде в запас.
    <<: *warning
  en_height:
    title: {en: Height within the scope of EN 1991-1-4, uk: Висота в межах застосування EN 1991-1-4}
    expr: H <= 200[m]
    applies_if: present(delta_s)
    severity: warn
    remedy:
      en: The standard does not cover so tall a chimney, so its amplitudes are only a guide.
      uk: Стандарт не поширюється на таку високу трубу, тож амплітуди за ним лише орієнтовні.
    note: {en: The limit is recalled., uk: Межу наведено з пам'яті.}
    <<: *recalled

results: [T, base_shear, base_moment, design_base_moment, governing_base_moment, dynamic_top_sway, top_sway_2, resonant_base_moment, delta,
          y_max, y_max_2, en_base_moment, en_base_moment_2, delta_s, sigma_c_max, z_c, sigma_t_max, z_t, v_oval]

listings:
  periods: {title: {en: Sway periods, uk: Періоди згинальних коливань}, columns: [T, T_other, T_ratio]}
  geometry: {title: {en: Sections, uk: Ділянки}, columns: [z_j, z_foot, z_head, h_j, d_j, M_j]}
  sections: {title: {en: Sections and their static load, uk: Ділянки та статичне навантаження на них}, columns: [z_j, k, C_h, zeta, W_m, q_s, Q_j]}
  shapes: {title: {en: Mode shapes and inertia forces of the gusts, uk: Ординати форм та інерційні сили від пульсацій}, columns: [z_j, alpha, F]}
  modes: {title: {en: Gust response of each mode, uk: Реакція на пульсації за кожною формою},
    columns: [eps, xi, A, modal_base_<e>, modal_top_sway]}
  diagrams: {title: {en: Characteristic effects at each level, uk: Характеристичні зусилля на кожній позначці},
    columns: [levels, static_shear, shear, static_moment, moment, resonant_shear, resonant_moment]}
  resonance: {title: {en: Critical speeds, uk: Критичні швидкості}, columns: [mode, V_cr, resonance, resonance_range]}
  vortices: {title: {en: Forces across the wind, uk: Сили впоперек вітру}, columns: [z_j, alpha_1, F_res, F_en]}
  design: {title: {en: Design moment at each level, uk: Розрахунковий момент на кожній позначці},
    columns: [levels, weight, y_L, second_order_moment, cross_moment, design_moment]}
  wall: {title: {en: Stresses in the wall, uk: Напруження в стінці}, columns: [z_foot, M_foot, A_wall, W_wall, sigma_c, sigma_t]}

figures:
  chimney: {title: {en: The chimney in the wind, uk: Труба під дією вітру}, sketch: chimney.svg}
  shapes:
    title: {en: Sway modes, uk: Згинальні форми коливань}
    section: sway
    x: {title: {en: Relative displacement, uk: Відносне переміщення}}
    y: &height {title: *level, unit: m}
    series: [{title: *mode, x: alpha, y: z_j, labels: mode}]
  <e>:
    title: {en: Characteristic <e.name>, uk: "Характеристичн<e.ending> <e.name>: епюра"}
    section: design
    x: {title: <e.Name>, unit: <e.unit>}
    y: *height
    series:
      - {title: {en: Wind with gusts, uk: Вітер із пульсаціями}, x: <e>, y: levels}
      - {title: {en: Static load, uk: Статичне навантаження}, style: dashed, x: static_<e>, y: levels}
      - {title: {en: Vortex resonance, uk: Вихровий резонанс}, x: resonant_<e>, y: levels, when: present(F_res)}
      - {title: {en: Annex E, uk: Додаток E}, style: dashed, x: "[<e>_at(F_en, z) for z in levels]", y: levels, when: present(F_en)}
  stresses:
    title: {en: Design stresses in the wall, uk: Розрахункові напруження в стінці}
    section: wall
    when: present(sigma_c_max)
    x: {title: {en: Stress, uk: Напруження}, unit: MPa}
    y: *height
    series:
      - {title: {en: Compression, uk: Стиск}, x: sigma_c, y: z_foot}
      - {title: {en: Tension, uk: Розтяг}, style: dashed, x: sigma_t, y: z_foot}
      - {title: {en: Limit in compression, uk: Опір стиску}, style: rule, x: R_c}
      - {title: {en: Limit in tension, uk: Опір розтягу}, style: rule, x: R_t}
  pressure:
    title: {en: Pressure round the ring, uk: Розподіл тиску по колу}
    section: ring
    when: present(c_p.phi)
    x: {title: {en: Angle from the windward line, uk: Кут від навітряної твірної}, unit: deg}
    y: {title: *c_p}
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
      en: The tables belong to SP 20.13330 and suit only its `q0`. DBN V.1.2-2 has a way of its own here, by `W_0`.
      uk: Таблиці взято із СП 20.13330, і вони придатні лише для його `q0`. Для ДБН В.1.2-2 тут є окремий спосіб, через `W_0`.
  dbn:
    about: [W_m]
    text:
      en: >-
        By DBN the gusts are taken to be in `C_h` and `C_d`, so no gust part is added. The sway is that of a 50-year wind, and the
        whole static load is combined with the vortices; both are on the safe side.
      uk: >-
        За ДБН вважають, що пульсації враховано в `C_h` і `C_d`, тому пульсаційної складової не додано. Переміщення відповідає
        вітру раз на 50 років, а з вихорами поєднано все статичне навантаження; і те, і інше йде в запас.
  stiff:
    about: [gusts_required]
    when: not gusts_required
    text:
      en: The first period is at most 0.25 s, so the method does not require the gust part. It is included all the same.
      uk: Перший період не перевищує 0,25 с, тож метод не вимагає враховувати пульсації. Їх усе одно враховано.
  vortex:
    about: [resonance]
    text:
      en: >-
        A critical speed outside `V_min` to 25 m/s does not prove that resonance cannot occur: a light steel stack locks in most
        often below `V_min`. See the check of the amplitude across the wind. Where several modes resonate, each level shows the worst.
      uk: >-
        Критична швидкість поза межами від `V_min` до 25 м/с не доводить, що резонанс неможливий: легка сталева труба найчастіше
        резонує нижче `V_min`. Див. перевірку амплітуди впоперек вітру. Якщо резонують кілька форм, на кожній позначці показано найгіршу.
  middle_estimate:
    about: [y_max]
    text:
      en: >-
        Approach 1, `y_max`, is a middle estimate, not an upper bound: of 24 measured chimneys 10 swung further, by up to 4.4 times.
        Approach 2, `y_max_2`, was exceeded by one. Only approach 1 enters the design moment and the verdict.
      uk: >-
        Підхід 1, `y_max`, дає середню оцінку, а не верхню межу: з 24 виміряних труб 10 розгойдувалися сильніше, аж до 4,4 раза.
        Підхід 2, `y_max_2`, перевищила одна. До розрахункового моменту й висновку входить лише підхід 1.
  damping:
    about: [en_base_moment]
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
  - file: chimney-wind-examples.yaml
