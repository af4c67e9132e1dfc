"""The partner's words, turned round for the user to say: "tu as faim ?" gives "j'ai faim"."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from dialog.aac.language.compose.agreement import Agreement
from dialog.aac.language.compose.spelling import Clitic, write
from dialog.aac.language.reverse import plain_form
from dialog.config import load_config
from dialog.lexicon.inflection import inflect
from dialog.utterance import Token


def _listed(name: str) -> Sequence[str]:
    listed: Sequence[str] = load_config("aac/answers")["echo"][name]
    return listed


def _is_finite(token: Token) -> bool:
    return token.features.get("VerbForm") == "Fin"


def _turned(token: Token, following: Token | None) -> str:
    form = plain_form(token)
    before_a_verb = following is not None and following.pos in ("VERB", "AUX")
    if form == "vous":
        return "me" if before_a_verb else "moi"
    if form == "votre":
        return "ma" if following and following.features.get("Gender") == "Fem" else "mon"
    is_pronoun_or_possessive = token.pos in ("PRON", "DET")
    turned = load_config("aac/answers")["echo"]["turned_round"] if is_pronoun_or_possessive else {}
    word: str = turned.get(form, token.text)
    return Clitic(word) if token.pos == "PRON" else word


def turn_round(tokens: Sequence[Token], following: Token | None = None) -> list[str]:
    """As in "mon pull" for "ton pull". `following` is the token after the last."""
    nexts = [*tokens[1:], following]
    return [_turned(token, after) for token, after in zip(tokens, nexts, strict=False)]


class Statement(NamedTuple):
    """What the partner asked about the user, in the first person."""

    clitics: list[str]
    verb: str
    negation: str
    rest: list[str]
    object_at: int | None  # where in `rest` an article gives way to "de" in the negative

    def affirmed(self) -> list[str] | None:
        """None when the question has lost the article: "tu ne veux pas de café ?"."""
        opposites = load_config("aac/answers")["echo"]["opposites"]
        if self.negation and (self.negation not in opposites or {"de", "d'"} & set(self.rest)):
            return None
        return ["je", *self.clitics, self.verb, opposites.get(self.negation, ""), *self.rest]

    def denied(self) -> list[str]:
        rest = list(self.rest)
        if self.object_at is not None:
            size = 2 if rest[self.object_at] == "de" else 1  # "de la"
            rest[self.object_at : self.object_at + size] = ["de"]
        return ["je", "ne", *self.clitics, self.verb, self.negation or "pas", *rest]

    def as_asked(self) -> list[str]:
        return self.denied() if self.negation else self.affirmed() or []


def _object_at(verb: Token, rest: Sequence[Token]) -> int | None:
    at = next(
        (at for at, token in enumerate(rest) if token.pos not in ("VERB", "AUX", "ADV")), None
    )
    if at is None or verb.lemma == "être":
        return None
    article, two_words = plain_form(rest[at]), " ".join(map(plain_form, rest[at : at + 2]))
    return at if article in _listed("articles") or two_words in _listed("articles") else None


def _agreeing(token: Token, gender: str) -> str | None:
    """A recogniser cannot hear the ending of "installée"."""
    features = Agreement(gender=gender).features
    if token.features.get("VerbForm") == "Part":
        return inflect(token.lemma, "VERB", VerbForm="Part", Tense="Past", **features)
    return inflect(token.lemma, "ADJ", **features) if token.pos == "ADJ" else None


def _around_the_verb(
    tokens: Sequence[Token], verb_at: int
) -> tuple[Sequence[Token], Sequence[Token]] | None:
    """The clitics and what follows the verb, if its subject is "tu" or "vous"."""
    earlier = tokens[:verb_at][::-1]
    small = list(takewhile(lambda t: t.pos == "PRON" or plain_form(t) in ("ne", "n'"), earlier))
    before = [token for token in small[::-1] if token.pos == "PRON"]
    after = list(takewhile(lambda token: token.kind != "punctuation", tokens[verb_at + 1 :]))
    if after and after[0].form.lower() in ("-tu", "-vous"):
        return before, after[1:]
    if before and plain_form(before[0]) in ("tu", "vous"):
        is_object = (
            plain_form(before[0]) == "vous" and tokens[verb_at].features.get("Person") != "2"
        )
        return None if is_object else (before[1:], after)
    return None


def statement_of(tokens: Sequence[Token], gender: str) -> Statement | None:
    """None unless the words are one plain clause about the user, which is safe to turn round."""
    finite = [at for at, t in enumerate(tokens) if _is_finite(t) and t.form.lower() != "est"]
    around = _around_the_verb(tokens, finite[0]) if len(finite) == 1 else None
    if around is None:
        return None
    verb, (clitics, rest) = tokens[finite[0]], around
    if any(plain_form(token) in _listed("unsafe") for token in rest):
        return None
    tense = {name: verb.features[name] for name in ("Mood", "Tense") if name in verb.features}
    own = inflect(verb.lemma, verb.pos, **tense, Person="1", Number="Sing")
    negation = plain_form(rest[0]) if rest and plain_form(rest[0]) in _listed("negations") else ""
    rest = rest[bool(negation) :]
    if own is None or any(plain_form(token) in _listed("negations") for token in rest):
        return None
    words = turn_round(rest)
    attribute_at = next((at for at, token in enumerate(rest) if token.pos != "ADV"), None)
    if verb.lemma == "être" and attribute_at is not None:
        words[attribute_at] = _agreeing(rest[attribute_at], gender) or words[attribute_at]
    before = turn_round(clitics, verb)
    if verb.features.get("Number") == "Plur":  # "vous" is returned
        formal = load_config("aac/answers")["echo"]["formal"]
        before, words = ([formal.get(word, word) for word in side] for side in (before, words))
    return Statement(before, own, negation, words, _object_at(verb, rest))


def said_back(tokens: Sequence[Token], gender: str) -> str:
    """One option of a choice, as a sentence: "Mon pull.", "J'ai mal."."""
    statement = statement_of(tokens, gender)
    return write(statement.as_asked() if statement else turn_round(tokens), ".")
