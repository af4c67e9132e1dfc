"""The turns of a call that the imported guide answers: which sheet, then what it says."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from dialog.conversation.domain.loading import load_domain
from dialog.conversation.guide.choices import answer_among
from dialog.conversation.guide.procedures import is_own, procedures
from dialog.conversation.guide.reading import Bookmark, Reader
from dialog.conversation.guide.routing import GUIDE, UNSURE, in_context
from dialog.conversation.guide.search import Ranking, search
from dialog.conversation.guide.situations import load_situations
from dialog.conversation.guide.store import Guide, open_guide
from dialog.conversation.guide.wording import (
    aspect_asked,
    fits,
    listed,
    numbered,
    say,
    subject_terms,
    telling,
)
from dialog.conversation.hooks import Call, Outcome
from dialog.conversation.turn import Turn

_MAX_OFFERED = 3
_RIVAL = 0.45  # a sheet this likely, next to the best one, is offered with it
_TWIN = 0.02  # or this likely, when the question names both titles alike
_SHORT_TURN = 2  # terms: "et ça coûte combien ?" asks about the open sheet


def answer(call: Call) -> Outcome | None:
    """The admin domain's `fallback.answer`: a new question."""
    guide, goal = open_guide(), call.goal
    if goal is None:
        return None
    call.memory.pop(GUIDE, None)
    ranking = search(call.text)
    if goal.intent not in (GUIDE, UNSURE):  # a procedure that has no answer to this
        sheets = [*goal.sources[:1], *load_domain("admin").sheets_of(goal)]
        return _open(guide, sheets[0], call.text, call.memory) if guide and sheets else None
    if guide is None or not goal.sources or not guide.heading(goal.sources[0]):
        name = load_situations().names.get(next(iter(ranking.sources), ""))
        if name is None or not ranking.sure:
            return None
        return Outcome(text=say("not_imported", subject=name), act="unknown")
    offered = goal.sources[:1]
    if offered == ranking.sources[:1] and "topic" not in goal.slots:
        offered = _distinct(guide, _rivals(guide, ranking, call.text))
    if goal.intent == GUIDE and len(offered) == 1:
        return _open(guide, offered[0], call.text, call.memory)
    call.memory[GUIDE] = {"rivals": offered, "question": call.text}
    return Outcome(text=_offer(guide, offered), act="ask", sources=goal.sources, waiting=True)


def follow_up(call: Call) -> Outcome | None:
    """The admin domain's `fallback.follow_up`: None if the turn is a new question."""
    guide, state = open_guide(), call.memory.get(GUIDE)
    if guide is None or state is None or (call.goal and is_own(call.goal.intent)):
        return None
    if "rivals" in state:
        return _take_sheet(guide, call, state["rivals"], state["question"])
    mark = Bookmark(**state)
    sheet = guide.sheet(mark.sheet)
    if sheet is None or sheet.date != mark.date:  # another guide was imported during the call
        return None
    outcome = _carry_on(Reader(sheet, mark), call)
    if outcome:
        call.memory[GUIDE] = asdict(mark)
    return outcome


def _carry_on(reader: Reader, call: Call) -> Outcome | None:
    text, mark = call.text, reader.mark
    if _changes_subject(call, mark):
        return None
    if outcome := reader.take_branch(text):
        return outcome
    if aspect_asked(text) or reader.has_chapter_about(text):
        return reader.answer(text) if not _is_about_something_else(reader, text) else None
    if fits(telling()["more"], text) or (mark.offered and fits(telling()["yes"], text)):
        return reader.tell_more()
    if mark.offered and fits(telling()["no"], text) and not subject_terms(text):
        mark.offered = False
        return Outcome(text=say("declined"), act="ask")
    if not subject_terms(text) or not _leans_on_the_call(text):
        return None
    if mark.asked:
        return reader.ask_again()
    if reader.has_passage_about(text):
        return reader.answer(text)
    ranking = search(text)
    if ranking.sure or (ranking.plausible and ranking.sources[0] in in_context(text, call.memory)):
        return None
    return Outcome(text=say("not_said", aspect=say("that")), act="inform", sources=[mark.sheet])


def _leans_on_the_call(text: str) -> bool:
    """Whether the turn adds to the question under way, as "la nuit" or "et s'il refuse" do."""
    if fits(telling()["new_request"], text):
        return False
    return fits(telling()["adding"], text) or not search(text).sure


