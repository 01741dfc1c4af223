"""A column loaded through its centroid."""
