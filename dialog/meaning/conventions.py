"""Constructions that the treebanks hold too rarely for the scores to have learned them.

Each function moves or relabels a few words of a finished analysis, at any depth.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from dialog.config import load_config
from dialog.grammar.dependencies import Node
from dialog.lexicon.valency import valency
from dialog.meaning.cases import (
    CONFIG,
    case_of,
    is_clause,
    is_motion,
    is_time,
    listed,
    preposition_of,
    verb_of_noun,
)
from dialog.meaning.modality import question_word
from dialog.meaning.repairs import mark_repairs

_MODALS, _NOT_AGENTS = listed(CONFIG["modals"]), listed(CONFIG["not_agents"])
_IMPERSONAL = listed(load_config("grammar/linking")["words"]["impersonal"])
_AGENTS_WITH_DE = listed(CONFIG["agents_with_de"])
_DAYS, _TAKING_DAYS = listed(CONFIG["days"]), listed(CONFIG["taking_days"])
_COMPLEMENTS = ("obj", "obl_arg", "obl_mod", "obl_agent", "advcl")
_UNDER_A_NOUN = ("nmod", "appos", "conj")


def settle(nodes: Sequence[Node]) -> None:
    for node, following in pairwise(nodes):
        node.following = following
        if following.word == "pas" and (node.pos == "NUM" or node.word == "un"):
            following.pos = "NOUN"
    mark_repairs(nodes)
    for node in nodes:
        if node.word == "l'" and node.following and node.following.word == "on":
            _join_l_on(node, node.following)
        elif node.lemma in ("que", "qui") and node.label == "mark":
            _fill_cleft(node)
        elif node.word == "il" and node.head and node.head.pos == "VERB":
            _settle_il(node, node.head)
        elif node.label == "xcomp" and node.head and node.head.lemma == "faire":
            _make_causative(node.head, node)
        elif node.label == "expl" and node.lemma in ("moi", "toi") and node.head:
            _settle_reflexive(node, node.head)
        elif node.lemma == "combien" and node.head:
            _ask_measure(node, node.head)
        _settle_complement(node)


def _settle_complement(node: Node) -> None:
    if node.label == "fixed" and node.head:
        _free_infinitive(node, node.head)
    elif node.label == "obj" and _is_second_object(node):
        node.label = "iobj"
    elif node.label == "obj" and _says_when(node):
        node.label = "obl_mod"
    elif node.label == "obj":
        _lower_object(node)
    elif node.label in ("obl_arg", "obl_mod", "advmod") and question_word(node):
        _lower_question(node)
    elif node.label in _UNDER_A_NOUN and node.child("case"):
        _raise_path(node)
    if node.label in ("obl_arg", "obl_mod", "obl_agent"):
        _find_agent(node)


def _join_l_on(article: Node, on: Node) -> None:
    """ "l'on" is one subject, and starts at its "l'"."""
    if on.head and on.head is not article and article not in on.ancestors():
        if article.label == "obj" and article.head and (que := article.head.child("mark")):
            que.label = "obj" if que.lemma == "que" and on.head.label == "acl_relcl" else "mark"
        article.lemma, article.pos, article.features = on.lemma, on.pos, on.features
        article.attach(on.head, on.label)
        on.attach(article, "fixed")


def _settle_il(il: Node, verb: Node) -> None:
    """Whether "il" is anyone depends on what its verb allows."""
    there = next((c for c in verb.children if c.label == "expl" and c.word == "y"), None)
    if there and all(v.lemma != "avoir" for v in (verb, *verb.children) if v.label != "aux"):
        there.label = "iobj"  # only "y avoir" is empty: "il y travaille" names a place
        il.label = "nsubj" if il.label == "expl_subj" else il.label
    below = verb.child("xcomp") if verb.lemma in _MODALS else None
    exists = below and below.lemma == "avoir" and any(c.word == "y" for c in below.children)
    if (verb.lemma in _IMPERSONAL or exists) and il.label == "nsubj":
        il.label = "expl_subj"
    elif il.label == "expl_subj" and not verb.child("nsubj", "nsubj_pass", "csubj", "expl"):
        built = valency(verb.lemma)
        passive = verb.child("aux_pass")
        helps = verb.lemma in _MODALS and verb.child("xcomp")  # il va pleuvoir
        direct = verb.child("obj")
        personal = verb.lemma == "avoir" or (direct and direct.lemma in ("lui", "eux"))
        if (
            (personal or not built.impersonal)
            and verb.lemma not in _IMPERSONAL
            and not passive
            and not helps
        ):
            il.label = "nsubj"


def _settle_reflexive(pronoun: Node, verb: Node) -> None:
    """ "me" is part of its verb only when the subject is "je"."""
    subject = verb.child("nsubj")
    if subject and subject.pos == "PRON" and subject.lemma not in (pronoun.lemma, "qui"):
        pronoun.label = "iobj" if verb.child("obj") or not _lacks_object(verb) else "obj"


def _make_causative(faire: Node, infinitive: Node) -> None:
    """ "faire entrer" is one predicate, headed by its infinitive."""
    if infinitive.features.get("VerbForm") == "Inf" and not infinitive.child("mark"):
        if (causee := faire.child("obj")) and infinitive.child("obj"):
            causee.label = "iobj"
        faire.yield_to(infinitive, "aux_caus")


def _free_infinitive(word: Node, link: Node) -> None:
    """ "à partir" is a set phrase only before "de": in "obliger à partir", someone leaves."""
    verb = link.head.head if link.head and link.head.label == "obj" else link.head
    continues = word.following and word.following.pos in ("ADP", "DET")
    takes_it = verb and verb.pos == "VERB" and link.lemma in valency(verb.lemma).infinitives
    if takes_it and word.features.get("VerbForm") == "Inf" and not continues:
        word.attach(verb, "xcomp")
        link.attach(word, "mark")


def _lacks_object(verb: Node) -> bool:
    if verb.pos != "VERB" or verb.child("obj", "ccomp", "aux_pass"):
        return False
    return valency(verb.lemma).transitive


def _fill_cleft(word: Node) -> None:
    """In "qu'est-ce que tu veux", the second "que" is the object."""
    verb = word.head
    asked = verb and verb.head
    if verb and asked and asked.lemma in ("que", "qui") and asked.child("cop"):
        if word.lemma == "qui" and not verb.child("nsubj", "nsubj_pass"):
            word.label, word.pos = "nsubj", "PRON"
        elif _lacks_object(verb) or verb.lemma in _MODALS:
            word.label, word.pos = "obj", "PRON"


def _lower_object(word: Node) -> None:
    """In "que peut-on voir", "que" is seen, not done."""
    while (verb := word.head) and verb.lemma in _MODALS and word.start < verb.start:
        infinitive = verb.child("xcomp", "ccomp")
        if infinitive is None or infinitive.features.get("VerbForm") != "Inf":
            return
        if not (_lacks_object(infinitive) or infinitive.lemma in _MODALS):
            return
        word.attach(infinitive, "obj")


def _lower_question(phrase: Node) -> None:
    """In "à qui dois-je écrire", it is the writing that has an addressee."""
    if phrase.lemma == "pourquoi":
        return
    while (verb := phrase.head) and verb.lemma in _MODALS and phrase.start < verb.start:
        infinitive = verb.child("xcomp")
        if infinitive is None or infinitive.features.get("VerbForm") != "Inf":
            return
        is_dative = case_of(infinitive.lemma, phrase, "oblique", preposition_of(phrase)) == "dative"
        phrase.attach(infinitive, "obl_arg" if is_dative else phrase.label)


def _is_second_object(pronoun: Node) -> bool:
    """In "donne-le-moi", only one of the two is given."""
    others = [c for c in pronoun.head.children if c is not pronoun] if pronoun.head else []
    is_person = pronoun.pos == "PRON" and pronoun.features.get("Person") in ("1", "2")
    return is_person and any(other.label == "obj" for other in others)


def _says_when(noun: Node) -> bool:
    """In "la mairie ouvre le samedi", nobody opens Saturday."""
    verb = noun.head
    is_day = noun.lemma in _DAYS and noun.child("det") is not None
    return is_day and verb is not None and verb.lemma not in _TAKING_DAYS


def _raise_path(phrase: Node) -> None:
    """Under a verb of motion, "vers la plage" is the verb's goal, and so "du large" its source."""
    noun = phrase.head
    for _ in range(3):
        if noun is None or noun.label not in _UNDER_A_NOUN or noun.head is None:
            break
        noun = noun.head
    verb = noun.head if noun and noun.label in _COMPLEMENTS else None
    holder = phrase.head
    if not (verb and holder and is_motion(verb.lemma)) or phrase.child("cc"):
        return
    preposition = preposition_of(phrase)
    if preposition == "de":
        # Not the "de Paul" of "la voiture de Paul": a comma or other words set a source apart.
        apart = phrase.children[0].start > holder.token.end + 1
        after = phrase.following
        belongs = apart and after and case_of(verb.lemma, after, "oblique", after.lemma) == "goal"
    else:
        belongs = case_of("", phrase, "oblique", preposition) == "goal"
        belongs |= preposition == "en" and case_of("", phrase, "oblique", "en") == "instrument"
    if belongs and not verb_of_noun(holder.lemma):
        phrase.attach(verb, "obl_arg")


