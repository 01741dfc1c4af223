"""The version of the package, and of every add-in built from it."""

__version__ = "0.2.0"
