"""What `shaftcalc check` and `shaftcalc size` read, print and write, from the answers of the HTTP API.

Start at `checking` or `sizing`. `outcome` is a file with its answer, and `verdicts` words that for the `screen`.
"""
