# right: pass
# A base brings a block and the arm takes it.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  husky: {model: husky, xyz: [-1.5, 1.25, 0]}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.05], mass: 0.2, frame: husky/deck, xyz: [0, 0, 0.025]}
programs:
  arm:
    - wait_for: go
    - pick: block
    - place: {at: {xyz: [1, -0.3, 0.525]}}
  husky:
    - drive: [0, 1.25]
    - set: go
