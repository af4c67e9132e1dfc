"""`causette voice`: list the voices, record one's own, and build it."""

from __future__ import annotations

from pathlib import Path

import click

from dialog.cli.lines import print_json
from dialog.cli.progress import progress_bar
from dialog.errors import CausetteError

_REASONS_SHOWN = 10
_ENOUGH_COVERAGE = 0.85


@click.group("voice")
def command() -> None:
    """List the voices, or record and build your own."""


@command.command("list")
@click.option("--json", "as_json", is_flag=True, help="One JSON object a line.")
def list_(as_json: bool) -> None:
    """Show every voice, the default first."""
    from dialog.synthesis.catalog import list_voices

    for voice in list_voices(absent=True):
        engines = ["mbrola"] if voice.mbrola_only else ["embedded", "mbrola"]
        if as_json:
            facts = ("name", "gender", "pitch", "sample_rate", "description")
            where = {"engines": engines, "path": str(voice.path) if voice.path else None}
            print_json({**{fact: getattr(voice, fact) for fact in facts}, **where})
        else:
            state = "" if voice.path else " (not installed)"
            click.echo(
                f"{voice.name:12} {voice.gender:6} {voice.pitch:3.0f} Hz  "
                f"{engines[0]:8}  {voice.description}{state}"
            )


@command.command("path")
@click.argument("name", required=False)
def path_(name: str | None) -> None:
    """Print the file of the default voice, or of NAME."""
    from dialog.synthesis.catalog import find_voice

    voice = find_voice(name)
    if voice.path is None:
        raise CausetteError(f"{voice.name} is not installed")
    click.echo(voice.path)


@command.command("record")
@click.argument("name", default="ma-voix")
def record(name: str) -> None:
    """Record sentences for a voice called NAME, going on from where you stopped."""
    from dialog.synthesis.banking.bank import check_name
    from dialog.synthesis.banking.microphone import Microphone
    from dialog.synthesis.banking.sitting import Sitting

    check_name(name)
    Sitting(name, Microphone(), input, click.echo).run()


@command.command("build")
@click.argument("source", default="ma-voix")
@click.option("--name", help="The voice's name; by default, that of SOURCE.")
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Write this file instead.")
@click.option("--lower", is_flag=True, help="Derive a lower, male-sounding voice.")
@click.option("--credit", multiple=True, help="A line of credit or licence to store in the voice.")
def build(
    source: str, name: str | None, output: Path | None, lower: bool, credit: tuple[str, ...]
) -> None:
    """Build a voice from SOURCE: the name given to `record`, or a folder of recordings."""
    from dialog.extras import require_extra
    from dialog.synthesis.banking.bank import keep_earlier, recordings_folder, voice_path
    from dialog.synthesis.banking.prompts import running_speech
    from dialog.synthesis.building.build import build_voice, coverage
    from dialog.synthesis.building.corpus import read_corpus
    from dialog.synthesis.building.recipe import load_recipe
    from dialog.synthesis.building.study import study

    banked = Path(source).name == source and recordings_folder(source).is_dir()
    folder = recordings_folder(source) if banked else Path(source)
    recordings = read_corpus(folder)
    name = name or "-".join(folder.resolve().name.split()) + ("-grave" if lower else "")
    path = output or voice_path(name)
    if not output:
        path.parent.mkdir(parents=True, exist_ok=True)
    elif output.is_dir() or not output.parent.is_dir():
        raise CausetteError("cannot write a file there", file=output)
    require_extra("voice")

    with progress_bar(lines=True) as progress:
        speech = study(recordings, progress, two_cores=True)
        progress("Building", 0)
        earlier = None if output else keep_earlier(path)
        description = f"Built from {speech.minutes:.0f} min of speech"
        build_voice(speech, path, load_recipe(lower=lower), description=description, credits=credit)

    click.echo(
        f"Used {len(speech.aligned)} of {len(recordings)} recordings, {speech.minutes:.1f} min."
    )
    for left_out, reason in list(speech.left_out.items())[:_REASONS_SHOWN]:
        click.echo(f"  Left out {left_out.name}: {reason}.")
    covered = coverage(speech, running_speech())
    click.echo(
        f"Coverage: {covered.heard} of {covered.total} diphones were heard, "
        f"{covered.share:.1%} of running speech. The others are made from similar ones."
    )
    if covered.missing_phones:
        click.echo(f"Phones never heard: {' '.join(covered.missing_phones)}")
    if covered.share < _ENOUGH_COVERAGE:
        click.echo("More recordings would make this voice much clearer.")
    if earlier:
        click.echo(f"The voice that it replaces is kept as {earlier}")
    click.echo(f"Wrote {path}\nTry it: causette say --voice {output or name} Bonjour")
