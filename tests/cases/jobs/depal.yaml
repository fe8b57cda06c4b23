# right: pass
format: 1
name: Depalletising onto a belt
params: {h: 0.2, n: 6}
robots:
  arm:
    model: ur20
    xyz: [0, 0, 0.6]
    tool: {model: vacuum, diameter: 60 mm, cups: [[-0.1, -0.06], [0.1, -0.06], [-0.1, 0.06], [0.1, 0.06]]}
objects:
  pedestal: {asset: pedestal, size: [0.4, 0.4, 0.6]}
  pallet: {asset: pallet, xyz: [1.05, 0, 0], rpy: [0, 0, 90 deg]}
  carton: {box: [0.38, 0.28, h], mass: 8, friction: 0.5, frame: pallet, xyz: [-0.385, 0, 0.144 + h/2], copies: {count: [3, 1, 2], pitch: [0.385, 0, h]}}
devices:
  belt: {type: conveyor, size: [2, 0.5, 0.1], xyz: [-0.5, 1.05, 0.55], rpy: [0, 0, 180 deg], speed: 0.5, signal: run}
  zone: {type: part_sensor, frame: belt, xyz: [-0.7, 0, 0.15], size: [0.9, 0.5, 0.3]}
  out: {type: sink, frame: belt, xyz: [0.75, 0, 0.15], size: [0.2, 0.5, 0.3]}
programs:
  arm:
    - repeat:
        times: n
        steps:
          - pick: {any: "carton*"}
          - wait_for: {signal: zone/present, value: 0}
          - set: {signal: run, value: 0}
          - place: {at: {frame: belt, xyz: [-0.7, 0, 0.05 + h/2], rpy: [0, 0, 0]}}
          - set: run
    - wait_for: {signal: out/count, value: n, timeout: 10}
expect:
  - {signal: out/count, between: [n, n], at_end: true}
  - {signal: arm/tool/cups, between: [0, 4]}
  - {cycle_time: {max: 50 s}}
