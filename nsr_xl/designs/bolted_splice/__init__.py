"""A flat member in tension, spliced with one or two bolted cover plates."""
