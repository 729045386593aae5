"""The prompt on a screen of its own."""
