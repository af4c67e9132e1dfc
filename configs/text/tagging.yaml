# What the tagger may choose beyond the lexicon's own readings.
conversions:
  ADJ: [NOUN]
  NOUN: [ADJ]
  AUX: [VERB]
participle_conversions: [ADJ, NOUN]
capitalised: [PROPN]
unknown:
  word: [NOUN, PROPN, ADJ, VERB, ADV, INTJ, X]
  number: [NUM]
  with_digits: [NUM, NOUN, PROPN, ADJ, SYM, X]
  mark: [PUNCT, SYM]
# Treebanks hold typing mistakes: their tag for a word counts once seen this often.
trusted_count: 2

# Among readings with one tag, weight = context x frequency ^ power x the factor of its origin.
frequency_power: 0.6
origin_factors: {exact: 1.0, case: 0.02, accents: 0.01}
# In a sentence that shows it was typed without accents, restoring one costs less.
stripped_accents_factor: 0.5
# In one that merely has none, a tag that needs an accent ("a" as "à") must be that much likelier.
unproven_accents_factor: 0.15
least_probability: 0.0005
