<?xml version="1.0"?>
<!--
  ABB IRB 1600-10/1.45. Kinematics, ranges, speeds, the size of the foot and the total mass are ABB's. The
  link masses, centres of mass, inertia tensors, torque limits and collision shapes are estimated. Torque
  limits are about twice the worst gravity torque with a 10 kg payload.
  At zero every link's frame is parallel to base_link.
-->
<robot name="irb1600">
  <workcell kind="arm" summary="ABB IRB 1600-10/1.45: six axes, 1.45 m reach, 10 kg payload"
            payload="10" estimates="link masses, inertias and torque limits">
    <home positions="0 0 0 0 1.5707963267948966 3.1415926535897931"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="-0.0833 0 0.0904"/>
      <mass value="65"/>
      <inertia ixx="1.04" iyy="2.07" izz="2.67" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="-0.082 0 0.02"/>
      <geometry><box size="0.648 0.484 0.04"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.12"/>
      <geometry><cylinder radius="0.215" length="0.16"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.278 0 0.11"/>
      <geometry><box size="0.256 0.28 0.14"/></geometry>
    </collision>
  </link>

  <joint name="joint1" type="revolute">
    <parent link="base_link"/>
    <child link="link1"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.1415926535897931" upper="3.1415926535897931" velocity="3.1415926535897931" effort="1000"/>
  </joint>

  <link name="link1">
    <inertial>
      <origin xyz="0.0611 0.0306 0.3976"/>
      <mass value="90"/>
      <inertia ixx="1.85" iyy="2.27" izz="1.97" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link1.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.25"/>
      <geometry><cylinder radius="0.205" length="0.1"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.015 0.02 0.41"/>
      <geometry><box size="0.37 0.24 0.22"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.15 0.0625 0.4865" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.135" length="0.335"/></geometry>
    </collision>
  </link>

  <joint name="joint2" type="revolute">
    <parent link="link1"/>
    <child link="link2"/>
    <origin xyz="0.15 0 0.4865"/>
    <axis xyz="0 1 0"/>
    <limit lower="-1.5707963267948966" upper="2.0943951024" velocity="3.1415926535897931" effort="1500"/>
  </joint>

  <link name="link2">
    <inertial>
      <origin xyz="0 -0.1692 0.3023"/>
      <mass value="38"/>
      <inertia ixx="3.01" iyy="3.08" izz="0.151" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link2.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 -0.17 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.13" length="0.13"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.17 0.35"/>
      <geometry><box size="0.16 0.11 0.7"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.165 0.7" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.1" length="0.12"/></geometry>
    </collision>
  </link>

  <joint name="joint3" type="revolute">
    <parent link="link2"/>
    <child link="link3"/>
    <origin xyz="0 0 0.7"/>
    <axis xyz="0 1 0"/>
    <limit lower="-4.2760566674" upper="1.1344640138" velocity="3.2288591162" effort="360"/>
  </joint>

  <link name="link3">
    <inertial>
      <origin xyz="-0.0129 0 0.0081"/>
      <mass value="38"/>
      <inertia ixx="0.252" iyy="0.949" izz="0.927" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link3.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="-0.065 0 0.01"/>
      <geometry><box size="0.37 0.2 0.22"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.21 0 0" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.082" length="0.18"/></geometry>
    </collision>
  </link>

  <joint name="joint4" type="revolute">
    <parent link="link3"/>
    <child link="link4"/>
    <origin xyz="0.3 0 0"/>
    <axis xyz="1 0 0"/>
    <limit lower="-3.490658504" upper="3.490658504" velocity="6.7195176202" effort="40"/>
  </joint>

  <link name="link4">
    <inertial>
      <origin xyz="0.134 0 0"/>
      <mass value="15"/>
      <inertia ixx="0.031" iyy="0.127" izz="0.133" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link4.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0.1 0 0" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.06" length="0.2"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.27 0.05 0"/>
      <geometry><box size="0.14 0.024 0.084"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.27 -0.05 0"/>
      <geometry><box size="0.14 0.024 0.084"/></geometry>
    </collision>
  </link>

  <joint name="joint5" type="revolute">
    <parent link="link4"/>
    <child link="link5"/>
    <origin xyz="0.3 0 0"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.0071286398" upper="2.0071286398" velocity="6.981317008" effort="40"/>
  </joint>

  <link name="link5">
    <inertial>
      <origin xyz="0.0078 0 0"/>
      <mass value="3.5"/>
      <inertia ixx="0.00285" iyy="0.00341" izz="0.00328" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link5.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.5707963267948966 0 0"/>
      <geometry><cylinder radius="0.044" length="0.072"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.026 0 0" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.034" length="0.052"/></geometry>
    </collision>
  </link>

  <joint name="joint6" type="revolute">
    <parent link="link5"/>
    <child link="link6"/>
    <origin xyz="0.065 0 0"/>
    <axis xyz="1 0 0"/>
    <limit lower="-5.0265482457" upper="5.0265482457" velocity="8.0285145592" effort="20"/>
  </joint>

  <link name="link6">
    <inertial>
      <origin xyz="-0.0065 0 0"/>
      <mass value="0.5"/>
      <inertia ixx="0.000248" iyy="0.000131" izz="0.000131" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/link6.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="-0.0065 0 0" rpy="0 1.5707963267948966 0"/>
      <geometry><cylinder radius="0.0315" length="0.013"/></geometry>
    </collision>
  </link>

  <joint name="flange" type="fixed">
    <parent link="link6"/>
    <child link="tool0"/>
    <origin xyz="0 0 0" rpy="0 1.5707963267948966 0"/>
  </joint>

  <link name="tool0"/>
</robot>
