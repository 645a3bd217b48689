"""Vibration of a shaft: critical speeds, the Campbell diagram, unbalance, stability and torsion.

Start at `critical_speeds`. `kernels` hands each analysis to `plain`, or to `bearings` if the supports are more than one
spring and one damper. `refinement` meshes a `rotor`, which is solved in a `subspace`.
"""
