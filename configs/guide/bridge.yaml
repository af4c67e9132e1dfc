# From everyday French to the guide's words. Each line reads `wording: ways of saying it`.
# Ways are compared as search terms, so one form stands for all its inflections, and small words
# count only beside a single term (`à la rue`). `a + b` needs both anywhere in the question.

# Words that come with any subject, and so count for little. So do numbers.
weak: >-
  euros an année mois semaine jour heure fois soir matin temps combien petit grand vieux nouveau
  autre gens personne type dame homme prendre mettre donner voir passer arriver demander besoin
  trop depuis après avant pendant dernier prochain côté coup cent mille vingt trente quarante
  quatre cinq six sept huit neuf onze douze deux trois dix quinze commencer trouver croire penser
  sûr moment lundi mardi mercredi jeudi vendredi janvier février mars avril juin juillet août
  septembre octobre novembre décembre droit marre obtenir servir gars bol monde tomber

# Slang, short forms and plain synonyms: the wording replaces them.
same:
  famille monoparentale: seule avec enfant, seule avec deux enfants, seule avec trois enfants, maman solo, papa solo
  voiture: bagnole, auto, automobile, tacot, tuture, berline
  camionnette: fourgon, fourgonnette
  moto: bécane, motocyclette
  scooter: scoot, mobylette, mob, cyclomoteur, cyclo
  vélo: bicyclette, vtt
  auto école: auto école
  auto entrepreneur: auto entrepreneur, autoentrepreneur, micro entrepreneur, micro entreprise
  travail: boulot, taf, taff, job, turbin, gagne pain
  travailler: bosser, taffer, trimer
  employeur: patron, patronne, boss, drh, rh, dirlo, taulier
  entreprise: usine, firme
  propriétaire: proprio, proprios
  logement: appart, appartement, studio, piaule, habitation
  maison: baraque, pavillon, villa
  argent: fric, thune, thunes, tune, pognon, oseille, flouze, pèze
  euros: balles
  enfant: gosse, gamin, gamine, môme, marmot, minot, loupiot, mioche, bambin, moutard
  adolescent: ado, ados
  fils: fiston
  frère: frangin
  sœur: frangine, soeur
  père: papa, daron
  mère: maman, daronne
  parents: darons
  grand mère: mamie, mémé, mamy
  grand père: papi, papy, pépé
  oncle: tonton
  tante: tata, tatie
  ami: pote, amie
  compagne: meuf, nana, copine, petite amie
  compagnon: petit ami, petit copain
  police: flic, poulaga, keuf, condé, policier, flicaille, forces de l'ordre
  gendarmerie: gendarme
  prison: taule, tôle, zonzon, maison d'arrêt
  amende: prune, contredanse, pv, contravention
  voler: piquer, chourer, chouraver, chiper, faucher, dérober, barboter, subtiliser, carotter
  perdre: paumer, égarer
  escroquerie: arnaque, arnaquer, escroc, entuber, rouler dans la farine, pigeonner, arnaqueur
  médecin: toubib, docteur, doc, généraliste
  hôpital: hosto
  médicament: médoc, médocs, cachets, comprimés
  sécurité sociale: sécu, secu, cpam, ameli, caisse primaire
  allocation: alloc, allocs
  chômage: chômedu, chomdu
  pôle emploi: france travail, anpe, assedic, assedics
  université: fac, faculté
  professeur: prof, profs, instit, instituteur, institutrice
  lycée: bahut
  baccalauréat: bac, bachot
  assistante maternelle: assmat, ass mat, assistant maternel
  nounou: nourrice
  télévision: télé, téloche, téléviseur, tv
  ordinateur: ordi, pc
  téléphone portable: smartphone, iphone, téléphone mobile
  internet: web
  carte bancaire: carte bleue, cb, carte visa, mastercard, carte de crédit
  carte d'identité: cni, carte nationale d'identité
  carte vitale: carte de sécu, carte de sécurité sociale, carte verte de la sécu
  carte de séjour: titre de séjour, permis de séjour
  carte électorale: carte d'électeur, carte de vote, carte pour voter
  carte grise: certificat d'immatriculation
  passeport: passport, passe port
  cigarette: clope, cibiche
  alcool: picole, picoler, gnôle, bibine, pinard
  ivre: bourré, saoul, soûl, pété, torché, éméché, pompette
  cannabis: shit, beuh, weed, pétard, bédo, haschich, marijuana
  drogue: came, dope, cocaïne, coke
  bruit: boucan, raffut, vacarme, tapage, barouf, potin, tintamarre, bruyant, ramdam
  chien: clebs, clébard, cabot, toutou, chiot, chienne
  chat: matou, minou, chaton
  frapper: cogner, tabasser, taper dessus, rouer de coups, casser la gueule, gifler, baffe, gifle
  insulter: injurier, traiter de tous les noms
  mourir: clamser, claquer la pipe, caner, casser sa pipe
  enceinte: en cloque
  démissionner: dém, dem, filer ma dém
  restaurant: resto, restau, bistrot
  manger: bouffer
  vêtements: fringues, habits
  heures supplémentaires: heures sup, heures supp, heures sups
  fiche de paie: bulletin de salaire, bulletin de paie, feuille de paie, fiche de salaire
  titres restaurant: tickets resto, tickets restaurant, chèques déjeuner, tickets restau
  logement social: hlm
  complémentaire santé solidaire: cmu complémentaire, c2s, css
  réduction: réduc, ristourne, rabais
  promotion: promo
  abonnement: abo
  électricité: élec, edf
  certificat: certif
  justificatif: justif
  déclaration: décla
  information: info, infos
  problème: souci, galère, pépin, emmerde, embrouille
  cassé: bousillé, foutu, fichu, niqué, flingué, déglingué, pété en deux, hs
  abîmé: esquinté, amoché
  anniversaire: anniv
  sms: texto, textos
  portefeuille: larfeuille, porte monnaie
  erreur: boulette, bourde, gaffe, connerie
  occasion: occase
  kilomètres: km
  donner: refiler, filer
  attraper: choper, pincer, gauler
  smic: smicard
  jacuzzi: spa
  gratuit: gratos, gratis
  récréation: récré
  noir: black
  courriel: mail, email, e mail
  prudhommes: prud'hommes, prud'homme
  états unis: usa, amérique, new york
  espèces: cash, argent liquide
  distributeur: dab, tirette
  mineur: moins de 18 ans, pas majeur, pas encore majeur
  enterrement: funérailles, obsèques
  maison de retraite: ehpad, hospice
  pacs: pacte civil de solidarité

