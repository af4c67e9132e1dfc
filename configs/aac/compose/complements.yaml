# How a noun is joined to its verb: "verbs | nouns | preposition and determiner". The first row
# that fits is used. "*" is any word and "@name" a class of classes.yaml.
#
# Determiners: definite (le), indefinite (un), some (du, un or des, by the noun), generic (le
# chocolat, les pommes), own (mon), usual (own for kin, else definite), bare.
# "where" sends on to the table of that name. Marks may follow: "plural" and "singular" set the
# number, "partitive" forces du, and "eaten" allows it for a noun that is seldom in the plural.

# The verb has no object yet.
first:
  - avoir | @state | bare
  - avoir | nausée diarrhée grippe varicelle hoquet temps droit | definite singular
  - avoir | rendez-vous | bare
  - avoir | @span | definite
  - avoir | œil cheveu | definite plural
  - avoir | migraine | indefinite
  - avoir | @person | indefinite
  - avoir | nez gorge bouche | definite
  - faire se_faire | mal peur attention pipi caca plaisir dodo nuit jour confiance | bare
  - faire | course | definite plural
  - faire | @chore | definite
  - faire | devoir lit toilette valise | own
  - faire | @activity | some partitive
  - jouer | @played_together | à definite plural
  - jouer | jeu | à indefinite
  - jouer | @game | à definite
  - jouer | @instrument | de definite
  - jouer | @toy | avec definite
  - jouer danser se_promener se_marier se_disputer discuter | @person @animal | avec usual
  - manger dîner déjeuner boire cuisiner travailler rire chanter sortir | @person | avec usual
  - lire | @person | à usual
  - manger | @meat | some partitive
  - manger boire écrire marcher peindre se_laver se_raser | @tool | avec indefinite
  - dormir | @toy | avec own
  - prendre | @transport @ridden température tension air temps | definite
  - prendre | médicament petit-déjeuner goûter manteau sac parapluie clé lunettes | own
  - prendre | café thé tisane douche bain photo | indefinite
  - appeler prévenir | pompier secours | definite plural
  - prendre | rendez-vous froid | bare
  - regarder écouter allumer éteindre lire | @broadcast | definite
  - regarder | film dessin_animé série vidéo émission | indefinite
  - regarder voir | étoile nuage | definite plural
  - regarder | photo | definite plural
  - écouter | musique | some
  - écouter | chanson histoire disque | indefinite
  - préparer faire servir manger finir | @meal | definite
  - parler | @language | bare
  - apprendre comprendre étudier | @language @instrument | definite
  - dire | @social | bare
  - être devenir | @trade | bare
  - être savoir connaître oublier | heure | definite
  - attendre | @clock @weekday Noël Pâques | bare
  - être | téléphone régime chômage retraite | à definite
  - être | douche | sous definite
  - être | vérité faute | definite
  - être | @clock @weekday @span | bare
  - être | fille garçon homme femme enfant bébé | indefinite
  - être | @kin anniversaire tour | own
  - être | retard avance forme colère vacances | en bare
  - s'appeler | * | bare
  - tomber | malade amoureux enceinte | bare
  - compter appuyer cliquer veiller s'appuyer | bouton sonnette touche @person | sur usual
  - réfléchir assister participer renoncer résister s'habituer s'intéresser | * | à usual
  - profiter dépendre douter s'approcher s'éloigner se_plaindre se_méfier | * | de usual
  - se_fâcher s'énerver lutter se_battre | * | contre usual
  - s'inquiéter voter prier | @person @animal | pour usual
  - se_tromper | * | de bare
  - trembler mourir pleurer hurler crier sauter rougir | @state joie douleur colère fatigue | de bare
  - souffrir saigner | @body | de definite
  - frapper sonner toquer | porte | à definite
  - grimper | arbre échelle corde | à definite
  - flotter | eau | sur definite
  - nager se_baigner plonger tomber | mer lac | dans definite
  - tourner aller regarder être | gauche droite | à bare
  - gagner perdre | match partie course | definite
  - rester | @food | some
  - "* | fois | bare"
  - penser | * | à usual
  - parler | téléphone | à definite
  - rêver se_souvenir s'occuper se_servir se_moquer | * | de usual
  - "@grooming | @washed_together | definite plural"
  - "@grooming | @body | definite"
  - laver brosser couper sécher essuyer | @washed_together | own plural
  - ouvrir fermer | œil | definite plural
  - ouvrir fermer lever baisser tourner bouger tirer | @body | definite
  - ouvrir fermer | volet rideau | definite plural
  - sauter | corde | à definite
  - payer | carte chèque | par bare
  - habiter vivre | maison appartement immeuble village | dans indefinite
  - changer | position place chaîne avis côté | de bare
  - demander | pardon | bare
  - manquer | @mass sommeil | de bare
  - se_rappeler | @person | de usual
  - se_rappeler | * | usual
  - "@liking | enfant | definite plural"
  - "@liking | @person | usual"
  - "@liking | * | generic"
  - "@giving | @person | à usual"
  - répondre ressembler | * | à usual
  - parler discuter | * | de usual
  - monter descendre | escalier son volume chauffage | definite
  - sortir rentrer promener | @animal poubelle | definite
  - sortir | ville | en bare
  - sortir | restaurant cinéma théâtre parc | where
  - revenir | @country_with_en @town vacances | de bare
  - revenir | maison | where
  - sortir revenir | @room @place @transport bain douche | de definite
  - rentrer | école travail | de definite
  - glisser se_lever | lit chaise fauteuil | de definite
  - monter descendre | grenier cave étage | à definite
  - descendre tomber | @transport | de definite
  - tomber | @ridden | de bare
  - tomber | lit chaise fauteuil échelle arbre | de definite
  - monter entrer | @transport | dans definite
  - entrer | @room @place | dans definite
  - passer | @time vacances examen | indefinite
  - passer | aspirateur balai sel pain | definite
  - aller | rivière | à definite
  - aller | lit garage | à definite
  - aller se_mettre passer | table | à bare
  - "@motion | @person | chez usual"
  - habiter vivre dormir rester être | @person | chez usual
  - "@motion se_promener | @transport | en bare"
  - "@motion se_promener | @ridden | à bare"
  - "@motion | * | where"
  - "@staying jouer manger lire attendre chanter | @place | where"
  - "@staying jouer lire chanter | @room @surface @transport | where"
  - être devenir | * | indefinite
  - chercher trouver | travail | some
  - "@owning | @belonging | own"
  - vouloir apporter donner prendre trouver | lunettes téléphone tablette fauteuil_roulant doudou | own
  - vouloir donner apporter chercher trouver prendre | télécommande addition @transport | definite
  - voir entendre trouver chercher vouloir | @person | usual
  - voir entendre | @place @broadcast lune étoile pluie vent | definite
  - mettre ajouter | sel sucre poivre beurre lait crème pommade parfum eau confiture musique | some
  - boire | soupe sirop | some partitive
  - boire | @container | indefinite
  - boire | * | some partitive
  - manger | * | some eaten
  - poser | question | indefinite
  - "@getting | @one_of_a_kind | definite"
  - jouer | * | à definite
  - "@getting | * | some"
  - "* | @body | own"
  - ranger nettoyer | chambre | own
  - "* | * | usual"

