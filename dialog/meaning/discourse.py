"""Discourse referents across sentences, as in DRT.

Each sentence adds referents and conditions. A pronoun unifies with the most salient referent that
is accessible. `anaphora.read_sentence` fills a discourse from a sentence and its frames.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from dialog.config import load_config
from dialog.errors import CausetteError
from dialog.lexicon.entry import allows
from dialog.meaning.referents import Condition, Referent
from dialog.utterance import Features

VERSION = 1
MAX_REFERENTS = 40
MAX_CONDITIONS = 60

_CONFIG = load_config("meaning/discourse")
_SALIENCE = _CONFIG["salience"]
PRONOUNS, POSSESSIVES = (
    {form: rule for forms, rule in _CONFIG[table].items() for form in forms.split()}
    for table in ("pronouns", "possessives")
)
_AGREEING = ("Gender", "Number")


@dataclass
class Discourse:
    """What has been said so far. Referents are in the order of their latest mention.

    >>> discourse = Discourse()
    >>> _ = discourse.mention("lampe", {"Gender": "Fem", "Number": "Sing"})
    >>> _ = discourse.mention("volet", {"Gender": "Masc", "Number": "Sing"})
    >>> discourse.resolve("-la").name
    'lampe'
    """

    referents: list[Referent] = field(default_factory=list)
    conditions: list[Condition] = field(default_factory=list)
    count: int = 0

    def next_sentence(self) -> None:
        for referent in self.referents:
            referent.salience /= 2

    def mention(
        self,
        name: str,
        features: Features,
        function: str | None = None,
        *,
        new: bool = False,
        data: Any = None,
    ) -> Referent:
        """Bring up a referent: the last one with this name and data, unless it is a `new` one."""
        agreeing = {key: features[key] for key in _AGREEING if key in features}
        same = (
            referent
            for referent in reversed(self.referents)
            if (referent.name, referent.data, referent.denied) == (name, data, False)
            and allows(referent.features, agreeing)
        )
        referent = None if new else next(same, None)
        if referent is None:
            self.count += 1
            referent = Referent(self.count, name, agreeing, data=data)
        self.recall(referent, function)
        return referent

    def recall(self, referent: Referent, function: str | None) -> None:
        referent.function = function
        referent.salience += _SALIENCE["mention"] + _SALIENCE.get(function, 0)
        others = [other for other in self.referents if other is not referent]
        self.referents = [*others[1 - MAX_REFERENTS :], referent]

    def resolve(
        self,
        pronoun: str,
        function: str | None = None,
        accept: Callable[[Referent], bool] | None = None,
    ) -> Referent | None:
        """What a pronoun or possessive would stand for, among the referents that are accepted."""
        rule = PRONOUNS.get(pronoun.lower()) or POSSESSIVES.get(pronoun.lower())
        return self.best(rule, function, accept) if rule else None

    def best(
        self,
        rule: Mapping[str, Any],
        function: str | None,
        accept: Callable[[Referent], bool] | None,
    ) -> Referent | None:
        wanted = {key: rule[key] for key in _AGREEING if key in rule}
        fitting = [
            referent
            for referent in reversed(self.referents)
            if allows(referent.features, wanted)
            and (rule.get("kind") or not referent.denied)
            and (accept is None or accept(referent))
        ]
        if rule.get("prefers") == "latest":
            return next(iter(fitting), None)

        def score(referent: Referent) -> float:
            parallel = function is not None and function == referent.function
            liked = rule.get("prefers") == referent.sort
            return float(
                referent.salience + _SALIENCE["parallel"] * parallel + _SALIENCE["liking"] * liked
            )

        return max(fitting, key=score, default=None)

    def dump(self) -> dict[str, Any]:
        """The whole state, as JSON."""
        return {"version": VERSION, **asdict(self)}

    @classmethod
    def load(cls, state: Mapping[str, Any]) -> Discourse:
        try:
            if state["version"] > VERSION:
                raise CausetteError("this discourse was saved by a newer Causette")
            referents = [Referent(**referent) for referent in state["referents"]]
            conditions = [Condition(**condition) for condition in state["conditions"]]
            return cls(referents, conditions, int(state["count"]))
        except (KeyError, TypeError, ValueError) as error:
            raise CausetteError("this is not a saved discourse") from error
