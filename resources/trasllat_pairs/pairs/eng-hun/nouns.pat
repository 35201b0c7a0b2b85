# Noun phrases. Model-written.
format 1

# ---- Adjectives

# bigger: nagyobb
pattern adjective cost 0.1
  AP[A.*] = A
  -> A[^lex, ^num, ^case, degree=^degree|A.degree]

# very big: nagyon nagy
pattern graded-adjective cost 0.4
  AP[AP.*] = ADV(kind=deg, lex!=more|most|about|around|over|only) AP
  -> ADV AP[^*]

# politically correct: politikailag helyes
pattern qualified-adjective cost 1.5
  AP[A.*] = ADV(kind=nil) A

# more important: fontosabb
pattern comparative
  AP[A.lex, degree=comp] = ADV(lex=more) A
  -> A[^*, degree=comp]

pattern superlative
  AP[A.lex, degree=sup] = ADV(lex=most) A
  -> A[^*, degree=sup]

# warm enough: elég meleg
pattern enough
  AP[A.*] = A ADV(lex=enough)
  -> ADV[lex="elég<adv>"] A[^*]

# black and white: fekete és fehér
pattern adjectives cost 0.6
  AP[AP.*] = A AND(lex=and|or|but) AP

pattern quoted-adjective cost 0.3
  AP[AP.*] = OPEN AP CLOSE

# 25-year-old: 25 éves
pattern age
  AP = COUNT A:DASH? N(lex=year) B:DASH? OLD:A(lex=old)
  -> COUNT OLD[lex="éves<adj>", ^num, ^case]

# ---- Names and numbers, which take their case as a word that the postgenerator joins

pattern name cost 0.3
  NAME[UNKNOWN.lex] = UNKNOWN
  -> UNKNOWN if ^case=nom|cmp|ess
  -> UNKNOWN SUFFIX[lex="toldalék<sfx>", ^case]

pattern longer-name cost 0.1
  NAME[NAME.lex] = UNKNOWN DASH? NAME

# Kevin Long, Long Lartin: a capitalised word beside a name is a part of it
pattern surname cost 0.6
  NAME[WORD.lex] = NAME WORD(lettercase=Aa)
  -> NAME WORD[lex="="] if ^case=nom|cmp|ess
  -> NAME WORD[lex="="] SUFFIX[lex="toldalék<sfx>", ^case]

pattern forename cost 1.6
  NAME[NAME.lex] = WORD(lettercase=Aa, lex !in titles) NAME
  -> WORD[lex="="] NAME[^case]

# Mr Smith: Smith úr
pattern mister cost 0.1
  NP[kind=name, def=def] = N(lex=mr|"mr.") NAME
  -> NAME N[^case]

pattern number cost 0.1
  COUNT[NUMBER.kind] = NUMBER
  -> NUMBER if ^case=nom|cmp|ess
  -> NUMBER SUFFIX[lex="toldalék<sfx>", ^case]

pattern numeral cost 0.1
  COUNT[kind=number] = NUMERAL
  -> NUMERAL[lex="kettő<prn>", ^case] if NUMERAL.lex=two, ^case!=nom
  -> NUMERAL[^case]

# two million: két millió
pattern large-number cost 0.1
  COUNT[kind=number] = COUNT NUMERAL
  -> COUNT NUMERAL[^case]

# about ten: körülbelül tíz
pattern rough-number
  COUNT[kind=number] = ADV(lex=about|around|over|"more than"|"less than"|"at least"|"up to"|nearly|almost|only|approximately|roughly) COUNT(kind=number)

# ---- The noun and what stands before it

pattern singular cost 0.1
  NOM[N.*, agr=s3, person=third] = N(num=sg)
  -> N[^*]

pattern plural cost 0.1
  NOM[N.*, agr=p3, person=other] = N(num=pl, lex!=police|trousers|glasses|scissors|jeans)
  -> N[^*]

# the police are: a rendőrség van
pattern plural-for-one
  NOM[N.lex, num=sg, agr=s3, person=other] = N(lex=police|trousers|glasses|scissors|jeans)
  -> N[^*, num=sg]

pattern attribute cost 0.3
  NOM[NOM.*, AP.degree] = AP COMMA? NOM
  -> AP[lex="idős<adj>"] COMMA NOM[^*] if AP.lex=old, NOM.lex in people, NOM.lex!=friend
  -> AP COMMA NOM[^*]

pattern ordinal cost 0.3
  NOM[NOM.*] = ORDINAL NOM

# the coming match: a közelgő mérkőzés
pattern participle cost 2.2
  NOM[NOM.*] = V(form=pp|ger, lex!=be|have|do|say) NOM
  -> V[tense=ptcp] NOM[^*] if V.form=pp
  -> V[tense=prp] NOM[^*]

