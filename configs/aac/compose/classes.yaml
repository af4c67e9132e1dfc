# Classes of words, for making sentences from pictograms. Words are lemmas, parted by spaces;
# "_" stands for a space inside one, and "@name" for a whole class.

# --- Nouns ---
parent: maman papa mamie papi papy mémé pépé tata tonton dieu
kin: >-
  mère père frère sœur fils fille mari femme époux épouse grand-mère grand-père grand-parent
  grands-parents parent oncle tante cousin cousine neveu nièce petit-fils petite-fille
  petits-enfants famille ami amie copain copine compagnon compagne collègue beau-frère belle-sœur
  belle-mère beau-père
person: >-
  @parent @kin homme garçon enfant bébé voisin voisine professeur maître maîtresse élève aidant
  médecin docteur infirmier infirmière aide-soignant aide-soignante kiné kinésithérapeute
  orthophoniste ergothérapeute dentiste pompier coiffeur coiffeuse pharmacien boulanger boucher
  facteur policier gendarme police gens monsieur dame chauffeur psychologue vétérinaire patron
  chirurgien secrétaire prêtre avocat cuisinier serveur étudiant éducateur directeur nounou @trade
  fermier jardinier plombier pilote roi reine prince princesse clown ophtalmologue cardiologue
  neurologue pédiatre psychiatre opticien notaire maire client patient invité camarade coach
  animateur animatrice brancardier ambulancier anesthésiste radiologue diététicien assistant
  assistante auxiliaire bibliothécaire caissier vendeur vendeuse
trade: >-
  professeur élève médecin docteur infirmier infirmière kiné orthophoniste dentiste pompier coiffeur
  coiffeuse pharmacien boulanger boucher facteur policier gendarme chauffeur psychologue vétérinaire
  chirurgien secrétaire avocat cuisinier serveur étudiant ingénieur maman papa grand-mère grand-père
  plombier jardinier fermier pilote architecte journaliste musicien chanteur acteur peintre vendeur
  mécanicien électricien instituteur maîtresse aide-soignant aide-soignante comptable agriculteur
  ouvrier retraité directeur
# As an attribute, these take the gender of the subject.
of_either_gender: "@trade ami copain cousin voisin collègue"
# "Nous sommes amis", with no determiner.
mutual: ami amie copain copine cousin cousine voisin voisine collègue frère sœur
animal: >-
  chien chat oiseau cheval lapin vache cochon mouton poule canard souris lion tigre éléphant singe
  ours loup serpent araignée papillon abeille tortue grenouille girafe dauphin animal chèvre âne
  renard hamster mouche moustique guêpe chiot chaton coq oie hibou écureuil hérisson fourmi escargot
  baleine requin crocodile zèbre poney perroquet pigeon rat insecte coccinelle dinosaure cerf biche
  chatte chienne lézard
body: >-
  tête œil oreille nez bouche dent langue gorge cou nuque épaule bras coude main doigt poitrine cœur
  poumon ventre estomac dos hanche fesse jambe genou cheville pied cheveu visage front joue lèvre
  menton poignet ongle orteil cuisse mollet talon peau corps rein côte pouce barbe foie mâchoire
aching_together: dent œil fesse rein poumon cheveu lèvre côte
washed_together: dent œil main cheveu pied oreille ongle lèvre fesse
paired: "@washed_together jambe bras joue épaule genou doigt"
# "J'ai les mains froides", "j'ai la bouche sèche".
described: "@paired gorge bouche nez peau tête ventre dos visage"
clothing: >-
  vêtement tee-shirt t-shirt chemise pull pantalon short robe jupe manteau veste blouson pyjama
  culotte slip chaussette chaussure chausson pantoufle botte basket chapeau casquette bonnet écharpe
  gant gilet ceinture maillot maillot_de_bain lunettes peignoir jean jupon cravate sandale bague
  collier bracelet anorak imperméable
belonging: >-
  @clothing téléphone portable tablette ordinateur chargeur clé sac montre portefeuille cartable
  doudou canne béquille fauteuil_roulant médicament dentier appareil brosse_à_dents oreiller
  passeport devoir affaire valise parapluie chambre anniversaire
drink: >-
  eau café thé tisane lait jus soda vin bière champagne coca limonade sirop cidre chocolat_chaud
  jus_d'orange jus_de_fruit jus_de_pomme alcool infusion whisky rhum cacao eau_gazeuse
