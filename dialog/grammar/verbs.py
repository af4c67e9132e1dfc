"""The lexicon's valency, as features that rules can test."""

from __future__ import annotations

from functools import lru_cache

from dialog.lexicon.valency import valency


@lru_cache(maxsize=4096)
def valency_features(lemma: str) -> dict[str, str]:
    """Shared: do not modify it. A verb that the lexicon lacks has none, so it fits any rule."""
    known = valency(lemma)
    if not known.known:
        return {}
    flags = {
        "Transitive": known.transitive,
        "Dative": "à" in known.prepositions or not known.transitive,
        "Infinitive": bool(known.infinitives),
        "Completive": known.clause,
    }
    return {name: "+" if flag else "-" for name, flag in flags.items()}
