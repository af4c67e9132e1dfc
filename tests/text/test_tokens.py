import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.text.tokens import tokenize


def forms(text):
    return "|".join(token.form for token in tokenize(text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("L'ami qu'il voit", "L'|ami|qu'|il|voit"),
        ("jusqu'à aujourd'hui", "jusqu'|à|aujourd'hui"),
        ("quelqu'un d'autre", "quelqu'un|d'|autre"),
        ("A-t-il du pain ?", "A|-t-il|du|pain|?"),
        ("Qu'est-ce que c'est", "Qu'|est|-ce|que|c'|est"),
        ("donne-le-moi", "donne|-le|-moi"),
        ("va-t'en", "va|-t'|en"),
        ("ce jour-là, celui-ci", "ce|jour|-là|,|celui-ci"),
        ("un rendez-vous", "un|rendez-vous"),
        ("rendez-vous compte", "rendez|-vous|compte"),
        ("c'est-à-dire peut-être", "c'est-à-dire|peut-être"),
        ("Jean-Pierre à Villeneuve-d'Ascq", "Jean-Pierre|à|Villeneuve-d'Ascq"),
        ("pomme de terre", "pomme|de|terre"),
        ("12 000 et 3,5", "12 000|et|3,5"),
        ("06 39 98", "06|39|98"),
        ("12km à 21h01 le 01/03/1980", "12|km|à|21h01|le|01/03/1980"),
        ("M. J.-P. Roux, etc.", "M.|J.-P.|Roux|,|etc."),
        ("J'aime l'art.", "J'|aime|l'|art|."),
        ("la vitamine C.", "la|vitamine|C|."),
        ("à a@b.fr, ou www.b.fr.", "à|a@b.fr|,|ou|www.b.fr|."),
        ("Quoi ?! Non...", "Quoi|?!|Non|..."),
        ("👨‍👩‍👧🇫🇷", "👨‍👩‍👧|🇫🇷"),
        ("un exem-\nple, peut-\nêtre", "un|exemple|,|peut-être"),
        ("ﬁn du 1ᵉʳ", "fin|du|1er"),
    ],
)
def test_boundaries(text, expected):
    assert forms(text) == expected


def test_kinds():
    kinds = [token.kind for token in tokenize("Voir 3 € : a.fr")]
    assert kinds == ["word", "number", "symbol", "punctuation", "address"]


CLEAN = "L'été, l'élève paie 12 000 € peut-être."


@pytest.mark.parametrize(
    "saved",
    [
        unicodedata.normalize("NFD", CLEAN),
        CLEAN.replace("'", "’"),
        CLEAN.replace(" ", "\xa0"),
        CLEAN.replace(" ", "\u202f"),
        CLEAN.replace("paie", "\x1b[1;32mpaie\x1b[0m"),
        CLEAN.replace("-", "\u2011"),
        CLEAN.replace("élève", "é\xadlè\xad\nve"),
        "\ufeff" + CLEAN.replace("paie", "pa\u200bie"),
    ],
)
def test_text_as_people_save_it_reads_like_clean_text(saved):
    assert forms(saved) == forms(CLEAN)
    assert all(saved[token.start - 7 : token.end - 7] == token.text for token in tokenize(saved, 7))


@given(st.text(alphabet="al'-t.1 0,eé\u0301\xad\nM@/", max_size=30))
def test_tokens_are_ordered_and_lose_no_letter_or_digit(text):
    tokens = tokenize(text)
    written = "".join(token.text for token in tokens)
    assert list(filter(str.isalnum, written)) == list(filter(str.isalnum, text))
    assert all(token.text == text[token.start : token.end] != "" for token in tokens)
