- title: The lowest modes of the thin cylinder are found at high harmonics
  inputs:
    segments: [[0 m, 0.305 m, 76 mm, 76 mm, 0.25 mm, 0.25 mm, 196 GPa, 0.3, 7700 kg/m^3]]
    support_start: clamped
    support_end: clamped
  expect:
    frequencies: [521.28, 566.02, 577.90, 699.14, 750.09, 861.21]
    labels[0]: (n=6,m=1)
    multiplicities: [2, 2, 2, 2, 2, 2]
    mesh: pass
    poisson: pass
    series: left_out
    extent: 0.305
    R_start: 0.076
    R_end: 0.076
    t_start: 0.25
    t_end: 0.25
    verdict: not_assessed
  tolerance: 1e-3
  origin: computed
- title: A clamped plate under pressure deflects by p a^4/(64 D)
  inputs:
    disc: [[0 m, 2.5 m, 10 mm, 206 GPa, 0.3, 7800 kg/m^3]]
    support_start: axis
    support_end: clamped
    pressure: 100 Pa
    load_harmonic: 0
  expect:
    {static_displacement: 3.23546 mm, observed_at: 0, multiplicities: [1, 2, 2, 1, 2, 2], poisson: pass,
     peak_displacement: absent, extent: 2.5, R_start: 0, t_start: 10, t_end: 10}
  tolerance: 1e-3
  origin: exact
- title: A slender tube under a sudden load, in one mode
  # q L^4/(E I) = 0.127311 m; the top moves by 1/8 of it at rest, and by 0.126673 (1 + exp(-delta/2)) of it at most.
  inputs: &tube
    segments: [[0 m, 100 m, 0.5 m, 0.5 m, 10 mm, 10 mm, 200 GPa, 0, 7850 kg/m^3]]
    support_start: clamped
    support_end: free
    line_load: 1 N/m
    delta: 0.2
    modes: 1
  expect: {static_displacement: 0.0159139, peak_displacement: 0.0307191, observed_at: 100, enough_modes: pass}
  tolerance: 1e-3
  origin: exact
- title: The first shape of a uniform cantilever
  inputs: {<<: *tube, sway_levels: "[50, 100] m"}
  expect: {sway_shapes: [[0.33952, 1]]}
  tolerance: 1e-3
  origin: exact
- title: One mode cannot follow a load near the base
  inputs: {<<: *tube, load_profile: [[0 m, 1], [10 m, 0], [100 m, 0]]}
  expect: {enough_modes: warn}
  origin: computed
- title: A short series and a narrow slot
  inputs:
    segments: [[0 m, 0.2032 m, 0.1191 m, 0.1191 m, 3.56 mm, 3.56 mm, 7030 MPa, 0.33, 2700 kg/m^3]]
    openings: [[0.06 m, 0.14 m, 0, 10]]
    support_start: clamped
    support_end: clamped
    highest_harmonic: 6
    family: symmetric
    modes: 4
  expect: {series: warn, narrow_opening: warn}
  origin: computed
- title: A wide window off the plane of symmetry
  inputs: {<<: *tube, openings: [[40 m, 41 m, 40, 140]], highest_harmonic: 4}
  expect: {narrow_opening: pass, harmonic_shares: [1]}
  tolerance: 2e-3
  origin: exact
- title: Walls that miss each other, of nearly incompressible material
  inputs:
    segments:
      - [0 m, 5 m, 1 m, 1 m, 20 mm, 20 mm, 1 GPa, 0.48, 1000 kg/m^3]
      - [5 m, 9 m, 0.9 m, 0.9 m, 20 mm, 20 mm, 1 GPa, 0.48, 1000 kg/m^3]
    support_start: clamped
    support_end: free
    harmonic: 1
  expect: {joints: warn, poisson: warn}
  origin: exact
- title: Every level of the layered wall, with no body given
  inputs: {layers: chimney-320-layers.csv}
  expect:
    {"levels[-1]": 320, "rho_levels[7]": 1998, "E_levels[0]": 18741.9, layers_fill: pass, frequencies: absent,
     verdict: not_assessed}
  tolerance: 1e-3
  origin: printed
- inputs: {layers: chimney-320-layers.csv, z: 25 m}
  expect: {E_wall: "refused: no such level"}
- inputs: {support_start: clamped, support_end: free}
  expect: {frequencies: "refused: either as `segments` or as `disc`"}
- inputs: {<<: *tube, support_start: free}
  expect: {static_displacement: "refused: free to move"}
