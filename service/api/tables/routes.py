"""Which route calculates a row: the table's own, or that of the load case which the row names."""

from collections.abc import Iterable
from functools import lru_cache

from schemas.complaints import shorten
from service.api.tables.fields import key_of, words_of
from service.api.tables.headings import WAY_OUT, CellError, Column, is_remark
from service.api.tables.sheet import Cell, text_of
from service.core.load_cases import LOAD_CASES, LoadCase

_PREFIX = "/v1/load-cases/"
_CASES = {case.name: case for case in LOAD_CASES}
_HEADINGS = frozenset({"case", "loadcase", "lastfall"})
_SPELLINGS = {"centre": "center", "central": "center", "udl": "uniform", "distributed": "uniform"}
_FILLERS = frozenset({"beam", "with", "a"})


def is_load_case(path: str) -> bool:
    return path.startswith(_PREFIX)


def _terms(text: str) -> list[str]:
    return [_SPELLINGS.get(word, word) for word in words_of(text) if word not in _FILLERS]


@lru_cache(maxsize=256)
def _named(text: str) -> tuple[LoadCase, ...]:
    """The cases that a text names, by their whole name or title, or by its start if that says how the beam is held."""
    terms = _terms(text)
    if terms != ["cantilever"] and len(terms) < 2:
        return ()
    return tuple(
        case for case in LOAD_CASES if terms in (_terms(name)[: len(terms)] for name in (case.name, case.title))
    )


def _is_serial(text: str) -> bool:
    """Such as 7, B or LC 2, which number the rows."""
    words = [word.strip("0123456789") for word in words_of(text)]
    return all(len(word) <= 2 or word in (*_HEADINGS, "load") for word in words)


def names_cases(column: Column, cells: Iterable[Cell]) -> bool:
    """Whether a column gives each row's load case. One that seems to, under another heading, is refused."""
    texts = {text_of(cell)[:80] for cell in cells}
    if is_remark(column.name):
        return False
    if key_of(column.name)[0] in _HEADINGS:
        return not texts or not all(map(_is_serial, texts))
    if texts and all(map(_named, texts)):
        detail = f"'{shorten(column.heading)}' holds load cases, but is not a field. Did you mean 'case'? {WAY_OUT}"
        raise CellError("unknown_field", detail)
    return False


def route_for(cell: Cell, path: str) -> str:
    """`path` with the case that a cell names. One that names only the supports keeps the kind of load."""
    own, mode = path.removeprefix(_PREFIX).split("/")
    named = _named(text_of(cell)[:80])
    fitting = named if len(named) == 1 else [case for case in named if case.kind == _CASES[own].kind]
    if not fitting:
        detail = f"'{shorten(text_of(cell))}' is not a load case. Use one of: {', '.join(_CASES)}. {WAY_OUT}"
        raise CellError("unknown_choice", detail)
    if (fitting[0].kind == "centrifugal") != (_CASES[own].kind == "centrifugal"):
        detail = f"{fitting[0].name} has other inputs and results than {own}. Give its rows a table of their own."
        raise CellError("conflict", detail)
    return f"{_PREFIX}{fitting[0].name}/{mode}"
