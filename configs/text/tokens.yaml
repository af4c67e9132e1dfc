# Where written words begin and end. The boundaries follow the French UD treebanks.
elided: [l, d, j, m, n, s, t, c, ç, qu, jusqu, lorsqu, puisqu, quoiqu]
# Split from the end of a hyphenated word, with their hyphen.
enclitics: [t-ils, t-elles, t-il, t-elle, t-on, je, tu, il, ils, elle, elles, on, nous, vous, ce,
  moi, toi, lui, leur, le, la, les, en, y, ci, là, m', t', l']
# Words that look as if they could be split.
whole: [c'est-à-dire, c'est-a-dire, c'est-à-d, rendez-vous, garde-à-vous, chez-moi, chez-toi,
  chez-nous, chez-vous, celui-ci, celui-là, celle-ci, celle-là, ceux-ci, ceux-là, celles-ci,
  celles-là, celui-la, celle-la, ceux-la, celles-la, par-ci, par-là, de-ci, de-là, halte-là,
  qu'en-dira-t-on, m'as-tu-vu, je-m'en-foutisme, je-m'en-foutiste, m'sieur, m'dame, tu-tu]
# After these, "rendez-vous" is the verb.
verb_before: {rendez-vous: [compte]}
# What may follow a dot, hyphen, slash or bracket in inclusive writing: ami·e·s, acteur.rice.
inclusive_endings: [e, ne, le, te, se, ve, fe, ère, ere, ière, ienne, enne, elle, ale, ive, euse,
  eure, rice, trice, ice, esse, sse, que, che, ce]
inclusive_words: {tou·te·s: tous, tou·tes: tous, tous·tes: tous, tous·te·s: tous, il·elle: il,
  il·elle·s: ils, ils·elles: ils, le·la: le, celui·celle: celui, ceux·celles: ceux, ce·tte: ce,
  eux·elles: eux, du·de: du}
# A bare name is an Internet address only if it ends in one of these.
domains: [com, org, net, fr, be, ch, ca, lu, eu, io, info, edu, gov, biz, app, dev, tv, fm, uk,
  bzh, paris, xyz, co, ai, re, nc, pf, quebec]
extensions: [pdf, txt, doc, docx, odt, xls, xlsx, csv, ppt, pptx, jpg, jpeg, png, gif, svg, mp3,
  mp4, wav, ogg, flac, zip, exe, html, htm, php, xml, json, yaml, py, js, md]
# A line that ends in one of these goes on, whatever follows.
joining: [le, la, les, un, une, des, du, de, au, aux, à, a, en, et, ou, par, pour, sur, sous, dans,
  avec, sans, chez, vers, entre, que, qui, ce, cet, cette, ces, mon, ma, mes, ton, ta, tes, son,
  sa, ses, notre, votre, leur, leurs, nos, vos, est, sont, ne, se, je, il, ils, on, mais, comme,
  selon, contre, depuis, dont, monsieur, madame, Mme, Mlle, Dr]
# An endless sentence is cut before one of these, if it has no comma.
openers: [et, mais, puis, donc, car, alors, ou, parce, quand, lorsque, qui, que, pour, dans]
# After an initial, these begin a sentence rather than a surname.
sentence_starters: [il, elle, ils, elles, on, nous, vous, je, tu, j, c, l, ce, cet, cette, ces,
  cela, ça, le, la, les, un, une, des, mais, et, puis, en, dans, pour, si, mon, son, sa, ses, au,
  alors, ensuite, donc, quand, après, depuis, tout, voici, voilà, merci]
# Tags of the words that spelling out adds, where the lexicon's noun would be the wrong guess.
written_by_rules:
  ADP: [à, au, de, d', par, pour, sur, avant, après]
  CCONJ: [et, ou]
  DET: [le, l', notre, quelques, quelque]
  ADV: [plus, moins, environ]
  PRON: [il, vous, te]
  VERB: [égale, plaît, divisé]
  ADJ: [carré, carrés, cube, cubes, saint, sainte, saints, saintes, demi, demie]
