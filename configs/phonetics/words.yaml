# Words whose sound depends on sense or position. The first rule that applies is taken; with none,
# the lexicon's sound stays. A rule applies `when` a pattern matches, `unless` another does, and if
# the words nearby belong more to its `topic` than to the one it is `against`. `as` retags the word.
plus:
  - say: ply
    why: set phrase
    when:
      - "non _"
      - "_ ou moins"
      - "ni _ ni"
      - "sans _ attendre|tarder"
      - "au|le _ tôt|tard|vite"
      - "_ jamais|rien|personne|aucun|aucune|guère"
      - "jamais _"
      - "_ du tout"
      - "# y en? a|avait|aura _ #"
  - say: plys
    why: a sum, or the noun
    as: CCONJ
    when:
      - "NUM|:letter|un _ NUM|:letter|un"
      - "_ NUM&!un&!une degrés|degré|pour|virgule"
      - "# _ NUM&!un&!une"
      - "un|signe|vrai|gros|petit|touche|bouton _ #"
      - "un|signe|vrai|gros|petit|touche|bouton _ ADP|SCONJ|PRON|AUX|VERB|CCONJ"
      - "NOUN _ les|la|le|une|un|des NOUN"
      - "# _ le|la|les|des NOUN !VERB&!AUX* #"
    unless: ["$negative ... _"]
  - say: ply
    why: it qualifies the next word
    when:
      - "_ ADJ|ADV"
      - "_ %ADJ&!$determiner&!ADP&!PRON&!VERB&!AUX&!NUM"
      - "_ VerbForm=Part&Tense=Past"
      - "le|la|les _ %ADJ"
      - "_ tard|tôt|loin|près|souvent|vite|longtemps|haut|bas"
    unless:
      - "_ encore|que|qu'|aujourd'hui|demain|maintenant|ici|hier|ensuite|après"
      - "en|de _ il|elle|on|je|j'|tu|c'|ça"
      - "# en|de _ ADV"
  - say: plys
    why: set phrase meaning "more"
    as: CCONJ
    when:
      - "d'|un|une|des autant _ que|qu'"
      - "bien|beaucoup|peu|fois|tant _ que|qu'"
      - "bien|beaucoup|peu|fois|tant _ #"
      - "de|au|sans _ #"
      - "ADP|NOUN|ADV|AUX|NUM en _"
      - "# en|de _"
      - "VerbForm=Fin|VerbForm=Inf|VerbForm=Part en _"
      - "rien|personne|quoi|NOUN de _"
      - "qui _ est"
      - "tout au _"
      - "de plus en _"
    unless: ["de|en _ en plus", "de|en _ de|d' NUM"]
  - say: plys
    why: '"more", after another negation'
    when:
      - "$negative ... $other_negation VerbForm=Part|VerbForm=Inf? _ #"
      - "$negative ... $other_negation VerbForm=Part|VerbForm=Inf? _ que|qu'"
  - say: ply
    why: negation
    when:
      - "$negative $clitic* VERB|AUX|%VERB $inverted? ADV|PRON&!pas* _"
      - "$negative _"
      - "# _ de|d' !NUM&!la&!$determiner NOUN|ADJ? #"
      - "# _ un|une NOUN #"
      - "je|j' sais|peux|souviens|rappelle _"
      - "j' en peux _"
      - "y a|avait _"
      - "presque _"
      - "ça|il|elle marche|fonctionne|bouge|répond _"
      - "VerbForm=Fin _ $clitic* VerbForm=Inf"
      - "_ besoin|envie|faim|soif|sommeil|peur|question|moyen|maintenant"
  - say: ply
    why: "before a number"
    when:
      - "_ de|d' NUM|un|une|$multiplier"
      - "_ de la moitié"
      - "_ du|des tiers|quart|double|NUM"
  - say: ply
    why: "the more..., the more"
    when: ["# _ $subject|$determiner", "et _ $subject", "de|en _ en plus"]
  - {say: plys, why: it means "more", as: CCONJ}

tous:
  - say: tu
    why: determiner
    as: DET
    when:
      - "_ $before_tous"
      - "_ deux|trois|quatre"
      - "de|en|à|pour|sur|par _ %NOUN&Number=Plur&!$copula&!ensemble"
      - "_ droits|azimuts|risques|frais|publics|terrains|types|genres|comptes|feux|âges|niveaux"
    unless:
      - "_ les|leur VERB&!%NOUN"
      - "ils|elles|nous|vous $clitic* @avoir _ leurs|nos|vos"
      - "ils|nous|vous $clitic* @être _ ses|mes|tes|leurs|nos|vos"
      - "les VERB _ $before_tous !jours&!matins&!soirs&!ans&!mois&!deux&!trois"
  - {say: tus, why: pronoun, as: PRON}

