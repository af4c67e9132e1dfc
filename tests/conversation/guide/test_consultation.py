import pytest

from dialog.conversation.guide.choices import answer_among
from dialog.conversation.guide.importer import import_guide

HIVES = "je dois déclarer mes ruches"


@pytest.mark.usefixtures("imported")
class TestImportedSheet:
    def test_a_follow_up_goes_to_its_chapter(self, call):
        first, where = call(HIVES, "c'est où ?")
        assert "Tout apiculteur déclare ses ruches" in first.text
        assert "guichet des abeilles" in where.text
        assert "apiculteur" not in where.text

    def test_branches_are_asked_once_and_the_amount_is_dated(self, call):
        _, asked, papers, cost = call(HIVES, "quels papiers ?", "le deuxième", "ça coûte combien ?")
        assert asked.act == "ask"
        assert "amateur" in asked.text
        assert "Numéro Siret. Registre d'élevage." in papers.text
        assert "rucher" not in papers.text
        assert "40 €" in cost.text
        assert "1er mars 2020" in cost.text

    def test_a_branch_already_told_is_not_asked(self, call):
        [cost] = call("je suis amateur, combien coûte la déclaration de mes ruches ?")
        assert "12 €" in cost.text

    def test_the_usual_case_is_stated_and_can_be_denied(self, call):
        _, usual, denied = call(HIVES, "c'est valable combien de temps ?", "non, je suis en Corse")
        assert "cas général" in usual.text
        assert "1 an" in usual.text
        assert "2 ans" in denied.text

    def test_a_long_chapter_comes_in_breaths_and_nothing_is_lost(self, call):
        _, first, second = call(HIVES, "et les sanctions ?", "oui")
        assert len(first.text.split()) < 60
        assert first.text.endswith("Voulez-vous la suite ?")
        told = first.text + second.text
        assert [told.count(f"numéro {n} ") for n in range(12)] == [1] * 12

    def test_what_the_sheet_lacks_is_admitted(self, call):
        _, cost = call("mon voisin fait du bruit la nuit", "ça coûte combien ?")
        assert cost.text == "La fiche ne précise pas le montant."

    def test_a_detail_goes_to_its_paragraph(self, call):
        _, detail = call(HIVES, "c'est par la poste ?")
        assert "part par la poste" in detail.text

    def test_an_aside_does_not_open_another_sheet(self, call):
        _, aside, where = call(HIVES, "elles sont violettes", "c'est où ?")
        assert aside.text == "La fiche ne précise pas ce point."
        assert "guichet des abeilles" in where.text

    def test_the_sheet_stays_open_after_that(self, call):
        *_, more = call("mon voisin fait du bruit la nuit", "ça coûte combien ?", "c'est où ?")
        assert more.text == "La fiche ne précise pas où s'adresser."

    def test_the_rest_can_be_declined(self, call):
        assert call(HIVES, "et les sanctions ?", "non")[-1].text.startswith("D'accord.")

    def test_the_price_of_something_else_is_not_the_sheets(self, call):
        assert call(HIVES, "combien coûte une baguette ?")[1].act == "unknown"

    @pytest.mark.parametrize("answer", ["à Brest", "celle de Brest"])
    def test_rival_sheets_are_offered(self, call, answer):
        asked, told = call("comment avoir une licence de montgolfière ?", answer)
        assert "Lyon" in asked.text
        assert "Brest" in asked.text
        assert "port de Brest" in told.text

    def test_the_caller_can_leave_a_question_for_another_subject(self, call):
        *_, other = call(HIVES, "quels papiers ?", "combien coûte un passeport pour un adulte ?")
        assert "86 euros" in other.text


@pytest.mark.parametrize(("date", "price"), [("2019-01-01", "3,62 euros"), ("2024-05-02", "9 €")])
def test_the_newer_source_answers(archives, call, date, price):
    body = archives.chapter("Prix", archives.paragraphs("Elle coûte 9 €."))
    import_guide(archives.zip({"F33371": archives.xml("Vignette Crit'Air", body, date)}))
    [reply] = call("combien coûte la vignette Crit'Air ?")
    assert price in reply.text
    assert ("2 mai 2024" if price == "9 €" else "18 septembre 2020") in reply.text


def test_with_no_import_the_line_says_what_it_cannot_answer(call):
    [reply] = call("mon proprio veut pas me rendre la caution")
    assert reply.act == "unknown"
    assert "dépôt de garantie" in reply.text


PASSPORTS = ["Vous avez un passeport valide", "Vous avez un passeport périmé", "Pas de passeport"]


@pytest.mark.parametrize(
    ("answer", "labels", "rank"),
    [
        ("il est périmé", PASSPORTS, 1),
        ("j'en ai pas", PASSPORTS, 2),
        ("le dernier", PASSPORTS, 2),
        ("j'aime les frites", PASSPORTS, None),
        ("je suis pas locataire", ["Locataire", "Propriétaire"], 1),
        ("je suis proprio", ["Locataire", "Propriétaire"], 1),
        ("il a douze ans", ["Avant 12 ans", "Entre 12 et 13 ans", "À partir de 14 ans"], 1),
        ("j'ai 40 ans", ["Pour un mineur", "Pour un majeur"], 1),
        ("par internet", ["En ligne", "Sur place", "Par courrier"], 0),
        ("oui", ["Vous êtes marié", "Vous n'êtes pas marié"], 0),
        ("non", ["Vous êtes marié", "Vous n'êtes pas marié"], 1),
    ],
)
def test_answers_pick_a_branch(answer, labels, rank):
    assert answer_among(answer, labels) == rank


def test_another_card_is_not_taken_for_an_embedded_one(call):
    [reply] = call("j'ai perdu ma carte bleue")
    assert reply.act == "unknown"
    assert "carte bancaire" in reply.text
