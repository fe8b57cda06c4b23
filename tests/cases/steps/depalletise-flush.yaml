# right: pass
# The middle one of nine touching cartons is lifted out.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  c: {box: [0.1, 0.1, 0.1], xyz: [0.9, 0.2, 0.55], mass: 0.5, copies: {count: [3, 3], pitch: [0.1, 0.1, 0]}}
programs:
  arm:
    - pick: c_4
    - place: {at: {xyz: [1, -0.3, 0.55]}}
