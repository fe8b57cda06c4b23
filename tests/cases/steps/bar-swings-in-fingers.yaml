# right: pass
# check: "turns by over" in said
# A bar that is gripped at its end swings down, and stays in the fingers.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.4, 0.03, 0.04], xyz: [1, 0.3, 0.52], mass: 1}
programs:
  arm:
    - pick: {object: block, force: 20, lift: 0.4, grasp: {xyz: [0.17, 0, 0.005], rpy: [180 deg, 0, 0]}}
    - wait: 1
