"""Which stand-ins are tried as one, where there are too many to try each alone."""

from collections import Counter
from collections.abc import Hashable, Sequence

from service.core.design.doubts.stand_ins import Question

MOST_TRIED_ALONE = 16

Group = tuple[Question, ...]


def in_groups(questions: Sequence[Question]) -> list[Group]:
    """Join those of one code, the most numerous first, until no more than 16 groups are left or all are joined.

    A few bearings are thus still tried one by one beside a hundred forces. Waived ones never join those that are not.
    """
    joined, count = set(), len(questions)
    for kind, size in Counter(map(_kind, questions)).most_common():
        if count > MOST_TRIED_ALONE:
            joined.add(kind)
            count -= size - 1
    groups: dict[Hashable, list[Question]] = {}
    for question in questions:
        groups.setdefault(_kind(question) if _kind(question) in joined else question, []).append(question)
    return list(map(tuple, groups.values()))


def _kind(question: Question) -> tuple[str, bool]:
    return question.code, question.is_waived
