# Verbs and adjectives that choose a case, or another equivalent, for their complement. Model-written.
format 1

# ---- A verb and its preposition

# account for: kitesz -t
pattern account-for overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=account) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="kitesz<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="kitesz<v><pv>", pv=pv, NP.def] NP[case=acc]

# adapt to: alkalmazkodik -hoz
pattern adapt-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=adapt) P(lex=to) NP
  -> VB[^*, lex="alkalmazkodik<v>", def=indef] NP[case=all]

# agree on: megegyezik -ban
pattern agree-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=agree) P(lex=on) NP
  -> VB[^*, lex="megegyezik<v><pv>", pv=pv, def=indef] NP[case=ine]

# agree to: beleegyezik -ba
pattern agree-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=agree) P(lex=to) NP
  -> VB[^*, lex="beleegyezik<v><pv>", pv=pv, def=indef] NP[case=ill]

# agree with: egyetért -val
pattern agree-with overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=agree) P(lex=with) NP
  -> VB[^*, lex="egyetért<v><pv>", pv=pv, def=indef] NP[case=ins]

# aim at: céloz -ra
pattern aim-at overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=aim) P(lex=at) NP
  -> VB[^*, lex="céloz<v>", def=indef] NP[case=sub]

# apologise for: bocsánatot kér -ért
pattern apologise-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=apologise) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="bocsánatot kér<v><pv>", pv=pv, def=indef] NP[case=cau]

# apologize for: bocsánatot kér -ért
pattern apologize-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=apologize) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="bocsánatot kér<v><pv>", pv=pv, def=indef] NP[case=cau]

# appeal to: fordul -hoz
pattern appeal-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=appeal) P(lex=to) NP
  -> VB[^*, lex="fordul<v>", def=indef] NP[case=all]

# apply for: jelentkezik -ra
pattern apply-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=apply) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="jelentkezik<v>", def=indef] NP[case=sub]

# apply to: vonatkozik -ra
pattern apply-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=apply) P(lex=to) NP
  -> VB[^*, lex="vonatkozik<v>", def=indef] NP[case=sub]

# approve of: helyesel -t
pattern approve-of overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=approve) P(lex=of) NP
  -> VB[^*, lex="helyesel<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="helyesel<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="helyesel<v>", NP.def] NP[case=acc]

# argue about: vitatkozik -n
pattern argue-about overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=argue) P(lex=about) NP
  -> VB[^*, lex="vitatkozik<v>", def=indef] NP[case=spe]

# arrive at: megérkezik -hoz
pattern arrive-at overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=arrive) P(lex=at) NP
  -> VB[^*, lex="megérkezik<v><pv>", pv=pv, def=indef] NP[case=all]

# arrive in: megérkezik -ba
pattern arrive-in overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=arrive) P(lex=in) NP
  -> VB[^*, lex="megérkezik<v><pv>", pv=pv, def=indef] NP[case=ill]

# ask about: érdeklődik -ról
pattern ask-about overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=ask) P(lex=about) NP
  -> VB[^*, lex="érdeklődik<v>", def=indef] NP[case=del]

# ask for: kér -t
pattern ask-for overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=ask) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="kér<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="kér<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="kér<v>", NP.def] NP[case=acc]

# believe in: hisz -ban
pattern believe-in overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=believe) P(lex=in) NP
  -> VB[^*, lex="hisz<v>", def=indef] NP[case=ine]

# belong to: tartozik -hoz
pattern belong-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=belong) P(lex=to) NP
  -> VB[^*, lex="tartozik<v>", def=indef] NP[case=all]

# benefit from: profitál -ból
pattern benefit-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=benefit) P(lex=from) NP
  -> VB[^*, lex="profitál<v>", def=indef] NP[case=ela]

# bet on: fogad -ra
pattern bet-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=bet) P(lex=on) NP
  -> VB[^*, lex="fogad<v>", def=indef] NP[case=sub]

# break into: betör -ba
pattern break-into overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=break) P(lex=into) NP
  -> VB[^*, lex="betör<v><pv>", pv=pv, def=indef] NP[case=ill]

# call for: követel -t
pattern call-for overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=call) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="követel<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="követel<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="követel<v>", NP.def] NP[case=acc]

# call on: felszólít -t
pattern call-on overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=call) P(lex=on) NP
  -> VB[^*, lex="felszólít<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="felszólít<v><pv>", pv=pv, NP.def] NP[case=acc]

# care about: törődik -val
pattern care-about overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=care) P(lex=about) NP
  -> VB[^*, lex="törődik<v>", def=indef] NP[case=ins]

# care for: gondoskodik -ról
pattern care-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=care) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="gondoskodik<v>", def=indef] NP[case=del]

# come across: rábukkan -ra
pattern come-across overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=come) P(lex=across) NP
  -> VB[^*, lex="rábukkan<v><pv>", pv=pv, def=indef] NP[case=sub]

# come up with: kitalál -t
pattern come-up-with overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex="come up") P(lex=with) NP
  -> VB[^*, lex="kitalál<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="kitalál<v><pv>", pv=pv, NP.def] NP[case=acc]

# comment on: kommentál -t
pattern comment-on overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=comment) P(lex=on) NP
  -> VB[^*, lex="kommentál<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="kommentál<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="kommentál<v>", NP.def] NP[case=acc]

# compete for: versenyez -ért
pattern compete-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=compete) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="versenyez<v>", def=indef] NP[case=cau]

# complain about: panaszkodik -ra
pattern complain-about overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=complain) P(lex=about) NP
  -> VB[^*, lex="panaszkodik<v>", def=indef] NP[case=sub]

# comply with: megfelel -nak
pattern comply-with overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=comply) P(lex=with) NP
  -> VB[^*, lex="megfelel<v><pv>", pv=pv, def=indef] NP[case=dat]

# concentrate on: koncentrál -ra
pattern concentrate-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=concentrate) P(lex=on) NP
  -> VB[^*, lex="koncentrál<v>", def=indef] NP[case=sub]

# consist of: áll -ból
pattern consist-of overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=consist) P(lex=of) NP
  -> VB[^*, lex="áll<v>", def=indef] NP[case=ela]

# contribute to: hozzájárul -hoz
pattern contribute-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=contribute) P(lex=to) NP
  -> VB[^*, lex="hozzájárul<v><pv>", pv=pv, def=indef] NP[case=all]

# cope with: megbirkózik -val
pattern cope-with overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=cope) P(lex=with) NP
  -> VB[^*, lex="megbirkózik<v><pv>", pv=pv, def=indef] NP[case=ins]

# count on: számít -ra
pattern count-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=count) P(lex=on) NP
  -> VB[^*, lex="számít<v>", def=indef] NP[case=sub]

