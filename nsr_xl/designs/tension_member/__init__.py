"""An angle, a pair of angles, a channel or a flat bar in tension, bolted or welded to a gusset."""
