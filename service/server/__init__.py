"""What surrounds each request in production. Start at `access` and `observation`."""
