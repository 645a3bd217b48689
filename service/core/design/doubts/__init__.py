"""What a request leaves open, and whether it matters.

`kinds` finds the open points, each with its stand-in. `finding` adds those of void warnings, and applies the `waivers`.
`weigh` decides which are decisive, from the checks that `trials` makes again under the stand-ins.
"""
