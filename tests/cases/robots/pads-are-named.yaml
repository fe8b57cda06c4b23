# right: pass
# The feeler hides the fixed jaw, so the scene names the pads.
format: 1
robots:
  r: {model: models/hands.xacro, args: {hand: probe}, pads: [a, b]}
objects:
  part: {box: [20 mm, 20 mm, 80 mm], xyz: [0.2, 0.03, 0.04], mass: 20 g}
programs:
  r:
    - pick: part
    - place: {at: {xyz: [0.18, -0.08, 0.04]}}
expect:
  - {object: part, at: {xyz: [0.18, -0.08, 0.04]}, within: 2 mm}
