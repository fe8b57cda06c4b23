format: 1
params: {length: 60 mm}
robots:
  arm: {model: ../arm.dh.yaml, xyz: [0, 0, 0.3], tool: {length: 0.1, mass: 0.5}, drivetrain: typical, payload: 3}
objects:
  plate: {box: [0.2, 0.2, 0.1], xyz: [0.5, 0, 0.05]}
  block: {box: [55 mm, 55 mm, 75 mm], xyz: [0, 0.8, 37.5 mm], mass: 0.2, color: "#d9534f"}
devices:
  eye: {type: camera, xyz: [0, 0.8, 0.4], rpy: [180 deg, 0, 0], pixels: [96, 72]}
programs:
  arm:
    - locate: {camera: eye, box: [55 mm, 55 mm, 75 mm], color: "#d9534f"}
    - follow: {points: [[0.5, 0, 0.102], [0.5, length, 0.102]], speed: 0.1}
expect:
  - {signal: eye/found, between: [1, 1], at_end: true}
