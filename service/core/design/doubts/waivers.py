"""Which doubts a request accepts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from service.core.design.case import DesignCase, Waiver
from service.core.design.doubts.kinds.warned import ANSWERED_BY
from service.core.design.doubts.stand_ins import Question, ref_of
from service.core.errors import Remark, remark


def with_waivers(case: DesignCase, questions: Sequence[Question]) -> list[Question]:
    """The questions, with the `waiver` of each that is accepted. A waiver that suits several items accepts none."""
    if not (case.waive or case.waivers):
        return list(questions)
    whole = {code for code, others in ANSWERED_BY.items() if set(others) & set(case.waive)}.union(case.waive)
    reasons = {question: "" for question in questions if question.code in whole}
    for waiver in case.waivers:
        if len(_subjects(suited := _suited(case, waiver, questions))) == 1:
            reasons |= dict.fromkeys(suited, waiver.reason)
    return [replace(each, waiver=reasons[each]) if each in reasons else each for each in questions]


def unused_waivers(case: DesignCase, questions: Sequence[Question]) -> Iterator[Remark]:
    """A warning for each waiver that accepts nothing."""
    for number, waiver in enumerate(case.waivers):
        subjects, where = _subjects(_suited(case, waiver, questions)), f"/waivers/{number}"
        if not subjects:
            message = "The shaft has no doubt {doubt} there, so this waives nothing. Correct it, or remove it."
            yield remark("waiver_unused", where, message, doubt=waiver.code)
        elif len(subjects) > 1:
            message = "This suits the doubts of several items, so it waives none. Give one as its pointer: {items}."
            yield remark("waiver_unused", where, message, items=", ".join(subjects[:10]))


def _subjects(questions: Sequence[Question]) -> list[str]:
    return list(dict.fromkeys(each.subject or each.pointer for each in questions))


def _suited(case: DesignCase, waiver: Waiver, questions: Sequence[Question]) -> list[Question]:
    """Its pointer may be the doubt's own, or that of the doubt's item."""
    return [
        each
        for each in questions
        if each.code == waiver.code
        and waiver.pointer in (None, each.pointer, each.subject or each.pointer)
        and (waiver.item is None or (each.subject and ref_of(case.shaft, each.subject).name == waiver.item))
    ]
