from tests.browser import chromium, live_server, new_page

__all__ = ["chromium", "live_server", "new_page"]
