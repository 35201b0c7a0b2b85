# Prepositions become cases and postpositions. The lexicon gives each its usual one. Model-written.
format 1

# with my friend: a barátommal; after the war: a háború után
pattern preposition cost 0.6
  PP[P.*, NP.heavy] = P NP(kind!=pers)
  -> NP[case=sub] if P.lex=into, NP.lex in surfaces
  -> NP[case=ill] if P.lex=in, ^motion=yes, NP.lex=box|bag|pocket|fridge|water|drawer
  -> P NP if P.link=cnjsub
  -> NP[case=dat] if P.lex=for, NP.lex in people
  -> NP[case=dat] if P.lex=for, NP.kind=name
  -> NP[case=ill] if P.lex=to, NP.lex in enclosures
  -> NP[case=sub] if P.lex=to, NP.lex in surfaces
  -> NP[case=ill] if P.lex=to, NP.kind=name, ^motion=yes
  -> NP[case=dat] if P.lex=to, ^motion=nil
  -> NP[case=ine] if P.lex=at, NP.lex in enclosures
  -> NP[case=spe] if P.lex=in|at, NP.lex in surfaces
  -> NP[case=sub] if P.lex=on, ^motion=yes
  -> NP[case=del] if P.lex=from, NP.lex in surfaces
  -> NP[case=abl] if P.lex=from, NP.lex in people
  -> NP[case=ins] if P.lex=by, NP.lex in vehicles
  -> NP[P.case] if P.link=case
  -> NP[P.case] P

# with me: velem; after me: utánam
pattern preposition-and-pronoun cost 0.4
  PP[POSTPOSITION.lex] = POSTPOSITION(standing=free) NP(kind=pers)
  -> POSTPOSITION[NP.agr]

pattern case-and-pronoun cost 0.5
  PP[P.lex] = P NP(kind=pers, lex!=i|he|she|we|they)
  -> P NP if P.link=cnjsub
  -> NP[case=dat] if P.lex=for|to, ^motion=nil
  -> NP[case=abl] if P.lex=from
  -> NP[P.case] if P.link=case
  -> NP[P.case] P

# without paying: anélkül, hogy fizetne; after leaving: miután elment
pattern preposition-and-gerund cost 1.5
  PP[P.lex, heavy=yes] = P VP(form=ger)
  -> P[lex="anélkül<adv>"] "hogy<cnjsub>" VP[tense=cond] if P.lex=without
  -> P[lex="miután<cnjsub>"] VP[tense=pst] if P.lex=after
  -> P[lex="mielőtt<cnjsub>"] VP if P.lex=before
  -> P[lex="azzal<adv>"] "hogy<cnjsub>" VP if P.lex=by|with
  -> P[lex="hogy<cnjsub>"] VP

# ---- Time

# on Monday: hétfőn; on Monday morning: hétfő reggel
pattern on-a-day
  PP[P.lettercase, kind=time] = P(lex=on)? N(lex in days) PART:N(lex in day-parts)?
  -> N[num=sg, case=spe] if PART.lex=nil
  -> N PART[lex="este<n>"] if PART.lex=night
  -> N PART

pattern on-sunday
  PP[P.lettercase, kind=time] = P(lex=on)? N(lex=sunday) PART:N(lex in day-parts)?
  -> N PART

# on May 5: május 5-én
pattern on-a-date
  PP[P.lettercase, kind=time] = P(lex=on) N(lex in months) NUMBER(kind=number) COMMA? YEAR:NUMBER(kind=year)?
  -> YEAR ".<sent>" N NUMBER SUFFIX[lex="toldalék<sfx>", case=date] if YEAR.lex!=nil
  -> N NUMBER SUFFIX[lex="toldalék<sfx>", case=date] COMMA

# on 5 May: május 5-én
pattern on-a-british-date
  PP[P.lettercase, kind=time] = P(lex=on) NUMBER(kind=number) N(lex in months) YEAR:NUMBER(kind=year)?
  -> YEAR ".<sent>" N NUMBER SUFFIX[lex="toldalék<sfx>", case=date] if YEAR.lex!=nil
  -> N NUMBER SUFFIX[lex="toldalék<sfx>", case=date]

# at five o'clock: öt órakor
pattern at-an-hour
  PP[P.lettercase, kind=time] = P(lex=at) COUNT(kind=number) N(lex="o'clock")?
  -> COUNT N[case=tem] if N.lex!=nil
  -> COUNT[case=tem]

# two years ago: két évvel ezelőtt
pattern ago cost 0.05
  PP[kind=time] = NP(lex in periods) ADV(lex=ago|later|earlier)
  -> NP[case=ins] ADV

# for two years: két évig
pattern duration cost 0.3
  PP[P.lettercase, kind=time] = P(lex=for) NP(lex in periods, heavy=nil, def=indef)
  -> NP[case=ter]

# in ten minutes: tíz perc múlva
pattern from-now cost 0.3
  PP[P.lettercase, kind=time] = P(lex=in) NP(lex=minute|hour|day|week|month|moment, heavy=nil, def=indef, kind!=bare)
  -> NP "múlva<adv>"

# With the perfect, for ten years: tíz éve; for years: évek óta
pattern for-so-long cost 0.1
  SINCE = P(lex=for) NP(lex in periods, heavy=nil, def=indef)
  -> NP "óta<adv>" if NP.kind=bare
  -> NP[owner=s3]

pattern for-long cost 0.1
  SINCE = ADV(lex="for a long time")
  -> ADV[lex="régóta<adv>"]

pattern since cost 0.1
  SINCE = P(lex=since) NP(heavy=nil)
  -> NP P

pattern since-then cost 0.1
  SINCE = P(lex=since) ADV(kind=time)
  -> ADV P

# last summer: múlt nyáron
pattern last-and-next
  PP[kind=time] = A(lex=last|next) N(lex=summer|winter|weekend|monday|tuesday|wednesday|thursday|friday|saturday)
  -> A[lex="múlt<adj>"] N[case=spe] if A.lex=last
  -> A[lex="jövő<adj>"] N[case=spe]

# in English: angolul
pattern in-a-language cost 0.5
  PP = P(lex=in) A(own-capital=cap)
  -> A[case=ess]

pattern adverb cost 0.5
  PP[ADV.*] = DEGREE:ADV(kind=deg)? ADV(kind=nil|time)
  -> ADV[lex="ide<adv>"] if ADV.lex=here, ^motion=yes
  -> ADV[lex="oda<adv>"] if ADV.lex=there, ^motion=yes
  -> DEGREE ADV
