// The building of ../vancouver-residence.yaml, as a bondbeam.v1.Project. A field that is left out is unknown.

const measure = (unit) => (value) => ({ value, unit });
const [mm, m, m2, deg, kN, kNPerM, kPa, MPa] = ["mm", "m", "m2", "deg", "kN", "kN/m", "kPa", "MPa"].map(measure);

const storey = (name, weights, windX, windY) => ({
  name,
  height: m(3),
  weight_parts: { ...weights, storage: kN(0), tanks: kN(0) },
  wind: { x: kN(windX), y: kN(windY) },
});
const floor = { dead: kN(3080), partitions: kPa(1), floor_area: m2(432), snow: kN(0) };
const roof = { dead: kN(2220), partitions: kPa(0), snow: kN(710) };

const bars = (spacing) => ({ bar: "20M", spacing: mm(spacing), end_distance: mm(100) });
const bondBeams = (bar, spacing) => ({ bond_beams: { bar, count: 1, spacing: mm(spacing) } });
const loads = ({ wind, floors, live, roof, snow, eccentricity }) => ({
  self_weight: kPa(5.2),
  wind_pressure: kPa(wind),
  levels: [
    { at: ["L1", "L2", "L3"], dead: kNPerM(floors), live: kNPerM(live), snow: kNPerM(0) },
    { at: ["L4"], dead: kNPerM(roof), live: kNPerM(0), snow: kNPerM(snow) },
  ].map((level) => ({ ...level, eccentricity: mm(eccentricity) })),
});
const wall = (id, type, x, y, own = {}) => ({
  id,
  type,
  direction: `DIRECTION_${id[0]}`,
  centre: { x: m(x), y: m(y) },
  ...own,
});

export const residence = {
  format: "FORMAT_BONDBEAM_1",
  name: "Four-storey residence, Vancouver",
  codes: ["nbc-2015", "csa-s304-14"],
  site: {
    site_class: "SITE_CLASS_C",
    sa: { t_0_2: 0.851, t_0_5: 0.758, t_1_0: 0.427, t_2_0: 0.258, t_5_0: 0.081, t_10_0: 0.029 },
    pga: 0.369,
  },
  building: {
    importance: "IMPORTANCE_NORMAL",
    sfrs: "SFRS_MODERATELY_DUCTILE",
    diaphragm: "DIAPHRAGM_RIGID",
    roof: "ROOF_CONCRETE",
    irregularities: {},
    seismic_devices: "SEISMIC_DEVICES_NONE",
    separation: { none: true },
    plan: { x: m(27), y: m(16) },
    storeys: [...["L1", "L2", "L3"].map((name) => storey(name, floor, 40, 68)), storey("L4", roof, 22, 37)],
  },
  wall_types: [
    {
      id: "exterior",
      role: "ROLE_SHEAR_WALL",
      length: mm(7400),
      height: m(12),
      unsupported_height: mm(2800),
      thickness: mm(240),
      grouting: "GROUTING_FULL",
      bond: "BOND_RUNNING",
      masonry: { unit_strength: MPa(30), mortar: "MORTAR_S" },
      fy: MPa(400),
      vertical: bars(800),
      horizontal: bondBeams("15M", 400),
      base: "BASE_ROUGHENED_CONCRETE",
      detailing: {
        embedment: mm(600),
        vertical_laps: { length: mm(900), share: 1 },
        horizontal_laps: { none: true },
        hooks: deg(90),
        top_bars: { bar: "15M", count: 2 },
      },
      grout: { strength: MPa(15), pour_height: mm(2800), cleanouts: true },
      connection: "CONNECTION_DUCTILE",
      anchors: { spacing: mm(800), strength: kN(80), resistance: kN(40), embedded: true },
      loads: loads({ wind: 0.9, floors: 16, live: 6, roof: 12, snow: 5, eccentricity: 40 }),
    },
    {
      id: "interior",
      type: "exterior",
      length: mm(6600),
      loads: loads({ wind: 0.25, floors: 22, live: 9, roof: 17, snow: 7, eccentricity: 0 }),
    },
    {
      id: "gable",
      type: "exterior",
      length: mm(8600),
      vertical: bars(600),
      horizontal: bondBeams("20M", 400),
      changes: [{ storey: "L3", vertical: bars(800), horizontal: bondBeams("20M", 800) }],
    },
  ],
  walls: [
    wall("X1", "exterior", 5, 0),
    wall("X2", "exterior", 22, 0),
    wall("X3", "interior", 7, 7),
    wall("X4", "interior", 20, 9),
    wall("X5", "exterior", 5, 16),
    wall("X6", "exterior", 22, 16),
    wall("Y1", "gable", 0, 8),
    wall("Y2", "interior", 11, 4.2, { length: mm(8200) }),
    wall("Y3", "interior", 16, 11.8, { length: mm(8200), horizontal: bondBeams("15M", 1000) }),
    wall("Y4", "gable", 27, 8),
  ],
};
