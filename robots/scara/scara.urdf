<?xml version="1.0"?>
<!--
  A SCARA with arms of 325 and 275 mm. It is no vendor's product: its sizes, masses, inertias and drives are estimated.
  `slide` lowers the flange from 0.35 m above the foot to 0.1 m.
-->
<robot name="scara">
  <workcell kind="arm" summary="A SCARA: four axes, 0.6 m reach, 0.25 m stroke, 6 kg payload"
            payload="6" estimates="masses, inertias and limits">
    <home positions="-0.7853981633974483 1.5707963267948966 0.02 -0.7853981633974483"/>
  </workcell>

  <link name="base_link">
    <inertial>
      <origin xyz="-0.02 0 0.16"/>
      <mass value="12"/>
      <inertia ixx="0.14" iyy="0.15" izz="0.055" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/base_link.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="-0.02 0 0.009"/>
      <geometry><box size="0.22 0.18 0.018"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.189"/>
      <geometry><cylinder radius="0.072" length="0.342"/></geometry>
    </collision>
    <collision>
      <origin xyz="-0.058 0 0.179"/>
      <geometry><box size="0.116 0.14 0.322"/></geometry>
    </collision>
  </link>

  <joint name="shoulder" type="revolute">
    <parent link="base_link"/>
    <child link="inner_arm"/>
    <origin xyz="0 0 0.36"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.35" upper="2.35" velocity="7" effort="160"/>
  </joint>

  <link name="inner_arm">
    <inertial>
      <origin xyz="0.15 0 0.035"/>
      <mass value="4"/>
      <inertia ixx="0.0073" iyy="0.062" izz="0.067" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/inner_arm.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.04"/>
      <geometry><cylinder radius="0.075" length="0.072"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.1625 0 0.035"/>
      <geometry><box size="0.325 0.135 0.062"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.325 0 0.035"/>
      <geometry><cylinder radius="0.06" length="0.062"/></geometry>
    </collision>
  </link>

  <joint name="elbow" type="revolute">
    <parent link="inner_arm"/>
    <child link="outer_arm"/>
    <origin xyz="0.325 0 0.07"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.5" upper="2.5" velocity="10" effort="80"/>
  </joint>

  <link name="outer_arm">
    <inertial>
      <origin xyz="0.11 0 0.08"/>
      <mass value="6"/>
      <inertia ixx="0.021" iyy="0.075" izz="0.065" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/outer_arm.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.092"/>
      <geometry><cylinder radius="0.06" length="0.176"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.1375 0 0.092"/>
      <geometry><box size="0.275 0.105 0.176"/></geometry>
    </collision>
    <collision>
      <origin xyz="0.275 0 0.092"/>
      <geometry><cylinder radius="0.045" length="0.176"/></geometry>
    </collision>
  </link>

  <joint name="slide" type="prismatic">
    <parent link="outer_arm"/>
    <child link="quill"/>
    <origin xyz="0.275 0 -0.08"/>
    <axis xyz="0 0 -1"/>
    <limit lower="0" upper="0.25" velocity="1.1" effort="300"/>
  </joint>

  <link name="quill">
    <inertial>
      <origin xyz="0 0 0.27"/>
      <mass value="1"/>
      <inertia ixx="0.0224" iyy="0.0224" izz="5e-05" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/quill.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.28"/>
      <geometry><cylinder radius="0.01" length="0.5"/></geometry>
    </collision>
  </link>

  <joint name="spin" type="revolute">
    <parent link="quill"/>
    <child link="flange"/>
    <origin xyz="0 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.2832" upper="6.2832" velocity="25" effort="12"/>
  </joint>

  <link name="flange">
    <inertial>
      <origin xyz="0 0 0.01"/>
      <mass value="0.35"/>
      <inertia ixx="0.0001" iyy="0.0001" izz="0.00015" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual>
      <geometry><mesh filename="meshes/flange.obj"/></geometry>
    </visual>
    <collision>
      <origin xyz="0 0 0.006"/>
      <geometry><cylinder radius="0.0315" length="0.012"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.021"/>
      <geometry><cylinder radius="0.018" length="0.018"/></geometry>
    </collision>
  </link>

  <joint name="tool_face" type="fixed">
    <parent link="flange"/>
    <child link="tool0"/>
    <origin xyz="0 0 0" rpy="3.141592653589793 0 0"/>
  </joint>

  <link name="tool0"/>
</robot>
