"""The Clearpath Husky: a yellow and black chassis on lugged tyres."""

from .fittings import bolt_circle
from .materials import BLACK, GRAPHITE, RED, RUBBER, STEEL, WHITE, YELLOW
from .mesh import Mesh, join
from .outlines import centred, rectangle
from .solids import box, cylinder, extrusion, hose, lathe, loft

WHEEL_RADIUS = 0.1651
HALF_TYRE = 0.05715
DECK_HEIGHT = 0.366


def meshes() -> dict[str, Mesh]:
    return {"base_link": _chassis() + _deck() + _bumper().mirrored("x"), "wheel": _wheel().along_y()}


def _chassis() -> Mesh:
    belly = [(-0.33, 0.13), (0.33, 0.13), (0.425, 0.21), (0.425, 0.25), (-0.425, 0.25), (-0.425, 0.21)]
    shell = [(-0.43, 0.235), (0.43, 0.235), (0.43, 0.315), (0.4, 0.35), (-0.4, 0.35), (-0.43, 0.315)]
    axle = cylinder(GRAPHITE, 0.045, centred(0.24), segments=12).moved(0.256, WHEEL_RADIUS)
    # The side panel dips between the wheels.
    skirt = extrusion(YELLOW, [(-0.05, 0.21), (0.05, 0.21), (0.17, 0.342), (-0.17, 0.342)],
                      (0.2, 0.278), 0.006)
    headlight = box(WHITE, (0.425, 0.433), (0.125, 0.185), (0.28, 0.3))
    tail_light = box(RED, (-0.433, -0.425), (0.125, 0.185), (0.28, 0.3))
    fascia = box(BLACK, (0.42, 0.4315), centred(0.195), (0.272, 0.308))
    return ((extrusion(BLACK, belly, centred(0.21), 0.008) + extrusion(YELLOW, shell, centred(0.215), 0.008)
             + axle.mirrored("x") + skirt.mirrored("z")).along_y()
            + (headlight + tail_light).mirrored("y") + fascia.mirrored("x"))


def _deck() -> Mesh:
    screws = join(cylinder(STEEL, 0.006, (0.36, DECK_HEIGHT + 0.0004), segments=8).moved(x, 0.225)
                  for x in (-0.34, -0.17, 0, 0.17, 0.34))
    return (extrusion(YELLOW, rectangle(centred(0.405), centred(0.28), 0.05), (0.336, 0.358), 0.005)
            + extrusion(GRAPHITE, rectangle(centred(0.39), centred(0.262), 0.04), (0.35, DECK_HEIGHT), 0.002)
            + screws.mirrored("y"))


def _bumper() -> Mesh:
    bar = extrusion(BLACK, rectangle((0.455, 0.495), (0.215, 0.265), 0.016), centred(0.28), 0.008).along_y()
    stay = hose(BLACK, 0.013,
                ((0.38, 0.15, 0.19), (0.44, 0.15, 0.19), (0.47, 0.15, 0.2), (0.475, 0.15, 0.24)))
    return bar + stay.mirrored("y")


def _wheel() -> Mesh:
    half_profile = [(0.088, 0.035), (0.096, 0.052), (0.125, HALF_TYRE), (0.147, 0.052), (0.156, 0.034)]
    tyre = lathe(RUBBER, [(r, -z) for r, z in half_profile] + half_profile[::-1], 24)
    # (z, sideways shift, outer radius): lugs sweep back from the centre line and over the shoulder.
    lug = loft(RUBBER, [(z, rectangle((0.14, radius), (shift - 0.011, shift + 0.011)))
                        for z, shift, radius in ((-0.004, -0.012, WHEEL_RADIUS - 0.001),
                                                 (0.04, 0.008, WHEEL_RADIUS - 0.001), (0.056, 0.013, 0.155))])
    lugs = 16
    tread = (lug + lug.flipped("z").turned(180 / lugs)).around_z(lugs)
    rim = lathe(GRAPHITE, [(0.092, 0.03), (0.092, 0.05), (0.083, 0.05), (0.072, 0.038)], 24)
    hub = lathe(YELLOW, [(0.034, 0.03), (0.028, 0.056)], 12)
    return tyre + tread + (rim + hub).mirrored("z") + bolt_circle(4, 0.052, 0.007, centred(0.044))