mass: >-
  @drink pain beurre confiture miel fromage soupe riz purée viande poulet poisson jambon salade
  chocolat sel poivre sucre farine huile crème sauce moutarde ketchup mayonnaise compote semoule
  bœuf porc veau agneau saumon thon saucisson pâté raisin maïs potage bouillon nourriture musique
  argent monnaie temps aide silence bruit calme repos air oxygène savon shampoing dentifrice parfum
  papier papier_toilette colle peinture linge fièvre tension chance courage travail soleil neige
  pluie vent brouillard sable bois essence sang lumière place courrier pommade sport patience
  compagnie chaleur herbe feu vaisselle choucroute chantilly couscous taboulé gratin ratatouille ail
  persil vinaigre menthe cannelle laine coton cuir fer or verglas glace_pilée boue terre foin
  poussière fumée électricité énergie amour espace diabète asthme arthrose chagrin peine retard paix
  intimité gel déodorant maquillage lessive scotch wifi réseau ombre céleri chou-fleur steak_haché
  gruyère camembert dinde foie_gras charcuterie lard boudin cabillaud colin pain_de_mie flan nutella
  caramel vanille tranquillité liberté respect réconfort tendresse affection plaisir bonheur joie
  force morphine aspirine paracétamol doliprane insuline monde vernis rouge_à_lèvres fil carton
  plastique métal charbon pétrole gaz encre ciment blé avoine basilic thym curry piment toux salive
  urine matériel terreau engrais humour stress chauffage jazz rock vodka caviar velours pitié
  compassion admiration humidité sécurité soutien confort vocabulaire imagination appétit
# Animals, but "du lapin" on a plate.
meat: lapin canard cochon mouton cheval sanglier chevreuil
counted_food: os
# Nearly always spoken of in the plural.
several: >-
  frite haricot petit_pois épinard lentille céréale nouille spaghetti chips cheveu gens parent
  grand-parent devoir affaire course vêtement pâte chaussure chaussette chausson pantoufle botte
  gant lasagne ravioli crudité ciseau
# Bought or eaten several at a time.
by_the_handful: >-
  légume cerise fraise framboise champignon crevette moule olive noix radis brocoli glaçon vertige
  nausée nouvelle frisson courbature démangeaison graine asperge huître noisette amande cacahuète
  myrtille
fruit: >-
  pomme poire banane orange fraise cerise pêche ananas kiwi abricot prune clémentine mandarine
  framboise myrtille mangue fruit noix amande noisette
food: >-
  @drink pain fromage soupe riz viande poulet poisson jambon salade chocolat pomme poire banane
  orange citron fraise cerise raisin pêche melon ananas kiwi fruit légume tomate carotte
  pomme_de_terre haricot petit_pois brocoli concombre champignon oignon aubergine courgette
  croissant œuf yaourt frite sandwich gâteau biscuit crêpe bonbon tarte abricot prune clémentine
  mandarine framboise vanille café pizza glace hamburger saucisse gaufre épinard pâtes beurre miel
  confiture sucre lait purée @fruit menthe caramel pistache poireau potiron thon saumon omelette
  quiche steak compote brioche tartine baguette céréale lentille pamplemousse pastèque crevette
  olive
container: >-
  verre tasse bol bouteille assiette morceau tranche part paquet boîte cuillère pot kilo litre jus
  bouquet carafe sachet sirop purée compote soupe confiture salade gorgée bouchée goutte tablette
  barquette panier gramme biberon
flavoured: >-
  gâteau glace tarte yaourt sandwich crêpe pizza mousse omelette pain biscuit bonbon gaufre quiche
  éclair
colour: orange marron rose violet
meal: petit-déjeuner déjeuner dîner goûter repas dessert
state: faim soif peur sommeil mal froid chaud honte raison tort besoin envie hâte confiance
# What follows these is a request: "j'ai froid, ferme la fenêtre".
complaint: faim soif froid chaud sommeil
weather: beau chaud froid mauvais frais doux nuit jour gris sombre bon
game: >-
  football foot rugby tennis basket basket-ball handball volley golf ping-pong pétanque ballon balle
  carte échecs domino poupée cache-cache jeu_vidéo console loto scrabble bille dames jeu lego légo
  billard badminton baby-foot bowling hockey tarot belote bridge monopoly uno marelle boule
  ordinateur tablette fléchette