def _find_agent(phrase: Node) -> None:
    """After a passive, "par" brings the agent, unless it is "par avion" or "par la fenêtre"."""
    verb, preposition = phrase.head, preposition_of(phrase)
    bare = phrase.pos == "NOUN" and not phrase.child("det", "nummod", "flat", "appos")
    means = (bare and phrase.word.islower()) or phrase.lemma in _NOT_AGENTS or is_clause(phrase)
    if preposition not in ("par", "de") or (preposition == "par" and means):
        phrase.label = "obl_arg" if phrase.label == "obl_agent" else phrase.label
    elif verb and verb.features.get("VerbForm") == "Part" and not is_time(phrase):
        passive = verb.child("aux_pass") or not verb.child("aux")
        brings = preposition == "par" or verb.lemma in _AGENTS_WITH_DE
        if passive and brings and valency(verb.lemma).auxiliary == "avoir":
            phrase.label = "obl_agent"


def _ask_measure(combien: Node, verb: Node) -> None:
    """In "combien coûte le timbre", the stamp costs, and "combien" is what it costs."""
    if case_of(verb.lemma, combien, "object", None) == "measure" and not combien.child("case"):
        other = next((c for c in verb.children if c.label == "obj" and c is not combien), None)
        subject = verb.child("nsubj")
        if other and subject in (None, combien):
            other.label, combien.label = "nsubj", "obj"
        elif combien.label == "advmod" and not other:
            combien.label = "obj"
