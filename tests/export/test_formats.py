import pytest

from dialog.errors import CausetteError
from dialog.export.conllu import dump_conllu
from dialog.export.plot import save_plot
from dialog.export.textgrid import dump_textgrid
from dialog.pipeline import Pipeline
from dialog.speech import Speaker

TEXT = 'L\'ami du Dr\nRoux a 21 ans. Il dit "oui" !'


def test_conllu():
    first, second = dump_conllu(Pipeline().run(TEXT))
    assert first.startswith("# sent_id = 1\n# text = L'ami du Dr Roux a 21 ans.\n")
    assert second.startswith("# sent_id = 2\n") and second.endswith("\n\n")
    rows = [line.split("\t") for line in first.splitlines()[2:-1]]
    assert {len(row) for row in rows} == {10}
    assert [tuple(row[:2]) for row in rows[:5]] == [
        ("1", "L'"),
        ("2", "ami"),
        ("3-4", "du"),
        ("3", "de"),
        ("4", "le"),
    ]
    assert rows[1][2:6] == ["ami", "NOUN", "_", "Gender=Masc|Number=Sing"]
    assert rows[0][9] == "IPA=l|SpaceAfter=No|TokenRange=0:2"
    assert "Spoken=vingt et un" in rows[8][9]


def test_praat_reads_the_textgrid_and_it_fits_the_audio(tmp_path):
    import parselmouth
    from parselmouth.praat import call

    speaker = Speaker()
    sentences = list(speaker.speak(TEXT))
    path = tmp_path / "a.TextGrid"
    path.write_text("".join(dump_textgrid(s.utterance for s in sentences)), encoding="utf-8")
    grid = parselmouth.read(str(path))

    names = [call(grid, "Get tier name", n + 1) for n in range(call(grid, "Get number of tiers"))]
    assert names == ["sentences", "groups", "words", "syllables", "phones", "pitch"]
    seconds = sum(len(sentence.samples) for sentence in sentences) / speaker.sample_rate
    assert grid.xmax == pytest.approx(seconds, abs=0.02)
    last = sentences[-1].timings[-1]
    middle = (last.start_time + last.end_time) / 2
    labels = [
        call(grid, "Get label of interval", tier, call(grid, "Get interval at time", tier, middle))
        for tier in (1, 3)
    ]
    assert labels == ['Il dit "oui" !', "oui"]
    assert call(grid, "Get number of points", 6) > 5


def test_an_empty_textgrid_is_refused():
    with pytest.raises(CausetteError, match="nothing to say"):
        list(dump_textgrid(Pipeline().run("")))


def test_the_plot_labels_words_and_phones(tmp_path):
    speaker = Speaker()
    save_plot(speaker.speak("Un chat ?"), speaker.sample_rate, tmp_path / "a.svg")
    drawn = (tmp_path / "a.svg").read_text(encoding="utf-8")
    assert all(f"<!-- {label} -->" in drawn for label in ("un chat", "chat", "ʃ", "pitch (Hz)"))
