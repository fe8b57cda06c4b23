import json
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import workcell as wc
from support import workcell

ARGUMENTS = {
    "fk": 1, "jacobian": 1, "mass_matrix": 1, "gravity": 1, "coriolis": 2, "inverse_dynamics": 3,
    "forward_dynamics": 3,
}
ur20 = wc.Robot("ur20")
states = np.random.default_rng(1).uniform(-2, 2, (3, 50, 6))
q, qd, qdd = states[:, 0]


def test_agrees_with_the_command_line():
    printed = json.loads(workcell("fk", "ur20", "--json", "--q=" + ",".join(map(str, q))))
    assert (ur20.joints, ur20.tip) == (printed["joints"], printed["tip"])
    assert_allclose(ur20.fk(q)[:3], np.column_stack([printed["rotation"], printed["position"]]), atol=1e-12)
    assert_allclose(ur20.jacobian(q), printed["jacobian"], atol=1e-12)
    joints = json.loads(workcell("info", "ur20", "--json"))["joints"]
    limits = [ur20.lower_limits, ur20.upper_limits, ur20.speed_limits, ur20.torque_limits]
    for values, key in zip(limits, ("lower", "upper", "velocity", "effort")):
        assert_array_equal(values, [joint[key] for joint in joints])


def test_a_pendulum_obeys_its_closed_form(tmp_path):
    file = tmp_path / "pendulum.xacro"
    file.write_text("""<robot name="pendulum" xmlns:xacro="http://www.ros.org/wiki/xacro">
      <link name="base"/><link name="rod"><inertial><origin xyz="0.5 0 0"/><mass value="$(arg mass)"/>
      <inertia ixx="0.1" iyy="0.1" izz="0.1" ixy="0" ixz="0" iyz="0"/></inertial></link>
      <joint name="hinge" type="continuous"><parent link="base"/><child link="rod"/>
      <axis xyz="0 -1 0"/></joint></robot>""")
    rod = wc.Robot(file, args={"mass": 2}, package_path=tmp_path)
    inertia, weight = 0.1 + 2 * 0.5**2, 2 * 9.81
    assert_allclose(rod.inverse_dynamics([0.3], [5], [2]), [inertia * 2 + weight * 0.5 * np.cos(0.3)])


def test_what_was_estimated_is_a_warning(tmp_path):
    (tmp_path / "bare.urdf").write_text("""<robot name="bare"><link name="base"/><link name="rod"/>
      <joint name="hinge" type="continuous"><parent link="base"/><child link="rod"/></joint></robot>""")
    with pytest.warns(UserWarning, match="bare.urdf"):
        wc.Robot(tmp_path / "bare.urdf")


def test_the_equation_of_motion_holds():
    tau = ur20.inverse_dynamics(q, qd, qdd)
    assert_allclose(ur20.mass_matrix(q) @ qdd + ur20.coriolis(q, qd) @ qd + ur20.gravity(q), tau, atol=1e-9)
    assert_allclose(ur20.forward_dynamics(q, qd, tau), qdd, atol=1e-9)


def test_derive_gives_the_same_mechanics_in_symbols():
    scara = wc.Robot("scara")
    found = scara.derive()
    n = len(scara.joints)
    state = dict(zip([*found.q, *found.qd], [*q[:n], *qd[:n]]))
    for symbolic, numeric in [
        (found.T, scara.fk(q[:n])), (found.J, scara.jacobian(q[:n])), (found.M, scara.mass_matrix(q[:n])),
        (found.C, scara.coriolis(q[:n], qd[:n])), (found.g, scara.gravity(q[:n])[:, None]),
    ]:
        assert_allclose(np.array(symbolic.subs(state), float), numeric, atol=1e-9)
    assert "M" not in vars(scara.derive(["jacobian"]))


def test_a_link_stands_in_for_the_tip():
    short = wc.Robot("ur20", tip="forearm_link")
    assert_array_equal(short.fk(q), ur20.fk(q, link="forearm_link"))
    rate = (short.fk(q + 1e-7 * qd) - short.fk(q - 1e-7 * qd))[:3, 3] / 2e-7
    assert_allclose(ur20.jacobian(q, link="forearm_link")[:3] @ qd, rate, atol=1e-6)


