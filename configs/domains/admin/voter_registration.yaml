topics:
  voter_registration:
    name: l'inscription sur les listes électorales
    words: [liste électoral, "(inscrire|inscription) + (liste électoral|listes|voter|vote|élection)", voter]
    source: {sheet: F1367, date: 2020-08-05}
    answers:
      about: Pour voter, il faut être inscrit sur une liste électorale. C'est automatique à 18 ans, si vous avez été recensé.
      where: Inscrivez-vous à la *mairie* de votre domicile, sur place ou par courrier, ou bien en ligne sur service-public.fr.
      papers: Il faut une pièce d'identité, un justificatif de domicile, et le formulaire d'inscription.
      cost: Le guide ne mentionne aucun frais pour s'inscrire.
      delay: &limit Inscrivez-vous au plus tard le sixième vendredi avant le premier tour.
      until: *limit
      validity: L'inscription ne se renouvelle pas, mais il faut la refaire après un déménagement.
