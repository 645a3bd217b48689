"""JSON and YAML files: their values, their faults, and the line of each field."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from schemas.document import DocumentError
from service.files import read_source
from service.files.rewriting import rewrite_in_place, write_anew

BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}, *a{n}]\n" for n in range(20))
TOWER = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40))
LONG = f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 200}]"
DATA = st.recursive(
    st.none() | st.booleans() | st.integers(-(10**9), 10**9) | st.floats(-1e30, 1e30) | st.text('1e.-:,"\\/~ é[{#'),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text("1e/~é:", max_size=3), inner, max_size=3),
    max_leaves=10,
)


def yaml(text):
    return read_source(text.encode(), "a.yaml")


def test_scalars_are_those_of_yaml_1_2():
    read = yaml("[1e9, -2.5E-3, 010, '1e9', no, on, 1:30, 2020-01-01, TRUE, ~, .nan, 2'-6\", 1_000]").data
    assert read == [1e9, -0.0025, 10, "1e9", "no", "on", "1:30", "2020-01-01", True, None, ".nan", "2'-6\"", "1_000"]


def test_aliases_and_merges_are_read_and_own_fields_win():
    source = yaml("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}\nc: *a\n")
    assert source.data == {"a": {"x": 1, "y": 2}, "b": {"x": 1, "y": 3}, "c": {"x": 1, "y": 2}}
    assert source.line_of("/c/x") == 3


@pytest.mark.parametrize(
    ("text", "code", "line", "words"),
    [
        ("a: 1\nb: 2\n'a': 3", "duplicate_key", 3, "'a' is given twice"),
        ("a: !!python/name:math.pi", "invalid_yaml", 1, "tag"),
        ("a: &a [*a]", "invalid_yaml", 1, "&a"),
        ("a: 1\n---\na: 2", "invalid_yaml", 2, "second document"),
        ("a:\n\tb: 1", "invalid_yaml", 2, "tab"),
        ("a:\n\u00a0\u00a0b: 1", "invalid_yaml", 2, "U+00A0"),
        ("a:\u00a01\nb: 2", "invalid_yaml", 1, "U+00A0"),
        ("```yaml\na: 1\n```", "invalid_yaml", 1, "Markdown"),
        ("a: 1\nb: {y: -1,5 kN}", "invalid_yaml", 2, "comma"),
        ("a: [1\nb: 2", "invalid_yaml", 2, "not YAML"),
        ("a: 1\nb: \0", "invalid_yaml", 2, "control character"),
        ("? [a]\n: 1", "invalid_yaml", 1, "plain text"),
        ("<<: 1", "invalid_yaml", 1, "objects only"),
        ("a: 1e999", "invalid_yaml", 1, "finite"),
        ('a: "\\UFFFFFFFF"', "invalid_yaml", 1, "escape"),
        ('a: "\\ud800"', "invalid_encoding", 1, "half"),
        ("# nothing", "empty_body", 1, "empty"),
        pytest.param("[" * 5000, "too_deep", 1, "32 levels", id="deep"),
        pytest.param(TOWER, "too_deep", 32, "32 levels", id="deep by aliases"),
        pytest.param(BOMB, "too_many_values", 9, "aliases", id="many by aliases"),
        pytest.param(LONG, "too_many_values", 2, "aliases", id="long by aliases"),
        pytest.param("#" * 2**21, "too_large", 1, "JSON", id="large"),
    ],
)
def test_bad_yaml_is_placed_and_explained(text, code, line, words):
    with pytest.raises(DocumentError) as refusal:
        yaml(text)
    assert (refusal.value.code, refusal.value.line) == (code, line)
    assert words in str(refusal.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("text", ["# ½\na:\n  - 0\n  - b/c: Ø", '{\n\t"a":\n[0,\n{"b\\/c": "Ø"}]}'])
def test_a_file_reads_alike_however_it_was_saved(text, end, encoding):
    source = read_source(text.replace("\n", end).encode(encoding))
    assert source.data == {"a": [0, {"b/c": "Ø"}]}
    assert [source.line_of(at) for at in ("/a", "/a/0", "/a/1/b~1c", "/a/1/absent/0")] == [2, 3, 4, 4]


def test_utf_8_with_a_stray_byte_is_refused_where_it_strays():
    with pytest.raises(DocumentError, match="line 2, column 4"):
        read_source("a: Lüfter\nb: ".encode() + b"\xe9")


@given(DATA, st.booleans())
def test_what_is_written_is_read_again_and_can_be_changed_in_place(data, as_yaml):
    name = "a.yaml" if as_yaml else "a.json"
    source = read_source(write_anew({"first": data, "size": "1 mm"}, as_yaml).encode(), name)
    assert json.dumps(source.data["first"]) == json.dumps(data)
    assert rewrite_in_place(source, source.data | {"size": "22 mm"}) == source.text.replace("1 mm", "22 mm")


def test_a_change_that_an_alias_would_spread_is_not_made_in_place():
    assert rewrite_in_place(yaml("a: &a {d: 1}\nb: *a"), {"a": {"d": 2}, "b": {"d": 1}}) is None


def test_a_question_mark_in_braces_is_text():
    assert yaml("a: {name: impeller?, b: [why?]}").data == {"a": {"name": "impeller?", "b": ["why?"]}}


def test_a_field_in_braces_may_have_no_value():
    assert yaml("{bore:, wall:}").data == {"bore": None, "wall": None}


def test_places_count_characters_and_not_bytes():
    source = yaml("# Ø 軸 🙂\r\na: {name: Lüfter🙂, d: 1 mm}\r\nb: 2")
    assert rewrite_in_place(source, source.data | {"b": 3}) == source.text.replace("b: 2", "b: 3")
    assert source.line_of("/b") == 3
