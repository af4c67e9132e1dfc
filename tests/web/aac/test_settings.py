"""What carers do, and accessibility."""

import pytest
from playwright.sync_api import expect

from dialog.lexicon.editing import list_words
from tests.aac.samples import as_file, data_uri, obf, picture
from tests.browser import accessibility_violations

MARKUP = '<img src="x" onerror="window.ran = 1">'


def choose_file(app, name, content):
    with app.page.expect_file_chooser() as chooser:
        app.press("Parcourir cet appareil…")
    chooser.value.set_files({"name": name, "mimeType": "", "buffer": as_file(content).read()})


def test_an_imported_board_is_inert_and_its_actions_work(communicator, live_server):
    app = communicator()
    elsewhere = f"{live_server.url}/elsewhere"
    svg = f'<svg onload="top.ran = 1"><image href="{elsewhere}"/></svg>'
    images = [
        {"id": 1, "data": data_uri("image/svg+xml", svg.encode())},
        {"id": 2, "url": elsewhere},
    ]
    board = obf(
        {"label": MARKUP, "image_id": 1, "background_color": f"url({elsewhere})"},
        {"label": "vider", "image_id": 2, "action": ":clear", "background_color": "#123"},
        {"label": "ch", "actions": ["+ch", "+atx", ":backspace", ":space"]},
        images=images,
        name=MARKUP,
    )
    requests = []
    app.page.on("request", lambda request: requests.append(request.url))
    app.press("Plus", "Réglages", "Sauvegarde et échange", "Importer")
    choose_file(app, "essai.obf", board)
    expect(app.page.locator(".help")).to_contain_text("1 image(s) absente(s)")
    app.press("En faire mon accueil", "Pictos", MARKUP)
    expect(app.text).to_have_value(f"{MARKUP} ")
    app.press("vider", "ch", within="#view")
    expect(app.text).to_have_value("Chat ")
    assert accessibility_violations(app.page) == []
    assert app.page.evaluate("window.ran") is None
    assert not [url for url in requests if url.endswith(("/elsewhere", "/x"))]


def test_a_new_board_with_a_photo_is_backed_up_deleted_and_restored(communicator, store):
    app = communicator()
    app.press("Plus", "Réglages", "Tableaux", "Nouveau")
    app.answer("Famille")
    app.press("Case vide, ligne 1, colonne 1", "Étiquette : À remplir")
    app.answer("Léa")
    expect(app.button("Étiquette : Léa")).to_be_visible()
    app.press("Photo")
    choose_file(app, "léa.jpg", picture((900, 600), "JPEG"))
    expect(app.page.locator(".preview img")).to_be_visible()
    app.press("Déplacer", "Case vide, ligne 2, colonne 3")
    expect(app.button("Nom et taille")).to_be_visible()
    [board] = store.own_boards(1).values()
    assert (board.rows[0][0], board.rows[1][2].label) == (None, "Léa")

    app.press("Plus", "Réglages", "Sauvegarde et échange")
    with app.page.expect_download() as download:
        app.press("Sauvegarder")
    app.press("Retour", "Tableaux", "Famille", "Nom et taille", "Supprimer", "Oui")
    expect(app.button("Nouveau")).to_be_visible()
    expect(app.button("Famille")).not_to_be_attached()
    app.press("Retour", "Sauvegarde et échange", "Restaurer")
    choose_file(app, "s.zip", download.value.path().read_bytes())
    app.press("Oui, restaurer")
    expect(app.notice).to_have_text("Sauvegarde restaurée.")
    assert store.own_boards(store.current_profile()) == {board.id: board}
    assert store.media(board.rows[1][2].picture)


