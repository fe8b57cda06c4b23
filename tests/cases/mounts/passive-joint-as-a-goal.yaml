# right: refuse
format: 1
robots:
  arm: {model: ur3, passive: [wrist_3]}
programs:
  arm: [{move_j: {joints: {wrist_3: 1}}}]
