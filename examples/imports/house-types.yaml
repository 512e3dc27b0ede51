# Wall types for house.ifc. The strengths, steel and loads are invented, and are not a design.
codes: [csa-s304-14]
exclude: [seismic, out_of_plane, detailing, diaphragms, construction]
wall_types:
  - id: Block 190
    role: shear_wall
    thickness: 190 mm
    unsupported_height: modelled
    grouting: full
    bond: running
    masonry: {unit_strength: 15 MPa, mortar: S}
    fy: 400 MPa
    vertical: {bar: 15M, spacing: 1200 mm, end_distance: 100 mm}
    horizontal:
      bond_beams: {bar: 15M, count: 1, spacing: 1200 mm}
    base: roughened_concrete
    in_plane:
      - {name: wind, seismic: false, P: 200 kN, V: 150 kN, M: 450 kN*m, P_dead: 220 kN}
