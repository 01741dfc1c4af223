"""A beam held by a pair of angles, bolted or welded to its web and to its support."""
