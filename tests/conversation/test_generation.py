import pytest

from dialog.conversation.generation import fill, plain, to_ssml, with_article


@pytest.mark.parametrize(
    ("template", "name", "expected"),
    [
        ("{x} {être:x} {mineur:x}", "votre fille", "Votre fille est mineure"),
        ("{x} {être:x} {mineur:x}", "vous", "Vous êtes mineur"),
        ("{x} {être:x} {éteint:x}", ["la lampe", "la télé"], "La lampe et la télé sont éteintes"),
        ("{x} {être:x} {ouvert:x}", ["la porte", "le volet"], "La porte et le volet sont ouverts"),
        ("le prix de {x}", "le passeport", "Le prix du passeport"),
        ("revenons à {x}", "les impôts", "Revenons aux impôts"),
        ("pas de {x}", "enceinte", "Pas d'enceinte"),
        ("pas de {x}", "haut-parleur", "Pas de haut-parleur"),
        ("parce que {il:x} {coûter:x} cher", "l'attestation", "Parce qu'elle coûte cher"),
        ("{x} ne {être:x} pas là", "le volet", "Le volet n'est pas là"),
        ("merci de le dire à {x}", "la mairie", "Merci de le dire à la mairie"),
        ("{x} {degré:x}", 20.5, "20,5 degrés"),
        ("{x} {degré:x}", 1, "1 degré"),
    ],
)
def test_agreement_elision_and_contraction(template, name, expected):
    assert plain(fill(template, {"x": name})) == expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Lampe du salon", "la lampe du salon"),
        ("Entrée", "l'entrée"),
        ("Enceintes", "les enceintes"),
        ("La veilleuse", "la veilleuse"),
    ],
)
def test_a_bare_name_takes_its_article(name, expected):
    assert with_article(name).text == expected


def test_a_value_is_never_markup():
    reply = fill("*Voici* {x}", {"x": "*a* <b> & {x}\x02"})
    assert to_ssml(reply) == "<speak><emphasis>Voici</emphasis> *a* &lt;b&gt; &amp; {x} </speak>"
