"""The way back, for therapy: from a sentence to the pictograms that would make it."""

from __future__ import annotations

from collections.abc import Sequence

from dialog.aac.language.compose.knowledge import forms
from dialog.aac.library import shipped_words
from dialog.lexicon.elision import elides_before
from dialog.lexicon.inflection import inflect
from dialog.text.tagging import tag_tokens
from dialog.text.tokens import tokenize
from dialog.utterance import Token

_LONGEST_LABEL = 4


def _is_reflexive(tokens: Sequence[Token], at: int) -> bool:
    pronouns = forms()["pronouns"]
    own = forms()["spoken_pronouns"]
    clitic = tokens[at].form.lower().removeprefix("-")
    if tokens[at].pos != "PRON" or tokens[at].form.startswith("-"):
        return False
    earlier = [token.form.lower().removeprefix("-") for token in tokens[:at] if token.pos == "PRON"]
    later = [token.form[1:] for token in tokens[at + 1 : at + 3] if token.form.startswith("-")]
    subjects = {own.get(form, form) for form in (*earlier[:1], *earlier[-1:], *later)}
    same = own.get(clitic, clitic)
    is_object = clitic in ("me", "m'", "te", "t'", "nous", "vous")
    return clitic in ("se", "s'") or (is_object and same in subjects and same in pronouns)


def _small_word(token: Token, keep_articles: bool) -> str | None:
    form = (
        token.form.lower().removeprefix("-t").removeprefix("-")
        if token.form[0] == "-"
        else token.form.lower()
    )
    if token.pos == "PRON":
        is_relative = "Rel" in token.features.get("PronType", "")
        return (
            None
            if form in ("y", "en") or is_relative
            else str(forms()["spoken_pronouns"].get(form, form))
        )
    if token.pos == "DET":
        form = {"cet": "ce", "l'": "le", "de": "", "d'": ""}.get(form, form)
        name = next((name for name, row in forms()["determiners"].items() if form in row), form)
        return name or None if keep_articles or name not in ("le", "un", "du") else None
    return None if form in forms()["not_pictured"] else form


def _fixed_phrase(tokens: Sequence[Token], at: int) -> tuple[str | None, int]:
    """A label of several words that starts here, and how many tokens it takes."""
    for size in range(_LONGEST_LABEL, 1, -1):
        words = [token.form.lower() for token in tokens[at : at + size]]
        if words in (["est", "-ce", "que"], ["est", "-ce", "qu'"], ["est", "-ce", "qui"]):
            return None, len(words)
        for first in (words[0], tokens[at].lemma):
            label = " ".join([first, *words[1:]]).replace("' ", "'").replace("qu'", "que")
            if len(words) == size and label in shipped_words():
                return label, size
    return None, 0


def tokens_to_labels(tokens: Sequence[Token], *, keep_articles: bool = False) -> list[str]:
    """From tagged tokens. `keep_articles` also keeps the user's own choice of them."""
    labels: list[str] = []
    reflexive = False
    at = 0
    while at < len(tokens):
        token = tokens[at]
        label, size = _fixed_phrase(tokens, at)
        tense = token.features.get("Tense") if token.features.get("VerbForm") == "Fin" else None
        verbs = [later for later in tokens[at + 1 : at + 5] if later.pos in ("VERB", "AUX")]
        marks = {"Imp": ["(passé)"], "Past": ["(passé)"], "Fut": ["(futur)"]}.get(tense or "", [])
        if size:
            pass
        elif token.pos == "AUX" and verbs and verbs[0].features.get("VerbForm") == "Part":
            marks = ["(passé)"]
        elif _is_reflexive(tokens, at):
            reflexive = True
        elif token.pos in ("VERB", "AUX"):
            label = ("s'" if elides_before(token.lemma) else "se ") * reflexive + token.lemma
            reflexive = False
        elif token.pos in ("NOUN", "ADJ"):
            label, marks = _nominal(token)
        elif token.pos == "PUNCT":
            label = "?" if "?" in token.form else None
        else:
            label = token.form if token.pos == "PROPN" else _small_word(token, keep_articles)
        labels += [
            *filter(None, [label]),
            *(mark for mark in marks if mark not in labels or mark == "(pluriel)"),
        ]
        at += size or 1
    return labels


def _nominal(token: Token) -> tuple[str, list[str]]:
    form = token.readings[0].form
    if token.pos == "ADJ" or form in shipped_words():
        return form if token.pos == "NOUN" else token.lemma, []
    gender = {"Gender": token.features["Gender"]} if "Gender" in token.features else {}
    singular = inflect(token.lemma, "NOUN", Number="Sing", **gender) or form
    return singular, ["(pluriel)"] * (singular != form)


def sentence_to_labels(text: str) -> list[str]:
    """The pictograms that would make this sentence.

    >>> sentence_to_labels("Je veux boire de l'eau.")
    ['je', 'vouloir', 'boire', 'eau']
    """
    tokens = tokenize(text)
    tag_tokens(tokens)
    return tokens_to_labels(tokens)
