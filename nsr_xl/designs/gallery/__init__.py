"""A first check to learn from, and a live example of every function."""
