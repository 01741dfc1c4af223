"""A brace on a corner or chevron gusset."""
