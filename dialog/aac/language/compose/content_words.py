"""A noun, verb, adjective or adverb, with what the lexicon knows of it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from dialog.aac.language.compose.knowledge import determiner_name, find_pattern, forms, is_a
from dialog.aac.language.compose.label import NOTHING, Context, Kind, Label
from dialog.aac.language.next_word import log_probability
from dialog.lexicon.entry import Entry
from dialog.lexicon.inflection import paradigm
from dialog.lexicon.lookup import lookup, lookup_blind
from dialog.lexicon.valency import valency

_REFLEXIVE = re.compile(r"^(se |s')(?=\w)")
_KINDS: dict[str, Kind] = {
    "NOUN": "noun",
    "PROPN": "name",
    "VERB": "verb",
    "AUX": "verb",
    "ADJ": "adjective",
    "ADV": "adverb",
    "NUM": "number",
    "INTJ": "social",
}
_RARE_ADJECTIVE = 1 / 15  # of the word's commonest reading
_RARE_VERB = 1 / 3  # of the noun that is spelt like it
_COMMON_FORM = 0.3  # per million words
_CLEARLY_LIKELIER = 1.0  # in log probability
_AFTER_A_DETERMINER = Context([Label("", "determiner")])


def _is_citation_form(entry: Entry) -> bool:
    if entry.pos in ("VERB", "AUX"):
        return entry.features.get("VerbForm") == "Inf"
    return entry.pos != "ADJ" or entry.form == entry.lemma


def _readings(word: str, is_attribute: bool) -> dict[Kind, Entry]:
    """The word's best entry of each kind that a label may mean, the commonest first."""
    found = lookup(word) or lookup(word.lower()) or lookup_blind(word)
    entries = [entry for entry in found if entry.pos in _KINDS]
    if word[:1].isupper():
        entries = [entry for entry in entries if entry.pos == "PROPN"] or entries
    cited = [e for e in entries if _is_citation_form(e) or (is_attribute and e.pos == "ADJ")]
    entries = cited or entries
    readings: dict[Kind, Entry] = {}
    for entry in entries:
        # "Chien" can be an adjective, but nobody means that.
        if entry.pos != "ADJ" or entry.frequency >= entries[0].frequency * _RARE_ADJECTIVE:
            readings.setdefault(_KINDS[entry.pos], entry)
    return readings


def _state_kind(text: str, context: Context) -> Kind:
    """For "j'ai mal" and "j'ai froid", against "je dors mal" and "l'eau est froide"."""
    if context.governor.is_a("copula") or context.governor.kind == "noun":
        return "adverb" if text == "mal" and context.verb is not NOTHING else "adjective"
    is_manner = context.verb is not NOTHING and not context.verb.is_a("with_a_state")
    if text == "mal" and (is_manner or (context.verb is NOTHING and context.next_kind == "verb")):
        return "adverb"
    return "noun"


def _noun_or_verb(text: str, context: Context) -> Kind:
    """For "dîner", "devoir" or "boucher"."""
    governor = context.governor
    if is_a(text, "person"):
        return "noun"
    if governor.kind == "verb" and is_a(text, "noun_after_a_determiner"):
        is_made = governor.name == "faire" and not is_a(text, "made_to")
        return "verb" if governor.is_a("modal") and not is_made else "noun"
    is_subject = governor is NOTHING and context.following == "être"
    return "noun" if is_subject and is_a(text, "meal") else "verb"


def _kind_after_a_noun(text: str, noun: Label) -> Kind:
    completes = any(find_pattern(table, noun.name, (text,)) for table in ("of_noun", "after_word"))
    is_thing = is_a(text, "person", "place", "time", "food", "animal") and not is_a(text, "colour")
    return "noun" if completes or is_thing else "adjective"


def _expected_kinds(text: str, context: Context, can_be_verb: bool) -> Sequence[Kind]:
    """The kinds that the neighbours call for, in order."""
    governor, before_a_noun = context.governor, context.next_kind == "noun"
    if governor.kind in ("determiner", "number") and context.previous.kind != "negation":
        return ["adjective", "noun"] if before_a_noun else ["noun"]
    if governor.name == "faire" and is_a(text, "weather") and not before_a_noun:
        return ["adjective"]
    if governor.is_a("qualified_with_de") and context.verb is not NOTHING and not can_be_verb:
        return ["adjective"]
    if context.follows_an_adjective and not before_a_noun and not is_a(text, "food", "state"):
        return ["adjective"]
    if is_a(text, "state"):
        return [_state_kind(text, context), "noun"]
    if is_a(text, "degree", "amount", "short_adverb"):
        return ["adverb"]
    if governor.is_a("copula"):
        return ["noun"] if is_a(text, "person", "time", "animal") else ["adjective"]
    if is_a(text, "before_noun") and before_a_noun:
        return ["adjective"]
    if governor.kind == "verb" and governor.name != "avoir" and is_a(text, "adverbial_adjective"):
        return ["adverb"]
    if can_be_verb:
        return [_noun_or_verb(text, context)]
    if governor.kind == "noun":
        return [_kind_after_a_noun(text, governor)]
    may_qualify = before_a_noun and not is_a(context.following, "person")
    is_object = governor.kind == "verb" and not may_qualify
    return ["noun"] if is_object or is_a(text, "food", "language", "person", "time") else []


def _name(text: str, gender: str = "Masc") -> Label:
    label = Label(text, "name", text, text, gender=gender)
    label.is_person = not label.is_a("place", "time")
    if label.is_a("country"):
        label.gender = "Fem" if label.is_a("country_with_en") else "Masc"
        label.plural = label.is_a("country_with_aux")
    return label


