"""Every public name of every release imports from its old place, and takes its old arguments.

Each `names.txt` is what `public_names.py` printed in a checkout of that release, and is never edited.
"""

import subprocess
import sys
from functools import reduce
from importlib import import_module
from inspect import signature
from pathlib import Path

import pytest

from service.old_paths import MOVED_MODULES
from tests.compatibility.public_names import parameters
from tests.support.server import ROOT

LISTS = sorted(Path(__file__).parent.glob("format-*/names.txt"))


def argument_breaks(old, function):
    """How a call that suited the `old` parameters could now fail."""
    plain = [each for each in old if not each.startswith("*")]
    positional = old[: next((at for at, each in enumerate(old) if each.startswith("*")), len(old))]
    new, required = parameters(function), [each for each in plain if not each.endswith("=")]
    names = [each.rstrip("=") for each in positional]
    if [each.rstrip("=") for each in new[: len(names)]] != names:
        yield f"the positional parameters are now {new}"
    yield from (f"{each} is gone" for each in old if each.startswith("*") and each != "*" and each not in new)
    for given in (required, plain):
        by_place = [None for each in given if each in positional]
        try:
            signature(function).bind(*by_place, **{each.rstrip("="): None for each in given if each not in positional})
        except TypeError as error:
            yield str(error)


def breaks(line):
    module, name, arguments, *_ = (*line.split(), None, None)
    try:
        value = reduce(getattr, name.split(".") if name else (), import_module(module))
    except (ImportError, AttributeError) as error:
        return [str(error)]
    return list(argument_breaks([*filter(None, arguments.strip("()").split(","))], value)) if arguments else []


@pytest.mark.parametrize("names", LISTS, ids=lambda file: file.parent.name)
def test_no_released_name_is_lost(names):
    lines = names.read_text(encoding="utf-8").splitlines()
    assert len(lines) > 1000
    assert {line: found for line in lines if (found := breaks(line))} == {}


@pytest.mark.parametrize(
    "line",
    [
        "service.core.gone",
        "service.core.work Gone",
        "service.offline gone",
        "service.core.work Work.gone",
        "service.core.work Work (deadline=,show=)",
        "service.core.work Work.step (self,symbol,name,formula,value=)",
        "service.core.work Work.step (self,symbol,name,formula)",
        "service.core.work Work.check_time (self,*,strictly=)",
        "service.core.work Work.check_time (self,*more)",
    ],
)
def test_each_kind_of_break_is_found(line):
    assert breaks(line)


@pytest.mark.parametrize("old", MOVED_MODULES)
def test_a_moved_module_is_one_module_at_both_paths(old):
    assert import_module(old) is import_module(MOVED_MODULES[old])


def test_an_old_path_may_be_the_first_that_a_program_imports():
    program = "from service.tables.sheet import *; from service.offline import print_and_exit"
    subprocess.run([sys.executable, "-c", program], cwd=ROOT, check=True)
