import pytest
from hypothesis import given
from hypothesis import strategies as st
from num2words import num2words

from dialog.text.numerals import cardinal, digit_group, ordinal, roman_value


def test_small_cardinals_agree_with_num2words():
    assert [cardinal(n) for n in range(1200)] == [num2words(n, lang="fr") for n in range(1200)]


@given(st.integers(0, 999_999))
def test_cardinals_agree_with_num2words(number):
    assert cardinal(number) == num2words(number, lang="fr")


def test_plurals_before_thousands_and_millions():
    assert cardinal(200_080_000) == "deux cents millions quatre-vingt mille"


@pytest.mark.parametrize(
    ("number", "word"),
    [
        (3, "troisième"),
        (5, "cinquième"),
        (19, "dix-neuvième"),
        (30, "trentième"),
        (200, "deux centième"),
        (1_000_000, "millionième"),
    ],
)
def test_ordinals(number, word):
    assert ordinal(number) == word


def test_leading_zeros_are_said():
    assert digit_group("0021") == "zéro zéro vingt et un"


def test_roman_numerals_must_be_well_formed():
    assert [roman_value(n) for n in ("MCMXCIV", "IIII", "VX", "")] == [1994, None, None, None]
