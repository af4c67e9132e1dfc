import io
import json
import socket
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.aac import archives
from dialog.aac.boards import Board, Tile
from dialog.aac.library import picture_key, shipped_boards
from dialog.aac.media import read_picture, read_sound
from dialog.aac.obf.reading import import_boards, read_boards
from dialog.aac.obf.writing import export_boards
from dialog.errors import CausetteError
from tests.aac.samples import as_file, data_uri, dump, obf, picture, sound, unzipped, zipped


def read(content):
    return read_boards(as_file(content), "essai.obf")


def tiles(content):
    return list(read(content).boards[0].tiles())


def exported(store, root):
    file = io.BytesIO()
    export_boards(store, 1, root, file)
    return file.getvalue()


def test_positions_and_gaps_are_kept_whether_ids_are_numbers_or_strings():
    grid = {"rows": 3, "columns": 2, "order": [["0", None], [99, 1]]}
    rows = read(obf({"label": "a"}, {"label": "b", "id": "1"}, grid=grid)).boards[0].rows
    labels = [[tile and tile.label for tile in row] for row in rows]
    assert labels == [["a", None], [None, "b"], [None, None]]


def test_a_board_with_no_grid_gets_one():
    assert [tile.label for tile in tiles(obf(*({"label": c} for c in "abc"), grid=None))] == [
        *"abc"
    ]


@pytest.mark.parametrize(
    ("button", "locale", "expected"),
    [
        ({"label": "pomme"}, "fr-CA", Tile(label="pomme", word_class="noun")),
        (
            {"label": " s’asseoir ", "image_id": "absent"},
            "fr",
            Tile(label="s'asseoir", word_class="verb", picture=picture_key("s'asseoir")),
        ),
        ({"label": "apple"}, "en", Tile(label="apple", kind="text")),
        ({"label": "j'ai soif"}, "fr", Tile(label="j'ai soif", kind="text")),
        ({"label": "x", "vocalization": "y"}, "fr", Tile(label="x", kind="text", text="y")),
        ({"action": "+s"}, "fr", Tile(kind="action", actions=["+s"])),
        (
            {"action": ":clear", "actions": [":speak", ":ext_other", ":home"]},
            "fr",
            Tile(kind="action", actions=[":speak", ":home"]),
        ),
        (
            {"label": 3, "hidden": True, "border_color": "rgb( 255, 0, 0) ", "image_id": None},
            "en",
            Tile(label="3", kind="text", hidden=True, border="#ff0000"),
        ),
    ],
)
def test_buttons(button, locale, expected):
    assert tiles(obf(button, locale=locale)) == [expected]


def test_inline_data_ranks_above_a_path_and_the_manifest_gives_missing_paths():
    red, blue = picture(), picture(colour="blue")
    images = [{"id": 0, "data": data_uri("image/png", red), "path": "blue.png"}, {"id": 1}]
    manifest = {"root": "b.obf", "paths": {"images": {"1": "blue.png"}}}
    board = obf({"image_id": "0"}, {"image_id": 1}, images=images)
    found = read(zipped({"manifest.json": manifest, "b.obf": board, "blue.png": blue}))
    assert [found.media[tile.picture].data for tile in found.boards[0].tiles()] == [red, blue]


def test_links_follow_paths_or_ids_even_in_a_folder_zipped_by_hand():
    root = obf({"load_board": {"path": "./été.obf"}}, {"load_board": {"id": 7}}, id="root")
    members = {"x/e\u0301te\u0301.obf": obf({}, id=7), "x/r.obf": root, "__MACOSX/x/._r.obf": b"\0"}
    first, second = read(zipped({**members, "x/manifest.json": {"root": "r.obf"}})).boards
    assert [tile.board for tile in first.tiles()] == [second.id, second.id]


def test_nothing_is_fetched_and_the_carer_is_told(monkeypatch):
    monkeypatch.setattr(socket, "socket", None)
    remote = {"id": 1, "url": "http://127.0.0.1/x"}
    button = {"image_id": 1, "sound_id": 1, "load_board": {"data_url": remote["url"]}}
    found = read(obf(button, images=[remote], sounds=[remote]))
    assert "127.0.0.1" not in found.boards[0].model_dump_json()
    assert [warning.split("(")[0] for warning in found.warnings] == ["1 image", "1 son", "1 lien"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "mac-roman"])
