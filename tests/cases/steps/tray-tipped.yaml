# right: fail part lost
# The tray is tipped and the nut falls.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  tray: {box: [0.3, 0.3, 0.02], xyz: [1, 0.3, 0.51], mass: 0.5}
  nut: {box: [0.03, 0.03, 0.03], xyz: [1.1, 0.3, 0.535], mass: 0.02}
programs:
  arm:
    - pick: tray
    - move_l: {to: {xyz: [1, 0.3, 0.9], rpy: [110 deg, 0, 0]}}
    - wait: 1
