"""Recording one's own voice, to go on speaking with it."""
