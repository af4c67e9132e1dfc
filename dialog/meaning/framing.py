"""From words that hang from words to case frames, the same for active, passive and nouns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from dialog.grammar.dependencies import Node
from dialog.lexicon.valency import valency
from dialog.meaning.cases import ADVERBS, case_of, is_clause, preposition_of, verb_of_noun
from dialog.meaning.conventions import settle
from dialog.meaning.frames import Case, Frame, Function, Modality, PredicateKind, Role
from dialog.meaning.modality import (
    QUESTION_WORDS,
    RELATIVE_WORDS,
    is_negated,
    modality_of,
    opens_a_question,
    question_word,
)

_NOT_PREDICATES = frozenset(
    ("aux", "aux_pass", "aux_caus", "cop", "fixed", "flat", "case", "mark", "det")
)
_OUTSIDE_TEXT = frozenset(("cc", "discourse", "reparandum", "parataxis"))
_SUBJECTS = ("nsubj", "nsubj_pass", "csubj")
_OBLIQUES = frozenset(("obl_arg", "obl_mod", "obl_agent", "xcomp", "ccomp", "advcl", "gap"))
_NOUN_COMPLEMENTS = frozenset(("nmod", "obl_arg", "obl_mod"))


def frames_of(nodes: Sequence[Node], text: str, offset: int = 0, mark: str = "") -> list[Frame]:
    """One frame for each predicate, in the order of the text, which starts at `offset`."""
    settle(nodes)
    return _Framer(nodes, text, offset).frames(mark)


def _is_predicate(node: Node) -> bool:
    if node.label in _NOT_PREDICATES or opens_a_question(node):
        return False
    if node.label in ("discourse", "reparandum"):
        return node.child("nsubj", "nsubj_pass") is not None
    if is_clause(node):
        return True
    if node.child("nsubj"):
        return True
    if node.head is None:
        return node.pos in ("NOUN", "PROPN", "ADJ", "NUM", "PRON", "ADV")
    return node.pos == "NOUN" and node.child("nmod") is not None and bool(verb_of_noun(node.lemma))


class _Framer:
    def __init__(self, nodes: Sequence[Node], text: str, offset: int) -> None:
        self.text, self.offset = text, offset
        self.top_down = [node for node in nodes if node.head is None]
        self.retracted: set[Node | None] = set()
        for node in self.top_down:
            self.top_down += node.children
            if node.label == "reparandum" or node.head in self.retracted:
                self.retracted.add(node)
        self.spans: dict[Node, tuple[int, int]] = {}
        for node in reversed(self.top_down):
            start, end = node.start, node.token.end
            for child in node.children:
                if child.label not in _OUTSIDE_TEXT and child in self.spans:
                    first, last = self.spans[child]
                    start, end = min(start, first), max(end, last)
            self.spans[node] = start, end
        self.built: dict[Node, Frame] = {}

    def frames(self, mark: str) -> list[Frame]:
        modalities: dict[Node | None, Modality] = {}
        predicates = [node for node in self.top_down if _is_predicate(node)]
        for node in predicates:
            modalities[node] = modality_of(node, modalities.get(node.head), mark)
        for node in reversed(predicates):
            self.built[node] = self._frame(node, modalities[node])
        return sorted(self.built.values(), key=lambda frame: frame.at)

    def _frame(self, node: Node, modality: Modality) -> Frame:
        kind: PredicateKind = "noun"
        if node.pos in ("VERB", "AUX"):
            kind = "verb"
        elif node.pos in ("ADJ", "ADV"):
            kind = "adjective"
        verb = node.lemma if kind == "verb" else verb_of_noun(node.lemma)
        passive = modality.voice == "passive"
        roles = [
            role for child in node.children if (role := self._role(node, verb, child, passive))
        ]
        if kind != "verb" and node.child("case"):  # "il est à Paris" says where
            case = case_of("", node, "oblique", preposition_of(node))
            roles.append(self._plain(node, case, "oblique", self._attribute_span(node)))
        understood = self._understood(node, passive) if is_clause(node) else ()
        return Frame(
            node.lemma,
            node.start,
            is_negated(node),
            tuple(roles),
            modality,
            kind,
            self.spans[node],
            understood,
            verb,
            node in self.retracted,
        )

    def _attribute_span(self, node: Node) -> tuple[int, int]:
        inside = ("case", "det", "amod", "nmod", "nummod", "flat")
        spans = [self.spans[child] for child in node.children if child.label in inside]
        return min(start for start, _ in spans), max(node.token.end, *(end for _, end in spans))

    def _role(self, node: Node, verb: str | None, child: Node, passive: bool) -> Role | None:
        function = _function(node, child, passive)
        if function is None or child not in self.spans:
            return None
        preposition = preposition_of(child)
        if (
            function == "subject"
            and child.label != "obl_agent"
            and (node.pos not in ("VERB", "AUX") or node.lemma == "être")
        ):
            case: Case = "object"  # the thing described
        elif verb and child.label == "nmod" and node.pos == "NOUN":
            case = _case_under_noun(verb, node, child, preposition)
        elif preposition == "par" and node.child("aux_caus") and child.child("det"):
            case = "agent"  # "je la fais réparer par mon frère"
        else:
            case = case_of(verb or "", child, function, preposition)
        role = self._plain(child, case, function, self._span(child), self.built.get(child))
        wh = None if is_clause(child) else question_word(child)
        source = _antecedent(node, child, wh)
        if source and source in self.spans:
            asked = source.lemma in QUESTION_WORDS
            return replace(role, asked=asked, antecedent=self._moved(source, node, case, function))
        return replace(role, asked=True) if wh else role

    def _span(self, child: Node) -> tuple[int, int]:
        """Without a word that has moved across its governor: "*que* veux-tu boire"."""
        start, end = self.spans[child]
        if child.head and start < child.head.start < child.start:
            start = min(w.start for w in child.descendants() if w.start > child.head.start)
        return start, end

    def _plain(
        self,
        node: Node,
        case: Case,
        function: Function,
        span: tuple[int, int],
        frame: Frame | None = None,
    ) -> Role:
        link = node.child("case") if function == "subject" else None
        if (
            link
            and link.start == span[0]
            and link.word in ("par", "de", "d'", "à")
            and link.following
        ):
            span = link.following.start, span[1]  # "par Marie" is the "Marie" of the active
        text = self.text[span[0] - self.offset : span[1] - self.offset]
        head = node.start, node.lemma, span, preposition_of(node), node.pos, node.features
        return Role(case, function, text, *head, frame)

    def _moved(self, source: Node, clause: Node, case: Case, function: Function) -> Role:
        """A phrase that plays a part in a clause from outside it; its text stops short of it."""
        start, end = self.spans[source]
        if source.child("cop"):
            start = min(
                c.start
                for c in (source, *source.children)
                if c.label in ("det", "amod") or c is source
            )
        if source.start < clause.start < end:
            before = source.descendants(without=("acl", "acl_relcl", "advcl", "cop", "nsubj"))
            end = max(word.token.end for word in before if word.start < clause.start)
        return self._plain(source, case, function, (start, end))

    def _understood(self, node: Node, passive: bool) -> tuple[Role, ...]:
        if node.child(*_SUBJECTS, "expl_subj"):
            return ()
        source = _controller(node)
        if source is None or source not in self.spans:
            return ()
        function: Function = "object" if passive else "subject"
        case = case_of(node.lemma, source, function, None) if node.pos == "VERB" else "object"
        return (self._moved(source, node, case, function),)


def _function(node: Node, child: Node, passive: bool) -> Function | None:
    label = child.label
    if label == "csubj" and child.start > node.start and node.child("expl_subj", "nsubj"):
        return "oblique"  # il est facile de partir
    if label in _SUBJECTS:
        return "object" if passive else "subject"
    if label in ("obj", "gap_obj"):
        return "object"
    if label == "obl_agent" and (passive or not node.child("nsubj")):
        return "subject"
    if label == "iobj":
        return "oblique" if child.lemma in ("y", "en", "dont") else "indirect"
    if label == "advcl" and _is_cleft(child):
        return None
    if label in _OBLIQUES:
        if (
            label == "obl_arg"
            and case_of(node.lemma, child, "oblique", preposition_of(child)) == "dative"
        ):
            return "indirect"
        return "oblique"
    if label == "advmod":
        return "oblique" if child.lemma in ADVERBS and not child.child("fixed") else None
    if label in _NOUN_COMPLEMENTS and child.child("case"):
        return "oblique"
    return None


def _is_cleft(clause: Node) -> bool:
    """The second half of "c'est Marie qui vient" or "qu'est-ce que tu veux"."""
    focus = clause.head
    subject = focus and focus.child("cop") and focus.child("nsubj", "expl_subj")
    if clause.label != "advcl" or not subject or subject.lemma != "ce":
        return False
    return preposition_of(clause) in (None, "que") and is_clause(clause)


def _case_under_noun(verb: str, noun: Node, child: Node, preposition: str | None) -> Case:
    """ "de" brings the verb's object, or its subject if it can have none; "par", its subject."""
    usual = case_of(verb, child, "oblique", preposition)
    first = next((c for c in noun.children if c.label == "nmod" and c.start > noun.start), None)
    if preposition == "par":
        return case_of(verb, child, "subject", None)
    if preposition == "de" and child is first and usual != "time":
        built = valency(verb)
        takes_object = built.transitive and built.auxiliary == "avoir"
        return case_of(verb, child, "object" if takes_object else "subject", None)
    return usual


