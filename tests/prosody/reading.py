from dialog.pipeline import Pipeline
from dialog.settings import Settings


def read(text, **settings):
    (utterance,) = Pipeline(Settings(**settings)).run(text)
    return utterance


def groups(text, **settings):
    return [text[group.start : group.end] for group in read(text, **settings).groups]
