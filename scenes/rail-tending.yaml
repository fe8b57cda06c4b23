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

view: {target: [0, 0.3, 1.05], distance: 4.6, azimuth: -72 deg, elevation: 24 deg}

routines:
  # The arm asks for a station by number, and the rail clears the request when it is there.
  ride:
    args: [to]
    steps:
      - move: {joints: *folded}
      - set: {signal: station, value: to}
      - wait_for: {signal: station, value: 0}
  load:
    args: [billet, machine, station, loaded]
    steps:
      - pick: billet
      - call: {routine: ride, with: {to: station}}
      - place: {at: {frame: machine/fixture, xyz: [0, 0, 30 mm]}}
      - move: {joints: *folded}
      - set: loaded
      - call: {routine: ride, with: {to: 2}}
  unload:
    args: [machine, station, loaded, x]
    steps:
      - call: {routine: ride, with: {to: station}}
      - wait_for: {signal: loaded, value: false}
      - pick: machine/part
      - call: {routine: ride, with: {to: 2}}
      - place: {at: {xyz: [x, -0.95, 0.7625]}}
  cut:
    args: [machine, loaded]
    steps:
      - set: machine/open
      - wait_for: loaded
      - set: machine/clamp
      - set: {signal: machine/open, value: false}
      - wait_for: machine/closed
      - set: machine/start
      - wait_for: machine/done
      - set: machine/open
      - wait_for: machine/opened
      - set: {signal: machine/clamp, value: false}
      - set: {signal: loaded, value: false}

programs:
  rail:
    - repeat:
        steps:
          - wait_for: station
          - move_j: {joints: [(signal(station) - 2) * 1.25 m]}
          - set: {signal: station, value: 0}
  arm:
    - call: {routine: load, with: {billet: billet1, machine: left, station: 1, loaded: left_loaded}}
    - call: {routine: load, with: {billet: billet2, machine: right, station: 3, loaded: right_loaded}}
    - call: {routine: unload, with: {machine: left, station: 1, loaded: left_loaded, x: 0.1}}
    - call: {routine: unload, with: {machine: right, station: 3, loaded: right_loaded, x: 0.3}}
  left: [call: {routine: cut, with: {machine: left, loaded: left_loaded}}]
  right: [call: {routine: cut, with: {machine: right, loaded: right_loaded}}]

expect:
  - {signal: left/seat_error, between: [0, 0.5 mm]}
  - {signal: right/seat_error, between: [0, 0.5 mm]}
  - {signal: arm/tcp/error, between: [0, 0.5 mm]}
  - {object: billet1, at: {xyz: [0.1, -0.95, 0.7625]}, within: 2 mm}
  - {object: billet2, at: {xyz: [0.3, -0.95, 0.7625]}, within: 2 mm}
