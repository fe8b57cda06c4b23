# right: pass
# A part is set between guides.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  stand: {box: [0.3, 0.3, 0.5], xyz: [0.2, 0.9, 0.25]}
  block: {box: [0.05, 0.05, 0.05], xyz: [0.2, 0.9, 0.525], mass: 0.2}
devices:
  belt: {type: conveyor, size: [2.6, 0.4, 0.1], xyz: [0.9, 0, 0.45], rpy: [0, 0, 90 deg], speed: 0.4, guides: 0.052}
programs:
  arm:
    - pick: block
    - place: {at: {xyz: [0.9, 0, 0.525], rpy: [0, 0, 0]}}