# What a word or a situation brings to mind: the wording is added, with less weight.
evokes:
  # People
  enfant mineur: fils, fille, bébé, adolescent, mon petit, ma petite
  époux conjoint: mari, femme, épouse
  concubin couple: compagne, compagnon, copain, mec, vit ensemble, pas mariés, union libre
  parent ascendant: père, mère, grand mère, grand père
  proche famille: frère, sœur, oncle, tante, neveu, nièce, cousin
  personne âgée: grand mère, grand père, vieux, vieille, senior, vieillir, 80 ans, 85 ans, 90 ans
  séparation: mon ex, se quitter, se séparer, rompre + compagne, rompre + compagnon, larguer
  bailleur: propriétaire + loyer, propriétaire + locataire, propriétaire + louer, agence + loyer
  salarié: employeur, travail, collègue, chef, ouvrier, entreprise, ma boîte
  employeur: chef, ma boîte, responsable, supérieur, manager, direction
  fonction publique agent public: >-
    fonctionnaire, contractuel, titulaire + poste, éducation nationale, suis professeur,
    suis enseignant, territorial, travaille à la mairie, travaille à l'hôpital, travaille pour l'état
  étranger: >-
    immigré, migrant, sans papiers, pas français, marocain, tunisien, algérien, sénégalais, malien,
    ivoirien, camerounais, congolais, turc, chinois, américain, brésilien, russe, ukrainien, syrien,
    indien, canadien, japonais, vietnamien, afghan, maroc, tunisie, algérie, sénégal, mali, afrique,
    turquie, chine, japon, canada, états unis, brésil, thaïlande, australie, inde, mexique, bled,
    autre pays, hors de france, vietnam, égypte, côte d'ivoire, cameroun, dubaï
  europe européen étranger: >-
    espagne, italie, allemagne, belgique, portugal, grèce, pays bas, hollande, luxembourg, pologne,
    irlande, suède, autriche, roumanie, croatie, espagnol, italien, allemand, belge, portugais,
    polonais, roumain, londres, angleterre, barcelone, madrid, rome, berlin, andorre
  outre mer: guadeloupe, martinique, guyane, mayotte, antilles, tahiti, polynésie, dom tom
  handicap: fauteuil roulant, mdph, aveugle, sourd, autiste, paralysé, infirme, malvoyant, trisomique

  en ligne: internet
  sur place: guichet, en personne, me déplacer
  courrier: par la poste, lettre

  # What happens to a paper or a thing
  perte: retrouve pas, trouve pas, introuvable, disparu + carte, remets pas la main, où j'ai mis
  vol: arraché, tiré + voiture, tiré + téléphone, tiré + vélo, pickpocket, tiré + sac, tiré + portefeuille, braqué, dépouillé, pris + sac
  renouvellement: périmé, expiré, expire, refaire, pas valable, plus bon, plus bonne, arrive à expiration, dépassé
  détérioration abîmé: déchiré, illisible, machine à laver, mouillé, lambeaux, cassé + carte, effacé
  duplicata copie: double, refaire, nouvel exemplaire, photocopie
  première demande: jamais eu, première fois, premier + passeport, premier + carte d'identité
  changement adresse: déménager, nouvelle adresse, changé de ville, emménager
  déménagement: changé de ville, emménager, nouvelle adresse, change de logement
  suivre état d'avancement: pas reçu, pas arrivé, est prêt, attends + depuis, nouvelles + demande
  urgence: vite, rapidement, pressé, express, dernière minute, au plus vite
  erreur corriger: faute + nom, trompé, mal écrit, mal orthographié, gourré, coquille, planté
  papiers: portefeuille, sac à main
  pièces documents: papiers
  coût tarif: prix, coûter, cher, payant, gratuit, revient à combien
  montant: combien + toucher, combien + gagner
  percevoir bénéficier: toucher
  payer: régler
  appel jugement: faire appel
  résiliation: arrêter + abonnement, arrêter + contrat, arrêter + assurance, annuler + abonnement,
    changer + assurance, changer + opérateur, désabonner, stopper, couper + abonnement
  contester recours: pas d'accord, injuste, réclamer, protester, attaquer, abusif, faire sauter
  litige: conflit, dispute, désaccord, différend, problème, bisbille
  refus: refuser, rejeté, dit non, accepte pas
  impayé: paye pas, pas payé, verse pas, retard + payer, arriérés
  difficultés: arrive pas à payer, pas les moyens, fins de mois, pas d'argent, dèche, sors pas,
    joindre les deux bouts, fauché, ric rac
  aide financière: coup de main, coup de pouce, subvention
  argent: sous + pas, des sous, un sou
  terrorisme: attentat
  arme: fusil, pistolet, carabine, revolver, flingue
  bateau: voilier, péniche, zodiac
  remboursement prise en charge: rembourser, pris en charge
  restitution: rendre, récupérer, redonner
  indemnisation: dédommager, dédommagement, compensation, réparation + préjudice
  sanction: risque, puni, punition, peine
  obligatoire: obligé, forcé, forcément, contraint
  interdit autorisé: légal, défendu
  attestation certificat: papier + prouver, preuve, justificatif

  # Papers and citizenship
  acte: extrait, certificat de naissance, certificat de décès, certificat de mariage
  procuration: à ma place + voter, voter pour moi, absent + élection, pas + jour du vote
  vote élection: voter, élection, urnes, scrutin, présidentielle, municipales, législatives
  liste électorale: inscrire + voter, listes + voter
  recensement: recenser, 16 ans + mairie
  journée défense citoyenneté: jdc, japd, journée d'appel, journée + armée, journée militaire
  nom d'usage: nom + mari, nom + femme, nom de jeune fille, nom d'épouse
  casier judiciaire: casier, bulletin numéro 3, b3
  sortie du territoire: enfant + étranger + sans, voyage scolaire + étranger, autorisation + voyager
  conserver: garder + factures, garder + papiers, jeter + papiers, garder + relevés, archiver
  données personnelles: cnil, rgpd, fiché, données, vie privée + internet
  image: photo + sans + accord, photo + publié, filmé, photo + facebook

  # Family
  naissance: accoucher, accouchement, nouveau né, bébé
  grossesse: attends un bébé, attends un enfant, attend un heureux événement
  paternité: père + congé, père + naissance, femme + accoucher, compagne + accoucher, adn, géniteur
  maternité: enceinte + congé, accoucher + arrêter, congé mat
  décès: mort, mourir, perdu + père, perdu + mère, perdu + mari, nous a quittés, deuil, enterrement
  veuvage réversion conjoint survivant: veuf, veuve, mari + mort, mari + décédé, femme + décédée
  succession héritage: hériter, succession, léguer, legs, laisser + enfants + mort, notaire + mort
  testament: dernières volontés, léguer, coucher sur
  donation: donner + argent, donner + maison, de mon vivant, transmettre
  inhumation: enterrer, enterrement, cercueil, pompes funèbres
  crémation: incinérer, incinération, cendres, urne
  concession funéraire: tombe + cimetière, caveau, cimetière
  divorce: quitter + mari, quitter + femme, séparer + mari, séparer + femme
  consentement mutuel: amiable + divorce, d'accord + divorce, sans juge
  faute: adultère, infidèle, cocu, trompe + mari, trompe + femme, maîtresse + mari, amant
  résidence enfant séparation: la garde + enfant, garde alternée, garde partagée, garde exclusive
  visite hébergement: voir + enfant, voir + fils, voir + fille, week end sur deux
  pension alimentaire: pension + ex, pension + enfant, pension + père + paye pas
  tutelle curatelle protection: perd la tête, alzheimer, pas toute sa tête, démence, sénile, gâteux
  assistante maternelle garde: nounou, baby sitter, garder + bébé
  crèche garde: garderie, mode de garde
  prestations familiales: caf, allocations familiales
  ivg interruption grossesse: avorter, avortement, pas garder + bébé, pas garder + enceinte
  contraception: pilule, stérilet, préservatif, capote, implant
  procréation assistée: fiv, pma, insémination, stérile, infertile, arrive pas + enceinte
  dissoudre: pacs + quitter, pacs + partir, pacs + séparer, pacs + barrer, pacs + arrêter, dépacser
  mariage: fiancé, fiancée, épouser, noces, passer devant le maire
  naissance enfants: jumeaux, jumelles

  # School
  école primaire: cp, ce1, ce2, cm1, cm2, maîtresse, élémentaire
  école maternelle: petite section, moyenne section, grande section
  collège: sixième, cinquième, quatrième, 6e, 5e, 4e, 3e, 6ème, 3ème, collégien
  lycée: terminale, classe de seconde, lycéen
  élève: professeur + fils, professeur + fille, classe, écolier
  étudiant enseignement supérieur: université, bts, master, crous, licence + université, prépa, iut
  absentéisme assiduité: sécher, école buissonnière, manque + école, rate + cours
  discipline sanction: exclu + collège, exclu + lycée, renvoyé + collège, renvoyé + lycée, colle
  rentrée scolaire: fournitures, cartable
  instruction famille: école à la maison, déscolariser, cned
  alternance apprentissage: alternant, cfa, alternance

  # Work
  licenciement: virer, lourder, renvoyer, mis à la porte + employeur, foutu dehors + employeur,
    dégager + employeur, remercié, congédier, perdu + travail, perdu + emploi, saquer, jarter
  démission: quitter + travail, quitter + entreprise, quitter + emploi, quitter + boîte,
    quitter + poste, claquer la porte, plaquer + travail, lâcher + travail, partir + boîte, me barrer
  rupture conventionnelle: amiable + employeur, négocier + départ, commun accord + employeur, rupture co
  économique: plan social, entreprise + ferme, boîte + ferme, dépôt de bilan, faillite, délocalise
  salaire rémunération: ma paye, gagner, payé + employeur, salaire, rémunéré, traitement
  smic: salaire minimum, minimum + payé, minimum + gagner
  congés payés: vacances + employeur, vacances + travail, poser + jours, vacances + chef
  congé absence: jours + droit, absenter, jours de repos, prendre + jours
  arrêt maladie: arrêt de travail, en arrêt, arrêté + médecin, malade + travail, congé maladie
  accident du travail: blessé + travail, tombé + travail, fait mal + travail, blessé + chantier
  maladie professionnelle: burn out, burnout, tendinite, malade + à cause + travail, amiante + travail
  inaptitude: inapte
  harcèlement moral: rabaisse, humilie, pourrit la vie, sur le dos, placard, pression + chef, acharne
  harcèlement sexuel: avances, mains baladeuses, main aux fesses, drague + chef, tripote, pelote
  temps partiel: mi temps, 80 pour cent, quatre cinquièmes, pas travailler + mercredi
  durée du travail: 35 heures, heures par semaine, heures par jour, horaires + travail
  télétravail: travailler + maison, travailler + distance, distanciel
  jour férié: 1er mai, 14 juillet, 11 novembre, 8 mai, 15 août, pentecôte, ascension
  sanction disciplinaire: avertissement, blâme, mise à pied, mis à pied
  temporaire intérim: intérimaire, agence d'intérim
  formation: me former, reconversion, reconvertir, changer de métier, apprendre un métier
  compte personnel de formation: cpf, compte formation, dif, heures de formation
  création entreprise: monter + boîte, monter + entreprise, à mon compte, auto entrepreneur, ouvrir + commerce
  demandeur d'emploi chômage: pôle emploi, chômeur, sans emploi, sans travail, cherche + travail
  salarié à domicile services à la personne: femme de ménage, jardinier, aide ménagère, auxiliaire de vie
  retraite pension: trimestres, annuités, arrêter de travailler + âge, carsat, cnav, vieux jours
  comité social économique: comité d'entreprise, délégué du personnel, cse
  gratification: stage + payé, stage + rémunéré, stage + gagner, stage + salaire

  # Housing
  dépôt de garantie: caution + rendre, caution + récupérer, caution + garde, caution + rembourser
  caution: garant, porter garant
  bail location: contrat de location, louer, loyer, locataire
  préavis congé locataire: quitter + logement, rendre + logement, partir + logement, rendre les clés, dédite
  expulsion: mettre dehors, foutre dehors, à la rue, déloger, virer + logement, virer + locataire
  révision loyer: augmenter + loyer, hausse + loyer, monter + loyer
  insalubre décent: moisissure, moisi, humidité, cafards, rats, punaises, taudis, souris, pourri + logement
  réparations travaux: panne + chaudière, chauffe eau, robinet, réparer, chaudière, volet
  dégât des eaux: fuite, inondé + voisin, infiltration, plafond + coule, inondé + logement
  catastrophe naturelle: inondation, tempête, sécheresse, séisme, coulée de boue, crue, grêle
  incendie: feu, brûlé, cramé, flammes
  cambriolage vol: cambrioler, cambrioleur, effraction, forcé + porte, fracturé
  aide au logement: apl, aide + loyer, caf + loyer
  trouble voisinage: voisin
  voisin: du dessus, du dessous, d'à côté, d'en face, palier
  bruit: musique, aboyer, fête + voisin, perceuse, tondeuse, hurler, gueuler, dormir + voisin, sono
  odeurs nuisances: puer, sent mauvais, puanteur, empester, schlinguer, fumée + voisin
  plantations arbres: sapin, chêne, cerisier, bambous, lierre, arbre, haie, branches, thuyas, racines, élaguer, tailler
  clôture: grillage, palissade, portail, barrière, muret
  bornage: limite + terrain, empiète, géomètre
  urbanisme déclaration préalable travaux: véranda, extension, agrandir, velux, pergola, terrasse, carport
  abri de jardin: cabanon, cabane, chalet de jardin
  rénovation énergétique: isoler, isolation, pompe à chaleur, double vitrage, changer + chaudière, combles
  copropriété: syndic, immeuble, parties communes
  assemblée générale: ag, réunion + copropriété
  promesse de vente: compromis
  immobilier: acheter + maison, acheter + logement, vendre + maison, vendre + logement
  énergie: électricité, gaz, engie, fioul, chauffage
  déchets: poubelle, ordures, détritus, déchetterie, déchèterie, jeter
  encombrants: canapé, matelas, vieux meubles, frigo, armoire
  sans domicile: sdf, dans la rue + dormir, sans abri, pas d'adresse, dors dehors, pas de toit

  # Money and tax
  impôt revenu: impôts, fisc, trésor public, percepteur
  avis d'imposition: feuille d'impôt, avis d'impôt, non imposition
  crédit prêt: emprunter, emprunt, crédit, prêt, mensualités, traites
  surendettement: trop de crédits, trop de dettes, criblé, croule, couvert de dettes, banque de france + dossier
  découvert: dans le rouge, agios, négatif + compte
  sans provision: en bois, chèque + rejeté, chèque + impayé
  interdiction chèques: interdit bancaire, interdit de chéquier
  fraude: piraté, pirater, hacker, hacké, débité + pas moi, cloné
  opposition: bloquer + carte, bloquer + chèque
  épargne livret: économies, mettre de côté, placer + argent, épargner
  achat à distance: commandé + internet, acheté + internet, acheté + en ligne, amazon, commande, colis
  produit appareil: lave linge, lave vaisselle, four, aspirateur, ordinateur, télévision, chaussures
  rétractation: changé d'avis, renvoyer + article, annuler + commande, annuler + achat, regrette
  garantie conformité: panne, marche pas, défectueux, fonctionne pas, sav
  téléphone internet opérateur: box, forfait mobile, sfr, orange, bouygues, free, fibre
  téléphone: portable
  démarchage: appels + pub, bloctel, commercial + appelle, porte à porte, démarcheur, publicitaire
  hameçonnage: faux courriel, faux sms, courriel + bizarre, courriel + louche, phishing
  saisie: huissier + prendre, bloqué + compte, retenue + salaire
  recouvrement créance: doit de l'argent, me doit + euros, rembourse pas + prêté, dette
  rsa: revenu minimum, rmi, aucun revenu, sans ressources, rien pour vivre, minima sociaux
  douane: ramener + étranger, rapporter, frontière
  tabac: cigarette, cartouches, fumer

  # Health
  assurance maladie: sécurité sociale
  complémentaire santé: mutuelle
  soins dentaires: dentiste, couronne, dentier, carie, orthodontie, appareil dentaire
  lunettes: opticien, ophtalmo, monture, verres
  prothèses auditives: appareil auditif, sonotone, entends mal
  psy: psychologue, psychiatre, psychothérapie, thérapie
  affection de longue durée: cancer, diabète, maladie chronique, 100 pour cent, ald
  transport: ambulance, vsl, taxi
  accident médical préjudice: erreur médicale, opération + raté, chirurgien, infection + hôpital
  troubles mentaux: interner, psychiatrie, psychiatrique, schizophrène, fou
  fin de vie: acharnement, mourant, euthanasie, soins palliatifs, débrancher
  perte d'autonomie: dépendant, dépendance, se débrouiller + seul, grabataire, pas autonome
  hébergement personnes âgées: maison de retraite
  vaccin: piqûre, rappel + tétanos

  malade maladie: fièvre, grippe, gastro, angine, varicelle, rhume, otite, covid, dépression
  blessé accident: cassé + jambe, cassé + bras, entorse, fracture, coupé + main, chute
  opération hospitalisation: opéré, opérer, chirurgie, clinique

  # Transport
  voiture: ma caisse, clio, twingo, peugeot, renault, citroën, golf, mercedes, bmw, diesel
  véhicule: voiture, moto, scooter, camionnette, ma caisse, camion
  immatriculation: carte grise, plaque
  cession vente: céder, vendre + voiture
  permis de conduire: permis + points, permis + voiture, passer le permis, mon permis, papier rose
  radar vitesse: flashé, flash, excès de vitesse, roulé + vite, km h
  stationnement: garé, garer, parking, horodateur, parcmètre, parquer
  fourrière: enlevé + voiture, embarqué + voiture, remorqué
  suspension retrait: sucré + permis, sauté + permis, enlevé + permis, pris + permis, confisqué + permis
  alcool: ivre, alcoolémie, éthylotest, souffler + ballon, verres + conduire, bu + volant
  stupéfiants drogue: cannabis, drogue, joint, test salivaire
  accident constat: accrochage, rentré dedans, embouti, percuté, carambolage, accroché + voiture, collision
  détruire épave: à la casse, épaviste, ferraille
  non gage: gagé, situation administrative
  crit'air: vignette, pastille, critair
  avion: aéroport, compagnie aérienne, mon vol + retard, mon vol + annulé, embarquement
  bagage: valise
  transports en commun: métro, bus, tram, rer, train, sncf, ratp, navigo
  voyage: vacances + partir, séjour, partir + étranger

  # Justice and foreigners
  plainte: déposer + commissariat, dénoncer
  violence coups blessures: frapper, agressé, bagarre, battre, violent, coup de poing
  violence conjugale: frapper + mari, frapper + compagnon, violent + mari, violent + compagnon,
    bat + mari, frapper + copain, frapper + femme, femme battue, violent + ex, tape + mari
  maltraitance: maltraité, battu, mauvais traitements, négligé
  injure: insulter, insulte, gros mots
  diffamation: rumeurs, mensonges + raconte, calomnie, réputation, salir, ragots
  discrimination: raciste, racisme, couleur de peau, origine + refus, religion + refus, voile, sexiste
  internet: facebook, instagram, réseaux sociaux, snapchat, tiktok, twitter, en ligne, site, youtube
  vandalisme dégradation: tag, tagué, rayé, graffiti, crevé + pneus, saccagé, vandalisé
  aide juridictionnelle: avocat + pas les moyens, avocat + gratuit, commis d'office, avocat + pas d'argent
  tribunal justice: juge, procès, poursuivre, attaquer + justice, traîner + justice
  jugement: décision + juge, condamné, verdict
  détenu: prison, incarcéré, parloir
  garde à vue: gav, arrêté + police, embarqué + police, au poste, interpellé
  nationalité française naturalisation: devenir français, naturaliser, papiers français, être naturalisé
  régularisation carte de séjour: sans papiers, clandestin, situation irrégulière
  regroupement familial: venir + femme + france, venir + famille, venir + enfants + france
  asile réfugié: fui, persécuté, guerre + pays, ofpra
  obligation de quitter la france: oqtf, quitter le territoire, expulsé + france
  expatrié vivre à l'étranger: expat, expatrier, installer + étranger

