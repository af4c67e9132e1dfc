"""Unification and property grammars. Private: the public API is `dialog` itself."""
