"""Composes the report: page one, the inputs and assumptions, each analysis, and the steps."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from schemas.answer import write_steps
from schemas.limits import TYPESET_STEPS
from schemas.report import TitleBlockSchema
from schemas.units import UnitSystem
from service import __version__
from service.web.names import ItemNames
from service.web.pictures.shaft import shaft_picture
from service.web.report.contents import Contents
from service.web.report.inputs import input_tables
from service.web.report.model import WIDTH, Note, Part, Report, StepList
from service.web.report.page import write_html
from service.web.report.remarks import Remarks, coverage_part, sorted_remarks, warnings_part
from service.web.report.summary import banner, doubts_table, ranked_checks
from service.web.study import Study

_FIRST_CHECKS = 12
"""Page one shows no more, so that the doubts are on it too."""
_TITLE_ORDER = ("project", "part_number", "revision", "date", "author", "checker", "approver")
_TITLE_BLOCK = {
    key: key.replace("_", " ").capitalize() for key in sorted(TitleBlockSchema().fields, key=_TITLE_ORDER.index)
}
_AXES = "x runs along the shaft from its left end, y is up in the drawing, and z completes a right-handed set."


def compose_report(document: Any, body: Mapping[str, Any], study: Study, units: UnitSystem) -> Report:
    """`document` is the request as sent, and `body` the same in SI."""
    names = ItemNames(body)
    contents, work = Contents(study, units, names), study.work
    verdict, parts = contents.verdict, contents.parts
    if verdict and len(verdict.checks) > _FIRST_CHECKS:
        parts = [*parts, Part("Every check", tables=[ranked_checks(verdict, units, names)])]
    inputs = Part("Inputs", tables=input_tables(body, study, units), notes=[Note("", _AXES)])
    work.check_time()
    assumptions = Part("Assumptions", notes=[Note("", names.translate(each)) for each in work.assumptions])
    remarks = sorted_remarks(contents)
    request = json.dumps(document, sort_keys=True, separators=(",", ":"))
    return Report(
        title=body.get("title", "").strip() or (study.case.shaft.name or "").strip() or "Shaft calculation",
        title_block={name: body.get("title_block", {}).get(key, "") for key, name in _TITLE_BLOCK.items()},
        verdict=verdict,
        banner=banner(verdict, remarks.total, names, remarks.cautions),
        summary=[*_authors_notes(body.get("notes", "")), *_summary(contents, remarks)],
        parts=[inputs, assumptions, *parts, *_closing_parts(contents, remarks)],
        steps=list(_step_lists(contents)),
        version=__version__,
        request=request,
        digest=hashlib.sha256(request.encode()).hexdigest(),
    )


def render_report(document: Any, body: Mapping[str, Any], study: Study, units: UnitSystem) -> tuple[bytes, bool | None]:
    """The HTML page, and whether no check failed."""
    report = compose_report(document, body, study, units)
    return write_html(report, study.work), report.verdict.passed if report.verdict else None


def _summary(contents: Contents, remarks: Remarks) -> Iterator[Part]:
    study, units, names, verdict = contents.study, contents.units, contents.names, contents.verdict
    yield Part("Shaft", [shaft_picture(study.case.shaft, units, WIDTH, "Items are numbered from 0.")])
    if verdict:
        yield Part("Checks", tables=[ranked_checks(verdict, units, names, _FIRST_CHECKS)])
        none = [] if verdict.doubts else [Note("", "None.")]
        yield Part("Doubts", tables=[doubts_table(verdict, units, names)], notes=none)
    yield warnings_part(remarks)


def _authors_notes(text: str) -> Iterator[Part]:
    """As typed, but that a run of empty lines counts as one."""
    if text.strip():
        yield Part("Notes", notes=[Note("", re.sub(r"\n\s*\n", "\n\n", text).strip("\n"))])


def _closing_parts(contents: Contents, remarks: Remarks) -> Iterator[Part]:
    names = contents.names
    if contents.verdict:
        yield coverage_part(contents.verdict, names)
    if contents.left_out:
        notes = [Note(f"{names.translate(name)}.", names.translate(why)) for name, why in contents.left_out.items()]
        yield Part("Left out", notes=notes)
    if remarks.notes:
        yield Part("Notes on the calculation", notes=remarks.notes)


def _step_lists(contents: Contents) -> Iterator[StepList]:
    translate = contents.names.translate
    for name, steps in contents.steps.items():
        contents.study.work.check_time()
        if steps:
            written = write_steps(steps[:TYPESET_STEPS], contents.units)
            named = [
                each | {"name": translate(each["name"]), "formula": translate(each["formula"])} for each in written
            ]
            yield StepList(name, named, len(steps[TYPESET_STEPS:]))
