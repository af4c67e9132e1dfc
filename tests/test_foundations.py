import pytest

from dialog.config import parse_yaml
from dialog.errors import CausetteError
from dialog.files import replacing
from dialog.pipeline import Pipeline


def test_yaml_traps_stay_text():
    values = parse_yaml("[on, no, oui, 12:30, 012, 2020-11-01, true, 3, 1.5, null]")
    assert values == ["on", "no", "oui", "12:30", "012", "2020-11-01", True, 3, 1.5, None]


def test_a_yaml_mistake_has_its_file_and_line():
    with pytest.raises(CausetteError, match=r"^house.yaml:2: invalid YAML"):
        parse_yaml("a: 1\nb: c: d\n", "house.yaml")


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(25))
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[" * 31 + "]" * 31, "nested more than 30"),
        ("[" * 100_000, "nest"),
        (CHAIN, "nested more than 30"),
        (ALIASES, "aliases are expanded"),
        ("&a [*a]", "aliases are expanded"),
        ("a: " + "9" * 5000, "does not fit its type"),
        ("a: !!bool oui", "does not fit its type"),
        ("a: !!timestamp hier", "does not fit its type"),
    ],
    ids=lambda value: value[:12],
)
def test_yaml_past_a_limit_is_refused(text, cause):
    with pytest.raises(CausetteError, match=cause):
        parse_yaml(text)


def test_ordinary_aliases_are_kept():
    assert parse_yaml("a: &a {x: 1}\nb: {<<: *a, y: *a}")["b"] == {"x": 1, "y": {"x": 1}}


def test_a_failed_write_leaves_the_old_file_alone(tmp_path):
    path = tmp_path / "kept.txt"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as scratch:
        scratch.write_text("half")
        raise KeyboardInterrupt
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_a_stage_can_be_replaced():
    def monotone(utterance, _settings):
        for phone in utterance.phones:
            phone.pitch = ((50, 111),)

    (utterance,) = Pipeline(replaced={"melody": monotone}).run("Tu viens ?")
    assert {phone.pitch for phone in utterance.phones} == {((50, 111),)}
