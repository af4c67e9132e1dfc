# What the communicator offers when the partner asks something. "{e}" marks the feminine.
yes: oui
no: non
yes_to_a_negative: si
unsure: [Je ne sais pas., "Pouvez-vous répéter ?"]
beside_two_options: [Les deux., Ni l'un ni l'autre.]
beside_more_options: [Rien de tout ça.]
after_or: {fillers: [bien, plutôt, alors], no_option: [pas, non, quoi]}
remark: [D'accord., Oui., Non., Merci., Je ne suis pas d'accord., "Pouvez-vous répéter ?"]

# The first row whose words are all in the question gives the answers. Words are lemmas, and "|"
# parts equal ones.
topics:
  - when: [où, mal|douleur|souffrir]
    answers: [À la tête., Au ventre., Au dos., À la poitrine., Aux jambes., Aux bras., Je n'ai pas mal.]
  - when: [comment, appeler]
    answers: ["Je vais l'épeler."]
  - when: [comment, dormir|nuit]
    answers: [J'ai bien dormi., J'ai mal dormi., Je n'ai pas dormi., J'ai eu mal cette nuit.]
  - when: [comment, aller|sentir|porter]
    answers: &health [Ça va bien., Ça peut aller., Ça ne va pas., "Je suis fatigué{e}.", J'ai mal., "Et vous ?"]
  - when: [quel, âge]
    answers: ["Je vais l'écrire.", "Devinez !"]
  - when: [quel, temps, faire]
    answers: [Il fait beau., Il pleut., Il fait froid., Il fait chaud., Il fait gris.]
  - when: [quel, heure]
    answers: [Maintenant., À huit heures., À midi., À seize heures., À vingt heures., Peu importe.]
  - when: [quel, jour]
    answers: [Lundi., Mardi., Mercredi., Jeudi., Vendredi., Samedi., Dimanche.]
  - when: [quel, couleur]
    answers: [Bleu., Rouge., Vert., Noir., Blanc., Peu importe.]
  - when: [que|quoi, penser|dire]
    answers: [C'est bien., Ça ne me plaît pas., Je suis d'accord., Je ne suis pas d'accord., J'hésite.]
  - when: [que|quoi, faire, hier|fait]
    answers: ["Je me suis reposé{e}.", "Je suis sorti{e}.", J'ai eu de la visite., J'ai regardé la télévision., Rien de spécial.]
  - when: [que|quoi, mangé]
    answers: [De la soupe., Des pâtes., De la viande., Du poisson., Des légumes., Rien.]
  - when: [combien|quel, douleur|mal]
    answers: [Un peu., Beaucoup., Deux sur dix., Cinq sur dix., Huit sur dix., Dix sur dix.]
  - when: [que|quoi|quel, boire|boisson]
    answers: [De l'eau., Du café., Du thé., Du jus de fruit., Du lait., "Rien, merci."]
  - when: [que|quoi|quel, dessert]
    answers: [Un yaourt., Un fruit., Une compote., Du gâteau., Une glace., "Rien, merci."]
  - when: [que|quoi|quel, manger|repas|dîner|déjeuner]
    answers: [De la soupe., Des pâtes., De la viande., Du poisson., Des légumes., "Rien, merci."]
  - when: [que|quoi|quel, mettre|porter|habiller|vêtement]
    answers: [Un pull., Une chemise., Un pantalon., Mon pyjama., Comme hier.]
  - when: [que|quoi|quel, regarder|écouter]
    answers: [Un film., Les informations., Du sport., De la musique., "Rien, merci."]
  - when: [que|quoi, passer|arriver]
    answers: &trouble [J'ai mal., "Je suis mal installé{e}.", J'ai du mal à respirer., J'ai peur., Tout va bien.]
  - when: [que|quoi, aller, pas]
    answers: *trouble
  - when: [que|quoi, faire]
    answers: [Me reposer., Sortir., Regarder la télévision., Lire., Écouter de la musique., Rien.]
  - when: [depuis, quand|combien]
    answers: [Depuis peu., Depuis ce matin., Depuis hier., Depuis plusieurs jours., Depuis longtemps.]
  - when: [combien, temps]
    answers: [Cinq minutes., Un quart d'heure., Une heure., Toute la journée.]
  - when: [où]
    answers: [Ici., À la maison., Dans ma chambre., Dehors., Au lit., Aux toilettes.]
  - when: [quand]
    answers: [Maintenant., Tout à l'heure., Ce soir., Demain., Hier., Jamais.]
  - when: [combien]
    answers: [Un., Deux., Trois., Un peu., Beaucoup., Pas du tout.]
  - when: [pourquoi]
    answers: [Parce que j'ai mal., "Parce que je suis fatigué{e}.", Parce que j'en ai envie., Je vais l'écrire.]
  - when: [comment]
    answers: [Bien., Pas très bien., Doucement., Comme d'habitude.]
  - when: [que|quoi]
    answers: [Boire., Manger., Aller aux toilettes., Changer de position., Me reposer., Rien.]
  - when: [qui]
    answers: [Moi., Ma famille., Le médecin., L'infirmière., Personne.]
  - when: [quel|lequel]
    answers: [Le premier., Le deuxième., Celui-ci., Peu importe., Aucun.]

# Added to "oui" and "non".
offers:
  - {when: [vouloir|désirer|reprendre|envie], answers: &offer ["Oui, volontiers.", "Non, merci.", Plus tard.]}
  - {when: [mieux], answers: [Un peu mieux., C'est pareil., C'est pire.]}
  - {when: [mal|douleur|chaud|froid|fatigué|faim|soif], answers: [Un peu., Beaucoup.]}
  - {when: ["je|j'|on"], answers: *offer}

# Matched on the last words of the sentence.
set_phrases:
  - {ends: ça va, answers: *health}
  - {ends: ça va bien, answers: *health}
  - {ends: tu vas bien, answers: *health}
  - {ends: vous allez bien, answers: *health}
  - {ends: ça ne va pas, answers: *trouble}
  - {ends: ça va pas, answers: *trouble}
  - {ends: "je t' aime", answers: ["Moi aussi, je t'aime.", Merci.]}

greetings:
  - {when: [bonjour|salut|coucou], answers: [Bonjour.]}
  - {when: [bonsoir], answers: [Bonsoir.]}
  - {when: [revoir|bientôt], answers: [Au revoir., À bientôt.]}
  - {when: [bon, nuit], answers: [Bonne nuit.]}
  - {when: [bon, appétit|journée|soirée|année], answers: [Merci., "Merci, à vous aussi."]}
  - {when: [anniversaire, bon|joyeux], answers: [Merci.]}
  - {when: [pardon|désolé|excuser], answers: [Ce n'est pas grave.]}
  - {when: [merci], answers: [De rien., Avec plaisir.]}

# To say the question back as a statement.
echo:
  turned_round: {ton: mon, ta: ma, tes: mes, vos: mes, te: me, "t'": me, toi: moi, moi: toi, me: te,
                 "m'": te, mon: ton, ma: ta, mes: tes}
  formal: {te: vous, toi: vous, ton: votre, ta: votre, tes: vos}
  negations: [pas, plus, jamais, rien]
  opposites: {pas: "", plus: encore}
  # These become "de" after a negation.
  articles: [un, une, des, du, de la, "de l'"]
  # With these, adding "pas" would not give the plain opposite.
  unsafe: [quelque, "quelqu'un", "quelqu'", déjà, encore, toujours, aussi, peu, personne, aucun, aucune,
           ou, que, "qu'"]
