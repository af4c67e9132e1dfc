"""The determiner that a noun gets when the user chose none."""

from __future__ import annotations

from dialog.aac.language.compose.agreement import Agreement, Setting
from dialog.aac.language.compose.choices import UNLISTED, UNUSUAL
from dialog.aac.language.compose.knowledge import Pattern, forms
from dialog.aac.language.compose.parts import Phrase

_SELDOM_PLURAL = 0.06  # as a share of the noun's uses


def inflect_determiner(name: str, agreement: Agreement) -> str:
    return str(forms()["determiners"][name][(agreement.gender == "Fem") + 2 * agreement.plural])


def _is_substance(phrase: Phrase, pattern: Pattern) -> bool:
    """As in "du pain", against "un petit pain"."""
    head = phrase.head
    if "partitive" in pattern.marks:
        return True
    if any(quality.head.is_a("before_noun") for quality in phrase.qualities):
        return False
    is_listed = head.is_a("food", "container", "meal", "animal", "counted_food")
    is_unlisted_food = "eaten" in pattern.marks and not is_listed
    return head.is_a("mass") or (is_unlisted_food and head.plural_share < _SELDOM_PLURAL)


def _likeliest(phrase: Phrase, pattern: Pattern, owner: str) -> str:
    is_owned = phrase.complement is not None and phrase.complement.head.is_person
    is_singled_out = any(quality.head.is_a("singling_out") for quality in phrase.qualities)
    if is_owned:
        return "le"
    if pattern.style == "own" or (pattern.style == "usual" and phrase.head.is_a("kin")):
        return owner
    if is_singled_out or phrase.is_whole or pattern.style not in ("some", "indefinite"):
        return "le"
    return "du" if pattern.style == "some" and _is_substance(phrase, pattern) else "un"


def choose_article(phrase: Phrase, pattern: Pattern, setting: Setting) -> str:
    """The determiner's masculine singular, or "" for none."""
    head = phrase.head
    if phrase.determiner or phrase.amount or head.kind not in ("noun", "name"):
        return phrase.determiner
    if phrase.number:
        return "le" if phrase.is_whole else ""
    if pattern.style == "bare" and not phrase.is_whole:
        return ""
    if head.kind == "name":
        return "le" if head.is_a("country") else ""
    if head.is_a("parent") and pattern.style != "indefinite" and not phrase.qualities:
        return "le" if phrase.complement or head.plural else ""

    first = _likeliest(phrase, pattern, setting.owner)
    others = {"le": UNUSUAL, "un": UNUSUAL, setting.owner: UNUSUAL + 1}
    if head.is_person or head.is_a("animal"):
        others["mon"] = UNUSUAL + 1
    elif first == "un" and pattern.style == "some" and not head.is_a("food"):
        others["du"] = UNLISTED  # the tables cannot list every mass noun
    return setting.chooser.pick((head, "article"), first, others)
