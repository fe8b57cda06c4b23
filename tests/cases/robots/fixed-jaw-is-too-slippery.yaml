# right: fail part lost
# A fixed jaw holds by friction too: 2 x 0.1 x 1 N bears 20 g.
format: 1
robots:
  r: {model: models/hands.xacro, args: {hand: vice}}
objects:
  part: {box: [20 mm, 20 mm, 30 mm], xyz: [0.2, 0.03, 0.015], mass: 40 g, friction: 0.1}
programs:
  r:
    - pick: {object: part, force: 1}
    - place: {at: {xyz: [0.18, -0.08, 0.015]}}
expect:
  - {object: part, at: {xyz: [0.18, -0.08, 0.015]}, within: 2 mm}
