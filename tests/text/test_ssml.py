import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.pipeline import Pipeline
from dialog.text.sentences import read_sentences
from dialog.text.spelling import spoken_text
from dialog.text.ssml.attributes import MAX_BREAK_MS
from dialog.text.ssml.reader import MAX_DEPTH, MAX_MARKED_TEXT


def utterances(body):
    return list(Pipeline(until="spell").run(f"<speak>{body}</speak>"))


def words(body):
    return [word for utterance in utterances(body) for word in utterance.words]


def say_as(kind, text, extra=""):
    return f'<say-as interpret-as="{kind}" {extra}>{text}</say-as>'


@pytest.mark.parametrize(
    ("body", "spoken"),
    [
        ("Il a <emphasis>21</emphasis> pommes", "il a vingt et une pommes"),
        ("l'<sub alias='Organisation 2'>OMS</sub>", "l'organisation deux"),
        ("toi &amp; moi &#233;t&eacute; R&D", "toi et moi été r et d"),
        ("3 &lt; 5 et 2 < 4", "trois inférieur à cinq et deux inférieur à quatre"),
        ("un<!-- non --> <![CDATA[chat]]>", "un chat"),
        ("<voice name='x'>oui</voice><audio src='a'>bip<desc>non</desc></audio>", "ouibip"),
        (say_as("characters", "ab-1"), "a b tiret un"),
        (say_as("digits", "120"), "un deux zéro"),
        (say_as("cardinal", "XIV"), "quatorze"),
        (say_as("cardinal", "21") + " pommes", "vingt et une pommes"),
        (say_as("ordinal", "1") + " fois", "première fois"),
        (say_as("telephone", "3949"), "trente-neuf quarante-neuf"),
        (
            say_as("date", "03/01/1980", 'format="mdy"'),
            "premier mars mille neuf cent quatre-vingts",
        ),
        (say_as("date", "13/13", 'format="dm"'), "treize sur treize"),
        (say_as("time", "14:30"), "quatorze heures trente"),
        (say_as("cardinal", "chat"), "chat"),
    ],
)
def test_what_is_said(body, spoken):
    assert spoken_text(words(body)).lower() == spoken


def test_sentences_and_paragraphs():
    found = utterances("<p><s>Un</s><s>Deux</s></p>\n<p>Trois. Quatre\n  Cinq</p>")
    assert [(u.text, u.ends_paragraph) for u in found] == [
        ("Un", False),
        ("Deux", True),
        ("Trois.", False),
        ("Quatre\n  Cinq", True),
    ]


def test_spans_point_into_the_source():
    body = "L&apos;<emphasis>été</emphasis> du <sub alias='docteur'>D.</sub> Roux"
    source = f"<speak>{body}</speak>"
    assert [source[w.start : w.end] for w in words(body)] == ["L&apos;", "été", "du", "D.", "Roux"]


def test_breaks_follow_their_word_even_after_a_full_stop():
    body = 'Un<break time="1.5s"/>deux. <break strength="none"/> Trois.<break time="999s"/>'
    assert [word.pause_ms for word in words(body)] == [1500, 0, MAX_BREAK_MS]


def test_a_break_alone_is_kept():
    assert [u.breaks for u in utterances('<break time="200ms"/>')] == [{7: 200}]


def test_marks():
    [utterance] = utterances('<mark name="a"/>Un <mark name="b"/>chat.<mark name="c"/>')
    assert utterance.marks == [(7, "a"), (26, "b"), (47, "c")]


@pytest.mark.parametrize(
    ("attribute", "value", "factor"),
    [
        ("rate", "slow", 0.8),
        ("rate", "150%", 1.5),
        ("rate", "-20%", 0.8),
        ("rate", "9000%", 3),
        ("pitch", "+12st", 2),
        ("pitch", "+20Hz", 1.1),
        ("volume", "-6dB", 0.5),
        ("volume", "silent", 0),
        ("volume", "50", 0.5),
    ],
)
def test_prosody(attribute, value, factor):
    inside, after = words(f'<prosody {attribute}="{value}">oui</prosody> non')
    assert getattr(inside.markup, attribute) == pytest.approx(factor, abs=0.01)
    assert getattr(after.markup, attribute) == 1


