"""DIN 743-1 to -3: the fatigue and yield proof of a round steel section, by nominal stress.

Start at `resistance.section_resistance`: what a section can bear, whatever its loads. `proof.prove` holds loads
against that. Whatever comes in threes is in the order of `kinds.KINDS`. docs/theory/din743.md has the sources.
"""
