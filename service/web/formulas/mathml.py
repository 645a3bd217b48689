"""Writes a formula's tree as MathML Core, with only the brackets that its meaning needs."""

from html import escape

from service.web.formulas.parser import Node
from service.web.wording import figure, unit_text

DIGITS = 6
_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
GREEK = dict(zip(f"{_NAMES} Delta Omega sum".split(), "αβγδεζηθκλμνξπρστφχψωΔΩΣ", strict=True))
_SIGNS = {"+": "<mo>+</mo>", "-": "<mo>−</mo>"}
_MINUS = '<mo form="prefix" lspace="0" rspace="0">−</mo>'
_THIN_SPACE = '<mspace width="0.17em"></mspace>'


def symbol(name: str) -> str:
    """`sigma_a` as σ with the subscript a."""
    base, *rest = name.split("_")
    if base == "sum" and rest:
        return f'<mrow><mi mathvariant="normal">Σ</mi>{symbol("_".join(rest))}</mrow>'
    letter = f"<mi>{escape(GREEK.get(base, base))}</mi>"
    index = ",".join(GREEK.get(part, part) for part in rest)
    return f"<msub>{letter}<mtext>{escape(index)}</mtext></msub>" if rest else letter


def quantity(value: float, unit: str = "1") -> str:
    digits, _, exponent = figure(abs(value), DIGITS).partition("e")
    power = f"<mo>×</mo><msup><mn>10</mn><mn>{exponent}</mn></msup>" if exponent else ""
    named = f"{_THIN_SPACE}<mtext>{escape(unit_text(unit))}</mtext>" if unit != "1" else ""
    return f"<mrow>{_MINUS if value < 0 else ''}<mn>{digits}</mn>{power}{named}</mrow>"


def terms(node: Node) -> list[str]:
    """The pieces between which a line may break: a sum's terms, each with its sign."""
    if node.kind != "sum":
        return [write(node)]
    pieces = []
    for index, (sign, part) in enumerate(zip(node.text, node.parts, strict=True)):
        enclosed = part.kind == "sum" or (index > 0 and _is_negative(part))
        pieces.append((_SIGNS[sign] if index else "") + (_bracketed(write(part)) if enclosed else write(part)))
    return pieces


def write(node: Node) -> str:
    """One MathML element."""
    match node.kind:
        case "number" | "quantity":
            return quantity(float(node.text), *(unit.text for unit in node.parts))
        case "name":
            return symbol(node.text)
        case "sum":
            return f"<mrow>{''.join(terms(node))}</mrow>"
        case "product":
            return _product(node)
        case "power":
            return _power(*node.parts)
        case "sign":
            return f"<mrow>{_MINUS}{_factor(node.parts[0], first=False)}</mrow>"
        case "call":
            return _call(node)


def _bracketed(content: str, left: str = "(", right: str = ")") -> str:
    return f'<mrow><mo lspace="0" rspace="0">{left}</mo>{content}<mo lspace="0" rspace="0">{right}</mo></mrow>'


def _is_negative(node: Node) -> bool:
    if node.kind == "product":
        return "/" not in node.text and _is_negative(node.parts[0])
    return node.text.startswith("-")


def _is_fraction(node: Node) -> bool:
    """Whether a fraction is the whole of it, or one of its factors."""
    return node.kind in ("sign", "product") and ("/" in node.text or any(map(_is_fraction, node.parts)))


def _factor(node: Node, first: bool) -> str:
    enclosed = node.kind in ("sum", "quantity") or (not first and _is_negative(node))
    return _bracketed(write(node)) if enclosed else write(node)


def _product(node: Node) -> str:
    """Factors over divisors, as one fraction. A fraction within it is in brackets, as two bars look alike."""
    above, below = ([part for mark, part in zip(node.text, node.parts, strict=True) if mark == way] for way in "*/")
    return f"<mfrac>{_factors(above, nested=True)}{_factors(below, nested=True)}</mfrac>" if below else _factors(above)


def _factors(parts: list[Node], nested: bool = False) -> str:
    written = []
    for index, part in enumerate(parts):
        leading = part.parts[0] if part.kind == "power" else part
        if index:
            # Side by side, a number and a number or a fraction would read as one.
            written.append("<mo>·</mo>" if leading.kind in ("number", "product") else _THIN_SPACE)
        if nested and _is_fraction(part):
            written.append(_bracketed(write(part)))
        else:
            written.append(_factor(part, first=not index) if len(parts) > 1 else write(part))
    return f"<mrow>{''.join(written)}</mrow>" if len(parts) > 1 else written[0]


def _power(base: Node, exponent: Node) -> str:
    bare = base.kind == "name" or (base.kind == "number" and not {"e", "−"} & set(figure(float(base.text), DIGITS)))
    raised = write(exponent)
    if exponent.text == "*/" and all(part.kind == "number" for part in exponent.parts):
        raised = f'<mrow>{write(exponent.parts[0])}<mo lspace="0" rspace="0">/</mo>{write(exponent.parts[1])}</mrow>'
    if (written := write(base)).startswith("<msub>"):
        return f"<msubsup>{written.removeprefix('<msub>').removesuffix('</msub>')}{raised}</msubsup>"
    return f"<msup>{written if bare else _bracketed(written)}{raised}</msup>"


def _call(node: Node) -> str:
    inside = '<mo rspace="0.5em">,</mo>'.join(map(write, node.parts))
    if node.text == "sqrt":
        return f"<msqrt>{inside}</msqrt>"
    if node.text == "abs":
        return _bracketed(inside, "|", "|")
    return f"<mrow><mi>{node.text}</mi>{_bracketed(inside)}</mrow>"
