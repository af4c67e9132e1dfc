# The forms offered for a word, as titled rows of UD features.
persons:
  je: {Person: "1", Number: Sing}
  tu: {Person: "2", Number: Sing}
  il: {Person: "3", Number: Sing}
  nous: {Person: "1", Number: Plur}
  vous: {Person: "2", Number: Plur}
  ils: {Person: "3", Number: Plur}
tenses:
  Présent: {Mood: Ind, Tense: Pres}
  Imparfait: {Mood: Ind, Tense: Imp}
  Futur: {Mood: Ind, Tense: Fut}
  Conditionnel: {Mood: Cnd}
  Subjonctif: {Mood: Sub, Tense: Pres}
agreements:
  - {Gender: Masc, Number: Sing}
  - {Gender: Fem, Number: Sing}
  - {Gender: Masc, Number: Plur}
  - {Gender: Fem, Number: Plur}
titles: {NOUN: Nom, ADJ: Adjectif, VERB: "Infinitif, participe"}
