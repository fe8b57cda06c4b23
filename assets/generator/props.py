"""Furniture for a cell. Each prop stands on z = 0 and stays within the bounds of its collision boxes."""

from .fittings import bolt_circle
from .materials import (ALUMINIUM, BEECH, BLACK, BLUE, DARK_PINE, GRAPHITE, GREEN, LIGHT_GREY, PINE, RED,
                        STEEL, WHITE, YELLOW)
from .mesh import Mesh, join
from .outlines import centred, rectangle
from .solids import box, cylinder, extrusion


def meshes() -> dict[str, Mesh]:
    return {
        "bin": _bin(),
        "cabinet": _cabinet(),
        "crate": _crate(),
        "fence": _fence(),
        "pallet": _pallet(),
        "pedestal": _pedestal(),
        "shelving": _shelving(),
        "table": _table(),
        "whiteboard": _whiteboard(),
    }


def _table() -> Mesh:
    leg = (box(BLUE, (0.32, 0.37), (0.52, 0.57), (0.02, 0.71), 0.004)
           + cylinder(BLACK, 0.024, (0, 0.02), segments=12).moved(0.345, 0.545))
    long_rail = box(BLUE, (0.335, 0.365), centred(0.52), (0.66, 0.71))
    short_rail = box(BLUE, centred(0.32), (0.535, 0.565), (0.66, 0.71))
    return (box(BEECH, centred(0.4), centred(0.6), (0.71, 0.75), 0.004)
            + leg.mirrored("xy") + long_rail.mirrored("x") + short_rail.mirrored("y"))


def _crate() -> Mesh:
    slats = join(box(PINE, centred(0.288), centred(0.188), (z, z + 0.096), 0.003)
                 for z in (0.004, 0.104, 0.204))
    lid = join(box(PINE, centred(0.29), (y - 0.046, y + 0.046), (0.3, 0.32), 0.002)
               for y in (-0.144, -0.048, 0.048, 0.144))
    corner = box(DARK_PINE, (0.25, 0.3), (0.15, 0.2), (0, 0.316), 0.003)
    brace = extrusion(DARK_PINE, [(-0.26, 0.01), (-0.19, 0.01), (0.26, 0.295), (0.19, 0.295)], centred(0.197))
    handhold = extrusion(BLACK, rectangle(centred(0.05), (0.24, 0.268), 0.013), centred(0.289))
    return (box(BLACK, centred(0.28), centred(0.18), (0.01, 0.305)) + slats + lid + corner.mirrored("xy")
            + brace.along_y() + handhold.along_x())


def _pallet() -> Mesh:
    def board(y: float, width: float, bottom: float) -> Mesh:
        return box(PINE, centred(0.6), (y - width / 2, y + width / 2), (bottom, bottom + 0.022), 0.002)

    runners = ((-0.35, 0.1), (0, 0.145), (0.35, 0.1))
    deck = ((-0.3275, 0.145), (-0.164, 0.1), (0, 0.145), (0.164, 0.1), (0.3275, 0.145))
    blocks = join(box(DARK_PINE, centred(0.0725), (y - width / 2, y + width / 2), (0.022, 0.1), 0.004)
                  for y, width in runners)
    bearer = blocks + box(PINE, centred(0.0725), centred(0.4), (0.1, 0.122))
    return (join(board(y, width, 0) for y, width in runners) + join(board(y, width, 0.122)
                                                                    for y, width in deck)
            + join(bearer.moved(x=x) for x in (-0.5275, 0, 0.5275)))


def _pedestal() -> Mesh:
    plate, column = rectangle(centred(0.25), centred(0.25), 0.025), centred(0.19)
    gusset = extrusion(GRAPHITE, [(0.18, 0.03), (0.243, 0.03), (0.243, 0.06), (0.18, 0.22)], centred(0.008))
    gussets = gusset.along_y().moved(y=0.09, z=-0.25).mirrored("yz").moved(z=0.25).around_z(4)
    return (extrusion(GRAPHITE, plate, (0, 0.03), 0.004) + extrusion(GRAPHITE, plate, (0.47, 0.5), 0.004)
            + extrusion(GRAPHITE, rectangle(column, column, 0.03), (0.03, 0.47))
            + gussets + bolt_circle(4, 0.305, 0.015, (0.03, 0.044)))


