"""Turns an `.obf` or `.obz` file into boards. Nothing is ever fetched."""

from __future__ import annotations

import base64
import math
import posixpath
import secrets
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import IO, Any, get_args
from urllib.parse import unquote_to_bytes

from pydantic import ValidationError

from dialog.aac.archives import MAX_MEMBER_BYTES, Archive, explain, parse_json, plain_path
from dialog.aac.boards import MAX_SIDE, Board, Tile, TileKind, WordClass
from dialog.aac.library import class_colours, shipped_pictures, shipped_words
from dialog.aac.media import Media, read_picture, read_sound
from dialog.aac.obf.colours import parse_colour
from dialog.aac.obf.schema import Button, Document, Link, Manifest, Resource, check_format
from dialog.aac.store import MAX_BOARDS, Store
from dialog.errors import CausetteError
from dialog.lexicon.editing import clean_form

MAX_CELLS = 200_000
ACTIONS = (":space", ":home", ":speak", ":clear", ":backspace", ":ext_causette_order")

_READERS: dict[str, Callable[[bytes], Media]] = {"images": read_picture, "sounds": read_sound}
_LOSSES = {
    "images": "image(s) absente(s) du fichier ou illisible(s) : rien n'est téléchargé",
    "sounds": "son(s) absent(s) du fichier ou illisible(s) : rien n'est téléchargé",
    "links": "lien(s) vers un tableau absent du fichier",
    "actions": "action(s) propre(s) à un autre logiciel, ignorée(s)",
}


@dataclass
class BoardSet:
    """Boards under fresh ids, the root first, and what could not be brought along."""

    boards: list[Board] = field(default_factory=list)
    media: dict[str, Media] = field(default_factory=dict)
    losses: Counter[str] = field(default_factory=Counter)

    @property
    def warnings(self) -> list[str]:
        return [f"{count} {_LOSSES[kind]}" for kind, count in self.losses.items()]


def import_boards(store: Store, profile: int, file: IO[bytes], name: str) -> BoardSet:
    """Add all the file's boards to the profile, or none."""
    found = read_boards(file, name)
    store.save_boards(profile, found.boards, found.media.values())
    return found


def read_boards(file: IO[bytes], name: str) -> BoardSet:
    is_zip = file.read(2) == b"PK"
    file.seek(0)
    try:
        if is_zip:
            return _read_archive(Archive(file, name))
        data = file.read(MAX_MEMBER_BYTES + 1)
        if len(data) > MAX_MEMBER_BYTES:
            raise CausetteError(f"ce tableau dépasse {MAX_MEMBER_BYTES // 10**6} Mo", file=name)
        return _Converter({name: _document(parse_json(data, name), name)}).convert()
    except ValidationError as error:
        raise explain(error, name) from error


def _document(content: Any, name: str) -> Document:
    try:
        document = Document.model_validate(content)
    except ValidationError as error:
        raise explain(error, name) from error
    check_format(document.format, name)
    return document


def _read_archive(archive: Archive) -> BoardSet:
    # Zipping a folder by hand puts everything one level down, beside macOS's own files.
    files = [path for path in archive.members if not path.startswith("__MACOSX/")]
    found = min((p for p in files if posixpath.basename(p) == "manifest.json"), key=len, default="")
    manifest = Manifest.model_validate(archive.read_json(found)) if found else Manifest()
    check_format(manifest.format, archive.name)
    folder = found.removesuffix("manifest.json")

    listed = [manifest.root, *(manifest.paths.get("boards") or {}).values()]
    present = [path.removeprefix(folder) for path in files if path.startswith(folder)]
    wanted = [plain_path(path) for path in listed if path]
    wanted += [path for path in present if path.lower().endswith(".obf")]
    paths = [path for path in dict.fromkeys(wanted) if folder + path in archive.members]
    if not 0 < len(paths) <= MAX_BOARDS:
        cause = f"une archive doit contenir de 1 à {MAX_BOARDS} tableaux"
        raise CausetteError(cause, file=archive.name)
    documents = {
        path: _document(archive.read_json(folder + path), f"{archive.name}/{path}")
        for path in paths
    }
    return _Converter(documents, manifest, lambda path: archive.read(folder + path)).convert()


def _no_files(path: str) -> bytes:
    raise CausetteError("un tableau seul n'a pas de fichiers joints")


def _data_of(uri: str) -> bytes:
    header, _, payload = uri.partition(",")
    data = unquote_to_bytes(payload)
    return base64.b64decode(data + b"==") if header.endswith(";base64") else data


def _order_of(document: Document, path: str) -> list[list[str | None]]:
    """The grid as a rectangle. A board that has none gets a square one."""
    order = document.grid.order
    if not any(order):
        ids: list[str | None] = [button.id for button in document.buttons]
        width = max(document.grid.columns, math.ceil(math.sqrt(len(ids))), 1)
        order = [ids[start : start + width] for start in range(0, len(ids), width)]
    rows = max(document.grid.rows, len(order), 1)
    columns = max(document.grid.columns, *map(len, order), 1)
    if max(rows, columns) > MAX_SIDE:
        raise CausetteError(f"la grille dépasse {MAX_SIDE} lignes ou colonnes", file=path)
    order = order + [[] for _ in range(rows - len(order))]
    return [row + [None] * (columns - len(row)) for row in order]


