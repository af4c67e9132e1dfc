from pathlib import Path

import pytest

from dialog.conversation.session import Session
from scripts.measure.calls import first_fault, read_scripts

SCRIPTS = read_scripts(Path(__file__).with_name("calls.tsv"))

WHERE = [
    "Où dois-je aller pour une carte d'identité ?",
    "à qui dois-je m'adresser pour obtenir une pièce d'identité",
    "euh bonjour euh c'est pour savoir où où on fait euh la carte d'identité",
    "je dois aller ou pour la carte d'identite",
    "la CNI est délivrée par qui ?",
]
PAPERS = [
    "Quelles sont les formalités ?",
    "qu'est-ce qu'on va me demander",
    "j'y vais avec quoi",
    "merci, quels documents faut-il ?",
    "et niveau paperasse",
]
ADULT = [
    "Non.",
    "j'ai quarante-deux ans",
    "mineur ? non",
    "je suis née en 1980",
    "je ne le suis plus",
]
STAMP = [
    "Combien coûte le timbre fiscal ?",
    "il coûte combien",
    "quel est son prix ?",
    "et ce dernier, c'est combien ?",
    "combien coute le tinbre",
]
THANKS = [
    "Merci.",
    "merci de votre aide",
    "ah d'accord",
    "entendu, j'irai à la mairie, merci",
    "ok super",
]
NO_MORE = ["Non.", "c'est bon", "j'ai tout ce qu'il me faut", "rien", "non merci, au revoir madame"]


@pytest.mark.parametrize(
    "turns", list(zip(WHERE, PAPERS, ADULT, STAMP, THANKS, NO_MORE, strict=True))
)
def test_the_identity_card_call_in_any_words(turns):
    session = Session()
    where, question, papers, stamp, thanks, goodbye = map(session.reply, turns)
    assert "mairie" in where.text
    assert (question.act, question.text) == ("ask", "Est-ce que vous êtes mineur ?")
    assert "timbre fiscal" in papers.text
    assert "parent" not in papers.text
    assert "25 euros" in stamp.text
    assert "2020" in stamp.text
    assert thanks.act == "anything_else"
    assert goodbye.ended


@pytest.mark.parametrize(
    "answer", ["oui", "17", "j'ai pas encore 18 ans", "non, c'est pour mon fils de 10 ans"]
)
def test_a_minor_is_told_other_papers(answer):
    session = Session()
    session.reply("quels papiers pour une carte d'identité ?")
    assert "d'un parent" in session.reply(answer).text


@pytest.mark.parametrize("script", SCRIPTS, ids=lambda script: script.turns[0][0][:40])
def test_scripted_call(script, home):
    assert first_fault(script) is None
