# What the communicator offers when the partner asks something. "{e}" marks the feminine.
yes: Oui.
no: Non.
yes_to_a_negative: Si.
unsure: [Je ne sais pas., "Pouvez-vous répéter ?"]
both: Les deux.
neither: Ni l'un ni l'autre.
none_of_them: Rien de tout ça.
remark: [D'accord., Oui., Non., Merci., Je ne suis pas d'accord., "Pouvez-vous répéter ?"]
offer: {verbs: [vouloir, désirer, reprendre], answers: ["Oui, volontiers.", "Non, merci.", Plus tard.]}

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
  - when: [cela|ça, aller]
    answers: *health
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
  - when: [quel, heure]
    answers: [Maintenant., À huit heures., À midi., À seize heures., À vingt heures., Peu importe.]
  - when: [quel, jour]
    answers: [Lundi., Mardi., Mercredi., Jeudi., Vendredi., Samedi., Dimanche.]
  - when: [quel, couleur]
    answers: [Bleu., Rouge., Vert., Noir., Blanc., Peu importe.]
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

greetings:
  - {when: [bonjour|salut|coucou], answers: [Bonjour.]}
  - {when: [bonsoir], answers: [Bonsoir.]}
  - {when: [revoir|bientôt], answers: [Au revoir., À bientôt.]}
  - {when: [bon, nuit], answers: [Bonne nuit.]}
  - {when: [merci], answers: [De rien.]}

# The partner's "tu" is the speaker's "je".
turned_round: {tu: je, vous: je, je: tu, ton: mon, votre: mon, mon: ton}
own_words: {ton: mon, ta: ma, tes: mes, vos: mes, te: me, "t'": "m'", toi: moi, moi: toi}
