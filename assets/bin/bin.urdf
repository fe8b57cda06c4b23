<?xml version="1.0"?>
<!-- The origin is on the floor, at the centre of the footprint. The floor and walls are 0.04 thick. -->
<robot name="bin">
  <workcell kind="prop" summary="Open bin, 1 x 1 x 1 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/bin.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.02"/>
      <geometry><box size="1 1 0.04"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.48 0 0.5"/>
      <geometry><box size="0.04 1 1"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.48 0 0.5"/>
      <geometry><box size="0.04 1 1"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.48 0.5"/>
      <geometry><box size="1 0.04 1"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.48 0.5"/>
      <geometry><box size="1 0.04 1"/></geometry>
    </collision>
  </link>
</robot>
