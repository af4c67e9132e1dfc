"""From recordings of one speaker to a voice file."""
