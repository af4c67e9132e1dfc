"""Domain files: their shape, how they are read, and how they are checked."""
