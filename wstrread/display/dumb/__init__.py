"""The prompt on a terminal that takes no escape sequence."""
