<?xml version="1.0"?>
<!-- The origin is on the floor, at the centre of the footprint. -->
<robot name="fence">
  <workcell kind="prop" summary="Safety fence panel, 2 x 0.05 x 2 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/fence.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 1"/>
      <geometry><box size="2 0.05 2"/></geometry>
    </collision>
  </link>
</robot>
