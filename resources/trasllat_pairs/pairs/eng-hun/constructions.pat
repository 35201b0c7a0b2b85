# Everyday constructions that Hungarian builds otherwise than English. Model-written.
format 1

# ---- Tense and mood

# has lived here for ten years: tíz éve itt él
pattern lasting-state cost 0.05
  VP[VP.*, AUX.form, AUX.person, shape=other] = AUX(wants=pp, form=inf|pres) VP(form=pp, heavy=nil) SINCE
  -> SINCE VP[^*, tense=pst, neg=yes] if AUX.neg=yes
  -> SINCE VP[^*, aspect=ongoing] if VP.lex in lasting
  -> SINCE VP[^*, aspect=ongoing] if VP.wants=ger
  -> SINCE VP[^*, tense=pst]

# must not smoke: nem dohányozhat
pattern prohibition cost 0.05
  VP[VP.*, form=pres, wants=inf] = MODAL(lex=must) NOT VP(form=inf)
  -> VP[^*, pot=pot, neg=yes]

# should have left: el kellett volna mennie
pattern should-have cost 0.05
  VP[VP.*, form=pres, wants=inf, role=dat] = MODAL(lex=should) NOT? V(lex=have, form=inf) VP(form=pp)
  -> VP[^*, aux="kellett volna", neg=yes] if NOT.lex!=nil
  -> VP[^*, aux="kellett volna"]

# ---- Verbs with a clause or another verb

# know what to do: tudja, mit csináljon
pattern question-and-infinitive cost 0.3
  VP[VB.*, def=def, heavy=yes] = VB(lex in knowing) WH TO VP(form=inf)
  -> VB[^*] VP[tense=infv, focus=yes] if WH.lex=how, VB.lex=know|learn
  -> VB[^*, def=def] ",<cm>" ADV[lex="hová<adv>"] VP[tense=subj, ^agr, focus=yes] if WH.lex=where, VP.lex in placing
  -> VB[^*, def=def] ",<cm>" WH[case=acc] VP[tense=subj, ^agr, focus=yes]

# tell me where it is: mondd el nekem, hol van
pattern tell-what cost 0.1
  VP[VB.*, def=def, heavy=yes] = VB(lex=tell|show|ask) NP(kind=pers) WH CLAUSE
  -> VB[^*, def=def] NP[case=abl] ",<cm>" WH[case=acc] CLAUSE[focus=yes] if VB.lex=ask
  -> VB[^*, def=def] NP[case=dat] ",<cm>" WH[case=acc] CLAUSE[focus=yes]

# ask him something: kérdez tőle valamit
pattern ask-someone
  VP[VB.*, NP.def, shape=object] = VB(lex=ask) WHOM:NP(kind=pers) NP(lex=something|anything|question)
  -> VB[^*, lex="feltesz<v><pv>", pv=pv, NP.def] WHOM[case=dat] NP[case=acc] if NP.lex=question
  -> VB[^*, def=indef] WHOM[case=abl] NP[case=acc]

# saw him crossing the road: látta, ahogy átkel az úton
pattern perception cost 0.6
  VP[VB.*, def=def, heavy=yes] = VB(lex=see|hear|watch) NP(kind=pers, object-form=obj) VP(form=ger|inf)
  -> VB[^*, def=def] "ahogy<cnjsub>" VP[NP.agr]

# go shopping: vásárolni megy
pattern go-doing cost 0.1
  VP[VB.*] = VB(lex=go) V(lex in pastimes, form=ger)
  -> V[tense=infv] VB[^*, focus=yes] if ^neg=nil, ^focus=nil
  -> VB[^*] V[tense=infv]

# likes swimming: szeret úszni
pattern like-doing cost 0.05
  VP[VB.*] = VB(lex=like|love|hate) V(form=ger)
  -> VB[^*, def=indef] V[tense=infv]

# stopped talking: nem beszélt tovább
pattern stop-doing cost 0.3
  VP[V.*, VP.heavy] = V(lex=stop) VP(form=ger)
  -> VP[^*, neg=yes] "tovább<adv>"

# think so: azt hiszi
pattern think-so cost 0.1
  VP[VB.*] = VB(lex=think|hope|believe) ADV(lex=so)
  -> VB[^*, def=def] if VB.lex=hope
  -> VB[^*, lex="hisz<v>", def=def] if ^neg=yes
  -> "azt<adv>" VB[^*, lex="hisz<v>", def=def]