# train ticket: vonatjegy; election campaign: választási kampány
pattern compound cost 1.3
  NOM[NOM.*] = N(num=sg) DASH? NOM
  -> N[case=attr] NOM[^*] if N.lex in relational
  -> N[case=attr] NOM[^*] if N.own-capital=cap
  -> N[case=cmp] NOM[^*]

pattern plural-compound cost 3.5
  NOM[NOM.*] = N(num=pl) NOM
  -> N[num=sg] NOM[^*]

# the London office: a londoni iroda
pattern place-attribute cost 0.8
  NOM[NOM.*] = PLACE NOM
  -> PLACE[case=attr] NOM[^*]

pattern name-attribute cost 1.2
  NOM[NOM.*] = NAME DASH? NOM
  -> NAME NOM[^*]

# long-term plan
pattern hyphenated cost 0.8
  NOM[NOM.*] = A DASH NOM
  -> A NOM[^*]

# a two-day visit
pattern measured cost 1.5
  NOM[NOM.*] = COUNT DASH NOM
  -> COUNT NOM[^*]

pattern quoted-noun cost 0.3
  NOM[NOM.*] = OPEN NOM CLOSE

# ---- Determiners

# honey: méz, or a méz where the phrase around it asks for an article
pattern bare cost 0.6
  NP[NOM.*, kind=bare] = NOM
  -> "a<det>" NOM[^*] if ^article=yes
  -> NOM[^*, num=sg] if NOM.lex in paired, ^owner!=nil
  -> NOM[^*]

# the house: a ház
pattern article cost 0.2
  NP[NOM.*, D.def] = D(kind=nil) NOM
  -> NOM[^*] if NOM.lex in institutions, ^case=ill, D.lex=the
  -> NOM[^*] if D.lex=a|an, ^case=for
  -> NOM[^*] if ^article=no
  -> D NOM[^*, num=sg] if D.lex=some
  -> D NOM[^*]

# some water: egy kis víz; some books: néhány könyv
pattern some cost 0.1
  NP[NOM.*, agr=s3] = D(lex=some|any) NOM
  -> NOM[^*, num=sg] if D.lex=any
  -> D[lex="egy kis<det>"] NOM[^*] if NOM.num=sg
  -> D NOM[^*, num=sg]

# many books: sok könyv. A quantified noun is singular.
pattern quantifier cost 0.2
  NP[NOM.*, D.kind, D.def, agr=s3] = D(kind=qnt|itg|neg) NOM
  -> NOM[^*, num=sg] if D.lex=no
  -> D NOM[^*, num=sg]

pattern counted cost 0.2
  NP[NOM.*, D.def, kind=qnt, agr=s3] = D(kind=nil|pos)? AP? COUNT NOM
  -> D AP COUNT NOM[^*, num=sg, owner=D.owner|^owner]

# my house: a házam
pattern possessive cost 0.2
  NP[NOM.*, kind=pos, def=def] = D(kind=pos) NOM
  -> D NOM[^case, D.owner, num=sg] if NOM.lex in paired, ^case!=nom
  -> D NOM[^case, D.owner]

# in this house: ebben a házban; behind this house: ez mögött a ház mögött
pattern demonstrative cost 0.2
  NP[NOM.*, kind=dem, def=def] = DEM NOM(num=DEM.num)
  -> DEM[DEM.num, ^case] X[lex=^post] "a<det>" NOM[^*] if ^post!=nil
  -> DEM[DEM.num, ^case] "a<det>" NOM[^*]

# all the children: az összes gyerek
pattern all-the
  NP[NOM.*, agr=s3, def=def] = ALL:D(lex=all) D(def=def) NOM
  -> D ALL[lex="összes<det>"] NOM[^*, num=sg]

# all my friends: az összes barátom
pattern all-my
  NP[NOM.*, agr=s3, def=def] = ALL:D(lex=all) P(lex=of)? D(kind=pos) NOM
  -> D ALL[lex="összes<det>"] NOM[^case, D.owner, num=sg]

# a friend of mine: egy barátom
pattern of-mine cost 0.1
  NP[NOM.*] = D(lex=a|an) NOM P(lex=of) PRON(lex=mine|yours|hers|ours|theirs)
  -> D NOM[^case, owner=s1] if PRON.lex=mine
  -> D NOM[^case, owner=s2] if PRON.lex=yours
  -> D NOM[^case, owner=s3] if PRON.lex=hers
  -> D NOM[^case, owner=p1] if PRON.lex=ours
  -> D NOM[^case, owner=p3]

# The tagger takes "mine" after "of" for the noun.
pattern of-mine-as-noun cost 0.05
  NP[NOM.*] = D(lex=a|an) NOM(lex in people) P(lex=of) N(lex=mine, num=sg)
  -> D NOM[^case, owner=s1]

# the best: a legjobb; the red one: a piros
pattern headless cost 2.5
  NP[D.def, person=third] = D(kind=nil) AP NUMERAL(lex=one)?
  -> D AP[^case]

