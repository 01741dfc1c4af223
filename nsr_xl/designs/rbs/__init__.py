"""A reduced beam section, welded to a column's flange."""
