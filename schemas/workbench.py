"""The answers that a client needs to show a whole document: its fields, and its warnings."""

from schemas.answer import CalculationWarningSchema
from schemas.base import Result
from schemas.batch import _AnyObject
from schemas.fields import Items, Text


class ImportedDocumentSchema(Result):
    """A document that was read from a file."""

    document = _AnyObject("As JSON, with its aliases written out. No field is checked.")


class AnalysisWarningSchema(CalculationWarningSchema):
    """A warning, with the analysis that it is about."""

    analysis = Text("The first analysis that raised it, as the report heads it, or `Inputs`.", required=True)


class ReportWarningsResultsSchema(Result):
    """What the report of the same request warns of."""

    warnings = Items(AnalysisWarningSchema, "In the report's order.", required=True)
