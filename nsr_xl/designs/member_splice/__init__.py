"""A splice of two I shapes, beams or columns, with plates on the flanges and the web."""
