"""Flat groups to dependencies in one pass: how the two shallow depths find subjects and objects."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from dialog.config import load_config
from dialog.grammar.dependencies import Node
from dialog.grammar.properties.shallow import ShallowGroup
from dialog.lexicon.valency import valency
from dialog.utterance import Token

_CONFIG = load_config("grammar/linking")
_WORDS = {name: frozenset(words.split()) for name, words in _CONFIG["words"].items()}
_INNER_LABELS: dict[str, str] = _CONFIG["inner_labels"]
# Keeps a sentence that never ends flat, so that its cost stays in step with its length.
MAX_CHAIN = 6


def link_groups(tokens: Sequence[Token], groups: Sequence[ShallowGroup]) -> list[Node]:
    """Every word but punctuation, in order."""
    nodes = {token: Node.of(token) for token in tokens}
    opened = {group.tokens[0]: group for group in groups}
    grouped = {token for group in groups for token in group.tokens}
    linker = _Linker()
    for token in tokens:
        if group := opened.get(token):
            linker.group(group.category, nodes[group.head], [nodes[t] for t in group.tokens])
        elif token not in grouped:
            linker.lone(nodes[token])
    linker.close()
    return [node for node in nodes.values() if node.pos != "PUNCT"]


def _unless_deep(head: Node) -> Node | None:
    return None if any(islice(head.ancestors(), MAX_CHAIN, None)) else head


def _clitic_label(word: Node, verb: Node, has_subject: bool) -> str:
    case = word.features.get("Case", "")
    if word.word in _WORDS["subjects"] and not has_subject and verb.features.get("Mood") != "Imp":
        impersonal = word.word == "il" and verb.lemma in _WORDS["impersonal"]
        return "expl_subj" if impersonal else "nsubj"
    if word.lemma in ("y", "en"):
        return "expl" if verb.lemma == "avoir" and word.lemma == "y" else "iobj"
    if word.features.get("Reflex"):
        return "expl"
    built = valency(verb.lemma)
    dative = case == "Dat" or (
        case != "Acc" and ("à" in built.prepositions or not built.transitive)
    )
    return "iobj" if dative else "obj"


class _Linker:
    def __init__(self) -> None:
        self.verb: Node | None = None  # the one that takes what follows
        self.waiting: list[Node] = []  # phrases that look for a verb on their right
        self.suspended: list[Node] = []  # the same, put aside by a relative clause
        self.noun: Node | None = None  # the last, if nothing but its modifiers has followed
        self.antecedent: Node | None = None
        self.conjunction: Node | None = None
        self.loose: Node | None = None  # a noun after the verb that may be the next one's subject
        self.quantity: Node | None = None  # "beaucoup", which a "de" would make a noun
        self.chain = 0

    def lone(self, word: Node) -> None:
        self.quantity = None
        if word.pos == "CCONJ":
            self.conjunction = word
        elif word.pos == "SCONJ":
            word.label = "mark"
            self._open_clause(None)
            self.waiting.append(word)
        elif word.pos == "PUNCT":
            if word.word in _WORDS["stops"]:
                self.close()
        elif word.pos != "INTJ":
            self.group("GR" if word.pos in ("ADV", "ADP", "DET") else "GN", word, [word])

    def group(self, category: str, head: Node, words: list[Node]) -> None:
        quantity, self.quantity = self.quantity, None
        if quantity and words[0].word in ("de", "d'") and category in ("GN", "GP"):
            self._quantify(quantity, head, words)
            return
        if category in ("NV", "PV"):
            self._verb(head, words)
            self.noun = self.conjunction = self.loose = None
            if head.child("nsubj") and (asked := head.child("obj")) and self._is_copula():
                head.yield_to(asked, "cop")  # qu'est-ce
                self.verb = asked
            return
        for word in words:
            if word is not head:
                after_name = word.start > head.start and word.pos in ("PROPN", "NOUN")
                word.attach(head, "flat" if after_name else _INNER_LABELS.get(word.pos, "dep"))
        if category == "GR" and head.lemma in _WORDS["quantities"]:
            self.quantity = head
            self._complement(head, "obj" if head.lemma in _WORDS["asking"] else "advmod")
        elif category == "GR":
            self._complement(head, "advmod")
        elif category == "GA":
            self._adjective(head)
        else:
            self._nominal(head, prepositional=category == "GP")
        self.conjunction = None

    def _quantify(self, quantity: Node, head: Node, words: list[Node]) -> None:
        for word in words:
            word.attach(
                *(
                    (quantity, "obl_arg")
                    if word is head
                    else (head, "case" if word is words[0] else "dep")
                )
            )
        if self.waiting and self.waiting[-1] is quantity:
            self.waiting.pop()
        quantity.attach(None, "root")
        self._nominal(quantity, prepositional=False)

    def _open_clause(self, antecedent: Node | None) -> None:
        if self.verb is None and self.waiting and antecedent:
            self.suspended = self.waiting
            self.waiting = []
        self.verb, self.noun, self.antecedent = None, None, antecedent

    def _complement(self, head: Node, label: str) -> None:
        if self.verb:
            head.attach(self.verb, label)
        else:
            head.label = label
            self.waiting.append(head)

    def _is_copula(self) -> bool:
        return self.verb is not None and self.verb.lemma == "être" and not self.verb.child("cop")

    def _attribute(self, head: Node) -> None:
        assert self.verb
        asked = self.verb.child("obj")
        if asked and head.pos != "ADJ":  # quel est le nom
            self.verb.yield_to(asked, "cop")
            head.attach(asked, "dislocated" if asked.child("nsubj") else "nsubj")
            self.verb = asked
        else:
            self.verb.yield_to(head, "cop")
            self.verb = head

    def _adjective(self, head: Node) -> None:
        if self.noun:
            head.attach(self.noun, "amod")
        elif self._is_copula():
            self._attribute(head)
        else:
            self._complement(head, "obj" if head.lemma == "quel" else "xcomp")

    def _nominal(self, head: Node, prepositional: bool) -> None:
        noun, verb = self.noun, self.verb
        if head.lemma in _WORDS["relatives"] and (noun or not verb):
            self._open_clause(noun)
            bare = "nsubj" if head.lemma == "qui" else "obj"
            self._complement(head, "obl_mod" if prepositional else bare)
            return
        preposition = head.children[0].lemma if prepositional and head.children else ""
        self.noun = head
        if noun and self.conjunction and not (verb and head.pos == "PRON"):
            head.attach(noun, "conj")
            self.loose = None if prepositional else head
        elif (
            noun
            and self.chain < MAX_CHAIN
            and (preposition == "de" or (prepositional and not verb))
        ):
            head.attach(noun, "nmod")
            self.chain += 1
            return
        elif noun and head.pos == "PROPN" and not prepositional and not head.child("det"):
            head.attach(noun, "appos")
            self.noun = noun
        elif self._is_copula():
            self._attribute(head)
        elif prepositional:
            passive = verb and verb.child("aux_pass") and preposition == "par"
            self._complement(head, "obl_agent" if passive else "obl_arg")
        elif verb:
            head.attach(verb, self._label_after(verb))
            self.loose = head
        else:
            asks = any(word.lemma in _WORDS["asking"] for word in (head, *head.children))
            self._complement(head, "obj" if asks else "nsubj")
        self.chain = 0

    def _label_after(self, verb: Node) -> str:
        if self.conjunction is None:
            helper = verb.child("aux", "aux_pass") or verb
            finite = helper.features.get("Mood", "Imp") != "Imp"
            fronted = verb.children and verb.children[0].lemma in _WORDS["fronted"]
            first = verb.children[0] if verb.children else verb
            fronted = fronted or any(word.lemma in _WORDS["asking"] for word in first.children)
            if finite and fronted and not verb.child("nsubj", "expl_subj"):
                return "nsubj"
            if verb.pos in ("VERB", "AUX") and not verb.child("obj", "aux_pass"):
                return "obj"
        return "dep"

    def _verb(self, head: Node, words: list[Node]) -> None:
        for word in words:
            if word.pos == "PRON":
                taken = head.child("nsubj", "expl_subj") is not None
                word.attach(head, _clitic_label(word, head, taken))
            elif word is not head:
                word.attach(head, "mark" if word.pos == "ADP" else "advmod")
        form, verb = head.features.get("VerbForm"), self.verb
        if form == "Part" and verb and verb.lemma in ("avoir", "être") and not self.noun:
            reflexive = any(word.features.get("Reflex") for word in verb.children)
            active = verb.lemma == "avoir" or reflexive or valency(head.lemma).auxiliary == "être"
            verb.yield_to(head, "aux" if active else "aux_pass")
        elif form == "Part" and self.noun and not head.child("mark"):
            head.attach(self.noun, "acl")
            if verb is None:
                self.suspended, self.waiting = self.waiting, []
        elif form in ("Inf", "Part") and verb:
            mark = head.child("mark")
            label = "advcl" if mark and mark.lemma not in ("de", "à") else "xcomp"
            deep = (
                sum(1 for _ in zip(verb.ancestors(), range(MAX_CHAIN), strict=False)) == MAX_CHAIN
            )
            head.attach(None if deep else verb, label)
        else:
            self._clause(head)
        self.verb = head

    def _clause(self, verb: Node) -> None:
        clitic = verb.child("nsubj", "expl_subj")
        before = self.waiting
        if self.verb and not clitic:
            if self.suspended:
                before, self.suspended = self.suspended, []
            elif self.loose and self.loose.label != "obj":
                self.loose.attach(None, "nsubj")
                before = [self.loose]
        subjects = [word for word in before if word.label == "nsubj"]
        asked = next((word for word in before if word.label == "obj"), None)
        if (
            not subjects
            and not clitic
            and asked
            and asked.children
            and asked.lemma not in _WORDS["measures"]
        ):
            subjects, asked.label = [asked], "nsubj"  # quel pays produit
        inverted = clitic and clitic.start > verb.start
        if subjects and clitic and inverted:
            clitic.label = "expl_subj"
        for word in before:
            spare = word in subjects and (word is not subjects[-1] or (clitic and not inverted))
            word.attach(verb, "dislocated" if spare else word.label)
        if self.antecedent and before is self.waiting:
            verb.attach(_unless_deep(self.antecedent), "acl_relcl")
        self.waiting, self.antecedent = [], None

    def close(self) -> None:
        """What found no verb stands alone, as a fragment."""
        for word in (*self.waiting, *self.suspended):
            word.label = "root"
        self.verb = self.noun = self.antecedent = self.loose = self.conjunction = None
        self.waiting, self.suspended = [], []
