# right: pass
# A part is placed above a sink and falls in.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  table: {box: [0.7, 1.4, 0.5], xyz: [1, 0, 0.25]}
  block: {box: [0.05, 0.05, 0.05], xyz: [1, 0.3, 0.525], mass: 0.2}
devices:
  out: {type: sink, xyz: [0.3, 0.9, 0.2]}
programs:
  arm:
    - pick: block
    - place: {at: {xyz: [0.3, 0.9, 0.6]}}
    - wait_for: out/count
