format: 1
name: Moving pick
description: An IRB 1600 takes cartons off a belt that never stops, and sets them in a row

robots:
  arm:
    model: irb1600
    xyz: [0, 0, 0.295]
    tool: {model: vacuum, diameter: 50 mm}

objects:
  pedestal: {asset: pedestal, size: [0.7, 0.75, 0.295]}
  table: {asset: table, xyz: [-0.1, 1.15, 0], rpy: [0, 0, 90 deg]}
  controller: {asset: cabinet, xyz: [-1.2, -0.6, 0]}

devices:
  belt: {type: conveyor, size: [2.6, 0.4, 0.1], xyz: [0.9, -0.3, 0.7], rpy: [0, 0, 90 deg], speed: 0.2}
  cartons:
    type: source
    frame: belt
    xyz: [-1.1, 0, 0.09]
    part: {box: [0.14, 0.1, 0.08], mass: 1.5, color: "#c49a62"}
    count: 3
    interval: 7
    scatter: [0.03, 0.1]
    scatter_angle: 45 deg
  camera: {type: part_sensor, frame: belt, xyz: [0, 0, 0.1], size: [0.8, 0.4, 0.1], noise: 0.5 mm, angle_noise: 0.3 deg}

view: {target: [0.5, 0.1, 0.95], distance: 3.1, azimuth: -25 deg, elevation: 24 deg}

patterns:
  row: {frame: table, xyz: [-0.2, 0.1, 0.79], count: [1, 3], pitch: [0, -0.2, 0]}

programs:
  arm:
    - for:
        each: slot
        in: row
        steps:
          - wait_for: camera/present
          - pick: {object: camera/part, track: belt}
          - place: {at: {frame: slot}}

expect:
  - {object: cartons/part, at: {frame: table, xyz: [-0.2, -0.3, 0.79]}, within: 3 mm}
  - {object: cartons/part, resting_on: table}
