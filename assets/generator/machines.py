"""The machining centre, the floor rail and the turntable."""

from .fittings import bolt_circle, servo_motor
from .materials import (ALUMINIUM, BLACK, BLUE, GRAPHITE, GREEN, GREY, LIGHT_GREY, RED, RUBBER, SKY_BLUE,
                        STEEL, WHITE, YELLOW)
from .mesh import Mesh, join
from .outlines import centred, rectangle
from .solids import box, cylinder, dome, extrusion, lathe


def machining_centre() -> dict[str, Mesh]:
    body = _enclosure() + _machine_inside() + _control_panel() + _stack_light()
    return {"base_link": body, "door": _door()}


def _enclosure() -> Mesh:
    depth, width = (0, 1.3), centred(0.95)
    plinth = box(GRAPHITE, (0.03, 1.27), centred(0.92), (0, 0.14))
    bed = box(LIGHT_GREY, depth, width, (0.14, 0.8), 0.006)
    hatch = (box(GREY, (-0.004, 0), (0.01, 0.44), (0.2, 0.68), 0.001)
             + box(BLACK, (-0.01, 0), (0.04, 0.06), (0.48, 0.6)))
    louvres = join(box(GRAPHITE, (-0.002, 0), (0.56, 0.84), (z, z + 0.014))
                   for z in (0.24 + 0.034 * i for i in range(8)))
    side = (box(WHITE, (0, 0.05), (0.45, 0.9), (0.8, 1.95)) + box(WHITE, depth, (0.9, 0.95), (0.8, 1.95))
            + box(GRAPHITE, (0.25, 0.95), (0.95, 0.953), (1.1, 1.7)))
    back = box(LIGHT_GREY, (1.25, 1.3), centred(0.9), (0.8, 1.95))
    roof = box(BLUE, depth, width, (1.95, 2.1), 0.008)
    door_track = box(ALUMINIUM, (-0.05, 0), (-0.48, 1.4), (1.985, 2.03), 0.003)
    sill = box(YELLOW, (-0.002, 0.05), centred(0.45), (0.775, 0.801))
    return plinth + bed + (hatch + louvres + side).mirrored("y") + back + roof + door_track + sill


def _machine_inside() -> Mesh:
    slots = join(box(BLACK, (x - 0.006, x + 0.006), centred(0.401), (0.885, 0.9005))
                 for x in (0.21, 0.35, 0.49, 0.63))
    table = (box(GRAPHITE, (0.2, 0.9), centred(0.3), (0.8, 0.84))
             + box(STEEL, (0.15, 0.7), centred(0.4), (0.84, 0.9), 0.003) + slots)
    fixture = (box(ALUMINIUM, centred(0.1), centred(0.1), (0.9, 0.9497), 0.002)
               + bolt_circle(4, 0.115, 0.007, (0.94, 0.95), BLACK))
    column = (box(GREY, (1.05, 1.25), centred(0.25), (0.8, 1.95), 0.01)
              + box(STEEL, (1.035, 1.05), (0.17, 0.2), (1, 1.95)).mirrored("y"))
    head = box(BLUE, (0.78, 1.05), centred(0.14), (1.55, 1.9), 0.015)
    spindle = (lathe(STEEL, [(0.07, 1.55), (0.07, 1.49), (0.045, 1.47)])
               + lathe(BLACK, [(0.032, 1.47), (0.032, 1.45), (0.016, 1.41)])
               + cylinder(YELLOW, 0.007, (1.35, 1.41), segments=10))
    return table + fixture.moved(x=0.35) + column + head + spindle.moved(x=0.89)


def _control_panel() -> Mesh:
    key = box(LIGHT_GREY, (-0.066, -0.06), centred(0.015), centred(0.012))
    keys = join(key.moved(y=0.042 * i, z=1.33 - 0.036 * k) for i in range(-3, 4) for k in range(3))
    buttons = join(cylinder(colour, radius, (-0.06 - height, -0.06), segments=16).moved(x=y)
                   for colour, radius, height, y in ((YELLOW, 0.034, 0.004, -0.1), (RED, 0.02, 0.02, -0.1),
                                                     (GREEN, 0.014, 0.01, 0.11), (WHITE, 0.014, 0.01, 0.06)))
    return (box(GRAPHITE, (-0.06, 0), centred(0.18), (1.12, 1.68), 0.008)
            + box(SKY_BLUE, (-0.062, -0.06), centred(0.145), (1.39, 1.64))
            + keys + buttons.along_x().moved(z=1.185)).moved(y=-0.72)


