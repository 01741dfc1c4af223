"""A member in compression and biaxial bending, with second-order effects."""
