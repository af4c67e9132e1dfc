"""Answers that fit what the partner has just said."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from dialog.aac.language.compose import MAX_LABELS, compose
from dialog.aac.language.reverse import tokens_to_labels
from dialog.config import load_config
from dialog.lexicon.elision import elides_before
from dialog.meaning.analysis import find_frames
from dialog.meaning.frames import Frame
from dialog.pipeline import Pipeline
from dialog.prosody.contours import contour_of
from dialog.utterance import Token

MOST_ANSWERS = 8
_MAX_QUESTION_CHARACTERS = 600  # the end of a long speech is what calls for an answer
_PHRASE_OPENERS = ("ADP", "DET", "NUM")


def _sentence(tokens: Sequence[Token], text: str) -> str:
    """The partner's words, as the user would say them: "ton pull" gives "Mon pull."."""
    own = load_config("aac/answers")["own_words"]
    said, cursor = "", tokens[0].start
    for token, following in zip(tokens, [*tokens[1:], None], strict=True):
        word = own.get(token.form.lower(), token.text)
        if token.form == "vous" and following and following.pos == "VERB":
            word = "m'" if elides_before(following.form) else "me"
        elif token.form == "votre" and following:
            is_feminine = following.features.get("Gender") == "Fem"
            word = "ma" if is_feminine and not elides_before(following.form) else "mon"
        said += ("" if said.endswith("'") else text[cursor : token.start]) + word
        cursor = token.end
    return f"{said[0].upper()}{said[1:]}."


def _starts_option(token: Token, before: Token, model: Token) -> bool:
    """Whether an option begins here, going by how the last option (`model`) begins."""
    if before.kind == "punctuation" or before.features.get("VerbForm") == "Fin":
        return True
    if before.form.startswith("-"):
        return True
    if model.features.get("VerbForm") == "Inf" or model.features.get("PronType") == "Prs":
        return token.features.get("VerbForm") == "Inf" and before.pos != "PRON"
    if before.pos in ("VERB", "AUX") or model.pos not in _PHRASE_OPENERS:
        return True
    is_complement = token.lemma == "de" and before.pos == "NOUN"  # "du jus d'orange"
    return token.pos in _PHRASE_OPENERS and before.pos not in _PHRASE_OPENERS and not is_complement


def _alternatives(tokens: Sequence[Token], text: str) -> list[str]:
    """The options of "du thé, du lait ou du café ?"."""
    joints = [
        at for at, token in enumerate(tokens) if token.form.lower() == "ou" and token.pos == "CCONJ"
    ]
    if not joints:
        return []
    after = tokens[joints[-1] + 1 :]
    stop = next((at for at, token in enumerate(after) if token.kind == "punctuation"), len(after))
    last = [
        token for at, token in enumerate(after[:stop]) if at or token.form not in ("bien", "plutôt")
    ]
    if not last or joints[-1] == 0 or last[0].form in ("pas", "non", "quoi"):
        return []
    options = [_sentence(last, text)]
    end = joints[-1] - (tokens[joints[-1] - 1].form == ",")
    while end > 0:
        starts = (
            at
            for at in range(end - 1, 0, -1)
            if _starts_option(tokens[at], tokens[at - 1], last[0])
        )
        start = next(starts, 0)
        options.insert(0, _sentence(tokens[start:end], text))
        end = start - 1
        is_listed = end > 0 and tokens[end].form in (",", "ou")
        if not is_listed or tokens[end - 1].pos not in ("NOUN", "PROPN", "ADJ", last[-1].pos):
            break
    return options


def _matching(rows: Sequence[Any], lemmas: set[str]) -> list[str]:
    for row in rows:
        if all(not lemmas.isdisjoint(word.split("|")) for word in row["when"]):
            return list(row["answers"])
    return []


def _echoes(tokens: Sequence[Token], frames: Sequence[Frame], gender: str) -> list[str]:
    """The question "Tu as faim ?" gives "Oui, j'ai faim." and "Non, je n'ai pas faim."."""
    turned = load_config("aac/answers")["turned_round"]
    subject = next((role for role in frames[0].roles if role.features.get("Case") == "Nom"), None)
    is_simple = sum(token.features.get("VerbForm") == "Fin" for token in tokens) <= 2
    if subject is None or subject.text.lower().lstrip("-") not in ("tu", "vous") or not is_simple:
        return []
    start = min(subject.at, frames[0].at, *(t.start for t in tokens if t.pos in ("AUX", "VERB")))
    clause = [t for t in tokens if t.start >= start and t.start != subject.at]
    end = next((at for at, token in enumerate(clause) if token.kind == "punctuation"), len(clause))
    if any(token.pos == "PRON" and token.form[0] != "-" for token in clause[:end]):
        return []  # whose "le" or "te" it is would be a guess
    labels = tokens_to_labels(clause[:end], keep_articles=True)[: MAX_LABELS - 3]
    row = [turned.get(label, label) for label in labels if label != "pas"]
    yes = "si" if frames[0].negated else "oui"
    said = [compose(["je", *more, *row], gender, count=1) for more in ([], ["pas"])]
    return [
        f"{word.capitalize()}, {sentence[0].lower()}{sentence[1:]}"
        for word, sentences in zip((yes, "non"), said, strict=True)
        for sentence in sentences
    ]


def _yes_or_no(tokens: Sequence[Token], frames: Sequence[Frame], gender: str) -> list[str]:
    wording = load_config("aac/answers")
    is_negative = bool(frames) and frames[0].negated
    answers = [wording["yes_to_a_negative" if is_negative else "yes"], wording["no"]]
    if any(frame.predicate in wording["offer"]["verbs"] for frame in frames):
        answers += wording["offer"]["answers"]
    return answers + (_echoes(tokens, frames, gender) if frames else [])


def suggest_answers(question: str, gender: str = "Masc") -> list[str]:
    """What the user may want to say back, the most fitting first.

    >>> suggest_answers("Tu veux du thé ou du café ?")[:4]
    ['Du thé.', 'Du café.', 'Les deux.', "Ni l'un ni l'autre."]
    """
    wording = load_config("aac/answers")
    text = question[-_MAX_QUESTION_CHARACTERS:]
    heard = [sentence for sentence in Pipeline(until="spell").run(text) if sentence.words]
    if not heard:
        return []
    sentence = next((s for s in reversed(heard) if "?" in s.text), heard[-1])
    tokens = sentence.tokens
    frames = find_frames(tokens, text)
    lemmas = {word for token in tokens for word in (token.lemma, token.form.lower())}
    contour = contour_of(sentence.words)
    is_addressed = any(token.form.lower().lstrip("-") in ("tu", "vous") for token in tokens)
    is_open = contour == "wh-question" or (bool(frames) and any(r.asked for r in frames[0].roles))

    if options := _alternatives(tokens, text):
        others = (
            [wording["both"], wording["neither"]]
            if len(options) == 2
            else [wording["none_of_them"]]
        )
        answers = options[: MOST_ANSWERS - 2] + others
    elif is_open or (len(sentence.words) <= 4 and {"aller", "ça"} <= lemmas):
        answers = _matching(wording["topics"], lemmas)
    elif contour == "question" or is_addressed:  # a recogniser often drops the question mark
        answers = _yes_or_no(tokens, frames, gender)
    else:
        answers = wording["remark"]
    said = {token.lemma for earlier in heard for token in earlier.tokens}
    answers = [*_matching(wording["greetings"], said), *answers, *wording["unsure"]]
    ending = "e" if gender == "Fem" else ""
    return list(dict.fromkeys(answer.replace("{e}", ending) for answer in answers))[:MOST_ANSWERS]
