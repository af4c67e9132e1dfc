"""One sheet's bytes to an element tree: official XML, or npm's JSON rendering of the same XML."""

from __future__ import annotations

import json
import re
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from dialog.decoding import decode
from dialog.errors import CausetteError

MAX_DEPTH = 100  # real sheets nest about 25 deep
MAX_ELEMENTS = 200_000  # the largest real sheet has about 6,000

_DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"
_DECLARATION = re.compile(r"\s*<\?xml[^>]*\?>")
# Navigation and legal references are a third of a sheet, and not worth converting.
_NEVER_READ = {"DossierPere", "VoirAussi", "Reference", "PourEnSavoirPlus", "Abreviation"}
_TOO_DEEP = f"nested more than {MAX_DEPTH} deep"


def parse_document(data: bytes, name: str) -> Element:
    """The sheet's `Publication`. Dublin Core tags read `dc:title` in both formats."""
    is_json = name.lower().endswith(".json")
    if data.count(b"{") > MAX_ELEMENTS if is_json else data.count(b"<") > 2 * MAX_ELEMENTS:
        raise CausetteError(f"more than {MAX_ELEMENTS:,} elements", file=name)
    root = _parse_json(data, name) if is_json else _parse_xml(data, name)
    if root.tag != "Publication":
        raise CausetteError("not a service-public.fr sheet: it has no Publication", file=name)
    return root


class _WithoutEntities(ElementTree.TreeBuilder):
    """Real sheets have no DOCTYPE, which is what entity expansion would need."""

    def doctype(self, name: str, pubid: str | None, system: str | None) -> None:
        raise CausetteError("a sheet may not have a DOCTYPE")


def _parse_xml(data: bytes, name: str) -> Element:
    def parse(source: bytes | str) -> Element:
        return ElementTree.fromstring(source, ElementTree.XMLParser(target=_WithoutEntities()))

    try:
        try:
            root = parse(data)
        except (ElementTree.ParseError, ValueError, LookupError):
            # An editor may have saved it in another encoding than the one it declares.
            root = parse(_DECLARATION.sub("", decode(data, name), count=1))
    except ElementTree.ParseError as error:
        cause = f"invalid XML: {str(error).partition(':')[0]}"
        raise CausetteError(cause, file=name, line=error.position[0]) from error
    except CausetteError as error:
        raise CausetteError(error.cause, file=name, line=error.line) from error
    level = [root]
    for _ in range(MAX_DEPTH):
        level = [child for element in level for child in element]
    if level:
        raise CausetteError(_TOO_DEEP, file=name)
    for child in root:
        child.tag = child.tag.replace(_DUBLIN_CORE, "dc:")
    return root


def _parse_json(data: bytes, name: str) -> Element:
    try:
        try:
            tree = json.loads(data)
        except UnicodeDecodeError:
            tree = json.loads(decode(data, name))
        return _element(next(n for n in tree["children"] if n["type"] == "element"), MAX_DEPTH)
    except json.JSONDecodeError as error:
        raise CausetteError(f"invalid JSON: {error.msg}", file=name, line=error.lineno) from error
    except RecursionError as error:
        raise CausetteError(_TOO_DEEP, file=name) from error
    except (KeyError, TypeError, AttributeError, ValueError, StopIteration) as error:
        raise CausetteError("not a service-public.fr sheet: unknown layout", file=name) from error


def _element(node: dict[str, Any], depth_left: int) -> Element:
    if not depth_left:
        raise RecursionError
    element = Element(str(node["name"]))
    for key, value in node.get("attributes", {}).items():
        element.set(key, str(value))
    if element.tag in _NEVER_READ:
        return element
    last = None
    for child in node.get("children", ()):
        if child["type"] == "element":
            # The JSON lost the blanks between two elements; only "1er" and "m2" had none.
            if last is not None and not last.tail and child["name"] not in ("Exposant", "Indice"):
                last.tail = " "
            last = _element(child, depth_left - 1)
            element.append(last)
        elif child["type"] == "text" and last is None:
            element.text = (element.text or "") + child["text"]
        elif child["type"] == "text" and last is not None:
            last.tail = (last.tail or "") + child["text"]
    return element
