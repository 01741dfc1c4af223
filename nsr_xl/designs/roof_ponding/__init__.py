"""One bay of a flat roof against ponding: by its stiffness alone, or by stress indices."""
