# The case for line.csv: its title block, and what holds for the whole line. It runs only with that file.
# The track is left to the rows, so that a forgotten cell is refused and not filled from here.
# Options: --cross vehicle=VL80,wagon-4 --limit V --step "5 km/h" --along from..to
pack: track-speed
title: {en: Permissible speeds on the line from A to C, uk: Допустимі швидкості руху на лінії від А до С}
project: {en: Example, uk: Приклад}
note: {en: The line and all its data are invented., uk: Лінію та всі її дані вигадано.}

inputs:
  a_allow: 0.7 m/s^2
  method: bromberg
