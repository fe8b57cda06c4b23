format: 1
name: Welding
description: An ABB IRB 1600 welds two lugs to a base plate, and then a pipe all round while a positioner turns it

robots:
  arm:
    model: irb1600
    xyz: [0, 0, 0.3]
    tool: {length: 0.35, mass: 1.8, diameter: 24 mm}   # the torch
  table: {model: turntable, xyz: [1.1, 0, 0]}

objects:
  # The work, tacked together and clamped to the positioner.
  base: {box: [0.36, 0.5, 0.02], mount: table/plate, xyz: [0, 0, 0.01], mass: 28.3, color: "#5d646d"}
  pipe: {cylinder: {radius: 0.08, length: 0.3}, mount: base, xyz: [0, 0, 0.16], mass: 6.8, color: "#767e88"}
  lug: {box: [0.16, 0.012, 0.05], mount: base, xyz: [0, -0.2, 0.035], mass: 0.75, color: "#767e88",
        copies: {count: [1, 2], pitch: [0, 0.4, 0]}}
  clamp: {box: [0.09, 0.04, 0.035], mount: base, xyz: [-0.205, -0.15, 0.0075], mass: 0.9, color: "#c9261f",
          copies: {count: [2, 2], pitch: [0.41, 0.3, 0]}}

  pedestal: {asset: pedestal, size: [0.7, 0.7, 0.3], xyz: [-0.05, 0, 0]}
  controller: {asset: cabinet, xyz: [-1.15, 1.15, 0], rpy: [0, 0, -90 deg]}
  welder:
    xyz: [-0.35, 1.15, 0]
    parts:
      - {box: [0.42, 0.6, 0.08], xyz: [0, 0, 0.04], color: "#26272a"}
      - {box: [0.38, 0.56, 0.6], xyz: [0, 0, 0.38], color: "#c9261f"}
      - {box: [0.3, 0.01, 0.16], xyz: [0, -0.283, 0.55], color: "#26272a"}
      - {box: [0.24, 0.3, 0.2], xyz: [0, -0.1, 0.78], color: "#43464c"}
      - {cylinder: {radius: 0.14, length: 0.1}, xyz: [0, 0.16, 0.83], rpy: [0, 90 deg, 0], color: "#c47a45"}
  gas:
    xyz: [0.1, 1.3, 0]
    parts:
      - {cylinder: {radius: 0.11, length: 1.25}, xyz: [0, 0, 0.625], color: "#868b92"}
      - {sphere: 0.11, xyz: [0, 0, 1.25], color: "#1f6b45"}
      - {cylinder: {radius: 0.025, length: 0.12}, xyz: [0, 0, 1.4], color: "#c9a24b"}
  back_fence: {asset: fence, xyz: [-0.65, 1.6, 0], copies: {count: 2, pitch: [2, 0, 0]}}
  side_fence: {asset: fence, xyz: [-1.7, 0.55, 0], rpy: [0, 0, 90 deg]}
  pallet: {asset: pallet, xyz: [1.55, 1.1, 0]}
  blank:
    xyz: [1.15, 1.1, 0.154]
    copies: {count: 3, pitch: [0.4, 0, 0]}
    parts:
      - {box: [0.36, 0.5, 0.02], color: "#5d646d"}
      - {cylinder: {radius: 0.08, length: 0.3}, xyz: [0, 0, 0.16], color: "#767e88"}

view: {target: [0.85, 0.1, 0.78], distance: 2.6, azimuth: -52 deg, elevation: 24 deg}

programs:
  arm:
    # Each seam is a fillet: the torch leans by 45°, with its wire 1.5 mm off both faces.
    - follow: {frame: lug_0, points: [[-0.08, -7.5 mm, -23.5 mm], [0.08, -7.5 mm, -23.5 mm]], rpy: [-135 deg, 0, 0],
               speed: 20 mm/s}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.25]}}
    - set: index
    - wait_for: indexed
    - follow: {frame: lug_1, points: [[0.08, 7.5 mm, -23.5 mm], [-0.08, 7.5 mm, -23.5 mm]], rpy: [-135 deg, 0, 180 deg],
               speed: 20 mm/s}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.1]}}
    - move: {to: {frame: base, xyz: [0, 81.5 mm, 11.5 mm], rpy: [-135 deg, 0, 180 deg]}}
    - set: turn
    # The torch goes round the pipe one way as the table turns it the other, so the arm hardly moves.
    - follow:
        frame: base
        points: [[0, 81.5 mm, 11.5 mm], [57.63 mm, 57.63 mm, 11.5 mm], [81.5 mm, 0, 11.5 mm],
                 [57.63 mm, -57.63 mm, 11.5 mm], [0, -81.5 mm, 11.5 mm], [-57.63 mm, -57.63 mm, 11.5 mm],
                 [-81.5 mm, 0, 11.5 mm], [-57.63 mm, 57.63 mm, 11.5 mm], [0, 81.5 mm, 11.5 mm]]
        speed: 20 mm/s
        orient: path
        track: table/plate
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.25]}}
  table:
    - wait_for: index
    - move_j: {joints: [-180 deg]}
    - set: indexed
    - wait_for: turn
    - move_j: {joints: [180 deg], duration: 25.6}

expect:
  - {signal: arm/pen/error, between: [0, 0.1 mm]}
  - {signal: arm/tcp/speed, between: [19.8 mm/s, 20.2 mm/s], from: 24, to: 47}   # along the pipe
