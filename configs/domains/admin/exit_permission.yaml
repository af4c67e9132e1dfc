topics:
  exit_permission:
    name: l'autorisation de sortie du territoire
    words: ["[autorisation de] sortie de territoire", autorisation de sortie]
    source: {sheet: F1359, date: 2020-06-26}
    answers:
      about: Un mineur qui part à l'étranger sans aucun de ses parents doit avoir une autorisation de sortie du territoire.
      where: Il n'y a pas à vous déplacer. Le formulaire se télécharge *en ligne*, sur service-public.fr, et un parent le signe.
      papers: L'enfant emporte le formulaire original signé, sa propre pièce d'identité, et une copie de celle du parent qui a signé.
      cost: Le guide ne mentionne aucun frais pour ce formulaire.
      delay: Il n'y a pas de délai, l'autorisation vaut dès qu'elle est signée.
      validity: Elle vaut jusqu'à la date que le parent inscrit sur le formulaire.