@pytest.mark.parametrize("name", ARGUMENTS)
def test_a_batch_gives_what_its_rows_give(name):
    method, arguments = getattr(ur20, name), states[: ARGUMENTS[name]]
    singly = np.array([method(*row) for row in zip(*arguments)])
    assert_array_equal(method(*arguments), singly)
    assert_array_equal(method(*(np.asfortranarray(it)[::-2] for it in arguments)), singly[::-2])
    assert method(*arguments[:, :0]).shape == (0, *singly.shape[1:])


def test_a_batch_of_many_parts_is_whole():
    assert_array_equal(ur20.fk(np.tile(states[0], (800, 1))), np.tile(ur20.fk(states[0]), (800, 1, 1)))


@pytest.mark.parametrize("zero", [[0] * 6, (0.0,) * 6, *(np.zeros(6, it) for it in ("f4", "i8", ">f8"))])
def test_lists_and_other_number_types_are_taken(zero):
    assert_array_equal(ur20.fk(zero), ur20.fk(np.zeros(6)))


def test_ik_finds_every_branch_or_none():
    pose = ur20.fk(ur20.home)
    solutions = ur20.ik(pose)
    assert solutions.shape == (8, 6)
    assert_allclose(ur20.fk(solutions), [pose] * 8, atol=1e-9)
    assert_allclose(ur20.ik(pose, near=solutions[5])[0], solutions[5], atol=1e-9)
    pose[0, 3] = 5
    assert ur20.ik(pose).shape == (0, 6)


@pytest.mark.parametrize("call, words", [
    (lambda: ur20.fk(np.zeros(5)), r"shape \(5,\).*6 joints"),
    (lambda: ur20.fk(np.zeros((6, 1))), r"\(6,\) or \(N, 6\)"),
    (lambda: ur20.fk(0.5), "shape"),
    (lambda: ur20.fk(None), "real numbers"),  # type: ignore[arg-type]
    (lambda: ur20.fk(["1"] * 6), "real numbers"),
    (lambda: ur20.fk(q + 1j), "real numbers"),
    (lambda: ur20.fk([0, 0, np.nan, 0, 0, 0]), "'q' is nan for 'elbow'"),
    (lambda: ur20.coriolis(states[0], np.full((50, 6), np.inf)), "'qd' is inf"),
    (lambda: ur20.coriolis(states[0], qd), r"'qd' has the shape \(6,\)"),
    (lambda: ur20.fk(q, link="forarm_link"), "did you mean 'forearm_link'"),
    (lambda: ur20.ik(np.eye(3)), r"\(4, 4\)"),
    (lambda: ur20.ik(np.ones((4, 4))), "rotation"),
    (lambda: ur20.ik(np.eye(4), near=[0]), "'near' takes 6"),
    (lambda: ur20.derive("jacobean"), "did you mean 'jacobian'"),
    (lambda: wc.Robot("ur21"), "did you mean 'ur20'"),
])
def test_bad_input_is_named(call, words):
    with pytest.raises(wc.InputError, match=words):
        call()


def test_threads_share_robots_of_different_sizes():
    robots = [ur20, wc.Robot("husky")] * 10

    def compute(robot):
        return robot.inverse_dynamics(*np.tile(states, (1, 40, 1))[:, :, : len(robot.joints)])

    with ThreadPoolExecutor(4) as pool:
        for robot, found in zip(robots, pool.map(compute, robots)):
            assert_array_equal(found, compute(robot))


def test_a_batch_lets_other_threads_run():
    # This thread can change the rows under the batch only if that has given up the lock.
    batch = np.zeros((100_000, 6))
    results = []
    worker = threading.Thread(target=lambda: results.append(ur20.coriolis(batch, batch)))
    worker.start()
    while worker.is_alive():
        batch += 1e-3
    assert not np.array_equal(results[0][0], results[0][-1])
