# Word prediction. Tuned on the dev splits of scripts/measure/prediction.py.

# The word models, with their share before anything is typed, and the least that each keeps.
# The shares then follow whichever model explains the message best.
models:
  everyday: {share: 0.66, least: 0.12}
  conversation: {share: 0.22, least: 0.02}
  general: {share: 0.12, least: 0.08}
adaptation: 0.7
# Power of the category model's preference, applied again to the mixture: it enforces agreement.
agreement: 0.15
# Share of the words already in the message.
repetition: 0.01

# Factors on a word's probability.
missing_accent: 0.15     # "ca" for "ça"
missing_apostrophe: 0.02 # "cest" for "c'est"
typo: 0.0002
broken_elision: 0.002    # "le arbre", "l'chat"
disagreement: 0.03       # "elle est content"
name_unasked: 0.05       # a proper name before its first letter
already_typed: 0.01      # choosing it would save nothing
already_offered: 0.001   # when guessing the next letter: the word would have been chosen
shortest_typo: 3

# A learned context seen n times gets n / (n + this) of the probability, by number of words before.
learned_inertia: [1500, 12, 3]
most_learned: [0.15, 0.5, 0.7]

elided: ["c'", "d'", "j'", "l'", "m'", "n'", "s'", "t'", "qu'", "jusqu'", "lorsqu'", "puisqu'"]
eliding: [je, ne, me, te, se, de, que, le, la, ma, ta, sa, du, au]
copulas: [être, sembler, paraître, devenir, rester]
speaker: [je, "j'"]
agreeing_pronouns: [il, elle, ils, elles]
unsplit: ["aujourd'hui"]
# French letters by frequency, for when no known word starts this way.
letter_order: " esaitnrulodcpmévqfbghjàxèyêzç'ôùâûîwk"
