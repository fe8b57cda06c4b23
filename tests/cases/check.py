"""Runs a scene, and holds it to the comment lines at its top: check.py WORKCELL SCENE

# right: pass | fail | fail CAUSE | refuse      several may be joined by " or "
# check: EXPRESSION                             Python, of `s` (summary.json) and `said` (standard error)
"""

import json
import math
import re
import subprocess
import sys
from pathlib import Path


def shortfall(workcell: str, scene: Path) -> str | None:
    text = scene.read_text()
    done = subprocess.run([workcell, "run", scene, "--json"], capture_output=True, text=True)
    summary = json.loads(done.stdout) if done.stdout.startswith("{") else None
    if summary is None:
        outcomes = {"refuse" if done.returncode == 2 and "internal error" not in done.stderr else "crash"}
    else:
        outcomes = {"fail", f"fail {summary['failure']['cause']}"} if summary["failure"] else {"pass"}
    right = re.findall(r"^# right: (.*)", text, re.MULTILINE)[0]
    if outcomes.isdisjoint(right.split(" or ")):
        return f"wanted {right}, got {max(outcomes, key=len)}: {summary and summary['failure']} {done.stderr}"
    for check in re.findall(r"^# check: (.*)", text, re.MULTILINE) if summary else []:
        if not eval(check, {"s": summary, "said": done.stderr, "dist": math.dist}):
            return f"not true: {check}\n{done.stdout}"
    return None


if __name__ == "__main__":
    sys.exit(shortfall(sys.argv[1], Path(sys.argv[2])))
