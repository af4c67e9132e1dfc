"""Merges the sources' readings, drops their junk, and shares out the frequencies."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from dialog.config import load_config
from dialog.lexicon.entry import allows, fold, parse_features
from dialog.lexicon.store import RAREST
from scripts.build.lexicon.hunspell import read_hunspell
from scripts.build.lexicon.sources import (
    TENSES,
    LexiqueRow,
    Reading,
    agreement,
    joined,
    read_lefff,
    read_lexique,
    read_pronunciations,
    read_table,
    read_words,
)
from scripts.measure.common import sentences

_WORD = re.compile(r"[^\W\d_]+(?:[-'][^\W\d_]+)*")
_RUNNING_WORD = re.compile(r"(?<=[a-zé,][ '’])[^\W\d_]+(?:-[^\W\d_]+)*")
_SYMBOL = re.compile(r"^[IVXLC]+(e|er|re)s?$(?<!Ce|Le)(?<!Ces|Les)|[₀-₉²³ᵉʳˢ]")
_OPEN = ("NOUN", "ADJ", "ADV", "INTJ", "NUM")
_AUXILIARIES = {"être": 0.85, "avoir": 0.65, "faire": 0.08}  # the share of uses that UD tags AUX
_COMMON = 30.0  # per million
_ADDED_FREQUENCY = 0.3
_UNCONFIRMED_FLOOR = 0.2  # per million: rarer words that only Lexique has are mostly typos
# How a verb form's frequency is shared among its tenses.
_TENSE_WEIGHTS = {"P": 1, "I": 1, "J": 0.08, "F": 1, "C": 1, "S": 0.05, "T": 0.005, "Y": 0.12}
_TENSE_WEIGHTS |= {"W": 1, "G": 1, "K": 1.2}

Table = dict[tuple[str, str], set[Reading]]


def _by_form_and_pos(readings: Iterable[Reading]) -> Table:
    table: Table = defaultdict(set)
    for reading in readings:
        is_letter = len(reading.form) == 1 and reading.pos != "VERB"
        if not is_letter and _WORD.fullmatch(reading.form) and _WORD.fullmatch(reading.lemma):
            table[reading.form, reading.pos].add(reading)
    return dict(table)


def ligatures(forms: Iterable[str]) -> dict[str, str]:
    """The right spelling of the words that a source wrote with "oe" or "ae"."""
    return {
        form.replace("œ", "oe").replace("æ", "ae").replace("Œ", "Oe"): form
        for form in forms
        if re.search("[œŒæ]", form)
    }


def _respelled(reading: Reading, spellings: dict[str, str]) -> Reading:
    form, lemma = (spellings.get(text, text) for text in reading[:2])
    return Reading(form, lemma, reading.pos, reading.features)


def _participle_adjectives(lefff: Table, attested: set[tuple[str, str]]) -> None:
    """Lefff makes an adjective of every participle: keep those in use, under their own lemma."""
    participles = [
        r for group in lefff.values() for r in group if "Tense=Past|VerbForm=P" in r.features
    ]
    masculine = {"Gender": "Masc", "Number": "Sing"}
    lemmas = {r.lemma: r.form for r in participles if allows(parse_features(r.features), masculine)}
    for reading in participles:
        if reading.pos == "ADJ":
            group = lefff[reading.form, "ADJ"]
            group.remove(reading)
            lemma = lemmas.get(reading.lemma, reading.form)
            if (lemma, "ADJ") in attested or (reading.form, "ADJ") in attested:
                features = reading.features.partition("Tense")[0].rstrip("|")
                group.add(Reading(reading.form, lemma, "ADJ", features))


def _without_repeats(group: set[Reading]) -> set[Reading]:
    """Merge readings of one lemma: "Masc" and "Fem" together mean that gender is free."""
    if len(group) == 1:
        return group
    merged = set()
    for lemma in {reading.lemma for reading in group}:
        own = [reading for reading in group if reading.lemma == lemma]
        values = [parse_features(reading.features) for reading in own]
        shared = [f"{k}={v}" for k, v in values[0].items() if all(o.get(k) == v for o in values)]
        merged.add(own[0]._replace(features=joined(*shared)))
    return merged


def _merge(lefff: Table, hunspell: Table, lexique: list[LexiqueRow]) -> Table:
    """Grammalecte is the cleanest source for nouns and names, and Lefff for verbs."""
    table: Table = {}
    common = {row.reading.form for row in lexique if row.frequency > _COMMON}
    for (form, pos), group in lefff.items():
        if pos == "PROPN":
            if form.lower() in common:
                continue  # hamlets such as "Contre" and "Son" would shadow the common word
            # Lefff calls every name masculine unless it knows better.
            group = {r._replace(features=r.features.replace(agreement("ms"), "")) for r in group}
        if group and form[0].isupper() == (pos == "PROPN"):
            table[form, pos] = group
    for key, group in hunspell.items():
        table[key] = group | table.get(key, set()) if key[1] == "VERB" else group
    confirmed = {form for form, _ in table}
    for reading, _, frequency in lexique:
        key = (reading.form, reading.pos)
        if key not in table and reading.pos in _OPEN and _WORD.fullmatch(reading.form):
            is_new = reading.form not in confirmed and frequency >= _UNCONFIRMED_FLOOR
            if len(reading.form) > 2 and (is_new or reading.pos == "NUM"):
                features = "NumType=Card" if reading.pos == "NUM" else reading.features
                table[key] = {reading._replace(features=features)}
    corrections = load_config("lexicon/corrections")
    table = {key: group for key, group in table.items() if not _SYMBOL.search(key[0])}
    for pos, forms in corrections["drop"].items():
        for form in forms.split():
            table.pop((form, pos), None)
    for form, pos, lemma in map(str.split, corrections["lemmas"]):
        table[form, pos] = {reading._replace(lemma=lemma) for reading in table.get((form, pos), ())}
    for form, lemma in map(str.split, corrections["drop_verb_forms"]):
        table[form, "VERB"] = {r for r in table[form, "VERB"] if r.lemma != lemma}
    return {
        key: group if key[1] == "VERB" else _without_repeats(group) for key, group in table.items()
    }


def _corpus_frequencies(data: Path) -> dict[str, float]:
    """Per million, inside sentences, where a capital shows a name."""
    counts: Counter[str] = Counter()
    for name, step in (("tatoeba", 1), ("debates", 4), ("theatre", 2), ("wikisource", 2)):
        counts.update(_RUNNING_WORD.findall("\n".join(sentences(data, name, "train")[::step])))
    scale = 1e6 / counts.total()
    return {form: count * scale for form, count in counts.items()}


def _weight(reading: Reading) -> float:
    if reading.pos != "VERB":
        return 1.0
    tense = next((code for code, text in TENSES.items() if _has(reading.features, text)), "P")
    return _TENSE_WEIGHTS[tense]


def _has(features: str, wanted: str) -> bool:
    return all(pair in features for pair in wanted.split("|"))


def _frequencies(table: Table, lexique: list[LexiqueRow], data: Path) -> dict[Reading, float]:
    of_form: dict[tuple[str, str], float] = defaultdict(float)
    of_lemma: dict[tuple[str, str], float] = defaultdict(float)
    for (form, lemma, pos, _), _, frequency in lexique:
        pos = "VERB" if pos == "AUX" else pos
        of_form[form, pos] += frequency
        of_lemma[lemma, pos] += frequency
    in_lexique = {form for form, _ in of_form}
    corpus = _corpus_frequencies(data)
    frequencies = {}
    for (form, pos), group in table.items():
        total = of_form.get((form, pos), 0.0 if form in in_lexique else corpus.get(form, 0.0))
        weights = {r: _weight(r) * (of_lemma.get((r.lemma, pos), 0.0) + 0.05) for r in group}
        for reading, weight in weights.items():
            # An unseen form of a common word is likelier than one of a rare word.
            floor = min(0.02, RAREST + weight / 2000)
            frequencies[reading] = max(floor, total * weight / sum(weights.values()))
    return frequencies


def _add_auxiliaries(frequencies: dict[Reading, float]) -> None:
    for reading in [r for r in frequencies if r.lemma in _AUXILIARIES and r.pos == "VERB"]:
        share = _AUXILIARIES[reading.lemma]
        frequencies[reading._replace(pos="AUX")] = frequencies[reading] * share
        frequencies[reading] *= 1 - share


def _own_readings(lexique: list[LexiqueRow]) -> dict[Reading, float]:
    known: dict[tuple[str, str], float] = defaultdict(float)
    for reading, _, frequency in lexique:
        known[reading.form, reading.pos] += frequency
    own = {}
    for form, lemma, pos, features, _, *given in read_table("closed_classes.tsv"):
        usual = known.get((form, "CONJ" if pos.endswith("CONJ") else pos)) or 1.0
        own[Reading(form, lemma, pos, features)] = float(given[0]) if given else usual
    return own


def _add_wikipron(table: Table, data: Path) -> None:
    """Words that only WikiPron has take the category of the known words that end like them."""
    known = {fold(form) for form, _ in table}
    endings: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    for (form, pos), group in table.items():
        if group and pos != "PROPN":
            endings[form[-4:]][pos, min(group).features] += 1
    for form in read_pronunciations(data / "words" / "wikipron-fra.tsv.gz"):
        if len(form) < 3 or not form.isalpha() or fold(form) in known:
            continue
        pos, features = "PROPN", ""
        if form.islower():
            alike = endings.get(form[-4:])
            pos, features = alike.most_common(1)[0][0] if alike else ("NOUN", "")
        if pos != "VERB":
            lemma = form.removesuffix("s") if "Plur" in features else form
            table[form, pos] = {Reading(form, lemma, pos, features)}


def _add_listed_words(frequencies: dict[Reading, float]) -> None:
    present = {(reading.form, reading.pos) for reading in frequencies}
    for reading, _ in read_words():
        if reading.pos and (reading.form, reading.pos) not in present:
            forms = {reading.form: ""}
            if reading.pos == "NOUN" and not reading.form.endswith(("s", "x")):
                forms = {reading.form: "s", reading.form + "s": "p"}
            for form, number in forms.items():
                features = joined(reading.features, agreement(number))
                frequencies[reading._replace(form=form, features=features)] = _ADDED_FREQUENCY


def gather(data: Path, hunspell_folder: Path) -> tuple[dict[Reading, float], list[LexiqueRow]]:
    """Every reading with its frequency, and Lexique's rows under the same spellings."""
    lefff_rows = list(read_lefff())
    verbs = {reading.lemma for reading in lefff_rows if reading.pos == "VERB"}
    hunspell = _by_form_and_pos(read_hunspell(hunspell_folder, verbs))
    spellings = ligatures([*(form for form, _ in hunspell), *(row.form for row in lefff_rows)])
    lefff = _by_form_and_pos(_respelled(reading, spellings) for reading in lefff_rows)
    lexique = [row._replace(reading=_respelled(row.reading, spellings)) for row in read_lexique()]
    _participle_adjectives(lefff, {(row.reading.form, row.reading.pos) for row in lexique})

    table = _merge(lefff, hunspell, lexique)
    _add_wikipron(table, data)
    own = _own_readings(lexique)
    for reading in own:
        table.pop((reading.form, reading.pos), None)
    frequencies = _frequencies(table, lexique, data)
    _add_auxiliaries(frequencies)
    _add_listed_words(frequencies)
    return frequencies | own, lexique
