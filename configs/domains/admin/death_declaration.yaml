topics:
  death_declaration:
    name: la déclaration de décès
    words: ["(déclarer|déclaration) + (décès|mort)", vient de (mourir|décéder), "(décédé|décédée) (hier|ce matin|cette nuit|aujourd'hui)"]
    source: {sheet: F909, date: 2019-04-30}
    answers:
      about: >-
        Un médecin constate d'abord le décès, puis un proche le déclare à la mairie dans les 24 heures.
        À l'hôpital ou en maison de retraite, l'établissement s'en charge.
      where: Allez à la *mairie* du lieu du décès.
      papers: >-
        Il faut votre pièce d'identité et, si possible, le certificat du médecin,
        et le livret de famille ou une pièce d'identité du défunt.
      cost: Le guide ne mentionne aucun frais pour cette déclaration.
      delay: &limit Vous avez 24 heures, sans compter les week-ends et les jours fériés. Même en retard, la mairie doit l'enregistrer.
      until: *limit
      validity: La déclaration se fait une fois pour toutes.