# It is important that you rest: Fontos, hogy pihenj.
pattern important-that
  CLAUSE = PRON(lex=it) VB(lex=be, form=pres) AP(lex=important|necessary|essential) SUB(lex=that) CLAUSE
  -> AP SUB CLAUSE[tense=subj]

# It is time to go: Ideje menni.
pattern time-to cost 0.1
  CLAUSE = PRON(lex=it) VB(lex=be, form=pres) N(lex=time) TO VP(form=inf)
  -> N[owner=s3] VP[tense=infv, focus=yes]

# It takes an hour to get there: Egy óráig tart odaérni.
pattern take-time cost 0.1
  VP[VB.*] = VB(lex=take|last) WHO:NP(kind=pers)? NP(lex in periods, def=indef, kind!=bare) TO? VP(form=inf)?
  -> NP[case=ter] VB[^*, lex="tart<v>", def=indef] VP[tense=infv, focus=yes]

# doesn't know if he is coming: nem tudja, vajon jön
pattern whether cost 0.1
  VP[VB.*, def=def, heavy=yes] = VB(lex=know|wonder|ask|check) NP(kind=pers)? SUB(lex=if|whether) CLAUSE
  -> VB[^*, def=def] NP[case=abl] ",<cm>" "vajon<adv>" CLAUSE

# was happy to see her: örült, hogy látja
pattern glad-to cost 0.1
  VP[VB.*, heavy=yes] = VB(lex=be) ADV(kind=deg)? A(lex=happy|glad|pleased) TO VP(form=inf, lex=see|meet|hear|be)
  -> ADV VB[^*, lex="örül<v>"] TO VP[^agr]

# has a lot of work to do: sok munkája van
pattern have-to-do cost 0.1
  VP[VB.*, role=dat] = VB(lex=have) NP(lex=work|homework|thing|job) TO V(lex=do, form=inf)
  -> VB[^*, NP.agr] NP[owner=^agr] if ^neg=yes
  -> NP[owner=^agr] VB[^*, NP.agr]

# ---- Senses that the complement chooses

# costs ten euros: tíz euróba kerül
pattern cost-so-much cost 0.3
  VP[VB.*] = VB(lex=cost) NP(heavy=nil, kind!=pers)
  -> VB[^*, def=indef] NP[case=ill] if ^neg=yes
  -> NP[case=ill] VB[^*, def=indef]

# moved to London: Londonba költözött
pattern move-house overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=move) P(lex=to) NP
  -> VB[^*, lex="költözik<v>", def=indef] NP[case=ill] if ^neg=yes
  -> NP[case=sub] VB[^*, lex="költözik<v>", def=indef] if NP.lex in surfaces
  -> NP[case=ill] VB[^*, lex="költözik<v>", def=indef]

# A party that one goes to, or has, is no political one: bulira megy.
pattern at-a-party cost 0.05
  PP[P.*] = P(lex=to|at|after) D(kind=nil|pos) AP(lex !in political)? N(lex=party, lettercase=aa)
  -> D AP N[lex="buli<n>", N.num, D.owner, case=sub] if P.lex=to
  -> D AP N[lex="buli<n>", N.num, D.owner, case=spe] if P.lex=at
  -> D AP N[lex="buli<n>", N.num, D.owner] P

pattern give-a-party cost 0.05
  VP[VB.*, shape=object] = VB(lex=have|give|throw) D(lex=a) AP(lex !in political)? N(lex=party)
  -> AP N[lex="buli<n>", case=acc] VB[^*, lex="tart<v>", def=indef]

pattern kind-of-party cost 0.05
  NOM[N.*, agr=s3, person=third] = WHAT:N(lex=birthday|garden|wedding) N(lex=party, num=sg)
  -> WHAT[case=attr] N[^*, lex="buli<n>"]

pattern good-party cost 0.05
  NOM[N.*, agr=s3, person=third] = A(lex=good|great|nice|fantastic|boring) N(lex=party, num=sg)
  -> A N[^*, lex="buli<n>"]

# the second floor: a második emelet
pattern storey cost 0.05
  NOM[N.*, agr=s3, person=third] = A(lex=first|second|third|fourth|fifth|sixth|top) N(lex=floor, num=sg)
  -> A N[^*, lex="emelet<n>"]

pattern turn-aside cost 0.05
  VP[VB.*] = VB(lex=turn) ADV(lex=left|right)
  -> VB[^*] ADV if ^focus=yes
  -> ADV VB[^*]

