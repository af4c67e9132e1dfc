import sys
from types import SimpleNamespace

import numpy as np
import pytest

from dialog.errors import CausetteError
from dialog.hearing import microphone
from dialog.hearing.microphone import Microphone


def install_card(monkeypatch, rates):
    """A sounddevice whose card takes only these rates, hears one second, and is then unplugged."""

    def open_stream(rate, size, *, callback, **_):
        if rate not in rates:
            raise LookupError
        block = np.full((size, 1), 0.5, np.float32)
        return SimpleNamespace(
            start=lambda: [callback(block) for _ in range(rate // size)], close=lambda: None
        )

    fake = SimpleNamespace(
        InputStream=open_stream,
        PortAudioError=LookupError,
        query_devices=lambda kind: {"default_samplerate": 48000.0},
    )
    monkeypatch.setitem(sys.modules, "sounddevice", fake)


@pytest.mark.parametrize("rate", [16000, 48000])
def test_any_card_gives_16_khz_until_it_is_unplugged(monkeypatch, rate):
    install_card(monkeypatch, [rate])
    monkeypatch.setattr(microphone, "_PATIENCE_SECONDS", 0.01)
    blocks = []
    with Microphone.opened() as opened, pytest.raises(CausetteError, match="unplugged"):
        while True:
            blocks.append(opened.read())
    assert sum(map(len, blocks)) == pytest.approx(16000, rel=0.06)


def test_no_card_is_one_line(monkeypatch):
    install_card(monkeypatch, [])
    with pytest.raises(CausetteError, match="no microphone"), Microphone.opened():
        pass
