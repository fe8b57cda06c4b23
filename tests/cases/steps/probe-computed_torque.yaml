# right: pass
# A guarded move finds the table, and backs off.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: pen, controller: computed_torque}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
programs:
  arm:
    - move: {to: {xyz: [1, 0, 0.55], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [1, 0, 0.45], rpy: [180 deg, 0, 0]}, until_contact: 10, speed: 0.03}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.15]}}
