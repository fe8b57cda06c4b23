<?xml version="1.0"?>
<!--
  The origin is on the floor, at the centre of the footprint.
  Both faces take ink: x = -0.02 and 0.02, for y within 0.74 of the centre and z from 0.52 to 1.78.
-->
<robot name="whiteboard">
  <workcell kind="prop" summary="Free-standing drawing wall, 0.5 x 1.6 x 1.8 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/whiteboard.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 1.15"/>
      <geometry><box size="0.04 1.52 1.3"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.78 0.9"/>
      <geometry><box size="0.04 0.04 1.8"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.78 0.025"/>
      <geometry><box size="0.5 0.04 0.05"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.78 0.9"/>
      <geometry><box size="0.04 0.04 1.8"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.78 0.025"/>
      <geometry><box size="0.5 0.04 0.05"/></geometry>
    </collision>
  </link>
</robot>
