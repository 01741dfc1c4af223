"""Whole checks of a member or a joint, a package to a design. Knows no cell."""
