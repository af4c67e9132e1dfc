"""Keystrokes saved by five suggestions, before any learning, beside plain word trigrams."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from functools import cache
from itertools import chain, islice
from random import Random

from dialog.aac.language.message import split_sentences
from dialog.aac.language.prediction import OFFERED, predict_words
from scripts.measure.common import data_parser, sentences, treebank

Predictor = Callable[[list[str], str], list[str]]


def words_of(lines: Iterable[str]) -> list[list[str]]:
    return [sentence for line in lines for sentence in split_sentences(line.lower())]


def ours(history: list[str], prefix: str) -> list[str]:
    message = "".join(word if word.endswith("'") else f"{word} " for word in history) + prefix
    return [word.lower() for word in predict_words(message)]


def trigrams(corpus: list[list[str]]) -> Predictor:
    """The commonest followers of the last two words, then of the last one, then of any."""
    followers: dict[tuple[str, ...], Counter[str]] = defaultdict(Counter)
    for sentence in corpus:
        padded = ["", "", *sentence]
        for first, second, word in zip(padded, padded[1:], sentence, strict=False):
            for context in ((first, second), (second,), ()):
                followers[context][word] += 1

    @cache
    def ranked(context: tuple[str, ...], initial: str) -> list[str]:
        return [word for word, _ in followers[context].most_common() if word.startswith(initial)]

    def predict(history: list[str], prefix: str) -> list[str]:
        context = tuple(["", "", *history][-2:])
        found = (
            islice((w for w in ranked(context[cut:], prefix[:1]) if w.startswith(prefix)), 15)
            for cut in range(3)
        )
        return list(dict.fromkeys(chain.from_iterable(found)))[:OFFERED]

    return predict


def saving(predict: Predictor, corpus: list[list[str]]) -> float:
    """A choice costs one key and adds the space; an elided word has no space to add."""
    pressed = needed = 0
    for sentence in corpus:
        for at, word in enumerate(sentence):
            full = len(word) + (not word.endswith("'"))
            offers = (n + 1 for n in range(len(word)) if word in predict(sentence[:at], word[:n]))
            pressed += next(offers, full)
            needed += full
    return 1 - pressed / needed


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--sentences", type=int, default=1000)
    arguments = parser.parse_args()
    data, split = arguments.data, arguments.split
    sets = {
        "everyday sentences": sentences(data, "tatoeba", split),
        "transcribed conversation": [sentence.text for sentence in treebank(data, "spoken", split)],
    }
    spoken = (sentence.text for sentence in treebank(data, "spoken", "train"))
    peer = trigrams(words_of(chain(sentences(data, "tatoeba", "train"), spoken)))
    print("Keystrokes saved")
    for name, lines in sets.items():
        corpus = words_of(Random(0).sample(lines, min(len(lines), arguments.sentences)))
        figures = f"Causette {saving(ours, corpus):.1%}  word trigrams {saving(peer, corpus):.1%}"
        print(f"  {name:26}{sum(map(len, corpus)):6} words  {figures}")


if __name__ == "__main__":
    main()
