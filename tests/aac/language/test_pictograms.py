import pytest

from dialog.aac.language.pictograms import predict_pictograms
from dialog.aac.library import shipped_words


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ([], "je"),
        (["je"], "avoir"),
        (["je", "vouloir", "boire"], "eau"),
        (["je", "avoir", "mal"], "tête"),
        (["ouvrir"], "fenêtre"),
        (["où"], "être"),
    ],
)
def test_the_obvious_pictogram_is_among_five(row, expected):
    assert expected in predict_pictograms(row, set(shipped_words()))


def test_only_available_labels_are_offered():
    offered = predict_pictograms(["je", "vouloir", "boire"], {"lait", "chaise", "boire"})
    assert offered[0] == "lait"
    assert set(offered) <= {"lait", "chaise"}


def test_as_many_as_asked_and_none_twice():
    offered = predict_pictograms(["je", "avoir"], set(shipped_words()), count=8)
    assert len(set(offered)) == 8


def test_a_carers_own_labels_do_no_harm():
    assert "manger" in predict_pictograms(["Léa", "<b>", "vouloir"], {"manger", "Zoé", "", "se "})
    assert predict_pictograms(["je"], set()) == []
