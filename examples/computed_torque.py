"""A computed-torque controller of our own against PID, on the same planned move. Writes tracking.png."""

from collections.abc import Callable

import matplotlib.pyplot as plt
import numpy as np
import numpy.typing as npt

import workcell as wc

Array = npt.NDArray[np.float64]
Law = Callable[[wc.SimulatedRobot, Array, Array, Array], Array]

GOAL = np.radians([90, -50, -60, -120, 40, 0])
OMEGA = 30  # rad/s, for both laws
STEP = 0.001


def computed_torque(arm: wc.SimulatedRobot, q: Array, qd: Array, qdd: Array) -> Array:
    wanted = qdd + 2 * OMEGA * (qd - arm.qd) + OMEGA**2 * (q - arm.q)
    return arm.model.inverse_dynamics(arm.q, arm.qd, wanted)


class Pid:
    """Each joint on its own, tuned for its inertia, with gravity compensated."""

    def __init__(self) -> None:
        self.integral = np.zeros(6)

    def __call__(self, arm: wc.SimulatedRobot, q: Array, qd: Array, qdd: Array) -> Array:
        self.integral += STEP * (q - arm.q)
        wanted = 2 * OMEGA * (qd - arm.qd) + OMEGA**2 * (q - arm.q) + OMEGA**3 / 8 * self.integral
        tau: Array = np.diag(arm.model.mass_matrix(arm.q)) * wanted + arm.model.gravity(arm.q)
        return tau


def tool_errors(law: Law) -> Array:
    sim = wc.Simulation({"physics": {"step": STEP}, "robots": {"arm": {"model": "ur20", "xyz": [0, 0, 1]}}})
    arm = sim.robot("arm")
    plan = arm.plan("move_j", joints=GOAL, duration=2)
    actual = []
    for q, qd, qdd in zip(plan.q, plan.qd, plan.qdd):
        actual.append(arm.q)
        arm.set_torque(law(arm, q, qd, qdd))
        sim.step()
    errors: Array = np.linalg.norm((arm.model.fk(actual) - arm.model.fk(plan.q))[:, :3, 3], axis=1)
    return errors


laws: dict[str, Law] = {"PID": Pid(), "computed torque": computed_torque}
for name, law in laws.items():
    errors = 1000 * tool_errors(law)
    print(f"{name}: the tool is at most {errors.max():.3f} mm off")
    plt.plot(STEP * np.arange(len(errors)), errors, label=name)
plt.xlabel("time, s")
plt.ylabel("distance of the tool from its plan, mm")
plt.legend()
plt.savefig("tracking.png")
