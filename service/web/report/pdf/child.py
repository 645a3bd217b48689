"""The process that runs Typst: a job as JSON on stdin, the PDF on stdout. It imports nothing of the service."""

import json
import math
import signal
import sys
from contextlib import suppress
from pathlib import Path

NO_TYPST = 4
"""An exit status."""


def main() -> int:
    # As an exception, Ctrl+C could come out of Typst as some other failure.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    job = json.load(sys.stdin.buffer)
    if sys.platform != "win32":
        import resource

        # The limit on processor time ends this process even if its parent has died. A system may refuse any limit.
        limits = {"CORE": 0, "CPU": math.ceil(job["seconds"]) + 1, "DATA": job["memory"]}
        for name, limit in limits.items():
            with suppress(ValueError, OSError):
                resource.setrlimit(getattr(resource, f"RLIMIT_{name}"), (limit, limit))
    try:
        import typst
    except ImportError:
        return NO_TYPST
    here = Path(__file__).parent
    pdf = typst.compile(
        str(here / "report.typ"), root=str(here), sys_inputs=job["inputs"], ignore_system_fonts=not job["system_fonts"]
    )
    sys.stdout.buffer.write(pdf)
    return 0


if __name__ == "__main__":
    sys.exit(main())
