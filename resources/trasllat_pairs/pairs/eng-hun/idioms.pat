# Idioms. Model-written.
format 1

# ---- A verb and a noun that are one verb

# ask question: kérdez
pattern ask-question overrides transitive
  VP[VB.*, shape=alone] = VB(lex=ask) D(kind=nil)? N(lex=question)
  -> VB[^*, lex="kérdez<v>", def=indef]

# catch cold: megfázik
pattern catch-cold overrides transitive
  VP[VB.*, shape=alone] = VB(lex=catch) D(kind=nil)? N(lex=cold)
  -> VB[^*, lex="megfázik<v><pv>", pv=pv, def=indef]

# catch fire: kigyullad
pattern catch-fire overrides transitive
  VP[VB.*, shape=alone] = VB(lex=catch) D(kind=nil)? N(lex=fire)
  -> VB[^*, lex="kigyullad<v><pv>", pv=pv, def=indef]

# do homework: leckét ír
pattern do-homework overrides transitive
  VP[VB.*, shape=alone] = VB(lex=do) D(kind=nil)? N(lex=homework)
  -> VB[^*, lex="leckét ír<v><pv>", pv=pv, def=indef]

# do shopping: bevásárol
pattern do-shopping overrides transitive
  VP[VB.*, shape=alone] = VB(lex=do) D(kind=nil)? N(lex=shopping)
  -> VB[^*, lex="bevásárol<v><pv>", pv=pv, def=indef]

# give birth: szül
pattern give-birth overrides transitive
  VP[VB.*, shape=alone] = VB(lex=give) D(kind=nil)? N(lex=birth)
  -> VB[^*, lex="szül<v>", def=indef]

# give speech: beszédet mond
pattern give-speech overrides transitive
  VP[VB.*, shape=alone] = VB(lex=give) D(kind=nil)? N(lex=speech)
  -> VB[^*, lex="beszédet mond<v><pv>", pv=pv, def=indef]

# have breakfast: reggelizik
pattern have-breakfast overrides transitive, have
  VP[VB.*, shape=alone] = VB(lex=have) D(kind=nil)? N(lex=breakfast)
  -> VB[^*, lex="reggelizik<v>", def=indef]

# have dinner: vacsorázik
pattern have-dinner overrides transitive, have
  VP[VB.*, shape=alone] = VB(lex=have) D(kind=nil)? N(lex=dinner)
  -> VB[^*, lex="vacsorázik<v>", def=indef]

# have fun: szórakozik
pattern have-fun overrides transitive, have
  VP[VB.*, shape=alone] = VB(lex=have) D(kind=nil)? N(lex=fun)
  -> VB[^*, lex="szórakozik<v>", def=indef]

# have lunch: ebédel
pattern have-lunch overrides transitive, have
  VP[VB.*, shape=alone] = VB(lex=have) D(kind=nil)? N(lex=lunch)
  -> VB[^*, lex="ebédel<v>", def=indef]

# have rest: pihen
pattern have-rest overrides transitive, have
  VP[VB.*, shape=alone] = VB(lex=have) D(kind=nil)? N(lex=rest)
  -> VB[^*, lex="pihen<v>", def=indef]

# have shower: zuhanyozik
pattern have-shower overrides transitive, have
  VP[VB.*, shape=alone] = VB(lex=have) D(kind=nil)? N(lex=shower)
  -> VB[^*, lex="zuhanyozik<v>", def=indef]

# keep secret: titkot tart
pattern keep-secret overrides transitive
  VP[VB.*, shape=alone] = VB(lex=keep) D(kind=nil)? N(lex=secret)
  -> VB[^*, lex="titkot tart<v><pv>", pv=pv, def=indef]

# lose weight: fogy
pattern lose-weight overrides transitive
  VP[VB.*, shape=alone] = VB(lex=lose) D(kind=nil)? N(lex=weight)
  -> VB[^*, lex="fogy<v>", def=indef]

