"""A `Publication` element, as DILA's schema lays it out, to a `Sheet`."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from xml.etree.ElementTree import Element

from dialog.conversation.guide.sheet import Block, Kind, Sheet
from dialog.errors import CausetteError

MAX_TABLE_COLUMNS = 50

_BODY = ("Introduction", "Texte", "ListeSituations", "Conclusion", "OuSAdresser", "ServiceEnLigne")
_TITLED: dict[str, Kind] = {
    "Chapitre": "chapter",
    "SousChapitre": "chapter",
    "Situation": "case",
    "Cas": "case",
}
_REFERRALS: dict[str, Kind] = {"OuSAdresser": "place", "ServiceEnLigne": "service"}
_NOTES = {"ANoter", "ASavoir", "Attention", "Rappel", "Exemple"}
_SILENT = {"Titre", "TitreRiche", "TitreAlternatif", "Condition", "Image", "Video", "Infographie"}
_SILENT |= {"Illustration", "PourEnSavoirPlus", "Source"}
_LINKS = {"LienInterne": "LienPublication", "QuestionReponse": "ID"}
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\xad\u200b\ufeff\ud800-\udfff]")


def read_sheet(root: Element, name: str) -> Sheet:
    fields = {child.tag: child for child in root}
    title = _text(fields.get("dc:title"))
    if not title:
        raise CausetteError("the sheet has no dc:title", file=name)
    blocks = _blocks(child for tag in _BODY for child in root.findall(tag))
    themes = [_text(level) for level in root.findall("FilDAriane/Niveau")[1:-1]]
    themes += [_text(fields.get("SousDossierPere"))]
    return Sheet(
        id=PurePath(name.replace("\\", "/")).stem.upper(),
        title=title.lstrip("* "),
        date=_date(_text(fields.get("dc:date"))),
        description=_text(fields.get("dc:description")),
        blocks=blocks,
        themes=tuple(filter(None, themes)),
        signpost=root.get("type") == "Recherche guidée" or title.startswith("*"),
        links=_links(root),
    )


def _text(element: Element | None) -> str:
    if element is None:
        return ""
    parts = element.findall("Paragraphe") or [element]
    text = " ".join("".join(part.itertext()) for part in parts)
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def _date(text: str) -> str:
    """`dc:date` reads "modified 2020-08-12"."""
    found = re.search(r"\d{4}-\d\d-\d\d", text)
    try:
        return datetime.date.fromisoformat(found[0]).isoformat() if found else ""
    except ValueError:
        return ""


def _links(root: Element) -> dict[str, set[str]]:
    links: dict[str, set[str]] = {}
    for tag, attribute in _LINKS.items():
        for link in root.iter(tag):
            if (target := link.get(attribute, "")).startswith("F"):
                links.setdefault(target, set()).add(_text(link))
    return links


def _blocks(elements: Iterable[Element]) -> tuple[Block, ...]:
    blocks: list[Block] = []
    for block in (block for element in elements for block in _read(element)):
        if block.kind == "list" and blocks and blocks[-1].kind == "list":
            # Editors cut one list into several to reuse its pieces.
            blocks[-1] = Block("list", "", blocks[-1].children + block.children)
        elif block.children or (block.text and block.kind not in _TITLED.values()):
            blocks.append(block)
    return tuple(blocks)


def _read(element: Element) -> Iterator[Block]:
    tag = element.tag
    if tag in ("Paragraphe", "TitreFlottant"):
        yield Block("text", _text(element))
    elif tag in _TITLED:
        yield Block(_TITLED[tag], _text(element.find("Titre")), _blocks(element))
    elif tag in ("BlocCas", "ListeSituations"):
        yield from _branches([block for block in _blocks(element) if block.kind == "case"])
    elif tag == "Liste":
        yield Block("list", "", tuple(Block("text", item) for item in _items(element)))
    elif tag == "Tableau":
        yield from _table(element)
    elif tag in _REFERRALS:
        yield Block(_REFERRALS[tag], _text(element.find("Titre")))
    elif tag in _NOTES:
        yield Block("note", "", _blocks(element))
    elif tag not in _SILENT:
        # Wrappers, and whatever later versions of the schema add: their content is kept.
        yield from _blocks(element)


def _branches(cases: list[Block]) -> Iterator[Block]:
    if len(cases) > 1 and all(case.text for case in cases):
        yield Block("branches", "", tuple(cases))
    else:
        yield from (block for case in cases for block in case.children)


def _items(element: Element) -> list[str]:
    texts = (_text(paragraph) for paragraph in element.iter("Paragraphe"))
    return [text for text in texts if text]


def _joined(parts: Iterable[str]) -> str:
    """With commas, but for a part that has its own punctuation."""
    parts = (part.removeprefix("- ") for part in parts)
    closed = (part if part.endswith(tuple(".,;:?!")) else f"{part}," for part in parts)
    return " ".join(closed).rstrip(",")


def _table(table: Element) -> Iterator[Block]:
    """Each row becomes a phrase that names its columns; a single row is a set of branches."""
    rows = table.findall("Rangée")
    grid = _grid(rows)
    headers = next((n for n, row in enumerate(rows) if row.get("type") != "header"), len(rows))
    labels = grid[headers - 1] if headers else {}
    if headers == 1 and len(grid) == 2 and table.find("Rangée/Cellule/Liste") is not None:
        cells = grid[1].items()
        yield from _branches([Block("case", _text(labels.get(n)), _blocks(c)) for n, c in cells])
        return
    phrases = []
    for row in grid[headers:]:
        said: dict[Element, str] = {}
        for column, cell in sorted(row.items()):
            if cell not in said and (content := _joined(_items(cell))):
                label = _text(labels.get(column)) if said else ""
                said[cell] = f"{label} : {content}" if label else content
        if said:
            phrases.append(Block("text", _joined(said.values())))
    if phrases:
        title = _text(table.find("Titre")) or _text(table.find("TitreRiche"))
        yield Block("table", title, tuple(phrases))


def _grid(rows: list[Element]) -> list[dict[int, Element]]:
    """The cell at each column of each row: as in HTML, a merged cell is written only once."""
    grid: list[dict[int, Element]] = [{} for _ in rows]
    for number, row in enumerate(rows):
        column = 0
        for cell in row.findall("Cellule")[:MAX_TABLE_COLUMNS]:
            while column in grid[number]:
                column += 1
            end = min(column + _span(cell, "fusionHorizontale"), MAX_TABLE_COLUMNS)
            for covered in grid[number : number + _span(cell, "fusionVerticale")]:
                covered.update(dict.fromkeys(range(column, end), cell))
    return grid


def _span(cell: Element, attribute: str) -> int:
    value = cell.get(attribute, "")
    return int(value) if re.fullmatch(r"[1-9][0-9]?", value) else 1
