# The verb, its auxiliaries and its complements. Model-written.
format 1

# ---- The Hungarian verb

pattern verb-word cost 0.01
  VW[V.*] = V(contracted=nil)
  -> V[^lex, ^part] if ^part=pre
  -> V[^lex, ^tense] if ^tense=ptcp|prp|cvb
  -> V[^lex, ^part, ^tense, ^agr] if ^tense=infv
  -> V[^*, def=indef] if ^def=you, ^agr!=s1
  -> V[^*]

# megnézi; nézi meg; meg fogja nézni; meg kell néznem
pattern prefix cost 0.01
  VC[VW.*] = VW
  -> VW[^*, tense=pst] "volna<adv>" if ^aux=volna
  -> VW[^lex, part=pre] V[lex="kell<v>", tense=pst, agr=s3, def=indef] "volna<adv>" VW[^lex, part=bare, tense=infv, ^agr]
     if ^aux="kellett volna", ^pv=pv, ^focus=nil
  -> V[lex="kell<v>", tense=pst, agr=s3, def=indef] "volna<adv>" VW[^lex, tense=infv, ^agr] if ^aux="kellett volna"
  -> VW[^lex, part=pre] V[lex=^aux, ^tense, agr=s3, def=indef] VW[^lex, part=bare, tense=infv, ^agr]
     if ^aux="kell<v>", ^pv=pv, ^focus=nil
  -> VW[^lex, tense=infv, ^agr] V[lex=^aux, ^tense, agr=s3, def=indef] if ^aux="kell<v>", ^focus=nil
  -> V[lex=^aux, ^tense, agr=s3, def=indef] VW[^lex, tense=infv, ^agr] if ^aux="kell<v>"
  -> VW[^lex, part=pre] V[lex=^aux, ^tense, ^agr, ^def] VW[^lex, part=bare, tense=infv]
     if ^aux!=nil, ^pv=pv, ^focus=nil
  -> VW[^lex, tense=infv] V[lex=^aux, ^tense, ^agr, ^def] if ^aux="fog<v>", ^focus=nil
  -> V[lex=^aux, ^tense, ^agr, ^def] VW[^lex, tense=infv] if ^aux!=nil
  -> VW[^lex, ^tense] if ^tense=infv
  -> VW[^*, part=bare] VW[^lex, part=pre] if ^pv=pv, ^focus=yes, ^tense=prs|pst|cond|subj
  -> VW[^*]

# nem nézi meg; ne nézd meg. The copula has no third person in the present, and its future is lesz.
pattern negation cost 0.01
  VN[VC.*] = VC
  -> "nem<adv>" if ^copula=yes, ^tense=prs, ^agr=s3|p3, ^aux=nil, ^pot=nil, ^neg=yes
  -> if ^copula=yes, ^tense=prs, ^agr=s3|p3, ^aux=nil, ^pot=nil
  -> "nem<adv>" VC[lex="lesz<v>", ^tense, ^agr, def=indef] if VC.lex=be|have, ^lex=nil, ^aux="fog<v>", ^neg=yes
  -> VC[lex="lesz<v>", ^tense, ^agr, def=indef] if VC.lex=be|have, ^lex=nil, ^aux="fog<v>"
  -> "ne<adv>" VC[^*, focus=yes, pv=VC.pv] if ^neg=yes, ^tense=subj, ^lex=nil
  -> "ne<adv>" VC[^*, focus=yes] if ^neg=yes, ^tense=subj
  -> "nem<adv>" VC[^*, focus=yes, pv=VC.pv] if ^neg=yes, ^lex=nil
  -> "nem<adv>" VC[^*, focus=yes] if ^neg=yes
  -> VC[^*, pv=VC.pv] if ^lex=nil
  -> VC[^*]

