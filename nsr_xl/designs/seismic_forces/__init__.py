"""The design earthquake of a building, and its drift: NSR-10 Title A."""
