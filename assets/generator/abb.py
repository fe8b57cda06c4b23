"""The ABB IRB 1600: white, with its motors under rounded covers and its lower arm to one side."""

from .fittings import bolt_circle, tool_flange
from .materials import BLACK, GRAPHITE, LIGHT_GREY, RED, RUBBER, WHITE
from .mesh import Mesh
from .outlines import belt, centred, rectangle
from .solids import box, cylinder, dome, extrusion, hose, lathe, loft


def meshes() -> dict[str, Mesh]:
    return {
        "base_link": _foot(),
        "link1": _frame(),
        "link2": _lower_arm(),
        "link3": _arm_housing(),
        "link4": _upper_arm(),
        "link5": (cylinder(GRAPHITE, 0.044, centred(0.037), 0.006).along_y()
                  + cylinder(GRAPHITE, 0.033, (0, 0.052)).along_x()),
        "link6": tool_flange(0.0315, 0.013).along_x(),
    }


def _foot() -> Mesh:
    plate = belt((0.192, 0.192, 0.05), (0.192, -0.192, 0.05), (-0.2, 0.192, 0.05), (-0.2, -0.192, 0.05),
                 (-0.366, 0.12, 0.04), (-0.366, -0.12, 0.04), segments=12)
    socket = cylinder(BLACK, 0.024, (-0.406, -0.38), segments=12).along_x().moved(y=0.055, z=0.11)
    return (extrusion(WHITE, plate, (0, 0.04), 0.007)
            + lathe(WHITE, [(0.22, 0.04), (0.208, 0.06), (0.205, 0.18), (0.198, 0.187)])
            + cylinder(GRAPHITE, 0.192, (0.187, 0.2))
            + bolt_circle(4, 0.268, 0.018, (0.03, 0.054))
            + box(WHITE, (-0.385, -0.15), centred(0.14), (0.02, 0.18), 0.018)
            + box(GRAPHITE, (-0.39, -0.38), centred(0.11), (0.06, 0.155))
            + socket.mirrored("y"))


def _frame() -> Mesh:
    side = belt((0.15, 0.4865, 0.128), (-0.11, 0.45, 0.06), (-0.12, 0.29, 0.05), (0.1, 0.29, 0.05))
    shoulder = (cylinder(GRAPHITE, 0.12, (-0.107, -0.09)) + cylinder(WHITE, 0.135, (-0.097, 0.15), 0.012)
                + dome(LIGHT_GREY, 0.105, (0.15, 0.23), 0.035))
    return (dome(WHITE, 0.205, (0.2, 0.3), 0.05)
            + extrusion(WHITE, side, (-0.092, 0.135), 0.022).along_y()
            + shoulder.along_y().moved(x=0.15, z=0.4865))


def _lower_arm() -> Mesh:
    stations = [(0, 0.118), (0.12, 0.096), (0.28, 0.078), (0.45, 0.072), (0.6, 0.076), (0.7, 0.09)]
    casting = loft(WHITE, [(z, rectangle(centred(half), (-0.22, -0.115), 0.035)) for z, half in stations])
    shoulder = dome(WHITE, 0.13, (-0.107, -0.232), 0.03) + cylinder(LIGHT_GREY, 0.075, (-0.236, -0.2))
    elbow = dome(WHITE, 0.1, (-0.107, -0.226), 0.028) + cylinder(LIGHT_GREY, 0.055, (-0.23, -0.2))
    cable_cover = extrusion(LIGHT_GREY, belt((0, 0.2, 0.036), (0, 0.54, 0.028), segments=16),
                            (-0.225, -0.21), 0.003)
    return casting + (shoulder + elbow.moved(y=0.7) + cable_cover).along_y()


def _arm_housing() -> Mesh:
    # (x, half width, bottom, top, corner radius)
    stations = [(-0.15, 0.097, -0.1, 0.12, 0.04), (0.06, 0.097, -0.1, 0.12, 0.04),
                (0.13, 0.09, -0.092, 0.1, 0.06), (0.19, 0.078, -0.078, 0.078, 0.076)]
    body = loft(WHITE, [(x, rectangle(centred(half), (bottom, top), corner, 4))
                        for x, half, bottom, top, corner in stations])
    motor_cover = extrusion(LIGHT_GREY, rectangle(centred(0.092), (-0.095, 0.115), 0.04, 4),
                            (-0.25, -0.13), 0.018)
    bearing = dome(WHITE, 0.081, (0.12, 0.288), 0.012) + cylinder(GRAPHITE, 0.066, (0.288, 0.3))
    lamp = dome(RED, 0.014, (0.11, 0.14), 0.008, segments=10).moved(x=-0.06)
    loom = hose(RUBBER, 0.014, ((-0.2, 0.04, -0.09), (-0.2, 0.04, -0.15), (-0.07, 0.04, -0.15),
                                (-0.06, 0.04, -0.09)))
    return ((body + motor_cover + bearing).along_x() + lamp + loom
            + cylinder(GRAPHITE, 0.088, (-0.107, -0.09)).along_y())


def _upper_arm() -> Mesh:
    tube = lathe(WHITE, [(0.066, 0), (0.064, 0.025), (0.054, 0.06), (0.052, 0.15)])
    neck = loft(WHITE, [(0.12, rectangle(centred(0.05), centred(0.05), 0.049, 4)),
                        (0.18, rectangle(centred(0.06), centred(0.048), 0.02, 4)),
                        (0.225, rectangle(centred(0.06), centred(0.044), 0.015, 4))])
    cheek = (extrusion(WHITE, belt((0.3, 0, 0.043), (0.21, 0, 0.04)), (0.038, 0.062), 0.007)
             + cylinder(LIGHT_GREY, 0.024, (0.06, 0.064), segments=16).moved(x=0.3))
    return (tube + neck).along_x() + cheek.along_y().mirrored("y")