# The verb has its object, or takes none.
later:
  - "* | fois | bare"
  - remercier féliciter | * | pour usual
  - "* | @body | à definite"
  - "@giving @benefiting | @person @animal | à usual"
  - emmener amener accompagner conduire déposer | @person | chez usual
  - mettre poser ranger jeter cacher verser laisser oublier | @room @surface | where
  - mettre verser ajouter | @food | dans definite
  - "* | @place | where"
  - "* | @broadcast téléphone | à definite"
  - "* | @language | en bare"
  - "* | @transport | en bare"
  - "* | @ridden | à bare"
  - "* | @room @surface | where"
  - "* | @meal | à definite"
  - "* | @person @animal | avec usual"
  - "* | * | avec some"

# After a noun or an adjective that takes a complement: "mal à la tête", "fier de toi".
after_word:
  - mal froid chaud douleur crampe | @aching_together | à definite plural
  - froid chaud | main pied oreille | à definite plural
  - mal froid chaud douleur crampe | @body | à definite
  - peur | @animal piqûre | de generic
  - peur honte | * | de usual
  - besoin envie | @person toilettes | de usual
  - besoin | @belonging | de own
  - besoin envie | * | de some
  - rendez-vous | @person | chez usual
  - confiance | * | en usual
  - attention | * | à usual
  - fier amoureux jaloux content satisfait proche responsable | * | de usual
  - plein couvert rempli | * | de bare
  - allergique | * | à generic
  - fâché énervé | @person | contre usual
  - prêt inquiet | * | pour usual

