"""What a request leaves open, and whether it matters.

`kinds` finds the open points, each with its stand-in. `weigh` decides which are decisive, from the checks that
`trials` makes again under the stand-ins.
"""
