# right: pass
# It is set down square to whatever it is set on, and stays on its side.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tool: robotiq-2f85}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  slope: {box: [0.2, 0.2, 0.02], xyz: [0.9, -0.3, 0.55], rpy: [-20 deg, 0, 0]}
  p: {box: [0.05, 0.05, 0.05], mass: 0.2, frame: slope, xyz: [0, 0, 0.035], rpy: [0, 90 deg, 0]}
programs:
  arm:
    - pick: p
    - place: {at: {xyz: [0.9, 0.3, 0.525]}}
    - pick: p
    - place: {at: {frame: slope, xyz: [0, 0, 0.035]}}
