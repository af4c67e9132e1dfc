"""Small boards, pictures and archives for the communicator's tests."""

import base64
import io
import json
import wave
import zipfile

from PIL import Image


def picture(size=(8, 8), kind="PNG", colour="red", **options):
    file = io.BytesIO()
    Image.new("RGB", size, colour).save(file, kind, **options)
    return file.getvalue()


def sound():
    file = io.BytesIO()
    with wave.open(file, "wb") as output:
        output.setparams((1, 2, 8000, 0, "NONE", ""))
        output.writeframes(bytes(8000))
    return file.getvalue()


def data_uri(media_type, data):
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def obf(*buttons, **fields):
    """A board with these buttons in one row."""
    buttons = [{"id": number, **button} for number, button in enumerate(buttons)]
    grid = {"rows": 1, "columns": len(buttons), "order": [[button["id"] for button in buttons]]}
    board = {"format": "open-board-0.1", "id": "b", "locale": "fr", "name": "Goûter"}
    return {**board, "buttons": buttons, "grid": grid, **fields}


def as_file(content):
    return io.BytesIO(content if isinstance(content, bytes) else json.dumps(content).encode())


def zipped(members, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, as_file(content).read())
    return file.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def dump(store):
    """Every row of the database, to show that nothing has changed."""
    tables = store.database.query("SELECT name FROM sqlite_master WHERE type = 'table'")
    return {name: store.database.query(f"SELECT * FROM {name}") for (name,) in tables}
