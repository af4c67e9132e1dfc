"""Writing, speaking, listening, and going on without the server."""

import pytest
import soundfile
from playwright.sync_api import expect

from dialog.hearing.voice_activity import RATE
from tests.browser import microphone_flags
from tests.listening import silence, spoken, whisper_model  # noqa: F401

EDITS = [
    ("type", "Bonjour ", ",", "Bonjour, "),
    ("type", "Ça va", "?", "Ça va ? "),
    ("type", "Quoi ? ", "!", "Quoi ?! "),
    ("type", "À 3", ",", "À 3,"),
    ("type", "Peut ", "-", "Peut-"),
    ("type", "Oui. ", " ", "Oui. "),
    ("type", "Merci bcp", ".", "Merci beaucoup. "),
    ("type", "Bcp", " ", "Beaucoup "),
    ("complete", "Ca", "ça", "Ça "),
    ("complete", "Oui cest", "c'est", "Oui c'est "),
    ("complete", "De l'ea", "eau", "De l'eau "),
    ("complete", "De l'", "eau", "De l'eau "),
    ("complete", "Dès aujourd'h", "aujourd'hui", "Dès aujourd'hui "),
    ("complete", "Oui. ", "j'", "Oui. J'"),
    ("complete", "Je vuex", "veux", "Je veux "),
    ("eraseWord", "De l'eau ", None, "De l'"),
    ("eraseCharacter", "Oui 👍🏽", None, "Oui "),
]


def test_editing_follows_french_typography(communicator):
    results = communicator().page.evaluate(
        """async (edits) => {
          const editing = await import("./message/editing.js");
          const abbreviations = [{ short: "bcp", text: "beaucoup" }];
          return edits.map(([name, before, key]) =>
            editing[name](before, key, name === "type" ? abbreviations : undefined));
        }""",
        EDITS,
    )
    assert results == [expected for *_, expected in EDITS]


def test_a_real_keyboard_with_numbers_undo_and_highlighted_speech(communicator):
    app = communicator(clear_after_speech=True)
    app.page.keyboard.type("bjr, ca")
    app.settle()
    choice = app.page.locator("#choices").get_by_role("button", name="ça").first
    app.page.keyboard.press(choice.get_attribute("data-number"))
    app.page.keyboard.type("marche")
    app.press("Vider", "Annuler")
    expect(app.text).to_have_value("Bonjour, ça marche")

    app.page.keyboard.press("Enter")
    expect(app.text).to_have_value("")
    marks = app.page.evaluate("witness.marks")
    assert marks[0] == "Bonjour"
    assert marks[-1] == "marche"


def test_other_readings_and_word_forms(communicator):
    app = communicator()
    app.press("Pictos")
    app.press("tu", "venir", "?", within="#view")
    app.press("Formes", "Viens-tu ?")
    expect(app.shown).to_have_text("Viens-tu ?")
    app.press("Vider", "Clavier")
    app.page.keyboard.type("les cheval")
    app.press("Formes", "chevaux")
    expect(app.text).to_have_value("Les chevaux ")


@pytest.mark.parametrize("finish_speech", [True, False])
def test_a_phrase_is_one_press_and_waits_its_turn_only_if_asked(communicator, finish_speech):
    app = communicator(finish_speech=finish_speech, voice={"rate": 0.6})
    app.press("Phrases")
    app.page.evaluate(
        """() => ["Je ne sais pas.", "Merci."].forEach((text) =>
          [...document.querySelectorAll("button")].find((b) => b.textContent === text).click())"""
    )
    app.wait_for("witness.marks.includes('Merci')")
    assert ("sais" in app.page.evaluate("witness.marks")) == finish_speech


