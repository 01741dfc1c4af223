"""A beam joined to a column's flange by a plate on each flange and one on its web."""
