"""The Universal Robots family: capped joint housings joined by aluminium tubes."""

from dataclasses import dataclass, replace

from .fittings import bolt_circle, tool_flange
from .materials import ALUMINIUM, BLACK, GREY, SKY_BLUE
from .mesh import Mesh
from .solids import cylinder, dome, lathe


@dataclass(frozen=True)
class Arm:
    """Unsigned sizes. A seam is where two links meet, measured along the joint's axis from its frame."""

    d1: float
    a2: float
    a3: float
    d4: float
    d5: float
    d6: float
    seams: tuple[float, float, float, float, float, float]
    foot_radius: float
    shoulder_radius: float
    elbow_radius: float
    wrist_radius: float
    upper_arm_radius: float
    forearm_radius: float
    upper_arm_offset: float
    forearm_offset: float
    opposite_signs: bool = False  # The DH table negates a2, a3, d4 and alpha5.


UR20 = Arm(d1=0.2363, a2=0.862, a3=0.7287, d4=0.201, d5=0.1593, d6=0.1543,
           seams=(0.115, 0.13, 0.15, 0.125, 0.085, 0.105),
           foot_radius=0.1225, shoulder_radius=0.1, elbow_radius=0.078, wrist_radius=0.052,
           upper_arm_radius=0.066, forearm_radius=0.048, upper_arm_offset=0.26, forearm_offset=0.043)
UR3 = Arm(d1=0.1519, a2=0.24365, a3=0.21325, d4=0.11235, d5=0.08535, d6=0.0819,
          seams=(0.086, 0.058, 0.072, 0.07, 0.044, 0.048),
          foot_radius=0.064, shoulder_radius=0.046, elbow_radius=0.038, wrist_radius=0.032,
          upper_arm_radius=0.034, forearm_radius=0.028, upper_arm_offset=0.1198, forearm_offset=0.0273)
UR3_LONG = replace(UR3, d1=0.1833, a2=0.73731, a3=0.3878, d4=0.0955, d5=0.1155, d6=0.0768,
                   seams=(0.115, 0.056, 0.068, 0.06, 0.07, 0.046),
                   upper_arm_offset=0.1157, forearm_offset=0.0238, opposite_signs=True)
ARMS = {"ur20": UR20, "ur3": UR3, "ur3-long": UR3_LONG}


def meshes(arm: Arm) -> dict[str, Mesh]:
    links = {
        "base_link": _base(arm),
        "shoulder_link": _shoulder(arm),
        "upper_arm_link": _upper_arm(arm),
        "forearm_link": _forearm(arm),
        "wrist_1_link": _wrist(arm.wrist_radius, arm.seams[3], arm.d4, arm.seams[4]),
        "wrist_2_link": _wrist(arm.wrist_radius, arm.seams[4], arm.d5, arm.seams[5]).flipped("y"),
        "wrist_3_link": tool_flange(arm.wrist_radius, arm.d6 - arm.seams[5]).moved(z=arm.d6),
    }
    if arm.opposite_signs:
        links["shoulder_link"] = links["shoulder_link"].flipped("y")
        links["upper_arm_link"] = links["upper_arm_link"].flipped("x").flipped("z")
        links["forearm_link"] = links["forearm_link"].flipped("x").flipped("z")
        links["wrist_1_link"] = links["wrist_1_link"].flipped("z")
        links["wrist_2_link"] = links["wrist_2_link"].flipped("y")
    return links


def _housing(radius: float, depth: float) -> Mesh:
    """A motor housing about the origin, with its seal at z = -depth and its cap on top."""
    seal = 0.09 * radius - depth
    cap = [(0.99, 1.0), (0.97, 1.1), (0.9, 1.18), (0.76, 1.225), (0.4, 1.25)]
    return (cylinder(BLACK, 0.97 * radius, (-depth, seal))
            + cylinder(GREY, radius, (seal, radius))
            + lathe(SKY_BLUE, [(r * radius, z * radius) for r, z in cap]))


def _tube(length: float, radius: float, near_housing: float, far_housing: float) -> Mesh:
    """Runs along -x between the axes of two housings of the given radii."""
    def socket(housing: float) -> Mesh:
        mouth = 1.6 * housing
        profile = [(0.97 * housing, 0), (0.95 * housing, 0.7 * housing), (radius, 1.4 * housing),
                   (radius, mouth)]
        return lathe(GREY, profile) + cylinder(BLACK, 0.98 * radius, (mouth, mouth + 0.12 * radius))

    tube = cylinder(ALUMINIUM, 0.95 * radius, (0, length))
    sockets = socket(near_housing) + socket(far_housing).flipped("z").moved(z=length)
    return (tube + sockets).along_x().flipped("x")


def _base(arm: Arm) -> Mesh:
    foot, neck, height = arm.foot_radius, arm.shoulder_radius, arm.seams[0]
    rim = 0.17 * height
    profile = [(foot, 0), (foot, 0.85 * rim), (0.98 * foot, rim), (1.04 * neck, 1.1 * rim),
               (neck, 1.6 * rim), (neck, height)]
    return lathe(ALUMINIUM, profile) + bolt_circle(6, (foot + neck) / 2, 0.055 * foot, (0, 1.3 * rim), BLACK)


def _shoulder(arm: Arm) -> Mesh:
    stub = cylinder(GREY, 0.99 * arm.shoulder_radius, (-arm.seams[1], 0)).along_y()
    return (_housing(arm.shoulder_radius, arm.d1 - arm.seams[0]) + stub).moved(z=arm.d1)


def _upper_arm(arm: Arm) -> Mesh:
    offset = arm.upper_arm_offset
    return (_housing(arm.shoulder_radius, offset - arm.seams[1])
            + _tube(arm.a2, arm.upper_arm_radius, arm.shoulder_radius, arm.elbow_radius)
            + _housing(arm.elbow_radius, offset - arm.seams[2]).moved(x=-arm.a2)).moved(z=offset)


def _forearm(arm: Arm) -> Mesh:
    offset, elbow = arm.forearm_offset, arm.elbow_radius
    wrist = _housing(arm.wrist_radius, arm.seams[3] - offset).flipped("z").moved(x=-arm.a3)
    return (dome(GREY, elbow, (arm.seams[2] - offset, -elbow), 0.9 * elbow)
            + _tube(arm.a3, arm.forearm_radius, 0.92 * elbow, arm.wrist_radius) + wrist).moved(z=offset)


def _wrist(radius: float, seam: float, length: float, next_seam: float) -> Mesh:
    housing = _housing(radius, next_seam).along_y().moved(z=length)
    return cylinder(GREY, 0.99 * radius, (seam, length)) + housing
