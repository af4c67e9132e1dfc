# Chink/chunk. A group is (chink | neutral)* (chunk | neutral)+, and punctuation closes it.
# Unlike the published rule, clitic pronouns and conjunctions are chinks: they phrase better so.
chinks: [ADP, AUX, DET, CCONJ, SCONJ]
neutral: [NUM]
chink_words:
  VERB: [être]  # by its lemma, and whether or not the tagger takes it for an auxiliary
  ADV: [ne, "n'", parce, très, si]
  ADJ: [tout, toute, tous, toutes]
  PRON: [je, "j'", tu, il, elle, on, nous, vous, ils, elles, me, "m'", te, "t'", se, "s'", le, la,
         "l'", les, lui, leur, y, en, ce, "c'", ça, qui, que, "qu'", dont, où]
# These are stressed pronouns, and so chunks, after a preposition.
stressed_pronouns: [elle, elles, nous, vous, lui, ça]

# Accent groups are the cut with the best total: the worth of its boundaries, less the cost of its
# groups' lengths. A boundary between two chunks is worth this much:
chunk_boundary: 1.0
# and one inside a chunk is worth this, by the tags on each side:
inner_boundary:
  default: -0.6
  NOUN: {VERB: 1.2, ADJ: 0.1, ADV: 0.6, NOUN: 0.2, PROPN: 0.1, NUM: 0.3, INTJ: 0.8, PRON: 0.6}
  PROPN: {VERB: 1.2, ADJ: 0.4, ADV: 0.6, NOUN: 0.3, PROPN: -0.2, NUM: 0.1, INTJ: 0.8, PRON: 0.6}
  ADJ: {VERB: 1.2, ADJ: 0.3, ADV: 0.6, NOUN: -0.4, NUM: 0.3, INTJ: 0.8, PRON: 0.6}
  VERB: {VERB: 0.1, ADJ: 0.1, ADV: -0.3, NOUN: 0.1, PROPN: 0.3, NUM: 0.5, INTJ: 0.8}
  ADV: {VERB: -0.1, ADJ: -0.3, ADV: -0.1, NOUN: 0.1, PROPN: 0.3, NUM: 0.3, INTJ: 0.8}
  INTJ: {VERB: 0.6, ADJ: 0.3, ADV: 0.3, NOUN: 0.3, PROPN: 0.3, NUM: 0.3, INTJ: 0.0}
  PRON: {VERB: 0.1}
  NUM: {NUM: -0.3, VERB: 1.0}
# Inside one number, by the word before.
number_boundary: {default: -3.0, cent: -0.8, cents: -0.8, mille: -0.1}
# After a chink, or before a hyphenated clitic: only when nothing else keeps a group sayable.
forbidden_boundary: -4.0
# Added to a boundary for each unit of its syntactic strength, when a parse is asked for.
parse_weight: 1.5
parse_midpoint: 0.3
# By number of syllables, from 0; each further syllable costs the last step again.
length_cost: [9.0, 1.3, 0.35, 0.0, 0.0, 0.15, 0.45, 0.9, 1.8, 2.8]

# A stretch with no punctuation and more syllables than this gets a continuation rise inside.
longest_unit: 15
shortest_unit: 5
# How fit a word is to open a new unit, by tag or word.
unit_openers: {CCONJ: 1.0, SCONJ: 1.0, qui: 0.8, dont: 0.9, où: 0.9, parce: 1.0, AUX: 0.7,
               VERB: 0.5, PRON: 0.6, ADP: 0.4, DET: 0.2, de: 0.0, du: 0.0, des: 0.0, "d'": 0.0}

closing_marks: ".?!…"
continuing_marks: ",;:—–()[]"
longest_list_item: 7
list_words: [et, ou, ni, puis]

# A long group also rises on the first syllable of its first content word.
initial_accent_from: 5

question_words: [où, quand, comment, combien, pourquoi, quel, quelle, quels, quelles, lequel,
                 laquelle, lesquels, lesquelles, auquel, duquel, qui, que, "qu'", quoi]
# These ask the question even in place ("ça coûte combien ?"); the others must open or end it.
question_words_in_place: [combien, quel, quelle, quels, quelles]
# With no inversion and a second verb to come, these ask nothing ("quand tu pourras, tu viendras ?").
also_conjunctions: [quand]
# These make a question of a sentence typed with no final mark.
question_openers: [est -ce que, "est -ce qu'", "qu' est -ce", pourquoi, combien, comment]
