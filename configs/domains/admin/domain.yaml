version: 1
greeting: Bonjour, ici les renseignements administratifs. Que puis-je faire pour vous ?
help: >-
  Dites-moi quelle démarche vous intéresse, par exemple la carte d'identité ou le passeport.
  Je peux vous dire où aller, quels papiers fournir, le prix, le délai et la validité.

fallback:
  read: dialog.conversation.guide.routing:read
  answer: dialog.conversation.guide.consultation:answer
  follow_up: dialog.conversation.guide.consultation:follow_up

examples:
  - J'ai perdu ma carte d'identité.
  - Combien coûte un passeport ?
  - Quels papiers faut-il pour la carte grise ?
  - Où acheter le timbre fiscal ?

neutral:
  - (accomplir|acquérir|adresser|appeler|avoir besoin|besoin|changer|chercher|comprendre|compter|concerner|connaître)
  - (délivrer|demander|demande|déposer|effectuer|entreprendre|établir|expliquer|exiger|indiquer|intéresser|mentionner)
  - (citer|évoquer|obtenir|obtention|parler|passer|penser|préciser|prendre|présenter|procurer|recevoir|remplir|rendre)
  - (s'agir|suivre|téléphoner|trouver|voir|mettre|rappeler|déranger|excuser|supposer|imaginer|croire|consister|revenir)
  - (administratif|administrative|français|française|général|nécessaire|obligatoire|utile|possible|requis|exact|précis|fameux)
  - (normal|classique|ordinaire|simple|personnel|propre|actuel|ancien|vieux|neuf)
  - (cas|dossier|histoire|truc|machin|liste|moyenne|propos|question|sujet|côté|niveau|problème|souci|tout ça|tout à l'heure)
  - (réponse|au bout de|à l'avance|d'avance|dessus|depuis|hier|avant-hier|ce matin|récemment|(semaine|année) dernière|(mois|an) dernier|cet (été|hiver)|(mois|an|année|semaine) prochain|malheureusement|apparemment)
  - (en tout|environ|exactement|à peu près|généralement|normalement|concrètement|précisément|habituellement|aujourd'hui|justement)

aspects:
  about:
    name: l'essentiel
    words:
      - comment [faire]
      - (que|quoi) faire
      - (que|quoi) + faire
      - commencer par (quoi|où)
      - par (quoi|où) + commencer
      - combien + en rester
      - combien + de point
      - combien de (point|témoin|fois|personne)
      - comment + (se passer|marcher|procéder|s'y prendre|fonctionner)
      - (renseignement|renseigner|information|informer|info)
      - (c'est quoi|qu'est-ce que c'est|à quoi sert|sert à quoi|ça veut dire quoi)
  where:
    name: où aller
    words:
      - où
      - où + (aller|rendre|adresser|déposer|présenter|acheter|trouver|procurer|retirer|passer|déplacer|chercher|vendre)
      - (à|chez|auprès de|vers) qui
      - qui + (adresser|contacter|voir|occuper|délivrer|tourner|vendre|charger|gérer)
      - qui [est-ce qui] (fait|les fait|la fait)
      - (quel|de quel) (endroit|lieu|guichet|service|bureau|administration|mairie|organisme|adresse|côté)
      - (se|me) (adresser|déplacer|rendre)
    hints:
      - (endroit|lieu|guichet|mairie|préfecture|sous-préfecture|commissariat|police|gendarmerie|bureau|service)
      - (en ligne|internet|rendez-vous|acheter|sur place|par courrier|récupérer|soi-même|en personne|autre (ville|commune))
  papers:
    name: les papiers à fournir
    words:
      - (papiers|pièces|document|justificatifs|paperasse|paperasserie|pièce justificative)
      - (papier|pièce|document|justificatif|paperasse) + (fournir|apporter|amener|présenter|nécessaire|prévoir|falloir|joindre|demander|préparer|exiger|requis|liste|donner|montrer|réunir|rassembler)
      - (quel|comme) (papier|pièce|justificatif)
      - formalité
      - (en falloir combien|combien il en falloir|combien en falloir il)
      - avec quoi
      - (prendre|emmener) quoi
      - (que|quoi) + dans dossier
      - combien de (photo|justificatif|exemplaire|papier|document|pièce)
      - (fournir|apporter|amener|ramener|emporter|munir|joindre|réunir|rassembler)
      - (venir|aller|présenter|passer) + avec quoi
      - (falloir|besoin de) quoi
      - de quoi + besoin
      - que [me|lui|nous] (faut|faudra|faudrait) il
      - ce qu'il [me|lui|nous] (faut|faudra|faudrait)
      - (que|quoi) + (envoyer|donner|remplir|transmettre|prévoir|préparer|présenter|montrer|emmener|réclamer|exiger|prendre avec)
      - (que|quoi) + (me|nous|lui) demander
      - (mettre|contenir|constituer|composer|comporter|monter|composition|contenu) + dossier
    hints:
      - (démarches|procédure|marche à suivre|modalité|étape|condition|papier|pièce|justificatif)
      - quel + démarche
      - que + (devoir|falloir) + faire
      - qui est (nécessaire|demandé|obligatoire|exigé)
  cost:
    name: le prix
    words:
      - combien
      - (coûter|coût|prix|tarif|montant|frais|budget|somme à|quel somme|valeur)
      - (payer|repayer|payant|gratuit|gratuitement|gratis|cher|débourser|dépenser|facturer|onéreux|coûteux|chiffrer)
      - (se|le|la|on) (règle|régler)
      - (quelque chose|rien) à (régler|verser|sortir)
      - combien + (valoir|revenir|compter|prévoir|élever|monter|euro|argent|régler)
    hints: [euro, argent, sous]
  delay:
    name: le délai
    words:
      - délai
      - combien de (temps|jour|semaine|mois)
      - (combien de temps|combien de jour|combien de semaine|combien de mois|longtemps|délai) + (prendre|mettre|compter|prévoir|attendre)
      - (long|longtemps|rapide|immédiat|attente|patienter)
      - (prendre|mettre|demander) [beaucoup] de temps
      - (combien de temps|quel délai) + (arriver|recevoir|obtenir|venir)
      - (arriver|prêt) (vite|bientôt|rapidement)
      - (avoir|obtenir|recevoir|donner|délivrer|repartir) + (tout de suite|immédiatement|sur-le-champ|le jour même|dans la journée)
      - où en (est|sont)
      - quand + (prêt|recevoir|avoir|récupérer|arriver|disponible|chercher|retirer|obtenir|envoyer)
    hints: [quand, vite, rapidement, attendre, à temps, pressé, urgent, trop tard]
  deadline:
    otherwise: delay
    beats: [delay]
    words:
      - (date limite|au plus tard|dernier délai|en retard)
      - (j'ai|on a|nous avons|j'aurai|on aura) (combien de (temps|jour|semaine|mois)|jusqu'à quand)
      - combien de (temps|jour) [est-ce que] (ai-je|a-t-on|avons-nous)
  until:
    otherwise: validity
    beats: [delay]
    words: [jusqu'à (quand|quel date|quel jour)]
  validity:
    name: la validité
    beats: [delay, until]
    words:
      - (validité|valable)
      - valide + (combien de temps|combien d'année|combien d'an|quand|longtemps|encore|toujours)
      - durée [de vie]
      - (durer|valable) combien [de temps]
      - combien (d'année|d'an)
      - (durer|tenir|bon|garder|servir|utiliser|valoir|marcher|couvrir|rester) + (combien de temps|combien d'année|combien d'an|longtemps|jusqu'à quand)
      - (expirer|périmer) + (quand|au bout de|combien de temps)
      - tous les (combien|combien de temps|ans)
      - (renouveler|refaire|changer) + tous les combien [de temps]
      - dater + (quand|combien de temps|moins de)
    hints: [récent, dater, durée, durer]

concepts:
  person:
    scope: call
    speaker: self
    values:
      self: {name: vous, words: [pour moi, moi-même, la mienne, le mien, c'est moi, et moi]}
      son: {name: votre fils, words: [fils, garçon, fiston, gamin]}
      daughter: {name: votre fille, words: [fille, gamine]}
      child: {name: votre enfant, words: [enfant, gosse, môme, (mon|notre) petit, (ma|notre) petite]}
      a_child: {name: l'enfant, words: [un enfant, pour les enfants], implies: {age: minor}}
      baby: {name: votre bébé, words: [bébé, nourrisson, nouveau-né], implies: {age: minor, age_band: under_15}}
      grandson: {name: votre petit-fils, words: ["[mon|notre] petit-fils"]}
      granddaughter: {name: votre petite-fille, words: ["[ma|notre] petite-fille"]}
      wife: {name: votre femme, words: [ma femme, mon épouse], implies: {age: adult}}
      husband: {name: votre mari, words: [mon mari, mon époux], implies: {age: adult}}
      mother: {name: votre mère, words: [ma mère, maman], implies: {age: adult}}
      father: {name: votre père, words: [mon père, papa], implies: {age: adult}}
      parents: {name: vos parents, words: [mes parents, grands-parents], implies: {age: adult}}
      grandmother: {name: votre grand-mère, words: [grand-mère, mamie], implies: {age: adult}}
      grandfather: {name: votre grand-père, words: [grand-père, papi], implies: {age: adult}}
      partner: {name: votre conjoint, words: [pour (conjoint|conjointe|compagnon|compagne)], implies: {age: adult}}
      friend: {name: cette personne, words: [pour (ami|amie|copain|copine|voisin|voisine|neveu|nièce|cousin|cousine|quelqu'un), (mon|ma|notre) (oncle|tante|neveu|nièce|beau-père|belle-mère|beau-frère|belle-sœur|gendre|belle-fille|filleul|filleule)]}
      sister: {name: votre sœur, words: [sœur]}
      brother: {name: votre frère, words: [frère]}
  age:
    scope: person
    measure: years
    values:
      minor: {range: [0, 17], words: [mineur, ado, adolescent, collégien, moins de (18|dix-huit) ans]}
      adult: {range: [18, 130], words: [majeur, quand (il|elle|je) être majeur, adulte, retraité, plus de (18|dix-huit) ans]}
  # Never asked for: it only narrows a minor's price when the age has been given.
  age_band:
    scope: person
    measure: years
    values:
      under_15: {range: [0, 14]}
      from_15: {range: [15, 17]}
      other: {range: [18, 130]}
  reason:
    values:
      first:
        name: une première demande
        words: [premier (demande|fois), premier, jamais eu]
        hints: [achat, occasion]
      renewal:
        name: un renouvellement
        words: [renouveler, renouvellement, refaire, périmer, périmé, expirer, expiration, plus (valable|valide|bon), abîmer, déchirer, casser, illisible, (marche|fonctionne) (plus|pas)]
      lost:
        name: une perte
        beats: [renewal]
        words: [perdre, perte, égarer, paumer, (plus|pas) + retrouver, trouver plus, "(le|la|les) (ai|a) plus", disparaître, introuvable]
      stolen:
        name: un vol
        beats: [renewal, lost]
        words: [voler, vol, piquer, dérober, chourer, faucher, cambrioler, cambriolage, pickpocket]
  # Named only so that the vague word "carte" is not taken for one of our own cards.
  other_card: ["carte (bleue|bancaire)", "carte de (crédit|paiement|séjour|résident|stationnement)"]
  place:
    values:
      france: {name: en France, words: [en France]}
      abroad:
        name: à l'étranger
        words:
          - "[né] à l'étranger"
          - hors de France
          - >-
            (né|née|marié|mariée|mariés|marier|décédé|décédée|mort|morte|accouché) (en|à) (Algérie|Allemagne|Angleterre|Argentine|Australie|Belgique|
            Bénin|Brésil|Cambodge|Cameroun|Canada|Chili|Chine|Colombie|Comores|Congo|Côte d'Ivoire|Égypte|Espagne|États-Unis|Gabon|Grèce|Guinée|Haïti|
            Inde|Irlande|Israël|Italie|Japon|Liban|Luxembourg|Madagascar|Mali|Maroc|Mexique|Pays-Bas|Pologne|Portugal|Québec|Roumanie|Royaume-Uni|
            Russie|Sénégal|Suisse|Syrie|Thaïlande|Togo|Tunisie|Turquie|Ukraine|Vietnam|Afrique|Asie|Amérique)

questions:
  place:
    ask: Est-ce que cela s'est passé en France ?
    yes: france
    no: abroad
    assume: france
  age:
    ask: Est-ce que {person} {être:person} {mineur:person} ?
    yes: minor
    no: adult
  age_band: {assume: other}
  reason:
    ask: Est-ce un renouvellement, une perte ou un vol ?
    choices: [renewal, lost, stolen]
    assume: first
    assumption: Je suppose qu'il s'agit d'une première demande.

items:
  photo:
    name: la photo d'identité
    words: ["photo [d'identité]", photographie]
    answers:
      about: La photo doit dater de moins de six mois, et vous montrer de face, tête nue, sur un fond clair mais pas blanc.
      where: Chez un photographe ou dans une cabine agréée.
      validity: La photo doit dater de moins de six mois.
      cost: Le prix de la photo est libre, il dépend du photographe ou de la cabine.
  proof_of_address:
    name: le justificatif de domicile
    words: [(justificatif|preuve|attestation) de domicile, (le|ce) justificatif]
    answers:
      about: &address >-
        C'est un document à votre nom, de moins d'un an : une facture d'électricité, de gaz ou de
        téléphone, un avis d'impôt ou une quittance de loyer.
      papers: *address
      validity: Le justificatif de domicile doit dater de moins d'un an.
