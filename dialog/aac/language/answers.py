"""Answers that fit what the partner has just said."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from dialog.aac.language.alternatives import find_alternatives
from dialog.aac.language.compose.spelling import write
from dialog.aac.language.echoes import said_back, statement_of
from dialog.aac.language.reverse import plain_form
from dialog.config import load_config
from dialog.meaning.analysis import find_frames
from dialog.meaning.frames import Frame
from dialog.pipeline import Pipeline
from dialog.prosody.contours import contour_of
from dialog.utterance import Token, Utterance

MOST_ANSWERS = 8
MAX_QUESTION_CHARACTERS = 600  # the end of a long speech is what calls for an answer
_GREETING_ALONE = 4  # in words


def _wording() -> Any:
    return load_config("aac/answers")


def _words_of(tokens: Sequence[Token]) -> set[str]:
    return {word for token in tokens for word in (token.lemma, plain_form(token))}


def _matching(table: str, words: Collection[str]) -> list[str]:
    for row in _wording()[table]:
        if all(any(word in words for word in wanted.split("|")) for wanted in row["when"]):
            return list(row["answers"])
    return []


def _set_answers(tokens: Sequence[Token]) -> list[str]:
    """For what is always said in the same words, such as "ça va ?"."""
    said = " ".join(plain_form(token) for token in tokens if token.kind != "punctuation")
    rows = _wording()["set_phrases"]
    return next((row["answers"] for row in rows if f" {said}".endswith(f" {row['ends']}")), [])


def _choice(options: Sequence[Sequence[Token]], gender: str) -> list[str]:
    others = _wording()["beside_two_options" if len(options) == 2 else "beside_more_options"]
    said = [said_back(option, gender) for option in options]
    return [*said[: MOST_ANSWERS - len(others)], *others]


def _yes_or_no(tokens: Sequence[Token], frames: Sequence[Frame], gender: str) -> list[str]:
    """With the whole sentences too: "Oui, j'ai faim.", "Non, je n'ai pas faim."."""
    wording = _wording()
    statement = statement_of(tokens, gender)
    is_negative = bool(statement.negation) if statement else bool(frames) and frames[0].negated
    yes, no = wording["yes_to_a_negative" if is_negative else "yes"], wording["no"]
    answers = [write([yes], "."), write([no], ".")]
    if not is_negative:
        answers += _matching("offers", _words_of(tokens))
    if statement:
        echoes = ((yes, statement.affirmed()), (no, statement.denied()))
        answers += [write([word, ",", *echo], ".") for word, echo in echoes if echo]
    return answers


def _fitting(sentence: Utterance, text: str, gender: str) -> list[str] | None:
    """None when the sentence asks nothing."""
    tokens = sentence.tokens
    if options := find_alternatives(tokens):
        return _choice(options, gender)
    if answers := _set_answers(tokens):
        return answers
    frames = find_frames(tokens, text)
    contour = contour_of(sentence.words)
    if contour == "wh-question" or (frames and any(role.asked for role in frames[0].roles)):
        return _matching("topics", _words_of(tokens))
    # A recogniser often drops the question mark.
    is_addressed = any(plain_form(token) in ("tu", "vous") for token in tokens)
    return _yes_or_no(tokens, frames, gender) if contour == "question" or is_addressed else None


def suggest_answers(question: str, gender: str = "Masc") -> list[str]:
    """What the user may want to say back, the most fitting first.

    >>> suggest_answers("Tu veux du thé ou du café ?")[:4]
    ['Du thé.', 'Du café.', 'Les deux.', "Ni l'un ni l'autre."]
    """
    text = question[-MAX_QUESTION_CHARACTERS:]
    heard = [sentence for sentence in Pipeline(until="spell").run(text) if sentence.words]
    if not heard:
        return []
    sentence = next((each for each in reversed(heard) if "?" in each.text), heard[-1])
    answers = _matching("greetings", _words_of([token for each in heard for token in each.tokens]))
    fitting = _fitting(sentence, text, gender)
    if fitting is not None:
        answers += [*fitting, *_wording()["unsure"]]
    elif not answers or sum(len(each.words) for each in heard) > _GREETING_ALONE:
        answers += _wording()["remark"]
    ending = "e" if gender == "Fem" else ""
    return list(dict.fromkeys(answer.replace("{e}", ending) for answer in answers))[:MOST_ANSWERS]
