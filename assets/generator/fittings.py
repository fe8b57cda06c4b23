"""Machine parts that several models use, built along z."""

from .materials import BLACK, GRAPHITE, STEEL, Material
from .mesh import Mesh
from .outlines import Span, centred, rectangle
from .solids import cylinder, dome, extrusion


def bolt_circle(count: int, pitch_radius: float, head_radius: float, z: Span,
                material: Material = STEEL) -> Mesh:
    bolt = cylinder(material, head_radius, z, segments=6).moved(x=pitch_radius)
    return bolt.around_z(count).turned(180 / count)


def tool_flange(radius: float, thickness: float) -> Mesh:
    """A mounting face at z = 0, with its bore and screw holes drawn on."""
    # The marks end exactly at the face, so the plate stops just short of it.
    relief = radius / 150
    marks = (-thickness / 2, 0.0)
    return (cylinder(STEEL, radius, (-thickness, -relief), bevel=0.05 * radius)
            + cylinder(GRAPHITE, 0.4 * radius, marks, segments=16)
            + bolt_circle(6, 0.7 * radius, 0.08 * radius, marks, BLACK))


def servo_motor(width: float, length: float) -> Mesh:
    """Stands on z = 0: mounting plate, stator and encoder cover."""
    plate, stator = centred(width / 2), centred(0.45 * width)
    return (extrusion(GRAPHITE, rectangle(plate, plate, 0.1 * width, 1), (0, 0.1 * length))
            + extrusion(BLACK, rectangle(stator, stator, 0.2 * width, 2), (0, 0.78 * length), 0.03 * width)
            + dome(GRAPHITE, 0.36 * width, (0.7 * length, length), 0.08 * width, segments=12))
