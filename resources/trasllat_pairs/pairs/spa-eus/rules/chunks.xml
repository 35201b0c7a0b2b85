<!-- Spanish chunker, model-written. It starts from a chunk for each word, and leaves verb chains (grup-verb),
     noun phrases (sn) and prepositional phrases (grup-sp) side by side. -->
<rules format="1">

  <!-- What a word starts with, from its tags. A chunk copies them from its head. -->
  <attribute name="num" values="sg pl"/>
  <attribute name="gender" values="m f nt"/>
  <attribute name="per" values="p1 p2 p3"/>
  <attribute name="tense" values="pri pii ifi fti cni prs pis imp inf ger pp"/>
  <attribute name="kind" values="def ind dem pos itg tn pro enc"/>

  <attribute name="word"/>     <!-- the Spanish lemma, which outlasts lexical transfer -->
  <attribute name="sem"/>      <!-- its classes in the semantic dictionary -->
  <attribute name="det"/>      <!-- the kind of a noun's determiner -->
  <attribute name="nominal"/>  <!-- on sn and grup-sp: noun, name, number, pronoun or empty -->
  <attribute name="finite"/>
  <attribute name="chain"/>    <!-- the periphrases of a verb chain -->
  <attribute name="neg"/>
  <attribute name="impersonal"/>
  <attribute name="role"/>     <!-- what a node does in its chunk -->

  <!-- An auxiliary, with any linking word, and the form that follows it. -->
  <table name="periphrases">
    haber:pp        perfect
    ser:pp          passive
    estar:pp        state
    estar:ger       progressive
    ir+a:inf        going
    poder:inf       can
    deber:inf       must
    deber+de:inf    must
    tener+que:inf   must
    haber+que:inf   must
    haber+de:inf    must
    necesitar:inf   must
    querer:inf      want
    desear:inf      want
    pretender:inf   want
    soler:inf       habit
    acabar+de:inf   just
    volver+a:inf    again
  </table>
  <list name="periphrases">
    haber:pp ser:pp estar:pp estar:ger ir+a:inf poder:inf deber:inf deber+de:inf tener+que:inf haber+que:inf
    haber+de:inf necesitar:inf querer:inf desear:inf pretender:inf soler:inf acabar+de:inf volver+a:inf
  </list>
  <list name="degrees">
    muy más menos tan bastante demasiado poco un_poco algo casi totalmente completamente realmente
    especialmente extremadamente absolutamente relativamente increíblemente cada_vez_más mucho
  </list>
  <list name="multiples">millón billón miles cientos</list>

  <rule id="word">
    <match>
      <def> C := //CHUNK </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> C/@type := N/@pos </act>
      <act> C/@word := N/@lem </act>
      <act> C/@num := N/@num </act>
      <act> C/@kind := N/@kind </act>
    </actions>
  </rule>

  <rule id="classes">
    <match>
      <def> C := //CHUNK[@type='n' or @type='np' or @type='vblex' or @type='vbser'] </def>
    </match>
    <actions>
      <act> C/@sem := &semDict(C/@word) </act>
    </actions>
  </rule>

  <!-- An unknown word is taken for a name, or in lower case for a noun. -->
  <rule id="unknown">
    <match>
      <def> C := //CHUNK[not(@type) or @type='code' or @type='abbr' or @type='web'] </def>
    </match>
    <actions>
      <act> C/@type := 'np' </act>
    </actions>
  </rule>

  <!-- un xyzzy -->
  <rule id="unknown-noun">
    <match>
      <def> C := //CHUNK[NODE/@mark='*'][matches(@word, '^[a-záéíóúñ]')] </def>
    </match>
    <actions>
      <act> C/@type := 'n' </act>
    </actions>
  </rule>

  <!-- 20 %, 5 € -->
  <rule id="unit">
    <match>
      <def> C := //CHUNK[@word='%' or @word='€' or @word='$' or @word='£' or @word='por ciento'] </def>
    </match>
    <actions>
      <act> C/@type := 'n' </act>
    </actions>
  </rule>

  <!-- A verb is finite if it has a person. -->
  <rule id="verb">
    <match>
      <def> C := //CHUNK[@type='vblex' or @type='vbser' or @type='vbhaver'] </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> C/@type := 'grup-verb' </act>
      <act> C/@tense := N/@tense </act>
      <act> C/@per := N/@per </act>
      <act> C/@finite := {boolean($N/@per)} </act>
    </actions>
  </rule>

  <!-- 1-0, Jean-Claude -->
  <rule id="hyphen" order="backward">
    <match>
      <def> H := //CHUNK[@type='dash'][NODE/@glued] </def>
      <def> L := preceding-sibling::CHUNK[1][@type='np' or @type='num' or @type='n' or @type='adj'] </def>
      <def> R := following-sibling::CHUNK[1][@type='np' or @type='num' or @type='n' or
            @type='adj'][NODE/@glued] </def>
      <def> N := $L/NODE </def>
    </match>
    <actions>
      <act> move(H, N) </act>
      <act> move(R, N) </act>
      <act> L/@type := 'np' </act>
    </actions>
  </rule>

  <!-- Quotation marks wait under a neighbour until the tree is built. -->
  <rule id="opening-quote">
    <match>
      <def> Q := //CHUNK[@type='quot'] </def>
      <def> C := following-sibling::CHUNK[1][NODE/@glued][not(@type='cm' or @type='sent' or @type='colon' or
            @type='rpar')] </def>
    </match>
    <actions>
      <act> Q/@si := 'open' </act>
      <act> move(Q, C) </act>
    </actions>
  </rule>

  <!-- "ven" -->
  <rule id="closing-quote">
    <match>
      <def> Q := /SENTENCE/CHUNK[@type='quot'] </def>
      <def> C := preceding-sibling::CHUNK[1] </def>
    </match>
    <actions>
      <act> Q/@si := 'close' </act>
      <act> move(Q, C) </act>
    </actions>
  </rule>

  <rule id="opening-mark">
    <match>
      <def> Q := //CHUNK[@type='lquest'] </def>
      <def> C := following-sibling::CHUNK[1] </def>
    </match>
    <actions>
      <act> Q/@si := 'punct' </act>
      <act> move(Q, C) </act>
    </actions>
  </rule>

  <!-- Llueve; si llueve. An order opens its sentence, and nobody gives one to the weather. -->
  <rule id="no-imperative">
    <match>
      <def> V := //CHUNK[@tense='imp'][@per='p2'][@num='sg'][@word='llover' or @word='nevar' or
            preceding-sibling::CHUNK[1][not(@type='cm' or @type='colon' or @type='sent' or @type='ij' or
            @type='cnjcoo' or @word='por favor')]][not(following-sibling::CHUNK[1][@kind='enc'])] </def>
    </match>
    <actions>
      <act> V/@tense := 'pri' </act>
      <act> V/@per := 'p3' </act>
    </actions>
  </rule>

  <!-- Quien busca encuentra: with no noun before it, quien is an empty noun phrase and its relative. -->
  <rule id="whoever">
    <match>
      <def> R := //CHUNK[@word='quien'][not(preceding-sibling::CHUNK[1][@type='n' or @type='np' or @type='prn'
            or @type='adj' or @type='cm'] or (preceding-sibling::CHUNK[1][@type='pr'] and
            preceding-sibling::CHUNK[2][@type='n' or @type='np' or @type='prn' or @type='adj' or
            @type='cm']))] </def>
      <def> S := .. </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> R/@type := 'det' </act>
      <act> R/@kind := 'def' </act>
      <act> N/@role := 'whoever' </act>
      <act> M := chunk(R) </act>
      <act> X := node(M) </act>
      <act> M/@type := 'rel' </act>
      <act> M/@word := 'que' </act>
      <act> X/@role := 'whoever' </act>
      <act> move(M, S) </act>
    </actions>
  </rule>

  <!-- hace dos años: the verb works as a preposition. -->
  <rule id="ago">
    <match>
      <def> C := //CHUNK[@word='hacer'][@tense='pri'][@per='p3'][@num='sg'] </def>
      <def> Q := following-sibling::CHUNK[1][@type='num' or @type='det' or contains(@sem,
            'time')][not(@kind='def' or @kind='dem')] </def>
      <def> T := (following-sibling::CHUNK[position() &lt; 4][contains(@sem, 'time')])[1] </def>
    </match>
    <actions>
      <act> C/@type := 'pr' </act>
      <act> C/@word := 'hace' </act>
      <act> delete(C/@finite) </act>
      <act> delete(C/@tense) </act>
    </actions>
  </rule>

  <!-- dámelo -->
  <rule id="enclitic">
    <match>
      <def> P := //CHUNK[@kind='enc'] </def>
      <def> V := preceding-sibling::CHUNK[1][@type='grup-verb']/NODE </def>
    </match>
    <actions>
      <act> move(P, V) </act>
    </actions>
  </rule>

  <!-- se lo dio -->
  <rule id="proclitic" order="backward">
    <match>
      <def> P := //CHUNK[@kind='pro'] </def>
      <def> V := following-sibling::CHUNK[1][@type='grup-verb']/NODE </def>
    </match>
    <actions>
      <act> move(P, V) </act>
    </actions>
  </rule>

  <!-- no viene -->
  <rule id="negation">
    <match>
      <def> A := //CHUNK[@word='no'] </def>
      <def> V := following-sibling::CHUNK[1][@type='grup-verb'] </def>
      <def> N := $V/NODE </def>
    </match>
    <actions>
      <act> move(A, N) </act>
      <act> V/@neg := 'yes' </act>
    </actions>
  </rule>

  <!-- va a venir, tiene que venir -->
  <rule id="linking-word">
    <match>
      <def> A := //CHUNK[@word='ir' or @word='deber' or @word='tener' or @word='haber' or @word='acabar' or
            @word='volver'][@type='grup-verb'] </def>
      <def> L := following-sibling::CHUNK[1][@word='a' or @word='de' or @word='que'] </def>
      <def> V := following-sibling::CHUNK[2][@tense='inf'][in(concat($A/@word, '+', $L/@word, ':inf'),
            'periphrases')] </def>
      <def> N := $A/NODE </def>
    </match>
    <actions>
      <act> A/@word += '+' + L/@word </act>
      <act> move(L, N) </act>
    </actions>
  </rule>

  <!-- ha podido ser visto: each auxiliary hands its tense on, and the last verb is the head. -->
  <rule id="periphrasis">
    <match>
      <def> A := //CHUNK[@type='grup-verb'][following-sibling::CHUNK[position() &lt; 3][@tense][not(@finite)]] </def>
      <def> V := following-sibling::CHUNK[not(@type='adv')][1][@type='grup-verb'][in(concat($A/@word, ':',
            @tense), 'periphrases')] </def>
      <def> X := $A/NODE </def>
      <def> N := $V/NODE </def>
    </match>
    <actions>
      <act> X/@role := &lookup('periphrases', A/@word + ':' + V/@tense) </act>
      <act> V/@chain := A/@chain + X/@role + '.' </act>
      <act> V/@tense := A/@tense </act>
      <act> V/@per := A/@per </act>
      <act> V/@num := A/@num </act>
      <act> V/@impersonal := {$A/@impersonal or $A/@word='haber+que'} </act>
      <act> V/@finite := A/@finite </act>
      <act> V/@neg := A/@neg </act>
      <act> move(A, N) </act>
    </actions>
  </rule>

  <!-- al llegar -->
  <rule id="on-doing">
    <match>
      <def> P := //CHUNK[@word='a'] </def>
      <def> D := following-sibling::CHUNK[1][@word='el'] </def>
      <def> V := following-sibling::CHUNK[2][@tense='inf'] </def>
      <def> N := $P/NODE </def>
    </match>
    <actions>
      <act> move(D, N) </act>
      <act> P/@word := 'al' </act>
    </actions>
  </rule>

  <!-- para comer -->
  <rule id="verb-preposition">
    <match>
      <def> P := //CHUNK[@type='pr'] </def>
      <def> V := following-sibling::CHUNK[1][@tense='inf'] </def>
      <def> X := $P/NODE </def>
      <def> N := $V/NODE </def>
    </match>
    <actions>
      <act> V/@prep := P/@word </act>
      <act> X/@role := 'prep' </act>
      <act> move(P, N) </act>
    </actions>
  </rule>

  <!-- muy grande, más tarde -->
  <rule id="degree" order="backward">
    <match>
      <def> A := //CHUNK[@type='adv'][in(@word, 'degrees')] </def>
      <def> N := following-sibling::CHUNK[1][@type='adj' or @type='adv' or (@type='num' and $A/@word='casi')
            or @tense='pp' or (@type='det' and @kind='ind' and @word!='un')]/NODE </def>
      <def> X := NODE </def>
    </match>
    <actions>
      <act> X/@role := 'degree' </act>
      <act> move(A, N) </act>
    </actions>
  </rule>

  <!-- dos mil, tres millones -->
  <rule id="compound-number">
    <match>
      <def> A := //CHUNK[@type='num' or @word='un'] </def>
      <def> B := following-sibling::CHUNK[1][@word='mil' or (@type='n' and in(@word, 'multiples'))] </def>
      <def> N := $B/NODE </def>
    </match>
    <actions>
      <act> move(A, N) </act>
      <act> B/@type := 'num' </act>
    </actions>
  </rule>

  <!-- millones de euros, miles de personas -->
  <rule id="number-of">
    <match>
      <def> A := //CHUNK[@word='millón' or @word='billón' or @word='miles' or @word='cientos' or @word='mil'] </def>
      <def> D := following-sibling::CHUNK[1][@word='de'] </def>
      <def> B := following-sibling::CHUNK[2][@type='n' or @type='adj'] </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> move(D, N) </act>
      <act> A/@type := 'num' </act>
      <act> N/@role := 'number' </act>
    </actions>
  </rule>

  <!-- más de veinte -->
  <rule id="more-than">
    <match>
      <def> A := //CHUNK[@word='más' or @word='menos'] </def>
      <def> D := following-sibling::CHUNK[1][@word='de'] </def>
      <def> N := following-sibling::CHUNK[2][@type='num']/NODE </def>
      <def> X := NODE </def>
      <def> Y := $D/NODE </def>
    </match>
    <actions>
      <act> X/@role := 'more' </act>
      <act> Y/@role := 'than' </act>
      <act> move(A, N) </act>
      <act> move(D, N) </act>
    </actions>
  </rule>

  <!-- las diez y media: hamar eta erdiak -->
  <rule id="half-past">
    <match>
      <def> A := //CHUNK[@type='num'][preceding-sibling::CHUNK[1][@word='el']] </def>
      <def> Y := following-sibling::CHUNK[1][@word='y'] </def>
      <def> H := following-sibling::CHUNK[2][@word='media' or @word='medio' or
            @word='cuarto'][not(following-sibling::CHUNK[1][@type='n'])] </def>
      <def> N := NODE </def>
      <def> X := $H/NODE </def>
    </match>
    <actions>
      <act> X/@role := 'past' </act>
      <act> move(Y, N) </act>
      <act> move(H, N) </act>
    </actions>
  </rule>

  <!-- Theresa May -->
  <rule id="name" order="backward">
    <match>
      <def> B := //CHUNK[@type='np'] </def>
      <def> A := preceding-sibling::CHUNK[1][@type='np'] </def>
      <def> N := $A/NODE </def>
    </match>
    <actions>
      <act> move(B, N) </act>
    </actions>
  </rule>

  <!-- político y social -->
  <rule id="coordinated-adjectives" order="backward">
    <match>
      <def> C := //CHUNK[@type='cnjcoo'][@word='y' or @word='o'] </def>
      <def> A := preceding-sibling::CHUNK[1][@type='adj'] </def>
      <def> B := following-sibling::CHUNK[1][@type='adj'][not(following-sibling::CHUNK[1][@type='n'])] </def>
      <def> N := $A/NODE </def>
      <def> M := $B/NODE </def>
    </match>
    <actions>
      <act> move(C, M) </act>
      <act> move(B, N) </act>
    </actions>
  </rule>

  <!-- la semana pasada -->
  <rule id="last-week">
    <match>
      <def> A := //CHUNK[@word='pasar'][@tense='pp'][preceding-sibling::CHUNK[1][contains(@sem, 'time') or
            contains(@sem, 'month')] or (following-sibling::CHUNK[1][contains(@sem, 'time') or contains(@sem,
            'month')] and preceding-sibling::CHUNK[1][@type='det'])] </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> A/@type := 'adj' </act>
      <act> delete(A/@tense) </act>
      <act> N/@role := 'last' </act>
    </actions>
  </rule>

  <!-- más dinero -->
  <rule id="more">
    <match>
      <def> A := //CHUNK[@word='más' or @word='menos'][@type='adv'][not(preceding-sibling::CHUNK[1][@type='n'
            or @type='det' or @type='num'])] </def>
      <def> N := following-sibling::CHUNK[1][@type='n']/NODE </def>
      <def> X := NODE </def>
    </match>
    <actions>
      <act> X/@role := 'amount' </act>
      <act> move(A, N) </act>
    </actions>
  </rule>

  <!-- los derechos constitucionales -->
  <rule id="adjective-after">
    <match>
      <def> A := //CHUNK[@type='adj' or (@type='n' and NODE/@mark='*')] </def>
      <def> N := preceding-sibling::CHUNK[1][@type='n' or (@type='np' and
            preceding-sibling::CHUNK[1][@type='det'])]/NODE </def>
    </match>
    <actions>
      <act> move(A, N) </act>
    </actions>
  </rule>

  <!-- el presidente Bush, el año 2000 -->
  <rule id="title">
    <match>
      <def> A := //CHUNK[@type='np' or (@type='num' and not(following-sibling::CHUNK[1][@type='n' or
            @type='adj']))] </def>
      <def> C := preceding-sibling::CHUNK[1][@type='n'][not(contains(@sem, 'time')) or $A/@type='num'] </def>
      <def> N := $C/NODE </def>
      <def> X := NODE </def>
    </match>
    <actions>
      <act> X/@role := 'name' </act>
      <act> move(A, N) </act>
    </actions>
  </rule>

  <!-- la gran casa, dos casas -->
  <rule id="modifier-before" order="backward">
    <match>
      <def> A := //CHUNK[@type='adj' or @type='num'] </def>
      <def> C := following-sibling::CHUNK[1][@type='n' or (@type='np' and $A/@type='adj')] </def>
      <def> N := $C/NODE </def>
    </match>
    <actions>
      <act> move(A, N) </act>
    </actions>
  </rule>

  <rule id="noun">
    <match>
      <def> C := //CHUNK[@type='n'] </def>
    </match>
    <actions>
      <act> C/@nominal := 'noun' </act>
    </actions>
  </rule>

  <rule id="proper-noun">
    <match>
      <def> C := //CHUNK[@type='np'] </def>
    </match>
    <actions>
      <act> C/@nominal := 'name' </act>
    </actions>
  </rule>

  <rule id="number">
    <match>
      <def> C := //CHUNK[@type='num'] </def>
    </match>
    <actions>
      <act> C/@nominal := 'number' </act>
    </actions>
  </rule>

  <rule id="pronoun">
    <match>
      <def> C := //CHUNK[@type='prn'] </def>
    </match>
    <actions>
      <act> C/@nominal := 'pronoun' </act>
      <act> C/@per := {NODE/@per} </act>
    </actions>
  </rule>

  <!-- el mejor, los heridos -->
  <rule id="adjective-as-noun">
    <match>
      <def> C := //CHUNK[@type='adj' or @tense='pp'][preceding-sibling::CHUNK[1][@type='det']] </def>
    </match>
    <actions>
      <act> C/@nominal := 'noun' </act>
      <act> delete(C/@tense) </act>
    </actions>
  </rule>

  <!-- todos los días, esta casa -->
  <rule id="determiner" order="backward">
    <match>
      <def> D := //CHUNK[@type='det' or @type='predet'] </def>
      <def> C := following-sibling::CHUNK[1][@nominal] </def>
      <def> N := $C/NODE </def>
    </match>
    <actions>
      <act> C/@det := {($C/@det | $D/@kind)[1]} </act>
      <act> C/@num := {($C/@num | $D/@num)[last()]} </act>
      <act> move(D, N) </act>
    </actions>
  </rule>

  <!-- la casa en la que, el cual -->
  <rule id="relative-article">
    <match>
      <def> R := //CHUNK[@type='rel'] </def>
      <def> D := preceding-sibling::CHUNK[1][@word='el'][$R/@word='cual' or
            (preceding-sibling::CHUNK[1][@type='pr'] and preceding-sibling::CHUNK[2][@nominal or @type='cm'])] </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> move(D, N) </act>
    </actions>
  </rule>

  <!-- con quien, de que -->
  <rule id="relative-preposition">
    <match>
      <def> R := //CHUNK[@type='rel' or (@type='cnjsub' and @word='que')] </def>
      <def> P := preceding-sibling::CHUNK[1][@type='pr'] </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> R/@prep := P/@word </act>
      <act> move(P, N) </act>
    </actions>
  </rule>

  <!-- lo que, el de Juan: a noun phrase with no noun. -->
  <rule id="lone-determiner" order="backward">
    <match>
      <def> C := //CHUNK[@type='det' or @type='predet'] </def>
    </match>
    <actions>
      <act> C/@nominal := 'empty' </act>
      <act> C/@det := C/@kind </act>
    </actions>
  </rule>

  <rule id="noun-phrase">
    <match>
      <def> C := //CHUNK[@nominal] </def>
    </match>
    <actions>
      <act> C/@type := 'sn' </act>
    </actions>
  </rule>

  <!-- más alto que Juan -->
  <rule id="than">
    <match>
      <def> C := //CHUNK[@word='que'][preceding-sibling::CHUNK[position() &lt; 3][.//NODE[@lem='más' or
            @lem='menos' or @lem='mejor' or @lem='peor' or @lem='mayor']]] </def>
      <def> N := following-sibling::CHUNK[1][@type='sn' or
            @type='adv'][not(following-sibling::CHUNK[1][@finite])] </def>
    </match>
    <actions>
      <act> C/@type := 'pr' </act>
    </actions>
  </rule>

  <!-- trabaja como profesor: no verb follows before the next stop. -->
  <rule id="as">
    <match>
      <def> C := //CHUNK[@word='como'][@type='cnjsub' or @type='rel'][following-sibling::CHUNK[1][@type='sn'
            or @type='adj']][not(following-sibling::CHUNK[@finite or @type='cm' or @type='sent' or
            @type='colon' or @type='cnjsub' or @type='rel' or @type='cnjcoo'][1][@finite])] </def>
    </match>
    <actions>
      <act> C/@type := 'pr' </act>
    </actions>
  </rule>

  <!-- a los presos -->
  <rule id="prepositional-phrase" order="backward">
    <match>
      <def> P := //CHUNK[@type='pr'] </def>
      <def> C := following-sibling::CHUNK[1][@nominal or @type='adv' or @type='adj'] </def>
      <def> N := $C/NODE </def>
      <def> X := NODE </def>
    </match>
    <actions>
      <act> C/@type := 'grup-sp' </act>
      <act> C/@prep := P/@word </act>
      <act> X/@role := 'prep' </act>
      <act> move(P, N) </act>
    </actions>
  </rule>
</rules>
