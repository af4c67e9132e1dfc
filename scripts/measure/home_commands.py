"""Home commands beside hassil: intent and slots, off-topic sentences, and the time of a turn."""

from __future__ import annotations

import json
import os
import random
import statistics
import tempfile
import time
import unicodedata
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command does

from hassil import Intents, TextSlotList, recognize_best
from home_assistant_intents import get_intents

from dialog.config import read_yaml
from dialog.conversation.session import Session
from dialog.conversation.understanding import understand
from scripts.measure.common import data_parser, sentences, split_of

Result = tuple[str | None, dict[str, Any]]
_TEST_SHARE = 30
_HERE = "the satellite's own room"  # hassil needs one for commands that name no room


def without_accents(text: str) -> str:
    letters = unicodedata.normalize("NFD", text.replace("-", " "))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def with_hesitations(text: str) -> str:
    """An "euh" anywhere; half the time a second filler or a repeated word as well."""
    chance = random.Random(text)
    words = text.split()
    if chance.random() < 0.25:
        at = chance.randrange(len(words))
        words.insert(at, words[at])
    if chance.random() < 0.25:
        words.insert(0, chance.choice(["ben", "alors", "bon", "hum"]))
    words.insert(chance.randrange(len(words) + 1), chance.choice(["euh", "euh,", "euh..."]))
    return " ".join(words)


def is_right(row: dict[str, Any], result: Result) -> bool:
    """The intent, every slot, and no other slot but `domain`, which rows often leave out."""

    def options(value: Any) -> set[str]:
        listed = value if isinstance(value, list) else [value]
        return {
            f"{v:g}" if isinstance(v, float) else without_accents(str(v)).lower() for v in listed
        }

    intent, slots = result
    return (
        intent == row["intent"]
        and set(slots) - {"domain"} <= set(row["slots"])
        and all(options(slots.get(name)) & options(value) for name, value in row["slots"].items())
    )


def load_hassil(house_file: Path) -> Callable[[str], Result]:
    intents = Intents.from_dict(get_intents("fr") or {})
    house = read_yaml(house_file)
    entities = [(e["name"], e["name"], {"domain": e["domain"]}) for e in house["entities"]]
    lists = {"name": TextSlotList.from_tuples(entities, allow_template=False)}
    for kind in ("area", "floor"):
        names = [place["name"] for place in house[f"{kind}s"]]
        lists[kind] = TextSlotList.from_strings(names, allow_template=False)

    def recognise(text: str) -> Result:
        found = recognize_best(
            text,
            intents,
            slot_lists=dict(lists),
            intent_context={"area": {"value": _HERE, "text": _HERE}},
            best_slot_name="name",
            language="fr",
        )
        if found is None:
            return None, {}
        slots = {name: entity.value for name, entity in found.entities.items()}
        slots = {k: v.strip() if isinstance(v, str) else v for k, v in slots.items() if v != _HERE}
        return found.intent.name, slots

    return recognise


def median_ms(texts: Iterable[str], prepare: Callable[[], Callable[[str], object]]) -> float:
    times = []
    for text in texts:
        answer = prepare()
        start = time.process_time()
        answer(text)
        times.append(time.process_time() - start)
    return 1000 * statistics.median(times)


def main() -> None:
    parser = data_parser(__doc__)
    parser.add_argument(
        "--tuning", action="store_true", help="use the tuning rows, and list errors"
    )
    parser.add_argument("--off-topic", type=int, default=2000, help="Tatoeba sentences to try")
    args = parser.parse_args()
    house = args.data / "home" / "house.yaml"
    lines = (args.data / "home" / "commands.jsonl").read_text(encoding="utf-8").splitlines()
    rows = list(map(json.loads, lines))
    rows = [r for r in rows if (split_of(r["text"], 0, _TEST_SHARE) == "test") != args.tuning]
    chatter = sentences(args.data, "tatoeba", "dev" if args.tuning else "test")
    chatter = random.Random(0).sample(chatter, min(args.off_topic, len(chatter)))

    def ours(text: str) -> Result:
        found = understand(text, "home", house)
        return found.intent, found.slots

    systems = {"Causette": ours} | ({} if args.tuning else {"hassil": load_hassil(house)})
    print(
        f"{len(rows)} commands, {len(chatter)} other sentences\n{'':32}",
        *map("{:>9}".format, systems),
    )
    with tempfile.TemporaryDirectory() as home:
        os.environ["CAUSETTE_HOME"] = home
        # Timed first, while no cache has seen these sentences.
        texts = [row["text"] for row in rows]
        times = [median_ms(texts, lambda: Session("home", house).reply)]
        times += [median_ms(texts, lambda: systems["hassil"])] if "hassil" in systems else []
    for name, alter in (
        ("clean", str),
        ("no accents or hyphens", without_accents),
        ("hesitations", with_hesitations),
    ):
        wrong = [
            [r for r in rows if not is_right(r, read(alter(r["text"])))]
            for read in systems.values()
        ]
        print(f"{name:32}", *(f"{1 - len(errors) / len(rows):9.1%}" for errors in wrong))
        for row in wrong[0] if args.tuning else ():
            print("   ", alter(row["text"]), ours(alter(row["text"])))
    triggers = [[text for text in chatter if read(text)[0]] for read in systems.values()]
    print(
        f"{'off-topic, given any intent':32}", *(f"{len(t) / len(chatter):9.2%}" for t in triggers)
    )
    for text in triggers[0] if args.tuning else ():
        print("   ", text, ours(text))
    print(f"{'a turn, median (ms of CPU)':32}", *(f"{ms:9.1f}" for ms in times))


if __name__ == "__main__":
    main()
