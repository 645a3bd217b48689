"""Writes a report as PDF, with the extra `pdf`. Start at `data`, what the template gets; `process` runs Typst on it."""

from service.core.work import Work
from service.web.report.model import Report
from service.web.report.pdf.data import template_data
from service.web.report.pdf.process import require_typst, typeset_in_child

__all__ = ["require_typst", "write_pdf"]


def write_pdf(report: Report, work: Work, paper: str = "a4") -> bytes:
    """The report with its request attached, by the deadline of `work`. `paper` is `a4` or `us-letter`."""
    require_typst()
    return typeset_in_child(template_data(report, paper), report.request, work.deadline, work.is_abandoned)
