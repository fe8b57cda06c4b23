# right: pass
# Tracked moves meet a point of the turning work, and stay on it through a wait.
format: 1
robots:
  arm: {model: irb1600, tool: {length: 0.3, mass: 1.8}}
  table: {model: turntable, xyz: [0.95, 0, 0]}
objects:
  work: {box: [0.3, 0.3, 0.05], mount: table/plate, xyz: [0, 0, 0.025]}
programs:
  arm:
    - wait: 0.5
    - move: {to: {frame: work, xyz: [-0.1, 0, 0.1], rpy: [180 deg, 0, 180 deg]}, track: table/plate, duration: 2}
    - move_l: {to: {frame: work, xyz: [-0.1, 0.05, 0.026], rpy: [180 deg, 0, 180 deg]}, track: work, duration: 1}
    - wait: 3
  table: [{move_j: {joints: [120 deg], duration: 6}}]
expect:
  - {signal: arm/tcp/speed, between: [0, 0.2 mm/s], from: 3.6}
  - {object: arm/tcp, at: {frame: work, xyz: [-0.1, 0.05, 0.026], rpy: [180 deg, 0, 180 deg]}, within: 0.05 mm, within_angle: 0.3 deg}