# ate the apple: megette az almát
pattern aspect cost 0.01
  VB[VN.*] = VN
  -> VN[^*] if ^lex!=nil
  -> VN[^*] if ^aspect=ongoing
  -> VN[^*] if ^def=indef
  -> VN[^*, lex="megkérdez<v><pv>", pv=pv] if VN.lex=ask
  -> VN[^*, lex="elhoz<v><pv>", pv=pv] if VN.lex=bring
  -> VN[^*, lex="megépít<v><pv>", pv=pv] if VN.lex=build
  -> VN[^*, lex="megvesz<v><pv>", pv=pv] if VN.lex=buy
  -> VN[^*, lex="felhív<v><pv>", pv=pv] if VN.lex=call
  -> VN[^*, lex="kitakarít<v><pv>", pv=pv] if VN.lex=clean
  -> VN[^*, lex="megfőz<v><pv>", pv=pv] if VN.lex=cook
  -> VN[^*, lex="megcsinál<v><pv>", pv=pv] if VN.lex=do
  -> VN[^*, lex="megiszik<v><pv>", pv=pv] if VN.lex=drink
  -> VN[^*, lex="megeszik<v><pv>", pv=pv] if VN.lex=eat
  -> VN[^*, lex="megtalál<v><pv>", pv=pv] if VN.lex=find
  -> VN[^*, lex="megkap<v><pv>", pv=pv] if VN.lex=get
  -> VN[^*, lex="odaad<v><pv>", pv=pv] if VN.lex=give
  -> VN[^*, lex="megtanul<v><pv>", pv=pv] if VN.lex=learn
  -> VN[^*, lex="elkészít<v><pv>", pv=pv] if VN.lex=make
  -> VN[^*, lex="megrendel<v><pv>", pv=pv] if VN.lex=order
  -> VN[^*, lex="kifizet<v><pv>", pv=pv] if VN.lex=pay
  -> VN[^*, lex="elolvas<v><pv>", pv=pv] if VN.lex=read
  -> VN[^*, lex="megkap<v><pv>", pv=pv] if VN.lex=receive
  -> VN[^*, lex="elküld<v><pv>", pv=pv] if VN.lex=send
  -> VN[^*, lex="megmutat<v><pv>", pv=pv] if VN.lex=show
  -> VN[^*, lex="megmos<v><pv>", pv=pv] if VN.lex=wash|brush
  -> VN[^*, lex="megnéz<v><pv>", pv=pv] if VN.lex=watch
  -> VN[^*, lex="megír<v><pv>", pv=pv] if VN.lex=write
  -> VN[^*]

# ---- Auxiliaries. Each says what form it wants, and what it makes of the Hungarian verb.

pattern do
  AUX[V.*, wants=inf] = V(lex=do, form=inf|pres|past)
  -> V[tense=prs, agr=s3, def=indef]

pattern perfect
  AUX[V.*, wants=pp, tense=pst] = V(lex=have)
  -> V[tense=prs, agr=s3, def=indef]

pattern progressive
  AUX[V.*, wants=ger] = V(lex=be)
  -> V[tense=prs, agr=s3, def=indef]

pattern will
  AUX[form=pres, wants=inf, aux="fog<v>"] = MODAL(lex=will|shall)

pattern going-to cost 0.1
  AUX[V.*, wants=inf, aux="fog<v>"] = V(lex=be) GO:V(lex=go, form=ger) TO
  -> V[tense=prs, agr=s3, def=indef]

pattern would
  AUX[form=pres, wants=inf, tense=cond] = MODAL(lex=would)

pattern can
  AUX[form=pres, wants=inf, aux="tud<v>"] = MODAL(lex=can)

pattern could
  AUX[form=past, wants=inf, aux="tud<v>"] = MODAL(lex=could)

pattern able-to cost 0.1
  AUX[V.*, wants=inf, aux="tud<v>"] = V(lex=be) A(lex=able) TO
  -> V[tense=prs, agr=s3, def=indef]

pattern may
  AUX[form=pres, wants=inf, pot=pot] = MODAL(lex=may|might)

pattern must
  AUX[form=pres, wants=inf, aux="kell<v>", role=dat] = MODAL(lex=must)

pattern should
  AUX[form=pres, wants=inf, aux="kell<v>", tense=cond, role=dat] = MODAL(lex=should|ought) TO?

pattern have-to cost 0.1
  AUX[V.*, wants=inf, aux="kell<v>", role=dat] = V(lex=have|need, contracted=nil) TO
  -> V[tense=prs, agr=s3, def=indef]

pattern want-to overrides intransitive
  AUX[V.*, wants=inf, aux="akar<v>"] = V(lex=want) TO
  -> V[tense=prs, agr=s3, def=indef]

