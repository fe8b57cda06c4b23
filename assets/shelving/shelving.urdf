<?xml version="1.0"?>
<!--
  The origin is on the floor, at the centre of the footprint.
  The cells open towards -x. They are 0.8 wide and 0.667 high, centred on y = -0.9, 0 and 0.9, with floors
  at z = 0.786, 1.556 and 2.32.
-->
<robot name="shelving">
  <workcell kind="prop" summary="Shelf of nine cells, 0.42 x 2.8 x 3 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/shelving.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0.205 0 1.843"/>
      <geometry><box size="0.01 2.8 2.314"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -1.35 1.5"/>
      <geometry><box size="0.42 0.1 3"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.45 1.5"/>
      <geometry><box size="0.42 0.1 3"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.45 1.5"/>
      <geometry><box size="0.42 0.1 3"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 1.35 1.5"/>
      <geometry><box size="0.42 0.1 3"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.736"/>
      <geometry><box size="0.42 2.8 0.1"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 1.5045"/>
      <geometry><box size="0.42 2.8 0.103"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 2.2715"/>
      <geometry><box size="0.42 2.8 0.097"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 2.9935"/>
      <geometry><box size="0.42 2.8 0.013"/></geometry>
    </collision>
  </link>
</robot>
