# right: refuse
# An arm's own last links are no jaws.
format: 1
robots:
  r: {model: models/hands.xacro, args: {hand: none}}
objects:
  part: {box: [20 mm, 20 mm, 30 mm], xyz: [0.2, 0.03, 0.015], mass: 10 g}
programs:
  r:
    - pick: part
    - place: {at: {xyz: [0.18, -0.08, 0.015]}}
expect:
  - {object: part, at: {xyz: [0.18, -0.08, 0.015]}, within: 2 mm}
