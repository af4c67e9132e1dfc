"""Tools for those who write grammars and tune voices: debugger, lint, tests, comparison, studio."""
