import os
import re
import sys

import pytest

from support import BUILD, ROOT, output_of

EXAMPLES = ROOT / "examples"


def example(name, folder):
    return output_of(sys.executable, EXAMPLES / name, cwd=folder, env={**os.environ, "MPLBACKEND": "agg"})


def test_computed_torque_beats_pid(tmp_path):
    pid, computed = map(float, re.findall(r"([\d.]+) mm", example("computed_torque.py", tmp_path)))
    assert computed < 0.01 and 1 < pid < 50
    assert (tmp_path / "tracking.png").exists()


def test_sort_by_weight(tmp_path):
    assert example("sort_by_weight.py", tmp_path).startswith(
        "a weighs 0.30 kg, and goes right\nb weighs 1.20 kg, and goes left\n"
        "c weighs 0.40 kg, and goes right\n<Result: PASSED"
    )


def test_wall_following(tmp_path):
    text = example("wall_following.py", tmp_path)
    assert re.match(r"It ends at \(6.0, -[3-9]\.\d\), 1.0 m from the wall\n<Result: PASSED", text), text


def test_gymnasium_environment(tmp_path):
    pytest.importorskip("gymnasium")
    assert re.match(r"After [012]\.\d+ s the tool is [0-5] mm", example("reach_env.py", tmp_path))
    check = "import reach_env, gymnasium.utils.env_checker as it; it.check_env(reach_env.ReachEnv())"
    output_of(sys.executable, "-B", "-c", check, cwd=EXAMPLES)


def test_an_installed_tree_serves_cpp_and_python_after_a_move(tmp_path):
    output_of("cmake", "--install", BUILD, "--prefix", tmp_path / "first")
    prefix = (tmp_path / "first").rename(tmp_path / "moved")
    # Only the installed copy has this robot.
    (robot := prefix / "share/workcell/robots/copy").mkdir()
    (robot / "copy.urdf").write_text('<robot name="copy"><link name="a"/></robot>')
    code = "import workcell; print(workcell.Robot('copy').links, workcell.run('pick-and-place').passed)"
    packages = prefix / "lib/python3/dist-packages"
    assert output_of(sys.executable, "-c", code, env={"PYTHONPATH": str(packages)}) == "['a'] True\n"

    # Eigen's usual alignment changes with the processor, and the library's types must not mind.
    options = ["-GNinja", f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_CXX_FLAGS=-DEIGEN_MAX_ALIGN_BYTES=64"]
    output_of("cmake", EXAMPLES / "cpp", "-B", tmp_path / "build", *options)
    output_of("cmake", "--build", tmp_path / "build")
    assert re.search("pick-and-place passed.*\nThe arm is home again", output_of(tmp_path / "build/example"))
