# Cues to a homograph's category. Each one that matches multiplies the tagger's probability for the
# categories it favours, so a sure cue overrules a wrong tag. Patterns: docs/pronunciation.md.
- name: its subject or a clitic comes before
  favours: VERB AUX
  weight: 2000
  when:
    - "je|j'|tu|il|on|ils|c'|l'on $clitic* _"
    - "$only_clitic $clitic* _"
    - "y|lui _&%VERB+VerbForm=Fin|%VERB+VerbForm=Inf"
    - "elles|qui|ceux-ci|celles-ci|eux $clitic* _&%VERB+Person=3+Number=Plur"
    - "elle|qui|ça|cela $clitic* _&%VERB+Person=3+Number=Sing"
    - "nous|moi qui? $clitic* _&%VERB+Person=1+Number=Plur"
    - "_ $inverted|-moi|-toi|-le|-la|-les|-lui|-leur|-en|-y"
- name: its subject is singular
  favours: VERB+Number=Sing
  weight: 500
  when:
    - "il|elle|on|c'|ça|cela $clitic* _&~ent"
    - "# $singular_determiner|le|la|l'|PROPN !et&!plupart&!$relative&!Number=Plur* $clitic* _&~ent&%VERB+Number=Sing"
- name: its subject is plural
  favours: VERB+Number=Plur
  weight: 500
  when:
    - "ils|elles $clitic* _&~ent"
    - "# les|$plural_determiner !VerbForm=Fin&!$relative&!SCONJ* _&~ent&%VERB+Number=Sing"
    - "# !ADP* NOUN&Number=Plur ADJ? $clitic* _&~ent&%VERB+Number=Sing"
- name: a verb follows
  favours: NOUN
  weight: 100
  when: ["# le|la|l'|$singular_determiner %ADJ? _&%VERB+VerbForm=Inf VerbForm=Fin"]
- name: a determiner comes before
  favours: NOUN ADJ PROPN
  weight: 500
  when:
    - "$singular_determiner&!ce&!quel&!quelle $prenominal? _"
    - "ce $prenominal? _"
    - "$plural_determiner $plural_prenominal? _&~s"
    - "$singular_determiner&!du&!au jeune|vieux|nouveau|beau|vrai|célèbre|meilleur _"
    - "NUM&!un&!une _&~s"
    - "VerbForm=Fin le|la|l'|les _&!%VERB+VerbForm=Inf"
    - "ADP&!pour&!à&!de&!sans le|la|l'|les _"
    - "à|de|pour|sans le|la|l'|les _&!%VERB+VerbForm=Inf"
    - "# le|la|l'|les _&!%VERB+VerbForm=Inf"
- name: a preposition comes before
  favours: NOUN ADJ PROPN
  weight: 100
  when: ["de|d'|du|par|avec|sans|dans|sur|pour|à|aux _&!%VERB+VerbForm=Inf"]
- name: it is an attribute or has a degree
  favours: ADJ NOUN
  weight: 100
  when: ["$copula ADV* _&!%VERB+VerbForm=Part", "très|trop|si|assez|tellement _&%ADJ"]
- name: an infinitive is expected
  favours: VERB
  weight: 30
  when: ["$before_infinitive&VERB|AUX pas|plus|jamais|$inverted? $clitic* _&%VERB+VerbForm=Inf"]
- name: a plural subject comes before
  favours: VERB
  weight: 30
  when:
    - "$plural_determiner|les %NOUN _&%VERB+Person=3+Number=Plur"
    - "NOUN|ADJ|PRON|NUM&Number=Plur _&%VERB+Person=3+Number=Plur"
    - "# !VERB&!AUX* NOUN|PROPN et !VERB&!AUX* NOUN|PROPN _&%VERB+Person=3+Number=Plur $determiner"
    - "# !VERB&!AUX* Number=Plur !VERB&!AUX* NOUN|PROPN _&%VERB+Person=3+Number=Plur $determiner"
- name: a plural subject still lacks its verb
  favours: VERB
  weight: 300
  when:
    - "# les|$plural_determiner|NUM !VerbForm=Fin* NOUN|PROPN _&%VERB+Person=3+Number=Plur&!%ADJ !VerbForm=Fin* #"
    - "# les|$plural_determiner|NUM !VerbForm=Fin* NOUN|PROPN|ADJ _&%VERB+Person=3+Number=Plur $determiner !VerbForm=Fin* #"
- name: a plural noun can have no singular adjective
  favours: VERB
  weight: 20
  when:
    - "# !VerbForm=Fin* les|$plural_determiner NUM? NOUN|PROPN _&%VERB+Person=3+Number=Plur !VerbForm=Fin* #"
    - "# peu|beaucoup|trop de|d' NOUN&Number=Plur _&%VERB+Person=3+Number=Plur !VerbForm=Fin* #"
- name: an object follows
  favours: VERB
  weight: 8
  when: ["_&~ent|~tions|~er $determiner&!du&!des&!au&!aux"]
- name: it has no plural subject
  favours: NOUN ADJ ADV PROPN
  weight: 300
  when:
    - "_&%VERB+Person=3+Number=Plur&!:after_plural #"
    - "_&%VERB+Person=3+Number=Plur&!:after_plural !les&!$plural_determiner&!NUM&!$inverted"
- name: the clause already has its verb
  favours: NOUN ADJ ADV PROPN
  weight: 200
  when:
    - "# !SCONJ&!$relative* VerbForm=Fin !SCONJ&!CCONJ&!$relative&!$subject|ce* _&%VERB+VerbForm=Fin"
- name: no "je" or "tu" comes before
  favours: NOUN ADJ
  weight: 50
  when: ["# !$speaker* !$speaker _&%VERB+Person=2+Number=Sing"]
- name: no "nous" comes before
  favours: NOUN ADJ
  weight: 50
  when: ["# !nous&!moi* _&%VERB+Person=1+Number=Plur+Tense=Imp"]