# Who does what to whom: a rule holds for a clause with one of its verbs and those roles.
roles:
  - {verb: virer dégager expulser chasser, subject: propriétaire agence, evokes: congé bailleur préavis}
  - {verb: virer dégager expulser chasser sortir, object: locataire, evokes: expulsion congé bailleur}
  - {verb: virer dégager renvoyer, subject: employeur chef entreprise boîte, evokes: procédure licenciement}
  - {verb: virer renvoyer licencier, object: nounou assistante, evokes: fin contrat assistante maternelle}
  - {verb: virer renvoyer exclure, object: fils fille enfant, evokes: sanction discipline collège}
  - {verb: quitter, subject: mari femme compagne compagnon, object: je, evokes: séparation abandon domicile}
  - {verb: vendre, subject: propriétaire, evokes: congé logement habité locataire}
  - {verb: payer verser, negated: true, subject: locataire, evokes: loyers impayés expulsion}
  - {verb: payer verser, negated: true, subject: employeur entreprise boîte, evokes: paiement salaire}
  - {verb: payer verser donner, negated: true, subject: ex père mari, evokes: pension alimentaire impayée}
  - {verb: payer, negated: true, subject: je, evokes: difficultés}
  - {verb: frapper battre taper menacer, subject: mari compagnon copain mec conjoint femme ex, evokes: violence conjugale}
  - {verb: frapper battre taper, object: enfant fils fille bébé, evokes: enfant battu maltraité}
  - {verb: accoucher, subject: femme compagne épouse conjointe, evokes: congé paternité}
  - {verb: accoucher, subject: je, evokes: congé maternité}
  - {verb: mourir décéder, subject: chien chat animal cheval, evokes: animal de compagnie}
  - {verb: perdre, object: père mère mari femme frère sœur, evokes: décès proche}
  - {verb: voler, subject: fils fille enfant, evokes: mineur délinquant}
  - {verb: prêter, subject: je, object: argent euros, evokes: recouvrement créance reconnaissance de dette}