# crash into: belerohan -ba
pattern crash-into overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=crash) P(lex=into) NP
  -> VB[^*, lex="belerohan<v><pv>", pv=pv, def=indef] NP[case=ill]

# deal with: foglalkozik -val
pattern deal-with overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=deal) P(lex=with) NP
  -> VB[^*, lex="foglalkozik<v>", def=indef] NP[case=ins]

# decide on: dönt -ról
pattern decide-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=decide) P(lex=on) NP
  -> VB[^*, lex="dönt<v>", def=indef] NP[case=del]

# depend on: függ -tól
pattern depend-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=depend) P(lex=on) NP
  -> VB[^*, lex="függ<v>", def=indef] NP[case=abl]

# die of: meghal -ban
pattern die-of overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=die) P(lex=of) NP
  -> VB[^*, lex="meghal<v><pv>", pv=pv, def=indef] NP[case=ine]

# differ from: különbözik -tól
pattern differ-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=differ) P(lex=from) NP
  -> VB[^*, lex="különbözik<v>", def=indef] NP[case=abl]

# dream about: álmodik -ról
pattern dream-about overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=dream) P(lex=about) NP
  -> VB[^*, lex="álmodik<v>", def=indef] NP[case=del]

# dream of: álmodik -ról
pattern dream-of overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=dream) P(lex=of) NP
  -> VB[^*, lex="álmodik<v>", def=indef] NP[case=del]

# engage in: részt vesz -ban
pattern engage-in overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=engage) P(lex=in) NP
  -> VB[^*, lex="részt vesz<v><pv>", pv=pv, def=indef] NP[case=ine]

# escape from: megszökik -ból
pattern escape-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=escape) P(lex=from) NP
  -> VB[^*, lex="megszökik<v><pv>", pv=pv, def=indef] NP[case=ela]

# fall in love with: beleszeret -ba
pattern fall-in-love-with overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex="fall in love") P(lex=with) NP
  -> VB[^*, lex="beleszeret<v><pv>", pv=pv, def=indef] NP[case=ill]

# fight for: harcol -ért
pattern fight-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=fight) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="harcol<v>", def=indef] NP[case=cau]

# focus on: összpontosít -ra
pattern focus-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=focus) P(lex=on) NP
  -> VB[^*, lex="összpontosít<v>", def=indef] NP[case=sub]

# get into: bejut -ba
pattern get-into overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=get) P(lex=into) NP
  -> VB[^*, lex="bejut<v><pv>", pv=pv, def=indef] NP[case=ill]

# get off: leszáll -ról
pattern get-off overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=get) P(lex=off) NP
  -> VB[^*, lex="leszáll<v><pv>", pv=pv, def=indef] NP[case=del]

# get on: felszáll -ra
pattern get-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=get) P(lex=on) NP
  -> VB[^*, lex="felszáll<v><pv>", pv=pv, def=indef] NP[case=sub]

# get over: kihever -t
pattern get-over overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=get) P(lex=over) NP
  -> VB[^*, lex="kihever<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="kihever<v><pv>", pv=pv, NP.def] NP[case=acc]

# get to: eljut -hoz
pattern get-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=get) P(lex=to) NP
  -> VB[^*, lex="eljut<v><pv>", pv=pv, def=indef] NP[case=sub] if NP.lex in surfaces
  -> VB[^*, lex="eljut<v><pv>", pv=pv, def=indef] NP[case=ill] if NP.lex in enclosures
  -> VB[^*, lex="eljut<v><pv>", pv=pv, def=indef] NP[case=ill] if NP.kind=name
  -> VB[^*, lex="eljut<v><pv>", pv=pv, def=indef] NP[case=all]

# get rid of: megszabadul -tól
pattern get-rid-of overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex="get rid") P(lex=of) NP
  -> VB[^*, lex="megszabadul<v><pv>", pv=pv, def=indef] NP[case=abl]

# get used to: hozzászokik -hoz
pattern get-used-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex="get used") P(lex=to) NP
  -> VB[^*, lex="hozzászokik<v><pv>", pv=pv, def=indef] NP[case=all]

# go through: átmegy -n
pattern go-through overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=go) P(lex=through) NP
  -> VB[^*, lex="átmegy<v><pv>", pv=pv, def=indef] NP[case=spe]

# graduate from: diplomát szerez -n
pattern graduate-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=graduate) P(lex=from) NP
  -> VB[^*, lex="diplomát szerez<v><pv>", pv=pv, def=indef] NP[case=spe]

# happen to: történik -val
pattern happen-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=happen) P(lex=to) NP
  -> VB[^*, lex="történik<v>", def=indef] NP[case=ins]

# hear from: hall -ról
pattern hear-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=hear) P(lex=from) NP
  -> VB[^*, lex="hall<v>", def=indef] NP[case=del]

# hear of: hall -ról
pattern hear-of overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=hear) P(lex=of) NP
  -> VB[^*, lex="hall<v>", def=indef] NP[case=del]

# hide from: elbújik -tól
pattern hide-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=hide) P(lex=from) NP
  -> VB[^*, lex="elbújik<v><pv>", pv=pv, def=indef] NP[case=abl]

# hint at: utal -ra
pattern hint-at overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=hint) P(lex=at) NP
  -> VB[^*, lex="utal<v>", def=indef] NP[case=sub]

# hope for: reménykedik -ban
pattern hope-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=hope) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="reménykedik<v>", def=indef] NP[case=ine]

# insist on: ragaszkodik -hoz
pattern insist-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=insist) P(lex=on) NP
  -> VB[^*, lex="ragaszkodik<v>", def=indef] NP[case=all]

# interfere with: zavar -t
pattern interfere-with overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=interfere) P(lex=with) NP
  -> VB[^*, lex="zavar<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="zavar<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="zavar<v>", NP.def] NP[case=acc]

# invest in: befektet -ba
pattern invest-in overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=invest) P(lex=in) NP
  -> VB[^*, lex="befektet<v><pv>", pv=pv, def=indef] NP[case=ill]

# knock on: kopog -n
pattern knock-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=knock) P(lex=on) NP
  -> VB[^*, lex="kopog<v>", def=indef] NP[case=spe]

# laugh at: nevet -n
pattern laugh-at overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=laugh) P(lex=at) NP
  -> VB[^*, lex="nevet<v>", def=indef] NP[case=spe]

# lead to: vezet -hoz
pattern lead-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=lead) P(lex=to) NP
  -> VB[^*, lex="vezet<v>", def=indef] NP[case=all]

# learn from: tanul -tól
pattern learn-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=learn) P(lex=from) NP
  -> VB[^*, lex="tanul<v>", def=indef] NP[case=abl]

# lie to: hazudik -nak
pattern lie-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=lie) P(lex=to) NP
  -> VB[^*, lex="hazudik<v>", def=indef] NP[case=dat]

