# What the shallow depths need to know to link groups, where the deep one has a grammar.
words:
  subjects: je j' tu il elle on l'on nous vous ils elles ce c' ça iel iels
  impersonal: falloir pleuvoir neiger
  relatives: qui que dont où lequel
  asking: quel quoi combien
  fronted: que quel où quand comment combien dont
  quantities: combien beaucoup peu plus moins trop assez tant davantage
  measures: âge taille prix heure poids    # "quel âge a Paul" asks for the object
  stops: ". ! ? ; :"
inner_labels: {ADP: case, DET: det, ADJ: amod, NUM: nummod, ADV: advmod, NOUN: nmod, PROPN: nmod}
