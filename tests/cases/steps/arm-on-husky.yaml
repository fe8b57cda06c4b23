# right: pass
# An arm on a base takes a block from its own deck.
format: 1
robots:
  husky: {model: husky}
  arm: {model: ur3, frame: husky/deck, xyz: [-0.15, 0, 0], tool: vacuum}
objects:
  block: {box: [0.05, 0.05, 0.05], mass: 0.2, frame: husky/deck, xyz: [0.15, 0.1, 0.025]}
programs:
  husky:
    - drive: [1, 0]
    - set: go
  arm:
    - wait_for: go
    - pick: block
    - place: {at: {frame: husky/deck, xyz: [0.15, -0.1, 0.025]}}
