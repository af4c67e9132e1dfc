import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from nltk.featstruct import FeatStruct
from nltk.sem.logic import Variable

from dialog.errors import CausetteError
from dialog.grammar.matrices import matrix, one_line
from dialog.grammar.structures import EMPTY
from dialog.grammar.symbols import TypeHierarchy
from dialog.grammar.terms import read_structure

TYPES = TypeHierarchy({"head": ["nominal", "verbal"], "nominal": ["noun", "gerund"]})
TYPES.declare("verbal", ["verb", "gerund"])


def fs(text):
    return read_structure(text, TYPES)


def texts(leaves, types=("",)):
    def record(values):
        inside = st.dictionaries(st.sampled_from("ABC"), values, max_size=3)
        return st.builds(
            lambda kind, found: f"{kind}[{', '.join(f'{k}={v}' for k, v in found.items())}]",
            st.sampled_from(types),
            inside,
        )

    return record(st.recursive(st.sampled_from(leaves), record, max_leaves=5))


RICH = texts(["a", "a|b", "b|c", "~a", "~(b|c)", "?x", "?x", "?y"], ("", "", "nominal", "verbal"))
structures = RICH.map(fs)
plain = texts(["a", "b", "?x", "?x", "?y"])


def unify(first, second):
    return first and second and first.unify(second)


@settings(max_examples=100)
@given(structures, structures, structures)
def test_unification_is_commutative_associative_and_idempotent(a, b, c):
    assert a.unify(b) == b.unify(a)
    assert unify(a.unify(b), c) == unify(a, b.unify(c))
    assert a.unify(a) == a
    assert a.unify(EMPTY) == a


@given(RICH, RICH)
def test_unification_leaves_its_inputs_alone(first, second):
    a, b = fs(first), fs(second)
    a.unify(b)
    assert (a, b) == (fs(first), fs(second))


@given(structures, structures)
def test_the_result_is_subsumed_by_both_or_else_a_clash_is_named(a, b):
    both = a.unify(b)
    if both:
        assert a.subsumes(both) and b.subsumes(both) and a.clash(b) is None
        assert fs(one_line(both.graph, TYPES)) == both
    else:
        clash = a.clash(b)
        assert clash.first.unify(clash.second) is None


def describe_nltk(value, seen):
    if isinstance(value, str):
        return value
    key = value if isinstance(value, Variable) else id(value)
    if key in seen:
        return f"?n{seen[key]}"
    seen[key] = len(seen)
    if isinstance(value, Variable):
        return f"?n{seen[key]}"
    inside = ", ".join(f"{name}={describe_nltk(value[name], seen)}" for name in value)
    return f"?n{seen[key]}&[{inside}]"


@settings(max_examples=150)
@given(plain, plain)
def test_agrees_with_nltk_on_random_structures(first, second):
    theirs = FeatStruct(first).unify(FeatStruct(second))
    ours = fs(first).unify(fs(second))
    assert (ours is None) == (theirs is None)
    if ours:
        # NLTK may keep two copies where a variable says that two paths share one structure.
        theirs = fs(describe_nltk(theirs, {}))
        assert theirs.subsumes(ours)
        assert ours == theirs or "?" in str(ours)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("[per=1|3]", "[per=2|3]", "[per=3]"),
        ("[per=~1]", "[per=~2]", "[per=~(1|2)]"),
        ("[per=~1]", "[per=1]", None),
        ("[h=nominal]", "[h=verbal[+finite]]", "[h=gerund[+finite]]"),
        ("[h=noun]", "[h=verbal]", None),
        ("[h=~nominal]", "[h=verbal]", "[h=verb]"),
        ("[a=x]", "[a=[]]", None),
        ("[a=?x, b=?x]", "[a.n=sg, b.p=3]", "[a=?x&[n=sg, p=3], b=?x]"),
        ("[a=?x, b=?x]", "[a=1|2, b=2|3]", "[a=2, b=2]"),
        ("[a=?x, b=[c=?x]]", "[a=?y, b=?y]", "[a=?z&[c=?z], b=?z]"),
    ],
)
def test_unify(first, second, expected):
    assert fs(first).unify(fs(second)) == (expected and fs(expected))


def test_sharing_says_more_than_equal_values():
    assert fs("[a=[n=sg], b=[n=sg]]").subsumes(fs("[a=?x&[n=sg], b=?x]"))
    assert not fs("[a=?x&[n=sg], b=?x]").subsumes(fs("[a=[n=sg], b=[n=sg]]"))


def test_paths_and_assembly():
    whole = fs("[agr=?a, subject.agr=?a]").assemble("subject", fs("[agr.per=1|3]"))
    assert whole["agr.per"].options == ["1", "3"]
    assert "object" not in whole
    assert ("subject", "agr", "per") in list(whole.paths())
    assert whole.assemble("subject.agr", fs("[per=2]")) is None


def test_matrix_names_types_and_shared_values():
    assert matrix(fs("nominal[a=?x&~b, c=?x]").graph, TYPES).splitlines() == [
        "⎡ nominal   ⎤",
        "⎢ a  <1> ~b ⎥",
        "⎣ c  <1>    ⎦",
    ]


def test_a_type_cannot_be_below_itself():
    with pytest.raises(CausetteError, match="own subtype"):
        TypeHierarchy({"a": ["b"], "b": ["a"]})
