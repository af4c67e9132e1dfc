"""`causette analyze`: what each stage makes of a text."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click

from dialog.cli.lines import answer_lines, input_text
from dialog.cli.options import settings_options, typed_text
from dialog.settings import Settings
from dialog.utterance import Utterance


@click.command()
@click.argument("text", type=typed_text, required=False)
@click.option("-f", "--file", type=click.Path(path_type=Path), help="Read the text from this file.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON: one line for each line read.")
@click.option("--conllu", is_flag=True, help="Print lemmas, tags and phones as CoNLL-U.")
@click.option("--textgrid", is_flag=True, help="Print a Praat TextGrid that fits the audio.")
@click.option(
    "--plot",
    type=click.Path(path_type=Path),
    help="Draw waveform, pitch, phones and groups to this .png, .svg or .pdf file.",
)
@settings_options()
def command(
    text: str | None,
    file: Path | None,
    as_json: bool,
    conllu: bool,
    textgrid: bool,
    plot: Path | None,
    **choices: Any,
) -> None:
    """Show how TEXT, a file or standard input is read, stage by stage."""
    from dialog.pipeline import Pipeline
    from dialog.synthesis.catalog import find_voice

    if sum([as_json, conllu, textgrid, plot is not None]) > 1:
        raise click.UsageError("choose one of --json, --conllu, --textgrid and --plot")
    if text is not None and file is not None:
        raise click.UsageError("give a text or --file, not both")
    settings = Settings(**choices)
    pieces = [text] if text is not None else input_text(file)
    if plot:
        _plot(pieces, settings, plot)
    elif as_json:
        _answer(text, file, settings)
    else:
        utterances = Pipeline(settings, base_pitch=find_voice(settings.voice).pitch).run(pieces)
        if conllu or textgrid:
            _export(utterances, as_conllu=conllu)
        else:
            _show(utterances)


def _answer(text: str | None, file: Path | None, settings: Settings) -> None:
    from dialog.export.record import to_record
    from dialog.pipeline import Pipeline

    pipeline = Pipeline(settings)
    answer_lines(
        text,
        lambda line: to_record(line, pipeline.run(line)),
        lambda line: to_record(line, []),
        file,
    )


def _export(utterances: Iterable[Utterance], as_conllu: bool) -> None:
    from dialog.export.conllu import dump_conllu
    from dialog.export.textgrid import dump_textgrid

    sys.stdout.writelines(dump_conllu(utterances) if as_conllu else dump_textgrid(utterances))


def _show(utterances: Iterable[Utterance]) -> None:
    from rich.console import Console

    from dialog.export.stages import show_stages

    console = Console(width=None if sys.stdout.isatty() else 120)
    for utterance in utterances:
        show_stages(utterance, console)


def _plot(pieces: Iterable[str], settings: Settings, path: Path) -> None:
    from dialog.export.plot import save_plot
    from dialog.speech import Speaker

    speaker = Speaker(settings)
    save_plot(speaker.speak(pieces), speaker.sample_rate, path)
