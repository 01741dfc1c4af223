"""A plate welded to the end of a beam's web, and bolted to its support."""
