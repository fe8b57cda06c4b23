# right: pass
# check: 0.099 < s["paths"][0]["min_speed"] and s["paths"][0]["max_speed"] < 0.101 and s["paths"][0]["deviation"] < 0.0002
# Tracking the foot of its own rail keeps the path still while the arm is carried along it.
format: 1
robots:
  rail: {model: rail, start: [-1.5]}
  arm: {model: irb1600, frame: rail/carriage, rpy: [0, 0, 90 deg], tool: {length: 0.3, mass: 1.8}}
objects:
  beam: {box: [3.2, 0.2, 0.7], xyz: [0, 1, 0.35]}
programs:
  arm:
    - move: {to: {frame: beam, xyz: [-1.5, 0, 0.352], rpy: [180 deg, 0, -90 deg]}}
    - set: go
    - follow: {frame: beam, points: [[-1.5, 0, 0.352], [1.5, 0, 0.352]], speed: 0.1, track: rail}
  rail: [{wait_for: go}, {move_j: {joints: [1.5], duration: 30}}]
