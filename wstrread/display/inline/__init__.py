"""The prompt in the flow of the terminal's other output."""
