# right: pass
# The first of a queue at the end stop is lifted while the belt runs.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  c: {box: [0.1, 0.1, 0.06], xyz: [0.9, 0.85, 0.53], mass: 0.5, copies: {count: [1, 3], pitch: [0, 0.12, 0]}}
devices:
  belt: {type: conveyor, size: [2.4, 0.4, 0.1], xyz: [0.9, 0, 0.45], rpy: [0, 0, 90 deg], speed: 0.2, end_stop: true, friction: 0.2}
programs:
  arm:
    - wait: 2
    - pick: c_2
