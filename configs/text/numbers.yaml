small: [zéro, un, deux, trois, quatre, cinq, six, sept, huit, neuf, dix, onze, douze, treize,
  quatorze, quinze, seize, dix-sept, dix-huit, dix-neuf]
tens:
  france: {20: vingt, 30: trente, 40: quarante, 50: cinquante, 60: soixante, 80: quatre-vingt}
  belgium: {20: vingt, 30: trente, 40: quarante, 50: cinquante, 60: soixante, 70: septante,
    80: quatre-vingt, 90: nonante}
  switzerland: {20: vingt, 30: trente, 40: quarante, 50: cinquante, 60: soixante, 70: septante,
    80: huitante, 90: nonante}
# From a million up, each a thousand times the last.
scales: [million, milliard, billion, billiard, trillion, trilliard]
fractions: {2: demi, 3: tiers, 4: quart}

# A number after one of these is a name, not a count: "page 21" and "chapitre IV".
labels: [acte, alinéa, an, annexe, article, chambre, chant, chapitre, catégorie, classe, division,
  épisode, étape, figure, groupe, leçon, ligne, livre, niveau, numéro, page, pages, palier,
  paragraphe, partie, phase, planche, psaume, saison, salle, scène, section, stade, tableau, titre,
  tome, type, version, volume, art., chap., t., vol., p., pp., n°, fig., paris, lyon, vatican]
# "François I" is "premier", and "Charles X" is not a letter.
rulers: [albert, alexandre, alphonse, baudouin, benoît, carlos, charles, christian, clément, constantin,
  édouard, edouard, ferdinand, françois, frédéric, george, georges, grégoire, guillaume, henri,
  innocent, jacques, jean, jean-paul, léon, léopold, louis, mohammed, napoléon, nicolas, paul,
  philippe, pie, pierre, ramsès, richard, sixte, urbain]
queens: [catherine, élisabeth, elisabeth, elizabeth, isabelle, marie, victoria]
# After "6°" or a bare Roman numeral, these make it an ordinal.
ranked: [siècle, siècles, arrondissement, étage, république, dynastie, édition, millénaire,
  congrès, régiment, anniversaire, jour, fois, année, place]
# "8/10" is a mark or a position after these, not a fraction.
marks: [note, noté, notée, obtenu, obtient, eu, moyenne, score, page, étape, question, tension]
# "2.5" has a point after these, not a decimal comma.
versions: [rubrique, module, version, v, web, article, section, paragraphe, chapitre, point, figure, norme, python]
# After these, a spaced dash is a minus sign.
before_sign: [de, à, fait, fera, faisait, "(", "="]
# The feminine ways, before which a house number does not agree.
streets: [rue, avenue, place, allée, impasse, route, cour, cité, résidence, voie, promenade]
feminine_acronyms: [ONG, PME, TPE, BD, IRM, IVG, SARL, MJC, ZAC, AOC, AOP, MST, IST, CAF]
