# The shipped boards. Never move a tile: users find it by its place. A cell is a label of words.yaml,
# ~ for a gap, or a mapping: `open` a board, `say` a sentence at once, send an `order` to the
# house, or run an `action`.
accueil:
  name: Accueil
  picture: 🏠
  rows:
    - [je, vouloir, être, avoir, pas, open: besoins, open: corps, open: sante]
    - [tu, aller, faire, aimer, "?", open: personnes, open: emotions, open: discuter]
    - [il, pouvoir, manger, boire, mal, open: actions, open: decrire, open: petits-mots]
    - [elle, venir, voir, aider, encore, open: repas, open: lieux, open: temps]
    - [nous, mon, ça, {label: oui, say: Oui., picture: oui}, {label: non, say: Non., picture: non},
       open: objets, open: loisirs, open: commandes]
besoins:
  name: Besoins
  picture: verre
  rows:
    - [besoin, envie, faim, soif, sommeil, chaud, froid, aide]
    - [toilettes, douche, bain, serviette, savon, brosse à dents, mouchoir, lunettes]
    - [se laver, s'habiller, se raser, se coiffer, se moucher, gratter, aspirer, respirer]
    - [dormir, se reposer, se coucher, se réveiller, se lever, s'asseoir, tourner, changer]
    - [position, lit, oreiller, couverture, fauteuil roulant, silence, bruit, câlin]
corps:
  name: Corps
  picture: body
  rows:
    - [mal, tête, œil, oreille, nez, bouche, dent, langue]
    - [douleur, cheveu, gorge, cou, épaule, bras, coude, main]
    - [crampe, doigt, poitrine, cœur, poumon, ventre, estomac, dos]
    - [brûler, hanche, fesse, jambe, genou, cheville, pied, ~]
    - [piquer, gratter, à gauche, à droite, un peu, beaucoup, ~, open: douleur]
douleur:
  name: Douleur
  picture: mal
  rows:
    - - {label: "0 aucune", say: Je n'ai pas mal., picture: 🙂}
      - {label: "2 légère", say: "J'ai un peu mal : deux sur dix.", picture: 😐}
      - {label: "4 modérée", say: "J'ai mal : quatre sur dix.", picture: 🙁}
    - - {label: "6 forte", say: "J'ai bien mal : six sur dix.", picture: 😣}
      - {label: "8 très forte", say: "J'ai très mal : huit sur dix.", picture: 😫}
      - {label: "10 insupportable", say: "C'est insupportable : dix sur dix.", picture: 😭}
    - - {label: ça va mieux, say: Ça va mieux., picture: 👍}
      - {label: c'est pire, say: C'est pire qu'avant., picture: 👎}
      - {label: un calmant, say: Je voudrais un médicament contre la douleur., picture: 💊}
sante:
  name: Hôpital
  picture: 🏥
  rows:
    - [médecin, infirmière, infirmier, kiné, orthophoniste, dentiste, visite, rendez-vous]
    - [malade, fièvre, nausée, vertige, tousser, vomir, saigner, avaler]
    - [médicament, piqûre, pansement, perfusion, oxygène, masque, bouillotte, soigner]
    - [examen, prise de sang, tension, thermomètre, scanner, opération, résultat, ordonnance]
    - [hôpital, pharmacie, ambulance, brancard, fauteuil roulant, béquille, sonnette, open: douleur]
personnes:
  name: Personnes
  picture: 👨‍👩‍👧‍👦
  rows:
    - [vous, ils, elles, on, quelqu'un, homme, femme, enfant]
    - [famille, maman, papa, mari, fils, fille, frère, sœur]
    - [grand-mère, grand-père, bébé, ami, amie, voisin, collègue, aidant]
    - [médecin, infirmière, professeur, coiffeur, pompier, ~, ~, ~]
    - [~, ~, ~, ~, ~, ~, ~, ~]
emotions:
  name: Émotions
  picture: 🙂
  rows:
    - [content, heureux, amoureux, fier, calme, surpris, prêt, bien]
    - [triste, déçu, seul, désolé, gêné, perdu, fatigué, malade]
    - [peur, inquiet, stressé, fâché, énervé, gentil, méchant, drôle]
    - [rire, pleurer, embrasser, préférer, détester, câlin, ~, ~]
    - [un peu, très, trop, ~, ~, ~, ~, ~]
discuter:
  name: Discuter
  picture: 💬
  rows:
    - [qui, quoi, où, quand, comment, pourquoi, combien, "?"]
    - - {label: bonjour, say: "Bonjour !", picture: 👋}
      - {label: au revoir, say: "Au revoir !", picture: partir}
      - {label: bonne nuit, say: "Bonne nuit !", picture: 🌙}
      - {label: merci, say: "Merci !", picture: 💐}
      - {label: pardon, say: Pardon., picture: 😔}
      - {label: bravo, say: "Bravo !", picture: 👏}
      - s'il te plaît
      - s'il vous plaît
    - - {label: d'accord, say: D'accord., picture: 🤝}
      - {label: pas d'accord, say: Je ne suis pas d'accord., picture: 🙅}
      - {label: peut-être, say: Peut-être., picture: 🤔}
      - {label: je ne sais pas, say: Je ne sais pas., picture: 🤷}
      - {label: "ça va ?", say: "Comment ça va ?", picture: 🙂}
      - {label: attendez, say: "Attendez, je prépare ma phrase.", picture: ✋}
      - {label: répétez, say: "Pouvez-vous répéter ?", picture: 🔁}
      - {label: erreur, say: Ce n'est pas ce que je voulais dire., picture: 🤦}
    - [dire, parler, demander, écouter, entendre, comprendre, savoir, penser]
    - [appeler, écrire, envoyer, montrer, oublier, ~, ~, ~]
actions:
  name: Actions
  picture: 🚶
  rows:
    - [devoir, dire, savoir, comprendre, regarder, écouter, appeler, attendre]
    - [donner, prendre, mettre, enlever, ouvrir, fermer, allumer, éteindre]
    - [partir, rentrer, sortir, rester, monter, descendre, marcher, tomber]
    - [commencer, arrêter, finir, changer, bouger, chercher, trouver, perdre]
    - [choisir, acheter, payer, travailler, cuisiner, nettoyer, ranger, réparer]
decrire:
  name: Décrire
  picture: 🎨
  rows:
    - [grand, long, lourd, chaud, bon, propre, mouillé, plein]
    - [petit, court, léger, froid, mauvais, sale, sec, vide]
    - [facile, nouveau, pareil, vite, beau, important, fort, bien]
    - [difficile, vieux, différent, doucement, cassé, cher, ~, ~]
    - [très, trop, beaucoup, un peu, moins, ~, ~, open: couleurs]
couleurs:
  name: Couleurs, nombres
  picture: trois
  rows:
    - [rouge, bleu, vert, jaune, violet]
    - [rose, marron, gris, noir, blanc]
    - [un, deux, trois, quatre, cinq]
    - [six, sept, huit, neuf, dix]
petits-mots:
  name: Petits mots
  picture: 🧩
  rows:
    - [ton, son, notre, votre, ce, tout, rien, aussi]
    - [et, ou, mais, parce que, avec, sans, pour, chez]
    - [à, de, dans, sur, sous, devant, derrière, dehors]
    - [ici, là-bas, à gauche, à droite, en haut, en bas, plus, ~]
    - [(passé), (futur), (pluriel), très, trop, beaucoup, un peu, open: couleurs]
repas:
  name: Repas
  picture: 🍽
  rows:
    - [eau, repas, petit-déjeuner, pain, croissant, beurre, confiture, miel]
    - [soupe, salade, pâtes, riz, purée, frite, pizza, sandwich]
    - [viande, poulet, jambon, poisson, œuf, fromage, yaourt, sel]
    - [gâteau, tarte, crêpe, biscuit, chocolat, glace, bonbon, sucre]
    - [assiette, cuillère, fourchette, couteau, café, thé, open: fruits, open: boissons]
fruits:
  name: Fruits, légumes
  picture: fruit
  rows:
    - [fruit, pomme, poire, banane, orange, citron, fraise, cerise]
    - [raisin, pêche, melon, ananas, kiwi, ~, ~, ~]
    - [légume, tomate, carotte, pomme de terre, haricot, petit pois, brocoli, concombre]
    - [champignon, oignon, aubergine, salade, ~, ~, ~, ~]
    - [~, ~, ~, ~, ~, ~, ~, ~]
boissons:
  name: Boissons
  picture: ☕
  rows:
    - [eau, café, thé, tisane, lait]
    - [jus, soda, vin, bière, champagne]
    - [verre, bouteille, paille, glaçon, sucre]
lieux:
  name: Lieux
  picture: 🗺
  rows:
    - [maison, chambre, salon, cuisine, salle de bain, toilettes, jardin, ascenseur]
    - [ville, magasin, marché, boulangerie, restaurant, poste, banque, escalier]
    - [école, travail, hôpital, bibliothèque, église, mosquée, synagogue, piscine]
    - [parc, campagne, forêt, mer, plage, montagne, dehors, ici]
    - [gare, voiture, taxi, bus, train, avion, vélo, ~]
temps:
  name: Temps
  picture: 🕒
  rows:
    - [hier, aujourd'hui, demain, avant, maintenant, après, bientôt, plus tard]
    - [matin, midi, après-midi, soir, nuit, toujours, jamais, quand]
    - [lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche, week-end]
    - [minute, heure, jour, semaine, mois, année, (passé), (futur)]
    - [printemps, été, automne, hiver, ~, ~, open: couleurs, open: meteo]
meteo:
  name: Météo
  picture: ⛅
  rows:
    - [soleil, nuage, vent, orage]
    - [pluie, pleuvoir, neige, neiger]
    - [beau, chaud, froid, parapluie]
objets:
  name: Objets
  picture: 🔑
  rows:
    - [lit, fauteuil, chaise, table, porte, fenêtre, volet, lumière]
    - [téléphone, tablette, ordinateur, chargeur, télévision, télécommande, radio, chauffage]
    - [lunettes, clé, sac, argent, montre, stylo, papier, lettre]
    - [cadeau, poubelle, miroir, parapluie, ~, ~, ~, ~]
    - [~, ~, ~, ~, ~, ~, ~, open: vetements]
vetements:
  name: Vêtements
  picture: 👕
  rows:
    - [vêtement, tee-shirt, chemise, pull, manteau, pyjama]
    - [pantalon, short, robe, culotte, chaussette, chaussure]
    - [chapeau, casquette, écharpe, gant, mettre, enlever]
loisirs:
  name: Loisirs
  picture: 🎵
  rows:
    - [regarder, écouter, lire, jouer, chanter, danser, dessiner, se promener]
    - [télévision, musique, livre, journal, film, photo, internet, radio]
    - [jeu, carte, échecs, peinture, football, rugby, tennis, nager]
    - [cinéma, théâtre, musée, fête, anniversaire, vacances, voyager, ~]
    - [chien, chat, oiseau, cheval, fleur, arbre, ~, ~]
commandes:
  name: Domotique
  picture: télécommande
  rows:
    - - {label: allumer le salon, order: Allume la lumière du salon, picture: 💡}
      - {label: allumer la chambre, order: Allume la lumière de la chambre, picture: 💡}
      - {label: ouvrir les volets, order: Ouvre tous les volets, picture: 🪟}
      - {label: allumer la télé, order: Allume la télé, picture: 📺}
      - {label: chauffer à 21°, order: Règle le thermostat du salon à 21 degrés, picture: chauffage}
    - - {label: éteindre le salon, order: Éteins la lumière du salon, picture: éteindre}
      - {label: éteindre la chambre, order: Éteins la lumière de la chambre, picture: éteindre}
      - {label: fermer les volets, order: Ferme tous les volets, picture: volet}
      - {label: éteindre la télé, order: Éteins la télé, picture: télé éteinte}
      - {label: chauffer à 18°, order: Règle le thermostat du salon à 18 degrés, picture: ❄}
    - - {label: "quelle heure ?", order: "Quelle heure est-il ?", picture: 🕒}
      - {label: "température ?", order: "Quelle est la température du salon ?", picture: E324}
      - {label: envoyer mon message, action: ":ext_causette_order", picture: 📨}
      - {label: confirmer, order: Oui, picture: oui}
      - {label: refuser, order: Non, picture: non}
