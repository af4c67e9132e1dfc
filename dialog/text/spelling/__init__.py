"""Spelling out: from written tokens to the words that a reader would say."""

from __future__ import annotations

import re
from collections.abc import Iterable

from dialog.lexicon.entry import fold
from dialog.lexicon.user import user_lexicon
from dialog.settings import Settings
from dialog.text.abbreviations import could_abbreviate
from dialog.text.spelling import calendar, letters, numbers, quantities, short_forms, symbols
from dialog.text.spelling.line import Line, Rule, is_marked
from dialog.text.spelling.marked import read_marked
from dialog.utterance import TokenKind, Utterance, Word

# For each kind of token, the first rule that applies reads it.
_RULES: dict[TokenKind, tuple[Rule, ...]] = {
    "number": (
        calendar.read_date,
        numbers.read_telephone,
        calendar.read_time,
        calendar.read_day,
        numbers.read_ordinal,
        numbers.read_fraction,
        numbers.read_dotted,
        quantities.read_quantity,
        numbers.read_digit_groups,
    ),
    "word": (
        short_forms.read_abbreviation,
        numbers.read_roman,
        quantities.read_leading_currency,
        quantities.read_lone_unit,
        symbols.read_operator,
        letters.read_letter,
        letters.read_foreign,
        letters.read_unusual,
    ),
    "symbol": (
        symbols.read_markdown,
        numbers.read_telephone,
        numbers.read_fraction,
        numbers.read_exponent,
        quantities.read_leading_currency,
        quantities.read_lone_unit,
        symbols.read_operator,
        symbols.read_symbol,
    ),
    "address": (symbols.read_address,),
    "punctuation": (
        symbols.read_markdown,
        numbers.read_dash,
        numbers.read_slash,
        symbols.read_operator,
    ),
}
_ORDINARY = re.compile(r"(?=.*[aeiouyàâéèêîôû])[a-zà-ïôùûüœ]{5,40}|[cdjlmnst]'|qu'")


def spell_out(utterance: Utterance, settings: Settings) -> None:
    """Fill `utterance.words`. Each word has the span of the text that it says."""
    line = Line(utterance.tokens, settings.numbers)
    _read(line)
    utterance.words = line.words
    for offset, ms in utterance.breaks.items():
        if before := [word for word in line.words if word.start < offset]:
            before[-1].pause_ms = (before[-1].pause_ms or 0) + ms


def spoken_text(words: Iterable[Word]) -> str:
    """The words as plain text, with no punctuation."""
    return re.sub(r"(?<=') | (?=-)", "", " ".join(word.text for word in words))


def _read(line: Line) -> None:
    index = 0
    while index < len(line.tokens):
        token = line.tokens[index]
        end = None
        if is_marked(token.markup):
            end = read_marked(line, index, _read)
        elif _needs_rules(token.form):
            ends = (rule(line, index) for rule in _RULES[token.kind])
            end = next((end for end in ends if end is not None), None)
        if end is None:
            _read_as_written(line, index)
        index = max(index + 1, line.index_at(end or 0))
    if line.words and not line.words[-1].after and line.text.endswith("."):
        line.words[-1].after = "."


def _needs_rules(form: str) -> bool:
    """Most words do not, nor does anything that the user has said how to pronounce."""
    if _ORDINARY.fullmatch(form) and not could_abbreviate(form):
        return False
    return all(word.form != form for word in user_lexicon().by_fold.get(fold(form), ()))


def _read_as_written(line: Line, index: int) -> None:
    token = line.tokens[index]
    if token.kind == "punctuation":
        line.add_punctuation(index)
        return
    text = token.readings[0].form if token.readings else token.form
    line.add(
        Word(text, token.start, token.end, token.lemma, token.pos, token.features, token.markup)
    )
