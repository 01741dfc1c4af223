"""What designs share. A part is a function that takes what it needs and returns its rows."""
