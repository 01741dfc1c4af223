"""A beam bolted to one plate that is welded to its support: conventional or extended."""
