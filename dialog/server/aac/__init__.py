"""The routes behind the communicator's page. They are private to that page."""
