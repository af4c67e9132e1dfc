from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.errors import CausetteError
from dialog.synthesis.pho import PhoLine, dump_pho, parse_pho


def test_every_spelling_of_the_format():
    text = "; bonjour\n_ 51 (25,114)\n\to~\t127  48 170.42 ; nasal\n#\n"
    text += ";; T = 2\n;;F=0.5\nu 10 ( 5 , 200 )"
    assert list(parse_pho(text)) == [
        [PhoLine("_", 51, ((25, 114),)), PhoLine("o~", 127, ((48, 170.42),))],
        [PhoLine("u", 20, ((5, 100),))],
    ]


def test_rate_and_pitch_apply_on_top_of_the_ratios():
    assert list(parse_pho(";; T=3\na 100 0 100", rate=2, pitch=1.5)) == [
        [PhoLine("a", 150, ((0, 150),))]
    ]


def test_flushes_and_commands_are_read_as_mbrola_reads_them():
    text = "a 1\n### fin\n;; T=2; lent\n;; FLUSH STOP\ni 1\nSTOP\nu 1"
    assert list(parse_pho(text)) == [[PhoLine("a", 1)], [PhoLine("i", 2)], [PhoLine("u", 2)]]


def test_zero_hertz_is_no_target():
    assert list(parse_pho("s 100 50 0")) == [[PhoLine("s", 100)]]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("a", "expected a phone, its milliseconds"),
        ("a 100 50", "pairs of percent and Hz"),
        ("a vite", "expected a number"),
        ("a 62,5 50 80,5", "decimals take a point"),
        ("a nan", "expected a number"),
        ("a -1", "a phone lasts"),
        ("a 1e12", "a phone lasts"),
        ("a 100 150 200", "from 0 to 100 percent"),
        ("a 100 50 9000", "pitch goes up to"),
        ("a 100" + " 1 100" * 51, "pitch targets"),
        (";; T=0", "above 0"),
        ("x 100", "no phone 'x'"),
    ],
)
def test_a_bad_line_is_named(line, cause):
    with pytest.raises(CausetteError, match=f"^a.pho:2: .*{cause}"):
        list(parse_pho(f"_ 10\n{line}", "a.pho", phones={"a", "_"}))


_TARGETS = st.lists(st.tuples(st.integers(0, 100), st.integers(1, 2000)), max_size=4)
_LINES = st.builds(
    PhoLine,
    st.sampled_from(["a", "9~", "@", "_"]),
    st.integers(0, 9999),
    _TARGETS.map(sorted).map(tuple),
    st.just(1.0),
)


@given(st.lists(_LINES, min_size=1))
def test_what_is_dumped_is_read_back(lines):
    assert list(parse_pho(dump_pho(lines))) == [lines]


@given(st.text("a_ \t\n0159.,()-e;#TF=\r\x0b\x85", max_size=60))
def test_any_text_is_read_or_refused(text):
    with suppress(CausetteError):
        assert all(line.ms >= 0 for lines in parse_pho(text) for line in lines)
