# How an imported sheet is told aloud. Patterns are regular expressions over lower-case text
# without accents.

# `asked`: in the caller's words. `heading`: in a chapter's title. `passage`: in the text itself,
# for a sheet with no such chapter. The first aspect that is asked wins.
aspects:
  validity:
    name: la validité
    asked: \b(validite|valable|valide combien|dure combien|(ca|il|elle) dure|duree|expire quand)\b
    heading: validite|^duree|combien de temps
    passage: \bvalable\b.*\d|validite.*\d|duree.*\d
  delay:
    name: le délai
    asked: \b(delais?|combien de (temps|jours|semaines|mois)|(c'est|ce sera) long|longtemps|quand)\b
    heading: delai|^duree|quand|combien de temps|fabrication|\bdates?\b
    passage: (delai|dans les|au plus tard|avant le|preavis).*\d
  papers:
    name: les papiers à fournir
    asked:
      - \b(quel(le)?s? (sont les )?|comme |^et les |^les )(papiers?|pieces?|documents?|justificatifs?)\b
      - \b(fournir|apporter|amener|faut quoi|formalites)\b
    heading: pieces|documents|justificatifs|papiers|dossier
    passage: (pieces|documents|justificatifs).*(suivant|:$)|joindre|fournir
  cost:
    name: le montant
    asked: \b(combien(?! d[e'] ?(?!argent|euros))|cout\w*|prix|tarifs?|montants?|gratuite?|payante?|cher)\b
    heading: \bcout|\bprix|tarif|montant|combien(?! de)|calcul|^frais|^remuneration
    passage: €|\beuros\b|gratuit
  where:
    name: où s'adresser
    asked:
      - (^|\b(et|c'est|aller|vais|va|fait|faire|passe) )ou\b|\bou\W*$
      - \bou (ca|est-ce|dois|doit|faut|puis|peut|aller)\b
      - \b(a qui|quel (endroit|guichet|service|organisme)|[sm]'adresse\w*)\b
      - \b(faire|fait|demander) (en ligne|(par|sur) internet)\b
    heading: ^ou |\blieu\b|a qui|s'adresser|depot d
    passage: adresse[rz]|se rendre|vous rendre|aupres d
  who:
    name: les conditions
    asked: \b(conditions?|qui (peut|a droit|est concerne)|eligible)\b
    heading: condition|qui est concerne|qui peut|beneficiaires|concerne
    passage: condition
  how:
    name: la démarche
    asked: \b(comment (faire|on fait|je fais|ca se passe|proceder|demander)|demarches?|procedure)\b
    heading: demarche|procedure|comment|^demande
    passage: vous devez|il faut

# A branch that holds for most callers: the line takes it, and says so.
usual_case: ^(cas general|regime general|(en )?metropole|autre departement)

yes: ^(oui|ouais|ouaip|si$|d'accord|ok|volontiers|bien sur|c'est ca|exactement|tout a fait|je veux bien|allez-y|vas-y|voila$)
no: ^(non|nan|pas du tout|aucune?|ni l'un|pas vraiment|ce n'est pas|c'est pas)\b
more: \b(la suite|continue[rz]?|ensuite|et apres|et puis|quoi d'autre|en savoir plus|plus de details?|dites-m'en plus)\b
unsure: \b(sais pas|aucune idee|sais rien|peu importe)\b

# While a sheet is open: a turn that adds to the question, and one that asks for something else.
adding: ^(et |mais |meme )?(si |s'ils? |je suis |j'ai \d|on est |nous sommes |c'est |ca |ils? |elles? )
going_on: ^et\b
new_request: \b(je (veux|voudrais|souhaite|aimerais|cherche)|j'aimerais|autre (chose|question)|sinon|comment)\b

replies:
  opening: Votre question porte sur {subject}.
  titled: la fiche « {title} »
  confirm: Votre question porte-t-elle sur {subject} ?
  choose: Votre question porte-t-elle sur {subjects} ?
  choose_titles: Plusieurs fiches peuvent répondre. {titles} Laquelle voulez-vous ?
  branch: Cela dépend de votre situation. {cases} Quel est votre cas ?
  many_branches: "Cela dépend de votre situation, par exemple : {cases}. Quel est votre cas ?"
  usual: Je suppose que vous êtes dans le cas général.
  taking: "Prenons ce cas : {case}."
  place: "Votre interlocuteur : {name}."
  service: "Il existe un formulaire ou un service en ligne : {name}."
  dated: Ces chiffres datent du {date}.
  undated: La fiche ne donne pas la date de ce montant.
  offer: Voulez-vous la suite ?
  can_tell: Je peux aussi vous dire {aspects}.
  declined: D'accord. Que voulez-vous savoir d'autre ?
  not_said: La fiche ne précise pas {aspect}.
  that: ce point
  nothing_more: C'est tout ce que dit la fiche.
  no_case: Je ne sais pas répondre pour un autre cas. Voyez le site service-public.fr.
  rephrase: D'accord. Pouvez-vous le dire autrement ?
  see_site: Je n'ai pas plus de détails ; voyez la fiche « {title} » sur service-public.fr.
  not_imported: Je ne sais pas répondre sur {subject}. Voyez le site service-public.fr.
ranks: [Un, Deux, Trois, Quatre, Cinq]

# Words of a follow-up question that name no subject.
asking_words: >-
  coûter prix tarif montant combien gratuit payant payer cher délai temps long longtemps prendre
  mettre durer dure durée validité valable papiers pièces documents justificatifs fournir apporter amener
  adresser endroit conditions démarche procédure passer suite continuer après ensuite détails pas
  jours mois semaines besoin demander toucher droit rendre formalités attendre environ internet ligne

# People whom a sheet names everywhere: they do not point to one of its chapters.
parties: propriétaire bailleur locataire employeur salarié enfant mineur parent époux conjoint voisin
