"""A plate lapped on a column's flange, bolted or welded, under an eccentric load in its plane."""
