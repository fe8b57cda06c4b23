# right: fail collision
# A passive joint makes no contact right: the lid falls on the tool.
format: 1
duration: 6
robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: robotiq-2f85}
  chest: {model: models/chest.urdf, xyz: [1.3, -0.2, 0], passive: [hinge], start: [88 deg], joint_damping: 1.5}
programs:
  arm: [{move: {to: {xyz: [0.98, -0.2, 0.62], rpy: [180 deg, 0, 0]}, speed: 100%}}]
