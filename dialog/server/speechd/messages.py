"""Speech Dispatcher's messages and settings, as SSML and settings of ours."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping
from xml.sax.saxutils import escape

from dialog.config import load_config
from dialog.settings import Settings
from dialog.synthesis.catalog import list_voices
from dialog.text.spelling.symbols import character_name

_CONFIG = load_config("server/speech_dispatcher")
_TAG = re.compile(r"(<[^<>]*>)")
_MARK = re.compile(r"""<mark\s+name\s*=\s*(["'])([^<>\n]*?)\1""")
_SPELLED_RUN = re.compile(r"\S{1,100}")


def to_settings(wanted: Mapping[str, str]) -> Settings:
    """Rate, pitch and volume come from -100 to 100. A voice comes by name, or else by kind."""

    def level(name: str, default: int = 0) -> float:
        written = wanted.get(name, "")
        number = int(written) if re.fullmatch(r"-?[0-9]{1,4}", written) else default
        return max(-100, min(100, number)) / 100

    voices = list_voices()
    named = [v for v in voices if v.name.lower() == wanted.get("synthesis_voice", "").lower()]
    is_male = "female" not in wanted.get("voice", "female")
    of_kind = [voice for voice in voices if voice.gender == "male"] if is_male else []
    # Every client asks for "male1" unless told otherwise, so that one means no preference.
    chosen = named or (of_kind if wanted.get("voice") != "male1" else []) or voices
    return Settings(
        voice=chosen[0].name,
        rate=(3 if level("rate") > 0 else 2) ** level("rate"),
        pitch=1.6 ** level("pitch"),
        volume=(level("volume", 100) + 1) / 2,
    )


def to_ssml(kind: str, text: str, wanted: Mapping[str, str]) -> str:
    """`kind` is the command: SPEAK, whose text is SSML already, CHAR, KEY or SOUND_ICON."""
    if kind == "CHAR":
        return f"<speak>{_character(text, wanted)}</speak>"
    if kind != "SPEAK":
        keys = text.split("_") if len(text) > 1 else [text]
        return f"<speak>{' '.join(_key(key, wanted) for key in keys)}</speak>"
    pieces = _TAG.split(text if text.lstrip().startswith("<") else f"<speak>{text}</speak>")
    pieces[::2] = [_worded(html.unescape(piece), wanted) for piece in pieces[::2]]
    return "".join(pieces)


def marks_of(ssml: str) -> list[tuple[int, str]]:
    """Each index mark's offset and name."""
    return [(found.start(), found[2]) for found in _MARK.finditer(ssml)]


def without_markup(ssml: str) -> str:
    return f"<speak>{escape(html.unescape(_TAG.sub(' ', ssml)))}</speak>"


def _character(text: str, wanted: Mapping[str, str]) -> str:
    if text == "space" or text.isspace():
        return str(_CONFIG["space"])
    if len(text) > 1:  # Speech Dispatcher has named it already
        return escape(text)
    is_capital = text.isupper() and wanted.get("cap_let_recogn", "none") != "none"
    return _spelled(text) + (f" {_CONFIG['capital']}" if is_capital else "")


def _key(name: str, wanted: Mapping[str, str]) -> str:
    if name.startswith("kp-"):
        return f"{_CONFIG['keypad']} {_key(name[3:], wanted)}"
    if re.fullmatch(r"f[0-9]{1,2}", name):
        return f"{_spelled('F')} {name[1:]}"
    return str(_CONFIG["keys"].get(name) or _character(name, wanted))


def _spelled(text: str) -> str:
    return f'<say-as interpret-as="characters">{escape(text)}</say-as>'


def _worded(text: str, wanted: Mapping[str, str]) -> str:
    if wanted.get("spelling_mode") == "on":
        return ", ".join(map(_spelled, _SPELLED_RUN.findall(text)))
    modes, mode = list(_CONFIG["punctuation"]), wanted.get("punctuation_mode", "none")
    reached = modes[: modes.index(mode) + 1] if mode in modes else []
    named = {
        ord(mark): f" {character_name(mark)}{mark if mark in _CONFIG['pauses'] else ''} "
        for each in reached
        for mark in _CONFIG["punctuation"][each]
    }
    return escape(text.translate(named))
