from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.lexicon.entry import fold
from dialog.meaning.values import Moment, find_values
from dialog.text.numerals import cardinal, ordinal
from dialog.text.tokens import tokenize


def values(text):
    return find_values(tokenize(text))


def only(text):
    [value] = values(text)
    return value


@pytest.mark.parametrize(
    ("text", "kind", "value", "unit"),
    [
        ("mille cent", "number", 1100, None),
        ("dix-neuf virgule cinq", "number", 19.5, None),
        ("zéro virgule zéro cinq", "number", 0.05, None),
        ("dix-neuf cent trente", "number", 1930, None),
        ("un million et demi", "number", 1_500_000, None),
        ("deux douzaines", "number", 24, None),
        ("à moitié", "number", 0.5, None),
        ("trois quarts", "number", 0.75, None),
        ("moins vingt", "number", -20, None),
        ("le numéro un gagne", "number", 1, None),
        ("le XXe siècle", "ordinal", 20, None),
        ("la 1re fois", "ordinal", 1, None),
        ("12 000 euros", "amount", 12_000, "EUR"),
        ("12,50 €", "amount", 12.5, "EUR"),
        ("deux euros cinquante", "amount", 2.5, "EUR"),
        ("cinq euros et dix centimes", "amount", 5.1, "EUR"),
        ("vingt centimes", "amount", 0.2, "EUR"),
        ("2,5 millions d'euros", "amount", 2_500_000, "EUR"),
        ("30k€", "amount", 30_000, "EUR"),
        ("$20", "amount", 20, "USD"),
        ("50%", "percentage", 50, "%"),
        ("cent pour cent", "percentage", 100, "%"),
        ("19,5 degres", "temperature", 19.5, "°C"),
        ("vingt degrés et demi", "temperature", 20.5, "°C"),
        ("dix-neuf degrés cinq", "temperature", 19.5, "°C"),
        ("il fait -3°C", "temperature", -3, "°C"),
        ("un mètre quatre-vingts", "measure", 1.8, "m"),
        ("45 m²", "measure", 45, "m²"),
        ("j'ai 17 ans", "age", 17, "years"),
        ("mon bébé a six mois", "age", 0.5, "years"),
    ],
)
def test_quantities(text, kind, value, unit):
    found = only(text)
    assert (found.kind, found.value, found.unit) == (kind, value, unit)


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("une demi-heure", {"minutes": 30}),
        ("une demi heure", {"minutes": 30}),
        ("½ h", {"minutes": 30}),
        ("trois quarts d'heure", {"minutes": 45}),
        ("une heure et quart", {"hours": 1, "minutes": 15}),
        ("une minute et demie", {"minutes": 1, "seconds": 30}),
        ("1 heure et 30 secondes", {"hours": 1, "seconds": 30}),
        ("minuteur de 01h20", {"hours": 1, "minutes": 20}),
        ("un minuteur pour 2 heures", {"hours": 2}),
        ("2 min 30", {"minutes": 2, "seconds": 30}),
        ("90 minutes", {"minutes": 90}),
        ("48 heures", {"hours": 48}),
        ("une dizaine de jours", {"days": 10}),
        ("depuis trois ans", {"years": 3}),
    ],
)
def test_durations(text, parts):
    assert (only(text).kind, only(text).parts) == ("duration", parts)


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("01h20", Moment(hour=1, minute=20)),
        ("il est déjà cinq heures", Moment(hour=5, minute=0)),
        ("14:30", Moment(hour=14, minute=30)),
        ("à huit heures sept", Moment(hour=8, minute=7)),
        ("midi moins le quart", Moment(hour=11, minute=45)),
        ("minuit moins dix", Moment(hour=23, minute=50)),
        ("deux heures et demie de l'après-midi", Moment(hour=14, minute=30)),
        ("à midi un taxi", Moment(hour=12, minute=0)),
        ("mardi à midi", Moment(weekday=1, hour=12, minute=0)),
        ("demain soir à huit heures", Moment(days_ahead=1, hour=20, minute=0)),
        ("à 8 h le 3 mars", Moment(month=3, day=3, hour=8, minute=0)),
        ("lundi dernier", Moment(weekday=0, days_ahead=-1)),
        ("le 01/03/1980", Moment(1980, 3, 1)),
        ("le premier aout deux mille vingt", Moment(2020, 8, 1)),
        ("jeudi 3 sept.", Moment(month=9, day=3, weekday=3)),
        ("en 2020", Moment(2020)),
    ],
)
def test_moments(text, moment):
    assert only(text).value == moment


@pytest.mark.parametrize(
    ("text", "kind", "ends"),
    [
        ("entre 20 euros et 30 euros", "amount", (20, 30)),
        ("entre vingt et trente euros", "amount", (20, 30)),
        ("de 5 à 10 minutes", "duration", (300, 600)),
        ("10-15 ans", "age", (10, 15)),
        ("entre 9 et 11 heures", "time", (Moment(hour=9, minute=0), Moment(hour=11, minute=0))),
        ("du 3 au 5 mai", "date", (Moment(month=5, day=3), Moment(month=5, day=5))),
    ],
)
def test_ranges(text, kind, ends):
    found = only(text)
    assert (found.kind, found.span) == ("range", (0, len(text)))
    assert [(end.kind, end.value) for end in found.value] == [(kind, end) for end in ends]


@pytest.mark.parametrize(
    "text",
    [
        "un taxi",
        "une lampe",
        "un jour je partirai",
        "un passeport neuf",
        "l'un d'eux",
        "l'après-midi",
        "la planète Mars",
    ],
)
def test_what_is_no_value(text):
    assert values(text) == []


def test_an_impossible_date_is_no_date():
    assert [value.kind for value in values("le 31 février")] == ["number"]


def test_spans_and_relations():
    text = "Enlève 5 minutes au minuteur dans deux heures, à moins de 18 ans"
    assert [(text[slice(*value.span)], value.relation) for value in values(text)] == [
        ("5 minutes", None),
        ("deux heures", "in"),
        ("18 ans", "below"),
    ]


def test_an_ambiguous_value_keeps_its_other_reading():
    value = only("à deux heures")
    assert value.kind == "time"
    assert value.read_as("duration").value == 7200
    assert value.read_as("amount") is None


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("à 8 h", datetime(2026, 1, 2, 8)),
        ("jeudi prochain", datetime(2026, 1, 8)),
        ("jeudi dernier", datetime(2025, 12, 25)),
        ("le 29 février", datetime(2028, 2, 29)),
    ],
)
def test_moments_resolve_from_now(text, expected):
    assert only(text).value.resolve(datetime(2026, 1, 1, 10)) == expected


@given(st.integers(2, 10**13), st.sampled_from(["france", "belgium", "switzerland"]))
def test_numbers_in_words_come_back_however_they_are_typed(number, region):
    words = cardinal(number, region)
    for typed in (words, fold(words).replace("-", " "), words.replace(" ", "-")):
        assert only(typed).value == number


@given(st.integers(1, 9999))
def test_ordinals_come_back(number):
    found = only(ordinal(number))
    assert (found.kind, found.value) == ("ordinal", number)


WORDS = (
    "un vingt et cent 0 31 3,5 1/2 ² h heures demi quart moins de à entre mars midi : - € 9"
    + "9" * 400
)


@given(st.lists(st.sampled_from(WORDS.split()), max_size=9).map(" ".join))
def test_values_never_overlap(text):
    edges = [edge for value in values(text) for edge in value.span]
    assert edges == sorted(edges)
