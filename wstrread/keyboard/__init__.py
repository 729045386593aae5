"""Bytes from the keyboard to keys, with no I/O and no clock."""
