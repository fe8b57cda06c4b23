<?xml version="1.0"?>
<!-- The wall-drawing exercise's pen: 45 mm long and 50 g. Its radius and inertia are estimated. -->
<robot name="pen">
  <workcell kind="tool" summary="A 45 mm, 50 g pen with a finely rounded tip"/>

  <link name="base_link">
    <inertial>
      <origin xyz="0 0 0.0195"/>
      <mass value="0.05"/>
      <inertia ixx="0.00000714" iyy="0.00000714" izz="0.0000016" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.0195"/>
      <geometry><cylinder radius="0.008" length="0.039"/></geometry>
    </collision>
  </link>

  <joint name="nib_mount" type="fixed">
    <parent link="base_link"/>
    <child link="nib"/>
    <origin xyz="0 0 0.0445"/>
  </joint>

  <link name="nib">
    <collision>
      <origin xyz="0 0 0"/>
      <geometry><sphere radius="0.0005"/></geometry>
    </collision>
  </link>

  <joint name="tcp_mount" type="fixed">
    <parent link="base_link"/>
    <child link="tcp"/>
    <origin xyz="0 0 0.045"/>
  </joint>

  <link name="tcp"/>
</robot>
