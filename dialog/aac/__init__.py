"""The communicator. Private: the public API is `dialog` itself."""
