"""The table of spelling rules."""

from __future__ import annotations

from dialog.text.spelling import (
    calendar,
    fractions,
    letters,
    numbers,
    quantities,
    short_forms,
    symbols,
)
from dialog.text.spelling.line import Line, Rule
from dialog.utterance import TokenKind

# For each kind of token, the first rule that applies reads it.
_RULES: dict[TokenKind, tuple[Rule, ...]] = {
    "number": (
        short_forms.read_abbreviation,
        calendar.read_date,
        numbers.read_telephone,
        calendar.read_time,
        calendar.read_day,
        calendar.read_primes,
        numbers.read_ordinal,
        numbers.read_decade,
        fractions.read_mixed_number,
        fractions.read_fraction,
        numbers.read_dotted,
        quantities.read_quantity,
        numbers.read_digit_groups,
    ),
    "word": (
        short_forms.read_abbreviation,
        numbers.read_roman,
        quantities.read_leading_currency,
        quantities.read_lone_unit,
        symbols.read_operator,
        letters.read_letter,
        letters.read_foreign,
        letters.read_unusual,
    ),
    "symbol": (
        symbols.read_markdown,
        numbers.read_telephone,
        fractions.read_fraction,
        numbers.read_exponent,
        quantities.read_leading_currency,
        quantities.read_lone_unit,
        symbols.read_operator,
        symbols.read_symbol,
    ),
    "address": (symbols.read_address,),
    "punctuation": (
        symbols.read_markdown,
        numbers.read_dash,
        numbers.read_slash,
        symbols.read_operator,
    ),
}


def apply_rules(line: Line, index: int) -> int | None:
    """Where the rule that read this token stopped, or None if it is read as written."""
    for rule in _RULES[line.tokens[index].kind]:
        if (end := rule(line, index)) is not None:
            return end
    return None
