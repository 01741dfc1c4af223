"""The joint of a seismic moment frame."""
