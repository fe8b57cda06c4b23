"""Grippers and the pen. Finger meshes are those of the +y side; the URDFs turn them for the other."""

from .fittings import bolt_circle
from .materials import ALUMINIUM, BLACK, BLUE, GRAPHITE, GREY, RUBBER, STEEL, WHITE
from .mesh import Mesh, join
from .outlines import belt, centred, rectangle
from .solids import box, cylinder, extrusion, lathe, loft


def robotiq_2f85() -> dict[str, Mesh]:
    knuckle = extrusion(GREY, belt((0, 0, 0.007), (0.0315, -0.0038, 0.006), segments=16),
                        centred(0.009), 0.001)
    finger_side = belt((0, 0, 0.0065), (0.005, 0.02, 0.006), (0.0056, 0.0479, 0.0055), segments=16)
    finger = (extrusion(BLACK, finger_side, centred(0.0135), 0.0012)
              + _pin(0, 0, 0.0135) + _pin(0.0056, 0.0479, 0.0135))
    # The inner knuckle closes the parallelogram, so it spans the same offset as knuckle and finger.
    strap = extrusion(BLACK, belt((0, 0, 0.0055), (0.0371, 0.0441, 0.005), segments=16),
                      (0.009, 0.0175), 0.001)
    web = extrusion(BLACK, belt((0.008, 0.0095, 0.003), (0.028, 0.0333, 0.003), segments=8), centred(0.01))
    return {
        "base_link": _robotiq_palm(),
        "knuckle": knuckle.along_x(),
        "finger": finger.along_x(),
        "inner_knuckle": (strap.mirrored("z") + web + _pin(0.0371, 0.0441, 0.0175)).along_x(),
        "fingertip": _robotiq_fingertip(),
    }


def _pin(x: float, y: float, half_length: float) -> Mesh:
    return cylinder(STEEL, 0.0027, centred(half_length + 0.0005), segments=10).moved(x, y)


def _robotiq_palm() -> Mesh:
    # (z, half depth, half width, corner radius): round at the coupling, flat-sided at the knuckles.
    stations = [(0.013, 0.0365, 0.0365, 0.036), (0.024, 0.0365, 0.0365, 0.036), (0.036, 0.031, 0.0375, 0.02),
                (0.046, 0.028, 0.036, 0.012)]
    body = loft(BLACK, [(z, rectangle(centred(x), centred(y), corner, 6)) for z, x, y, corner in stations])
    cheek = belt((0.0306, 0.0549, 0.0075), (-0.0306, 0.0549, 0.0075), (0.015, 0.066, 0.006),
                 (-0.015, 0.066, 0.006), (0.024, 0.04, 0.006), (-0.024, 0.04, 0.006), segments=16)
    pins = (_pin(0.0306, 0.0549, 0.028) + _pin(0.0127, 0.0614, 0.028)).mirrored("x")
    status_light = cylinder(BLUE, 0.0025, centred(0.0368), segments=10).moved(y=0.02)
    return (cylinder(GRAPHITE, 0.0375, (0, 0.011), 0.001) + cylinder(STEEL, 0.036, (0.011, 0.013)) + body
            + box(GRAPHITE, centred(0.02), centred(0.02), (0.04, 0.069), 0.003)
            + (extrusion(BLACK, cheek, (0.018, 0.028), 0.002).mirrored("z") + pins + status_light).along_x())


def _robotiq_fingertip() -> Mesh:
    coupler = belt((0, 0, 0.005), (-0.0179, 0.0065, 0.005), (-0.018, 0.014, 0.004), segments=12)
    back = [(-0.0232, 0.0133), (-0.012, 0.0133), (-0.0177, 0.026), (-0.0187, 0.0503), (-0.0232, 0.0503)]
    return (extrusion(BLACK, coupler, centred(0.0085), 0.001).along_x()
            + join(extrusion(GREY, half, centred(0.011)).along_x()
                   for half in ([*back[:3], (-0.0232, 0.026)], [(-0.0232, 0.026), *back[2:]]))
            + box(RUBBER, centred(0.011), (-0.0252, -0.0232), (0.0133, 0.0503)))


def parallel_gripper() -> dict[str, Mesh]:
    adapter = cylinder(STEEL, 0.05, (0, 0.016), 0.002) + cylinder(BLACK, 0.042, (0.016, 0.07))
    body = extrusion(GRAPHITE, belt((0.06, 0.085, 0.015), (0.088, 0.14, 0.012), (0.088, 0.183, 0.012),
                                    (-0.06, 0.085, 0.015), (-0.088, 0.14, 0.012), (-0.088, 0.183, 0.012)),
                     centred(0.048), 0.005)
    cover = extrusion(BLUE, rectangle(centred(0.055), (0.11, 0.165), 0.008), centred(0.05))
    screws = bolt_circle(4, 0.022, 0.004, centred(0.051)).moved(y=0.1375)
    guide = (box(ALUMINIUM, centred(0.05), centred(0.1), (0.185, 0.208), 0.003)
             + box(STEEL, (0.026, 0.04), centred(0.098), (0.208, 0.22)).mirrored("x"))
    blade = [(0.004, 0), (0.025, 0), (0.025, 0.07), (0.014, 0.15), (0.004, 0.15)]
    finger = (extrusion(ALUMINIUM, blade, centred(0.025), 0.002).along_x()
              + box(BLACK, centred(0.0255), (0, 0.028), (-0.012, 0.016), 0.002)
              + box(RUBBER, centred(0.024), (0, 0.005), (0.04, 0.15)))
    return {"base_link": adapter + (body + cover + screws).along_x() + guide, "finger": finger}


def pen() -> dict[str, Mesh]:
    holder = lathe(BLACK, [(0.008, 0), (0.008, 0.009), (0.007, 0.011)], 20)
    barrel = cylinder(WHITE, 0.0065, (0.011, 0.026), segments=20)
    grip = lathe(BLUE, [(0.007, 0.026), (0.007, 0.033), (0.003, 0.039)], 20)
    nib = lathe(STEEL, [(0.0026, 0.039), (0.0005, 0.0445), (0.0002, 0.045)], 12)
    return {"base_link": holder + barrel + grip + nib}


def vacuum() -> dict[str, Mesh]:
    """The cup's face is at z = 0."""
    ejector = (box(BLUE, centred(0.022), centred(0.016), (0.01, 0.055), 0.003)
               + cylinder(BLACK, 0.007, (0.022, 0.031), 0.001, segments=12).moved(y=0.032).along_x()
               + cylinder(STEEL, 0.005, (-0.03, -0.022), segments=6).moved(y=0.032).along_x())
    stem = (cylinder(STEEL, 0.011, (0.055, 0.063), segments=6)
            + cylinder(STEEL, 0.006, (0.063, 0.088), segments=14)
            + cylinder(ALUMINIUM, 0.01, (0.086, 0.0945), segments=6))
    bellows = [(0.009, -0.015), (0.017, -0.0115), (0.0115, -0.008), (0.0195, -0.0015), (0.02, 0)]
    plate = cylinder(ALUMINIUM, 0.0315, (0, 0.01), 0.001)
    return {"base_link": plate + ejector + stem, "cup": lathe(RUBBER, bellows)}
