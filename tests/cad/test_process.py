"""A child that hangs, dies or overreaches costs one refusal."""

import subprocess
import sys
import time
from types import SimpleNamespace

import pytest

from service.cad import process
from service.cad.sample import ROUND_BAR
from service.core.errors import InputError
from tests.support.api import checked
from tests.support.patience import PATIENT, patient_client
from tests.support.server import ROOT

BAR = ROUND_BAR.encode()
STAND_IN = """
import os, signal, sys, time, types
from service.cad import child
from service.core.errors import InputError, remark

def read_shaft(*_):
    {body}

sys.modules["service.cad.reading"] = types.SimpleNamespace(read_shaft=read_shaft)
os._exit(child.main())
"""
REFUSING_SYSTEM = """
import resource
def setrlimit(kind, limits, real=resource.setrlimit):
    if kind == resource.{kind}:
        raise {error}
    real(kind, limits)
resource.setrlimit = setrlimit
"""


def run_as_child(monkeypatch, script):
    monkeypatch.setattr(process, "_COMMAND", (sys.executable, "-B", "-c", script))


@pytest.fixture
def refusal_when_the_kernel(monkeypatch):
    """Runs the real child with one line in place of the kernel."""

    def run(body, seconds=PATIENT, before=""):
        run_as_child(monkeypatch, before + STAND_IN.format(body=body))
        with pytest.raises(InputError) as caught:
            process.read_in_child(BAR, None, False, time.monotonic() + seconds)
        assert not process._ONE_CHILD.locked()
        return caught.value.faults[0]

    return run


def test_a_hang_is_ended_at_the_deadline(refusal_when_the_kernel):
    assert refusal_when_the_kernel("time.sleep(1000)", seconds=0.3).code == "time_budget"


def test_a_crash_is_a_refusal_and_leaves_no_core(refusal_when_the_kernel, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    fault = refusal_when_the_kernel("os.abort()")
    assert (fault.code, fault.values) == ("unreadable_file", {"status": -6})
    assert list(tmp_path.iterdir()) == []


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce the limit")
def test_memory_is_limited(refusal_when_the_kernel):
    assert refusal_when_the_kernel("bytes(2**30)").code == "memory_limit"


def test_the_child_can_write_no_file(refusal_when_the_kernel, tmp_path):
    target = tmp_path / "kept"
    assert refusal_when_the_kernel(f"open({str(target)!r}, 'wb', 0).write(b'part')").code == "unreadable_file"
    assert target.read_bytes() == b""


def test_an_import_works_where_the_memory_limit_is_refused_as_on_macos(monkeypatch):
    macos = REFUSING_SYSTEM.format(kind="RLIMIT_DATA", error="ValueError('current limit exceeds maximum limit')")
    run_as_child(monkeypatch, macos + "import runpy; runpy.run_module('service.cad.child', run_name='__main__')")
    assert process.read_in_child(BAR, None, False, time.monotonic() + PATIENT).shaft.length == pytest.approx(0.2)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce the limit")
@pytest.mark.parametrize("kind", ["RLIMIT_CORE", "RLIMIT_FSIZE"])
def test_a_limit_that_is_refused_leaves_the_others_in_force(refusal_when_the_kernel, kind):
    sandbox = REFUSING_SYSTEM.format(kind=kind, error="PermissionError")
    assert refusal_when_the_kernel("bytes(2**30)", before=sandbox).code == "memory_limit"


@pytest.mark.parametrize("name", ["SIGTERM", "SIGINT", "SIGKILL"])
def test_a_child_that_is_told_to_stop_is_503(monkeypatch, name):
    run_as_child(monkeypatch, STAND_IN.format(body=f"signal.raise_signal(signal.{name})"))
    response = patient_client().post("/v1/imports/step", data=BAR)
    assert (response.status_code, response.headers.get("Retry-After")) == (503, "5")
    assert "stopped from outside" in checked(response)["detail"]


def test_a_child_that_cannot_start_is_503(client, monkeypatch, tmp_path):
    monkeypatch.setattr(process, "_COMMAND", (str(tmp_path / "absent"),))
    assert checked(client.post("/v1/imports/step", data=BAR))["status"] == 503
    assert not process._ONE_CHILD.locked()


def test_the_childs_own_alarm_is_the_time_budget(refusal_when_the_kernel):
    assert refusal_when_the_kernel("signal.raise_signal(signal.SIGALRM)").code == "time_budget"


def test_a_file_is_not_blamed_for_the_time_that_it_queued(monkeypatch):
    clock = iter([0.0])
    turn = SimpleNamespace(acquire=lambda blocking=True, timeout=-1: blocking, release=lambda: None)
    monkeypatch.setattr(process, "time", SimpleNamespace(monotonic=lambda: next(clock, 5.0)))
    monkeypatch.setattr(process, "_ONE_CHILD", turn)
    monkeypatch.setattr(process, "run_child", lambda *arguments: None)
    with pytest.raises(process.BusyError):
        process.read_in_child(BAR, None, False, deadline=10.0)


def test_a_child_is_ended_once_nobody_waits_for_it(monkeypatch):
    run_as_child(monkeypatch, STAND_IN.format(body="time.sleep(10_000)"))
    with pytest.raises(InputError, match="time_budget"):
        process.read_in_child(BAR, None, False, time.monotonic() + PATIENT, iter([False, True]).__next__)


def test_chatter_reaches_neither_the_answer_nor_the_log(refusal_when_the_kernel, capfd):
    body = "os.write(1, b'ERR'); os.write(2, b'ERR'); raise InputError(remark('no_solid', '', 'None.'))"
    assert refusal_when_the_kernel(body).code == "no_solid"
    assert capfd.readouterr() == ("", "")


def test_the_child_sees_none_of_the_workers_settings(refusal_when_the_kernel, monkeypatch):
    monkeypatch.setenv("SHAFTCALC_PORT", "1234")
    body = "raise InputError(remark('seen', '', os.environ.get('SHAFTCALC_PORT', 'nothing')))"
    assert refusal_when_the_kernel(body).message == "nothing"


def test_the_real_kernel_works_within_the_limits_and_outside_the_worker():
    script = """
import sys
from service.app import create_app
from service.cad.sample import ROUND_BAR
from service.settings import Settings
assert create_app(Settings(time_budget=3600)).test_client().post("/v1/imports/step", data=ROUND_BAR).status_code == 200
assert not [name for name in sys.modules if name.startswith("OCP")]
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)
