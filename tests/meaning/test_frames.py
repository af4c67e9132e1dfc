"""Each row gives a sentence and, for some of its predicates, roles that must be there."""

import pytest

from dialog.meaning.analysis import analyse, find_frames
from dialog.text.tokens import tokenize


def frames(text, depth="deep"):
    return {frame.predicate: frame for frame in find_frames(tokenize(text), text, depth)}


def heads(roles):
    return {role.function: role.lemma for role in roles if role.function != "oblique"}


@pytest.mark.parametrize("depth", ["chunk", "shallow", "deep"])
@pytest.mark.parametrize(
    ("text", "predicate", "subject", "direct"),
    [
        ("Le chat mange la souris.", "manger", "chat", "souris"),
        ("La souris est mangée par le chat.", "manger", "chat", "souris"),
        ("La porte du garage a été ouverte par Marie.", "ouvrir", "Marie", "porte"),
        ("Paul et Marie cherchent la clé.", "chercher", "Paul", "clé"),
        ("Je ne l'ai pas perdu.", "perdre", "moi", "lui"),
        ("Allume la lumière du salon.", "allumer", None, "lumière"),
        ("Le livre que Paul a lu parle de Rome.", "lire", "Paul", "que"),
        ("Que signifie ce mot ?", "signifier", "mot", "que"),
        ("Le dossier est complet.", "complet", "dossier", None),
    ],
)
def test_subject_and_object_at_every_depth(depth, text, predicate, subject, direct):
    found = heads(frames(text, depth)[predicate].roles)
    assert (found.get("subject"), found.get("object")) == (subject, direct)


@pytest.mark.parametrize(
    ("text", "predicate", "expected"),
    [
        ("je le lui donne", "donner", "subject:moi object:lui indirect:lui"),
        ("Marie donne un livre à Paul", "donner", "subject:Marie object:livre indirect:Paul"),
        ("ma carte on me l'a volée", "voler", "subject:on object:lui indirect:moi"),
        ("il me parle", "parler", "subject:lui indirect:moi"),
        ("il nous a emmenés à Paris", "emmener", "subject:lui object:nous"),
        ("donne-le-moi", "donner", "object:lui indirect:moi"),
        ("éteindre la télé", "éteindre", "object:télé"),
        ("ferme les volets dans la chambre", "fermer", "object:volet"),
        ("ça coûte combien", "coûter", "subject:ça object:combien"),
        ("combien coûte le timbre fiscal", "coûter", "subject:timbre object:combien"),
        ("Qui Marie a-t-elle vu ?", "voir", "subject:Marie object:qui"),
        ("Qu'est-ce que tu veux ?", "vouloir", "subject:toi object:que"),
        ("qu'est-ce qu'il faut apporter", "apporter", "object:que"),
        ("quels papiers dois-je apporter", "apporter", "object:papier"),
        ("quels papiers dois-je apporter", "devoir", "subject:moi"),
        ("Quel est le nom du maire ?", "quel", "subject:nom"),
        ("est-ce que tu peux allumer la lampe", "pouvoir", "subject:toi"),
        ("c'est la porte que Marie a ouverte", "ouvrir", "subject:Marie object:que"),
        ("l'homme dont je parle habite à Paris", "habiter", "subject:homme"),
        ("C'est un échec que l'on connaît.", "connaître", "subject:on object:que"),
        ("Paul pense que Marie viendra demain", "venir", "subject:Marie"),
        ("Les enfants sont allés à Paris.", "aller", "subject:enfant"),
        ("le dossier doit être signé par les parents", "signer", "subject:parent"),
        ("La lettre a été envoyée par avion.", "envoyer", "object:lettre"),
        ("il pleut", "pleuvoir", ""),
        ("Il y travaille.", "travailler", "subject:lui"),
        ("Il doit y avoir une erreur.", "devoir", ""),
        ("À qui dois-je envoyer le dossier ?", "envoyer", "indirect:qui object:dossier"),
        ("il y a un problème", "avoir", "object:problème"),
        ("euh je je voudrais euh refaire ma ma carte", "refaire", "object:carte"),
        ("allume la cuisine euh non le salon", "allumer", "object:salon"),
        ("Marie est aimée de tous.", "aimer", "subject:tout object:Marie"),
        ("je perdu ma carte", "perdre", "subject:moi object:carte"),
        ("Le peinture sèchent", "sécher", "subject:peinture"),
    ],
)
def test_constructions(text, predicate, expected):
    assert heads(frames(text)[predicate].roles) == dict(x.split(":") for x in expected.split())


