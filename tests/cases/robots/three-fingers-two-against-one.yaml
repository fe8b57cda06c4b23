# right: pass
# Two fingers face a third.
format: 1
robots:
  r: {model: models/three_fingers.urdf, start: [0, 0.3, 1.5, 0, 1.3, 0]}
objects:
  part: {box: [50 mm, 40 mm, 50 mm], xyz: [0.45, 0, 0.025], mass: 100 g}
programs:
  r:
    - pick: part
    - place: {at: {xyz: [0.4, 0.2, 0.025]}}
expect:
  - {object: part, at: {xyz: [0.4, 0.2, 0.025]}, within: 2 mm}
