# right: pass
# It comes all the way out of its row before it moves aside.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: {model: vacuum, diameter: 100 mm}}
objects:
  shelf: {box: [0.4, 1, 0.02], xyz: [1.2, 0, 0.9]}
  top: {box: [0.4, 1, 0.02], xyz: [1.2, 0, 1.17]}
  c: {box: [0.35, 0.2, 0.2], mass: 1.5, friction: 0.5, xyz: [1.2, -0.2, 1.01], copies: {count: [1, 3], pitch: [0, 0.201, 0]}}
  t: {box: [0.6, 0.6, 0.8], xyz: [0.3, 1.1, 0.4]}
programs:
  arm:
    - pick: c_1
    - place: {at: {xyz: [0.3, 1.0, 0.9]}}
expect: [{object: c_0, stays_within: 2 mm}, {object: c_2, stays_within: 2 mm}]
