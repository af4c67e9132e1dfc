topics:
  licence_points:
    name: le solde de points
    words: [solde de point, "point (de|sur) permis [de conduire]", "point + (rester|permis)", nombre de point, combien de point + permis, combien + (ai|a|reste) de point, télépoints]
    source: {sheet: F17970, date: 2020-06-24}
    answers:
      about: &where Votre solde de points se consulte *en ligne*, sur le service Télépoints.
      where: *where
      papers: Il n'y a aucun papier à envoyer ; il suffit de vous identifier sur Télépoints.
      cost: Le guide ne mentionne aucun frais pour cette consultation.
      delay: La réponse s'affiche en ligne. Après un retrait de points, vous recevez aussi un courrier avec votre solde.
      validity: Le permis reste valable tant qu'il vous reste au moins un point.
