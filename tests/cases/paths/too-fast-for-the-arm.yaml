# right: fail speed limit or fail torque limit
# The speed is kept or the run fails; it is never lowered in silence.
format: 1
robots:
  arm: {model: ur3, tool: {length: 0.1, mass: 0.3}}
programs:
  arm: [{follow: {points: [[0.2, -0.3, 0.1], [0.2, 0.3, 0.1]], speed: 1}}]
