# right: pass
# The pads of a tool are named as in its own file, and hold as those that are found do.
format: 1
robots:
  r: {model: ur3-long, tool: {model: robotiq-2f85, pads: [left_fingertip, right_fingertip]}}
objects:
  part: {box: [40 mm, 40 mm, 40 mm], xyz: [0.5, 0.1, 0.02], mass: 0.1}
programs:
  r: [{pick: part}]
