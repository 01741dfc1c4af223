"""A simply supported beam under uniform load, joined to its slab by headed studs."""
