topics:
  jobseeker_registration:
    name: l'inscription à Pôle emploi
    words: ["(inscrire|inscription|réinscrire) + (pôle emploi|chômage|france travail|demandeur de emploi)"]
    source: {sheet: F1636, date: 2020-10-02}
    answers:
      about: Vous pouvez vous inscrire à Pôle emploi dès le lendemain de votre dernier jour de travail. Un entretien suit dans les 30 jours.
      where: Inscrivez-vous *en ligne*, sur le site de Pôle emploi, ou sinon dans une agence.
      papers:
        say: Il faut une pièce d'identité et votre numéro de sécurité sociale.
        more: Préparez aussi l'attestation de l'employeur, vos fiches de paie, un relevé d'identité bancaire et votre CV.
      cost: Le guide ne mentionne aucun frais pour s'inscrire.
      delay: &limit Pour toucher le chômage, inscrivez-vous dans les 12 mois qui suivent la fin du contrat.
      until: *limit
      validity: Pour rester inscrit, il faut actualiser votre situation chaque mois.
