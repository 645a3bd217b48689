"""Every check of a design. Start at `rule` for what a rule answers, and at `table` for the list of them."""
