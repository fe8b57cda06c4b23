# right: pass
# By its neck from among eight others, and back.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: robotiq-2f85}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  l: {mass: 1.2, friction: 0.4, xyz: [0.8, -0.3, 0.5], copies: {count: [3, 3], pitch: [0.091, 0.091, 0]}, parts: [{cylinder: {radius: 0.045, length: 0.2}, xyz: [0, 0, 0.1]}, {cylinder: {radius: 0.015, length: 0.05}, xyz: [0, 0, 0.225]}]}
programs:
  arm:
    - pick: l_4
    - place: {at: {xyz: [0.9, 0.3, 0.5]}}
    - pick: l_4
    - place: {at: {xyz: [0.891, -0.209, 0.5]}}
expect: [{object: l_1, stays_within: 2 mm}, {object: l_3, stays_within: 2 mm}, {object: l_5, stays_within: 2 mm}, {object: l_7, stays_within: 2 mm}]
