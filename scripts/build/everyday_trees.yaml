# Model-labelled templates for constructions of everyday speech that the treebanks seldom hold.
#
# A template is a row of items. The one without `:relation` is the head of the others. An item is
# a word/TAG, a $phrase, a @class.form of verb, or a %class of noun. `?` before an item makes it
# optional, and `<3s` after a phrase fixes its person; else a sentence has one person throughout.

verbs:
  transitive: ouvrir fermer allumer éteindre prendre chercher trouver perdre changer refaire
    signer payer acheter regarder écouter lancer arrêter laver manger boire lire faire voir
    renouveler remplir monter baisser couper ranger garder casser réparer préparer finir porter
    montrer vérifier activer annuler régler brancher toucher utiliser oublier apporter aimer
    attendre choisir commander déclarer obtenir fournir supprimer démarrer bloquer tourner
  social: voir aider appeler attendre aimer inviter rencontrer chercher connaître écouter
    regarder suivre embrasser emmener remercier prévenir accompagner soigner quitter
  giving: donner offrir envoyer montrer rendre prêter vendre apporter demander expliquer
    raconter écrire remettre lire présenter acheter laisser
  dative: parler téléphoner répondre écrire obéir plaire mentir sourire
  motion: aller partir venir arriver rentrer retourner monter descendre
  carrying: conduire mener amener transporter déplacer emmener ramener pousser porter tirer
  putting: mettre poser ranger laisser placer déposer
  setting: mettre régler monter baisser passer
  intransitive: dormir travailler marcher habiter chanter jouer courir manger attendre rire
    fonctionner pleurer danser sonner
  modal: vouloir pouvoir devoir aller souhaiter aimer
  telling: demander promettre dire proposer conseiller permettre interdire ordonner
  urging: obliger aider inviter forcer encourager autoriser pousser
  trying: essayer décider oublier refuser arrêter accepter
  thinking: penser croire dire savoir espérer trouver
  paying: payer vendre acheter
  costing: coûter durer peser valoir mesurer
  having: avoir vouloir prendre chercher voir trouver
  avoir: avoir
  owning: avoir


nouns:
  person: homme femme enfant fille fils voisin voisine médecin maire professeur mère père frère
    sœur ami amie client garçon dame bébé directeur agent chat chien élève
  thing: porte fenêtre lumière lampe volet carte passeport livre lettre pomme gâteau voiture
    dossier papier photo clé télé radio musique chauffage permis billet café lait pain eau
    bateau sac téléphone facture rideau four cadeau journal robe vélo formulaire timbre soupe
  place: cuisine salon chambre jardin garage bureau mairie gare école maison ville plage port
    marché hôpital parc rue montagne rivière village entrée couloir cave large côte forêt
  trouble: pluie vent courant froid neige bruit tempête fatigue foule
  day: matin soir semaine année nuit

words:
  name: Marie/PROPN Paul/PROPN Jean/PROPN Léa/PROPN Pierre/PROPN Sophie/PROPN Luc/PROPN
    Julie/PROPN Ahmed/PROPN Claire/PROPN Hugo/PROPN Anne/PROPN Max/PROPN Emma/PROPN
  town: Paris/PROPN Lyon/PROPN Nancy/PROPN Marseille/PROPN Lille/PROPN Nantes/PROPN Rome/PROPN
  number: deux/NUM trois/NUM cinq/NUM dix/NUM vingt/NUM 15/NUM 20/NUM 50/NUM
  unit: degrés/NOUN euros/NOUN minutes/NOUN heures/NOUN jours/NOUN
  adjective: rouge/ADJ jaune/ADJ propre/ADJ sale/ADJ valable/ADJ vide/ADJ malade/ADJ libre/ADJ
    calme/ADJ triste/ADJ jeune/ADJ utile/ADJ
  when: demain/ADV hier/ADV maintenant/ADV aujourd'hui/ADV bientôt/ADV vite/ADV souvent/ADV
  how: fort/ADV vite/ADV tard/ADV souvent/ADV
  not: pas/ADV pas/ADV pas/ADV plus/ADV jamais/ADV
  wh: où/ADV quand/ADV comment/ADV pourquoi/ADV
  in: dans/ADP dans/ADP à/ADP sur/ADP devant/ADP
  filler: euh/INTJ euh/INTJ ben/INTJ bon/INTJ
  sorry: non/INTJ non/INTJ pardon/INTJ enfin/ADV
  me: me/PRON te/PRON nous/PRON vous/PRON
  it: le/PRON la/PRON les/PRON
  him: lui/PRON leur/PRON me/PRON te/PRON nous/PRON
  -it: -le/PRON -la/PRON -les/PRON
  -him: -moi/PRON -moi/PRON -lui/PRON -nous/PRON -leur/PRON
  and: et/CCONJ et/CCONJ puis/CCONJ mais/CCONJ
  comma: ",/PUNCT"

