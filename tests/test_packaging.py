"""The wheel, the declared dependencies, the lock, and installing with make."""

import ast
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import packages_distributions

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version

from service.extras import how_to_install
from tests.support.server import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
EXTRAS = PROJECT["optional-dependencies"]
NEEDED = {each.name: each for each in map(Requirement, PROJECT["dependencies"] + EXTRAS["cad"] + EXTRAS["pdf"])}
PACKAGES = ("service", "schemas", "shaftcalc")
LOCK = (ROOT / "requirements.lock").read_text()
PYTHON_WITH_NO_CAD_WHEEL = """#!/bin/sh
case "$*" in
  "-m venv "*) mkdir -p "$3/bin" && cp "$0" "$3/bin/python" ;;
  *"pip install"*cad*) exit 1 ;;
  *"pip install"*) printf '#!/bin/sh\\necho "shaftcalc $1"' > .venv/bin/shaftcalc && chmod +x .venv/bin/shaftcalc ;;
esac
"""
PROBE = """
import sys
sys.path.insert(0, sys.argv[1])
import service.app
assert service.app.__file__.startswith(sys.argv[1])
client = service.app.create_app().test_client()
print(*(client.get(path).status_code for path in ("/v1/materials", "/docs", "/docs/start.js", "/openapi.yaml")))
"""


def test_a_wheel_runs_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("shaftcalc-*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
        packed = set(wheel.namelist())
    sources = [path for top in PACKAGES for path in (ROOT / top).rglob("*.*") if path.suffix != ".pyc"]
    assert {path.relative_to(ROOT).as_posix() for path in sources} <= packed
    probe = [sys.executable, "-I", "-c", PROBE, tmp_path / "site"]
    assert subprocess.run(probe, cwd=tmp_path, capture_output=True, text=True, check=True).stdout == "200 200 200 200\n"


def test_the_lock_pins_every_dependency_and_holds_no_address():
    wanted = {*NEEDED, *(Requirement(each).name for each in EXTRAS["dev"])}
    assert wanted <= set(re.findall(r"^([\w-]+)==", LOCK, re.MULTILINE))
    assert "://" not in LOCK


@pytest.mark.parametrize("extra", ["cad", "pdf"])
def test_the_command_for_a_missing_extra_installs_what_the_extra_does(extra):
    assert re.search(r'pip install "(.*?)"', how_to_install(extra)).groups() == tuple(EXTRAS[extra])


def imported_modules():
    for path in (path for top in PACKAGES for path in (ROOT / top).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module


def test_every_library_that_is_imported_is_declared():
    providers = packages_distributions()
    libraries = {name.partition(".")[0] for name in imported_modules()} - sys.stdlib_module_names
    for library in libraries - set(PACKAGES):
        assert NEEDED.keys() & map(canonicalize_name, providers[library]), library


@pytest.mark.parametrize("name", ["flask-smorest", "gunicorn", "marshmallow", "pint", "waitress"])
def test_a_library_whose_internals_are_used_stops_at_the_locked_minor_version(name):
    newest = max(map(Version, re.findall(rf"^{name}==(\S+)", LOCK, re.MULTILINE)))
    assert newest in NEEDED[name].specifier
    assert f"{newest.major}.{newest.minor + 1}" not in NEEDED[name].specifier


@pytest.mark.parametrize(("system", "server"), [("linux", "gunicorn"), ("darwin", "gunicorn"), ("win32", "waitress")])
def test_each_system_installs_the_one_server_that_runs_on_it(system, server):
    servers = [name for name in ("gunicorn", "waitress") if NEEDED[name].marker.evaluate({"sys_platform": system})]
    assert servers == [server]


@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
def test_make_run_serves_where_the_cad_extra_has_no_wheel(tmp_path):
    for name in ("Makefile", "pyproject.toml", "requirements.lock"):
        shutil.copy(ROOT / name, tmp_path)
    python = tmp_path / "python"
    python.write_text(PYTHON_WITH_NO_CAD_WHEEL)
    python.chmod(0o755)
    make = ["make", "--silent", "run", f"PYTHON={python}", "VENV=.venv"]
    run = subprocess.run(make, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "shaftcalc serve" in run.stdout
    assert "without the cad extra" in run.stderr
