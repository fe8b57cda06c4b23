# Run this scene with `workcell run FILE`, or open it with `workcell gui FILE`.
# Plain numbers are metres, kilograms, seconds and radians, and any number may carry a unit. z is up.
format: 1
name: Round a crate

physics: {step: 2 ms}       # enough for wheels, and twice as quick as the default

robots:
  base:
    model: car              # `workcell list` names the built-in robots; a URDF or xacro file works too
    xyz: [0, 0, 0]          # where it starts; its wheels are set on the floor
    collision: hull         # quicker than `exact`, which keeps the hollows of its meshes
    drive: {}               # wheels, casters and steering are found from their shapes, unless named here

objects:
  # Without a mass, an object is fixed. A shape's origin is its centre.
  crate: {box: [0.4, 0.4, 0.4], xyz: [1.5, 0, 0.2], color: "#c8a165"}

programs:
  base:
    # The route is planned round what is in the way. The step fails unless the base parks `within` this of the goal.
    - drive: {to: [3, 0], heading: 0 deg, within: 20 mm}

# The run passes if every step ends, nothing collides, and all of this is true.
expect:
  - {cycle_time: {max: 120 s}}
