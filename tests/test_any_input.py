"""Whatever the text, the SSML or the .pho, it is heard or refused in one line."""

import json
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.export.record import to_record
from dialog.speech import Speaker


def one_of(words):
    return st.sampled_from(words.split())


PIECES = one_of("l' -t-il 1er 24:61 31/02/0000 M. http:// Łódź مرحبا 😀 ½ Ⅻ € % , . ( « - e\u0301")
TEXTS = st.lists(PIECES | st.just(" ") | st.text(max_size=4), max_size=8).map("".join)
ELEMENTS = one_of(
    "break:time prosody:rate prosody:pitch prosody:volume say-as:interpret-as sub:alias "
    "phoneme:ph emphasis:level"
)
VALUES = one_of("0 0% -100% +999st 1e999 nan 500ms 0Hz x-slow silent date ordinal telephone ɑ̃ ²")
NUMBERS = one_of("0 0.0001 1e-300 1 50 100")
PHONES = st.tuples(one_of("_ a b s R o~"), NUMBERS, st.lists(st.tuples(NUMBERS, NUMBERS)))


@pytest.fixture(scope="module")
def speaker():
    return Speaker()


def check_heard(speaker, text):
    sentences = list(speaker.speak(text))
    record = to_record(text, [spoken.utterance for spoken in sentences])
    json.dumps(record, allow_nan=False)
    assert all(0 <= word["start"] < word["end"] <= len(text) for word in record["words"])
    assert all(spoken.samples.dtype == "int16" for spoken in sentences)


@given(TEXTS)
def test_any_text_is_heard(speaker, text):
    check_heard(speaker, text)


@given(st.lists(st.tuples(ELEMENTS, VALUES), max_size=3), PIECES)
def test_any_markup_is_heard_or_refused(speaker, elements, text):
    for element, value in elements:
        name, attribute = element.split(":")
        text = f'<{name} {attribute}="{value}">{text}</{name}>'
    with suppress(CausetteError):
        check_heard(speaker, f"<speak>Oui {text}</speak>")


@given(st.lists(PHONES, min_size=1, max_size=4))
def test_any_pho_lasts_as_long_as_it_says(speaker, phones):
    lines = [" ".join([name, ms, *map(" ".join, targets[:5])]) for name, ms, targets in phones]
    seconds = sum(map(len, speaker.speak_pho("\n".join(lines)))) / speaker.sample_rate
    assert seconds == pytest.approx(sum(float(ms) for _, ms, _ in phones) / 1000, abs=0.02)
