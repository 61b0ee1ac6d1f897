# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: zinc-coating
edition: "1"
title: {en: Wear and remaining life of a zinc coating, uk: Знос і залишковий ресурс цинкового покриття}
field: {en: Tubular steelwork, uk: Трубчасті сталеві конструкції}
description:
  en: "How fast hot-dip galvanizing is used up outdoors, and when to inspect or renew it: from measured thicknesses, for
    one group of members or several, and from the climate or the corrosivity category by ISO 9223 and ISO 9224. Only
    uniform corrosion is covered."
  uk: "Швидкість зношування гарячого цинкового покриття просто неба та строки його огляду чи відновлення: за виміряними
    товщинами для однієї чи кількох груп елементів, а також за кліматом або категорією корозійної агресивності згідно з
    ISO 9223 та ISO 9224. Враховано лише рівномірну корозію."
sources:
  - en: Y. I. Tsyupyn, Actual Behavior of Galvanized Steel Tube Trusses with Rigid Joints Considering Initial
      Imperfections, PhD thesis, Kyiv National University of Construction and Architecture, 2025, chapter 5. The copy
      used is a poor scan without figures.
    uk: Цюпин, дисертація доктора філософії про дійсну роботу ферм з оцинкованих сталевих труб із жорсткими вузлами з
      урахуванням початкових недосконалостей, КНУБА, 2025, розд. 5. Використана копія є нечітким сканом без рисунків.
  - en: ISO 9223:2012, ISO 9224:2012 and ISO 1461:2009, through public transcriptions such as
      github.com/Institute-of-Surface-Science/CorWiz.
    uk: ISO 9223:2012, ISO 9224:2012 та ISO 1461:2009 за відкритими переписами, зокрема
      github.com/Institute-of-Surface-Science/CorWiz.

sections:
  coating:
    title: {en: Coating, uk: Покриття}
    text:
      en: The coating serves while it is thicker than its least acceptable thickness.
      uk: Покриття служить, доки воно товще за найменшу допустиму товщину.
  survey:
    title: {en: Wear by measurement, uk: Знос за вимірюваннями}
    text:
      en: The zinc lost so far gives a rate, and the life left assumes that this rate goes on. A reading above an
        earlier one counts as no loss.
      uk: Утрачений досі цинк дає швидкість зносу; залишковий ресурс передбачає, що вона не зміниться. Вимір, більший за
        попередній, вважають відсутністю втрат.
  groups:
    title: {en: Groups of members, uk: Групи елементів}
    text:
      en: Members of one structure wear at different rates, so each group is judged alone and the worst decides.
      uk: Елементи однієї конструкції зношуються по-різному, тому кожну групу оцінено окремо, а вирішує найгірша.
  site:
    title: {en: Corrosivity and loss by ISO 9223 and ISO 9224, uk: Агресивність і втрати за ISO 9223 та ISO 9224}
    text:
      en: The site is classed by the zinc that it takes in the first year. Later years take less, and after twenty the
        rate is steady.
      uk: Агресивність середовища визначають за втратою цинку в перший рік. Далі втрати меншають, а після двадцяти років
        швидкість стала.
  decision:
    title: {en: Assessment, uk: Оцінка стану}
    text:
      en: Measured wear decides the life. Where none can be measured, the site's rate is applied to the zinc found, or
        with no survey to the new coating.
      uk: Ресурс визначає виміряний знос. Якщо його не виявлено, швидкість корозії на майданчику застосовано до
        виміряної товщини, а без обстеження до початкової.
  new:
    title: {en: New coating by ISO 1461, uk: Нове покриття за ISO 1461}
    text:
      en: The thicker the steel, the thicker its new coating must be, on average and at its thinnest.
      uk: Що товща сталь, то товщим має бути нове покриття, і в середньому, і в найтоншому місці.

