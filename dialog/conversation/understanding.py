"""From a caller's words to goals: as heard, or else as they sound."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path
from typing import Any

from dialog.conversation.domain.loading import Domain, load_domain
from dialog.conversation.enquiries import EnquiryReader
from dialog.conversation.exceptions import exempted, with_plain_exception
from dialog.conversation.facts import Facts
from dialog.conversation.forms import compile_patterns
from dialog.conversation.gaps import completions
from dialog.conversation.goals import HOPELESS, UNNAMED, Goal
from dialog.conversation.heard import Heard
from dialog.conversation.hesitations import without_hesitations
from dialog.conversation.hooks import Call, World
from dialog.conversation.mishearing import Mishearings
from dialog.conversation.orders import OrderReader
from dialog.conversation.rewording import step_in_full, with_time_in_full, without_stray_commas
from dialog.conversation.state import State
from dialog.conversation.turn import Turn
from dialog.conversation.vocabulary import ACT, Vocabulary
from dialog.errors import CausetteError

MAX_TURN_CHARACTERS = 1000
_ON_THE_VOICE = ("slower", "faster", "repeat")
_STEERING = (*_ON_THE_VOICE, "undo", "cancel", "help", "human", "back", "goodbye", "wait", "hello")
_GAPS_TRIED = 4
_MISHEARD = 0.85  # what is left of the confidence when words had to be replaced


@dataclass(slots=True)
class Interpretation:
    heard: Heard
    goals: list[Goal]
    forbidden: bool = False  # the caller said what not to do
    is_answer: bool = False  # a question was waiting for this turn
    skipped: str = ""  # the words of a further order that was not understood

    @property
    def unexplained(self) -> int:
        """How many content words the reading leaves out."""
        if self.goals:
            return max(len(goal.unexplained) for goal in self.goals) + sum(
                len(self.heard.unexplained(clause.words))
                for clause in self.heard.clauses
                if not clause.mentions and "aspect" not in self.goals[0].slots
            )
        steered = {m.words for m in self.heard.mentions if m.concept == ACT}
        named = [m for m in self.heard.mentions if m.concept[0] != "_" and m.words not in steered]
        return len(self.heard.unexplained(unused=named))

    @property
    def loose_ends(self) -> int:
        """Words that fit, but may be misheard: "lampe de *chevé*", "*des* verrouille"."""
        heard = self.heard
        free = [m for m in heard.mentions if heard.vocabulary.is_free(m.concept) and m.follows]
        verbs = [m for m in heard.mentions if m.concept in heard.domain.verbs and m.preposition]
        stray = [m for m in verbs if m.words[0] - 1 not in heard.turn.marked("request")]
        return len({mention.words for mention in free + stray})

    @property
    def steering(self) -> str | None:
        """The act of a turn that only steers: "annule", but not "annule le minuteur"."""
        heard, acts = self.heard, self.heard.acts
        if heard.lone_act in ("human", "wait", "undo", "now") and not self.goals:
            return heard.lone_act
        if not acts or acts[0] not in _STEERING or self.unexplained:
            return None
        steered = {i for m in heard.mentions if m.concept == ACT for i in m.words}
        if not self.is_answer and any("aspect" not in goal.slots for goal in self.goals):
            return None  # "annule" or "stop", about the timer just set
        for mention in (m for goal in self.goals for m in goal.mentions if m.words[0] >= 0):
            # "Répétez le prix" repeats, whereas "bonjour, quel est le prix ?" asks.
            echoes = mention.concept == "aspect" and (
                acts[0] not in ("hello", "back", "help", "wait")
                or mention.value == heard.domain.default_aspect
            )
            if steered and steered.isdisjoint(mention.words) and not echoes:
                return None
        return acts[0]


class Understander:
    """Reads turns for one domain and its world. It keeps nothing of a call, so calls share it."""

    def __init__(self, domain: Domain, world: World | None) -> None:
        self.domain = domain
        self.world = world
        self.vocabulary = Vocabulary(domain.spec, world.vocabulary() if world else ())
        self._patterns = compile_patterns(domain.spec)

    @cached_property
    def mishearings(self) -> Mishearings:
        return Mishearings(self.domain, self.vocabulary)

    def understand(self, text: str) -> Understanding:
        if len(text) > MAX_TURN_CHARACTERS:
            raise CausetteError(f"a turn has at most {MAX_TURN_CHARACTERS} characters")
        state = State()
        reading = self.interpret(text, state)
        if reading.steering in self.domain.spec.acts:
            return Understanding(self.domain.spec.acts[reading.steering], confidence=1.0)
        return summarise([] if reading.steering else self.arbitrate(reading, state), self.domain)

    def interpret(self, text: str, state: State, *, rising: bool = False) -> Interpretation:
        text = without_hesitations(text)
        text = step_in_full(text, self.domain, state) or with_time_in_full(text, state)
        turn = Turn(text, rising=rising)
        if self._patterns and "," in text:
            mended = without_stray_commas(Heard(turn, self.domain, self.vocabulary))
            if mended:
                text, turn = mended, Turn(mended, rising=rising)
        if self._patterns and (reworded := with_plain_exception(text)):
            reading = self._with_gaps_filled(
                self._read(Turn(reworded, rising=rising), state), state
            )
            if reading.goals and not reading.unexplained:
                return reading
        reading = self._with_gaps_filled(self._read(turn, state), state)
        settled = reading.goals or reading.heard.acts
        if reading.forbidden or (settled and not reading.unexplained and not reading.loose_ends):
            return reading
        for repaired in self.mishearings.repairs(text, state):
            other = self._read(Turn(repaired, rising=rising), state)
            if _is_better(other, reading):
                for goal in other.goals:
                    goal.confidence *= _MISHEARD
                return other
        return reading

    def _with_gaps_filled(self, reading: Interpretation, state: State) -> Interpretation:
        if state.pending and state.pending.choices:
            return reading  # "celle du bureau" picks one of them
        for text, offset, sure, elsewhere in islice(completions(reading.heard, state), _GAPS_TRIED):
            other = self._read(Turn(text, rising=reading.heard.turn.rising), state)
            words = other.heard.turn.words
            names = [m for m in other.heard.mentions if len(m.words) > 1]
            fits = sure or any(words[m.words[0]].start == offset for m in names)
            if elsewhere and state.last:
                fits &= not other.unexplained and all(
                    g.intent != state.last.intent for g in other.goals
                )
            if fits and sure and exempted(other.heard):
                return other
            if fits and other.goals and other.unexplained <= reading.unexplained:
                return other
        return reading

    def _read(self, turn: Turn, state: State) -> Interpretation:
        heard = Heard(turn, self.domain, self.vocabulary)
        orders = OrderReader(heard, self._patterns, state)
        goals = orders.read() if self._patterns else []
        forbidden = orders.forbidden
        if not goals and self.domain.spec.topics:
            enquiries = EnquiryReader(heard, state)
            forbidden |= enquiries.is_refusal()
            goals = [] if enquiries.is_refusal() else enquiries.read()
        return Interpretation(heard, goals, forbidden, state.pending is not None, orders.skipped)

    def arbitrate(self, reading: Interpretation, state: State) -> list[Goal]:
        """The goals to pursue, once the domain's fall-back has had its say."""
        fallback = self.domain.spec.fallback
        goals = [goal for goal in reading.goals if goal.confidence >= HOPELESS]
        has_subject = reading.unexplained or any(
            m.concept[0] != "_" for m in reading.heard.mentions
        )
        is_ambiguous = any("topics" in goal.slots and not goal.unexplained for goal in goals)
        if fallback is None or not has_subject or is_ambiguous or reading.forbidden:
            return goals
        named = [goal for goal in goals if goal.intent != UNNAMED]
        chosen: list[Goal] = []
        readings: list[Goal | None] = [*named] if named else [None]
        for own in readings:
            call = self.call_for(own, reading.heard.turn.text, state)
            goal: Goal | None = self.domain.call(fallback.read, call)
            if own is None and (goal is None or (goals and not goal.intent)):
                return goals  # a mere guess does not beat asking for the topic
            goal = goal or own
            assert goal is not None
            if own and goal.intent != own.intent and self._stands_alone(own):
                goal.otherwise = own
            goal = self._completed(goal, own or next(iter(reading.goals), None))
            if all((goal.intent, goal.slots) != (other.intent, other.slots) for other in chosen):
                chosen.append(goal)
        return chosen

    def _stands_alone(self, goal: Goal) -> bool:
        """Whether a reading is good enough to answer with, should the fall-back have nothing."""
        is_precise = goal.slots.get("aspect") != self.domain.default_aspect or any(
            self.domain.spec.concepts[slot].scope == "topic" for slot in self.domain.facts_in(goal)
        )
        return is_precise and not (goal.elliptical or goal.is_doubtful or goal.off_script)

    def call_for(self, goal: Goal | None, text: str, state: State) -> Call:
        """What a fall-back's function receives."""
        facts = Facts(self.domain, state, goal.intent if goal else "").known()
        facts |= self.domain.facts_in(goal) if goal else {}
        return Call(text=text, goal=goal, memory=state.memory, facts=facts, world=self.world)

    def _completed(self, goal: Goal, reading: Goal | None) -> Goal:
        """A topic that the fall-back names takes the aspect and the facts that were read."""
        if goal.intent in self.domain.spec.topics:
            own = reading.slots if reading else {}
            kept = {slot: value for slot, value in own.items() if slot not in ("item", "topics")}
            goal.slots = {"aspect": self.domain.default_aspect, **kept, **goal.slots}
        return goal


