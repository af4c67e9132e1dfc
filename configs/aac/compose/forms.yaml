# The small words of a composed sentence.
pronouns:
  je: {person: "1", direct: me, indirect: me, reflexive: me, stressed: moi, own: mon}
  tu: {person: "2", direct: te, indirect: te, reflexive: te, stressed: toi, own: ton}
  il: {person: "3", direct: le, indirect: lui, reflexive: se, stressed: lui, own: son}
  elle: {person: "3", gender: Fem, direct: la, indirect: lui, reflexive: se, stressed: elle, own: son}
  on: {person: "3", direct: nous, indirect: nous, reflexive: se, stressed: nous, own: notre}
  nous: {person: "1", plural: true, direct: nous, indirect: nous, reflexive: nous, stressed: nous,
         own: notre}
  vous: {person: "2", plural: true, direct: vous, indirect: vous, reflexive: vous, stressed: vous,
         own: votre}
  ils: {person: "3", plural: true, direct: les, indirect: leur, reflexive: se, stressed: eux, own: leur}
  elles: {person: "3", plural: true, gender: Fem, direct: les, indirect: leur, reflexive: se,
          stressed: elles, own: leur}
clitic_order: [me, te, se, nous, vous, le, la, les, lui, leur, y, en]
after_an_order: {me: moi, te: toi}
negation_order: [pas, plus, jamais, guère]

# Masculine, feminine, masculine plural, feminine plural.
determiners:
  le: [le, la, les, les]
  un: [un, une, des, des]
  du: [du, de la, des, des]
  ce: [ce, cette, ces, ces]
  mon: [mon, ma, mes, mes]
  ton: [ton, ta, tes, tes]
  son: [son, sa, ses, ses]
  notre: [notre, notre, nos, nos]
  votre: [votre, votre, vos, vos]
  leur: [leur, leur, leurs, leurs]
  quel: [quel, quelle, quels, quelles]
  chaque: [chaque, chaque, tous les, toutes les]
  tout: [tout, toute, tous, toutes]
  aucun: [aucun, aucune, aucuns, aucunes]
  plusieurs: [plusieurs, plusieurs, plusieurs, plusieurs]
  quelque: [quelque, quelque, quelques, quelques]

contractions: {à le: au, à les: aux, de le: du, de les: des, jusqu'à le: jusqu'au,
               jusqu'à les: jusqu'aux}
before_a_vowel: {je: "j'", me: "m'", te: "t'", se: "s'", le: "l'", la: "l'", de: "d'", ne: "n'",
                 que: "qu'", lorsque: "lorsqu'", puisque: "puisqu'", du: "de l'", ce: cet, ma: mon,
                 ta: ton, sa: son, beau: bel, nouveau: nouvel, vieux: vieil}
infinitive_links: {avant: avant de}
asking_conjunctions: [où, quand, comment, combien, qui]

# Labels that are read as others, alone or two in a row.
stands_for:
  moi: [je]
  me: [je]
  "j'": [je]
  toi: [tu]
  te: [tu]
  lui: [il]
  eux: [ils]
  cet: [ce]
  "l'": [le]
  au: [à, le]
  aux: [à, les]
  c'est: [ça, être]
  il y a: [il, y, avoir]
  il y avoir: [il, y, avoir]
  y avoir: [y, avoir]
  il faut: [il, falloir]
  avoir marre: [en, avoir, marre]
  en avoir marre: [en, avoir, marre]
  s'en aller: [en, s'aller]
  est-ce que: ["?"]
  qu'est-ce que: [quoi, "?"]
  ne pas: [pas]
  ne plus: [plus]
  ne jamais: [jamais]
  pas encore: [pas, encore]
  plus jamais: [plus, jamais]
  pas du tout: [pas, du tout]
  beaucoup de: [beaucoup]
  un peu de: [un peu]
  en train de: [en train, de]
  être en train de: [être, en train, de]
objects_before_a_verb: {le: il, la: elle, les: ils, leur: ils}
# Two labels at the start of a row.
wishes: {bon anniversaire: bon anniversaire, joyeux anniversaire: joyeux anniversaire,
         bon appétit: bon appétit, bon nuit: bonne nuit, bon journée: bonne journée,
         bon année: bonne année, joyeux Noël: joyeux Noël}

# The verb that goes unsaid, by what the row holds.
unsaid: {state: avoir, quality: être, place: aller, thing: vouloir}
# The subject that goes unsaid: "verbs | a word that comes with them, or - for none | pronoun".
fixed_subjects:
  - "@impersonal | * | il"
  - faire | @weather temps soleil | il
  - être | heure @clock | il
  - être | jour | nous
  - être | @weekday anniversaire | ça
  - avoir | y | il
  - faire | mal peur | ça
  - coûter piquer brûler | * | ça
  - gratter | - | ça
  - être | quoi que | ça
# Offered beside "je". "wish" is "je veux" and the infinitive.
other_subjects: {être: [ça], aller: [wish]}

# For the way back, from a sentence to its pictograms.
spoken_pronouns: {"j'": je, "m'": je, me: je, moi: je, "t'": tu, te: tu, toi: tu, le: il, "l'": il,
                  lui: il, la: elle, les: ils, leur: ils, eux: ils, "c'": ça, ce: ça, cela: ça,
                  "qu'": quoi, que: quoi}
not_pictured: [ne, "n'", à, au, aux, de, "d'", du, des, en, y, que, "qu'", le, un]
question_formulas: [est -ce que, "est -ce qu'", est -ce qui]
