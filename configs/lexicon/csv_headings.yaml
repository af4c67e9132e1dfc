# The headings that name each column of an imported lexicon, without case or accents.
ipa: [ipa, api, phonemes, phoneme, phones]
respelling: [respelling, pronunciation, prononciation, prononce, prononcer, phonetique, dire, dit, say,
             sounds, son, lecture, alias, remplacement, replacement]
pos: [pos, upos, category, categorie, nature, classe, part of speech]
lemma: [lemma, lemme]
features: [features, feats, traits]
word: [word, words, mot, mots, form, forme, graphie, grapheme, orthographe, terme, term, texte, text,
       expression, entree, entry, nom, prenom, name, ecrit]
