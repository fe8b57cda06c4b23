"""Rewrites every meshes/ folder. Run `python3 -m assets.generator` from the repository root."""

from pathlib import Path

from . import abb, husky, kuka, librarian, library, machines, props, scara, tools, universal_robots
from .wavefront import write_model

ROOT = Path(__file__).resolve().parents[2]


def main() -> None:
    models = {
        "robots/husky": husky.meshes(),
        "robots/irb1600": abb.meshes(),
        "robots/kr210": kuka.meshes(),
        "robots/librarian": librarian.meshes(),
        "robots/machining-centre": machines.machining_centre(),
        "robots/parallel-gripper": tools.parallel_gripper(),
        "robots/pen": tools.pen(),
        "robots/rail": machines.rail(),
        "robots/robotiq-2f85": tools.robotiq_2f85(),
        "robots/scara": scara.meshes(),
        "robots/turntable": machines.turntable(),
        "robots/vacuum": tools.vacuum(),
    }
    for name, arm in universal_robots.ARMS.items():
        models[f"robots/{name}"] = universal_robots.meshes(arm)
    for name, mesh in (props.meshes() | library.meshes()).items():
        models[f"assets/{name}"] = {name: mesh}

    for folder, meshes in models.items():
        write_model(ROOT / folder / "meshes", meshes)
        print(f"{folder}/meshes")


if __name__ == "__main__":
    main()
