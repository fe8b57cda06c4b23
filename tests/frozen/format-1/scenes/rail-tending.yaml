format: 1
name: Rail tending
description: An IRB 1600 on a floor rail serves two machining centres

robots:
  rail: {model: rail, start: [0], limits: {tool_acceleration: 1.5}}   # gently: the arm carries a part
  arm:
    model: irb1600
    frame: rail/carriage
    rpy: [0, 0, 90 deg]
    tool: vacuum
    start: &folded [0, -25 deg, 35 deg, 0, 80 deg, 180 deg]

objects:
  table: {asset: table, xyz: [0, -1.15, 0], rpy: [0, 0, 90 deg]}
  billet1: &billet
    cylinder: {radius: 40 mm, length: 60 mm}
    xyz: [-0.3, -0.95, 0.78]
    mass: 2.367
    friction: 0.5
    color: "#7d7468"
  billet2: {<<: *billet, xyz: [-0.1, -0.95, 0.78]}
  controller: {asset: cabinet, xyz: [-2.7, 0.9, 0]}

devices:
  left: &machine
    type: machine
    xyz: [-1.25, 0.87, 0]
    rpy: [0, 0, 90 deg]
    cycle_time: 12
    product:
      parts:
        - {cylinder: {radius: 40 mm, length: 25 mm}}
        - {cylinder: {radius: 28 mm, length: 30 mm}, xyz: [0, 0, 27.5 mm]}
      mass: 1.566
      friction: 0.5
      color: "#dfe3e8"
  right: {<<: *machine, xyz: [1.25, 0.87, 0]}

view: {target: [0, 0.4, 0.9], distance: 6.6, azimuth: -68 deg, elevation: 22 deg}

programs:
  # The arm asks for a station by number, and the rail clears the request when it is there.
  rail:
    - repeat:
        times: 2
        steps:
          - wait_for: {signal: station, value: 1}
          - move_j: {joints: [-1.25]}
          - set: {signal: station, value: 0}
          - wait_for: {signal: station, value: 2}
          - move_j: {joints: [0]}
          - set: {signal: station, value: 0}
          - wait_for: {signal: station, value: 3}
          - move_j: {joints: [1.25]}
          - set: {signal: station, value: 0}
          - wait_for: {signal: station, value: 2}
          - move_j: {joints: [0]}
          - set: {signal: station, value: 0}

  arm:
    - pick: billet1
    - &fold {move: {joints: *folded}}
    - set: {signal: station, value: 1}
    - &arrive {wait_for: {signal: station, value: 0}}
    - place: {at: {frame: left/fixture, xyz: [0, 0, 30 mm]}}
    - *fold
    - set: left_loaded
    - &to_table {set: {signal: station, value: 2}}
    - *arrive

    - pick: billet2
    - *fold
    - set: {signal: station, value: 3}
    - *arrive
    - place: {at: {frame: right/fixture, xyz: [0, 0, 30 mm]}}
    - *fold
    - set: right_loaded
    - *to_table
    - *arrive

    - set: {signal: station, value: 1}
    - *arrive
    - wait_for: {signal: left_loaded, value: false}
    - pick: left/part
    - *fold
    - *to_table
    - *arrive
    - place: {at: {xyz: [0.1, -0.95, 0.7625]}}
    - *fold

    - set: {signal: station, value: 3}
    - *arrive
    - wait_for: {signal: right_loaded, value: false}
    - pick: right/part
    - *fold
    - *to_table
    - *arrive
    - place: {at: {xyz: [0.3, -0.95, 0.7625]}}

  left:
    - set: left/open
    - wait_for: left_loaded
    - set: left/clamp
    - set: {signal: left/open, value: false}
    - wait_for: left/closed
    - set: left/start
    - wait_for: left/done
    - set: left/open
    - wait_for: left/opened
    - set: {signal: left/clamp, value: false}
    - set: {signal: left_loaded, value: false}

  right:
    - set: right/open
    - wait_for: right_loaded
    - set: right/clamp
    - set: {signal: right/open, value: false}
    - wait_for: right/closed
    - set: right/start
    - wait_for: right/done
    - set: right/open
    - wait_for: right/opened
    - set: {signal: right/clamp, value: false}
    - set: {signal: right_loaded, value: false}

expect:
  - {signal: left/seat_error, between: [0, 0.5 mm]}
  - {signal: right/seat_error, between: [0, 0.5 mm]}
  - {signal: arm/tcp/error, between: [0, 0.5 mm]}
  - {object: billet1, at: {xyz: [0.1, -0.95, 0.7625]}, within: 2 mm}
  - {object: billet2, at: {xyz: [0.3, -0.95, 0.7625]}, within: 2 mm}
