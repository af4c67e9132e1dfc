"""Reads Grammalecte's Hunspell dictionary: its inflected forms, and its verb constructions."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from scripts.build.lexicon.sources import Reading, agreement, verb_features

_POS = {"nom": "NOUN", "adj": "ADJ", "adv": "ADV", "interj": "INTJ"}
_POS |= dict.fromkeys(("npr", "prn", "patr"), "PROPN")
_AGREEMENT = {"mas": "m", "fem": "f", "sg": "s", "pl": "p"}
_TENSES = {"ipre": "P", "iimp": "I", "ipsi": "J", "ifut": "F", "cond": "C", "spre": "S"}
_TENSES |= {"simp": "T", "impe": "Y", "infi": "W", "ppre": "G", "ppas": "K"}
_VERB_CODE = re.compile(r"po:v[0-3].(\S{7})")


class _Suffix(NamedTuple):
    removed: str
    added: str
    condition: re.Pattern[str]
    tags: list[str]


def _tags(fields: list[str]) -> list[str]:
    return [field[3:] for field in fields if field.startswith(("po:", "is:"))]


def _read_suffixes(path: Path) -> dict[str, list[_Suffix]]:
    suffixes = defaultdict(list)
    for fields in map(str.split, path.read_text(encoding="utf-8").splitlines()):
        if len(fields) > 5 and fields[0] == "SFX":
            removed, added = (part.split("/")[0].removeprefix("0") for part in fields[2:4])
            condition = re.compile(f"{fields[4]}$")
            suffixes[fields[1]].append(_Suffix(removed, added, condition, _tags(fields[5:])))
    return suffixes


def _readings(form: str, lemma: str, tags: list[str], is_invariable: bool) -> Iterator[Reading]:
    code = "".join(_AGREEMENT.get(tag, "") for tag in tags)
    if tenses := "".join(_TENSES.get(tag, "") for tag in tags):
        persons = [tag for tag in tags if re.fullmatch("[123](sg|pl)", tag)]
        if tenses != "K":
            code = "".join(tag[0] for tag in persons) + (persons[0][1] if persons else "")
        yield from (Reading(form, lemma, "VERB", text) for text in verb_features(tenses + code))
        return
    for pos in {_POS[tag] for tag in tags if tag in _POS}:
        named = pos == "NOUN" and not form.islower() and is_invariable
        yield Reading(form, lemma, "PROPN" if named else pos, agreement(code))


def _lines(folder: Path) -> list[str]:
    return (folder / "fr.dic").read_text(encoding="utf-8").splitlines()[1:]


def read_hunspell(folder: Path, known_verbs: set[str]) -> Iterator[Reading]:
    """Every reading, but for the conjugation of `known_verbs`."""
    suffixes = _read_suffixes(folder / "fr.aff")
    for head, *fields in map(str.split, _lines(folder)):
        lemma, _, flags = head.partition("/")
        tags = _tags(fields)
        is_verb = any(re.match("v[0-3]", tag) for tag in tags)
        if "err" in tags or (is_verb and lemma in known_verbs):
            continue
        rules = [rule for flag in re.findall("..", flags) for rule in suffixes.get(flag, ())]
        if not rules and not is_verb:
            yield from _readings(lemma, lemma, tags, is_invariable=True)
        for rule in rules:
            if rule.condition.search(lemma):
                form = lemma.removesuffix(rule.removed) + rule.added
                yield from _readings(form, lemma, tags + rule.tags, is_invariable=False)


def read_verb_codes(folder: Path) -> list[tuple[str, str]]:
    """Seven places: intransitive, direct, indirect, pronominal, impersonal, être, avoir."""
    codes = ((line.split()[0].split("/")[0], _VERB_CODE.search(line)) for line in _lines(folder))
    return [(lemma, code[1]) for lemma, code in codes if code]
