# right: pass
format: 1
name: Leak test with a reject branch
params: {n: 4, top: 0.5}
robots:
  arm: {model: irb1600, tool: robotiq-2f85}
objects:
  bench: {box: [0.6, 1.2, top], xyz: [0.9, 0, top/2]}
  nest: {box: [0.1, 0.1, 0.04], xyz: [0.9, 0, top + 0.02]}
  valve: {box: [40 mm, 40 mm, 50 mm], mass: 0.3, xyz: [0.8, -0.4, top + 25 mm], copies: {count: [2, 2], pitch: [0.12, 0.12, 0]}}
  rejects: {asset: bin, size: [0.3, 0.3, 0.15], xyz: [0.9, 0.4, top]}
devices:
  tester: {type: part_sensor, frame: nest, xyz: [0, 0, 0.05], size: [0.1, 0.1, 0.08]}
patterns:
  good: {xyz: [0.75, 0.15, top + 25 mm], count: 3, pitch: [0.12, 0, 0]}
routines:
  reject:
    steps:
      - move: {to: {frame: rejects, xyz: [0, 0, 0.2], rpy: [180 deg, 0, 0], free: spin}}
      - release
      - set: {signal: failed, value: signal(failed) + 1}
programs:
  arm:
    - for:
        each: v
        in: "valve*"
        steps:
          - pick: v
          - place: {at: {frame: nest, xyz: [0, 0, 45 mm]}}
          - set: start
          - wait_for: {signal: start, value: 0}
          - pick: v
          - if:
              signal: ok
              then:
                - place: {at: {frame: good/signal(passed)}}
                - set: {signal: passed, value: signal(passed) + 1}
              else: [call: reject]
  tester:
    - for:
        each: i
        in: n
        steps:
          - wait_for: start
          - wait_for: tester/present
          - wait: 0.5
          - set: {signal: ok, value: i != 1}
          - set: {signal: start, value: 0}
expect:
  - {object: "valve*", fills: good, within: 2 mm}
  - {object: valve_1, inside: rejects}
  - {signal: passed, between: [3, 3], at_end: true}
  - {signal: failed, between: [1, 1], at_end: true}
