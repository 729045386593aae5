"""Keys to a line of text."""