inputs:
  t_0:
    section: coating
    title: {en: Initial mean thickness, uk: Початкова середня товщина}
    help:
      en: Usually 50 to 150 um. Every result from measurements rests on it.
      uk: Зазвичай від 50 до 150 мкм. Від неї залежать усі результати за вимірюваннями.
    unit: um
    range: "(0, inf)"
  t_min:
    title: {en: Least acceptable thickness, uk: Найменша допустима товщина}
    help: {en: The source takes 10 to 20 um., uk: У джерелі прийнято від 10 до 20 мкм.}
    unit: um
    range: "(0, inf)"
    requires:
      expr: t_min < t_0
      message:
        en: The least thickness must be below the initial one
        uk: Найменша товщина має бути меншою за початкову
  T_0: {title: {en: Design life, uk: Проєктний строк служби}, unit: year, range: "(0, inf)", optional: true}
  T: {title: {en: Age for a forecast, uk: Вік для прогнозу}, unit: year, range: [0, 100], optional: true}
  t_m:
    section: survey
    title: {en: Mean measured thickness, uk: Середня виміряна товщина}
    help:
      en: For one group of members. For several, give groups instead.
      uk: Для однієї групи елементів. Для кількох задайте натомість groups.
    unit: um
    range: [0, inf]
    optional: true
  T_m: {title: {en: Age at the survey, uk: Вік на час обстеження}, unit: year, range: "(0, inf)"}
  t_i: {title: {en: Thickness at an earlier survey, uk: Товщина за попереднього обстеження}, unit: um, range: [0, inf]}
  T_i:
    title: {en: Age at the earlier survey, uk: Вік на час попереднього обстеження}
    unit: year
    range: [0, inf]
    requires:
      expr: T_i < T_j
      message: {en: The earlier survey must come first, uk: Попереднє обстеження має передувати останньому}
  t_tol:
    title: {en: Scatter of a mean reading, uk: Розкид середнього виміру}
    help: {en: A smaller loss is no measurable wear., uk: Меншу втрату не вважають вимірним зносом.}
    unit: um
    range: [0, inf]
    default: 2
    source: {en: Assumed, uk: Прийнято}
    status: estimate
  t_watch:
    title: {en: Thickness below which inspection is yearly, uk: "Товщина, нижче якої огляд щорічний"}
    unit: um
    range: "(20, inf)"
    default: 40
    source: {en: "Tsyupyn 2025, Examples 5.1–5.10", uk: "Цюпин 2025, приклади 5.1–5.10"}
    status: estimate
    note:
      en: The source's verdicts put it somewhere from 34 to 43 µm.
      uk: За висновками джерела вона лежить між 34 і 43 мкм.
  groups:
    section: groups
    title: {en: Measured groups of members, uk: Обстежені групи елементів}
    help:
      en: One row for each group, all surveyed at the age T_m.
      uk: Один рядок на групу; усі обстежено у віці T_m.
    type: table
    optional: true
    columns:
      name:
        title: {en: Group, uk: Група}
        type: text
      t_m:
        title: {en: Measured, uk: Виміряно}
        symbol: t_m_g
        unit: um
        range: [0, inf]
      t_0:
        title: {en: "Initial, if it differs", uk: "Початкова, якщо інша"}
        symbol: t_own
        unit: um
        range: "(0, inf)"
        optional: true
    requires:
      expr: not (given(t_m) or given(t_i) or given(t_j))
      message:
        en: Give either groups or the thicknesses of one group
        uk: Задайте або groups, або товщини однієї групи
  T_air:
    section: site
    title: {en: Annual mean air temperature, uk: Середньорічна температура повітря}
    unit: degC
    range: [-60, 60]
  RH:
    title: {en: Annual mean relative humidity, uk: Середньорічна відносна вологість}
    unit: percent
    range: "(0, 100]"
  P_d: {title: {en: Annual mean deposition of SO₂, uk: Середньорічне осадження SO₂}, unit: mg/m^2/day, range: [0, inf]}
  S_d:
    title: {en: Annual mean deposition of chloride, uk: Середньорічне осадження хлоридів}
    unit: mg/m^2/day
    range: [0, inf]
  b:
    title: {en: Time exponent of zinc, uk: Показник степеня часу для цинку}
    help:
      en: ISO 9224 gives 0.813 (B1), and 0.873 (B2) for a cautious estimate.
      uk: ISO 9224 дає 0,813 (B1), а для обережної оцінки 0,873 (B2).
    range: [0.8, 1]
    named:
      B1: {value: 0.813, title: {en: "0.813", uk: "0,813"}}
      B2: {value: 0.873, title: {en: "0.873", uk: "0,873"}}
    default: 0.813
    source: {en: "ISO 9224:2012", uk: "ISO 9224:2012"}
    status: secondhand
  t_steel:
    section: new
    title: {en: Thickness of the steel, uk: Товщина сталі}
    help:
      en: Give it to check the new coating of an article that was not centrifuged.
      uk: Задайте для перевірки нового покриття виробу, який не центрифугували.
    unit: mm
    range: "(0, inf)"
    optional: true
  t_local:
    title: {en: Least local thickness when new, uk: Найменша місцева товщина нового покриття}
    unit: um
    range: "(0, inf)"
    optional: true
    requires:
      expr: t_local <= t_0
      message:
        en: The least local thickness cannot exceed the mean
        uk: Найменша місцева товщина не може перевищувати середню

tables:
  categories:
    title: {en: Corrosivity by the first-year rate, uk: Категорії агресивності за швидкістю в перший рік}
    file: steel/zinc-categories.csv
    keys: {r_corr: band}
    source: {en: "ISO 9223:2012", uk: "ISO 9223:2012"}
    status: secondhand
  category_rates:
    title: {en: Upper rate of each category, uk: Верхня межа швидкості для категорій}
    file: steel/zinc-category-rates.csv
    keys: {category: exact}
    partial: {en: Beyond CX there is no upper rate; give r_corr., uk: Понад CX верхньої межі немає; задайте r_corr.}
    source: {en: "ISO 9223:2012", uk: "ISO 9223:2012"}
    status: secondhand
  new_coatings:
    title: {en: Least thickness of a new coating, uk: Найменша товщина нового покриття}
    file: steel/zinc-new-coating.csv
    keys: {t_steel: band}
    source: {en: "ISO 1461:2009", uk: "ISO 1461:2009"}
    status: secondhand

functions:
  t(tau, alpha):
    title: {en: Thickness left by the exponential law, uk: Залишкова товщина за експоненційним законом}
    expr: t_0*exp(-alpha*tau/T_0)
    <<: &eq_5_1_5_3_reconstructed
      source: {en: "Tsyupyn 2025 (5.1, 5.3)", uk: "Цюпин 2025 (5.1, 5.3)"}
      status: reconstructed
    note:
      en: The exponent is illegible. This form fits the text and starts at the rate of (5.2); no printed number confirms
        it.
      uk: Показник нерозбірливий. Ця форма відповідає тексту й починається зі швидкості за (5.2); жодне надруковане
        число її не підтверджує.
  g(n):
    title: {en: Loss in n years over that of the first, uk: Відношення втрат за n років до втрат за перший рік}
    expr: n**b if n <= 20 else 20**b + b*20**(b - 1)*(n - 20)
    <<: &iso_9224 {source: {en: "ISO 9224:2012", uk: "ISO 9224:2012"}, status: secondhand}
  g_inv(x):
    title: {en: Years to lose x first-year losses, uk: Кількість років до втрати x втрат першого року}
    expr: x**(1/b) if x <= 20**b else 20 + (x - 20**b)/(b*20**(b - 1))
    <<: &from_iso_9224 {source: {en: "ISO 9224:2012", uk: "ISO 9224:2012"}, status: derived}

