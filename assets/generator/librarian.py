"""The library robot's arm: slim white beams between teal joint drums."""

from .fittings import bolt_circle, tool_flange
from .materials import ALUMINIUM, GRAPHITE, TEAL, WHITE
from .mesh import Mesh
from .outlines import Span, centred, rectangle
from .solids import cylinder, extrusion, lathe, loft


def meshes() -> dict[str, Mesh]:
    turntable = lathe(GRAPHITE, [(0.075, 0.003), (0.075, 0.007), (0.045, 0.012), (0.034, 0.04)])
    return {
        "base_link": cylinder(ALUMINIUM, 0.11, (0, 0.005), 0.001) + bolt_circle(8, 0.095, 0.006, (0, 0.007)),
        "link1": turntable + _drum(0.042, (-0.07, 0.015)).along_y().moved(z=0.05),
        "link2": (_drum(0.042, (0.015, 0.095)) + _beam(0.85, 0.036, (0.02, 0.08))
                  + _drum(0.052, (0.005, 0.105)).moved(x=0.85)),
        "link3": (_drum(0.052, (0.045, 0.118)) + _beam(0.75, 0.03, (0.065, 0.111))
                  + _drum(0.038, (0.055, 0.115)).moved(x=0.75)),
        "link4": (cylinder(WHITE, 0.031, (0.015, 0.05))
                  + _drum(0.032, (-0.04, 0.06)).along_y().moved(z=0.05)),
        "link5": cylinder(WHITE, 0.025, (0.06, 0.2)) + _drum(0.032, centred(0.034)).along_y().moved(z=0.2),
        "link6": tool_flange(0.03, 0.016).moved(z=0.05),
    }


def _drum(radius: float, z: Span) -> Mesh:
    return (cylinder(TEAL, radius, (z[0] + 0.002, z[1] - 0.002), 0.004)
            + cylinder(GRAPHITE, 0.7 * radius, z))


def _beam(length: float, half_width: float, z: Span) -> Mesh:
    """Runs along x, waisted at the middle, with a cable cover let into both sides."""
    sections = [(share * length, rectangle(centred(width * half_width), z, 0.012))
                for share, width in ((0, 1), (0.15, 1), (0.5, 0.88), (0.85, 1), (1, 1))]
    cover = rectangle((0.16 * length, 0.84 * length), centred(0.007), 0.006)
    return loft(WHITE, sections).along_x() + extrusion(GRAPHITE, cover, (z[0] - 0.001, z[1] + 0.001))
