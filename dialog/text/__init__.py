"""From characters to tagged, spelled-out words. Private: the public API is `dialog` itself."""
