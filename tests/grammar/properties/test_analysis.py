import json

import pytest

from dialog.errors import CausetteError
from dialog.grammar.properties.analysis import Thresholds, analyse
from dialog.grammar.properties.grammar import loads
from dialog.grammar.properties.kinds import KINDS, Property, Verdict
from dialog.text.tagging import tag_tokens
from dialog.text.tokens import tokenize
from tests.grammar.properties.tagged import tagged

TOY = """\
categories:
  Det: {label: DET}
  Noun: {label: NOUN}
  Pro: {label: PRON}
  Verb: {label: VERB}
layers:
  - NP:
      obligation: Noun|Pro
      uniqueness: Det
      linearity: Det < Noun
      requirement: Noun => Det ?
      exclusion: Pro != Det
      dependency: "Det ~ Noun: Gender"
      adopts: Det
  - S:
      obligation: Verb
      linearity: NP < Verb
"""
FAULTY = "le/DET:Gender=Masc peinture/NOUN:Gender=Fem sèche/VERB"


def analyse_french(text):
    tokens = tokenize(text)
    tag_tokens(tokens)
    return analyse(tokens)


def labels(analysis):
    return [phrase.constituent.label for phrase in analysis.phrases]


def test_le_peinture_sechent_is_a_clause_with_two_named_violations():
    analysis = analyse_french("Le peinture sèchent")
    assert labels(analysis) == ["Clause"]
    assert [(v.kind, v.message, v.start, v.end) for v in analysis.violations] == [
        ("dependency", "“Le” and “peinture” disagree in Gender (Masc against Fem)", 0, 11),
        ("dependency", "“Le peinture” and “sèchent” disagree in Number (Sing against Plur)", 0, 19),
    ]
    assert len(json.loads(json.dumps(analysis.as_json()))["violations"]) == 2


@pytest.mark.parametrize(
    "text",
    [
        "Les peintures sèchent.",
        "Le chat de mes voisins dort.",
        "Paul et Marie dorment.",
        "Je ne l'ai pas perdu.",
        "Votre médecin vous conseillera.",
        "Il achète une livre de beurre et un livre.",
        "J'ai faim.",
        "Mon amie arrive.",
    ],
)
def test_a_correct_sentence_violates_nothing(text):
    assert analyse_french(text).violations == []


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("le/DET le/DET chat/NOUN", "uniqueness"),
        ("chat/NOUN le/DET", "linearity"),
        ("chat/NOUN", "requirement"),
        ("le/DET il/PRON", "exclusion"),
        ("la/DET:Gender=Fem chat/NOUN:Gender=Masc", "dependency"),
    ],
)
def test_each_kind_is_violated_alone(text, kind):
    analysis = analyse(tagged(text), grammar=loads(TOY))
    assert labels(analysis) == ["NP"]
    assert [violation.kind for violation in analysis.violations] == [kind]


def test_obligation_wants_exactly_one_head():
    grammar = loads(TOY)
    (phrase,) = analyse(tagged("le/DET chat/NOUN"), grammar=grammar).phrases
    determiner, noun = phrase.constituent.members
    obligation = grammar.phrases["NP"].properties[0]
    faults = [obligation.evaluate(members).fault for members in ([determiner], [noun], [noun] * 2)]
    assert faults == ["“le” has no head", None, "“chat” and “chat” are all heads"]


def test_both_densities():
    (sentence,) = analyse(tagged(FAULTY), grammar=loads(TOY)).phrases
    noun_phrase = sentence.parts[0]
    assert [rule.kind for rule in noun_phrase.unconcerned] == ["exclusion"]
    assert noun_phrase.local == noun_phrase.propagated == 4 / 5
    assert sentence.local == 1
    # The obligation has the verb alone as its term; the linearity has the verb and the phrase.
    assert sentence.propagated == pytest.approx((1 + (1 + 4 / 5) / 2) / 2)


def test_thresholds_set_the_granularity():
    strict = analyse(tagged(FAULTY), Thresholds(1, 0), loads(TOY))
    assert labels(strict) == ["DET", "NOUN", "S"]
    assert [phrase.constituent.text for phrase in strict.refused] == ["le peinture"]
    assert labels(analyse(tagged(FAULTY), Thresholds(0.8, 0.8), loads(TOY))) == ["S"]


def test_thresholds_are_lowered_when_nothing_passes():
    analysis = analyse(tagged(FAULTY)[:2], Thresholds(1, 1), loads(TOY))
    assert labels(analysis) == ["NP"]
    assert analysis.thresholds == Thresholds(0.8, 0.8)


def test_a_subclass_adds_a_kind_of_property():
    class Adjacency(Property):
        kind, sign = "adjacency", "+"

        def evaluate(self, members):
            first, second = self.found(members)
            if not (first and second):
                return None
            apart = members.index(second[0]) - members.index(first[0]) != 1
            return Verdict(first + second, "apart" if apart else None)

    try:
        grammar = loads(TOY.replace("adopts:", "adjacency: Det + Noun\n      adopts:"))
    finally:
        del KINDS["adjacency"]
    violations = analyse(tagged("le/DET un/DET chat/NOUN"), grammar=grammar).violations
    assert [violation.kind for violation in violations] == ["uniqueness", "adjacency"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Det < Noun", "Det < Nuon", "toy:10: unknown category 'Nuon'"),
        ("Det < Noun", "Det Noun", "toy:10: linearity is written 'A < B'"),
        ("uniqueness", "unicity", "toy:9: unknown property 'unicity'"),
        ('"Det ~ Noun: Gender"', "[Det ~ Noun: Gender]", "toy:13: dependency takes text"),
        (": Gender", "", "toy:13: dependency is written"),
        ("      obligation: Verb\n", "", "toy:15: S needs an obligation"),
        ("{label: PRON}", "{tag: PRON}", "toy:4: unknown condition 'tag'"),
        ("adopts: Det", "include: nominal", "toy:14: NP includes 'nominal'"),
        ("categories:", "version: 2\ncategories:", "toy:1: only version 1"),
        (TOY, "- a", "toy:1: a property grammar must be a mapping"),
    ],
)
def test_a_mistake_is_reported_with_its_line(old, new, message):
    with pytest.raises(CausetteError) as error:
        loads(TOY.replace(old, new), "toy")
    assert str(error.value).startswith(message)
