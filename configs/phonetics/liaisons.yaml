# When a silent final consonant is sounded before a vowel. The first rule that matches decides.
# obligatory: in every style; usual: standard and formal; formal: that style only; forbidden: never.
# Patterns: docs/pronunciation.md.
rules:
  - name: verb and the pronoun tied to it
    kind: obligatory
    when:
      - "_ -il|-ils|-elle|-elles|-on|-y|-en"
      - "_&:hyphenated&VERB|AUX|PRON il|ils|elle|elles|on|y|en"
      - "_&VERB|AUX&~t|~d&VerbForm=Fin il|ils|on #"
  - name: after "et"
    kind: forbidden
    when: ["_&et"]
  - name: after "non plus"
    kind: forbidden
    when: ["non _&plus"]
  - name: after a pronoun that follows its verb
    kind: forbidden
    when: ["_&-nous|-vous|-ils|-elles|-on|-t-on|-les|-en"]
  - name: a stressed pronoun, or a noun that looks like a determiner
    kind: forbidden
    when:
      - "chez|entre|avec|comme|parmi|contre|selon|vers _&nous|vous !autres"
      - "ADP _&elles"
      - "$determiner _&son|ton"
  - name: '"quand" that asks a question'
    kind: forbidden
    when: ["_&quand VERB|AUX&!est", "_&quand est -il|-elle|-on"]
  - name: inside a number
    kind: forbidden
    when: ["_&cent|cents|vingt|vingts un|une|unième", "_&NUM NUM", "$label NUM* _&NUM"]
  - name: before a conjunction
    kind: forbidden
    when: ["_ et|ou"]
  - name: number and what it counts
    kind: obligatory
    when:
      - "_&NUM|deux|trois|six|dix|vingt|vingts|cent|cents NOUN|ADJ|$month|euros|euro|ans|heures|autres"
      - "_&NUM PROPN&Number=Plur|~s"
      - "_&NUM&!un %NOUN+Number=Plur&~s"
  - name: a number that counts nothing here
    kind: forbidden
    when:
      - "_&NUM"
      - "l'|quelqu' _&un"
      - "_&un|aucun|certains|certaines|plusieurs|uns|autres|tous&PRON AUX|VERB|ADP|PRON"
  - name: determiner and its noun
    kind: obligatory
    when:
      - "_&DET"
      - "_&$determiner&!son&!ton"
      - "_&son|ton&!NOUN"
      - "_&tout|tous|toutes&!PRON&!NOUN NOUN|DET|autre"
  - name: pronoun and its verb
    kind: obligatory
    when:
      - "_&on|l'on|ils|en"
      - "_&nous|vous|elles VERB|AUX|y|en|%VERB&!ADP"
      - "_&nous|vous y|en"
      - "_&elles y|en&PRON"
      - "_&nous|vous autres"
      - "_&tout&!NOUN est|était|a|ira|avait|allait|en|y"
  - name: adjective and its noun
    kind: obligatory
    when:
      - "_&ADJ&$prenominal|$plural_prenominal NOUN"
      - "DET|ADP|NUM ADV? _&ADJ NOUN"
      - "DET|ADP|NUM|$determiner ADV|ADJ? _&$prenominal|$plural_prenominal %NOUN&!ADP&!AUX&!VERB&!PRON&!DET&!ADV&!CCONJ"
      - "# _&$prenominal|$plural_prenominal %NOUN&NOUN|ADJ"
      - "_&saint|saints PROPN|:capital"
      - "_&ADJ&Number=Plur&!@tout NOUN&Number=Plur"
  - name: short preposition
    kind: obligatory
    when: ["_&dans|sans|chez|sous|dès&!NOUN"]
  - name: '"quand" and "dont"'
    kind: obligatory
    when: ["_&dont", "_&quand $subject|est|un|une|DET"]
  - name: adverb and the word it qualifies
    kind: obligatory
    when:
      - "_&très"
      - "_&non&:hyphenated"
      - "_&toutes ADJ"
      - "_&tout&!NOUN ADJ|ADV|VerbForm=Part|en|à|au|aux|autour|entier|entière"
      - "_&plus|moins|bien&ADV ADJ|ADV&!aujourd'hui&!ici&!hier&!ensuite&!alors"
  - name: adverb and the word it qualifies
    kind: usual
    when:
      - "_&trop|mieux|bien|plus|moins|rien&ADV|PRON ADJ|VerbForm=Part|VerbForm=Inf"
      - "_&trop ADV&!aujourd'hui&!ici&!hier"
      - "_&tout&PRON VERB|AUX"
      - "_&rien à VERB|%VERB+VerbForm=Inf"
      - "_&plus&ADV %ADJ&NOUN"
      - "_&plus&ADV à|aucun|aucune|un|une"
      - "_&pas&ADV encore|assez"
      - "_&mais aussi|enfin|encore|également"
      - "_&quand"
      - "# _&plus|moins $subject"
      - "et _&plus|moins $subject"
      - "_&bien&ADV un|une|au|à"
  - name: after a consonant that is already heard
    kind: forbidden
    when: ["_&~rt|~rd&!fort", "_&vers|envers|travers|hors|alors|ailleurs|volontiers"]
  - name: after "être"
    kind: usual
    when:
      - "_&est|sont|était|étaient|soit|soient|fut&AUX|VERB !PROPN"
      - "_&suis|sommes|êtes&@être ADJ|VERB|un|une|ici|en|à|au|aussi|encore"
  - name: auxiliary and its verb
    kind: usual
    when: ["_&ont VerbForm=Part", "_&peut|doit|peuvent|doivent|vont|pourrait|devrait être"]
  - name: after an interrogative adverb
    kind: forbidden
    when: ["_&comment|combien"]
  - name: after a verb
    kind: formal
    when: ["_&AUX&!~r", "_&VERB&VerbForm=Fin&!Person=2|Number=Plur", "_&VerbForm=Part&Tense=Pres"]
  - name: after an adverb, a preposition or a conjunction
    kind: formal
    when: ["_&ADV|ADP|CCONJ&!~n !PROPN"]
  - name: plural noun and its adjective
    kind: formal
    when: ["_&NOUN&Number=Plur&~s|~x ADJ"]
  - name: after a noun
    kind: forbidden
    when: ["_&NOUN|PROPN"]

