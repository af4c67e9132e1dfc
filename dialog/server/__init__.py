"""The network services. Private: the public API is `dialog` itself."""
