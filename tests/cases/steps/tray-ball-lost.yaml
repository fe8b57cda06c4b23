# right: fail part lost
# A ball rolls off the tray.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  tray: {box: [0.3, 0.3, 0.02], xyz: [1, 0.3, 0.51], mass: 0.5}
  ball: {sphere: 0.015, xyz: [1.1, 0.4, 0.535], mass: 0.02}
programs:
  arm:
    - pick: tray
    - place: {at: {xyz: [1, -0.5, 0.51]}}
    - wait: 2
