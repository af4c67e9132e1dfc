"""`causette say`: text, or a .pho file, to the loudspeaker, a file or a pipe."""

from __future__ import annotations

import gc
import io
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing
from itertools import chain
from pathlib import Path
from stat import S_ISREG
from typing import Any, BinaryIO, NamedTuple, TypeVar

import click

from dialog.cli.lines import open_input
from dialog.cli.options import settings_options, typed_text
from dialog.cli.progress import progress_bar
from dialog.decoding import stream_text
from dialog.errors import CausetteError
from dialog.settings import Settings
from dialog.speech import Speaker, text_to_pho
from dialog.synthesis.captions import SubtitleWriter, TimingsWriter
from dialog.synthesis.output import FORMATS, Samples, format_of, write_audio, writing
from dialog.synthesis.pho import MAX_PHO_CHARACTERS

_SHORT_BYTES = 2_000  # such a text is finished before anyone could read a progress bar
_OBJECTS_BETWEEN_COLLECTIONS = 50_000  # reading leaves almost no cycles to collect

_Item = TypeVar("_Item")
_PATH = click.Path(path_type=Path)


class _Source(NamedTuple):
    """`size` is in bytes, and None for a stream that is still being written."""

    chunks: Iterable[str]
    name: Path | str | None
    size: int | None

    @property
    def short(self) -> bool:
        return self.size is not None and self.size <= _SHORT_BYTES


class _Command(click.Command):
    """Takes "- Bonjour" and "-5 degrés" for text, where Click would see unknown options."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        shielded = {f" {word}": word for word in args if re.match(r"-+[\d\s]|-\w+,? ", word)}
        rest = super().parse_args(ctx, [f" {w}" if f" {w}" in shielded else w for w in args])
        ctx.params["words"] = tuple(shielded.get(word, word) for word in ctx.params["words"])
        return rest


@click.command("say", cls=_Command)
@click.argument("words", nargs=-1, metavar="[TEXT]")
@click.option("-f", "--file", type=_PATH, help="Read this text, SSML or .pho file; - is stdin.")
@click.option(
    "-o", "--output", type=_PATH, help="Write to this file, not the speaker; - is stdout."
)
@click.option("--format", "format_", type=click.Choice(FORMATS), help="By default, from the name.")
@click.option("--pho", is_flag=True, help="Print the .pho and make no sound.")
@click.option("--from-pho", is_flag=True, help="The input is .pho, whatever its name.")
@click.option("--timings", type=_PATH, help="Also write when each word is heard, as JSON.")
@click.option("--subtitles", type=_PATH, help="Also write subtitles: a .srt or .vtt file.")
@settings_options()
def command(
    words: tuple[str, ...],
    file: Path | None,
    output: Path | None,
    format_: str | None,
    pho: bool,
    from_pho: bool,
    timings: Path | None,
    subtitles: Path | None,
    **choices: Any,
) -> None:
    """Read French aloud: TEXT, a file, or stdin as it arrives."""
    settings = Settings(**choices)
    text = " ".join(words) if words else None
    if text and not file and text.endswith(".pho") and os.path.isfile(text):  # noqa: PTH113
        file, text = Path(text), None
    from_pho = from_pho or (file is not None and file.suffix.lower() == ".pho")
    if (pho or from_pho) and (timings or subtitles):
        raise click.UsageError("timings and subtitles need text in and sound out, not .pho")
    if pho and from_pho:
        raise click.UsageError("the input is already .pho")
    _refuse_same_file(file, output, timings, subtitles)
    if not pho and output:
        format_ = format_ or format_of(output)

    with ExitStack() as stack:
        source = _open_source(text, file, stack)
        if pho:
            sink = _open_output(output or Path("-"), stack)
            for sentence in _not_empty(text_to_pho(source.chunks, settings)):
                sink.write(sentence.encode())
                sink.flush()
            return
        speaker = Speaker(settings)
        if from_pho:
            blocks = _not_empty(speaker.speak_pho(_whole(source), source.name))
        else:
            blocks = _speak(speaker, source, bool(output), timings, subtitles, stack)
        if output is None:
            _play(blocks, speaker.sample_rate)
        elif str(output) == "-" and sys.stdout.isatty():
            raise CausetteError("sound would garble this terminal: pipe it, or give -o a file")
        else:
            sound = list(blocks) if source.short and not from_pho else blocks
            write_audio(_open_output(output, stack), sound, speaker.sample_rate, format_ or "wav")


def _refuse_same_file(*paths: Path | None) -> None:
    files = [path.resolve() for path in paths if path and str(path) != "-"]
    for path in files:
        if files.count(path) > 1 and not path.is_char_device():
            raise CausetteError("this file is named twice, and would be overwritten", file=path)


def _open_source(text: str | None, path: Path | None, stack: ExitStack) -> _Source:
    if text is not None and path:
        raise click.UsageError("give a text or --file, not both")
    if text is not None and text != "-":
        text = typed_text(text)
        return _Source([text], None, len(text.encode()))
    file, name = stack.enter_context(open_input(path))
    if file.isatty():
        click.echo("Type French text, and Ctrl-D to finish.", err=True)
        return _Source((f"{line}\n" for line in stream_text(file, name)), name, None)
    status = os.fstat(file.fileno())
    return _Source(
        stream_text(file, name), name, status.st_size if S_ISREG(status.st_mode) else None
    )


def _whole(source: _Source) -> str:
    text = io.StringIO()
    for chunk in source.chunks:
        text.write(chunk)
        if text.tell() > MAX_PHO_CHARACTERS:
            limit = f"a .pho file has at most {MAX_PHO_CHARACTERS:,} characters"
            raise CausetteError(limit, file=source.name)
    return text.getvalue()


def _open_output(path: Path, stack: ExitStack) -> BinaryIO:
    return sys.stdout.buffer if str(path) == "-" else stack.enter_context(writing(path))


def _not_empty(items: Iterator[_Item]) -> Iterator[_Item]:
    """Waits for the first item, so that nothing is written when there is none."""
    for first in items:
        return chain([first], items)
    raise CausetteError("nothing to say")


def _speak(
    speaker: Speaker,
    source: _Source,
    to_file: bool,
    timings: Path | None,
    subtitles: Path | None,
    stack: ExitStack,
) -> Iterator[Samples]:
    writers: list[TimingsWriter | SubtitleWriter] = []
    if timings:
        writers.append(TimingsWriter(_open_output(timings, stack)))
    if subtitles:
        writers.append(SubtitleWriter(stack.enter_context(writing(subtitles)), subtitles))
    long = to_file and source.size is not None and not source.short
    if long:
        gc.freeze()
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    sentences = stack.enter_context(closing(speaker.speak(source.chunks, two_cores=long)))
    report = stack.enter_context(progress_bar(wanted=long))

    def blocks() -> Iterator[Samples]:
        for spoken in sentences:
            for writer in writers:
                writer.add(spoken.utterance, spoken.timings)
            report("Speaking", spoken.utterance.end / (source.size or 1))
            yield spoken.samples
        for writer in writers:
            writer.finish()

    return _not_empty(blocks())


def _play(blocks: Iterable[Samples], sample_rate: int) -> None:
    from dialog.synthesis.playback import NoAudioDevice, Player

    try:
        with Player(sample_rate) as player:
            for block in blocks:
                player.play(block)
    except NoAudioDevice as error:
        raise CausetteError(f"{error}: to get the sound in a file, add -o speech.wav") from error
