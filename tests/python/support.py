import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("WORKCELL_BUILD", ROOT / "build"))

ARM = {"robots": {"arm": {"model": "ur20", "xyz": [0, 0, 1]}}}
CELL = {
    "robots": {"arm": {"model": "ur20", "xyz": [0, 0, 0.4], "tool": "robotiq-2f85"}},
    "objects": {
        "table": {"box": [0.8, 1.2, 0.5], "xyz": [1.0, 0, 0.25]},
        "block": {"box": ["55 mm", "55 mm", "75 mm"], "xyz": [1.0, 0.3, 0.5375], "mass": 0.5},
    },
    "expect": [{"object": "block", "at": {"xyz": [1.0, -0.3, 0.5375]}, "within": "1 mm"}],
}


def output_of(*command, cwd=None, env=None):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, cwd=cwd, env=env)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def workcell(*arguments):
    """The output of the command."""
    return output_of(sys.executable, "-m", "workcell", *arguments)
