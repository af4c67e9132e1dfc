import pytest
from fastapi.testclient import TestClient
from starlette.websockets import WebSocketDisconnect

from dialog.server.app import create_app
from dialog.server.limits import MAX_BODY_BYTES
from dialog.server.options import ServerOptions

TOKEN = "a-long-secret"
BEARER = {"Authorization": f"Bearer {TOKEN}"}


@pytest.fixture(scope="module")
def local():
    return TestClient(create_app(), base_url="http://127.0.0.1:8000")


@pytest.fixture
def guarded():
    return TestClient(create_app(ServerOptions(token=TOKEN)), base_url="http://causette.test")


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("LOCALHOST", 200),
        ("[::1]:8000", 200),
        ("rebound.test:8000", 403),
        ("localhost.rebound.test", 403),
        ("127.0.0.1.rebound.test", 403),
        ("localhost:80@rebound.test", 403),
        ("", 403),
    ],
)
def test_without_a_token_only_this_computers_names_are_served(local, host, status):
    assert local.get("/", headers={"Host": host}).status_code == status


@pytest.mark.parametrize("origin", ["http://other.test", "http://127.0.0.1:9999", "null"])
def test_another_origin_is_refused_over_http_and_websocket(local, origin):
    assert local.post("/api/sessions", headers={"Origin": origin}).status_code == 403
    with (
        pytest.raises(WebSocketDisconnect),
        local.websocket_connect("ws://127.0.0.1:8000/api/call", headers={"Origin": origin}),
    ):
        pass


def test_our_own_origin_is_served_and_pages_cannot_be_framed(local):
    response = local.get("/call/", headers={"Origin": "http://127.0.0.1:8000"})
    assert response.status_code == 200
    assert "frame-ancestors 'none'" in response.headers["Content-Security-Policy"]


@pytest.mark.parametrize("path", ["/", "/metrics", "/api/voices", "/aac/api/ping", "/openapi.json"])
def test_with_a_token_all_needs_it(guarded, path):
    assert guarded.get(path).status_code == 401
    assert guarded.get(path, headers={"Authorization": "Bearer é".encode()}).status_code == 401
    assert guarded.get(f"{path}?token=wrong").status_code == 401
    assert guarded.get(path, headers=BEARER).status_code == 200


def test_health_needs_no_token_and_a_call_does(guarded):
    assert guarded.get("/health").json() == {"status": "ok"}
    with pytest.raises(WebSocketDisconnect), guarded.websocket_connect("/api/call"):
        pass
    with guarded.websocket_connect("/api/call?speech=false", headers=dict(BEARER)) as socket:
        assert socket.receive_json()["type"] == "ready"


def test_a_token_in_a_link_becomes_a_cookie_that_no_other_origin_can_use(guarded):
    response = guarded.get(f"/call/?token={TOKEN}&a=b", follow_redirects=False)
    assert response.headers["Location"] == "/call/?a=b"
    assert "HttpOnly" in response.headers["Set-Cookie"]
    assert TOKEN not in response.headers["Set-Cookie"]
    assert guarded.get("/api/voices").status_code == 200
    assert guarded.post("/api/sessions", headers={"Origin": "http://x.test"}).status_code == 403


def test_that_link_never_leads_to_another_host(guarded):
    address = f"http://causette.test//other.test/?token={TOKEN}"
    assert guarded.get(address, follow_redirects=False).headers["Location"] == "/other.test/"


def test_too_large_a_body_is_refused_whether_or_not_it_says_its_length(local):
    body = b" " * (MAX_BODY_BYTES + 1)
    for content in (body, iter([body])):
        response = local.post("/api/analyze", content=content)
        assert (response.status_code, "2 MB" in response.json()["error"]) == (413, True)
