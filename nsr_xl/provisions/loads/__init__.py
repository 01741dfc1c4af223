"""Loads and their combinations, by NSR-10 Title B."""
