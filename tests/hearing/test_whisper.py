import numpy as np
import pytest

from dialog.errors import CausetteError
from dialog.hearing import whisper
from dialog.hearing.recognizer import MAX_SPEECH_SECONDS, load_recognizer
from dialog.hearing.voice_activity import RATE
from tests.listening import silence, spoken, whisper_model  # noqa: F401


@pytest.fixture(scope="module")
def recognizer(whisper_model):  # noqa: F811
    return load_recognizer()


def test_a_faint_turn_amid_silence_is_heard_and_fits_its_own_words_best(recognizer):
    sound = np.concatenate([silence(12), spoken("Quelle heure est-il ?") / 30, silence(20)])
    hearing = recognizer.hear(sound, ["<|endoftext|>", " ", "quelle heure est-il ?"])
    assert "heure" in hearing.text
    assert hearing.fit("Quelle heure est-il ?") > hearing.fit("Quel âge a-t-il ?") + 3
    assert any("heure" in rival for rival in hearing.rivals())


@pytest.mark.parametrize("level", [0, 0.002, 0.3])
@pytest.mark.parametrize("seconds", [0, 2])
def test_silence_and_noise_have_no_words(recognizer, level, seconds):
    noise = np.random.default_rng(0).normal(0, level, seconds * RATE).astype(np.float32)
    assert recognizer.transcribe(noise) == ""


def test_too_long_a_sound_is_refused(recognizer):
    with pytest.raises(CausetteError, match="longer than"):
        recognizer.transcribe(silence(MAX_SPEECH_SECONDS + 1))


def test_it_is_loaded_once(recognizer):
    assert load_recognizer() is recognizer


def test_a_word_in_t_is_one_token_as_whisper_learnt_it(recognizer):
    assert len(recognizer.tokenizer.encode(" toutes")) == 1


def test_a_damaged_model_is_one_line(tmp_path):
    for name in ("model.bin", "config.json", "tokenizer.json", "vocabulary.txt"):
        (tmp_path / name).write_text("junk")
    with pytest.raises(CausetteError, match="cannot load this model"):
        load_recognizer(tmp_path)


@pytest.mark.parametrize(
    ("text", "is_speech"),
    [
        ("Sous-titres réalisés par la communauté d'Amara.org", False),
        ("Sous-titrage ST' 501", False),
        ("Merci d'avoir regardé cette vidéo !", False),
        ("[Musique]", False),
        ("...", False),
        ("Active les sous-titres.", True),
        ("Mets les sous-titres français.", True),
        ("Merci.", True),
    ],
)
def test_subtitle_credits_are_not_speech(text, is_speech):
    assert whisper._is_speech(text) == is_speech


def test_a_long_recording_is_cut_where_it_is_quiet_and_nothing_is_lost():
    speech = silence(40) + 0.5
    speech[20 * RATE : 21 * RATE] = 0
    pieces = list(whisper._in_windows([speech, speech[:RATE]]))
    assert [len(piece) // RATE for piece in pieces] == [20, 20]
    assert sum(map(len, pieces)) == 41 * RATE
