# right: pass
# Three blocks are stacked.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.05], xyz: [1, 0.3, 0.525], mass: 0.2}
  b2: {box: [0.05, 0.05, 0.05], xyz: [1.15, 0.3, 0.525], mass: 0.2}
  b3: {box: [0.05, 0.05, 0.05], xyz: [0.85, 0.3, 0.525], mass: 0.2}
programs:
  arm:
    - pick: block
    - place: {at: {xyz: [1, -0.3, 0.525]}}
    - pick: b2
    - place: {at: {xyz: [1, -0.3, 0.575]}}
    - pick: b3
    - place: {at: {xyz: [1, -0.3, 0.625]}}
