"""Library furniture. Each prop stands on z = 0 and stays within the bounds of its collision boxes."""

from .materials import BEECH, DARK_PINE, GRAPHITE, STEEL, TEAL
from .mesh import Mesh, join
from .outlines import centred
from .solids import box


def meshes() -> dict[str, Mesh]:
    return {"bookcase": _bookcase(), "desk": _desk()}


def _bookcase() -> Mesh:
    shelves = join(box(BEECH, (-0.159, 0.15), centred(0.78), (z - 0.025, z)) for z in (0.4, 0.8, 1.2, 1.6, 2))
    side = box(BEECH, centred(0.16), (0.78, 0.8), (0, 2), 0.002)
    door = (box(BEECH, (-0.158, -0.14), (0.003, 0.777), (0.06, 0.37), 0.002)
            + box(STEEL, (-0.16, -0.15), (0.04, 0.14), (0.32, 0.332)))
    return (shelves + (side + door).mirrored("y") + box(DARK_PINE, (0.15, 0.16), centred(0.78), (0, 2))
            + box(GRAPHITE, (-0.15, 0.15), centred(0.78), (0, 0.375)))


def _desk() -> Mesh:
    side = box(DARK_PINE, centred(0.31), (0.76, 0.78), (0, 0.71), 0.002)
    return (box(BEECH, centred(0.35), centred(0.8), (0.71, 0.75), 0.004) + side.mirrored("y")
            + box(DARK_PINE, (-0.308, -0.29), centred(0.76), (0, 0.71))
            + box(TEAL, (-0.31, -0.3), centred(0.76), (0.56, 0.62)))
