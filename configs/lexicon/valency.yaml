# What the sources do not say of verbs: each mark, and the verbs that have it. Model-labelled.
"preposition:à": >-
  parler donner dire demander répondre écrire téléphoner envoyer offrir prêter rendre montrer expliquer
  raconter apporter vendre acheter promettre permettre interdire conseiller proposer ordonner plaire
  déplaire ressembler obéir désobéir appartenir penser songer rêver tenir croire jouer participer
  assister renoncer réfléchir succéder survivre résister échapper nuire mentir sourire pardonner
  convenir manquer servir suffire accéder aboutir contribuer correspondre consentir recourir réagir
  remédier procéder veiller parvenir adresser attendre intéresser habituer opposer inscrire annoncer
  apprendre enseigner présenter remettre confier laisser emprunter voler prendre arracher cacher
  reprocher souhaiter suggérer transmettre fournir verser payer devoir accorder attribuer livrer
  indiquer signaler déclarer rappeler recommander refuser réclamer lire chanter passer comparer
  ajouter consacrer céder communiquer avouer révéler imposer soumettre préférer goûter toucher adhérer
  aspirer profiter importer incomber équivaloir fier rapporter léguer distribuer retirer enlever
"preposition:de": >-
  parler rêver douter dépendre profiter bénéficier disposer manquer changer souffrir mourir rire jouer
  jouir hériter discuter décider provenir résulter découler relever témoigner traiter souvenir occuper
  servir moquer méfier plaindre apercevoir passer contenter emparer inquiéter soucier réjouir agir
  charger informer avertir prévenir accuser priver remercier féliciter menacer débarrasser protéger
  séparer remplir couvrir équiper doter munir approcher éloigner tromper excuser abuser raffoler venir
  sortir revenir penser composer différer émaner
"preposition:sur": compter insister reposer porter appuyer tomber veiller renseigner fonder baser cliquer régner influer
"preposition:avec": parler discuter jouer marier rompre négocier coïncider disputer confondre partager comparer
"preposition:en": croire transformer changer traduire convertir diviser consister
"preposition:pour": voter opter lutter militer plaider passer
"preposition:contre": lutter protester voter battre échanger
"preposition:par": commencer finir remplacer passer multiplier diviser
"infinitive:": >-
  pouvoir devoir vouloir aller savoir falloir aimer adorer détester préférer désirer souhaiter espérer
  compter penser croire oser sembler paraître venir partir sortir courir monter descendre rentrer
  retourner revenir passer faillir daigner prétendre affirmer déclarer dire estimer faire laisser
  voir regarder entendre écouter sentir envoyer emmener valoir imaginer reconnaître avouer nier
"infinitive:à": >-
  commencer continuer apprendre arriver réussir parvenir chercher hésiter tenir penser songer renoncer
  consentir contribuer viser tendre tarder persister servir consister veiller aspirer mettre habituer
  attendre apprêter préparer amuser engager décider aider inviter obliger forcer pousser encourager
  inciter autoriser amener conduire condamner contraindre enseigner avoir rester demander recommencer
"infinitive:de": >-
  essayer tenter décider choisir refuser accepter oublier arrêter cesser finir continuer éviter risquer
  venir promettre jurer menacer regretter craindre rêver envisager prévoir mériter manquer tâcher
  efforcer dépêcher souvenir contenter charger permettre demander dire ordonner interdire défendre
  conseiller proposer suggérer recommander reprocher rappeler souhaiter imposer offrir empêcher prier
  supplier convaincre persuader accuser remercier féliciter dispenser excuser suffire agir convenir
  attendre négliger omettre achever entreprendre projeter
"control:object": >-
  aider inviter obliger forcer pousser encourager inciter autoriser amener conduire condamner
  contraindre empêcher prier supplier convaincre persuader accuser remercier féliciter dispenser charger
  laisser voir regarder entendre écouter sentir envoyer emmener faire
"control:indirect": >-
  permettre demander dire ordonner interdire défendre conseiller proposer suggérer recommander reprocher
  rappeler imposer enseigner apprendre falloir
clause: >-
  dire penser croire savoir voir vouloir falloir sembler paraître espérer souhaiter aimer préférer
  craindre douter regretter trouver estimer considérer affirmer déclarer annoncer expliquer répondre
  ajouter préciser indiquer montrer prouver démontrer constater remarquer noter observer comprendre
  apprendre oublier rappeler souvenir imaginer supposer sentir entendre lire écrire raconter promettre
  jurer avouer admettre reconnaître nier demander exiger ordonner proposer suggérer permettre accepter
  refuser attendre éviter empêcher décider signifier vérifier assurer confirmer découvrir ignorer
  prétendre souligner révéler conclure juger prévoir suffire arriver parier réaliser rêver désirer
attribute: >-
  être devenir redevenir rester demeurer sembler paraître apparaître avérer révéler trouver rendre juger
  croire estimer nommer élire appeler déclarer sentir tomber naître mourir laisser
# Conjugated with être when they have no object.
être: >-
  aller arriver devenir redevenir venir revenir parvenir survenir intervenir provenir advenir partir
  repartir rester naître mourir décéder tomber retomber entrer rentrer sortir ressortir monter remonter
  descendre redescendre retourner passer repasser apparaître réapparaître demeurer
