# How words that sound alike compete. Costs are minus natural logarithms.

# Phones in the lexicon's packed form (I, A, O are the nasal vowels), mid vowels merged.
# Confusing two phones of a class is a small slip; any other change costs a whole one.
close: [pb, td, kɡ, fv, sz, ʃʒ, mnŋ, iej, yɥ, uwo, aAOI]
also_close: [iy, yu, eø, oø, yø, ea, eI, oO, lʁ, ln, sʃ, zʒ, bv, pt, bd, tk, fs]
faint: øjwɥʁl  # easily lost or added
slips: {close: 0.4, also_close: 0.6, faint: 0.6}
# The most slips that a word may be heard with, for each of its phones, and in all.
slips_per_phone: 0.25
max_slips: 2.0

# Short words that may stand between expected ones when boundaries move: "la larme", "l'alarme".
glue: le la l' les de d' du des un une à au aux en et mon ma mes ce qu' s' m' j' c' n'
eliding: le la de ce ma du au  # never before a vowel
# Inverted subjects, whose hyphens a recogniser drops: "reste t il".
enclitics: -t-il -t-elle -t-on
# The words of these categories are never a surprise.
function_words: [ADP, AUX, CCONJ, DET, INTJ, NUM, PRON, SCONJ]
everywhere: 600  # nor is any word with this frequency per million
topical: 0.5  # the least weight at which an expected word shows what the sentence is about

doubt:  # of a word as heard that was not expected
  unknown: 12.0
  plausible: 4.0  # unknown, but capitalised inside the sentence, or made of known words
  common: 2.0  # at 100 per million
  per_decade: 1.0  # for each tenfold drop in frequency
  rarest: 5.5
  verbless: 2.0  # a first word that sounds like a verb, where there is none: "mais la musique"

cost:  # of a rival
  rival: 1.0
  slip: 4.0
  real_word: 2.0  # replacing one real word by one that does not sound the same
  extra_word: 0.5
  swallowed: 0.7  # each plausible word that an inexact rival takes in
  disagreement: 2.5  # with the determiner before it
  stranger: 2.0  # each other word that shows the sentence to be about something else
  unsupported: 3.0  # for real words, when no other word of the sentence is topical
  not_topical: 4.0  # the rival holds a word that is neither topical nor glue; half for one unknown word
  same_letters: -2.5  # only spaces or hyphens differ: "passe port"
  order: -0.3  # an imperative that opens the turn
  same_sound: -1.5  # several content words are exactly one: "minute heure"
  support: -0.5  # the second and third other words that were expected
