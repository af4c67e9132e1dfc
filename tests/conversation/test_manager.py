"""The manager on a domain of its own, since it must know none."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.conversation.session import Session
from dialog.conversation.understanding import MAX_TURN_CHARACTERS, understand
from dialog.errors import CausetteError

LONG = " ".join(f"Voici la règle numéro {n}, qui est écrite en dix mots." for n in range(1, 9))
POOL = f"""
version: 1
greeting: Piscine, bonjour.
help: Je connais les tarifs.
concepts:
  day:
    values:
      week: {{words: [semaine], name: la semaine}}
      weekend: {{words: [week-end, samedi], name: le week-end}}
  age:
    scope: call
    measure: years
    values:
      child: {{words: [enfant], range: [0, 11]}}
      adult: {{words: [adulte], range: [12, 120]}}
questions:
  age: {{ask: "Est-ce pour un enfant ?", yes: child, no: adult}}
  day: {{ask: "Quel jour ?", assume: week, assumption: "Je suppose que c'est pour {{day}}."}}
aspects:
  about: [règlement]
  cost: {{words: [combien, prix, coûter], name: le prix}}
  where: {{words: [où], name: le lieu}}
topics:
  swim:
    name: la baignade
    words: [baignade, nager]
    source: {{sheet: P1, date: 2024-03-01}}
    answers:
      about: {LONG}
      where: Au grand bassin.
      cost:
        - {{when: {{age: child}}, say: C'est 2 euros.}}
        - say: C'est 5 euros.
  sauna:
    name: le sauna
    words: [sauna]
    answers:
      where: Au sous-sol.
      cost:
        - {{when: {{day: week}}, say: C'est gratuit.}}
        - say: C'est payant.
"""


@pytest.fixture(scope="module")
def pool(tmp_path_factory):
    path = tmp_path_factory.mktemp("pool") / "pool.yaml"
    path.write_text(POOL, encoding="utf-8")
    return path


def last(domain, *turns):
    session = Session(domain)
    return [session.reply(turn) for turn in turns][-1]


@pytest.mark.parametrize(
    ("turns", "act", "text"),
    [
        (["combien coûte la baignade"], "ask", "Est-ce pour un enfant ?"),
        (
            ["le prix de la baignade à 8 ans"],
            "inform",
            "C'est 2 euros. C'est le montant indiqué au 1er mars 2024.",
        ),
        (["le prix du sauna"], "inform", "Je suppose que c'est pour la semaine. C'est gratuit."),
        (["le prix du sauna", "non"], "inform", "C'est payant."),
        (["le prix du sauna", "et le samedi ?"], "inform", "C'est payant."),
        (["le prix du sauna", "pas en semaine"], "inform", "C'est payant."),
        (["où est le sauna", "et la baignade ?"], "inform", "Pour la baignade, au grand bassin."),
        (["où est le sauna, euh non, la baignade"], "inform", "Au grand bassin."),
        (["c'est où ?"], "ask", "Pour quelle démarche ?"),
        (["c'est où ?", "le sauna"], "inform", "Au sous-sol."),
        (
            ["combien pour nager", "où est le sauna ?"],
            "ask",
            "Pour le sauna, au sous-sol. Revenons à la baignade. Est-ce pour un enfant ?",
        ),
        (["combien pour nager", "annule"], "cancel", "D'accord, j'annule."),
        (["combien pour nager", "aide"], "help", "Je connais les tarifs. Est-ce pour un enfant ?"),
        (
            ["combien pour nager", "patate"],
            "unknown",
            "Pardon, je n'ai pas compris. Est-ce pour un enfant ?",
        ),
        (
            ["combien pour nager", *["patate"] * 3],
            "unknown",
            "Sans cela, je ne peux pas vous répondre.",
        ),
        (
            ["où est le sauna", "combien coûte une baguette ?"],
            "unknown",
            "Je ne sais pas répondre à cela.",
        ),
        (["où est le sauna finlandais ?"], "confirm", "Vous voulez parler du sauna ?"),
        (["où est le sauna finlandais ?", "oui"], "inform", "Au sous-sol."),
        (["où est le saunna ?"], "inform", "Pour le sauna, au sous-sol."),
        (
            ["qui a construit le sauna ?"],
            "unknown",
            "Je ne sais pas répondre à cela pour le sauna. "
            "Je peux vous indiquer le prix et le lieu.",
        ),
        (["où est le sauna", "", "répétez"], "repeat", "Au sous-sol."),
    ],
)
def test_last_reply(pool, turns, act, text):
    reply = last(pool, *turns)
    assert (reply.act, reply.text) == (act, text)


def test_a_long_answer_stops_and_offers_the_rest(pool):
    session = Session(pool)
    first = session.reply("le règlement de la baignade").text
    assert first.endswith("Voulez-vous la suite ?")
    assert "numéro 4" in first
    assert "numéro 5" not in first
    assert session.reply("oui").text.startswith("Voici la règle numéro 5")


def test_a_figure_is_stressed_only_while_it_is_new(pool):
    session = Session(pool)
    assert "<emphasis>5 euros</emphasis>" in session.reply("le prix pour nager, adulte").ssml
    assert "emphasis" not in session.reply("c'est combien pour nager ?").ssml


def test_slower_repeats_and_lasts(pool):
    session = Session(pool)
    session.reply("où est le sauna")
    assert (
        session.reply("plus lentement").ssml
        == '<speak><prosody rate="80%">Au sous-sol.</prosody></speak>'
    )
    assert 'rate="80%"' in session.reply("et la baignade").ssml


def test_the_words_that_answer_a_question_are_expected_first(pool):
    session = Session(pool)
    session.reply("combien pour nager")
    assert session.expected_words()[:4] == ["oui", "non", "enfant", "adulte"]


def test_a_call_resumes_from_json(pool):
    session = Session(pool)
    session.reply("combien pour nager")
    resumed = Session.load(json.loads(json.dumps(session.dump())))
    assert resumed.reply("oui").text.startswith("C'est 2 euros")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2}, "newer"),
        ({"version": None}, "not a saved call"),
        ({"state": {"phase": "lost"}}, "damaged"),
    ],
)
def test_a_bad_state_is_refused(pool, change, cause):
    with pytest.raises(CausetteError, match=cause):
        Session.load(Session(pool).dump() | change)


def test_an_overlong_turn_is_refused(pool):
    text = "a" * (MAX_TURN_CHARACTERS + 1)
    assert "un peu long" in last(pool, text).text
    with pytest.raises(CausetteError, match="at most"):
        understand(text, pool)


PIECES = (
    "oui|non|merci|annule|annule ça|la suite|répétez|revenons|l'autre|le premier|les deux|et|pas|,|"
    "?|au revoir|le passeport|la carte|combien|les papiers|mon fils|12 ans|le timbre|celui de|"
    "allume|ouvre|la lampe|la porte|le salon|sauf|un minuteur|dans 5 minutes|à 50 %|-la|les|"
    "je ne sais pas|<b>&|😀|\x02"
)
FRAGMENTS = st.sampled_from(PIECES.split("|"))


@pytest.mark.parametrize("domain", ["admin", "home"])
@given(turns=st.lists(st.lists(FRAGMENTS, max_size=3).map(" ".join), max_size=5))
def test_any_call_is_answered_and_serialises(domain, turns):
    session = Session(domain)
    for turn in turns:
        reply = session.reply(turn)
        assert reply.text
        assert reply.text.isprintable() or "\u00a0" in reply.text
        session = Session.load(json.loads(json.dumps(session.dump())))
