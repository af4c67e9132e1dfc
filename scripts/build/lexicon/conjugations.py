"""Makes the forms of each verb in -er sound like one verb, whatever each source says of them."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Container

from dialog.config import load_config
from dialog.lexicon.sounds import VOWELS, loose, pack, parse_ipa, unpack
from scripts.build.lexicon.sources import Reading

Forms = dict[str, str]
_AS_VOWELS = str.maketrans("ɥwj", "yui")


def _outline(packed: str) -> str:
    """Without what speakers vary in, such as "tuer" in one syllable or two."""
    return loose(packed).replace("ij", "j").translate(_AS_VOWELS)


def _endings(name: str) -> Forms:
    listed = load_config("lexicon/corrections")[name]
    return {letters: pack(parse_ipa(ipa)) for letters, ipa in listed.items()}


def _on_one_stem(lemma: str, forms: Forms, endings: Forms, *, trusted: bool) -> Forms:
    """The stem is a trusted infinitive's, or else the one that most forms have."""
    sounds = {lemma[:-2] + letters: sound for letters, sound in endings.items()}
    stems = [
        forms[form].removesuffix(sound)
        for form, sound in sounds.items()
        if forms.get(form, "").endswith(sound) and (form == lemma or not trusted)
    ]
    if not stems:
        return {}
    [(commonest, _)] = Counter(map(_outline, stems)).most_common(1)
    stem = next(stem for stem in stems if _outline(stem) == commonest)
    return {form: stem + sound for form, sound in sounds.items()}


def _futures(forms: Forms, endings: Forms) -> Forms:
    return {
        present + letters: said + "ə" * (unpack(said)[-1] not in VOWELS) + sound
        for present, said in forms.items()
        if present.endswith("e") and not present.endswith("ée") and said
        for letters, sound in endings.items()
    }


def regularise(sounds: dict[Reading, str], trusted: Container[tuple[str, str]]) -> None:
    verbs: dict[str, list[Reading]] = defaultdict(list)
    for reading in sounds:
        if reading.pos == "VERB" and reading.lemma.endswith("er"):
            verbs[reading.lemma].append(reading)
    heard, future = _endings("heard_endings"), _endings("future_endings")
    for lemma, readings in verbs.items():
        forms = {reading.form: sounds[reading] for reading in readings}
        regular = _on_one_stem(lemma, forms, heard, trusted=(lemma, "VERB") in trusted)
        regular |= _futures(forms, future)
        for reading in readings:
            sound = regular.get(reading.form)
            is_own = (reading.form, "VERB") in trusted
            if sound and not is_own and _outline(sound) != _outline(sounds[reading]):
                sounds[reading] = sound
