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
