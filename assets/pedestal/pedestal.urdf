<?xml version="1.0"?>
<!-- The origin is on the floor, at the centre of the footprint. -->
<robot name="pedestal">
  <workcell kind="prop" summary="Steel pedestal for an arm, 0.5 x 0.5 x 0.5 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/pedestal.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.25"/>
      <geometry><box size="0.5 0.5 0.5"/></geometry>
    </collision>
  </link>
</robot>
