import io
from pathlib import Path

from dialog.speech import Speaker
from dialog.synthesis.captions import LINE_WIDTH, SubtitleWriter


def cues(text, name="a.srt"):
    file = io.BytesIO()
    writer = SubtitleWriter(file, Path(name))
    for spoken in Speaker().speak(text):
        writer.add(spoken.utterance, spoken.timings)
    return [cue.split("\n") for cue in file.getvalue().decode().strip().split("\n\n")]


def test_cues_keep_the_written_form_and_its_marks():
    first, second = cues("Il dit : « J'ai 21 ans ! » Où vas-tu ?")
    assert first[::2] == ["1", "Il dit\xa0: «\xa0J'ai 21 ans\xa0!\xa0»"]
    assert second[::2] == ["2", "Où vas-tu\xa0?"]
    assert first[1].startswith("00:00:00,")
    assert first[1][-12:] < second[1][:12]


def test_a_long_sentence_is_cut_into_two_line_cues():
    text = (
        "Quand le soir tombe sur la ville, " + "le vieux gardien ferme la grille et " * 6 + "dort."
    )
    lines = [cue[2:] for cue in cues(text)]
    assert " ".join(line for cue in lines for line in cue) == text
    assert all(len(cue) <= 2 and max(map(len, cue)) <= LINE_WIDTH for cue in lines)


def test_webvtt_drops_ssml_and_escapes_text():
    header, cue = cues("<speak>Toi &amp; <emphasis>moi</emphasis>.</speak>", "a.vtt")
    assert header == ["WEBVTT"]
    assert cue[1].startswith("00:00:00.")
    assert cue[2] == "Toi &amp; moi."
