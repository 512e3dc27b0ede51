# Two tall walls for `bondbeam pushover`. The first is within the range of the thesis's regressions.
format: bondbeam/1
name: Two slender walls
codes: [csa-s304-14]
exclude: [seismic, detailing, construction, foundations, diaphragms]
wall_types:
  - id: tall
    role: loadbearing
    length: 8 m
    height: 7.6 m
    unsupported_height: 7.6 m
    thickness: 190 mm
    bond: running
    masonry: {fm: 20 MPa, mortar: S, mortar_binder: portland_lime}
    fy: 400 MPa
walls:
  - id: Gym
    type: tall
    grouting: full
    vertical: {bar: 15M, spacing: 200 mm}
    out_of_plane:
      - {name: wind, seismic: false, pressure: 1.4 kPa, P_top: 50 kN/m, e_top: 0 mm, P_top_dead: 30 kN/m, P_self: 19 kN/m}
  - id: Store
    type: tall
    grouting: partial
    face_shell: 36 mm
    vertical: {bar: 20M, spacing: 600 mm}
    nonlinear: {masonry_tension: 0 MPa, base_stiffness: 300 kN*m/m/rad}
    out_of_plane:
      - {name: wind, seismic: false, pressure: 1.4 kPa, P_top: 25 kN/m, e_top: 60 mm, P_top_dead: 15 kN/m, P_self: 13 kN/m}
      - {name: snow, seismic: false, pressure: 0.4 kPa, P_top: 45 kN/m, e_top: 60 mm, P_top_dead: 15 kN/m, P_self: 13 kN/m}
