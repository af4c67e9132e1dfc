# What the manager says in any domain. A domain's `replies` replace these by name.
hello: Bonjour. Je vous écoute.
go_on: Je vous écoute.
silence: Je n'ai rien entendu.
help: Posez votre question avec vos mots.
help_moves: Vous pouvez aussi dire « répétez », « plus lentement » ou « annulez ».
not_understood: Pardon, je n'ai pas compris. Pouvez-vous le dire autrement ?
not_an_answer: Pardon, je n'ai pas compris.
unknown: Je ne sais pas répondre à cela.
unknown_about: Je ne sais pas répondre à cela pour {topic}.
can_tell: Je peux vous indiquer {aspects}.
which_topic: Pour quelle démarche ?
mean_topic: Vous voulez parler de {topic} ?
mean_order: J'ai compris « {words} ». C'est bien cela ?
which: Voulez-vous dire {choices} ?
which_after: "Pour {event}, quelle démarche vous intéresse : {choices} ?"
about: Pour {subject},
take_your_time: Prenez votre temps.
no_human: Je suis un service automatique, et je ne peux vous passer personne.
fact_noted: C'est noté. Que voulez-vous savoir ?
skipped: Mais je n'ai pas compris « {words} ».
same: C'est pareil.
back_to: Revenons à {topic}.
back_to_request: Revenons à votre demande.
nothing_before: Nous n'avons encore parlé de rien d'autre.
dated: C'est le montant indiqué au {date}.
offer: Voulez-vous la suite ?
nothing_more: Je n'ai rien à ajouter là-dessus.
anything_else: Désirez-vous autre chose ?
welcome: Je vous en prie.
cancelled: D'accord, j'annule.
refrain: D'accord, je ne fais rien.
undone: J'ai remis les choses comme avant.
cannot_undo: Je ne peux pas revenir là-dessus.
noted: D'accord.
rephrase: Pardon. Que vouliez-vous dire ?
needed: Sans cela, je ne peux pas vous répondre.
faster: Je parle plus vite.
too_long: C'est un peu long pour moi. Pouvez-vous le dire en quelques mots ?
goodbye: Au revoir, et bonne journée.
