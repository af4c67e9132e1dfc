"""CoNLL-U, the format of Universal Dependencies: lemmas, tags and features, with no tree."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise

from dialog.config import load_config
from dialog.export.record import to_ipa, words_of
from dialog.text.cleaning import clean
from dialog.text.spelling import spoken_text
from dialog.utterance import Features, Token, Utterance


def dump_conllu(utterances: Iterable[Utterance]) -> Iterator[str]:
    """One block for each sentence, its closing blank line included."""
    for number, utterance in enumerate((u for u in utterances if u.tokens), 1):
        tokens = utterance.tokens
        glued = [a.end == b.start for a, b in pairwise(tokens)] + [False]
        text = "".join(_form(t) + " " * (not g) for t, g in zip(tokens, glued, strict=True))
        lines = [f"# sent_id = {number}", f"# text = {text.rstrip()}"]
        index = 1
        for token, is_glued in zip(tokens, glued, strict=True):
            misc = _misc(token, utterance, is_glued)
            parts = _parts(token)
            if len(parts) > 1:
                lines.append(_row(f"{index}-{index + 1}", _form(token), "_", "_", {}, misc))
            for form, lemma, pos, features in parts:
                lines.append(
                    _row(str(index), form, lemma, pos, features, "_" if parts[1:] else misc)
                )
                index += 1
        yield "\n".join(lines) + "\n\n"


def _form(token: Token) -> str:
    return " ".join(clean(token.text).text.split()) if "<" not in token.text else token.form


def _parts(token: Token) -> list[tuple[str, str, str, Features]]:
    """A contraction such as "du" is two syntactic words."""
    contraction = load_config("text/contractions").get(token.form.lower())
    if not contraction or token.pos not in ("ADP", "PRON"):
        return [(_form(token), token.lemma, token.pos, token.features)]
    preposition, form, lemma, pos, features = contraction
    return [(preposition, preposition, "ADP", {}), (form, lemma, pos, features)]


def _misc(token: Token, utterance: Utterance, glued: bool) -> str:
    words = words_of(token, utterance)
    spoken = spoken_text(words)
    fields = {
        "IPA": " ".join(to_ipa(word.phones) for word in words).strip(),
        "SpaceAfter": "No" if glued else "",
        "Spoken": spoken.replace("|", r"\p") if spoken.lower() != token.form.lower() else "",
        "TokenRange": f"{token.start}:{token.end}",
    }
    return "|".join(f"{name}={value}" for name, value in fields.items() if value)


def _row(index: str, form: str, lemma: str, pos: str, features: Features, misc: str) -> str:
    pairs = (
        f"{name}={','.join(sorted(features[name].split(',')))}"
        for name in sorted(features, key=str.lower)
    )
    return "\t".join([index, form, lemma, pos, "_", "|".join(pairs) or "_", "_", "_", "_", misc])
