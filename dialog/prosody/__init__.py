"""Groups, accents, durations and melody. Private: the public API is `dialog` itself."""
