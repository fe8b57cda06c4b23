"""Convex, counter-clockwise plane outlines."""

import math

from .vectors import Vec2, polar

Outline = list[Vec2]
Span = tuple[float, float]


def centred(half_width: float) -> Span:
    return -half_width, half_width


def circle(radius: float, segments: int) -> Outline:
    return [polar(radius, math.tau * i / segments) for i in range(segments)]


def rectangle(x: Span, y: Span, radius: float = 0, steps: int = 3) -> Outline:
    """Each corner is rounded to the radius in that many steps."""
    left, right, bottom, top = min(x) + radius, max(x) - radius, min(y) + radius, max(y) - radius
    centres = [(right, top), (left, top), (left, bottom), (right, bottom)]
    if radius == 0:
        return centres
    return [(cx + dx, cy + dy)
            for quadrant, (cx, cy) in enumerate(centres)
            for dx, dy in (polar(radius, (quadrant + i / steps) * math.pi / 2) for i in range(steps + 1))]


def belt(*pulleys: tuple[float, float, float], segments: int = 24) -> Outline:
    """The outline of a belt pulled tight round circles given as (x, y, radius)."""
    points = sorted((x + dx, y + dy) for x, y, radius in pulleys for dx, dy in circle(radius, segments))
    return _half_hull(points) + _half_hull(points[::-1])


def inset(outline: Outline, distance: float) -> Outline:
    """Moves every edge inwards; the distance must be less than the tightest corner radius."""
    result = []
    for i, (x, y) in enumerate(outline):
        ax, ay = _left_normal(outline[i - 1], (x, y))
        bx, by = _left_normal((x, y), outline[(i + 1) % len(outline)])
        mitre = distance / (1 + ax * bx + ay * by)
        result.append((x + (ax + bx) * mitre, y + (ay + by) * mitre))
    return result


def _left_normal(start: Vec2, end: Vec2) -> Vec2:
    length = math.dist(start, end)
    return (start[1] - end[1]) / length, (end[0] - start[0]) / length


def _half_hull(points: Outline) -> Outline:
    chain: Outline = []
    for x, y in points:
        while len(chain) > 1:
            (ax, ay), (bx, by) = chain[-2:]
            if (bx - ax) * (y - ay) - (by - ay) * (x - ax) > 1e-12:
                break
            chain.pop()
        chain.append((x, y))
    return chain[:-1]
