"""The KUKA KR210: orange castings on a black base, with its motors on show."""

from .fittings import bolt_circle, servo_motor, tool_flange
from .materials import BLACK, GRAPHITE, ORANGE, RUBBER, STEEL
from .mesh import Mesh, join
from .outlines import belt, centred, rectangle
from .solids import box, cylinder, dome, extrusion, hose, lathe, loft

FOREARM_DROP = -0.054


def meshes() -> dict[str, Mesh]:
    return {
        "base_link": _base(),
        "link1": _carousel(),
        "link2": _link_arm(),
        "link3": _forearm(),
        "link4": _wrist_fork(),
        "link5": _wrist_head(),
        "link6": tool_flange(0.08, 0.028).along_x(),
    }


def _base() -> Mesh:
    rib = extrusion(BLACK, [(0.3, 0.05), (0.47, 0.05), (0.37, 0.25), (0.3, 0.25)], centred(0.02)).along_y()
    return (extrusion(BLACK, rectangle(centred(0.45), centred(0.45), 0.12), (0, 0.06), 0.01)
            + lathe(BLACK, [(0.39, 0.06), (0.35, 0.13), (0.35, 0.25), (0.385, 0.28), (0.385, 0.33)])
            + rib.around_z(4).turned(45)
            + bolt_circle(4, 0.53, 0.026, (0.05, 0.085))
            + box(GRAPHITE, (-0.56, -0.3), centred(0.17), (0.06, 0.26), 0.012))


def _carousel() -> Mesh:
    side = belt((0.35, 0.75, 0.25), (-0.19, 0.5, 0.07), (0.22, 0.47, 0.07))
    balancer = (dome(BLACK, 0.115, (-0.08, -0.62), 0.04, segments=20)
                + cylinder(STEEL, 0.04, (-0.08, 0.12), segments=12)).along_x().moved(y=-0.29, z=0.66)
    bracket = extrusion(ORANGE, belt((-0.17, 0.66, 0.06), (-0.12, 0.48, 0.09), segments=12), (-0.26, -0.1))
    shoulder = (cylinder(ORANGE, 0.26, (-0.17, -0.08), 0.012)
                + cylinder(ORANGE, 0.18, (0.2, 0.245), 0.01)
                + servo_motor(0.23, 0.26).moved(z=0.24))
    return (dome(ORANGE, 0.37, (0.33, 0.46), 0.05)
            + extrusion(ORANGE, side, (-0.15, 0.22), 0.03).along_y()
            + shoulder.along_y().moved(x=0.35, z=0.75)
            + box(ORANGE, (-0.24, 0.02), (-0.09, 0.17), (0.5, 0.68), 0.015)
            + servo_motor(0.21, 0.27).moved(-0.11, 0.04, 0.68)
            + bracket.along_y() + balancer)


def _link_arm() -> Mesh:
    # (z, half width, outer face): the casting is waisted between its two bearings.
    stations = [(0, 0.235, -0.375), (0.2, 0.19, -0.385), (0.45, 0.155, -0.38), (0.75, 0.135, -0.37),
                (1.05, 0.145, -0.365), (1.25, 0.18, -0.36)]
    casting = loft(ORANGE, [(z, rectangle(centred(half), (outer, -0.185), 0.055))
                            for z, half, outer in stations])

    def bearing(radius: float, outer: float) -> Mesh:
        cover = (outer + 0.02, outer - 0.008)
        return (dome(ORANGE, radius, (-0.172, outer), 0.035) + cylinder(BLACK, 0.5 * radius, cover)
                + bolt_circle(8, 0.67 * radius, 0.014, cover)).along_y()

    loom = hose(RUBBER, 0.03, ((-0.16, -0.28, 0.2), (-0.3, -0.28, 0.4), (-0.26, -0.28, 0.9),
                               (-0.11, -0.28, 1.08)))
    return casting + bearing(0.255, -0.39) + bearing(0.2, -0.38).moved(z=1.25) + loom


def _forearm() -> Mesh:
    # (x, half width, bottom, top, corner radius)
    stations = [(-0.27, 0.14, -0.19, 0.13, 0.04), (-0.24, 0.165, -0.215, 0.16, 0.06),
                (0.1, 0.165, -0.22, 0.17, 0.07), (0.25, 0.15, -0.205, 0.125, 0.11),
                (0.4, 0.13, -0.185, 0.08, 0.125)]
    gearbox = loft(ORANGE, [(x, rectangle(centred(half), (bottom, top), corner, 4))
                            for x, half, bottom, top, corner in stations])
    tube = (lathe(ORANGE, [(0.14, 0.24), (0.133, 0.42), (0.112, 0.86), (0.125, 0.89), (0.125, 0.94)])
            + cylinder(BLACK, 0.112, (0.94, 0.96)))
    wrist_motors = join(servo_motor(0.135, 0.25).flipped("z").moved(y, z, -0.27)
                        for y, z in ((0, 0.055), (-0.072, -0.105), (0.072, -0.105)))
    elbow = cylinder(ORANGE, 0.16, (-0.172, 0.2), 0.012) + servo_motor(0.19, 0.24).moved(z=0.2)
    return (gearbox + tube.moved(y=FOREARM_DROP) + wrist_motors).along_x() + elbow.along_y()


def _wrist_fork() -> Mesh:
    neck = loft(ORANGE, [(x, rectangle(centred(half), centred(0.1), corner, 4))
                         for x, half, corner in ((0, 0.1, 0.098), (0.16, 0.1, 0.095), (0.3, 0.14, 0.04),
                                                 (0.38, 0.14, 0.035))])
    cheek = (extrusion(ORANGE, belt((0.54, 0, 0.102), (0.36, 0, 0.085)), (0.085, 0.145), 0.014)
             + cylinder(BLACK, 0.06, (0.14, 0.15), segments=16).moved(x=0.54))
    return (neck + cylinder(ORANGE, 0.118, (0, 0.045), 0.008)).along_x() + cheek.along_y().mirrored("y")


def _wrist_head() -> Mesh:
    nose = cylinder(ORANGE, 0.081, (0, 0.145)) + cylinder(BLACK, 0.085, (0.135, 0.165))
    return cylinder(ORANGE, 0.105, centred(0.083), 0.012).along_y() + nose.along_x()
