# The pictograms, by word class: `label: picture`. A label is a lemma, as `causette compose` takes it.
# A picture is an emoji or an OpenMoji code; left empty, it is the drawing of the same name in
# scripts/build/drawings.yaml. After a change, run scripts/build/pictograms.py.
pronoun: {je: , tu: , il: , elle: , nous: , vous: , ils: , elles: , on: , ça: , tout: , rien: ,
  quelqu'un: 👤}

person: {maman: , papa: , mari: , femme: 👩, homme: 👨, fils: , fille: , frère: , sœur: ,
  grand-mère: 👵, grand-père: 👴, bébé: 👶, enfant: 🧒, famille: 👨‍👩‍👧‍👦, ami: , amie: ,
  voisin: , collègue: 🧑‍💼, professeur: 🧑‍🏫, aidant: E083, médecin: 🧑‍⚕️, infirmière: E302,
  infirmier: E303, kiné: 💆, orthophoniste: , dentiste: , pompier: 🧑‍🚒, coiffeur: 💇}

verb: {vouloir: , être: , avoir: , aller: , faire: 🛠, aimer: ❤, pouvoir: 💪, devoir: , manger: ,
  boire: , venir: , voir: 👀, aider: , dire: 💬, parler: 🗣, écouter: , regarder: , entendre: 🦻,
  comprendre: , savoir: , penser: 💭, oublier: , demander: 🙋, appeler: 📞, écrire: ✍, lire: 📖,
  donner: , prendre: , mettre: , enlever: , ouvrir: , fermer: , allumer: 💡, éteindre: ,
  chercher: 🔎, trouver: , perdre: , attendre: ⏳, arrêter: 🛑, commencer: ▶, finir: 🏁,
  changer: 🔄, partir: , rentrer: , sortir: , rester: , monter: , descendre: , marcher: 🚶,
  tomber: , tourner: ↩, bouger: E103, acheter: 🛒, payer: 💳, travailler: 🧑‍💻, jouer: 🎲,
  cuisiner: 🧑‍🍳, nettoyer: 🧽, ranger: 📦, réparer: 🔧, envoyer: 📨, montrer: 👉, choisir: ,
  préférer: , détester: 💔, rire: 😂, pleurer: 😭, chanter: 🎤, danser: 💃, dessiner: 🖍, nager: 🏊,
  se promener: E182, voyager: 🧳, embrasser: 😘, dormir: 😴, se reposer: , se coucher: 🛌,
  se lever: , s'asseoir: , se réveiller: ⏰, se laver: 🛀, s'habiller: , se raser: 🪒,
  se coiffer: , se moucher: 🤧, respirer: , tousser: , avaler: , vomir: 🤮, gratter: ,
  brûler: 🔥, piquer: 🪡, saigner: , soigner: , aspirer: , pleuvoir: 🌧, neiger: 🌨}

noun: {mal: , faim: , soif: , peur: 😨, sommeil: 🥱, besoin: , envie: 🤩, aide: 🆘, toilettes: 🚽,
  douche: 🚿, bain: 🛁, oreiller: , couverture: , mouchoir: , lunettes: 👓, serviette: ,
  savon: 🧼, brosse à dents: 🪥, position: , silence: 🤫, bruit: 📢, câlin: 🫂,
  tête: , œil: 👁, oreille: 👂, nez: 👃, bouche: 👄, dent: 🦷, langue: 👅, gorge: , cou: ,
  épaule: , bras: , coude: , main: ✋, doigt: ☝, poitrine: , cœur: 🫀, poumon: 🫁, ventre: ,
  estomac: E313, dos: , hanche: , fesse: , jambe: 🦵, genou: , cheville: , pied: 🦶,
  cheveu: , douleur: ⚡, crampe: , fièvre: 🤒, nausée: 🤢, vertige: 😵‍💫,
  hôpital: 🏥, ambulance: 🚑, pharmacie: , médicament: 💊, piqûre: 💉, pansement: 🩹,
  perfusion: E30C, prise de sang: , oxygène: , masque: E0AC, thermomètre: E324, tension: ,
  scanner: E329, examen: 🩺, opération: , ordonnance: E30B, résultat: E30A, rendez-vous: 📅,
  fauteuil roulant: ♿, béquille: E326, brancard: E328, bouillotte: E30F, sonnette: 🛎, visite: ,
  petit-déjeuner: , repas: 🍽, pain: 🥖, croissant: 🥐, beurre: 🧈, confiture: 1FAD9-200D-1F7E5,
  miel: 🍯, fromage: 🧀, œuf: 🥚, yaourt: , soupe: 🍲, pâtes: 🍝, riz: 🍚, frite: 🍟, purée: ,
  pizza: 🍕, sandwich: 🥪, viande: 🥩, poulet: 🍗, poisson: 🐟, jambon: , salade: 🥗, gâteau: 🍰,
  biscuit: 🍪, chocolat: 🍫, glace: 🍨, crêpe: 🥞, bonbon: 🍬, tarte: 🥧, sel: 🧂, sucre: ,
  assiette: , cuillère: 🥄, fourchette: , couteau: 🔪,
  eau: 💧, café: ☕, thé: 🍵, tisane: 🫖, lait: , jus: 🧃, soda: 🥤, vin: 🍷, bière: 🍺,
  champagne: 🥂, glaçon: 🧊, verre: , bouteille: E0CC, paille: ,
  fruit: , pomme: 🍎, poire: 🍐, banane: 🍌, orange: 🍊, citron: 🍋, fraise: 🍓, cerise: 🍒,
  raisin: 🍇, pêche: 🍑, melon: 🍈, ananas: 🍍, kiwi: 🥝, légume: , tomate: 🍅, carotte: 🥕,
  pomme de terre: 🥔, haricot: 🫘, petit pois: 🫛, brocoli: 🥦, concombre: 🥒, champignon: E0C9,
  oignon: 🧅, aubergine: 🍆,
  maison: 🏠, chambre: , salon: 🛋, cuisine: , salle de bain: , jardin: 🏡, ascenseur: E204,
  escalier: E202, ville: 🏙, magasin: 🏪, marché: 🧺, boulangerie: , restaurant: E200, poste: 📮,
  banque: 🏦, école: 🏫, travail: 💼, bibliothèque: 📚, église: ⛪, mosquée: 🕌, synagogue: 🕍,
  parc: , campagne: 🌾, forêt: 🌲, mer: 🌊, plage: 🏖, montagne: 🏔, piscine: , gare: 🚉,
  voiture: 🚗, taxi: 🚕, bus: 🚌, train: 🚆, avion: ✈, vélo: 🚲,
  lit: 🛏, fauteuil: E141, chaise: 🪑, table: , porte: 🚪, fenêtre: 🪟, volet: , lumière: ,
  chauffage: , téléphone: 📱, tablette: E1CC, ordinateur: 💻, chargeur: 🔌, télévision: 📺,
  télécommande: , radio: 📻, clé: 🔑, sac: 👜, argent: 💶, montre: ⌚, stylo: 🖊, papier: 📄,
  lettre: ✉, cadeau: 🎁, poubelle: 🗑, miroir: 🪞, parapluie: ☂,
  vêtement: , tee-shirt: 👕, chemise: 👔, pull: , pantalon: 👖, short: 🩳, robe: 👗, manteau: 🧥,
  pyjama: , culotte: 🩲, chaussette: 🧦, chaussure: 👞, chapeau: 👒, casquette: 🧢, écharpe: 🧣,
  gant: 🧤,
  musique: 🎵, film: 🎬, cinéma: 📽, théâtre: 🎭, musée: 🏛, livre: 📕, journal: 📰, photo: 📷,
  internet: 🌐, jeu: 🎮, carte: 🃏, échecs: ♟, peinture: 🎨, football: ⚽, rugby: 🏉, tennis: 🎾,
  fête: 🎉, anniversaire: 🎂, vacances: 🏝, chien: 🐕, chat: 🐈, oiseau: 🐦, cheval: 🐎, fleur: 🌷,
  arbre: 🌳, soleil: ☀, nuage: ☁, pluie: ☔, neige: ❄, vent: 🌬, orage: ⛈}

adjective: {content: 🙂, heureux: 😄, amoureux: 🥰, fier: 😎, calme: 😌, surpris: 😮, triste: 😢,
  déçu: 😞, seul: , inquiet: 😟, stressé: 😰, gêné: 😳, fâché: 😠, énervé: 😤, fatigué: 😫,
  malade: 🤕, perdu: 😕, désolé: 😔, gentil: 😊, méchant: 😈, drôle: 😆, prêt: ✅, chaud: 🥵,
  froid: 🥶, grand: , petit: , long: , court: , lourd: 🏋, léger: 🪶, bon: 😋, mauvais: 😖, beau: 🌹,
  nouveau: ✨, vieux: 🧓, propre: 🫧, sale: , mouillé: 💦, sec: 🌵, plein: , vide: , facile: ,
  difficile: , important: ❗, cassé: ⛓‍💥, cher: 💰, fort: 🔊, pareil: , différent: ,
  rouge: 🔴, bleu: 🔵, vert: 🟢, jaune: 🟡, violet: 🟣, marron: 🟤, rose: , gris: , noir: ⚫,
  blanc: ⚪}

time: {maintenant: , aujourd'hui: , hier: , demain: , avant: , après: , bientôt: E0AB,
  plus tard: , toujours: ♾, jamais: , matin: 🌅, midi: 🕛, après-midi: , soir: 🌆, nuit: 🌙,
  heure: 🕒, minute: ⏱, jour: 🌞, semaine: , week-end: , mois: 🗓, année: , lundi: , mardi: ,
  mercredi: , jeudi: , vendredi: , samedi: , dimanche: , printemps: 🌸, été: ⛱, automne: 🍂,
  hiver: ⛄}

question: {"?": , qui: , quoi: , où: , quand: , comment: , pourquoi: , combien: }

negation: {pas: , plus: }

# The labels in brackets are marks of grammar: they shape the sentence and are not said.
small: {mon: , ton: , son: , notre: , votre: , ce: , et: , ou: , mais: , parce que: , avec: ,
  sans: , pour: , à: , de: , chez: , dans: , sur: , sous: , devant: , derrière: , ici: 📍,
  là-bas: , dehors: , à gauche: ⬅, à droite: ➡, en haut: ⬆, en bas: ⬇, encore: 🔁, aussi: ,
  très: , trop: , beaucoup: , un peu: 🤏, moins: , bien: 👍, vite: 🐇, doucement: 🐢,
  un: , deux: , trois: , quatre: , cinq: , six: , sept: , huit: , neuf: , dix: ,
  (passé): ⏪, (futur): ⏩, (pluriel): }

social: {s'il te plaît: 🙏, s'il vous plaît: 🙏}
