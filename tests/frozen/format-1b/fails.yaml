format: 1
robots:
  arm: {model: arm.dh.yaml, xyz: [0, 0, 0.3]}
programs:
  arm:
    - for: {each: i, in: 2, steps: [{wait: 0.1}]}
    - move_l: {to: {xyz: [3, 0, 0.5], rpy: [180 deg, 0, 0]}}
