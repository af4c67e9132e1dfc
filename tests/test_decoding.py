import io
import os
import random
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.decoding import decode, read_text, stream_lines, stream_text
from dialog.errors import CausetteError

TEXTS = [
    "L’été à Noël, « ça » coûte 3 €…\nLe cœur a ses raisons.\n",
    "Bonjour.\nJe suis allé au lit.\n",
    "Il va à Paris.\nIl dort.\n",
    "LIBERTÉ\xa0: un mot\nÉGALITÉ en est un autre, très cher.\n",
    "Ça arrive.\nÇa ne fait rien.\n",
    "«Oui, dit-il.\n«Non.\n",
    "Êtes-vous du coin ?\nÊtes-vous seul ?\n",
    "SCÈNE PREMIÈRE\nIl fait nuit.\n",
    "Un café",
    "Voici l’école.\n",
    "C’est lui.\nIl l’a dit.\n",
]
ENCODINGS = [
    "utf-8",
    "utf-8-sig",
    "utf-16",
    "utf-16-le",
    "utf-16-be",
    "utf-32",
    "cp1252",
    "mac_roman",
]


class Trickle(io.RawIOBase):
    """A pipe that gives a few bytes at a time."""

    def __init__(self, data, size):
        self.data, self.size = io.BytesIO(data), size

    def read(self, _size=-1):
        return self.data.read(self.size)


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_every_encoding_and_line_end(encoding, line_end):
    for text in TEXTS:
        data = text.replace("\n", line_end).encode(encoding)
        assert decode(data) == text
        for size in (1, 3, 16):
            assert "".join(stream_text(Trickle(data, size))) == text


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "mac_roman"])
def test_the_first_accent_may_come_late(encoding):
    text = "Rien ici.\n" * 20_000 + TEXTS[0]
    assert "".join(stream_text(io.BytesIO(text.encode(encoding)))) == text


def test_accents_are_composed_even_across_blocks():
    text = "a" + "é" * 100_000
    data = unicodedata.normalize("NFD", text).encode()
    assert decode(data) == "".join(stream_text(io.BytesIO(data))) == text


def test_a_pipe_is_read_as_it_fills():
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as source, os.fdopen(writing, "wb", buffering=0) as sink:
        pieces = stream_text(source)
        for line in ("A\n", "Déjà.\n"):
            sink.write(line.encode())
            assert next(pieces) == line


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"%PDF-1.7\n", "this is a PDF document"),
        (b"PK\x03\x04abc", "office document"),
        (b"RIFF\x24\x08\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0", "binary data"),
        (random.Random(0).randbytes(3000), "binary data"),
        (bytes(2000), "binary data"),
        (b"Un\n\xcetre", r"a.txt:2: the encoding could be Windows-1252 \('Ître'\) or Mac Roman"),
        ("Un été à la mer, très cher".encode("cp850"), "the encoding is none of"),
        ("Déjà l'été à Noël\n".encode() + b"caf\xe9\n", "a.txt:2: not valid UTF-8"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_refusals_name_their_cause(data, message):
    with pytest.raises(CausetteError, match=message):
        decode(data, "a.txt")


def test_a_missing_or_oversized_file_is_refused(tmp_path):
    path = tmp_path / "a.txt"
    with pytest.raises(CausetteError, match=r"a\.txt: cannot read"):
        read_text(path)
    path.write_text("a" * 101)
    with pytest.raises(CausetteError, match="larger than"):
        read_text(path, 100)


@given(st.binary(max_size=60))
def test_any_bytes_give_clean_text_or_a_message(data):
    try:
        assert not {"\r", "\0"} & set(decode(data))
    except CausetteError as error:
        assert "\n" not in str(error)


def lines_of(data, size=64 * 1024, longest=1000):
    return list(stream_lines(Trickle(data, size), "stdin", longest))


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_lines_in_every_encoding_and_line_end(encoding, line_end):
    lines = ["L’été à Noël", "", "Île", "l’école", "fin"]
    for size in (1, 7, 1000):
        assert lines_of(line_end.join([*lines, ""]).encode(encoding), size) == lines


def test_lines_keep_their_own_characters():
    lines = ["e\u0301te\u0301", "a\rb\u2028c", "a\0b", "Łódź"]
    assert lines_of("\n".join(lines).encode()) == lines


@pytest.mark.parametrize("size", [3, 1000])
def test_too_long_a_line_is_cut_and_the_next_is_whole(size):
    first, cut, last = lines_of(f"un\n{'é' * 200}\ndeux".encode(), size, 5)
    assert (first, len(cut), last) == ("un", 6, "deux")


@pytest.mark.parametrize("data", [b"%PDF-1.7\n", random.Random(0).randbytes(3000), bytes(2000)])
def test_a_binary_file_has_no_lines(data):
    with pytest.raises(CausetteError, match="stdin: this is"):
        lines_of(data)


def test_latin_9_keeps_its_ligature_and_windows_its_fraction():
    for text, encoding in [("Ma sœur a payé 3 €.", "iso8859-15"), ("Versé : ½ litre.", "cp1252")]:
        assert [decode(text.encode(encoding))] == lines_of(text.encode(encoding)) == [text]


@pytest.mark.parametrize("encoding", ["gbk", "cp1251", "shift_jis"])
def test_another_scripts_code_page_is_not_taken_for_french(encoding):
    with pytest.raises(CausetteError, match="save the text as UTF-8"):
        decode("Il dit : Привет, мир. Как дела ?".encode(encoding))


def test_a_stray_byte_spoils_only_its_own_place_in_a_line():
    assert lines_of("télé à ".encode() + b"\xe9t") == ["télé à \ufffdt"]


def test_piled_accents_are_all_kept():
    text = decode(("e" + "\u0301\u0323" * 100_000).encode())
    assert len(unicodedata.normalize("NFD", text[0])) + len(text) - 1 == 200_001