def _antecedent(clause: Node, child: Node, wh: Node | None) -> Node | None:
    """What a relative pronoun stands for, or the dislocated phrase that a pronoun doubles."""
    word = wh or child
    while clause.label in ("xcomp", "conj") and clause.head and not clause.child("dislocated"):
        clause = clause.head
    if word.lemma in RELATIVE_WORDS:
        return clause.head if clause.label == "acl_relcl" or _is_cleft(clause) else None
    if child.pos != "PRON" or child.features.get("Reflex"):
        return None
    return next(
        (
            other
            for other in clause.children
            if other.label == "dislocated" and _doubled_by(other, clause, child)
        ),
        None,
    )


def _doubled_by(phrase: Node, clause: Node, pronoun: Node) -> bool:
    """Whether this pronoun, of all that fit the phrase, is the first of the clause."""
    rivals = [c for c in clause.children if c.pos == "PRON" and c.label in (*_SUBJECTS, "obj")]
    fitting = (other for other in (*rivals, pronoun) if _agrees(phrase, other))
    return next(fitting, None) is pronoun


def _agrees(phrase: Node, pronoun: Node) -> bool:
    ours, theirs = phrase.features, pronoun.features
    if ours.get("Person", "3") != theirs.get("Person", "3") or pronoun.lemma == "on":
        return pronoun.lemma == "on" and phrase.lemma == "nous"
    if pronoun.lemma in ("ce", "ça", "cela", "en"):
        return True
    return all(theirs[n] in ours[n] for n in ("Gender", "Number") if n in ours and n in theirs)


def _controller(node: Node) -> Node | None:
    """The subject that an infinitive, a participle or a conjoined verb takes from above."""
    while head := node.head:
        if node.label == "acl":
            return head if node.features.get("VerbForm") == "Part" else None
        if node.label not in ("xcomp", "advcl", "conj", "csubj"):
            return None
        if node.label in ("xcomp", "csubj"):
            control = valency(head.lemma).control
            indirect = [c for c in head.children if _function(head, c, False) == "indirect"]
            if indirect and (control != "subject" or head.child("expl_subj")):
                return indirect[0]
            if ((direct := head.child("obj")) and direct.pos != "NOUN") or (
                direct and control == "object"
            ):
                return direct
            if control == "indirect":
                return None
        if subject := head.child("nsubj", "nsubj_pass"):
            return subject
        node = head
    return None
