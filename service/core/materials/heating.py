"""What a temperature did to a material, and how an answer shows it."""

from dataclasses import dataclass

from service.core.dimensions import ZERO_CELSIUS, Dimension
from service.core.work import Work

_SHOWN = {
    "modulus": ("E", Dimension.MODULUS),
    "yield_strength": ("S_y", Dimension.STRESS),
    "tensile_strength": ("S_ut", Dimension.STRESS),
    "expansion": ("alpha", Dimension.EXPANSION),
}


@dataclass(frozen=True, slots=True)
class Change:
    """A library property, read between two points of its curve. Each is a temperature and a factor."""

    name: str
    below: tuple[float, float]
    above: tuple[float, float]
    factor: float
    source: str
    origin: str = "the library"


@dataclass(frozen=True, slots=True)
class Heating:
    """The changes made to the material at `pointer`. `cautions` are the code and the message of each warning.

    `unsure` names the strengths that were given with no word of the temperature at which they hold.
    """

    pointer: str
    temperature: float
    changes: tuple[Change, ...]
    assumptions: tuple[str, ...]
    cautions: tuple[tuple[str, str], ...]
    unsure: tuple[str, ...] = ()

    def record(self, values: dict[str, float | None], work: Work) -> None:
        """Show how the hot `values` came about, each once."""
        work.assume(*self.assumptions)
        for code, message in self.cautions:
            work.warn(code, f"{self.pointer}/temperature", message)
        if not (work.show and self.changes):
            return
        own, shown = Work(), {step.name for step in work.steps}
        where = f"at {self.temperature - ZERO_CELSIUS:.6g} °C{_owner(self.pointer)}"
        own.given(T=(self.temperature, Dimension.TEMPERATURE))
        for change in self.changes:
            words, value = change.name.replace("_", " "), values[change.name]
            title = f"{words.capitalize()} {where}"
            if value is None or title in shown:
                continue
            symbol, dimension = _SHOWN[change.name]
            for index, (temperature, factor) in enumerate((change.below, change.above), start=1):
                own.given(**{f"T_{index}": (temperature, Dimension.TEMPERATURE)})
                own.given(**{f"k_{index}": (factor, Dimension.NUMBER)})
            own.note("X_0", f"Room-temperature {words}", change.origin, value / change.factor, dimension)
            formula = "k_1 + (k_2 - k_1) * (T - T_1) / (T_2 - T_1)"
            own.step("k_T", f"Factor on the {words}, by {change.source}", formula, change.factor)
            own.step(symbol, title, "k_T * X_0", value, dimension)
        work.steps += own.steps  # Kept apart, so that these symbols do not replace those of the caller.


def _owner(pointer: str) -> str:
    """Nothing for the one material of a request or a shaft, and else the field that holds it."""
    return "" if pointer in ("/material", "/shaft/material") else f" ({pointer})"
