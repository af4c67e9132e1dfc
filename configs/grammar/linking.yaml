# What the shallow depths need to know to link groups, where the deep one has a grammar.
words:
  subjects: je j' tu il elle on l'on nous vous ils elles ce c' ça iel iels
  impersonal: falloir pleuvoir neiger agir
  relatives: qui que dont où lequel
  asking: quel quoi combien
  fronted: que quel où quand comment combien dont
  stops: ". ! ? ; :"
inner_labels: {ADP: case, DET: det, ADJ: amod, NUM: nummod, ADV: advmod, NOUN: nmod, PROPN: nmod}
