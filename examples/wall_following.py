"""A Husky keeps a metre from the wall on its right by lidar, and follows it round a corner."""

import numpy as np

import workcell as wc

GAP = 1.0  # m, from the lidar

scene = {
    "duration": 24,
    "robots": {"husky": {"model": "husky", "drive": {"lidar": {"link": "deck", "xyz": [0, 0, 0.1]}}}},
    "objects": {"building": {"box": [6, 8, 1], "xyz": [2, -5.5, 0.5]}},
}
sim = wc.Simulation(scene)
husky = sim.robot("husky")
angles = husky.scan_angles

while sim.step():
    ranges = husky.scan
    nearest = np.argmin(ranges)
    # Head square to the nearest point, and lean towards or away from it by the error in distance.
    heading = angles[nearest] + np.pi / 2 - np.arctan(2 * (ranges[nearest] - GAP))
    husky.set_velocity(ahead=0.5, turn=2 * heading)

x, y, _ = sim.pose("husky")[:3, 3]
print(f"It ends at ({x:.1f}, {y:.1f}), {husky.scan.min():.1f} m from the wall")
print(sim.finish())