played_together: carte domino bille jeu_vidéo lego légo boule fléchette
instrument: >-
  piano guitare violon flûte batterie trompette tambour saxophone accordéon musique harmonica
  clarinette violoncelle harpe orgue xylophone synthétiseur ukulélé
activity: >-
  @instrument sport vélo football foot rugby tennis basket natation danse ski cheval gymnastique gym
  yoga judo peinture couture jardinage bricolage marche théâtre roller trottinette équitation bruit
  shopping camping bateau kiné exercice escalade boxe karaté patin surf voile randonnée
  course_à_pied musculation rééducation tricot photographie jogging plongée handball volley golf
  badminton hockey bowling aviron canoë kayak escrime athlétisme moto skate luge poterie coloriage
  pêche méditation aquagym footing
chore: cuisine vaisselle ménage course lessive sieste fête queue repassage
transport: voiture taxi bus train avion métro tram tramway bateau ambulance car camion ascenseur
ridden: vélo pied cheval moto trottinette
broadcast: télévision télé radio journal information actualité météo match
room: >-
  chambre salon cuisine salle_de_bain salle_de_bains salle_à_manger jardin forêt couloir garage cour
  rue cave grenier bois champ escalier appartement placard frigo réfrigérateur sac poche boîte
  tiroir armoire baignoire lit fauteuil fauteuil_roulant poubelle four ciel arbre eau voiture cage
  niche rivière tente nid boue ascenseur lave-vaisselle évier lavabo casserole verre tasse bol
  valise cartable panier vase pré sable neige herbe salle_d'attente véranda buanderie atelier étang
  aquarium trou grotte coffre enveloppe
surface: >-
  table chaise canapé banc bureau étagère balcon terrasse tapis route pont toit assiette mur branche
  trottoir plateau
tool: >-
  stylo crayon feutre pinceau craie fourchette cuillère couteau paille ciseaux marteau brosse peigne
  éponge serviette rasoir canne béquille déambulateur baguettes
toy: >-
  jouet doudou peluche nounours voiture camion train cube puzzle robot toupie cerf-volant
  pâte_à_modeler sable eau
# There is only one to be meant: "je cherche la sortie".
one_of_a_kind: >-
  ciel lune toilettes sortie escalier ascenseur vérité heure bassin télécommande addition gare poste
  mairie mer plage météo réponse solution suite fin chemin nuit vie permission parole priorité
  avenir santé nord sud ouest contraire essentiel intérieur extérieur prix obscurité
reached_with_en: >-
  @country_with_en ville vacances classe prison promenade voyage récréation réunion retard avance
  forme colère
country_with_en: >-
  France Espagne Italie Belgique Suisse Allemagne Angleterre Chine Algérie Tunisie Grèce Inde Europe
  Afrique Asie Amérique Australie Bretagne Normandie Provence Corse Russie Turquie Irlande Pologne
  Norvège Suède Finlande Islande Écosse Autriche Hongrie Roumanie Bulgarie Croatie Serbie Ukraine
  Hollande Égypte Iran Irak Syrie Jordanie Thaïlande Corée Indonésie Argentine Colombie Bolivie
  Guinée Éthiopie Alsace Lorraine Bourgogne Auvergne Savoie Vendée Guadeloupe Martinique Guyane
  Californie Floride Sicile Wallonie Côte_d'Ivoire Nouvelle-Zélande Grande-Bretagne
country_with_au: >-
  Canada Maroc Portugal Japon Brésil Mexique Sénégal Québec Luxembourg Liban Danemark Pérou Chili
  Venezuela Cameroun Congo Mali Niger Nigeria Togo Bénin Gabon Kenya Tchad Rwanda Vietnam Cambodge
  Laos Népal Pakistan Qatar Royaume-Uni Texas
country_with_aux: États-Unis Pays-Bas Antilles Philippines Comores Seychelles Canaries Baléares
country: "@country_with_en @country_with_au @country_with_aux"
town: >-
  Paris Lyon Marseille Lille Toulouse Bordeaux Nantes Nice Strasbourg Rennes Montpellier Grenoble
  Nancy Metz Dijon Brest Rouen Tours Reims Bruxelles Genève Lausanne Montréal Londres Rome Madrid
  Berlin Namur Liège Angers Caen Toulon Avignon Limoges Orléans Amiens Annecy Cannes Lourdes
  Versailles Barcelone Lisbonne Venise Amsterdam Tokyo New_York Alger Tunis Dakar Cuba Madagascar
  Monaco Tahiti