class _Converter:
    def __init__(
        self,
        documents: dict[str, Document],
        manifest: Manifest | None = None,
        read_file: Callable[[str], bytes] = _no_files,
    ) -> None:
        self.documents = documents
        self.manifest = manifest or Manifest()
        self.read_file = read_file
        self.result = BoardSet()
        self.key_by_path = {path: secrets.token_hex(6) for path in documents}
        self.key_by_id = {documents[path].id: key for path, key in self.key_by_path.items()}
        self.loaded: dict[tuple[str, str], str | None] = {}

    def convert(self) -> BoardSet:
        cells = 0
        for path, document in self.documents.items():
            order = _order_of(document, path)
            cells += len(order) * len(order[0])
            if cells > MAX_CELLS:
                raise CausetteError(f"ces tableaux ont plus de {MAX_CELLS} cases", file=path)
            self.result.boards.append(self._board(path, document, order))
        return self.result

    def _board(self, path: str, document: Document, order: list[list[str | None]]) -> Board:
        resources = {
            "images": {image.id: image for image in document.images},
            "sounds": {sound.id: sound for sound in document.sounds},
        }
        placed = {key for row in order for key in row}
        buttons = {button.id: button for button in document.buttons if button.id in placed}
        tiles = {key: self._tile(item, document, resources) for key, item in buttons.items()}
        return Board(
            id=self.key_by_path[path],
            name=document.name.strip() or "Tableau importé",
            locale=document.locale or "fr",
            picture=self._media("images", document.ext_causette_image_id, resources),
            rows=[[None if key is None else tiles.get(key) for key in row] for row in order],
        )

    def _tile(
        self, button: Button, document: Document, resources: dict[str, dict[str, Resource]]
    ) -> Tile:
        asked = button.actions or [button.action] * bool(button.action)
        actions = [action for action in asked if action in ACTIONS or action.startswith("+")]
        if len(actions) < len(asked):
            self.result.losses["actions"] += 1
        label = clean_form(button.label)
        kind = _kind_of(button, label, document, bool(asked))
        known = shipped_words().get(label) if kind == "word" else None
        picture = self._media("images", button.image_id, resources)
        if known and button.image_id and not picture:
            picture = known.picture
        word_class = button.ext_causette_word_class or (known.word_class if known else "other")
        background = parse_colour(button.background_color)
        # Our export gives other programs the class's colour: here, the theme draws it.
        if background == class_colours().get(word_class):
            background = None
        return Tile.model_validate(
            {
                "label": label,
                "kind": kind,
                "text": button.vocalization,
                "word_class": word_class if word_class in get_args(WordClass) else "other",
                "picture": picture,
                "sound": self._media("sounds", button.sound_id, resources),
                "board": self._link(button.load_board) if button.load_board else None,
                "actions": actions,
                "background": background,
                "border": parse_colour(button.border_color),
                "hidden": button.hidden,
            }
        )

    def _link(self, link: Link) -> str | None:
        key = self.key_by_path.get(plain_path(link.path))
        if key is None and link.id:
            key = self.key_by_id.get(link.id)
        if key is None:
            self.result.losses["links"] += 1
        return key

    def _media(self, kind: str, key: str, resources: dict[str, dict[str, Resource]]) -> str | None:
        if not key:
            return None
        resource = resources[kind].get(key) or Resource()
        if resource.ext_causette_picture in shipped_pictures():
            return resource.ext_causette_picture
        path = resource.path or (self.manifest.paths.get(kind) or {}).get(key, "")
        # The format ranks inline data above a file of the archive.
        found = self._load(kind, _data_of, resource.data)
        found = found or self._load(kind, self.read_file, plain_path(path))
        if found is None:
            self.result.losses[kind] += 1
        return found

    def _load(self, kind: str, read: Callable[[str], bytes], source: str) -> str | None:
        """Each source is read once, however many buttons show it."""
        if (kind, source) not in self.loaded:
            try:
                media = _READERS[kind](read(source))
            except (CausetteError, ValueError):
                self.loaded[kind, source] = None
            else:
                self.loaded[kind, source] = media.key
                self.result.media[media.key] = media
        return self.loaded[kind, source]


def _kind_of(button: Button, label: str, document: Document, has_actions: bool) -> str:
    if button.ext_causette_kind in get_args(TileKind):
        return button.ext_causette_kind
    if has_actions:
        return "action"
    if button.load_board:
        return "link"
    # Only short French labels go through the grammar; the rest is said as its author wrote it.
    is_french = document.locale.lower().startswith("fr")
    is_word = len(label.split()) == 1 or label in shipped_words()
    return "word" if is_french and is_word and button.vocalization in ("", button.label) else "text"
