format: 1
name: Palletizing
description: A UR20 stacks cartons from a belt in interlocked layers, with slip sheets between them
physics: {step: 2 ms, iterations: 300}   # light sheets between heavy layers take the solver more passes
params: {layers: 3, height: 220 mm, sheet: 3 mm, long: 400 mm, short: long * 2/3, rise: height + sheet}
view: {target: [0.1, 0.1, 0.85], distance: 4.5, azimuth: 35 deg, elevation: 27 deg}

robots:
  arm: {model: ur20, xyz: [0, 0, 0.8], speed: 100%,
        tool: {model: vacuum, diameter: 90 mm, cups: [[-0.1, -0.06], [0.1, -0.06], [-0.1, 0.06], [0.1, 0.06]]}}

objects:
  pedestal: {asset: pedestal, size: [0.4, 0.4, 0.8]}
  pallet: {asset: pallet, xyz: [0, 0.95, 0]}
  magazine: {box: [0.8, 1.1, 0.5], xyz: [1.25, 0, 0.25], color: "#4a5058"}
  sheet: {box: [1.07, 0.8, sheet], mass: 0.8, friction: 0.6, color: "#3f78b5", frame: magazine,
          xyz: [0, 0, 0.25 + sheet/2], rpy: [0, 0, 90 deg], copies: {count: [1, 1, layers], pitch: [0, 0, sheet]}}
  cabinet: {asset: cabinet, xyz: [-1.6, 0.2, 0]}
  fence: {asset: fence, xyz: [-2.2, -0.2, 0], rpy: [0, 0, 90 deg], copies: {count: [1, 2], pitch: [0, 2, 0]}}

devices:
  belt: {type: conveyor, size: [2.2, 0.4, 0.1], xyz: [-0.25, -0.95, 0.7], speed: 0.4, guides: short, end_stop: true}
  cartons: {type: source, frame: belt, xyz: [-0.8, 0, 0.051 + height/2], count: 8 * layers, signal: next,
            part: {box: [long - 10 mm, short - 10 mm, height], mass: 6, friction: 0.5, color: "#c49a62"}}
  eye: {type: part_sensor, frame: belt, xyz: [0.9, 0, 0.05 + height/2], size: [0.04, 0.3, 0.2]}

patterns:   # six cartons lengthwise and two across; every other layer is turned half round, so the joints are bridged
  odd: {frame: pallet, xyz: [0, 0, 0.144 + height/2], rpy: [0, 0, 0], count: [1, 1, floor((layers + 1) / 2)],
        pitch: [0, 0, 2 * rise], poses: &layer [
          {xyz: [-1/3, short, 0]}, {xyz: [1/15, short, 0]}, {xyz: [0.4, long/2, 0], rpy: [0, 0, 90 deg]},
          {xyz: [-1/3, 0, 0]}, {xyz: [1/15, 0, 0]}, {xyz: [0.4, -long/2, 0], rpy: [0, 0, 90 deg]},
          {xyz: [-1/3, -short, 0]}, {xyz: [1/15, -short, 0]}]}
  even: {frame: odd, xyz: [0, 0, rise], rpy: [0, 0, 180 deg], count: [1, 1, floor(layers / 2)],
         pitch: [0, 0, 2 * rise], poses: *layer}

programs:
  arm:
    - set: next
    - for:
        each: layer
        in: layers
        steps:
          - if:
              test: layer > 0
              then: [pick: {any: sheet*}, place: {at: {frame: pallet, xyz: [0, 0, 0.144 + layer * rise - sheet/2], rpy: [0, 0, 0]}}]
          - for:
              each: i
              in: 8
              steps:
                - wait_for: eye/present
                - wait: 0.3
                - pick: eye/part
                - set: next
                - if: {test: mod(layer, 2) == 0, then: [place: {at: {frame: odd/(4 * layer + i)}}],
                       else: [place: {at: {frame: even/(4 * (layer - 1) + i)}}]}

expect:
  - {object: cartons-*, fills: odd, within: 3 mm}
  - {object: cartons-*, fills: even, within: 3 mm}