phrases:
  person: [$name, "%person"]
  thing: ["%thing", "%thing", "%thing", "%any", "%any", "%thing $adjective:amod", "%thing $of:nmod"]
  of: ["de/ADP:case %place", "de/ADP:case $person"]
  where: ["$in:case %place", "à/ADP:case $town", "chez/ADP:case $person"]
  goal: ["à/ADP:case %place", "vers/ADP:case %place", "à/ADP:case $town"]
  source: ["de/ADP:case %place", "de/ADP:case $town"]
  to: ["à/ADP:case $person"]
  by: ["par/ADP:case $person", "par/ADP:case $person", "par/ADP:case %any"]
  amount: ["$number:nummod $unit"]
  level: ["à/ADP:case $amount"]
  despite: ["$comma:punct malgré/ADP:case %trouble $comma:punct", "malgré/ADP:case %trouble"]
  aside: [$where, "avec/ADP:case %thing", "pour/ADP:case $person", "%day", "pendant/ADP:case $number:nummod minutes/NOUN"]
  please:
    - si/SCONJ:mark il/PRON:expl:subj te/PRON:iobj plaît/VERB
    - si/SCONJ:mark il/PRON:expl:subj vous/PRON:iobj plaît/VERB
    - merci/INTJ
  est-ce-que: ["est/AUX -ce/PRON:fixed que/SCONJ:fixed"]
  repaired:
    - "%thing:reparandum ?$filler:discourse $sorry:discourse %thing"
    - "%place:reparandum ?$filler:discourse $sorry:discourse %place"
  repaired-goal: ["$goal:reparandum ?$filler:discourse $sorry:discourse $goal"]
  some: ["de/ADP:det %thing.bare"]
  of-some: ["de/ADP:case %thing.bare"]
  more: ["plus/ADV $of-some:obl:arg", "moins/ADV $of-some:obl:arg", "beaucoup/ADV $of-some:obl:arg"]
  how-many: ["combien/ADV $of-some:obl:arg"]
  partitive: ["du/DET:det lait/NOUN", "du/DET:det pain/NOUN", "du/DET:det café/NOUN", "des/DET:det pommes/NOUN", "des/DET:det photos/NOUN"]

  # A verb and what follows it, in the form that the phrase above asks for.
  verb:
    - "@transitive $thing:obj"
    - "@transitive $thing:obj ?$when:advmod"
    - "@transitive $thing:obj $aside:obl:mod"
    - "@transitive $partitive:obj"
    - "@transitive $repaired:obj"
    - "@social $person:obj ?$aside:obl:mod"
    - "@giving $thing:obj $to:obl:arg"
    - "@giving %thing:obj $to:obl:arg ?$when:advmod"
    - "@dative $to:obl:arg"
    - "@putting $thing:obj $where:obl:arg"
    - "@setting $thing:obj $level:obl:arg"
    - "@carrying %thing:obj ?$despite:obl:mod $source:obl:arg $goal:obl:arg"
    - "@carrying $person:obj $goal:obl:arg"
    - "@intransitive ?$aside:obl:mod"
    - "@telling $to:obl:arg $de-infinitive:xcomp"
    - "@urging $person:obj $à-infinitive:xcomp"
    - "@trying $de-infinitive:xcomp"
    - "@having $more:obj"
  going: ["@motion $goal:obl:arg", "@motion $source:obl:arg ?$goal:obl:arg", "@motion $repaired-goal:obl:arg"]
  infinitive: [$simple.inf, $simple.inf, $going.inf, "$it:obj @transitive.inf", "$me:obj @social.inf"]
  simple: ["@transitive $thing:obj", "@intransitive", "@giving %thing:obj $to:obl:arg", "@transitive %thing:obj $aside:obl:mod"]
  de-infinitive: ["de/ADP:mark $infinitive", "de/ADP:mark $infinitive", "de/ADP:mark ne/ADV:advmod pas/ADV:advmod $infinitive"]
  à-infinitive: ["à/ADP:mark $infinitive"]
  que-clause: ["que/SCONJ:mark $short<any"]
  short: ["$subject:nsubj $simple.fin", "$subject:nsubj $going.fin", "$subject:nsubj @avoir.fin:aux $simple.pp"]
  second: ["$and:cc $simple"]
  gapped: ["$subject:nsubj @transitive.fin", "$subject:nsubj @avoir.fin:aux @transitive.pp"]
  que-relative: ["que/PRON:obj $gapped<any"]
  qui-relative: ["qui/PRON:nsubj $simple.fin<3s", "qui/PRON:nsubj @avoir.fin<3s:aux $simple.pp"]
  other-relative: ["dont/PRON:obl:arg $subject:nsubj @dative.fin", "où/PRON:obl:mod $subject:nsubj @intransitive.fin"]
  described: ["%person $qui-relative:acl:relcl", "%thing.one $que-relative:acl:relcl", "%person $other-relative<any:acl:relcl"]
  open-infinitive: ["@transitive.inf ?$aside:obl:mod"]
  asked-below:
    - "$subject:nsubj @modal.fin $open-infinitive:xcomp"
    - "il/PRON:expl:subj faut/VERB $open-infinitive:xcomp"
  asked-cleft: ["que/PRON:obj $gapped", "que/PRON:obj>xcomp $asked-below", $qui-relative]
  quoi-infinitive: ["@transitive.inf quoi/PRON:obj"]
  pour-infinitive: ["pour/ADP:mark $infinitive"]

  statement:
    - $subject:nsubj $verb.fin
    - $subject:nsubj $verb.fin
    - $subject:nsubj @avoir.fin:aux $verb.pp
    - $subject:nsubj @avoir.fin:aux $verb.pp
    - $subject:nsubj $going.fin
    - $person:nsubj @owning.fin<3s $thing:obj
    - $subject:nsubj @owning.fin $amount:obj
    - $subject:nsubj @intransitive.fin $stronger:advmod
    - $subject:nsubj $it:obj @paying.fin $amount:obl:mod
    - $person:nsubj est/AUX:cop $where
    - $subject:nsubj @modal.fin $verb.inf:xcomp
    - $subject:nsubj $simple.fin $second.fin:conj
    - $subject:nsubj @thinking.fin $que-clause:ccomp
    - $subject:nsubj ?ne/ADV:advmod @having.fin $not:advmod $some:obj
    - $subject:nsubj ?ne/ADV:advmod @modal.fin $not:advmod $infinitive:xcomp
    - $subject:nsubj $me:obj @social.fin ?$when:advmod
    - $subject:nsubj $me:obj @avoir.fin:aux @social.pp ?$aside:obl:mod
    - $subject:nsubj $him:iobj @giving.fin $thing:obj
    - $subject:reparandum ?$filler:discourse $subject:nsubj $verb.fin
    - $false-start:reparandum ?$filler:discourse $subject:nsubj @modal.fin $infinitive:xcomp
    - $described:nsubj $simple.fin<3s
    - $described:nsubj est/AUX:cop $adjective
    - "%thing.one:dislocated ?$comma:punct $subject:nsubj le/PRON:obj @avoir.fin:aux @transitive.agreeing"
    - $subject:nsubj $it:obj @transitive.fin ?$comma:punct %thing:dislocated
    - "%thing.one:nsubj:pass est/AUX:aux:pass @transitive.agreeing $by:obl:agent"
    - "%thing.one:nsubj:pass a/AUX:aux été/AUX:aux:pass @transitive.agreeing ?$where:obl:mod $by:obl:agent"
    - "%thing.one:nsubj:pass a/AUX:aux été/AUX:aux:pass @giving.agreeing $to:obl:arg ?$by:obl:agent"
    - ?il/PRON:expl:subj faut/VERB $que-clause:ccomp
    - il/PRON:expl:subj $me:iobj faut/VERB $thing:obj
    - il/PRON:expl:subj $weather ?$when:advmod
  stronger: ["plus/ADV:advmod $how", "moins/ADV:advmod $how"]
  weather: [pleut/VERB, neige/VERB, "fait/VERB froid/ADJ:xcomp", "fait/VERB chaud/ADJ:xcomp"]
  false-start: ["$subject:nsubj @modal.fin"]

  order:
    - $verb.imp ?$please:discourse
    - $verb.imp
    - $verb.imp
    - $simple.imp $second.imp:conj
    - $verb.inf
    - $please:discourse ?$comma:punct $verb.imp
    - $name:vocative $comma:punct $verb.imp
    - ?ne/ADV:advmod @transitive.imp pas/ADV:advmod $thing:obj
    - "@transitive.imp $-it:obj ?$when:advmod"
    - "@giving.imp $-him:iobj $thing:obj"
    - "@social.imp -moi/PRON:obj ?$when:advmod"

  question:
    - $wh:advmod $est-ce-que:mark $short
    - $wh:advmod $est-ce-que:mark $subject:nsubj @modal.fin $infinitive:xcomp
    - $est-ce-que:mark $statement
    - $wh:advmod @modal.fin $inverted:nsubj $infinitive:xcomp
    - "@modal.fin $inverted:nsubj $verb.inf:xcomp ?$please:discourse"
    - $subject:nsubj @modal.fin $verb.inf:xcomp $please:discourse
    - que/PRON est/AUX:cop -ce/PRON:nsubj $asked-cleft:advcl
    - que/PRON est/AUX:cop -ce/PRON:nsubj $asked-cleft:advcl
    - qui/PRON est/AUX:cop -ce/PRON:nsubj $qui-relative:advcl
    - que/PRON:obj>xcomp @modal.fin $inverted:nsubj $open-infinitive:xcomp
    - "%thing.which:obj>xcomp @modal.fin $inverted:nsubj $open-infinitive:xcomp"
    - "%thing.which:obj $gapped"
    - $how-many:obj @avoir.fin:aux $inverted:nsubj @transitive.pp
    - qui/PRON:obj @avoir.fin:aux $inverted:nsubj @social.pp
    - qui/PRON:obj $person:nsubj a/AUX:aux -t-il/PRON:expl:subj @social.pp
    - "%thing.which:obj $person:nsubj a/AUX:aux -t-elle/PRON:expl:subj @transitive.pp"
    - $subject:nsubj @transitive.fin quoi/PRON:obj
    - $subject:nsubj @modal.fin $quoi-infinitive:xcomp
    - $subject:nsubj @intransitive.fin $wh:advmod
    - $subject:nsubj @transitive.fin %thing.which:obj
    - ça/PRON:nsubj @costing.fin<3s combien/ADV:obj ?%thing:dislocated
    - "%thing.one:nsubj @costing.fin<3s combien/ADV:obj"
    - ce/PRON:nsubj est/AUX:cop $wh %place:dislocated
    - ce/PRON:nsubj est/AUX:cop quoi/PRON $thing:dislocated
    - il/PRON:nsubj est/AUX:cop où/ADV %thing:dislocated
    - "%thing.which:obj @owning.fin $inverted:nsubj"
    - comment/ADV:advmod faire/VERB $pour-infinitive:advcl
    - $wh:advmod $simple.inf

# Each kind of sentence, how often it is drawn, and its final mark.
sentences: [[statement, 4, "."], [order, 2.5, "."], [question, 3.5, "?"]]
