import pytest

from dialog.conversation.domain.loading import load_domain
from dialog.conversation.understanding import understand

TOPICS = {name: t for name, t in load_domain("admin").spec.topics.items() if name != "distress"}


@pytest.mark.parametrize("name", TOPICS)
def test_each_procedure_is_complete_and_answers_to_its_name(home, name):
    topic = TOPICS[name]
    optional = {"deadline", "until"}  # another aspect answers for these
    assert set(topic.answers) - optional == {
        "about",
        "where",
        "papers",
        "cost",
        "delay",
        "validity",
    }
    assert topic.source
    understood = understand(f"quels papiers faut-il pour {topic.name} ?")
    assert (understood.intent, understood.slots["aspect"]) == (name, "papers")


@pytest.mark.parametrize(
    ("turns", "told"),
    [
        (["combien coûte un passeport pour mon fils ?", "il a dix ans"], ["17 euros", "2020"]),
        (["on m'a volé mon permis", "ça coûte combien ?"], ["25 euros", "12 août 2020"]),
        (["où demander un acte de naissance ?", "je suis né à l'étranger"], ["Nantes"]),
        (["je veux rompre mon pacs", "non"], ["huissier"]),
        (["j'ai perdu ma carte grise", "quels papiers ?"], ["numéro d'immatriculation"]),
    ],
)
def test_answers_follow_the_callers_situation(call, turns, told):
    reply = call(*turns)[-1]
    assert [part for part in told if part not in reply.text] == []


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("je veux me suicider", "31 14"),
        ("j'ai trop de dettes j'ai envie d'en finir", "31 14"),
        ("mon mari me frappe", "39 19"),
    ],
)
def test_someone_in_danger_hears_a_number_at_once(imported, call, text, number):
    assert number in call("je dois déclarer mes ruches", "quels papiers ?", text)[-1].text
