format: 1
name: Dual-gripper tending
description: A UR20 with two grippers swaps a finished part for a billet in one visit to a machining centre

robots:
  arm:
    model: ur20
    xyz: [-0.1, 0, 0.7]
    start: [-90 deg, -100 deg, 110 deg, -100 deg, -90 deg, 0]
    tools:    # at a right angle, so that one is out of the way while the other works
      load: {model: robotiq-2f85, xyz: [0.035, 0, 0.035], rpy: [0, 45 deg, 0]}
      unload: {model: robotiq-2f85, xyz: [-0.035, 0, 0.035], rpy: [0, -45 deg, 0]}

objects:
  pedestal: {asset: pedestal, size: [0.5, 0.5, 0.7], xyz: [-0.1, 0, 0]}
  bench: {asset: table, xyz: [-0.1, -1.15, 0], rpy: [0, 0, 90 deg]}
  tray: {box: [0.56, 0.36, 12 mm], xyz: [-0.1, -1.05, 0.756], color: "#2f6fb3"}
  billet:    # steel
    cylinder: {radius: 30 mm, length: 70 mm}
    mass: 1.554
    friction: 0.5
    color: "#7d7468"
    frame: tray
    xyz: [-0.18, -0.08, 41 mm]
    copies: {count: [3, 2], pitch: [0.18, 0.16, 0]}
  controller: {asset: cabinet, xyz: [1.9, -1.55, 0], rpy: [0, 0, 180 deg]}
  fence1: {asset: fence, xyz: [-0.6, 2.1, 0]}
  fence2: {asset: fence, xyz: [1.4, 2.1, 0]}
  fence3: {asset: fence, xyz: [2.45, 1.05, 0], rpy: [0, 0, 90 deg]}
  fence4: {asset: fence, xyz: [2.45, -0.95, 0], rpy: [0, 0, 90 deg]}

devices:
  cnc:
    type: machine
    xyz: [0.9, 0, 0]
    cycle_time: 8
    product:    # the billet with a boss turned on it
      parts:
        - {cylinder: {radius: 30 mm, length: 30 mm}}
        - {cylinder: {radius: 22 mm, length: 38 mm}, xyz: [0, 0, 34 mm]}
      mass: 1.119
      friction: 0.5
      color: "#dfe3e8"
  outfeed: {type: conveyor, size: [1.8, 0.3, 0.1], xyz: [-0.7, 1.0, 0.75], rpy: [0, 0, 180 deg], speed: 0.25,
            signal: clearing}
  finished: {type: sink, frame: outfeed, xyz: [0.85, 0, 0.1], size: [0.1, 0.3, 0.2]}

view: {target: [0.2, -0.2, 1.1], distance: 3.7, azimuth: -160 deg, elevation: 24 deg}

routines:
  serve:    # clamps the billet, backs out and hands the machine over
    steps:
      - place: {at: {frame: cnc/fixture, xyz: [0, 0, 35 mm]}, tool: load}
      - set: cnc/clamp
      - move_l: {to: &door {xyz: [0.5, 0, 1.15], rpy: [180 deg, 0, 0], free: spin}, tool: load}
      - set: arm_clear
  fetch:    # waits at the door, and takes the finished part
    steps:
      - move: {to: *door, tool: unload}
      - wait_for: {signal: arm_clear, value: false}
      - pick: {object: cnc/part, tool: unload}
  deliver:
    steps:
      - set: {signal: clearing, value: false}
      - place: {at: {frame: outfeed, xyz: [-0.7, 0, 65 mm]}, tool: unload}
      - set: clearing

programs:
  arm:
    - pick: {any: billet*, tool: load}
    - wait_for: cnc/opened
    - call: serve
    - repeat:
        times: 2
        steps: [pick: {any: billet*, tool: load}, call: fetch, call: serve, call: deliver]
    - call: fetch
    - call: deliver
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

expect:
  - {signal: cnc/seat_error, between: [0, 0.5 mm]}
  - {signal: finished/machined, between: [3, 3], at_end: true}