# stopped smoking: abbahagyta a dohányzást
pattern stop-an-activity overrides stop-object
  VP[VB.*, def=def, shape=object] = VB(lex=stop) N(lex=smoking|reading|writing|work|training|shopping|swimming)
  -> VB[^*, lex="abbahagy<v><pv>", pv=pv, def=def] "a<det>" N[case=acc]

pattern get-there
  VP[VB.*] = VB(lex=get) ADV(lex=there|here)
  -> VB[^*, lex="odaér<v><pv>", pv=pv] if ADV.lex=there
  -> VB[^*, lex="ideér<v><pv>", pv=pv]

pattern be-back cost 0.1
  VP[VB.*] = VB(lex=be) ADV(lex=back)
  -> VB[^*, lex="visszajön<v><pv>", pv=pv]

# take the train: vonattal megy
pattern take-a-vehicle overrides take-object-to
  VP[VB.form, VB.person, VB.lettercase, lex=go] = VB(lex=take) D(kind=nil) N(lex in vehicles) P(lex=to)? NP(heavy=nil)?
  -> N[case=ins] VB[^*, lex="megy<v>", def=indef] NP[case=sub] if NP.lex in surfaces
  -> N[case=ins] VB[^*, lex="megy<v>", def=indef] NP[case=ill]

# miss the train: lekési a vonatot
pattern miss-a-vehicle cost 0.1
  VP[VB.*, NP.def, shape=object] = VB(lex=miss) NP(lex=bus|train|plane|flight|tram|boat)
  -> VB[^*, lex="lekésik<v><pv>", pv=pv, NP.def] NP[case=acc]

# left his bag on the bus: a buszon hagyta a táskáját
pattern leave-somewhere cost 0.3
  VP[VB.*, NP.def] = VB(lex=leave|forget) NP(heavy=nil, lex !in enclosures) PP(lex=on|in|at|"at home"|here|there, kind=nil, heavy=nil)
  -> PP VB[^*, lex="hagy<v>", def=def] if NP.lex=it
  -> PP VB[^*, lex="hagy<v>", NP.def] NP[case=acc] if ^neg=nil, ^focus=nil
  -> VB[^*, lex="hagy<v>", NP.def] NP[case=acc] PP

pattern leave-home
  VP[VB.*] = VB(lex=leave) N(lex=home)
  -> VB[^*, lex="elindul<v><pv>", pv=pv] "otthonról<adv>"

# spent the day with her: vele töltötte a napot
pattern spend-time cost 0.3
  VP[VB.*, NP.def] = VB(lex=spend) NP(heavy=nil, def=def) PP(lex=with|in|at|"at home", heavy=nil)
  -> PP VB[^*, NP.def] NP[case=acc]

# see a doctor: orvoshoz megy
pattern see-a-doctor cost 0.1
  VP[VB.*] = VB(lex=see) D(lex=a) N(lex=doctor|dentist|lawyer)
  -> N[case=all] VB[^*, lex="megy<v>", focus=yes]

# turn off the light: kikapcsolja a lámpát
pattern switch-the-light cost 0.1
  VP[VB.*, def=def] = VB(lex="turn off"|"turn on"|"switch off"|"switch on") D(lex=the) N(lex=light)
  -> VB[^*, lex="lekapcsol<v><pv>", pv=pv, def=def] D N[lex="lámpa<n>", N.num, case=acc] if VB.lex="turn off"|"switch off"
  -> VB[^*, lex="felkapcsol<v><pv>", pv=pv, def=def] D N[lex="lámpa<n>", N.num, case=acc]

# My phone doesn't work: A telefonom nem működik.
pattern machine-works cost 0.1
  CLAUSE = SUBJECT(lex in machines) AUX? VB(lex=work)
  -> SUBJECT VB[lex="működik<v>", SUBJECT.agr, AUX.neg, AUX.aux, tense=pst] if AUX.form=past
  -> SUBJECT VB[lex="működik<v>", SUBJECT.agr, tense=pst] if VB.form=past
  -> SUBJECT VB[lex="működik<v>", SUBJECT.agr, AUX.neg, AUX.aux, AUX.tense]

# ---- States

# I am cold: Fázom.
pattern feel-cold cost 0.05
  CLAUSE = SUBJECT(lex=i|you|he|she|we) VB(lex=be|feel) ADV(kind=deg)? A(lex=cold)
  -> ADV VB[lex="fázik<v>", SUBJECT.agr, tense=pst] if VB.form=past
  -> ADV VB[lex="fázik<v>", SUBJECT.agr]

