"""A document as a file. They know no steel."""