pattern used-to cost 0.1
  AUX[V.*, wants=inf] = V(lex=use, form=past) TO
  -> V[tense=pst, agr=s3, def=indef]

pattern negative-auxiliary cost 0.1
  AUX[AUX.*, neg=yes] = AUX(neg=nil) NOT
  -> NOT AUX

# has not yet come
pattern adverb-and-negation cost 0.3
  VP[VP.*, AUX.form, AUX.person, role=AUX.role|VP.role] = AUX ADV NOT VP(form=AUX.wants)
  -> ADV VP[^*, tense=AUX.tense|^tense, aux=AUX.aux|^aux, pot=AUX.pot|^pot, neg=yes]

pattern auxiliary cost 0.1
  VP[VP.*, AUX.form, AUX.person, AUX.lettercase, AUX.wants, role=AUX.role|VP.role] = AUX VP(form=AUX.wants)
  -> VP[^*, aspect=ongoing, neg=AUX.neg|^neg] if AUX.wants=ger
  -> VP[^*, neg=AUX.neg|^neg] if AUX.wants=pp, VP.wants=ger
  -> VP[^*, neg=AUX.neg|^neg] if AUX.wants=inf, AUX.aux=nil, AUX.tense=nil, AUX.pot=nil
  -> VP[^*, neg=AUX.neg|^neg] if AUX.aux="tud<v>", VP.lex=see|hear|find|understand|remember
  -> VP[^*, aux=volna, neg=AUX.neg|^neg] if AUX.wants=pp, ^tense=cond, ^aux=nil
  -> VP[^*, neg=AUX.neg|^neg] if AUX.wants=pp, ^tense=infv
  -> VP[^*, pot=pot, neg=AUX.neg|^neg] if AUX.aux="tud<v>", VP.lex=be
  -> VP[^*, pot=pot, neg=AUX.neg|^neg] if AUX.aux="tud<v>", ^aux!=nil
  -> VP[^*, tense=AUX.tense|^tense, aux=AUX.aux|^aux, pot=AUX.pot|^pot, neg=AUX.neg|^neg, aspect=whole]

# The house was sold: A házat eladták.
pattern passive cost 0.3
  VP[V.*, role=acc, VP.heavy] = V(lex=be) NOT? VP(form=pp, role=nom, shape!=object, lex!=be|marry, lex !in objectless)
  -> VP[^*, agr=p3, def=^subject-def, neg=yes] if NOT.lex!=nil
  -> VP[^*, agr=p3, def=^subject-def]

# Few passives keep an object: "he's bought a house" is a perfect.
pattern passive-with-object cost 0.3
  VP[V.*, role=acc, VP.heavy] = V(lex=be) NOT? VP(form=pp, role=nom, shape=object, lex=call|name|elect|appoint|consider|ask|declare)
  -> VP[^*, agr=p3, def=^subject-def, neg=yes] if NOT.lex!=nil
  -> VP[^*, agr=p3, def=^subject-def]

# She was given a book: Adtak neki egy könyvet.
pattern passive-of-recipient cost 0.3
  VP[V.*, role=dat, VP.heavy] = V(lex=be) NOT? VP(form=pp, role=nom, shape=object, lex=give|offer|tell|pay|show|award)
  -> VP[^*, agr=p3, neg=yes] if NOT.lex!=nil
  -> VP[^*, agr=p3]

# The book was written by a doctor: A könyvet egy orvos írta.
pattern passive-with-agent cost 0.1
  VP[V.*, role=acc, NP.heavy] = V(lex=be) VP(form=pp, heavy=nil) P(lex=by) NP
  -> NP VP[^*, NP.agr, def=^subject-def, focus=yes, aspect=ongoing]

# ---- Complements

pattern intransitive cost 1
  VP[VB.*, shape=alone] = VB
  -> VB[^*, def=def] if VB.lex=say|add|know|understand|finish|forget
  -> VB[^*]

