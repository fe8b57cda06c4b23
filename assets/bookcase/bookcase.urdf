<?xml version="1.0"?>
<!--
  The origin is on the floor, at the centre of the footprint.
  It opens towards -x. The shelves are 1.56 wide and 0.375 apart, with tops at z = 0.4, 0.8, 1.2 and 1.6.
-->
<robot name="bookcase">
  <workcell kind="prop" summary="Bookcase of four shelves, 0.32 x 1.6 x 2 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/bookcase.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.2"/>
      <geometry><box size="0.32 1.6 0.4"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.7875"/>
      <geometry><box size="0.32 1.6 0.025"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 1.1875"/>
      <geometry><box size="0.32 1.6 0.025"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 1.5875"/>
      <geometry><box size="0.32 1.6 0.025"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 1.9875"/>
      <geometry><box size="0.32 1.6 0.025"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.155 0 1.2"/>
      <geometry><box size="0.01 1.6 1.6"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.79 1.2"/>
      <geometry><box size="0.32 0.02 1.6"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.79 1.2"/>
      <geometry><box size="0.32 0.02 1.6"/></geometry>
    </collision>
  </link>
</robot>
