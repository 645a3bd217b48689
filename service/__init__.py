"""The shaftcalc service: calculations, HTTP routes and the command line. Start at `app`, or at `cli`."""

from service.old_paths import keep_importable

__version__ = "0.1.0"

keep_importable()
