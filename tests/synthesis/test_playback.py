import sys
import threading
from types import SimpleNamespace

import numpy as np
import pytest

from dialog.synthesis.playback import NoAudioDevice, Player
from tests.synthesis.sounds import RATE, install_program

SOUND = np.arange(RATE, dtype=np.int16)


class PortAudioError(Exception):
    pass


class Card:
    """A sound card that takes a slice only while `open` is set."""

    def __init__(self):
        self.heard, self.calls, self.rates = [], [], (RATE,)
        self.active, self.unplugged, self.samplerate = False, False, 48_000
        self.open, self.writing = threading.Event(), threading.Event()
        self.open.set()

    def __call__(self, samplerate=48_000, **_):
        if samplerate not in self.rates:
            raise PortAudioError("Invalid sample rate")
        return self

    def write(self, samples):
        self.writing.set()
        self.open.wait()
        if self.unplugged:
            raise PortAudioError("unplugged")
        self.heard.extend(samples)

    def __getattr__(self, name):
        return lambda: self.calls.append(name)


@pytest.fixture
def card(monkeypatch, tmp_path):
    card = Card()
    module = SimpleNamespace(OutputStream=card, PortAudioError=PortAudioError)
    monkeypatch.setitem(sys.modules, "sounddevice", module)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.chdir(tmp_path)
    return card


def test_all_is_heard_in_order_before_the_block_ends(card):
    with Player(RATE) as player:
        player.play(SOUND)
        player.play(-SOUND)
    assert card.heard == [*SOUND, *-SOUND]
    assert card.calls[-3:] == ["stop", "abort", "close"]


def test_stop_drops_what_is_queued_and_the_player_goes_on(card):
    card.open.clear()
    with Player(RATE) as player:
        player.play(SOUND)
        card.writing.wait()
        assert player.is_playing
        threading.Timer(0.2, card.open.set).start()
        player.stop()
        player.wait()
        assert not player.is_playing
        assert len(card.heard) < RATE / 10
        player.play(-SOUND)
    assert card.heard[-RATE:] == [*-SOUND]


def test_a_card_with_only_its_own_rate_gets_resampled_sound(card):
    card.rates = (48_000,)
    with Player(RATE) as player:
        player.play(SOUND)
    assert len(card.heard) == pytest.approx(48_000, rel=0.1)


def test_an_unplugged_card_is_reported(card):
    card.unplugged = True
    with pytest.raises(NoAudioDevice, match="unplugged"), Player(RATE) as player:
        player.play(SOUND)


def test_the_first_system_player_that_works_takes_over(card, tmp_path):
    card.rates = ()
    with pytest.raises(NoAudioDevice):
        Player(RATE)
    install_program(tmp_path / "bin", "paplay", "sys.exit('Connection refused')")
    install_program(tmp_path / "bin", "aplay", "open('heard', 'wb').write(sys.stdin.buffer.read())")
    with Player(RATE) as player:
        player.play(SOUND)
    assert (tmp_path / "heard").read_bytes() == SOUND.tobytes()


def test_a_player_of_files_takes_over(card, tmp_path):
    card.rates = ()
    copy = "open('heard', 'ab').write(open(sys.argv[1], 'rb').read()[44:])"
    install_program(tmp_path / "bin", "afplay", copy)
    with Player(RATE) as player:
        player.play(SOUND)
    assert (tmp_path / "heard").read_bytes() == SOUND.tobytes()
