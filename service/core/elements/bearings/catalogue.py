"""The bearings of `catalogue.toml`, by designation."""

import math
import re
import tomllib
from importlib.resources import files

from service.core.elements.bearings.model import CatalogueBearing

NOTICE = (
    "These ratings are second-hand and for a first choice only. Makers differ by up to 18 %: confirm them with the "
    "maker of the bearing that you buy."
)
SOURCE = "NSK, Rolling Bearings, CAT. No. E1102e, open bearings, read in a transcription"

CATALOGUE = {
    name: CatalogueBearing(
        name,
        bore / 1000,
        outer / 1000,
        width / 1000,
        round(c * 1000),
        round(c0 * 1000),
        f0,
        grease_speed=rpm * math.pi / 30,
    )
    for name, (bore, outer, width, c, c0, f0, rpm) in tomllib.loads(
        files(__package__).joinpath("catalogue.toml").read_text("utf-8")
    ).items()
}

STANDARD_BORES = tuple(sorted({row.bore for row in CATALOGUE.values()}))
"""10 to 100 mm."""
BEARING_BORES = (*STANDARD_BORES, *(each / 1000 for each in (105, *range(110, 200, 10), *range(200, 501, 20))))
"""Those, and the larger bores of metric bearings up to 500 mm."""

_DESIGNATION = re.compile(r"(\d{4})(?:[-. ]?(?:2?Z|ZZ|2?RZ|2?RS[1HLR]?|DDU|VV|LL[BU]))?(?:[-/ ]?C[N3])?", re.ASCII)


def find_bearing(designation: str) -> CatalogueBearing | None:
    """The row of a designation. A usual suffix for shields, seals or clearance picks the open bearing.

    >>> find_bearing("6208-2RS1/C3").bore, find_bearing("62080")
    (0.04, None)
    """
    match = _DESIGNATION.fullmatch(designation.strip().upper())
    return CATALOGUE.get(match[1]) if match else None
