# One shear wall under wind, with its own load case: a file to start from.
format: bondbeam/1
name: One wall
codes: [csa-s304-14]
exclude: [seismic, out_of_plane, detailing, diaphragms, construction]
walls:
  - id: W1
    role: shear_wall
    length: 5 m
    height: 5 m
    unsupported_height: 5 m
    thickness: 190 mm
    grouting: full
    bond: running
    masonry: {unit_strength: 15 MPa, mortar: S}
    fy: 400 MPa
    vertical: {bar: 15M, spacing: 1200 mm, end_distance: 100 mm}
    horizontal:
      bond_beams: {bar: 15M, count: 1, spacing: 1200 mm}
    base: roughened_concrete
    in_plane:
      - {name: wind, seismic: false, P: 200 kN, V: 200 kN, M: 1000 kN*m, P_dead: 253 kN}
