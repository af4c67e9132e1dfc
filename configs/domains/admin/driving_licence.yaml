topics:
  driving_licence:
    name: le permis de conduire
    words: ["permis (de conduire|B|voiture|auto|rose)", permis]
    source: {sheet: F2828, date: 2020-07-23}
    sources:
      - {when: {reason: lost}, sheet: F1727, date: 2020-08-11}
      - {when: {reason: stolen}, sheet: F1450, date: 2020-08-12}
      - {when: {reason: renewal}, sheet: F31133, date: 2019-11-14}
    answers:
      about:
        - when: {reason: lost}
          say: >-
            Déclarez la perte et demandez un nouveau permis en ligne, sur le site de l'ANTS.
            En attendant, une attestation vous permet de conduire pendant 2 mois.
        - when: {reason: stolen}
          say: >-
            Déclarez le vol à la police ou à la gendarmerie, puis demandez un nouveau permis sur le site de l'ANTS.
            Le récépissé vous permet de conduire en France pendant 2 mois.
        - when: {reason: renewal}
          say: Un nouveau permis se demande en ligne, sur le site de l'ANTS. L'ancien permis rose reste valable jusqu'en 2033.
        - say: >-
            Pour avoir le permis, il faut réussir le code, puis l'épreuve de conduite, et avoir 18 ans.
            On peut s'inscrire dès 16 ans, ou 15 ans en conduite accompagnée.
      where:
        - when: {reason: stolen}
          say: Allez d'abord au *commissariat* ou à la gendarmerie. La demande se fait ensuite en ligne, sur le site de l'ANTS.
        - when: {reason: [lost, renewal]}
          say: Tout se fait *en ligne*, sur le site de l'ANTS, l'Agence nationale des titres sécurisés.
        - say: Inscrivez-vous dans une *auto-école*, ou en candidat libre sur le site de l'ANTS.
      papers:
        say: Il faut une pièce d'identité, un justificatif de domicile et une photo d'identité numérique avec votre signature.
        also:
          - {when: {reason: stolen}, say: Ajoutez la déclaration de vol.}
          - {when: {reason: first}, say: "Avant 21 ans, ajoutez l'attestation de sécurité routière."}
      cost:
        - when: {reason: [lost, stolen]}
          say: Après une perte ou un vol, le nouveau permis coûte 25 euros, à payer en ligne.
        - when: {reason: renewal}
          say: Remplacer un permis abîmé coûte 25 euros, à payer en ligne.
          source: {sheet: F20109, date: 2020-08-12}
        - say: Le prix dépend de l'auto-école. La formation compte au moins 20 heures de conduite.
      delay:
        - when: {reason: first}
          say: Le permis arrive par la poste. En attendant, le certificat d'examen permet de conduire pendant 4 mois.
        - say: Le permis arrive par la poste, dans un délai variable. Vous pouvez suivre sa fabrication sur le site de l'ANTS.
      validity:
        say: Le permis au format carte bancaire est valable 15 ans. L'ancien permis rose reste valable jusqu'au 19 janvier 2033.
        source: {sheet: F31133, date: 2019-11-14}
