# Each pair of speeds brackets a limit that an independent script found.
- title: The curve allows 100.137 km/h
  inputs: &jointed
    {vehicle: wagon-4, V: 100.1 km/h, rail: R65, sleeper: concrete, density: 1840 1/km, ballast: crushed_stone, R: 650 m,
     cant: 80 mm, h: 0.55 m, track: jointed, heat_treated: yes, tonnage_spent: no, traffic: 30 Mt/year}
  expect: {verdict: pass, V_design: 120, line_speed: left_out, cold: left_out, fastening_range: left_out, t_fasten_min: absent}
  origin: computed
- {inputs: {<<: *jointed, V: 100.2 km/h}, expect: {verdict: fail, curve: fail}, origin: computed}
- {inputs: {<<: *jointed, V_line: 100 km/h}, expect: {verdict: fail, line_speed: fail}, origin: exact}
- {inputs: {<<: *jointed, vehicle: ChME3}, expect: {verdict: fail, design_speed: fail}, origin: published}
- title: The fastening range allows 78.904 km/h
  inputs: &unfastened
    {<<: *jointed, vehicle: 2TE116, V: 78.9 km/h, rail: R50, R: 500 m, cant: 150 mm, track: welded, traffic: 20 Mt/year,
     t_max: 61 degC, t_min: -36 degC}
  expect: {verdict: pass, range_summer_modulus: warn, cold: left_out, t_fasten_min: 19.29338, t_fasten_max: 29.294}
  tolerance: 1e-4
  origin: computed
- {inputs: {<<: *unfastened, V: 79 km/h}, expect: {verdict: fail, fastening_range: fail}, origin: computed}
- title: Fastened at the top of that range, the cold allows the same speed
  inputs: &fastened_case {<<: *unfastened, t_fasten: 29.29338 degC}
  expect: {verdict: pass, heat: pass, buckling: pass, cold_summer_modulus: warn, fastening_range: left_out}
  origin: computed
- {inputs: {<<: *fastened_case, V: 79 km/h}, expect: {verdict: fail, cold: fail}, origin: computed}
- {inputs: {<<: *fastened_case, t_fasten: 19 degC}, expect: {verdict: fail, buckling: fail, heat: pass}, origin: computed}
- {inputs: {<<: *fastened_case, U_winter: 150 MPa}, expect: {verdict: pass, cold_summer_modulus: left_out}, origin: computed}
- {inputs: {<<: *fastened_case, dt_c: 20 K}, expect: {given_rise: fail}, origin: exact}
- title: 20²/400 − 9.80665·80/1600
  inputs: {V: 72 km/h, R: 400 m, cant: 80 mm}
  expect: {a_curve: 0.5096675}
  origin: exact
- {inputs: {V: 72 km/h, R: 400 m}, expect: {a_curve: "refused: cant"}}