def _phrases(reading: Interpretation) -> int:
    return len({mention.words for mention in reading.heard.mentions})


def _is_better(repaired: Interpretation, heard: Interpretation) -> bool:
    if repaired.forbidden:
        return True
    if heard.goals and not heard.unexplained:  # only a loose end that joins its neighbour will do
        is_shorter = len(repaired.heard.turn.words) < len(heard.heard.turn.words)
        is_joined = is_shorter or _phrases(repaired) < _phrases(heard)
        is_tidier = repaired.loose_ends < heard.loose_ends and not repaired.unexplained
        return bool(repaired.goals) and is_tidier and is_joined
    if not (repaired.goals or repaired.heard.acts) or repaired.unexplained > 1:
        return False
    if any(goal.confidence < HOPELESS for goal in repaired.goals):
        return False
    if repaired.unexplained:
        return bool(repaired.goals) and repaired.unexplained < heard.unexplained
    return bool(repaired.goals) or heard.unexplained > 0


def open_understander(domain: str | Path, world: str | Path | None = None) -> Understander:
    loaded = load_domain(domain)
    if not loaded.spec.world:
        if world is not None:
            raise CausetteError(f"the domain {loaded.reference!r} has no world to read")
        return _understander(loaded, None)
    return _understander(loaded, loaded.call(loaded.spec.world, Path(world) if world else None))


