import io
import os
import threading
import wave

import numpy as np
import pytest
import soundfile

from dialog.errors import CausetteError
from dialog.synthesis.audio_files import read_audio
from dialog.synthesis.output import encode_audio, save_audio, write_audio
from tests.synthesis.sounds import RATE, pitch_at, rms

TONE = (8000 * np.sin(np.arange(2 * RATE) * 2 * np.pi * 200 / RATE)).astype(np.int16)


class Pipe(io.BytesIO):
    def seekable(self):
        return False


@pytest.mark.parametrize("suffix", ["wav", "FLAC", "ogg", "opus", "mp3"])
def test_each_format_holds_the_sound(tmp_path, suffix):
    path = tmp_path / f"a.{suffix}"
    save_audio(path, iter(np.split(TONE, 4)), RATE)
    assert soundfile.info(path).format == {"opus": "OGG"}.get(suffix, suffix.upper())
    back = read_audio(path, RATE) * 32768
    assert len(back) == pytest.approx(len(TONE), rel=0.05)
    assert (pitch_at(back, 1), rms(back)) == pytest.approx((200, rms(TONE)), rel=0.05)


def test_raw_is_little_endian_samples():
    assert encode_audio([np.array([1, -2], np.int16)], RATE, "raw") == b"\1\0\xfe\xff"


@pytest.mark.parametrize("format_", ["wav", "ogg"])
def test_a_pipe_gets_sound_before_the_end(format_):
    pipe, sizes = Pipe(), []

    def blocks():
        for _ in range(8):
            yield TONE
            sizes.append(pipe.tell())

    write_audio(pipe, blocks(), RATE, format_)
    assert sizes[0] < sizes[-1]
    assert len(read_audio(pipe.getvalue(), RATE)) == 8 * len(TONE)


def test_a_list_gives_a_pipe_the_true_length():
    pipe = Pipe()
    write_audio(pipe, [TONE], RATE)
    with wave.open(io.BytesIO(pipe.getvalue())) as sound:
        assert sound.getnframes() == len(TONE)


def test_a_failure_leaves_the_old_file(tmp_path, monkeypatch):
    monkeypatch.setattr("dialog.synthesis.output.MAX_WAV_BYTES", 3 * len(TONE))
    (tmp_path / "a.wav").write_text("old")
    with pytest.raises(CausetteError, match="too long for a WAV"):
        save_audio(tmp_path / "a.wav", [TONE, TONE], RATE)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_named_pipe_is_written_to_and_not_replaced(tmp_path):
    path, received = tmp_path / "fifo.raw", []
    os.mkfifo(path)
    reader = threading.Thread(target=lambda: received.append(path.read_bytes()), daemon=True)
    reader.start()
    save_audio(path, [TONE], RATE)
    assert path.is_fifo()
    reader.join()
    assert received == [TONE.tobytes()]


def test_stereo_at_another_rate_is_read_whatever_its_name(tmp_path):
    tone = 0.5 * np.sin(np.arange(44_100) * 2 * np.pi * 200 / 44_100)
    soundfile.write(
        tmp_path / "a.raw", np.stack([tone, 0 * tone], 1), 44_100, "PCM_24", format="WAV"
    )
    sound = read_audio(tmp_path / "a.raw", RATE)
    assert (sound.dtype, len(sound), pitch_at(sound, 0.5)) == (np.float32, RATE, 200)
    assert sound.max() == pytest.approx(0.25, abs=0.01)


def test_bad_sounds_are_refused(tmp_path):
    with pytest.raises(CausetteError, match="not a WAV"):
        read_audio(b"Bonjour" * 20, RATE)
    with pytest.raises(CausetteError, match="cannot read"):
        read_audio(tmp_path / "absent.wav", RATE)
    with pytest.raises(CausetteError, match="longer than 1 s"):
        read_audio(encode_audio([TONE], RATE), RATE, max_seconds=1)
