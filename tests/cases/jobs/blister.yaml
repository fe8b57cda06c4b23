# right: pass
format: 1
name: A SCARA fills a blister with coin cells
params: {top: 0.1, p: 30 mm, t: 5 mm}
robots:
  arm: {model: scara, tool: {model: vacuum, diameter: 12 mm}}
objects:
  deck: {box: [0.3, 0.6, top], xyz: [0.42, 0, top/2]}
  card: {box: [0.13, 0.07, 2 mm], xyz: [0.42, 0.15, top + 1 mm]}
  rib_x: {box: [4 mm, 64 mm, 6 mm], frame: card, xyz: [-2 * p, 0, 4 mm], copies: {count: 5, pitch: [p, 0, 0]}}
  rib_y: {box: [124 mm, 4 mm, 6 mm], frame: card, xyz: [0, -p, 4 mm], copies: {count: [1, 3], pitch: [0, p, 0]}}
devices:
  feeder: {type: source, xyz: [0.42, -0.15, top + t/2 + 0.2 mm], signal: next, count: 8, scatter: [3 mm, 3 mm],
           part: {cylinder: {radius: 12 mm, length: t}, mass: 7 g}}
patterns:
  pockets: {frame: card, xyz: [-1.5 * p, -p/2, 1 mm + t/2], count: [4, 2], pitch: [p, p, 0]}
programs:
  arm:
    - for:
        each: pocket
        in: pockets
        index: i
        steps:
          - set: next
          - wait_for: {signal: feeder/count, value: i + 1}
          - wait: 0.1
          - pick: feeder/part
          - place: {at: {frame: pocket}}
expect:
  - {object: "feeder-*", fills: pockets, within: 1 mm}
  - {object: "feeder-*", resting_on: card}
  - {cycle_time: {max: 30 s}}
