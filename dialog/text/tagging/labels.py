"""What the network predicts for a word: one choice in each of a few small sets."""

from __future__ import annotations

from dialog.utterance import Features

# fmt: off
TAGS = (
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN",
    "NUM", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X",
)
CHOICES = {
    "Tag": TAGS,
    "Inflection": (
        "Inf", "PartPres", "PartPast", "IndPres", "IndImp", "IndFut", "IndPast",
        "Cnd", "Sub", "Imp",
    ),
    "Person": ("1", "2", "3"),
    "Number": ("Sing", "Plur"),
    "Gender": ("Masc", "Fem"),
    "PronType": ("Prs", "Rel", "Int", "Dem", "Ind", "Art", "Neg"),
}
RELATIONS = (
    "root", "nsubj", "nsubj:pass", "csubj", "obj", "iobj", "obl:arg", "obl:mod", "obl:agent",
    "xcomp", "ccomp", "advcl", "acl", "acl:relcl", "nmod", "appos", "amod", "nummod", "advmod",
    "det", "case", "mark", "cop", "aux", "aux:pass", "aux:caus", "expl", "expl:subj", "cc", "conj",
    "fixed", "flat", "dislocated", "vocative", "discourse", "reparandum", "parataxis", "punct",
    "dep",
)
# fmt: on

COLUMNS = {
    label: column
    for column, label in enumerate(
        (name, value) for name, values in CHOICES.items() for value in values
    )
}
SPANS = {
    name: slice(COLUMNS[name, values[0]], COLUMNS[name, values[-1]] + 1)
    for name, values in CHOICES.items()
}


def inflection(features: Features) -> str:
    """A verb's mood and tense as one label, or "" when they are not known."""
    form, mood, tense = (features.get(name, "") for name in ("VerbForm", "Mood", "Tense"))
    if form == "Inf":
        return form
    if form == "Part":
        return form + (tense or "Past")
    return mood + tense if mood == "Ind" else mood


def label_values(features: Features) -> dict[str, list[str]]:
    """The values that these features allow, for each choice that they speak of."""
    given = {**features, "Inflection": inflection(features)}
    found = {
        name: [value for value in given.get(name, "").split(",") if value in values]
        for name, values in CHOICES.items()
    }
    return {name: values for name, values in found.items() if values}