def test_a_board_saved_in_any_encoding(encoding):
    labels = ["Où est le café ?", "J'ai très soif", "À bientôt, déjà l'été"]
    text = json.dumps(obf(*({"label": label} for label in labels)), ensure_ascii=False)
    assert [tile.label for tile in tiles(text.encode(encoding))] == labels


def test_the_shipped_boards_come_back_the_same(store):
    found = read(exported(store, "accueil"))
    assert (found.boards[0].name, found.warnings, found.media) == ("Accueil", [], {})

    def described(boards):
        names = {board.id: board.name for board in boards}
        return {
            (board.name, board.picture): [
                [tile and tile.model_copy(update={"board": names.get(tile.board)}) for tile in row]
                for row in board.rows
            ]
            for board in boards
        }

    assert described(found.boards) == described(shipped_boards().values())


def test_an_export_carries_photos_and_sounds_as_the_format_asks(store):
    photo, recording = read_picture(picture((8, 6))), read_sound(sound())
    tile = Tile(label="Léa", picture=photo.key, sound=recording.key, background="#102030")
    store.save_boards(1, [Board(id="x", name="X", rows=[[None, tile]])], [photo, recording])
    files = unzipped(exported(store, "x"))
    board = json.loads(files[json.loads(files["manifest.json"])["root"]])
    [image], [audio], [button] = board["images"], board["sounds"], board["buttons"]
    assert (image["width"], image["height"], files[image["path"]]) == (8, 6, photo.data)
    assert (audio["duration"], audio["content_type"]) == (1, "audio/wav")
    assert button["background_color"] == "rgb(16, 32, 48)"
    assert board["grid"] == {"rows": 1, "columns": 2, "order": [[None, button["id"]]]}
    assert read(zipped(files)).boards[0].rows == [[None, tile]]


def understating(data):
    """The archive, claiming that its last member holds ten bytes."""
    size = data.rindex(b"PK\x01\x02") + 24
    return data[:size] + (10).to_bytes(4, "little") + data[size + 4 :]


GOOD = {"a.obf": obf({"label": "a"})}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (zipped({**GOOD, "../x.png": b""}), "sort de son dossier"),
        (zipped({**GOOD, "a\\..\\..\\x.png": b""}), "sort de son dossier"),
        (zipped({**GOOD, "/x.png": b""}), "sort de son dossier"),
        (zipped({**GOOD, "C:x.png": b""}), "sort de son dossier"),
        (zipped({**GOOD, "x.png": bytes(2_000_001)}), "dépasse 2 Mo"),
        (understating(zipped({**GOOD, "b.obf": bytes(3_000_000)})), "abîmé"),
        (zipped(GOOD, zipfile.ZIP_BZIP2), "compression"),
        (zipped(GOOD)[:-9], "abîmée"),
        (zipped({**GOOD, "b.obf": b"{\n]"}), r"b\.obf:2: ce n'est pas du JSON"),
        (zipped({"notes.txt": b""}), "de 1 à"),
        (b"[" * 100_000, "trop imbriqué"),
        (b"[" + b"0," * 600_000 + b"0]", "500000 valeurs"),
        ([], "contenu inattendu"),
        ({"name": "x"}, "« buttons » manque"),
        (obf({}, format="open-board-1.0"), "trop récent"),
        (obf({}, grid={"rows": 10**9}), "la grille dépasse"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_nothing_changed(store, monkeypatch, content, cause):
    monkeypatch.setattr(archives, "MAX_UNPACKED_BYTES", 2_000_000)
    before = dump(store)
    with pytest.raises(CausetteError, match=cause):
        import_boards(store, 1, as_file(content), "essai.obz")
    assert dump(store) == before


JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(), max_size=5),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(
            st.sampled_from(["id", "path", "data", "order", "rows"]), inner, max_size=3
        )
    ),
    max_leaves=6,
)
BUTTON_FIELDS = ["id", "label", "image_id", "load_board", "actions", "action", "border_color"]


@given(
    st.dictionaries(st.sampled_from(BUTTON_FIELDS), JSON, max_size=2),
    st.dictionaries(
        st.sampled_from(["grid", "images", "sounds", "name", "locale"]), JSON, max_size=1
    ),
)
def test_any_json_gives_a_board_that_can_be_stored_or_a_refusal(button, fields):
    try:
        [board] = read(obf(button, **fields)).boards
    except CausetteError:
        return
    assert Board.model_validate_json(board.model_dump_json()) == board
