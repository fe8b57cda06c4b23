# right: pass
# Belt at 0.2 m/s and a tool limit of 0.25.
format: 1
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum, limits: {tool_speed: 0.25}}
objects:
  block: {box: [0.12, 0.1, 0.08], xyz: [0.9, -1, 0.54], mass: 1}
devices:
  belt: {type: conveyor, size: [2.6, 0.4, 0.1], xyz: [0.9, 0, 0.45], rpy: [0, 0, 90 deg], speed: 0.2}
programs:
  arm:
    - wait: 0.5
    - pick: {object: block, track: belt}
