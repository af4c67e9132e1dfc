import struct

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.synthesis.catalog import find_voice
from dialog.synthesis.pho import PhoLine
from dialog.synthesis.synthesizer import Synthesizer
from dialog.synthesis.voice_file import Diphone, load_voice, save_voice

PERIOD = 20


def diphone(types, stored, first):
    samples = np.repeat(np.arange(first, first + stored), PERIOD).astype(np.int16)
    return Diphone(PERIOD, np.array(types, np.uint8), samples)


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    path = tmp_path_factory.mktemp("voice") / "small.db"
    diphones = {
        ("_", "_"): diphone([0, 0], 3, 300),
        ("_", "a"): diphone([0, 1, 3, 2], 5, 100),
        ("a", "_"): diphone([2, 3, 0], 4, 200),
    }
    save_voice(path, diphones, sample_rate=8000, period=PERIOD, notes=["crédit", "licence"])
    return path


def test_the_bytes_follow_the_layout(small):
    assert small.read_bytes().startswith(
        b"MBROLA2.060"
        + struct.pack("<hHiihBB", 3, 0, 9, 12 * PERIOD * 2, 8000, PERIOD, 1)
        + b"_\0a\0\x14\0\4\5a\0_\0\x14\0\3\4_\0_\0\x14\0\2\3"
        + bytes([0b10_11_01_00, 0b00_00_11_10, 0])
    )


def test_frames_skip_the_extra_period_after_each_unvoiced_run(small):
    voice = load_voice(small)
    assert voice.periods[voice.rows, 0].tolist() == [100, 101, 103, 104, 200, 201, 202, 300, 301]
    assert voice.notes == ("crédit", "licence")


def test_an_alias_plays_the_existing_diphone(small, tmp_path):
    data = bytearray(small.read_bytes())
    data[11] += 1
    end_of_index = 27 + 3 * 8
    data[end_of_index:end_of_index] = b"_\0a\0_\0A\0"
    (tmp_path / "alias.db").write_bytes(data)
    voice = load_voice(tmp_path / "alias.db")
    assert voice.index["_", "A"] == voice.index["_", "a"]
    assert voice.periods[0, 0] == 100


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda data: b"", "not an MBROLA voice"),
        (lambda data: b"RIFF" + data, "not an MBROLA voice"),
        (lambda data: data[:20], "damaged"),
        (lambda data: data[:200], "damaged"),
        (lambda data: data.replace(b"2.060", b"3.000"), "unsupported voice format '3.000'"),
    ],
)
def test_a_bad_file_is_refused(small, tmp_path, change, cause):
    (tmp_path / "bad.db").write_bytes(change(small.read_bytes()))
    with pytest.raises(CausetteError, match=cause):
        load_voice(tmp_path / "bad.db")


@given(st.dictionaries(st.integers(6, 56), st.integers(0, 255), min_size=1, max_size=3))
def test_a_damaged_voice_plays_or_is_refused(small, tmp_path_factory, damage):
    data = bytearray(small.read_bytes())
    for place, value in damage.items():
        data[place] = value
    path = tmp_path_factory.mktemp("damaged") / "voice.db"
    path.write_bytes(data)
    try:
        voice = find_voice(str(path))
    except CausetteError:
        return
    [samples] = Synthesizer(voice).render([PhoLine("a", 1000)])
    assert len(samples) == voice.sample_rate
