import io

import numpy as np
import pytest
import soundfile

from dialog.errors import CausetteError
from dialog.synthesis.audio_files import read_audio


def saved(format_, rate=44_100, gains=(1,)):
    tone = 0.5 * np.sin(2 * np.pi * 440 * np.arange(rate) / rate)
    file = io.BytesIO()
    soundfile.write(file, np.outer(tone, gains), rate, format=format_)
    return file.getvalue()


@pytest.mark.parametrize("gains", [(1,), (1, 1), (0, 1), (1, -1)])
@pytest.mark.parametrize(
    ("format_", "rate"), [("WAV", 12_345), ("FLAC", 96_000), ("OGG", 8_000), ("MP3", 22_050)]
)
def test_a_tone_is_the_same_in_any_format_rate_and_wiring(format_, rate, gains):
    second = read_audio(saved(format_, rate, gains), 16_000)[:16_000]
    assert np.abs(np.fft.rfft(second, 16_000)).argmax() == 440
    assert second.max() > 0.2


def test_a_damaged_file_is_not_called_another_format():
    flac, wav = saved("FLAC"), saved("WAV")
    with_no_length = wav[:4] + bytes(4) + wav[8:40] + bytes(4) + wav[44:]
    for data in (flac[:-3000], with_no_length):
        with pytest.raises(CausetteError, match="damaged or cut short"):
            read_audio(data, 16_000)
