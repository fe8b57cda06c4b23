# Run this scene with `workcell run FILE`, or open it with `workcell gui FILE`.
# Plain numbers are metres, kilograms, seconds and radians, and any number may carry a unit. z is up.
format: 1
name: Move a block

robots:
  arm:
    model: ur20             # `workcell list` names the built-in robots; a URDF, xacro or DH file works too
    xyz: [0, 0, 0]          # where it is bolted
    tool: robotiq-2f85

objects:
  # Without a mass, an object is fixed. A shape's origin is its centre.
  table: {box: [0.5, 1, 0.4], xyz: [1.1, 0, 0.2], color: "#8d99a6"}
  # With a `frame`, a position is counted from that object: move the table, and the block comes along.
  block: {box: [40 mm, 40 mm, 60 mm], frame: table, xyz: [0, 0.25, 0.23], mass: 100 g, color: "#d9534f"}

programs:
  arm:
    # Both steps plan their own way around obstacles. For moves of your own, there are move, move_j and move_l.
    - pick: block
    - place: {at: {frame: table, xyz: [0, -0.25, 0.23]}}

# The run passes if every step ends, nothing collides, and all of this is true.
expect:
  - {object: block, at: {frame: table, xyz: [0, -0.25, 0.23]}, within: 2 mm}
  - {object: block, resting_on: table}
