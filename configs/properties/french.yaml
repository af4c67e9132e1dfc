# French as properties. docs/property-grammars.md explains the format.
version: 1

# Several words that act as one, under the tag that they have together.
compounds:
  ADP:
    - à travers
    - grâce|suite|quant|face à|au|aux
    - jusqu' à|au|aux|en
    - d' après|entre
    - en tant que|qu'
    - en ce qui concerne
  SCONJ:
    - parce|alors|tandis|afin|dès|pour|sans|pendant|depuis|sauf que|qu'
  CCONJ:
    - ainsi que|qu'
    - et puis
    - ou bien|alors
  ADV:
    - à partir|nouveau|peine
    - à peu près
    - au moins
    - bien sûr|entendu
    - de plus en plus
    - en fait|outre|particulier|vain
    - non plus|seulement
    - par contre|ailleurs
    - peu à peu
    - quand même
    - tout à fait
    - un peu
    - un petit peu

# A word may fall in several categories: "nous" is a clitic or a pronoun that stands alone.
categories:
  Prep: {label: ADP}
  All: {label: ADJ DET, form: tout toute tous toutes}
  Partitive: {label: DET, form: de}
  Det: {label: DET}
  Num: {label: NUM}
  Degree: {label: ADV, except_form: ne n'}
  # Without a determiner, only these adjectives are taken to go with the noun after them.
  Early:
    label: ADJ
    lemma: >-
      autre beau bon dernier deuxième faux grand gros haut jeune joli long mauvais meilleur même
      nombreux nouveau ancien petit premier principal prochain propre quelque second seul troisième vieux vrai
  Adj: {label: ADJ}
  Bare:
    label: NOUN
    form: >-
      besoin envie faim soif peur froid chaud mal raison tort sommeil honte lieu droit partie face
      attention compte part confiance plaisir naissance fin place connaissance appel preuve recours
      monsieur madame mademoiselle m. mme docteur maman papa merci bonjour bonsoir pardon
      lundi mardi mercredi jeudi vendredi samedi dimanche midi minuit matin soir
      janvier février mars avril mai juin juillet août septembre octobre novembre décembre
  Noun: {label: NOUN}
  Name: {label: PROPN X}
  Surname: {label: PROPN X}
  Symbol: {label: SYM, form: "% € $ £ ° °c"}
  Figure: {label: NUM}
  Quality: {label: ADJ}
  Pronoun:
    label: PRON
    except_form: >-
      je j' tu il ils on me m' te t' se s' le la l' les y en dont où
      -je -tu -il -ils -elle -elles -on -nous -vous -ce -t-il -t-elle -t-on -moi -toi -y -en
  Place: {label: PRON ADV, form: dont où}
  Quote: {label: PUNCT, form: '« " “'}
  Subject: {label: PRON, form: je j' tu il elle on ils elles ce c' ç'}
  # Subject or object ("il vous voit", "vous voyez"), so its agreement cannot be checked.
  WeYou: {label: PRON, form: nous vous}
  Ne: {form: ne n'}
  Clitic: {label: PRON, form: me m' te t' se s' nous vous le la l' les lui leur y en}
  Inverted:
    form: -je -tu -il -elle -on -nous -vous -ils -elles -ce -t-il -t-elle -t-on -t-ils -t-elles
  Enclitic: {form: -moi -toi -le -la -les -lui -leur -y -en -m' -t' -l'}
  Infinitive:
    - {label: VERB AUX, VerbForm: Inf}
    - {label: VERB AUX, VerbForm: Part, Tense: Pres}
  Verb: {label: VERB AUX}
  Adv: {label: ADV, except_form: ne n'}

  # Categories of phrases.
  Epithet: {label: GA}
  Complement: {label: GP}
  And: {label: CCONJ, form: et ou ni}
  Conjunct: {label: SN}
  Topic: {label: SN Coordination}
  Object: {label: SN Coordination}
  Tensed: {label: NV, VerbForm: Fin, lacks: Subject WeYou Inverted, Mood: Ind Cnd Sub}
  Kernel: {label: NV, VerbForm: Fin}
  Untensed: {label: NV, VerbForm: Inf Part}
  Modifier: {label: GP GA GR PV}

shared:
  nominal:
    uniqueness: [All, Partitive, Det]
    linearity:
      - Partitive < Det
      - All < Det < Degree < Noun|Bare|Name|Symbol|Figure|Quality|Pronoun < Surname
      - Det < Num|Early|Adj|Quote < Noun|Bare|Name|Symbol|Figure|Quality
      - All < Num|Early|Adj|Quote < Pronoun|Surname
    requirement:
      - Degree => Early|Adj|Quality|Num|Figure
      - Surname => Name
      - Partitive => Det
    exclusion:
      - Num != Figure
      - Quality != Num
      - Pronoun != Num|Early|Adj|Quote
    dependency:
      - "Det ~ Noun|Bare: Gender Number"
      - "Early|Adj|All ~ Noun|Bare: Gender Number"
  verbal:
    uniqueness: [Ne]
    linearity: [Ne < Clitic < Verb|Infinitive]

layers:
  # The flat groups of the EASY campaign. The shallow parser is this layer alone.
  - NV:
      include: [verbal]
      obligation: Verb|Infinitive
      uniqueness: [Subject|WeYou, Inverted]
      linearity:
        - Subject|WeYou < Ne|Clitic < Verb|Infinitive < Inverted|Enclitic
      dependency: ["Subject ~ Verb: Person Number"]
      adopts: [Subject, Ne, Clitic]
    PV:
      obligation: Infinitive
      uniqueness: [Prep, Ne]
      linearity: [Prep < Ne < Adv < Clitic < Infinitive]
      requirement: [Infinitive => Prep]
    GA:
      obligation: Adj
    GP:
      include: [nominal]
      obligation: Noun|Bare|Name|Symbol|Figure|Quality|Pronoun|Adv|Place
      linearity:
        - Prep < All|Partitive|Det|Degree|Num|Early|Adj|Quote|Noun|Bare|Name|Symbol|Figure|Quality|Pronoun|Adv|Place
      requirement: [Noun|Bare|Name|Symbol|Figure|Quality|Pronoun|Adv => Prep]
      exclusion: [Adv|Place != All|Det|Degree|Num|Early|Adj|Quote]
      adopts: [Det]
    GR:
      obligation: Adv
    GN:
      include: [nominal]
      obligation: Noun|Bare|Name|Symbol|Figure|Quality|Pronoun
      requirement:
        - Noun => Det|Num ?
        - Degree|Quote|Quality => Det
        - Adj => Det|Num
      adopts: [Det]

  - SN:
      obligation: GN
      linearity: [GN < Epithet < Complement]
      dependency: ["Epithet ~ GN: Gender Number"]

  - Coordination:
      obligation: SN
      linearity: [SN < And < Conjunct]
      uniqueness: [And, Conjunct]
      requirement: [SN => And, And => Conjunct]
      features: {Number: "Sing,Plur", Gender: "Masc,Fem", Person: "1,2,3"}

  - Clause:
      obligation: Tensed|Kernel
      uniqueness: [Topic, Object]
      linearity: [Topic < Tensed|Kernel < Untensed|Modifier|Object]
      exclusion: [Kernel != Topic]
      dependency: ["Topic ~ Tensed: Number"]
