"""A clause's tense, mood, voice, polarity and sentence type, read from its words."""

from __future__ import annotations

from dialog.grammar.dependencies import Node
from dialog.lexicon.lookup import lookup
from dialog.lexicon.valency import valency
from dialog.meaning.cases import CONFIG, is_clause, listed, preposition_of
from dialog.meaning.frames import Modality, SentenceType

QUESTION_WORDS, RELATIVE_WORDS = listed(CONFIG["question_words"]), listed(CONFIG["relative_words"])
_NEGATION = {name: listed(words) for name, words in CONFIG["negation"].items()}
_HELPERS = ("aux", "aux_pass", "aux_caus", "cop")
_CLAUSES = ("acl", "acl_relcl", "advcl", "ccomp", "parataxis", "conj", "csubj", "reparandum")
_MOODS = {"Ind": "indicative", "Cnd": "conditional", "Sub": "subjunctive", "Imp": "imperative"}
_FORMS = {"Inf": "infinitive", "Part": "participle"}
_TENSES = {"Pres": "present", "Imp": "imperfect", "Past": "past", "Fut": "future"}
_COMPOUND_TENSES = {"Imp": "pluperfect", "Past": "past anterior", "Fut": "future perfect"}
_PERIPHRASES = {("aller", None): "near future", ("venir", "de"): "recent past"}


def question_word(phrase: Node) -> Node | None:
    """The qui, quel or combien of a phrase, outside any clause within it."""
    for node in phrase.descendants(without=_CLAUSES):
        if node.lemma in QUESTION_WORDS and node.label not in (
            "mark",
            "case",
            "fixed",
            "discourse",
        ):
            restricts = node.lemma == "que" and node.label == "advmod"
            idiom = node.label == "advmod" and node.child("fixed")  # quand même
            if not restricts and not idiom:
                return node
    return None


def opens_a_question(node: Node) -> bool:
    """Whether this is the "est" of "est-ce que", which says nothing of tense."""
    if node.word != "est" or node.following is None or node.following.word != "ce":
        return False
    third = node.following.following
    after_a_question_word = node.label == "cop" and node.head and node.head.start < node.start
    return third is not None and third.word in ("que", "qu'") and not after_a_question_word


def _helpers(node: Node) -> list[Node]:
    return [c for c in node.children if c.label in _HELPERS and not opens_a_question(c)]


def is_passive(node: Node) -> bool:
    if node.child("obl_agent") and not node.child("obj"):
        return node.features.get("VerbForm") == "Part"
    if node.pos != "VERB":
        return node.child("aux_pass") is not None and node.child("nsubj") is None
    built = valency(node.lemma)
    if node.child("aux_pass", "nsubj_pass"):
        reflexive = node.child("expl")
        return built.auxiliary == "avoir" and not (reflexive and node.child("nsubj"))
    features = node.features
    if features.get("VerbForm") != "Part" or features.get("Tense") == "Pres" or node.child("aux"):
        return False
    if node.label == "conj" and node.head and node.head.child("aux"):
        return node.head.child("aux_pass") is not None
    return built.transitive and built.auxiliary == "avoir" and not node.child("obj", "nsubj")


def is_negated(node: Node) -> bool:
    ne = restricted = False
    for child in node.children:
        if child.label in _CLAUSES or child.label == "discourse" or is_clause(child):
            continue
        ne |= child.lemma == "ne"
        restricted |= ne and any(word.lemma == "que" for word in (child, *child.children))
        if _denies(child, node, ne):
            return True
    if ne:
        following = (word for word in node.descendants() if word.lemma in _NEGATION["adverbs"])
        return not restricted and (node.lemma in _NEGATION["after_ne_alone"] or any(following))
    return (node.lemma in _NEGATION["phrases"] and node.pos == "PRON") or (
        preposition_of(node) in _NEGATION["links"] and is_clause(node)
    )


