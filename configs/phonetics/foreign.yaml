# Which espeak-ng language reads a word that the lexicon lacks. Other words are read as French.

# By the first word of the letters' Unicode names. Chinese characters are left silent, since
# espeak-ng's bundled dictionary cannot read most of them.
scripts:
  {CYRILLIC: ru, GREEK: el, ARABIC: ar, HEBREW: he, DEVANAGARI: hi, BENGALI: bn, TAMIL: ta, HANGUL: ko,
   HIRAGANA: ja, KATAKANA: ja, ARMENIAN: hy, GEORGIAN: ka, ETHIOPIC: am, THAI: th}

# By spelling: regular expressions, tried in this order.
spellings:
  pl: "[łąęśźżćń] szcz cz rz[aeyo] wski$ wska$"
  cs: "[čřšžěů]"
  tr: "[ğışİ]"
  ro: "[șțăţ]"
  pt: "[ãõ] inho$"
  es: "[ñáíóú]"
  sv: "[åø]"
  de: "[äöß] ^sch[lmnrw] tsch ^pf ^zw mann$ stein$ dorf$ heim$ bach$ ung$ berger$"
  fr: "[éèêàâîôûçëïœ] eau aient$ ement$ tion$"
  en-us: >-
    ings?$ ght ^wh ^wr ^kn ness$ less$ ship$ ful$ ware$ works?$ woods?$ fields?$ [^aeiou]ly$
    ee[dklmnprtz] oo[dkmnpst] [^aeiou]ea[dklmprst] oa[drt] ow(s|n|ns|er|ers|ed|l)?$ [^aeiou]ew(s)?$
    th$ ck(s|ed|er|ers|et)$ [bdgklnprstvz]ed$ ^sh[^aiou] [aeiou]tch$ ty$ [^aeiou]ys$ ^over[^n] ^under ^up[dglst]

# How a French reader says that language's sounds, before the general mapping to French phones.
accents:
  en-us:
    {"[ɚɝ]|ɜː": œʁ, "[ɾʔ]": t, "ɑːɹ": aʁ, "ɑː": ɔ, "eɪ$": e, "ŋɡ$": ŋ, "n̩": ɛn, "ə(?=l$)": œ, "ə$": a, "ə": ɛ}
  de: {"ɜ|ɐ": ɛʁ, "ɔø": ɔj, "ə": ɛ}
  es: {"β": b, "ð": d, "ɣ": ɡ}
  el: {"θ": t, "ð": d, "ɣ": ɡ}
  ru: {"ʌ": a, "y": i, "ɵ": o}