def _changes_subject(call: Call, mark: Bookmark) -> bool:
    """Whether the turn is a question in its own right, which another sheet answers."""
    if mark.asked and not call.text.rstrip().endswith("?") and len(call.text.split()) < 9:
        labels = mark.asked.split(" | ")
        if answer_among(call.text, labels) is not None:
            return False
    if call.goal and call.goal.intent in load_domain("admin").spec.topics:
        own = procedures().get(mark.sheet)
        if not call.goal.is_doubtful and not (own and own.topic == call.goal.intent):
            return True
    if len(subject_terms(call.text)) < _SHORT_TURN:
        return False
    ranking = search(call.text)
    if not ranking.sure or ranking.sources[0] == mark.sheet:
        return False
    # "Je suis en CDI" tells the caller's case, unless it still points elsewhere in context.
    tells = fits(telling()["adding"], call.text) and not fits(telling()["new_request"], call.text)
    return not (tells and in_context(call.text, call.memory)[:1] == [mark.sheet])


def _is_about_something_else(reader: Reader, text: str) -> bool:
    """As in "combien coûte une baguette ?": the sheet never names the thing asked about."""
    guide = open_guide()
    assert guide is not None
    number = guide.numbers[reader.sheet.id]
    nouns = [token.text for token in Turn(text).tokens if token.pos in ("NOUN", "PROPN")]
    terms = subject_terms(" ".join(nouns))
    return bool(terms) and not any(number in guide.postings(term)[:, 0] for term in terms)


def _rivals(guide: Guide, ranking: Ranking, text: str) -> list[str]:
    """The best sheet, and those that are nearly as likely or that nothing said tells from it."""

    def named(sheet: str) -> set[str]:
        heading = guide.heading(sheet)
        return subject_terms(text) & set(heading.title_terms.split() if heading else ())

    best, most = ranking.matches[0]
    is_by_title = best not in load_situations().names and len(named(best)) > 1
    return [
        sheet
        for sheet, share in ranking.matches
        if share >= most * (_TWIN if is_by_title and named(sheet) == named(best) else _RIVAL)
    ]


def _distinct(guide: Guide, sheets: list[str]) -> list[str]:
    """Without the drafts and the second sheet of a same title."""
    by_title: dict[str, str] = {}
    for heading in filter(None, map(guide.heading, sheets)):
        if not (by_title and heading.signpost):
            by_title.setdefault(heading.title, heading.id)
    return list(by_title.values())[:_MAX_OFFERED]


def _title(guide: Guide, sheet: str) -> str:
    return guide.headings[guide.numbers[sheet]].title


def _name(guide: Guide, sheet: str) -> str:
    return load_situations().names.get(sheet) or say("titled", title=_title(guide, sheet))


def _offer(guide: Guide, sheets: list[str]) -> str:
    names = load_situations().names
    if len(sheets) == 1:
        return say("confirm", subject=_name(guide, sheets[0]))
    if all(sheet in names for sheet in sheets):
        return say("choose", subjects=listed([names[sheet] for sheet in sheets], "ou sur"))
    titles = [names.get(sheet) or _title(guide, sheet) for sheet in sheets]
    return say("choose_titles", titles=numbered(titles))


def _take_sheet(guide: Guide, call: Call, offered: list[str], question: str) -> Outcome | None:
    if not all(map(guide.heading, offered)):
        return None
    labels = [f"{load_situations().names.get(s, '')} {_title(guide, s)}" for s in offered]
    ranking = search(call.text)
    foreign = subject_terms(call.text) - subject_terms(" ".join(labels))
    if ranking.sure and len(subject_terms(call.text)) + bool(foreign) > _SHORT_TURN:
        rank = offered.index(ranking.sources[0]) if ranking.sources[0] in offered else None
    else:
        rank = answer_among(call.text, labels) if len(offered) > 1 else None
        if rank is None and fits(telling()["yes"], call.text):
            rank = 0
    if rank is None and aspect_asked(call.text) and not subject_terms(call.text):
        rank, question = 0, f"{question} {call.text}"  # "combien ?" goes on with the likeliest
    if rank is not None:
        return _open(guide, offered[rank], question, call.memory)
    if fits(telling()["no"], call.text) and not ranking.plausible:
        del call.memory[GUIDE]
        return Outcome(text=say("rephrase"), act="ask")
    return None


def _open(guide: Guide, sheet_id: str, question: str, memory: dict[str, Any]) -> Outcome | None:
    sheet = guide.sheet(sheet_id)
    if sheet is None:
        return None
    mark = Bookmark(sheet.id, sheet.date, question)
    outcome = Reader(sheet, mark).answer(question, say("opening", subject=_name(guide, sheet.id)))
    memory[GUIDE] = asdict(mark)
    return outcome
