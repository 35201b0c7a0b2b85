# Clauses, questions and orders. Model-written.
format 1

# A pronoun is dropped, and a bare subject takes the article: A medvék.
pattern subject cost 0.1
  SUBJECT[NP.*] = NP(object-form=nil, kind!=refl)
  -> if NP.lex=it
  -> NP if NP.lex=he|she|they, ^role=cop
  -> NP[case=acc] if NP.kind=pers, ^role=acc
  -> if NP.kind=pers
  -> NP[case=^role, article=yes] ",<cm>" if NP.heavy=yes, ^role!=cop
  -> NP[article=yes] ",<cm>" if NP.heavy=yes
  -> NP[article=yes] if ^role=cop
  -> NP[case=^role, article=yes]

# the people in the room: az emberek a szobában
pattern subject-with-adjunct cost 1
  SUBJECT[SUBJECT.*] = SUBJECT(kind!=pers, heavy=nil) PP(heavy=nil, link=case|post)

# Smith, the mayor, said
pattern apposition cost 1.5
  SUBJECT[SUBJECT.*] = SUBJECT(kind!=pers) A:COMMA NP B:COMMA

pattern subject-and-comma cost 0.5
  SUBJECT[NP.*] = NP(heavy=yes) COMMA
  -> NP[article=yes] COMMA

pattern present cost 0.1
  FINITE[VP.*] = VP(form=pres)
  -> VP[^*, tense=^tense|prs, aspect=ongoing]

pattern plain-present cost 0.2
  FINITE[VP.*, person=other] = VP(form=inf)
  -> VP[^*, tense=^tense|prs, aspect=ongoing]

pattern past cost 0.1
  FINITE[VP.*] = VP(form=past)
  -> VP[^*, tense=^tense|pst]

# Nobody came: Senki nem jött.
pattern clause cost 0.3
  CLAUSE[FINITE.lex, FINITE.shape] = SUBJECT FINITE(person=SUBJECT.person)
  -> SUBJECT[FINITE.role] FINITE[^*, SUBJECT.agr, subject-def=SUBJECT.def, neg=yes] if SUBJECT.kind=neg
  -> SUBJECT[FINITE.role] FINITE[^*, SUBJECT.agr, subject-def=SUBJECT.def, focus=yes] if SUBJECT.kind=itg
  -> FINITE[^*, SUBJECT.agr, subject-def=SUBJECT.def] SUBJECT[FINITE.role] if ^focus=yes, FINITE.shape=alone
  -> SUBJECT[FINITE.role] FINITE[^*, SUBJECT.agr, subject-def=SUBJECT.def]

# I also like tea: Én is szeretem a teát.
pattern also
  CLAUSE = NP(heavy=nil, object-form=nil) ADV(lex=also) FINITE(person=NP.person)
  -> NP[article=yes] ADV[lex="is<adv>"] FINITE[^*, NP.agr] if FINITE.role=cop
  -> NP[article=yes, case=FINITE.role] ADV[lex="is<adv>"] FINITE[^*, NP.agr, subject-def=NP.def]

# There is a cat in the garden: Van egy macska a kertben.
pattern there-is cost 0.1
  CLAUSE = THERE AUX? VB(lex=be) NOT? NP PP?
  -> PP NP VB[tense=pst, NP.agr] if VB.form=past|pp, NP.kind=qnt|bare, NOT.lex=nil, NP.heavy=nil, PP.kind=time
  -> NP VB[tense=pst, NP.agr] PP if VB.form=past|pp, NP.kind=qnt|bare, NOT.lex=nil, NP.heavy=nil
  -> NP VB[AUX.aux, AUX.pot, AUX.tense, NP.agr] PP if NP.kind=qnt|bare, NOT.lex=nil, AUX.neg=nil, NP.heavy=nil
  -> VB[tense=pst, NP.agr, neg=yes] NP PP if VB.form=past|pp, NP.kind=neg
  -> VB[tense=pst, NP.agr, neg=yes] NP[article=no] PP if VB.form=past|pp, NOT.lex!=nil
  -> VB[tense=pst, NP.agr] NP PP if VB.form=past|pp
  -> VB[AUX.aux, NP.agr, neg=yes] NP PP if NP.kind=neg
  -> VB[AUX.aux, NP.agr, neg=yes] NP[article=no] PP if NOT.lex!=nil
  -> VB[AUX.aux, AUX.pot, AUX.neg, AUX.tense, NP.agr] NP PP

# ---- Relative clauses

