"""Says a word that is a known word with a prefix, or the plural of one."""

from __future__ import annotations

from collections.abc import Container

from dialog.config import load_config
from dialog.lexicon.entry import Entry
from dialog.lexicon.lookup import lookup
from dialog.lexicon.sounds import pack, parse_ipa

_SHORTEST_BASE = 5  # shorter words end longer ones by chance


def _known(form: str, pos: str, hidden: Container[str]) -> Entry | None:
    if len(form) < _SHORTEST_BASE or form in hidden:
        return None
    entries = lookup(form)
    return next((entry for entry in entries if entry.pos == pos), next(iter(entries), None))


def say_derived(form: str, pos: str, hidden: Container[str] = ()) -> tuple[str, str] | None:
    """Packed phones and the method's name, or None. `hidden` words may not serve.

    >>> say_derived("antiparking", "ADJ")
    ('Atipaʁkiŋ', 'anti- and “parking”')
    """
    word = form.lower()
    for prefix, ipa in load_config("phonetics/letters")["prefixes"].items():
        if word.startswith(prefix) and (base := _known(word[len(prefix) :], pos, hidden)):
            return pack((*parse_ipa(ipa), *base.phones)), f"{prefix}- and “{base.form}”"
    singular = _known(word[:-1], "NOUN", hidden) if word.endswith("s") and pos != "PROPN" else None
    if singular and singular.pos in ("NOUN", "ADJ"):
        return pack(singular.phones), f"plural of “{singular.form}”"
    return None