place: >-
  @town @country maison école collège lycée université crèche cantine travail bureau hôpital
  clinique pharmacie magasin supermarché marché boulangerie boucherie restaurant poste banque mairie
  bibliothèque église mosquée synagogue parc campagne mer plage montagne piscine gare aéroport
  cinéma théâtre musée zoo cirque stade hôtel ferme lac toilettes usine concert messe urgences
  centre chambre salon cuisine salle_de_bain salle_de_bains salle_à_manger jardin forêt garage cour
  rue ville vacances classe soleil ombre commissariat pâtisserie librairie épicerie port camping
  château gymnase patinoire station accueil cimetière village mariage spectacle fête laboratoire bar
  parking tribunal préfecture cabinet salle_d'attente réfectoire discothèque
language: français anglais espagnol allemand italien arabe chinois portugais russe japonais
part_of_day: matin après-midi soir nuit week-end semaine année mois journée soirée matinée
clock: midi minuit
weekday: lundi mardi mercredi jeudi vendredi samedi dimanche
month: janvier février mars avril mai juin juillet août septembre octobre novembre décembre
season: été automne hiver printemps
span: heure minute seconde jour semaine mois an année
# These can be a subject: "la nuit tombe".
acting_time: journée soirée matinée nuit semaine année week-end jour mois @season Noël Pâques
time: "@part_of_day @clock @weekday @month @season @span Noël Pâques"
# Never a person, though the lexicon may give it two genders.
thing: >-
  @animal @place @food @mass @body @time @game @room @surface @clothing @belonging @transport cours
  port mode @language bas bienvenue capital capitale carré conduite découverte droit droite moral
  morale moyen moyenne paire plan plante plat plume portière présent ravin retrait retraite rond
  ronde secret teint travers vue tailleur lecteur câlin câline malin moulin marché poste partie
  sortie entrée rôti bienvenu suivant
liked_in_singular: >-
  @place @activity @game @time @chore @language @transport @broadcast couleur histoire
# "Toute la journée", against "tous les jours".
whole_in_singular: "@place @meal journée soirée matinée nuit semaine année famille gâteau monde vie"
noun_after_a_determiner: "@meal @state devoir sourire rire souvenir baiser personne"
# Verbs after "faire", though they are nouns too.
made_to: rire sourire
noun_with_de: >-
  temps droit intention habitude heure moment occasion impression permission chance courage force
# These have both genders, and this is the one on a pictogram.
masculine: livre tour enfant bébé après-midi kiné dentiste élève collègue médecin professeur gens
feminine: >-
  poste voile mode moule crêpe orthophoniste aide manche pendule radio photo télé orange mémoire
  souris chantilly poêle

# --- Verbs ---
liking: aimer adorer détester préférer apprécier haïr supporter
# After these, a person who follows a thing owns it: "je cherche le chat du voisin".
perceiving: >-
  voir regarder chercher trouver entendre écouter connaître caresser promener garder casser perdre
getting: >-
  vouloir manger boire acheter avoir prendre préparer cuisiner faire commander demander souhaiter
  désirer offrir donner apporter amener servir recevoir envoyer écrire dessiner construire vendre
  choisir cueillir planter lire chanter raconter voir entendre trouver chercher falloir porter
  prêter fabriquer gagner poser ajouter verser partager inventer peindre louer coudre tricoter
  attraper pêcher ramasser pondre réserver organiser emprunter dépenser sucer fumer apprendre sentir
  rencontrer cuire adopter collectionner imaginer découper dévorer croquer grignoter avaler produire
  créer composer obtenir réclamer rapporter consommer déguster siroter éplucher
# "Mets plus de sucre" asks for more.
adding: donner mettre ajouter verser apporter servir
with_a_state: avoir faire se_faire
# A time may be their object.
taking_time: passer prendre fêter attendre savoir connaître oublier se_tromper changer choisir
acting_on_places: >-
  visiter quitter traverser nettoyer ranger laver peindre ouvrir fermer regarder connaître décorer
  balayer aérer arroser commencer finir terminer changer dessiner chercher trouver
# "Qu'est-ce qui se passe ?"
happening: se_passer arriver manquer sonner brûler
# What a time can do.
passing: >-
  être tomber arriver passer commencer finir approcher venir durer se_lever se_terminer revenir
