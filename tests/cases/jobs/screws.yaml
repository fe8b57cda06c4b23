# right: pass
format: 1
name: Six screws on a bolt circle, in star order
params: {R: 50 mm, n: 6}
robots:
  arm: {model: ur3, xyz: [0, 0, 0.75], tool: {length: 0.15, mass: 0.9}}
objects:
  bench: {box: [1.2, 0.8, 0.75], xyz: [0.2, 0, 0.375]}
  flange: {cylinder: {radius: 70 mm, length: 30 mm}, xyz: [0.32, 0, 0.765]}
routines:
  drive_screw:
    args: [a]
    steps:
      - move: {to: {frame: flange, xyz: [R * cos(a), R * sin(a), 40 mm], rpy: [180 deg, 0, 0], free: spin}}
      - move_l: {to: {frame: arm/tcp, xyz: [0, 0, 35 mm]}, speed: 25 mm/s, until_contact: 15 N}
      - set: spindle
      - wait: 0.6
      - set: {signal: spindle, value: 0}
      - if:
          test: abs(signal(arm/tcp/z) - 0.78) < 5 mm
          then: [set: {signal: tight, value: signal(tight) + 1}]
      - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -30 mm]}}
programs:
  arm:
    - for: {each: k, in: [0, 3, 1, 4, 2, 5], steps: [call: {routine: drive_screw, with: {a: k * 360 deg / n}}]}
expect:
  - {signal: tight, between: [n, n], at_end: true}
  - {signal: arm/wrist/fz, between: [-30, 30]}
  - {cycle_time: {max: 25 s}}