def _fence() -> Mesh:
    post = (box(YELLOW, (0.95, 1), centred(0.025), (0.008, 1.99), 0.004)
            + box(BLACK, (0.95, 1), centred(0.025), (1.99, 2))
            + box(YELLOW, (0.88, 1), centred(0.025), (0, 0.008)))
    stile = box(BLACK, (0.91, 0.935), centred(0.012), (0.15, 1.95))
    clamps = join(box(STEEL, (0.92, 0.955), centred(0.016), (z, z + 0.04)) for z in (0.35, 1.7))
    rails = join(box(BLACK, centred(0.91), centred(0.012), (z, z + 0.025)) for z in (0.15, 1.0375, 1.925))
    wire = centred(0.002)
    uprights = join(box(GRAPHITE, wire, wire, (0.16, 1.94)).moved(x=0.065 * i) for i in range(-13, 14))
    crosswires = join(box(GRAPHITE, centred(0.92), wire, wire).moved(z=1.05 + 0.111 * i)
                      for i in range(-7, 8))
    return (post + stile + clamps).mirrored("x") + rails + uprights + crosswires


def _cabinet() -> Mesh:
    foot = cylinder(BLACK, 0.03, (0, 0.04), segments=10).moved(0.22, 0.19)
    door = (box(LIGHT_GREY, (0.26, 0.28), centred(0.238), (0.055, 0.885), 0.004)
            + box(GRAPHITE, (0.28, 0.283), centred(0.2), (0.72, 0.85))
            + box(BLACK, (0.28, 0.298), (0.19, 0.21), (0.42, 0.56), 0.003))
    louvres = join(box(GRAPHITE, (0.28, 0.283), centred(0.15), (z, z + 0.012))
                   for z in (0.12 + 0.026 * i for i in range(7)))
    stop_button = (cylinder(YELLOW, 0.036, (0.28, 0.285), segments=16)
                   + cylinder(RED, 0.021, (0.28, 0.3), 0.004, segments=16))
    lamps = join(cylinder(colour, 0.012, (0.28, 0.289), segments=10).moved(x=y)
                 for colour, y in ((GREEN, 0.02), (WHITE, -0.025)))
    main_switch = (cylinder(BLACK, 0.03, (0.28, 0.288), segments=16)
                   + box(RED, centred(0.006), centred(0.026), (0.285, 0.299)))
    controls = (stop_button.moved(x=0.13) + lamps + main_switch.moved(x=-0.13)).along_x().moved(z=0.785)
    return (box(GRAPHITE, (-0.3, 0.265), centred(0.25), (0.04, 0.9), 0.008)
            + foot.mirrored("xy") + door + louvres + controls)


def _shelving() -> Mesh:
    depth = centred(0.21)
    uprights = join(box(BLUE, depth, (y - 0.05, y + 0.05), (0, 3), 0.005) for y in (-1.35, -0.45, 0.45, 1.35))
    boards = join(box(LIGHT_GREY, (-0.204, 0.2), centred(1.35), z)
                  for z in ((0.686, 0.786), (1.453, 1.556), (2.223, 2.32), (2.987, 2.998)))
    labels = join(box(YELLOW, (-0.206, -0.2), (y - 0.07, y + 0.07), (z - 0.07, z - 0.03))
                  for y in (-0.9, 0, 0.9) for z in (0.786, 1.556, 2.32))
    return uprights + boards + labels + box(LIGHT_GREY, (0.2, 0.208), centred(1.35), (0.686, 2.998))


def _bin() -> Mesh:
    wall = (box(BLUE, (0.46, 0.475), centred(0.46), (0.04, 0.95))
            + box(BLUE, (0.46, 0.5), centred(0.46), (0.94, 0.995), 0.005)
            + box(BLUE, (0.47, 0.494), centred(0.46), (0.47, 0.51))
            + join(box(BLUE, (0.47, 0.49), (y - 0.015, y + 0.015), (0.04, 0.95)) for y in (-0.23, 0, 0.23)))
    post = box(GRAPHITE, (0.445, 0.5), (0.445, 0.5), (0, 1), 0.006)
    return (wall + post).around_z(4) + box(GRAPHITE, centred(0.497), centred(0.497), (0, 0.04))


def _whiteboard() -> Mesh:
    stand = (box(ALUMINIUM, centred(0.02), (0.76, 0.8), (0.04, 1.8), 0.003)
             + box(GRAPHITE, centred(0.25), (0.76, 0.8), (0.012, 0.05), 0.005)
             + cylinder(BLACK, 0.017, (0, 0.014), segments=10).moved(0.22, 0.78).mirrored("x"))
    rails = join(box(ALUMINIUM, centred(0.02), centred(0.76), (z, z + 0.02)) for z in (0.5, 1.78))
    return box(WHITE, centred(0.02), centred(0.76), (0.52, 1.78)) + rails + stand.mirrored("y")