# I have a headache: Fáj a fejem.
pattern ache cost 0.1
  VP[VB.*, role=dat] = VB(lex=have) D(lex=a)? N(lex=headache|toothache)
  -> VB[^*, lex="fáj<v>", agr=s3] "a<det>" N[lex="fej<n>", owner=^agr] if N.lex=headache
  -> VB[^*, lex="fáj<v>", agr=s3] "a<det>" N[lex="fog<n>", owner=^agr]

# had a good time: jól szórakozott
pattern good-time cost 0.1
  VP[VB.*] = VB(lex=have) D(lex=a) A(lex=good|great|nice|wonderful) N(lex=time)
  -> "jól<adv>" VB[^*, lex="szórakozik<v>"]

# The shop is closed: A bolt zárva van.
pattern be-open cost 0.1
  VP[VB.*] = VB(lex=be) NOT? A(lex=open|closed)
  -> VB[^*, neg=yes] "nyitva<adv>" if A.lex=open, NOT.lex!=nil
  -> VB[^*, neg=yes] "zárva<adv>" if NOT.lex!=nil
  -> "nyitva<adv>" VB[^*] if A.lex=open
  -> "zárva<adv>" VB[^*]

# tastes good: jó ízű
pattern taste cost 0.1
  VP[VB.*] = VB(lex=taste|smell) AP
  -> AP "ízű<adv>" VB[^*, lex="van<v>", copula=yes] if VB.lex=taste
  -> AP "szagú<adv>" VB[^*, lex="van<v>", copula=yes]

# It is five o'clock: Öt óra van.
pattern the-time cost 0.1
  CLAUSE = PRON(lex=it) VB(lex=be) COUNT N(lex="o'clock")
  -> COUNT N VB[tense=pst] if VB.form=past
  -> COUNT N VB

# is as old as me: olyan idős, mint én
pattern as-as cost 0.1
  VP[VB.*, heavy=yes] = VB(lex=be) NOT? ADV(lex=as) A P(lex=as) NP
  -> NOT ADV A[lex="idős<adj>"] VB[^*, copula=yes] "mint<cnjsub>" NP if A.lex=old
  -> NOT ADV A VB[^*, copula=yes] "mint<cnjsub>" NP

# You must be tired: Biztosan fáradt vagy.
pattern surely cost 0.05
  VP[VB.lex, form=pres] = MODAL(lex=must) VB(lex=be, form=inf) AP(lex!=careful|quiet|patient|ready)
  -> "biztosan<adv>" AP[num=pl] VB[^*, copula=yes] if ^agr=p1|p2|p3
  -> "biztosan<adv>" AP VB[^*, copula=yes]

# I am hungry too: Én is éhes vagyok.
pattern me-too cost 0.1
  S = NP(heavy=nil, object-form=nil) FINITE(person=NP.person, role=nom|cop) COMMA? ADV(lex=too) STOP
  -> NP[article=yes] ADV[lex="is<adv>"] FINITE[NP.agr] STOP

# both of them: mindketten
pattern both-of cost 0.1
  SUBJECT[PRON.agr, person=other] = D(lex=both) P(lex=of) PRON(lex=us|them)
  -> "mindketten<adv>"

# What colour is your car? Milyen színű az autód?
pattern what-colour cost 0.05
  S = D(lex=what) N(lex=colour|color) VB(lex=be) SUBJECT
  -> D "színű<adv>" VB[SUBJECT.agr, tense=pst] SUBJECT if VB.form=past
  -> D "színű<adv>" VB[SUBJECT.agr, copula=yes] SUBJECT

# What do you mean? Hogy érted?
pattern what-mean cost 0.05
  S = PRON(lex=what) AUX SUBJECT(lex=you|he|she|they) VB(lex=mean, form=inf)
  -> "hogy<adv>" VB[lex="ért<v>", SUBJECT.agr, def=def, tense=pst] if AUX.form=past
  -> "hogy<adv>" VB[lex="ért<v>", SUBJECT.agr, def=def]

# If I were you: Ha a helyedben lennék
pattern in-your-place cost 0.05
  CLAUSE = SUBJECT(lex=i) VB(lex=be, form=past) PRON(lex=you)
  -> "a<det>" N[lex="hely<n>", owner=s2, case=ine] VB[^tense, agr=s1]
