"""One speed for the onset of instability, whichever sweep came upon it."""

from schemas.units import UnitSystem
from service.core.errors import InputError, OutOfTimeError, Remark, remark
from service.web.pictures.stability import threshold_text
from service.web.study import Study

_CODE, _POINTER = "unstable", "/speeds"
_ADVICE = "so it cannot run steadily there. Add damping, lessen the cross-coupling, or stiffen the shaft."


def with_one_onset(study: Study, units: UnitSystem) -> list[Remark]:
    """The study's warnings. Each sweep names the first of its own speeds at which a motion grows, so the warnings of
    that give way to one that names the threshold. Where that is not found, they stay."""
    warnings = list(study.work.warnings)
    sampled = [each for each in warnings if (each.code, each.pointer) == (_CODE, _POINTER)]
    if not sampled or not _has_threshold(study):
        return warnings
    start = threshold_text(study.threshold, units)
    onset = remark(_CODE, _POINTER, "The rotor is unstable from {start}, " + _ADVICE, start=start)
    return [onset if each is sampled[0] else each for each in warnings if each not in sampled[1:]]


def _has_threshold(study: Study) -> bool:
    try:
        with study.work.optional():
            return study.threshold.threshold_speed is not None
    except OutOfTimeError:
        raise
    except InputError:
        return False
