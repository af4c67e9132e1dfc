"""From phones to sound. Private: the public API is `dialog` itself."""
