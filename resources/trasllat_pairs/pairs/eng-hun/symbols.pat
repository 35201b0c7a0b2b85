# English to Hungarian: features, words and phrases. Model-written.
format 1

# ---- English
feature form: inf pres past pp ger
feature wants: inf pres past pp ger
feature person: third other
feature lettercase: aa Aa AA
feature own-capital: cap
feature object-form: obj
# The 's that stands for "has" is only an auxiliary.
feature contracted: clitic
# What a noun phrase is like: bare has no determiner, and owned has a possessor.
feature kind: pers dem refl neg itg qnt pos bare name number year owned list time deg
# A phrase that ends in a clause, after which nothing more is attached.
feature heavy: yes
# A verb with nothing after it, with an object, or with anything else.
feature shape: alone object other

# ---- Hungarian
feature num: sg pl
feature agr: s1 s2 s3 p1 p2 p3
feature owner: s1 s2 s3 p1 p2 p3
feature case: nom acc dat ins ine ill ela spe sub del ade all abl ter cau tra for tem ess attr cmp date
feature degree: comp sup
feature def: indef def you
feature subject-def: indef def you
feature tense: prs pst cond subj infv ptcp prp cvb
feature pv: pv
feature part: pre bare
feature pot: pot
feature link: case post cnjsub
feature standing: free
# What the English subject becomes: "nekem kell", "engem érdekel". Before a dropped copula a pronoun stays.
feature role: nom dat acc cop
feature neg: yes
# Something stands in focus before the verb, so its prefix goes after it.
feature focus: yes
# A finished action on a definite object takes a prefix: megette.
feature aspect: whole ongoing
feature copula: yes
feature article: yes no
feature motion: yes
feature aux: text
feature post: text

word N: "<n>" (num, own-capital, lettercase) -> (num=sg, owner, case=nom)
word PLACE: "<np><sg>" (num) -> (num=sg, case=nom)
word UNKNOWN: "\\*.*" "<code>" "<web>" "<np><ant>" (lettercase)
word WORD: "<n><sg>" "<adj><sg>" (lettercase, num) -> (num=sg, case=nom)
word A: "<adj>" (degree, own-capital) -> (degree, num=sg, case=nom)
word ORDINAL: "<ord>"
word NUMBER: "[0-9].*<num>" (kind=number)
word NUMERAL: "[a-z]+<num>" -> (num=sg, case=nom)
word D: "<det><(def|indef|qnt|neg|itg|pos)>" (kind, def=indef, owner)
word DEM: "<det><dem>" (kind, num) -> (num=sg, case=nom)
word PRON: "<prn>" (kind, object-form, agr=s3, person, def=indef, num=sg) -> (num=sg, case=nom)
word REL: "<rel>" -> (num=sg, case=nom)
word P: "<pr>" (^link, ^case, lettercase)
word POSTPOSITION: "<pr>" (^link, ^standing) -> (standing, agr)
word V: "<v>" (form, person, contracted, lettercase, ^pv) -> (pv, part, pot, tense, agr, def)
word MODAL: "<mod>" (form) -> (tense=prs, agr=s3, def=indef)
word ADV: "<adv>" (kind, lettercase)
word NOT: "<not>"
word LET-US: "<let>"
word TO: "<to>"
word THERE: "<there>"
word GEN: "<gen>"
word AND: "<cnjcoo>"
word SUB: "<cnjsub>" (lettercase)
word IJ: "<ij>"
word COMMA: "<cm>"
word COLON: "<colon>"
word STOP: "<sent>"
word DASH: "<dash>"
word SIGN: "<sym>"
word OPEN: "<lquot>" "<quot>"
word CLOSE: "<rquot>" "<quot>"
# Words that only patterns write.
word SUFFIX: "<sfx>" -> (case)
word X: "<x>"

symbol AP (lex, degree) -> (lex, num=sg, case=nom, degree)
symbol NAME (lex) -> (case=nom)
symbol COUNT (kind) -> (case=nom)
symbol NOM (lex, num, person, agr, degree) -> (num, owner, case=nom)
symbol NP (lex, kind, agr=s3, person, def=indef, object-form, heavy) -> (case=nom, owner, article, post)
symbol PP (lex, kind, heavy, link, lettercase) -> (motion)
symbol SINCE
symbol SUBJECT (lex, kind, agr, person, def, heavy) -> (role=nom)

# A verb goes through four steps: its word, the place of its prefix, its negation and its aspect.
symbol VW (lex, form, person, lettercase, pv) -> (lex, part, pot, tense, agr, def)
symbol VC (lex, form, person, lettercase, pv) -> (lex, pv, pot, tense, agr, def, aux, focus)
symbol VN (lex, form, person, lettercase, pv) -> (lex, pv, pot, tense, agr, def, aux, focus, neg, copula)
symbol VB (lex, form, person, lettercase, pv)
  -> (lex, pv, pot, tense=prs, agr=s3, def=indef, aux, focus, neg, copula, aspect=whole)
symbol AUX (form, person, wants, lettercase, tense, aux, pot, neg, role)
symbol VP (lex, form, person, lettercase, shape=other, role=nom, def, heavy, wants)
  -> (pot, tense=prs, agr=s3, def=indef, subject-def=indef, aux, focus, neg, aspect)
symbol FINITE (lex, person, role, shape) -> (agr=s3, def, subject-def, focus, neg, tense)
symbol WH (lex, role, def) -> (case)
symbol RELATIVE -> (agr, num, lex)
symbol CLAUSE (lex, shape) -> (def, focus, tense)
symbol QUESTION (lex, shape) -> (focus, def)
symbol S

root S
# These stand between trees, and should cost no more there than inside one.
root STOP
root COMMA
root AND
root SUB
root OPEN
root CLOSE
