"""The counts of requests, in memory that a server's workers share. No file holds them, so no disk can fail them."""

import mmap
import threading
from bisect import bisect_left
from collections.abc import Iterator
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray
from prometheus_client.core import CounterMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.registry import Collector
from prometheus_client.utils import floatToGoString

BUCKETS = (0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 30)
REQUESTS = "shaftcalc_requests", "Requests answered."
DURATIONS = "shaftcalc_request_duration_seconds", "Time to answer."

_MOST_SERIES = 2048
"""Pairs of a route and a status, in one worker."""
_SERIES = np.dtype([("route", "S96"), ("status", "i8"), ("tally", "f8", len(BUCKETS) + 2)])
"""A tally has the count in each bucket, the count beyond the last, and the sum of the seconds."""
_PAGE = np.dtype([("used", "i8"), ("series", _SERIES, _MOST_SERIES)])


class Counts(Collector):
    """Each process writes to a page of its own, so that none can die with a lock that the others need.

    Make this before the workers fork, and set `page` for each. One that takes a dead worker's page counts on from it.
    """

    def __init__(self, pages: int = 1) -> None:
        self.pages, self.page = pages, 0
        self._memory = np.frombuffer(mmap.mmap(-1, pages * _PAGE.itemsize), _PAGE)
        self._tallies: dict[tuple[int, str, int], memoryview] = {}
        self._lock = threading.Lock()

    def record(self, route: str, status: int, seconds: float) -> None:
        with self._lock:
            key = self.page, route, status
            if (tally := self._tallies.get(key)) is None:
                tally = self._tallies[key] = self._find(route.encode(), status).data
            tally[bisect_left(BUCKETS, seconds)] += 1
            tally[-1] += seconds  # type: ignore[call-overload]

    def _find(self, route: bytes, status: int) -> NDArray[np.float64]:
        """The tally of a series, which is added if it is new. Without room for it, its counts are lost."""
        if self.page >= self.pages or self._memory["used"][self.page] >= _MOST_SERIES:
            return np.zeros(len(BUCKETS) + 2)
        used, series = int(self._memory["used"][self.page]), self._memory["series"][self.page]
        known = np.flatnonzero((series["route"][:used] == route) & (series["status"][:used] == status))
        if not len(known):
            series["route"][used], series["status"][used] = route, status
            self._memory["used"][self.page] = used + 1  # Last, so that no reader sees half of a series.
        tally: NDArray[np.float64] = series["tally"][known[0] if len(known) else used]
        return tally

    def collect(self) -> Iterator[Metric]:
        """Both metrics, added up over all pages."""
        totals: dict[str, dict[int, NDArray[np.float64]]] = {}
        for used, series in zip(self._memory["used"], self._memory["series"], strict=True):
            for route, status, tally in series[:used].copy():
                by_status = totals.setdefault(route.decode(errors="replace"), {})
                by_status[int(status)] = by_status.get(int(status), 0) + tally
        requests = CounterMetricFamily(*REQUESTS, labels=["route", "status"])
        durations = HistogramMetricFamily(*DURATIONS, labels=["route"])
        bounds = [*map(floatToGoString, BUCKETS), "+Inf"]
        for route, by_status in sorted(totals.items()):
            for status, tally in sorted(by_status.items()):
                requests.add_metric([route, str(status)], float(tally[:-1].sum()))
            *counts, seconds = np.sum(list(by_status.values()), axis=0).tolist()
            durations.add_metric([route], list(zip(bounds, accumulate(counts), strict=True)), seconds)
        yield requests
        yield durations
