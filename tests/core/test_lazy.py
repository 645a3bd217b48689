from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from threading import Barrier

from service.core.lazy import cached_property


@dataclass(frozen=True)
class Slow:
    meeting: Barrier

    @cached_property
    def value(self):
        self.meeting.wait(20)
        return object()


def test_two_instances_work_out_their_values_at_once_and_keep_them():
    meeting = Barrier(2)
    both = [Slow(meeting), Slow(meeting)]
    with ThreadPoolExecutor(2) as pool:
        values = list(pool.map(lambda each: each.value, both))
    assert values[0] is not values[1]
    assert [each.value for each in both] == values