pattern subject-relative cost 0.3
  RELATIVE = REL(lex!=what|whose) FINITE
  -> REL[^lex, ^num] FINITE[^agr] if FINITE.role=cop
  -> REL[^lex, ^num, case=FINITE.role] FINITE[^agr]

# the book that I read: a könyv, amelyet olvastam
pattern object-relative cost 0.6
  RELATIVE = REL(lex!=what|whose) CLAUSE
  -> REL[^lex, ^num, case=ins] CLAUSE if CLAUSE.lex=meet
  -> REL[^lex, ^num, case=acc] CLAUSE

pattern contact-relative cost 4
  RELATIVE = SUBJECT(kind=pers) FINITE(shape=alone, lex !in saying, lex !in objectless)
  -> REL[lex=^lex|"amely<prn>", ^num, case=ins] FINITE[SUBJECT.agr] if FINITE.lex=meet
  -> REL[lex=^lex|"amely<prn>", ^num, case=acc] FINITE[SUBJECT.agr]

# the film we saw yesterday
pattern contact-relative-with-adjunct cost 3
  RELATIVE = SUBJECT(kind=pers) FINITE(shape=alone, lex !in saying, lex !in objectless) PP(kind=time)
  -> REL[lex=^lex|"amely<prn>", ^num, case=ins] PP FINITE[SUBJECT.agr] if FINITE.lex=meet
  -> REL[lex=^lex|"amely<prn>", ^num, case=acc] PP FINITE[SUBJECT.agr]

# that you gave me: amelyet nekem adtál
pattern relative-with-recipient cost 0.5
  RELATIVE = REL(lex=that|which)? SUBJECT(kind=pers|pos|name) VB(lex in giving, form=past) NP(kind=pers)
  -> PRON[lex="amely<prn>", ^num, case=acc] SUBJECT NP[case=dat] VB[SUBJECT.agr, tense=pst, focus=yes]

# whose father is a doctor: akinek az apja orvos
pattern possessive-relative
  RELATIVE = REL(lex=whose) NOM FINITE
  -> REL[lex="aki<prn>", ^num, case=dat] "a<det>" NOM[owner=s3] FINITE[NOM.agr]

# in which we live: amelyben élünk
pattern oblique-relative cost 0.5
  RELATIVE = P REL CLAUSE
  -> REL[^num, P.case] CLAUSE if P.link=case
  -> REL[^num, P.case] P CLAUSE

# a law passed in May: egy törvény, amelyet májusban elfogadtak
pattern participle-relative cost 4
  RELATIVE = VP(form=pp|ger, shape!=alone, lex!=be)
  -> REL[lex="amely<prn>", ^num, case=acc] VP[tense=pst, agr=p3] if VP.form=pp
  -> REL[lex="amely<prn>", ^num] VP[^agr]

# what he said: amit mondott
pattern free-relative cost 1
  NP[heavy=yes, def=def] = REL(lex=what) CLAUSE
  -> PRON[lex="az<prn>", ^case] ",<cm>" REL[case=acc] CLAUSE

# ---- Questions

pattern question-adverb cost 0.1
  WH[ADV.lex] = ADV(kind=itg)

pattern question-phrase cost 0.1
  WH[role=acc, NP.def] = NP(kind=itg, heavy=nil)
  -> NP[^case]

# Did you see it? Láttad?
pattern inversion cost 0.2
  QUESTION[VP.lex, VP.shape] = AUX SUBJECT VP(form=AUX.wants)
  -> VP[^*, SUBJECT.agr, AUX.aux, AUX.pot, AUX.neg, tense=AUX.tense|pst] SUBJECT[role=AUX.role|VP.role] if ^focus=yes, AUX.form=past
  -> VP[^*, SUBJECT.agr, AUX.aux, AUX.pot, AUX.neg, AUX.tense, aspect=ongoing] SUBJECT[role=AUX.role|VP.role] if ^focus=yes
  -> SUBJECT[role=AUX.role|VP.role] VP[SUBJECT.agr, AUX.aux, AUX.pot, AUX.neg, tense=cond] if AUX.form=past, AUX.aux!=nil
  -> SUBJECT[role=AUX.role|VP.role] VP[SUBJECT.agr, AUX.aux, AUX.pot, AUX.neg, tense=AUX.tense|pst] if AUX.form=past
  -> SUBJECT[role=AUX.role|VP.role] VP[SUBJECT.agr, AUX.aux, AUX.pot, AUX.neg, aspect=ongoing] if AUX.aux=nil, AUX.tense=nil, AUX.pot=nil
  -> SUBJECT[role=AUX.role|VP.role] VP[SUBJECT.agr, AUX.aux, AUX.pot, AUX.neg, AUX.tense]

