"""A voice is built from the lower shipped voice, whose true phone boundaries we know."""

from itertools import islice

import numpy as np
import pytest

from dialog.errors import CausetteError
from dialog.settings import Settings
from dialog.speech import Speaker, text_to_pho
from dialog.synthesis.banking.prompts import best_first, running_speech
from dialog.synthesis.building.build import build_voice, coverage
from dialog.synthesis.building.corpus import Recording
from dialog.synthesis.building.recipe import load_recipe
from dialog.synthesis.building.study import study
from dialog.synthesis.catalog import find_voice
from dialog.synthesis.output import save_audio
from tests.synthesis.sounds import RATE, likeness, render, rms

SOURCE = Settings(voice="baryton")


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    folder = tmp_path_factory.mktemp("corpus")
    recordings, truths = [], []
    for number, text in enumerate(islice(best_first(), 16)):
        [spoken] = Speaker(SOURCE).speak(text)
        recordings.append(Recording(folder / f"{number}.wav", text))
        save_audio(recordings[-1].path, [spoken.samples], RATE)
        truths.append(np.cumsum([phone.ms for phone in spoken.utterance.phones])[:-1])
    save_audio(folder / "silent.wav", [np.zeros(RATE, np.int16)], RATE)
    bad = [
        Recording(folder / "absent.wav", "Bonjour."),
        Recording(folder / "silent.wav", "Bonjour."),
    ]
    for name, text in (
        ("wrong", "Six chaussettes sèches."),
        ("mute", "..."),
        ("short", "Oui " * 90),
    ):
        bad.append(Recording(folder / f"{name}.wav", text))
        bad[-1].path.write_bytes(recordings[0].path.read_bytes())
    return recordings + bad, truths


@pytest.fixture(scope="module")
def speech(corpus):
    return study(corpus[0], lambda *_: None)


def test_bad_recordings_are_left_out_with_a_reason(speech):
    assert {path.stem: reason[:23] for path, reason in speech.left_out.items()} == {
        "absent": "cannot read: No such fi",
        "silent": "it is silent",
        "mute": "its text has nothing to",
        "short": "it is too short for its",
        "wrong": "it does not sound like ",
    }


def test_the_aligner_finds_the_true_boundaries(corpus, speech):
    errors = []
    for truth, (_, segments) in zip(corpus[1], speech.aligned, strict=True):
        # Analysis adds 100 ms of silence, and the engine is a period late.
        found = np.array([segment.end * 5 - 108 for segment in segments])
        errors += np.abs(truth[:, None] - found).min(axis=1).tolist()
    assert np.mean(np.array(errors) <= 20) > 0.7


def test_coverage_is_reported(speech):
    covered = coverage(speech, running_speech())
    assert 250 < covered.heard < 500
    assert 0.6 < covered.share < 0.9


def test_the_voice_is_whole_and_sounds_like_its_speaker(speech, tmp_path):
    build_voice(speech, tmp_path / "v.db", load_recipe(), description="essai")
    voice = find_voice(str(tmp_path / "v.db"))
    assert len(voice.diphones) == 36**2
    assert voice.pitch == pytest.approx(find_voice("baryton").pitch, rel=0.1)
    pho = "".join(text_to_pho("Cette phrase n'a jamais été enregistrée.", SOURCE))
    built = render(pho, str(voice.path))
    assert likeness(built, render(pho, "baryton")) > 0.9
    assert likeness(built, render(pho, "baryton")) > likeness(built, render(pho, "mezzo"))


@pytest.mark.parametrize("stop", "ptkbdg")
def test_a_final_stop_is_released_in_the_shipped_voice(stop):
    treble = np.diff(render(f"a 120 0 180\n{stop} 160\n_ 50").astype(float), 3)
    closure, release = treble[2800:3100], treble[3300:4400]
    assert rms(release) > 2 * rms(closure)


def test_too_few_recordings_are_refused(corpus):
    with pytest.raises(CausetteError, match=r"needs 5 usable recordings, not 0 \(absent.wav"):
        study(corpus[0][16:18], lambda *_: None)
