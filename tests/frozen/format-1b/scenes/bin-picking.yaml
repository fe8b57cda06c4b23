format: 1
name: Bin picking
description: An IRB 1600 with a cup empties a bin of tumbled cubes, by what a camera sees

params: {cube: 50 mm}

robots:
  arm:
    model: irb1600
    xyz: [0, 0, 0.5]
    tool: {model: vacuum, diameter: 34 mm}
    start: [50 deg, 0, 0, 0, 90 deg, 0]   # out of the camera's sight

objects:
  pedestal: {asset: pedestal, size: [0.7, 0.75, 0.5]}
  table: {asset: table, xyz: [0.95, 0, 0]}
  bin:
    frame: table
    xyz: [-0.1, -0.25, 0.75]
    color: "#35608f"
    parts:
      - {box: [0.42, 0.34, 0.01], xyz: [0, 0, 0.005]}
      - {box: [0.42, 0.01, 0.09], xyz: [0, -0.165, 0.055]}
      - {box: [0.42, 0.01, 0.09], xyz: [0, 0.165, 0.055]}
      - {box: [0.01, 0.32, 0.09], xyz: [-0.205, 0, 0.055]}
      - {box: [0.01, 0.32, 0.09], xyz: [0.205, 0, 0.055]}
  mast:
    frame: bin
    color: "#8a9099"
    parts:
      - {box: [0.04, 0.04, 1.27], xyz: [0.42, 0, 0.635]}
      - {box: [0.49, 0.04, 0.04], xyz: [0.195, 0, 1.25]}

devices:
  cubes:   # --seed decides how they fall
    type: source
    frame: bin
    xyz: [0, 0, 0.28]
    rpy: [25 deg, 0, 0]
    part: {box: [cube, cube, cube], mass: 60 g, friction: 0.5, color: "#e8923a"}
    count: 15
    scatter: [0.12, 0.08]
    scatter_angle: 180 deg
    interval: 0.15
  eye: {type: camera, frame: bin, xyz: [0, 0, 1.2], rpy: [180 deg, 0, 0], field_of_view: 30 deg, depth_noise: 1 mm}

patterns:
  rows: {frame: table, xyz: [-0.28, 0.2, 0.75 + cube/2], count: [5, 3, 1], pitch: [0.085, 0.085, 0]}

view: {target: [0.65, 0, 1.15], distance: 3, azimuth: -68 deg, elevation: 26 deg}

allow: [["cubes-*", "cubes-*"]]   # a cube that is lifted out of a heap shifts those that lean on it

programs:
  arm:
    - wait_for: {signal: cubes/count, value: 15}
    - wait: 1
    - for:
        each: slot
        in: rows
        steps:
          - locate: {camera: eye, box: [cube, cube, cube], color: "#e8923a"}
          - pick: eye/part   # or the next that was seen, if the cup cannot get at this one
          - place: {at: {frame: slot, xyz: [0, 0, 0.5 mm]}}   # a sighting errs, and the cup has no give

expect:
  - {object: "cubes-*", fills: rows, within: 3 mm}
