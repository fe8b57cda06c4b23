"""Arithmetic on points held as tuples."""

import math
from collections.abc import Iterable

Vec2 = tuple[float, float]
Vec3 = tuple[float, float, float]


def total(vectors: Iterable[Vec3]) -> Vec3:
    # fsum rounds alike in every Python version, which keeps the written files the same.
    xs, ys, zs = zip(*vectors)
    return math.fsum(xs), math.fsum(ys), math.fsum(zs)


def scaled(v: Vec3, factor: float) -> Vec3:
    return v[0] * factor, v[1] * factor, v[2] * factor


def dot(a: Vec3, b: Vec3) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vec3, b: Vec3) -> Vec3:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def unit(v: Vec3) -> Vec3:
    return scaled(v, 1 / math.hypot(*v))


def polar(radius: float, angle: float) -> Vec2:
    return radius * math.cos(angle), radius * math.sin(angle)
