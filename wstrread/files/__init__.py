"""Reading and writing files and pipes."""
