- title: Without the traffic there is no pass
  inputs: &wagon
    {vehicle: wagon-4, V: 80 km/h, rail: R65, sleeper: concrete, density: 1840 1/km, ballast: crushed_stone,
     R: straight, h: 0.55 m, heat_treated: yes, tonnage_spent: no, t_max: 60 degC, t_min: -33 degC}
  expect:
    {verdict: not_assessed, amplitude: pass, summer.sleeper: pass, winter.ballast: not_assessed,
     fastened_warm_enough: left_out, t_restrict: absent, V_winter: absent, elongation: absent}
  origin: computed
- title: Fastened within the range of 5.3 to 42.5 °C
  inputs: &fastened {<<: *wagon, traffic: 20 Mt/year, t_fasten: 25 degC}
  expect: {verdict: pass, rail_foot: pass, rail_head: pass, low_speed: pass, buckling.dt_rise: 35}
  origin: computed
- inputs: {<<: *fastened, t_fasten: 5 degC}
  expect: {verdict: fail, fastened_warm_enough: fail, fastened_cool_enough: pass}
  origin: computed
- inputs: {<<: *fastened, t_fasten: 43 degC}
  expect: {verdict: fail, fastened_warm_enough: pass, fastened_cool_enough: fail}
  origin: computed
- title: A change beyond that of the foot (75.5 K) but not of the head (96.1 K) only warns
  inputs: {<<: *fastened, dt: 80 K}
  expect: {verdict: pass, rail_foot: warn, rail_head: pass}
  origin: computed
- inputs: {<<: *fastened, dt: 97 K}
  expect: {rail_head: warn}
  origin: computed
- title: Mishchenko in place of Bromberg
  inputs: {<<: *wagon, wear: 0 mm, method: mishchenko}
  expect: {dt_c: 35.51032, buckling.intersection: pass}
  origin: computed
- inputs: {station: Київ}
  expect: {t_max: 60, t_min: -33, T_A: 93}
  origin: computed
- title: A free rail
  inputs: {l_rail: 25 m, dt: 40 K}
  expect: {elongation: 11.8, sigma_t: 99.12}
  origin: exact
- title: A winter speed restriction
  inputs: &restricted_case
    {<<: *wagon, vehicle: 2TE116, V: 100 km/h, rail: R50, R: 500 m, t_max: 61 degC, t_min: -36 degC}
  expect:
    verdict: fail
    t_fasten_max_V: 29.29338
    t_rail: [-31.15335, -32, -33, -34, -35, -36]
    V_rule: [100, 95.76673, 90.76673, 85.76673, 80.76673, 75.76673]
    V_exact: [100, 96.47374, 92.22652, 87.88593, 83.44703, 78.9043]
    V_winter: 78.9043
  origin: computed
- title: A narrower working range
  inputs: {<<: *restricted_case, dt_work: 6 K}
  expect: {t_fasten_max_V: 25.29338, t_restrict: -35.15335, V_winter: 96.47374}
  origin: computed
- title: In the hardest frost the foot is overstressed at rest, though the rule still gives a speed
  inputs: {<<: *restricted_case, V: 30 km/h, t_max: 66 degC, t_min: -45 degC}
  expect:
    verdict: fail
    V_exact: [30, 25.04036, 17.63204, 7.35838, absent, absent]
    V_rule[-1]: 6.25639
    V_winter: absent
  origin: computed
- title: A shortfall above 10 K
  inputs: {<<: *restricted_case, t_min: -42 degC}
  expect: {verdict: fail, dt_short: 10.84665, t_restrict: absent, V_winter: absent}
  origin: computed
- title: A shortfall above 10 K is cured by a lower speed all year
  inputs: {<<: *restricted_case, V: 140 km/h, t_min: -33 degC}
  expect: {verdict: fail, V_winter: absent, V_year: 92.22652}
  origin: computed
- title: The restriction follows the actual fastening temperature, here 3 K lower
  inputs: {<<: *restricted_case, t_fasten: 26.29338 degC}
  expect: {t_restrict: -34.15335, V_winter: 92.22652, dt: 62.29338}
  origin: computed
- title: Each season has its own thermal stress
  inputs: {<<: *wagon, t_fasten: 30 degC}
  expect: {dt: 63, P_t: 2482.526, sigma_t_winter: 156.114, sigma_t_summer: 74.34, V_winter: absent}  # 2.478 MPa/K
  origin: exact
- {inputs: {station: Dnipro}, expect: {t_min: -39, climate_record: pass, climate_given: left_out}, origin: published}
- {inputs: {station: Kharkiv}, expect: {t_min: -35, climate_record: warn}, origin: published}
- {inputs: {t_max: 40 degC, t_min: -33 degC}, expect: {climate_record: left_out, climate_given: warn}}
- title: A given stress says nothing of other speeds
  inputs: {<<: *restricted_case, winter.sigma_foot: 130 MPa}
  expect: {verdict: fail, V_winter: absent}
