"""Rotors saved by ROSS. Start at `importer`, which makes a shaft of the `elements` in a parsed `document`."""