@pytest.mark.parametrize(
    ("text", "predicate", "expected"),
    [
        (
            "Jean a conduit son bateau, malgré le courant, du large vers la plage.",
            "conduire",
            "agent:Jean object:bateau counter-agent:courant source:large goal:plage",
        ),
        ("Marie ouvre la porte avec une clé", "ouvrir", "agent:Marie object:porte instrument:clé"),
        ("Paul travaille à Nancy le lundi.", "travailler", "agent:Paul place:Nancy time:lundi"),
        ("Ils ont construit un pont en 1950.", "construire", "agent:eux result:pont time:1950"),
        ("je vais à Paris non à Lyon en train", "aller", "agent:moi goal:Lyon instrument:train"),
        ("Elle est devenue médecin.", "devenir", "agent:lui factitive:médecin"),
        ("La mairie ouvre le samedi.", "ouvrir", "agent:mairie time:samedi"),
        ("Paul préfère le samedi.", "préférer", "agent:Paul object:samedi"),
        ("Où faut-il aller ?", "aller", "goal:où"),
        ("Le médecin soigne Paul.", "soigner", "agent:médecin patient:Paul"),
        ("le renouvellement de mon passeport", "renouvellement", "object:passeport"),
        ("la destruction de la ville par l'ennemi", "destruction", "object:ville agent:ennemi"),
        ("J'attends l'arrivée du train.", "arrivée", "agent:train"),
    ],
)
def test_cases(text, predicate, expected):
    found = {role.case: role.lemma for role in frames(text)[predicate].roles}
    assert found == dict(pair.split(":") for pair in expected.split())


@pytest.mark.parametrize(
    ("text", "predicate", "expected"),
    [
        ("Paul veut partir.", "partir", {"subject": "Paul"}),
        ("Paul promet à Marie de venir.", "venir", {"subject": "Paul"}),
        ("Paul demande à Marie de venir.", "venir", {"subject": "Marie"}),
        ("Paul oblige Marie à partir.", "partir", {"subject": "Marie"}),
        ("Paul mange une pomme et boit du lait.", "boire", {"subject": "Paul"}),
        ("Le dossier doit être signé.", "signer", {"object": "dossier"}),
        ("Voici la lettre écrite par Paul.", "écrire", {"object": "lettre"}),
    ],
)
def test_control(text, predicate, expected):
    assert heads(frames(text)[predicate].understood) == expected


@pytest.mark.parametrize(
    ("text", "predicate", "antecedent"),
    [
        ("mon passeport, je l'ai perdu", "perdre", "mon passeport"),
        ("Le livre que Paul a lu est beau.", "lire", "Le livre"),
        ("c'est la porte que Marie a ouverte", "ouvrir", "la porte"),
    ],
)
def test_a_pronoun_knows_the_phrase_that_it_stands_for(text, predicate, antecedent):
    assert frames(text)[predicate].role("object").antecedent.text == antecedent


@pytest.mark.parametrize("depth", ["chunk", "shallow", "deep"])
@pytest.mark.parametrize(
    ("text", "negated"),
    [
        ("je ne viens pas", True),
        ("je viens pas", True),
        ("j'ai pas de passeport", True),
        ("j'ai plus de carte", True),
        ("ça marche plus", True),
        ("il ne pleut plus", True),
        ("personne n'est venu", True),
        ("je n'ai rien vu", True),
        ("il n'a aucun papier", True),
        ("n'éteins pas la lumière", True),
        ("il n'est pas majeur", True),
        ("il ne mange que des pommes", False),
        ("il parle plus fort", False),
        ("j'ai plus de 75 ans", False),
        ("il travaille plus que moi", False),
        ("une personne est venue", False),
        ("il avance de deux pas", False),
    ],
)
def test_negation(text, negated, depth):
    assert next(iter(frames(text, depth).values())).negated is negated


def test_negation_stays_in_its_clause():
    found = frames("Marie demande à Paul de ne pas venir.")
    assert (found["demander"].negated, found["venir"].negated) == (False, True)
    assert frames("Il part sans payer.")["payer"].negated


@pytest.mark.parametrize(
    ("text", "predicate", "expected"),
    [
        ("Il avait fermé la porte.", "fermer", "pluperfect indicative active statement"),
        ("La porte sera fermée.", "fermer", "future indicative passive statement"),
        ("est-ce que tu as fermé la porte", "fermer", "perfect indicative active question"),
        ("où est-ce que tu habitais", "habiter", "imperfect indicative active question"),
        ("pourriez-vous venir", "pouvoir", "present conditional active question"),
        ("tu viens ?", "venir", "present indicative active question"),
        ("Ferme la porte.", "fermer", "present imperative active order"),
        ("Ne me le dis pas.", "dire", "present imperative active order"),
        ("Je vais partir.", "partir", "near_future infinitive active statement"),
        ("Je sais où il habite.", "habiter", "present indicative active statement"),
        ("Je sais où il habite.", "savoir", "present indicative active statement"),
        ("et pour un mineur", "mineur", "None None active fragment"),
    ],
)
def test_modality(text, predicate, expected):
    modality = frames(text)[predicate].modality
    found = str(modality.tense).replace(" ", "_"), modality.mood, modality.voice, modality.type
    assert " ".join(map(str, found)) == expected


def test_a_false_start_is_kept_apart():
    text = "je veux euh je voudrais partir"
    everything = analyse(tokenize(text), text).frames
    assert [frame.retracted for frame in everything] == [True, False, False]
    assert find_frames(tokenize(text), text) == everything[1:]


def test_active_and_passive_give_the_same_words():
    passive = frames("La porte a été ouverte par Marie.")["ouvrir"]
    assert passive.role("subject").text == "Marie"


def test_a_role_never_holds_its_own_predicate():
    [role] = frames("Combien de photos faut-il apporter ?")["falloir"].roles
    assert role.text == "apporter"
