format: 1
name: Library shelving
description: A wheeled robot puts three returned books back on their shelves, and fetches a fourth

physics: {step: 2 ms, iterations: 20}

robots:
  robot:
    model: librarian
    xyz: [{uniform: [-0.4, 0.2]}, {uniform: [-2.5, -1.9]}, 0]   # --seed scatters the start
    rpy: [0, 0, {uniform: [-180 deg, 180 deg]}]
    limits: {tool_acceleration: 2, acceleration: [3, 1.2, 2.5, 10, 10, 10]}   # gently, or the base would rock
    # It counts wheel turns, so it drifts; each `dock` puts that right from the lidar's scan.
    drive: {localization: odometry, lidar: {}, unmapped: [crate], speed: 0.8, acceleration: 0.5}

objects:
  wall: {box: [9, 0.1, 2.4], xyz: [1.2, 1.6, 1.2], color: "#d8d2c4"}
  desk: {asset: desk, xyz: [-2.2, -2.2, 0], rpy: [0, 0, 180 deg]}
  crate: {asset: crate, xyz: [2.5, -1.45, 0], rpy: [0, 0, 70 deg]}   # left in the way, and not on the map

  # Two aisles. A bookcase opens towards its own -x, and has shelves at 0.4, 0.8, 1.2 and 1.6.
  case_a: {asset: bookcase, xyz: [0, 0, 0], rpy: [0, 0, 180 deg]}
  case_b: {asset: bookcase, xyz: [2.32, 0, 0]}
  case_c: {asset: bookcase, xyz: [2.64, 0, 0], rpy: [0, 0, 180 deg]}
  case_d: {asset: bookcase, xyz: [4.96, 0, 0]}

  # Every book is a loose part. `skip` leaves the gaps.
  stock_a_low:
    {asset: book, size: &textbook [0.216, 0.051, 0.28], mass: 3.08, frame: case_a, xyz: [-0.042, -0.74, 0.4],
     copies: {count: [1, 24, 2], pitch: [0, 0.054, 0.4],
              colors: &covers ["#8c2f39", "#2f5d8c", "#3d7a57", "#c79a3b", "#5b4a7a", "#b5603a", "#38454f", "#7a9aa8"]}}
  stock_a_high:
    {asset: book, size: &paperback [0.108, 0.025, 0.175], mass: 0.47, frame: case_a, xyz: [-0.096, -0.742, 1.2],
     copies: {count: [1, 36, 2], pitch: [0, 0.028, 0.4], skip: [26, 27], colors: *covers}}
  stock_b:
    {asset: book, mass: 1.1, frame: case_b, xyz: [-0.075, -0.7405, 0.4],
     copies: {count: [1, 30, 4], pitch: [0, 0.039, 0.4], skip: [49, 50], colors: *covers}}
  stock_c:
    {asset: book, mass: 1.1, frame: case_c, xyz: [-0.075, -0.7405, 0.8],
     copies: {count: [1, 34, 3], pitch: [0, 0.039, 0.4], skip: [97, 98], colors: *covers}}
  stock_d:
    {asset: book, size: *textbook, mass: 3.08, frame: case_d, xyz: [-0.042, -0.74, 0.4],
     copies: {count: [1, 24, 3], pitch: [0, 0.054, 0.4], skip: [10], colors: *covers}}

  atlas: {asset: book, size: *textbook, mass: 3.08, frame: desk, xyz: [-0.2, -0.25, 0.75], color: "#e23d28"}
  novel: {asset: book, size: *paperback, mass: 0.47, frame: desk, xyz: [-0.25, 0, 0.75], color: "#f7c325"}
  poems: {asset: book, size: *paperback, mass: 0.47, frame: desk, xyz: [-0.25, 0.25, 0.75], color: "#19b5a5"}
  wanted: {asset: book, size: *textbook, mass: 3.08, frame: case_c, xyz: [-0.042, 0.41, 1.6], color: "#f2711c"}

view: {target: [1.3, -0.9, 0.6], distance: 8.2, azimuth: -72 deg, elevation: 26 deg}

programs:
  robot:
    # Load the returned books into three of the slots.
    - dock: {frame: desk, to: [-1.35, 0], heading: 90 deg}
    - move: &ready {joints: [2.9, -0.2, -0.7, -2.3, 0, 90 deg]}   # elbow up; the nearest pose would be a cramped one
    - pick: {object: atlas, from: side}
    - place: {at: {frame: robot/slot6, xyz: [0.11, 0, 0], rpy: [0, 0, 0]}, from: side, width: 60 mm, speed: 55%}
    - pick: {object: novel, from: side}
    - place: {at: {frame: robot/slot1, xyz: [0.06, 0, 0], rpy: [0, 0, 0]}, from: side, width: 35 mm}
    - pick: {object: poems, from: side}
    - place: {at: {frame: robot/slot5, xyz: [0.06, 0, 0], rpy: [0, 0, 0]}, from: side, width: 35 mm}
    - move: &fold {joints: [90 deg, -0.25, 0, 0, 0, 90 deg]}

    # The first aisle. `gap` has the range sensor measure the room before the book goes in.
    - dock: {frame: case_b, to: [-1.16, -0.25], heading: 90 deg, clearance: 0.25}
    - pick: {object: atlas, from: side, width: 65 mm, lift: 5 mm}
    - place: {at: &atlas_home {frame: case_b, xyz: [-0.042, 0.02, 0.8], rpy: [0, 0, 0]}, from: side, gap: 72 mm, width: 58 mm}
    - pick: {object: novel, from: side, width: 45 mm, lift: 5 mm}
    - place: {at: &novel_home {frame: case_a, xyz: [-0.096, 0, 1.2], rpy: [0, 0, 0]}, from: side, gap: 46 mm, width: 32 mm}
    - move: *fold

    # The second aisle.
    - dock: {frame: case_d, to: [-1.2, -0.45], heading: 90 deg, clearance: 0.25}
    - pick: {object: poems, from: side, width: 45 mm, lift: 5 mm}
    - place: {at: &poems_home {frame: case_d, xyz: [-0.096, -0.2, 0.4], rpy: [0, 0, 0]}, from: side, gap: 46 mm, width: 32 mm}

    # Fetch the wanted book from the top shelf, and bring it to the desk.
    - pick: {object: wanted, from: side, width: 57 mm, lift: 5 mm}
    - place: {at: {frame: robot/slot6, xyz: [0.11, 0, 0], rpy: [0, 0, 0]}, from: side, width: 60 mm, speed: 70%}
    - move: *fold
    - dock: {frame: desk, to: [-1.35, 0], heading: 90 deg, clearance: 0.25}
    - pick: {object: wanted, from: side, width: 65 mm, lift: 5 mm}
    - move: *ready
    - place: {at: &wanted_home {frame: desk, xyz: [-0.2, 0, 0.75], rpy: [0, 0, 0]}, from: side}
    - move: *fold

expect:
  - {object: atlas, at: *atlas_home, within: 5 mm, resting_on: case_b}
  - {object: novel, at: *novel_home, within: 5 mm, resting_on: case_a}
  - {object: poems, at: *poems_home, within: 5 mm, resting_on: case_d}
  - {object: wanted, at: *wanted_home, within: 5 mm, resting_on: desk}
  - {object: "stock*", stays_within: 5 mm}
  - {signal: robot/base/wheel_load, between: [1 N, 1000 N], from: 0.1}   # no wheel ever lifts
  - {signal: robot/base/drift, between: [-0.5 mm, 0.5 mm]}               # while it is braked
