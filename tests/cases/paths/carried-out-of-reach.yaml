# right: fail out of reach or fail speed limit
format: 1
robots:
  arm: {model: ur3, xyz: [0, 0.55, 0.3], tool: {length: 0.1, mass: 0.3}}
  rail: rail
programs:
  arm:
    - move: {to: {frame: rail/carriage, xyz: [0, 0.2, 0.1], rpy: [180 deg, 0, 0]}, track: rail/carriage}
    - set: go
    - wait: 12
  rail: [{wait_for: go}, {move_j: {joints: [0.6], duration: 12}}]
