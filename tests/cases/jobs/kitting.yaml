# right: pass
format: 1
name: Kitting two trays with fingers and a cup
params: {top: 0.5}
robots:
  arm:
    model: irb1600
    tools:
      fingers: {model: robotiq-2f85, xyz: [0.035, 0, 0.035], rpy: [0, 45 deg, 0]}
      cup: {model: vacuum, diameter: 30 mm, xyz: [-0.035, 0, 0.035], rpy: [0, -45 deg, 0]}
objects:
  bench: {box: [0.6, 1.3, top], xyz: [0.9, 0, top/2]}
  tray:
    xyz: [0.8, 0.3, top]
    copies: {count: 2, pitch: [0.22, 0, 0]}
    parts:
      - {box: [0.18, 0.32, 4 mm], xyz: [0, 0, 2 mm]}
      - {box: [4 mm, 0.32, 20 mm], xyz: [-0.088, 0, 14 mm]}
      - {box: [4 mm, 0.32, 20 mm], xyz: [0.088, 0, 14 mm]}
      - {box: [0.18, 4 mm, 20 mm], xyz: [0, -0.158, 14 mm]}
      - {box: [0.18, 4 mm, 20 mm], xyz: [0, 0.158, 14 mm]}
  shaft: {cylinder: {radius: 15 mm, length: 60 mm}, mass: 0.33, xyz: [0.8, -0.4, top + 30 mm], copies: {count: 2, pitch: [0.12, 0, 0]}}
  cover: {box: [90 mm, 70 mm, 5 mm], mass: 0.08, xyz: [0.9, -0.15, top + 2.5 mm], copies: {count: [1, 1, 2], pitch: [0, 0, 5 mm]}}
patterns:
  shaft_slots: {frame: tray_0, xyz: [0, -0.08, 34 mm], count: 2, pitch: [0.22, 0, 0]}
  cover_slots: {frame: tray_0, xyz: [0, 0.08, 6.5 mm], rpy: [0, 0, 0], count: 2, pitch: [0.22, 0, 0]}
routines:
  kit:
    args: [n]
    steps:
      - pick: {any: "shaft*", tool: fingers}
      - pick: {any: "cover*", tool: cup}
      - place: {at: {frame: cover_slots/(n)}, tool: cup}
      - place: {at: {frame: shaft_slots/(n)}, tool: fingers}
programs:
  arm:
    - for: {each: k, in: 2, steps: [call: {routine: kit, with: {n: k}}]}
expect:
  - {object: "shaft*", fills: shaft_slots, within: 2 mm}
  - {object: "cover*", fills: cover_slots, within: 2 mm}
  - {object: "cover*", resting_on: "tray*"}
  - {cycle_time: {max: 40 s}}
