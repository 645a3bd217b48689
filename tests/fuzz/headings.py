"""Coverage-guided fuzzing of a table's headings: `python -m tests.fuzz.headings`, two minutes unless told otherwise.

Any headings must be refused with a problem that is no fault of the service, or be read so that each column either
sets a field whose name it holds, in a unit that suits it, or is named in a warning.
"""

import csv
import io
import sys


def main():
    import atheris

    with atheris.instrument_imports(include=["service.api.tables"]):
        from schemas.design import ShaftSizeRequest
        from schemas.load_cases import request_schema
        from service.api.problems import ProblemError
        from service.api.tables.documents import Documents
        from service.api.tables.fields import dotted, index_of, words_of
        from service.api.tables.headings import unit_fault
        from service.api.tables.reading import read_table
        from service.api.tables.sheet import letter

    schemas = [request_schema("point", "solve")(), ShaftSizeRequest()]
    base = {"shaft": {"material": "C45", "segments": [{}], "supports": [{}, {}]}}
    signs = [*" ._-[]()/#$@:,;'\"012²٣ßİ\u00a0\u200b\n", "99999", " [mm]", " (N)", " [%]", "[1]", "note:"]
    paths = [[dotted(leaf.at(())) for leaf in index_of(schema).leaves] for schema in schemas]
    pieces = [[*each, *sorted({part for path in each for part in path.split(".")}), *signs * 3] for each in paths]
    cells = ["25", "25 mm", "mm", "1,500", "C45", "", "true"]

    def one_input(data):
        source = atheris.FuzzedDataProvider(data)

        def one_of(choices):
            return choices[source.ConsumeIntInRange(0, len(choices) - 1)]

        def heading():
            if source.ConsumeIntInRange(0, 4) == 4:
                return source.ConsumeUnicodeNoSurrogates(30)
            return "".join(one_of(pieces[which]) for _ in range(source.ConsumeIntInRange(1, 5)))

        which, text = one_of((0, 1)), io.StringIO()
        headings = [heading() for _ in range(source.ConsumeIntInRange(1, 4))]
        rows = [headings, *([one_of(cells) for _ in headings] for _ in range(2))]
        csv.writer(text, delimiter=one_of(",;\t")).writerows(rows)
        try:
            table = read_table(text.getvalue().encode(), schemas[which], {}, base)
            for row in table.data:
                Documents(table, {}).of_row(row)
        except ProblemError as problem:
            assert problem.status in (400, 413, 422), rows
            return
        warned = " ".join(warning["message"] for warning in table.warnings)
        for column in table.columns:
            if column.path:
                name = next(part for part in reversed(column.path) if isinstance(part, str))
                assert name.replace("_", "") in "".join(words_of(column.name)), rows
                assert not (column.unit and unit_fault(column.unit, column.kind)), rows
            else:
                assert not column.heading or f"Column {letter(column.place)}," in warned, rows

    atheris.Setup([sys.argv[0], "-max_total_time=120", "-max_len=200", "-timeout=10", *sys.argv[1:]], one_input)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
