"""Tells one sheet, a breath at a time, asking which of its branches applies."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date

from dialog.config import load_config
from dialog.conversation.generation import say_date
from dialog.conversation.guide import passages
from dialog.conversation.guide.bridge import read_question
from dialog.conversation.guide.choices import answer_among, told_among
from dialog.conversation.guide.passages import Line, Place, key_of, spoken
from dialog.conversation.guide.sheet import Block, Sheet, walk
from dialog.conversation.guide.terms import terms_of
from dialog.conversation.guide.wording import (
    aspect_asked,
    fits,
    listed,
    numbered,
    say,
    subject_terms,
    telling,
)
from dialog.conversation.hooks import Outcome
from dialog.conversation.informing import WORDS_TO_HEAR

_MAX_BRANCHES_READ = 5
_EXAMPLES = 3
_ROOM_FOR_A_QUESTION = 25  # words already said, under which a question may follow at once
_EVOKED_SHARE = 0.75
_TOLD_ALREADY = 0.6  # the share of a branch's own words that settles it without asking


@dataclass
class Bookmark:
    """Where the call is in a sheet. It is stored as JSON."""

    sheet: str
    date: str
    situation: str  # the caller's first question, which may settle branches
    request: str = ""  # the last question
    seeking: bool = False  # its passage has yet to be found
    chosen: dict[str, int] = field(default_factory=dict)
    position: list[int] = field(default_factory=list)  # the next line to say
    scope: list[int] = field(default_factory=list)  # the chapter that is being told
    asked: str = ""  # the key of the branches that the caller was asked about
    assumed: str = ""  # the key of those where the usual case was taken
    offered: bool = False  # the rest was offered
    guided: bool = False  # the caller has heard what else the sheet tells


def _labels(branches: Block) -> list[str]:
    return [spoken(case.text) for case in branches.children]


class Reader:
    def __init__(self, sheet: Sheet, mark: Bookmark) -> None:
        self.sheet = sheet
        self.mark = mark
        self.said: list[str] = []

    def answer(self, request: str, opening: str = "") -> Outcome:
        self.mark.request, self.mark.seeking = request, True
        self.said += filter(None, [opening])
        return self._go_on()

    def has_chapter_about(self, text: str) -> bool:
        return self._chapter_about(text) is not None

    def has_passage_about(self, text: str) -> bool:
        return self._passage_about(text) is not None

    def take_branch(self, text: str) -> Outcome | None:
        """If the caller has answered the question on branches, or changed an earlier answer."""
        mark = self.mark
        branches = {key_of(b): b for b in walk(self.sheet.blocks) if b.kind == "branches"}
        if mark.asked in branches and (outcome := self._take_answer(text, branches[mark.asked])):
            return outcome
        for key in reversed(mark.chosen):
            rank = told_among(text, _labels(branches[key]), _TOLD_ALREADY)
            if rank is not None and rank != mark.chosen[key]:
                mark.chosen[key], mark.assumed = rank, ""
                return self.answer(text if aspect_asked(text) else mark.request)
        # A bare "non" declines the rest that was offered; it does not deny the usual case.
        denies = fits(telling()["no"], text) and (len(text.split()) > 2 or not mark.offered)
        if denies and mark.assumed in branches:
            denied, mark.assumed, mark.seeking = branches[mark.assumed], "", True
            return self._ask(denied)
        return None

    def ask_again(self) -> Outcome:
        return self._go_on()

    def _take_answer(self, text: str, branches: Block) -> Outcome | None:
        labels = _labels(branches)
        rank = answer_among(text, labels)
        if rank is None and fits(telling()["unsure"], text):
            rank = 0
            self.said.append(say("taking", case=labels[0]))
        if rank is not None:
            self.mark.chosen[key_of(branches)] = rank
            return self._go_on()
        if fits(telling()["no"], text):
            self.mark.asked = ""
            return self._outcome("unknown", say("no_case"))
        return None

    def tell_more(self) -> Outcome:
        if not self._lines():
            self.mark.scope = []
        if not self._lines():
            self.mark.offered = False
            return self._outcome("inform", say("nothing_more"))
        return self._go_on()

    def _go_on(self) -> Outcome:
        mark = self.mark
        mark.asked, mark.assumed, mark.offered = "", "", False
        while mark.seeking:
            place = self._seek(mark.request)
            aspect = aspect_asked(mark.request)
            if place is None and aspect and mark.request != mark.situation:
                mark.seeking = False
                name = telling()["aspects"][aspect]["name"]
                return self._outcome("inform", say("not_said", aspect=name))
            if place is None or place.unsettled is None:
                mark.seeking = False
                mark.position, mark.scope = map(list, passages.extent(place, self._places()))
            elif not self._settle(place.unsettled):
                return self._ask(place.unsettled)
        return self._tell()

    def _places(self) -> list[Place]:
        return list(passages.places(self.sheet.blocks, self.mark.chosen))

    def _seek(self, request: str) -> Place | None:
        aspect = aspect_asked(request)
        # A sheet that is all about the aspect asked is told from its start.
        is_whole = aspect and fits(telling()["aspects"][aspect]["heading"], self.sheet.title)
        if aspect is None or (is_whole and request == self.mark.situation):
            is_follow_up = request != self.mark.situation
            return self._chapter_about(request) or (
                self._passage_about(request) if is_follow_up else None
            )
        places = self._places()
        chapter = passages.chapter_on(aspect, places) or self._chapter_about(request)
        if chapter is None:
            return None if aspect == "how" else passages.passage_on(aspect, places)
        # Asked how much, the line goes straight to the chapter's first amount.
        inside = [place for place in places if place.path[: len(chapter.path)] == chapter.path]
        return (passages.passage_on(aspect, inside) if aspect == "cost" else None) or chapter

    def _chapter_about(self, text: str) -> Place | None:
        question = read_question(text)
        terms = dict.fromkeys(question.evoked_terms(), _EVOKED_SHARE) | question.said
        subject = set(terms_of(f"{self.sheet.title} {telling()['parties']}"))
        return passages.chapter_about(terms, subject, self._places())

    def _passage_about(self, text: str) -> Place | None:
        told = tuple(self.mark.position)  # what has just been heard comes last
        places = sorted(self._places(), key=lambda place: (*place.path, 0) < told)
        return passages.passage_about(subject_terms(text), places)

    def _settle(self, branches: Block) -> bool:
        """Pick a branch without asking: the caller has told it, or it is the usual one."""
        labels = _labels(branches)
        told = " ".join(dict.fromkeys([self.mark.situation, self.mark.request]))
        rank = told_among(told, labels, _TOLD_ALREADY)
        if rank is not None:
            self.said.append(say("taking", case=labels[rank]))
        else:
            usual = [n for n, label in enumerate(labels) if fits(telling()["usual_case"], label)]
            if not usual:
                return False
            rank = usual[0]
            if say("usual") not in self.said:
                self.said.append(say("usual"))
                self.mark.assumed = key_of(branches)
        self.mark.chosen[key_of(branches)] = rank
        return True

    def _lines(self) -> list[Line]:
        """What is left to say within the scope."""
        position, scope = tuple(self.mark.position), tuple(self.mark.scope)
        return [
            line
            for line in passages.lines(self.sheet.blocks, self.mark.chosen)
            if line.path >= position and line.path[: len(scope)] == scope
        ]

    def _tell(self) -> Outcome:
        left = self._lines()
        if not left and not self.mark.position:
            self.said.append(spoken(self.sheet.description))
            return self._outcome("inform", say("see_site", title=self.sheet.title))
        has_told = False
        while left:
            # Headings, and words that bring in a list, wait for what they announce.
            end = next((n for n, line in enumerate(left) if not line.announces), len(left) - 1)
            words = len(" ".join([*self.said, *(line.text for line in left[: end + 1])]).split())
            branches = left[end].branches
            if has_told and words > (_ROOM_FOR_A_QUESTION if branches else WORDS_TO_HEAR):
                break
            for line in left[: end + (branches is None)]:
                self.said.append(line.text)
                self.mark.position = [*line.path, 0]
            if branches and not self._settle(branches):
                return self._ask(branches)
            has_told = has_told or branches is None
            left = self._lines() if branches else left[end + 1 :]
        self.mark.offered = bool(left)
        return self._outcome("inform", say("offer") if left else self._can_tell())

    def _can_tell(self) -> str:
        """Once in a sheet, what else it has chapters on."""
        if self.mark.guided or not self.mark.scope:
            return ""
        self.mark.guided = True
        places, told = self._places(), aspect_asked(self.mark.request)
        names = [
            wording["name"]
            for aspect, wording in telling()["aspects"].items()
            if aspect != told and passages.chapter_on(aspect, places)
        ]
        return say("can_tell", aspects=listed(names[:_EXAMPLES], "ou")) if names else ""

    def _ask(self, branches: Block) -> Outcome:
        self.mark.asked = key_of(branches)
        labels = _labels(branches)
        if len(labels) > _MAX_BRANCHES_READ:
            return self._outcome("ask", say("many_branches", cases=", ".join(labels[:_EXAMPLES])))
        return self._outcome("ask", say("branch", cases=numbered(labels)))

    def _outcome(self, act: str, *closing: str) -> Outcome:
        said = [*self.said, *closing]
        money = load_config("conversation/wording")["money"]
        if amounts := [number for number, text in enumerate(said) if fits(money, text)]:
            day = self.sheet.date and say_date(date.fromisoformat(self.sheet.date))
            # After the last amount, but a question stays at the end.
            at = min(amounts[-1] + 1, len(said) - (act == "ask"))
            said.insert(at, say("dated", date=day) if day else say("undated"))
        text = " ".join(filter(None, said))
        return Outcome(text=text, act=act, sources=[self.sheet.id], waiting=act == "ask")
