"""One sentence as every stage sees it. Each stage fills a layer, and the layers share items.

All spans are character offsets into the source text, with the end excluded.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Features = Mapping[str, str]
"""UD features. An ambiguous value lists its options: ``{"Person": "1,3"}``."""

TokenKind = Literal["word", "number", "punctuation", "symbol", "address"]
Accent = Literal["none", "initial", "final", "emphatic", "question"]
Boundary = Literal["minor", "continuation", "list", "final"]
Contour = Literal["statement", "question", "wh-question", "exclamation", "order", "suspended"]

SILENCE = "_"


class Reading(NamedTuple):
    """One analysis of a written word. `form` is the lexicon's spelling, accents restored."""

    form: str
    lemma: str
    pos: str
    features: Features
    probability: float = 1.0


@dataclass(frozen=True, slots=True)
class Markup:
    """What SSML asks of a stretch of text. Rate, pitch and volume are factors."""

    rate: float = 1.0
    pitch: float = 1.0
    volume: float = 1.0
    emphasis: float = 0.0  # -1 reduced, 0 none, 1 moderate, 2 strong
    say_as: str | None = None
    format: str | None = None
    alias: str | None = None
    ipa: str | None = None


PLAIN = Markup()


@dataclass(slots=True, eq=False)
class Token:
    """A written word or mark. `form` is `text` composed, with plain apostrophes and hyphens."""

    text: str
    start: int
    end: int
    form: str
    kind: TokenKind = "word"
    readings: list[Reading] = field(default_factory=list)  # best first, once tagged
    markup: Markup = PLAIN

    @property
    def pos(self) -> str:
        return self.readings[0].pos if self.readings else "X"

    @property
    def lemma(self) -> str:
        return self.readings[0].lemma if self.readings else self.form

    @property
    def features(self) -> Features:
        return self.readings[0].features if self.readings else {}


@dataclass(slots=True, eq=False)
class Phone:
    """An IPA phone or `SILENCE`. Pitch targets are (percent of the phone, Hz)."""

    ipa: str
    start: int = 0
    end: int = 0
    ms: int = 0
    pitch: tuple[tuple[int, int], ...] = ()
    volume: float = 1.0
    liaison: bool = False


@dataclass(slots=True, eq=False)
class Word:
    """A spoken word. "21" gives three, all with the span of the digits."""

    text: str
    start: int
    end: int
    lemma: str
    pos: str
    features: Features
    markup: Markup = PLAIN
    spelled: bool = False  # `text` is one letter, said by its name
    before: str = ""  # opening marks, such as "(" or "«"
    after: str = ""  # the punctuation that follows
    pause_ms: int | None = None  # a break asked for after the word
    phones: list[Phone] = field(default_factory=list)  # ends with the liaison consonant, if any
    reasons: list[str] = field(default_factory=list)  # why it is said this way


@dataclass(slots=True, eq=False)
class Syllable:
    """Phones around one vowel. It may straddle words; `word` is the vowel's."""

    phones: list[Phone]
    nucleus: Phone
    word: Word
    accent: Accent = "none"

    @property
    def start(self) -> int:
        return self.phones[0].start

    @property
    def end(self) -> int:
        return self.phones[-1].end


@dataclass(slots=True, eq=False)
class Group:
    """An accent group, and the boundary that ends it."""

    words: list[Word]
    syllables: list[Syllable] = field(default_factory=list)
    boundary: Boundary = "minor"
    contour: Contour = "statement"  # of the sentence, or quoted sentence, that it is in
    parenthetical: bool = False
    pause_ms: int = 0

    @property
    def start(self) -> int:
        return self.words[0].start

    @property
    def end(self) -> int:
        return self.words[-1].end


@dataclass(slots=True, eq=False)
class Utterance:
    """A sentence; `text` is the source from `start` to `end`."""

    text: str
    start: int = 0
    tokens: list[Token] = field(default_factory=list)
    breaks: dict[int, int] = field(default_factory=dict)  # SSML: source offset -> ms
    marks: list[tuple[int, str]] = field(default_factory=list)  # SSML: (source offset, name)
    ends_paragraph: bool = False
    words: list[Word] = field(default_factory=list)
    syllables: list[Syllable] = field(default_factory=list)
    chunks: list[tuple[int, int]] = field(default_factory=list)  # plain chink/chunk spans
    groups: list[Group] = field(default_factory=list)
    contour: Contour = "statement"
    phones: list[Phone] = field(default_factory=list)  # as played, silences included
    base_pitch: float = 200.0  # the voice's usual pitch, in Hz

    @property
    def end(self) -> int:
        return self.start + len(self.text)
