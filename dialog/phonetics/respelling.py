"""Makes a user entry from a French respelling ("ma-é-lisse") or from IPA."""

from __future__ import annotations

import re
from pathlib import Path

from dialog.errors import CausetteError
from dialog.lexicon.editing import MAX_PHONES, checked, clean_form
from dialog.lexicon.entry import fold
from dialog.lexicon.exchange import read_rows
from dialog.lexicon.sounds import VOWELS, pack, parse_ipa, unpack
from dialog.lexicon.store import shipped
from dialog.lexicon.user import UserWord
from dialog.phonetics.words import guess, letter_name, say_by_rule

_IPA_SIGNS = re.compile(r"[ɐ-ʯŋø\u0303ˈˌː]|^/.*/$|^\[.*\]$")


def looks_like_ipa(text: str) -> bool:
    return bool(_IPA_SIGNS.search(text.strip()))


def _say_piece(piece: str, is_syllable: bool) -> str:
    if len(piece) == 1:
        letter = piece.lower()
        is_vowel = fold(letter) in "aiouy" or letter in "éèê"
        return say_by_rule(letter) if is_vowel else letter_name(piece)
    # The user's own entries are left aside: "Lot" must not be respelled by its old sound.
    entries = [e for e in shipped().entries(fold(piece)) if e.form in (piece, piece.lower())]
    common = [entry for entry in entries if entry.frequency >= 1 or not is_syllable]
    if common:
        return pack(common[0].phones)
    packed = say_by_rule(piece) or guess(piece, "")[0]
    # The e of "che-val" is the syllable's only vowel, so it is not mute.
    return packed + "ə" if piece.endswith("e") and VOWELS.isdisjoint(unpack(packed)) else packed


def sound_of_respelling(text: str) -> tuple[str, ...]:
    """Each piece, between spaces or hyphens, is read as a French word.

    >>> "".join(sound_of_respelling("ma-é-lisse"))
    'maelis'
    """
    text = clean_form(text)
    if len(text) > 2 * MAX_PHONES:
        raise CausetteError(f"a respelling holds {2 * MAX_PHONES} letters at most")
    if any(sign.isdigit() for sign in text):
        raise CausetteError(f"write the numbers of a respelling in words: {text!r}")
    pieces = re.findall(r"[^\W_]+'?", text)
    return unpack("".join(_say_piece(piece, "-" in text) for piece in pieces))


def user_word(
    form: str,
    *,
    respelling: str = "",
    ipa: str = "",
    pos: str = "",
    lemma: str = "",
    features: str = "",
) -> UserWord:
    """A checked entry. `ipa` wins over `respelling`, and a respelling in IPA is taken as IPA."""
    if not ipa.strip() and looks_like_ipa(respelling):
        ipa, respelling = respelling, ""
    phones = parse_ipa(ipa) if ipa.strip() else sound_of_respelling(respelling)
    return checked(UserWord(form, phones, pos, lemma, features, clean_form(respelling)))


def read_user_words(path: Path) -> list[UserWord]:
    """The checked entries of a CSV file; the first bad row is named."""
    words = []
    for line, cells in read_rows(path):
        try:
            words.append(user_word(cells.pop("word"), **cells))
        except CausetteError as error:
            raise CausetteError(error.cause, file=path, line=line) from error
    return words
