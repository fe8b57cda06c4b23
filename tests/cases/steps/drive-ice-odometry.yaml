# right: fail
# The wheels spin on ice, so the base ends far from the goal.
format: 1
robots:
  husky: {model: husky, drive: {localization: odometry}}
programs:
  husky:
    - drive: [3, 0]
physics: {floor_friction: 0.005}
