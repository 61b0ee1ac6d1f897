pack: zinc-coating
title:
  en: Survey of a road gantry, group by group
  uk: Обстеження дорожньої рамної опори за групами елементів
project: {en: Example, uk: Приклад}

inputs:
  t_0: 80 um
  t_min: 10 um
  T_0: 15 year
  T_m: 10 year
  groups: zinc-groups.csv
