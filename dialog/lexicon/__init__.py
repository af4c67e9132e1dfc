"""The one lexicon that every stage reads. Private: the public API is `dialog` itself."""
