"""The palette that all models share."""

from typing import NamedTuple


class Material(NamedTuple):
    name: str
    srgb: int
    roughness: float
    metallic: float = 0.0


ALUMINIUM = Material("aluminium", 0xD3D6DA, 0.33, 0.7)
STEEL = Material("steel", 0xA9ADB3, 0.35, 0.8)
BLACK = Material("black", 0x26272A, 0.45)
GRAPHITE = Material("graphite", 0x43464C, 0.5)
GREY = Material("grey", 0x868B92, 0.45)
LIGHT_GREY = Material("light_grey", 0xC6C9CB, 0.5)
WHITE = Material("white", 0xECEDE9, 0.35)
RUBBER = Material("rubber", 0x1F1F21, 0.9)
SKY_BLUE = Material("sky_blue", 0x7DB4DC, 0.4)
BLUE = Material("blue", 0x2F5D94, 0.5)
TEAL = Material("teal", 0x1F8F93, 0.4)
GREEN = Material("green", 0x38B05A, 0.3)
YELLOW = Material("yellow", 0xF5BC12, 0.4)
ORANGE = Material("orange", 0xF26A0E, 0.38)
RED = Material("red", 0xC9261F, 0.35)
BEECH = Material("beech", 0xD3B487, 0.6)
PINE = Material("pine", 0xC9A26B, 0.85)
DARK_PINE = Material("dark_pine", 0xA67F4E, 0.85)
