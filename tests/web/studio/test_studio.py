from contextlib import closing

import pytest
from playwright.sync_api import expect

from dialog.aac.lock import set_code
from dialog.aac.store import Store
from dialog.speech import text_to_pho
from tests.browser import accessibility_violations


def settled(page):
    page.wait_for_selector("main[aria-busy=false]")


@pytest.fixture
def page(live_server, new_page):
    page = new_page(viewport={"width": 1400, "height": 1000})
    page.goto(f"{live_server.url}/studio/")
    settled(page)
    return page


def analyse(page, text):
    page.get_by_label("Sentence").fill(text)
    page.keyboard.press("Enter")
    settled(page)


def sides(locator):
    box = locator.bounding_box()
    return round(box["x"]), round(box["x"] + box["width"])


def word(page, text):
    return page.locator("#words").get_by_role("button", name=text, exact=True)


def test_every_layer_is_aligned_on_the_words(page):
    analyse(page, "Les amis ouvrent la porte.")
    subject = sides(word(page, "Les"))[0], sides(word(page, "amis"))[1]
    for layer, label in [
        ("#groups", "GN"),
        ("#frames", "agent"),
        ("#tree", "nsubj NP"),
        ("#properties", "GN"),
    ]:
        assert sides(page.locator(f"{layer} .bar", has_text=label).first) == subject
    expect(page.locator("#words .phones").first).to_have_text("lez‿")
    expect(page.locator("#words .tag").nth(2)).to_contain_text("VERB")
    assert page.locator("#signal .target").count() > 3

    page.locator("#tree .bar", has_text="nsubj NP").click()
    expect(page.locator("#inspector .matrix").first).to_contain_text("NumberPlur")
    assert accessibility_violations(page) == []


def test_the_sliders_refuse_a_faulty_phrase_and_the_chart_steps(page):
    analyse(page, "Le peinture sèchent")
    expect(page.locator("#violations .violated")).to_have_count(2)
    page.locator("#properties .fault", has_text="GN").click()
    expect(page.locator("#inspector .violated")).to_contain_text("Gender (Masc against Fem)")
    page.get_by_label("Local density").fill("1")
    expect(page.locator("#properties .refused")).to_contain_text("GN")
    expect(page.locator("#properties .fault")).to_have_count(0)

    page.get_by_role("button", name="Step", exact=True).click()
    expect(page.locator("#position-value")).to_contain_text("1 of")
    expect(page.locator("#chart .bar")).to_have_count(1)
    page.get_by_role("button", name="Next failure").click()
    expect(page.locator("#events .failed").first).to_contain_text("against")


def test_play_by_depth_and_download(page):
    text = "Le chat de la voisine dort depuis ce matin dans le jardin."
    analyse(page, text)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download .pho").click()
    assert download.value.path().read_text(encoding="utf-8") == next(text_to_pho(text))

    with page.expect_response("**/sound") as sound:
        page.get_by_role("button", name="Play with deep phrasing").click()
    assert sound.value.request.post_data_json["depth"] == "deep"
    page.wait_for_selector("#words .spoken")
    expect(page.locator("#play")).to_have_text("Play")


def test_fix_a_pronunciation_find_it_and_forget_it(page):
    analyse(page, "Bonjour Zoltrik")
    word(page, "Zoltrik").click()
    page.get_by_label("Sounds like").fill("zo-la")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#words .phones").last).to_have_text("zola")
    page.get_by_label("Search the lexicon").fill("zoltrik")
    page.get_by_role("button", name="Search").click()
    expect(page.locator("#results")).to_contain_text("Zoltrik zola")
    page.get_by_role("button", name="Forget").click()
    expect(page.locator("#words .phones").last).to_contain_text("k")


def test_text_stays_text_and_a_refusal_keeps_the_last_analysis(page):
    analyse(page, "Un <b>chat</b> dort")
    assert page.locator("#words b").count() == 0
    analyse(page, "?")
    expect(page.get_by_role("alert")).to_have_text("There is no word to analyse")
    expect(word(page, "dort")).to_be_visible()
    page.reload()
    expect(page.get_by_label("Sentence")).to_have_value("Un <b>chat</b> dort")


def test_a_locked_communicator_makes_it_ask_for_the_code(page):
    with closing(Store()) as store:
        set_code(store, "1234")
    analyse(page, "Zoltrik")
    page.get_by_label("Sounds like").fill("zo-la")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("alert")).to_contain_text("locked")
    page.get_by_label("Settings code").fill("1234")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#words .phones").last).to_have_text("zola")