# "Où est papa ?", but "Quand est-ce que papa vient ?"
before_its_subject: être aller coûter s'appeler se_trouver habiter faire dire
owning: >-
  mettre enlever retirer perdre chercher ranger oublier retrouver changer charger recharger casser
  finir terminer fêter
motion: >-
  aller venir rentrer partir retourner arriver revenir monter descendre entrer sortir se_rendre
  déménager voyager passer courir
staying: >-
  être rester habiter vivre travailler dormir se_promener marcher nager se_reposer se_coucher
  s'asseoir tomber se_cacher se_baigner se_trouver s'allonger sauter voler danser se_garer naître
  grandir rouler atterrir camper flotter glisser grimper ramper s'installer s'endormir bronzer
  pique-niquer séjourner patienter
giving: >-
  donner dire parler téléphoner écrire répondre demander envoyer montrer offrir prêter rendre
  raconter expliquer apporter sourire plaire manquer ressembler obéir mentir pardonner vendre
  promettre permettre conseiller proposer souhaiter présenter confier annoncer indiquer recommander
  rappeler répéter reprocher tendre livrer rapporter
benefiting: acheter préparer lire chanter faire servir apprendre poser lancer passer dessiner
grooming: >-
  se_laver se_brosser se_couper se_sécher s'essuyer se_casser se_gratter se_raser se_coiffer
  se_brûler se_moucher se_peigner se_frotter se_blesser se_cogner se_mordre se_tordre se_fouler
  se_pincer se_rincer se_maquiller se_ronger se_masser
pronominal_with_object: se_rappeler s'acheter s'offrir se_demander
copula: être devenir sembler paraître rester se_sentir
before_a_participle: être se_sentir
# Followed by a bare infinitive, by "de", or by "à".
modal: >-
  vouloir pouvoir devoir savoir falloir aller aimer adorer détester préférer espérer souhaiter désirer
  venir partir sortir rentrer monter descendre faire laisser oser penser croire compter voir regarder
  entendre écouter sembler retourner courir emmener
with_de: >-
  essayer finir arrêter oublier décider refuser accepter choisir demander dire promettre permettre
  rêver éviter cesser proposer empêcher regretter se_dépêcher s'arrêter remercier terminer conseiller
  se_souvenir interdire
with_a: >-
  commencer apprendre aider continuer réussir arriver chercher inviter hésiter s'amuser jouer
  se_mettre se_préparer s'habituer
# These keep their own object before an infinitive: "aide-moi à manger".
object_control: >-
  aider laisser demander dire inviter empêcher permettre promettre apprendre regarder voir entendre
  écouter emmener remercier conseiller proposer interdire faire
subjunctive: >-
  vouloir falloir souhaiter préférer aimer désirer attendre regretter détester adorer peur besoin
  envie pour_que avant_que bien_que
certain: sûr certain
reporting: penser croire savoir dire espérer trouver comprendre sentir oublier promettre
# A question word after these asks nothing: "je ne sais pas pourquoi".
wondering: >-
  savoir se_demander demander comprendre ignorer expliquer oublier se_souvenir se_rappeler
impersonal: pleuvoir neiger falloir geler grêler
# Said of oneself when no subject is given, and never as an order.
of_oneself: >-
  vouloir avoir être pouvoir devoir aimer adorer détester préférer savoir comprendre aller se_sentir
  s'ennuyer s'appeler habiter penser croire
# Taken as a wish when no subject is given: "Je veux boire".
wished: manger boire dormir se_coucher se_reposer
lasting: être vouloir pouvoir devoir savoir falloir aimer sembler habiter se_sentir
# In the past with "déjà" or "pas encore".
completing: >-
  finir terminer manger voir prendre faire lire recevoir dire payer arriver partir commencer essayer
  appeler acheter décider choisir répondre goûter déjeuner dîner boire se_laver rentrer
long_ago: naître
timeless: >-
  vouloir pouvoir devoir falloir aimer préférer espérer savoir souhaiter adorer détester penser
  croire
# Also offered in the conditional.
softened: vouloir aimer pouvoir
# The pronoun is no direct object, so the participle does not agree.
invariable_participle: se_parler se_téléphoner se_demander se_dire se_sourire se_plaire s'écrire
stressed_with_a: penser tenir rêver être
set_with_etre: aller venir partir arriver rentrer revenir retourner entrer sortir monter descendre

