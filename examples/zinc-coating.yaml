pack: zinc-coating
title:
  en: Bottom chord of a road gantry after ten years, beside the forecast from its climate
  uk: Нижній пояс дорожньої рамної опори після десяти років поряд із прогнозом за кліматом
project: {en: Example, uk: Приклад}

# The thicknesses are from Tsyupyn 2025, Example 5.5. The climate is an illustration.
inputs:
  t_0: 80 um
  t_min: 10 um
  T_0: 15 year
  T: 15 year
  t_m: 43 um
  T_m: 10 year
  T_air: 8.5 degC
  RH: 74 %
  P_d: 10 mg/m^2/day
  S_d: 3 mg/m^2/day
