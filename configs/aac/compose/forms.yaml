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
pronoun_labels: {moi: je, me: je, toi: tu, te: tu, lui: il, eux: ils}
clitic_order: [me, te, se, nous, vous, le, la, les, lui, leur]
after_an_order: {me: moi, te: toi}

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
  tout: [tout le, toute la, tous les, toutes les]

contractions: {à le: au, à les: aux, de le: du, de les: des}
elisions: {je: "j'", me: "m'", te: "t'", se: "s'", le: "l'", la: "l'", de: "d'", ne: "n'",
           que: "qu'", du: "de l'"}
before_a_vowel: {ce: cet, ma: mon, ta: ton, sa: son, beau: bel, nouveau: nouvel, vieux: vieil}
# The lexicon's commonest reading of these is not the one on a pictogram.
genders: {livre: Masc, tour: Masc, poste: Fem, voile: Fem, mode: Fem, moule: Fem, crêpe: Fem,
          enfant: Masc, bébé: Masc, après-midi: Masc, kiné: Masc, dentiste: Masc, élève: Masc,
          collègue: Masc, orthophoniste: Fem, aide: Fem, manche: Fem, pendule: Fem, médecin: Masc,
          professeur: Masc, gens: Masc, radio: Fem, photo: Fem, télé: Fem, orange: Fem, mémoire: Fem}
# Subject and verb that go unsaid, by what the row holds.
unsaid: {state: avoir, quality: être, place: aller, thing: vouloir}
time_prepositions: {"@clock": à, "@month": en, printemps: au, "@season": en, Noël: à}

# For the way back, from a sentence to its pictograms.
spoken_pronouns: {"j'": je, "m'": je, me: je, moi: je, "t'": tu, te: tu, toi: tu, le: il, "l'": il,
                  lui: il, la: elle, les: ils, leur: ils, eux: ils, "c'": ça, ce: ça, cela: ça,
                  "qu'": quoi, que: quoi}
not_pictured: [ne, "n'", à, au, aux, de, "d'", du, des, en, y, que, "qu'"]
# Next-pictogram prediction looks past these, which the grammar will add by itself.
supplied: [le, la, les, "l'", un, une, des, du, de, "d'", à, au, aux, en, ne, "n'", me, "m'", se,
           "s'", te, "t'"]
elided_labels: {"j'": je, "c'": ça}
