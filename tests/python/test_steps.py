import inspect
import json
import keyword

import numpy as np
import pytest
import yaml
from numpy.testing import assert_allclose

import workcell as wc
from support import ARM, CELL, ROOT, workcell

TARGET = {"xyz": [1.0, -0.3, 0.5375]}


def call(robot, step):
    """Gives a step of a scene to the method of its name."""
    (name, keys), = step.items() if isinstance(step, dict) else [(step, {})]
    method = getattr(robot, name + "_" * keyword.iskeyword(name))
    return method(**keys) if isinstance(keys, dict) else method(keys)


def assert_same_run(folder, scene, sim):
    workcell("run", scene, "--out", folder / "scene")
    result = sim.finish(out=folder / "code")
    assert (folder / "code/log.csv").read_bytes() == (folder / "scene/log.csv").read_bytes()
    expected = json.loads((folder / "scene/summary.json").read_text())
    for key in ("passed", "cycle_time", "robots", "objects", "warnings"):
        assert result.summary[key] == expected[key]


@pytest.mark.parametrize("name", ["pick-and-place", "delivery"])
def test_a_built_in_program_gives_the_same_log_from_python(tmp_path, name):
    programs = yaml.safe_load((ROOT / f"scenes/{name}.yaml").read_text())["programs"]
    robot, steps = list(programs.items())[-1]
    sim = wc.Simulation(name, set={f"programs.{robot}": []})
    for step in steps:
        call(sim.robot(robot), step)
    assert_same_run(tmp_path, name, sim)


def test_signals_that_code_makes_get_the_columns_that_a_scene_gives_them(tmp_path):
    steps = [{"pick": "block"}, {"set": "holding"}, {"wait": 0.1}, {"place": {"at": TARGET}}, {"set": "done"}]
    (tmp_path / "cell.yaml").write_text(json.dumps({**CELL, "programs": {"arm": steps}}))
    sim = wc.Simulation(CELL)
    arm = sim.robot("arm")
    arm.pick("block")
    arm.set("holding")
    arm.wait(0.1)
    arm.place(at=TARGET)
    sim.signals["done"] = True
    assert_same_run(tmp_path, tmp_path / "cell.yaml", sim)


def test_every_step_of_the_format_is_a_method_with_its_keys_and_help():
    reference = (ROOT / "docs/scene-reference.md").read_text()
    table = reference.split("### step\n")[1].split("###")[0]
    rows = [line.split(" | ") for line in table.splitlines() if line.startswith("| `")]
    assert len(rows) >= 15
    for name, _, meaning in rows:
        name = name.strip("|` ")
        method = getattr(wc.SimulatedRobot, name + "_" * keyword.iskeyword(name))
        assert " ".join(method.__doc__.split()).startswith(meaning.rstrip(" |"))
    assert "force (number in N" in (wc.SimulatedRobot.pick.__doc__ or "")
    assert {"object", "force", "from_", "wait"} <= set(inspect.signature(wc.SimulatedRobot.pick).parameters)


def test_units_arrays_and_matrices_are_taken():
    arm = wc.Simulation(ARM).robot("arm")
    arm.move_j(joints={"shoulder_pan": "30 deg"}, speed="50%")
    assert_allclose(arm.q[0], np.pi / 6, atol=1e-6)
    goal = arm.tcp @ [[0.8, -0.6, 0, 0], [0.6, 0.8, 0, 0.1], [0, 0, 1, 0], [0, 0, 0, 1]]
    arm.move_l(to=goal, speed=np.float32(0.5))
    assert_allclose(arm.tcp, goal, atol=1e-6)
    arm.move_j(joints=arm.model.home)
    assert_allclose(arm.q, arm.model.home, atol=1e-6)


def test_two_robots_work_at_once_and_queued_steps_end_in_turn():
    sim = wc.Simulation({"robots": {"a": {"model": "ur3"}, "b": {"model": "ur3", "xyz": [3, 0, 0]}}})
    first = sim.robot("a").move_j(joints={"shoulder_pan": 1}, duration=1, wait=False)
    second = sim.robot("a").wait(1, wait=False)
    assert (first.done, sim.time) == (False, 0)
    sim.robot("b").move_j(joints={"shoulder_pan": 1}, duration=1.5)
    assert (first.done, second.done) == (True, False)
    third = sim.robot("a").wait(0.5, wait=False)
    second.wait()
    assert (sim.time, third.done) == (pytest.approx(2, abs=0.002), False)
    assert sim.time + 0.5 == pytest.approx(sim.finish().summary["cycle_time"])


