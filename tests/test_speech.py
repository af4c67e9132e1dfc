import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from dialog.settings import Settings
from dialog.speech import Speaker, text_to_pho
from tests.synthesis.sounds import RATE, pitch_at, render, rms

TEXT = "Il a 21 ans. Le vois-tu ?"


def sound(text, **choices):
    return np.concatenate([spoken.samples for spoken in Speaker(Settings(**choices)).speak(text)])


def test_timings_follow_the_sound_and_point_into_the_text():
    first, second = Speaker().speak(TEXT)
    timings = first.timings + second.timings
    assert [TEXT[t.start : t.end] for t in timings if t.text in ("vingt", "vois")] == ["21", "vois"]
    assert second.start_time == len(first.samples) / RATE
    samples = np.concatenate([first.samples, second.samples])
    for timing in timings:
        assert rms(samples[int(timing.start_time * RATE) : int(timing.end_time * RATE)]) > 300
    pause = (
        int((first.timings[-1].end_time + 0.02) * RATE),
        int(second.timings[0].start_time * RATE),
    )
    assert not samples[slice(*pause)].any()


def test_a_sentence_is_spoken_before_the_text_ends():
    def chunks():
        yield "Bonjour à tous. Je suis "
        raise AssertionError("read too far")

    assert next(Speaker().speak(chunks())).utterance.text == "Bonjour à tous."


def test_the_pho_is_what_is_played():
    phos = list(text_to_pho(TEXT))
    assert phos == list(text_to_pho(TEXT))
    assert (np.concatenate([render(pho) for pho in phos]) == sound(TEXT)).all()


def test_settings_are_heard():
    def pitch(**choices):
        [spoken] = Speaker(Settings(**choices)).speak("Ah")
        return pitch_at(spoken.samples, spoken.timings[0].start_time + 0.08)

    assert len(sound(TEXT, rate=2)) == pytest.approx(len(sound(TEXT)) / 2, rel=0.15)
    assert rms(sound("Ah", volume=0.5)) == pytest.approx(rms(sound("Ah")) / 2, rel=0.02)
    assert pitch(pitch=1.3) == pytest.approx(1.3 * pitch(), rel=0.1)
    assert pitch(voice="baryton") < 0.7 * pitch()


def test_threads_share_a_speaker():
    speaker = Speaker()
    with ThreadPoolExecutor(4) as pool:
        results = pool.map(lambda _: next(speaker.speak(TEXT)).samples.tobytes(), range(12))
    assert len(set(results)) == 1


def test_stop_ends_what_is_in_progress_only():
    speaker = Speaker()
    sentences = speaker.speak(TEXT)
    next(sentences)
    speaker.stop()
    assert list(sentences) == []
    assert len(list(speaker.speak(TEXT))) == 2


def test_a_speaker_can_be_sent_to_another_process():
    settings = Settings(rate=2.0)
    assert pickle.loads(pickle.dumps(Speaker(settings))).settings == settings
