"""The dialogue manager and its domains. Private: the public API is `dialog` itself."""