# Bears eat honey: a bare object stands before the verb. The verb agrees with a definite one.
pattern transitive cost 0.6
  VP[VB.*, shape=object, NP.def, NP.heavy] = VB(lex!=be, lex !in objectless) NP(lex!=i|he|she|we|they)
  -> VB[^*, def=def] if NP.lex=it
  -> VB[^*, def=indef] PRON[lex="semmi<prn>", case=acc] if NP.lex=anything, ^neg=yes
  -> VB[^*, def=indef] PRON[lex="senki<prn>", case=acc] if NP.lex=anyone|anybody, ^neg=yes
  -> VB[^*, NP.def, neg=yes] NP[case=acc] if NP.kind=neg
  -> VB[^*, lex="felhív<v><pv>", pv=pv, def=indef] if NP.lex=me, ^agr=s2, VB.lex=call
  -> VB[^*, def=indef] if NP.lex=me, ^agr=s2
  -> VB[^*, def=def] NP[case=acc, article=yes] if NP.kind=bare, VB.lex in liking
  -> NP[case=acc] VB[^*, def=indef, focus=yes] if NP.kind=bare, NP.heavy=nil, VB.pv=nil, ^neg=nil, ^focus=nil
  -> VB[^*, NP.def] if NP.def=you, ^agr=s1, ^aux!="kell<v>"|"kellett volna"
  -> VB[^*, def=indef] NP[case=acc] if NP.def=you, ^agr!=s1
  -> VB[^*, NP.def] NP[case=acc]

# gave her a book: adott neki egy könyvet
pattern ditransitive cost 0.7
  VP[VB.*, shape=object, NP.def, NP.heavy] = VB(lex in giving) TO:NP(heavy=nil, kind!=bare) NP(kind!=pers|name)
  -> VB[^*, NP.def] TO[case=dat] NP[case=acc]

# live in London: Londonban él. The first adjunct of a verb alone takes the place before it.
pattern adjunct cost 0.4
  VP[VP.*, shape=other, PP.heavy] = VP(heavy=nil, wants=nil) PP
  -> PP VP[^*, aux=nil] if PP.kind=time, ^aux="fog<v>", VP.lex!=be|have, ^focus=nil
  -> PP VP[^*] if PP.kind=time, ^focus=nil
  -> PP[motion=yes] VP[^*, focus=yes] if VP.shape=alone, VP.lex in motion-verbs, PP.heavy=nil, ^neg=nil, ^focus=nil
  -> VP[^*] PP[motion=yes] if VP.lex in motion-verbs
  -> PP VP[^*, focus=yes] if VP.shape=alone, PP.heavy=nil, ^neg=nil, ^focus=nil
  -> VP[^*] PP

# never eats: soha nem eszik
pattern adverb-before cost 0.5
  VP[VP.*] = ADV(kind!=itg, lex!=here|there|"next door"|"near here"|"at home"|"at work") VP
  -> ADV[lex="éppen<adv>"] VP[^*] if ADV.lex=just, VP.form=pp|ger
  -> VP[^*] if ADV.lex=ever, ^neg=yes
  -> ADV VP[^*, neg=yes] if ADV.kind=neg
  -> ADV VP[^*]

pattern verbs cost 1.2
  VP[A.*, shape=other, heavy=yes] = A:VP(heavy=nil) COMMA? AND(lex=and|or|but) B:VP(form=A.form)
  -> A[^*] COMMA AND B[^*]

# try to sleep: megpróbál aludni. The first verb agrees with the object of the second.
pattern infinitive cost 0.3
  VP[VB.*, VP.def, VP.heavy] = VB(lex in catenative) TO VP(form=inf)
  -> VB[^*, lex="elkezd<v><pv>", pv=pv, def=VP.def|indef] VP[tense=infv, focus=yes] if VB.lex=start|begin
  -> VB[^*, def=VP.def|indef] VP[tense=infv, focus=yes]

# like reading: szeret olvasni
pattern gerund cost 0.4
  VP[VB.*, VP.def, VP.heavy] = VB(lex=like|love|hate|enjoy|start|begin|try|continue|prefer) VP(form=ger)
  -> VB[^*, lex="elkezd<v><pv>", pv=pv, def=VP.def|indef] VP[tense=infv, focus=yes] if VB.lex=start|begin
  -> VB[^*, def=VP.def|indef] VP[tense=infv, focus=yes]

# came to help: jött, hogy segítsen
pattern purpose cost 1.2
  VP[A.*, shape=other, heavy=yes] = A:VP(heavy=nil) NOT? TO B:VP(form=inf)
  -> A[^*] TO B[tense=subj, ^agr, neg=yes] if NOT.lex!=nil
  -> A[^*] TO B[tense=subj, ^agr]

