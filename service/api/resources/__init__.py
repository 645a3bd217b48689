"""One module per resource. The application registers the `blueprint` of each. Start at `deflection`."""
