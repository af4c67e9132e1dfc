"""What each stage decided about a sentence, laid out for a terminal."""

from __future__ import annotations

from collections.abc import Iterable

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from dialog.export.record import to_ipa, written_words
from dialog.export.timeline import syllable_label
from dialog.text.cleaning import clean
from dialog.text.spelling import spoken_text
from dialog.utterance import Group, Phone, Token, Utterance, Word

_WORTH_SHOWING = 0.02  # the probability from which another reading is listed


def show_stages(utterance: Utterance, console: Console) -> None:
    console.print(Text(" ".join(clean(utterance.text).text.split()), style="bold"))
    if not utterance.words:
        console.print("Nothing to say.\n")
        return
    chunks = (
        spoken_text(word for word in utterance.words if start <= word.start < end)
        for start, end in utterance.chunks
    )
    summary = Table.grid(padding=(0, 2))
    for name, value in (
        ("Spoken", spoken_text(utterance.words)),
        ("Chunks", " ".join(f"[{chunk}]" for chunk in chunks)),
        ("Contour", utterance.contour),
        ("Length", f"{sum(phone.ms for phone in utterance.phones)} ms"),
    ):
        summary.add_row(Text(name, style="cyan"), Text(value))
    console.print(summary)
    tags = map(_token_row, written_words(utterance))
    console.print(_table(["Written", "Lemma", "Tag", "Features", "Other readings"], tags))
    console.print(_table(["Said", "Phones", "Why"], map(_word_row, utterance.words)))
    groups = map(_group_row, utterance.groups)
    console.print(_table(["Group", "Syllables", "Boundary", "Phone, ms, Hz"], groups))


def _table(headings: list[str], rows: Iterable[list[str]]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, header_style="cyan", pad_edge=False)
    for heading in headings:
        table.add_column(heading, overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))  # as Text, brackets in the input are not Rich's markup
    return table


def _token_row(token: Token) -> list[str]:
    features = " ".join(f"{name}={value}" for name, value in sorted(token.features.items()))
    others = ", ".join(
        f"{reading.lemma} {reading.pos} {reading.probability:.0%}"
        for reading in token.readings[1:]
        if reading.probability >= _WORTH_SHOWING
    )
    return [token.form, token.lemma, token.pos, features, others]


def _word_row(word: Word) -> list[str]:
    linked = "‿" if word.phones and word.phones[-1].liaison else ""
    return [word.text, to_ipa(word.phones) + linked, "; ".join(word.reasons)]


def _group_row(group: Group) -> list[str]:
    boundary = group.boundary + (f", pause {group.pause_ms} ms" if group.pause_ms else "")
    phones = "\n".join("  ".join(map(_timed, syllable.phones)) for syllable in group.syllables)
    syllables = "\n".join(map(syllable_label, group.syllables))
    return [spoken_text(group.words), syllables, boundary, phones]


def _timed(phone: Phone) -> str:
    pitch = ">".join(str(hz) for _, hz in phone.pitch)
    return f"{phone.ipa} {phone.ms}" + (f" ({pitch})" if pitch else "")
