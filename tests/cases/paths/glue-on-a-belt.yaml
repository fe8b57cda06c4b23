# right: pass
# check: 0.099 < s["paths"][0]["min_speed"] and s["paths"][0]["max_speed"] < 0.101 and s["paths"][0]["deviation"] < 0.0002
format: 1
robots:
  arm: {model: irb1600, tool: {length: 0.2, mass: 1}}
devices:
  belt: {type: conveyor, xyz: [0.9, 0, 0.5], rpy: [0, 0, 90 deg], speed: 0.1}
objects:
  carton: {box: [0.3, 0.2, 0.1], frame: belt, xyz: [-0.4, 0, 0.1], mass: 1}
programs:
  arm:
    - wait: 0.5
    - follow: {frame: carton, points: [[0.1, -0.05, 0.055], [-0.1, -0.05, 0.055], [-0.1, 0.05, 0.055]], speed: 0.1, track: belt}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}
