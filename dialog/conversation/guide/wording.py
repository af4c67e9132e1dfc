"""The patterns and replies of configs/guide/telling.yaml."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from dialog.config import load_config
from dialog.conversation.guide.bridge import read_question
from dialog.conversation.guide.terms import terms_of
from dialog.lexicon.lookup import fold


def telling() -> Any:
    return load_config("guide/telling")


def say(reply: str, **values: str) -> str:
    return str(telling()["replies"][reply].format(**values))


def fits(patterns: str | list[str], text: str) -> bool:
    pattern = patterns if isinstance(patterns, str) else "|".join(patterns)
    return re.search(pattern, fold(text.replace("’", "'")).strip()) is not None


def aspect_asked(text: str) -> str | None:
    aspects = telling()["aspects"]
    return next((name for name in aspects if fits(aspects[name]["asked"], text)), None)


def subject_terms(text: str) -> set[str]:
    """The terms that name a subject: "et ça coûte combien ?" has none."""
    return set(read_question(text).said) - set(terms_of(telling()["asking_words"]))


def listed(items: Sequence[str], last: str) -> str:
    """
    >>> listed(["le prix", "le délai", "la validité"], "et")
    'le prix, le délai et la validité'
    """
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def numbered(items: Sequence[str]) -> str:
    ranks = telling()["ranks"]
    return " ".join(f"{ranks[n]} : {item.rstrip(' .?:')}." for n, item in enumerate(items))
