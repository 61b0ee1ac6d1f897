format: 1
id: pipe-network
title: A pump that feeds a main with draw-offs
description: The flow settles where the pump's head meets the lift and the losses. The pump's curve is made up.
sources: ["Hazen-Williams formula in SI units, with the constants 10.67, 1.852 and 4.87"]
not_checked: [Water hammer, Cavitation, Local losses]
units: {mwc: 9.80665 kPa}
sections:
  main: {title: Along the main, text: "The pump gives {Q}. Each reach carries what the draw-offs before it have left."}
inputs:
  H_0: {title: Head of the pump at no flow, unit: m, range: "(0, 200]"}
  Q_0: {title: Flow of the pump at no head, unit: m^3/h, range: "(0, 5000]"}
  lift: {title: Height of the outlet, unit: m}
  p_max: {title: Rating of the pipe, unit: mwc, default: 60}
  reaches:
    title: Reaches from the pump on
    type: table
    columns:
      name: {type: text}
      material: {choices: materials.material}
      L: {title: Length, unit: m}
      D: {title: Bore, unit: mm, range: [50, 2000]}
      draw: {title: Draw-off at its end, unit: m^3/h, default: 0}
tables:
  materials:
    keys: {material: exact}
    data: |
      material,title,C
      iron,Cast iron,100
      PE,Polyethylene,140
quantities:
  Q: {title: Flow of the pump, unit: m^3/h, digits: 4, solve: H == lift + sum(h), between: [sum(reaches.draw), Q_0], section: main}
  H: {title: Head of the pump, unit: m, expr: H_0*(1 - (Q/Q_0)**2)}
  q: {title: Flow, each: reaches, unit: m^3/h, expr: "previous(q, Q) - previous(reaches.draw, 0)"}
  C: {title: Roughness coefficient, each: reaches, lookup: materials, keys: {material: reaches.material}}
  h:
    title: Loss of head
    each: reaches
    unit: m
    expr: 10.67*reaches.L*(abs(q)/C)**1.852/reaches.D**4.87
    empirical: {reaches.L: m, q: m^3/s, reaches.D: m}
  v: {title: Velocity, each: reaches, unit: m/s, digits: 3, expr: q/(pi*reaches.D**2/4)}
  p: {title: Pressure at the pump, unit: mwc, expr: "H*1[mwc/m]"}
checks:
  velocity: {title: Velocity, each: reaches, expr: "v <= 2[m/s]"}
  rating: {title: Rating of the pipe, expr: p <= p_max}
results: [Q, H, v]
examples:
  - inputs:
      {H_0: 50 m, Q_0: 300 m^3/h, lift: 20 m, reaches: [
        {name: Main, material: iron, L: 800 m, D: 200 mm, draw: 40 m^3/h},
        {name: Branch, material: PE, L: 300 m, D: 125 mm}]}
    expect: {Q: 134.948, h: [9.7731452, 10.109654], "velocity[0]": pass, "velocity[1]": fail, rating: pass}
    origin: computed
