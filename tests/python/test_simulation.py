import gc
import json
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import workcell as wc
from support import ARM, CELL, output_of, workcell


def test_run_writes_what_the_command_writes(tmp_path):
    result = wc.run("pick-and-place", set={"objects.block.mass": 2}, seed=1, out=tmp_path / "code")
    workcell("run", "pick-and-place", "--set", "objects.block.mass=2", "--seed=1", f"--out={tmp_path}/scene")
    assert result.passed
    assert sorted(os.listdir(tmp_path / "code")) == sorted(os.listdir(tmp_path / "scene"))
    for name in ("log.csv", "torques.svg"):
        assert (tmp_path / "code" / name).read_bytes() == (tmp_path / "scene" / name).read_bytes()
    assert result.summary == json.loads((tmp_path / "code/summary.json").read_text())
    header, *rows = (tmp_path / "scene/log.csv").read_text().splitlines()
    assert list(result.log) == header.split(",")
    assert_allclose(np.column_stack(list(result.log.values())), np.loadtxt(rows, delimiter=","), rtol=1e-9)


def test_the_report_gives_no_command_for_a_run_that_code_commanded(tmp_path):
    for commanded in (False, True):
        sim = wc.Simulation({**ARM, "duration": 0.1})
        if commanded:
            sim.robot("arm").wait(0.01)
        sim.finish(out=tmp_path)
        report = (tmp_path / "report.html").read_text()
        assert ("workcell run scene-as-run.yaml" in report) != commanded
        assert ("gave commands to arm" in report) == commanded


def test_stepping_by_hand_gives_the_same_run():
    sim = wc.Simulation("pick-and-place")
    while sim.step():
        pass
    stepped, whole = sim.finish(), wc.run("pick-and-place")
    assert stepped.summary["cycle_time"] == whole.summary["cycle_time"] == sim.time
    assert_array_equal(stepped.log["arm/elbow/tau"], whole.log["arm/elbow/tau"])
    assert_allclose(sim.pose("block")[:3, 3], whole.summary["objects"]["block"]["xyz"])


def test_a_result_shows_itself():
    result = wc.run(CELL)
    assert repr(result).startswith("<Result: FAILED at 0.000 s: expected block at its target")
    page = result._repr_html_()
    assert page.startswith("<iframe") and "Workcell run report" in page and "FAILED" in page


def test_code_can_release_a_program_that_waits():
    sim = wc.Simulation({**ARM, "programs": {"arm": [{"wait_for": "go"}, {"wait": 0.1}, {"set": "done"}]}})
    while sim.time < 1:
        assert sim.step()
    assert dict(sim.signals) == {"go": 0, "done": 0}
    sim.signals["go"] = 1
    assert sim.finish().summary["cycle_time"] == 1.101
    assert sim.signals["done"] == 1 and "other" not in sim.signals
    assert sim.signals["arm/tcp/z"] == sim.robot("arm").tcp[2, 3]


def test_a_duration_ends_it():
    sim = wc.Simulation({**ARM, "duration": 0.01})
    assert [sim.step() for _ in range(10)] == [True] * 9 + [False]
    with pytest.raises(wc.InputError, match="'duration' of 0.01 s is up"):
        sim.step()
    assert sim.finish().passed


def test_a_finished_simulation_can_be_read_but_not_commanded():
    sim = wc.Simulation(ARM)
    arm = sim.robot("arm")
    sim.finish()
    for call in (sim.step, lambda: arm.wait(1), lambda: arm.set_torque([0] * 6)):
        with pytest.raises(wc.InputError, match="finished"):
            call()
    assert_allclose(arm.q, arm.model.home)


