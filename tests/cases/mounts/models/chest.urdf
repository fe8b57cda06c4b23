<robot name="chest">
  <link name="body">
    <inertial><origin xyz="-0.2 0 0.25"/><mass value="20"/><inertia ixx="0.833333" iyy="0.683333" izz="0.683333" ixy="0" ixz="0" iyz="0"/></inertial>
    <collision><origin xyz="-0.2 0 0.25"/><geometry><box size="0.4 0.5 0.5"/></geometry></collision>
  </link>
  <link name="lid">
    <inertial><origin xyz="-0.2 0 0"/><mass value="2"/><inertia ixx="0.0417333" iyy="0.0267333" izz="0.0683333" ixy="0" ixz="0" iyz="0"/></inertial>
    <collision><origin xyz="-0.2 0 0"/><geometry><box size="0.4 0.5 0.02"/></geometry></collision>
  </link>
  <link name="knob">
    <inertial><origin xyz="0 0 0"/><mass value="0.05"/><inertia ixx="1.66667e-05" iyy="2.16667e-05" izz="8.33333e-06" ixy="0" ixz="0" iyz="0"/></inertial>
    <collision><origin xyz="0 0 0"/><geometry><box size="0.04 0.02 0.06"/></geometry></collision>
  </link>
  <joint name="hinge" type="revolute"><parent link="body"/><child link="lid"/><origin xyz="0 0 0.51"/><axis xyz="0 1 0"/>
    <limit lower="0" upper="1.9" effort="0" velocity="0"/><dynamics damping="0.5"/></joint>
  <joint name="screws" type="fixed"><parent link="lid"/><child link="knob"/><origin xyz="-0.35 0 0.04"/></joint>
</robot>