os:
  - say: ɔs
    why: singular
    when:
      - "un|l'|cet|mon|ton|son|chaque|aucun|quel|notre|votre|leur|seul ADJ? _"
      - "en _"
      - "sac|paquet d' _"
    unless: ["chair et en _ Number=Plur"]
  - say: o
    why: plural
    when:
      - "les|$plural_determiner|NUM ADJ? _"
      - "$plural_prenominal&!gros&!vieux _"
      - "de vieux|gros _"
      - "_ ADJ|VERB|AUX&Number=Plur"
      - "d' _"
  - {say: ɔs, why: singular}

fils:
  - say: fil
    why: plural of "fil"
    when:
      - "_ électriques|barbelés|conducteurs|dénudés|téléphoniques|télégraphiques|métalliques|rouges|bleus|verts|jaunes|dorés|emmêlés|invisibles|tendus"
      - "_ de|d' fer|cuivre|laine|soie|coton|nylon|acier|or|argent|lin|chaîne|trame|suture|araignée|discussion|actualité|pêche|couleur|couleurs|terre|alimentation"
      - "_ à plomb|linge|coudre|broder"
      - "coups de _"
      - "@tirer|@démêler|@dénuder|@débrancher|@brancher|@tisser|@nouer|@renouer|@sectionner|@couper|@emmêler|@souder tous? les|des|ces|NUM NUM? _"
      - "sans _ #"
    unless: ["un|le|mon|ton|son|ce|du|au|notre|votre|leur ADJ? _"]
  - say: fil
    why: plural of "fil", by the topic
    topic: thread
    against: family
    unless:
      - "un|le|mon|ton|son|ce|du|au|notre|votre|leur|chaque|aucun|quel ADJ? _"
      - "mes|tes|ses|nos|vos|leurs NUM|ADJ? _ AUX|VERB ADV? VERB? $determiner"
      - "_ de|d' PROPN"
      - "père|mère en|et _"
      - "# _"
  - say: fil
    why: plural of "fil", as an object with no kin named
    when:
      - "VERB sur|entre|dans|sous? tous? les|des|ces NUM? _ #"
      - "VERB tous? les|des|ces NUM? _ !de&!du&!des&!d'&!et&!qui"
    unless:
      - "@avoir|@être|@élever|@envoyer|@perdre|@marier|@vouloir|@donner tous? les|des|ces NUM? _"
      - "$family ... _"
      - "_ ... $family"
  - {say: fis, why: '"son"'}

six:
  - say: si
    why: it counts the next word
    when: &counting
      - "_ NOUN|ADJ|$multiplier|$month|%NOUN&!ADP&!AUX&!CCONJ&!PRON&!DET&!ADV&!VERB&!NUM&!:letter"
      - "_ $multiplier|$month"
    unless: &not_counting
      - "_ virgule|plus|moins|pour|égale|divisé|multiplié|barre|tiret|point"
      - "$label NUM* _"
      - "PROPN _&:same_number"
      - "_ fois NUM&!un&!une"
  - {say: si, why: it counts the next word, when: ["_ pour cent"]}
dix:
  - say: diz
    why: in eighteen and nineteen
    when: ["_&:same_number|:hyphenated huit|neuf|huitième|neuvième|huitièmes|neuvièmes"]
  - {say: di, why: in seventeen, when: ["_&:same_number|:hyphenated sept|septième|septièmes"]}
  - {say: di, why: it counts the next word, when: *counting, unless: *not_counting}
  - {say: di, why: it counts the next word, when: ["_ pour cent"]}
huit:
  - say: ɥi
    why: it counts a word that starts with a consonant
    when: ["_ NOUN|ADJ|$multiplier|$month&!:open&!:letter", "_ pour cent"]
    unless:
      - "_ virgule|plus|moins|égale|divisé|multiplié|barre|tiret|point"
      - "$label NUM* _"
      - "_ fois NUM&!un&!une"
cinq:
  - {say: sɛ̃, why: before "cent", when: ["_ cent|cents"]}
neuf:
  - say: nœv
    why: before "ans" and "heures"
    when: ["_ ans|heures|heure|hommes|autres"]
    unless: ["NOUN _&ADJ"]
