import operator
import os
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from . import _core
from ._camera import Camera
from ._errors import InputError, UnknownKeyError
from ._result import Result
from ._simulated_robot import SimulatedRobot
from ._values import Array, FilePath, flow_text, scene_text

Scene: TypeAlias = FilePath | Mapping[str, Any]


class Contact(NamedTuple):
    """Where two bodies touch, in the world. `normal` points into `a`, and `force` acts on it."""

    a: str
    b: str
    point: Array
    normal: Array
    force: Array


class Signals(Mapping[str, float]):
    def __init__(self, simulation: _core.Simulation) -> None:
        self._simulation = simulation

    def __getitem__(self, name: str) -> float:
        try:
            return self._simulation.signal(str(name))
        except InputError as error:
            if name in self._simulation.signals():
                raise
            raise UnknownKeyError(str(error)) from None

    def __setitem__(self, name: str, value: float) -> None:
        self._simulation.set_signal(name, float(value))

    def __iter__(self) -> Iterator[str]:
        return iter(self._simulation.signals())

    def __len__(self) -> int:
        return len(self._simulation.signals())

    def __repr__(self) -> str:
        return repr(dict(self))


class Simulation:
    """One run of a scene, which goes on until `finish` or a failure.

    Args:
        scene: A built-in name, a file, or a dict with a file's keys. Paths start from the working folder.
        set: Values to replace, by their path: {"objects.block.mass": 2}.
        seed: The seed of every random choice, in place of the scene's.
        rate: Rows a second in the log.

    Separate simulations may run on separate threads.
    """

    __slots__ = ("_simulation",)

    def __init__(
        self,
        scene: Scene,
        *,
        set: Mapping[str, Any] | None = None,
        seed: int | None = None,
        rate: float = 100,
    ) -> None:
        if not isinstance(scene, (str, os.PathLike, Mapping)):
            raise InputError(f"a scene is a name, a path or a dict, not {type(scene).__name__}")
        if not isinstance(set, Mapping) and set is not None:
            raise InputError("'set' takes a dict, as in {'objects.block.mass': 2}")
        if seed is not None and not 0 <= operator.index(seed) < 2**31:
            raise InputError(f"the seed is a whole number from 0 to {2**31 - 1}")
        settings = [f"{path}={flow_text(value)}" for path, value in (set or {}).items()]
        source = scene_text(scene) if isinstance(scene, Mapping) else os.fspath(scene)
        self._simulation = _core.Simulation(source, isinstance(scene, Mapping), settings, seed, float(rate))

    @property
    def time(self) -> float:
        """Simulated seconds since the start."""
        return self._simulation.time()

    @property
    def timestep(self) -> float:
        """The seconds that one `step` takes."""
        return self._simulation.timestep()

    @property
    def robots(self) -> list[str]:
        """The names of its robots."""
        return self._simulation.robots()

    @property
    def signals(self) -> Signals:
        """The signals by name, to read and to set. Setting one makes it, if it is new."""
        return Signals(self._simulation)

    @property
    def contacts(self) -> list[Contact]:
        """Those of the last step."""
        return [Contact(*contact) for contact in self._simulation.contacts()]

    def robot(self, name: str) -> SimulatedRobot:
        """One of its robots, to read and to command."""
        return SimulatedRobot(self._simulation.robot(name))

    def camera(self, name: str) -> Camera:
        """One of its devices of the type `camera`."""
        return Camera(self._simulation.camera(name))

    def pose(self, frame: str) -> Array:
        """The 4×4 pose in the world of an object, a device, a robot or "ROBOT/LINK"."""
        return self._simulation.pose(frame)

    def step(self) -> bool:
        """One physics step, of the scene's own programs too. Raises RunError if the run fails.

        It returns False once those programs have ended or the scene's `duration` is up.
        A scene with neither never ends.
        """
        return self._simulation.step()

    def finish(self, out: FilePath | None = None) -> Result:
        """Runs the programs and the queued steps to their end, and checks the expectations.

        A failure is not raised, but is in the result. `out` is a folder to save that in.
        """
        result = Result(self._simulation.finish())
        if out is not None:
            result.save(out)
        return result

    def show(self) -> None:
        """Opens the desktop app on this run. It plays at the pace of the clock, and outlives this script."""
        self._simulation.show()

    def __repr__(self) -> str:
        return f"<Simulation at {self.time:.3f} s, with the robots {self.robots}>"


def run(
    scene: Scene,
    *,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    rate: float = 100,
    out: FilePath | None = None,
) -> Result:
    """Runs a scene to its end, as `workcell run` does. The arguments are those of Simulation and `finish`."""
    return Simulation(scene, set=set, seed=seed, rate=rate).finish(out)
