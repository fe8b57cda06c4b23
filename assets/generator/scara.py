"""A SCARA of no maker: a column, two level arms, and a quill that slides and turns."""

from .fittings import bolt_circle, tool_flange
from .materials import BLACK, GRAPHITE, GREEN, STEEL, TEAL, WHITE
from .mesh import Mesh
from .outlines import belt, centred, rectangle
from .solids import box, cylinder, dome, extrusion, loft


def meshes() -> dict[str, Mesh]:
    return {
        "base_link": _column(),
        "inner_arm": (extrusion(WHITE, belt((0, 0, 0.075), (0.325, 0, 0.06)), (0.004, 0.066), 0.01)
                      + dome(TEAL, 0.055, (0.06, 0.076), 0.008)),
        "outer_arm": _outer_arm(),
        "quill": (cylinder(STEEL, 0.01, (0.012, 0.53), segments=16)
                  + cylinder(BLACK, 0.018, (0.515, 0.53), 0.002, 16)),
        "flange": tool_flange(0.0315, 0.012).flipped("z") + cylinder(BLACK, 0.018, (0.012, 0.03), 0.002, 16),
    }


def _column() -> Mesh:
    foot = extrusion(GRAPHITE, rectangle((-0.13, 0.09), centred(0.09), 0.015), (0, 0.018), 0.003)
    body = extrusion(WHITE, belt((0, 0, 0.072), (-0.07, 0.03, 0.04), (-0.07, -0.03, 0.04)), (0.018, 0.34),
                     0.008)
    return (foot + bolt_circle(4, 0.105, 0.007, (0.018, 0.025)) + body
            + cylinder(GRAPHITE, 0.066, (0.34, 0.364))
            + box(BLACK, (-0.116, -0.1), centred(0.03), (0.05, 0.14), 0.003))


def _outer_arm() -> Mesh:
    outline = belt((0, 0, 0.06), (0.275, 0, 0.045))
    # (height, radius over the elbow, radius over the quill)
    stations = [(0.05, 0.06, 0.045), (0.15, 0.056, 0.042), (0.172, 0.048, 0.035), (0.18, 0.034, 0.024)]
    cover = loft(WHITE, [(z, belt((0, 0, elbow), (0.275, 0, quill))) for z, elbow, quill in stations])
    return (cylinder(GRAPHITE, 0.052, (-0.006, 0.004)) + extrusion(TEAL, outline, (0.004, 0.05), 0.004)
            + cover + cylinder(BLACK, 0.02, (-0.01, 0.19), 0.002, 16).moved(x=0.275)
            + dome(GREEN, 0.012, (0.178, 0.194), 0.007, 12))
