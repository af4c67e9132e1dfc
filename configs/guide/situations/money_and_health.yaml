# Sheet: what the line calls it; then things that callers say when they need it.
F358: la déclaration de revenus; comment déclarer mes impôts; remplir ma déclaration d'impôts; faire mes impôts en ligne; quand et comment déclarer mes revenus
F369: la première déclaration de revenus; c'est la première fois que je déclare mes impôts; je n'ai pas de numéro fiscal; mon premier travail dois-je déclarer quelque chose aux impôts
F359: la date limite de la déclaration de revenus; jusqu'à quand pour déclarer ses impôts
F33885: la correction d'une déclaration de revenus; je me suis trompé dans ma déclaration d'impôts; j'ai oublié une case; j'ai fait une erreur sur ma déclaration de revenus
F34175: une déclaration de revenus en retard; j'ai oublié de déclarer mes impôts
F1419: le barème de l'impôt; les tranches d'imposition; à partir de combien on paye des impôts
F34328: le calcul de l'impôt; combien vais-je payer d'impôts
F357: les personnes imposables; suis-je imposable
F34009: le prélèvement à la source; changer mon taux; les impôts retirés sur mon salaire; on me retire trop d'impôts sur mon salaire
F99: l'avis d'imposition; j'ai perdu mon avis d'impôt; un avis de non-imposition
F13216: le revenu fiscal de référence; où trouver mon revenu fiscal
F3124: un délai pour payer ses impôts; je n'arrive pas à payer mes impôts; étaler mes impôts en plusieurs fois; les impôts me réclament une grosse somme puis-je avoir un échéancier
F34392: la remise gracieuse d'un impôt; je ne peux pas du tout payer mes impôts; faire effacer ma dette d'impôts
F34200: un impôt payé en retard; une majoration de dix pour cent
F110: une réclamation aux impôts; les impôts se sont trompés; contester mon impôt; j'ai trop payé d'impôts
F383: le changement d'adresse aux impôts; prévenir les impôts que j'ai déménagé
F388: un changement de famille aux impôts; on s'est mariés ou pacsés fait-on une seule déclaration d'impôts; les impôts l'année du divorce
F3085: le rattachement d'un enfant majeur; garder mon fils étudiant sur ma déclaration d'impôts
F2705: le quotient familial d'un couple; combien de parts pour les impôts
F1989: les frais réels; déduire mes kilomètres et mes repas des impôts; déduire mes trajets pour aller travailler
F12: le crédit d'impôt pour un emploi à domicile; déduire ma femme de ménage des impôts
F8: le crédit d'impôt pour garde d'enfant; déduire la crèche ou la nounou des impôts
F426: la réduction d'impôt pour un don; déduire un don à une association; j'ai donné aux Restos du cœur ou à la Croix-Rouge est-ce déductible
F2: la déduction d'une pension alimentaire; déduire des impôts la pension versée à mes enfants
F1991: les revenus fonciers; déclarer les loyers que je touche; je loue un logement faut-il déclarer les loyers aux impôts
F32744: les revenus d'un meublé; déclarer aux impôts ma location meublée ou airbnb
F10864: la plus-value immobilière; des impôts sur la vente de ma maison
F1228: les revenus de son enfant; déclarer le job d'été de ma fille aux impôts
F31442: l'impôt d'un Français à l'étranger; je vis à l'étranger où payer mes impôts
F31451: la fraude fiscale; cacher des revenus aux impôts
F42: la taxe d'habitation; dois-je encore payer la taxe d'habitation; les impôts locaux
F59: la taxe foncière; l'impôt des propriétaires; être exonéré de taxe foncière
F88: la redevance télé; je n'ai pas de télé dois-je payer la redevance
F22730: la taxe sur les ordures ménagères; la taxe poubelle
F563: l'impôt sur la fortune; l'ISF ou l'IFI
F2428: le vol d'une carte bancaire; on m'a volé ma carte bleue; faire opposition à ma carte
F31241: la perte d'une carte bancaire; j'ai perdu ma carte bleue
F31324: la fraude à la carte bancaire; ma carte a été piratée; des achats sur mon compte que je n'ai pas faits; on a utilisé ma carte sur internet; des débits bizarres sur mon compte; on a vidé mon compte; quelqu'un s'est servi de ma carte bancaire; des paiements que je ne reconnais pas
F31240: une carte avalée; le distributeur a gardé ma carte; la machine a mangé ma carte bancaire
F2409: l'opposition sur un chèque; j'ai perdu mon chéquier; on m'a volé mon carnet de chèques
F1537: un chèque sans provision reçu; on m'a payé avec un chèque en bois; le chèque qu'on m'a donné est refusé
F1930: la régularisation d'un chèque; j'ai fait un chèque sans provision
F31388: l'interdiction bancaire; je suis interdit bancaire
F2402: le paiement par chèque; combien de temps un chèque est valable; encaisser un chèque
F10999: le paiement en espèces; jusqu'à combien payer en liquide
F31423: le découvert; je suis dans le rouge; la banque me prend des agios
F18777: les incidents de paiement; des frais bancaires pour un prélèvement rejeté; ma banque me prend plein de frais
F2417: le droit au compte; aucune banque ne veut m'ouvrir un compte; les banques ne veulent pas de moi
F33881: le changement de banque; je veux changer de banque
F2413: le compte bancaire; ouvrir un compte en banque; fermer mon compte
F31456: la fermeture d'un compte par la banque; ma banque a fermé mon compte
F10412: le compte joint; un compte commun avec mon conjoint; me retirer du compte joint
F1474: la procuration bancaire; gérer le compte en banque de ma mère
F1451: le compte bancaire d'un défunt; que devient l'argent sur le compte de mon père décédé
F21035: le compte bancaire d'un mineur; ouvrir un compte à mon fils
F20523: le médiateur bancaire; un conflit avec ma banque
F20752: le prélèvement bancaire; arrêter un prélèvement automatique; un prélèvement que je n'ai pas autorisé
F2384: le virement; annuler un virement fait par erreur
F2365: le livret A; combien rapporte le livret A; le plafond du livret A
F2367: le livret d'épargne populaire; ai-je droit au LEP
F16140: le plan épargne logement; ouvrir ou casser un PEL
F15274: l'assurance vie; retirer de l'argent de mon assurance vie
F15269: la recherche d'une assurance vie; savoir si ma tante décédée m'a laissé une assurance vie
F31622: le déblocage de l'épargne salariale; débloquer ma participation ou mon plan d'épargne entreprise
F134: le dossier de surendettement; j'ai trop de dettes; je n'arrive plus à rembourser tous mes crédits; un dossier à la banque de France; je croule sous les crédits; on est pris à la gorge par les crédits; je ne m'en sors plus avec mes dettes; j'ai des dettes partout; je suis surendetté
F17608: le fichage à la Banque de France; je suis fiché pour un crédit
F16123: le crédit immobilier; emprunter pour acheter une maison; obtenir un prêt pour un logement
F10871: le prêt à taux zéro; un prêt sans intérêts pour mon premier achat
F1670: les difficultés avec un crédit immobilier; je ne peux plus payer le crédit de ma maison
F1669: le remboursement anticipé d'un crédit; rembourser mon prêt plus tôt; solder mon crédit immobilier
F146: la renégociation d'un crédit; faire baisser le taux de mon prêt; un rachat de crédit
F1671: l'assurance emprunteur; changer l'assurance de mon prêt
F548: le crédit d'un couple qui se sépare; on se sépare qui paye le prêt de la maison
F2435: le prêt personnel; faire un crédit conso
F2441: la rétractation d'un crédit; annuler le crédit que je viens de signer
F34972: les difficultés avec un crédit à la consommation; je ne peux plus rembourser mon crédit conso
F21375: le microcrédit; un petit prêt quand la banque refuse
F986: le prêt étudiant; emprunter pour mes études
F2975: la reconnaissance de dette; prêter de l'argent à un ami faut-il un papier
F1746: l'injonction de payer; quelqu'un me doit de l'argent et ne rembourse pas; récupérer l'argent que j'ai prêté; j'ai prêté de l'argent à un ami qui ne me le rend pas; un client ne paye pas sa facture
F35106: une société de recouvrement; une société me harcèle pour une vieille dette
F115: la saisie sur salaire; on me prend une partie de mon salaire pour une dette; un huissier veut saisir mon salaire
F1850: la saisie sur un compte; un huissier a bloqué mon compte
F31716: la saisie par le Trésor public; les impôts se sont servis sur mon compte; un avis à tiers détenteur
F1751: la saisie des meubles; l'huissier veut prendre mes meubles
F399: l'entrée d'un huissier; un huissier peut-il entrer dans mon logement
F10485: la rétractation après un achat à distance; j'ai acheté sur internet et j'ai changé d'avis; renvoyer un article commandé en ligne et être remboursé; annuler ma commande; le délai de quatorze jours pour renvoyer; l'article commandé ne me plaît pas
F10037: la livraison d'un achat à distance; mon colis n'est jamais arrivé; ma commande n'a pas été livrée; le colis est arrivé cassé
F10868: un litige après un achat à distance; le site refuse de me rembourser
F11094: la garantie d'un produit; ma machine à laver neuve est en panne; ma télé ne marche plus et le magasin refuse de la réparer; mon appareil acheté il y a six mois est déjà en panne; mon téléphone est encore sous garantie
F11007: les vices cachés; la voiture d'occasion que j'ai achetée a un défaut caché; le vendeur m'a caché une panne; le moteur de ma voiture d'occasion a lâché juste après l'achat
F23224: le démarchage à domicile; un vendeur est venu à la maison et j'ai signé; j'ai signé avec un commercial à ma porte et je regrette
F33267: le démarchage téléphonique; on m'appelle sans arrêt pour me vendre des choses; stopper les appels et les sms de pub; marre des appels publicitaires
F22486: la résiliation d'un abonnement de téléphone ou d'internet; résilier ma box; arrêter mon forfait de portable; quitter mon opérateur
F22479: la portabilité du numéro; changer d'opérateur en gardant mon numéro
F14373: le médiateur des télécoms; un conflit avec mon opérateur
F34123: le vol d'un téléphone; on m'a volé mon portable
F19066: la perte d'un téléphone; j'ai perdu mon portable
F33991: un abonnement reconduit; résilier mon abonnement à la salle de sport; un contrat renouvelé tout seul
F31187: les arrhes et l'acompte; j'ai versé un acompte et je veux annuler
F34284: la répression des fraudes; signaler un commerçant malhonnête
F804: le tabac rapporté de l'étranger; combien de cartouches de cigarettes ramener d'Espagne
F812: l'alcool rapporté de l'étranger; combien de bouteilles ramener
F50: les droits de douane; payer la douane sur un achat à l'étranger
F19778: le RSA; je n'ai aucun revenu à quoi ai-je droit; demander le RSA; je n'ai plus rien pour vivre; c'est combien le RSA; j'ai zéro revenu; je suis sans ressources; je n'ai pas un rond et pas de travail; le minimum pour vivre quand on n'a rien
F286: le RSA avant vingt-cinq ans; j'ai moins de 25 ans ai-je droit au RSA; j'ai vingt-deux ans et aucun revenu
F15553: le RSA d'un parent isolé; le RSA pour une mère seule
F2882: la prime d'activité; je travaille mais je gagne peu ai-je droit à un complément; une aide de la caf pour un petit salaire; je suis au smic ai-je droit à un complément; un petit salaire et du mal à finir le mois
F1325: la prime de Noël; qui touche la prime de fin d'année de la caf
F16871: l'allocation de solidarité aux personnes âgées; le minimum vieillesse; ma retraite est toute petite ai-je droit à une aide; ma mère n'a jamais travaillé et n'a pas de retraite; un complément pour une petite retraite
F10009: l'allocation personnalisée d'autonomie; ma mère ne peut plus se débrouiller seule; une aide pour mon père dépendant; demander l'APA; mon père âgé n'arrive plus à se laver ni à s'habiller seul; ma mère ne peut plus rester seule à la maison; une aide à domicile pour une personne âgée
F245: l'aide ménagère d'une personne âgée; quelqu'un pour faire le ménage de ma mère âgée
F248: le portage des repas; faire livrer les repas à mon père âgé
F763: la maison de retraite; placer ma mère en maison de retraite; combien coûte un Ehpad; trouver une place en maison de retraite
F2444: l'aide pour payer une maison de retraite; sa retraite ne suffit pas pour payer la maison de retraite
F1613: l'adaptation du logement d'un retraité; une aide pour une douche ou un monte-escalier
F12242: l'allocation aux adultes handicapés; je suis handicapé et je ne peux pas travailler; demander l'AAH; je suis handicapé ai-je droit à une allocation
F14809: l'allocation pour un enfant handicapé; une aide pour mon fils handicapé
F14202: la prestation de compensation du handicap; une aide pour payer un fauteuil roulant ou une aide humaine
F31029: les démarches liées au handicap; je suis handicapé quels sont mes droits; un dossier MDPH
F24610: les démarches pour un enfant handicapé; mon enfant est handicapé que faire
F34049: la carte mobilité inclusion; une carte pour se garer sur les places handicapés; la carte d'invalidité; le macaron handicapé
F672: la pension d'invalidité; je ne peux plus travailler à cause de ma santé; être mis en invalidité
F265: la carte Vitale; j'ai perdu ma carte vitale; refaire ma carte vitale; on m'a volé ma carte vitale; mettre à jour ma carte vitale; ma carte vitale ne marche plus; comment avoir une carte vitale
F10662: l'attestation de droits; il me faut une attestation de sécu
F33078: le numéro de sécurité sociale; que veulent dire les chiffres de mon numéro de sécu
F34308: la protection universelle maladie; avoir la sécu sans travailler
F16620: le rattachement d'un enfant à la sécurité sociale; mettre mon bébé sur ma carte vitale
F675: la sécurité sociale d'un étudiant; je rentre à la fac quelle sécu
F3079: l'aide médicale de l'État; se faire soigner sans papiers
F10027: la complémentaire santé solidaire; je n'ai pas les moyens de payer une mutuelle; la CMU; une mutuelle gratuite; la mutuelle est trop chère pour moi; une aide pour payer ma mutuelle; me soigner quand je n'ai pas d'argent
F20314: la mutuelle; prendre ou résilier une mutuelle
F20740: le refus de la mutuelle d'entreprise; suis-je obligé de prendre la mutuelle de mon employeur
F20744: la mutuelle après un contrat de travail; garder la mutuelle après mon licenciement
F163: le médecin traitant; changer de médecin traitant; déclarer un médecin; mon médecin s'en va comment en déclarer un autre
F1069: le remboursement d'une consultation; combien la sécu rembourse chez le médecin
F17042: les tarifs des médecins; les dépassements d'honoraires
F11616: la feuille de soins; être remboursé quand j'ai oublié ma carte vitale
F167: le tiers payant; ne pas avancer les frais chez le médecin
F21760: le remboursement des médicaments; mes médicaments sont-ils remboursés
F33950: le remboursement des lunettes; mes lunettes sont-elles remboursées
F33956: le remboursement des soins dentaires; combien est remboursée une couronne; l'appareil dentaire de ma fille
F34781: le remboursement des appareils auditifs; j'entends mal l'appareil est-il remboursé; un appareil pour les oreilles
F34917: le remboursement d'un psy; le psychologue est-il remboursé
F2951: le remboursement d'un transport médical; le taxi ou l'ambulance pour aller à l'hôpital
F200: les frais d'hospitalisation; qui paye quand je suis opéré à l'hôpital
F1020: une facture d'hôpital impayée; je ne peux pas payer l'hôpital
F34068: l'affection de longue durée; être pris en charge à cent pour cent pour mon cancer ou mon diabète
F751: la cure thermale; partir en cure
F164: les frais de santé d'une femme enceinte; enceinte suis-je remboursée à cent pour cent
F34441: la carte européenne d'assurance maladie; la carte de sécu pour partir en vacances en Europe; être couvert si je tombe malade en Espagne
F213: les soins à l'étranger; j'ai été soigné à l'étranger comment être remboursé
F12210: le dossier médical; récupérer mon dossier à l'hôpital; voir ce que l'hôpital a écrit sur moi
F13318: un accident médical; le chirurgien a raté mon opération; une erreur médicale; une infection attrapée à l'hôpital; on m'a mal opéré
F2500: un litige avec la sécurité sociale; contester une décision de la sécu; la sécu refuse de me rembourser
F32010: les directives anticipées; je ne veux pas d'acharnement thérapeutique
F32748: la personne de confiance; désigner quelqu'un qui parle aux médecins à ma place
F761: l'hospitalisation en psychiatrie; faire interner mon frère de force
F732: l'hospitalisation à domicile; être soigné à la maison plutôt qu'à l'hôpital
F1551: l'interruption volontaire de grossesse; je veux avorter; je suis enceinte et je ne veux pas le garder; je ne veux pas de ce bébé; interrompre ma grossesse
F707: la contraception; avoir la pilule sans le dire à mes parents
F1100: la pilule du lendemain; le préservatif a craqué; j'ai oublié ma pilule; un rapport sans protection
F31462: la procréation assistée; on n'arrive pas à avoir d'enfant; faire une FIV
F724: le calendrier des vaccins; quels vaccins sont obligatoires pour mon bébé
F714: le vaccin contre la grippe; me faire vacciner contre la grippe
F720: les vaccins pour voyager; quels vaccins pour partir en Afrique
F2376: le don du sang; donner mon sang
F170: le bilan de santé; un check-up gratuit
F810: le carnet de santé; j'ai perdu le carnet de santé de mon fils
F160: l'interdiction de fumer; où a-t-on le droit de fumer
F740: le traitement de la toxicomanie; arrêter la drogue; une cure de désintoxication
F15814: l'interdiction de jeux; me faire interdire de casino; accro aux paris
F33954: l'appel aux secours; le numéro du samu ou des pompiers
F632: l'impôt d'une autre personne; savoir combien mon voisin paye d'impôts
F17: la réduction d'impôt pour dépendance; déduire la maison de retraite des impôts
F21618: l'impôt sur la vente d'actions; j'ai vendu des actions en bourse
F3122: la mensualisation de l'impôt; payer mes impôts tous les mois
F31686: le paiement des impôts locaux; payer ma taxe foncière en ligne
F34715: la taxe d'habitation d'une résidence secondaire; les impôts de ma maison de vacances
F274: la taxe d'habitation d'un étudiant; un étudiant paye-t-il la taxe d'habitation
F3170: l'impôt sur une pension alimentaire reçue; déclarer aux impôts la pension que je reçois
F31151: l'investissement locatif; défiscaliser avec la loi Pinel
F2421: le retrait d'espèces; combien puis-je retirer de liquide
F801: l'argent rapporté de l'étranger; passer la frontière avec beaucoup de liquide
F460: l'échange des francs; il me reste des billets en francs
F2404: le paiement à l'étranger; payer par carte à l'étranger
F2904: le livret jeune; un livret pour mon adolescent
F2437: le leasing; prendre une voiture en leasing
F1354: le prêt sur gage; mettre mes bijoux au clou
F1437: le minimum laissé sur un compte saisi; que me reste-t-il pour vivre après une saisie
F34311: un médicament dangereux; un médicament m'a rendu malade
F704: le vaccin contre le tétanos; le rappel du tétanos
F18734: les médicaments génériques; refuser un générique
F33967: l'ordonnance; combien de temps une ordonnance est valable
F34696: la téléconsultation; voir un médecin par vidéo
F246: les soins à domicile d'une personne âgée; une infirmière pour la toilette de ma mère
F1971: le RSA d'un étudiant; je suis étudiant ai-je droit au RSA
F33375: la prime d'activité d'un étudiant ou d'un apprenti; un apprenti a-t-il droit à la prime d'activité
F21615: le travail avec l'allocation aux adultes handicapés; travailler en touchant l'AAH
F20104: l'ivresse et la vente d'alcool; à quel âge acheter de l'alcool; ivre dans la rue
F35111: l'interdiction de vapoter; la cigarette électronique au bureau
F22481: le tatouage; mon fils mineur veut se faire tatouer
F34302: le secret médical; mon médecin peut-il parler à ma famille ou à mon employeur
F218: les dépistages; faire un test du sida; le dépistage du cancer
F408: l'impôt sur les indemnités de fin de contrat; ma prime de licenciement est-elle imposable
F415: l'impôt sur la retraite; déclarer ma pension de retraite aux impôts
F24037: les soldes; les dates des soldes dans les magasins