# listen to: hallgat -t
pattern listen-to overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=listen) P(lex=to) NP
  -> VB[^*, lex="hallgat<v>", def=indef] NP[case=sub] if NP.kind=pers, NP.lex!=it
  -> VB[^*, lex="hallgat<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="hallgat<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="hallgat<v>", NP.def] NP[case=acc]

# live on: él -ból
pattern live-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=live) P(lex=on) NP
  -> VB[^*, lex="él<v>", def=indef] NP[case=ela]

# long for: vágyik -ra
pattern long-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=long) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="vágyik<v>", def=indef] NP[case=sub]

# look after: vigyáz -ra
pattern look-after overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=look) P(lex=after) NP
  -> VB[^*, lex="vigyáz<v>", def=indef] NP[case=sub]

# look at: néz -t
pattern look-at overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=look) P(lex=at) NP
  -> VB[^*, lex="néz<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="néz<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="néz<v>", NP.def] NP[case=acc]

# look for: keres -t
pattern look-for overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=look) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="keres<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="keres<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="keres<v>", NP.def] NP[case=acc]

# look into: kivizsgál -t
pattern look-into overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=look) P(lex=into) NP
  -> VB[^*, lex="kivizsgál<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="kivizsgál<v><pv>", pv=pv, NP.def] NP[case=acc]

# look like: hasonlít -ra
pattern look-like overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=look) P(lex=like) NP
  -> VB[^*, lex="hasonlít<v>", def=indef] NP[case=sub]

# look forward to: vár -t
pattern look-forward-to overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex="look forward") P(lex=to) NP
  -> VB[^*, lex="vár<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="vár<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="vár<v>", NP.def] NP[case=acc]

# meet with: találkozik -val
pattern meet-with overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=meet) P(lex=with) NP
  -> VB[^*, lex="találkozik<v>", def=indef] NP[case=ins]

# object to: ellenez -t
pattern object-to overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=object) P(lex=to) NP
  -> VB[^*, lex="ellenez<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="ellenez<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="ellenez<v>", NP.def] NP[case=acc]

# participate in: részt vesz -ban
pattern participate-in overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=participate) P(lex=in) NP
  -> VB[^*, lex="részt vesz<v><pv>", pv=pv, def=indef] NP[case=ine]

# pay for: fizet -ért
pattern pay-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=pay) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="fizet<v>", def=indef] NP[case=cau]

# pay attention to: figyel -ra
pattern pay-attention-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex="pay attention") P(lex=to) NP
  -> VB[^*, lex="figyel<v>", def=indef] NP[case=sub]

# point at: mutat -ra
pattern point-at overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=point) P(lex=at) NP
  -> VB[^*, lex="mutat<v>", def=indef] NP[case=sub]

# point to: rámutat -ra
pattern point-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=point) P(lex=to) NP
  -> VB[^*, lex="rámutat<v><pv>", pv=pv, def=indef] NP[case=sub]

# pray for: imádkozik -ért
pattern pray-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=pray) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="imádkozik<v>", def=indef] NP[case=cau]

# prepare for: készül -ra
pattern prepare-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=prepare) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="készül<v>", def=indef] NP[case=sub]

# put up with: elvisel -t
pattern put-up-with overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex="put up") P(lex=with) NP
  -> VB[^*, lex="elvisel<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="elvisel<v><pv>", pv=pv, NP.def] NP[case=acc]

# react to: reagál -ra
pattern react-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=react) P(lex=to) NP
  -> VB[^*, lex="reagál<v>", def=indef] NP[case=sub]

# recover from: felépül -ból
pattern recover-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=recover) P(lex=from) NP
  -> VB[^*, lex="felépül<v><pv>", pv=pv, def=indef] NP[case=ela]

# refer to: utal -ra
pattern refer-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=refer) P(lex=to) NP
  -> VB[^*, lex="utal<v>", def=indef] NP[case=sub]

# relate to: kapcsolódik -hoz
pattern relate-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=relate) P(lex=to) NP
  -> VB[^*, lex="kapcsolódik<v>", def=indef] NP[case=all]

# rely on: támaszkodik -ra
pattern rely-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=rely) P(lex=on) NP
  -> VB[^*, lex="támaszkodik<v>", def=indef] NP[case=sub]

# reply to: válaszol -ra
pattern reply-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=reply) P(lex=to) NP
  -> VB[^*, lex="válaszol<v>", def=indef] NP[case=sub]

# report on: beszámol -ról
pattern report-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=report) P(lex=on) NP
  -> VB[^*, lex="beszámol<v><pv>", pv=pv, def=indef] NP[case=del]

# resign from: lemond -ról
pattern resign-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=resign) P(lex=from) NP
  -> VB[^*, lex="lemond<v><pv>", pv=pv, def=indef] NP[case=del]

# respond to: reagál -ra
pattern respond-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=respond) P(lex=to) NP
  -> VB[^*, lex="reagál<v>", def=indef] NP[case=sub]

# result in: eredményez -t
pattern result-in overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=result) P(lex=in) NP
  -> VB[^*, lex="eredményez<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="eredményez<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="eredményez<v>", NP.def] NP[case=acc]

# run into: összefut -val
pattern run-into overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=run) P(lex=into) NP(lex !in enclosures)
  -> VB[^*, lex="összefut<v><pv>", pv=pv, def=indef] NP[case=ins]

# run out of: kifogy -ból
pattern run-out-of overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=run) P(lex="out of") NP
  -> VB[^*, lex="kifogy<v><pv>", pv=pv, def=indef] NP[case=ela]

# search for: keres -t
pattern search-for overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=search) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="keres<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="keres<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="keres<v>", NP.def] NP[case=acc]

# shout at: kiabál -val
pattern shout-at overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=shout) P(lex=at) NP
  -> VB[^*, lex="kiabál<v>", def=indef] NP[case=ins]

# smile at: mosolyog -ra
pattern smile-at overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=smile) P(lex=at) NP
  -> VB[^*, lex="mosolyog<v>", def=indef] NP[case=sub]

# speak to: beszél -val
pattern speak-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=speak) P(lex=to) NP
  -> VB[^*, lex="beszél<v>", def=indef] NP[case=ins]

# specialize in: szakosodik -ra
pattern specialize-in overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=specialize) P(lex=in) NP
  -> VB[^*, lex="szakosodik<v>", def=indef] NP[case=sub]

# stand for: jelent -t
pattern stand-for overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=stand) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="jelent<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="jelent<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="jelent<v>", NP.def] NP[case=acc]

# stare at: bámul -t
pattern stare-at overrides intransitive
  VP[VB.*, NP.heavy, NP.def] = VB(lex=stare) P(lex=at) NP
  -> VB[^*, lex="bámul<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="bámul<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="bámul<v>", NP.def] NP[case=acc]

