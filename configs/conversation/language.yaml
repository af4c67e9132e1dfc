# The French that every domain shares. Single words are written without accents.

# Spellings that count as one word.
same:
  de: [d, du, des]
  a: [au, aux]
  le: [l]
  que: [qu]
  ce: [c, cet, cette, ces]
  ca: [cela, ceci]
  je: [j]
  me: [m]
  te: [t]
  se: [s]
  ne: [n]
  quel: [quelle, quels, quelles]
  tout: [toute, tous, toutes]
  premier: [premiere, 1er, 1ere, 1re]
  deuxieme: [2e, 2eme, 2ieme, second]

definite: [le, la, les]
articles: [le, la, les, un, une, mon, ma, mes, ton, ta, tes, son, sa, ses, notre, nos, votre, vos, leur, leurs, ce]
plural_articles: [les, des, aux, mes, tes, ses, nos, vos, leurs, ces, tous, toutes]
own: [mon, ma, mes]
prepositions: [a, de, dans, sur, en, pour, par, avec, sans, sous, vers, chez, pendant, sauf, apres, avant]
except: [sauf, excepte, hormis]
connectors: [et, puis, ensuite, mais]
negations: [pas, jamais, aucun, aucune, rien, nullement]
negations_after_ne: [plus, guere, personne]
# Before a verb, these make the clause a story or a question, and not an order.
subjects: [je, tu, il, elle, on, nous, vous, ils, elles, ce, ca, se]
auxiliaries: [ai, as, avons, avez, ont, avais, avait, avaient, suis, es, est, sommes, etes, sont, etait, etaient, ete, vais, vont, viens, vient]
question_words: [qui, que, quoi, quel, où, quand, comment, combien, pourquoi, lequel, laquelle]
# Left over in an order, these may put it off or make it depend on something.
postponing: [quand, heure, demain, soir, matin, midi, nuit, tard, bientot, moment, avant, apres, lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche]
subordinators: [si, lorsque, parce, puisque, comme, sans]

# They may fall anywhere, even inside a name.
asides: [hein, bon, enfin, voila, ah, oh, eh, attends, attendez]
# The last word of a "yes" that only takes note of an answer.
nods: [ok, okay, accord, dac, voila, marche]
# The last word of a goodbye that ends the call even after a request.
farewells: [revoir, bientot, adieu, journee, soiree]
# With a topic as their object, they make it the request, whatever else is told.
wanting: [falloir, vouloir, aimer, souhaiter, demander, faire, refaire, obtenir, renouveler]

# They carry no request of their own.
light: [
  hein, ici, y, moi, toi, lui, eux, soi, ne, ou, ni, car, or, dont, oui, non, tout, meme, aussi, bien, bon, tres, trop, peu, plus, moins,
  deja, encore, toujours, maintenant, juste, vraiment, seulement, simplement, celui, celle, ceux, celles, ci, cependant, quelque, quelques,
  chose, choses, autre, nouveau, nouvelle, monsieur, madame, mademoiselle, causette, dis, dites, dernier, derniere, allez, tiens, ouh, ouf, oups, oula, ah, oh, eh, he, ok, voila, enfin,
  plutot, pardon, sinon, fait, petit, petite, svp, stp, voyons, ecoute, ecoutez, attends, attendez, actuellement, finalement, autres, egalement, lesquels, lesquelles,
  mien, mienne, miens, miennes, sien, sienne, siens, siennes]
light_verbs: [etre, avoir, faire, pouvoir, vouloir, aimer, souhaiter, desirer, falloir, devoir, aller, dire, savoir, venir, donner]

pronouns: {le: le, la: la, l: l', les: les, il: il, elle: elle, ils: ils, elles: elles,
  celui: celui-ci, celle: celle-ci, ceux: ceux-ci, celles: celles-ci, dernier: celui-ci, derniere: celle-ci, son: son, sa: son}
