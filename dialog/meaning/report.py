"""All that `causette parse` says of a text, as plain data."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from typing import Any

from dialog.grammar.properties import analysis as properties
from dialog.grammar.rules import Grammar
from dialog.meaning.analysis import analyse
from dialog.meaning.anaphora import read_sentence
from dialog.meaning.discourse import Discourse
from dialog.meaning.frames import Frame, Role
from dialog.meaning.values import Moment, Value, find_values
from dialog.settings import CHOICES
from dialog.text.sentences import read_sentences
from dialog.text.tagging import tag_tokens
from dialog.utterance import Utterance

Record = dict[str, Any]
_LISTS = ("frames", "values", "referents", "pronouns", "violations", "trees", "groups")


@dataclass(frozen=True)
class Reporter:
    depth: str = "deep"
    tagger: str = "default"
    grammar: Grammar | None = None
    budget: int | None = None
    thresholds: properties.Thresholds | None = None

    def sentences(self, pieces: Iterable[str]) -> Iterator[Record]:
        """One record a sentence. Pronouns may stand for the referents of earlier ones."""
        discourse = Discourse()
        for utterance in read_sentences(pieces):
            yield self._sentence(utterance, discourse)

    def line(self, text: str) -> Record:
        """One record for a whole text, whose depth is the least that a sentence reached."""
        whole = self.blank(text)
        for record in self.sentences([text]):
            whole["depth"] = min(whole["depth"], record["depth"], key=CHOICES["depth"].index)
            for name in _LISTS:
                whole[name] += record[name]
        return whole

    def blank(self, text: str) -> Record:
        return {"text": text, "depth": self.depth, **{name: [] for name in _LISTS}}

    def _sentence(self, utterance: Utterance, discourse: Discourse) -> Record:
        tokens, text, offset = utterance.tokens, utterance.text, utterance.start
        tag_tokens(tokens, self.tagger)
        analysis = analyse(
            tokens,
            text,
            self.depth,
            self.grammar,
            tagger=self.tagger,
            offset=offset,
            budget=self.budget,
        )
        known = discourse.count
        links = read_sentence(discourse, tokens, [f for f in analysis.frames if not f.retracted])
        violations = []
        if self.depth != "chunk":
            violations = properties.analyse(tokens, self.thresholds).violations
        return {
            "text": text,
            "depth": analysis.depth,
            "frames": [_frame(frame) for frame in analysis.frames],
            "values": [_value(value, text, offset) for value in find_values(tokens)],
            "referents": [
                {"number": each.number, "name": each.name, "features": dict(each.features)}
                for each in discourse.referents
                if each.number > known
            ],
            "pronouns": [
                {"text": word, "at": at, "referent": found.number, "name": found.name}
                for word, at, found in links
                if found
            ],
            "violations": [violation._asdict() for violation in violations],
            "trees": [str(tree) for tree in analysis.trees],
            "groups": [
                {
                    "category": kind,
                    "text": text[start - offset : end - offset],
                    "start": start,
                    "end": end,
                }
                for kind, start, end in analysis.groups
            ],
        }


def _frame(frame: Frame) -> Record:
    modality = frame.modality
    return {
        "predicate": frame.predicate,
        "at": frame.at,
        "negated": frame.negated,
        "roles": [_role(role) for role in frame.roles],
        "understood": [_role(role) for role in frame.understood],
        "retracted": frame.retracted,
        "kind": frame.kind,
        "verb": frame.verb,
        "modality": {name: getattr(modality, name) for name in modality.__slots__},
    }


def _role(role: Role) -> Record:
    record: Record = {
        "case": role.case,
        "function": role.function,
        "text": role.text,
        "at": role.at,
        "lemma": role.lemma,
        "preposition": role.preposition,
        "asked": role.asked,
    }
    if role.antecedent:
        record["antecedent"] = {"text": role.antecedent.text, "at": role.antecedent.at}
    return record


def _value(value: Value, text: str, offset: int) -> Record:
    content: object = value.value
    if isinstance(value.value, Moment):
        content = {name: part for name, part in asdict(value.value).items() if part is not None}
    elif isinstance(value.value, tuple):
        content = [_value(end, text, offset) for end in value.value]
    start, end = value.span
    return {
        "kind": value.kind,
        "value": content,
        "unit": value.unit,
        "relation": value.relation,
        "text": text[start - offset : end - offset],
        "start": start,
        "end": end,
    }