# stick to: ragaszkodik -hoz
pattern stick-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=stick) P(lex=to) NP
  -> VB[^*, lex="ragaszkodik<v>", def=indef] NP[case=all]

# struggle with: küzd -val
pattern struggle-with overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=struggle) P(lex=with) NP
  -> VB[^*, lex="küzd<v>", def=indef] NP[case=ins]

# subscribe to: előfizet -ra
pattern subscribe-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=subscribe) P(lex=to) NP
  -> VB[^*, lex="előfizet<v><pv>", pv=pv, def=indef] NP[case=sub]

# suffer from: szenved -ban
pattern suffer-from overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=suffer) P(lex=from) NP
  -> VB[^*, lex="szenved<v>", def=indef] NP[case=ine]

# take care of: vigyáz -ra
pattern take-care-of overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex="take care") P(lex=of) NP
  -> VB[^*, lex="vigyáz<v>", def=indef] NP[case=sub]

# take part in: részt vesz -ban
pattern take-part-in overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex="take part") P(lex=in) NP
  -> VB[^*, lex="részt vesz<v><pv>", pv=pv, def=indef] NP[case=ine]

# talk about: beszél -ról
pattern talk-about overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=talk) P(lex=about) NP
  -> VB[^*, lex="beszél<v>", def=indef] NP[case=del]

# talk to: beszél -val
pattern talk-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=talk) P(lex=to) NP
  -> VB[^*, lex="beszél<v>", def=indef] NP[case=ins]

# think about: gondolkodik -n
pattern think-about overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=think) P(lex=about) NP
  -> VB[^*, lex="gondolkodik<v>", def=indef] NP[case=spe]

# think of: gondol -ra
pattern think-of overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=think) P(lex=of) NP
  -> VB[^*, lex="gondol<v>", def=indef] NP[case=sub]

# turn into: változik -vá
pattern turn-into overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=turn) P(lex=into) NP
  -> VB[^*, lex="változik<v>", def=indef] NP[case=tra]

# turn to: fordul -hoz
pattern turn-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=turn) P(lex=to) NP
  -> VB[^*, lex="fordul<v>", def=indef] NP[case=all]

# vote for: szavaz -ra
pattern vote-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=vote) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="szavaz<v>", def=indef] NP[case=sub]

# wait for: vár -ra
pattern wait-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=wait) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="vár<v>", def=indef] NP[case=sub]

# warn of: figyelmeztet -ra
pattern warn-of overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=warn) P(lex=of) NP
  -> VB[^*, lex="figyelmeztet<v>", def=indef] NP[case=sub]

# work for: dolgozik -nak
pattern work-for overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=work) P(lex=for) NP(lex !in periods, kind!=number)
  -> VB[^*, lex="dolgozik<v>", def=indef] NP[case=dat]

# work on: dolgozik -n
pattern work-on overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=work) P(lex=on) NP
  -> VB[^*, lex="dolgozik<v>", def=indef] NP[case=spe]

# worry about: aggódik -ért
pattern worry-about overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=worry) P(lex=about) NP
  -> VB[^*, lex="aggódik<v>", def=indef] NP[case=cau]

# write to: ír -nak
pattern write-to overrides intransitive
  VP[VB.*, NP.heavy] = VB(lex=write) P(lex=to) NP
  -> VB[^*, lex="ír<v>", def=indef] NP[case=dat]

# ---- A verb and its object

# affect something: hat -ra
pattern affect-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=affect) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="hat<v>", def=indef] NP[case=sub]

# answer something: válaszol -ra
pattern answer-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=answer) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="válaszol<v>", def=indef] NP[case=sub]

# approach something: közeledik -hoz
pattern approach-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=approach) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="közeledik<v>", def=indef] NP[case=all]

# attend something: részt vesz -n
pattern attend-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=attend) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="részt vesz<v><pv>", pv=pv, def=indef] NP[case=spe]

# begin something: elkezd -t
pattern begin-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=begin) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="elkezd<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="elkezd<v><pv>", pv=pv, NP.def] NP[case=acc]

# believe something: hisz -nak
pattern believe-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=believe) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="hisz<v>", def=indef] NP[case=dat]

# board something: felszáll -ra
pattern board-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=board) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="felszáll<v><pv>", pv=pv, def=indef] NP[case=sub]

# burn something: eléget -t
pattern burn-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=burn) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="eléget<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="eléget<v><pv>", pv=pv, NP.def] NP[case=acc]

# change something: megváltoztat -t
pattern change-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=change) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="megváltoztat<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="megváltoztat<v><pv>", pv=pv, NP.def] NP[case=acc]

# climb something: felmászik -ra
pattern climb-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=climb) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="felmászik<v><pv>", pv=pv, def=indef] NP[case=sub]

# congratulate something: gratulál -nak
pattern congratulate-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=congratulate) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="gratulál<v>", def=indef] NP[case=dat]

# contact something: kapcsolatba lép -val
pattern contact-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=contact) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="kapcsolatba lép<v><pv>", pv=pv, def=indef] NP[case=ins]

# continue something: folytat -t
pattern continue-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=continue) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="folytat<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="folytat<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="folytat<v>", NP.def] NP[case=acc]

# contradict something: ellentmond -nak
pattern contradict-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=contradict) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="ellentmond<v><pv>", pv=pv, def=indef] NP[case=dat]

# cross something: átkel -n
pattern cross-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=cross) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="átkel<v><pv>", pv=pv, def=indef] NP[case=spe]

# divorce something: elválik -tól
pattern divorce-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=divorce) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="elválik<v><pv>", pv=pv, def=indef] NP[case=abl]

# doubt something: kételkedik -ban
pattern doubt-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=doubt) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="kételkedik<v>", def=indef] NP[case=ine]

# end something: befejez -t
pattern end-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=end) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="befejez<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="befejez<v><pv>", pv=pv, NP.def] NP[case=acc]

# enter something: belép -ba
pattern enter-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=enter) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="belép<v><pv>", pv=pv, def=indef] NP[case=ill]

# escape something: megmenekül -tól
pattern escape-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=escape) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="megmenekül<v><pv>", pv=pv, def=indef] NP[case=abl]

# face something: szembesül -val
pattern face-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=face) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="szembesül<v>", def=indef] NP[case=ins]

# fear something: fél -tól
pattern fear-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=fear) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="fél<v>", def=indef] NP[case=abl]

# fight something: küzd -val
pattern fight-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=fight) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="küzd<v>", def=indef] NP[case=ins]

# flee something: elmenekül -ból
pattern flee-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=flee) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="elmenekül<v><pv>", pv=pv, def=indef] NP[case=ela]

