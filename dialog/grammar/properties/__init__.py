"""Property grammars: a phrase is a set of constraints, each of which may be violated."""