# Are you tired? Fáradt vagy?
pattern be-question cost 0.6
  QUESTION = VB(lex=be, form=pres|past, lettercase=Aa) SUBJECT AP(lex!=coming)? NP? PP?
  -> SUBJECT PP VB[tense=pst, SUBJECT.agr] if VB.form=past, AP.lex=nil, NP.lex=nil
  -> SUBJECT PP VB[SUBJECT.agr] if AP.lex=nil, NP.lex=nil
  -> SUBJECT AP NP VB[tense=pst, SUBJECT.agr] PP if VB.form=past
  -> SUBJECT AP[num=pl] NP VB[SUBJECT.agr, copula=yes] PP if SUBJECT.agr=p1|p3
  -> SUBJECT AP NP[article=no] VB[SUBJECT.agr, copula=yes] PP if NP.def=indef
  -> SUBJECT AP NP VB[SUBJECT.agr, copula=yes] PP

# Isn't she at home? Nincs otthon?
pattern negative-be-question cost 0.3
  QUESTION = VB(lex=be, form=pres|past, lettercase=Aa) NOT SUBJECT AP? PP?
  -> SUBJECT VB[tense=pst, SUBJECT.agr, neg=yes] AP PP if VB.form=past
  -> SUBJECT VB[SUBJECT.agr, neg=yes] PP if AP.lex=nil
  -> SUBJECT VB[SUBJECT.agr, neg=yes, copula=yes] AP[num=pl] PP if SUBJECT.agr=p1|p3
  -> SUBJECT VB[SUBJECT.agr, neg=yes, copula=yes] AP PP

# Have you got a pen? Van egy tollad?
pattern have-got-question cost 0.05
  QUESTION = VB(lex=have, form=inf|pres) SUBJECT V(lex=get, form=pp|past) NP
  -> SUBJECT[role=dat] VB[NP.agr] NP[owner=SUBJECT.agr]

# Is there a bank here? Van itt egy bank?
pattern is-there
  QUESTION = VB(lex=be) THERE NP PP?
  -> VB[tense=pst, NP.agr] PP NP if VB.form=past
  -> VB[NP.agr] PP NP

pattern yes-or-no cost 0.3
  S = QUESTION STOP(lex="?")

# What did you buy? Mit vettél?
pattern wh-question cost 0.1
  S = WH QUESTION
  -> ADV[lex="hová<adv>"] QUESTION[focus=yes] if WH.lex=where, QUESTION.lex in placing
  -> WH[case=acc] QUESTION[focus=yes, WH.def]

# How many books do you have? Hány könyved van?
pattern what-have
  S = NP(kind=itg, heavy=nil) AUX SUBJECT VB(lex=have, form=inf)
  -> NP[owner=SUBJECT.agr] VB[tense=pst] SUBJECT[role=dat] if AUX.form=past
  -> NP[owner=SUBJECT.agr] VB SUBJECT[role=dat]

# How much does it cost? Mennyibe kerül?
pattern what-cost
  S = WH(role=acc) AUX SUBJECT VB(lex=cost, form=inf)
  -> WH[case=ill] VB[SUBJECT.agr, tense=pst] SUBJECT if AUX.form=past
  -> WH[case=ill] VB[SUBJECT.agr] SUBJECT

# Whose car is this? Kinek az autója ez?
pattern whose
  NP[kind=itg, def=def] = REL(lex=whose) NOM
  -> REL[lex="ki<prn>", case=dat] "a<det>" NOM[^case, owner=s3]

# Who are you waiting for? Kire vársz?
pattern stranded-preposition cost 0.5
  S = WH(role=acc) QUESTION P
  -> WH[case=del] QUESTION[focus=yes] if P.lex=about|of, QUESTION.lex!=think
  -> WH[case=sub] QUESTION[focus=yes] if P.lex=about|of, QUESTION.lex=think
  -> WH[case=acc] QUESTION[focus=yes] if P.lex=at, QUESTION.lex=look
  -> WH[case=ins] QUESTION[focus=yes] if P.lex=to, QUESTION.lex=talk|speak
  -> WH[P.case] QUESTION[focus=yes] if P.link=case
  -> WH[P.case] P QUESTION[focus=yes]