def test_loops_params_and_routines_work_from_code():
    count = {"set": {"signal": "total", "value": "signal(total) + n"}}
    routines = {"add": {"args": ["n"], "steps": [count]}}
    sim = wc.Simulation({**ARM, "params": {"pause": "0.1 s"}, "routines": routines})
    arm = sim.robot("arm")
    arm.call("add", with_={"n": 10})
    arm.for_(each="n", in_=4, steps=[count, {"wait": "pause"}])
    arm.if_(test="signal(total) == 16", then=[{"wait": "2 * pause"}], else_=[{"wait": 1}])
    assert (sim.signals["total"], sim.time) == (16, 0.6)


def test_a_plan_is_the_motion_that_the_move_makes():
    sim = wc.Simulation(ARM, rate=1000)
    arm = sim.robot("arm")
    goal = {"frame": "arm/tcp", "xyz": [0.2, 0, 0]}
    with pytest.raises(wc.RunError) as raised:
        arm.plan("move_j", to={"xyz": [9, 0, 0]})
    assert raised.value.cause == "out of reach"
    plan = arm.plan("move_l", to=goal)
    assert sim.time == 0
    arm.move_l(to=goal)
    log = sim.finish().log
    assert_allclose(log["time"], plan.time, atol=1e-12)
    assert_allclose(log["arm/elbow/q"], plan.q[:, 2], atol=1e-9)
    assert_allclose(log["arm/elbow/qd"], plan.qd[:, 2], atol=1e-7)
    assert_allclose(log["arm/elbow/tau"][:-1], arm.model.inverse_dynamics(*plan[1:])[:-1, 2], atol=1e-4)


@pytest.mark.parametrize("step, words", [
    ({"pick": {"object": "block", "forc": 1}}, "arm.pick: unknown key 'forc' in pick; did you mean 'force'"),
    ({"pick": "blok"}, "did you mean 'block'"),
    ({"pick": {"object": "block", "force": "3 kg"}}, "expected a force"),
    ({"pick": {"object": "block", "from_": "below"}}, "'from' cannot be 'below'"),
    ({"place": {}}, "needs 'at'"),
    ({"move_j": [0] * 6}, "'move_j' takes"),
    ({"move_j": {"joints": [0, 1]}}, "6 joints"),
    ({"move_j": {"joints": np.full(6, np.nan)}}, "NaN"),
    ({"move_l": {"to": np.zeros((4, 4))}}, "rotation"),
    ({"move_l": {"to": {"xyz": object()}}}, "not a number"),
    ({"drive": {"to": [1, 0]}}, "wheels"),
])
def test_a_wrong_step_is_refused_and_the_run_goes_on(step, words):
    sim = wc.Simulation(CELL)
    with pytest.raises(wc.InputError, match=words):
        call(sim.robot("arm"), step)
    sim.robot("arm").wait(0.01)
    assert sim.time == 0.01


def test_a_step_that_fails_ends_the_run():
    sim = wc.Simulation(CELL)
    with pytest.raises(wc.RunError, match="'arm' cannot move_j") as raised:
        sim.robot("arm").move_j(to={"xyz": [9, 0, 0]})
    with pytest.raises(wc.InputError, match="has ended"):
        sim.robot("arm").pick("block")
    result = sim.finish()
    assert not result.passed and result.summary["failure"]["cause"] == raised.value.cause == "out of reach"


def test_a_command_stops_the_scenes_own_program_and_says_so():
    sim = wc.Simulation("pick-and-place")
    while sim.time < 0.5:
        sim.step()
    arm = sim.robot("arm")
    assert np.abs(arm.qd).max() > 0.1
    arm.wait(0.1)
    assert np.abs(arm.qd).max() < 1e-6
    summary = sim.finish().summary
    assert summary["failure"]["cause"] == "expectation"
    assert "the program of 'arm' was stopped at 0.5 s" in summary["warnings"][0]
