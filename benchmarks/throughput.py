"""A load case under wrk beside an echo of the same body, and its cost inside a batch."""

import json
import re
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from benchmarks.calling import Caller
from benchmarks.timing import median_seconds
from benchmarks.workloads import BEAM, LOAD_CASE, batch_of
from tests.support.server import free_port, running_server, wait_until_healthy

ROUNDS, SECONDS, CONNECTIONS = 11, 1, 8


def requests_per_second(url: str) -> float:
    with tempfile.NamedTemporaryFile("w", suffix=".lua") as script:
        script.write(f'wrk.method = "POST"\nwrk.body = [[{json.dumps(BEAM)}]]\n')
        script.write('wrk.headers["Content-Type"] = "application/json"\n')
        script.flush()
        command = ["wrk", "-t1", f"-c{CONNECTIONS}", f"-d{SECONDS}s", "-s", script.name, url + LOAD_CASE]
        report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    if "Non-2xx" in report or "Socket errors" in report:
        raise SystemExit(report)
    return float(re.findall(r"Requests/sec:\s+(\S+)", report)[0])


@contextmanager
def running_echo(*worker_class: str) -> Iterator[str]:
    port = free_port()
    echo = subprocess.Popen(
        [sys.executable, "-m", "benchmarks.echo", str(port), *worker_class], stderr=subprocess.DEVNULL
    )
    try:
        wait_until_healthy(url := f"http://127.0.0.1:{port}", echo)
        yield url
    finally:
        echo.terminate()
        echo.wait()


def main() -> None:
    with running_server() as server, running_echo("gthread") as stock, running_echo() as tuned:
        rounds = [[requests_per_second(url) for url in (server.url, stock, tuned)] for _ in range(ROUNDS)]
        post = Caller(server.port).round_trip
        single = median_seconds(partial(post, LOAD_CASE, BEAM))
        item = median_seconds(partial(post, "/v1/batch", batch_of(1000))) / 1000
    print("| Measure | Figure | Target |\n|---|---|---|")
    print(f"| A load case with its steps | {statistics.median(each[0] for each in rounds):,.0f} a second | |")
    for index, worker in enumerate(("gunicorn's own", "shaftcalc's"), start=1):
        ratio = statistics.median(each[0] / each[index] for each in rounds)
        print(f"| The same, against an echo on {worker} worker | {ratio:.2f} | 0.75 |")
    print(f"| A load case in a batch, with no steps | {item * 1e3:.2f} ms, {item / single:.2f} of one call | 0.33 |")


if __name__ == "__main__":
    main()
