# The case for sections.csv: its title block, and the train that every section is checked for.
pack: track-strength
title: {en: Five sections under a four-axle wagon at 80 km/h, uk: П'ять ділянок під чотиривісним вагоном за 80 км/год}
project: {en: Example, uk: Приклад}
note: {en: "The sections are invented, and two of them fail.", uk: "Ділянки вигадано, і дві з них не проходять перевірку."}

inputs:
  vehicle: wagon-4
  V: 80 km/h
