"""The answer to `describe`: what this server offers."""

from __future__ import annotations

import os
from importlib.metadata import version
from typing import Any

from wyoming import info

from dialog.extras import has_extra
from dialog.server.services import Services
from dialog.synthesis.catalog import find_voice, list_voices

LANGUAGES = ["fr"]


def describe(services: Services) -> info.Info:
    own = {"attribution": info.Attribution("Causette", ""), "version": version("causette")}

    def artifact(name: str, description: str) -> dict[str, Any]:
        return {"name": name, "description": description, "installed": True, **own}

    default = find_voice(services.options.voice.voice)
    voices = [
        info.TtsVoice(**artifact(name, name), languages=LANGUAGES)
        for name in dict.fromkeys(voice.name for voice in (default, *list_voices()))
    ]
    program = artifact("Causette", "Offline French speech")
    domain = artifact(services.calls.default, services.calls.default)
    domain["languages"] = LANGUAGES
    whisper = info.AsrModel(**artifact("whisper", "Whisper"), languages=LANGUAGES)
    whisper.attribution = info.Attribution("OpenAI", "https://github.com/openai/whisper")
    can_listen = has_extra("listen") or "CAUSETTE_SETUP" in os.environ  # which installs it
    return info.Info(
        tts=[info.TtsProgram(**program, voices=voices, supports_synthesize_streaming=True)],
        asr=[info.AsrProgram(**program, models=[whisper])] if can_listen else [],
        intent=[info.IntentProgram(**program, models=[info.IntentModel(**domain)])],
        handle=[info.HandleProgram(**program, models=[info.HandleModel(**domain)])],
    )
