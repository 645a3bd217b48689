"""The properties of one material."""

from dataclasses import dataclass, replace
from typing import Literal

from service.core.dimensions import Dimension
from service.core.errors import InputError, Remark, remark
from service.core.materials.heating import Heating
from service.core.work import Work

Property = Literal["modulus", "density", "yield_strength", "tensile_strength", "expansion"]

_EXAMPLES = {
    "modulus": "200 GPa",
    "density": "7850 kg/m^3",
    "yield_strength": "530 MPa",
    "tensile_strength": "630 MPa",
    "expansion": "12e-6 1/K",
}


@dataclass(frozen=True, slots=True)
class StrengthBand:
    """The strengths of bars up to a diameter. A strength that the caller overrode is None."""

    max_diameter: float
    yield_strength: float | None
    tensile_strength: float | None


@dataclass(frozen=True, slots=True)
class Material:
    """A material as a calculation sees it. What is not known is None.

    `name`, `family` (`steel`, `stainless-steel`, `aluminium`, `titanium`, `nickel-alloy`, `copper-alloy` or
    `cast-iron`), `condition`, `strength_basis` and `heat_curve` are set for a library material.

    Heat-treated bars are weaker the thicker they are, so read
    strengths from `sized`, and the size for which each then holds from `holds_to`. Those named in `sized_strengths` are
    known to hold only up to `reference_diameter`.

    `steel_group` is set only for a steel that DIN 743 covers. `size_curve` names the group whose K1 is borrowed to
    lower any other metal, and says nothing else of it. The fatigue limits are DIN 743's: fully reversed, on a polished
    specimen of the size for which the tensile strength holds.

    Every property holds at `temperature` already, and `heating` says how the library's got there.
    """

    modulus: float | None = None
    poisson_ratio: float = 0.3
    density: float | None = None
    yield_strength: float | None = None
    tensile_strength: float | None = None
    name: str | None = None
    family: str | None = None
    condition: str | None = None
    strength_basis: str | None = None
    strength_by_size: tuple[StrengthBand, ...] = ()
    reference_diameter: float | None = None
    steel_group: str | None = None
    sized_strengths: tuple[Property, ...] = ("yield_strength", "tensile_strength")
    fatigue_limit_axial: float | None = None
    fatigue_limit_bending: float | None = None
    fatigue_limit_torsion: float | None = None
    size_curve: str | None = None
    band: StrengthBand | None = None
    temperature: float | None = None
    expansion: float | None = None
    heat_curve: str | None = None
    heating: Heating | None = None
    strengths_at: Literal["room", "temperature"] | None = None
    """`temperature` wherever it has one, since `room` is carried out when the material is made."""
    grade: str | None = None
    """The built-in grade that a company's material starts from."""

    def record_temperature(self, work: Work) -> None:
        """Show what the temperature did to the properties. `sized` does so too, and a second call adds nothing."""
        if self.heating:
            self.heating.record({each.name: getattr(self, each.name) for each in self.heating.changes}, work)

    def holds_to(self, strength: Property) -> float | None:
        """The thickest bar for which a strength holds, or None if nobody said. Ask it of what `sized` returns.

        A strength from a row by size has the size effect in it, up to that row's diameter.
        """
        if self.band and getattr(self.band, strength):
            return self.band.max_diameter
        return self.reference_diameter if strength in self.sized_strengths else None

    def missing(self, name: Property, pointer: str, purpose: str) -> Remark:
        """The fault for a property that `purpose` needs and this material, at `pointer`, lacks."""
        lacks_condition = self.family == "steel" and not self.strength_basis and name.endswith("strength")
        return remark(
            "missing_property",
            f"{pointer}/{name}",
            "The material's {name} is needed for {purpose}. Give it, such as '{example}', "
            "or name a material from /v1/materials that has it.{hint}",
            hint=" A steel has strengths only in a stated condition, such as 'C45 +N'." if lacks_condition else "",
            name=name,
            purpose=purpose,
            example=_EXAMPLES[name],
        )

    def require(self, name: Property, pointer: str, purpose: str) -> float:
        """A property's value, or a refusal that names it."""
        value: float | None = getattr(self, name)
        if value is None:
            raise InputError(self.missing(name, pointer, purpose))
        return value

    def sized(self, diameter: float | None, pointer: str, work: Work, beyond: bool = False) -> "Material":
        """This material with the strengths of a bar of `diameter`, stating where they come from.

        Past the table's largest size, or with no size, the library's strengths are dropped rather than guessed.
        With `beyond`, a thicker bar gets the last row, and the caller must lower it by `size_effect.remaining_factor`.
        No K1 is applied here: `holds_to` of the result says for what size each strength holds.
        """
        material = self._from_table(diameter, pointer, work, beyond)
        material.record_temperature(work)
        return material

    def _from_table(self, diameter: float | None, pointer: str, work: Work, beyond: bool) -> "Material":
        if self.strength_basis is not None:
            work.assume(
                f"The strengths of {self.name} are {self.strength_basis} values from the library, unless given."
            )
        if not self.strength_by_size:
            if not beyond and self._is_too_thick(diameter):
                work.rely_on(
                    f"The strengths of {self.name} are those of a bar up to {(self.reference_diameter or 0) * 1000:g} "
                    "mm thick. This one is thicker, and may be weaker."
                )
            return self
        largest = self.strength_by_size[-1].max_diameter
        if beyond and diameter is not None:
            diameter = min(diameter, largest)
        if diameter is None or diameter > largest * (1 + 1e-9):
            work.warn(
                "strength_unknown_for_size",
                f"{pointer}/name",
                "The library has the strengths of {name} only for sections of a known size up to {largest}, so it "
                "gives none here. Give yield_strength and tensile_strength.",
                name=self.name or "",
                largest=(largest, Dimension.LENGTH),
            )
            return replace(self, strength_by_size=())
        band = next(band for band in self.strength_by_size if diameter <= band.max_diameter * (1 + 1e-9))
        work.assume(f"{self.name} has the strengths of a bar up to {band.max_diameter * 1000:g} mm thick.")
        return replace(
            self,
            yield_strength=band.yield_strength or self.yield_strength,
            tensile_strength=band.tensile_strength or self.tensile_strength,
            strength_by_size=(),
            band=band,
        )

    def _is_too_thick(self, diameter: float | None) -> bool:
        """Whether a strength from the library is used past the size for which it is known."""
        sizes = [self.holds_to(name) for name in self.sized_strengths] if self.strength_basis else []
        return any(size and diameter and diameter > size * (1 + 1e-9) for size in sizes)
