"""The time and memory that `shaftcalc table` takes for 10,000 load cases, from its start to its exit. Needs Linux."""

import csv
import os
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.workloads import as_workbook

ROWS, RUNS = 10_000, 1
ROUTE = "/v1/load-cases/simply-supported-center-load/deflection"
KINDS = {
    "CSV to CSV": ("in.csv", "--output", "out.csv"),
    "CSV to JSON, with steps": ("in.csv", "--json"),
    "XLSX to XLSX": ("in.xlsx", "--output", "out.xlsx"),
}


def rows() -> Iterator[list[str | float]]:
    source = random.Random(1)
    yield ["part", "load [N]", "length [mm]", "diameter [mm]", "material"]
    for index in range(ROWS):
        sizes = (source.uniform(100, 2000), source.uniform(400, 900), source.uniform(25, 40))
        yield [f"R-{index}", *(round(size, 1) for size in sizes), "C45"]


def write_tables() -> None:
    with Path("in.csv").open("w", newline="") as file:
        csv.writer(file).writerows(rows())
    Path("in.xlsx").write_bytes(as_workbook(rows()))


def measure(arguments: tuple[str, ...]) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of CPU, and the peak resident MB."""
    command = [sys.executable, "-m", "service", "table", ROUTE, *arguments]
    quiet = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    started = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawn(command[0], command, os.environ, file_actions=quiet), 0)
    if status:
        raise SystemExit(f"{' '.join(command)} failed")
    return time.perf_counter() - started, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    print("| Table | Clock | CPU | Peak memory |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        write_tables()
        for title, arguments in KINDS.items():
            clock, cpu, memory = map(statistics.median, zip(*(measure(arguments) for _ in range(RUNS)), strict=True))
            print(f"| {title} | {clock:.1f} s | {cpu:.1f} s | {memory:.0f} MB |", flush=True)


if __name__ == "__main__":
    main()
