"""A welded joint of a truss of tubes."""
