"""A robot work-cell simulator: will this robot do this job, how fast, and at what torque?

    arm = workcell.Robot("ur20")              # kinematics and dynamics, on arrays
    result = workcell.run("pick-and-place")   # a scene, from start to end
    sim = workcell.Simulation("cell.yaml")    # a scene that your code watches and commands

Numbers are in SI units and radians, and poses are 4×4 matrices.
"""

from ._camera import Camera, Picture
from ._core import Robot, version as _version
from ._errors import InputError, RunError
from ._result import Result
from ._simulated_robot import Job, SimulatedRobot, Trajectory
from ._simulation import Contact, Simulation, run

__version__ = _version

__all__ = [
    "Camera",
    "Contact",
    "InputError",
    "Job",
    "Picture",
    "Result",
    "Robot",
    "RunError",
    "SimulatedRobot",
    "Simulation",
    "Trajectory",
    "run",
]

for _name in __all__:
    globals()[_name].__module__ = __name__  # as help and tracebacks should name them