- title: Several vehicles, each with its own restriction
  inputs: &line
    {vehicles: [2TE116, VL80, wagon-4], speeds: [100 km/h, 90 km/h, 70 km/h], rail: R50, sleeper: concrete,
     density: 1840 1/km, ballast: crushed_stone, R: 500 m, h: 0.6 m, heat_treated: yes, tonnage_spent: no,
     traffic: 20 Mt/year, t_max: 60 degC, t_min: -35 degC}
  expect:
    verdict: fail
    dt_head: 78.52420
    dt_p_each: [60.44673, 60.32829, 54.59520]
    t_restrict_each: [-32.15335, -32.03490, -26.30182]
    V_winter_each: [87.88593, 78.15822, 21.7889]
    V_winter: 21.7889
    V_year: 21.7889
    V_rule_each[0]: [100, 100, 100, 100, 100, 100, 100, 95.76673, 90.76673, 85.76673]
    V_exact_each[2]: [70, 67.16924, 62.94159, 58.48042, 53.74274, 48.66871, 43.16957, 37.10105, 30.19271, 21.7889]
    u_sleeper: [0.381263, 0.4181426, 0.3563905]
    u_ballast: [0.5677569, 0.622676, 0.6823519]
    ballast_each: pass
    summer.ballast: left_out
  origin: computed
- title: The least fall and the least rise belong to different vehicles
  inputs: {<<: *line, vehicles: [2TE116, VL80], speeds: [100 km/h, 85 km/h], dt_y: 200 K}
  expect: {dt_p: 60.44673, dt_c: 92.14482}
  origin: computed
- title: One vehicle of several overloads thin ballast
  inputs: {<<: *line, h: 0.2 m, traffic: 90 Mt/year, speeds: [15 km/h, 90 km/h, 80 km/h], dt: 60 K}
  expect: {ballast_each: fail, subgrade_each: fail, rail_foot_each: warn, rail_head_each: pass, low_speed: warn}
  origin: computed
- title: Several vehicles at one speed, without the traffic
  inputs:
    {vehicles: [2TE116, wagon-4], V: 80 km/h, rail: R65, sleeper: concrete, density: 1840 1/km, R: straight,
     ballast: crushed_stone, h: 0.55 m, heat_treated: yes, tonnage_spent: no, station: Kyiv}
  expect: {verdict: not_assessed, dt_p_each: [95.89275, 75.50262], ballast_each: not_assessed, V_winter: absent}
  origin: computed
- inputs: {<<: *line, vehicle: VL80}
  expect: {verdict: "refused: either one vehicle or the list"}
- inputs: {<<: *line, P_st: 120 kN}
  expect: {verdict: "refused: every vehicle in the list"}
- inputs: {<<: *line, speeds: [80 km/h]}
  expect: {verdict: "refused: one speed for each"}
- inputs: {<<: *wagon, U: 100 MPa}
  expect: {verdict: "refused: winter.U"}
- inputs: {<<: *wagon, k: 1.4 1/m}
  expect: {verdict: "refused: winter.k"}
- inputs: {<<: *wagon, dt_work: 4 K}
  expect: {verdict: "refused: at least 5"}
- inputs: {t_max: -33 degC, t_min: 60 degC}
  expect: {T_A: "refused: below the highest"}
- title: Two of the same three vehicles, described by their data
  inputs: &mixed
    <<: *line
    vehicles: [VL80]
    speeds: [90 km/h]
    unlisted:
      - {name: diesel, V: 100 km/h, kind: locomotive, P_st: 115 kN, q: 22.3 kN, d: 1.05 m, x_2: 1.85 m, x_3: 3.7 m, f: 1.53,
         c_spring: 1090 kN/m, z_0: 7.9 mm, z_2: 0.0008 mm/kph^2}
      - {name: wagon, V: 70 km/h, kind: wagon, P_st: 110 kN, q: 9.95 kN, d: 0.95 m, x_2: 1.85 m, f: 1.39,
         c_spring: 2000 kN/m, z_0: 10 mm, z_2: 0.0016 mm/kph^2}
  expect:
    verdict: fail
    dt_head: 78.52420
    dt_p_unlisted: [60.44673, 54.59520]
    t_rail_unlisted[-1]: -35
    V_winter_unlisted: [87.88593, 21.7889]
    V_winter: 21.7889
    V_year: 21.7889
    V_rule_unlisted[0]: [100, 100, 100, 100, 100, 100, 100, 95.76673, 90.76673, 85.76673]
    u_ballast_unlisted: [0.5677569, 0.6823519]
    ballast_unlisted: pass
  origin: computed
