# What closer bars buy in a partly grouted warehouse wall.
format: bondbeam-study/1
name: Bar spacing of a tall wall
sweeps:
  - name: 190 mm block
    wall:
      role: loadbearing
      thickness: 190 mm
      grouting: partial
      bond: running
      face_shell: 36 mm
      masonry: {fm: 15 MPa, mortar: S, mortar_binder: portland_lime}
      fy: 400 MPa
      vertical: {bar: 20M}
    load: {e_top: 60 mm, self_weight: 3 kPa}
    vary:
      wall.vertical.spacing: [400 mm, 600 mm]
      wall.unsupported_height: [6 m, 7.5 m]
      load.P_top: [10 kN/m, 25 kN/m, 40 kN/m]
