# Which case a phrase has. Lists are words with spaces between; _ joins the words of one.

subjects:
  object: être coûter valoir durer peser mesurer exister sembler paraître
  patient: mourir naître tomber souffrir grandir vieillir guérir décéder disparaître subir
    sécher fondre expirer périmer
objects:
  result: construire bâtir créer fabriquer écrire rédiger composer produire inventer dessiner
    fonder établir cuisiner
  patient: soigner blesser tuer guérir opérer frapper punir réveiller nourrir
  measure: coûter valoir peser mesurer durer

# By preposition. A time, by its noun or its value, is a time whatever this table says.
prepositions:
  counter-agent: malgré contre en_dépit_de
  source: depuis dès à_partir_de hors_de
  goal: vers pour jusque jusqu'à jusque_à afin_de afin_que pour_que en_direction_de envers
  place: dans sur sous chez en à devant derrière entre parmi près_de à_côté_de autour_de
    loin_de au-dessus_de au-dessous_de en_face_de auprès_de à_travers
  instrument: avec par via à_l'aide_de au_moyen_de grâce_à
  time: avant après pendant durant lors_de quand lorsque dès_que avant_que après_que avant_de
    pendant_que tandis_que depuis_que il_y_a
  cause: parce_que puisque car si à_cause_de en_raison_de faute_de suite_à
  object: de

# What a class of verbs changes in that table.
verb_classes:
  - verbs: aller venir revenir partir repartir arriver rentrer retourner sortir entrer monter
      descendre passer conduire amener emmener ramener mener déménager voyager courir
      tomber transporter déplacer rendre mettre régler baisser augmenter diriger transférer
    prepositions: {à: goal, de: source, en: goal, dans: goal, chez: goal, sur: goal}
  - verbs: donner offrir dire parler demander répondre écrire envoyer prêter vendre montrer
      téléphoner promettre permettre expliquer raconter apprendre remettre adresser proposer
      annoncer conseiller interdire ordonner confier plaire appartenir déclarer signaler
      présenter transmettre accorder verser payer apporter laisser attribuer
    prepositions: {à: dative}
  - verbs: recevoir retirer enlever obtenir tirer extraire provenir hériter importer
    prepositions: {de: source}
  - verbs: transformer changer convertir traduire diviser couper
    prepositions: {en: factitive}
  - verbs: penser songer croire participer renoncer assister réfléchir servir ressembler
    prepositions: {à: object}

# Phrases without a preposition, by their head.
adverbs:
  place: ici là là-bas là-haut où partout ailleurs dehors dedans y
  time: hier aujourd'hui demain maintenant quand bientôt tôt tard avant-hier après-demain
    autrefois désormais longtemps
  manner: comment
  cause: pourquoi
  measure: combien
  source: en
  object: dont
time_nouns: seconde minute heure jour journée matin matinée midi après-midi soir soirée nuit
  minuit semaine week-end mois an année siècle moment instant époque date période fois temps
  veille lendemain printemps été automne hiver lundi mardi mercredi jeudi vendredi samedi
  dimanche janvier février mars avril mai juin juillet août septembre octobre novembre décembre
# After a verb these say when, unless it is one that can take a day as its object.
days: lundi mardi mercredi jeudi vendredi samedi dimanche
taking_days: aimer adorer détester haïr préférer choisir attendre passer consacrer réserver prendre
  avoir proposer fixer oublier
time_prepositions: à en dans de depuis dès vers pour jusque jusqu'à jusque_à entre sous à_partir_de

modals: pouvoir devoir vouloir aller falloir savoir compter souhaiter désirer oser
editing_words: non pardon
agents_with_de: aimer respecter admirer apprécier connaître détester haïr estimer craindre
vehicles: train voiture avion bus vélo bateau taxi métro car moto pied tram
not_agents: exemple ailleurs suite fenêtre porte route voie poste biais intermédiaire passé

question_words: qui que quoi quel lequel où quand comment pourquoi combien
relative_words: qui que quoi dont où lequel auquel duquel

negation:
  adverbs: pas jamais point guère nullement aucunement non
  phrases: rien personne aucun nul ni
  after_ne_alone: pouvoir savoir cesser oser     # elsewhere a lone "ne" denies nothing
  links: sans sans_que

# A noun is a predicate if a suffix leads to a verb of the lexicon, or if it is listed.
noun_suffixes:
  - [ellement, eler]
  - [issement, ir]
  - [iement, yer]
  - [ement, er]
  - [ification, ifier]
  - [cation, quer]
  - [ation, er]
  - [uction, uire]
  - [ption, re]
  - [ition, ir]
  - [tion, ter]
  - [issage, ir]
  - [age, er]
noun_verbs: {
  achat: acheter, adoption: adopter, annonce: annoncer, appel: appeler, arrêt: arrêter,
  arrivée: arriver, baisse: baisser, choix: choisir, découverte: découvrir, décès: décéder,
  décision: décider, demande: demander, départ: partir, dépôt: déposer, destruction: détruire,
  divorce: divorcer, don: donner, élection: élire, entrée: entrer, envoi: envoyer,
  étude: étudier, extinction: éteindre, fermeture: fermer, hausse: hausser,
  inscription: inscrire, lecture: lire, mort: mourir, naissance: naître, obtention: obtenir,
  ouverture: ouvrir, perte: perdre, prise: prendre, protection: protéger, réception: recevoir,
  recherche: rechercher, refus: refuser, remise: remettre, retour: retourner, retrait: retirer,
  signature: signer, sortie: sortir, suppression: supprimer, transfert: transférer,
  vente: vendre, visite: visiter, vol: voler,
}
not_predicates: appartement département gouvernement parlement établissement logement équipement
  vêtement plage page image étage ménage visage nation station ration garage message