# asked him to come: megkérte őt, hogy jöjjön
pattern object-and-infinitive cost 0.6
  VP[VB.*, heavy=yes] = VB(lex=ask|tell|want|urge|allow|force|encourage|invite|order|expect|advise|help) NP(heavy=nil) TO VP(form=inf)
  -> "azt<adv>" VB[^*, def=def] TO VP[tense=subj, NP.agr, focus=yes] if VB.lex=want|expect, NP.kind=pers
  -> "azt<adv>" VB[^*, lex="mond<v>", def=def] NP[case=dat] TO VP[tense=subj, NP.agr, focus=yes] if VB.lex=tell, ^neg=nil, ^focus=nil
  -> VB[^*, def=indef] NP[case=dat] VP[tense=infv, focus=yes] if VB.lex=help
  -> "azt<adv>" VB[^*, def=def] TO NP VP[tense=subj, NP.agr] if VB.lex=want|expect
  -> VB[^*, def=def] NP[case=dat] TO VP[tense=subj, NP.agr, focus=yes] if VB.lex=tell|allow|advise
  -> VB[^*, lex="megkér<v><pv>", pv=pv, NP.def] NP[case=acc] TO VP[tense=subj, NP.agr, focus=yes] if VB.lex=ask
  -> VB[^*, NP.def] NP[case=acc] TO VP[tense=subj, NP.agr]

# said that it rains: azt mondta, hogy esik
pattern that-clause cost 0.3
  VP[VB.*, def=def, heavy=yes] = VB(lex!=be|have) SUB(lex=that|whether) CLAUSE
  -> "azt<adv>" VB[^*, def=def] SUB CLAUSE if VB.lex in thinking, ^neg=nil, ^focus=nil
  -> VB[^*, def=def] SUB CLAUSE

pattern thought cost 0.5
  VP[VB.*, def=def, heavy=yes] = VB(lex in thinking) CLAUSE
  -> "azt<adv>" VB[^*, def=def] "hogy<cnjsub>" CLAUSE if ^neg=nil, ^focus=nil
  -> VB[^*, def=def] "hogy<cnjsub>" CLAUSE

pattern knowledge cost 0.7
  VP[VB.*, def=def, heavy=yes] = VB(lex in knowing) CLAUSE
  -> VB[^*, def=def] "hogy<cnjsub>" CLAUSE

# said: azt mondta:
pattern quotation
  VP[VB.*, heavy=yes] = VB(lex=say|write|add) COLON
  -> "azt<adv>" VB[^*, def=def] COLON if VB.pv=nil
  -> VB[^*, def=def] COLON

# told the paper: mondta a lapnak
pattern tell-someone cost 2
  VP[VB.*, shape=object, NP.heavy] = VB(lex=tell) NP
  -> VB[^*, NP.def] NP[case=acc] if NP.lex=truth|story|joke|secret
  -> VB[^*, def=def] NP[case=dat]

# told me that it rains: azt mondta nekem, hogy esik
pattern tell
  VP[VB.*, def=def, heavy=yes] = VB(lex=tell) NP(heavy=nil) SUB(lex=that)? CLAUSE
  -> "azt<adv>" VB[^*, lex="mond<v>", def=def] NP[case=dat] "hogy<cnjsub>" CLAUSE

# know where he lives: tudja, hol lakik
pattern indirect-question cost 0.4
  VP[VB.*, def=def, heavy=yes] = VB(lex in knowing) WH CLAUSE
  -> VB[^*, def=def] "hogy<cnjsub>" WH[case=acc] CLAUSE[focus=yes]

# ---- Be and have

# is a doctor: orvos; was a doctor: orvos volt
pattern be-noun cost 0.5
  VP[VB.*, role=cop, NP.heavy] = VB(lex=be) ADV(kind!=itg|deg)? NP
  -> ADV VB[^*, copula=yes] NP if NP.heavy=yes
  -> ADV VB[^*, copula=yes] NP[article=no] if ^neg=yes, NP.def=indef
  -> ADV VB[^*, copula=yes] NP if ^neg=yes
  -> ADV NP[article=no] VB[^*, copula=yes] if NP.def=indef
  -> ADV NP VB[^*, copula=yes]

