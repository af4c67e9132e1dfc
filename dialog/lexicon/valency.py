"""What a verb is built with."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from dialog.lexicon.store import shipped


class Valency(NamedTuple):
    """The constructions of a verb. One that the lexicon lacks is taken to allow the usual two."""

    transitive: bool = True
    intransitive: bool = True
    prepositions: tuple[str, ...] = ()  # of its complements: parler à, de
    auxiliary: str = "avoir"  # the usual one when it has no object
    both_auxiliaries: bool = False  # il est sorti, il a sorti le chien
    pronominal: bool = False  # may take "se"
    always_pronominal: bool = False  # se souvenir
    impersonal: bool = False  # il pleut, il arrive que
    infinitives: tuple[str, ...] = ()  # what brings in an infinitive: "", "à" or "de"
    control: str = "subject"  # that infinitive's subject: "subject", "object" or "indirect"
    clause: bool = False  # takes "que" and a clause
    attribute: bool = False  # takes an attribute: devenir, trouver
    known: bool = False


@lru_cache(maxsize=2048)
def valency(lemma: str) -> Valency:
    """The constructions of a verb, given by its infinitive without "se".

    >>> permettre = valency("permettre")
    >>> permettre.prepositions, permettre.infinitives, permettre.control
    (('à',), ('de',), 'indirect')
    """
    stored = None if "\t" in lemma else shipped().valency(lemma)
    if stored is None:
        return Valency()
    marks = stored.split()

    def values(name: str) -> tuple[str, ...]:
        return tuple(mark.partition(":")[2] for mark in marks if mark.startswith(f"{name}:"))

    return Valency(
        transitive="transitive" in marks,
        intransitive="intransitive" in marks,
        prepositions=values("preposition"),
        auxiliary="être" if "être" in marks else "avoir",
        both_auxiliaries="both_auxiliaries" in marks,
        pronominal="pronominal" in marks or "always_pronominal" in marks,
        always_pronominal="always_pronominal" in marks,
        impersonal="impersonal" in marks,
        infinitives=values("infinitive"),
        control=(*values("control"), "subject")[0],
        clause="clause" in marks,
        attribute="attribute" in marks,
        known=True,
    )
