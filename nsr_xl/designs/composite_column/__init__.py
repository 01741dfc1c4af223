"""A hollow section filled with concrete, or an I shape encased in it, under load and bending."""