# forgive something: megbocsát -nak
pattern forgive-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=forgive) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="megbocsát<v><pv>", pv=pv, def=indef] NP[case=dat]

# grow something: termeszt -t
pattern grow-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=grow) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="termeszt<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="termeszt<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="termeszt<v>", NP.def] NP[case=acc]

# harm something: árt -nak
pattern harm-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=harm) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="árt<v>", def=indef] NP[case=dat]

# help something: segít -nak
pattern help-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=help) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="segít<v>", def=indef] NP[case=dat]

# hunt something: vadászik -ra
pattern hunt-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=hunt) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="vadászik<v>", def=indef] NP[case=sub]

# improve something: javít -t
pattern improve-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=improve) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="javít<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="javít<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="javít<v>", NP.def] NP[case=acc]

# increase something: növel -t
pattern increase-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=increase) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="növel<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="növel<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="növel<v>", NP.def] NP[case=acc]

# join something: csatlakozik -hoz
pattern join-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=join) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="csatlakozik<v>", def=indef] NP[case=all]

# know something: ismer -t
pattern know-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=know) NP(lex!=i|he|she|we|they, kind!=itg)
  -> VB[^*, lex="ismer<v>", def=indef] PRON[lex="senki<prn>", case=acc] if NP.lex=anyone|anybody, ^neg=yes
  -> VB[^*, def=indef] PRON[lex="semmi<prn>", case=acc] if NP.lex=anything, ^neg=yes
  -> VB[^*, def=def] if NP.lex=it
  -> VB[^*, NP.def] NP[case=acc] if NP.lex in facts
  -> NP[case=acc] VB[^*, lex="ismer<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="ismer<v>", NP.def] NP[case=acc]

# leave something: elhagy -t
pattern leave-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=leave) NP(lex!=i|he|she|we|they|home)
  -> VB[^*, lex="elhagy<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="elhagy<v><pv>", pv=pv, NP.def] NP[case=acc]

# meet something: találkozik -val
pattern meet-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=meet) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="találkozik<v>", def=indef] NP[case=ins]

# move something: mozgat -t
pattern move-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=move) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="mozgat<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="mozgat<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="mozgat<v>", NP.def] NP[case=acc]

# obey something: engedelmeskedik -nak
pattern obey-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=obey) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="engedelmeskedik<v>", def=indef] NP[case=dat]

# pass something: átad -t
pattern pass-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=pass) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="átad<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="átad<v><pv>", pv=pv, NP.def] NP[case=acc]

# phone something: telefonál -nak
pattern phone-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=phone) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="telefonál<v>", def=indef] NP[case=dat]

# play something: játszik -t
pattern play-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=play) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="játszik<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="játszik<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="játszik<v>", NP.def] NP[case=acc]

# remember something: emlékszik -ra
pattern remember-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=remember) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="emlékszik<v>", def=indef] NP[case=sub]

# resemble something: hasonlít -ra
pattern resemble-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=resemble) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="hasonlít<v>", def=indef] NP[case=sub]

# resist something: ellenáll -nak
pattern resist-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=resist) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="ellenáll<v><pv>", pv=pv, def=indef] NP[case=dat]

# return something: visszaad -t
pattern return-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=return) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="visszaad<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="visszaad<v><pv>", pv=pv, NP.def] NP[case=acc]

# ride something: ül -n
pattern ride-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=ride) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="ül<v>", def=indef] NP[case=spe]

# run something: vezet -t
pattern run-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=run) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="vezet<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="vezet<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="vezet<v>", NP.def] NP[case=acc]

# spread something: terjeszt -t
pattern spread-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=spread) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="terjeszt<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="terjeszt<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="terjeszt<v>", NP.def] NP[case=acc]

# start something: elkezd -t
pattern start-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=start) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="elkezd<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="elkezd<v><pv>", pv=pv, NP.def] NP[case=acc]

# stop something: megállít -t
pattern stop-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=stop) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="megállít<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="megállít<v><pv>", pv=pv, NP.def] NP[case=acc]

# suit something: megfelel -nak
pattern suit-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=suit) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="megfelel<v><pv>", pv=pv, def=indef] NP[case=dat]

# thank something: köszönetet mond -nak
pattern thank-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=thank) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="köszönetet mond<v><pv>", pv=pv, def=indef] NP[case=dat]

# trust something: bízik -ban
pattern trust-object cost 0.5
  VP[VB.*, shape=object, NP.heavy] = VB(lex=trust) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="bízik<v>", def=indef] NP[case=ine]

# turn something: fordít -t
pattern turn-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=turn) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="fordít<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="fordít<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="fordít<v>", NP.def] NP[case=acc]

# wake something: felébreszt -t
pattern wake-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=wake) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="felébreszt<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="felébreszt<v><pv>", pv=pv, NP.def] NP[case=acc]

# walk something: sétáltat -t
pattern walk-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=walk) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="sétáltat<v>", def=def] if NP.lex=it
  -> NP[case=acc] VB[^*, lex="sétáltat<v>", def=indef, focus=yes] if NP.kind=bare, ^neg=nil, ^focus=nil
  -> VB[^*, lex="sétáltat<v>", NP.def] NP[case=acc]

