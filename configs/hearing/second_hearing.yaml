# How a doubtful transcript is weighed against others. See dialog/conversation/spoken.py.

# What sense is worth beside sound, in natural logarithms of probability.
cost:
  not_understood: 4.0
  beyond_the_domain: 1.5  # the same, in a domain whose fall-back takes any question
  unexplained: 1.5  # each content word left out of the reading, up to two
  non_word: 3.0  # each word that is in neither the lexicon nor a name
  most: 5.5  # in all, between two readings: sense never outweighs a clear sound
  respelling: 0.5  # other words with the same sound fit at most this much worse
  slip: 7.0  # and this much more for each phone that differs
  same_meaning: 2.0  # only to choose which are tried: each earlier wording with this meaning

most_words: 16  # a longer turn has no second hearing
most_answers: 12  # words of the expected answers that prime the recogniser
rivals_reworded: 2
rounds: 2  # each replaces one more stretch of words
near_misses_read: 24  # in a round
tried: 5  # against the sound

# A caller who pauses after one of these has not finished.
never_last: >-
  à au aux avec ce cette dans de d' des du en et euh heu hum l' la le les ma mais mes mon ou par
  pour puis que qui sur un une

# Short words that a recogniser may run into the next one.
glue: le la l' les de d' du des
# A subject after its verb, which is written with hyphens.
inversion: '(?:(?<=\w[td])|(?<=[ae]) t) (?:il|elle|on)s?\b(?! (?:est|fait|y|a)\b)|(?<=sommes) nous|(?<=\best) ce\b'