def test_a_spoken_name_is_learned_then_can_be_deleted(communicator, store):
    app = communicator()
    for message in ("Voici Zéphyrine", "Merci Zéphyrine", "Bonjour Zéphyrine"):
        app.text.fill(message)
        with app.page.expect_response("**/history"):
            app.page.keyboard.press("Enter")
        app.page.keyboard.press("Escape")
    app.text.fill("Voici Zép")
    expect(app.page.locator("#choices")).to_contain_text("Zéphyrine")
    app.press("Plus", "Réglages", "Mots et phrases", "Mots appris")
    with app.page.expect_response(lambda response: response.request.method == "DELETE"):
        app.page.get_by_role("button", name="Supprimer Zéphyrine").click()
    app.press("Clavier")
    app.settle()
    expect(app.page.locator("#choices")).not_to_contain_text("Zéphyrine")


def test_the_message_survives_a_reload_and_reaches_another_browser(communicator):
    app = communicator()
    app.page.keyboard.type("je pense")
    app.page.reload()
    expect(app.text).to_have_value("Je pense")
    with app.page.expect_response("**/draft"):
        app.page.keyboard.type("s")
    expect(communicator().text).to_have_value("Je penses")


def test_without_the_server_the_page_says_so_rings_reloads_and_reconnects(
    communicator, live_server
):
    app = communicator(context={"service_workers": "allow"})
    app.wait_for(
        """async () => {
          const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
          const files = loaded.filter((name) => /(js|css|state|boards)$/.test(name));
          const needed = [location.href, ...files];
          return (await Promise.all(needed.map((name) => caches.match(name)))).every(Boolean);
        }"""
    )
    live_server.stop()
    expect(app.notice).to_contain_text("Serveur perdu")
    app.page.keyboard.type("vite")
    app.page.reload()
    expect(app.text).to_have_value("Vite")
    app.press("Parler")
    expect(app.notice).to_contain_text("montrez l’écran")
    app.press("Alarme")
    assert 880 in app.page.evaluate("witness.tones")

    live_server.start()
    app.page.keyboard.type(" ")
    expect(app.page.locator("#choices button")).to_have_count(5)


def test_speech_does_not_hang_on_a_network_that_has_gone_silent(communicator):
    app = communicator()
    app.page.route("**/speech", lambda route: None)
    app.page.keyboard.type("vite\n")
    expect(app.button("Stop")).to_be_visible()
    app.page.route("**/api/{ping,profiles/**}", lambda route: route.abort())
    expect(app.notice).to_contain_text("montrez l’écran")
    expect(app.button("Parler")).to_be_visible()


def test_a_server_that_stops_answering_is_reported_lost(communicator):
    app = communicator(still=True, deadlines=True)
    app.page.route("**/api/**", lambda route: None)
    for _ in range(60):
        app.step()
    expect(app.notice).to_contain_text("Serveur perdu")


@pytest.mark.usefixtures("whisper_model")
def test_a_heard_question_brings_fitting_answers(communicator, tmp_path):
    wav = tmp_path / "question.wav"
    question = spoken("Est-ce que tu veux du café ou du chocolat ?")
    soundfile.write(wav, [*silence(2), *question, *silence(3)], RATE)
    app = communicator(*microphone_flags(wav))
    app.press("Écoute", "Écouter", "Clavier")
    answers = app.page.locator("#choices .answer")
    expect(answers.filter(has_text="chocolat").first).to_be_visible()
    expect(answers.filter(has_text="café").first).to_be_visible()
    answers.filter(has_text="chocolat").first.click()
    app.wait_for("witness.marks.includes('chocolat')")


def test_an_order_and_the_therapy_exercise(communicator):
    app = communicator()
    app.page.keyboard.type("je mange")
    app.press("Pictos", "Domotique", "allumer le salon")
    expect(app.notice).to_contain_text("allumées")
    app.press("Plus", "Phrase en pictos", "Exercice", "manger")
    expect(app.notice).to_contain_text("Pas encore")
    app.press("je", "manger")
    expect(app.notice).to_contain_text("Bravo")