# win something: megnyer -t
pattern win-object cost 0.5
  VP[VB.*, shape=object, NP.heavy, NP.def] = VB(lex=win) NP(lex!=i|he|she|we|they)
  -> VB[^*, lex="megnyer<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="megnyer<v><pv>", pv=pv, NP.def] NP[case=acc]

# ---- A verb, its object and a preposition

# accuse something of: vádol -t -val
pattern accuse-object-of
  VP[VB.*, NP.def, B.heavy] = VB(lex=accuse) NP(heavy=nil)? P(lex=of) B:NP
  -> VB[^*, lex="vádol<v>", def=NP.def|^def] NP[case=acc] B[case=ins]

# add something to: hozzáad -t -hoz
pattern add-object-to
  VP[VB.*, NP.def, B.heavy] = VB(lex=add) NP(heavy=nil)? P(lex=to) B:NP
  -> VB[^*, lex="hozzáad<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=all]

# ask something about: kérdez -t -ról
pattern ask-object-about
  VP[VB.*, NP.def, B.heavy] = VB(lex=ask) NP(heavy=nil)? P(lex=about) B:NP
  -> VB[^*, lex="kérdez<v>", def=NP.def|^def] NP[case=acc] B[case=del]

# base something on: alapoz -t -ra
pattern base-object-on
  VP[VB.*, NP.def, B.heavy] = VB(lex=base) NP(heavy=nil)? P(lex=on) B:NP
  -> VB[^*, lex="alapoz<v>", def=NP.def|^def] NP[case=acc] B[case=sub]

# blame something for: hibáztat -t -ért
pattern blame-object-for
  VP[VB.*, NP.def, B.heavy] = VB(lex=blame) NP(heavy=nil)? P(lex=for) B:NP
  -> VB[^*, lex="hibáztat<v>", def=NP.def|^def] NP[case=acc] B[case=cau]

# borrow something from: kölcsönkér -t -tól
pattern borrow-object-from
  VP[VB.*, NP.def, B.heavy] = VB(lex=borrow) NP(heavy=nil)? P(lex=from) B:NP
  -> VB[^*, lex="kölcsönkér<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=abl]

# buy something from: vesz -t -tól
pattern buy-object-from
  VP[VB.*, NP.def, B.heavy] = VB(lex=buy) NP(heavy=nil)? P(lex=from) B:NP
  -> VB[^*, lex="vesz<v>", def=NP.def|^def] NP[case=acc] B[case=abl]

# charge something with: vádol -t -val
pattern charge-object-with
  VP[VB.*, NP.def, B.heavy] = VB(lex=charge) NP(heavy=nil)? P(lex=with) B:NP
  -> VB[^*, lex="vádol<v>", def=NP.def|^def] NP[case=acc] B[case=ins]

# compare something to: hasonlít -t -hoz
pattern compare-object-to
  VP[VB.*, NP.def, B.heavy] = VB(lex=compare) NP(heavy=nil)? P(lex=to) B:NP
  -> VB[^*, lex="hasonlít<v>", def=NP.def|^def] NP[case=acc] B[case=all]

# compare something with: összehasonlít -t -val
pattern compare-object-with
  VP[VB.*, NP.def, B.heavy] = VB(lex=compare) NP(heavy=nil)? P(lex=with) B:NP
  -> VB[^*, lex="összehasonlít<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=ins]

# congratulate something on: köszönt -t -ért
pattern congratulate-object-on
  VP[VB.*, NP.def, B.heavy] = VB(lex=congratulate) NP(heavy=nil)? P(lex=on) B:NP
  -> VB[^*, lex="köszönt<v>", def=NP.def|^def] NP[case=acc] B[case=cau]

# convince something of: meggyőz -t -ról
pattern convince-object-of
  VP[VB.*, NP.def, B.heavy] = VB(lex=convince) NP(heavy=nil)? P(lex=of) B:NP
  -> VB[^*, lex="meggyőz<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=del]

# criticize something for: bírál -t -ért
pattern criticize-object-for
  VP[VB.*, NP.def, B.heavy] = VB(lex=criticize) NP(heavy=nil)? P(lex=for) B:NP
  -> VB[^*, lex="bírál<v>", def=NP.def|^def] NP[case=acc] B[case=cau]

# describe something as: nevez -t -nak
pattern describe-object-as
  VP[VB.*, NP.def, B.heavy] = VB(lex=describe) NP(heavy=nil)? P(lex=as) B:NP
  -> VB[^*, lex="nevez<v>", def=NP.def|^def] NP[case=acc] B[case=dat]

# divide something into: oszt -t -ra
pattern divide-object-into
  VP[VB.*, NP.def, B.heavy] = VB(lex=divide) NP(heavy=nil)? P(lex=into) B:NP
  -> VB[^*, lex="oszt<v>", def=NP.def|^def] NP[case=acc] B[case=sub]

# exchange something for: elcserél -t -ra
pattern exchange-object-for
  VP[VB.*, NP.def, B.heavy] = VB(lex=exchange) NP(heavy=nil)? P(lex=for) B:NP
  -> VB[^*, lex="elcserél<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=sub]

# fill something with: megtölt -t -val
pattern fill-object-with
  VP[VB.*, NP.def, B.heavy] = VB(lex=fill) NP(heavy=nil)? P(lex=with) B:NP
  -> VB[^*, lex="megtölt<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=ins]

# get something from: kap -t -tól
pattern get-object-from
  VP[VB.*, NP.def, B.heavy] = VB(lex=get) NP(heavy=nil)? P(lex=from) B:NP
  -> VB[^*, lex="kap<v>", def=NP.def|^def] NP[case=acc] B[case=abl]

# inform something of: tájékoztat -t -ról
pattern inform-object-of
  VP[VB.*, NP.def, B.heavy] = VB(lex=inform) NP(heavy=nil)? P(lex=of) B:NP
  -> VB[^*, lex="tájékoztat<v>", def=NP.def|^def] NP[case=acc] B[case=del]

# introduce something to: bemutat -t -nak
pattern introduce-object-to
  VP[VB.*, NP.def, B.heavy] = VB(lex=introduce) NP(heavy=nil)? P(lex=to) B:NP
  -> VB[^*, lex="bemutat<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=dat]

# invite something to: meghív -t -ra
pattern invite-object-to
  VP[VB.*, NP.def, B.heavy] = VB(lex=invite) NP(heavy=nil)? P(lex=to) B:NP
  -> VB[^*, lex="meghív<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=sub]

# link something to: köt -t -hoz
pattern link-object-to
  VP[VB.*, NP.def, B.heavy] = VB(lex=link) NP(heavy=nil)? P(lex=to) B:NP
  -> VB[^*, lex="köt<v>", def=NP.def|^def] NP[case=acc] B[case=all]

# praise something for: dicsér -t -ért
pattern praise-object-for
  VP[VB.*, NP.def, B.heavy] = VB(lex=praise) NP(heavy=nil)? P(lex=for) B:NP
  -> VB[^*, lex="dicsér<v>", def=NP.def|^def] NP[case=acc] B[case=cau]

# prevent something from: visszatart -t -tól
pattern prevent-object-from
  VP[VB.*, NP.def, B.heavy] = VB(lex=prevent) NP(heavy=nil)? P(lex=from) B:NP
  -> VB[^*, lex="visszatart<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=abl]

# protect something from: megvéd -t -tól
pattern protect-object-from
  VP[VB.*, NP.def, B.heavy] = VB(lex=protect) NP(heavy=nil)? P(lex=from) B:NP
  -> VB[^*, lex="megvéd<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=abl]

# provide something with: ellát -t -val
pattern provide-object-with
  VP[VB.*, NP.def, B.heavy] = VB(lex=provide) NP(heavy=nil)? P(lex=with) B:NP
  -> VB[^*, lex="ellát<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=ins]

# put something in: betesz -t -ba
pattern put-object-in
  VP[VB.*, NP.def, B.heavy] = VB(lex=put) NP(heavy=nil)? P(lex=in) B:NP
  -> VB[^*, lex="betesz<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=ill]

# put something on: letesz -t -ra
pattern put-object-on
  VP[VB.*, NP.def, B.heavy] = VB(lex=put) NP(heavy=nil)? P(lex=on) B:NP
  -> VB[^*, lex="letesz<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=sub]

# receive something from: kap -t -tól
pattern receive-object-from
  VP[VB.*, NP.def, B.heavy] = VB(lex=receive) NP(heavy=nil)? P(lex=from) B:NP
  -> VB[^*, lex="kap<v>", def=NP.def|^def] NP[case=acc] B[case=abl]

# regard something as: tekint -t -nak
pattern regard-object-as
  VP[VB.*, NP.def, B.heavy] = VB(lex=regard) NP(heavy=nil)? P(lex=as) B:NP
  -> VB[^*, lex="tekint<v>", def=NP.def|^def] NP[case=acc] B[case=dat]

# remind something of: emlékeztet -t -ra
pattern remind-object-of
  VP[VB.*, NP.def, B.heavy] = VB(lex=remind) NP(heavy=nil)? P(lex=of) B:NP
  -> VB[^*, lex="emlékeztet<v>", def=NP.def|^def] NP[case=acc] B[case=sub]

# replace something with: helyettesít -t -val
pattern replace-object-with
  VP[VB.*, NP.def, B.heavy] = VB(lex=replace) NP(heavy=nil)? P(lex=with) B:NP
  -> VB[^*, lex="helyettesít<v>", def=NP.def|^def] NP[case=acc] B[case=ins]

# save something from: megment -t -tól
pattern save-object-from
  VP[VB.*, NP.def, B.heavy] = VB(lex=save) NP(heavy=nil)? P(lex=from) B:NP
  -> VB[^*, lex="megment<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=abl]

# see something as: tekint -t -nak
pattern see-object-as
  VP[VB.*, NP.def, B.heavy] = VB(lex=see) NP(heavy=nil)? P(lex=as) B:NP
  -> VB[^*, lex="tekint<v>", def=NP.def|^def] NP[case=acc] B[case=dat]

# sentence something to: ítél -t -ra
pattern sentence-object-to
  VP[VB.*, NP.def, B.heavy] = VB(lex=sentence) NP(heavy=nil)? P(lex=to) B:NP
  -> VB[^*, lex="ítél<v>", def=NP.def|^def] NP[case=acc] B[case=sub]

# separate something from: elválaszt -t -tól
pattern separate-object-from
  VP[VB.*, NP.def, B.heavy] = VB(lex=separate) NP(heavy=nil)? P(lex=from) B:NP
  -> VB[^*, lex="elválaszt<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=abl]

# spend something on: költ -t -ra
pattern spend-object-on
  VP[VB.*, NP.def, B.heavy] = VB(lex=spend) NP(heavy=nil)? P(lex=on) B:NP
  -> VB[^*, lex="költ<v>", def=NP.def|^def] NP[case=acc] B[case=sub]

# steal something from: ellop -t -tól
pattern steal-object-from
  VP[VB.*, NP.def, B.heavy] = VB(lex=steal) NP(heavy=nil)? P(lex=from) B:NP
  -> VB[^*, lex="ellop<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=abl]

# suspect something of: gyanúsít -t -val
pattern suspect-object-of
  VP[VB.*, NP.def, B.heavy] = VB(lex=suspect) NP(heavy=nil)? P(lex=of) B:NP
  -> VB[^*, lex="gyanúsít<v>", def=NP.def|^def] NP[case=acc] B[case=ins]

# take something to: elvisz -t -ba
pattern take-object-to
  VP[VB.*, NP.def, B.heavy] = VB(lex=take) NP(heavy=nil)? P(lex=to) B:NP
  -> VB[^*, lex="elvisz<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=ill]

# translate something into: lefordít -t -ra
pattern translate-object-into
  VP[VB.*, NP.def, B.heavy] = VB(lex=translate) NP(heavy=nil)? P(lex=into) B:NP
  -> VB[^*, lex="lefordít<v><pv>", pv=pv, def=NP.def|^def] NP[case=acc] B[case=sub]

# turn something into: változtat -t -vá
pattern turn-object-into
  VP[VB.*, NP.def, B.heavy] = VB(lex=turn) NP(heavy=nil)? P(lex=into) B:NP
  -> VB[^*, lex="változtat<v>", def=NP.def|^def] NP[case=acc] B[case=tra]

# warn something about: figyelmeztet -t -ra
pattern warn-object-about
  VP[VB.*, NP.def, B.heavy] = VB(lex=warn) NP(heavy=nil)? P(lex=about) B:NP
  -> VB[^*, lex="figyelmeztet<v>", def=NP.def|^def] NP[case=acc] B[case=sub]

# ---- An adjective and its preposition

# be allergic to: allergiás -ra
pattern allergic-to
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=allergic) P(lex=to) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be angry at: dühös -ra
pattern angry-at
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=angry) P(lex=at) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be angry with: dühös -ra
pattern angry-with
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=angry) P(lex=with) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be bad at: rossz -ban
pattern bad-at
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=bad) P(lex=at) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=ine] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=ine]

# be capable of: képes -ra
pattern capable-of
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=capable) P(lex=of) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be curious about: kíváncsi -ra
pattern curious-about
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=curious) P(lex=about) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be famous for: híres -ról
pattern famous-for
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=famous) P(lex=for) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=del] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=del]

# be full of: tele -val
pattern full-of
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=full) P(lex=of) NP
  -> "tele<adv>" VB[^*] NP[case=ins]

# be good at: jó -ban
pattern good-at
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=good) P(lex=at) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=ine] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=ine]

# be good for: jó -nak
pattern good-for
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=good) P(lex=for) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=dat] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=dat]

