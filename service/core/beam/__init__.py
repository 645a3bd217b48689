"""The mesh and the elastic structure that buckling, whirl and torsion share. Start at `mesh`, then `structure`."""
