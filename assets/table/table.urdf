<?xml version="1.0"?>
<!-- The origin is on the floor, at the centre of the footprint. -->
<robot name="table">
  <workcell kind="prop" summary="Workbench, 0.8 x 1.2 x 0.75 m"/>

  <link name="base_link">
    <visual>
      <geometry><mesh filename="meshes/table.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.73"/>
      <geometry><box size="0.8 1.2 0.04"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.345 0.545 0.355"/>
      <geometry><box size="0.05 0.05 0.71"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.345 -0.545 0.355"/>
      <geometry><box size="0.05 0.05 0.71"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.345 0.545 0.355"/>
      <geometry><box size="0.05 0.05 0.71"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.345 -0.545 0.355"/>
      <geometry><box size="0.05 0.05 0.71"/></geometry>
    </collision>
  </link>
</robot>
