"""Who answers a request: an embedded procedure, or a sheet of the imported guide."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from dialog.conversation.domain.loading import load_domain
from dialog.conversation.goals import Goal
from dialog.conversation.guide.procedures import is_own, newer_sheet, procedures
from dialog.conversation.guide.search import Ranking, search
from dialog.conversation.guide.store import open_guide
from dialog.conversation.guide.wording import fits, subject_terms, telling
from dialog.conversation.hooks import Call

GUIDE = "guide"  # the intent of a question that a sheet answers
UNSURE = ""  # no intent: the line asks before it answers, or says that it does not know

_NAME_WORDS = 3
_ALL_BUT_CERTAIN = 0.8
_NEARLY_AS_GOOD = 0.3  # of the best sheet's probability


def read(call: Call) -> Goal | None:
    """The admin domain's `fallback.read`."""
    goal = call.goal
    if goal and goal.elliptical and not goal.unexplained:
        return _newer_or(goal, call)
    if goal and is_own(goal.intent) and not (goal.elliptical and goal.unexplained):
        return replace(goal, slots={"aspect": "about"}, confidence=1.0, off_script=False)
    if goal is None and not subject_terms(call.text):
        return None
    ranking = search(call.text)
    if goal is None and fits(telling()["going_on"], call.text):
        ranking = _near_the_open_sheet(ranking, call)
    sources = _available(ranking.sources)
    if goal and _is_slight(goal, call) and not (goal.elliptical or ranking.plausible):
        return Goal(UNSURE, confidence=0.0)  # it only shares a word with a procedure
    if goal and _keeps(goal, ranking):
        return _newer_or(goal if goal.elliptical else replace(goal, sources=sources), call)
    if not ranking.plausible:
        return None
    procedure = procedures().get(ranking.sources[0])
    if sources[:1] != ranking.sources[:1]:
        return Goal(UNSURE, confidence=1.0 if ranking.sure else ranking.confidence)
    if not ranking.sure:
        return Goal(UNSURE, sources=sources, confidence=ranking.confidence)
    if procedure:
        return _newer_or(Goal(procedure.topic, dict(procedure.slots), sources), call)
    return Goal(GUIDE, sources=sources)


def _is_slight(goal: Goal, call: Call) -> bool:
    """Whether words are left over, or a sentence only happens to name an item: "une photo"."""
    is_bare = goal.slots.keys() <= {"aspect", "item"} and goal.slots.get("aspect") == "about"
    is_item = goal.intent in load_domain("admin").spec.items
    return bool(goal.unexplained) or (is_bare and is_item and len(call.text.split()) > _NAME_WORDS)


def in_context(text: str, memory: Mapping[str, Any]) -> list[str]:
    """The sheets that fit a turn together with the question that opened the current one."""
    situation = memory.get(GUIDE, {}).get("situation")
    return search(f"{situation} {text}").sources if situation else []


def _near_the_open_sheet(ranking: Ranking, call: Call) -> Ranking:
    """After a resignation, "et le préavis ?" is not the tenant's."""
    near = set(in_context(call.text, call.memory)) - {call.memory.get(GUIDE, {}).get("sheet")}
    return replace(
        ranking, matches=tuple(sorted(ranking.matches, key=lambda m: m.sheet not in near))
    )


def _available(sheets: list[str]) -> list[str]:
    guide = open_guide()
    return [sheet for sheet in sheets if sheet in procedures() or (guide and guide.heading(sheet))]


def _keeps(goal: Goal, ranking: Ranking) -> bool:
    """Whether the domain's own reading stands, for no other sheet answers clearly better."""
    if not ranking.matches:
        return True
    if not (goal.unexplained or goal.is_doubtful):
        # Every word was understood, but "mon passeport est abîmé" has a sheet all to itself.
        best, share = ranking.matches[0]
        is_general = goal.slots.get("aspect") == "about" and "item" not in goal.slots
        has_own_sheet = share > _ALL_BUT_CERTAIN and best not in procedures() and _available([best])
        return not (is_general and has_own_sheet and ranking.sure)
    if goal.elliptical:
        return not ranking.sure
    least = _NEARLY_AS_GOOD * ranking.matches[0].probability
    rivals = (procedures().get(sheet) for sheet, share in ranking.matches if share >= least)
    is_among_best = any(rival and rival.topic == goal.intent for rival in rivals)
    return is_among_best or not (ranking.plausible or goal.is_doubtful)


def _newer_or(goal: Goal, call: Call) -> Goal:
    """The imported sheet in place of the procedure, if it is more recent."""
    sheet = newer_sheet(goal, {**call.facts, **goal.slots})
    if sheet is None:
        return goal
    return Goal(GUIDE, {"topic": goal.intent}, list(dict.fromkeys([sheet, *goal.sources])))
