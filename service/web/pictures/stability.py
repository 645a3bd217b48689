"""Log decrement against speed."""

import numpy as np

from schemas.units import UnitSystem
from service.core.dynamics.bearings.stability import Stability, judged_modes
from service.core.dynamics.campbell import Campbell
from service.core.shaft.model import Shaft
from service.web.pictures.canvas import BLUE, CHAIN, DASHED, INK, ORANGE, RED, Canvas, text_width
from service.web.pictures.plot import Pen, Plot, across, legend, operating_entry, x_axis
from service.web.pictures.tracks import tracks
from service.web.wording import amount, figure

_LEAST, _LIMIT = Pen(INK, 2.4), Pen(RED, 1.2, CHAIN)
_FORWARD, _BACKWARD = Pen(BLUE, 1.1), Pen(ORANGE, 1.1, DASHED)


def threshold_text(swept: Stability, units: UnitSystem) -> str:
    """The speed from which a mode grows, or nothing if none does."""
    if swept.threshold_speed is None or swept.speeds is None:
        return ""
    return amount(units, swept.threshold_speed, "speed") + " or lower" * bool(swept.threshold_speed <= swept.speeds[0])


def stability_picture(
    shaft: Shaft, swept: Stability, lines: Campbell, limit: float | None, units: UnitSystem, width: int
) -> Canvas:
    """`swept` and the damped `lines` are over the same speeds."""
    canvas = Canvas("Log decrement against speed", width)
    speeds, threshold = lines.speeds, swept.threshold_speed
    least = np.asarray(swept.min_log_decrements, float)
    x = across(canvas, speeds[0], speeds[-1], "speed")
    plot = Plot(canvas, units, x, "Log decrement")
    start = threshold_text(swept, units)
    plot.remark(f"unstable from {start}" if start else "no mode grows at these speeds")
    # Heavily damped modes would flatten the light ones, which decide.
    known = least[np.isfinite(least)]
    top = max(0.5, 3 * (limit or 0.0), 1.4 * float(np.percentile(known, 90)) if len(known) else 0.0)
    plot.frame(min(-0.15 * top, 1.15 * known.min(initial=0.0)), top, "number", 250 if width > 500 else 190)
    canvas.box(x.start, plot.y(0), x.end - x.start, plot.y.start - plot.y(0), RED, fill_opacity=0.08)
    plot.curve(speeds, least, _LEAST)
    for branches, pen in ((lines.backward, _BACKWARD), (lines.forward, _FORWARD)):
        for track in tracks(speeds, branches):
            plot.curve(speeds, np.asarray(track.log_decrements), pen)
    entries = [("Least", _LEAST), ("Forward whirl", _FORWARD), ("Backward whirl", _BACKWARD)]
    if limit is not None:
        plot.curve([x.low, x.high], [limit, limit], _LIMIT)
        entries.append((f"Limit, {figure(limit)}", _LIMIT))
    plot.running(shaft.operating_speed, shaft.min_speed)
    if threshold is not None and threshold > speeds[0]:
        plot.mark(threshold, 0, "", RED)
        text = f"Threshold {amount(units, threshold, 'speed')}"
        canvas.label(x(threshold) - text_width(text) / 2, [plot.y(0) + 15], text, RED, x.start + 3)
    x_axis(canvas, units, x, "Shaft speed")
    legend(canvas, [*entries, *operating_entry(units, x, shaft.operating_speed, shaft.min_speed)])
    canvas.caption(
        f"Under 0 a whirl grows by itself. The least is of the lowest {judged_modes(shaft)} modes and any that "
        "grows. The check's default limit holds only for modes up to four times the highest running speed. Heavily "
        "damped modes lie above the picture."
    )
    return canvas
