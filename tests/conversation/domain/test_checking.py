import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.conversation.domain.loading import check_domain, shipped_domains
from dialog.conversation.phrases import expand
from dialog.conversation.session import Session
from dialog.errors import CausetteError

GOOD = """\
version: 1
greeting: Bonjour, ici la bibliothèque. Que désirez-vous ?
concepts:
  borrow: [emprunter]
  age:
    values:
      child: [enfant]
      adult: [adulte]
questions:
  age: {ask: "Est-ce pour un enfant ?", yes: child, no: adult}
aspects:
  cost: [combien]
topics:
  card:
    name: la carte
    words: [carte]
    source: {sheet: B1, date: 2024-03-01}
    answers:
      cost:
        - when: {age: child}
          say: "{topic} est gratuite, même l'été."
        - say: C'est payant.
frames:
  Borrow:
    forms: {verb: borrow}
    slots: [age]
    say: C'est noté.
"""


def mistakes(tmp_path, text):
    path = tmp_path / "library.yaml"
    path.write_text(text, encoding="utf-8")
    return [(mistake.line, mistake.cause) for mistake in check_domain(path)[1]]


@pytest.mark.parametrize("name", shipped_domains())
def test_the_shipped_domains_have_no_mistake(name):
    assert check_domain(name)[1] == []


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("version: 1", "version: 2", 1, "needs a newer Causette"),
        ("    name: la carte\n", "", 14, "'name' is missing"),
        ("slots:", "slot:", 26, "unknown key 'slot' (did you mean 'slots'?)"),
        ("{age: child}", "{age: chil}", 20, "unknown value of age 'chil' (did you mean 'child'?)"),
        ("{age: child}", "{size: child}", 20, "unknown concept 'size'"),
        ("      cost:", "      price:", 19, "unknown aspect 'price'"),
        ("{topic}", "{sujet}", 21, "unknown field 'sujet'"),
        ("{topic}", "{topic", 21, "not closed"),
        ("[carte]", "[(carte|badge]", 16, "missing ')'"),
        ("2024-03-01", "01/03/2024", 17, "YYYY-MM-DD"),
        ("verb: borrow", "verb: lend", 25, "unknown concept 'lend'"),
        ("say: C'est noté.", "action: nowhere.py:act", 27, "cannot load nowhere.py"),
        ("      adult: [adulte]", "      adult: [adulte]\n      adult: [grand]", 9, "given twice"),
        ("- when: {age: child}\n          say", "- say", 21, "never said"),
        ("words: [carte]", "words: [carte", 17, "invalid YAML"),
    ],
)
def test_each_mistake_has_its_line(tmp_path, old, new, line, cause):
    [(found_line, found_cause)] = mistakes(tmp_path, GOOD.replace(old, new))
    assert found_line == line
    assert cause in found_cause


def test_mistakes_of_every_kind_are_listed_in_one_run(tmp_path):
    text = (
        GOOD.replace("slots:", "slot:")
        .replace("yes: child", "yes: baby")
        .replace("    name: la carte\n", "    hints: [badge]\n")
    )
    assert [line for line, _ in mistakes(tmp_path, text)] == [10, 14, 26]


def test_a_folder_merges_and_names_the_file_at_fault(tmp_path):
    (tmp_path / "domain.yaml").write_text(GOOD, encoding="utf-8")
    (tmp_path / "more.yaml").write_text("\nconcepts:\n  borrow: [prendre]\n", encoding="utf-8")
    [mistake] = check_domain(tmp_path / "more.yaml")[1]
    assert (
        str(mistake) == f"{tmp_path / 'more.yaml'}:3: 'borrow' is already defined at domain.yaml:4"
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "mac-roman"])
def test_a_domain_reads_the_same_however_it_was_saved(tmp_path, encoding):
    path = tmp_path / "library.yaml"
    path.write_bytes(GOOD.replace("\n", "\r\n").encode(encoding))
    reply = Session(path).reply("combien, la carte enfant ?")
    assert reply.text == "La carte est gratuite, même l'été."


def test_files_that_would_exhaust_memory_or_the_stack_are_refused(tmp_path):
    aliases = "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}*a{n}]\n" for n in range(9))
    assert "aliases" in mistakes(tmp_path, "a0: &a0 x\n" + aliases)[0][1]
    assert "nest" in mistakes(tmp_path, "a: " + "[" * 100_000)[0][1]


def test_an_action_that_fails_gives_one_line_and_the_call_goes_on(tmp_path):
    (tmp_path / "act.py").write_text("def act(order):\n    return 1 / 0\n")
    path = tmp_path / "library.yaml"
    path.write_text(GOOD.replace("say: C'est noté.", "action: act.py:act"), encoding="utf-8")
    session = Session(path)
    with pytest.raises(CausetteError, match="act failed: ZeroDivisionError"):
        session.reply("je voudrais emprunter")
    assert session.reply("combien, la carte adulte ?").text == "C'est payant."


@given(st.text("ab ()[]|+", max_size=30))
def test_a_phrase_expands_or_is_refused(phrase):
    try:
        parts = expand(phrase)
    except ValueError:
        return
    assert all(wording and set(wording) <= set("ab ") for part in parts for wording in part)


def test_a_domain_file_beside_other_yaml_stands_alone(tmp_path):
    (tmp_path / "domain.yaml").write_text(GOOD, encoding="utf-8")
    (tmp_path / "house.yaml").write_text("entities: []\n", encoding="utf-8")
    assert check_domain(tmp_path / "domain.yaml")[1] == []


@pytest.mark.parametrize(
    ("phrase", "cause"),
    [
        ("(" * 2000, "nested"),
        ("|".join(["(a|b)" * 12] * 2), "wordings"),
        (f"({'(a|b)' * 12})" * 2, "wordings"),
    ],
    ids=["deep", "added", "multiplied"],
)
def test_a_phrase_past_a_limit_is_refused(phrase, cause):
    with pytest.raises(ValueError, match=cause):
        expand(phrase)


def test_an_event_must_lead_to_a_known_topic(tmp_path):
    event = "events:\n  moved: {name: un départ, words: [partir], topics: [cards]}\n"
    line = GOOD.count("\n") + 2
    assert mistakes(tmp_path, GOOD + event) == [
        (line, "unknown topic 'cards' (did you mean 'card'?)")
    ]
