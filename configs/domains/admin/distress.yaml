# No procedure, and no sheet behind it: someone in danger must hear a number, not a search result.
topics:
  distress:
    name: l'aide en cas de détresse
    words:
      - (suicide|suicider|suicidaire)
      - (veux|vais|voudrais|envie de) me (tuer|pendre|foutre en l'air)
      - (veut|va|parle de) se (tuer|pendre|foutre en l'air)
      - (veux|voudrais|envie de) (mourir|en finir|crever)
      - mettre fin à [mes|ses] jours
      - idées noires
    prompt: Ne restez pas seul avec cela. Au *31 14*, quelqu'un vous écoute dès maintenant.
    answers:
      about: >-
        Si vous pensez au suicide, ou si un proche y pense, appelez le *31 14*. Un soignant vous répond, jour et nuit,
        et c'est gratuit. En cas de danger immédiat, appelez le *15*.
