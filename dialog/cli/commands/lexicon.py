"""`causette lexicon`: teach Causette a word, or look one up."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from dialog.cli.lines import print_json
from dialog.cli.options import typed_text
from dialog.errors import CausetteError

if TYPE_CHECKING:
    from dialog.lexicon.entry import Entry
    from dialog.lexicon.user import UserWord

_json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON array.")
_pos_option = click.option("--pos", default="", help="Only as this UD category, such as PROPN.")


@click.group()
def command() -> None:
    """Add your own pronunciations, and look words up."""


def _print_table(rows: list[list[str]]) -> None:
    import unicodedata

    def width(cell: str) -> int:
        return sum(not unicodedata.combining(sign) for sign in cell)

    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            cell + " " * (size - width(cell))
            for cell, size in zip(row, widths, strict=True)
            if size
        )
        click.echo("  ".join(cells).rstrip())


def _print_user_words(words: Iterable[UserWord]) -> None:
    _print_table(
        [[w.form, f"/{''.join(w.phones)}/", w.pos, w.features, w.respelling] for w in words]
    )


@command.command()
@click.argument("word", type=typed_text)
@click.argument("respelling", type=typed_text, required=False, default="")
@click.option("--ipa", default="", help="The sound in IPA, instead of a respelling.")
@_pos_option
@click.option("--lemma", default="", help="Its dictionary form, if it is inflected.")
@click.option("--features", default="", help="UD features, such as Gender=Fem|Number=Sing.")
def add(word: str, respelling: str, ipa: str, pos: str, lemma: str, features: str) -> None:
    """Say WORD, or a phrase, as RESPELLING would be read in French."""
    from dialog.lexicon.editing import add_words
    from dialog.phonetics.respelling import user_word

    if bool(respelling) == bool(ipa):
        raise CausetteError(
            "give either a respelling or --ipa, as in: lexicon add Maëlys ma-é-lisse"
        )
    entry = user_word(word, respelling=respelling, ipa=ipa, pos=pos, lemma=lemma, features=features)
    _print_user_words(add_words([entry]))


@command.command()
@click.argument("word", type=typed_text)
@_pos_option
def remove(word: str, pos: str) -> None:
    """Forget your pronunciation of WORD."""
    from dialog.lexicon.editing import remove_word

    for removed in remove_word(word, pos.upper() or None):
        click.echo(f"removed {removed.form} {removed.pos}".rstrip())


@command.command("list")
@_json_option
def list_entries(as_json: bool) -> None:
    """Show your own entries."""
    from dialog.lexicon.editing import list_words

    words = list_words()
    if as_json:
        details = ("pos", "lemma", "features", "respelling")
        print_json(
            [
                {"word": w.form, "ipa": "".join(w.phones), **{n: getattr(w, n) for n in details}}
                for w in words
            ]
        )
    elif words:
        _print_user_words(words)
    else:
        click.echo("The user lexicon is empty.", err=True)


@command.command("import")
@click.argument("file", type=click.Path(path_type=Path))
def import_file(file: Path) -> None:
    """Add every row of a CSV FILE: a word, then its respelling or IPA."""
    from dialog.lexicon.editing import add_words
    from dialog.phonetics.respelling import read_user_words

    count = len({(word.form, word.pos) for word in add_words(read_user_words(file))})
    click.echo(f"imported {count} {'entry' if count == 1 else 'entries'}")


@command.command()
@click.argument("file", type=click.Path(path_type=Path, allow_dash=True), default="-")
@click.option("--semicolons", is_flag=True, help="Separate cells as French spreadsheets do.")
def export(file: Path, semicolons: bool) -> None:
    """Write your entries as CSV, to FILE or to the standard output."""
    from dialog.files import replacing
    from dialog.lexicon.editing import list_words
    from dialog.lexicon.exchange import format_csv

    text = format_csv(list_words(), ";" if semicolons else ",")
    if str(file) == "-":
        click.echo(text, nl=False)
        return
    with replacing(file) as scratch:
        # Without the mark, Excel would not read the IPA as UTF-8.
        scratch.write_text(text, encoding="utf-8-sig")


def _search(query: str, by: str, blind: bool, limit: int) -> Iterable[Entry]:
    from dialog.lexicon import lookup
    from dialog.lexicon.sounds import parse_ipa
    from dialog.phonetics.words import pronounce

    if by == "prefix":
        return lookup.with_prefix(query, blind, limit)
    if by == "sound":
        return lookup.by_sound(parse_ipa(query), loosely=blind)
    entries = lookup.lookup_blind(query) if blind else lookup.lookup(query)
    if by == "word":
        return entries
    sounds = list(dict.fromkeys(entry.phones for entry in entries)) or [pronounce(query)]
    if by == "rhyme":
        return lookup.by_rhyme(sounds[0], limit)
    alike = (entry for sound in sounds for entry in lookup.by_sound(sound, loosely=True))
    own_forms = {query, *(entry.form for entry in entries)}
    main_readings: dict[str, Entry] = {}
    for entry in alike:
        if entry.form not in own_forms:
            main_readings.setdefault(entry.form, entry)
    return main_readings.values()


@command.command()
@click.argument("query", type=typed_text)
@click.option("--prefix", "by", flag_value="prefix", help="Words that begin with QUERY.")
@click.option("--sound", "by", flag_value="sound", help="Words said as QUERY, given in IPA.")
@click.option("--rhyme", "by", flag_value="rhyme", help="Words that rhyme with QUERY.")
@click.option("--homophone", "by", flag_value="homophone", help="Other words said like QUERY.")
@click.option(
    "--blind", is_flag=True, help="Ignore case and accents (with --sound, e/ɛ and the like)."
)
@click.option("--limit", type=click.IntRange(min=1), default=20, show_default=True)
@_json_option
def lookup(query: str, by: str | None, blind: bool, limit: int, as_json: bool) -> None:
    """Show the readings of the word QUERY, most frequent first."""
    from dialog.lexicon.editing import clean_form
    from dialog.lexicon.entry import format_features
    from dialog.phonetics.words import pronounce

    query = clean_form(query)
    entries = list(_search(query, by or "word", blind, limit))[:limit]
    if as_json:
        print_json(
            [
                {"word": e.form, "ipa": "".join(e.phones), "lemma": e.lemma, "pos": e.pos}
                | {"features": dict(e.features), "frequency": e.frequency}
                for e in entries
            ]
        )
    elif entries:
        _print_table(
            [
                [e.form, f"/{''.join(e.phones)}/", e.pos, e.lemma, format_features(e.features)]
                for e in entries
            ]
        )
    elif by:
        raise CausetteError(f"no word found for {query!r}")
    else:
        raise CausetteError(
            f"{query!r} is not in the lexicon; it is said /{''.join(pronounce(query))}/"
        )
