# right: pass
# check: dist(s["objects"]["plate"]["xyz"], [0.9, 0.3, 0.41]) > 0.0079
# check: dist(s["objects"]["plate"]["xyz"], [0.9, 0.3, 0.41]) < 0.0081
# A cup takes the plate where it lies, so the plate ends as far off as the robot is wrong about it.
format: 1
robots:
  arm: {model: irb1600, tool: {model: vacuum, diameter: 30 mm}}
objects:
  bench: {box: [0.5, 1.2, 0.4], xyz: [0.9, 0, 0.2]}
  plate: {box: [0.15, 0.15, 0.02], xyz: [0.9, -0.3, 0.41], mass: 0.3, position_error: [8 mm, 0, 0]}
programs:
  arm:
    - pick: plate
    - place: {at: {xyz: [0.9, 0.3, 0.41]}}
