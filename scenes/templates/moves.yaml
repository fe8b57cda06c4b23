# Run this scene with `workcell run FILE`, or open it with `workcell gui FILE`.
# Plain numbers are metres, kilograms, seconds and radians, and any number may carry a unit. z is up.
format: 1
name: There and back

robots:
  arm:
    model: ur20             # `workcell list` names the built-in robots; a URDF, xacro or DH file works too
    xyz: [0, 0, 0]          # where it is bolted

programs:
  arm:
    # `workcell info ROBOT` lists the joints in order. A move may also take the TCP `to: {xyz: [...], rpy: [...]}`.
    - move: {joints: [30 deg, -70 deg, -70 deg, -90 deg, 90 deg, -90 deg], speed: 50%}
    - wait: 0.5 s
    - move: {joints: [0, -90 deg, -90 deg, -90 deg, 90 deg, -90 deg], speed: 50%}

# The run passes if every step ends, nothing collides, and all of this is true.
expect:
  - {cycle_time: {max: 60 s}}