def _stack_light() -> Mesh:
    lamps = join(cylinder(colour, 0.03, (2.2 + 0.05 * i, 2.25 + 0.05 * i), 0.002, segments=16)
                 for i, colour in enumerate((GREEN, YELLOW, RED)))
    return (cylinder(STEEL, 0.01, (2.1, 2.18), segments=10) + cylinder(BLACK, 0.03, (2.17, 2.2), segments=16)
            + lamps + dome(BLACK, 0.03, (2.35, 2.365), 0.01, segments=16)).moved(0.12, -0.82)


def _door() -> Mesh:
    """The frame round the window, which the URDF adds."""
    thickness = (-0.04, -0.01)
    stile = box(BLUE, thickness, (0.34, 0.46), (1, 1.84))
    handle = (cylinder(ALUMINIUM, 0.01, (1.15, 1.55), 0.002, segments=12).moved(x=-0.07)
              + join(box(BLACK, (-0.07, -0.04), centred(0.007), (z, z + 0.02)) for z in (1.18, 1.5)))
    return (stile.mirrored("y") + box(BLUE, thickness, centred(0.46), (0.78, 1))
            + box(BLUE, thickness, centred(0.46), (1.84, 1.98)) + handle.moved(y=-0.4))


def rail() -> dict[str, Mesh]:
    length = centred(2.1)
    sleeper = (extrusion(GRAPHITE, rectangle(centred(0.07), centred(0.4), 0.015), (0, 0.025), 0.003)
               + cylinder(STEEL, 0.016, (0.025, 0.04), segments=6).moved(y=0.36).mirrored("y"))
    beam = (box(GREY, length, (0.18, 0.3), (0.025, 0.18), 0.005)
            + box(STEEL, centred(2.05), (0.222, 0.258), (0.18, 0.212), 0.003))
    buffer = cylinder(RUBBER, 0.02, (2, 2.05), 0.005, segments=14).moved(0.12, 0.265).along_x()
    stop = (box(YELLOW, (2.05, 2.1), centred(0.18), (0.025, 0.18))
            + box(YELLOW, (2.05, 2.1), centred(0.3), (0.18, 0.29), 0.005)
            + buffer.mirrored("y"))
    track = (join(sleeper.moved(x=0.5 * i) for i in range(-4, 5)) + beam.mirrored("y") + stop.mirrored("x")
             + box(BLACK, centred(2.05), centred(0.18), (0.025, 0.14))
             + box(STEEL, centred(2.05), (0.15, 0.18), (0.15, 0.18)))
    bearing = box(BLACK, (0.2, 0.34), (0.2, 0.28), (-0.1, -0.05), 0.004)
    plate = extrusion(BLUE, rectangle(centred(0.375), centred(0.375), 0.025), (-0.05, 0), 0.005)
    motor = servo_motor(0.09, 0.2).along_x().moved(0.02, 0, -0.1)
    return {"base_link": track, "carriage": plate + bearing.mirrored("xy") + motor}


def turntable() -> dict[str, Mesh]:
    foot = (extrusion(GRAPHITE, rectangle(centred(0.3), centred(0.3), 0.04), (0, 0.03), 0.004)
            + bolt_circle(4, 0.35, 0.018, (0.03, 0.045)))
    housing = (lathe(BLUE, [(0.24, 0.03), (0.2, 0.08), (0.2, 0.38), (0.23, 0.42), (0.23, 0.47)], 40)
               + cylinder(BLACK, 0.21, (0.47, 0.5), segments=40))
    motor = (box(BLUE, (0.15, 0.24), centred(0.08), (0.2, 0.36), 0.008)
             + servo_motor(0.12, 0.18).along_x().moved(0.24, 0, 0.28))
    # The slots and the bore are drawn on, so the plate stops just short of its face.
    slots = box(BLACK, (0.07, 0.43), centred(0.007), (-0.01, 0)).around_z(8)
    plate = (cylinder(STEEL, 0.45, (-0.03, -0.0004), 0.004, 64) + slots
             + cylinder(GRAPHITE, 0.045, (-0.01, 0)) + cylinder(GRAPHITE, 0.19, (-0.04, -0.03))
             + box(YELLOW, (0.44, 0.4515), centred(0.02), (-0.024, -0.006)))
    return {"base_link": foot + housing + motor, "plate": plate}
