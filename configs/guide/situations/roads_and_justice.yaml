# Sheet: what the line calls it; then things that callers say when they need it.
F1727: la perte du permis de conduire; j'ai perdu mon permis; refaire mon permis; un duplicata du permis
F1450: le vol du permis de conduire; on m'a volé mon permis
F20109: un permis de conduire abîmé; mon permis est tout déchiré
F31674: le permis rose; faut-il changer mon vieux permis en carton rose
F31133: la validité du permis de conduire; mon permis est périmé; renouveler mon permis
F250: l'adresse sur le permis de conduire; j'ai déménagé dois-je changer mon permis
F33352: le suivi du permis de conduire; je n'ai toujours pas reçu mon permis
F2828: le permis B; je veux passer mon permis; passer le permis voiture; s'inscrire au permis de conduire
F33694: l'examen du code; passer le code de la route; combien de temps le code est valable
F2826: la conduite accompagnée; mon fils de quinze ans veut apprendre à conduire
F2825: le permis en candidat libre; passer le permis sans auto-école
F13609: les aides pour payer le permis; le permis est trop cher; le permis à un euro; financer mon permis
F2390: le permis probatoire; je suis jeune conducteur combien de points; combien de temps garder le A
F31083: le permis moto; passer le permis moto
F45: la conduite d'une 125 avec le permis B; conduire un gros scooter avec mon permis voiture
F2890: le brevet de sécurité routière; mon fils de quatorze ans veut conduire un scooter; le BSR
F1464: les véhicules sans permis; conduire une voiturette
F2845: le permis remorque; quel permis pour tracter une caravane
F2843: le permis poids lourd; conduire un camion
F2686: la visite médicale du permis; conduire avec une maladie; mon père est trop vieux pour conduire
F11534: le permis international; conduire aux États-Unis avec mon permis
F1460: l'échange d'un permis étranger; échanger mon permis marocain contre un français; mon permis étranger est-il valable en France; j'ai un permis étranger puis-je conduire en France
F17970: le solde de points; combien il me reste de points; consulter les points de mon permis; me reste-t-il des points
F1685: le retrait et la récupération des points; au bout de combien de temps je récupère mes points; j'ai perdu des points
F14208: le stage de récupération de points; faire un stage pour regagner des points; racheter des points de permis
F31551: le barème des points; combien de points pour un feu rouge grillé ou un stop; combien de points pour le téléphone au volant; j'ai grillé un feu combien je perds de points
F1704: l'invalidation du permis; je n'ai plus de points; zéro point sur mon permis; la lettre 48SI
F14836: la suspension du permis; le préfet a suspendu mon permis
F34995: le retrait de permis; on m'a retiré mon permis; les gendarmes m'ont pris mon permis
F2881: l'alcool au volant; contrôlé positif en conduisant après avoir bu; combien de verres avant de conduire; arrêté ivre en voiture; on m'a fait souffler et j'avais trop bu
F2886: la drogue au volant; contrôlé positif au cannabis en voiture; conduire après un joint
F17698: la conduite sans permis; rouler sans permis
F34829: la conduite sans assurance; rouler sans assurance
F19460: les excès de vitesse; roulé trop vite qu'est-ce que je risque; les limitations de vitesse; pris à 160 sur l'autoroute
F18509: une amende de radar; je me suis fait flasher; payer ou contester un PV de radar; ce n'est pas moi qui conduisais; j'ai reçu une amende pour excès de vitesse; contester un flash
F18510: une amende majorée; une amende majorée sans avoir reçu la première
F32803: les amendes; payer une amende; contester une amende; payer mon amende en plusieurs fois; j'ai pris un PV; je ne suis pas d'accord avec ma contravention
F34440: le stationnement non payé; un PV parce que je n'ai pas payé l'horodateur; contester un PV de stationnement
F34212: le stationnement gênant; une amende pour m'être garé sur le trottoir; mal garé
F12918: la fourrière; ma voiture a été enlevée; récupérer ma voiture à la fourrière; ma voiture n'est plus là où je l'avais garée
F628: la ceinture et le siège auto; jusqu'à quel âge le siège auto; mon fils peut-il monter devant
F19459: les équipements obligatoires en voiture; le gilet jaune et le triangle
F34169: les équipements obligatoires à vélo; le casque à vélo
F308: la trottinette électrique; rouler en trottinette sur le trottoir
F2794: les papiers à montrer en voiture; quels papiers avoir lors d'un contrôle routier
F12118: le changement d'adresse sur la carte grise; je déménage et je dois changer ma carte grise; ma nouvelle adresse sur les papiers de la voiture; j'ai changé d'adresse que faire pour la voiture
F1726: le duplicata de carte grise; j'ai perdu ma carte grise; on m'a volé ma carte grise; refaire les papiers de la voiture
F1050: la carte grise d'un véhicule d'occasion; j'ai acheté une voiture d'occasion; mettre la carte grise à mon nom; faire une carte grise; je viens d'acheter une voiture à un particulier quelles démarches
F10293: la carte grise d'un véhicule neuf; immatriculer une voiture neuve
F21814: la carte grise d'une moto; j'ai acheté un scooter d'occasion
F20992: un véhicule acheté à l'étranger; j'ai acheté une voiture en Allemagne; importer une voiture
F1707: la vente d'un véhicule; je vends ma voiture quels papiers; le certificat de cession; donner ma voiture à mon fils; revendre ma moto; déclarer la vente de ma voiture
F1360: le certificat de non-gage; savoir si une voiture est gagée
F19211: le prix de la carte grise; combien coûte une carte grise
F11475: le délai de la carte grise; je n'ai pas reçu ma carte grise
F1480: l'héritage d'un véhicule; la voiture de mon père décédé
F1468: la destruction d'un véhicule; mettre ma voiture à la casse; me débarrasser d'une épave; ma vieille voiture est bonne pour la casse
F10613: l'ajout d'un nom sur la carte grise; mettre ma femme sur la carte grise
F34375: l'usurpation de plaques; je reçois des amendes pour une voiture qui n'est pas la mienne; quelqu'un a copié mes plaques
F18679: le vol de plaques; on m'a volé mes plaques
F20319: les plaques d'immatriculation; changer mes plaques
F2878: le contrôle technique; quand passer le contrôle technique; tous les combien le contrôle de la voiture; la contre-visite
F16540: la vente sans contrôle technique; vendre ma voiture sans contrôle technique
F33371: la vignette Crit'Air; la pastille anti-pollution pour rouler en ville
F35354: la prime à la conversion; la prime à la casse; une aide pour changer mon vieux diesel
F34014: le bonus écologique; une aide pour acheter une voiture ou un vélo électrique
F19911: le malus écologique; la taxe sur une voiture polluante
F2149: le constat après un accident; j'ai eu un accident de voiture; quelqu'un m'est rentré dedans; remplir un constat; un accrochage; on m'a embouti; j'ai abîmé une autre voiture; j'ai eu un carton sur la route; on a accroché ma voiture sur un parking
F2677: les blessés d'un accident de la route; j'ai été renversé par une voiture; être indemnisé de mes blessures
F2679: un accident sans responsable assuré; le chauffard a pris la fuite; l'autre conducteur n'est pas assuré
F21616: un accident avec un animal sauvage; j'ai percuté un sanglier
F21138: le vol d'un véhicule; on m'a volé ma voiture; mon scooter a été volé; ma voiture a disparu cette nuit
F2685: l'assurance après le vol d'un véhicule; déclarer le vol de ma voiture à l'assurance
F2659: la résiliation de l'assurance auto; changer d'assurance pour ma voiture
F2628: l'assurance auto obligatoire; assurer ma voiture au tiers
F2655: le bonus-malus; mon assurance augmente après un accident
F2660: le refus d'assurer un véhicule; aucune assurance ne veut de ma voiture
F2632: l'assurance d'une voiture prêtée; prêter ma voiture à un ami
F23499: l'assurance d'un véhicule qui ne roule pas; ma voiture reste au garage dois-je l'assurer
F10977: un vol retardé; mon avion a eu des heures de retard
F35000: un vol annulé; la compagnie a annulé mon avion
F11370: un bagage perdu; la compagnie a perdu ma valise; ma valise est arrivée cassée
F11001: le surbooking; on m'a refusé l'embarquement car l'avion était plein
F32396: un avion raté; j'ai raté mon avion suis-je remboursé
F591: les papiers pour prendre l'avion; quelle pièce d'identité à l'aéroport
F31852: une amende dans les transports; un contrôleur m'a mis une amende dans le métro ou le train
F15292: la carte famille nombreuse; une réduction de train avec trois enfants
F1435: le dépôt de plainte; je veux porter plainte; où déposer plainte; la police refuse ma plainte; aller à la police pour dénoncer quelqu'un; on m'a menacé je veux porter plainte
F11182: la main courante; déposer une main courante; signaler des faits à la police sans porter plainte
F16862: le retrait d'une plainte; annuler ma plainte; enlever ma plainte; je regrette d'avoir porté plainte
F1154: les suites d'une plainte; ma plainte a été classée sans suite
F31982: les délais de prescription; combien de temps pour porter plainte; est-il trop tard pour porter plainte
F20789: l'aide aux victimes; je suis victime qui peut m'aider
F1454: la partie civile; me porter partie civile
F1422: les dommages et intérêts; demander réparation au responsable
F2313: l'indemnisation d'une victime; être indemnisé après une agression
F1523: le vol et le cambriolage; j'ai été cambriolé; on m'a volé mon vélo; des voleurs sont entrés dans ma maison; on a forcé ma porte; on est entré dans ma maison pendant les vacances et on a tout pris; je me suis fait voler
F34634: l'opération tranquillité vacances; faire surveiller ma maison par la police pendant mon absence
F1520: l'escroquerie; je me suis fait arnaquer; une arnaque sur le bon coin ou sur internet; j'ai payé un faux vendeur; je me suis fait avoir sur leboncoin; j'ai payé et rien reçu; on m'a escroqué de l'argent; un escroc m'a soutiré de l'argent
F34800: l'hameçonnage; un faux mail de ma banque me demande mes codes; j'ai cliqué sur un lien dans un sms louche
F34129: le rançongiciel; mon ordinateur est bloqué et on me demande de payer
F35140: l'abus de faiblesse; quelqu'un profite de ma mère âgée pour lui soutirer de l'argent
F1514: le vandalisme; on a rayé ma voiture; on a tagué mon mur; on a crevé mes pneus
F1524: les coups et blessures; je me suis fait frapper; on m'a agressé dans la rue
F12544: les violences conjugales; mon mari me frappe; mon compagnon est violent et j'ai peur; ma femme me bat; mon ex me menace; mon copain me tape dessus; je suis une femme battue; mon conjoint lève la main sur moi
F1526: le viol; j'ai été violée
F33891: l'agression sexuelle; un homme m'a touchée sans mon accord; des attouchements
F2274: les violences sexuelles sur un mineur; ma fille a subi des attouchements; l'inceste
F861: la maltraitance d'une personne âgée; ma grand-mère est maltraitée en maison de retraite
F34550: l'outrage sexiste; on me siffle et on me suit dans la rue
F32247: le harcèlement; quelqu'un me harcèle
F32239: le harcèlement sur internet; on me harcèle et on m'insulte sur les réseaux sociaux
F32235: le harcèlement téléphonique; mon ex m'appelle et m'envoie des messages sans arrêt; des appels anonymes; on me bombarde de sms jour et nuit
F32077: l'injure; on m'a insulté
F32079: la diffamation; on raconte des mensonges sur moi; de fausses rumeurs; on dit des horreurs sur moi
F35455: le racisme; des insultes racistes
F35456: l'homophobie; insulté parce que je suis homosexuel
F19448: la discrimination; refusé à l'entrée à cause de ma couleur de peau
F14750: la discrimination au logement; on refuse de me louer à cause de mon origine
F31979: le signalement d'un site illégal; signaler une vidéo choquante sur internet
F32108: le téléchargement illégal; j'ai reçu un avertissement d'Hadopi; télécharger des films
F33341: l'usage de drogue; pris avec du cannabis sur moi; que risque-t-on à fumer un joint
F33322: l'outrage à agent; j'ai insulté un policier
F1766: la légitime défense; ai-je le droit de me défendre contre un agresseur
F14837: la garde à vue; combien de temps la police peut me garder; mon frère a été arrêté par la police
F1469: la garde à vue d'un mineur; mon fils de quinze ans est au commissariat
F1837: les peines d'un mineur; mon fils a fait une bêtise que risque-t-il; mon fils mineur a volé dans un magasin
F2807: une convocation de la police; je suis convoqué à la gendarmerie dois-je y aller
F32326: la perquisition; la police peut-elle fouiller ma maison
F1485: le tribunal correctionnel; je passe en correctionnelle
F1531: le sursis; condamné avec sursis
F2007: le bracelet électronique; porter un bracelet à la cheville
F14149: la vie en prison; rendre visite à mon fils en prison; un permis de visite pour le parloir
F32562: la libération conditionnelle; sortir de prison plus tôt
F1420: l'extrait de casier judiciaire; mon employeur demande mon casier; prouver que mon casier est vierge; un extrait de casier pour un travail; demander le bulletin numéro 3
F31802: l'effacement du casier judiciaire; effacer une condamnation de mon casier; une vieille condamnation est toujours sur mon casier
F14710: le contenu du casier judiciaire; qu'est-ce qui est inscrit sur le casier
F18074: l'aide juridictionnelle; je n'ai pas les moyens de payer un avocat; faire payer mon avocat par l'État; je ne peux pas me payer un avocat; un avocat commis d'office
F20706: une consultation gratuite d'avocat; voir un avocat gratuitement; un conseil juridique gratuit
F15018: le prix d'un avocat; combien coûte un avocat
F14724: un litige avec un avocat; contester les honoraires de mon avocat
F1736: le conciliateur de justice; régler un conflit à l'amiable sans procès; éviter le tribunal avec un artisan ou un voisin
F20851: la saisine du tribunal; attaquer quelqu'un en justice; faire un procès
F1384: l'appel d'un jugement; j'ai perdu mon procès; je ne suis pas d'accord avec la décision du juge; le juge m'a donné tort et je veux être rejugé
F1379: la copie d'un jugement; j'ai perdu mon jugement de divorce
F1780: l'exécution d'un jugement; j'ai gagné mon procès mais il ne paye pas
F1540: le juré d'assises; j'ai été tiré au sort pour être juré
F1044: le refus d'être juré; je ne veux pas être juré
F2158: l'huissier; faire faire un constat d'huissier
F33953: l'appel à la police; le numéro de la police en cas d'urgence
F2152: les dégâts d'un accident de voiture; l'assurance paye-t-elle les réparations après l'accident
F3052: un litige avec l'assurance auto; mon assurance auto refuse de payer
F2682: une voiture déclarée épave; l'expert dit que ma voiture est irréparable
F2706: la franchise de l'assurance auto; dois-je payer la franchise
F2842: le permis avec un handicap; passer le permis en fauteuil roulant
F328: le contrôle technique d'un véhicule de collection; le contrôle technique de ma voiture ancienne
F10522: l'immatriculation d'un tracteur; une carte grise pour un tracteur
F21112: l'immatriculation d'une remorque; une carte grise pour une caravane ou une remorque
F16868: une erreur sur la carte grise; il y a une faute sur ma carte grise
F31218: le retrait d'un nom de la carte grise; enlever mon ex de la carte grise
F34743: une difficulté avec la carte grise en ligne; le site de l'ANTS ne marche pas
F12789: l'âge pour conduire un scooter; à quel âge conduire un scooter ou une moto
F18683: l'échec à l'examen du permis; j'ai raté mon permis puis-je contester
F21774: l'annulation du permis; le juge a annulé mon permis comment le repasser
F420: la conduite en Europe; mon permis est-il valable en Espagne
F15097: une infraction routière en Europe; j'ai reçu une amende d'Italie
F11056: le dépannage sur autoroute; en panne sur l'autoroute combien coûte la dépanneuse
F31882: l'amende d'un véhicule d'entreprise; flashé avec la voiture du travail
F16085: les objets interdits en avion; que peut-on emporter en cabine
F12151: le médiateur de la SNCF; mon train a eu du retard et la SNCF ne rembourse pas
F1515: l'abus de confiance; j'ai confié de l'argent à quelqu'un qui l'a gardé
F1527: l'indemnisation d'une victime de terrorisme; j'ai été victime d'un attentat
F20283: le racket; mon fils se fait racketter
F31612: le faux et l'usage de faux; quelqu'un a imité ma signature
F1489: le témoignage dans une enquête; j'ai été témoin d'une agression dois-je témoigner
F32129: la comparution immédiate; mon frère est jugé juste après sa garde à vue
F1407: le travail d'intérêt général; condamné à des TIG
F1816: le coût d'un procès; combien coûte un procès
F14725: un litige avec un notaire; mon notaire a fait une erreur ou traîne
F1512: une arrestation à l'étranger; mon fils est en prison à l'étranger
F21559: la casse dans un magasin; j'ai cassé un article dans un magasin
