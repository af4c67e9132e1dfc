"""The way back, for therapy: from a sentence to the pictograms that would make it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from dialog.aac.language.compose.knowledge import determiner_name, forms, is_a
from dialog.aac.language.compose.label import FUTURE_MARK, PAST_MARK, PLURAL_MARK, pronominal
from dialog.aac.library import shipped_words
from dialog.lexicon.inflection import inflect
from dialog.lexicon.valency import valency
from dialog.text.tagging import tag_tokens
from dialog.text.tokens import tokenize
from dialog.utterance import Token

_LONGEST_LABEL = 4  # in tokens
_VERB_GROUP = 4  # how far a participle may be from its auxiliary: "n'a pas très bien dormi"
_HYPHEN = re.compile(r"^-(t-)?")
_TENSE_MARKS = {"Imp": PAST_MARK, "Past": PAST_MARK, "Fut": FUTURE_MARK}


def plain_form(token: Token) -> str:
    """In lower case, and without the hyphen of "-tu" or "-t-il"."""
    return _HYPHEN.sub("", token.form.lower())


def _pronoun_label(token: Token) -> str:
    form = plain_form(token)
    return str(forms()["spoken_pronouns"].get(form, form))


def _is_verb(token: Token) -> bool:
    return token.pos in ("VERB", "AUX")


def _is_reflexive(tokens: Sequence[Token], at: int) -> bool:
    """Whether this is the "me" of "je me lave", the "t'" of "t'appelles-tu" or of "lave-toi"."""
    token = tokens[at]
    if token.pos != "PRON" or not is_a(plain_form(token), "reflexive_pronoun"):
        return False
    if token.form.startswith("-"):
        return plain_form(token) == "toi" or tokens[at - 1].features.get("Mood") == "Imp"
    if plain_form(token) in ("se", "s'"):
        return True
    earlier = [other for other in tokens[:at] if other.pos == "PRON"]
    inverted = [other for other in tokens[at + 1 : at + 3] if other.form.startswith("-")]
    subjects = {_pronoun_label(other) for other in (*earlier[:1], *earlier[-1:], *inverted)}
    return _pronoun_label(token) in subjects and any(map(_is_verb, tokens[at + 1 : at + 3]))


def _expression(tokens: Sequence[Token]) -> tuple[list[str], int]:
    """The labels for several words at the start, and how many tokens they take: 0 if none do."""
    for size in range(min(_LONGEST_LABEL, len(tokens)), 1, -1):
        first, *rest = (token.form.lower() for token in tokens[:size])
        if " ".join([first, *rest]) in forms()["question_formulas"]:
            return [], size
        for head in (first, tokens[0].lemma):
            label = " ".join([head, *rest]).replace("' ", "'").replace("qu'", "que")
            if label in shipped_words():
                is_plural = head != first and tokens[0].pos == "NOUN"
                return [label, *[PLURAL_MARK] * is_plural], size
    return [], 0


def _noun(token: Token) -> list[str]:
    form = token.readings[0].form
    if form in shipped_words():
        return [form]
    gender = {"Gender": token.features["Gender"]} if "Gender" in token.features else {}
    singular = inflect(token.lemma, "NOUN", Number="Sing", **gender) or form
    return [singular, *[PLURAL_MARK] * (singular != form)]


def _small_word(token: Token) -> list[str]:
    """Nothing for the words that the grammar supplies by itself."""
    form = plain_form(token)
    if token.pos == "PUNCT":
        return ["?"] if "?" in form else []
    if token.pos == "PRON":
        is_relative = "Rel" in token.features.get("PronType", "")
        return [] if is_relative or form in ("y", "en") else [_pronoun_label(token)]
    if token.pos == "DET":
        form = determiner_name(forms()["stands_for"].get(form, [form])[0]) or form
    return [] if form in forms()["not_pictured"] else [form]


def _participle_after(tokens: Sequence[Token], at: int) -> Token | None:
    verb = next(filter(_is_verb, tokens[at + 1 : at + 1 + _VERB_GROUP]), None)
    is_compound = tokens[at].pos == "AUX" and verb and verb.features.get("VerbForm") == "Part"
    return verb if is_compound else None


def _describes_a_state(auxiliary: Token, participle: Token, is_pronominal: bool) -> bool:
    """As in "elle est fatiguée", against "elle est partie" and "elle s'est lavée"."""
    is_its_own = is_pronominal or valency(participle.lemma).auxiliary == "être"
    return auxiliary.lemma == "être" and not is_its_own


def _verb(tokens: Sequence[Token], at: int, reflexive_at: set[int]) -> list[str]:
    token = tokens[at]
    before = [other for other in range(max(at - _VERB_GROUP, 0), at) if _is_verb(tokens[other])]
    is_participle = bool(before) and _participle_after(tokens, before[-1]) is token
    start = before[-1] + 1 if before and not is_participle else max(at - _VERB_GROUP, 0)
    has_own_clitic = at + 1 in reflexive_at and tokens[at + 1].form.startswith("-")
    is_pronominal = has_own_clitic or not reflexive_at.isdisjoint(range(start, at))

    if is_participle and _describes_a_state(tokens[before[-1]], token, is_pronominal):
        masculine = {"VerbForm": "Part", "Tense": "Past", "Gender": "Masc", "Number": "Sing"}
        return [inflect(token.lemma, "VERB", **masculine) or token.form]
    participle = _participle_after(tokens, at)
    if participle and not _describes_a_state(token, participle, is_pronominal):
        return [PAST_MARK]
    label = pronominal(token.lemma) if is_pronominal else token.lemma
    is_finite = token.features.get("VerbForm") == "Fin"
    mark = _TENSE_MARKS.get(token.features.get("Tense", "")) if is_finite else None
    return [label, mark] if mark else [label]


def _word(tokens: Sequence[Token], at: int, reflexive_at: set[int]) -> list[str]:
    token = tokens[at]
    if at in reflexive_at:
        return []
    if _is_verb(token):
        return _verb(tokens, at, reflexive_at)
    if token.pos == "NOUN":
        return _noun(token)
    if token.pos in ("ADJ", "PROPN"):
        return [token.lemma if token.pos == "ADJ" else token.form]
    return _small_word(token)


def sentence_to_labels(text: str) -> list[str]:
    """The pictograms that would make this sentence.

    >>> sentence_to_labels("Je veux boire de l'eau.")
    ['je', 'vouloir', 'boire', 'eau']
    """
    tokens = tokenize(text)
    tag_tokens(tokens)
    reflexive_at = {at for at in range(len(tokens)) if _is_reflexive(tokens, at)}
    labels: list[str] = []
    at = 0
    while at < len(tokens):
        found, size = _expression(tokens[at : at + _LONGEST_LABEL])
        for label in found if size else _word(tokens, at, reflexive_at):
            if label not in (PAST_MARK, FUTURE_MARK) or label not in labels:  # one is enough
                labels.append(label)
        at += size or 1
    return labels
