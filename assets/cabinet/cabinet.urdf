<?xml version="1.0"?>
<!-- The origin is on the floor, at the centre of the footprint. The door faces +x. -->
<robot name="cabinet">
  <workcell kind="prop" summary="Robot controller cabinet, 0.6 x 0.5 x 0.9 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/cabinet.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.45"/>
      <geometry><box size="0.6 0.5 0.9"/></geometry>
    </collision>
  </link>
</robot>
