from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.config import load_config
from dialog.lexicon.editing import add_words
from dialog.lexicon.lookup import lookup
from dialog.lexicon.sounds import PHONES
from dialog.phonetics.patterns import compile_pattern
from dialog.phonetics.respelling import user_word
from dialog.pipeline import Pipeline
from dialog.settings import Settings
from dialog.text.tagging import tag
from dialog.utterance import Reading
from scripts.measure.pronunciation import is_right, our_ipa, read_cases

CASES = [
    case
    for path in sorted(Path(__file__).with_name("cases").glob("*.tsv"))
    for case in read_cases(path)
]


def said(text, style="standard"):
    return our_ipa(Pipeline(Settings(liaison=style), until="phonetize"), text)


def analysed(text):
    return next(Pipeline(until="phonetize").run(text))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.text)
def test_case(case):
    ipa = said(case.text)
    assert is_right(ipa, case.expected), ipa


def test_the_reported_tag_is_that_of_the_homograph_as_said():
    [utterance] = Pipeline(until="phonetize").run("Il est fier, et ses filles excellent.")
    tags = {token.form: token.pos for token in utterance.tokens}
    assert (tags["fier"], tags["excellent"]) == ("ADJ", "VERB")


def test_the_comparison_can_fail():
    assert is_right("le z ami", "^lɛza i$")
    assert not is_right("le ami", "leza")
    assert not is_right("kuvɑ̃", "kuv$")
    assert not is_right("vɑ̃", "va")


@pytest.mark.parametrize(
    ("text", "styles"),
    [
        ("les amis", {"casual", "standard", "formal"}),
        ("ils sont arrivés", {"standard", "formal"}),
        ("des soldats anglais", {"formal"}),
        ("il avait un chien", {"formal"}),
        ("un soldat anglais", set()),
    ],
)
def test_styles(text, styles):
    def links(style):
        words = next(Pipeline(Settings(liaison=style), until="phonetize").run(text)).words
        return any(word.phones[-1].liaison for word in words)

    assert set(filter(links, ("casual", "standard", "formal"))) == styles


@pytest.mark.parametrize(
    ("text", "style", "ipa"),
    [
        ("quatre chats", "standard", "katʁə ʃa"),
        ("quatre amis", "standard", "katʁ ami"),
        ("une hache", "standard", "ynə aʃ"),
        ("samedi", "standard", "samdi"),
        ("vendredi", "casual", "vɑ̃dʁədi"),
        ("tu le vois", "standard", "ty lə vwa"),
        ("tu le vois", "casual", "ty l vwa"),
        ("il le voit", "casual", "il lə vwa"),
    ],
)
def test_schwa(text, style, ipa):
    assert said(text, style) == ipa


@pytest.mark.parametrize(
    ("text", "syllables"),
    [
        ("les amis", "le.za.mi"),
        ("il arrive à l'heure", "i.la.ʁi.va.lœʁ"),
        ("quatre amis", "ka.tʁa.mi"),
        ("il hurle", "il.yʁl"),
        ("Paul, arrive", "pɔl.a.ʁiv"),
        ("avec lui", "a.vɛk.lɥi"),
        ("un instrument", "œ̃.nɛ̃s.tʁy.mɑ̃"),
    ],
)
def test_syllables(text, syllables):
    found = ("".join(phone.ipa for phone in s.phones) for s in analysed(text).syllables)
    assert ".".join(found) == syllables


@pytest.mark.parametrize(
    ("text", "word", "wrong_pos", "expected"),
    [
        ("Elles couvent bien.", "couvent", "NOUN", "kuvbjɛ̃"),
        ("Il entre au couvent.", "couvent", "VERB", "kuvɑ̃"),
        ("Nous portions tout.", "portions", "NOUN", "pɔʁtjɔ̃"),
        ("Il veut des portions.", "portions", "VERB", "pɔʁsjɔ̃"),
        ("Il est très content.", "content", "VERB", "kɔ̃tɑ̃"),
    ],
)
def test_a_sure_cue_overrules_a_wrong_tag(text, word, wrong_pos, expected):
    def mistag(utterance, settings):
        tag(utterance, settings)
        entry = next(entry for entry in lookup(word) if entry.pos == wrong_pos)
        token = next(token for token in utterance.tokens if token.form == word)
        token.readings = [Reading(word, entry.lemma, entry.pos, entry.features)]

    assert is_right(our_ipa(Pipeline(until="phonetize", replaced={"tag": mistag}), text), expected)


def test_phoneme_markup_is_kept_and_linked_to():
    assert said('<speak>les <phoneme ph="ˈabrə">chats</phoneme></speak>') == "lez abʁə"


def test_user_entries(home):
    entries = {"Lot": "o", "van der Waals": "vɑ̃dɛʁvals", "C3PO": "sitʁi", "plus": "pu"}
    add_words(user_word(form, ipa=ipa) for form, ipa in entries.items())
    assert said("le lot du Lot") == "lə lo dy o"
    assert said("Van der Waals") == "vɑ̃ dɛʁ vals"
    assert said("voici C3PO").replace(" ", "") == "vwasisitʁi"
    assert said("J'en veux PLUS").endswith(" pu")


def test_a_user_entry_for_one_category(home):
    add_words([user_word("porte", ipa="a", pos="NOUN")])
    assert said("il porte la porte") == "il pɔʁt la a"


def test_decisions_are_explained():
    reasons = [" ".join(word.reasons) for word in analysed("Les hiboux couvent un zorglub").words]
    assert "aspirated h" in reasons[0]
    assert "homograph" in reasons[2]
    assert "not in the lexicon" in reasons[4]


def test_every_pattern_compiles():
    rules = [*load_config("phonetics/categories"), *load_config("phonetics/liaisons")["rules"]]
    rules += [rule for own in load_config("phonetics/words").values() for rule in own]
    patterns = [text for rule in rules for key in ("when", "unless") for text in rule.get(key, ())]
    assert len({compile_pattern(text) for text in patterns}) > 150


WORDS = [
    "les",
    "un",
    "plus",
    "tous",
    "est",
    "l'",
    "-",
    ",",
    "ami",
    "héros",
    "dix",
    "21",
    "-il",
    "pff",
    "X",
    "y",
    "d'",
    "œufs",
    "zzz",
    "«",
]


@given(st.text(max_size=20) | st.lists(st.sampled_from(WORDS), max_size=8).map(" ".join))
def test_syllables_hold_every_phone_once(text):
    for utterance in Pipeline(until="phonetize").run(text):
        phones = [phone for word in utterance.words for phone in word.phones]
        assert [phone for syllable in utterance.syllables for phone in syllable.phones] == phones
        assert PHONES.issuperset(phone.ipa for phone in phones)
