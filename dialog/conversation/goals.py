"""What a caller's words amount to: mentions of concepts, and the goals that they make up."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

UNNAMED = "?"  # the intent of a question whose topic has yet to be asked for
# Below these confidences the line gives up, asks to confirm, or says what it has understood.
HOPELESS, UNSURE, SURE = 0.35, 0.6, 0.9


@dataclass(frozen=True, slots=True)
class Mention:
    """A concept named in a turn. `words` are indexes into the turn's words."""

    concept: str
    value: Any = None
    words: tuple[int, ...] = ()
    said: str = ""
    preposition: str | None = None
    function: str | None = None  # subject, object, indirect or oblique
    follows: tuple[str, ...] = ()  # the concepts just before, small words apart
    negated: bool = False
    gender: str | None = None
    plural: bool = False
    owned: bool = False  # after mon, ma or mes
    vague: bool = False  # from a hint, which counts only for want of better
    sense: int = 0  # mentions of the same words with the same sense stand or fall together


@dataclass(slots=True)
class Goal:
    """One request: a frame to act on, or a topic to answer (with `aspect` among its slots)."""

    intent: str
    slots: dict[str, Any] = field(default_factory=dict)
    sources: list[str] = field(default_factory=list)
    confidence: float = 1.0
    unexplained: list[str] = field(default_factory=list)  # content words that nothing accounts for
    elliptical: bool = False  # part of it comes from an earlier turn
    confirmed: bool = False
    mentions: list[Mention] = field(default_factory=list)
    then: Goal | None = None  # the order inside a delayed order
    otherwise: Goal | None = None  # to pursue if a fall-back has no answer after all
    gist: str = ""  # the words that were understood, to be read back in case of doubt
    off_script: bool = False  # a question on a known topic, but on none of its aspects
    detail: list[list[str]] = field(default_factory=list)  # words that pick one sentence to say
    is_question: bool = False
    contrasted: bool = False  # another topic has just been spoken of, so its answer names it
    denied: list[str] = field(default_factory=list)  # slots that may not be assumed

    @property
    def is_doubtful(self) -> bool:
        return self.confidence < UNSURE
