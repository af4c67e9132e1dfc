"""From words to phones and syllables. Private: the public API is `dialog` itself."""
