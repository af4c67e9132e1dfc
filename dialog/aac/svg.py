"""Keeps only the drawing of an SVG: no script, no link, nothing fetched from elsewhere."""

from __future__ import annotations

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from dialog.errors import CausetteError

MAX_SVG_BYTES = 5_000_000
MAX_SVG_DEPTH = 100

_NAMESPACE = "http://www.w3.org/2000/svg"
_XLINK = "{http://www.w3.org/1999/xlink}"
_DRAWING = re.compile(
    "svg|g|defs|symbol|use|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|image|style"
    "|linearGradient|radialGradient|stop|clipPath|mask|pattern|marker"
)
_WRAPPERS = ("a", "switch")
_LOCAL_TARGET = re.compile(r"#|data:image/(png|jpeg|gif|webp);base64,")
# CSS escapes can spell any of the others, so a backslash counts too.
_FETCHING = re.compile(r"""url\((?!\s*["']?#)|@import|image-set|src\(|javascript:|\\""", re.I)
_ENTITY_WITH_REFERENCES = re.compile(r"""<!ENTITY\s+\S+\s+(?!"[^"&%]{0,200}"|'[^'&%]{0,200}')""")


def clean_svg(text: str) -> bytes:
    """
    >>> clean_svg('<svg onload="x()"><script>x()</script><path d="M0 0"/></svg>')
    b'<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0" /></svg>'
    """
    # Drawing programs declare short, plain entities; the other kinds expand without bound.
    if len(text) > MAX_SVG_BYTES or _ENTITY_WITH_REFERENCES.search(text):
        raise CausetteError("cette image SVG est trop lourde")
    try:
        root = ElementTree.fromstring(text.lstrip())
    except (ElementTree.ParseError, ValueError) as error:
        raise CausetteError("cette image SVG est illisible") from error
    drawing = _clean(root, 0)
    if drawing is None or drawing.tag != "svg":
        raise CausetteError("ce fichier n'est pas une image")
    drawing.set("xmlns", _NAMESPACE)
    return ElementTree.tostring(drawing, encoding="unicode").encode()


def _clean(element: Element, depth: int) -> Element | None:
    if depth > MAX_SVG_DEPTH:
        raise CausetteError("cette image SVG est trop imbriquée")
    tag = element.tag.removeprefix(f"{{{_NAMESPACE}}}")
    if tag in _WRAPPERS:
        tag = "g"
    if not _DRAWING.fullmatch(tag):
        return None
    copy = Element(tag)
    copy.text, copy.tail = element.text, element.tail
    for qualified, value in element.items():
        name = qualified.removeprefix(_XLINK)
        if name.startswith("{") or name.lower().startswith("on") or _FETCHING.search(value):
            continue
        if name != "href" or _LOCAL_TARGET.match(value):
            copy.set(name, value)
    if tag == "style":
        return None if _FETCHING.search(copy.text or "") else copy
    children = (_clean(child, depth + 1) for child in element)
    copy.extend([child for child in children if child is not None])
    return copy
