"""One turn of the caller's, analysed: words, quantities and case frames."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, cached_property

from dialog.config import load_config
from dialog.conversation.phrases import PhraseBook
from dialog.conversation.words import language, split_words
from dialog.meaning.analysis import find_frames
from dialog.meaning.frames import Frame, Role
from dialog.text.tagging import tag_tokens
from dialog.text.tokens import tokenize


@cache
def _markers() -> PhraseBook[str]:
    book: PhraseBook[str] = PhraseBook()
    for kind, phrases in load_config("conversation/language")["phrases"].items():
        for phrase in phrases:
            book.add(phrase, kind)
    return book


class Turn:
    """`rising` says that the pitch made it a question."""

    def __init__(self, text: str, *, rising: bool = False) -> None:
        self.text = text
        self.rising = rising
        self.tokens = tokenize(text)
        if self.tokens:
            tag_tokens(self.tokens)
        self.words = split_words(self.tokens)
        self._marked: dict[str, set[int]] = {}
        for match in _markers().find(self.words):
            self._marked.setdefault(match.meaning, set()).update(match.words)

    def marked(self, kind: str) -> set[int]:
        """The words within one of the shared phrases, such as "request" or "repair"."""
        return self._marked.get(kind, set())

    @cached_property
    def frames(self) -> list[Frame]:
        # A lone clause gives the same frame at either depth, and shallow is ten times quicker.
        verbs = sum(t.pos == "VERB" and t.features.get("VerbForm") != "Part" for t in self.tokens)
        depth = "deep" if verbs > 1 else "shallow"
        return find_frames(self.tokens, self.text, depth) if self.words else []

    def frame_at(self, index: int) -> Frame | None:
        """The frame whose predicate is this word."""
        start = self.words[index].token.start
        return next((frame for frame in self.frames if frame.at == start), None)

    def roles(self) -> Iterator[Role]:
        return (role for frame in self.frames for role in frame.roles)

    def role_of(self, words: Sequence[int]) -> Role | None:
        """The role whose head is among these words."""
        starts = {self.words[index].token.start for index in words}
        return next((role for role in self.roles() if role.at in starts), None)

    def breath_of(self, index: int) -> range:
        """The words between the punctuation marks on either side of this one."""
        ends = [number + 1 for number, word in enumerate(self.words) if word.after]
        start = max((end for end in ends if end <= index), default=0)
        return range(start, min((end for end in ends if end > index), default=len(self.words)))

    def quote(self, words: Sequence[int]) -> str:
        """These words as they were said; a gap between them becomes a space."""
        chosen = set(words)
        firsts = [index for index in words if index - 1 not in chosen]
        lasts = [index for index in words if index + 1 not in chosen]
        return " ".join(
            self.text[self.words[first].start : self.words[last].end]
            for first, last in zip(firsts, lasts, strict=True)
        )

    @cached_property
    def asks(self) -> bool:
        return self.is_question(range(len(self.words)))

    def is_question(self, words: Sequence[int]) -> bool:
        if self.rising or any("?" in self.words[index].after for index in words):
            return True
        asking = language().question_words - {"que", "qui"}
        telling = [index for index in words if index not in self.marked("padding")]  # "quand même"
        if any(self.words[i].key in asking or i in self.marked("asking") for i in telling):
            return True
        frames = filter(None, map(self.frame_at, words))
        return any(frame.modality.type == "question" for frame in frames)
