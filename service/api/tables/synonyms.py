"""The symbols and other words under which a drawing office lists a field. They are never read as that field."""

import re
from functools import cache

from schemas.complaints import SYNONYMS
from service.api.tables.fields import ITEM, Leaf, words_of

_OTHERS = {
    "diameter": "ø øa øo φ da do dia diam dm durchmesser diamètre diametre diametro diámetro",
    "pitch_diameter": "ø dia pcd teilkreis teilkreisdurchmesser",
    "bore": "øi di hole bohrung innendurchmesser alésage alesage",
    "wall": "s thk wandstärke wandstaerke wanddicke épaisseur espesor spessore",
    "length": "len lg lgth länge laenge longueur longitud lunghezza lengte",
    "width": "b w breite largeur ancho larghezza",
    "height": "h höhe hoehe hauteur altura altezza",
    "position": "x pos location distance abstand",
    "radius": "r fillet",
    "load": "f q kraft last belastung charge carga carico",
    "radial": "fr",
    "axial": "fa",
    "forces.x": "fx fa axial thrust",
    "forces.y": "f fy fr force load radial kraft last",
    "forces.z": "fz",
    "moments.x": "t mt mx torque drehmoment",
    "moments.y": "my",
    "moments.z": "mz",
    "torque": "t m mt md drehmoment couple coppia",
    "power": "p leistung puissance potencia potenza",
    "mass": "m masse masa massa",
    "operating_speed": "n ω omega drehzahl vitesse velocidad velocità toerental",
    "speed": "n ω omega rpm drehzahl vitesse velocidad velocità toerental",
    "stiffness": "k c steifigkeit raideur",
    "modulus": "emodul elastizitätsmodul",
    "density": "ρ rho dichte densité densidad",
    "yield_strength": "re rp sy streckgrenze",
    "tensile_strength": "rm su sut zugfestigkeit",
    "temperature": "t temp temperatur",
    "material": "matl werkstoff matériau matière materiale",
}
_WORDS = {
    name: frozenset([*_OTHERS.get(name, "").split(), *(other.replace("_", "") for other in SYNONYMS.get(name, ()))])
    for name in (*_OTHERS, *SYNONYMS)
}
_INNER = frozenset({"i", "inner", "inside", "int", "internal", "innen", "intérieur", "interior", "interno"})
_FILLERS = frozenset({"shaft", "welle", "outer", "outside", "ext", "external", "aussen", "nom", "nominal"})
_COMPOUND = 5
"""A word of so many letters is also known at the end of another, as in 'Wellendurchmesser'."""


def terms_of(name: str) -> list[str]:
    """A heading's words that tell one field from another.

    >>> terms_of("Shaft O.D."), terms_of("Inner ⌀"), terms_of("L2"), terms_of("d_i")
    (['od'], ['bore'], ['l'], ['di'])
    """
    words = words_of(re.sub("[⌀∅]", "ø", name))
    terms = [term for word in words if (term := word.rstrip("0123456789")) and term not in _FILLERS]
    if len(terms) == 2 and len("".join(terms)) == 2:
        return ["".join(terms)]
    diameters = {term for term in terms if _is_among(term, _WORDS["diameter"] | {"diameter"})}
    if diameters and not _INNER.isdisjoint(terms):
        return ["bore", *(term for term in terms if term not in diameters | _INNER)]
    return terms


def name_of(leaf: Leaf) -> str:
    return next(part for part in reversed(leaf.pattern) if part != ITEM)


def words_for(leaf: Leaf) -> frozenset[str]:
    """A field's own name, and all others that it goes by."""
    return _words_at(leaf.pattern)


@cache
def _words_at(pattern: tuple[str, ...]) -> frozenset[str]:
    names = [part for part in pattern if part != ITEM]
    return _WORDS.get(".".join(names[-2:]), _WORDS.get(names[-1], frozenset())) | {names[-1].replace("_", "")}


def terms_for(leaf: Leaf, terms: list[str]) -> set[str]:
    """Those of the terms that stand for this field."""
    name, known = name_of(leaf), words_for(leaf)
    if "".join(terms) in known:
        return set(terms)
    return {term for term in terms if _is_among(term, known) and (name == "bore" or term not in _WORDS["bore"])}


def _is_among(term: str, known: frozenset[str]) -> bool:
    return term in known or (len(term) > _COMPOUND and term.endswith(_long(known)))


@cache
def _long(known: frozenset[str]) -> tuple[str, ...]:
    return tuple(word for word in known if len(word) >= _COMPOUND)
