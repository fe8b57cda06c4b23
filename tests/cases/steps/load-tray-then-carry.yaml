# right: pass
# A block is put on a tray, the tray is carried, and the block is taken off.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  tray: {box: [0.3, 0.3, 0.02], xyz: [1, 0.3, 0.51], mass: 0.5}
  block: {box: [0.05, 0.05, 0.05], xyz: [1, 0, 0.525], mass: 0.2}
programs:
  arm:
    - pick: block
    - place: {at: {xyz: [1.11, 0.3, 0.545]}}
    - pick: tray
    - place: {at: {xyz: [1, -0.3, 0.51], rpy: [0, 0, 0]}}
    - pick: block
    - place: {at: {xyz: [1, 0.2, 0.525]}}
