"""From numbers to decisions: one verdict on a shaft, and the lightest shaft that earns a pass.

Start at `check`. The `evaluator` runs the table of `rules` on the `analyses` of one case, and `doubts` runs it again
for whatever the request leaves open. `size` searches with `sizing`, which takes its constraints from the same table.
"""
