# right: pass
format: 1
name: Polishing a curved panel under force
params: {F: 25 N, passes: 4, step: 30 mm}
robots:
  arm: {model: irb1600, tool: {length: 0.2, mass: 2, diameter: 30 mm, friction: 0.3, stiffness: 10000}}
objects:
  stand: {box: [0.5, 0.5, 0.3], xyz: [0.9, 0, 0.15]}
  drum: {cylinder: {radius: 0.25, length: 0.3}, xyz: [0.9, 0, 0.35], rpy: [0, 90 deg, 0]}
programs:
  arm:
    - for:
        each: i
        in: passes
        steps:
          - if:
              test: mod(i, 2) == 0
              then: [follow: {points: [[0.85 + i * step, -0.08, 0.595], [0.85 + i * step, 0.08, 0.595]], speed: 50 mm/s, force: F}]
              else: [follow: {points: [[0.85 + i * step, 0.08, 0.595], [0.85 + i * step, -0.08, 0.595]], speed: 50 mm/s, force: F}]
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}
expect:
  - {signal: arm/pen/force, between: [0, 1.3 * F]}
  - {signal: arm/pen/force, between: [0.9 * F, 1.1 * F], from: 3.5, to: 4.5}
  - {signal: arm/pen/error, between: [0, 0.5 mm]}
  - {cycle_time: {max: 35 s}}
