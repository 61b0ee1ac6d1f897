pack: shell-vibration
title: {en: A clamped cylinder with a 90° cut-out, uk: Защемлений циліндр із вирізом на 90°}
project: {en: Example, uk: Приклад}
note:
  en: A numerical benchmark only. Its modulus was reconstructed from illegible print and belongs to no real material.
  uk: Лише числовий тест. Модуль пружності відновлено з нерозбірливого друку, і він не відповідає реальному матеріалу.

inputs:
  segments:
    - ["z0 [mm]", "z1 [mm]", "R0 [mm]", "R1 [mm]", "t0 [mm]", "t1 [mm]", "E [MPa]", nu, "rho [kg/m^3]"]
    - [0, 203.2, 119.1, 119.1, 3.56, 3.56, 7030, 0.33, 2700]
  openings:
    - {z0: 91.44 mm, z1: 111.76 mm, a: 0 deg, b: 45 deg}
  support_start: clamped
  support_end: clamped
  modes: 8
