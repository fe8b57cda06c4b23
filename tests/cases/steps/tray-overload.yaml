# right: fail overload
# The load on the tray takes a UR20 over 25 kg.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: {model: vacuum, diameter: 0.15}}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  tray: {box: [0.5, 0.3, 0.02], xyz: [1, 0.3, 0.51], mass: 2}
  w1: {box: [0.1, 0.1, 0.1], xyz: [1.18, 0.3, 0.57], mass: 13}
  w2: {box: [0.1, 0.1, 0.1], xyz: [0.82, 0.3, 0.57], mass: 13}
programs:
  arm:
    - pick: tray
