<?xml version="1.0"?>
<!--
  KUKA KR210. Kinematics, ranges and speeds are those of Udacity's RoboND kinematics project. Masses,
  centres of mass, inertia tensors, torque limits and collision shapes are estimated for a machine of 1.1
  t. Torque limits are about twice the worst gravity torque with a 210 kg payload.
  At zero every link's frame is parallel to base_link; tool0 is parallel to the last modified DH frame.
-->
<robot name="kr210">
  <workcell kind="arm" summary="KUKA KR210: six axes, 3.1 m reach, 210 kg payload"
            payload="210" estimates="link masses, inertias and torque limits">
    <home positions="0 -0.35 0.85 0 -0.5 0"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="-0.0389 0 0.1508"/>
      <mass value="200"/>
      <inertia ixx="10.4" iyy="13.4" izz="20.1" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.03"/>
      <geometry><box size="0.9 0.9 0.06"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.195"/>
      <geometry><cylinder radius="0.39" length="0.27"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.43 0 0.16"/>
      <geometry><box size="0.26 0.34 0.2"/></geometry>
    </collision>
  </link>

  <joint name="joint1" type="revolute">
    <parent link="base_link"/>
    <child link="link1"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.2288591162" upper="3.2288591162" velocity="2.14675498" effort="12000"/>
  </joint>

  <link name="link1">
    <inertial>
      <origin xyz="0.1535 0.0572 0.6453"/>
      <mass value="380"/>
      <inertia ixx="27" iyy="36.2" izz="42.5" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link1.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.395"/>
      <geometry><cylinder radius="0.37" length="0.13"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.07 0.03 0.63"/>
      <geometry><box size="0.66 0.38 0.34"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.35 0.165 0.75" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.26" length="0.67"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.28 -0.29 0.66" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.115" length="0.68"/></geometry>
    </collision>
  </link>

  <joint name="joint2" type="revolute">
    <parent link="link1"/>
    <child link="link2"/>
    <origin xyz="0.35 0 0.75"/>
    <axis xyz="0 1 0"/>
    <limit lower="-0.7853981634" upper="1.4835298642" velocity="2.0071286398" effort="25000"/>
  </joint>

  <link name="link2">
    <inertial>
      <origin xyz="0 -0.2819 0.5504"/>
      <mass value="250"/>
      <inertia ixx="63.6" iyy="65.4" izz="3.7" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link2.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 -0.28 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.255" length="0.22"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.285 0.625"/>
      <geometry><box size="0.32 0.21 1.25"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.275 1.25" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.2" length="0.21"/></geometry>
    </collision>
  </link>

  <joint name="joint3" type="revolute">
    <parent link="link2"/>
    <child link="link3"/>
    <origin xyz="0 0 1.25"/>
    <axis xyz="0 1 0"/>
    <limit lower="-3.6651914292" upper="1.1344640138" velocity="1.9547687622" effort="11000"/>
  </joint>

  <link name="link3">
    <inertial>
      <origin xyz="0.0705 0.0212 -0.0322"/>
      <mass value="190"/>
      <inertia ixx="4.35" iyy="31.2" izz="31.6" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link3.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="-0.14 0.015 -0.025"/>
      <geometry><box size="0.76 0.37 0.39"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.6 0 -0.054" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.14" length="0.72"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0.32 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.085" length="0.24"/></geometry>
    </collision>
  </link>

  <joint name="joint4" type="revolute">
    <parent link="link3"/>
    <child link="link4"/>
    <origin xyz="0.96 0 -0.054"/>
    <axis xyz="1 0 0"/>
    <limit lower="-6.108652382" upper="6.108652382" velocity="3.1241393611" effort="1700"/>
  </joint>

  <link name="link4">
    <inertial>
      <origin xyz="0.2908 0 0"/>
      <mass value="50"/>
      <inertia ixx="0.525" iyy="1.83" izz="2.06" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link4.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0.15 0 0" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.105" length="0.3"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.47 0.115 0"/>
      <geometry><box size="0.34 0.06 0.2"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.47 -0.115 0"/>
      <geometry><box size="0.34 0.06 0.2"/></geometry>
    </collision>
  </link>

  <joint name="joint5" type="revolute">
    <parent link="link4"/>
    <child link="link5"/>
    <origin xyz="0.54 0 0"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.181661565" upper="2.181661565" velocity="3.0019663134" effort="1700"/>
  </joint>

  <link name="link5">
    <inertial>
      <origin xyz="0.0328 0 0"/>
      <mass value="25"/>
      <inertia ixx="0.111" iyy="0.164" izz="0.157" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link5.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.105" length="0.164"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.0825 0 0" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.085" length="0.165"/></geometry>
    </collision>
  </link>

  <joint name="joint6" type="revolute">
    <parent link="link5"/>
    <child link="link6"/>
    <origin xyz="0.193 0 0"/>
    <axis xyz="1 0 0"/>
    <limit lower="-6.108652382" upper="6.108652382" velocity="3.8222710619" effort="900"/>
  </joint>

  <link name="link6">
    <inertial>
      <origin xyz="-0.014 0 0"/>
      <mass value="5"/>
      <inertia ixx="0.016" iyy="0.00833" izz="0.00833" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link6.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="-0.014 0 0" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.08" length="0.028"/></geometry>
    </collision>
  </link>

  <joint name="flange" type="fixed">
    <parent link="link6"/>
    <child link="tool0"/>
    <origin xyz="0 0 0" rpy="3.1415926535897931 -1.5707963267948966 0"/>
  </joint>

  <link name="tool0"/>

  <joint name="gripper_frame_mount" type="fixed">
    <parent link="tool0"/>
    <child link="gripper_frame"/>
    <origin xyz="0 0 0.11"/>
  </joint>

  <link name="gripper_frame"/>
</robot>
