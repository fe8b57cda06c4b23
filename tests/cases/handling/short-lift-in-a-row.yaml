# right: pass
# The pick leaves the carton between its neighbours, so the place takes it clear first.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: {model: vacuum, diameter: 120 mm}}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  c: {box: [0.3, 0.2, 0.25], mass: 8, friction: 0.5, xyz: [0.8, -0.5, 0.625], copies: {count: [2, 3], pitch: [0.3, 0.2, 0]}}
programs:
  arm:
    - pick: {object: c_2, lift: 0.03}
    - place: {at: {xyz: [0.9, 0.45, 0.625]}}
expect: [{object: c_0, stays_within: 2 mm}, {object: c_3, stays_within: 2 mm}, {object: c_4, stays_within: 2 mm}]
