# Words that start with a vowel or a glide, and whether elision and liaison reach them.
# "hach-" covers every word that begins so; the longest match wins; case and accents are ignored.
# Unlisted words link, except those in w, in y and a vowel, and names or unknown words in h.
blocking: >-
  ha hab habanera- hableu- habler hablerie- hach- hack- hacienda- haddock- hadith- hadj- hagard-
  haggis haie haies haillon- hain- hai hais hait hair haira- hairo- hairez haiss- haies haiku- haire
  halage- halal halbr- hale hales halee halees haler halet- haleur- hall halls halle halles halleb-
  hallier- halloween halo halos halte- halva- hamac- hamburg- hameau- hammam- hampe- hamster- han
  hanap- hanch- hand- hangar- hannet- hanse- hant- happ- haquen- hara- harc- hard- harem- hareng-
  harf- hargn- haricot- haridelle- harissa harki- harn- haro harp- hasard- has- hate- hati- hata
  hatai- hatant hatons haub- hauss- haut- havan- have haves havre- hayon- he heaume- hein hel heler
  hele heles helee- helent hela helai- helant hello hem henne henni- hep heraut- here heres heriss-
  hernie- herniaire- heron- heros herse- hertz hetr- heu heurt- hi hiatus hibou- hic hideu- hierarch-
  hieratique- high- hile hip hippie- hippy hipster- hiss- hit hits ho hobb- hobereau- hoch- hockey-
  hola hold- holland- holly- homard- home homes hongr- honn honni- honte- hop hoquet- horde- horion-
  hormis hors hot hotte- hotline- hotspot- hou houbl- houe- houill- houl- houp- hour- hous- houx
  hub hubs hublot- huch- hue hues huee- huer huent hua huai- huant huguenot- huis huit- hulot- hulul-
  hum huma humai huma humait humaient humant hume humes humee humer hument humez hun huns hune- hunier-
  hupp- hure hures hurl- huron- husk- hussard- hutte- hutu- hype hacker- happy- heavy hijab- hobbit-
  hadal- haik hamada- haquet- haret- harle- hart haveu- haver herch- hersch- hickory- hie hittite-
  hocco- horst- hoyau- huard- hooligan- hurrah- huez huons hatat hatez hatent hatif- hativ- halant humais
  onze onziem- oui ouis ouistiti- ouah- ouais ouf oups ouija uhlan- ulul- ukulele- iambe- iota
  one euh oh ah eh
linking: >-
  harmon- harpagon hallali- halluc- halog- haltere- halteroph- haleine- haruspice- hasdrubal
  helas helene heloise heliport- helio- henri henriette herve hector hercule hermes hermione herodote
  herode hilaire hippolyte homere honore honorine horace hortense hubert hugues huguette hugo humbert
  hyacinthe hadrien hannibal himalaya haiti haitien- hawai- helsinki herault hexagone hyeres
  hiroshima hitler- honfleur hesiode horus hades heraclite hippocrate huitr- hurluberlu- halifax hudson york huissi- huile-
  hyper- hypo- hydr- hetero- homo- hemi- hemo- hexa- hepta- hecto- histo- hippo- holo- hyg-
  yeux yeuse- yonne
