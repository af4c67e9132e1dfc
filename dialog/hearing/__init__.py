"""From sound to a word lattice. Private: the public API is `dialog` itself."""
