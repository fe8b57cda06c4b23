"""Format, layering and lint checks: python3 .ci/lint.py [BUILD_FOLDER] [SOURCE_FOLDER...]"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "workcell-lint"
PROJECT_INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)
LIBRARY_INCLUDE = re.compile(r"^#include <(.+)>", re.MULTILINE)
MODULE = re.compile(r"workcell_module\((\w+)(?: USES ([a-z_ ]+))?")
LIBRARY_HOMES = {
    r"bt|Bullet|LinearMath": "engine/physics",
    r"urdf_|tinyxml2|assimp|yaml": "engine/formats",
    r"EGL": "engine/render",
    r"GLFW|imgui": "app/gui",
    r"CLI/": "app/cli",
    r"pybind11": "python/bindings",
}


def tracked(*patterns: str) -> list[Path]:
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", *patterns]
    names = subprocess.check_output(command, cwd=ROOT, text=True).split("\0")
    return sorted(ROOT / name for name in names if name and (ROOT / name).exists())


def module_of(source: Path) -> str:
    """Each folder of the benchmarks is built by itself."""
    folder = source.parent.relative_to(ROOT)
    return "/".join(folder.parts[: 3 if folder.is_relative_to("tests/bench") else 2])


def passes(command: list[str]) -> bool:
    result = subprocess.run(command, cwd=ROOT, text=True, capture_output=True)
    if result.returncode != 0:
        print(result.stdout + result.stderr, flush=True)
    return result.returncode == 0


def used_modules(module: str) -> set[str]:
    """The module and all that it USES in engine/CMakeLists.txt, which lists each one above its users."""
    reach: dict[str, set[str]] = {}
    for name, uses in MODULE.findall((ROOT / "engine/CMakeLists.txt").read_text()):
        reach[name] = {name}.union(*(reach[used] for used in uses.split()))
    return reach[module]


def layering_faults(source: Path) -> list[str]:
    """A module includes only from those that it uses, and each library has one home."""
    module, text = module_of(source), source.read_text()
    faults = [
        f"{source}: only {home} may include <{header}>"
        for header in LIBRARY_INCLUDE.findall(text)
        for pattern, home in LIBRARY_HOMES.items()
        if re.match(pattern, header) and module != home
    ]
    if module.startswith("engine/"):
        allowed = used_modules(module.removeprefix("engine/"))
        faults += [
            f"{source}: {module} may not include {header}"
            for header in PROJECT_INCLUDE.findall(text)
            if header.split("/")[0] not in allowed
        ]
    return faults


def with_headers(sources: list[Path]) -> list[Path]:
    found, pending = set(sources), list(sources)
    while pending:
        text = pending.pop().read_text()
        for name in PROJECT_INCLUDE.findall(text) + LIBRARY_INCLUDE.findall(text):
            for header in (ROOT / top / name for top in ("engine", "engine/api", "app", "python", "tests")):
                if header.is_file() and header not in found:
                    found.add(header)
                    pending.append(header)
    return sorted(found)


def compile_flags(build: Path, module: str) -> list[str]:
    flags: list[str] = []
    if module.startswith("examples/"):  # they are projects of their own, built against the library's headers
        module = "engine/api"
    for entry in json.loads((build / "compile_commands.json").read_text()):
        file = Path(entry["file"])
        text = file.read_text() if "Unity" in file.parts else str(file)
        if f"{ROOT / module}/" in text:
            words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
            flags += [word for word in words if word.startswith(("-I", "-D", "-isystem", "-std"))]
    return list(dict.fromkeys(flags))


def tidy(build: Path, module: str, sources: list[Path]) -> bool:
    """Lints a module as one translation unit, because most of the time goes into library headers."""
    digest = hashlib.sha256(subprocess.check_output(["clang-tidy", "--version"]))
    for file in [ROOT / ".clang-tidy", Path(__file__).resolve(), *with_headers(sources)]:
        digest.update(str(file.relative_to(ROOT)).encode() + file.read_bytes())
    stamp = CACHE / digest.hexdigest()
    if stamp.exists():
        return True
    flags = compile_flags(build, module)
    if not flags and module.startswith("tests/bench/"):
        print(f"{module} is not linted: the build has no peers for the benchmarks")
        return True
    unit = build / f"lint_{module.replace('/', '_')}.cpp"
    unit.write_text("".join(f'#include "{source}"\n' for source in sources))
    options = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}"]
    if not passes(["clang-tidy", *options, str(unit), "--", *flags]):
        return False
    CACHE.mkdir(parents=True, exist_ok=True)
    stamp.touch()
    return True


def python_checks() -> list[bool]:
    """mypy reads the package as a folder, so that its stubs count. Tests need no annotations."""
    files = {str(file) for file in tracked("*.py")}
    tests = {str(file) for file in tracked("tests/python/*.py")}
    scripts = files - tests - {str(file) for file in tracked("python/*.py")}
    return [
        passes(["flake8", *sorted(files)]),
        passes(["mypy", "--strict", "python/workcell", *sorted(scripts)]),
        passes(["mypy", "--check-untyped-defs", *sorted(tests)]),
    ]


def main() -> int:
    build = ROOT / (sys.argv[1] if len(sys.argv) > 1 else "build")
    chosen = [folder.rstrip("/") for folder in sys.argv[2:]]
    sources = [file for file in tracked("*.cpp", "*.hpp") if not chosen or module_of(file) in chosen]
    results = [passes(["clang-format", "--dry-run", "--Werror", *map(str, sources)])]

    faults = [fault for file in sources if "tests/" not in module_of(file) for fault in layering_faults(file)]
    print(*faults, sep="\n", end="\n" if faults else "")
    results.append(not faults)

    if not chosen:
        results += python_checks()

    modules: dict[str, list[Path]] = {}
    for file in sources:
        if file.suffix == ".cpp":
            modules.setdefault(module_of(file), []).append(file)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results += pool.map(lambda module: tidy(build, module, modules[module]), modules)

    print(f"lint: {results.count(True)} of {len(results)} checks are clean")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