demonstratives: {celui: false, celle: false, ceux: true, celles: true}  # whether each is plural
modals: [pouvoir, devoir, vouloir, falloir]
# Before an imperative, these show that it is quoted or subordinate.
reporting: [dire, demander, crier, repondre, penser, croire, voir, que, qui, quand]
# After "il", these show that it stands for nothing.
impersonal: [falloir, y, agir, plaire, suffire, rester, paraitre, sembler]

# Regular expressions, removed before anything else.
hesitations:
  - h*e+u+h*m*(?<!\beu)
  - h+u+m+|h+m+|m{2,}h*|hem|e+h+m+|euf|pf+|bof|bah|ben|beh|bé|hein(?<!^hein)
  - s[' ]?il[ -](?:te|vous)[ -]pla[iî]t
  - comment dire|disons|du coup|alors|donc|genre(?! d)|en gros|tu vois|vous voyez|tu sais(?=\s*,)|vous savez(?=\s*,)|je te prie|je vous prie

# Phrases, as in domain files.
phrases:
  # What leads up to an order.
  request:
    - "[est-ce que] (tu|vous|on) [ne] (pouvoir|vouloir) [pas] [bien]"
    - "[ne] (pouvoir|vouloir) (tu|vous|on) [pas] [bien]"
    - "[je|on|nous] (vouloir|aimer|souhaiter|désirer|préférer) [bien] [que (tu|vous|on)]"
    - "(je|on) avoir (besoin|envie) (de|que tu|que vous)"
    - "[il] (faut|faudrait) [que (tu|vous|on)]"
    - "il (me|nous) (faut|faudrait)"
    - "(tu|vous) (devoir|aller)"
    - "[est-ce que] (ce|ça|il) être possible de"
    - "être (ce|il) possible de"
    - "(ce|ça) serait (bien|gentil|sympa) (de|que tu|si tu)"
    - "(merci|prière|essaie|essaye|essayez|tâche) de"
    - "[ne] (oublie|oubliez) pas de"
    - "(pense|pensez) à"
    - "je (te|vous) (demande|prie|dis) de"
    - "si (tu|vous) pouvoir"
    - (veuillez|vas-y|c'est bon|c'est parti)
    - en fait
    - je (veux|voulais) dire
    - j'ai dit
  # What forbids the order that follows.
  refusal:
    - (inutile|interdit|défense|évite|évitez|arrête|arrêtez|cesse|cessez|hors de question|pas la peine|pas besoin) de
  # What takes back the words before.
  repair: [non, non c'était, non c'est trop, pas (celui|celle|ceux|celles|ça), c'est pas ça, pardon, plutôt, enfin, en fait, je (veux|voulais) dire, j'ai dit, je me (trompe|suis trompé), excusez-moi, excuse-moi]
  # With only the name of a thing, it takes back the rest of the last order.
  narrowing: [seulement, uniquement, juste, non que, rien que]
  # Not a real negation.
  no_negation: [n'est-ce pas, pourquoi pas, ne savoir pas, sais pas, "[ne] [y] (voit|vois) [plus] rien"]
  padding: [(fais|faites) (pareil|de même|la même chose), "[tous] les (deux|trois) [pièces]", s'il (te|vous) plaît, en ce moment, pour moi, tout de suite, à présent, un peu, quand même, au fait, à propos, de nouveau, à nouveau, pour l'instant, au juste, en revanche, par contre, d'abord, pareil, même chose, je disais, c'est-à-dire, si possible, (pendant|tant) que (tu y es|vous y êtes), en même temps, excusez-moi de vous déranger]
  reason: ["c'est pour (mon|ma|mes|notre|nos|partir|voyager|aller)", "[c'est] parce que", j'habite (à|en|dans)]
  asking: [est-ce, dis-moi, dites-moi, (vouloir|aimer) savoir, me dire, donne-moi, donnez-moi, me donner, tu sais, vous savez]

# The moves that steer a call in any domain, the stronger first.
acts:
  slower:
    - (plus|trop) (lentement|doucement|lent)
    - (moins|trop|pas si) (vite|rapide|rapidement)
    - (parler|aller|répéter) + (lentement|doucement)
    - ralentir
  faster: [(parler|aller) plus (vite|rapidement), accélérer, parler normalement]
  repeat:
    - (répéter|redire|bis)
    - (pas|mal|rien) [bien|tout] (compris|entendu|saisi|suivi)
    - (comprends|entends) (pas|rien|mal)
    - (vous dites|tu dis|encore une fois|plaît-il)
    - (vous avez|tu as|avez-vous|as-tu) dit [quoi]
  undo: [(annule|annulez|annuler) ça, (remets|remettez|remettre) comme avant, (défais|défaites)]
  cancel:
    - (annuler|oublie|oubliez|oublions|oublier|abandonner|stop)
    - laisser (tomber|béton)
    - (tant pis|peu importe|pas grave|c'est pas grave|ce n'est pas grave|pas la peine|ça ne fait rien|ça fait rien)
    - (tais-toi|taisez-vous|silence|chut|arrête de parler|arrêtez de parler|annulation)
    - (non rien|rien du tout|ce n'est rien|c'est rien|(ai|a) rien dit|ne fais rien|ne faites rien|ai changé d'avis|oublie ce que j'ai dit|n'y pense plus)
  help:
    - (aide|aider|au secours|menu|sommaire|mode d'emploi)
    - (que|quoi) + (savoir|pouvoir) [tu|vous] faire + (tu|vous)
    - (tu|vous) servir à quoi
    - à quoi + servir + (tu|vous)
    - (pouvoir|puis) [je] [te|vous] (dire|demander) + (que|quoi) + je
    - qui (êtes-vous|es-tu)
  human:
    - (parler|passer|joindre|avoir) [moi] [à] (quelqu'un|conseiller|conseillère|opérateur|opératrice|agent|humain|être humain|vraie personne)
    - (vous êtes|êtes-vous|tu es|es-tu|t'es|je parle à) (robot|machine|ordinateur|répondeur|humain|humaine|vraie personne)
  back: ["(revenir|retourner) [à|en arrière]", où en (étions-nous|était-on), on en était où, de quoi (on parlait|parlait-on|parlions-nous)]
  goodbye:
    - (au revoir|adieu|à bientôt|à plus|à demain|bye|ciao|tchao|raccrocher)
    - (bonne|bon) (journée|soirée|après-midi|week-end|continuation|nuit)
    - (c'est|ce sera|ça sera) tout
    - (rien d'autre|plus rien|j'ai fini|j'ai terminé|ça ira|ça me suffit|ça suffit)
    - (pas|plus) [d'autre] [de] question
    - (trompé|trompée|erreur) de numéro
    - (mauvais|faux) numéro
  wait:
    - "[attendez|attends] (un|une|deux|2) [petit] (instant|moment)"
    - (attendez|attends|patientez) (une|deux|2) (seconde|minute)
    - (ne quittez pas|quittez pas|je note|je réfléchis|je regarde|je vérifie|je reviens tout de suite)
    - (chercher|prendre) (stylo|crayon|de quoi (noter|écrire)|lunettes)
  more: [la suite, continuer, poursuivre, et (après|ensuite|puis), quoi (d'autre|encore), dites-m'en plus, en savoir plus, plus de (détail|précision), le reste]
  unsure: ["[je] [ne] (sais|savons) (pas|plus)", aucune idée, sais rien, pas sûr, chais pas]
  no:
    - (non|nan|négatif|nullement|aucunement)
    - (pas du tout|pas vraiment|pas encore|pas maintenant|pas ça|c'est faux)
    - (absolument|surtout|certainement|sûrement) pas
    - (bien sûr|je crois) que non
    - "[ne] (crois|pense) pas"
    - "[ce n'est|c'est] pas (ce que j'ai demandé|ma question)"
    - (aucun|aucune|ni l'un ni l'autre)
  yes:
    - (oui|ouais|ouaip|yes|si|ok|okay|d'accord|dac|affirmatif|exact|exactement|absolument|évidemment|effectivement|volontiers|certainement)
    - (bien sûr|bien entendu|tout à fait|en effet|c'est ça|c'est bien ça|c'est cela|c'est le cas|voilà)
    - (vas-y|allez-y|je veux bien|je confirme|confirme|pourquoi pas|avec plaisir|fais-le|faites-le|ça marche)
  enough: [c'est bon, pas pour (le moment|l'instant), ça va aller, j'ai (tout ce|ce) qu'il me faut, j'ai ma réponse, "[stop] c'est [très] (bien|bon|parfait) comme ça", vais (réfléchir|y réfléchir|y penser)]
  thanks:
    - merci de (votre|vos|ton|tes|ce|m'avoir)
    - merci [beaucoup|bien|infiniment|mille fois]
    - remercier
    - (parfait|super|génial|entendu|impeccable|très bien|c'est noté|c'est gentil|c'est clair|j'ai compris|très aimable)
  hello: [bonjour, bonsoir, salut, allô, coucou, (vous m'entendez|tu m'entends|vous êtes là|tu es là)]
  another: [autre (chose|question|demande), encore une (chose|question), "j'ai (une|deux|trois|plusieurs|des|quelques) [petit] question"]

# Acts that are one only when the caller says nothing else.
lone_acts:
  repeat: [hein, pardon, comment, quoi, comment ça, c'est fait]
  wait: [attendez, attends]
  human: [un conseiller, conseiller, un humain, un opérateur]
  undo: [annule, annulez, non annule, non annulez, finalement non, non finalement, en fait non, non laisse tomber, non laissez tomber]
  cancel: [rien, arrête, arrêtez, laisse, laissez]
  more: [encore, encore un peu, encore plus, encore moins, un peu plus, davantage, ensuite, suite, dites-moi, dites-moi tout, je vous écoute, tout]
  thanks: [bien, bon, c'est bien, c'est mieux, voilà c'est bien, voilà c'est mieux, comme ça]
  now: [non tout de suite, non maintenant, plutôt maintenant, plutôt tout de suite, tout de suite]
  enough: [ah bon, ah quand même, je vois]

# Regular expressions. What says "sauf" in other words, and the state that may trail after it.
excepting: \b(?:mais (?:pas|laisse[sz]?|garde[sz]?)|[àa] part|en dehors de|[àa] l'exception de)(?= (?:l[ea] |les |l'|dans |cel|ceux ))
left_as: \s(?:allum[ée]|[ée]teint|ouvert|ferm[ée])e?s?(?=\s*[.!]?$)
# A question with one of these is about all the topics just spoken of.
every_topic: \b(?:tout [çc]a|[ld]es (?:deux|trois)|au total|en tout|chacun|chacune)\b
# What takes up the time of the last order.
same_time: (?<!\w)(?:[àa] la m[êe]me heure|au m[êe]me moment)\b
# Other ways to ask whether someone has to come.
presence: \b(?:(?:[êe]tre|soi[st]|soient) (?:là|pr[ée]sente?s?)|pr[ée]sence)(?!\w)
# A turn that only asks for more or for less of what was just set.
bare_step: '(?:(?:c''est|non|et|mais|oui|bon|ah|oh|ouh|h?oul[aà]|ouf|mets|juste|un|tout|petit|peu|poil|chou[iï]a|l[ée]g[èe]rement|(?P<again>encore))[ ,]+)*(?:plus|davantage|(?P<short>pas assez)|(?P<less>moins|(?P<over>trop)))(?: encore| quand m[êe]me)?(?:,? merci)?[ .!?]*'

ordinals:
  - [premier, numéro (un|1), "1"]
  - [deuxième, seconde, numéro (deux|2), deux, "2"]
  - [troisième, numéro (trois|3), trois, "3"]
  - [quatrième, numéro (quatre|4), quatre, "4"]
last: [dernier]
every: [les deux, les trois, tout, partout]