def _denies(child: Node, predicate: Node, after_ne: bool) -> bool:
    if child.lemma == "plus" and child.label in ("advmod", "obj"):
        return after_ne or _is_bare_plus_negative(child, predicate)
    for word in (child, *child.children):
        if word.lemma in _NEGATION["phrases"] and word.pos != "NOUN":
            return after_ne or child.child("case") is None or child.label == "obl_arg"
        if word.lemma in _NEGATION["adverbs"] and word.pos != "NOUN" and not word.child("det"):
            following = word.following.word if word.following else ""
            inner = word is not child and child.label not in ("advmod", "obj", "xcomp")
            if (
                following != "mal"
                and not inner
                and (word.lemma != "non" or not is_clause(predicate))
            ):
                return True
    return False


def _is_bare_plus_negative(plus: Node, predicate: Node) -> bool:
    """ "ça marche plus" and "j'ai plus de carte" deny; "plus fort" and "plus de dix" compare."""
    if predicate.pos != "VERB" or not predicate.child("nsubj", "expl_subj"):
        return False
    inside = plus.descendants()[1:]
    following = plus.following
    if following and following.word in ("de", "d'"):
        counted = following.following and following.following.pos == "NUM"
        return predicate.lemma == "avoir" and not counted
    compares = following and (following.word in ("que", "qu'") or following.pos in ("ADJ", "ADV"))
    return not inside and not compares


def _forbids(verb: Node) -> bool:
    """ "ne le dis pas": whoever drops the subject of a statement drops its "ne" too."""
    if verb.head or verb.child("nsubj", "nsubj_pass", "expl_subj"):
        return False
    orders = any(entry.features.get("Mood") == "Imp" for entry in lookup(verb.word))
    return orders and any(child.lemma == "ne" for child in verb.children)


def modality_of(node: Node, governor: Modality | None, mark: str) -> Modality:
    """`governor` is the modality of the clause above, and `mark` the sentence's last character."""
    helpers = _helpers(node)
    if not helpers and node.pos not in ("VERB", "AUX"):
        asks = node.head is None and (mark == "?" or question_word(node))
        return Modality(type="question" if asks and node.child("nsubj") else "fragment")
    features = (helpers[0] if helpers else node).features
    mood = _MOODS.get(features.get("Mood", "")) or _FORMS.get(features.get("VerbForm", ""))
    if mood == "indicative" and not helpers and _forbids(node):
        mood = "imperative"
    tense = None
    if node.child("aux"):
        tense = _COMPOUND_TENSES.get(features.get("Tense", ""), "perfect")
    elif "Mood" in features:
        tense = _TENSES.get(features.get("Tense", ""))
    modal = None
    if node.label == "xcomp" and node.head and mood == "infinitive":
        modal = node.head.lemma
        if governor and governor.tense == "present" and governor.mood == "indicative":
            tense = _PERIPHRASES.get((modal, preposition_of(node)), tense)
    kind = _sentence_type(node, mood, governor, mark)
    return Modality(tense, mood, "passive" if is_passive(node) else "active", kind, modal)


def _sentence_type(
    node: Node, mood: str | None, governor: Modality | None, mark: str
) -> SentenceType:
    if mood == "imperative":
        return "order"
    main = node.head is None or node.label == "parataxis" or opens_a_question(node.head)
    if governor and not main:
        cleft = node.label == "advcl" and node.head and node.head.lemma in QUESTION_WORDS
        if cleft or node.label == "xcomp" or (node.label == "conj" and not node.child("nsubj")):
            return governor.type
    if not main and node.label != "conj":
        return "statement"
    if mark == "?" or _is_interrogative(node):
        return "question"
    return "order" if mood == "infinitive" and not node.child("mark") else "statement"


def _is_interrogative(node: Node) -> bool:
    inverted = node.label != "parataxis" and any(
        child.token.form.startswith("-") and child.label in ("nsubj", "nsubj_pass", "expl_subj")
        for child in node.children
    )
    return inverted or any(map(opens_a_question, node.children)) or bool(question_word(node))
