"""Replies from templates: agreement, elision and contraction, and marks of stress."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Any
from xml.sax.saxutils import escape

from dialog.config import load_config
from dialog.lexicon.elision import elides_before
from dialog.lexicon.inflection import inflect
from dialog.lexicon.lookup import lookup, lookup_blind

FIELD = re.compile(r"\{(?:([^{}:]+):)?([^{}:]+)\}")
# Control characters, which no text keeps, so that a "*" in a device's name stays a "*".
_STRESS, _END_STRESS, _JOINT = "\x02", "\x03", "\x04"
_CONTROLS = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_STARRED = re.compile(r"\*([^*]+)\*")
_GAP = rf"([{_JOINT}{_STRESS}{_END_STRESS}]*) ([{_JOINT}{_STRESS}]*)"
_CONTRACTED = re.compile(rf"(?<![\w'])([dD]e|[àÀ]){_GAP}(les?) ")
_ELIDED = re.compile(rf"(?<![\w'-])(l[ea]|[dnsjm]e|que){_GAP}(?=([^\W\d][\w-]*))", re.IGNORECASE)
_SENTENCE_START = re.compile(rf"(^|[.!?] )([{_JOINT}{_STRESS}]*)([^\W\d])")


@dataclass(frozen=True, slots=True)
class Noun:
    """A noun phrase, with what other words need to agree with it."""

    text: str
    gender: str = "Masc"
    plural: bool = False
    person: str = "3"
    new: bool = False  # to be stressed


@lru_cache(maxsize=1024)
def describe(text: str) -> Noun:
    """Find a phrase's gender and number from its determiner, or else from its head noun.

    >>> describe("l'entrée"), describe("enceintes du salon").plural
    (Noun(text="l'entrée", gender='Fem', plural=False, person='3', new=False), True)
    """
    wording = load_config("conversation/wording")
    words = re.findall(r"[\w-]+'?", text)
    if len(words) == 1 and (person := wording["persons"].get(words[0].lower())):
        return Noun(text, person=person)
    known: dict[str, Any] = {}
    if len(words) > 1 and words[0].lower() in wording["determiners"]:
        known = wording["determiners"][words.pop(0).lower()]
    head = _head_features(words[0]) if words else {}
    gender = known.get("gender") or ("Fem" if head.get("Gender") == "Fem" else "Masc")
    return Noun(text, gender, known.get("plural", head.get("Number") == "Plur"))


def _head_features(word: str) -> Mapping[str, str]:
    entries = lookup(word.lower()) or lookup_blind(word)
    for pos in ("NOUN", "ADJ", "PROPN"):
        if found := [entry for entry in entries if entry.pos == pos]:
            return found[0].features
    return {}


def with_article(name: str) -> Noun:
    """A bare name, as a sentence uses it: "Lampe du salon" gives "la lampe du salon"."""
    name = uncapitalised(name)
    noun = describe(name)
    if (
        re.split(r"(?<=')|\s", name.lower())[0]
        in load_config("conversation/wording")["determiners"]
    ):
        return noun
    article = "l'" if not noun.plural and elides_before(name) else f"{agree('le', noun)} "
    return Noun(article + name, noun.gender, noun.plural)


def agree(word: str, noun: Noun) -> str:
    """Inflect a determiner, pronoun, adjective, participle or infinitive.

    >>> [agree(word, describe("les lampes")) for word in ("il", "être", "éteint")]
    ['elles', 'sont', 'éteintes']
    """
    lower = word.lower()
    if forms := load_config("conversation/wording")["agreeing"].get(lower):
        if lower == "il" and noun.person != "3":
            return noun.text
        form = str(forms[(noun.gender == "Fem") + 2 * noun.plural])
    else:
        form = _inflected(lower, noun.gender, noun.plural, noun.person)
    return form.capitalize() if word[0].isupper() else form


@lru_cache(maxsize=1024)
def _inflected(word: str, gender: str, plural: bool, person: str) -> str:
    number = "Plur" if plural else "Sing"
    entries = lookup(word)
    for entry in entries:
        if entry.features.get("VerbForm") == "Inf":
            # "Vous" takes a plural verb, though it is one caller.
            verb_number = number if person == "3" else "Plur"
            form = inflect(entry.lemma, entry.pos, Tense="Pres", Person=person, Number=verb_number)
            return form or word
    for entry in sorted(entries, key=lambda entry: entry.pos == "NOUN"):
        wanted = {"Gender": gender, "Number": number}
        if entry.features.get("VerbForm") == "Part":
            wanted |= {"VerbForm": "Part", "Tense": "Past"}
        elif entry.pos not in ("ADJ", "NOUN"):
            continue
        if form := inflect(entry.lemma, entry.pos, **wanted):
            return form
    return word


def enumerate_with(conjunction: str, items: Sequence[str]) -> str:
    """
    >>> enumerate_with("ou", ["un", "deux", "trois"])
    'un, deux ou trois'
    """
    return f" {conjunction} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def say_date(day: date) -> str:
    month = load_config("conversation/wording")["months"][day.month - 1]
    return f"{'1er' if day.day == 1 else day.day} {month} {day.year}"


def _as_noun(value: Any) -> Noun:
    if isinstance(value, Noun):
        return value
    if isinstance(value, int | float):
        return Noun(f"{value:g}".replace(".", ","), plural=abs(value) >= 2)
    if isinstance(value, list | tuple):
        nouns = [_as_noun(item) for item in value]
        if len(nouns) == 1:
            return nouns[0]
        gender = "Fem" if all(noun.gender == "Fem" for noun in nouns) else "Masc"
        text = enumerate_with("et", [noun.text for noun in nouns])
        return Noun(text, gender, plural=True, new=any(noun.new for noun in nouns))
    return describe(str(value))


def fill(template: str, values: Mapping[str, Any], *, sentence: bool = True) -> str:
    """A reply with its marks of stress; `plain` and `to_ssml` finish it.

    >>> plain(fill("le prix de {topic}, parce que {il:topic} {être:topic} {cher:topic}",
    ...            {"topic": "les photos"}))
    "Le prix des photos, parce qu'elles sont chères"
    """

    def replace(field: re.Match[str]) -> str:
        noun = _as_noun(values.get(field[2].strip(), ""))
        text = agree(field[1].strip(), noun) if field[1] else literal(noun.text)
        return _JOINT + (stressed(text) if noun.new and not field[1] else text) + _JOINT

    text = FIELD.sub(replace, _STARRED.sub(rf"{_STRESS}\1{_END_STRESS}", literal(template)))
    text = _ELIDED.sub(_elide, _CONTRACTED.sub(_contract, text))
    if sentence:
        text = _SENTENCE_START.sub(_capitalise, text)
    return re.sub(" +", " ", text.replace(_JOINT, ""))


def _contract(match: re.Match[str]) -> str:
    if _JOINT not in match[3]:
        return match[0]  # the author's own words, as in "de le voir"
    form = load_config("conversation/wording")["contractions"][f"{match[1].lower()} {match[4]}"]
    return f"{form.capitalize() if match[1][0].isupper() else form}{match[2]} {match[3]}"


def _elide(match: re.Match[str]) -> str:
    if _JOINT not in match[2] + match[3] or not elides_before(match[4]):
        return match[0]
    return f"{match[1][:-1]}'{match[2]}{match[3]}"


def _capitalise(match: re.Match[str]) -> str:
    # After a full stop of the author's, as in "M. le maire", only a filled field is changed.
    return match[1] + match[2] + match[3].upper() if match[2] or not match[1] else match[0]


def uncapitalised(text: str) -> str:
    """For use in mid-sentence; a proper name keeps its capital."""
    first = re.match(rf"[{_STRESS}]*([^\W\d]+'?)", text)
    if first is None or not first[1].istitle() or not lookup(first[1].lower()):
        return text
    return first[0].lower() + text[first.end() :]


def literal(text: str) -> str:
    """Text from outside, in which nothing is a mark."""
    return _CONTROLS.sub(" ", text)


def stressed(text: str) -> str:
    return f"{_STRESS}{text}{_END_STRESS}"


def plain(reply: str) -> str:
    return reply.replace(_STRESS, "").replace(_END_STRESS, "")


def to_ssml(reply: str, rate: float = 1.0) -> str:
    pieces, depth = [], 0
    for piece in re.split(f"([{_STRESS}{_END_STRESS}])", reply):
        depth += (piece == _STRESS) - (piece == _END_STRESS)
        if piece.strip(_STRESS + _END_STRESS):
            pieces.append(f"<emphasis>{escape(piece)}</emphasis>" if depth > 0 else escape(piece))
    body = "".join(pieces)
    if rate != 1:
        body = f'<prosody rate="{round(rate * 100)}%">{body}</prosody>'
    return f"<speak>{body}</speak>"
