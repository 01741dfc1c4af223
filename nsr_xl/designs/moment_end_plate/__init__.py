"""An extended end plate that bolts a beam to a column's flange, for moment."""
