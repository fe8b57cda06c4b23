# right: pass
# A cube that hangs sideways in the idle tool is set down as it was picked.
format: 1
robots:
  arm: {model: irb1600, tools: {a: {model: robotiq-2f85}, b: {model: vacuum, xyz: [0.04, 0, 0.03], rpy: [0, 90 deg, 0]}}}
objects:
  table: {box: [0.8, 1.4, 0.5], xyz: [0.95, 0, 0.25]}
  raw: {box: [0.05, 0.05, 0.05], mass: 0.4, xyz: [0.9, -0.5, 0.525]}
  fin: {box: [0.05, 0.05, 0.05], mass: 0.3, xyz: [0.9, 0, 0.525]}
programs:
  arm:
    - pick: raw
    - pick: {object: fin, tool: b}
    - place: {at: {xyz: [0.9, 0, 0.525]}}
    - place: {at: {xyz: [0.9, 0.5, 0.525]}, tool: b}
expect: [{object: raw, at: {xyz: [0.9, 0, 0.525]}}, {object: fin, at: {xyz: [0.9, 0.5, 0.525]}}]
