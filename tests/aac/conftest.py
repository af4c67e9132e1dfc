import pytest

from dialog.aac.store import Store


@pytest.fixture
def store(home):
    opened = Store()
    yield opened
    opened.close()
