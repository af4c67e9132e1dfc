"""The table of stages that takes text to timed, pitched phones, one sentence at a time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from importlib import import_module
from typing import Protocol, cast

from dialog.config import load_config
from dialog.settings import DEFAULTS, Settings
from dialog.text.sentences import read_sentences
from dialog.utterance import Utterance


class Stage(Protocol):
    """Fills one layer of the utterance from the layers before it.

    It may also have a method `together(utterances, settings)`, if several are quicker at once.
    """

    def __call__(self, utterance: Utterance, settings: Settings, /) -> None: ...


@cache
def _import_stage(target: str) -> Stage:
    module, _, function = target.partition(":")
    return cast(Stage, getattr(import_module(module), function))


class Pipeline:
    """The stages of configs/pipeline.yaml, up to `until`, with some of them `replaced`.

    >>> [word.text for word in next(Pipeline(until="spell").run("21 pommes")).words]
    ['vingt', 'et', 'une', 'pommes']
    """

    def __init__(
        self,
        settings: Settings = DEFAULTS,
        *,
        base_pitch: float = 200.0,
        until: str | None = None,
        replaced: Mapping[str, Stage] | None = None,
    ) -> None:
        self.settings = settings
        self.base_pitch = base_pitch
        self.stages: dict[str, Stage] = {}
        for name, target in load_config("pipeline").items():
            self.stages[name] = (replaced or {}).get(name) or _import_stage(target)
            if name == until:
                break

    def process(self, utterance: Utterance) -> Utterance:
        self.process_together([utterance])
        return utterance

    def process_together(self, utterances: Sequence[Utterance]) -> None:
        """Stage by stage, since each runs faster while its tables are in the processor's cache."""
        for utterance in utterances:
            utterance.base_pitch = self.base_pitch
        for stage in self.stages.values():
            if together := getattr(stage, "together", None):
                together(utterances, self.settings)
            else:
                for utterance in utterances:
                    stage(utterance, self.settings)

    def run(self, text: str | Iterable[str]) -> Iterator[Utterance]:
        """Analyse a text, or pieces of one as they arrive."""
        return map(self.process, read_sentences([text] if isinstance(text, str) else text))
