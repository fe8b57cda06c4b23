# right: pass
# check: 0.0295 < s["paths"][0]["min_speed"] and s["paths"][0]["max_speed"] < 0.0305 and s["paths"][0]["deviation"] < 0.0002
# The table is turning already as the tool comes down, and the face is tilted by 5°.
format: 1
robots:
  arm: {model: irb1600, tool: {length: 0.3, mass: 1.8, friction: 0.3}}
  table: {model: turntable, xyz: [0.95, 0, 0]}
objects:
  work: {box: [0.3, 0.3, 0.05], mount: table/plate, xyz: [0, 0, 0.05], rpy: [5 deg, 0, 0], mass: 10}
programs:
  arm:
    - wait: 0.5
    - follow: {frame: work, points: [[-0.1, -0.1, 0.025], [0.1, -0.1, 0.025], [0.1, 0, 0.025]], blend: 20 mm,
               speed: 30 mm/s, force: 15, track: table/plate}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}
  table: [{move_j: {joints: [120 deg], duration: 15}}]
expect: [{signal: arm/pen/force, between: [14.5, 15.5], from: 5, to: 11}]