def test_relative_changes_compound():
    [word] = words(
        '<prosody rate="+50%"><emphasis><prosody rate="+50%">a</prosody></emphasis></prosody>'
    )
    assert (word.markup.rate, word.markup.emphasis) == (2.25, 1)


def test_phonemes_in_either_alphabet():
    body = '<phoneme ph="ʃɑ̃">le pré</phoneme> <phoneme alphabet="x-sampa" ph="Sa~">b</phoneme>'
    assert [(word.text, word.markup.ipa) for word in words(body)] == [("le pré", "ʃɑ̃"), ("b", "ʃɑ̃")]


@pytest.mark.parametrize("text", ["a <b> c", "<speaker> dit", "Dis <speak>oui</speak>", "<"])
def test_plain_text_with_angle_brackets_stays_text(text):
    assert [u.text for u in read_sentences([text])] == [text]


def test_an_xml_declaration_may_come_first():
    text = '\ufeff<?xml version="1.0"?>\n<!-- x -->\n<speak xml:lang="fr">Oui</speak>'
    assert [u.text for u in read_sentences(text)] == ["Oui"]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("<speak>\n\n<s>a</p></speak>", "line 3: invalid SSML: found </p> where </s> was due"),
        ("<speak>a", "<speak> is never closed"),
        ("<speak><break time=1s/></speak>", "malformed"),
        ("<speak><break time='vite'/></speak>", "break time 'vite'"),
        ("<speak><prosody rate='vite'>a</prosody></speak>", "unknown rate level 'vite'"),
        ("<speak><sub>a</sub></speak>", "needs the attribute alias"),
        ("<speak>" + "<s>" * MAX_DEPTH, "nested"),
        ("<speak><sub alias='a'>" + "a" * (MAX_MARKED_TEXT + 1), "holds over"),
        ("<speak>" + "<mark name='a'/>" * 13_000, "one sentence takes over"),
        ('<!DOCTYPE speak [<!ENTITY a "aa">]><speak>&a;</speak>', "entities cannot be declared"),
    ],
    ids=lambda value: value[:30],
)
def test_faults_are_named(source, message):
    with pytest.raises(CausetteError, match=message):
        list(read_sentences([source]))


TEXT = st.sampled_from(["Le chat", ". ", " ", "12", "&amp;", "&", "<break/>", "<mark name='m'/>"])
ELEMENTS = st.sampled_from(["s", "p", "emphasis", "sub alias='x'", "say-as interpret-as='date'"])
BODIES = st.recursive(
    TEXT,
    lambda inner: st.one_of(
        st.lists(inner, max_size=4).map("".join),
        st.builds(lambda tag, body: f"<{tag}>{body}</{tag.split()[0]}>", ELEMENTS, inner),
    ),
)


@given(BODIES)
def test_documents_read_the_same_in_any_chunks(body):
    source = f"<speak>{body}</speak>"

    def read(chunks):
        return [
            (u.text, u.breaks, u.marks, [(t.form, t.start, t.end, t.markup) for t in u.tokens])
            for u in read_sentences(chunks)
        ]

    assert read(source) == read([source])
    assert all(source[u.start : u.end] == u.text for u in utterances(body))


@given(BODIES, st.integers(0, 60), st.text("<>/&;'\"!-s ", max_size=4))
def test_damaged_documents_are_read_or_refused_in_one_line(body, at, damage):
    try:
        words(body[:at] + damage + body[at + 1 :])
    except CausetteError as error:
        assert "invalid SSML" in str(error) and "\n" not in str(error)
