"""One seed's request through one endpoint, as it is and described in other ways."""

import json
import math
import re
import time
from collections import Counter

from tests.fuzz.shafts import changes
from tests.fuzz.shafts.dice import Dice
from tests.fuzz.shafts.endpoints import ENDPOINTS
from tests.fuzz.shafts.figures import differences, figures, tolerance_of
from tests.fuzz.shafts.units import SYSTEMS, spelt

# What a valid request may still be refused for, since only the calculation can tell.
EXPLAINED = {"buckled", "no_size_passes", "unloaded_journal", "statically_unstable", "pulled_over"}
# The diameters to size are drawn with no regard to the bores of catalogue bearings.
CONFLICTS = {"size": {"bore_mismatch"}}

# Their series have a null where a mode does not exist or a resonance is undamped.
GAPS = ("campbell", "unbalance-response", "critical-speed-map", "stability")

NOT_A_NUMBER = re.compile(rb"\b(?:nan|NaN|inf|Infinity)\b")


def _has_cones(shaft):
    return any("diameter_end" in each for each in shaft["segments"])


class Trials:
    """Posts requests, and keeps the counts and the failures."""

    def __init__(self, client, most_seconds=math.inf):
        self.client, self._most_seconds = client, most_seconds
        self.outcomes, self.comparisons, self.verdicts, self.failures = Counter(), Counter(), Counter(), []
        self.requests, self.seconds, self.slowest = 0, Counter(), {}

    def run(self, seed, endpoint, invariants):
        row, known = ENDPOINTS[endpoint], len(self.failures)
        request, system = row.draw(seed), SYSTEMS[seed % 3]
        answer = self._post(seed, endpoint, "as drawn", request, system)
        self.outcomes[endpoint, answer[0]] += 1
        if endpoint == "check" and answer[1]:
            self.verdicts[answer[1]["verdict"]] += 1
        for fault in row.faults(request, answer[1]) if answer[1] else ():
            self.fail(seed, endpoint, "as drawn", fault)
        if not invariants or row.changes is None or len(self.failures) > known:
            return
        dice, other = Dice(seed), SYSTEMS[(seed + 1 + seed // 3 % 2) % 3]
        self._compare(seed, endpoint, "units", answer, request | {"output_units": other}, other)
        for name, change in row.changes.items():
            # A group's diameter is that of a cone's left end, so mirroring or cutting one sets another problem.
            if endpoint == "size" and name in ("mirror", "split") and _has_cones(request["shaft"]):
                continue
            before = answer
            if name == "turn" and (stated := changes.with_angles(request)) != request:
                before = self._post(seed, endpoint, "with angles", stated, system)
            self._compare(seed, endpoint, name, before, change(request, dice), system)

    def fail(self, seed, endpoint, variant, what):
        self.failures.append(f"seed {seed} {endpoint} ({variant}): {what}")

    def _compare(self, seed, endpoint, variant, before, request, system):
        after = self._post(seed, endpoint, variant, request, system)
        self.comparisons[endpoint] += 1
        if before[0] != after[0]:
            self.fail(seed, endpoint, variant, f"{before[0]} became {after[0]}")
        elif before[1]:
            both = (figures(endpoint, request, results) for _, results in (before, after))
            if moved := list(differences(tolerance_of(endpoint, request), *both)):
                self.fail(seed, endpoint, variant, "; ".join(moved[:3]))

    def _post(self, seed, endpoint, variant, request, system):
        """The status with a refusal's codes, and the results if there are any."""
        self.requests += 1
        body = json.dumps(spelt(request, system))
        started = time.process_time()
        response = self.client.post(ENDPOINTS[endpoint].path, data=body, content_type="application/json")
        data, seconds = response.data, time.process_time() - started
        self.seconds[endpoint] += seconds
        self.slowest[endpoint] = max(self.slowest.get(endpoint, (0, seed)), (seconds, seed))
        if seconds > self._most_seconds:
            self.fail(seed, endpoint, variant, f"it takes {seconds:.0f} s of CPU")
        if response.status_code != 200:
            errors = json.loads(data)["errors"]
            codes = {error["code"] for error in errors} - {"search_cut_short"}
            if response.status_code != 422 or not codes <= EXPLAINED | CONFLICTS.get(endpoint, set()):
                self.fail(seed, endpoint, variant, f"{response.status_code} {errors[0]}")
            return f"{response.status_code} {' '.join(sorted(codes))}", None
        if any(word in data for word in (b"nan", b"NaN", b"inf", b"Inf")) and NOT_A_NUMBER.search(data):
            self.fail(seed, endpoint, variant, "the answer holds NaN or infinity")
        if not response.is_json:
            return "200", None
        results = json.loads(data)["results"]
        if b"null" in data and endpoint not in GAPS and "null" in json.dumps(results):
            self.fail(seed, endpoint, variant, "a result is null, as NaN would be written")
        return "200", results