# are happy: boldogok
pattern be-adjective cost 0.3
  VP[VB.*] = VB(lex=be) ADV(kind!=itg|deg)? AP(lex!=coming)
  -> VB[^*, copula=yes] ADV AP if ^tense=subj, ^agr=s2
  -> ADV AP[lex="idős<adj>"] VB[^*, copula=yes] if AP.lex=old, AP.degree=comp, ^neg=nil, ^agr=s1|s2|s3
  -> ADV VB[^*, copula=yes] AP[num=pl] if ^neg=yes, ^agr=p1|p2|p3
  -> ADV VB[^*, copula=yes] AP if ^neg=yes
  -> ADV AP[num=pl] VB[^*, copula=yes] if ^agr=p1|p2|p3
  -> ADV AP VB[^*, copula=yes]

# is hard to say: nehéz megmondani
pattern be-adjective-to cost 0.4
  VP[VB.*, VP.heavy] = VB(lex=be) AP TO VP(form=inf)
  -> VB[^*, copula=yes] AP VP[tense=infv, focus=yes] if ^neg=yes
  -> AP VB[^*, copula=yes] VP[tense=infv, focus=yes]

pattern be-not
  VP[VP.*, shape=other] = VP(lex=be, shape=alone) NOT
  -> VP[^*, neg=yes]

pattern be-not-noun cost 0.4
  VP[VB.*, role=cop, NP.heavy] = VB(lex=be) NOT NP
  -> VB[^*, copula=yes, neg=yes] NP[article=no] if NP.def=indef
  -> VB[^*, copula=yes, neg=yes] NP

pattern be-not-adjective
  VP[VB.*] = VB(lex=be) NOT AP
  -> VB[^*, copula=yes, neg=yes] AP[num=pl] if ^agr=p1|p2|p3
  -> VB[^*, copula=yes, neg=yes] AP

# seems tired: fáradtnak tűnik
pattern seem cost 0.4
  VP[VB.*] = VB(lex in linking) AP
  -> VB[^*, lex="tűnik<v>"] AP[case=dat] if ^neg=yes
  -> AP[case=dat] VB[^*, lex="tűnik<v>"]

# became rich: gazdag lett
pattern become cost 0.4
  VP[VB.*] = VB(lex=become|get|turn|grow|remain|stay) AP
  -> AP VB[^*, lex="marad<v>"] if VB.lex=remain|stay
  -> AP[num=pl] VB[^*, lex="lesz<v>", aux=nil] if ^agr=p1|p2|p3
  -> AP VB[^*, lex="lesz<v>", aux=nil]

pattern become-noun cost 0.4
  VP[VB.*, NP.heavy] = VB(lex=become|remain) NP
  -> NP[article=no] VB[^*] if NP.def=indef
  -> NP VB[^*]

# feels good: jól érzi magát
pattern feel cost 0.4
  VP[VB.*] = VB(lex=feel) AP
  -> AP[case=ess] VB[^*, def=def] N[lex="maga<n>", case=acc] if ^agr=s3
  -> AP[case=ess] VB[^*, def=def] PRON[lex="magam<prn>"] if ^agr=s1
  -> AP[case=ess] VB[^*, def=def] PRON[lex="magad<prn>"] if ^agr=s2
  -> AP[case=ess] VB[^*, def=def] PRON[lex="magunk<prn>", case=acc] if ^agr=p1
  -> AP[case=ess] VB[^*, def=def] PRON[lex="maguk<prn>", case=acc]

# I have a dog: Van egy kutyám.
pattern have cost 0.5
  VP[VB.*, role=dat, NP.heavy] = VB(lex=have) GOT:V(lex=get, form=pp)? NP
  -> NP[owner=^agr] VB[^*, agr=s3, def=indef] if NP.kind=qnt, NP.heavy=nil, ^neg=nil, ^focus=nil, NP.lex!=time
  -> NP[owner=^agr] VB[^*, agr=s3, def=indef] if NP.lex in paired, NP.kind=bare, ^neg=nil
  -> VB[^*, NP.agr, def=indef, neg=yes] NP[owner=^agr] if NP.kind=neg
  -> VB[^*, NP.agr, def=indef] NP[owner=^agr, article=no] if ^neg=yes
  -> VB[^*, NP.agr, def=indef] NP[owner=^agr]
