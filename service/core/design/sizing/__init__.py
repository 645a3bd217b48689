"""The search for the lightest diameters. Start at `trials`, which evaluates a choice of them, and then `search`."""
