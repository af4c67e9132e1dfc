"""How a noun is joined to its verb when the user chose no preposition."""

from __future__ import annotations

from dialog.aac.language.compose.choices import GUESSED, UNUSUAL, Chooser
from dialog.aac.language.compose.knowledge import BARE, Pattern, find_pattern
from dialog.aac.language.compose.label import Label
from dialog.lexicon.valency import valency


def _from_valency(verb: Label, noun: Label, as_object: Pattern, chooser: Chooser) -> Pattern:
    """For a pair that the tables do not name, go by what the lexicon knows of the verb."""
    frame = valency(verb.lemma)
    as_circumstance = find_pattern("later", verb.name, noun.keys) or BARE
    if verb.reflexive or not frame.transitive:
        is_governed = frame.prepositions and (as_circumstance.is_guess or noun.is_person)
        return Pattern(frame.prepositions[0], "usual") if is_governed else as_circumstance
    if frame.intransitive and noun.is_a("place", "room") and not verb.is_a("acting_on_places"):
        # "Peindre la cuisine", but "crier dans la cuisine".
        return chooser.pick((noun, "joint"), as_object, {as_circumstance: GUESSED})
    return as_object


def find_joint(verb: Label, noun: Label, has_object: bool, chooser: Chooser) -> Pattern:
    pattern = find_pattern("later" if has_object else "first", verb.name, noun.keys) or BARE
    is_guessed_object = pattern.is_guess and not pattern.preposition and pattern.style != "bare"
    if (
        is_guessed_object
        and not has_object
        and not verb.is_a("copula", "liking", "pronominal_with_object")
    ):
        return _from_valency(verb, noun, pattern, chooser)
    if pattern.preposition == "chez" and noun.kind == "name":  # it may be an unlisted town
        return chooser.pick((noun, "joint"), pattern, {Pattern("à", "bare"): GUESSED})
    if pattern.preposition == "à" and noun.is_person and not verb.is_a("stressed_with_a"):
        others = {Pattern("avec", "usual"): UNUSUAL, Pattern("pour", "usual"): UNUSUAL}
        return chooser.pick((noun, "joint"), pattern, others)
    return pattern
