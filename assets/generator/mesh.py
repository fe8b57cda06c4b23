"""An immutable polygon mesh, and the ways to place and repeat one."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .materials import Material
from .vectors import Vec3, cross, dot, total, unit

# Just over 45 degrees, so that a single chamfer shades as a rounded edge.
CREASE_COSINE = math.cos(math.radians(50))


class Corner(NamedTuple):
    position: Vec3
    normal: Vec3


class Face(NamedTuple):
    """A convex polygon, counter-clockwise from outside."""

    material: Material
    corners: tuple[Corner, ...]


@dataclass(frozen=True)
class Mesh:
    faces: tuple[Face, ...]

    def __add__(self, other: Mesh) -> Mesh:
        return Mesh(self.faces + other.faces)

    def moved(self, x: float = 0, y: float = 0, z: float = 0) -> Mesh:
        return self._transformed(lambda v: v, (x, y, z))

    def turned(self, degrees: float) -> Mesh:
        """Rotates about z."""
        c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        return self._transformed(lambda v: (c * v[0] - s * v[1], s * v[0] + c * v[1], v[2]))

    def along_x(self) -> Mesh:
        """Lays the z axis along x; an outline's coordinates become (y, z)."""
        return self._transformed(lambda v: (v[2], v[0], v[1]))

    def along_y(self) -> Mesh:
        """Lays the z axis along y; an outline's coordinates become (x, z)."""
        return self._transformed(lambda v: (v[0], v[2], v[1]))

    def flipped(self, axis: str) -> Mesh:
        """Reverses the axis "x", "y" or "z"."""
        x, y, z = (-1 if name == axis else 1 for name in "xyz")
        return self._transformed(lambda v: (x * v[0], y * v[1], z * v[2]))

    def mirrored(self, axes: str) -> Mesh:
        """Adds the mirror image for each axis named: "xy" makes four table legs of one."""
        mesh = self
        for axis in axes:
            mesh += mesh.flipped(axis)
        return mesh

    def around_z(self, count: int) -> Mesh:
        return join(self.turned(360 * i / count) for i in range(count))

    def _transformed(self, orthogonal: Callable[[Vec3], Vec3], offset: Vec3 = (0, 0, 0)) -> Mesh:
        reflects = dot(cross(orthogonal((1, 0, 0)), orthogonal((0, 1, 0))), orthogonal((0, 0, 1))) < 0
        faces = []
        for material, corners in self.faces:
            placed = tuple(Corner(total((orthogonal(p), offset)), orthogonal(n)) for p, n in corners)
            faces.append(Face(material, placed[::-1] if reflects else placed))
        return Mesh(tuple(faces))


def join(meshes: Iterable[Mesh]) -> Mesh:
    return Mesh(tuple(face for mesh in meshes for face in mesh.faces))


def solid(material: Material, polygons: Sequence[Sequence[Vec3]]) -> Mesh:
    """Shades a closed surface whose polygons are all wound one way, either way."""
    if sum(dot(polygon[0], _area_vector(polygon)) for polygon in polygons) < 0:
        polygons = [polygon[::-1] for polygon in polygons]

    areas = [_area_vector(polygon) for polygon in polygons]
    areas_at: dict[Vec3, list[Vec3]] = defaultdict(list)
    for polygon, area in zip(polygons, areas):
        for point in polygon:
            areas_at[point].append(area)

    def corner(point: Vec3, facing: Vec3) -> Corner:
        # Weighting by area keeps large faces flat and leaves the curvature to the bevels.
        return Corner(point, unit(total(a for a in areas_at[point] if dot(unit(a), facing) > CREASE_COSINE)))

    return Mesh(tuple(Face(material, tuple(corner(point, unit(area)) for point in polygon))
                      for polygon, area in zip(polygons, areas)))


def _area_vector(polygon: Sequence[Vec3]) -> Vec3:
    return total(cross(polygon[i - 1], point) for i, point in enumerate(polygon))
