import pytest
from fastapi import FastAPI, Header, HTTPException
from fastapi.responses import RedirectResponse

from dialog.aac.house import House
from dialog.errors import CausetteError
from tests.browser import LiveServer


@pytest.fixture
def home_assistant():
    """A stand-in that answers as Home Assistant's conversation API is documented to."""
    app = FastAPI()
    server = LiveServer(app)
    server.orders = []

    @app.get("/api/")
    def status(authorization: str = Header()):
        if authorization != "Bearer jeton":
            raise HTTPException(401)
        return {"message": "API running."}

    @app.post("/api/conversation/process")
    def process(body: dict, authorization: str = Header()):
        status(authorization)
        server.orders.append(body)
        return {"response": {"speech": {"plain": {"speech": "Allumé"}}}, "conversation_id": "c1"}

    @app.get("/moved/api/")
    def moved():
        return RedirectResponse("/api/")

    yield server.start()
    server.stop()


def test_orders_go_to_home_assistant_in_one_conversation(store, home_assistant):
    house = House(store)
    house.connect(home_assistant.url + "/", "jeton")
    assert [house.order("Allume"), house.order("Oui")] == ["Allumé", "Allumé"]
    assert home_assistant.orders == [
        {"text": "Allume", "language": "fr"},
        {"text": "Oui", "language": "fr", "conversation_id": "c1"},
    ]


@pytest.mark.parametrize(
    ("address", "token", "cause"),
    [
        ("{}", "faux", "refuse le jeton"),
        ("{}", "jeton\nX: 1", "mal écrit"),
        ("{}/moved", "jeton", "code 307"),
        ("maison", "jeton", "mal écrit"),
    ],
)
def test_an_address_that_does_not_work_is_not_kept(store, home_assistant, address, token, cause):
    house = House(store)
    with pytest.raises(CausetteError, match=cause):
        house.connect(address.format(home_assistant.url), token)
    assert house.address == ""


def test_a_lost_home_assistant_is_told_and_not_replaced_by_the_trial_house(store, home_assistant):
    house = House(store)
    house.connect(home_assistant.url, "jeton")
    home_assistant.stop()
    with pytest.raises(CausetteError, match="ne répond pas"):
        house.order("Allume la lumière du salon")


def test_with_no_address_the_home_domain_answers_and_says_that_it_is_a_trial(store):
    reply = House(store).order("Allume la lumière du salon")
    assert reply.startswith("Maison d'essai : ")
    assert "allum" in reply
