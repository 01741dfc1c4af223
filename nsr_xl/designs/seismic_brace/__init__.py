"""A concentric brace of a seismic frame."""
