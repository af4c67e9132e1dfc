"""Switches, dwell, the keyboard and tremor."""

from playwright.sync_api import expect

from dialog.aac.exchange import exchange_folder
from tests.aac.samples import picture

RINGING = "body[data-alarm]"


def lit(app):
    return app.page.locator("[data-scan]")


def test_a_whole_message_is_composed_corrected_and_spoken_with_one_switch(communicator, store):
    app = communicator(still=True, scanning="one")
    for target in ("b", "o", "x", "Effacer la lettre", "n", "j"):
        app.scan_to(app.button(target, ".keyboard"))
    app.settle()
    app.scan_to(app.page.locator("#choices").get_by_role("button", name="bonjour").first)
    app.scan_to("Pictos")
    for target in ("je", "vouloir", "boire", "Repas", "eau"):
        app.scan_to(app.button(target, "#view"))
    message = "Bonjour je veux boire de l'eau."
    expect(app.shown).to_have_text(message)

    with app.page.expect_response("**/history"):
        app.scan_to("Parler")
    app.wait_for("witness.voices.some((voice) => voice.seconds > 1 && voice.peak > 0.1)")
    assert app.said[-1] == message
    assert store.history(1) == [message]


def test_a_tile_with_a_photo_is_made_with_one_switch(communicator, store):
    (exchange_folder() / "zoé.png").write_bytes(picture())
    app = communicator(still=True, scanning="one")
    path = ["Plus", "Réglages", "Tableaux", "Personnes", "Case vide, ligne 4, colonne 6"]
    for target in (*path, "Étiquette : À remplir", "Majuscule"):
        app.scan_to(target)
    for letter in "Zoé":
        app.scan_to(app.button(letter, ".keyboard"))
    app.scan_to("Valider")
    expect(app.button("Étiquette : Zoé")).to_be_visible()
    for target in ("Photo", "zoé.png"):
        app.scan_to(target)
    expect(app.page.locator(".preview img")).to_be_visible()
    tile = store.boards(1)["personnes"].rows[3][5]
    assert (tile.label, store.media(tile.picture).data) == ("Zoé", picture())


def test_the_alarm_is_one_press_away_among_rows_inside_a_row_and_after_a_rest(communicator):
    app = communicator(still=True, scanning="one", scan_rounds=2)
    alarm = app.page.locator("#alarm")

    def wait_and_press_once():
        for _ in range(15):
            if alarm.get_attribute("data-scan"):
                break
            app.step()
        app.page.keyboard.press("Space")
        expect(app.page.locator(RINGING)).to_be_attached()
        app.scan_to(alarm)
        expect(app.page.locator(RINGING)).not_to_be_attached()

    wait_and_press_once()
    app.page.keyboard.press("Space")
    expect(lit(app)).to_have_attribute("data-scan", "button")
    wait_and_press_once()
    expect(app.text).to_have_value("")

    app.page.clock.run_for(30_000)
    expect(app.notice).to_contain_text("Balayage en pause")
    app.page.keyboard.press("Space")
    expect(alarm).to_have_attribute("data-scan", "alarm")


def test_holding_the_switch_calls_and_a_bounce_does_not_end_the_call(communicator):
    app = communicator(still=True, scanning="one")
    app.page.keyboard.down("Space")
    app.page.clock.run_for(3900)
    expect(app.page.locator(RINGING)).not_to_be_attached()
    app.page.clock.run_for(200)
    app.page.keyboard.up("Space")
    app.press("Arrêter l’alarme")
    expect(app.page.locator(RINGING)).to_be_attached()
    assert 880 in app.page.evaluate("witness.tones")


def test_scanning_pauses_after_a_choice_and_a_wrong_row_can_be_left(communicator):
    app = communicator(still=True, scanning="one", scan_pause_ms=2000)
    app.page.keyboard.press("Space")
    app.page.clock.run_for(2900)
    expect(lit(app)).to_have_attribute("data-number", "1")
    app.page.clock.run_for(200 + 4000)
    expect(lit(app)).to_have_attribute("data-scan", "exit")
    app.page.keyboard.press("Space")
    expect(lit(app)).to_have_attribute("data-scan", "row")
    expect(app.text).to_have_value("")


def test_two_switches_with_a_private_voice_in_one_ear(communicator):
    app = communicator(scanning="two", cues="voice", cue_ear="left")
    app.scan_to(app.button("y", ".keyboard"), step=lambda: app.page.keyboard.press("Enter"))
    expect(app.text).to_have_value("Y")
    app.wait_for("witness.voices.some((voice) => voice.pan === -1)")
    assert "i grec" in app.said
    app.press("Parler")
    app.wait_for("witness.voices.some((voice) => voice.pan === 1)")


def test_one_stray_press_cannot_switch_scanning_off(communicator, store):
    app = communicator(still=True, scanning="one")
    app.press("Plus", "Réglages", "Accès")
    app.scan_to(app.setting("Balayage", "Non"))
    app.scan_to("Non, ne rien changer")
    expect(app.setting("Balayage", "Un contacteur")).to_have_attribute("aria-pressed", "true")
    assert store.profile(1).preferences.scanning == "one"


def test_the_screen_is_a_switch_but_a_carer_can_still_reach_the_settings(communicator):
    app = communicator(still=True, scanning="one", screen_is_switch=True)
    app.step()
    app.step()
    app.press("m", "m", within=".keyboard")
    expect(app.text).to_have_value("A")
    app.press("Plus", "Réglages", "Accès")
    expect(app.setting("Balayage", "Non")).to_be_visible()
    app.press("Clavier", "m")
    expect(app.text).to_have_value("A")


def test_dwell_doubles_a_letter_but_no_more_and_can_rest(communicator):
    app = communicator(still=True, dwell=True, dwell_ms=1000)

    def look_at(name, ms):
        app.button(name).hover()
        app.page.clock.run_for(ms)

    look_at("z", 700)
    look_at("a", 1300)
    expect(app.text).to_have_value("A")
    look_at("l", 9000)
    expect(app.text).to_have_value("All")
    look_at("Repos", 1300)
    look_at("o", 3000)
    expect(app.text).to_have_value("All")
    look_at("Alarme", 1300)
    expect(app.page.locator(RINGING)).to_be_attached()


def test_a_tremor_is_ignored_but_a_doubled_letter_is_not(communicator):
    app = communicator(still=True, repeat_ms=500, context={"has_touch": True})
    for letter in "eell":
        app.button(letter, ".keyboard").tap()
    app.page.clock.run_for(600)
    for letter in "le":
        app.button(letter, ".keyboard").tap()
    expect(app.text).to_have_value("Elle")


def test_arrow_keys_move_between_buttons(communicator):
    app = communicator()
    for key in ("ArrowDown", "ArrowDown", "ArrowDown"):
        app.page.keyboard.press(key)
    first = app.page.locator(":focus").inner_text()
    app.page.keyboard.press("ArrowRight")
    app.page.keyboard.press("Enter")
    expect(app.text).to_have_value({"q": "S", "s": "D"}[first])
