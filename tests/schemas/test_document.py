"""Bodies as people save them, and where a broken one is said to break."""

import json
import random

import pytest

from schemas import limits
from schemas.document import DocumentError, parse_document

DOCUMENT = {"modulus": "200000 N/mm²", "name": "Welle – µ"}


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "cp1252"]
)
def test_each_encoding_reads_the_same(encoding):
    text = json.dumps(DOCUMENT, ensure_ascii=False, indent=2).replace("\n", "\r\n")
    assert parse_document(text.encode(encoding)) == DOCUMENT


@pytest.mark.parametrize("name", ["Größe Ø½", "arbre d’entraînement « été »", "pääakseli", "20 °C ±5 µm", "a ———— b"])
def test_western_text_needs_no_charset(name):
    assert parse_document(f'["{name}"]'.encode("cp1252")) == [name]


SCRIPTS = [("Опора", "windows-1251"), ("轴承", "GBK"), ("軸受表", "Shift_JIS"), ("베어링", "euc-kr")]


@pytest.mark.parametrize(("name", "charset"), [*SCRIPTS, ("軸承", "big5"), ("Łożysko", "windows-1250")])
def test_a_declared_code_page_is_read_unless_the_body_is_utf_8(client, name, charset):
    text = json.dumps({"requests": [{"id": name}]}, ensure_ascii=False)
    for body in (text.encode(charset), text.encode()):
        answer = client.post("/v1/batch", data=body, content_type=f"application/json; charset={charset}")
        assert answer.json["responses"][0]["id"] == name


def test_an_undeclared_code_page_still_gives_its_numbers():
    assert parse_document('["Опора", "25 mm"]'.encode("cp1251"))[1] == "25 mm"


@pytest.mark.parametrize(
    ("body", "code", "line", "column", "hint"),
    [
        (b"", "empty_body", 1, 1, "empty"),
        (b'{"a": 1,\n "b": ', "invalid_json", 2, 7, "cut short"),
        (b'{"a": 1, // why\n}', "invalid_json", 1, 10, "comments"),
        (b"{'a': 1}", "invalid_json", 1, 2, "double quotes"),
        (b'```json\n{"a": 1}\n```\n', "invalid_json", 1, 1, "Markdown fence"),
        (b'Here it is:\r\n  ~~~\r\n{"a": 1}\r\n  ~~~', "invalid_json", 1, 1, "Markdown fence"),
        (b'{"a": 1}\n```', "invalid_json", 2, 1, "Markdown fence"),
        (b'`{"a": 1}`', "invalid_json", 1, 1, "Markdown fence"),
        (b'{"a": "```" 1}', "invalid_json", 1, 13, "not JSON"),
        ('{\n\u00a0\u00a0"a": 1}'.encode(), "invalid_json", 2, 1, r"invisible character, U\+00A0"),
        ('{"a":\u200b 1}'.encode(), "invalid_json", 1, 6, r"invisible character, U\+200B"),
        (b'\xef\xbb\xbf{"a": "\xe9"}', "invalid_encoding", 1, 8, "UTF-8"),
        (b'{"a": 1} x', "invalid_json", 1, 10, "not JSON"),
        (b'{"a": {"b": 1},\n "b": 2,\n "\\u0061": 3}', "duplicate_key", 3, 2, "'a' is given twice"),
        (b'{"NaN": "NaN",\n"a": NaN}', "invalid_json", 2, 6, "NaN"),
        (b"[-Infinity]", "invalid_json", 1, 2, "Infinity"),
        (b"[" + b"9" * 5000 + b"]", "invalid_json", 1, 2, "number"),
        (b"[" * 33 + b"]" * 33, "too_deep", 1, 33, "nesting"),
        (b'["]]\\"]", {"[": []},\n' + b"[" * 32 + b"]" * 33, "too_deep", 2, 32, "nesting"),
        (b"[" * 100_000, "too_deep", 1, 33, "nesting"),
        (b'["\\ud800"]', "invalid_encoding", 1, 2, "half of a pair"),
        (b'{\n"a": "\x81"}', "invalid_encoding", 2, 7, "UTF-8"),
        (b"[" + b"[]," * limits.JSON_CONTAINERS + b"0]", "too_many_values", 1, 1, "Split"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_broken_body_is_placed(body, code, line, column, hint):
    with pytest.raises(DocumentError, match=hint) as refusal:
        parse_document(body)
    assert (refusal.value.code, refusal.value.line, refusal.value.column) == (code, line, column)


def test_a_trailing_comma_is_named():
    with pytest.raises(DocumentError, match="no comma before"):
        parse_document(b'{"a": 1,}')


@pytest.mark.parametrize("body", [b"[" * 32 + b"]" * 32, b'["' + b'[{\\"' * 50 + b'"]', b'["\\ud83d\\ude00"]'])
def test_what_only_looks_forbidden_is_read(body):
    assert parse_document(body) == json.loads(body)


@pytest.mark.parametrize("seed", range(20))
def test_nesting_is_counted_whatever_the_strings_hold(seed):
    chance = random.Random(seed)

    def awkward():
        return "".join(chance.choices('\\"[]{}µ', k=chance.randrange(6)))

    document = awkward()
    for _ in range(limits.NESTING_DEPTH):
        document = chance.choice([[awkward(), document, awkward()], {awkward(): document}])
    assert parse_document(json.dumps(document).encode()) == document
    with pytest.raises(DocumentError, match="nesting"):
        parse_document(json.dumps([awkward(), document]).encode())


@pytest.mark.parametrize(
    "text",
    ['{"a": 1, "a": 1}', '{"a": ":", "a": 2}', r'{"a": 1, "a": "\u003a"}', r'{"a": 1, "\u0061": "\u003A"}'],
)
def test_no_colon_hides_a_repeated_key(text):
    with pytest.raises(DocumentError) as refusal:
        parse_document(text.encode())
    assert refusal.value.code == "duplicate_key"


def test_numbers_are_read_as_the_standard_parser_reads_them():
    chance = random.Random(1)
    numbers = ["null", "-0.0", "1e-400", "1e400", str(2**64), str(-(2**63) - 1), "9007199254740993", "5e-324"]
    numbers += [f"{chance.uniform(-10, 10):.17f}e{chance.randint(-300, 300)}" for _ in range(300)]
    for number in numbers:
        assert repr(parse_document(number.encode())) == repr(json.loads(number))
