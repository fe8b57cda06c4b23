# right: pass
# The first part comes down on the table as the second is picked.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.6], tools: {a: {model: vacuum, diameter: 30 mm, xyz: [0.08, 0, 0]}, b: {model: vacuum, diameter: 30 mm, xyz: [-0.08, 0, 0]}}}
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
