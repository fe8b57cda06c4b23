<!-- A small arm with a choice of hands. `roll:=false` leaves it four joints. -->
<robot name="hands" xmlns:xacro="http://www.ros.org/wiki/xacro">
  <xacro:arg name="hand" default="none"/>
  <xacro:arg name="roll" default="true"/>
  <xacro:property name="roll" value="$(arg roll)"/>
  <xacro:property name="hand" value="$(arg hand)"/>

  <xacro:macro name="part" params="name size at mass:=0.02">
    <link name="${name}">
      <inertial>
        <origin xyz="${at}"/><mass value="${mass}"/>
        <inertia ixx="${mass/1000}" iyy="${mass/1000}" izz="${mass/1000}" ixy="0" ixz="0" iyz="0"/>
      </inertial>
      <collision><origin xyz="${at}"/><geometry><box size="${size}"/></geometry></collision>
    </link>
  </xacro:macro>
  <xacro:macro name="mount" params="name parent at axis:='0 1 0' type:=revolute rpy:='0 0 0' low:=-2.5 high:=2.5 leader:=none ratio:=1">
    <joint name="${name}" type="${type}">
      <parent link="${parent}"/><child link="${name}"/><origin xyz="${at}" rpy="${rpy}"/><axis xyz="${axis}"/>
      <xacro:if value="${type in ['revolute', 'prismatic']}">
        <limit lower="${low}" upper="${high}" effort="20" velocity="2"/>
      </xacro:if>
      <xacro:unless value="${leader == 'none'}"><mimic joint="${leader}" multiplier="${ratio}"/></xacro:unless>
    </joint>
  </xacro:macro>

  <xacro:part name="base" size="0.06 0.06 0.04" at="0 0 0.02" mass="1"/>
  <xacro:part name="turret" size="0.02 0.02 0.01" at="0 0 0" mass="0.1"/>
  <xacro:part name="upper" size="0.02 0.02 0.1" at="0 0 0.075" mass="0.1"/>
  <xacro:part name="fore" size="0.15 0.02 0.02" at="0.1 0 0" mass="0.1"/>
  <xacro:part name="wrist" size="0.02 0.02 0.03" at="0 0 -0.03" mass="0.05"/>
  <xacro:mount name="turret" parent="base" at="0 0 0.05" axis="0 0 1"/>
  <xacro:mount name="upper" parent="turret" at="0 0 0"/>
  <xacro:mount name="fore" parent="upper" at="0 0 0.15"/>
  <xacro:mount name="wrist" parent="fore" at="0.2 0 0"/>
  <xacro:part name="palm" size="0.03 0.07 0.02" at="0 0 0.01" mass="0.05"/>
  <xacro:mount name="palm" parent="wrist" at="0 0 -0.05" rpy="${pi} 0 0" axis="0 0 1"
               type="${'revolute' if roll else 'fixed'}"/>

  <!-- Two jaws on gears, whose limits let them cross, and a servo horn that turns with them. -->
  <xacro:if value="${hand == 'claw'}">
    <xacro:part name="a" size="0.012 0.005 0.06" at="0 0 0.03"/>
    <xacro:part name="b" size="0.012 0.005 0.06" at="0 0 0.03"/>
    <xacro:part name="horn" size="0.003 0.004 0.016" at="0 0 0.004"/>
    <xacro:mount name="a" parent="palm" at="0 0.015 0.025" axis="1 0 0" low="-1.57" high="1.57"/>
    <xacro:mount name="b" parent="palm" at="0 -0.015 0.025" axis="1 0 0" low="-1.57" high="1.57" leader="a" ratio="-1"/>
    <xacro:mount name="horn" parent="palm" at="0.018 0 0.01" axis="1 0 0"/>
  </xacro:if>

  <!-- The one motor is an endless pinion, and the fingers follow it. They sit at 30° to the palm. -->
  <xacro:if value="${hand == 'pinion'}">
    <xacro:part name="pinion" size="0.006 0.006 0.004" at="0 0 0.002"/>
    <xacro:part name="a" size="0.012 0.005 0.04" at="0 0.0025 0.02"/>
    <xacro:part name="b" size="0.012 0.005 0.04" at="0 0.0025 0.02"/>
    <xacro:mount name="pinion" parent="palm" at="0 0 0.016" axis="0 0 1" type="continuous"/>
    <xacro:mount name="a" parent="palm" at="0 0 0.021" rpy="0 0 ${pi/6}" type="prismatic" low="0" high="0.02" leader="pinion" ratio="0.01"/>
    <xacro:mount name="b" parent="palm" at="0 0 0.021" rpy="0 0 ${7*pi/6}" type="prismatic" low="0" high="0.02" leader="pinion" ratio="0.01"/>
  </xacro:if>

  <!-- Three fingers 120° apart, each with its own drive. -->
  <xacro:if value="${hand == 'centric'}">
    <xacro:macro name="radial" params="name turn">
      <xacro:part name="${name}" size="0.006 0.005 0.04" at="0 0.0075 0.02"/>
      <xacro:mount name="${name}" parent="palm" at="0 0 0.02" rpy="0 0 ${turn}" type="prismatic" low="0" high="0.02"/>
    </xacro:macro>
    <xacro:radial name="a" turn="0"/>
    <xacro:radial name="b" turn="${2*pi/3}"/>
    <xacro:radial name="c" turn="${4*pi/3}"/>
  </xacro:if>

  <!-- One jaw slides to a fixed one. With `probe`, a feeler beside them reaches farther than either. -->
  <xacro:if value="${hand in ['vice', 'probe']}">
    <xacro:part name="a" size="0.012 0.005 0.04" at="0 -0.0025 0.02"/>
    <xacro:part name="b" size="0.012 0.005 0.04" at="0 0.0025 0.02"/>
    <xacro:mount name="a" parent="palm" at="0 -0.015 0.02" type="fixed"/>
    <xacro:mount name="b" parent="palm" at="0 -0.015 0.02" type="prismatic" low="0" high="0.04"/>
  </xacro:if>
  <xacro:if value="${hand == 'probe'}">
    <xacro:part name="feeler" size="0.004 0.004 0.07" at="0 0 0.035"/>
    <xacro:mount name="feeler" parent="palm" at="0 -0.06 0.02" type="fixed"/>
  </xacro:if>

  <!-- The pen lies along its link's x, and no frame marks its point. -->
  <xacro:if value="${hand == 'pen'}">
    <xacro:part name="pen" size="0.05 0.002 0.002" at="0.025 0 0"/>
    <xacro:mount name="pen" parent="palm" at="0 0 0.02" rpy="0 ${-pi/2} 0" type="fixed"/>
  </xacro:if>
</robot>
