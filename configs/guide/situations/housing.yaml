# Sheet: what the line calls it; then things that callers say when they need it.
F31269: le dépôt de garantie; mon propriétaire ne me rend pas la caution; récupérer ma caution après l'état des lieux; combien de mois de caution; j'ai rendu les clés et je n'ai pas revu ma caution; l'agence garde une partie de mon dépôt; en combien de temps la caution doit-elle être rendue
F31267: la caution d'un locataire; me porter garant pour le logement de mon fils; le propriétaire demande un garant
F33453: la garantie Visale; je n'ai pas de garant pour louer; personne ne peut se porter caution pour moi
F18490: l'avance Loca-Pass; une aide pour payer la caution du logement
F1168: le préavis du locataire; je veux quitter mon logement; donner mon préavis au propriétaire; rendre mon logement un mois ou trois mois; résilier mon bail; je déménage comment prévenir mon propriétaire; un préavis réduit à un mois; partir de ma location
F929: le congé donné par le propriétaire; mon propriétaire veut me mettre dehors pour vendre; je veux récupérer le logement que je loue; faire partir mon locataire à la fin du bail; le propriétaire veut reprendre le logement pour sa famille; mon propriétaire veut me virer; mon bail se termine et le propriétaire ne veut pas le renouveler; j'ai reçu un congé pour vente
F32001: la vente d'un logement loué; mon propriétaire vend le logement où j'habite
F31272: les loyers impayés et l'expulsion; mon locataire ne paye plus son loyer; je vais être expulsé de mon logement; expulser un locataire; l'huissier vient nous expulser; mon locataire me doit des mois de loyer et refuse de partir
F1008: les difficultés à payer son loyer; je n'arrive plus à payer mon loyer; j'ai des loyers en retard
F34736: la trêve hivernale; peut-on m'expulser en hiver
F35254: les squatteurs; ma maison est squattée; des gens se sont installés dans mon logement; des inconnus occupent ma maison
F1311: la révision du loyer; mon propriétaire augmente le loyer; de combien puis-je augmenter mon locataire; le propriétaire me demande plus de loyer
F1314: l'encadrement des loyers; mon loyer est trop cher y a-t-il un plafond
F35247: la quittance de loyer; mon propriétaire ne me donne pas de quittance; un reçu pour le loyer
F947: les charges du locataire; mon propriétaire me réclame une régularisation de charges; quelles charges dois-je payer
F920: le bail; faire un contrat de location; que doit contenir le bail
F1169: le dossier de location; quels papiers un propriétaire peut demander pour louer
F375: les frais d'agence d'une location; combien l'agence peut me prendre pour louer
F31270: l'état des lieux d'entrée; l'état des lieux quand j'emménage
F33671: l'état des lieux de sortie; l'état des lieux quand je rends les clés
F31697: les réparations du locataire; qui paye le robinet qui fuit le locataire ou le propriétaire; l'entretien à ma charge; le chauffe-eau est en panne est-ce à moi ou au propriétaire de payer
F31699: les travaux du propriétaire; mon propriétaire refuse de faire les réparations; la chaudière est en panne et le propriétaire ne fait rien; plus de chauffage ni d'eau chaude et le propriétaire ne répond pas
F2042: le logement décent; mon logement est plein d'humidité et de moisissures; des cafards dans mon logement loué; du moisi sur les murs et le propriétaire ne fait rien; des punaises de lit ou des rats dans ma location; mon logement est insalubre
F16158: l'habitat insalubre; je vis dans un taudis dangereux pour la santé
F32563: la température d'un logement; il fait froid dans mon logement; pas assez de chauffage
F21105: les dégradations d'un logement loué; mon locataire a tout abîmé
F1874: les travaux du locataire; ai-je le droit de repeindre ou percer les murs de ma location
F12244: les clés du propriétaire; mon propriétaire entre dans mon logement sans prévenir; mon propriétaire débarque quand il veut
F1857: les visites du propriétaire; dois-je laisser visiter mon logement
F2693: les animaux dans une location; mon propriétaire interdit mon chien
F2449: la sous-location; sous-louer mon logement pendant les vacances
F34661: la colocation; prendre un logement à plusieurs; mon colocataire s'en va
F31301: un litige de location; un conflit avec mon propriétaire vers qui me tourner
F33175: la location de son logement à des touristes; louer mon logement sur airbnb
F2043: la location d'une résidence secondaire; louer ma maison de vacances à la semaine
F10007: la demande de logement social; je voudrais un HLM; faire un dossier pour un logement social; un logement pas cher de la mairie; je cherche un logement avec un petit budget
F869: les conditions d'un logement social; ai-je droit à un HLM avec mes revenus
F18005: le droit au logement opposable; j'attends un HLM depuis des années; un dossier Dalo
F12006: l'aide personnalisée au logement; ai-je droit aux APL; une aide de la caf pour payer le loyer; l'aide au logement; mes APL ont baissé; toucher quelque chose pour mon logement
F1563: l'aide au logement d'un étudiant; les APL pour un étudiant
F1334: le fonds de solidarité pour le logement; une aide d'urgence pour mes dettes de loyer
F17317: la domiciliation; je suis à la rue et il me faut une adresse pour mon courrier
F2003: l'hébergement d'urgence; je suis à la rue où dormir ce soir; appeler le 115
F33667: le chèque énergie; une aide pour payer l'électricité ou le chauffage
F20055: les factures d'énergie impayées; on va me couper l'électricité; je n'ai pas payé le gaz ou l'eau; on m'a coupé le courant; je n'arrive pas à payer mes factures d'électricité
F389: une facture d'eau anormale; une énorme facture d'eau à cause d'une fuite
F18116: le changement de fournisseur d'énergie; quitter EDF pour un autre
F20820: le médiateur de l'énergie; contester ma facture d'électricité
F612: le bruit des voisins; mon voisin fait du bruit la nuit; la musique à fond; le chien du voisin aboie sans arrêt; à quelle heure tondre ou bricoler le dimanche; les voisins font la fête; les gens du dessus font du bruit; le chien d'à côté aboie toute la journée; je n'arrive pas à dormir à cause des voisins; tapage nocturne; les voisins crient et se disputent; la tondeuse du voisin
F31117: le bruit d'un commerce ou d'un chantier; le bar en bas fait du bruit; le chantier d'à côté commence à six heures
F19299: les odeurs du voisinage; ça pue chez le voisin; les odeurs du restaurant
F1176: le barbecue du voisin; la fumée de ses grillades
F614: les arbres et les haies; les branches du voisin dépassent sur mon terrain; sa haie est trop haute; à quelle distance planter un arbre; l'arbre du voisin me cache le soleil; couper les branches du voisin; ses thuyas font quatre mètres
F1525: un terrain non entretenu; le terrain d'à côté est plein de ronces
F2415: le mur mitoyen; qui répare le mur entre le voisin et moi
F3131: les clôtures; poser un grillage autour de mon terrain
F914: la hauteur d'un mur de clôture; construire un mur à quelle hauteur
F3037: le bornage; connaître la limite de mon terrain; le voisin empiète sur mon terrain
F2040: le droit de passage; mon terrain est enclavé; le voisin passe sur mon terrain
F76: la création d'une fenêtre; le voisin a ouvert une fenêtre avec vue sur mon jardin
F2443: les eaux du terrain voisin; l'eau de pluie du voisin coule dans mon jardin
F31858: le brûlage des déchets verts; faire un feu dans mon jardin; brûler des feuilles et des branches
F31954: les encombrants; me débarrasser d'un vieux canapé ou d'un matelas
F31963: l'abandon de déchets; un dépôt sauvage d'ordures; jeter ses poubelles dans la rue
F1986: le permis de construire; je veux construire une maison; agrandir ma maison
F17578: la déclaration préalable de travaux; faut-il une autorisation pour une véranda; changer mes fenêtres ou ma façade faut-il prévenir la mairie; une petite extension de la maison; faire des travaux faut-il une autorisation
F662: l'abri de jardin; monter un cabanon dans mon jardin
F31404: la construction d'une piscine; creuser une piscine dans mon jardin faut-il une autorisation
F1722: la sécurité d'une piscine; une barrière ou une alarme autour de la piscine
F31471: les annexes d'une maison; construire un garage ou une terrasse; faire un garage à côté de la maison
F20567: la contestation d'un permis de construire; m'opposer à la construction du voisin
F1633: le certificat d'urbanisme; savoir si un terrain est constructible
F14226: le cadastre; à qui appartient cette parcelle; le plan de mon terrain
F620: une caravane dans son jardin; poser un mobil-home sur mon terrain
F31487: les panneaux solaires; poser des panneaux photovoltaïques sur mon toit
F447: l'assainissement; ma fosse septique; me raccorder au tout-à-l'égout
F31911: les aides aux travaux; des aides pour rénover ma maison; une aide pour refaire le toit; des subventions pour changer les fenêtres
F35083: MaPrimeRénov; une prime pour changer ma chaudière; une aide pour isoler ma maison
F19905: l'éco-prêt à taux zéro; un prêt sans intérêts pour des travaux d'isolation
F2034: la garantie décennale; des fissures dans ma maison neuve
F2958: les garanties après des travaux; l'artisan a mal fait les travaux; des malfaçons
F19950: le détecteur de fumée; qui doit poser l'alarme incendie
F20760: l'entretien du chauffage; faire réviser la chaudière; le ramonage de la cheminée
F15913: l'achat d'un logement; je veux acheter une maison; devenir propriétaire
F2965: le compromis de vente; j'ai signé un compromis puis-je me rétracter; j'ai signé pour une maison et je ne veux plus l'acheter
F2962: l'acte de vente; vendre ma maison; la signature chez le notaire
F17701: les frais de notaire; combien de frais de notaire pour acheter; combien prend le notaire quand on achète un logement
F10798: les diagnostics pour vendre; quels diagnostics pour vendre ma maison
F33463: les diagnostics pour louer; quels diagnostics pour mettre en location
F16096: le diagnostic de performance énergétique; le DPE de mon logement
F16832: le prix de l'immobilier; combien vaut ma maison
F2618: la perte d'un acte de propriété; je ne retrouve plus mon titre de propriété
F2762: le viager; vendre ma maison en viager
F2590: les charges de copropriété; mes charges de copropriété sont trop élevées; contester les charges du syndic
F2608: le syndic; à quoi sert le syndic; le syndic ne fait rien
F1548: le changement de syndic; on veut changer de syndic; prendre un autre syndic
F2619: l'assemblée des copropriétaires; je ne peux pas aller à la réunion de copropriété
F31513: les travaux dans son appartement; abattre un mur dans mon logement en copropriété
F1352: un dégât des eaux; le voisin du dessus m'a inondé; une fuite d'eau au plafond; ma machine a débordé; ma salle de bain a fui chez le voisin du dessous; de l'eau coule dans mon logement
F2028: l'assurance après un cambriolage; j'ai été cambriolé l'assurance rembourse-t-elle
F21532: l'assurance après un incendie; ma maison a brûlé; il y a eu le feu dans ma cuisine
F3076: une catastrophe naturelle; ma maison a été inondée par la rivière; des fissures à cause de la sécheresse; la tempête a arraché mon toit; ma cave est inondée après l'orage
F19083: la résiliation de l'assurance habitation; changer d'assurance pour ma maison
F31300: l'assurance obligatoire du locataire; suis-je obligé d'assurer le logement que je loue
F2123: la responsabilité civile; mon fils a cassé quelque chose chez quelqu'un
F31629: le dernier loyer et le dépôt de garantie; payer le dernier loyer avec la caution
F32037: l'aide au logement et les loyers impayés; perd-on les APL si on ne paye plus son loyer
F2559: la résiliation d'un bail de logement social; l'office HLM peut-il me mettre dehors
F31601: le logement social quand les revenus augmentent; je gagne plus vais-je perdre mon HLM
F1239: l'échange de logement social; changer de HLM pour un plus grand
F32880: le renouvellement d'une demande de logement social; renouveler mon dossier HLM
F3050: un litige avec l'assurance habitation; mon assurance habitation ne veut pas payer
F31527: le linge aux fenêtres; étendre du linge ou poser des jardinières sur mon balcon
F13737: un attroupement dans le hall; des jeunes traînent dans l'entrée de l'immeuble
F19450: la modification d'un permis de construire; changer les plans après le permis de construire
F34554: le contrat de construction d'une maison; faire construire par un constructeur
F2533: un contrat de travaux; signer un devis avec un artisan
F2753: l'offre d'achat; faire une offre pour un logement
F188: le refus de prêt après un compromis; la banque refuse le prêt après la signature du compromis
F1165: la location meublée ou vide; louer en meublé ou en vide
F34905: la surface minimale d'un logement; louer une chambre de huit mètres carrés
F2044: le départ d'un colocataire; mon colocataire ne paye plus sa part
F1170: le décès d'un locataire; ma mère est morte puis-je garder son HLM
F1557: l'aide pour la facture d'eau; je ne peux pas payer l'eau
F285: les termites; des termites dans la charpente
F288: l'amiante dans un logement; mon toit contient de l'amiante
F10538: l'ascenseur; l'ascenseur est toujours en panne
F15133: le déneigement du trottoir; enlever la neige devant ma maison
F35213: le tri des déchets; où jeter des piles ou de la peinture; aller à la déchetterie
F67: le passage chez le voisin pour des travaux; poser un échafaudage chez le voisin
F762: l'expropriation; la mairie veut prendre mon terrain