# Where are you going? Hová mész?
pattern where-to cost 0.1
  S = ADV(lex=where) AUX SUBJECT VB(lex=go|travel|move, form=AUX.wants)
  -> ADV[lex="hová<adv>"] VB[SUBJECT.agr, AUX.aux, tense=pst, focus=yes] SUBJECT if AUX.form=past
  -> ADV[lex="hová<adv>"] VB[SUBJECT.agr, AUX.aux, AUX.tense, focus=yes] SUBJECT

# Where do you come from? Honnan jössz?
pattern where-from cost 0.1
  S = ADV(lex=where) QUESTION P(lex=from)
  -> ADV[lex="honnan<adv>"] QUESTION[focus=yes]

pattern where-be-from cost 0.1
  S = ADV(lex=where) VB(lex=be) SUBJECT P(lex=from)
  -> ADV[lex="honnan<adv>"] VB[lex="származik<v>", SUBJECT.agr] SUBJECT

# How long have you lived here? Mióta élsz itt?
pattern since-when cost 0.1
  S = ADV(lex="how long") AUX(wants=pp, form=inf|pres) SUBJECT VP(form=pp)
  -> ADV[lex="mióta<adv>"] VP[SUBJECT.agr, focus=yes, aspect=ongoing] SUBJECT[VP.role]

# What is the weather like? Milyen az időjárás?
pattern what-like cost 0.1
  S = PRON(lex=what) VB(lex=be) SUBJECT P(lex=like)
  -> ADV[lex="milyen<det>"] VB[SUBJECT.agr, tense=pst] SUBJECT if VB.form=past
  -> ADV[lex="milyen<det>"] VB[SUBJECT.agr, copula=yes] SUBJECT

# What do you think of it? Mit gondolsz róla?
pattern what-think cost 0.1
  S = PRON(lex=what) AUX SUBJECT VB(lex=think, form=inf) P(lex=about|of) NP
  -> PRON[case=acc] VB[SUBJECT.agr, tense=pst] SUBJECT NP[case=del] if AUX.form=past
  -> PRON[case=acc] VB[SUBJECT.agr] SUBJECT NP[case=del]

# What time is it? Hány óra van?
pattern what-time cost 0.1
  S = ADV(lex="what time") VB(lex=be, form=pres) PRON(lex=it)
  -> ADV[lex="hány<det>"] "óra<n><sg><nom>" VB

# What a nice dress! Milyen szép ruha!
pattern exclamation
  S = REL(lex=what) D(lex=a|an) NOM STOP
  -> ADV[lex="milyen<det>"] NOM STOP

# Shall we go? Menjünk?
pattern shall-we cost 0.1
  QUESTION[VP.lex, VP.shape] = MODAL(lex=shall) SUBJECT(agr=s1|p1) VP(form=inf)
  -> VP[^*, SUBJECT.agr, tense=subj]

# Can I sit here? Ülhetek itt?
pattern permission cost 0.1
  QUESTION[VP.lex, VP.shape] = MODAL(lex=can|could) SUBJECT(agr=s1|p1) VP(form=inf, lex!=have)
  -> VP[^*, SUBJECT.agr, pot=pot]

# Can I have the bill? Megkaphatom a számlát?
pattern request cost 0.1
  QUESTION = MODAL(lex=can|could|may) SUBJECT(agr=s1|p1) VB(lex=have|get, form=inf) NP
  -> VB[lex="megkap<v><pv>", pv=pv, SUBJECT.agr, pot=pot, def=def] NP[case=acc] if NP.def=def
  -> VB[lex="kap<v>", SUBJECT.agr, pot=pot] NP[case=acc]

# …, isn't it? …, ugye?
pattern question-tag
  S = COMMA AUX PRON(kind=pers) STOP(lex="?")
  -> COMMA "ugye<adv>" STOP

# Where is the station? Hol van az állomás? What is this? Mi ez?
pattern wh-be
  S = WH VB(lex=be, form=pres|past) SUBJECT
  -> ADV[lex="milyen<det>"] VB[tense=pst, SUBJECT.agr] SUBJECT if WH.lex=how, VB.form=past
  -> WH VB[tense=pst, SUBJECT.agr] SUBJECT if VB.form=past
  -> WH VB[SUBJECT.agr, copula=yes] SUBJECT[role=cop] if WH.role=acc
  -> WH VB[SUBJECT.agr] SUBJECT

