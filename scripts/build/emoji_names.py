"""Compile the French names of emoji and symbols from the Unicode CLDR's annotations.

Debian's unicode-cldr-core package has them in /usr/share/unicode/cldr/common.
"""

from __future__ import annotations

import argparse
import re
from pathlib import Path
from xml.etree import ElementTree

from dialog.files import replacing
from dialog.text.cleaning import clean
from dialog.text.emoji import NAMES_FILE

SKIN_TONE = re.compile(".[\U0001f3fb-\U0001f3ff]")
HEADER = "# From the Unicode CLDR, (c) Unicode, Inc.; see NOTICE.\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cldr", type=Path, default=Path("/usr/share/unicode/cldr/common"))
    folder = parser.parse_args().cldr
    names = {}
    for part in ("annotations", "annotationsDerived"):
        for entry in ElementTree.parse(folder / part / "fr.xml").iterfind(".//*[@type='tts']"):
            symbol = entry.attrib["cp"]
            if entry.text and not SKIN_TONE.search(symbol) and not symbol[0].isascii():
                names[symbol] = clean(entry.text).text
    with replacing(NAMES_FILE) as scratch:
        rows = "".join(f"{symbol}\t{name}\n" for symbol, name in sorted(names.items()))
        scratch.write_text(HEADER + rows, encoding="utf-8")
    print(f"{len(names)} names in {NAMES_FILE}")


if __name__ == "__main__":
    main()