# make call: telefonál
pattern make-call overrides transitive
  VP[VB.*, shape=alone] = VB(lex=make) D(kind=nil)? N(lex=call)
  -> VB[^*, lex="telefonál<v>", def=indef]

# make decision: döntést hoz
pattern make-decision overrides transitive
  VP[VB.*, shape=alone] = VB(lex=make) D(kind=nil)? N(lex=decision)
  -> VB[^*, lex="döntést hoz<v><pv>", pv=pv, def=indef]

# make effort: erőfeszítést tesz
pattern make-effort overrides transitive
  VP[VB.*, shape=alone] = VB(lex=make) D(kind=nil)? N(lex=effort)
  -> VB[^*, lex="erőfeszítést tesz<v><pv>", pv=pv, def=indef]

# make friend: barátkozik
pattern make-friend overrides transitive
  VP[VB.*, shape=alone] = VB(lex=make) D(kind=nil)? N(lex=friend)
  -> VB[^*, lex="barátkozik<v>", def=indef]

# make mistake: hibázik
pattern make-mistake overrides transitive
  VP[VB.*, shape=alone] = VB(lex=make) D(kind=nil)? N(lex=mistake)
  -> VB[^*, lex="hibázik<v>", def=indef]

# make money: pénzt keres
pattern make-money overrides transitive
  VP[VB.*, shape=alone] = VB(lex=make) D(kind=nil)? N(lex=money)
  -> VB[^*, lex="pénzt keres<v><pv>", pv=pv, def=indef]

# make noise: zajong
pattern make-noise overrides transitive
  VP[VB.*, shape=alone] = VB(lex=make) D(kind=nil)? N(lex=noise)
  -> VB[^*, lex="zajong<v>", def=indef]

# make progress: halad
pattern make-progress overrides transitive
  VP[VB.*, shape=alone] = VB(lex=make) D(kind=nil)? N(lex=progress)
  -> VB[^*, lex="halad<v>", def=indef]

# make promise: ígéretet tesz
pattern make-promise overrides transitive
  VP[VB.*, shape=alone] = VB(lex=make) D(kind=nil)? N(lex=promise)
  -> VB[^*, lex="ígéretet tesz<v><pv>", pv=pv, def=indef]

# pay visit: látogatást tesz
pattern pay-visit overrides transitive
  VP[VB.*, shape=alone] = VB(lex=pay) D(kind=nil)? N(lex=visit)
  -> VB[^*, lex="látogatást tesz<v><pv>", pv=pv, def=indef]

# play chess: sakkozik
pattern play-chess overrides transitive, play-object
  VP[VB.*, shape=alone] = VB(lex=play) D(kind=nil)? N(lex=chess)
  -> VB[^*, lex="sakkozik<v>", def=indef]

# play football: focizik
pattern play-football overrides transitive, play-object
  VP[VB.*, shape=alone] = VB(lex=play) D(kind=nil)? N(lex=football)
  -> VB[^*, lex="focizik<v>", def=indef]

# play guitar: gitározik
pattern play-guitar overrides transitive, play-object
  VP[VB.*, shape=alone] = VB(lex=play) D(kind=nil)? N(lex=guitar)
  -> VB[^*, lex="gitározik<v>", def=indef]

# play piano: zongorázik
pattern play-piano overrides transitive, play-object
  VP[VB.*, shape=alone] = VB(lex=play) D(kind=nil)? N(lex=piano)
  -> VB[^*, lex="zongorázik<v>", def=indef]

# play role: szerepet játszik
pattern play-role overrides transitive, play-object
  VP[VB.*, shape=alone] = VB(lex=play) D(kind=nil)? N(lex=role)
  -> VB[^*, lex="szerepet játszik<v><pv>", pv=pv, def=indef]

# play tennis: teniszezik
pattern play-tennis overrides transitive, play-object
  VP[VB.*, shape=alone] = VB(lex=play) D(kind=nil)? N(lex=tennis)
  -> VB[^*, lex="teniszezik<v>", def=indef]

