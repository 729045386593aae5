"""A line of text to cells, and cells to what a terminal is sent, with no I/O and no clock."""