pattern pronoun cost 0.2
  NP[PRON.*] = PRON(lex!=you)
  -> "a<det>" PRON[^case] if PRON.lex=mine|yours|hers|ours|theirs
  -> PRON[PRON.num, ^case]

# I see you: látlak
pattern you
  NP[PRON.*, def=you] = PRON(lex=you)
  -> PRON[^case]

pattern proper-name cost 0.2
  NP[NAME.lex, kind=name, def=def] = D(kind=nil)? NAME
  -> D NAME[^case]

pattern place cost 0.2
  NP[PLACE.lex, kind=name, def=def] = D(def=def)? PLACE
  -> "a<det>" PLACE[^case] if PLACE.lex=us|"u.s."|uk|"u.k."|usa
  -> D PLACE[^case]

# the singer Adele: az énekes Adele
pattern described-name cost 1
  NP[kind=name, def=def] = D(kind=nil|pos)? NOM(num=sg) NAME
  -> D NAME NOM[^case] if NOM.lex in titles
  -> D NOM[D.owner] NAME[^case]

pattern number-alone cost 1.5
  NP[COUNT.kind] = COUNT
  -> COUNT[^case]

# $5: 5 dollár
pattern money
  NP[kind=qnt] = SIGN(lex in currencies) COUNT
  -> COUNT N[lex="dollár<n>", ^case] if SIGN.lex="$"
  -> COUNT N[lex="font<n>", ^case] if SIGN.lex="£"
  -> COUNT N[lex="euró<n>", ^case]

# ---- Possession

# Peter's house: Peter háza
pattern genitive cost 0.3
  NP[NOM.*, kind=owned, def=def] = NP(kind!=pers|dem|itg|owned, heavy=nil) GEN NOM
  -> NP NOM[^case, owner=s3]

# the roof of the house: a ház teteje
pattern of cost 0.3
  NP[NOM.*, kind=owned, def=def, NP.heavy] = D(kind=nil)? NOM P(lex=of) NP(kind!=pers)
  -> NP[case=dat] "a<det>" NOM[^case, owner=s3] if NP.kind=owned|dem
  -> NP[article=yes] "egyik<det>" NOM[^case, owner=s3] if D.lex=a|an, NP.def=def
  -> NP[article=yes] NOM[^case, owner=s3]

# a cup of tea: egy csésze tea
pattern measure cost 0.1
  NP[NOM.lex, kind=qnt] = D(kind=nil)? COUNT? N(lex in measures) P(lex=of) NOM
  -> D COUNT N[num=sg] NOM[^*, num=sg]

# one of the boys: a fiúk egyike
pattern one-of
  NP[kind=owned, def=def, person=third] = NUMERAL(lex=one) P(lex=of) NP(heavy=nil)
  -> NP N[lex="egyik<n>", owner=s3, ^case]

# some of the boys: a fiúk egy része
pattern part-of
  NP[kind=owned, def=def] = D(lex=some|most|many|much|all) P(lex=of) NP(heavy=nil)
  -> NP[^case] if D.lex=all
  -> NP "egy<det>" N[lex="rész<n>", owner=s3, ^case] if D.lex=some
  -> NP "nagy<adj><sg><nom>" N[lex="rész<n>", owner=s3, ^case]

# ---- Larger phrases

pattern coordination cost 0.9
  NP[B.lex, A.def, B.agr, person=other, kind=list] = A:NP(heavy=nil, kind!=pers|list) AND(lex=and|or) B:NP(heavy=nil, kind!=pers|list)
  -> A[^case, ^article, ^owner] AND B[^case, ^article, ^owner]

# bread, milk and eggs
pattern enumeration cost 1.5
  NP[B.*, A.def] = A:NP(heavy=nil, kind!=pers|list) COMMA B:NP(kind=list, heavy=nil)
  -> A[^case, ^article, ^owner] COMMA B[^*]

# Ann and I: Ann és én
pattern and-i
  NP[agr=p1, person=other] = NP(heavy=nil) AND(lex=and) PRON(lex=i)

pattern quoted-phrase cost 0.3
  NP[NP.*] = OPEN NP(heavy=nil) CLOSE

# the man who lives here: a férfi, aki itt lakik
pattern relative-clause cost 0.8
  NP[NP.*, heavy=yes] = NP(heavy=nil, kind!=pers) COMMA? RELATIVE
  -> NP[^*] ",<cm>" RELATIVE[NP.agr, num=pl, lex="aki<prn>"] if NP.lex in people, NP.lex!=government|company|police|family, NP.agr=p3
  -> NP[^*] ",<cm>" RELATIVE[NP.agr, num=sg, lex="aki<prn>"] if NP.lex in people, NP.lex!=government|company|police|family
  -> NP[^*] ",<cm>" RELATIVE[NP.agr, num=pl] if NP.agr=p3
  -> NP[^*] ",<cm>" RELATIVE[NP.agr, num=sg]
