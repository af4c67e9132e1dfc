"""Merges what Grammalecte, pyrealb and configs/lexicon/valency.yaml say of each verb."""

from __future__ import annotations

from collections import defaultdict
from pathlib import Path

from dialog.config import load_config
from scripts.build.lexicon.hunspell import read_verb_codes
from scripts.build.lexicon.sources import read_pyrealb

_PYREALB = {
    "tdir": "transitive",
    "intr": "intransitive",
    "réfl": "pronominal",
    "impe": "impersonal",
}


def _grammalecte_marks(code: str) -> list[str]:
    intransitive, direct, indirect, pronominal, impersonal, etre, avoir = tuple(code)
    tests = {
        "intransitive": intransitive != "_" or indirect != "_",
        "transitive": direct != "_",
        "pronominal": pronominal != "_",
        "always_pronominal": pronominal != "_" and code[:3] == "___",
        "impersonal": impersonal == "m",
        "être": (etre, avoir) == ("e", "_"),
        "both_auxiliaries": (etre, avoir) == ("e", "a"),
    }
    return [mark for mark, holds in tests.items() if holds]


def merge_valencies(hunspell: Path) -> dict[str, str]:
    marks: dict[str, list[str]] = defaultdict(list)
    for lemma, code in read_verb_codes(hunspell):
        marks[lemma] += _grammalecte_marks(code)
    for lemma, entry in read_pyrealb().items():
        if "V" in entry and not marks.get(lemma):
            marks[lemma] = [
                _PYREALB[name] for name in entry["V"].get("pat", ()) if name in _PYREALB
            ]
    for mark, lemmas in load_config("lexicon/valency").items():
        for lemma in lemmas.split():
            marks[lemma].append(mark)
    return {lemma: " ".join(dict.fromkeys(own)) for lemma, own in marks.items() if own}
