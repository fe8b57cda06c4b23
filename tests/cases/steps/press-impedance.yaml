# right: pass
# An impedance arm presses on the table.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: pen, controller: {type: impedance, stiffness: 1000}}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
programs:
  arm:
    - move: {to: {xyz: [1, 0, 0.55], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [1, 0, 0.48], rpy: [180 deg, 0, 0]}, speed: 0.05}
    - move_l: {to: {xyz: [1, 0.1, 0.48], rpy: [180 deg, 0, 0]}, speed: 0.05}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.15]}}
allow: [[arm, table]]
