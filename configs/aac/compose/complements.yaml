# How a noun is joined to its verb: "verbs | nouns | preposition and determiner". The first row
# that fits is used. "*" is any word and "@name" a class of classes.yaml.
#
# Determiners: definite (le), indefinite (un), some (du, un or des, by the noun), generic (le
# chocolat, les pommes), own (mon), usual (own for kin, else definite), bare.
# After the determiner, "plural" puts the noun in the plural.

# The verb has no object yet.
first:
  - avoir | @state | bare
  - avoir | nausée diarrhée grippe hoquet temps droit | definite singular
  - avoir | rendez-vous | bare
  - avoir | @span | bare
  - avoir | œil cheveu | definite plural
  - avoir | @person | indefinite
  - faire | mal peur attention pipi caca plaisir dodo nuit jour confiance | bare
  - faire | course | definite plural
  - faire | @chore | definite
  - faire | devoir lit toilette valise | own
  - faire | @activity | some partitive
  - jouer | @played_together | à definite plural
  - jouer | jeu | à indefinite
  - jouer | @game | à definite
  - jouer | @instrument | de definite
  - jouer danser se_promener se_marier se_disputer discuter | @person @animal | avec usual
  - prendre | @transport @ridden température tension air temps | definite
  - prendre | médicament petit-déjeuner goûter manteau sac parapluie clé lunettes | own
  - prendre | café thé tisane douche bain photo | indefinite
  - prendre | rendez-vous | bare
  - regarder écouter allumer éteindre lire | @broadcast | definite
  - regarder | film dessin_animé série vidéo émission | indefinite
  - regarder | photo étoile | definite plural
  - écouter | musique | some
  - écouter | chanson histoire disque | indefinite
  - préparer faire servir manger finir | @meal | definite
  - parler | @language | bare
  - apprendre comprendre étudier | @language | definite
  - dire | @social | bare
  - être devenir | @trade | bare
  - être | @clock @weekday @span | bare
  - être | @kin | own
  - être | retard avance forme colère vacances | en bare
  - s'appeler | * | bare
  - penser | * | à usual
  - rêver se_souvenir s'occuper se_servir se_moquer | * | de usual
  - "@grooming | @washed_together | definite plural"
  - "@grooming | @body | definite"
  - laver brosser couper sécher essuyer | @washed_together | own plural
  - ouvrir fermer | œil | definite plural
  - ouvrir fermer lever baisser tourner bouger tirer | @body | definite
  - ouvrir fermer | volet rideau | definite plural
  - changer | position place chaîne avis côté | de bare
  - demander | pardon | bare
  - "@liking | @person | usual"
  - "@liking | * | generic"
  - "@giving | @person | à usual"
  - monter descendre | escalier son volume chauffage | definite
  - sortir rentrer promener | @animal poubelle | definite
  - sortir venir revenir | @room | de definite
  - monter entrer | @transport | dans definite
  - aller | lit | à definite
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
  - "@getting | * | some"
  - "* | @body | own"
  - ranger nettoyer | chambre | own
  - "* | * | usual"

# The verb has its object, or takes none.
later:
  - "* | @body | à definite"
  - "@giving @benefiting | @person @animal | à usual"
  - emmener amener accompagner conduire déposer | @person | chez usual
  - mettre poser ranger jeter cacher verser laisser oublier | @room @surface | where
  - "* | @place | where"
  - "* | @transport | en bare"
  - "* | @ridden | à bare"
  - "* | @room @surface | where"
  - "* | @meal | à definite"
  - "* | @person @animal | avec usual"
  - "* | * | avec some"

# After a noun that takes a complement: "mal à la tête", "besoin d'aide".
after_noun:
  - mal froid chaud douleur crampe | @aching_together | à definite plural
  - froid chaud | main pied oreille | à definite plural
  - mal froid chaud douleur crampe | @body | à definite
  - peur | @animal piqûre | de generic
  - peur honte | * | de usual
  - besoin envie | @person toilettes | de usual
  - besoin | @belonging | de own
  - besoin envie | * | de some
  - rendez-vous | @person | chez usual

# After a preposition that the user chose.
after_preposition:
  - "en | * | bare"
  - "* | @person @animal | usual"
  - "à | @clock @ridden @town table | bare"
  - "sans | @belonging | own"
  - "sans | * | bare"
  - "de | @mass @food | bare"
  - "avec | @belonging | own"
  - "avec | * | some"
  - "pour | anniversaire | own"
  - "dans | chambre sac poche lit | own"
  - "* | * | usual"

# Where something is, or goes.
where:
  - "* | @reached_with_en | en bare"
  - "* | @country_with_au | à definite"
  - "* | @town | à bare"
  - "* | chambre | dans own"
  - "être rester | lit | à definite"
  - "* | lit | dans own"
  - "* | bureau | à definite"
  - "* | poubelle | à definite"
  - "* | @surface | sur definite"
  - "* | @room @transport | dans definite"
  - "* | * | à definite"

subject:
  - "* | fille femme | definite"
  - "* | @belonging @body | own"
  - "* | * | usual"
