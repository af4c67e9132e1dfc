"""Part-of-speech accuracy on held-out treebank sentences, beside spaCy's medium model."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable

from dialog.text.tagging import tag_tokens
from dialog.utterance import Token
from scripts.measure.common import GENRES, data_parser, treebank
from scripts.measure.written_words import as_speech, gold_words

Tagger = Callable[[list[str]], list[str]]


def our_tags(forms: list[str]) -> list[str]:
    tokens = [Token(form, 0, len(form), form) for form in forms]
    tag_tokens(tokens)
    return [token.pos for token in tokens]


def spacy_tagger() -> Tagger:
    import spacy
    from spacy.tokens import Doc

    nlp = spacy.load("fr_core_news_md", exclude=["ner", "parser", "lemmatizer"])
    return lambda forms: [token.pos_ for token in nlp(Doc(nlp.vocab, words=forms))]


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument("--errors", action="store_true", help="list our errors on the dev split")
    arguments = parser.parse_args()
    taggers = {"Causette": our_tags} | ({} if arguments.errors else {"spaCy": spacy_tagger()})
    scores: dict[str, Counter[str]] = defaultdict(Counter)
    errors: Counter[str] = Counter()
    for genre in GENRES:
        for sentence in treebank(arguments.data, genre, "dev" if arguments.errors else "test"):
            gold = gold_words(sentence)
            rows = {genre: gold}
            if genre == "spoken":
                rows["spoken, lower case and unpunctuated"] = as_speech(gold)
            for row, words in rows.items():
                scores[row]["words"] += sum(word.pos != "PUNCT" for word in words)
                for name, tagger in taggers.items():
                    for word, pos in zip(words, tagger([w.form for w in words]), strict=True):
                        scores[row][name] += word.pos == pos != "PUNCT"
                        if arguments.errors and word.pos != pos and row == genre:
                            errors[f"{genre}: {word.form} {word.pos} as {pos}"] += 1
    for error, count in errors.most_common():
        print(count, error)
    print("Tags right, punctuation aside")
    for row, counts in scores.items():
        figures = "  ".join(f"{name} {counts[name] / counts['words']:.1%}" for name in taggers)
        print(f"{row:38}{counts['words']:6} words  {figures}")


if __name__ == "__main__":
    main()
