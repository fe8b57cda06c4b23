# right: pass
# A source refills the spot once the part has been lifted.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
devices:
  src: {type: source, xyz: [1, 0.3, 0.525], part: {box: [0.05, 0.05, 0.05], mass: 0.2}, count: 2}
programs:
  arm:
    - wait_for: src/count
    - pick: src/part
    - place: {at: {xyz: [1, -0.3, 0.525]}}
    - pick: src/part
    - place: {at: {xyz: [1, -0.1, 0.525]}}
