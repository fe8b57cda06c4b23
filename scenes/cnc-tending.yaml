format: 1
name: CNC tending
description: An ABB IRB 1600 with a vacuum cup takes billets from a conveyor through a machining centre

robots:
  arm:
    model: irb1600
    xyz: [0.04402, 0, 0.295]
    tool: {model: vacuum, diameter: 40 mm, pressure: 60 kPa}
    start: [-70 deg, -10 deg, 10 deg, 0, 90 deg, 180 deg]

objects:
  pedestal: {asset: pedestal, size: [0.7, 0.75, 0.295], xyz: [0.04402, 0, 0]}
  controller: {asset: cabinet, xyz: [1.9, -1.55, 0], rpy: [0, 0, 180 deg]}
  fence1: {asset: fence, xyz: [-0.6, 2.1, 0]}
  fence2: {asset: fence, xyz: [1.4, 2.1, 0]}
  fence3: {asset: fence, xyz: [2.45, 1.05, 0], rpy: [0, 0, 90 deg]}
  fence4: {asset: fence, xyz: [2.45, -0.95, 0], rpy: [0, 0, 90 deg]}

devices:
  cnc:
    type: machine
    xyz: [0.9, 0, 0]
    cycle_time: 6
    product:    # the billet with a boss turned on it
      parts:
        - {cylinder: {radius: 40 mm, length: 25 mm}}
        - {cylinder: {radius: 28 mm, length: 30 mm}, xyz: [0, 0, 27.5 mm]}
      mass: 1.566
      friction: 0.5
      color: "#dfe3e8"
  infeed: {type: conveyor, size: [2.2, 0.3, 0.1], xyz: [-0.7, -1.05, 0.75], speed: 0.4, friction: 0.4,
           guides: 0.1, end_stop: true, signal: feeding}
  billets:
    type: source
    frame: infeed
    xyz: [-0.95, 0, 0.08]
    part: {cylinder: {radius: 40 mm, length: 60 mm}, mass: 2.367, friction: 0.5, color: "#7d7468"}   # steel
    count: 3
    interval: 1.5
    scatter: [0, 6 mm]
  gate: {type: beam, frame: infeed, xyz: [1.08, -0.18, 0.095], rpy: [0, 0, 90 deg], length: 0.36}
  camera: {type: part_sensor, frame: infeed, xyz: [1.06, 0, 0.1], size: [0.08, 0.2, 0.1], noise: 0.1 mm}
  outfeed: {type: conveyor, size: [2.2, 0.3, 0.1], xyz: [-0.7, 1.05, 0.75], rpy: [0, 0, 180 deg], speed: 0.4,
            signal: clearing}
  finished: {type: sink, frame: outfeed, xyz: [1.05, 0, 0.1], size: [0.1, 0.3, 0.2]}

view: {target: [0.3, 0, 1.05], distance: 3.6, azimuth: -148 deg, elevation: 26 deg}

programs:
  arm:
    - repeat:
        times: 3
        steps:
          - wait_for: billet_ready
          - pick: camera/part
          - wait_for: cnc/opened
          - place: {at: {frame: cnc/fixture, xyz: [0, 0, 30 mm]}}
          - set: {signal: billet_ready, value: false}   # only now: on its way, the billet might cross the gate
          - set: cnc/clamp
          - move_l: {to: {xyz: [0.68, 0, 1.15], rpy: [180 deg, 0, 0]}}
          - set: arm_clear
          - wait_for: {signal: arm_clear, value: false}
          - pick: cnc/part
          - set: {signal: clearing, value: false}
          - place: {at: {frame: outfeed, xyz: [-0.95, 0, 62.5 mm]}}
          - set: clearing
    - wait_for: {signal: finished/count, value: 3}

  cnc:
    - set: cnc/open
    - repeat:
        steps:
          - wait_for: arm_clear
          - set: {signal: cnc/open, value: false}
          - wait_for: cnc/closed
          - set: cnc/start
          - wait_for: cnc/done
          - set: cnc/open
          - wait_for: cnc/opened
          - set: {signal: cnc/clamp, value: false}
          - set: {signal: arm_clear, value: false}

  infeed:
    - repeat:
        steps:
          - set: feeding
          - wait_for: gate/blocked
          - wait: 0.2
          - set: {signal: feeding, value: false}
          - wait: 0.4
          - set: billet_ready
          - wait_for: {signal: billet_ready, value: false}

expect:
  - {signal: cnc/seat_error, between: [0, 0.5 mm]}
  - {signal: finished/machined, between: [3, 3], at_end: true}
