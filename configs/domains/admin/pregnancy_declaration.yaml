topics:
  pregnancy_declaration:
    name: la déclaration de grossesse
    words: ["(déclarer|déclaration) + (grossesse|enceinte)"]
    source: {sheet: F968, date: 2020-07-29}
    answers:
      about: La grossesse se déclare avant la fin du troisième mois, après un premier examen chez un médecin ou une sage-femme.
      where: Votre *médecin* ou votre sage-femme la transmet en ligne à l'Assurance maladie et à la Caf.
      papers: En ligne, vous n'avez rien à envoyer. Avec un formulaire papier, envoyez les volets bleus à la Caf, et le rose à l'Assurance maladie.
      cost: Le guide ne mentionne aucun frais pour cette déclaration.
      delay: &limit Faites-la avant la fin du troisième mois de grossesse.
      until: *limit
      validity: La déclaration vaut pour toute la grossesse.