def test_wrong_names_and_values_are_named():
    sim = wc.Simulation("cnc-tending")
    for call, words in [
        (lambda: wc.run("pick-and-plaice"), "did you mean 'pick-and-place'"),
        (lambda: wc.run({"robots": {"arm": {"modle": "ur3"}}}), "scene:2:.*did you mean 'model'"),
        (lambda: wc.run(CELL, set={"objects.block.mass": -1}), "objects.block.mass"),
        (lambda: wc.run(ARM, rate=float("nan")), "rate"),
        (lambda: wc.run(ARM, seed=-1), "seed"),
        (lambda: wc.run(ARM, out="/dev/null/out"), "/dev/null/out"),
        (lambda: wc.run(ARM).log["arm/elbow/taw"], "did you mean 'arm/elbow/tau'"),
        (lambda: sim.robot("amr"), "'arm'"),
        (lambda: sim.pose("pedestl"), "did you mean 'pedestal'"),
        (lambda: sim.signals["cnc/opend"], "did you mean"),
        (lambda: sim.signals.__setitem__("cnc/strat", 1), "did you mean 'cnc/start'"),
        (lambda: sim.signals.__setitem__("cnc/done", 1), "output"),
        (lambda: sim.signals.__setitem__("go", np.nan), "nan"),
        (lambda: sim.robot("arm").set("cnc/done"), "output"),
        (lambda: sim.robot("arm").wait_for("cnc/dome"), "did you mean 'cnc/done'"),
    ]:
        with pytest.raises(wc.InputError, match=words):
            call()
    assert sim.step()


def test_what_was_handed_out_outlives_the_simulation():
    sim = wc.Simulation(ARM)
    arm = sim.robot("arm")
    q, model, job = arm.q, arm.model, arm.move_j(joints={"elbow": -1}, wait=False)
    del sim, arm
    gc.collect()
    job.wait()
    del job
    gc.collect()
    assert_array_equal(q, model.home)


def test_simulations_on_threads_give_what_they_give_alone():
    def torques(mass):
        return wc.run("pick-and-place", set={"objects.block.mass": mass}).log["arm/elbow/tau"]

    with ThreadPoolExecutor(3) as pool:
        for mass, found in zip((0.5, 1, 2), list(pool.map(torques, (0.5, 1, 2)))):
            assert_array_equal(found, torques(mass))


def test_ctrl_c_stops_a_long_call_and_a_second_thread_is_refused():
    sim = wc.Simulation(ARM, rate=0.01)
    refusals: list[wc.InputError] = []

    def interrupt():
        while not refusals:
            time.sleep(0.01)
            try:
                sim.time
            except wc.InputError as error:
                refusals.append(error)
        os.kill(os.getpid(), signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    job = sim.robot("arm").wait(80_000, wait=False)
    with pytest.raises(KeyboardInterrupt):
        threading.Thread(target=interrupt).start()
        job.wait()
    signal.signal(signal.SIGINT, previous)
    assert "one thread at a time" in str(refusals[0])
    assert not job.done and sim.step()


def test_python_exits_cleanly_while_a_daemon_thread_simulates():
    output_of(sys.executable, "-c", f"""if True:
        import threading, time, workcell as wc
        sim = wc.Simulation({ARM}, rate=1)
        threading.Thread(target=lambda: all(iter(sim.step, False)), daemon=True).start()
        time.sleep(0.1)""")


def test_show_says_why_it_cannot(monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    with pytest.raises(wc.InputError, match="the window did not open"):
        wc.Simulation(ARM).show()


@pytest.fixture
def window_shows(tmp_path, monkeypatch):
    """An X server of its own, whose end closes the window, and a wait for what that window shows."""
    server = subprocess.Popen("Xvfb -displayfd 1 -nolisten tcp".split(), stdout=subprocess.PIPE, text=True)
    assert server.stdout
    monkeypatch.setenv("DISPLAY", ":" + server.stdout.readline().strip())
    monkeypatch.setenv("WORKCELL_UI_STATE", str(state := tmp_path / "state"))
    for name in ("HOME", "XDG_CONFIG_HOME", "XDG_STATE_HOME"):
        monkeypatch.setenv(name, str(tmp_path))

    def wait_for(*lines):
        deadline = time.monotonic() + 120
        while not (state.exists() and set(lines) <= set(state.read_text().splitlines())):
            assert time.monotonic() < deadline, state.read_text()
            time.sleep(0.05)

    yield wait_for
    server.terminate()
    server.communicate()


@pytest.mark.skipif("gui" not in workcell("--help"), reason="built without graphics")
def test_show_follows_the_run(window_shows):
    sim = wc.Simulation(ARM)
    sim.show()
    window_shows("verdict\tSimulating", "end\t0")
    sim.robot("arm").wait(0.505)
    window_shows("verdict\tSimulating", "end\t0.5", "time\t0.5")
    sim.finish()
    window_shows("verdict\tPassed", "end\t0.505")