quantities:
  t_j:
    section: survey
    title: {en: Thickness at the later survey, uk: Товщина за останнього обстеження}
    expr: t_m
    unit: um
    range: [0, inf]
    requires:
      expr: not given(t_m) or t_j == t_m
      message:
        en: "`t_m` and `t_j` are both the thickness at the latest survey. Give one; an earlier survey is `t_i`"
        uk: "`t_m` і `t_j` означають товщину за останнього обстеження. Задайте одну; для попереднього є `t_i`"
    <<: &eq_5_2 {source: {en: Tsyupyn 2025 (5.2), uk: Цюпин 2025 (5.2)}, status: printed}
  T_j:
    title: {en: Age at the later survey, uk: Вік на час останнього обстеження}
    expr: T_m
    unit: year
    range: "(0, inf)"
    requires:
      expr: not given(T_m) or T_j == T_m
      message:
        en: "`T_m` and `T_j` are both the age at the latest survey. Give one; an earlier survey is `T_i`"
        uk: "`T_m` і `T_j` означають вік на час останнього обстеження. Задайте один; для попереднього є `T_i`"
    <<: *eq_5_2
  a_j:
    title: {en: Zinc lost since new, uk: Втрата цинку від початку служби}
    expr: max(0, t_0 - t_j)
    unit: um
    applies_if: &measured
      expr: present(t_j)
      message: {en: no measured thickness `t_m` is given, uk: виміряну товщину `t_m` не задано}
    <<: &from_eq_5_2 {source: {en: Tsyupyn 2025 (5.2), uk: Цюпин 2025 (5.2)}, status: derived}
  a_ij:
    title: {en: Zinc lost between the two surveys, uk: Втрата цинку між двома обстеженнями}
    expr: max(0, t_i - t_j)
    unit: um
    applies_if: &twice
      expr: given(t_i) or given(T_i)
      message: {en: no earlier survey is given, uk: попереднього обстеження не задано}
    <<: *from_eq_5_2
  r_mean:
    title: {en: Mean rate of wear, uk: Середня швидкість зносу}
    expr: a_j/T_j
    unit: um/year
    range: [0, inf]
    applies_if: *measured
    <<: *from_eq_5_2
  r_ij:
    title: {en: Rate between the two surveys, uk: Швидкість зносу між двома обстеженнями}
    expr: a_ij/(T_j - T_i)
    unit: um/year
    range: [0, inf]
    applies_if: *twice
    <<: *from_eq_5_2
  alpha_k:
    title: {en: Wear index, uk: Коефіцієнт зносу}
    help:
      en: Above 1, the zinc is gone before the design life at the present rate.
      uk: Понад 1 цинк за теперішньої швидкості зникне до кінця проєктного строку.
    range: [0, inf]
    applies_if: *measured
    cases:
      - when: given(t_i) or given(T_i)
        expr: (a_ij/t_0)*(T_0/(T_j - T_i))
      - expr: (a_j/t_0)*(T_0/T_j)
    <<: *eq_5_2
  t_curve:
    title: {en: Thickness at the survey by the source's curve, uk: Товщина на час обстеження за кривою джерела}
    expr: t(T_j, alpha_k)
    unit: um
    applies_if: *measured
    <<: &eq_5_3 {source: {en: Tsyupyn 2025 (5.3), uk: Цюпин 2025 (5.3)}, status: printed}
  alpha_fit:
    title: {en: Index of the curve through the measurement, uk: "Коефіцієнт кривої, що проходить через вимір"}
    expr: max(0, T_0/T_j*ln(t_0/t_j))
    range: [0, inf]
    applies_if:
      expr: t_j > 0
      message: {en: no zinc is left, uk: цинку не лишилося}
    source: {en: Tsyupyn 2025 (5.1), uk: Цюпин 2025 (5.1)}
    status: corrected
    note: {en: See erratum E1., uk: Див. виправлення E1.}
  life_linear:
    title: {en: Life left at the mean rate, uk: Залишковий ресурс за середньої швидкості}
    symbol: L_lin
    help:
      en: Counted from the survey. Decisions rest on this one.
      uk: Відлічують від обстеження. Рішення приймають саме за ним.
    expr: max(0, (t_j - t_min)/r_mean)
    unit: year
    range: [0, inf]
    applies_if:
      expr: r_mean > 0
      message: {en: no measurable wear, uk: вимірного зносу немає}
    <<: *from_eq_5_2
  life_recent:
    title: {en: Life left at the rate between the surveys, uk: Залишковий ресурс за швидкості між обстеженнями}
    symbol: L_ij
    expr: max(0, (t_j - t_min)/r_ij)
    unit: year
    range: [0, inf]
    applies_if:
      expr: r_ij > 0
      message: {en: no measurable wear between the surveys, uk: між обстеженнями вимірного зносу немає}
    <<: *from_eq_5_2
  life_exp:
    title: {en: "Life left by the exponential law, optimistic", uk: "Залишковий ресурс за експонентою, оптимістичний"}
    symbol: L_exp
    expr: max(0, T_0/alpha_fit*ln(t_j/t_min))
    unit: year
    applies_if:
      expr: alpha_fit > 0
      message: {en: no measurable wear, uk: вимірного зносу немає}
    <<: *eq_5_1_5_3_reconstructed
    note:
      en: It follows from (5.1), whose exponent is illegible.
      uk: Випливає з (5.1), де показник нерозбірливий.
  t_linear:
    title: {en: "Thickness at the age `T`, at the mean rate", uk: Товщина у віці `T` за середньої швидкості}
    expr: max(0, t_0 - r_mean*T)
    unit: um
    applies_if: &forecast
      expr: given(T) and present(t_j)
      message: {en: a forecast needs `t_m` and an age `T`, uk: для прогнозу потрібні `t_m` і вік `T`}
    <<: *from_eq_5_2
  t_exp:
    title: {en: "Thickness at the age `T`, by the exponential law", uk: Товщина у віці `T` за експонентою}
    expr: t(T, alpha_fit)
    unit: um
    applies_if: *forecast
    <<: *eq_5_3
  t_excess:
    title: {en: Excess of a reading over `t_0`, uk: Перевищення виміру над `t_0`}
    unit: um
    cases:
      - when: given(groups)
        expr: max(0, max(groups.t_m - t_0_groups))
      - expr: max(0, t_j - t_0, t_i - t_0) if given(t_i) else max(0, t_j - t_0)
    <<: *from_eq_5_2
  t_0_groups:
    section: groups
    title: {en: Initial thickness, uk: Початкова товщина}
    symbol: t_0_g
    each: groups
    expr: groups.t_0 if present(groups.t_0) else t_0
    unit: um
    <<: &from_chapter_5 {source: {en: "Tsyupyn 2025, chapter 5", uk: "Цюпин 2025, розд. 5"}, status: derived}
  r_groups:
    title: {en: Mean rate, uk: Середня швидкість}
    symbol: r_g
    each: groups
    expr: at(r_mean, t_m=groups.t_m, t_0=t_0_groups)
    unit: um/year
    <<: *from_eq_5_2
  alpha_groups:
    title: {en: Wear index, uk: Коефіцієнт зносу}
    symbol: alpha_g
    each: groups
    expr: at(alpha_k, t_m=groups.t_m, t_0=t_0_groups)
    <<: *eq_5_2
  life_groups:
    title: {en: Life left, uk: Залишковий ресурс}
    symbol: L_g
    each: groups
    expr: at(life_linear, t_m=groups.t_m, t_0=t_0_groups)
    unit: year
    <<: *from_eq_5_2
  T_end_groups:
    title: {en: Spent at the age, uk: Вік вичерпання}
    symbol: T_end_g
    each: groups
    expr: at(T_spent, t_m=groups.t_m, t_0=t_0_groups)
    unit: year
    <<: *from_eq_5_2
  category_groups:
    title: {en: Category by wear, uk: Категорія за зносом}
    symbol: C_g
    each: groups
    expr: at(category_m, t_m=groups.t_m, t_0=t_0_groups)
    <<: *from_iso_9224
  action_groups:
    title: {en: Action for the group, uk: Захід для групи}
    symbol: actions
    each: groups
    expr: at(action, t_least=groups.t_m, T_end=T_end_groups)
    choices: &actions
      restore: {title: {en: restore the coating, uk: відновити покриття}}
      inspect: {title: {en: inspect in one year, uk: оглянути через рік}}
      extend: {title: {en: survey in 2–3 years, uk: обстежити через 2–3 роки}}
    <<: &bands
      source: {en: "Tsyupyn 2025, Examples 5.1–5.10", uk: "Цюпин 2025, приклади 5.1–5.10"}
      status: reconstructed
      note:
        en: The source states no thresholds; they are read from its verdicts on ten examples.
        uk: Джерело не встановлює меж; їх виведено з висновків до десяти прикладів.
  r_m:
    section: site
    title: {en: First-year rate that explains the measurement, uk: "Швидкість у перший рік, що пояснює вимір"}
    expr: a_j/T_j**b
    empirical: {a_j: um, T_j: year}
    unit: um/year
    range: [0, inf]
    applies_if:
      expr: present(t_j) and T_j <= 20[year]
      message:
        en: only a thickness `t_m` measured within 20 years can be classed
        uk: категорію визначають лише за товщиною `t_m`, виміряною у віці до 20 років
    <<: *from_iso_9224
  category_m:
    title: {en: Category by the measured wear, uk: Категорія за виміряним зносом}
    symbol: C_m
    lookup: categories
    column: category
    keys: {r_corr: r_m}
    choices: categories.category
  f_Zn:
    title: {en: Temperature term, uk: Температурний доданок}
    expr: 0.038*(T_air - 10) if T_air <= 10 else -0.071*(T_air - 10)
    empirical: {T_air: degC}
    range: [-3.55, 0]
    <<: &iso_9223 {source: {en: "ISO 9223:2012", uk: "ISO 9223:2012"}, status: secondhand}
  climate:
    title: {en: The case states a climate, uk: Задано клімат}
    expr: any([given(T_air), given(RH), given(P_d), given(S_d)])
    sheet: nothing
    <<: &from_iso_9223 {source: {en: "ISO 9223:2012", uk: "ISO 9223:2012"}, status: derived}
  r_climate:
    title: {en: First-year rate by the climate, uk: Швидкість у перший рік за кліматом}
    symbol: r_cl
    expr: 0.0129*P_d**0.44*exp(0.046*RH + f_Zn) + 0.0175*S_d**0.57*exp(0.008*RH + 0.085*T_air)
    empirical: {P_d: mg/m^2/day, S_d: mg/m^2/day, RH: percent, T_air: degC}
    unit: um/year
    range: [0, inf]
    <<: *iso_9223
    note:
      en: Two independent public programs agree on the constants; no published worked example was found.
      uk: Сталі збігаються у двох незалежних відкритих програмах; опублікованого прикладу не знайдено.
  r_corr:
    title: {en: First-year corrosion rate, uk: Швидкість корозії в перший рік}
    unit: um/year
    range: [0, inf]
    # A case that gives nothing else is asked for the climate.
    applies_if:
      expr: climate or given(category) or present(t_j) or not (surveyed or given(t_steel))
      message: {en: neither a climate nor a `category` is given, uk: "не задано ні клімату, ні категорії `category`"}
    cases:
      # Of a category and a climate that disagree, the worse holds.
      - when: given(category)
        expr: >-
          r_climate if climate and (categories.category(r_corr=r_climate) == category or
          r_climate > category_rates.r_corr()) else category_rates.r_corr()
      - when: climate or not present(t_j)
        expr: r_climate
      - expr: r_m
    <<: *from_iso_9223
  category:
    title: {en: Corrosivity category, uk: Категорія корозійної агресивності}
    symbol: C
    help:
      en: Given without a climate, it sets r_corr to its upper bound.
      uk: Якщо її задано без клімату, r_corr дорівнює її верхній межі.
    lookup: categories
    choices: categories.category
  loss_over_r_corr:
    title:
      en: Loss by the age `T` over that of the first year
      uk: Відношення втрат до віку `T` до втрат за перший рік
    symbol: k_T
    expr: g(T/1[year])
    range: [0, inf]
    <<: *iso_9224
  loss:
    title: {en: "Zinc lost by the age `T`, by ISO 9224", uk: Втрата цинку до віку `T` за ISO 9224}
    symbol: a_iso
    expr: r_corr*1[year]*loss_over_r_corr
    unit: um
    <<: *iso_9224
  x_iso:
    title: {en: "Zinc to spare, in first-year losses", uk: Запас цинку в утратах першого року}
    expr: (t_0 - t_min)/(r_corr*1[year])
    range: [0, inf]
    applies_if:
      expr: r_corr > 0 and (given(t_0) or given(t_min) or given(T_0))
      message:
        en: a life needs `t_0`, `t_min` and a rate above zero
        uk: для строку служби потрібні `t_0`, `t_min` і ненульова швидкість
    <<: *from_iso_9224
  life_iso:
    title: {en: Age at which `t_min` is reached, uk: Вік досягнення `t_min`}
    symbol: T_iso
    unit: year
    range: [0, inf]
    expr: g_inv(x_iso)*1[year]
    <<: *from_iso_9224
  life_forecast:
    title: {en: "Life from new by ISO 9224, counted up to 100 years", uk: "Строк служби за ISO 9224, у межах 100 років"}
    symbol: T_100
    expr: min(life_iso, 100[year])
    unit: year
    <<: *from_iso_9224
  t_least:
    section: decision
    title: {en: Least measured thickness, uk: Найменша виміряна товщина}
    unit: um
    range: [0, inf]
    cases:
      - when: given(groups)
        expr: min(groups.t_m)
      - expr: t_j
    <<: *from_chapter_5
  surveyed:
    title: {en: The case states a survey, uk: Задано обстеження}
    expr: present(t_least) or given(T_m) or given(T_j) or given(t_i) or given(T_i)
    <<: *from_chapter_5
  T_site:
    title: {en: Age at which the site uses up the zinc found, uk: Вік вичерпання за умовами майданчика}
    expr: g_inv(max(0, t_j - t_min)/(r_corr*1[year]) + g(T_j/1[year]))*1[year]
    unit: year
    range: [0, inf]
    applies_if:
      expr: (given(category) or climate or given(r_corr)) and r_corr > 0
      message: &no_rate
        en: "the site's rate is not known: give `category` or the climate, or a measured `t_0` that shows wear"
        uk: "швидкість корозії невідома: задайте `category`, клімат або виміряну `t_0`, що показує знос"
    <<: *from_iso_9224
  T_spent:
    title: {en: Age at which the surveyed coating is spent, uk: Вік вичерпання обстеженого покриття}
    unit: year
    range: [0, inf]
    applies_if: *measured
    cases:
      - when: given(t_i) and a_ij > t_tol and (not given(t_m) or t_i > t_0)
        expr: T_j + life_recent
      - when: a_j > t_tol or given(r_mean) or given(life_linear)
        expr: T_j + life_linear
      - expr: T_site
    <<: *from_chapter_5
  T_end:
    title: {en: Age at which the coating is spent, uk: Вік вичерпання ресурсу покриття}
    unit: year
    range: [0, inf]
    applies_if:
      expr: not given(groups) or given(category) or any(present(age) for age in T_end_groups)
      message: *no_rate
    cases:
      - when: given(groups)
        expr: min(age for age in T_end_groups if present(age))
      - when: surveyed
        expr: T_spent
      - expr: life_iso
    <<: *from_chapter_5
  T_shown:
    title: {en: Age to which the coating is shown to last, uk: "Вік, до якого ресурс покриття підтверджено"}
    unit: year
    cases:
      - when: present(T_end) and T_end < T_0
        expr: T_end
      - when: present(t_least) and T_j >= T_0
        expr: T_end if present(T_end) else T_j
      # A group with no measurable wear has no life yet, and the others cannot answer for it.
      - when: given(groups) and not given(T_end)
        expr: min(T_end_groups)
      - expr: T_end
    <<: *from_chapter_5
  L_left:
    title: {en: "Life left, by the worse estimate", uk: Залишковий ресурс за гіршою оцінкою}
    unit: year
    cases:
      - when: not present(life_recent)
        expr: T_end - T_j
      - expr: min(T_end - T_j, life_recent) if present(T_end) else life_recent
    applies_if: &read
      expr: present(t_least)
      message: {en: no measurements are given, uk: вимірювань не задано}
    <<: *from_chapter_5
  action:
    title: {en: Action, uk: Захід}
    choices: *actions
    applies_if: *read
    cases:
      - when: t_least < t_min or t_least < 20[um]
        expr: "'restore'"
      - when: t_least < t_watch or present(L_left) and L_left < 3[year]
        expr: "'inspect'"
      - expr: "'extend'"
    <<: *bands
  local_min:
    symbol: t_loc_min
    section: new
    title: {en: Required local thickness, uk: Потрібна місцева товщина}
    lookup: new_coatings
    unit: um
    range: "(0, inf)"
  mean_min:
    symbol: t_m_min
    title: {en: Required mean thickness, uk: Потрібна середня товщина}
    lookup: new_coatings
    unit: um
    range: "(0, inf)"

checks:
  thickness:
    title: {en: Thickness left, uk: Залишкова товщина}
    expr: t_least >= t_min
    applies_if: &surveyed
      expr: surveyed
      message: {en: no measurements are given, uk: вимірювань не задано}
    remedy: {en: Restore the coating., uk: Відновіть покриття.}
    source: {en: "Tsyupyn 2025, chapter 5", uk: "Цюпин 2025, розд. 5"}
    status: printed
  design_life:
    title: {en: Design life, uk: Проєктний строк служби}
    expr: T_shown >= T_0
    applies_if:
      expr: surveyed or given(T_0) or present(T_end) or not given(t_steel)
      message: {en: only a new coating is checked, uk: перевіряють лише нове покриття}
    remedy:
      en: Plan to renew the coating before the end of its design life.
      uk: Заплануйте відновлення покриття до кінця проєктного строку.
    <<: *from_chapter_5
  recent_wear:
    title: {en: Design life at the recent rate, uk: Проєктний строк за останньої швидкості}
    expr: T_j + life_recent >= T_0
    severity: warn
    applies_if:
      expr: present(life_recent)
      message: {en: no wear between two surveys is given, uk: зносу між двома обстеженнями не задано}
    remedy:
      en: At the rate between the two surveys the coating is spent before its design life.
      uk: За швидкості між двома обстеженнями ресурс покриття вичерпається до кінця проєктного строку.
    <<: *from_eq_5_2
  site_wear:
    title: {en: Design life at the site's rate, uk: Проєктний строк за умовами майданчика}
    expr: (at(T_site, t_j=t_least) if given(groups) else T_site) >= T_0
    severity: warn
    applies_if:
      expr: present(t_least) and (climate or given(category) or given(r_corr))
      message: {en: the case lacks a survey or a site, uk: не задано обстеження або умов майданчика}
    remedy:
      en: At the site's rate the zinc found is spent before the design life. Make sure that `t_0` is no nominal value.
      uk: За умовами майданчика виміряний цинк вичерпається до кінця проєктного строку. Перевірте, чи `t_0` виміряно.
    <<: *from_iso_9224
  below_initial:
    title: {en: Readings within the initial thickness, uk: Виміри не перевищують початкової товщини}
    expr: t_excess <= t_tol
    severity: warn
    applies_if: *surveyed
    remedy:
      en: The coating was thicker than `t_0`, so wear counted from `t_0` is too low. Give a measured `t_0`.
      uk: Покриття було товщим за `t_0`, тому знос, відлічений від `t_0`, занижено. Задайте виміряну `t_0`.
    <<: *from_chapter_5
  below_earlier:
    title: {en: Reading within the earlier one, uk: Вимір не перевищує попереднього}
    expr: t_j <= t_i + t_tol
    severity: warn
    applies_if:
      expr: given(t_i)
      message: {en: no earlier survey is given, uk: попереднього обстеження не задано}
    remedy:
      en: The later survey found more zinc than the earlier. Measure the same points again.
      uk: Пізніше обстеження виявило більше цинку, ніж попереднє. Повторіть виміри в тих самих точках.
    <<: *from_chapter_5
  category_agrees:
    title: {en: The category agrees with the climate or rate, uk: Категорія відповідає клімату чи швидкості}
    expr: categories.category(r_corr=r_corr if given(r_corr) else r_climate) == category
    severity: warn
    applies_if:
      expr: given(category) and (climate or given(r_corr))
      message: {en: the site is not described twice, uk: умови майданчика не задано двома способами}
    remedy:
      en: Of a category and a climate the worse is taken. A given `r_corr` goes before both.
      uk: З категорії та клімату взято гірше. Задана `r_corr` має перевагу над обома.
    <<: *from_iso_9223
  inspection:
    title: {en: Threshold of yearly inspection, uk: Межа щорічного огляду}
    expr: t_least >= t_watch
    severity: warn
    applies_if: *surveyed
    remedy:
      en: Inspect group by group in one year. Below 20 µm, restore the coating.
      uk: Огляньте кожну групу через рік. За товщини менш ніж 20 мкм відновіть покриття.
    <<: *bands
  calibration:
    title: {en: Climate within the range of ISO 9223, uk: Клімат у межах застосування ISO 9223}
    expr: >-
      -17.1[degC] <= T_air <= 28.7[degC] and 34[%] <= RH <= 93[%] and
      0.7[mg/m^2/day] <= P_d <= 150.4[mg/m^2/day] and 0.4[mg/m^2/day] <= S_d <= 760.5[mg/m^2/day]
    severity: warn
    applies_if:
      expr: given(T_air) and not given(r_corr)
      message: {en: the rate does not come from a climate, uk: швидкість визначено не за кліматом}
    remedy:
      en: The rate is extrapolated beyond the climates to which the formula was fitted.
      uk: Швидкість екстрапольовано за межі кліматичних умов, для яких отримано формулу.
    <<: *iso_9223
  new_mean:
    title: {en: "New coating, mean thickness", uk: "Нове покриття, середня товщина"}
    expr: t_0 >= mean_min
    applies_if: &fresh
      expr: given(t_steel) or given(t_local)
      message: {en: the steel's thickness `t_steel` is not given, uk: товщину сталі `t_steel` не задано}
    <<: &iso_1461 {source: {en: "ISO 1461:2009", uk: "ISO 1461:2009"}, status: secondhand}
  new_local:
    title: {en: "New coating, local thickness", uk: "Нове покриття, місцева товщина"}
    expr: t_local >= local_min
    applies_if: *fresh
    <<: *iso_1461

not_checked:
  - en: Local attack at crevices, bolts, cut edges, drains and ground contact
    uk: Місцева корозія в щілинах, біля болтів, на крайках, у місцях стоку води та контакту з ґрунтом
  - {en: The inside of tubes, uk: Внутрішня поверхня труб}
  - {en: Contact with other metals, uk: Контакт з іншими металами}
  - {en: Damage and adhesion, uk: Пошкодження та зчеплення покриття}
  - {en: Paint over the zinc, uk: Фарба поверх цинку}
  - {en: Whether enough points were measured, uk: Достатність кількості точок вимірювання}
  - {en: The strength of the steel once it rusts, uk: Міцність сталі після початку іржавіння}
  - when: not surveyed
    title:
      en: "The coating's present state: no survey (`t_m` or `groups`, at the age `T_m`) is given"
      uk: "Теперішній стан покриття: обстеження (`t_m` або `groups` у віці `T_m`) не задано"
  - when: surveyed
    title:
      en: Whether the coating began thicker than `t_0`, and so wears faster than it seems to
      uk: Чи не було покриття спочатку товщим за `t_0`, а отже чи не зношується воно швидше
  - when: surveyed and not given(t_i)
    title:
      en: "Wear that has quickened: no earlier survey `t_i` is given"
      uk: "Пришвидшення зносу: попереднього обстеження `t_i` не задано"
  - when: present(life_recent/T_0) and present(T_end) and T_j + life_recent < T_0 <= T_end
    title:
      en: The design life at the rate between the two surveys, which is not met but only warns
      uk: Проєктний строк за швидкості між двома обстеженнями (не забезпечено, але це лише застереження)
  - when: climate and not surveyed and not given(category)
    title:
      en: "A site that is harsher than its annual means: no `category` is given"
      uk: "Умови, суворіші за середньорічні: категорію `category` не задано"
  - when: not given(t_steel)
    title:
      en: "The thickness of a new coating by ISO 1461: `t_steel` is not given"
      uk: "Товщина нового покриття за ISO 1461: `t_steel` не задано"
  - when: not given(T_0)
    title: {en: "The service life: `T_0` is not given", uk: "Строк служби: `T_0` не задано"}

results: [alpha_k, life_linear, T_end, action, category_m, r_corr, category, loss, life_forecast]

listings:
  groups:
    title: {en: Wear of each group, uk: Знос за групами}
    columns: [groups.name, t_0_groups, groups.t_m, r_groups, alpha_groups, life_groups, T_end_groups, category_groups,
      action_groups]

figures:
  sketch:
    title: {en: "The coating: new, surveyed and spent", uk: "Покриття: нове, обстежене та вичерпане"}
    sketch: zinc.svg
    section: coating
  thickness:
    section: decision
    title: {en: Thickness against age, uk: Товщина покриття залежно від віку}
    when: present(T_end) and not given(groups)
    x: &age {title: {en: Age, uk: Вік}, unit: year}
    y:
      title: {en: Thickness, uk: Товщина}
      unit: um
      range: [0, 1.08*t_0]
    series:
      - over: &ages {s: [0, "min(100[year], 1.3*max(T_end, T_0 if given(T_0) else 0))"]}
        title: {en: At the mean rate, uk: За середньої швидкості}
        x: s
        y: t_0 - r_mean*s
        when: given(t_m)
      - over: *ages
        title: {en: "Exponential, fitted", uk: Експонента через вимір}
        style: dashed
        x: s
        y: t(s, alpha_fit)
      - over: *ages
        title: {en: ISO 9224, uk: ISO 9224}
        x: s
        y: t_0 - r_corr*1[year]*g(s/1[year])
      - style: points
        title: &points {en: Measured, uk: Виміряно}
        when: given(t_m) or given(t_j)
        x: T_j
        y: t_j
      - style: points
        title: *points
        when: given(t_i)
        x: T_i
        y: t_i
      - &least
        style: rule
        title: {en: Least thickness, uk: Найменша товщина}
        y: t_min
      - &design
        style: rule
        title: {en: Design life, uk: Проєктний строк}
        x: T_0
  groups:
    section: groups
    title:
      en: Thickness of each group against age, at its mean rate
      uk: Товщина за групами залежно від віку за середньої швидкості
    when: given(groups)
    x: *age
    y:
      title: {en: Thickness, uk: Товщина}
      unit: um
      range: [0, 1.08*max(t_0_groups)]
    series:
      - over: &span {s: [0, "max(3*T_m, 1.3*T_0 if given(T_0) else 0)"]}
        x: s
        y: "[z - r*s for z, r in zip(t_0_groups, r_groups)]"
        labels: groups.name
      - over: *span
        title: {en: ISO 9224, uk: ISO 9224}
        style: dashed
        x: s
        y: t_0 - r_corr*1[year]*g(s/1[year])
      - style: points
        title: *points
        x: T_m
        y: groups.t_m
      - *least
      - *design

notes:
  linear:
    about: [life_exp]
    when: present(life_exp)
    text:
      en: Decide by `life_linear`. `life_exp` lets wear slow down as the zinc thins, whereas ISO 9224 has it almost
        steady.
      uk: Рішення приймайте за `life_linear`. `life_exp` припускає, що знос сповільнюється зі стоншенням цинку, тоді як
        за ISO 9224 він майже рівномірний.
  initial:
    when: present(t_least)
    about: [r_mean, r_groups]
    text:
      en: Every rate found from a survey rests on `t_0`. If that was taken from the design and never measured, the rates
        are no surer than it is.
      uk: Кожна швидкість, знайдена з обстеження, залежить від `t_0`. Якщо його взято з проєкту, а не виміряно,
        швидкості так само умовні.
  disagreement:
    when: category_m != category and a_j > t_tol
    about: [category_m]
    text:
      en: The measured wear and the site fall in different categories. The design life is judged by the measurement.
      uk: Виміряний знос і умови майданчика належать до різних категорій. Проєктний строк перевірено за вимірюванням.
  own_initial:
    when: given(groups) and any(z == t_0 for z in t_0_groups)
    about: [t_0_groups]
    text:
      en: A group with no initial thickness of its own in `groups.t_0` takes `t_0`.
      uk: Для групи без власної початкової товщини в `groups.t_0` прийнято `t_0`.
  scatter:
    when: a_j <= t_tol
    about: [r_mean]
    text:
      en: The loss from `t_0` is within the scatter `t_tol`, so the rates, lives and category
        found from it say nothing.
      uk: Втрата відносно `t_0` не перевищує розкиду `t_tol`, тому знайдені з неї швидкості,
        ресурси й категорія ненадійні.
  century:
    when: life_iso > 100[year]
    about: [life_iso]
    text:
      en: The life by ISO 9224 is more than 100 years. The estimate is too rough to say by how much.
      uk: "Строк служби за ISO 9224 становить понад 100 років: для точнішого висновку оцінка надто груба."

errata:
  E1:
    about: [t_curve, alpha_fit]
    source: {en: "Tsyupyn 2025 (5.1, 5.2)", uk: "Цюпин 2025 (5.1, 5.2)"}
    text:
      en: "`alpha_k` is the slope of a straight line. In the exponential law it leaves more zinc than was measured, as
        `t_curve` shows, so forecasts use `alpha_fit`."
      uk: "`alpha_k` є нахилом прямої. В експоненційному законі він дає більше цинку, ніж виміряно, що видно з
        `t_curve`, тому для прогнозу взято `alpha_fit`."
  E2:
    about: &index [alpha_k, alpha_groups]
    source: {en: "Tsyupyn 2025, Table 5.1", uk: "Цюпин 2025, табл. 5.1"}
    text:
      en: "The indices of the two chords are exchanged: 43 µm gives 0.69, and 55 µm gives 0.47."
      uk: "Коефіцієнти двох поясів переставлено: 43 мкм дають 0,69, а 55 мкм дають 0,47."
  E3:
    about: *index
    source: {en: "Tsyupyn 2025, Example 5.6", uk: "Цюпин 2025, приклад 5.6"}
    text:
      en: The loss reads 7 µm, but its own subtraction gives 57.
      uk: Втрату вказано як 7 мкм, хоча саме віднімання дає 57.
  E4:
    about: *index
    source: {en: "Tsyupyn 2025, Example 5.9, Table 5.2", uk: "Цюпин 2025, приклад 5.9, табл. 5.2"}
    text:
      en: Zinc lost and zinc left are confused. The index 0.56 fits 50 µm left; the table's 30 µm gives 0.94. Which was
        measured is not known.
      uk: Втрачену й залишкову товщини переплутано. Коефіцієнт 0,56 відповідає залишку 50 мкм; табличні 30 мкм дають
        0,94. Що саме виміряно, невідомо.
  E5:
    about: [category_m, category_groups]
    source: {en: "Tsyupyn 2025, conclusions", uk: "Цюпин 2025, висновки"}
    text:
      en: The source classes its site as C2 to C3. Its losses, 24 to 57 µm in ten years, mean C4 to CX, if the coating
        did start at 80 µm.
      uk: Джерело відносить свій майданчик до C2–C3. Його втрати, від 24 до 57 мкм за десять років, означають C4–CX,
        якщо покриття справді мало 80 мкм.
  E6:
    about: [life_linear, life_groups]
    source: {en: "Tsyupyn 2025, chapter 5", uk: "Цюпин 2025, розд. 5"}
    text:
      en: For 30 to 50 µm left, the source quotes both 5 to 10 and 12 to 20 years of life. Neither is used.
      uk: Для залишку 30–50 мкм джерело називає ресурс і 5–10, і 12–20 років. Жодного з них не використано.
  E7:
    about: *index
    source: {en: "Tsyupyn 2025, conclusions", uk: "Цюпин 2025, висновки"}
    text:
      en: The structure is 10 years old in the examples and 12 in the conclusions. The printed indices fit 10.
      uk: У прикладах вік конструкції 10 років, а у висновках 12. Надруковані коефіцієнти відповідають 10.

examples:
  # Where a printed value is wrong, the row holds the recomputed one and its origin says so.
  - file: zinc-examples.csv
  - file: zinc-verdict-examples.csv
  - file: zinc-examples.yaml
