<!-- Spanish dependency builder, model-written. Noun phrases are built first, then clauses, and then each chunk
     gets its function in `si`. A chunk with no `si` is still free. -->
<rules format="1">

  <attribute name="sub"/>  <!-- what opens a clause: cnjsub, rel or cnjcoo -->
  <attribute name="se"/>   <!-- the verb has a reflexive pronoun -->

  <!-- What is between brackets is parsed apart, and follows the chunk before it. -->
  <rule id="brackets" order="backward">
    <match>
      <def> B := //CHUNK[@type='lpar'][following-sibling::CHUNK[@type='rpar']] </def>
      <def> E := following-sibling::CHUNK[@type='rpar'][1] </def>
      <def> C := following-sibling::CHUNK[@ref &lt;= $E/@ref] </def>
    </match>
    <actions>
      <act> move(C, B) </act>
    </actions>
  </rule>

  <!-- el acuerdo (de mayo) -->
  <rule id="aside">
    <match>
      <def> B := //CHUNK[@type='lpar'][CHUNK[@type='rpar']] </def>
      <def> C := preceding-sibling::CHUNK[1] </def>
    </match>
    <actions>
      <act> B/@si := 'aside' </act>
      <act> move(B, C) </act>
    </actions>
  </rule>

  <!-- coches y motos, Francia e Italia -->
  <rule id="bare-coordination" order="backward">
    <match>
      <def> C := //CHUNK[@type='cnjcoo'][@word='y' or @word='o' or @word='ni'] </def>
      <def> B := following-sibling::CHUNK[1][@type='sn'][not(@det)][not(following-sibling::CHUNK[1][@finite]
            and $C/preceding-sibling::CHUNK[@finite])] </def>
      <def> A := preceding-sibling::CHUNK[1][@nominal = $B/@nominal] </def>
    </match>
    <actions>
      <act> C/@si := 'cc' </act>
      <act> B/@si := 'conj' </act>
      <act> move(C, B) </act>
      <act> move(B, A) </act>
    </actions>
  </rule>

  <!-- la ley aprobada por el Gobierno -->
  <rule id="participle-complement">
    <match>
      <def> V := //CHUNK[@tense='pp'][not(@si)] </def>
      <def> C := following-sibling::CHUNK[1][@type='grup-sp'] </def>
    </match>
    <actions>
      <act> C/@si := 'mod' </act>
      <act> move(C, V) </act>
    </actions>
  </rule>

  <!-- la casa del padre de Ana -->
  <rule id="genitive" order="backward">
    <match>
      <def> B := //CHUNK[@type='grup-sp'][@prep='de'][not(@si)] </def>
      <def> A := preceding-sibling::CHUNK[1][@nominal or @type='adj' or @tense='pp'] </def>
      <def> H := ($A[not(@tense='pp' and CHUNK[@type='grup-sp'])] |
            $A[@tense='pp']/CHUNK[@type='grup-sp'])[last()] </def>
    </match>
    <actions>
      <act> B/@si := 'mod' </act>
      <act> move(B, H) </act>
    </actions>
  </rule>

  <!-- un libro muy leído -->
  <rule id="participle" order="backward">
    <match>
      <def> V := //CHUNK[@tense='pp' or @type='adj'][not(@si)] </def>
      <def> A := preceding-sibling::CHUNK[1][@nominal]/descendant-or-self::CHUNK[@nominal][last()] </def>
    </match>
    <actions>
      <act> V/@si := 'mod' </act>
      <act> move(V, A) </act>
    </actions>
  </rule>

  <!-- Ana, de 30 años, dijo -->
  <rule id="parenthetical-genitive">
    <match>
      <def> C := //CHUNK[@type='cm'][not(@si)] </def>
      <def> B := following-sibling::CHUNK[1][@type='grup-sp'][@prep='de'][not(following-sibling::CHUNK[1]) or
            following-sibling::CHUNK[1][@type='cm' or @type='sent']] </def>
      <def> A := preceding-sibling::CHUNK[1][@nominal] </def>
      <def> E ?= following-sibling::CHUNK[2][@type='cm'] </def>
    </match>
    <actions>
      <act> C/@si := 'around' </act>
      <act> E/@si := 'around' </act>
      <act> B/@si := 'mod' </act>
      <act> move(C, B) </act>
      <act> move(E, B) </act>
      <act> move(B, A) </act>
    </actions>
  </rule>

  <!-- el padre y la madre, en casa o en la calle -->
  <rule id="coordination" order="backward">
    <match>
      <def> C := //CHUNK[@type='cnjcoo'][@word='y' or @word='o' or @word='ni' or @word='así como'][not(@si)] </def>
      <def> B := following-sibling::CHUNK[1][@nominal or @type='adj' or @type='adv'][not(@type='sn' and
            following-sibling::CHUNK[1][@finite] and $C/preceding-sibling::CHUNK[@finite])] </def>
      <def> P := preceding-sibling::CHUNK[1] </def>
      <def> A := ($P/descendant-or-self::CHUNK[@type='grup-sp'][@prep = $B/@prep][not(@si='conj')][last()] |
            $P[not($B/@prep)][(@nominal and $B/@nominal) or @type = $B/@type])[last()] </def>
    </match>
    <actions>
      <act> C/@si := 'cc' </act>
      <act> B/@si := 'conj' </act>
      <act> move(C, B) </act>
      <act> move(B, A) </act>
    </actions>
  </rule>

  <!-- pan, queso y vino -->
  <rule id="list" order="backward">
    <match>
      <def> C := //CHUNK[@type='cm'][not(@si)] </def>
      <def> B := following-sibling::CHUNK[1][@type='sn'][CHUNK[@si='conj']] </def>
      <def> A := preceding-sibling::CHUNK[1][@nominal = $B/@nominal][boolean(@det) =
            boolean($B/@det)][@type='sn' or not(@det)] </def>
    </match>
    <actions>
      <act> C/@si := 'cc' </act>
      <act> B/@si := 'conj' </act>
      <act> move(C, B) </act>
      <act> move(B, A) </act>
    </actions>
  </rule>

  <!-- Ana, la directora, dijo -->
  <rule id="apposition" order="backward">
    <match>
      <def> C := //CHUNK[@type='cm'][not(@si)] </def>
      <def> B := following-sibling::CHUNK[1][@type='sn'][not(following-sibling::CHUNK[1]) or
            following-sibling::CHUNK[1][@type='cm' or @type='sent' or @type='colon']] </def>
      <def> A := preceding-sibling::CHUNK[1][@nominal][@type='sn' or
            preceding-sibling::CHUNK[@type='grup-verb' or @type='sn']] </def>
      <def> E ?= following-sibling::CHUNK[2][@type='cm'][following-sibling::CHUNK[1][@finite]] </def>
    </match>
    <actions>
      <act> C/@si := 'cc' </act>
      <act> B/@si := 'appos' </act>
      <act> E/@si := 'punct' </act>
      <act> move(C, B) </act>
      <act> move(E, B) </act>
      <act> move(B, A) </act>
    </actions>
  </rule>

  <!-- El acuerdo con Francia llegó: before the verb, a phrase belongs to the subject. -->
  <rule id="subject-complement">
    <match>
      <def> B :=
            //CHUNK[@type='grup-sp'][not(@si)][not(preceding-sibling::CHUNK[@type='grup-verb'])][not(contains(@sem,
            'time') or contains(@sem, 'month'))] </def>
      <def> A := preceding-sibling::CHUNK[1][@nominal='noun'][@type='sn'][not(contains(@sem, 'time'))] </def>
    </match>
    <actions>
      <act> B/@si := 'mod' </act>
      <act> move(B, A) </act>
    </actions>
  </rule>

  <!-- una ley contra el fraude -->
  <rule id="noun-complement">
    <match>
      <def> B := //CHUNK[@type='grup-sp'][not(@si)][@prep='sobre' or @prep='contra' or @prep='entre'] </def>
      <def> A := preceding-sibling::CHUNK[1][@nominal='noun'] </def>
    </match>
    <actions>
      <act> B/@si := 'mod' </act>
      <act> move(B, A) </act>
    </actions>
  </rule>

  <!-- más alto que Juan -->
  <rule id="comparison">
    <match>
      <def> B := //CHUNK[@type='grup-sp'][@prep='que'][not(@si)] </def>
      <def> A := preceding-sibling::CHUNK[1][not(@type='grup-verb')] </def>
    </match>
    <actions>
      <act> B/@si := 'mod' </act>
      <act> move(B, A) </act>
    </actions>
  </rule>

  <!-- dijo que: after a verb it is no relative, whatever the tagger says. -->
  <rule id="completive-que">
    <match>
      <def> M := //CHUNK[@type='rel'][@word='que'][not(@prep)][preceding-sibling::CHUNK[1][@type='grup-verb']] </def>
    </match>
    <actions>
      <act> M/@type := 'cnjsub' </act>
    </actions>
  </rule>

  <!-- el libro que leí -->
  <rule id="relative-que">
    <match>
      <def> M :=
            //CHUNK[@type='cnjsub'][@word='que'][not(@prep)][preceding-sibling::CHUNK[1][@nominal]][not(preceding-sibling::CHUNK[@type='grup-verb'][1][contains(@sem,
            'say') or contains(@sem, 'give')])] </def>
    </match>
    <actions>
      <act> M/@type := 'rel' </act>
    </actions>
  </rule>

  <!-- el día cuando llegó -->
  <rule id="adverbial-relative">
    <match>
      <def> M := //CHUNK[@type='rel'][@word='cuando' or @word='como'] </def>
    </match>
    <actions>
      <act> M/@type := 'cnjsub' </act>
    </actions>
  </rule>

  <!-- no sé dónde vive -->
  <rule id="indirect-question">
    <match>
      <def> Q := //CHUNK[@kind='itg' or @det='itg'][preceding-sibling::CHUNK[1][@type='grup-verb']] </def>
      <def> V := following-sibling::CHUNK[1][@finite] </def>
    </match>
    <actions>
      <act> V/@sub := 'question' </act>
      <act> move(Q, V) </act>
    </actions>
  </rule>

  <!-- A subordinator belongs to the next finite verb that has none, with all that is between them. -->
  <rule id="subordinator" order="backward">
    <match>
      <def> M := //CHUNK[@type='cnjsub' or @type='rel'][not(@si)] </def>
      <def> V := following-sibling::CHUNK[(@finite and not(@sub)) or @type='sent' or
            @type='colon'][1][@type='grup-verb'] </def>
      <def> C := . | following-sibling::CHUNK[@ref &lt; $V/@ref] </def>
    </match>
    <actions>
      <act> V/@sub := {$M/@type} </act>
      <act> M/@si := 'mark' </act>
      <act> move(C, V) </act>
    </actions>
  </rule>

  <!-- y Ana llegó: so does a coordinator. -->
  <rule id="coordinator" order="backward">
    <match>
      <def> M := //CHUNK[@type='cnjcoo'][not(@si)] </def>
      <def> V := following-sibling::CHUNK[(@type='grup-verb' and @tense!='pp') or @type='sent' or
            @type='colon' or @type='cnjcoo'][1][@type='grup-verb'][(@finite and not(@sub)) or @ref =
            $M/following-sibling::CHUNK[1]/@ref] </def>
      <def> C := . | following-sibling::CHUNK[@ref &lt; $V/@ref] </def>
    </match>
    <actions>
      <act> V/@sub := {($V/@sub | $M[preceding-sibling::CHUNK[@type='grup-verb']]/@type)[1]} </act>
      <act> M/@si := 'cc' </act>
      <act> move(C, V) </act>
    </actions>
  </rule>

  <!-- Cuando llegó, su madre dormía: after another clause, a main clause begins at the comma. -->
  <rule id="main-clause">
    <match>
      <def> V := //CHUNK[@finite][not(@sub)][preceding-sibling::CHUNK[@type='grup-verb']] </def>
      <def> P := preceding-sibling::CHUNK[@type='grup-verb' or @type='sent' or
            @type='colon'][1][@type='grup-verb'] </def>
      <def> M := (preceding-sibling::CHUNK[1][@type='cm'][$V[contains(@sem, 'say')]] |
            preceding-sibling::CHUNK[@type='cm'][@ref > $P/@ref][not($V[contains(@sem,
            'say')]/preceding-sibling::CHUNK[1][@type='cm'])])[1] </def>
      <def> C := preceding-sibling::CHUNK[@ref >= $M/@ref] </def>
    </match>
    <actions>
      <act> move(C, V) </act>
    </actions>
  </rule>

  <!-- come pan: a verb takes what follows it, up to the next verb. -->
  <rule id="after-verb">
    <match>
      <def> C := //CHUNK[not(@si)][not(@type='grup-verb' or @type='sent' or @type='colon' or @type='rpar')] </def>
      <def> V := preceding-sibling::CHUNK[1][@type='grup-verb'] </def>
    </match>
    <actions>
      <act> C/@si := 'mod' </act>
      <act> move(C, V) </act>
    </actions>
  </rule>

  <!-- la decisión de marcharse, el hecho de que venga -->
  <rule id="noun-clause" order="backward">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][not(@si)][@prep='de' or
            CHUNK[@si='mark'][@type='cnjsub'][@prep='de']] </def>
      <def> A := preceding-sibling::CHUNK[1]/descendant-or-self::CHUNK[last()][@nominal or @type='adj'] </def>
    </match>
    <actions>
      <act> V/@si := 'mod' </act>
      <act> move(V, A) </act>
    </actions>
  </rule>

  <!-- canta y baila: two verbs in one tense, with no comma between them. -->
  <rule id="like-verbs" order="backward">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][CHUNK[@si='cc']][not(@si)] </def>
      <def> A := preceding-sibling::CHUNK[1][@type='grup-verb'][@tense =
            $V/@tense][not(CHUNK[last()][@type='cm'])][not(@sub) or not($V/CHUNK[@type='sn'][@ref &lt;
            $V/@ref])] </def>
    </match>
    <actions>
      <act> V/@si := 'conj' </act>
      <act> move(V, A) </act>
    </actions>
  </rule>

  <!-- dijo que vendría, salió para comer -->
  <rule id="subordinate-clause" order="backward">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][not(@si)][not(@finite) or @sub='cnjsub' or @sub='question'] </def>
      <def> A := preceding-sibling::CHUNK[1][@type='grup-verb'] </def>
    </match>
    <actions>
      <act> V/@si := 'clause' </act>
      <act> move(V, A) </act>
    </actions>
  </rule>

  <!-- el hombre que vino -->
  <rule id="relative-clause" order="backward">
    <match>
      <def> V := //CHUNK[@sub='rel'][not(@si)] </def>
      <def> A := preceding-sibling::CHUNK[not(@type='cm')][1]/descendant-or-self::CHUNK[@nominal][last()] </def>
    </match>
    <actions>
      <act> V/@si := 'rel' </act>
      <act> move(V, A) </act>
    </actions>
  </rule>

  <!-- vino, pero no comió -->
  <rule id="coordinated-clause">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][not(@si)][@sub='cnjcoo' or @sub='rel'] </def>
      <def> A := preceding-sibling::CHUNK[1][@type='grup-verb'] </def>
    </match>
    <actions>
      <act> V/@si := 'conj' </act>
      <act> move(V, A) </act>
    </actions>
  </rule>

  <!-- Ana come: what is still free belongs to the next verb. -->
  <rule id="before-verb" order="backward">
    <match>
      <def> C := //CHUNK[not(@si)][not(parent::CHUNK[@type='grup-verb'])][not(@type='sent' or
            @type='colon')][not(@finite) or @sub] </def>
      <def> V := following-sibling::CHUNK[1][@type='grup-verb'] </def>
    </match>
    <actions>
      <act> move(C, V) </act>
    </actions>
  </rule>

  <!-- Llueve, dijo Ana. -->
  <rule id="reported-speech">
    <match>
      <def> V := //CHUNK[@finite][not(@si)][contains(@sem,
            'say')][not(CHUNK[@sub='cnjsub'][CHUNK[@word='que']])] </def>
      <def> A := preceding-sibling::CHUNK[1][@type='grup-verb'][not(@si)] </def>
    </match>
    <actions>
      <act> A/@si := 'quote' </act>
      <act> move(A, V) </act>
    </actions>
  </rule>

  <!-- llegó, comió -->
  <rule id="juxtaposed-clause">
    <match>
      <def> V := //CHUNK[@finite][not(@si)][not(@sub)] </def>
      <def> A := preceding-sibling::CHUNK[1][@finite][not(@si)] </def>
    </match>
    <actions>
      <act> V/@si := 'conj' </act>
      <act> move(V, A) </act>
    </actions>
  </rule>

  <!-- With no verb, as in a headline, a phrase depends on the noun before it. -->
  <rule id="verbless">
    <match>
      <def> C := /SENTENCE/CHUNK[@type='grup-sp' or @type='grup-verb' or @type='adj'][not(@finite)] </def>
      <def> A := preceding-sibling::CHUNK[1][@nominal] </def>
    </match>
    <actions>
      <act> C/@si := 'mod' </act>
      <act> move(C, A) </act>
    </actions>
  </rule>

  <!-- All conjuncts depend on the first. -->
  <rule id="flat-coordination">
    <match>
      <def> C := //CHUNK[@si='conj']/CHUNK[@si='conj'] </def>
      <def> A := ../.. </def>
    </match>
    <actions>
      <act> move(C, A) </act>
    </actions>
  </rule>

  <!-- Si llueve, no voy. -->
  <rule id="fronted-clause">
    <match>
      <def> C := //CHUNK[@type='grup-verb']/CHUNK[@type='grup-verb'][not(@si)] </def>
    </match>
    <actions>
      <act> C/@si := 'clause' </act>
    </actions>
  </rule>

  <rule id="adjunct">
    <match>
      <def> C := //CHUNK[@type='grup-verb']/CHUNK[not(@si)] </def>
    </match>
    <actions>
      <act> C/@si := 'mod' </act>
    </actions>
  </rule>

  <rule id="top">
    <match>
      <def> C := /SENTENCE/CHUNK </def>
    </match>
    <actions>
      <act> C/@si := 'top' </act>
    </actions>
  </rule>

  <!-- se fue, me voy -->
  <rule id="reflexive">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][NODE//NODE[@kind='pro' or @kind='enc']] </def>
      <def> P := NODE//NODE[@kind='pro' or @kind='enc'][@lem='se' or (@per!='p3' and @per = $V/@per and @num =
            $V/@num)] </def>
    </match>
    <actions>
      <act> V/@se := 'yes' </act>
      <act> P/@role := 'reflexive' </act>
    </actions>
  </rule>

  <!-- Llegó el lunes: a time is no subject or object. -->
  <rule id="time">
    <match>
      <def> C := //CHUNK[@type='grup-verb']/CHUNK[@type='sn'][@si='mod'][(contains(@sem, 'time') and
            not(@word='tiempo' and not(@det))) or (@nominal='number' and CHUNK[contains(@sem, 'month')])] </def>
      <def> V := parent::CHUNK[not(@word='ser' or @word='tener' or @word='haber' or @word='pasar' or
            @word='durar' or @word='llevar' or @word='cumplir' or @word='quedar' or @word='faltar' or
            @word='necesitar') or $C/@det='dem'] </def>
    </match>
    <actions>
      <act> C/@si := 'time' </act>
    </actions>
  </rule>

  <!-- Ana come: the last noun phrase before the verb that can agree with it. -->
  <rule id="subject-before">
    <match>
      <def> V := //CHUNK[@finite] </def>
      <def> C := CHUNK[@type='sn'][@si='mod'][@ref &lt; $V/@ref][not(@kind='itg' or @det='itg') or
            @word='quién'][$V/@per='p3' or @per = $V/@per or CHUNK[@si='conj'] or ($V/@tense='pii' or
            $V/@tense='cni' or $V/@tense='prs' or $V/@tense='pis' or $V/@tense='imp')][last()] </def>
    </match>
    <actions>
      <act> C/@si := 'subj' </act>
    </actions>
  </rule>

  <!-- se llama Ane -->
  <rule id="naming">
    <match>
      <def> V := //CHUNK[@word='llamar'][@se] </def>
      <def> C := CHUNK[@type='sn'][@nominal='name'][@ref > $V/@ref][1] </def>
    </match>
    <actions>
      <act> C/@si := 'pred' </act>
    </actions>
  </rule>

  <!-- llegó el tren, se venden pisos, dijo Ana, ¿qué come Ana? -->
  <rule id="subject-after">
    <match>
      <def> V := //CHUNK[@finite][not(CHUNK[@si='subj'])][@per='p3'][not(@sub='rel') or
            CHUNK[@si='mark'][@prep or @word='donde'] or CHUNK[@type='sn'][@nominal='name']] </def>
      <def> C := CHUNK[@type='sn'][@si='mod'][not(@kind='itg' or @det='itg')][not(@num != $V/@num) or
            $V/@word='haber' or CHUNK[@si='conj']][1] </def>
      <def> Y := $V/@se or $V[@word='haber' or @word='doler'] or $V[contains(@sem, 'izan') or contains(@sem,
            'either')][not(@word='ser')] or contains($V/@chain, 'passive') or $V/CHUNK[@si='quote' or
            (@type='sn' and (@kind='itg' or @det='itg'))] or ($V[contains(@sem, 'say')] and
            $V/CHUNK[@sub='cnjsub']) or ($C[contains(@sem, 'animate') or @nominal='name' or
            @kind='tn'][@det='def' or @nominal!='noun'] and not($V[@word='ser' or @word='tener'])) </def>
    </match>
    <actions>
      <act> C/@si := 'subj' </act>
    </actions>
  </rule>

  <!-- es médico, está enfermo -->
  <rule id="predicate">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][contains(@sem, 'copula') or @word='quedar' or @word='seguir' or
            @word='permanecer' or @word='sentir'] </def>
      <def> C := CHUNK[@si='mod'][@type='adj' or (@type='sn' and $V[contains(@sem, 'copula')])][last()] </def>
    </match>
    <actions>
      <act> C/@si := 'pred' </act>
    </actions>
  </rule>

  <!-- come pan -->
  <rule id="object">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][not(contains(@sem, 'izan') or contains(@sem, 'copula'))] </def>
      <def> C := (CHUNK[@type='sn'][@si='mod'][not(@word='%' and $V[contains(@sem, 'either')])][@ref > $V/@ref
            or @kind='itg' or @det='itg'])[1] </def>
    </match>
    <actions>
      <act> C/@si := 'obj' </act>
    </actions>
  </rule>

  <!-- dijo que vendría, decidió venir -->
  <rule id="completive">
    <match>
      <def> C := //CHUNK[@si='clause'][(@tense='inf' and not(@prep)) or @sub='question' or
            CHUNK[@si='mark'][@word='que' or (@word='si' and ../parent::CHUNK[@word='saber' or
            @word='preguntar'])]] </def>
    </match>
    <actions>
      <act> C/@si := 'comp' </act>
    </actions>
  </rule>

  <!-- vio a Ana -->
  <rule id="personal-object">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][CHUNK[@prep='a']][not(contains(@sem, 'izan') or contains(@sem,
            'either') or contains(@sem, 'copula') or contains(@sem, 'dative') or contains(@sem, 'give') or
            contains(@sem, 'say'))][not(@se)][not(CHUNK[@si='obj' or @si='comp'])][not(NODE//NODE[@lem='le'])] </def>
      <def> C := CHUNK[@type='grup-sp'][@prep='a'][contains(@sem, 'animate') or contains(@sem, 'group') or
            @nominal='pronoun' or (@nominal='name' and not(contains(@sem, 'place')))][1] </def>
    </match>
    <actions>
      <act> C/@si := 'obj' </act>
    </actions>
  </rule>

  <!-- niega los derechos a los presos -->
  <rule id="indirect-object">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][CHUNK[@prep='a']][not(contains(@sem, 'move'))] </def>
      <def> C := CHUNK[@type='grup-sp'][@prep='a'][@si='mod'][@nominal][not(contains(@sem, 'time')) and
            @nominal!='number'][contains(@sem, 'animate') or contains(@sem, 'group') or @nominal='pronoun' or
            (not(contains(@sem, 'place')) and (@nominal='name' or $V[contains(@sem, 'dative') or
            contains(@sem, 'give') or contains(@sem, 'say')]))][1] </def>
    </match>
    <actions>
      <act> C/@si := 'iobj' </act>
    </actions>
  </rule>

  <!-- The focus, which Basque puts just before the verb: a question word, or else the first complement. -->
  <rule id="question-focus">
    <match>
      <def> C := //CHUNK[@type='grup-verb']/CHUNK[@kind='itg' or @det='itg'] </def>
    </match>
    <actions>
      <act> C/@focus := 'true' </act>
    </actions>
  </rule>

  <!-- come pan -->
  <rule id="focus">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][not(CHUNK[@focus])] </def>
      <def> C := CHUNK[@si='obj' or @si='pred'][@ref > $V/@ref][not(preceding-sibling::CHUNK[@type='cm'][@ref
            > $V/@ref])][1] </def>
    </match>
    <actions>
      <act> C/@focus := 'true' </act>
    </actions>
  </rule>

  <!-- va a la escuela, hay tres coches -->
  <rule id="other-focus">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][not(CHUNK[@focus])] </def>
      <def> C := CHUNK[(@si='subj' and $V/@word='haber') or (@prep='a' and $V[contains(@sem, 'move')]) or
            (@type='adv' and (@word='mucho' or @word='poco' or @word='bien' or @word='mal'))][@ref >
            $V/@ref][not(preceding-sibling::CHUNK[@type='cm'][@ref > $V/@ref])][1] </def>
    </match>
    <actions>
      <act> C/@focus := 'true' </act>
    </actions>
  </rule>

  <!-- As in Matxin's analysis, a preposition heads its chunk. -->
  <rule id="preposition-as-head">
    <match>
      <def> P := //CHUNK[@type='grup-sp']/NODE/NODE[@role='prep'][1] </def>
    </match>
    <actions>
      <act> head(P) </act>
    </actions>
  </rule>
</rules>
