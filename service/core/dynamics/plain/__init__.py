"""The kernel for plain supports, on which both planes whirl alike. Start at `criticals`."""