def test_the_lock_and_a_second_profile_leave_the_message_alone(communicator):
    app = communicator()
    app.page.keyboard.type("en cours")
    app.press("Plus", "Réglages", "Verrou", "Choisir un code")
    app.answer("2468")
    expect(app.notice).to_contain_text("Le même code")
    app.answer("2468")
    expect(app.notice).to_have_text("Réglages verrouillés.")
    app.press("Plus", "Réglages")
    app.answer("1111")
    expect(app.notice).to_contain_text("pas le code")
    app.press("Réglages")
    app.answer("2468")
    app.press("Profils", "Nouveau")
    app.answer("Camille")
    expect(app.button("Profil en cours : Camille")).to_be_visible()
    expect(app.text).to_have_value("")
    app.press("Utiliser")
    expect(app.text).to_have_value("En cours")


def test_a_pronunciation_is_fixed(communicator):
    app = communicator()
    app.press("Plus", "Réglages", "Mots et phrases", "Prononciation", "Ajouter")
    app.answer("Maëlys")
    expect(app.notice).to_contain_text("se dit comme")
    app.answer("ma-é-lisse")
    app.wait_for("witness.marks.includes('Maëlys')")
    assert [(word.form, "".join(word.phones)) for word in list_words()] == [("Maëlys", "maelis")]


SETTINGS = [
    "Accès",
    "Voix",
    "Affichage et clavier",
    "Profils",
    "Sauvegarde et échange",
    "Maison",
    "Verrou",
]
MAIN_SCREENS = [["Clavier"], ["Pictos"], ["je", "Repas"], ["Formes"], ["Phrases", "Alarme"]]
OTHER_SCREENS = [
    ["Écoute"],
    ["Écrire la question"],
    ["Plus", "Historique"],
    ["Retour", "Phrase en pictos"],
    ["Retour", "Montrer en grand"],
    ["Retour", "Réglages", "Mots et phrases", "Abréviations"],
    ["Retour", "Retour", "Tableaux"],
    ["Personnes"],
    ["maman"],
    ["Plus", "Réglages", SETTINGS[0]],
    *(["Retour", name] for name in SETTINGS[1:]),
]
UNSCANNED = ":is(button, a, input, select):not([data-row] button)"


@pytest.mark.parametrize(
    ("theme", "width", "height", "screens"),
    [
        ("light", 1366, 700, MAIN_SCREENS + OTHER_SCREENS),
        ("dark", 768, 1024, [*MAIN_SCREENS, ["Plus", "Réglages", "Accès"]]),
        ("contrast", 360, 700, [*MAIN_SCREENS, ["Plus", "Réglages", "Accès"]]),
    ],
    ids=["light laptop", "dark tablet", "contrast phone"],
)
def test_every_screen_meets_wcag_and_can_be_scanned(
    communicator, store, theme, width, height, screens
):
    store.add_to_history(1, "Bonjour")
    context = {"viewport": {"width": width, "height": height}}
    app = communicator(theme=theme, scanning="two", context=context)
    for presses in screens:
        app.press(*presses)
        app.settle()
        assert accessibility_violations(app.page) == [], presses
        assert app.page.locator(UNSCANNED).count() == 0, presses
        assert app.page.evaluate("document.documentElement.scrollWidth") == width, presses
        expect(app.page.locator("#alarm")).to_be_in_viewport(ratio=1)


CUT_WORDS = """() => [...document.querySelectorAll(".tile .label, #choices .label")].flatMap(
  ({ firstChild: text }) => [...text.data.matchAll(/[^ -]+/g)].filter((word) => {
    const range = new Range();
    range.setStart(text, word.index);
    range.setEnd(text, word.index + word[0].length);
    return range.getClientRects().length > 1;
  }).map(([word]) => word))"""


@pytest.mark.parametrize(("width", "height"), [(768, 1024), (390, 780)])
def test_no_label_is_cut_in_the_middle_of_a_word(communicator, width, height):
    app = communicator(context={"viewport": {"width": width, "height": height}})
    app.page.keyboard.type("un peu désorient")
    expect(app.page.locator("#choices")).to_contain_text("désorienté")
    assert app.page.evaluate(CUT_WORDS) == []
    for presses in (["Vider", "Pictos"], ["Repas"], ["Retour", "Personnes"]):
        app.press(*presses)
        app.settle()
        assert app.page.evaluate(CUT_WORDS) == []
