# right: pass
# check: s["paths"][0]["deviation"] < 0.0001
# Points that lie on the work itself, with square corners.
format: 1
robots:
  arm: {model: ur3, tool: {length: 0.1, mass: 0.3}}
objects:
  plate: {box: [0.2, 0.2, 0.02], xyz: [0.3, 0, 0.01]}
programs:
  arm:
    - follow: {frame: plate, points: [[0, 0, 0.01], [0.05, 0, 0.01], [0.05, 0.05, 0.01], [0, 0.05, 0.01]], speed: 40 mm/s}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.05]}}
