"""A load case under wrk, and its cost inside a batch."""

import json
import re
import statistics
import subprocess
import tempfile
from functools import partial

from benchmarks.calling import Caller
from benchmarks.timing import median_seconds
from benchmarks.workloads import BEAM, LOAD_CASE, batch_of
from tests.support.server import running_server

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


def main() -> None:
    with running_server() as server:
        rounds = [requests_per_second(server.url) for _ in range(ROUNDS)]
        post = Caller(server.port).round_trip
        single = median_seconds(partial(post, LOAD_CASE, BEAM))
        item = median_seconds(partial(post, "/v1/batch", batch_of(1000))) / 1000
    print("| Measure | Figure | Target |\n|---|---|---|")
    print(f"| A load case with its steps | {statistics.median(rounds):,.0f} a second | |")
    print(f"| A load case in a batch, with no steps | {item * 1e3:.2f} ms, {item / single:.2f} of one call | 0.33 |")


if __name__ == "__main__":
    main()
