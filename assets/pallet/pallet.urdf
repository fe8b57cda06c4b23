<?xml version="1.0"?>
<!-- The origin is on the floor, at the centre of the footprint. -->
<robot name="pallet">
  <workcell kind="prop" summary="Euro pallet, 1.2 x 0.8 x 0.144 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/pallet.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.072"/>
      <geometry><box size="1.2 0.8 0.144"/></geometry>
    </collision>
  </link>
</robot>
