from typing import NamedTuple

import numpy as np
import numpy.typing as npt

from . import _core
from ._values import Array


class Picture(NamedTuple):
    """What a camera sees, with the top row first.

    `rgb` has the shape (height, width, 3). `depth` is along the camera's z axis, and 0 where there is
    nothing in range. `labels` holds each pixel's index into `names`, which are bodies, or -1 for none.
    `intrinsics` is the 3×3 matrix K, as in OpenCV.
    """

    rgb: npt.NDArray[np.uint8]
    depth: Array
    labels: npt.NDArray[np.int32]
    names: list[str]
    intrinsics: Array


class Camera:
    """A camera, from `Simulation.camera`. It looks along its own z axis, with x to the right and y down."""

    def __init__(self, camera: _core.Camera) -> None:
        self._camera = camera

    def capture(self) -> Picture:
        """What it sees now."""
        rgb, depth, labels, names, intrinsics = self._camera.capture()
        colours = np.frombuffer(rgb, np.uint8).reshape(*depth.shape, 3)
        bodies = np.frombuffer(labels, np.int32).reshape(depth.shape)
        return Picture(colours, depth, bodies, names, intrinsics)
