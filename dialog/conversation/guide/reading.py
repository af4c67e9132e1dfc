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
from dialog.conversation.guide.wording import aspect_asked, fits, listed, numbered, say, telling
from dialog.conversation.hooks import Outcome
from dialog.conversation.informing import WORDS_TO_HEAR

_MAX_BRANCHES_READ = 5
_EXAMPLES = 3
_ROOM_FOR_A_QUESTION = 25  # words already said, under which a question may follow at once
_TOLD_ALREADY = 0.6  # the share of a branch's own words that settles it without asking


@dataclass
class Bookmark:
    """Where the call is in a sheet. It is stored as JSON."""

    sheet: str
    date: str
    situation: str  # the caller's first question, which may settle branches
    request: str | None = None  # a question whose passage has yet to be found
    chosen: dict[str, int] = field(default_factory=dict)
    position: list[int] = field(default_factory=list)  # the next line to say
    scope: list[int] = field(default_factory=list)  # the chapter that is being told
    asked: str = ""  # the key of the branches that the caller was asked about
    assumed: str = ""  # the key of those where the usual case was taken
    offered: bool = False  # the rest was offered
    guided: bool = False  # the caller has heard what else the sheet tells


class Reader:
    def __init__(self, sheet: Sheet, mark: Bookmark) -> None:
        self.sheet = sheet
        self.mark = mark
        self.said: list[str] = []

    def answer(self, request: str, opening: str = "") -> Outcome:
        self.mark.request = request
        self.said += filter(None, [opening])
        return self._go_on()

    def has_chapter_about(self, text: str) -> bool:
        return self._chapter_about(text) is not None

    def take_branch(self, text: str) -> Outcome | None:
        """If the caller has answered the question on branches, or denied the usual case."""
        key = self.mark.asked or self.mark.assumed
        branches = next((b for b in walk(self.sheet.blocks) if key and key_of(b) == key), None)
        if branches is None:
            return None
        labels = [case.text for case in branches.children]
        if self.mark.asked:
            rank = answer_among(text, labels)
        else:
            rank = told_among(text, labels, _TOLD_ALREADY)
        denies = fits(telling()["no"], text)
        if rank is None and self.mark.asked and fits(telling()["unsure"], text):
            rank = 0
            self.said.append(say("taking", case=spoken(labels[0])))
        if rank is None and denies and self.mark.asked:
            self.mark.asked = ""
            return self._outcome("unknown", say("no_case"))
        # A bare "non" declines the rest that was offered; it does not deny the usual case.
        if rank is None and not (denies and (len(text.split()) > 2 or not self.mark.offered)):
            return None
        if not self.mark.asked:
            self.mark.position = self.mark.scope
            self.mark.request = None if self.mark.scope else self.mark.situation
            self.mark.chosen.pop(key, None)
        self.mark.assumed = ""
        if rank is None:
            return self._ask(branches)
        self.mark.chosen[key] = rank
        return self._go_on()

    def tell_more(self) -> Outcome:
        if not self._lines():
            self.mark.scope = []
        if not self._lines():
            self.mark.offered = False
            return self._outcome("inform", say("nothing_more"))
        return self._go_on()

    def _go_on(self) -> Outcome:
        self.mark.asked, self.mark.offered = "", False
        while self.mark.request is not None:
            place = self._seek(self.mark.request)
            aspect = aspect_asked(self.mark.request)
            if place is None and aspect and self.mark.request != self.mark.situation:
                self.mark.request = None
                name = telling()["aspects"][aspect]["name"]
                return self._outcome("unknown", say("not_said", aspect=name))
            if place and place.unsettled:
                if not self._settle(place.unsettled):
                    return self._ask(place.unsettled)
                continue
            self.mark.request = None
            self._open_at(place)
        return self._tell()

    def _open_at(self, place: Place | None) -> None:
        path = list(place.path) if place else []
        if place and place.block.kind != "chapter":
            # An item or a row is told with the rest of its list, from the words that bring it in.
            kinds = {p.path: p.block.kind for p in self._places()}
            if kinds.get(place.path[:-1]) in ("list", "table"):
                path = [*path[:-2], max(path[-2] - 1, 0)]
            self.mark.position, self.mark.scope = path, path[:-1]
        else:
            self.mark.position, self.mark.scope = path, path

    def _places(self) -> list[Place]:
        return list(passages.places(self.sheet.blocks, self.mark.chosen))

    def _seek(self, request: str) -> Place | None:
        aspect = aspect_asked(request)
        if aspect is None:
            return self._chapter_about(request)
        places = self._places()
        return (
            passages.chapter_on(aspect, places)
            or self._chapter_about(request)
            or (None if aspect == "how" else passages.passage_on(aspect, places))
        )

    def _chapter_about(self, text: str) -> Place | None:
        question = read_question(text)
        terms = dict.fromkeys(question.evoked_terms(), 0.6) | question.said
        subject = set(terms_of(self.sheet.title))
        others = {term: weight for term, weight in terms.items() if term not in subject}
        return passages.chapter_about(others, self._places())

    def _settle(self, branches: Block) -> bool:
        """Pick a branch without asking: the caller has told it, or it is the usual one."""
        labels = [case.text for case in branches.children]
        told = " ".join(filter(None, [self.mark.situation, self.mark.request]))
        rank = told_among(told, labels, _TOLD_ALREADY)
        if rank is not None:
            self.said.append(say("taking", case=spoken(labels[rank])))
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
        told: list[Line] = []
        left = self._lines()
        if not left and not self.mark.position:
            site = say("see_site", title=self.sheet.title)
            return self._outcome("inform", self._dated(spoken(self.sheet.description)), site)
        while left:
            line = left[0]
            words = len(" ".join(self.said).split())
            has_content = any(not t.heading and not t.text.endswith(":") for t in told)
            if line.branches and has_content and words > _ROOM_FOR_A_QUESTION:
                break
            if line.branches and not self._settle(line.branches):
                return self._ask(line.branches)
            if line.branches:
                left = self._lines()
                continue
            # A heading, or words that bring in a list, wait for what they announce.
            announces = line.heading or line.text.endswith(":")
            needed = len(" ".join(next_.text for next_ in left[: 1 + announces]).split())
            if has_content and words + needed > WORDS_TO_HEAR:
                break
            told.append(left.pop(0))
            self.said.append(line.text)
            self.mark.position = [*line.path, 0]
        self.mark.offered = bool(left)
        return self._outcome("inform", say("offer") if left else self._can_tell())

    def _can_tell(self) -> str:
        places = [p for p in self._places() if list(p.path) != self.mark.scope]
        aspects = telling()["aspects"]
        names = [aspects[a]["name"] for a in aspects if passages.chapter_on(a, places)]
        if self.mark.guided or not names or not self.mark.scope:
            return ""
        self.mark.guided = True
        return say("can_tell", aspects=listed(names[:_EXAMPLES], "ou"))

    def _ask(self, branches: Block) -> Outcome:
        self.mark.asked = key_of(branches)
        labels = [spoken(case.text) for case in branches.children]
        if len(labels) > _MAX_BRANCHES_READ:
            return self._outcome("ask", say("many_branches", cases=", ".join(labels[:_EXAMPLES])))
        return self._outcome("ask", say("branch", cases=numbered(labels)))

    def _dated(self, text: str) -> str:
        if not fits(load_config("conversation/wording")["money"], text):
            return text
        day = self.sheet.date and say_date(date.fromisoformat(self.sheet.date))
        return f"{text} {say('dated', date=day) if day else say('undated')}"

    def _outcome(self, act: str, *closing: str) -> Outcome:
        text = " ".join(filter(None, [self._dated(" ".join(self.said)), *closing]))
        return Outcome(text=text, act=act, sources=[self.sheet.id], waiting=act == "ask")
