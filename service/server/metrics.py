"""Prometheus metrics. Labels come from the route table and the status, never from a caller's text."""

import os
from contextlib import suppress
from pathlib import Path

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector

from service.server.counts import BUCKETS, DURATIONS, REQUESTS, Counts

METRICS = "shaftcalc.metrics"
"""The key of an application's `Metrics` among its extensions."""
FOLDER_VARIABLE = "PROMETHEUS_MULTIPROC_DIR"


class _CountsInFolder:
    """For the workers of somebody else's server, which share no memory. Trouble with the files costs only counts."""

    def __init__(self, folder: str) -> None:
        self._folder = folder
        self._requests = Counter(*REQUESTS, ["route", "status"], registry=None)
        self._durations = Histogram(*DURATIONS, ["route"], registry=None, buckets=BUCKETS)

    def record(self, route: str, status: int, seconds: float) -> None:
        try:
            self._requests.labels(route, status).inc()
            self._durations.labels(route).observe(seconds)
        except OSError:
            with suppress(OSError):
                Path(self._folder).mkdir(parents=True, exist_ok=True)

    def register(self, registry: CollectorRegistry) -> None:
        if Path(self._folder).is_dir():
            MultiProcessCollector(registry, self._folder)  # type: ignore[no-untyped-call]


class Metrics:
    """One application's counts. Those of all workers add up after `share`, or where PROMETHEUS_MULTIPROC_DIR is set."""

    def __init__(self) -> None:
        folder = os.environ.get(FOLDER_VARIABLE)
        self._counts = _CountsInFolder(folder) if folder else Counts()

    def share(self, pages: int) -> Counts:
        """Count in memory that the processes which are forked from now on share."""
        counts = self._counts = Counts(pages)
        return counts

    def record(self, route: str, status: int, seconds: float) -> None:
        self._counts.record(route, status, seconds)

    def exposition(self) -> bytes:
        registry = CollectorRegistry()
        if isinstance(self._counts, Counts):
            registry.register(self._counts)
        else:
            self._counts.register(registry)
        return generate_latest(registry)
