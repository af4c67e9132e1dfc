"""Build models/prediction/: the vocabulary, its categories, and the n-gram models."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from dialog.aac.language.agreement import offered_agreement
from dialog.aac.language.message import split_sentences
from dialog.aac.language.next_word import FOLDER
from dialog.aac.language.ngrams import ID_BITS
from dialog.aac.language.vocabulary import (
    LONGEST_WORD,
    RESERVED,
    Vocabulary,
    as_typed,
    encode,
)
from dialog.arrays import save_arrays
from dialog.lexicon.elision import elides_before
from dialog.lexicon.entry import Entry, format_features
from dialog.lexicon.lookup import fold, lookup, lookup_blind
from scripts.build.kneser_ney import train
from scripts.measure.common import data_parser, sentences, treebank

Corpus = list[list[str]]
OWN_CATEGORY = 250  # the commonest words are each a category
# How much a word seen in each corpus says of how often a user will want it.
WEIGHTS = {"everyday": 1.0, "conversation": 3.0, "general": 0.15}


def read_texts(data: Path) -> dict[str, list[str]]:
    return {
        "everyday": sentences(data, "tatoeba", "train"),
        "conversation": [sentence.text for sentence in treebank(data, "spoken", "train")],
        "general": [
            *sentences(data, "theatre", "train"),
            *sentences(data, "wikisource", "train")[::2],
            *sentences(data, "debates", "train")[::5],
        ],
    }


def _spelling(word: str, inside: Counter[str]) -> str | None:
    """The word as it is usually written inside a sentence; None for a misprint."""
    commonest = lookup_blind(word)[:1]
    if not lookup(word) and commonest and commonest[0].form.islower():
        return None  # "Ca", "Etes": an accent was left out
    usual = max((word, word.capitalize(), word.upper()), key=lambda form: inside[form])
    for form in (usual, word, word.capitalize()):
        if entries := lookup(form):
            return entries[0].form
    return usual if inside[usual] >= 8 else None


def _category(entries: tuple[Entry, ...]) -> str:
    """The main reading's tag and features, with the runner-up's tag when it is a real rival."""
    if not entries:
        return "X"
    main = entries[0]
    rivals = [e.pos for e in entries if e.pos != main.pos and e.frequency > main.frequency / 4]
    return " ".join([main.pos, format_features(main.features), *rivals[:1]])


def choose_words(corpora: dict[str, Corpus]) -> dict[str, tuple[str, float]]:
    """Each word in lower case, with its spelling and its weight, the commonest first."""
    counts: dict[str, float] = defaultdict(float)
    inside: Counter[str] = Counter()
    for name, corpus in corpora.items():
        for word, count in Counter(w.lower() for sentence in corpus for w in sentence).items():
            counts[word] += count * WEIGHTS[name]
        inside.update(word for sentence in corpus for word in sentence[1:])
    chosen = {}
    for word, count in counts.items():
        fits = len(as_typed(word)) < LONGEST_WORD and b"?" not in as_typed(word)
        if fits and word.replace("'", "").isalpha() and (spelling := _spelling(word, inside)):
            frequency = sum(entry.frequency for entry in lookup(spelling))
            weight = count + min(frequency, 10 * count + 20) + 0.1
            earlier = chosen.get(spelling.lower(), ("", 0.0))[1]
            chosen[spelling.lower()] = (spelling, earlier + weight)
    ranked = sorted(chosen.items(), key=lambda item: (-item[1][1], item[0]))
    return dict(ranked[: (1 << ID_BITS) - RESERVED])


def vocabulary_arrays(
    chosen: dict[str, tuple[str, float]], everyday: Iterable[str]
) -> dict[str, np.ndarray]:
    own = set(list(chosen)[:OWN_CATEGORY])
    words = sorted(chosen, key=lambda word: encode(fold(word)))  # stable: commonest accents first
    spellings = [""] * RESERVED + [chosen[word][0] for word in words]
    weights = np.array([1.0, 1000.0] + [chosen[word][1] for word in words])
    names = ["start", "unknown"]
    names += [word if word in own else _category(lookup(chosen[word][0])) for word in words]
    numbers = {name: number for number, name in enumerate(dict.fromkeys(names))}
    categories = np.array([numbers[name] for name in names], np.uint16)
    totals = np.bincount(categories, weights)
    hyphenated = Counter(re.findall(r"(?<=\w-)\w+", " ".join(everyday).lower()))
    after_hyphen = (np.array([hyphenated[word.lower()] for word in spellings]) + 0.02) / (
        weights + 2
    )
    text = f"S{LONGEST_WORD}"
    return {
        "folded": np.array([encode(fold(word)) for word in spellings], text),
        "typed": np.array([as_typed(word) for word in spellings], text),
        "spellings": np.array([encode(word) for word in spellings], text),
        "categories": categories,
        "share_of_category": (weights / totals[categories]).astype(np.float32),
        "category_shares": (totals / totals.sum()).astype(np.float32),
        "after_hyphen": after_hyphen.astype(np.float32),
        "elides": np.array([bool(word) and elides_before(word) for word in spellings]),
        "agreement": np.array([offered_agreement(lookup(word)) for word in spellings], np.uint8),
        "is_name": np.array([word[:1].isupper() for word in spellings]),
    }


def main() -> None:
    texts = read_texts(data_parser(__doc__).parse_args().data)
    corpora = {
        name: [sentence for line in lines for sentence in split_sentences(line)]
        for name, lines in texts.items()
    }
    arrays = vocabulary_arrays(choose_words(corpora), texts["everyday"])
    FOLDER.mkdir(exist_ok=True)
    save_arrays(FOLDER / "vocabulary.bin", arrays)

    vocabulary = Vocabulary(arrays)
    seen = {word for corpus in corpora.values() for sentence in corpus for word in sentence}
    numbers = {word: vocabulary.number(word) for word in seen}
    coded = {
        name: [[numbers[word] for word in sentence] for sentence in corpus]
        for name, corpus in corpora.items()
    }
    save_arrays(FOLDER / "everyday.bin", train(coded["everyday"], order=4))
    save_arrays(FOLDER / "conversation.bin", train(coded["conversation"], order=4))
    save_arrays(FOLDER / "general.bin", train(coded["general"], order=3, least=2))
    category = arrays["categories"].tolist()
    mixed = coded["everyday"] + coded["conversation"] + coded["general"][::3]
    categories = ([category[word] for word in sentence] for sentence in mixed)
    save_arrays(FOLDER / "categories.bin", train(categories, order=5, least=2))
    print(f"{len(category)} words in {len(arrays['category_shares'])} categories")


if __name__ == "__main__":
    main()