def _noun(text: str, entry: Entry, tail: str) -> Label:
    label = Label(text, "noun", entry.form, entry.lemma, tail, _gender(entry))
    label.plural = entry.features.get("Number") == "Plur"
    if label.gender == "Fem" and not label.plural:
        label.lemma = label.word  # the lexicon files "voisine" under "voisin"
    family = paradigm(entry.lemma, "NOUN")
    if total := sum(form.frequency for form in family):
        plurals = [form for form in family if form.features.get("Number") == "Plur"]
        label.plural_share = sum(form.frequency for form in plurals) / total
    # A noun with a common form of each gender names a living being.
    genders = {form.features.get("Gender") for form in family if form.frequency > _COMMON_FORM}
    is_living = {"Masc", "Fem"} <= genders and not label.is_a("thing")
    label.is_person = is_living or label.is_a("person")
    return label


def _gender(entry: Entry) -> str:
    """Usage decides for a noun that has both, such as "cerise", which is also a colour."""
    if is_a(entry.form, "masculine", "feminine"):
        return "Fem" if is_a(entry.form, "feminine") else "Masc"
    alike = [other for other in lookup(entry.form) if other.pos == entry.pos] or [entry]
    genders = {other.features.get("Gender") for other in alike}
    if entry.pos != "NOUN" or genders in ({"Masc"}, {"Fem"}):
        return "Fem" if entry.features.get("Gender") == "Fem" else "Masc"
    return "Masc" if is_a(entry.form, "person") else _gender_in_use(entry.form)


@lru_cache(maxsize=1024)
def _gender_in_use(noun: str) -> str:
    def usage(column: int) -> float:
        articles = (forms()["determiners"][name][column] for name in ("le", "un"))
        return sum(log_probability(f"{article} {noun}") for article in articles)

    return "Fem" if usage(1) > usage(0) + _CLEARLY_LIKELIER else "Masc"


def _expression(text: str, readings: dict[Kind, Entry]) -> Label:
    """A label of several words that is no verb."""
    first, _, rest = text.partition(" ")
    if is_a(first, "before_noun") or (is_a(text, "food") and "noun" not in readings):
        head = read_content_word(rest, _AFTER_A_DETERMINER)  # "petit pois"
        return Label(text, "noun", first, first, f" {rest}", head.gender)
    if "noun" in readings and not is_a(first, "preposition") and not determiner_name(first):
        return _noun(text, readings["noun"], f" {rest}")
    return Label(text, "adverb", text, text)


def _unknown(text: str, context: Context) -> Label:
    if text[0].isupper():
        return _name(text)
    infinitive = _REFLEXIVE.sub("", text)
    awaits_verb = context.governor.kind == "pronoun" and context.verb is NOTHING
    if awaits_verb and infinitive.isalpha() and infinitive.endswith("er"):
        return Label(text, "verb", infinitive, infinitive, reflexive=infinitive != text)
    word, space, rest = text.partition(" ")
    if space and is_a(word, "preposition"):  # "en colère"
        return Label(text, "adverb", text, text)
    return Label(text, "noun", word, word, space + rest)


def _can_be_verb(text: str, readings: dict[Kind, Entry], context: Context) -> bool:
    """The noun "rocher" is a verb too, but only a subject that awaits one could mean that."""
    if "verb" not in readings or "noun" not in readings:
        return "verb" in readings
    awaits_verb = context.verb is NOTHING and context.governor.kind in ("pronoun", "noun", "name")
    is_rare = readings["verb"].frequency < readings["noun"].frequency * _RARE_VERB
    return awaits_verb or not is_rare or is_a(text, "noun_after_a_determiner", "modal")


def _is_long_number(text: str) -> bool:
    """As in "vingt et un" and "deux cents"."""
    words = [word for word in re.split("[ -]", text) if word != "et"]
    return len(words) > 1 and all(any(e.pos == "NUM" for e in lookup(word)) for word in words)


def _is_passive(context: Context) -> bool:
    """As in "porte, être, fermer", but not "je, être, là, aider"."""
    is_near = context.previous is context.governor or not context.previous.is_a("late_adverb")
    return context.governor.is_a("before_a_participle") and is_near


def _verb(text: str, entry: Entry, tail: str, context: Context) -> Label:
    if _is_passive(context) and _is_citation_form(entry):
        return Label(text, "adjective", entry.form, entry.lemma, tail, is_participle=True)
    label = Label(text, "verb", entry.form, entry.lemma, tail)
    label.inflected = not _is_citation_form(entry)
    label.reflexive = bool(_REFLEXIVE.match(text)) or valency(entry.lemma).always_pronominal
    return label


def read_content_word(text: str, context: Context) -> Label:
    if _is_long_number(text):
        return Label(text, "number", text, text)
    plain = _REFLEXIVE.sub("", text)
    word, space, rest = plain.partition(" ")
    readings = _readings(word, context.governor.is_a("copula"))
    is_pronominal = plain != text
    if not readings or (is_pronominal and "verb" not in readings):
        return _unknown(text, context)
    can_be_verb = _can_be_verb(text, readings, context)
    expected = ["verb"] if is_pronominal else _expected_kinds(text, context, can_be_verb)
    kind = next((kind for want in expected for kind in readings if kind == want), None)
    kind = kind or next(iter(readings))
    entry = readings[kind]
    if kind == "verb":
        return _verb(text, entry, space + rest, context)
    if kind == "name":
        return _name(entry.form + space + rest, _gender(entry))
    if rest:
        return _expression(text, readings)
    if kind == "noun":
        return _noun(text, entry, "")
    return Label(text, kind, entry.form, entry.lemma, inflected=not _is_citation_form(entry))