# Two nouns that make one phrase: "verre d'eau", "tarte aux pommes".
of_noun:
  - tarte yaourt gâteau omelette | pomme fruit abricot prune cerise poire noix champignon | à definite plural
  - tarte | @fruit | à definite plural
  - café thé chocolat | lait citron menthe miel | à definite
  - "@flavoured | @food | à definite"
  - jus sirop morceau tranche part | @food | de bare singular
  - bouquet | fleur rose tulipe | de bare plural
  - tartine | beurre confiture miel | de bare
  - gâteau cadeau fête carte | anniversaire Noël mariage | de bare
  - livre cahier | cuisine histoire dessin français mathématiques | de bare
  - château tas bonhomme boule | sable neige | de bare
  - porte fenêtre clé lumière volet | @room @place @transport | de definite
  - anniversaire mariage fête visite photo nom numéro | @person | de usual
  - "@container | @food | de bare plural"
  - "@belonging maison voiture | @person | de usual"
  - match ballon terrain cours leçon | @game @activity @language | de bare

# The same, when the user put "de" between them.
of_any_noun:
  - "* | @mass @food @language @town @country_with_en @game | de bare"
  - "* | * | de usual"

# After a preposition that the user chose.
after_preposition:
  - "en | * | bare"
  - "* | @person @animal | usual"
  - "* | @clock @weekday @month Noël | bare"
  - "à | @ridden @town table | bare"
  - "de | @country_with_en | bare"
  - "par | @span | bare"
  - "sans | @belonging | own"
  - "sans | * | bare"
  - "de | @mass @food | bare"
  - "avec | @belonging | own"
  - "avec | @body | own"
  - "avec | * | some"
  - "pour | anniversaire | own"
  - "dans | chambre sac poche lit | own"
  - "* | * | usual"

# Where something is, or goes.
where:
  - "* | @reached_with_en | en bare"
  - "* | @country_with_au @country_with_aux | à definite"
  - "* | @town | à bare"
  - "* | chambre | dans own"
  - "être rester | lit | à definite"
  - "* | lit | dans own"
  - "* | bureau | à definite"
  - "* | poubelle | à definite"
  - "* | @surface | sur definite"
  - "* | @room @transport | dans definite"
  - "* | * | à definite"

# A time with no preposition or determiner of the user's.
when:
  - "* | @clock Noël Pâques | à bare"
  - "* | printemps | à definite"
  - "* | @month @season | en bare"
  - "* | @weekday | bare"

counted_time:
  - dormir attendre durer marcher | * | bare
  - "* | heure | à bare"

# The preposition of a question word, where it is not that of `first`.
asked:
  - jouer | quoi | à bare
  - "* | heure | à bare"
  - "* | @time | bare"

# In a row without a verb.
alone:
  - "* | @person @place @broadcast @body @transport | usual"
  - "* | @belonging | own"
  - "* | * | some"

subject:
  - "* | fille femme | definite"
  - "* | @body anniversaire | own"
  - "* | * | usual"
