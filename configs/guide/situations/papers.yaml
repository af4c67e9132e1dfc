# Sheet: what the line calls it; then things that callers say when they need it.
F1344: la perte d'une carte d'identité; j'ai perdu ma carte d'identité; je ne retrouve plus ma pièce d'identité; ma carte d'identité a disparu; j'ai égaré mes papiers d'identité comment les refaire
F1153: la perte de la carte d'identité d'un mineur; mon fils a perdu sa carte d'identité; ma fille ne retrouve plus sa carte d'identité
F1759: le vol d'une carte d'identité; on m'a volé ma carte d'identité; je me suis fait voler ma pièce d'identité
F1794: le vol de la carte d'identité d'un mineur; on a volé la carte d'identité de mon fils; ma fille s'est fait voler sa carte d'identité
F21089: le renouvellement d'une carte d'identité; ma carte d'identité est périmée; je dois refaire ma carte d'identité; où aller pour une carte d'identité; ma carte d'identité n'est plus valable; ma carte d'identité arrive à expiration; ma carte d'identité est trop vieille il faut la changer; combien coûte le renouvellement de la carte d'identité
F21090: le renouvellement de la carte d'identité d'un mineur; la carte d'identité de mon fils est périmée; refaire la carte d'identité de ma fille
F1341: une première carte d'identité; je n'ai jamais eu de carte d'identité; faire faire une carte d'identité; quels papiers pour une carte d'identité; il me faut une carte d'identité; combien de temps pour avoir une carte d'identité
F1342: une première carte d'identité pour un mineur; faire une carte d'identité pour mon bébé; il faut une carte d'identité à mon fils; des papiers d'identité pour mon enfant
F1887: une carte d'identité abîmée; ma carte d'identité est passée à la machine; ma carte d'identité est cassée
F16872: une carte d'identité en urgence; il me faut une carte d'identité très vite
F21224: l'adresse sur la carte d'identité; j'ai déménagé faut-il refaire ma carte d'identité
F35005: la validité d'une carte d'identité; combien de temps est valable une carte d'identité; ma carte d'identité est-elle prolongée de cinq ans
F32303: le voyage avec une carte d'identité de plus de dix ans; partir à l'étranger avec une carte d'identité périmée; prendre l'avion avec ma carte d'identité expirée
F34756: le suivi d'une demande de carte d'identité; ma carte d'identité est-elle prête; je n'ai toujours pas reçu ma carte d'identité
F11601: l'obligation d'avoir une carte d'identité; suis-je obligé d'avoir mes papiers sur moi
F31421: la perte de tous ses papiers; j'ai perdu mon portefeuille avec tous mes papiers; j'ai perdu mon sac
F10774: le vol de tous ses papiers; on m'a volé mon portefeuille; on m'a arraché mon sac avec tous mes papiers dedans
F18704: un papier d'identité retrouvé; j'ai retrouvé ma carte d'identité déclarée perdue; j'ai trouvé le passeport de quelqu'un dans la rue
F10619: la photo d'identité; quelle photo pour le passeport; peut-on sourire ou garder ses lunettes sur la photo
F14807: le justificatif de domicile pour un papier d'identité; je suis hébergé chez mes parents quel justificatif de domicile
F33805: le timbre fiscal de la carte d'identité; où acheter le timbre pour ma carte d'identité
F21258: le timbre fiscal du passeport; où acheter un timbre fiscal
F21091: le renouvellement d'un passeport; mon passeport est périmé; je dois refaire mon passeport; mon passeport n'est plus bon; mon passeport expire bientôt
F21092: le renouvellement du passeport d'un mineur; le passeport de mon fils est périmé; refaire le passeport de ma fille; le passeport de mon enfant expire bientôt
F14929: un premier passeport; je voudrais faire un passeport; je n'ai jamais eu de passeport; quels papiers pour un passeport; je pars en voyage et il me faut un passeport; où faire mon passeport; combien de temps pour avoir un passeport
F14930: un premier passeport pour un mineur; faire un passeport pour mon bébé; ma fille a besoin d'un passeport
F21246: la perte d'un passeport; j'ai perdu mon passeport; je ne retrouve plus mon passeport
F21244: la perte du passeport d'un mineur; mon fils a perdu son passeport
F21247: le vol d'un passeport; on m'a volé mon passeport
F21245: le vol du passeport d'un mineur; on a volé le passeport de ma fille
F1373: un passeport en urgence; je pars dans trois jours et je n'ai pas de passeport; il me faut un passeport très vite
F14932: un passeport abîmé; mon passeport a pris l'eau; une page de mon passeport est déchirée
F34752: le prix d'un passeport; combien coûte un passeport
F34757: le suivi d'une demande de passeport; mon passeport est-il prêt; j'attends mon passeport depuis deux mois; j'ai déposé ma demande de passeport et toujours rien
F14079: un voyage aux États-Unis; je pars aux États-Unis quels papiers; demander l'esta
F1427: un acte de naissance; il me faut un extrait de naissance; on me demande une copie intégrale de mon acte de naissance; un papier qui prouve où et quand je suis né; l'acte de naissance de mon fils
F1432: un acte de mariage; il me faut un extrait de mariage; un papier qui prouve que je suis marié; la preuve de mon mariage
F1444: un acte de décès; il me faut un certificat de décès de mon père; un papier qui prouve que ma mère est morte; un papier comme quoi il est décédé pour la banque
F10449: la validité d'un acte d'état civil; combien de temps un extrait de naissance est valable
F1177: une erreur sur un acte d'état civil; il y a une faute dans mon nom sur mon acte de naissance
F11994: la perte du livret de famille; j'ai perdu mon livret de famille; refaire un livret de famille; notre livret de famille a brûlé; on ne sait plus où est le livret de famille
F11991: un premier livret de famille; comment avoir un livret de famille sans être mariés
F18910: la mise à jour du livret de famille; ajouter mon deuxième enfant sur le livret de famille
F11996: un second livret de famille; mon ex a gardé le livret de famille
F885: le changement de prénom; je déteste mon prénom; je voudrais m'appeler autrement; je n'aime pas mon prénom j'en veux un autre
F1656: le changement de nom de famille; je veux changer de nom; mon nom est ridicule; je ne veux plus porter le nom de mon père; mon nom de famille me fait honte; prendre le nom de ma mère
F868: l'usage du nom de son conjoint; prendre le nom de mon mari; porter le nom de ma femme
F1343: l'usage du nom de ses deux parents; ajouter le nom de ma mère au mien
F77: le nom d'une femme mariée; garder mon nom de jeune fille
F1091: le nom après un divorce; garder le nom de mon ex mari
F10505: le nom de famille d'un enfant; donner nos deux noms au bébé; quel nom va porter mon enfant
F10506: le changement de nom d'un enfant; changer le nom de famille de mon fils; donner aussi mon nom à ma fille
F882: le choix du prénom d'un enfant; peut-on appeler son bébé comme on veut; un prénom refusé
F34826: le changement de sexe à l'état civil; je suis transgenre et je veux changer mes papiers; changer de genre
F1359: l'autorisation de sortie du territoire; mon fils part à l'étranger sans nous; ma fille part en Espagne avec sa classe; un papier pour que mon enfant voyage avec ses grands-parents; mon enfant mineur voyage seul que dois-je signer; un voyage scolaire à l'étranger
F1922: les papiers d'un mineur pour voyager; quels papiers pour emmener mon enfant à l'étranger
F19134: les papiers à conserver; combien de temps garder ses factures; quand jeter mes vieux relevés de compte; combien de temps garder mes fiches de paie; je peux jeter mes vieux papiers; combien d'années garder ses quittances et ses avis d'impôt
F1411: la légalisation de signature; faire certifier ma signature en mairie
F1412: la copie certifiée conforme; faire certifier une photocopie
F1400: l'apostille d'un document français; faire reconnaître un papier français à l'étranger
F12956: un traducteur agréé; faire traduire un document officiel; un traducteur assermenté
F1051: le certificat de nationalité française; prouver que je suis français
F1367: l'inscription sur les listes électorales; je veux m'inscrire pour voter; je n'ai jamais voté comment faire; comment faire pour pouvoir voter; où s'inscrire pour voter
F1372: la liste électorale après un déménagement; j'ai déménagé où est-ce que je vote; voter dans ma nouvelle ville; je viens d'arriver dans une ville où voter; changer de bureau de vote; j'ai changé de commune dois-je me réinscrire pour les élections
F1604: le vote par procuration; je suis absent le jour des élections; quelqu'un peut voter à ma place; faire voter mon mari pour moi; donner procuration pour voter; je serai en vacances le jour du vote; je ne peux pas me déplacer pour aller voter
F34687: la vérification de son inscription électorale; suis-je bien inscrit sur les listes; où est mon bureau de vote; je ne sais pas si je suis inscrit pour voter
F1962: la carte électorale; j'ai perdu ma carte électorale; je n'ai pas reçu ma carte électorale
F1361: les papiers à présenter pour voter; quelle pièce d'identité pour voter; voter sans carte d'identité
F1939: les dates des élections; c'est quand les prochaines élections
F1961: l'inscription électorale à dix-huit ans; je viens d'avoir 18 ans est-ce que je peux voter
F16904: le vote depuis l'étranger; j'habite à l'étranger comment voter
F1937: le vote d'un Européen en France; je suis portugais puis-je voter aux municipales
F870: le recensement citoyen; mon fils a seize ans et doit se faire recenser; le recensement pour l'armée; mon ado a eu 16 ans quelle démarche à la mairie; l'attestation de recensement
F871: la journée défense et citoyenneté; ma fille est convoquée à la journée d'appel; je n'ai pas fait ma JDC; la journée avec l'armée pour les jeunes; la journée citoyenne est-elle obligatoire
F1290: l'attestation de journée défense et citoyenneté; j'ai perdu mon certificat de JDC
F13278: le service civique; faire un service civique; combien on touche en service civique
F72: l'engagement de sapeur-pompier volontaire; je veux devenir pompier volontaire
F1188: la réserve militaire; devenir réserviste dans l'armée
F10: la médaille du travail; j'ai trente ans de boîte ai-je droit à une médaille
F1482: la carte du combattant; mon père a fait la guerre d'Algérie; ancien combattant
F1036: le contrôle d'identité; la police m'a demandé mes papiers dans la rue
F32041: la fouille; la police peut-elle fouiller mon sac ou ma voiture; le vigile veut regarder dans mon sac
F32103: le droit à l'image; on a publié ma photo sans mon accord; quelqu'un m'a filmé sans autorisation
F2517: la vidéosurveillance; une caméra filme la rue; voir les images d'une caméra
F2024: les données personnelles; faire effacer mes données; savoir ce qu'un site garde sur moi
F13158: le Défenseur des droits; l'administration ne me répond pas et je suis bloqué; un médiateur contre l'administration
F2474: le recours contre une décision administrative; contester une décision de la mairie ou de la préfecture
F2026: le recours devant le juge administratif; attaquer l'État ou la mairie au tribunal administratif
F2546: un litige avec la police; me plaindre du comportement d'un policier; violences policières
F2467: l'accès aux documents administratifs; la mairie refuse de me communiquer un document
F34677: le droit à l'erreur; je me suis trompé de bonne foi dans une démarche
F11064: le médiateur de La Poste; la poste a perdu mon courrier
F14128: les démarches d'un déménagement; je déménage qui dois-je prévenir; signaler ma nouvelle adresse à tout le monde; faire suivre mon courrier; je change d'adresse quelles démarches; on emménage ailleurs qui faut-il avertir
F34635: le départ de chez ses parents; je prends mon premier logement; je quitte la maison de mes parents
F2485: le départ pour vivre à l'étranger; je pars m'installer au Canada; m'expatrier quelles démarches
F32823: le retour en France; je rentre vivre en France après des années à l'étranger
F33307: l'inscription au consulat; m'inscrire au registre des Français de l'étranger
F1358: le visa pour voyager; faut-il un visa pour aller en Chine
F13605: un voyage en Europe; quels papiers pour aller en Espagne ou en Italie
F32833: un voyage hors d'Europe; quels papiers pour partir en Thaïlande
F14873: les papiers pour le Maroc; faut-il un passeport pour aller au Maroc
F2213: la naturalisation; je veux devenir français; demander la nationalité française; je vis en France depuis dix ans et je veux la nationalité; j'aimerais être français; j'habite ici depuis longtemps et je veux les papiers français
F34717: les façons de devenir français; comment devenir français; obtenir la nationalité française
F2726: la nationalité par mariage; je suis marié à une Française puis-je devenir français; mon mari est français et je veux la nationalité
F295: la nationalité d'un enfant né en France; mon fils est né en France de parents étrangers est-il français; le droit du sol
F334: la double nationalité; garder ma nationalité d'origine
F11926: le niveau de français pour la nationalité; le test de français pour être naturalisé
F39: les titres de séjour; quelle carte de séjour demander; rester en France plus de trois mois; renouveler ma carte de séjour; ma carte de séjour se termine bientôt
F2209: la carte de séjour vie privée et familiale; ma carte de séjour expire; une carte de séjour comme parent d'enfant français
F2208: la carte de résident; avoir la carte de dix ans; renouveler ma carte de résident; ma carte de dix ans expire
F15898: la carte de séjour de salarié; une carte de séjour pour travailler
F2231: le séjour d'un étudiant étranger; un visa pour venir faire mes études en France; renouveler ma carte de séjour étudiant
F15763: le récépissé de demande de titre de séjour; puis-je travailler ou voyager avec un récépissé
F21032: la perte d'une carte de séjour; j'ai perdu ma carte de séjour
F22312: le vol d'une carte de séjour; on m'a volé ma carte de séjour
F31969: une difficulté avec un titre de séjour; la préfecture ne répond pas pour ma carte de séjour; pas de rendez-vous en préfecture
F16053: la régularisation par le travail; je travaille sans papiers et je veux être régularisé
F17146: l'admission exceptionnelle au séjour; je suis sans papiers depuis des années
F2728: l'autorisation de travail d'un étranger; je suis étranger ai-je le droit de travailler; un permis de travail; embaucher un étranger
F2713: le travail d'un étudiant étranger; je suis étudiant étranger puis-je travailler à côté
F11166: le regroupement familial; faire venir ma femme et mes enfants en France; ma famille est restée au pays; ramener mes enfants restés en Afrique; que ma femme me rejoigne en France
F1764: le séjour de l'époux étranger d'un Français; je suis français et ma femme est étrangère peut-elle vivre ici; des papiers pour mon mari étranger
F2191: l'attestation d'accueil; héberger un cousin étranger pour les vacances; ma mère vient du Maroc me voir il faut un papier de la mairie; un certificat d'hébergement pour un visa; inviter de la famille étrangère pour quelques semaines; recevoir mes parents qui viennent d'Algérie
F16146: le visa de court séjour; un visa touriste pour venir en France
F16162: le visa de long séjour; un visa pour s'installer en France
F2232: la demande d'asile; j'ai fui mon pays et je veux l'asile; demander l'asile politique; devenir réfugié; je suis menacé dans mon pays et je veux être protégé
F2675: le recours contre un refus d'asile; l'Ofpra a rejeté ma demande
F33314: l'allocation pour demandeur d'asile; de l'argent pendant ma demande d'asile
F18362: l'obligation de quitter la France; j'ai reçu une OQTF; la préfecture me dit de quitter le territoire; j'ai reçu un papier disant que je dois quitter le pays; on veut me renvoyer dans mon pays
F2780: la rétention d'un étranger; mon ami est en centre de rétention
F2718: le document de circulation d'un mineur étranger; mon enfant étranger doit voyager et revenir en France
F2651: le séjour d'un Européen en France; je suis italien et je m'installe en France
F2672: le transit par la France; une escale à Paris faut-il un visa
F10040: le volontariat international en entreprise; partir en VIE
F34809: la radiation de la liste électorale; on m'a rayé des listes électorales
F32827: la déchéance de nationalité; peut-on me retirer la nationalité française
F31215: la forme des papiers à conserver; scanner mes papiers et jeter les originaux
F12567: le refus d'une carte d'identité ou d'un passeport; la mairie a refusé mon dossier de carte d'identité
F33250: le nom du conjoint sur ses papiers; mettre mon nom de femme mariée sur ma carte d'identité
F1709: un passeport gratuit; changer l'adresse sur mon passeport
F1035: un passeport en urgence pour un mineur; il faut très vite un passeport à mon fils
F14876: les papiers pour la Tunisie; aller en Tunisie avec une carte d'identité
F14872: les papiers pour l'Algérie; faut-il un visa pour aller en Algérie
F398: les papiers pour l'outre-mer; quels papiers pour aller en Guadeloupe ou à la Réunion
F21921: le visa pour venir en France; mon cousin étranger a-t-il besoin d'un visa
F17164: le séjour d'un étranger malade; rester en France pour me faire soigner
F2229: le travail d'un étranger après ses études; rester en France après mon diplôme
F11891: l'expulsion d'un étranger; mon mari risque d'être renvoyé dans son pays
F401: le travail en Europe; je veux aller travailler en Allemagne
F1664: le travail au pair; partir comme fille au pair
F11257: le vote par internet; peut-on voter en ligne
F16828: le déroulement d'un vote; à quelle heure ferment les bureaux de vote; le vote blanc
F1292: l'engagement dans l'armée; je veux m'engager dans l'armée
F1293: la retraite du combattant; une pension d'ancien combattant