# ride bike: biciklizik
pattern ride-bike overrides transitive, ride-object
  VP[VB.*, shape=alone] = VB(lex=ride) D(kind=nil)? N(lex=bike)
  -> VB[^*, lex="biciklizik<v>", def=indef]

# ride horse: lovagol
pattern ride-horse overrides transitive, ride-object
  VP[VB.*, shape=alone] = VB(lex=ride) D(kind=nil)? N(lex=horse)
  -> VB[^*, lex="lovagol<v>", def=indef]

# shake hand: kezet fog
pattern shake-hand overrides transitive
  VP[VB.*, shape=alone] = VB(lex=shake) D(kind=nil)? N(lex=hand)
  -> VB[^*, lex="kezet fog<v><pv>", pv=pv, def=indef]

# take action: cselekszik
pattern take-action overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=action)
  -> VB[^*, lex="cselekszik<v>", def=indef]

# take bath: fürdik
pattern take-bath overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=bath)
  -> VB[^*, lex="fürdik<v>", def=indef]

# take break: szünetet tart
pattern take-break overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=break)
  -> VB[^*, lex="szünetet tart<v><pv>", pv=pv, def=indef]

# take exam: vizsgázik
pattern take-exam overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=exam)
  -> VB[^*, lex="vizsgázik<v>", def=indef]

# take photo: fényképez
pattern take-photo overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=photo)
  -> VB[^*, lex="fényképez<v>", def=indef]

# take picture: fényképez
pattern take-picture overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=picture)
  -> VB[^*, lex="fényképez<v>", def=indef]

# take risk: kockáztat
pattern take-risk overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=risk)
  -> VB[^*, lex="kockáztat<v>", def=indef]

# take seat: helyet foglal
pattern take-seat overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=seat)
  -> VB[^*, lex="helyet foglal<v><pv>", pv=pv, def=indef]

# take shower: zuhanyozik
pattern take-shower overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=shower)
  -> VB[^*, lex="zuhanyozik<v>", def=indef]

# take walk: sétál
pattern take-walk overrides transitive
  VP[VB.*, shape=alone] = VB(lex=take) D(kind=nil)? N(lex=walk)
  -> VB[^*, lex="sétál<v>", def=indef]

# tell lie: hazudik
pattern tell-lie overrides transitive
  VP[VB.*, shape=alone] = VB(lex=tell) D(kind=nil)? N(lex=lie)
  -> VB[^*, lex="hazudik<v>", def=indef]

# watch television: tévézik
pattern watch-television overrides transitive
  VP[VB.*, shape=alone] = VB(lex=watch) D(kind=nil)? N(lex=television)
  -> VB[^*, lex="tévézik<v>", def=indef]

# ---- Be and an adjective that are one verb

# be absent: hiányzik
pattern be-absent cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=absent)
  -> ADV VB[^*, neg=yes, lex="hiányzik<v>"] if NOT.lex!=nil
  -> ADV VB[^*, lex="hiányzik<v>"]

# be afraid: fél
pattern be-afraid cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=afraid)
  -> ADV VB[^*, neg=yes, lex="fél<v>"] if NOT.lex!=nil
  -> ADV VB[^*, lex="fél<v>"]

# be alive: él
pattern be-alive cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=alive)
  -> ADV VB[^*, neg=yes, lex="él<v>"] if NOT.lex!=nil
  -> ADV VB[^*, lex="él<v>"]

# be asleep: alszik
pattern be-asleep cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=asleep)
  -> ADV VB[^*, neg=yes, lex="alszik<v>"] if NOT.lex!=nil
  -> ADV VB[^*, lex="alszik<v>"]

# be glad: örül
pattern be-glad cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=glad)
  -> ADV VB[^*, neg=yes, lex="örül<v>"] if NOT.lex!=nil
  -> ADV VB[^*, lex="örül<v>"]

# be late: késik
pattern be-late cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=late)
  -> ADV VB[^*, neg=yes, lex="késik<v>"] if NOT.lex!=nil
  -> ADV VB[^*, lex="késik<v>"]

