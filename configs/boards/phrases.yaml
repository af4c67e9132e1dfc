# What a new profile starts with. No phrase here depends on the speaker's gender.
phrases:
  Essentiel: [Oui., Non., Je ne sais pas., Merci., "Attendez, je prépare ma phrase.",
    "Pouvez-vous répéter ?", Ce n'est pas ce que je voulais dire., "Pouvez-vous m'aider ?",
    J'ai mal., J'ai soif., J'ai besoin d'aller aux toilettes., Tout va bien.]
  Confort: [Je voudrais changer de position., Relevez ma tête s'il vous plaît., J'ai trop chaud.,
    J'ai froid., J'ai faim., Ça me gratte., Je voudrais me reposer., Je voudrais me lever.,
    "Pouvez-vous m'essuyer la bouche ?", "Pouvez-vous replacer mon écran ?",
    Mon appareil doit être rechargé., C'est mieux comme ça.]
  Soins: [J'ai du mal à respirer., J'ai besoin d'une aspiration., "Arrêtez, ça fait mal.",
    Je voudrais voir le médecin., C'est l'heure de mes médicaments., J'ai la nausée.,
    Expliquez-moi ce que vous allez faire., "Quels sont les risques ?", Je suis d'accord.,
    Je refuse., Je veux y réfléchir., Prévenez ma famille.]
  Rencontres: ["Bonjour !", "Comment ça va ?", "Ça va bien, merci.", "Quoi de neuf ?",
    Ça me fait plaisir de te voir., "Raconte-moi !", J'ai quelque chose à dire., "C'est drôle !",
    Je t'aime., Parlons d'autre chose., "Au revoir, à bientôt !", "Bonne nuit !"]
  Me présenter: [Je parle avec cet appareil., J'entends et je comprends tout.,
    "Parlez-moi directement, s'il vous plaît.", Laissez-moi le temps de répondre.,
    Laissez-moi finir ma phrase., Vous pouvez deviner la fin de mes mots.,
    Posez-moi des questions par oui ou par non., "Ne raccrochez pas : j'utilise une voix de synthèse."]
abbreviations:
  ajd: aujourd'hui
  bcp: beaucoup
  bjr: bonjour
  jsp: je ne sais pas
  pcq: parce que
  pq: pourquoi
  qqch: quelque chose
  rdv: rendez-vous
  stp: s'il te plaît
  svp: s'il vous plaît
  tjs: toujours
