# yaml-language-server: $schema=../schemas/pack.schema.json
format: 1
id: PACK_ID
title: {en: Tie rod in tension, uk: Розтягнутий стрижень}
description:
  en: A starting point. Its resistances are made up; replace them, and the method, with your own.
  uk: Заготовка. Опори в ній вигадано; замініть їх і саму методику власними.

inputs:
  N:
    title: {en: Tension, uk: Зусилля розтягу}
    unit: kN
    range: [0, 1000]
  d:
    title: {en: Diameter, uk: Діаметр}
    unit: mm
    range: [5, 100]
  grade:
    title: {en: Steel grade, uk: Клас сталі}
    choices: [mild, high]

tables:
  grades:
    title: {en: Design resistances, uk: Розрахункові опори}
    file: grades.csv
    keys: {grade: exact}
    source: {en: Made up for this example, uk: Вигадано для цього прикладу}
    status: unverified

quantities:
  A:
    title: {en: Area, uk: Площа перерізу}
    expr: pi*d**2/4
    unit: mm^2
    source: {en: Geometry, uk: Геометрія}
    status: derived
  sigma:
    title: {en: Stress, uk: Напруження}
    expr: N/A
    unit: MPa
    source: {en: Equilibrium, uk: Рівновага}
    status: derived
  R:
    title: {en: Design resistance, uk: Розрахунковий опір}
    lookup: grades
    unit: MPa

# What a real design needs besides. Every verdict is printed with this list.
not_checked:
  - {en: The end connections, uk: Кріплення кінців}
  - {en: Fatigue, uk: Утома}

checks:
  strength:
    title: {en: Strength, uk: Міцність}
    expr: sigma <= R
    source: {en: Definition of the resistance, uk: Визначення опору}
    status: derived

results: [sigma]

examples:
  - inputs: {N: 50 kN, d: 20 mm, grade: mild}
    expect: {sigma: 159.155, R: 200, strength: pass}
    tolerance: 1e-5
    origin: computed
