# right: pass
# A pen and a gripper on one flange.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tools: {g: {model: robotiq-2f85, xyz: [0.04, 0, 0.04], rpy: [0, 45 deg, 0]}, p: {model: pen, xyz: [-0.04, 0, 0.04], rpy: [0, -45 deg, 0]}}}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  raw: {box: [0.05, 0.05, 0.05], mass: 0.4, xyz: [0.9, -0.5, 0.525]}
programs:
  arm:
    - pick: raw
    - draw: {plane: {xyz: [0.9, 0, 0.5]}, path: M 0 0 h 0.05, speed: 0.05, tool: p}
    - place: {at: {xyz: [0.9, 0.5, 0.525]}}