# --- Adjectives and adverbs ---
before_noun: >-
  grand petit gros beau joli bon mauvais jeune vieux nouveau autre même premier deuxième dernier
  meilleur vrai vilain troisième second prochain
# These stay on the side where the user put them.
either_side: long gentil ancien énorme magnifique excellent délicieux pauvre
# "Bleu clair", with no "et".
shade: clair foncé pâle vif
# These call for the definite article.
singling_out: même premier deuxième second troisième dernier prochain meilleur préféré
followed_by_a: prêt habitué occupé mal
# After "trop" or "assez": "trop fatigué pour marcher".
followed_by_pour: fatigué petit grand vieux jeune faible malade tard tôt fort âgé
# "Parler fort", "sentir bon".
adverbial_adjective: fort bon mauvais cher faux juste droit haut bas
comparative: plus moins aussi mieux meilleur pire autant
degree: très trop si assez plutôt vraiment tellement moins plus un_peu bien tout super
amount: beaucoup trop assez un_peu peu plus moins combien tellement
# Between the auxiliary and the participle.
short_adverb: >-
  bien mal beaucoup trop déjà encore toujours souvent vraiment assez peu un_peu mieux presque enfin
  aussi tellement moins plus très non_plus
# After the complements.
late_adverb: >-
  ici là là-bas dehors dedans partout à_gauche à_droite en_haut en_bas ensemble tard tôt loin dessus
  dessous à_côté tout_droit debout en_train par_terre
# "Je, bien" is "Je suis bien".
attribute: bien mal mieux en_colère en_retard en_forme
before_an_infinitive: rien tout bien mieux
when: >-
  maintenant aujourd'hui hier avant-hier demain après-demain bientôt plus_tard tout_à_l'heure avant
  après ensuite puis d'abord tout_de_suite autrefois parfois ce_soir ce_matin cet_après-midi
  cette_nuit hier_soir hier_matin demain_matin demain_soir tous_les_jours
past: hier avant-hier autrefois hier_soir hier_matin dernier passé
present: maintenant aujourd'hui
future: demain après-demain bientôt plus_tard demain_matin demain_soir prochain
sequencing: puis ensuite

# --- Small words ---
negation: pas jamais plus guère
negative_word: rien personne aucun aucune ni
needs_pas: non_plus nulle_part
other_pronoun: >-
  ça cela ceci tout quelqu'un quelque_chose tout_le_monde rien personne chacun celui-ci celle-ci
  celui-là celle-là autre_chose
# "Quelque chose de chaud".
qualified_with_de: quelque_chose quelqu'un rien autre_chose
speaking: je tu nous vous on
reflexive_pronoun: me m' te t' toi se s' nous vous
# "J'ai tout mangé".
early_pronoun: rien tout
first_after_an_order: le la les
singular_determiner: un chaque quel aucun
possessive: mon ton son notre votre leur
plural_determiner: plusieurs quelque quelques
singular_number: un une zéro 1 0
question_word: qui quoi que où quand comment pourquoi combien
preposition: >-
  à de avec sans pour chez dans sur sous devant derrière en vers entre contre par après avant
  pendant depuis jusqu'à près_de à_côté_de loin_de au-dessus_de en_face_de autour_de à_cause_de
  au_lieu_de parmi sauf dès il_y_a
# These may open a row, with an infinitive.
before_a_verb: avant après pour sans
coordinator: et ou ni
subordinator: >-
  si quand lorsque comme puisque parce_que pour_que avant_que bien_que pendant_que dès_que
conjunction: "@coordinator @subordinator mais car donc alors que"
after_a_comma: mais car donc alors puis ensuite
social: >-
  oui non merci bonjour bonsoir salut au_revoir pardon s'il_te_plaît s'il_vous_plaît d'accord bravo
  stop attention bonne_nuit coucou à_bientôt au_secours bon_anniversaire joyeux_anniversaire
  bon_appétit bonne_journée bonne_année joyeux_Noël de_rien à_demain merci_beaucoup
social_attribute: d'accord
# Objects, in "faire attention" and "demander pardon".
social_object: attention pardon
polite: s'il_vous_plaît
repeated: à de en
# Two labels that are read as one.
one_word: >-
  plus_tard parce_que pour_que avant_que pendant_que un_peu non_plus quelque_chose près_de loin_de
  autre_chose merci_beaucoup
