"""Every kind of doubt: one row in `table`, and one function that finds it in a case."""
