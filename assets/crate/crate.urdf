<?xml version="1.0"?>
<!-- The origin is on the floor, at the centre of the footprint. -->
<robot name="crate">
  <workcell kind="prop" summary="Wooden crate, 0.6 x 0.4 x 0.32 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/crate.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.16"/>
      <geometry><box size="0.6 0.4 0.32"/></geometry>
    </collision>
  </link>
</robot>
