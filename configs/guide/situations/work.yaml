# Sheet: what the line calls it; then things that callers say when they need it.
F2883: la démission; je veux quitter mon travail; comment démissionner; quel préavis si je démissionne; j'en ai marre de mon travail je veux partir; donner ma démission; claquer la porte de mon entreprise; écrire une lettre de démission; je ne veux plus travailler là
F19030: la rupture conventionnelle; partir de mon entreprise à l'amiable; quitter mon travail d'un commun accord avec mon employeur; négocier mon départ; partir de mon travail sans perdre le chômage; mon employeur me propose un arrangement pour partir
F31539: l'indemnité de rupture conventionnelle; combien je touche avec une rupture conventionnelle
F89: le chômage après une démission; si je démissionne est-ce que je touche le chômage; si c'est moi qui pars ai-je droit au chômage
F31209: l'abandon de poste; ne plus aller au travail du jour au lendemain
F2839: la procédure de licenciement; mon employeur veut me virer; je suis convoqué à un entretien préalable; je viens d'être licencié; je me suis fait virer; on m'a mis à la porte de mon travail; on m'a foutu à la porte; j'ai reçu une lettre de licenciement; mon employeur peut-il me renvoyer comme ça
F2835: les motifs de licenciement; pour quelles raisons peut-on me virer
F987: l'indemnité de licenciement; je suis viré combien je vais toucher; calculer ma prime de licenciement; licencié après des années dans l'entreprise je touche quoi
F1137: le licenciement pour faute; viré pour faute grave à quoi ai-je droit
F1848: un licenciement injustifié; on m'a viré sans raison; contester mon licenciement; je trouve mon licenciement injuste
F33999: l'indemnisation d'un licenciement abusif; combien obtenir pour un licenciement abusif
F2855: le préavis de licenciement; combien de temps de préavis quand on est viré
F2776: le licenciement économique; mon entreprise ferme et supprime mon poste; l'entreprise met la clé sous la porte et nous licencie tous
F13819: le contrat de sécurisation professionnelle; on me propose un CSP
F2337: la garantie des salaires; mon entreprise a fait faillite qui paye mon salaire
F2873: le licenciement d'une femme enceinte; peut-on me virer parce que je suis enceinte
F133: le licenciement pendant un arrêt maladie; peut-on me virer alors que je suis malade
F86: le solde de tout compte; ce que l'employeur me doit quand je pars; mon dernier chèque en partant
F31896: les papiers de fin de contrat; quels papiers mon employeur doit me donner quand je pars
F2867: l'attestation pour Pôle emploi; mon employeur ne me donne pas l'attestation pour le chômage
F87: le certificat de travail; un papier qui prouve que j'ai travaillé dans l'entreprise
F2360: les prud'hommes; attaquer mon employeur aux prud'hommes; traîner mon employeur en justice; je suis en conflit avec mon employeur; faire un procès à mon entreprise
F107: l'inspection du travail; dénoncer mon employeur; contacter l'inspecteur du travail; mon employeur me fait travailler au noir
F2234: les sanctions au travail; j'ai reçu un avertissement de mon employeur; une mise à pied
F117: le droit de grève; suis-je payé si je fais grève
F2354: le harcèlement au travail; mon chef me harcèle; mon employeur m'humilie tous les jours; mes collègues me pourrissent la vie; on me met au placard et on me parle mal au bureau; je vais au travail la boule au ventre; mon responsable me crie dessus
F1043: le harcèlement sexuel; mon chef me fait des avances; un collègue a des gestes déplacés
F1642: la discrimination au travail; pas embauché à cause de mon origine ou de mon âge; payée moins qu'un homme
F1643: la période d'essai; combien de temps dure la période d'essai; partir pendant mon essai; mon employeur a mis fin à mon essai
F40: la fin d'un CDD; rompre mon CDD avant la fin; mon CDD se termine; démissionner d'un CDD; j'ai trouvé un CDI puis-je arrêter mon CDD; mon contrat de six mois se termine
F38: le renouvellement d'un CDD; combien de CDD à la suite
F34572: la requalification d'un CDD; mon CDD peut-il devenir un CDI
F803: la prime de précarité; la prime de fin de CDD
F1906: le CDI; signer un CDI
F15635: le contrat de travail écrit; je travaille sans contrat; je n'ai rien signé avec mon employeur
F11215: l'intérim; mes droits en intérim
F2339: la modification du contrat de travail; mon employeur veut changer mon poste ou baisser mon salaire
F31586: le changement de lieu de travail; mon employeur veut me muter ailleurs
F1910: la clause de non-concurrence; partir chez un concurrent
F1945: le cumul d'emplois; avoir deux emplois en même temps; prendre un deuxième travail
F1649: l'âge pour travailler; mon fils de quinze ans peut-il travailler cet été; un job d'été pour un mineur
F2300: le Smic; c'est combien le salaire minimum; le smic net par mois; le minimum de l'heure; combien on doit me payer au minimum; suis-je payé en dessous du smic
F2308: le paiement du salaire; mon employeur ne m'a pas payé; mon salaire est en retard; demander un acompte sur ma paye; j'attends toujours ma paye; mon employeur me doit deux mois
F559: la fiche de paie; mon employeur ne me donne pas mes fiches de paie; comprendre ma fiche de paie; j'ai perdu mes fiches de paie; je n'ai pas de bulletin de salaire; mon employeur ne me remet pas de bulletin
F2302: les cotisations salariales; la différence entre le brut et le net
F2301: les primes; ai-je droit au treizième mois
F718: la prime d'ancienneté; une prime après dix ans dans l'entreprise
F19846: les frais de transport pour aller au travail; mon employeur doit-il rembourser mon abonnement de bus ou mon essence; mon employeur paye-t-il la moitié de mon navigo
F21059: les titres-restaurant; ai-je droit aux tickets resto
F2391: les heures supplémentaires; mes heures sup ne sont pas payées; je fais plus d'heures que prévu; je reste tard tous les soirs au travail sans être payé; je travaille 45 heures payées 35; combien sont majorées les heures en plus
F1911: la durée du travail; combien d'heures maximum par semaine; travailler douze heures par jour
F18205: la pause au travail; ai-je droit à une pause dans la journée
F34555: la pause déjeuner; combien de temps pour manger le midi au travail
F13887: le travail le dimanche; mon employeur veut me faire travailler le dimanche; le dimanche est-il payé double
F2212: le travail de nuit; je travaille la nuit suis-je payé plus
F2405: les jours fériés; travailler un jour férié; le premier mai est-il payé double
F2327: le repos hebdomadaire; travailler sept jours sur sept
F878: le passage à temps partiel; passer à mi-temps; travailler moins; travailler à 80 pour cent; avoir mes mercredis
F32428: le temps partiel; mes droits à temps partiel
F13851: le télétravail; travailler depuis la maison; mon employeur refuse le télétravail; travailler de chez moi
F34151: les RTT; ai-je droit à des RTT
F2258: les congés payés; combien de jours de vacances par an; poser mes congés; combien de semaines de congés; j'ai droit à combien de vacances; combien de congés je gagne par mois; quand puis-je prendre mes vacances
F12803: le refus de congés; mon employeur refuse mes vacances; mon chef ne veut pas me donner mes congés; mon employeur m'impose mes dates de vacances
F12410: le report des congés; je n'ai pas pris tous mes congés sont-ils perdus
F2262: la maladie pendant les congés; tombé malade pendant mes vacances
F10431: le congé sans solde; prendre des jours non payés
F2381: le congé sabbatique; prendre une année sabbatique; faire une pause d'un an dans mon travail
F2265: le congé maternité; je suis enceinte quand est-ce que j'arrête de travailler; combien de semaines de congé avant et après l'accouchement; combien de temps dure le congé maternité; suis-je payée pendant mon congé maternité
F3156: le congé de paternité; ma femme a accouché j'ai droit à combien de jours; je vais être père quel congé; les jours pour le père à la naissance; ma femme vient d'accoucher; je vais être papa ai-je des jours; mon bébé vient de naître combien de jours de congé pour le papa
F2266: le congé de naissance; les trois jours pour une naissance
F2280: le congé parental; arrêter de travailler pour élever mon enfant; rester à la maison avec mon bébé; prendre un an ou trois ans pour garder mon enfant
F151: le congé pour enfant malade; mon fils est malade puis-je rester à la maison; m'absenter du travail pour garder ma fille qui a de la fièvre; poser une journée pour mon enfant malade
F1631: le congé de présence parentale; mon enfant est gravement malade et je dois arrêter de travailler
F2278: le congé pour un décès; combien de jours pour la mort de mon père; m'absenter du travail pour un enterrement
F34154: le congé pour mariage ou Pacs; je me marie j'ai droit à combien de jours
F33902: le congé pour déménagement; ai-je droit à un jour pour déménager
F16920: le congé de proche aidant; arrêter de travailler pour m'occuper de ma mère âgée
F1767: le congé de solidarité familiale; un congé pour accompagner mon père mourant
F1144: l'annonce d'une grossesse à l'employeur; dois-je dire à mon employeur que je suis enceinte
F303: les démarches d'un arrêt maladie; le médecin m'a arrêté à qui envoyer le papier; combien de temps pour envoyer mon arrêt de travail; mon médecin m'a mis en arrêt que faire de la feuille; je suis malade et ne peux pas aller travailler
F3053: les indemnités d'arrêt maladie; combien suis-je payé en arrêt maladie; les jours de carence; je suis malade vais-je toucher mon salaire; est-ce qu'on perd de l'argent en maladie; qui me paye quand je suis malade; les indemnités journalières de la sécu
F12415: les sorties pendant un arrêt maladie; ai-je le droit de sortir de la maison pendant mon arrêt; faire mes courses ou partir pendant mon arrêt maladie
F33908: le contrôle d'un arrêt de travail; mon employeur envoie un médecin me contrôler
F144: la reprise après un arrêt maladie; reprendre en mi-temps thérapeutique
F726: l'inaptitude au travail; le médecin du travail m'a déclaré inapte
F171: les démarches d'un accident du travail; je me suis blessé au travail; je suis tombé d'une échelle au travail; déclarer un accident du travail; je me suis coupé ou cassé quelque chose à l'atelier ou sur le chantier; je me suis fait mal au dos en portant une charge au travail; un accident sur mon lieu de travail
F175: les indemnités d'accident du travail; combien suis-je payé après un accident du travail
F31881: l'accident de trajet; un accident en allant au travail; un accident en rentrant du travail
F176: la maladie professionnelle; mon travail m'a rendu malade; faire reconnaître mon mal de dos en maladie professionnelle
F2211: la médecine du travail; voir le médecin du travail
F34061: la visite médicale d'embauche; la visite médicale au travail est-elle obligatoire
F1136: le droit de retrait; mon travail est dangereux puis-je refuser
F2395: la consultation de sa convention collective; où trouver ma convention collective
F34474: le comité social et économique; à quoi sert le comité d'entreprise; élire des délégués du personnel
F10705: le compte personnel de formation; utiliser mon CPF; payer une formation avec mes droits; je voudrais faire une formation; combien ai-je sur mon compte formation
F14018: le projet de transition professionnelle; changer de métier en gardant mon salaire; un congé pour une reconversion
F3087: le bilan de compétences; faire le point sur ma carrière
F2918: le contrat d'apprentissage; combien gagne un apprenti; mon fils veut faire un apprentissage; travailler en alternance; le salaire d'un jeune en alternance; rompre un contrat d'apprentissage
F15478: le contrat de professionnalisation; un contrat pro
F16734: le stage d'un étudiant; une convention de stage; les droits d'un stagiaire
F32131: la gratification d'un stage; mon stage doit-il être payé; combien gagne un stagiaire
F1882: le stage de troisième; le stage d'observation au collège
F32700: la garantie jeunes; j'ai vingt ans sans travail ni formation; l'aide de la mission locale
F17556: la recherche d'emploi; je cherche du travail; qui peut m'aider à trouver un emploi
F1636: l'inscription à Pôle emploi; m'inscrire au chômage; j'ai perdu mon travail où m'inscrire; je viens de perdre mon emploi; je me retrouve sans travail que faire; devenir demandeur d'emploi
F14860: l'allocation chômage; ai-je droit au chômage; combien je vais toucher au chômage; combien de temps dure le chômage; combien de mois faut-il avoir travaillé pour le chômage; toucher le chômage après un licenciement ou une fin de contrat; mes droits aux allocations de Pôle emploi
F1637: l'actualisation à Pôle emploi; j'ai oublié de m'actualiser; pointer tous les mois; déclarer ma situation chaque mois à pôle emploi
F1638: la radiation de Pôle emploi; pôle emploi m'a radié; j'ai raté un rendez-vous avec mon conseiller
F31592: un trop-perçu de Pôle emploi; pôle emploi me réclame de l'argent
F12484: l'allocation de solidarité spécifique; je suis en fin de droits; mon chômage se termine que vais-je toucher; je n'ai plus droit au chômage
F13898: le chômage partiel; combien suis-je payé en chômage technique
F3147: la formation d'un chômeur; faire une formation pendant mon chômage
F1719: l'aide au permis de Pôle emploi; pôle emploi peut-il payer mon permis
F11677: l'aide à la création d'entreprise; je veux monter mon entreprise quelles aides; me mettre à mon compte; ouvrir ma propre boîte quand je suis au chômage
F15252: le chômage versé en capital; toucher mon chômage en une fois pour créer mon entreprise
F2912: le Cesu; déclarer ma femme de ménage; payer un jardinier en chèque emploi service; une dame vient faire le ménage comment la déclarer
F1692: l'embauche d'un salarié à domicile; embaucher une femme de ménage
F1745: le licenciement d'un salarié à domicile; me séparer de ma femme de ménage
F798: l'agrément d'assistante maternelle; je veux devenir nounou; garder des enfants à la maison comme métier
F16841: le contrat d'une assistante maternelle; embaucher une nounou; faire le contrat de la nounou
F12812: le salaire d'une assistante maternelle; combien payer la nounou
F16842: la fin du contrat d'une assistante maternelle; licencier la nounou; je n'ai plus besoin de ma nounou; me séparer de la nounou
F31655: les congés d'une assistante maternelle; les vacances de la nounou
F1650: la reconnaissance de travailleur handicapé; demander la RQTH
F1700: le travail dans l'administration; devenir fonctionnaire; travailler dans une mairie
F434: les concours de la fonction publique; passer un concours administratif
F544: la disponibilité d'un fonctionnaire; je suis fonctionnaire et je veux me mettre en dispo
F459: la mutation d'un fonctionnaire; je suis fonctionnaire et je veux être muté dans une autre région
F513: la démission d'un fonctionnaire; quitter la fonction publique
F490: l'arrêt maladie d'un fonctionnaire; je suis fonctionnaire et malade
F2786: l'âge de la retraite d'un fonctionnaire; je suis fonctionnaire à quel âge puis-je partir
F17904: la préparation de la retraite; je pars bientôt à la retraite par où commencer
F14043: l'âge de la retraite; à quel âge puis-je partir à la retraite; quand pourrai-je arrêter de travailler; je suis né en 1960 quand puis-je partir à la retraite; j'ai soixante ans puis-je arrêter de travailler; l'âge légal de départ
F13941: la demande de retraite; comment demander ma retraite; faire mon dossier de retraite; comment faire pour toucher ma retraite; je veux prendre ma retraite quelles démarches
F21552: le calcul de la retraite; combien je vais toucher à la retraite; de combien sera ma retraite; le montant de ma pension
F35063: le nombre de trimestres; combien de trimestres pour une retraite complète
F14044: la retraite à taux plein; partir sans décote
F24617: le relevé de carrière; savoir combien j'ai de trimestres
F13845: la retraite pour carrière longue; j'ai commencé à travailler à seize ans puis-je partir plus tôt; travaillé jeune partir avant l'âge
F14101: la retraite pour pénibilité; un métier pénible partir plus tôt
F15675: le rachat de trimestres; il me manque des trimestres; racheter mes années d'études
F13243: le cumul emploi-retraite; je suis retraité puis-je travailler; reprendre un petit travail à la retraite; refaire quelques heures de travail à la retraite
F12842: la retraite progressive; travailler à mi-temps avant la retraite
F15396: la retraite complémentaire; mes points Agirc-Arrco
F16336: les trimestres pour enfant; mes enfants comptent-ils pour la retraite
F15522: la retraite minimum; le minimum de retraite quand on a peu gagné
F13965: l'indemnité de départ à la retraite; une prime de mon employeur quand je pars à la retraite
F16344: le versement de la retraite; quel jour ma retraite est-elle versée
F31249: le chômage et la retraite; mes années de chômage comptent-elles pour la retraite
F1648: le cumul d'activités d'un agent public; je suis fonctionnaire puis-je avoir un deuxième travail
F519: le congé maternité d'une fonctionnaire; je suis fonctionnaire et enceinte
F517: le congé parental d'un fonctionnaire; je suis fonctionnaire et je veux m'arrêter pour élever mon enfant
F488: les congés d'un fonctionnaire; combien de vacances dans la fonction publique
F461: le salaire d'un fonctionnaire; combien gagne un fonctionnaire
F21142: le calcul de la retraite d'un fonctionnaire; je suis fonctionnaire combien aurai-je de retraite
F2216: le temps de travail d'un mineur; combien d'heures peut-on travailler à dix-sept ans
F24249: le décès d'un salarié; un de mes salariés est mort
F13478: la mutuelle en congé parental; garder la mutuelle pendant mon congé parental
F1905: le règlement intérieur; mon employeur peut-il m'imposer une tenue
F32177: l'alcool au travail; a-t-on le droit de boire au travail
F20367: la religion au travail; porter le voile au travail
F876: le changement d'horaires; mon employeur change mon planning au dernier moment
F990: le repos entre deux journées; combien d'heures de repos entre deux journées de travail
F20873: l'astreinte; je dois rester joignable le week-end pour mon travail
F24660: l'indemnité de préavis; mon employeur me dispense de préavis
F24661: les congés non pris à la fin du contrat; mes congés me sont-ils payés quand je pars
F131: le retour sur une démission; j'ai démissionné et je regrette
F31851: le matériel cassé au travail; mon employeur veut me faire rembourser ce que j'ai cassé
F21019: une grève des transports; je ne peux pas aller travailler à cause de la grève des trains
F2330: les absences pendant la grossesse; m'absenter du travail pour une échographie
F102: le délégué syndical; devenir délégué syndical; me syndiquer
F10403: la promesse d'embauche; on m'a promis un poste puis annulé
F22469: l'emploi saisonnier; faire les vendanges ou la saison
F2064: le calcul du chômage; comment est calculée mon allocation chômage
F1011: l'aide à la mobilité de Pôle emploi; rembourser le trajet pour un entretien d'embauche
F2504: ses caisses de retraite; de quelle caisse de retraite je dépends
F13966: la mise à la retraite; mon employeur veut m'obliger à partir à la retraite
F2141: la participation; toucher une part des bénéfices de mon entreprise
