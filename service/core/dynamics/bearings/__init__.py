"""Whirl on bearings that differ by direction and speed, with seals and pedestals.

The shaft keeps its mesh and its basis, on plain springs that stand in for the bearings (`links`). The true bearings
replace those springs in the reduced equations of both planes (`reduced`). `damped` finds the modes of these, and
`synchronous` and `response` what happens in step with the spin. Start at `stability`.
"""
