"""Closed solids. Those with an axis are built along z."""

import math
from collections.abc import Sequence
from itertools import pairwise

from .materials import Material
from .mesh import Mesh, solid
from .outlines import Outline, Span, circle, inset, rectangle
from .vectors import Vec2, Vec3, cross, scaled, total, unit

SEGMENTS = 28


def skin(material: Material, rings: Sequence[Sequence[Vec3]]) -> Mesh:
    """Joins convex rings of equally many points, and caps both ends."""
    sides = [[low[i - 1], low[i], high[i], high[i - 1]]
             for low, high in pairwise(rings) for i in range(len(low))]
    return solid(material, [rings[0][::-1], *sides, rings[-1]])


def loft(material: Material, sections: Sequence[tuple[float, Outline]]) -> Mesh:
    """Passes through sections given as (z, outline)."""
    return skin(material, [[(x, y, z) for x, y in outline] for z, outline in sections])


def lathe(material: Material, profile: Sequence[Vec2], segments: int = SEGMENTS) -> Mesh:
    """Revolves a profile of (radius, z) points."""
    return loft(material, [(z, circle(radius, segments)) for radius, z in profile])


def extrusion(material: Material, outline: Outline, z: Span, bevel: float = 0) -> Mesh:
    low, high = sorted(z)
    if bevel == 0:
        return loft(material, [(low, outline), (high, outline)])
    end = inset(outline, bevel)
    return loft(material, [(low, end), (low + bevel, outline), (high - bevel, outline), (high, end)])


def cylinder(material: Material, radius: float, z: Span, bevel: float = 0, segments: int = SEGMENTS) -> Mesh:
    return extrusion(material, circle(radius, segments), z, bevel)


def dome(material: Material, radius: float, z: Span, fillet: float, segments: int = SEGMENTS) -> Mesh:
    """A cylinder whose edge at z[1] is rounded."""
    start, end = z
    rise = math.copysign(fillet, end - start)
    arc = [(radius - fillet * (1 - math.cos(angle)), end - rise * (1 - math.sin(angle)))
           for angle in (i * math.pi / 8 for i in range(5))]
    return lathe(material, [(radius, start), *arc], segments)


def box(material: Material, x: Span, y: Span, z: Span, bevel: float = 0) -> Mesh:
    return extrusion(material, rectangle(x, y, 1.2 * bevel, steps=1), z, bevel)


def hose(material: Material, radius: float, controls: tuple[Vec3, Vec3, Vec3, Vec3]) -> Mesh:
    """Follows a cubic Bezier curve that never runs parallel to y."""
    steps = 12
    path = [total(scaled(point, math.comb(3, k) * t**k * (1 - t)**(3 - k))
                  for k, point in enumerate(controls))
            for t in (i / steps for i in range(steps + 1))]
    rings = []
    for i, centre in enumerate(path):
        tangent = unit(total((path[min(i + 1, steps)], scaled(path[max(i - 1, 0)], -1))))
        normal = unit(cross(tangent, (0, 1, 0)))
        binormal = cross(tangent, normal)
        rings.append([total((centre, scaled(normal, u), scaled(binormal, v))) for u, v in circle(radius, 8)])
    return skin(material, rings)
