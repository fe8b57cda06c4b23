# right: pass
# A tall part rises past its neighbours, however shallow the grasp.
format: 1
robots:
  arm: {model: irb1600, tool: robotiq-2f85}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  c: {box: [0.05, 0.04, 0.15], mass: 0.3, xyz: [0.8, -0.3, 0.575], copies: {count: [3], pitch: [0.0505, 0, 0]}}
programs:
  arm:
    - pick: c_1
    - place: {at: {xyz: [1.1, 0.3, 0.575]}}
expect: [{object: c_0, stays_within: 2 mm}, {object: c_2, stays_within: 2 mm}]
