"""Times this tree beside the first release, by turns: python3 tests/bench/release/compare.py [PROBLEMS]

PROBLEMS is a folder with a folder of planning scenes for each robot. The release is built in build-release/.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[3]
RELEASE = ROOT / "build-release"
COMMIT = "0201cc7"
TREES = (ROOT, RELEASE)
PLANNING_TARGET = """
add_executable(planning_times {source})
target_link_libraries(planning_times PRIVATE workcell_sweep)
set_target_properties(planning_times PROPERTIES RUNTIME_OUTPUT_DIRECTORY tests/bench)
"""


class Plan(NamedTuple):
    first_step: float
    path: float
    length: float


def build() -> None:
    if not RELEASE.exists():
        RELEASE.mkdir()
        archive = subprocess.check_output(["git", "archive", COMMIT], cwd=ROOT)
        subprocess.run(["tar", "-x"], input=archive, cwd=RELEASE, check=True)
        with (RELEASE / "CMakeLists.txt").open("a") as file:
            file.write(PLANNING_TARGET.format(source=ROOT / "tests/bench/release/planning_times.cpp"))
    subprocess.run([RELEASE / "run", "--version"], stdout=subprocess.DEVNULL, check=True)
    configure = ["cmake", "--preset", "release", "-DWORKCELL_TESTS=ON"]
    subprocess.run(configure, cwd=ROOT, stdout=sys.stderr, check=True)
    for tree in TREES:
        command = ["ninja", "workcell", "planning_times"]
        subprocess.run(command, cwd=tree / "build", stdout=sys.stderr, check=True)


def print_row(name: str, ours: float, theirs: float, unit: str) -> None:
    print(f"| {name} | {ours:.3g} {unit} | {theirs:.4g} {unit} | {theirs / ours:.3g} |", flush=True)


def plan(tree: Path, scene: Path) -> Plan:
    program = tree / "build/tests/bench/planning_times"
    line = subprocess.check_output([program, scene], text=True, stderr=subprocess.DEVNULL)
    return Plan(*map(float, line.split()[:3]))


def compare_planning(robot: str, scenes: list[Path]) -> None:
    plan(ROOT, scenes[0])  # the first run on a machine cuts the robot's meshes into pieces, and keeps them
    ours, theirs = zip(*([plan(tree, scene) for tree in TREES] for scene in scenes))
    solved = [[it for it in plans if it.length > 0] for plans in (ours, theirs)]
    print(f"| {robot}, solved of {len(scenes)} | {len(solved[0])} | {len(solved[1])} | |")
    figures: dict[str, Callable[[list[Plan]], float]] = {
        "median path": lambda plans: statistics.median(it.path for it in plans),
        "95th percentile": lambda plans: statistics.quantiles([it.path for it in plans], n=20)[-1],
        "slowest": lambda plans: max(it.path for it in plans),
        "text to first step, median": lambda plans: statistics.median(it.first_step for it in plans),
    }
    for name, figure in figures.items():
        print_row(f"{robot}, {name}", figure(solved[0]), figure(solved[1]), "ms")
    both = [(a.length, b.length) for a, b in zip(ours, theirs) if a.length > 0 and b.length > 0]
    lengths = [statistics.mean(column) for column in zip(*both)]
    print_row(f"{robot}, mean length where both solve", lengths[0], lengths[1], "rad")


def seconds_of(tree: Path, arguments: list[str]) -> tuple[float, float]:
    """By the processor, with the threads that draw, and by the clock."""
    begun = time.perf_counter()
    with tempfile.TemporaryDirectory() as folder:
        command = [str(tree / "build/workcell"), "run", *arguments]
        _, status, usage = os.wait4(subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL).pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(command)} failed")
    return usage.ru_utime + usage.ru_stime, time.perf_counter() - begun


def compare_run(arguments: list[str], rounds: int) -> None:
    ours, theirs = zip(*([seconds_of(tree, arguments) for tree in TREES] for _ in range(rounds)))
    for index, kind in enumerate(("processor", "clock")):
        name = f"`run {' '.join(arguments)}`, by the {kind}"
        print_row(name, min(it[index] for it in ours), min(it[index] for it in theirs), "s")


def main() -> None:
    build()
    print("| | Now | First release | Release ÷ now |\n|---|---|---|---|")
    for folder in sorted(Path(sys.argv[1]).iterdir()) if len(sys.argv) > 1 else []:
        if scenes := sorted(folder.glob("*.yaml")):
            compare_planning(folder.name, scenes)
    compare_run(["delivery"], 5)
    compare_run(["library-shelving"], 2)
    compare_run(["pick-and-place", "--out", "out"], 7)


if __name__ == "__main__":
    main()
