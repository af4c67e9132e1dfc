"""Spelling out: from written tokens to the words that a reader would say."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from dialog.lexicon.lookup import fold, lookup_blind
from dialog.lexicon.user import user_lexicon
from dialog.settings import Settings
from dialog.text.abbreviations import could_abbreviate, phrase_opening
from dialog.text.spelling.line import Line, is_marked
from dialog.utterance import Utterance, Word

# Plain punctuation, an elided word, or a word with a vowel that is no numeral and not drawn out.
_ORDINARY = re.compile(
    r"[.,;:?…«»()\"]|(?i:[cdjlmnst]|qu)'|à"
    r"|(?=.*[aeiouyàâéèêîôùû])(?!.*(.)\1\1)(?!(?i:[ivx]+)(?:er?|res?|[eè]mes?)$)"
    r"[-A-Za-zà-ï][a-zà-ïôùûüœ]{1,40}"
)


def spell_out(utterance: Utterance, settings: Settings) -> None:
    """Fill `utterance.words`. Each word has the span of the text that it says."""
    line = Line(utterance.tokens, settings.numbers)
    _read(line)
    utterance.words = line.words
    for offset, ms in utterance.breaks.items():
        if word := next((word for word in reversed(line.words) if word.start < offset), None):
            word.pause_ms = (word.pause_ms or 0) + ms


def spoken_text(words: Iterable[Word]) -> str:
    """The words as plain text, with no punctuation."""
    return re.sub(r"(?<=') | (?=-)", "", " ".join(word.text for word in words))


def _read(line: Line) -> None:
    index = 0
    while index < len(line.tokens):
        end = None
        # The rules take longer to load than a plain sentence takes to say.
        if is_marked(line.tokens[index].markup):
            from dialog.text.spelling.marked import read_marked

            end = read_marked(line, index, _read)
        elif _needs_rules(line, index):
            from dialog.text.spelling.rules import apply_rules

            end = apply_rules(line, index)
        if end is None:
            _read_as_written(line, index)
        index = max(index + 1, line.index_at(end or 0))
    if line.words and not line.words[-1].after and line.text.endswith("."):
        line.words[-1].after = "."


def _needs_rules(line: Line, index: int) -> bool:
    """Most words do not, nor does anything that the user has said how to pronounce."""
    form = line.form(index)
    if form == "!":
        return line.form(index + 1) == "["
    if _is_ordinary(form) and not phrase_opening(line.text, line.starts[index]):
        return False
    return all(word.form != form for word in user_lexicon().by_fold.get(fold(form), ()))


@lru_cache(maxsize=4096)
def _is_ordinary(form: str) -> bool:
    if not _ORDINARY.fullmatch(form) or could_abbreviate(form):
        return False
    return len(form) > 4 or not form.isalpha() or bool(lookup_blind(form))


def _read_as_written(line: Line, index: int) -> None:
    token = line.tokens[index]
    if token.kind == "punctuation":
        line.add_punctuation(index)
        return
    text = token.readings[0].form if token.readings else token.form
    line.add(
        Word(text, token.start, token.end, token.lemma, token.pos, token.features, token.markup)
    )
