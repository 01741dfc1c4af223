"""A cold-formed roof purlin with its sag rods, to NSR-10 F.4."""
