# right: fail
# The clamp closes on nothing, as the last step.
format: 1
devices:
  cnc: {type: machine, xyz: [0.9, 0, 0], cycle_time: 0.5}
programs:
  cnc:
    - set: cnc/clamp
