"""What Unicode and the locale say about text."""