# be grateful for: hálás -ért
pattern grateful-for
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=grateful) P(lex=for) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=cau] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=cau]

# be guilty of: bűnös -ban
pattern guilty-of
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=guilty) P(lex=of) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=ine] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=ine]

# be important to: fontos -nak
pattern important-to
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=important) P(lex=to) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=dat] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=dat]

# be jealous of: féltékeny -ra
pattern jealous-of
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=jealous) P(lex=of) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be kind to: kedves -val
pattern kind-to
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=kind) P(lex=to) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=ins] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=ins]

# be loyal to: hű -hoz
pattern loyal-to
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=loyal) P(lex=to) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=all] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=all]

# be proud of: büszke -ra
pattern proud-of
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=proud) P(lex=of) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be ready for: kész -ra
pattern ready-for
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=ready) P(lex=for) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be responsible for: felelős -ért
pattern responsible-for
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=responsible) P(lex=for) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=cau] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=cau]

# be rich in: gazdag -ban
pattern rich-in
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=rich) P(lex=in) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=ine] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=ine]

# be satisfied with: elégedett -val
pattern satisfied-with
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=satisfied) P(lex=with) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=ins] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=ins]

# be similar to: hasonló -hoz
pattern similar-to
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=similar) P(lex=to) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=all] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=all]

