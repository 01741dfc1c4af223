"""A beam bent about x: flexure with Cb, shear and deflection."""