@lru_cache(maxsize=8)
def _understander(domain: Domain, world: World | None) -> Understander:
    return Understander(domain, world)


@dataclass(frozen=True, slots=True)
class Understanding:
    """The first request of a turn; `others` are those that follow it."""

    intent: str | None = None
    slots: dict[str, Any] = field(default_factory=dict)
    sources: list[str] = field(default_factory=list)
    confidence: float = 0.0
    others: list[Understanding] = field(default_factory=list)

    def as_json(self) -> dict[str, Any]:
        return asdict(self)


def summarise(goals: list[Goal], domain: Domain) -> Understanding:
    found = []
    for goal in goals:
        if goal.intent != UNNAMED:
            sources = list(dict.fromkeys([*goal.sources, *domain.sheets_of(goal)]))
            confidence = round(goal.confidence, 2)
            found.append(Understanding(goal.intent or None, dict(goal.slots), sources, confidence))
    return replace(found[0], others=found[1:]) if found else Understanding()


def understand(
    text: str, domain: str | Path = "admin", world: str | Path | None = None
) -> Understanding:
    """One turn, with no history and no side effect.

    >>> understand("euh, ferme les les volets du salon", "home").slots
    {'area': 'Salon', 'domain': 'cover', 'device_class': 'shutter'}
    """
    return open_understander(domain, world).understand(text)
