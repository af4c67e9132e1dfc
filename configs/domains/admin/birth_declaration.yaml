topics:
  birth_declaration:
    name: la déclaration de naissance
    words: ["(déclarer|déclaration) + (naissance|bébé|nouveau-né)", (vient|viens) de (accoucher|naître)]
    source: {sheet: F961, date: 2020-01-28}
    answers:
      about: La naissance se déclare à la mairie du lieu de naissance, dans les 5 jours. C'est en général le père qui s'en charge.
      where:
        - when: {place: abroad}
          say: À l'étranger, la naissance se déclare au *consulat* de France.
        - say: Allez à la *mairie* du lieu de naissance. Certains hôpitaux ont une permanence à la maternité.
      papers:
        say: Il faut l'attestation du médecin ou de la sage-femme, la carte d'identité des parents, et le livret de famille si vous en avez un.
        more: Apportez aussi l'acte de reconnaissance et la déclaration de choix de nom, si vous les avez faits.
      cost: Le guide ne mentionne aucun frais pour cette déclaration.
      delay: &limit
        - when: {place: abroad}
          say: À l'étranger, vous avez 15 jours, et 30 dans certains pays.
        - say: Vous avez 5 jours, sans compter celui de l'accouchement. Après, il faut passer par un juge.
      until: *limit
      validity: La déclaration se fait une fois pour toutes.
