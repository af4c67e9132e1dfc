# Sheet: what the line calls it; then things that callers say when they need it.
F930: le mariage; on veut se marier; quels papiers pour se marier à la mairie; publier les bans; je vais épouser ma compagne; on a décidé de se marier par quoi commencer; le dossier de mariage; passer devant le maire avec mon fiancé; organiser notre mariage civil; je me marie quelles démarches
F948: le contrat de mariage; se marier en séparation de biens; passer chez le notaire avant le mariage; se marier sans mélanger notre argent; protéger mes biens avant de me marier
F835: le mariage sans contrat; mariés sans contrat à qui sont les biens
F1535: le changement de régime matrimonial; passer en communauté universelle
F1248: les témoins d'un mariage; combien de témoins pour se marier
F21614: le mariage à l'étranger; je me marie au Maroc est-ce valable en France; transcrire mon mariage
F1618: le Pacs; on veut se pacser; quels papiers pour un pacs; me pacser avec ma compagne; faire un pacs à la mairie; comment on se pacse
F1620: la fin d'un Pacs; je veux me dépacser; rompre mon pacs; on est pacsés et on se sépare; annuler un pacs; casser notre pacs; mettre fin au pacs; je suis pacsé et je veux partir; quitter mon partenaire de pacs
F1026: les effets d'un Pacs; qu'est-ce que ça change d'être pacsé; les avantages du pacs
F21539: le coût d'un Pacs; combien ça coûte de se pacser
F14485: les différences entre mariage, Pacs et concubinage; vaut-il mieux se marier ou se pacser
F1433: le certificat de concubinage; prouver qu'on vit ensemble; un certificat de vie commune
F18766: la séparation de concubins; on n'est pas mariés et on se sépare qui garde quoi
F33362: les démarches d'une séparation; je me sépare de mon conjoint; ma femme me quitte que faire; je veux quitter mon mari; on se sépare quelles démarches
F10567: le divorce par consentement mutuel; je veux divorcer; on est d'accord pour divorcer à l'amiable; divorcer sans juge; ça ne va plus avec ma femme on veut divorcer tous les deux; combien coûte un divorce; comment on divorce
F10577: le divorce pour faute; mon mari me trompe et je veux divorcer; divorcer aux torts de ma femme
F10568: le divorce après une longue séparation; mon mari refuse de divorcer; séparés depuis deux ans je veux le divorce; ma femme ne veut pas entendre parler de divorce; divorcer quand l'autre n'est pas d'accord
F10569: le divorce accepté; d'accord pour divorcer mais pas sur le reste
F980: la séparation de corps; vivre séparés sans divorcer
F1760: la prestation compensatoire; mon ex doit-il me verser de l'argent après le divorce; je gagne moins que mon mari et on divorce
F903: le partage des biens après un divorce; qui garde la maison quand on divorce
F11301: l'abandon du domicile conjugal; mon mari est parti de la maison
F34355: la médiation familiale; un médiateur pour s'entendre avec mon ex
F991: le montant de la pension alimentaire; combien de pension pour mes enfants; demander une pension alimentaire à mon ex; calculer la pension; combien dois-je donner à mon ex pour les enfants
F1249: une pension alimentaire impayée; mon ex ne paye plus la pension; le père de mes enfants ne verse rien; le père ne donne plus un sou pour les enfants; mon ex-mari ne verse plus rien pour la petite; récupérer les pensions en retard
F21023: la révision de la pension alimentaire; faire baisser la pension; augmenter la pension alimentaire; je n'arrive plus à payer la pension; diminuer la pension alimentaire
F10435: la pension alimentaire d'un enfant majeur; mon fils a vingt ans dois-je continuer à payer la pension; ma fille est majeure et travaille dois-je encore payer
F18785: la résidence de l'enfant après une séparation; qui aura la garde des enfants; on se sépare chez qui vont vivre les enfants; obtenir la garde de ma fille; je veux que les enfants vivent avec moi après la séparation
F1329: la garde alternée; avoir les enfants une semaine sur deux
F18786: le droit de visite et d'hébergement; voir mes enfants le week-end; mon ex m'empêche de voir mon fils; la mère ne me laisse pas prendre les enfants; avoir mon fils pendant les vacances
F1191: la non-représentation d'enfant; mon ex ne m'a pas ramené les enfants; le père a enlevé ma fille; elle refuse de me rendre mon fils; mon ex est parti avec les enfants
F1223: les liens de l'enfant avec ses grands-parents; on m'empêche de voir mes petits-enfants; le droit de visite des grands-parents; ma belle-fille ne veut plus que je voie mes petits-enfants
F11389: le déménagement d'un parent séparé; mon ex veut déménager loin avec les enfants
F3132: l'autorité parentale; qui décide pour l'enfant; les droits du père sur son enfant
F3135: le retrait de l'autorité parentale; enlever ses droits au père; déchoir un parent
F1194: l'émancipation d'un mineur; j'ai seize ans et je veux être émancipé; être indépendant de mes parents avant 18 ans
F2009: l'obligation d'aider ses parents; suis-je obligé de payer la maison de retraite de ma mère; l'obligation alimentaire envers mon père
F16225: les démarches quand on attend un enfant; je suis enceinte quelles démarches; on attend un bébé
F968: la déclaration de grossesse; déclarer que je suis enceinte à la caf et à la sécu
F963: les examens de la grossesse; combien d'échographies; le suivi médical quand on est enceinte
F961: la déclaration de naissance; mon bébé vient de naître où le déclarer; combien de jours pour déclarer une naissance à la mairie; ma femme a accouché je dois déclarer le petit; on vient d'avoir un bébé que faire à la mairie; inscrire le nouveau-né à l'état civil
F887: la reconnaissance d'un enfant; reconnaître mon bébé avant la naissance; on n'est pas mariés comment être officiellement le père; ma copine est enceinte comment reconnaître le bébé
F14042: le test de paternité; faire un test adn; savoir si je suis vraiment le père; je ne suis pas sûr que ce soit mon enfant
F940: la contestation de paternité; cet enfant n'est pas de moi; annuler une reconnaissance
F15882: la recherche de paternité; le père refuse de reconnaître mon enfant
F3136: l'accouchement sous X; accoucher anonymement; abandonner mon bébé à la naissance
F3142: la recherche de ses origines; je suis né sous X; retrouver ma mère biologique; savoir qui sont mes vrais parents; j'ai été adopté et je cherche ma famille
F1383: l'agrément pour adopter; on voudrait adopter un enfant; par où commencer pour adopter; on aimerait adopter
F3151: l'adoption plénière par un couple; adopter un bébé à deux
F1094: l'adoption de l'enfant de son conjoint; adopter le fils de ma femme; adopter ma belle-fille
F935: l'adoption à l'étranger; adopter un enfant d'un autre pays
F601: les modes de garde; faire garder mon bébé; je reprends le travail qui va garder mon enfant; à qui laisser mon bébé quand je travaille; une solution de garde
F607: la crèche; avoir une place en crèche; inscrire mon bébé à la crèche
F2642: l'accueil chez une assistante maternelle; trouver une nounou agréée
F345: l'aide pour payer une assistante maternelle; la caf aide-t-elle à payer la nounou; le complément mode de garde
F31101: l'aide pour une garde à domicile; une aide pour une baby-sitter à la maison
F13213: les allocations familiales; j'ai deux enfants combien je touche de la caf; les allocations pour trois enfants; à combien d'allocations ai-je droit avec mes enfants; on attend le deuxième touche-t-on les allocations
F2550: la prime de naissance; une prime de la caf pour l'arrivée du bébé; quand est versée la prime de naissance; de l'argent pour l'arrivée d'un bébé ou de jumeaux
F2552: l'allocation de base de la Paje; l'allocation mensuelle pour un bébé
F32485: l'allocation du congé parental; combien verse la caf pendant un congé parental
F815: l'allocation de soutien familial; j'élève seule mes enfants ai-je droit à une aide; mère célibataire sans pension; je suis toute seule avec mes enfants; une aide pour parent isolé
F13214: le complément familial; une aide en plus pour famille de trois enfants
F827: un changement de situation à la Caf; prévenir la caf que ma situation a changé
F2269: un trop-perçu de la Caf; la caf me réclame de l'argent; rembourser des allocations touchées en trop; la caf me demande de rendre de l'argent
F20841: le médiateur de la Caf; j'ai un problème avec la caf; la caf a coupé mes allocations
F2008: la prime de déménagement; une aide pour payer le déménagement
F1878: l'allocation de rentrée scolaire; la prime de rentrée; une aide pour les fournitures et le cartable; une aide pour acheter les affaires d'école; l'argent de la rentrée
F984: la bourse des collèges; une bourse pour mon fils au collège
F616: la bourse de lycée; une bourse pour ma fille au lycée
F19294: l'aide pour la cantine; je n'arrive pas à payer la cantine
F24570: la cantine à l'école; inscrire mon enfant à la cantine; le prix de la cantine
F1864: l'inscription en maternelle; mon fils va avoir trois ans comment l'inscrire à l'école; première rentrée en petite section
F1865: l'inscription à l'école primaire; inscrire ma fille à l'école; inscrire mon fils au CP
F1881: le changement d'école après un déménagement; on déménage comment changer les enfants d'école; le certificat de radiation
F598: l'école d'une autre commune; une dérogation pour une autre école
F2322: l'inscription au collège; mon fils entre en sixième; choisir son collège
F2323: l'inscription au lycée; ma fille entre en seconde
F20393: le changement de collège ou de lycée; changer mon fils de collège en cours d'année
F23429: l'école à la maison; instruire mes enfants moi-même; retirer mon fils de l'école pour lui faire cours; ne plus mettre mes enfants à l'école et leur faire classe
F1898: l'instruction obligatoire; jusqu'à quel âge l'école est obligatoire
F1899: les absences à l'école; mon fils sèche les cours; faire manquer l'école pour partir en vacances; mon adolescent ne veut plus aller en cours; trop d'absences au collège
F32111: le redoublement; la maîtresse veut faire redoubler ma fille; sauter une classe; refaire une année de CP
F21057: les sanctions au collège et au lycée; mon fils est exclu du collège; des heures de colle; mon fils s'est fait virer du lycée
F1396: le conseil de discipline; ma fille passe en conseil de discipline
F31985: le harcèlement scolaire; mon fils se fait harceler à l'école; ma fille se fait embêter et frapper par des élèves au collège; mon enfant se fait frapper à la récré; on se moque de ma fille en classe; mon enfant est le souffre-douleur de ses camarades
F1871: l'assurance scolaire; faut-il assurer mon enfant pour l'école
F31952: les vacances scolaires; les dates des vacances de février; c'est quand la rentrée des classes
F1872: le transport scolaire; le car de ramassage pour aller au collège
F19364: la grève à l'école; la maîtresse fait grève qui garde les enfants
F21392: le projet d'accueil individualisé; mon enfant est allergique à la cantine
F31448: l'accompagnement d'un élève handicapé; une AVS ou AESH pour mon fils en classe
F14984: la scolarité d'un enfant handicapé; mon fils autiste peut-il aller à l'école
F23512: l'orientation après la troisième; que faire après le collège
F32846: un jeune sans diplôme; mon fils de dix-sept ans a arrêté l'école et ne fait rien
F23476: Parcoursup; faire ses vœux après le bac; s'inscrire à la fac après la terminale
F2861: la première inscription dans le supérieur; m'inscrire à l'université
F2865: le coût des études supérieures; combien coûte l'inscription à la fac; la CVEC
F12214: la bourse étudiante; ai-je droit à une bourse pour la fac; la bourse du crous; une aide pour payer les études de mon fils à l'université
F32456: les aides aux étudiants; je suis étudiant et je n'ai pas d'argent; quelles aides pour mes études
F31912: le logement étudiant; une chambre en cité universitaire; un logement du crous
F378: Erasmus; partir étudier un an en Espagne
F10492: la copie d'un diplôme; j'ai perdu mon diplôme du bac; une attestation de diplôme
F23487: un examen en candidat libre; repasser le bac en candidat libre
F22211: la fraude au bac; pris en train de tricher à l'examen
F22331: la contestation d'une note; contester ma note du bac
F463: la reconnaissance d'un diplôme étranger; mon diplôme étranger est-il valable en France; une équivalence de diplôme
F2401: la validation des acquis; avoir un diplôme grâce à mon expérience; faire une VAE
F2111: le Bafa; devenir animateur de colo
F781: le signalement d'un enfant en danger; je crois que l'enfant des voisins est maltraité; appeler le 119; j'entends un enfant pleurer et se faire frapper chez les voisins
F952: un enfant maltraité; un enfant est battu par ses parents
F3140: le placement d'un enfant; le juge a placé mes enfants en foyer; récupérer mon fils placé
F1260: le métier de famille d'accueil; devenir famille d'accueil
F10385: la disparition d'un mineur; ma fille a fugué; mon fils n'est pas rentré
F31558: la disparition d'un adulte; mon frère a disparu sans donner de nouvelles
F2120: la tutelle d'un majeur; mettre ma mère sous tutelle; mon père perd la tête et ne gère plus son argent; ma mère a Alzheimer et fait n'importe quoi avec ses comptes; protéger un parent âgé qui ne sait plus gérer; demander une tutelle
F2094: la curatelle; mettre mon frère sous curatelle
F10424: les différences entre tutelle et curatelle; tutelle ou curatelle laquelle choisir
F33367: l'habilitation familiale; signer à la place de ma mère malade
F16670: le mandat de protection future; choisir qui s'occupera de mes affaires si je perds la tête
F16507: les démarches après un décès; mon père vient de mourir que dois-je faire; ma mère est décédée qui prévenir; j'ai perdu mon mari quelles démarches; mon père nous a quittés par où commencer; un décès dans la famille; un proche vient de mourir; mon mari est décédé hier; les papiers à faire quand quelqu'un meurt
F909: la déclaration de décès; déclarer un décès à la mairie; il est mort à la maison où le déclarer
F17059: les frais d'obsèques; qui paye l'enterrement; pas les moyens de payer les pompes funèbres; pas de quoi payer l'enterrement
F14935: l'inhumation; organiser un enterrement; dans quel délai enterrer quelqu'un
F1558: la crémation; se faire incinérer; disperser les cendres
F31001: la concession funéraire; acheter une place au cimetière
F911: un décès à l'étranger; rapatrier le corps d'un proche
F183: le don d'organes; refuser qu'on prenne mes organes à ma mort; être donneur d'organes
F180: le don du corps à la science; donner mon corps à la médecine
F13104: la pension de réversion; mon mari est mort ai-je droit à sa retraite; toucher une partie de la retraite de ma femme décédée; je suis veuve; depuis que je suis veuve ai-je droit à quelque chose; la retraite de mon ex-mari décédé
F744: l'allocation veuvage; veuve à cinquante ans sans ressources
F3005: le capital décès; la sécu verse-t-elle quelque chose à la mort d'un salarié
F2529: les règles d'héritage; qui hérite quand quelqu'un meurt; quelle est ma part d'héritage; mes parents sont morts à quoi ai-je droit; comment se partage un héritage
F1270: l'héritage quand il y a des enfants; mon père est mort comment partager entre ma mère et les enfants
F1632: l'héritage sans enfant; mon oncle est mort sans enfants qui hérite
F1199: l'acceptation ou le refus d'une succession; refuser un héritage; mon père est mort avec des dettes dois-je les payer; renoncer à la succession; je ne veux pas de l'héritage; il ne laisse que des dettes
F1295: le notaire dans une succession; faut-il un notaire pour un héritage
F12697: la preuve qu'on est héritier; un certificat d'hérédité; la banque demande un acte de notoriété
F1296: l'indivision entre héritiers; mon frère refuse de vendre la maison de nos parents; on a hérité d'une maison à plusieurs
F16194: le partage d'une succession; partager l'héritage avec mes frères et sœurs
F14198: les droits de succession; combien d'impôts sur un héritage; les frais de succession; ce que l'État prend sur une succession
F80: la déclaration de succession; déclarer un héritage aux impôts
F795: le tarif du notaire pour une succession; combien prend le notaire sur un héritage
F770: le testament; faire mon testament; écrire mes dernières volontés; léguer mes biens à quelqu'un; écrire qui aura mes biens après ma mort; laisser mes affaires à ma nièce quand je mourrai; un testament écrit à la main
F15009: la recherche d'un testament; savoir si ma mère a laissé un testament
F606: l'idée de déshériter un enfant; ne rien laisser à mon fils; que mon fils n'ait rien à ma mort; priver un enfant d'héritage
F17649: la préparation de sa succession; organiser ce que je laisse à mes enfants
F1404: la donation; donner ma maison à mes enfants de mon vivant; donner de l'argent à ma fille; faire un don à mes petits-enfants; mettre la maison au nom des enfants; transmettre de mon vivant
F14203: l'impôt sur une donation; combien puis-je donner à mes enfants sans payer d'impôts
F1265: le don d'argent; mes parents m'ont donné de l'argent faut-il le déclarer
F2767: la donation au dernier vivant; protéger ma femme si je meurs
F1725: le logement du conjoint survivant; rester dans la maison après la mort de mon mari
F934: l'usufruit; que veut dire avoir l'usufruit d'une maison
F24029: un animal perdu; mon chat a disparu; j'ai perdu mon chien; mon chien s'est enfui; mon chat s'est sauvé
F32338: un animal errant; j'ai trouvé un chien abandonné
F24028: une morsure d'animal; un chien m'a mordu; mon chien a mordu quelqu'un
F1839: un chien dangereux; avoir un pitbull ou un rottweiler; le permis pour un chien de catégorie
F34877: les règles pour avoir un chien ou un chat; faire pucer ou tatouer mon chat; adopter un chien
F31859: la maltraitance animale; mon voisin maltraite son chien; un animal battu
F33426: la mort d'un animal; mon chien est mort puis-je l'enterrer dans le jardin
F21374: le voyage avec un animal; emmener mon chien à l'étranger
F2088: le permis de chasse; passer le permis de chasser
F2117: la pêche en eau douce; une carte de pêche; pêcher en rivière
F18988: le permis bateau; passer le permis côtier
F34630: les règles du drone; faire voler mon drone
F33658: une arme pour se défendre; avoir une bombe lacrymo ou un couteau sur moi
F11629: une arme dont on ne veut pas; j'ai hérité d'un vieux fusil; me débarrasser d'un pistolet
F1030: le certificat médical pour le sport; le club de foot demande un certificat du médecin
F34959: le pass Culture; l'argent pour la culture à dix-huit ans
F2309: les chèques-vacances; avoir des chèques vacances
F2038: l'aide aux vacances de la Caf; une aide pour partir en vacances avec les enfants
F1115: l'exhumation; déterrer un corps pour le changer de cimetière
F31715: une personne perdue de vue; savoir si un parent dont je n'ai plus de nouvelles est vivant
F10479: l'audition d'un enfant par le juge; mon fils peut-il choisir chez quel parent vivre; ma fille peut-elle parler au juge
F13220: la prime à l'adoption; une aide quand on adopte
F767: les vaccins pour la crèche et l'école; la crèche refuse un enfant pas vacciné
F1866: l'école d'un enfant venu de l'étranger; on arrive de l'étranger comment inscrire mon fils à l'école
F21819: la réversion d'un fonctionnaire; mon mari décédé était fonctionnaire
F21248: les allocations en garde alternée; qui touche la caf quand on est séparés
F1621: le décès d'un partenaire de Pacs; pacsés est-ce que j'hérite
F2973: l'adoption d'un adulte; adopter mon beau-fils majeur
F21571: les dettes de ses parents; dois-je payer les dettes de mon père
F21829: les droits d'un mineur; qu'ai-je le droit de faire à seize ans
F1774: le refus qu'un enfant quitte la France; empêcher mon ex d'emmener mon fils à l'étranger
F853: la halte-garderie; faire garder mon bébé quelques heures
F20583: le certificat médical pour l'école; mon fils est malade faut-il un mot du médecin pour l'école
F24569: la cantine au collège et au lycée; mon fils est demi-pensionnaire au collège
F1867: l'internat; mettre mon fils en pension
F34038: le téléphone au collège; le professeur a confisqué le portable de ma fille
F32770: un enfant précoce; mon fils est surdoué
F2275: le bizutage; j'ai été bizuté
F31063: la réorientation à l'université; changer de filière à la fac
F33072: l'année de césure; faire une pause dans mes études
F2039: l'école de la deuxième chance; reprendre des études sans diplôme
F1507: le baptême civil; un baptême républicain à la mairie; choisir un parrain et une marraine
F802: le mariage en famille; épouser mon cousin
F34329: la vente de chiots ou de chatons; vendre ou donner les petits de ma chienne
F35062: le chien sans laisse; promener mon chien en liberté
F2058: le camping; planter sa tente n'importe où; le camping sauvage
F2143: l'assurance pour le sport; une assurance pour jouer au foot
F1029: la licence sportive; prendre une licence dans un club
F2252: le transport d'une arme; transporter mon fusil
F33661: une arme pour le tir sportif; acheter un pistolet
F2725: l'assurance d'un bateau; assurer mon voilier
F23657: l'obligation du permis bateau; faut-il un permis pour conduire un bateau
F31236: la réservation d'un hôtel; annuler ma chambre d'hôtel
F2045: la location de vacances; le gîte que j'ai loué ne correspond pas à l'annonce
