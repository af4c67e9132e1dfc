"""`nlp.add_pipe("causette")`: phones and prosodic groups on a spaCy Doc.

It sets `token._.phones`, `doc._.ipa` and `doc.spans["prosodic_groups"]`.
"""

from __future__ import annotations

from spacy.language import Language
from spacy.tokens import Doc, Span, Token

from dialog.pipeline import Pipeline
from dialog.settings import Settings

GROUPS_KEY = "prosodic_groups"


class Component:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        Token.set_extension("phones", default=[], force=True)
        Doc.set_extension("ipa", default="", force=True)

    def __call__(self, doc: Doc) -> Doc:
        phones: dict[int, list[str]] = {}
        spoken = []
        groups = []
        for utterance in Pipeline(self._settings, until="phrase").run(doc.text):
            for word in utterance.words:
                said = [phone.ipa for phone in word.phones]
                spoken.append("".join(said))
                # spaCy may cut a word finer than we do: its first part then takes the phones.
                if covered := _covering(doc, word.start, word.end):
                    phones.setdefault(covered[0].i, []).extend(said)
            for group in utterance.groups:
                if covered := _covering(doc, group.start, group.end):
                    groups.append(Span(doc, covered.start, covered.end, label=group.boundary))
        for token in doc:
            token._.phones = phones.get(token.i, [])
        doc._.ipa = " ".join(filter(None, spoken))
        doc.spans[GROUPS_KEY] = groups
        return doc


def _covering(doc: Doc, start: int, end: int) -> Span | None:
    return doc.char_span(start, end, alignment_mode="expand")


@Language.factory("causette", default_config={"liaison": "standard", "numbers": "france"})
def make_component(nlp: Language, name: str, liaison: str, numbers: str) -> Component:
    return Component(Settings(liaison=liaison, numbers=numbers))
