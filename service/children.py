"""Runs a child process that ends by a deadline, or when nobody waits for it any more, and counts its processor time."""

import os
import signal
import subprocess
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from typing import IO, NamedTuple

_POLL_SECONDS = 0.1
_COMPLAINT_BYTES = 2**16
_STOPS = frozenset(
    -number for number in signal.Signals if number.name in ("SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGKILL")
) | {0xC000013A}
"""These come from a person, a supervisor or a system short of memory, never from a crash.
The last is Ctrl+C on Windows."""


class _Account(threading.local):
    seconds = 0.0


_CHILDREN = _Account()


class Ended(NamedTuple):
    """A child's exit status, its standard output, and the end of its standard error."""

    status: int
    output: bytes
    complaint: bytes

    @property
    def was_stopped(self) -> bool:
        """Whether it was ended from outside, through no fault of its input."""
        return self.status in _STOPS


def processor_time() -> float:
    """The seconds for which a processor has worked for this thread and for the children that it ran."""
    return time.thread_time() + _CHILDREN.seconds


def run_child(
    command: Sequence[str],
    job: bytes,
    environment: Mapping[str, str],
    deadline: float,
    is_abandoned: Callable[[], bool],
) -> Ended | None:
    """Give `job` to the command's standard input. None if it had to be ended; an `OSError` if it cannot start.

    `subprocess.run` can neither be told to stop nor tell what its child used.
    """
    started, pipe, is_done = time.monotonic(), subprocess.PIPE, False
    with (
        subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment) as child,
        ThreadPoolExecutor(3) as pool,
    ):
        assert child.stdin and child.stdout and child.stderr
        try:
            pool.submit(_feed, child.stdin, job)
            streams = pool.submit(child.stdout.read), pool.submit(_end_of, child.stderr)
            while not is_done and (left := deadline - time.monotonic()) > 0 and not is_abandoned():
                is_done = not wait(streams, min(left, _POLL_SECONDS)).not_done
        except RuntimeError as error:
            raise OSError(0, "no more threads can be started") from error
        finally:
            _CHILDREN.seconds += _reap(child, started, kill=not is_done)
    return Ended(child.returncode, *(stream.result() for stream in streams)) if is_done else None


def _feed(stream: IO[bytes], job: bytes) -> None:
    with suppress(OSError), stream:  # The exit status tells why a child stopped reading.
        stream.write(job)


def _end_of(stream: IO[bytes]) -> bytes:
    end = b""
    while chunk := stream.read(_COMPLAINT_BYTES):
        end = (end + chunk)[-_COMPLAINT_BYTES:]
    return end


def _reap(child: "subprocess.Popen[bytes]", started: float, kill: bool) -> float:
    """Wait for the child, and give its processor time. Where the system does not tell, its whole life counts."""
    if kill:
        child.kill()
    with suppress(AttributeError, ImportError, ChildProcessError):
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        return usage.ru_utime + usage.ru_stime
    child.wait()
    return time.monotonic() - started
