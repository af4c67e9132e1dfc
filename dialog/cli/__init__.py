"""The `causette` command. Private: the public API is `dialog` itself."""
