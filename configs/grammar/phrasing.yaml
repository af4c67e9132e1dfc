# The strength of a syntactic boundary, from 0 to 1.

# Deep: between a phrase and its head, by its label: [when very short, when long].
long_phrase: 6      # words
closing_bonus: 0.15
phrases:
  root: [0.9, 1.0]
  parataxis: [0.7, 1.0]
  dislocated: [0.7, 0.9]
  vocative: [0.7, 0.8]
  advcl: [0.5, 0.85]
  conj: [0.35, 0.85]
  appos: [0.4, 0.7]
  ccomp: [0.4, 0.7]
  csubj: [0.4, 0.7]
  acl_relcl: [0.4, 0.7]
  nsubj: [0.4, 0.85]
  nsubj_pass: [0.4, 0.85]
  obl_mod: [0.35, 0.7]
  obl_agent: [0.3, 0.6]
  obl_arg: [0.2, 0.5]
  acl: [0.2, 0.55]
  obj: [0.15, 0.45]
  xcomp: [0.1, 0.4]
  nmod: [0.1, 0.35]
  discourse: [0.3, 0.5]
  amod: [0.0, 0.25]

# Shallow: before a group, or a conjunction.
groups: {CCONJ: 0.7, SCONJ: 0.7, NV: 0.6, PV: 0.45, GP: 0.45, GP de: 0.2, GN: 0.3, GA: 0.1, GR: 0.1}