# be suitable for: alkalmas -ra
pattern suitable-for
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=suitable) P(lex=for) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be sure about: biztos -ban
pattern sure-about
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=sure) P(lex=about) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=ine] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=ine]

# be sure of: biztos -ban
pattern sure-of
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=sure) P(lex=of) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=ine] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=ine]

# be typical of: jellemző -ra
pattern typical-of
  VP[VB.*, NP.heavy] = VB(lex=be) AP(lex=typical) P(lex=of) NP
  -> AP[num=pl] VB[^*, copula=yes] NP[case=sub] if ^agr=p1|p2|p3
  -> AP VB[^*, copula=yes] NP[case=sub]

# be afraid of: fél -tól
pattern afraid-of
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=afraid) P(lex=of) NP
  -> ADV VB[^*, neg=yes, lex="fél<v>", def=indef] NP[case=abl, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="fél<v>", def=indef] NP[case=abl, article=yes]

# be ashamed of: szégyell -t
pattern ashamed-of
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=ashamed) P(lex=of) NP
  -> ADV VB[^*, neg=yes, lex="szégyell<v>", NP.def] NP[case=acc, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="szégyell<v>", NP.def] NP[case=acc, article=yes]

# be aware of: tud -ról
pattern aware-of
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=aware) P(lex=of) NP
  -> ADV VB[^*, neg=yes, lex="tud<v>", def=indef] NP[case=del, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="tud<v>", def=indef] NP[case=del, article=yes]

# be concerned about: aggódik -ért
pattern concerned-about
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=concerned) P(lex=about) NP
  -> ADV VB[^*, neg=yes, lex="aggódik<v>", def=indef] NP[case=cau, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="aggódik<v>", def=indef] NP[case=cau, article=yes]

# be dependent on: függ -tól
pattern dependent-on
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=dependent) P(lex=on) NP
  -> ADV VB[^*, neg=yes, lex="függ<v>", def=indef] NP[case=abl, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="függ<v>", def=indef] NP[case=abl, article=yes]

# be different from: különbözik -tól
pattern different-from
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=different) P(lex=from) NP
  -> ADV VB[^*, neg=yes, lex="különbözik<v>", def=indef] NP[case=abl, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="különbözik<v>", def=indef] NP[case=abl, article=yes]

# be fond of: kedvel -t
pattern fond-of
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=fond) P(lex=of) NP
  -> ADV VB[^*, neg=yes, lex="kedvel<v>", NP.def] NP[case=acc, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="kedvel<v>", NP.def] NP[case=acc, article=yes]

# be glad about: örül -nak
pattern glad-about
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=glad) P(lex=about) NP
  -> ADV VB[^*, neg=yes, lex="örül<v>", def=indef] NP[case=dat, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="örül<v>", def=indef] NP[case=dat, article=yes]

# be involved in: részt vesz -ban
pattern involved-in
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=involved) P(lex=in) NP
  -> ADV VB[^*, neg=yes, lex="részt vesz<v><pv>", pv=pv, def=indef] NP[case=ine, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="részt vesz<v><pv>", pv=pv, def=indef] NP[case=ine, article=yes]

# be late for: elkésik -ról
pattern late-for
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=late) P(lex=for) NP
  -> ADV VB[^*, neg=yes, lex="elkésik<v><pv>", pv=pv, def=indef] NP[case=del, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="elkésik<v><pv>", pv=pv, def=indef] NP[case=del, article=yes]

# be scared of: fél -tól
pattern scared-of
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=scared) P(lex=of) NP
  -> ADV VB[^*, neg=yes, lex="fél<v>", def=indef] NP[case=abl, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="fél<v>", def=indef] NP[case=abl, article=yes]

# be sorry for: sajnál -t
pattern sorry-for
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=sorry) P(lex=for) NP
  -> ADV VB[^*, neg=yes, lex="sajnál<v>", NP.def] NP[case=acc, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="sajnál<v>", NP.def] NP[case=acc, article=yes]

# be tired of: un -t
pattern tired-of
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=tired) P(lex=of) NP
  -> ADV VB[^*, neg=yes, lex="un<v>", NP.def] NP[case=acc, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="un<v>", NP.def] NP[case=acc, article=yes]

# be worried about: aggódik -ért
pattern worried-about
  VP[VB.*, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=worried) P(lex=about) NP
  -> ADV VB[^*, neg=yes, lex="aggódik<v>", def=indef] NP[case=cau, article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="aggódik<v>", def=indef] NP[case=cau, article=yes]

# ---- The subject becomes the object

# X is bored with Y: X-et untat Y
pattern bored-with
  VP[VB.*, role=acc, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=bored) P(lex=with) NP
  -> ADV VB[^*, neg=yes, lex="untat<v>", NP.agr, def=^subject-def] NP[article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="untat<v>", NP.agr, def=^subject-def] NP[article=yes]

# X is excited about Y: X-et izgat Y
pattern excited-about
  VP[VB.*, role=acc, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=excited) P(lex=about) NP
  -> ADV VB[^*, neg=yes, lex="izgat<v>", NP.agr, def=^subject-def] NP[article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="izgat<v>", NP.agr, def=^subject-def] NP[article=yes]

# X is fascinated by Y: X-et lenyűgöz Y
pattern fascinated-by
  VP[VB.*, role=acc, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=fascinated) P(lex=by) NP
  -> ADV VB[^*, neg=yes, lex="lenyűgöz<v><pv>", pv=pv, NP.agr, def=^subject-def] NP[article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="lenyűgöz<v><pv>", pv=pv, NP.agr, def=^subject-def] NP[article=yes]

# X is interested in Y: X-et érdekel Y
pattern interested-in
  VP[VB.*, role=acc, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=interested) P(lex=in) NP
  -> ADV VB[^*, neg=yes, lex="érdekel<v>", NP.agr, def=^subject-def] NP[article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="érdekel<v>", NP.agr, def=^subject-def] NP[article=yes]

# X is obsessed with Y: X-et foglalkoztat Y
pattern obsessed-with
  VP[VB.*, role=acc, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=obsessed) P(lex=with) NP
  -> ADV VB[^*, neg=yes, lex="foglalkoztat<v>", NP.agr, def=^subject-def] NP[article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="foglalkoztat<v>", NP.agr, def=^subject-def] NP[article=yes]

# X is surprised at Y: X-et meglep Y
pattern surprised-at
  VP[VB.*, role=acc, NP.heavy] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=surprised) P(lex=at) NP
  -> ADV VB[^*, neg=yes, lex="meglep<v><pv>", pv=pv, NP.agr, def=^subject-def] NP[article=yes] if NOT.lex!=nil
  -> ADV VB[^*, lex="meglep<v><pv>", pv=pv, NP.agr, def=^subject-def] NP[article=yes]
