"""A program with logic: the arm weighs each block by its joint torques, and sorts it to the left or right."""

import numpy as np

import workcell as wc

MASSES = {"a": 0.3, "b": 1.2, "c": 0.4}
HEIGHT = 0.5375  # of a block's middle, on the table

robots = {"arm": {"model": "ur20", "xyz": [0, 0, 0.4], "tool": "robotiq-2f85"}}
objects: dict[str, object] = {"table": {"box": [0.8, 1.2, 0.5], "xyz": [1.0, 0, 0.25]}}
for i, (name, mass) in enumerate(MASSES.items()):
    objects[name] = {"box": [0.055, 0.055, 0.075], "xyz": [0.8 + 0.2 * i, 0, HEIGHT], "mass": mass}

sim = wc.Simulation({"robots": robots, "objects": objects})
arm = sim.robot("arm")
empty = arm.model  # kept, as the arm's model includes a part while it is held

for name in MASSES:
    arm.pick(name, force=80)
    arm.wait(0.2)
    # A load of mass m adds m g Jz to the holding torques, where Jz is the Jacobian's row for height.
    per_kg = 9.81 * empty.jacobian(arm.q)[2]
    mass = np.dot(arm.tau - empty.gravity(arm.q), per_kg) / np.dot(per_kg, per_kg)
    side = "left" if mass > 1 else "right"
    arm.place(at={"xyz": [sim.pose(name)[0, 3], 0.4 if side == "left" else -0.4, HEIGHT]})
    print(f"{name} weighs {mass:.2f} kg, and goes {side}")

print(sim.finish())
