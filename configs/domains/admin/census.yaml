topics:
  census:
    name: le recensement citoyen
    words: ["recensement [citoyen|militaire]", recenser]
    source: {sheet: F870, date: 2020-06-02}
    answers:
      about: Tout jeune Français doit se faire recenser à 16 ans. L'attestation sert ensuite à s'inscrire aux examens, comme le bac.
      where: Le recensement se fait à la *mairie* du domicile, ou en ligne. Un parent peut y aller pour un mineur.
      papers: Il faut la carte d'identité ou le passeport du jeune, et le livret de famille.
      cost: Le guide ne mentionne aucun frais pour le recensement.
      delay: &limit Faites-le dans les 3 mois qui suivent le mois des 16 ans. En cas de retard, c'est possible jusqu'à 25 ans.
      until: *limit
      validity: Le recensement se fait une seule fois. Gardez bien l'attestation, car il n'y a pas de duplicata.
