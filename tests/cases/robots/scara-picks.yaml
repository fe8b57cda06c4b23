# right: pass
format: 1
robots:
  arm: {model: scara, tool: vacuum}
objects:
  puck: {box: [0.06, 0.06, 0.03], xyz: [0.4, 0.2, 0.015], mass: 0.2}
programs:
  arm:
    - pick: puck
    - place: {at: {xyz: [0.3, -0.35, 0.015], rpy: [0, 0, 30 deg]}}
expect: [{object: puck, at: {xyz: [0.3, -0.35, 0.015], rpy: [0, 0, 30 deg]}, within: 0.5 mm}]
