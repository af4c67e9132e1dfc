"""Reads the clauses of a turn as requests to act, completing them from what went before."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from dialog.conversation.choosing import rank_in
from dialog.conversation.clauses import Clause, stance_of
from dialog.conversation.domain.schema import QUANTITIES
from dialog.conversation.forms import Fit, Pattern, fits, implied_mentions
from dialog.conversation.goals import Goal, Mention
from dialog.conversation.heard import Heard
from dialog.conversation.pronouns import antecedent, bring_up, last_two, mentions_of
from dialog.conversation.selectors import Selector
from dialog.conversation.state import State
from dialog.conversation.units import as_a_time, in_same_unit, with_unit_of
from dialog.conversation.words import language
from dialog.meaning.discourse import Discourse

_CONTINUING = ("et", "mais", "encore", "puis")
# Confidence by the number of content words that the form leaves unexplained.
_CONFIDENCE = (1.0, 0.7, 0.5)


def remember_target(discourse: Discourse, goal: Goal, concepts: Sequence[str]) -> None:
    """Make what an order acted on the likeliest thing for a pronoun to stand for."""
    if mentions := [m for m in goal.mentions if m.concept in concepts and not m.negated]:
        discourse.next_sentence()
        mentions.sort(key=lambda mention: concepts.index(mention.concept))  # the head first
        for spared in (m for m in goal.mentions if m.preposition == "sauf"):  # "ferme-le aussi"
            kind = [replace(m, plural=False) for m in mentions if m.concept != spared.concept]
            bring_up(discourse, [spared, *kind], None)
        bring_up(discourse, mentions, "object")


class OrderReader:
    """`forbidden` tells, afterwards, that the caller said what not to do."""

    def __init__(self, heard: Heard, patterns: Sequence[Pattern], state: State) -> None:
        self.heard = heard
        self.turn = heard.turn
        self.remarks = [pattern for pattern in patterns if pattern.form.type == "remark"]
        self.patterns = [p for p in patterns if not p.embeds and p.form.type != "remark"]
        self.wrappers = [pattern for pattern in patterns if pattern.embeds]
        self.last = last = state.pending.goal if state.pending else state.last
        self.previous = last and (last.then or last)
        self.discourses = [Discourse(), state.discourse]  # this turn's, then the call's
        self.is_waiting = state.pending is not None
        self.group = state.discourse.referents[-state.together :] if state.together else []
        self.setting: list[Mention] = []  # from a remark: "il fait froid dans la chambre, ..."
        self.forbidden = False
        self.skipped = ""

    def read(self) -> list[Goal]:
        """The orders and questions, or for want of any, what a remark calls for."""
        goals = self._read_clauses()
        needed = {s.concept for p in self.remarks for need in p.needs[:1] for s in need}
        if goals or self.forbidden or needed.isdisjoint(m.concept for m in self.heard.mentions):
            return goals
        self.patterns, self.wrappers, self.setting = self.remarks, [], []
        return self._read_clauses() if len(self.heard.clauses) == 1 and not self.turn.asks else []

    def _read_clauses(self) -> list[Goal]:
        goals: list[Goal] = []
        leading: list[Mention] = []  # "dans dix minutes, ..." covers the clauses that follow
        referents = self.heard.domain.spec.referents
        for said in self.heard.clauses:
            clause = with_unit_of(goals[-1], said) if goals and goals[-1].then else said
            own = [mention for mention in clause.mentions if mention.concept[0] != "_"]
            if together := self._for_each(clause, own):
                goals += together
                continue
            goal = self._wrapped(clause, leading) or self._read_clause(clause)
            if goal is None:
                self._pass_over(clause, own)
                if goals and self._is_another_order(clause, own):
                    self.skipped = self.turn.quote(clause.words[1:])
                continue
            goal = self._as_delayed(goal, own) if not goals else goal
            if goal.then and own[0] in goal.mentions:
                leading = goal.mentions
            goals.append(goal)
            self.previous, self.setting = goal.then or goal, []
            remember_target(self.discourses[0], self.previous, referents)
        return goals

    def _as_delayed(self, goal: Goal, own: list[Mention]) -> Goal:
        """After "éteins la télé dans une heure", "et la lumière aussi" waits as long."""
        last, verbs = self.last, self.heard.domain.verbs
        if not (last and last.then and goal.elliptical) or goal.then:
            return goal
        if any(mention.concept in verbs for mention in own) or goal.intent != last.then.intent:
            return goal
        verb = next((mention.said for mention in goal.mentions if mention.concept in verbs), "")
        slot = next(pattern.embeds for pattern in self.wrappers if pattern.intent == last.intent)
        slots = {name: value for name, value in last.slots.items() if not isinstance(value, list)}
        slots[slot or ""] = f"{verb} {goal.gist}".strip()
        return Goal(last.intent, slots, elliptical=True, mentions=last.mentions, then=goal)

    def _is_another_order(self, clause: Clause, own: list[Mention]) -> bool:
        verb = next((m for m in own if m.concept in self.heard.domain.verbs), None)
        goes_on = self.turn.words[clause.words[0]].key in ("et", "puis")
        says_something = bool(own or self.heard.unexplained(clause.words))
        return goes_on and says_something and stance_of(self.turn, clause, verb) == "order"

    def _pass_over(self, clause: Clause, own: list[Mention]) -> None:
        """Keep what a clause that asks for nothing gives to the next."""
        if not own:
            return
        verb = next((m for m in own if m.concept in self.heard.domain.verbs), None)
        if stance_of(self.turn, clause, verb) != "forbidden":
            self.setting = [m for m in own if m.concept in self.heard.domain.spec.referents]
            return
        if verb is None:
            return  # "pas le salon, mais la cuisine" still completes the last order
        self.forbidden |= len(own) > 1  # a verb and a thing: "n'ouvre pas les volets"
        # "N'allume pas le salon, mais la cuisine" orders, and "... et la cuisine" does not.
        following = self.turn.words[clause.words[-1] + 1 :][:1]
        is_contrast = any(word.key == "mais" for word in following)
        asserted = [replace(mention, negated=False) for mention in own]
        self.previous = Goal("", mentions=asserted) if is_contrast else None

    def _for_each(self, clause: Clause, own: list[Mention]) -> list[Goal]:
        """One goal for each of the things just named, when "les" stands for them all."""
        referents = self.heard.domain.spec.referents
        group = self.group
        if len(group) < 2 and "les deux" in self.turn.quote(clause.words).lower():
            group = last_two(self.discourses[1])
        if len(group) < 2 or any(mention.concept in referents for mention in own):
            return []
        if (rank := rank_in(self.turn, clause.words)) is not None and rank < len(group):
            group = [group[rank]]  # "éteins la première"
        elif all(self.turn.words[index].plain != "les" for index in clause.words):
            return []
        goals = (self._best(clause, own, self._merged(own, mentions_of(r))) for r in group)
        return [goal for goal in goals if goal]

    def _wrapped(self, clause: Clause, leading: list[Mention]) -> Goal | None:
        """An order within an order, such as "éteins tout dans une heure"."""
        for pattern in self.wrappers:
            needed = [selector for need in pattern.needs for selector in need]
            own = [m for m in clause.mentions if any(s.accepts(m) for s in needed)]
            if self.heard.corrects and self.last:
                own = as_a_time(own, self.last.mentions)
            own = own or self._new_time(clause, needed)
            fit = next(fits([pattern], own or leading, self.heard.vocabulary), None)
            if fit is None:
                continue
            rest = clause.without(own, self.turn)
            is_alone = all(mention.concept[0] == "_" for mention in rest.mentions)
            recalls = is_alone and self.heard.corrects and not self.heard.unexplained(rest.words)
            inner = self.previous if recalls else self._read_clause(rest)  # "non, dans une heure"
            if inner and all(inner.intent != wrapper.intent for wrapper in self.wrappers):
                words = inner.gist if recalls else self.turn.quote(rest.words)
                verbs = (m for m in inner.mentions if m.concept in self.heard.domain.verbs)
                if not recalls and (verb := next(verbs, None)) and verb.words[0] < 0:
                    words = f"{verb.said} {words}"
                slots = {**fit.slots, pattern.embeds or "": words}
                if recalls and self.last:  # the devices that were picked stay picked
                    slots |= {k: v for k, v in self.last.slots.items() if isinstance(v, list)}
                goal = Goal(pattern.intent, slots, mentions=fit.mentions, then=inner)
                return replace(goal, confidence=inner.confidence, elliptical=recalls)
        return None

    def _new_time(self, clause: Clause, needed: Sequence[Selector]) -> list[Mention]:
        """After "éteins à dix heures", "non, onze heures"."""
        if not (self.heard.corrects and self.last and self.last.then):
            return []
        named = [mention for mention in clause.mentions if mention.concept[0] != "_"]
        lead = next((m.preposition for m in self.last.mentions if m.concept == "duration"), None)
        if lead and len(named) == 1 and not named[0].preposition:
            length = in_same_unit(named[0], self.last.mentions)
            clause = replace(clause, mentions=(replace(length, preposition=lead),))
        times = as_a_time(list(with_unit_of(self.last, clause).mentions), self.last.mentions)
        return [mention for mention in times if any(s.accepts(mention) for s in needed)]

    def _read_clause(self, clause: Clause) -> Goal | None:
        own = [mention for mention in clause.mentions if mention.concept[0] != "_"]
        if not own:
            return None
        goals = (self._best(clause, own, mentions) for mentions in self._completions(clause, own))
        return next(filter(None, goals), None)

    def _best(self, clause: Clause, own: list[Mention], mentions: list[Mention]) -> Goal | None:
        found = fits(self.patterns, mentions, self.heard.vocabulary)
        goals = [goal for fit in found if (goal := self._judge(clause, own, fit))]
        has_verb = any(mention.concept in self.heard.domain.verbs for mention in own)
        before = self.previous.intent if self.previous and not has_verb else None

        def rank(goal: Goal) -> tuple[int, bool, int]:
            return len(goal.unexplained), goal.elliptical and goal.intent != before, -_detail(goal)

        return min(goals, key=rank, default=None)

    def _completions(self, clause: Clause, own: list[Mention]) -> Iterator[list[Mention]]:
        """The clause's mentions, alone or with those that a pronoun or an ellipsis recalls."""
        spec, verbs = self.heard.domain.spec, self.heard.domain.verbs
        if self.setting:
            yield self._merged(own, self.setting)
        for discourse in self.discourses:
            if recalled := antecedent(self.turn, clause, discourse):
                yield self._merged(own, recalled)
        has_verb = any(mention.concept in verbs for mention in own)
        continues = self.heard.corrects or self.turn.words[clause.words[0]].key in _CONTINUING
        before = self.previous.mentions if self.previous else []
        # After "le salon à 50 %", "la cuisine à 30" is no temperature.
        continues |= any(m.concept == "number" for m in own) and any(
            m.concept == "percent" for m in before
        )
        continues |= all(m.concept in QUANTITIES and m.preposition == "de" for m in own)  # "de 20"
        if before and (continues or self.is_waiting) and not has_verb:
            yield self._merged(own, before)
        names_nothing = not any(mention.concept in spec.referents for mention in own)
        if before and self.is_waiting and has_verb and names_nothing:
            yield self._merged(own, before)  # "à combien de degrés ?", "mets 21"
        latest = next((d.referents[-1] for d in self.discourses if d.referents), None)
        if latest and names_nothing:
            yield self._merged(own, mentions_of(latest))  # "éteins", "à 50 %"
            # After "monte le son de la télé", "éteins" keeps the television and drops the sound.
            for _, phrase in groupby(mentions_of(latest) if has_verb else (), lambda m: m.words):
                yield self._merged(own, list(phrase))
        elif latest and not has_verb and self._only_qualifies(clause, own):
            yield self._merged(own, mentions_of(latest))  # "moins fort dans la chambre"
        yield own
        if before and not has_verb:
            yield self._merged(own, before)

    def _only_qualifies(self, clause: Clause, own: list[Mention]) -> bool:
        """Whether the clause says how and where, but not what."""
        referents = self.heard.domain.spec.referents
        placed = all(m.preposition for m in own if m.concept in referents)
        manner = [m.concept for m in own if m.concept not in referents]
        is_plain = bool(manner) and set(manner).isdisjoint(QUANTITIES)
        return placed and is_plain and not self.turn.is_question(clause.words)

    def _merged(self, own: list[Mention], recalled: Sequence[Mention]) -> list[Mention]:
        """Add the recalled mentions that none of the clause's own replaces."""
        kept = []
        own = [in_same_unit(mention, recalled) for mention in as_a_time(own, recalled)]
        replacing = [mention for mention in own if mention.preposition != "sauf"]
        for old in recalled:
            rival = next((m for m in replacing if self.heard.rivals(m.concept, old.concept)), None)
            if rival is None:
                # Negative indexes keep them apart from this turn's words.
                place = -1 - min(recalled.index(m) for m in recalled if m.words == old.words)
                kept.append(replace(old, words=(place,)))
        return own + kept

    def _judge(self, clause: Clause, own: list[Mention], fit: Fit) -> Goal | None:
        """The goal, if the clause really asks for it."""
        used = {mention.words for mention in fit.mentions}
        unused = [m for m in own if m.words not in used and not m.negated]
        unexplained = self.heard.unexplained(clause.words, unused)
        said = [words for words in used if words[0] >= 0]
        elliptical = len(said) < len(used)
        verb = fit.verb if fit.verb and fit.verb.words[0] >= 0 else None
        if not said or not self._is_asked(clause, fit, verb):
            return None
        tolerated = min(len(said) - 1 if verb else len(said) - 2, len(_CONFIDENCE) - 1)
        if len(unexplained) > (0 if elliptical else max(0, tolerated)):
            return None
        if fit.pattern.form.bare and not self._is_bare(clause, fit):
            return None
        confidence = _CONFIDENCE[len(unexplained)]
        if unexplained and self._is_conditional(clause):
            confidence = _CONFIDENCE[-1]
        return Goal(
            fit.pattern.intent,
            fit.slots,
            confidence=confidence,
            unexplained=self.heard.spell(unexplained),
            elliptical=elliptical,
            mentions=fit.mentions + implied_mentions(fit),
            gist=self.turn.quote(range(min(said)[0], max(said)[-1] + 1)),
        )

    def _is_asked(self, clause: Clause, fit: Fit, verb: Mention | None) -> bool:
        stance = stance_of(self.turn, clause, verb)
        kind = fit.pattern.form.type
        if stance == "forbidden":
            self.forbidden |= kind in ("order", "wish")
            return False
        if kind in ("order", "wish"):
            return stance in ("order", kind)
        continued = any(mention.words[0] < 0 for mention in fit.mentions) and stance == "order"
        # Without its accent, "verrouille" is also a state to ask about.
        continued &= all(m.concept not in self.heard.domain.verbs for m in clause.mentions)
        return kind in ("any", "remark") or continued or self.turn.is_question(clause.words)

    def _is_bare(self, clause: Clause, fit: Fit) -> bool:
        """Whether "jour" is all that is said, as it is not in "quel jour" or "un jour"."""
        named = [index for mention in fit.mentions for index in mention.words if index >= 0]
        aside = {i for m in clause.mentions if m.concept[0] == "_" for i in m.words}
        aside |= self.turn.marked("request") | self.turn.marked("padding")
        if self.turn.words[clause.words[0]].key == "et":  # "et la température ?"
            aside.update(clause.words[:2])
        return all(min(named) <= index <= max(named) or index in aside for index in clause.words)

    def _is_conditional(self, clause: Clause) -> bool:
        return any(self.turn.words[index].key in language().postponing for index in clause.words)


def _detail(goal: Goal) -> int:
    """How much the words say under this reading: "porte" is a door before it is a lock."""
    return sum(mention.words[0] >= 0 for mention in goal.mentions)
