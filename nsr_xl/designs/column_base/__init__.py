"""A column on a base plate with cast-in anchors, under a table of load combinations."""
