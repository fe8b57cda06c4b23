# right: pass
# The jaws' limits let them cross, and the horn is no finger.
format: 1
robots:
  r: {model: models/hands.xacro, args: {hand: claw}}
objects:
  part: {box: [20 mm, 20 mm, 30 mm], xyz: [0.2, 0.03, 0.015], mass: 10 g}
programs:
  r:
    - pick: part
    - place: {at: {xyz: [0.18, -0.08, 0.015]}}
expect:
  - {object: part, at: {xyz: [0.18, -0.08, 0.015]}, within: 2 mm}
