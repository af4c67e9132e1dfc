topics:
  defence_day:
    name: la journée défense et citoyenneté
    words: ["journée [de] défense [et] [citoyenneté]", journée de appel, JDC, JAPD]
    source: {sheet: F871, date: 2020-09-11}
    answers:
      about: La journée défense et citoyenneté est obligatoire. On y est convoqué après le recensement, en principe avant 18 ans.
      where: Le lieu figure sur la convocation. Pour en changer, écrivez à votre *centre du service national*.
      papers: Gardez votre convocation. À la fin, vous recevez un certificat de participation.
      cost: Vous ne payez rien. Vous recevez un bon de transport, ou une indemnité de 10 à 20 euros.
      delay: La convocation arrive environ 45 jours avant. Vous avez alors 15 jours pour demander une autre date.
      validity: Le certificat peut vous être demandé jusqu'à 25 ans.
