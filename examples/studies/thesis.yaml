# The 2,070 walls of Bilotta (2022), Tables 5.8 to 5.10. It does not state their weight, face shells or mortar.
format: bondbeam-study/1
name: The thesis's parametric study
sweeps:
  - name: Fully grouted
    wall: &wall
      role: loadbearing
      thickness: 190 mm
      grouting: full
      bond: running
      masonry: {mortar: S, mortar_binder: portland_lime}
      fy: 400 MPa
      nonlinear: {masonry_tension: 0.65 MPa, crushing_strain: 0.003}
    load: {e_top: 0 mm, self_weight: 4 kPa}
    vary:
      wall.vertical:  # 0.53% to 2.63% of b d
        - {bar: 10M, spacing: 200 mm}
        - {bar: 15M, spacing: 200 mm}
        - {bar: 20M, spacing: 200 mm}
        - {bar: 25M, spacing: 250 mm}
        - {bar: 25M, spacing: 200 mm}
      wall.masonry.fm: &strengths [10 MPa, 20 MPa, 30 MPa]
      wall.unsupported_height: &heights [3.8 m, 5.7 m, 7.6 m, 9.5 m, 11.4 m]
      load.P_top: [5 kN/m, 10 kN/m, 15 kN/m, 20 kN/m, 25 kN/m, 30 kN/m, 35 kN/m, 40 kN/m, 45 kN/m, 50 kN/m, 55 kN/m,
                   60 kN/m, 65 kN/m, 70 kN/m, 75 kN/m, 80 kN/m, 85 kN/m, 90 kN/m, 95 kN/m, 100 kN/m, 105 kN/m]

  - name: Partly grouted
    wall:
      <<: *wall
      grouting: partial
      face_shell: 36.2 mm
      vertical: {spacing: 600 mm}
    load: {e_top: 0 mm, self_weight: 2.7 kPa}
    vary:
      wall.vertical.bar: [10M, 15M, 20M]
      wall.masonry.fm: *strengths
      wall.unsupported_height: *heights
      load.P_top: [5 kN/m, 10 kN/m, 20 kN/m, 30 kN/m, 40 kN/m, 50 kN/m, 60 kN/m, 70 kN/m, 80 kN/m, 90 kN/m, 100 kN/m]
