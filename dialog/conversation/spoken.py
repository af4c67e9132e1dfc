"""From a caller's sound to their words, with the help of what the dialogue can make sense of.

A transcript that is sure and understood is taken as it is. Otherwise its rivals and near misses
are read too, and those that make sense are tried against the sound.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice, product
from threading import Event
from typing import NamedTuple

from dialog.config import load_config
from dialog.conversation.goals import UNSURE
from dialog.conversation.phrases import expand
from dialog.conversation.state import State
from dialog.conversation.understanding import MAX_TURN_CHARACTERS, Understander
from dialog.hearing.endpointing import Transcript
from dialog.hearing.near_misses import NearMisses, slips_between
from dialog.hearing.recognizer import Hearing, Recognizer
from dialog.hearing.vocabulary import letters, readings
from dialog.hearing.voice_activity import Sound
from dialog.text.tokens import tokenize

_CONFIG = load_config("hearing/second_hearing")
_COST = _CONFIG["cost"]
_WHOLES = 30  # wordings of one phrase


class _Candidate(NamedTuple):
    text: str
    cost: float  # of what the dialogue cannot make sense of
    meaning: str  # the same for wordings that would be answered alike
    is_understood: bool
    forbids: bool


def hear_turn(
    recognizer: Recognizer,
    sound: Sound,
    understander: Understander,
    state: State,
    *,
    favoured: Sequence[str] = (),
    outdated: Event | None = None,
) -> Transcript:
    """The words of one turn, or none for silence and noise. The call is left as it was.

    Once `outdated` is set, nobody wants the result, and the work stops as soon as it can.
    """
    outdated = outdated or Event()
    hearing = recognizer.hear(sound, expected_phrases(understander, state, favoured))
    if hearing is None or outdated.is_set():
        return Transcript("")
    if len(hearing.text) > MAX_TURN_CHARACTERS:
        return Transcript(hearing.text)
    judge = _Judge(understander, state)
    first = judge.read(hearing.text)
    is_open = understander.domain.spec.fallback is not None and not _non_words(first.text)
    is_settled = hearing.is_sure and (not first.cost or is_open)
    is_long = len(hearing.text.split()) > _CONFIG["most_words"]
    # Consent must be heard, not guessed; and a prohibition is never made into something else.
    if is_settled or is_long or first.forbids or state.phase == "confirming":
        is_mended = not first.cost and _non_words(hearing.text)  # then show the real words
        text = first.text if is_mended else hearing.text
        return Transcript(text, not first.cost and _is_finished(hearing.text))
    tried = _worth_trying(hearing, first, judge)
    best = tried[0] if len(tried) == 1 or outdated.is_set() else _best_fit(hearing, tried)
    is_finished = _is_finished(hearing.text) and _is_finished(best.text)
    return Transcript(best.text, not best.cost and is_finished)


def prepare_to_hear(understander: Understander) -> None:
    """Build now what the first doubtful turn would wait for."""
    _near_misses(understander)


def expected_phrases(
    understander: Understander, state: State, favoured: Sequence[str] = ()
) -> list[str]:
    """Answers to the question asked, then typical turns, then the names of things."""
    mishearings = understander.mishearings
    examples = understander.domain.spec.examples
    answers = " ".join(mishearings.answers(state)[: _CONFIG["most_answers"]])
    return [answers, *examples, *favoured, *mishearings.expected(state)]


class _Judge:
    def __init__(self, understander: Understander, state: State) -> None:
        self._understander = understander
        self._state = state
        self.near_misses = _near_misses(understander)
        self._answers = {letters([word]) for word in understander.mishearings.answers(state)}

    def read(self, text: str) -> _Candidate:
        """The text as the dialogue would take it, with its own repairs."""
        reading = self._understander.interpret(text, self._state)
        repaired = reading.heard.turn.text
        words = [word.key for word in reading.heard.turn.words]
        goals = [goal for goal in reading.goals if goal.confidence >= UNSURE]
        picks = bool(self._state.pending) and letters(words[-1:]) in self._answers
        is_understood = bool(
            goals or reading.forbidden or picks or (reading.heard.acts and not reading.unexplained)
        )
        cost = _COST["non_word"] * _non_words(repaired, self._understander.vocabulary.names)
        if not (picks or reading.forbidden):
            cost += _COST["unexplained"] * min(reading.unexplained + reading.loose_ends, 2)
        if not is_understood:
            has_fallback = self._understander.domain.spec.fallback is not None
            cost += _COST["beyond_the_domain" if has_fallback else "not_understood"]
        meaning = repr([[(goal.intent, goal.slots) for goal in goals], reading.heard.acts, cost])
        return _Candidate(_as_written(repaired), cost, meaning, is_understood, reading.forbidden)


def _worth_trying(hearing: Hearing, first: _Candidate, judge: _Judge) -> list[_Candidate]:
    rivals = _distinct([first, *map(judge.read, hearing.rivals())])
    candidates = list(rivals)
    sources = rivals[: _CONFIG["rivals_reworded"]]
    for _round in range(_CONFIG["rounds"]):
        misses = sorted(
            miss for each in sources if each.cost for miss in judge.near_misses.of(each.text)
        )
        texts = list(dict.fromkeys(miss.text for miss in misses))[: _CONFIG["near_misses_read"]]
        reworded = [each for each in map(judge.read, texts) if each.cost < first.cost]
        candidates += reworded
        sources = sorted(reworded, key=lambda each: each.cost)[: _CONFIG["rivals_reworded"]]
        if sources and not sources[0].cost:
            break
    tried = _varied(each for each in candidates if each.is_understood or each.cost < first.cost)
    if first.is_understood and {each.meaning for each in tried} == {first.meaning}:
        return [first]
    if not first.is_understood:  # it may really have been no request at all
        others = [each for each in rivals[1:] if tried and not each.is_understood]
        tried += [first._replace(text=hearing.text), *others[:1]]
    return tried


def _best_fit(hearing: Hearing, tried: list[_Candidate]) -> _Candidate:
    ceiling = min(each.cost for each in tried) + _COST["most"]
    as_heard = hearing.fit(hearing.text)

    def merit(candidate: _Candidate) -> float:
        cost = float(min(candidate.cost, ceiling))
        if candidate.text == hearing.text:
            return as_heard - cost
        # The recogniser scores the spelling too, and holds a rare word's against it.
        slips = slips_between(hearing.text, candidate.text)
        by_ear: float = as_heard - _COST["respelling"] - _COST["slip"] * slips
        return max(hearing.fit(candidate.text), by_ear) - cost

    return max(tried, key=merit)


def _distinct(candidates: Iterable[_Candidate]) -> list[_Candidate]:
    by_words: dict[str, _Candidate] = {}
    for each in candidates:
        by_words.setdefault("".join(filter(str.isalnum, each.text.lower())), each)
    return list(by_words.values())


def _varied(candidates: Iterable[_Candidate]) -> list[_Candidate]:
    """The few that are tried against the sound: one wording of each meaning before a second."""
    ranked = []
    seen: list[str] = []
    for order, each in enumerate(_distinct(candidates)):
        ranked.append((each.cost + _COST["same_meaning"] * seen.count(each.meaning), order, each))
        seen.append(each.meaning)
    return [each for *_rank, each in sorted(ranked)[: _CONFIG["tried"]]]


@lru_cache(maxsize=8)
def _near_misses(understander: Understander) -> NearMisses:
    # A phrase in parts, such as "combien + fait il", is most often said in one piece.
    concepts = understander.domain.spec.concepts.values()
    parted = (expand(phrase) for concept in concepts for phrase in concept.words if "+" in phrase)
    wholes = (" ".join(words) for parts in parted for words in islice(product(*parts), _WHOLES))
    return NearMisses(understander.mishearings.sounds, wholes)


def _non_words(text: str, names: Iterable[str] = ()) -> int:
    forms = (token.form for token in tokenize(text) if token.kind == "word")
    words = (form.removeprefix("-t-").removeprefix("-") for form in forms)
    unknown = [word for word in words if len(word) > 1 and not all(map(readings, word.split("-")))]
    return sum(all(word.lower() not in name.lower() for name in names) for word in unknown)


def _as_written(text: str) -> str:
    """As the recogniser writes a sentence, since it scores the spelling too."""
    text = text.replace(" .", ".").replace(" ,", ",").strip().rstrip(",")
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")


def _is_finished(text: str) -> bool:
    """A turn that trails off, as in "allume la lumière de la…", has more to come."""
    words = [token.form for token in tokenize(text) if token.kind != "punctuation"]
    trails = not words or words[-1].lower() in _CONFIG["never_last"].split()
    return not trails and not text.endswith(("...", "…"))