# be missing: hiányzik
pattern be-missing cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=missing)
  -> ADV VB[^*, neg=yes, lex="hiányzik<v>"] if NOT.lex!=nil
  -> ADV VB[^*, lex="hiányzik<v>"]

# be sorry: sajnál
pattern be-sorry cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=sorry)
  -> ADV VB[^*, neg=yes, lex="sajnál<v>", def=def] if NOT.lex!=nil
  -> ADV VB[^*, lex="sajnál<v>", def=def]

# be worried: aggódik
pattern be-worried cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=worried)
  -> ADV VB[^*, neg=yes, lex="aggódik<v>"] if NOT.lex!=nil
  -> ADV VB[^*, lex="aggódik<v>"]

# be wrong: téved
pattern be-wrong cost 0.1
  VP[VB.*] = VB(lex=be) NOT? ADV(kind=deg)? A(lex=wrong)
  -> ADV VB[^*, neg=yes, lex="téved<v>"] if NOT.lex!=nil
  -> ADV VB[^*, lex="téved<v>"]

# ---- A particle after the object

# bring it back: visszahoz
pattern bring-object-back
  VP[VB.*, NP.def] = VB(lex=bring) NP(heavy=nil) ADV(lex=back)
  -> VB[^*, lex="visszahoz<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="visszahoz<v><pv>", pv=pv, NP.def] NP[case=acc]

# call it back: visszahív
pattern call-object-back
  VP[VB.*, NP.def] = VB(lex=call) NP(heavy=nil) ADV(lex=back)
  -> VB[^*, lex="visszahív<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="visszahív<v><pv>", pv=pv, NP.def] NP[case=acc]

# give it back: visszaad
pattern give-object-back
  VP[VB.*, NP.def] = VB(lex=give) NP(heavy=nil) ADV(lex=back)
  -> VB[^*, lex="visszaad<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="visszaad<v><pv>", pv=pv, NP.def] NP[case=acc]

# pick it up: felvesz
pattern pick-object-up
  VP[VB.*, NP.def] = VB(lex=pick) NP(heavy=nil) ADV(lex=up)
  -> VB[^*, lex="felvesz<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="felvesz<v><pv>", pv=pv, NP.def] NP[case=acc]

# put it down: letesz
pattern put-object-down
  VP[VB.*, NP.def] = VB(lex=put) NP(heavy=nil) ADV(lex=down)
  -> VB[^*, lex="letesz<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="letesz<v><pv>", pv=pv, NP.def] NP[case=acc]

# switch it off: kikapcsol
pattern switch-object-off
  VP[VB.*, NP.def] = VB(lex=switch) NP(heavy=nil) ADV(lex=off)
  -> VB[^*, lex="kikapcsol<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="kikapcsol<v><pv>", pv=pv, NP.def] NP[case=acc]

# take it off: levesz
pattern take-object-off
  VP[VB.*, NP.def] = VB(lex=take) NP(heavy=nil) ADV(lex=off)
  -> VB[^*, lex="levesz<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="levesz<v><pv>", pv=pv, NP.def] NP[case=acc]

# take it out: kivesz
pattern take-object-out
  VP[VB.*, NP.def] = VB(lex=take) NP(heavy=nil) ADV(lex=out)
  -> VB[^*, lex="kivesz<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="kivesz<v><pv>", pv=pv, NP.def] NP[case=acc]

# throw it away: eldob
pattern throw-object-away
  VP[VB.*, NP.def] = VB(lex=throw) NP(heavy=nil) ADV(lex=away)
  -> VB[^*, lex="eldob<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="eldob<v><pv>", pv=pv, NP.def] NP[case=acc]

# turn it off: kikapcsol
pattern turn-object-off
  VP[VB.*, NP.def] = VB(lex=turn) NP(heavy=nil) ADV(lex=off)
  -> VB[^*, lex="kikapcsol<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="kikapcsol<v><pv>", pv=pv, NP.def] NP[case=acc]

# wake it up: felébreszt
pattern wake-object-up
  VP[VB.*, NP.def] = VB(lex=wake) NP(heavy=nil) ADV(lex=up)
  -> VB[^*, lex="felébreszt<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="felébreszt<v><pv>", pv=pv, NP.def] NP[case=acc]

# write it down: leír
pattern write-object-down
  VP[VB.*, NP.def] = VB(lex=write) NP(heavy=nil) ADV(lex=down)
  -> VB[^*, lex="leír<v><pv>", pv=pv, def=def] if NP.lex=it
  -> VB[^*, lex="leír<v><pv>", pv=pv, NP.def] NP[case=acc]

# ---- Others

# has been to Paris: járt Párizsban
pattern been-to
  VP[VB.*] = VB(lex=be, form=pp) P(lex=to) NP(heavy=nil)
  -> VB[^*, lex="jár<v>"] NP[case=spe] if NP.lex in surfaces
  -> VB[^*, lex="jár<v>"] NP[case=ine]

# Thank you for your help: Köszönöm a segítségedet.
pattern thanks-for
  S = IJ(lex="thank you"|thanks|"thank you very much") P(lex=for) NP
  -> IJ NP[case=acc]

# Thanks for coming: Köszönöm, hogy jöttél.
pattern thanks-for-doing cost 0.05
  S = IJ(lex="thank you"|thanks|"thank you very much") P(lex=for) VP(form=ger)
  -> IJ "hogy<cnjsub>" VP[tense=pst, agr=s2]

# I need a pen: Szükségem van egy tollra.
pattern need
  VP[VB.*, role=dat, NP.heavy] = VB(lex=need) NP
  -> VB[^*, lex="van<v>", agr=s3] N[lex="szükség<n>", owner=^agr] PRON[lex="semmi<prn>", case=sub] if NP.lex=anything, ^neg=yes
  -> N[lex="szükség<n>", owner=^agr] VB[^*, lex="van<v>", agr=s3] PRON[lex="valami<prn>", case=sub] if NP.lex=anything
  -> VB[^*, lex="van<v>", agr=s3] N[lex="szükség<n>", owner=^agr] NP[case=sub] if ^neg=yes
  -> N[lex="szükség<n>", owner=^agr] VB[^*, lex="van<v>", agr=s3] NP[case=sub]

# You are right: Igazad van.
pattern be-right cost 0.1
  VP[VB.*, role=dat] = VB(lex=be) A(lex=right)
  -> N[lex="igaz<n>", owner=^agr] VB[^*, agr=s3]

# was born: született
pattern be-born
  VP[VB.*, shape=alone] = VB(lex=be) A(lex=born)
  -> VB[^*, lex="születik<v>"]

# I miss my dog: Hiányzik a kutyám.
pattern miss
  VP[VB.*, role=dat] = VB(lex=miss) NP(kind=pers|pos)
  -> VB[^*, lex="hiányzik<v>", NP.agr] if NP.kind=pers
  -> VB[^*, lex="hiányzik<v>", NP.agr] NP

# speak English: beszél angolul
pattern speak-a-language
  VP[VB.*] = VB(lex=speak|learn|study|understand|teach) A(own-capital=cap)
  -> A[case=acc] VB[^*] if VB.lex=teach
  -> A[case=ess] VB[^*] if VB.lex=learn|study, ^neg=nil, ^focus=nil
  -> VB[^*] A[case=ess]

# go home: hazamegy
pattern go-home
  VP[VB.*] = VB(lex=go|come|get|return|arrive|walk|drive) N(lex=home)
  -> VB[^*, lex="hazamegy<v><pv>", pv=pv] if VB.lex=go|walk|drive
  -> VB[^*, lex="hazajön<v><pv>", pv=pv] if VB.lex=come
  -> VB[^*, lex="hazaér<v><pv>", pv=pv]

# go to bed: lefekszik; go to work: dolgozni megy
pattern go-to-bed overrides intransitive
  VP[VB.*] = VB(lex=go) P(lex=to) N(lex=bed|work)
  -> VB[^*, lex="lefekszik<v><pv>", pv=pv] if N.lex=bed
  -> V[lex="dolgozik<v>", tense=infv] VB[^*, focus=yes]

# is expected to win: várhatóan nyer
pattern be-expected
  VP[V.*, VP.role, VP.heavy] = V(lex=be) EXPECT:V(lex=expect, form=pp) TO VP(form=inf)
  -> "várhatóan<adv>" VP[^*]

pattern be-likely
  VP[V.*, VP.role, VP.heavy] = V(lex=be) A(lex=likely) TO VP(form=inf)
  -> "valószínűleg<adv>" VP[^*]

# failed to win: nem tudott nyerni
pattern fail-to
  VP[V.*, VP.role, VP.heavy] = V(lex=fail|manage) TO VP(form=inf)
  -> VP[^*, aux="tud<v>", neg=yes] if V.lex=fail
  -> VP[^*, aux="tud<v>"]

# decided to stay: úgy döntött, hogy marad
pattern decide-to
  VP[VB.*, heavy=yes] = VB(lex=decide) TO VP(form=inf)
  -> "úgy<adv>" VB[^*] TO VP[^agr]

# keeps talking: tovább beszél
pattern keep-doing
  VP[V.*, VP.heavy] = V(lex=keep) VP(form=ger)
  -> "tovább<adv>" VP[^*]

# let him go: hagyja őt menni
pattern let-someone cost 0.6
  VP[VB.*, VP.heavy] = VB(lex=let) NP(heavy=nil) VP(form=inf)
  -> VB[^*, def=def] "hogy<cnjsub>" VP[tense=subj, NP.agr] if NP.kind=pers
  -> VB[^*, NP.def] NP[case=acc] VP[tense=infv, focus=yes]

# made me happy: boldoggá tett engem
pattern make-adjective cost 0.6
  VP[VB.*] = VB(lex=make|find|consider) NP(heavy=nil) AP
  -> AP[case=tra] VB[^*, lex="tesz<v>", NP.def] NP[case=acc] if VB.lex=make
  -> AP[case=dat] VB[^*, lex="tart<v>", NP.def] NP[case=acc]

# would like a coffee: szeretne egy kávét
pattern would-like cost 0.1
  VP[form=pres, NP.heavy] = MODAL(lex=would) VB(lex=like) NP
  -> VB[^*, tense=cond, NP.def] NP[case=acc]

# It is raining: Esik az eső.
pattern it-rains
  CLAUSE = PRON(lex=it) AUX? VB(lex=rain|snow) PP(kind=time)?
  -> PP VB[lex="havazik<v>", AUX.aux, AUX.neg, tense=pst] if VB.lex=snow, AUX.form=past
  -> PP VB[lex="havazik<v>", AUX.aux, AUX.neg] if VB.lex=snow
  -> PP VB[AUX.neg, tense=pst] "a<det>" "eső<n><sg><nom>" if AUX.form=past
  -> PP VB[tense=pst] "a<det>" "eső<n><sg><nom>" if VB.form=past
  -> PP VB[AUX.aux, AUX.neg] "a<det>" "eső<n><sg><nom>"

# It is cold: Hideg van.
pattern weather cost 0.05
  CLAUSE = PRON(lex=it) VB(lex=be) AP(lex=cold|hot|warm|dark|late) PP(heavy=nil)?
  -> PP AP[lex="késő<adj>"] VB[tense=pst] if AP.lex=late, VB.form=past
  -> PP AP[lex="késő<adj>"] VB if AP.lex=late
  -> PP AP[lex="meleg<adj>"] VB[tense=pst] if AP.lex=hot, VB.form=past
  -> PP AP[lex="meleg<adj>"] VB if AP.lex=hot
  -> PP AP VB[tense=pst] if VB.form=past
  -> PP AP VB
