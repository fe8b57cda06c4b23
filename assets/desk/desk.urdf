<?xml version="1.0"?>
<!--
  The origin is on the floor, at the centre of the footprint. Its closed front faces -x.
-->
<robot name="desk">
  <workcell kind="prop" summary="Library desk, 0.7 x 1.6 x 0.75 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/desk.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.73"/>
      <geometry><box size="0.7 1.6 0.04"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.3 0 0.355"/>
      <geometry><box size="0.02 1.56 0.71"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.77 0.355"/>
      <geometry><box size="0.62 0.02 0.71"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.77 0.355"/>
      <geometry><box size="0.62 0.02 0.71"/></geometry>
    </collision>
  </link>
</robot>
