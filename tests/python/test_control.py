import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import workcell as wc
from support import ARM, CELL

LIDAR = {"link": "deck", "xyz": [0, 0, 0.1], "noise": 0}
HUSKY = {
    "robots": {"base": {"model": "husky", "drive": {"lidar": LIDAR}}},
    "objects": {"wall": {"box": [0.2, 4, 1], "xyz": [3.1, 0, 0.5]}},
}


def step_until(sim, time):
    while sim.time < time:
        sim.step()


@pytest.mark.parametrize("changes", [{}, {"robots.arm.rpy": ["40 deg", 0, 0], "robots.arm.xyz": [0, 0, 2]}])
def test_the_model_predicts_what_a_torque_does(changes):
    sim = wc.Simulation(ARM, set=changes)
    arm = sim.robot("arm")
    tau = [50, 20, -30, 2, 1, 0.01]
    expected = arm.model.forward_dynamics(arm.q, arm.qd, tau)
    arm.set_torque(tau)
    sim.step()
    assert_allclose(arm.qd / sim.timestep, expected, atol=1e-6)
    assert_allclose(sim.pose("arm") @ arm.model.fk(arm.q), arm.tcp, atol=1e-12)


def test_the_model_has_the_arms_joints_and_counts_the_tool_and_the_part():
    sim = wc.Simulation(CELL)
    arm = sim.robot("arm")
    assert arm.model.joints == wc.Robot("ur20").joints
    arm.pick("block")
    arm.wait(0.5)
    assert_allclose(arm.tau, arm.model.gravity(arm.q), atol=0.05)


def test_a_passive_joint_is_read_but_not_driven():
    sim = wc.Simulation(ARM, set={"robots.arm.passive": ["wrist_1"]})
    arm = sim.robot("arm")
    expected = arm.model.forward_dynamics(arm.q, arm.qd, [1, 1, 1, 0, 1, 1])
    arm.set_torque(np.ones(6))
    sim.step()
    assert_allclose(arm.qd / sim.timestep, expected, atol=1e-6)


def test_torques_are_clamped_held_and_logged():
    sim = wc.Simulation(ARM, rate=1000)
    arm = sim.robot("arm")
    arm.set_torque([1e6, 0, 0, 0, 0, 0])
    step_until(sim, 0.01)
    limit = arm.model.torque_limits[0]
    assert arm.tau[0] == limit
    result = sim.finish()
    assert_array_equal(result.log["arm/shoulder_pan/tau"], [limit] * 11)
    assert result.summary["cycle_time"] == 0.01


def test_a_step_takes_over_a_moving_arm_gently():
    sim = wc.Simulation(ARM)
    arm = sim.robot("arm")
    while sim.time < 0.5:
        arm.set_torque(arm.model.inverse_dynamics(arm.q, arm.qd, [2, 0, 0, 0, 0, 0]))
        sim.step()
    arm.move_j(joints=arm.model.home)
    assert_allclose(arm.q, arm.model.home, atol=1e-6)
    summary = sim.finish().summary
    assert [step["name"] for step in summary["steps"]] == ["brake", "move_j"]
    assert summary["robots"]["arm"]["tracking_error"] < 1e-5


@pytest.mark.parametrize("joint, speed, cause, words", [
    (0, 5, "speed limit", "too fast"), (1, -0.5, "collision", "floor"), (4, 2, "out of reach", "its stop"),
])
def test_the_checks_apply_to_ones_own_controller(joint, speed, cause, words):
    sim = wc.Simulation({"robots": {"arm": {"model": "irb1600" if joint == 4 else "ur20"}}})
    arm = sim.robot("arm")
    with pytest.raises(wc.RunError, match=words) as raised:
        while sim.time < 10:
            arm.set_torque(arm.model.inverse_dynamics(arm.q, arm.qd, 2 * (speed * np.eye(6)[joint] - arm.qd)))
            sim.step()
    assert raised.value.cause == cause
    assert not sim.finish().passed


def test_pid_gains_by_joint_give_the_law_that_they_spell():
    kp, ki, kd = 9000, 20_000, 400
    gains = {"type": "pid", "gravity_compensation": False, "kp": {"elbow": kp}, "ki": {"elbow": ki}}
    scene: dict[str, object] = {**ARM, "duration": 0.2}
    log = wc.run(scene, set={"robots.arm.controller": {**gains, "kd": {"elbow": kd}}}, rate=1000).log
    error = log["arm/elbow/q_ref"] - log["arm/elbow/q"]
    integral = 0.001 * (np.cumsum(error) - error)
    assert np.abs(error).max() > 1e-3
    assert_allclose(log["arm/elbow/tau"], kp * error + ki * integral - kd * log["arm/elbow/qd"], atol=1e-6)
    for controller, words in [({"kp": 1}, "'type: pid'"), ({"type": "pid", "kp": [1, 2]}, "6 joints")]:
        with pytest.raises(wc.InputError, match=words):
            wc.run(scene, set={"robots.arm.controller": controller})


