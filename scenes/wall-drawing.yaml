format: 1
name: Wall drawing
description: A long UR3 draws on a wall for 200 s, pressing its pen with 5 N

robots:
  # The tip starts at the wall. This pose is a wrist singularity, and the whole drawing stays on it.
  arm: {model: ur3-long, tool: pen, start: [0, 0, 90 deg, -90 deg, 0, 0]}

objects:
  wall: {box: [0.05, 1.8, 1.6], xyz: [-0.2423, -0.3, 0.8], friction: 0.3, color: "#f4f3ee"}

view: {target: [-0.2, -0.25, 0.85], distance: 1.9, azimuth: -42 deg, elevation: 12 deg}

programs:
  arm:
    - draw:
        plane: {xyz: [-0.2173, -0.3878, 1.03611], rpy: [90 deg, 0, 90 deg]}
        path: M 0 0  A 0.05 0.05 0 0 0 -0.05 0.05  v 0.05  h 0.1  v -0.05  A 0.05 0.05 0 0 0 0 0
        duration: [40, 40, 40, 40, 40]
        force: 5
        stay_down: true

expect:
  - {signal: arm/pen/force, between: [0, 7]}
  - {signal: arm/pen/force, between: [4.95, 5.05], from: 1.5}
  - {signal: arm/pen/error, between: [0, 0.1 mm], from: 1.5}
