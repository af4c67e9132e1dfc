# ruff: noqa: F811
import numpy as np
import pytest
import soundfile
from playwright.sync_api import expect

from tests.browser import (  # noqa: F401
    accessibility_violations,
    chromium,
    live_server,
    microphone_flags,
    new_page,
)
from tests.listening import silence, spoken, whisper_model  # noqa: F401


def start_call(page, server, subject):
    page.goto(server.url)
    page.get_by_role("link", name="Appeler").click()
    page.get_by_role("button", name=subject).click()
    expect(page.locator(".turn.line")).to_contain_text("Bonjour")


def write(page, text):
    page.keyboard.type(text)
    page.keyboard.press("Enter")


def test_a_call_by_keyboard_outlives_a_lost_connection(new_page, live_server):
    page = new_page()
    start_call(page, live_server, "Les démarches")
    expect(page.locator("#status")).to_have_text("Causette parle")
    write(page, "<b>euh</b>")
    expect(page.locator(".turn.line")).to_have_count(2)
    expect(page.locator(".caller .text")).to_have_text("<b>euh</b>")
    write(page, "J'ai perdu ma carte d'identité, il faut quels papiers ?")
    expect(page.locator(".caller .notes").last).to_contain_text("papiers à fournir")

    live_server.stop()
    expect(page.locator("#status")).to_have_text("Connexion…")
    write(page, "et le prix ?")
    live_server.start()
    expect(page.locator(".turn.line").last).to_contain_text("25 euros")
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        assert accessibility_violations(page) == []

    page.get_by_role("button", name="Raccrocher").click()
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Qui voulez-vous appeler")).to_be_visible()
    assert accessibility_violations(page) == []


@pytest.mark.usefixtures("whisper_model")
def test_a_call_by_microphone(new_page, live_server, tmp_path):
    wav = tmp_path / "microphone.wav"
    sound = np.concatenate(
        [silence(1, 48000), spoken("Quelle heure est-il ?", 48000), silence(2, 48000)]
    )
    soundfile.write(wav, sound, 48000, "PCM_16")
    page = new_page(*microphone_flags(wav))
    start_call(page, live_server, "La maison")
    page.get_by_role("button", name="Micro").click()
    expect(page.locator(".caller", has_text="dire l'heure").first).to_contain_text("est-il")
    expect(page.locator(".turn.line", has_text="Il est").first).to_be_visible()


def test_a_refused_microphone_is_explained(new_page, live_server):
    page = new_page()
    page.add_init_script("navigator.mediaDevices.getUserMedia = () => Promise.reject(new Error())")
    start_call(page, live_server, "La maison")
    page.get_by_role("button", name="Micro").click()
    expect(page.get_by_role("alert")).to_contain_text("Micro indisponible")
    expect(page.get_by_role("button", name="Micro")).to_have_attribute("aria-pressed", "false")


def test_the_home_page_leads_everywhere_and_the_api_page_tries_a_route(new_page, live_server):
    page = new_page()
    page.goto(live_server.url)
    assert accessibility_violations(page) == []
    addresses = page.get_by_role("link").evaluate_all("links => links.map(link => link.href)")
    assert [page.request.get(address).status for address in addresses] == [200] * 4
    page.get_by_role("link", name="interface HTTP").click()
    route = page.locator("details", has_text="/api/analyze")
    route.locator("summary").click()
    route.get_by_role("button", name="Send").click()
    expect(route.locator("output")).to_contain_text('"lemma": "poule"')
    assert accessibility_violations(page) == []


def test_the_greeting_stays_above_what_was_written_before_it_came(new_page, live_server):
    page = new_page()
    page.goto(f"{live_server.url}/call/")
    page.evaluate("""async () => {
        const { showCaller, showReply } = await import("/call/transcript.js");
        showCaller("Allô");
        showReply({ text: "Bonjour", turn: 0, summary: [], sources: [] });
    }""")
    expect(page.locator("#log .text")).to_have_text(["Bonjour", "Allô"])