def test_wheel_speeds_drive_a_base_within_its_limits():
    sim = wc.Simulation(HUSKY)
    base = sim.robot("base")
    assert base.wheels == base.model.joints
    base.set_wheel_speeds([3, 3, 3, 3])
    step_until(sim, 2)
    assert_allclose(base.qd, 3, atol=1e-3)
    speed, acceleration = 3 * 0.1651, 0.6
    assert_allclose(sim.pose("base")[0, 3], 2 * speed - speed**2 / (2 * acceleration), atol=0.005)
    base.wait(1)
    assert_allclose(base.qd, 0, atol=1e-3)


@pytest.mark.parametrize("model, left", [("car", 0), ("mecanum", 0.1)])
def test_any_base_takes_a_velocity(model, left):
    sim = wc.Simulation({"robots": {"base": {"model": model}}})
    sim.robot("base").set_velocity(0.4, 0.2, left)
    step_until(sim, 2)
    before = sim.pose("base")
    step_until(sim, 3)
    moved = np.linalg.inv(before) @ sim.pose("base")
    assert_allclose(np.arctan2(moved[1, 0], moved[0, 0]), 0.2, atol=0.02)


def test_the_lidar_measures_a_wall():
    sim = wc.Simulation(HUSKY)
    base = sim.robot("base")
    angles, gap = base.scan_angles, 3 - sim.pose("base/deck")[0, 3]
    ahead = np.abs(angles) < 0.5
    assert_allclose(base.scan[ahead], gap / np.cos(angles[ahead]), atol=1e-3)
    assert np.isinf(base.scan[np.abs(angles) > 1]).all()


def test_a_camera_sees_the_block_where_it_is():
    eye = {"type": "camera", "xyz": [1.1, 0.2, 1], "rpy": ["180 deg", 0, 0], "pixels": [320, 240]}
    sim = wc.Simulation(CELL, set={"devices.eye": eye, "objects.block.color": "#ff0000"})
    picture = sim.camera("eye").capture()
    assert picture.rgb.shape == (240, 320, 3) and picture.depth.shape == picture.labels.shape == (240, 320)
    top = np.linalg.inv(sim.pose("eye")) @ sim.pose("block") @ [0, 0, 0.0375, 1]
    u, v, _ = np.round(picture.intrinsics @ top[:3] / top[2]).astype(int)
    assert picture.names[picture.labels[v, u]] == "block"
    assert_allclose(picture.depth[v, u], top[2], atol=0.003)
    assert picture.rgb[v, u, 0] > 200 and picture.rgb[v, u, 1:].max() < 30
    with pytest.raises(wc.InputError, match="no camera 'eey'"):
        sim.camera("eey")


def test_contacts_and_the_wrist_sensor_tell_the_same_force():
    sim = wc.Simulation(CELL, set={"allow": [["arm", "table"]]})
    arm = sim.robot("arm")
    arm.move(to={"xyz": [1, 0, 0.55], "rpy": ["180 deg", 0, 0]})
    arm.move_l(to={"xyz": [1, 0, 0.4], "rpy": ["180 deg", 0, 0]}, speed=0.01, until_contact=20)
    while sim.time < 10 and abs(arm.wrench[2]) < 10:
        arm.set_torque(arm.model.gravity(arm.q) - 30 * arm.model.jacobian(arm.q)[2])
        sim.step()

    def force_on(owner):
        return sum(it.force * (it.a.startswith(owner) - it.b.startswith(owner)) for it in sim.contacts)

    assert_allclose(force_on("block"), [0, 0, 0.5 * 9.81], atol=0.01)
    assert force_on("arm")[2] > 9
    assert_allclose(arm.tcp[:3, :3] @ arm.wrench[:3], force_on("arm"), atol=0.01)


def test_wrong_commands_are_refused():
    arm, base = wc.Simulation(ARM).robot("arm"), wc.Simulation(HUSKY).robot("base")
    for call, words in [
        (lambda: arm.set_torque([0] * 5), "'tau' takes 6 values"),
        (lambda: arm.set_torque(np.zeros((1, 6))), "one row"),
        (lambda: arm.set_torque([np.nan] * 6), "nan for 'shoulder_pan'"),
        (lambda: arm.set_velocity(1), "no wheels"),
        (lambda: arm.scan, "no lidar"),
        (lambda: arm.plan("wait", seconds=1), "only a move"),
        (lambda: base.set_torque([0] * 4), "no arm"),
        (lambda: base.set_wheel_speeds([1, 1]), "front_left_wheel_joint"),
        (lambda: base.set_velocity(np.inf), "finite"),
        (lambda: base.set_velocity(0, left=1), "sideways"),
    ]:
        with pytest.raises(wc.InputError, match=words):
            call()
    arm.wait(1, wait=False)
    with pytest.raises(wc.InputError, match="a step to finish"):
        arm.set_torque([0] * 6)
