pack: chimney-wind
title: {en: The 50 m steel stack under the wind of DBN V.1.2-2, uk: Сталева труба висотою 50 м під вітром за ДБН В.1.2-2}
project: {en: Example, uk: Приклад}
note:
  en: The wind with its dynamic factor, the wall, the foundation and every limit are illustrative.
  uk: Вітер із коефіцієнтом динамічності, стінку, фундамент і всі межі прийнято для прикладу.

inputs:
  sections:
    - ["z [m]", "h [m]", "d [m]", "M [kg]", alpha_1]
    - [2.5, 5, 2.4, 4590, 0.0025]
    - [7.5, 5, 2.4, 4410, 0.0225]
    - [12.5, 5, 2.4, 4240, 0.0625]
    - [17.5, 5, 2.4, 4060, 0.1225]
    - [22.5, 5, 2.4, 3890, 0.2025]
    - [27.5, 5, 2.4, 3710, 0.3025]
    - [32.5, 5, 2.4, 3540, 0.4225]
    - [37.5, 5, 2.4, 3360, 0.5625]
    - [42.5, 5, 2.4, 3190, 0.7225]
    - [47.5, 5, 2.4, 3010, 0.9025]
  T: [1.0 s]
  W_0: 300 Pa
  terrain_dbn: III
  T_return: 50 year
  C_aer: 0.7
  C_d: 1.1
  delta: 0.15
  delta_s: 0.02
  v_m: 24 m/s
  A_wall: "[0.09, 0.09, 0.09, 0.09, 0.09, 0.06, 0.06, 0.06, 0.06, 0.06] m^2"
  W_wall: "[0.053, 0.053, 0.053, 0.053, 0.053, 0.036, 0.036, 0.036, 0.036, 0.036] m^3"
  f_oval: [5 Hz]
  sway_limit: 1 m
  vortex_limit: 0.36 m
  R_c: 160 MPa
  R_t: 210 MPa
  d_found: 8 m
  h_found: 2 m
  G_found: 2800 kN
  k_over: 1.3
