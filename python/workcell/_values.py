"""Python's values as the engine takes them. Scenes and steps go to it as YAML, which JSON is a part of."""

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np
import numpy.typing as npt

from ._errors import InputError

Array: TypeAlias = npt.NDArray[np.float64]
FilePath: TypeAlias = str | os.PathLike[str]

# What the keys of steps take. Text may have a unit, as in "90 deg".
Number: TypeAlias = float | str | np.floating[Any] | np.integer[Any]
Numbers: TypeAlias = Number | Sequence[Number] | npt.NDArray[Any]
Joints: TypeAlias = Numbers | Mapping[str, Number]
Items: TypeAlias = str | Sequence[Any] | npt.NDArray[Any]
Record: TypeAlias = str | Mapping[str, Any] | npt.NDArray[Any]


def pose_keys(matrix: Array) -> dict[str, list[float]]:
    """A 4×4 matrix as a scene writes a pose."""
    R = matrix[:3, :3]
    rigid = np.isfinite(matrix).all() and np.allclose(R.T @ R, np.eye(3), atol=2e-3) and np.linalg.det(R) > 0
    if not rigid or list(matrix[3]) != [0, 0, 0, 1]:
        raise InputError("a 4×4 pose holds a rotation and a finite position, and has the last row 0, 0, 0, 1")
    # This is 4 q qᵀ for the quaternion q, so its row with the largest diagonal gives q most exactly.
    outer = np.empty((4, 4))
    outer[:3, :3] = R + R.T + (1 - np.trace(R)) * np.eye(3)
    outer[3] = outer[:, 3] = [R[2, 1] - R[1, 2], R[0, 2] - R[2, 0], R[1, 0] - R[0, 1], 1 + np.trace(R)]
    quat = outer[np.argmax(np.diag(outer))]
    return {"xyz": matrix[:3, 3].tolist(), "quat": (quat / np.linalg.norm(quat)).tolist()}


def plain(value: object) -> object:
    if isinstance(value, np.ndarray) and value.shape == (4, 4) and value.dtype.kind in "iuf":
        return pose_keys(value)
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Sequence) and not isinstance(value, bytes):
        return list(value)
    raise TypeError(f"{value!r} is not a number, text, a list or a dict")


def flow_text(value: object) -> str:
    try:
        return json.dumps(value, default=plain, ensure_ascii=False)
    except (TypeError, ValueError) as error:
        raise InputError(str(error)) from None


def scene_text(scene: Mapping[str, Any]) -> str:
    """With a line for each robot, object and step, which errors and the report can then point to."""

    def entries(mapping: Mapping[Any, Any], at_top: bool) -> Iterable[str]:
        for key, value in mapping.items():
            head = (key if str(key).isidentifier() else flow_text(str(key))) + ":"
            if isinstance(value, list) and value:
                yield from [head, *("  - " + flow_text(item) for item in value)]
            elif isinstance(value, Mapping) and value and at_top:
                yield from [head, *("  " + line for line in entries(value, at_top=False))]
            else:
                yield f"{head} {flow_text(value)}"

    return "\n".join(entries(scene, at_top=True)) + "\n"


def paths(given: FilePath | Iterable[FilePath] | None) -> list[str]:
    return [os.fspath(path) for path in ([given] if isinstance(given, (str, os.PathLike)) else given or [])]


def xacro_args(given: Mapping[str, object] | None) -> dict[str, str]:
    return {
        str(name): str(value).lower() if isinstance(value, bool) else str(value)
        for name, value in dict(given or {}).items()
    }