vingt:
  - say: vɛ̃t
    why: from 21 to 29
    when:
      - "_&:same_number|:hyphenated $unit_digit"
      - "_ et un|une|unième"
      - "_ deux|trois|quatre|cinq|six|sept|huit|neuf"
    unless: ["quatre _"]

est:
  - say: ɛst
    why: the compass point
    as: NOUN
    when:
      - "à|de|vers|dans|par|pour|sur|depuis|entre l' _"
      - "# l' _"
      - "nord|sud|plein|d'|du|cet _"
      - "DET NOUN _ de|du|des|d' !VERB&!AUX&!CCONJ&!SCONJ&!$relative&!$subject* VerbForm=Fin"
      - "_&:capital"
      - ":hyphenated&!c' _"
      - "_ est|était|sera|reste"
      - "tout|dans|par l' _ du|de|des|d'"
      - "!$subject&!$clitic l' _ du|des"
      - "côte|rive|façade|face|aile|versant|frontière|sortie|flanc|secteur _ %VERB+VerbForm=Fin+Person=3&!%ADJ&!%ADP&!%ADV&!%VERB+VerbForm=Part"
      - "côte|rive|façade|face|côté|banlieue|aile|partie|versant|frontière|sortie|longitude|degrés|quartier|flanc|porte|secteur|zone _ #"
      - "côte|rive|façade|face|côté|banlieue|aile|partie|versant|frontière|sortie|flanc|porte|secteur|zone _ du|des|est|sont|était"
      - "côte|rive|versant|flanc|façade _ de|d'"
      - "_ et|ou l'? ouest"
      - "ouest et|ou l'? _"
      - "VERB&VerbForm=Fin l' _"
    unless: ["_ -il|-elle|-on|-ce"]
  - say: ɛst
    why: the compass point
    as: NOUN
    topic: compass
    when: ["l' _"]
    unless: ["$subject&!qui|NOUN|PROPN $negative? l' _"]
  - say: ɛ
    why: the verb
    as: AUX
    when: ["$subject $clitic* _&!AUX&!VERB", "_&!AUX&!VERB $inverted|$determiner"]

y:
  - {say: j, why: in "il y a", when: ["il|n' _ a|avait|aura|aurait|ait|eut|en"]}
  - say: j
    why: in "y a", with its subject left out
    when: ["# _ a|avait|aura|aurait|en", "CCONJ|SCONJ|INTJ|là|alors _ a|avait|aura|aurait"]
  - {say: iɡʁɛk, why: the letter, when: ["un|le|lettre|axe|chromosome|génération|en|et _ #"]}

bis:
  - {say: bi, why: the colour, when: ["pain|teint|pains _"]}
  - {say: bis, why: '"again"'}
jet:
  - {say: dʒɛt, why: the aircraft, when: ["_ privé|lag|set|ski|stream", "en _ #", "_ d' affaires"]}
jets:
  - {say: dʒɛt, why: the aircraft, when: ["_ privés", "_ d' affaires"]}
jean:
  - {say: dʒin, why: the trousers, when: ["un|ce|mon|ton|son|en|nouveau|vieux|mes|des _"]}
côte: &side
  - {say: kote, why: '"à côté", typed without its accent', when: ["à|a _ de|du|des|d'", "à|a _ #"]}
cote: *side
fier:
  - {say: fje, why: the verb "se fier", when: ["me|te|se|nous|vous|m'|t'|s' y? _"]}
  - {say: fjɛʁ, why: the adjective}
pub:
  - say: pœb
    why: the bar
    when:
      - "un|le|au|du|ce|cet|mon|ton|son|petit|vieux _"
      - "_ irlandais|anglais|écossais|londonien"
pubs:
  - {say: pœb, why: the bar, when: ["_ irlandais|anglais|écossais|londoniens", "tournée des _"]}
chat:
  - say: tʃat
    why: the conversation
    when:
      - "_ en ligne|direct"
      - "_ vidéo|vocal"
      - "par|via _"
      - "salon|fenêtre|service|application de _"
punch:
  - {say: pɔ̃ʃ, why: the drink, topic: drink}
sens:
  - {say: sɑ̃, why: set phrase, when: ["_ dessus dessous", "_ devant derrière"]}
las:
  - {say: las, why: '"alas"', when: ["# _&INTJ #"]}
cassis:
  - {say: kasi, why: the town, when: ["à|vers _&:capital", "calanques|port|ville|baie de _"]}
christ:
  - {say: kʁi, why: after "Jésus", when: ["jésus _"]}
fait:
  - {say: fɛt, why: set phrase, when: ["# en|au|de _ #", "# en _ $subject"]}
