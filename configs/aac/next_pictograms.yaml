# For predicting the next pictogram.

# The word model is followed past these, which the grammar will add by itself.
supplied: [le, la, les, "l'", un, une, des, du, de, "d'", à, au, aux, en, ne, "n'", me, "m'", se,
           "s'", te, "t'"]
elided_labels: {"j'": je, "c'": ça}

# The word model learnt from general text, where people drink more beer than water. These come
# first after their label, in this order, and the model fills the remaining places.
everyday_needs:
  vouloir: [boire, manger, aller]
  boire: [eau, café, thé, jus, lait]
  aller: [toilettes]
  avoir: [mal, soif, faim]
  mal: [tête, ventre, dos]
  besoin: [aide]
  être: [fatigué]
  changer: [position]
  appeler: [infirmière, médecin]
