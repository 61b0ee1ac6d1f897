format: 1
id: wall-heat
title: The thinnest insulation that keeps a wall warm enough
description: Steady heat flow through one masonry leaf and its insulation. The surface coefficients and the boards are made up.
sources: ["Fourier's law; the Stefan-Boltzmann law"]
not_checked: [Thermal bridges, Condensation inside the wall, Fire]
repeat:
  s:
    in: {title: Inner, h: 3, t: 20}
    out: {title: Outer, h: 20, t: -15}
inputs:
  t_<s>: {title: <s.title> air, unit: degC, default: <s.t>, range: [-60, 60]}
  h_<s>: {title: "<s.title> surface: convection", unit: W/(m^2*K), default: <s.h>}
  R_wall: {title: Resistance of the masonry, unit: m^2*K/W, default: 0.5}
  lambda: {title: Conductivity of the insulation, unit: W/(m*K), default: 0.04}
  q_max: {title: Permitted heat flow, unit: W/m^2}
tables:
  boards:
    keys: {d: exact}
    data: |
      d [mm]
      150
      50
      100
      200
functions:
  flow(h, warm, cold):
    title: Convection and radiation
    expr: "h*(warm - cold) + 0.9*5.67e-8[W/(m^2*K^4)]*((warm - 0[degC] + 273.15[K])**4 - (cold - 0[degC] + 273.15[K])**4)"
quantities:
  d:
    title: Thickness of the insulation
    unit: mm
    choices: boards.d
    expr: first((b for b in sort(boards.d) if at(passes(loss, comfort), d=b)), max(boards.d))
  theta_in: {title: Inner surface, unit: degC, digits: 3, solve: "flow(h_in, t_in, theta_in) == q", between: [-60, 60]}
  theta_out: {title: Outer surface, unit: degC, digits: 3, solve: "flow(h_out, theta_out, t_out) == q", between: [-60, 60]}
  q: {title: Heat flow, unit: W/m^2, expr: (theta_in - theta_out)/(R_wall + d/lambda)}
  order: {title: To order, text: "Boards of {d}, for {q}"}
checks:
  loss: {title: Heat loss, expr: q <= q_max}
  comfort: {title: Drop at the inner surface, expr: "t_in - theta_in <= 2[K]"}
results: [order, theta_in, theta_out]
examples:
  - {inputs: {q_max: 9 W/m^2}, expect: {d: 150, q: 7.9262209, theta_in: 19.02346, verdict: pass}, origin: computed}
  - {title: No board is enough, inputs: {q_max: 5 W/m^2}, expect: {d: 200, q: 6.1775894, loss: fail}, origin: computed}
