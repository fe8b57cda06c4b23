"""./run on each kind of system, with a mock for every program that would install or build."""

import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]

MOCKS = {
    "id": 'case $1 in -u) echo "$USER_ID" ;; *) echo users ;; esac',
    "dpkg-query": 'for name in "${@:3}"; do [[ " $ABSENT " = *" $name "* ]] || echo "installed $name"; done',
    "apt-get": "",
    "sudo": '[ -n "$MAY_SUDO" ] || exit 1; [ "$1" = -n ] || exec "$@"',
    "cmake": 'mkdir -p "$4"; : >"$4/build.ninja"; echo "WORKCELL_GRAPHICS:BOOL=${5#*=}" >"$4/CMakeCache.txt"',
    "ninja": 'printf \'#!/bin/sh\\necho "$0 $*"\\n\' >"$2/workcell"; chmod +x "$2/workcell"',
}
CONDA = '[ -z "$OFFLINE" ] && mkdir -p "$4/conda-meta"'


class System:
    def __init__(self, folder, release, conda=None):
        self.folder = folder
        self.tree = folder / "a checkout"
        (self.tree / "cmake").mkdir(parents=True)
        for name in ("run", "environment.yml"):
            shutil.copy(ROOT / name, self.tree / name)
        (folder / "os-release").write_text(f"VERSION_CODENAME={release}\n")
        script = (ROOT / "cmake/bootstrap.sh").read_text()
        (self.tree / "cmake/bootstrap.sh").write_text(script.replace("/etc/", f"{folder}/"))
        (folder / "bin").mkdir()
        for name in ("bash", "chmod", "dirname", "env", "grep", "mkdir", "nproc", "sed"):
            (folder / "bin" / name).symlink_to(str(shutil.which(name)))
        for name, body in {**MOCKS, **({conda: CONDA} if conda else {})}.items():
            mock = folder / "bin" / name
            mock.write_text(f'#!/usr/bin/env bash\necho "{name} $*" >>"{folder}/calls"\n{body}\n')
            mock.chmod(0o755)

    def run(self, **variables):
        (self.folder / "calls").write_text("")
        environment = {"PATH": str(self.folder / "bin"), "USER_ID": "1000", **variables}
        return subprocess.run([self.tree / "run", "list"], env=environment, capture_output=True, text=True)

    def calls(self, program):
        lines = (self.folder / "calls").read_text().splitlines()
        return [line.split() for line in lines if line.startswith(program + " ")]


@pytest.mark.parametrize("rights", [{"USER_ID": "0"}, {"MAY_SUDO": "yes"}])
def test_debian_12_gets_only_what_is_missing_from_apt(tmp_path, rights):
    system = System(tmp_path, "bookworm", "micromamba")
    assert system.run(ABSENT="libpng-dev xvfb", **rights).stdout == f"{system.tree}/build/workcell list\n"
    assert system.calls("apt-get")[1][-2:] == ["--no-install-recommends", "libpng-dev"]
    assert not system.calls("micromamba")


def test_debian_12_with_every_package_needs_no_root(tmp_path):
    system = System(tmp_path, "bookworm")
    assert system.run().returncode == 0
    assert not system.calls("apt-get") and not system.calls("sudo")


@pytest.mark.parametrize(
    "release, user, conda",
    [("noble", "0", "micromamba"), ("trixie", "0", "conda"), ("bookworm", "1000", "mamba")],
)
def test_conda_forge_serves_where_apt_cannot(tmp_path, release, user, conda):
    system = System(tmp_path, release, conda)
    done = system.run(ABSENT="libpng-dev", USER_ID=user)
    assert done.stdout == f"{system.tree}/build-conda/workcell list\n", done.stderr
    [call] = system.calls(conda)
    assert call[1] == "create" and {"--override-channels", "urdfdom", "imgui"} <= set(call)
    assert not {"gtest", "numpy", "nodefaults"} & set(call)
    assert not system.calls("apt-get")

    again = system.run(ABSENT="libpng-dev", USER_ID=user)
    assert (again.stdout, again.stderr) == (done.stdout, "")
    assert not system.calls(conda) and not system.calls("cmake")


@pytest.mark.parametrize("release, user", [("noble", "0"), ("bookworm", "1000")])
def test_with_no_way_to_get_packages_it_says_how_to_go_on_in_two_lines(tmp_path, release, user):
    system = System(tmp_path, release)
    done = system.run(ABSENT="libpng-dev", USER_ID=user)
    assert done.returncode == 2
    assert len(done.stderr.splitlines()) == 2 and "micromamba" in done.stderr
    assert ("apt-get install libpng-dev" in done.stderr) == (release == "bookworm")
    assert not system.calls("apt-get") and not system.calls("cmake")


def test_an_installation_that_failed_is_tried_again(tmp_path):
    system = System(tmp_path, "noble", "micromamba")
    assert system.run(OFFLINE="yes").returncode == 2
    assert not system.calls("cmake")
    assert system.run().returncode == 0
    assert "urdfdom" in system.calls("micromamba")[0]


@pytest.mark.parametrize(
    "release, installer, package", [("bookworm", "apt-get", "libimgui-dev"), ("noble", "conda", "imgui")]
)
def test_a_build_without_graphics_stays_so_until_told_otherwise(tmp_path, release, installer, package):
    system = System(tmp_path, release, "conda")
    variables = {"ABSENT": "libpng-dev libimgui-dev", "USER_ID": "0"}
    assert system.run(WORKCELL_GRAPHICS="OFF", **variables).returncode == 0
    assert package not in system.calls(installer)[-1]
    assert "-DWORKCELL_GRAPHICS=OFF" in system.calls("cmake")[0]
    assert system.run(**variables).returncode == 0
    assert not system.calls("cmake")
    assert system.run(WORKCELL_GRAPHICS="ON", **variables).returncode == 0
    assert package in system.calls(installer)[-1]
    assert "-DWORKCELL_GRAPHICS=ON" in system.calls("cmake")[0]


def test_the_systems_own_libraries_can_be_asked_for(tmp_path):
    system = System(tmp_path, "noble", "conda")
    assert system.run(WORKCELL_LIBRARIES="system").stdout == f"{system.tree}/build/workcell list\n"
    assert system.run().stdout == f"{system.tree}/build/workcell list\n"
    assert not system.calls("conda") and not system.calls("apt-get")
