# Corrections to the sources, applied when the lexicon is compiled.

# Readings that are errors, or so rare that they only mislead, by category.
drop:
  NOUN: >-
    le la les de du des un une uns je tu il elle on nous vous me te se ce ça en y et ou ni que qui quoi
    dont où à au aux ne si oui non ma ta sa mon mes ses tes ces nos vos leur leurs dans sur sous par
    pour avec sans chez ont es ai suis sont mais quand comment pourquoi lui eux autre autres tous
    très trop tant déjà jamais toujours aussi alors ici là hier demain parce voilà ah oh eh euh ben
    va vas veux fais dis dit peu chaque cette cet plusieurs aucun mien mienne tien tienne sien sienne
    miens tiens siens nôtre vôtre deux trois quatre cinq six sept huit dix onze douze treize quatorze
    quinze seize vingt trente quarante cinquante soixante mille aujourd'hui peut-être ouais ok
    ailleurs combien demandé entendu fini parlé perdu sois toi bel sors rit
  ADJ: >-
    le la les de du des un une a à en y et on ce sur sous par pour sans avec pas plus moins très trop
    tu tus tue tues ma ta sa mon ton son est été eu eus eue eues su sus pu dit va point rien
    chaque plusieurs quelque quelques aucun aucune deux trois quatre cinq six sept huit dix cent mille
    mien mienne tien tienne tiens sien sienne nôtre vôtre leur leurs après ci ça non oui
    chose choses enfants fille filles frère près porte vite ch'ti ch'tis ch'tit ch'tits ch'tite ch'tites ch'tie ch'ties
    ptit ptite ptits ptites
  ADV: le la les de du des un une a à en y et on ce sur sous par pour sans ou ni il mais car or rien eh oh rouge seul sûr
  VERB: sur des les mes ses nos vos cela ta ma sa ça plusieurs

# A form, and a verb that is never meant by it.
drop_verb_forms: [faut faillir, étaient étayer, monde monder, chose choser, choses choser, sommes sommer]

# A form, its category and its right lemma.
lemmas: [yeux NOUN œil, cieux NOUN ciel, aïeux NOUN aïeul, messieurs NOUN monsieur, mesdames NOUN madame,
         mesdemoiselles NOUN mademoiselle]

# Parts of a hyphenated word that link to the next part, by their consonant.
linking_parts:
  z: les aux des sous sans trois deux saints saintes petits petites grands beaux belles faux hautes basses
  t: saint mont pont grand petit tout avant
  n: en non bien

# Verbs in -er are regular: a form whose sound breaks with the rest of its verb is rebuilt.
# These follow the stem of the infinitive,
heard_endings: {er: e, é: e, ée: e, és: e, ées: e, ez: e, ai: e, a: a, as: a, ât: a, ais: ɛ, ait: ɛ,
                aient: ɛ, ant: ɑ̃, ons: ɔ̃, èrent: ɛʁ, âmes: am, âtes: at}
# and these follow the present: "vérifie", "vérifierez".
future_endings: {rai: ʁe, ras: ʁa, ra: ʁa, rons: ʁɔ̃, rez: ʁe, ront: ʁɔ̃, rais: ʁɛ, rait: ʁɛ,
                 rions: ʁjɔ̃, riez: ʁje, raient: ʁɛ}
