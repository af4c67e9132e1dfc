# What reply generation needs beyond the lexicon.

# Masculine, feminine, and their plurals.
agreeing:
  il: [il, elle, ils, elles]
  le: [le, la, les, les]
  un: [un, une, des, des]
  ce: [ce, cette, ces, ces]
  son: [son, sa, ses, ses]
  votre: [votre, votre, vos, vos]
  tout: [tout, toute, tous, toutes]
  quel: [quel, quelle, quels, quelles]
  lequel: [lequel, laquelle, lesquels, lesquelles]
  celui: [celui, celle, ceux, celles]
  aucun: [aucun, aucune, aucun, aucune]

determiners:
  le: {gender: Masc, plural: false}
  un: {gender: Masc, plural: false}
  ce: {gender: Masc, plural: false}
  la: {gender: Fem, plural: false}
  une: {gender: Fem, plural: false}
  cette: {gender: Fem, plural: false}
  l': {plural: false}
  mon: {plural: false}
  ma: {gender: Fem, plural: false}
  votre: {plural: false}
  les: {plural: true}
  des: {plural: true}
  mes: {plural: true}
  vos: {plural: true}
  ces: {plural: true}

persons: {nous: "1", vous: "2"}
contractions: {de le: du, de les: des, à le: au, à les: aux}
months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
weekdays: [lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche]

# Regular expressions: the figures that are stressed when new, and those that are told with a date.
figure: '\d[\d\u00a0\u202f ,]*(?:€|%|euros?\b|ans?\b|mois\b|semaines?\b|jours?\b|points?\b)'
money: '\d[\u00a0\u202f ]?(?:€|euro)'
