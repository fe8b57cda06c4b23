"""The library robot: a white drum with book slots, under an arm of slim beams between teal joints."""

import math

from .fittings import bolt_circle, tool_flange
from .materials import ALUMINIUM, BLACK, GRAPHITE, RED, RUBBER, STEEL, TEAL, WHITE, Material
from .mesh import Mesh
from .outlines import Span, belt, centred, rectangle
from .solids import box, cylinder, extrusion, lathe, loft
from .vectors import polar

RADIUS = 0.3
SLOT_HEIGHTS = (-0.305, -0.01)
HALF_SLOT = 0.0425


def meshes() -> dict[str, Mesh]:
    turntable = lathe(GRAPHITE, [(0.075, 0.003), (0.075, 0.007), (0.045, 0.012), (0.034, 0.04)])
    return {
        "base_link": _base(),
        "divider": _divider(),
        "link1": turntable + _drum(0.042, (-0.07, 0.015)).along_y().moved(z=0.05),
        "link2": (_drum(0.042, (0.015, 0.095)) + _beam(0.85, 0.036, (0.02, 0.08))
                  + _drum(0.052, (0.005, 0.105)).moved(x=0.85)),
        "link3": (_drum(0.052, (0.045, 0.118)) + _beam(0.75, 0.03, (0.065, 0.111))
                  + _drum(0.038, (0.055, 0.115)).moved(x=0.75)),
        "link4": (cylinder(WHITE, 0.031, (0.015, 0.05))
                  + _drum(0.032, (-0.04, 0.06)).along_y().moved(z=0.05)),
        "link5": cylinder(WHITE, 0.025, (0.06, 0.2)) + _drum(0.032, centred(0.034)).along_y().moved(z=0.2),
        "link6": tool_flange(0.03, 0.016).moved(z=0.05),
        "gripper": _gripper(),
        "pad": (box(ALUMINIUM, centred(0.04), (0.0015, 0.005), (0, 0.24))
                + box(RUBBER, centred(0.039), (0, 0.0015), (0.02, 0.239))),
        "wheel": _wheel(0.05, 0.015),
        "swivel": (cylinder(STEEL, 0.024, (-0.004, 0))
                   + extrusion(STEEL, belt((0, -0.008, 0.008), (-0.02, -0.0425, 0.01)), (0.014, 0.017))
                   .mirrored("z").along_y()),
        "caster": _wheel(0.0375, 0.012),
    }


def _base() -> Mesh:
    def ring(material: Material, radius: float, z: Span, bevel: float = 0) -> Mesh:
        return cylinder(material, radius, z, bevel, segments=60)

    # The lidar looks out through the slit between the two lower rings.
    return (ring(GRAPHITE, RADIUS, (-0.63, -0.525), 0.008) + ring(BLACK, 0.27, (-0.525, -0.495))
            + ring(WHITE, RADIUS, (-0.495, -0.33), 0.002) + ring(TEAL, RADIUS, (-0.33, SLOT_HEIGHTS[0]))
            + cylinder(GRAPHITE, 0.075, SLOT_HEIGHTS) + _divider().around_z(6)
            + ring(TEAL, RADIUS, (SLOT_HEIGHTS[1], 0), 0.002)
            + cylinder(ALUMINIUM, 0.11, (0, 0.005), 0.001) + bolt_circle(8, 0.095, 0.006, (0, 0.007)))


def _divider() -> Mesh:
    """The wedge between the slot along +x and the next."""
    edge = math.asin(HALF_SLOT / RADIUS)
    rim = [polar(RADIUS, edge + (math.pi / 3 - 2 * edge) * i / 6) for i in range(7)]
    return extrusion(WHITE, [polar(2 * HALF_SLOT, math.pi / 6), *rim], SLOT_HEIGHTS)


def _gripper() -> Mesh:
    return (box(TEAL, centred(0.035), centred(0.075), (0, 0.046), 0.005)
            + box(GRAPHITE, centred(0.03), centred(0.074), (0.04, 0.059), 0.002)
            + cylinder(RED, 0.004, (0.055, 0.06), segments=10).moved(y=0.068))


def _wheel(radius: float, half_width: float) -> Mesh:
    return (cylinder(RUBBER, radius, centred(half_width), 0.004)
            + cylinder(ALUMINIUM, 0.6 * radius, centred(half_width + 0.0005), segments=16)
            + bolt_circle(3, 0.35 * radius, 0.1 * radius, centred(half_width + 0.001), BLACK)).along_y()


def _drum(radius: float, z: Span) -> Mesh:
    return (cylinder(TEAL, radius, (z[0] + 0.002, z[1] - 0.002), 0.004)
            + cylinder(GRAPHITE, 0.7 * radius, z))


def _beam(length: float, half_width: float, z: Span) -> Mesh:
    """Runs along x, waisted at the middle, with a cable cover let into both sides."""
    sections = [(share * length, rectangle(centred(width * half_width), z, 0.012))
                for share, width in ((0, 1), (0.15, 1), (0.5, 0.88), (0.85, 1), (1, 1))]
    cover = rectangle((0.16 * length, 0.84 * length), centred(0.007), 0.006)
    return loft(WHITE, sections).along_x() + extrusion(GRAPHITE, cover, (z[0] - 0.001, z[1] + 0.001))
