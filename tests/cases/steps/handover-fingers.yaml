# right: pass
# A bar passes from one gripper to another in the air.
format: 1
robots:
  a: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  b: {model: ur20, xyz: [2, 0, 0.5], rpy: [0, 0, 180 deg], tool: robotiq-2f85}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  bar: {box: [0.6, 0.04, 0.04], xyz: [1, 0, 0.52], mass: 0.3}
programs:
  a:
    - move: {to: {xyz: [0.8, 0, 0.9], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [0.8, 0, 0.525], rpy: [180 deg, 0, 0]}}
    - grip
    - move_l: {to: {xyz: [0.8, 0, 0.7], rpy: [180 deg, 0, 0]}}
    - set: x
    - wait_for: y
    - release
    - move_l: {to: {frame: a/tcp, xyz: [0, 0, -0.15]}}
    - move_j: {joints: {shoulder_pan: 1.5}}
    - set: z
  b:
    - wait_for: x
    - move: {to: {xyz: [1.15, 0, 0.9], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [1.15, 0, 0.705], rpy: [180 deg, 0, 0]}}
    - grip: 200
    - set: y
    - wait_for: z
    - place: {at: {xyz: [1, 0.3, 0.52]}}