# Sheets for a narrow audience rank lower, unless the question has one of the words that ask for
# them. A mark is looked for in the sheet's title and themes.
audiences:
  - marked_by: fonction publique, fonctionnaire, agent public, secteur public, agents publics
    asked_by: fonctionnaire fonction contractuel administration
  - marked_by: étranger, europe, européen, expatri, outre-mer, algérien, international
    asked_by: >-
      étranger europe européen expatrié outre visa séjour asile nationalité naturalisation
      français france international voyage douane préfecture réfugié
  - marked_by: d'un mineur, un mineur, mineur délinquant, de moins de 18 ans
    asked_by: mineur enfant adolescent jeune 14 15 16 17
  - marked_by: assistante maternelle, particulier employeur, au pair
    asked_by: assistante nounou domicile cesu pair ménage
  - marked_by: handicap, invalid
    asked_by: handicap invalidité invalide aah points
  - marked_by: prison, détenu
    asked_by: prison détenu peine condamné
  - marked_by: étudiant
    asked_by: étudiant étude stage
  - marked_by: copropri
    asked_by: copropriété syndic
  - marked_by: bateau, plaisance
    asked_by: bateau mer navigation plaisance côtier voilier péniche
  - marked_by: impôt
    asked_by: impôt taxe fiscal déclarer déduire redevance droit
  - marked_by: peut-on encore, existe-t-il toujours, existe-t-elle toujours, existe-t-il encore
    asked_by: exister

# Small words that tell a caller's request from a sentence about something else.
cues:
  about_the_caller: je j mon ma mes me m moi on nous notre nos
  about_the_listener: tu te toi ton ta tes vous votre vos
  asks_how: comment combien quel quelle quels quelles faut droit droits peut peux dois doit puis où
  hesitates: euh ben bah bon voilà alors bonjour allô
  tells_a_story: était étaient avait avaient fut elle ils elles lui leur son sa ses
