# How the deep parser searches. Costs are natural logarithms.
attachment_beam: 7.0    # attachments this much less likely than a word's best are never tried
reading_beam: 3.5
reading_weight: 0.5     # the attachment scores already reflect the tags in part
beam: 9.0               # past this cost, fragments are better than a forced analysis
words_per_beam: 25      # the beam widens in step with longer sentences
first_beams: [0.7, 3.2]  # tried before it
fragment_cost: 4.0
spacy_bonus: 2.0        # with `--tagger spacy`, added to the attachment that spaCy chose
budget: 30000           # steps
most_words: 200         # longer sentences go straight to the shallow parser
most_rivals: 6          # words off a lattice's best path that get attachment scores of their own

# Sounds of hesitation, which may stand anywhere and which the chart steps over.
hesitations: [euh, heu, euhm, hum, hm, hmm, mh, mhm, mm, mmh, eh, ben, bah, bé, beh]

# Slots that take almost anything, left out when the parser predicts what comes next.
loose_labels: [discourse, reparandum, dep, fixed, flat, parataxis, dislocated, vocative]

# Phrases that may stand away from their head, across a word above it.
movable_labels: [obj, iobj, obl_arg, obl_mod, obl_agent, nmod, advmod, advcl, xcomp, ccomp,
  acl_relcl, discourse, dislocated]
