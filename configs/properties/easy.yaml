# How the flat groups of the EASY campaign are read off a Universal Dependencies tree.
nominal: NOUN PROPN PRON NUM SYM X
# Left dependents that belong to a noun's group, and those that do only between such ones.
inside: det case amod nummod
between: advmod punct
quotes: « " “
prepositional: dont où
negation: ne n'
clitics: >-
  je j' tu il elle on nous vous ils elles ce c' ç' me m' te t' se s' le la l' les lui leur y en
strong_relations: nmod conj dislocated vocative appos
