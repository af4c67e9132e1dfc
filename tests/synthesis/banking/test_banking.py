from itertools import islice

import numpy as np
import pytest
import soundfile

from dialog.config import load_config
from dialog.speech import Speaker
from dialog.synthesis.banking.bank import Bank
from dialog.synthesis.banking.checks import find_fault
from dialog.synthesis.banking.prompts import best_first, covered_share, prompts, running_speech
from dialog.synthesis.banking.sitting import Sitting
from dialog.synthesis.building.articulation import articulations
from tests.synthesis.sounds import RATE

TEXT = "Le chat ronronne au coin de la cheminée."


def spoken(text):
    return np.pad(np.concatenate([sentence.samples for sentence in Speaker().speak(text)]), 4000)


def hiss(length, level):
    return np.random.default_rng(0).normal(0, level, length)


@pytest.mark.parametrize(
    ("fault", "spoil"),
    [
        (None, lambda take: take + hiss(len(take), 30)),
        ("silent", lambda take: 0 * take),
        ("quiet", lambda take: take / 20),
        ("clipped", lambda take: take * 6.0),
        ("noisy", lambda take: take + hiss(len(take), 400)),
        ("short", lambda take: np.pad(take[4000:10_000], 4000)),
        ("long", lambda take: np.tile(take, 9)),
        ("cut", lambda take: take[: np.abs(take[20_000:]).argmax() + 20_400]),
    ],
)
def test_each_fault_is_found_and_has_advice(fault, spoil):
    take = spoil(spoken(TEXT)).clip(-32767, 32767).astype(np.int16)
    assert find_fault(take, RATE, TEXT) == fault
    assert fault is None or load_config("synthesis/recording")["faults"][fault]


def test_the_prompts_have_every_phone_and_the_best_come_first():
    assert {left for left, _ in running_speech()} == set(articulations())
    assert len(running_speech()) > 780
    first = list(islice(best_first(), 40))
    assert covered_share(first) > max(0.85, covered_share(prompts()[:40]) + 0.03)
    assert next(best_first(first[:39])) == first[39]


class Reader:
    """Someone who presses `keys` and reads what is shown, at each of `volumes` in turn."""

    sample_rate = RATE

    def __init__(self, keys, volumes=()):
        self.keys, self.volumes, self.shown = iter(keys), iter(volumes), []
        Sitting("moi", self, self.ask, self.shown.append).run()

    def ask(self, _prompt):
        for key in self.keys:
            return key.strip()
        raise EOFError

    def record(self, _until):
        return (spoken(self.shown[-1].split("\n")[3]) * next(self.volumes, 1)).astype(np.int16)


def test_a_sitting_resumes_where_it_stopped(home):
    expected = list(islice(best_first(), 3))
    Reader("  q")
    assert Bank("moi").texts() == expected[:2]
    shown = "\n".join(Reader(" ").shown)
    assert "Phrase 3 sur" in shown
    assert "causette voice build moi" in shown
    assert Bank("moi").texts() == expected


def test_a_bad_take_is_kept_only_when_asked(home):
    assert any("trop faible" in line for line in Reader(" q", [0.03]).shown)
    Reader(" gq", [0])
    assert Bank("moi").texts() == []
    Reader(" gq", [0.03])
    assert len(Bank("moi").texts()) == 1


def test_a_second_take_replaces_the_first_without_deleting_it(home):
    Reader("p r q", [1, 0.5])
    [recording] = Bank("moi").recordings()
    assert recording.text != next(best_first())
    first, second = (soundfile.read(path)[0] for path in sorted(Bank("moi").folder.glob("*.flac")))
    assert recording.path.name == "0002.flac"
    assert second.max() == pytest.approx(first.max() / 2, rel=0.01)
