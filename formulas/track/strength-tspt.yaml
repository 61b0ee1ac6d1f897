# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: track-strength
edition: tspt
amends: track-strength
title: {en: Strength of railway track by TsPT-52/14, uk: Розрахунок залізничної колії на міцність за ЦПТ-52/14}
status: secondhand
source:
  en: TsPT-52/14 through github.com/Nikitkaar/kursach-vsp
  uk: ЦПТ-52/14 за github.com/Nikitkaar/kursach-vsp

tables:
  sleepers:
    rows:
      - {sleeper: concrete, r_1: 0.7}
      - {sleeper: timber, r_1: 0.8}
  spacings:
    rows:
      - {density: 1600, l_s: 0.63}
      - {density: 1840, l_s: 0.55}
      - {density: 2000, l_s: 0.51}
    remove_rows:
      - {density: 1680}
    partial: {en: TsPT-52/14 has no row for 1680 sleepers per km., uk: У ЦПТ-52/14 немає епюри 1680 шпал на кілометр.}
  traffic_limits:
    title: {en: Permissible stress in the foot by traffic, uk: Допустимі напруження в підошві за вантажонапруженістю}
    file: track/limits-rail-tspt.csv
    keys: {kind: exact, traffic: band}

quantities:
  e_0:
    expr: 0.67[mm] if kind == 'wagon' else 0.47[mm]
  sigma_foot_allow_traffic:
    section: limits
    title: {en: Permissible stress in the foot by traffic, uk: Допустиме напруження в підошві за вантажонапруженістю}
    lookup: traffic_limits
    unit: MPa
    range: "(0, inf)"

checks:
  rail_foot_traffic:
    title: {en: "Rail foot, by traffic", uk: Підошва рейки за вантажонапруженістю}
    expr: sigma_foot <= sigma_foot_allow_traffic

examples:
  - file: strength-tspt-examples.csv
  - inputs: {vehicle: VL80, traffic: 50 Mt/year, sigma_foot: 201 MPa}
    expect: {e_0: 0.47, sigma_foot_allow_traffic: 200, rail_foot_traffic: fail}
    origin: published
  - inputs: {density: 1680 1/km}
    expect: {l_s: refused}
