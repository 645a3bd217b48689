"""The calculation report. Start at `document`, which composes it once; `page` and `pdf` write it as HTML and PDF."""
