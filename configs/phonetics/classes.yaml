# Word classes, which patterns call as $name. "@mot" covers every form of that lemma.
clitic: ne n' me m' te t' se s' le la les l' lui leur y en nous vous
only_clitic: ne n' me m' te t' se s'
subject: je j' tu il elle on nous vous ils elles l'on c' ce ça cela qui
speaker: je j' tu t' moi toi qui et puis
relative: qui que qu' dont où lequel laquelle lesquels lesquelles auquel auxquels auxquelles
makes_plural: et ou ni qui que qu' où beaucoup plupart peu trop tant combien moitié majorité les des ces
  mes tes ses nos vos leurs plusieurs certains tous deux trois quatre cinq six sept huit dix vingt cent mille
inverted: -je -tu -il -elle -on -nous -vous -ils -elles -t-il -t-elle -t-on -ce
singular_determiner: un du au ce cet mon ton son notre votre chaque aucun quel une cette ma ta sa quelle aucune
plural_determiner: des aux ces mes tes ses nos vos leurs quelques plusieurs quels quelles certains certaines
determiner: >-
  le la les l' un une des du au aux ce cet cette ces mon ton son ma ta sa mes tes ses notre votre leur
  nos vos leurs quelques plusieurs quels quelles aucun
before_tous: les ces mes tes ses nos vos leurs ceux ceux-ci ceux-là
degree: très trop si assez plus moins aussi tellement plutôt vraiment fort particulièrement extrêmement peu tout
copula: "@être @devenir @rester @sembler @paraître @demeurer"
before_infinitive: "@pouvoir @devoir @vouloir @falloir @savoir @aller @oser @faire @laisser"
month: janvier février mars avril mai juin juillet août septembre octobre novembre décembre
multiplier: cent cents mille million millions milliard milliards
unit_digit: >-
  un une deux trois quatre cinq six sept huit neuf et unième deuxième troisième quatrième cinquième
  sixième septième huitième neuvième
label: page pages numéro chapitre article ligne tome acte scène version figure salle chambre étape niveau
negative: ne n'
other_negation: pas jamais rien personne aucun aucune guère point
prenominal: >-
  petit grand gros bon mauvais premier dernier second ancien certain plein vilain prochain léger moyen
  divin vain saint haut long excellent profond heureux faux doux vieux joyeux fameux charmant puissant
  parfait lointain soudain éminent ardent étonnant important brillant savant méchant nombreux sérieux
  curieux précieux dangereux merveilleux délicieux malheureux affreux franc singulier commun évident
  violent récent fervent imminent éclatant bas gentil principal
plural_prenominal: >-
  petits petites grands grandes gros grosses bons bonnes mauvais mauvaises premiers premières derniers
  dernières anciens anciennes beaux belles nouveaux nouvelles vieux vieilles jeunes jolis jolies autres
  mêmes nombreux nombreuses meilleurs meilleures vrais vraies faux fausses longs longues hauts hautes
  chers chères seuls seules divers diverses différents différentes principaux principales propres
  prochains prochaines futurs futures rares multiples excellents excellentes pauvres tels telles
# Homographs that words.yaml settles alone, without the cues of categories.yaml.
own_rules: est tous fils
keeps_schwa: quelque quelques presque lorsque puisque jusque
keeps_schwa_alone: lorsque puisque quoique

# Topics, which tell the senses of a word apart.
thread: >-
  électrique barbelé conducteur dénudé téléphonique fer cuivre laine soie coton nylon acier or argent lin
  métal métallique coudre couture couturier couturière aiguille bobine tisser tissu tissage broder
  broderie tricot tricoter trame métier étoffe toile araignée marionnette marionnettiste pantin câble
  câblage brancher débrancher branchement dénuder souder raccorder connecter électricien électricité
  prise tension courant circuit gaine isolant borne terre neutre emmêler démêler entremêler nouer
  dénouer renouer tendre tirer couper sectionner arracher pendre dépasser enrouler torsader relier
  suture chirurgien plaie retirer haricot fromage rouge bleu vert jaune noir blanc doré fin invisible
  discussion actualité forum linge poteau pêche pelote intrigue ficelle entrelacer écouteur chargeur
  télégraphique ténu transparent ourlet couleur retordre tableau boîtier téléphone tisserand croiser toucher enchevêtrer attacher ampoule interrupteur moteur batterie
  chemise bouton robe pull tapis tapisserie conduire sonnette lampe ordinateur
family: >-
  père mère fille frère sœur famille parent enfant aîné cadet unique adoptif naître épouser marier
  femme mari roi héritier hériter élever ans école étudier étudiant grandir aimer adorer papa maman
  dieu prodigue jumeau neveu oncle tante habiter vivre travailler mourir âge âgé
compass: ouest nord sud orient boussole
drink: boire verre rhum servir coco planteur cocktail apéritif fruit bol louche siroter préparer
