"""Case frames, values and referents. Private: the public API is `dialog` itself."""
