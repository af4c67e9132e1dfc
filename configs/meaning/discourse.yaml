# Which referent a pronoun takes. Salience is halved at each new sentence.

salience:
  mention: 100
  subject: 80
  object: 60
  indirect: 40
  oblique: 20
  parallel: 35  # the pronoun has the function that the referent last had
  liking: 70  # the referent is of the sort that the pronoun prefers
  group: 10  # a coordination, over its parts

# UD features that the referent must unify with, and the sort of referent that is preferred.
# `kind`: it takes the kind, so even a denied referent will do ("Je n'ai pas de vélo, j'en veux un").
pronouns:
  il -il -t-il: {Gender: Masc, Number: Sing}
  elle -elle -t-elle: {Gender: Fem, Number: Sing}
  ils -ils -t-ils eux: {Gender: Masc, Number: Plur}
  elles -elles -t-elles: {Gender: Fem, Number: Plur}
  le -le: {Gender: Masc, Number: Sing}
  la -la: {Gender: Fem, Number: Sing}
  l' -l': {Number: Sing}
  les -les: {Number: Plur}
  lui -lui: {Number: Sing, prefers: person}
  leur -leur: {Number: Plur, prefers: person}
  celui-ci celui-là: {Gender: Masc, Number: Sing, prefers: latest}
  celle-ci celle-là: {Gender: Fem, Number: Sing, prefers: latest}
  ceux-ci ceux-là: {Gender: Masc, Number: Plur, prefers: latest}
  celles-ci celles-là: {Gender: Fem, Number: Plur, prefers: latest}
  ça cela ceci: {prefers: thing}
  en -en: {prefers: thing, kind: true}
  y -y: {prefers: place}
the_latter:
  ce dernier: celui-ci
  cette dernière: celle-ci
  ces derniers: ceux-ci
  ces dernières: celles-ci
possessives:
  son sa ses: {Number: Sing, prefers: person}
  leur leurs: {Number: Plur, prefers: person}

speaker: je j' me m' moi -je -moi nous -nous
hearer: tu te t' toi -tu -toi vous -vous
people: >-
  homme femme enfant fils fille garçon bébé père mère parent frère sœur mari épouse époux conjoint
  conjointe compagnon compagne ami amie copain copine voisin voisine oncle tante cousin cousine neveu
  nièce grand-père grand-mère petit-fils petite-fille monsieur madame dame personne gens collègue
  patron patronne employeur employé agent médecin docteur infirmier infirmière professeur élève
  étudiant étudiante client cliente maire juge notaire avocat policier propriétaire locataire facteur
reflexive: se s' soi
indefinite: un une des du de d' aucun aucune quelques plusieurs
place_prepositions: à dans en sur sous chez vers
# "il" stands for nothing with these words, where a verb is given by its lemma.
impersonal:
  - falloir|pleuvoir|neiger|grêler|venter|bruiner
  - avoir falloir|pleuvoir|neiger
  - aller|pouvoir|devoir falloir|pleuvoir|neiger|y
  - y avoir
  - faire beau|chaud|froid|nuit|jour|bon|mauvais|frais
  - temps|température|combien faire|rester
  - être temps|tard|tôt|midi|minuit|possible|impossible|nécessaire|interdit|obligatoire
  - être \S+ heure|heures
  - être important|utile|inutile|facile|difficile|urgent|normal|préférable de|d'|que|qu'
  - heure être
  - s' agir
  - plaire
  - valoir mieux
  - sembler|paraître|arriver|suffire que|qu'|de|d'
  - rester|manquer|exister un|une|des|du|de|combien
skipped_after_il: ne n' me m' te t' nous vous lui leur en pas plus très trop
# Nouns that name no thing that a pronoun could take up.
not_referents: >-
  besoin envie faim soif peur raison tort sommeil fois matin soir midi minuit heure minute seconde
  lundi mardi mercredi jeudi vendredi samedi dimanche merci bonjour
