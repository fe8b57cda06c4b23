# right: pass
format: 1
name: Case packing, two cartons at a time
params: {p: 110 mm, h: 80 mm, top: 0.5}
robots:
  arm:
    model: irb1600
    tools:
      left: {model: vacuum, diameter: 50 mm, xyz: [0, -p/2, 0.02]}
      right: {model: vacuum, diameter: 50 mm, xyz: [0, p/2, 0.02]}
objects:
  bench: {box: [0.7, 1.3, top], xyz: [0.9, 0, top/2]}
  carton: {box: [0.1, 0.1, h], mass: 0.5, xyz: [0.75, -0.4, top + h/2], copies: {count: [3, 2], pitch: [0.13, p, 0]}}
  case:
    xyz: [0.9, 0.3, top]
    parts:
      - {box: [0.35, 0.24, 4 mm], xyz: [0, 0, 2 mm]}
      - {box: [4 mm, 0.24, 0.11], xyz: [-0.173, 0, 0.055]}
      - {box: [4 mm, 0.24, 0.11], xyz: [0.173, 0, 0.055]}
      - {box: [0.35, 4 mm, 0.11], xyz: [0, -0.118, 0.055]}
      - {box: [0.35, 4 mm, 0.11], xyz: [0, 0.118, 0.055]}
patterns:
  supply: {xyz: [0.75, -0.4, top + h], count: 3, pitch: [0.13, 0, 0]}
  slots: {frame: case, xyz: [-p, -p/2, 4 mm + h/2], count: [3, 2], pitch: [p, p, 0]}
programs:
  arm:
    - for:
        each: row
        in: supply
        index: i
        steps:
          - move: {to: {frame: row, xyz: [0, 0, 0.1], rpy: [180 deg, 0, 180 deg]}}
          - move_l: {to: {frame: row, xyz: [0, 0, 0.5 mm], rpy: [180 deg, 0, 180 deg]}, speed: 0.2}
          - grip: {tool: left}
          - grip: {tool: right}
          - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.18]}, blend: 0.04}
          - move_l: {to: {frame: slots/(i), xyz: [0, 0, 0.22], rpy: [180 deg, 0, 180 deg]}, blend: 0.04}
          - move_l: {to: {frame: slots/(i), xyz: [0, 0, h/2 + 1 mm], rpy: [180 deg, 0, 180 deg]}, speed: 0.25}
          - release: {tool: left}
          - release: {tool: right}
          - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.12]}}
expect:
  - {object: "carton*", fills: slots, within: 2 mm}
  - {object: "carton*", inside: case}
  - {cycle_time: {max: 25 s}}
