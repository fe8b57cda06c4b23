from typing import NamedTuple

import numpy.typing as npt

from . import _core
from ._steps import Steps, step_text
from ._values import Array


class Job:
    """A step that a robot has been given."""

    def __init__(self, job: _core.Job) -> None:
        self._job = job

    @property
    def done(self) -> bool:
        return self._job.done()

    def wait(self) -> None:
        """Steps the simulation until it is done. Raises RunError if the run fails first."""
        self._job.wait()

    def __repr__(self) -> str:
        return "<Job: done>" if self.done else "<Job: not done>"


class Trajectory(NamedTuple):
    """A planned motion, with a row for each physics step: `time` has the shape (N,), and the rest (N, n)."""

    time: Array
    q: Array
    qd: Array
    qdd: Array


class SimulatedRobot(Steps):
    """A robot in a simulation, from `Simulation.robot`.

    Each step of the scene format is a method with that step's keys, and returns when the step is done.
    A move with a `blend` returns at once, to be planned with the next. A failure raises RunError and ends
    the run. Any command stops the scene's own program for this robot, with a warning in the result.
    """

    __slots__ = ("_robot",)  # so that a misspelt assignment is an error

    def __init__(self, robot: _core.SimulatedRobot) -> None:
        self._robot = robot

    @property
    def name(self) -> str:
        return self._robot.name()

    @property
    def model(self) -> _core.Robot:
        """The arm with its tool and what it holds now, its fingers and wheels locked, and its TCP as the tip.

        Its joints are those of `q`, `qd`, `tau` and `set_torque`. A robot with no arm has all of them here.
        """
        return self._robot.model()

    @property
    def q(self) -> Array:
        """The joints' positions."""
        return self._robot.q()

    @property
    def qd(self) -> Array:
        """The joints' speeds."""
        return self._robot.qd()

    @property
    def tau(self) -> Array:
        """The torques that the joints gave in the last step."""
        return self._robot.tau()

    @property
    def tcp(self) -> Array:
        """The 4×4 pose of the tool's centre point, in the world."""
        return self._robot.tcp()

    @property
    def wrench(self) -> Array:
        """The wrist sensor: the force, then the moment, on the tool and its load, in the TCP's frame."""
        return self._robot.wrench()

    @property
    def scan(self) -> Array:
        """The lidar's range along each of `scan_angles`; inf where nothing is hit. It renews at its rate."""
        return self._robot.scan()

    @property
    def scan_angles(self) -> Array:
        """The angle of each beam from the lidar's x axis, rising to the left."""
        return self._robot.scan_angles()

    @property
    def wheels(self) -> list[str]:
        """The driven wheels' joints, in the order of `set_wheel_speeds`."""
        return self._robot.wheels()

    def plan(self, move: str, /, **keys: object) -> Trajectory:
        """The motion that a move would make from here, without making it: plan("move_l", to=pose).

        It raises RunError if there is none, and the run goes on.
        """
        return Trajectory(*self._robot.plan(step_text(move, keys)))

    def set_torque(self, tau: npt.ArrayLike) -> None:
        """Drives the arm by these torques, within its limits, until the next call of this or of a step."""
        self._robot.set_torque(tau)

    def set_velocity(self, ahead: float, turn: float = 0, left: float = 0) -> None:
        """Drives a base in m/s and rad/s, within its limits, until that is set again or a step is called."""
        self._robot.set_velocity(ahead, turn, left)

    def set_wheel_speeds(self, speeds: npt.ArrayLike) -> None:
        """The same by a speed in rad/s for each of `wheels`. The base takes the motion that fits best."""
        self._robot.set_wheel_speeds(speeds)

    def _give(self, step: str, wait: bool) -> Job:
        return Job(self._robot.run(step) if wait else self._robot.start(step))

    def __repr__(self) -> str:
        return f"<SimulatedRobot {self.name!r}>"