# ‿ marks a liaison that is always made, and | one that never is. Case and accents are ignored.
phrases: >-
  États‿Unis, Nations‿unies, Champs‿Élysées, Jeux‿olympiques, beaux‿arts, Pyrénées‿Orientales,
  Pyrénées‿Atlantiques, arts‿et métiers, ponts‿et chaussées, affaires‿étrangères, personnes‿âgées,
  Émirats‿arabes‿unis, Moyen‿Âge, Moyen‿Orient, divin‿enfant, accent‿aigu, pot‿au feu, pot‿au lait,
  pot‿aux roses, pot‿à eau, mot‿à mot, pas‿à pas, petit‿à petit, de temps‿en temps, de temps‿à autre,
  de plus‿en plus, de moins‿en moins, de mieux‿en mieux, de haut‿en bas, de but‿en blanc,
  de fond‿en comble, de pied‿en cap, de point‿en point, d'un bout‿à l'autre,
  bout‿à bout, dos‿à dos, vis‿à vis, nuit‿et jour, tout‿à coup, tout‿à fait, tout‿à l'heure, tout‿au plus,
  tout‿au long, tout‿un chacun, plus‿ou moins, tant‿et plus, d'ores‿et déjà, comment‿allez vous,
  quant‿à, quant‿au, quant‿aux, avant‿hier, cas‿échéant, sous‿entendu, bien‿entendu, bien‿être,
  peut‿être, c'est‿à dire, il était‿une fois, mesdames‿et messieurs, faits‿et gestes, us‿et coutumes,
  pieds‿et poings, corps‿et âme, corps‿et biens, monts‿et merveilles, par monts‿et par vaux,
  tenants‿et aboutissants, allées‿et venues, eaux‿et forêts, pertes‿et profits, frais‿et dispos,
  à bras‿ouverts, portes‿ouvertes, l'un‿à l'autre, l'un‿et l'autre, l'un‿ou l'autre, l'un‿après l'autre,
  l'un‿avec l'autre, un‿à un, deux‿à deux, les uns‿et les autres, les uns‿aux autres, fait‿accompli,
  en temps‿utile, en temps‿et lieu, pied‿à terre, le fait‿est, qui plus‿est, tant‿il est vrai,
  soins‿intensifs, premier‿avril, premier‿août, premier‿octobre, bon‿an mal an,
  vingt‿et un, vingt‿et une, non‿avenu, après‿avoir, après‿être,
  nez|à nez, riz|au lait, de part|en part, du nord|au sud, corps|à corps, à tort|et à travers,
  bon|à, bon|ou mauvais, chaud|et froid, pot|à tabac, mort|ou vif, cent|un, cent|une

# In liaison these endings sound as in the feminine: bon ami, moyen âge, premier étage.
linked_endings:
  bon: [ɔ̃, ɔ]
  non: [ɔ̃, ɔ]
  ain: [ɛ̃, ɛ]
  ein: [ɛ̃, ɛ]
  en: [ɛ̃, ɛ]
  in: [ɛ̃, i]
  er: [e, ɛ]
stay_nasal: bien rien combien malin
