<?xml version="1.0"?>
<!-- A belt between two side frames, about its centre. A scene's `size` stretches it. The belt's mass is estimated. -->
<robot name="conveyor">
  <workcell kind="device" summary="A belt conveyor, for devices of type conveyor"/>
  <material name="aluminium"><color rgba="0.72 0.74 0.77 1"/></material>
  <material name="rubber"><color rgba="0.1 0.22 0.17 1"/></material>

  <link name="base_link">
    <visual>
      <origin xyz="0 0.21 -0.003"/>
      <geometry><box size="2 0.02 0.1"/></geometry>
      <material name="aluminium"/>
    </visual>
    <visual>
      <origin xyz="0 -0.21 -0.003"/>
      <geometry><box size="2 0.02 0.1"/></geometry>
      <material name="aluminium"/>
    </visual>
  </link>

  <joint name="travel" type="prismatic">
    <parent link="base_link"/>
    <child link="belt"/>
    <axis xyz="1 0 0"/>
    <limit lower="-1" upper="1" velocity="10" effort="10000"/>
  </joint>

  <link name="belt">
    <inertial>
      <mass value="50"/>
      <inertia ixx="0.7" iyy="16.7" izz="17.3" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><box size="2 0.4 0.1"/></geometry>
      <material name="rubber"/>
    </visual>
    <collision>
      <geometry><box size="2 0.4 0.1"/></geometry>
    </collision>
  </link>
</robot>
