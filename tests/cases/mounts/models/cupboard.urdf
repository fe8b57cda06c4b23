<robot name="cupboard">
  <link name="carcass">
    <inertial><origin xyz="0.22 0 0.5"/><mass value="30"/><inertia ixx="3.125" iyy="2.9" izz="1.025" ixy="0" ixz="0" iyz="0"/></inertial>
    <collision><origin xyz="0.22 0 0.5"/><geometry><box size="0.4 0.5 1"/></geometry></collision>
  </link>
  <link name="door">
    <inertial><origin xyz="0 -0.25 0"/><mass value="5"/><inertia ixx="0.370833" iyy="0.266833" izz="0.104333" ixy="0" ixz="0" iyz="0"/></inertial>
    <collision><origin xyz="0 -0.25 0"/><geometry><box size="0.02 0.5 0.8"/></geometry></collision>
  </link>
  <link name="handle">
    <inertial><origin xyz="0 0 0"/><mass value="0.1"/><inertia ixx="0.000189375" iyy="0.000189375" izz="3.75e-06" ixy="0" ixz="0" iyz="0"/></inertial>
    <collision><origin xyz="0 0 0"/><geometry><box size="0.015 0.015 0.15"/></geometry></collision>
  </link>
  <joint name="hinge" type="revolute"><parent link="carcass"/><child link="door"/><origin xyz="0 0.25 0.6"/><axis xyz="0 0 -1"/>
    <limit lower="0" upper="2" effort="0" velocity="0"/><dynamics friction="0.5" damping="0.5"/></joint>
  <joint name="screws" type="fixed"><parent link="door"/><child link="handle"/><origin xyz="-0.06 -0.45 0.2"/></joint>
</robot>
