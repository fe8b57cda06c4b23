# right: pass
# Only a grasp by the fingertips clears the nest once the fingers squeeze.
format: 1
robots:
  arm: {model: kr210, xyz: [-0.9, 0, 0], tool: robotiq-2f85}
objects:
  table: {box: [0.6, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  b: {box: [0.04, 0.04, 0.04], mass: 0.3, xyz: [0.9, 0, 0.52]}
  j: {box: [0.02, 0.12, 0.02], xyz: [0.865, 0, 0.51]}
  k: {box: [0.12, 0.02, 0.02], xyz: [0.9, -0.035, 0.51]}
programs:
  arm:
    - pick: b
    - place: {at: {xyz: [0.9, 0.2, 0.52]}}
