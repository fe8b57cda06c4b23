"""The cost of calls from Python, beside Pinocchio and C++: compare.py build/tests/bench_in_cpp"""

import subprocess
import sys
import tempfile
import time
import timeit

import numpy as np

import workcell as wc

robot = wc.Robot("ur20")
Q, QD, QDD = np.random.default_rng(1).uniform(-3, 3, (3, 10_000, 6))
q, qd, qdd = Q[0], QD[0], QDD[0]


def least(statements, number, **names):
    """The least CPU time of each statement in µs, over rounds in which they take turns."""
    timers = [timeit.Timer(it, timer=time.process_time, globals={**globals(), **names}) for it in statements]
    return 1e6 * np.min([[timer.timeit(number) / number for timer in timers] for _ in range(20)], axis=0)


def row(name, ours, other, beside):
    print(f"| {name} | {ours:.2f} µs | {other:.2f} µs, {beside} | {ours / other:.2f} |")


def beside_pinocchio():
    import pinocchio as pin

    with tempfile.NamedTemporaryFile(suffix=".urdf") as file:
        subprocess.check_output([sys.executable, "-m", "workcell", "export", "ur20", "--out", file.name])
        model = pin.buildModelFromUrdf(file.name)
    data, tip = model.createData(), model.getFrameId(robot.tip)
    pin.framesForwardKinematics(model, data, q)
    np.testing.assert_allclose(robot.fk(q), data.oMf[tip].homogeneous, atol=1e-9)
    np.testing.assert_allclose(robot.inverse_dynamics(q, qd, qdd), pin.rnea(model, data, q, qd, qdd))
    # Pinocchio is given the least to do: its call leaves the poses in `data`, and none is fetched.
    for name, *statements in [
        ("`fk`", "robot.fk(q)", "pin.forwardKinematics(model, data, q)"),
        ("`inverse_dynamics`", "robot.inverse_dynamics(q, qd, qdd)", "pin.rnea(model, data, q, qd, qdd)"),
    ]:
        ours, theirs = least(statements, 5000, pin=pin, model=model, data=data)
        row(name, ours, theirs, f"Pinocchio {pin.__version__}")


def beside_cpp():
    inner = [float(it) / 1000 for it in subprocess.check_output([sys.argv[1]]).split()]
    batches = least(["robot.fk(Q)", "robot.inverse_dynamics(Q, QD, QDD)"], 1) / len(Q)
    for name, ours, other in zip(("`fk`", "`inverse_dynamics`"), batches, inner):
        row(name + ", a state among 10,000", ours, other, "the engine's loop in C++")


def beside_a_bare_step():
    # Both arms are held by the same torque, so the difference is that of the call.
    scene = {"robots": {"arm": {"model": "ur20", "xyz": [0, 0, 1]}}}
    bare, sim = wc.Simulation(scene), wc.Simulation(scene)
    arm = sim.robot("arm")
    tau = arm.model.gravity(arm.q)
    bare.robot("arm").set_torque(tau)
    ours, other = least(["arm.set_torque(tau); sim.step()", "bare.step()"], 100, **locals())
    row("`set_torque` and `step`", ours, other, "a bare `step`")


print("| | Workcell | Beside | Ratio |\n|---|---|---|---|")
try:
    beside_pinocchio()
except ImportError:
    print("| Pinocchio is not installed | | | |")
beside_cpp()
beside_a_bare_step()
