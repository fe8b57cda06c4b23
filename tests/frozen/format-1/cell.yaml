format: 1
robots:
  arm: {model: tables/arm.dh.yaml, xyz: [0, 0, 0.2]}
objects:
  ball: {sphere: 0.05, xyz: [1, 1, 1], mass: 2}
programs:
  arm:
    - move_j: {joints: [20 deg, 80 deg, 20 mm]}
expect:
  - {object: ball, resting_on: floor}
duration: 1
