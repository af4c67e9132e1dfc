"""The phrasing stage: words to chunks, accent groups and intonation units."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dialog.prosody.accent_groups import best_cut, boundary_worths
from dialog.prosody.chink_chunk import chink_chunk, marks_between, roles
from dialog.prosody.units import shape_units
from dialog.settings import Settings
from dialog.utterance import Group, Syllable, Utterance, Word


def _stretches(words: Sequence[Word]) -> Iterator[range]:
    """The runs of words that no punctuation or break interrupts."""
    start = 0
    for end, word in enumerate(words, 1):
        if end == len(words) or word.pause_ms or marks_between(word, words[end]):
            yield range(start, end)
            start = end


def _source_spans(words: Sequence[Word], chunks: Sequence[range]) -> list[tuple[int, int]]:
    """Chunks that share a written word, such as a telephone number, make one span."""
    spans: list[tuple[int, int]] = []
    for chunk in chunks:
        start, end = words[chunk[0]].start, max(words[index].end for index in chunk)
        if spans and start < spans[-1][1]:
            earlier = spans.pop()
            start, end = min(start, earlier[0]), max(end, earlier[1])
        spans.append((start, end))
    return spans


def _syntax(utterance: Utterance, depth: str) -> dict[int, float] | None:
    if depth == "chunk":
        return None
    from dialog.grammar.phrasing import boundary_strengths

    return boundary_strengths(utterance.tokens, depth)


def phrase(utterance: Utterance, settings: Settings) -> None:
    words = utterance.words
    if not words:
        return
    word_roles = roles(words)
    chunks = chink_chunk(words, word_roles)
    utterance.chunks = _source_spans(words, chunks)

    syllables: dict[Word, list[Syllable]] = {word: [] for word in words}
    for syllable in utterance.syllables:
        syllables[syllable.word].append(syllable)
    lengths = [len(syllables[word]) for word in words]
    syntax = _syntax(utterance, settings.depth)
    worths = boundary_worths(words, word_roles, {chunk.start for chunk in chunks}, syntax)
    utterance.groups = [
        Group(members, [syllable for word in members for syllable in syllables[word]])
        for stretch in _stretches(words)
        for cut in best_cut(stretch, worths, lengths)
        if (members := words[cut.start : cut.stop])
    ]
    shape_units(utterance.groups, syntax)
    utterance.contour = utterance.groups[-1].contour
