# right: pass
# check: abs(s["paths"][0]["length"] - 2 * 0.146 * 0.729728) < 0.001 and s["paths"][0]["deviation"] < 0.0005
# Two points on a drum of 150 mm radius: the tip, sunk by 4 mm, goes over it and stays square to it.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: {length: 0.15, mass: 0.5, friction: 0.2}}
objects:
  drum: {cylinder: {radius: 0.15, length: 0.5}, xyz: [1.0, 0, 0.4], rpy: [0, 90 deg, 0]}
programs:
  arm:
    - follow: {frame: world, points: [[1, -0.1, 0.5118], [1, 0.1, 0.5118]], speed: 50 mm/s, force: 20}
expect:
  - {signal: arm/pen/force, between: [19, 21], from: 3, to: 5.5}
  - {signal: arm/tcp/speed, between: [49.5 mm/s, 50.5 mm/s], from: 3, to: 5.5}
