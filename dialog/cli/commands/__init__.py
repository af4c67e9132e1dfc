"""One module per subcommand; each exposes a Click `command`."""
