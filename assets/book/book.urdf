<?xml version="1.0"?>
<!--
  It stands on its origin, with its spine towards -x. The cover takes the object's colour; `size` stretches it.
-->
<robot name="book">
  <workcell kind="prop" summary="Book, 0.15 x 0.036 x 0.23 m"/>

  <link name="base_link">
    <visual>
      <origin xyz="-0.0002 0 0.1147"/>
      <geometry><box size="0.1486 0.036 0.2294"/></geometry>
    </visual>
    <visual>
      <origin xyz="0.002 0 0.1155"/>
      <geometry><box size="0.146 0.03 0.229"/></geometry>
      <material name="paper"><color rgba="0.93 0.9 0.8 1"/></material>
    </visual>
    <visual>
      <origin xyz="-0.074 0 0.175"/>
      <geometry><box size="0.002 0.026 0.03"/></geometry>
      <material name="paper"><color rgba="0.93 0.9 0.8 1"/></material>
    </visual>
    <collision>
      <origin xyz="0 0 0.115"/>
      <geometry><box size="0.15 0.036 0.23"/></geometry>
    </collision>
  </link>
</robot>