# Why are you sad? Miért vagy szomorú?
pattern wh-be-adjective
  S = WH(role=nil) VB(lex=be, form=pres|past) SUBJECT AP
  -> WH VB[lex="születik<v>", tense=pst, SUBJECT.agr] SUBJECT if AP.lex=born
  -> WH VB[tense=pst, SUBJECT.agr] AP SUBJECT if VB.form=past
  -> WH VB[SUBJECT.agr, copula=yes] AP SUBJECT

# How old are you? Hány éves vagy? How big is it? Milyen nagy?
pattern how-adjective
  S = ADV(lex=how) A VB(lex=be) SUBJECT
  -> ADV[lex="hány<det>"] A[lex="éves<adj>"] VB[SUBJECT.agr, copula=yes] SUBJECT if A.lex=old
  -> ADV[lex="milyen<det>"] A VB[tense=pst, SUBJECT.agr] SUBJECT if VB.form=past
  -> ADV[lex="milyen<det>"] A VB[SUBJECT.agr, copula=yes] SUBJECT

# ---- Orders

# Close the door: Zárd be az ajtót.
pattern imperative cost 0.02
  S = VP(form=inf, lettercase=Aa|AA)
  -> VP[tense=subj, agr=s2, focus=yes]

pattern exclaimed-order
  S = VP(form=inf, lettercase=Aa|AA) STOP(lex="!")
  -> VP[tense=subj, agr=s2, focus=yes] STOP

pattern please
  S = IJ(lex=please) COMMA? VP(form=inf)
  -> IJ ",<cm>" VP[tense=subj, agr=s2, focus=yes]

# If it rains, close the door: Ha esik az eső, zárd be az ajtót.
pattern order-after-clause cost 0.1
  S = SUB(lettercase=Aa) CLAUSE COMMA IJ(lex=please)? VP(form=inf)
  -> SUB CLAUSE COMMA IJ VP[tense=subj, agr=s2, focus=yes]

# Let's go: Menjünk.
pattern let-us
  S = LET-US VP(form=inf)
  -> VP[tense=subj, agr=p1, focus=yes]

# ---- Sentences

pattern statement cost 0.1
  S = CLAUSE

# If I had time, I would go: Ha lenne időm, mennék.
pattern unreal-condition
  S = SUB(lex=if) A:CLAUSE COMMA? SUBJECT MODAL(lex=would) VP(form=inf)
  -> SUB A[tense=cond] ",<cm>" SUBJECT[VP.role] VP[tense=cond, SUBJECT.agr, subject-def=SUBJECT.def]

# I wish I could help: Bárcsak tudnék segíteni.
pattern wish cost 0.1
  S = PRON(lex=i) V(lex=wish, form=inf) CLAUSE
  -> "bárcsak<adv>" CLAUSE[tense=cond]

pattern conjunction cost 0.1
  S = AND CLAUSE

pattern subordinate cost 0.1
  S = SUB CLAUSE

# "…," he said: „…” – mondta.
pattern reported cost 0.1
  S = COMMA CLOSE? SUBJECT VB(lex in saying, form=past|pres)
  -> CLOSE "–<dash>" VB[tense=pst, SUBJECT.agr, def=def, focus=yes] SUBJECT if VB.form=past
  -> CLOSE "–<dash>" VB[SUBJECT.agr, def=def, focus=yes] SUBJECT

pattern reported-inverted cost 0.1
  S = COMMA CLOSE? VB(lex in saying, form=past|pres) NP(kind!=pers|bare)
  -> CLOSE "–<dash>" VB[tense=pst, def=def, focus=yes] NP if VB.form=past
  -> CLOSE "–<dash>" VB[def=def, focus=yes] NP

# In May, we moved: Májusban elköltöztünk.
pattern fronted cost 0.5
  S = PP(heavy=nil, lettercase=Aa) COMMA? CLAUSE
  -> PP CLAUSE

# ---- Pieces of a sentence that has no full parse

pattern loose-noun cost 2.8
  S = NP
  -> NP

pattern loose-adjunct cost 1
  S = PP

pattern loose-verb cost 1.9
  S = VP
  -> VP[tense=pst] if VP.form=past|pp
  -> VP[agr=p3] if VP.form=inf
  -> VP

pattern loose-contraction cost 2.9
  S = V(contracted=clitic)
  ->

pattern loose-infinitive cost 1
  S = TO VP(form=inf)
  -> TO VP[tense=subj]

# A case suffix is not written alone.
pattern loose-preposition cost 2.8
  S = P
  -> if P.link=case

pattern loose-genitive cost 2.9
  S = GEN
  ->
