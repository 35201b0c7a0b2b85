<!-- Operations inside chunks, model-written. What the function words say moves up to the chunk, and they go. -->
<rules format="1">

  <attribute name="case"/>
  <attribute name="post"/>     <!-- a postposition -->
  <attribute name="article"/>  <!-- sg, pl or ind -->
  <attribute name="suffix"/>   <!-- what makes a verb subordinate -->
  <attribute name="abs"/>      <!-- the persons that a verb agrees with: 1s, 3p -->
  <attribute name="dat"/>
  <attribute name="erg"/>
  <attribute name="clitic"/>   <!-- me, te, nos or os, which may be either object -->

  <!-- The noun heads its chunk again, with the preposition under it. -->
  <rule id="noun-as-head">
    <match>
      <def> P := //CHUNK[@type='grup-sp']/NODE[@role='prep'] </def>
      <def> N := NODE[last()] </def>
    </match>
    <actions>
      <act> head(N) </act>
    </actions>
  </rule>

  <!-- con Ana: -rekin; contra Ana: -ren aurka -->
  <rule id="preposition">
    <match>
      <def> P := //CHUNK/NODE/NODE[@role='prep'][@cat='case' or @cat='post'] </def>
      <def> C := ../.. </def>
    </match>
    <actions>
      <act> C/@case := {substring-after(@mi, '.')} </act>
      <act> C/@post := {self::NODE[@cat='post']/@lem} </act>
      <act> P/@role := {substring('postposition', 1, 99 * (@cat='post'))} </act>
    </actions>
  </rule>

  <!-- lo veo, le doy, me ve -->
  <rule id="accusative-pronoun">
    <match>
      <def> P := //NODE[@word='lo'][@pos='prn'] </def>
      <def> V := ancestor::CHUNK[1][@type='grup-verb'] </def>
    </match>
    <actions>
      <act> V/@abs := '3' + {substring(concat(@num, 's'), 1, 1)} </act>
    </actions>
  </rule>

  <!-- le doy -->
  <rule id="dative-pronoun">
    <match>
      <def> P := //NODE[@word='le'] </def>
      <def> V := ancestor::CHUNK[1][@type='grup-verb'] </def>
    </match>
    <actions>
      <act> V/@dat := '3' + {substring(@num, 1, 1)} </act>
    </actions>
  </rule>

  <!-- se lo doy -->
  <rule id="dative-se">
    <match>
      <def> V := //CHUNK[@se][@abs][NODE//NODE[@word='se']] </def>
    </match>
    <actions>
      <act> V/@dat := '3s' </act>
      <act> delete(V/@se) </act>
    </actions>
  </rule>

  <!-- me ve, nos da -->
  <rule id="speaker-pronoun">
    <match>
      <def> P := //NODE[@kind='pro' or @kind='enc'][@per!='p3'][not(@role)] </def>
      <def> V := ancestor::CHUNK[1][@type='grup-verb'] </def>
    </match>
    <actions>
      <act> V/@clitic := {substring(@per, 2)} + {substring(@num, 1, 1)} </act>
    </actions>
  </rule>

  <!-- Of a verb chain only the main verb is left; the chain is made anew. -->
  <rule id="verb-chain" order="backward">
    <match>
      <def> N := //CHUNK[@type='grup-verb']/NODE//NODE[not(@role='degree' or @role='postposition')] </def>
    </match>
    <actions>
      <act> delete(N) </act>
    </actions>
  </rule>

  <!-- The subordinator says which suffix the verb takes. -->
  <rule id="subordinator">
    <match>
      <def> M := //CHUNK[@si='mark'] </def>
      <def> N := NODE[@cat='sub'] </def>
      <def> V := parent::CHUNK </def>
    </match>
    <actions>
      <act> V/@suffix := {substring-after($N/@mi, '.')} </act>
    </actions>
  </rule>

  <!-- que, si: the suffix is all that is left of them. -->
  <rule id="suffix-only">
    <match>
      <def> M := //CHUNK[@si='mark'][NODE[starts-with(@lem, '-') or @lem='ba-']] </def>
    </match>
    <actions>
      <act> delete(M) </act>
    </actions>
  </rule>

  <!-- ¿ and ¡, and the commas around a phrase that will go before its noun. -->
  <rule id="needless-mark">
    <match>
      <def> C := //CHUNK[@type='lquest' or @si='around'] </def>
    </match>
    <actions>
      <act> delete(C) </act>
    </actions>
  </rule>

  <!-- la semana pasada: joan den astea -->
  <rule id="last-week">
    <match>
      <def> N := //NODE[@role='last'] </def>
    </match>
    <actions>
      <act> N/@lem := 'joan den' </act>
      <act> N/@cat := 'attr' </act>
    </actions>
  </rule>

  <!-- y media: eta erdi -->
  <rule id="half-past">
    <match>
      <def> N := //NODE[@role='past'] </def>
    </match>
    <actions>
      <act> N/@lem := {substring('erdi laurden', 1 + 5 * (@word='cuarto'), 4 + 3 * (@word='cuarto'))} </act>
      <act> N/@cat := 'n' </act>
    </actions>
  </rule>

  <!-- más dinero: diru gehiago -->
  <rule id="amount">
    <match>
      <def> N := //NODE[@role='amount'] </def>
    </match>
    <actions>
      <act> N/@cat := 'qnt' </act>
      <act> N/@mi := 'qnt.after' </act>
    </actions>
  </rule>

  <rule id="number">
    <match>
      <def> C := //CHUNK[@nominal or @type='adj' or @type='grup-sp'] </def>
    </match>
    <actions>
      <act> C/@article := {substring(concat(@num, 'sg'), 1, 2)} </act>
    </actions>
  </rule>

  <!-- tres casas: hiru etxe; muchas casas: etxe asko -->
  <rule id="quantified">
    <match>
      <def> C := //CHUNK[@nominal][not(@det='def' or @det='dem' or @det='pos')][NODE[@cat='qnt' or
            NODE[@cat='qnt' or @cat='num' or @role='number' or (@pos='num' and not(@role='name') and
            @cat!='det') or @word='millón' or @word='billón']]] </def>
    </match>
    <actions>
      <act> C/@article := 'ind' </act>
    </actions>
  </rule>

  <!-- un 20 %: % 20 -->
  <rule id="percentage">
    <match>
      <def> C := //CHUNK[@word='%' or @word='por ciento'] </def>
      <def> H := NODE </def>
      <def> N := $H/NODE[@pos='num'][last()] </def>
      <def> D ?= $H/NODE[@word='un'] </def>
    </match>
    <actions>
      <act> N/@lem := {substring('ehuneko %', 1 + 8 * (@word='%'), 7)} + ' ' + N/@lem </act>
      <act> N/@pos := 'n' </act>
      <act> N/@mi := 'num' </act>
      <act> head(N) </act>
      <act> delete(H) </act>
      <act> delete(D) </act>
      <act> C/@article := 'ind' </act>
    </actions>
  </rule>

  <!-- unos veinte -->
  <rule id="about">
    <match>
      <def> N := //NODE[@word='un'][@num='pl'][../NODE[@pos='num']] </def>
    </match>
    <actions>
      <act> N/@lem := 'inguru' </act>
      <act> N/@cat := 'n' </act>
    </actions>
  </rule>

  <!-- toda la casa: etxe osoa -->
  <rule id="whole">
    <match>
      <def> N := //NODE[@pos='predet'][@num='sg'] </def>
    </match>
    <actions>
      <act> N/@lem := 'oso' </act>
    </actions>
  </rule>

  <!-- otra casa: beste etxe bat -->
  <rule id="another">
    <match>
      <def> C := //CHUNK[@det='ind'][@num='sg'][NODE/NODE[@word='otro']][not(NODE/NODE[@cat='det'])] </def>
    </match>
    <actions>
      <act> N := node(C) </act>
      <act> N/@lem := 'bat' </act>
      <act> N/@cat := 'det' </act>
    </actions>
  </rule>

  <!-- ustedes: zuek -->
  <rule id="polite-plural">
    <match>
      <def> N := //NODE[@word='usted'][@num='pl'] </def>
    </match>
    <actions>
      <act> N/@lem := 'zuek' </act>
    </actions>
  </rule>

  <!-- ningún problema -->
  <rule id="none">
    <match>
      <def> N := //NODE[@word='ninguno'][@pos='det'] </def>
      <def> C := ancestor::CHUNK[1][@nominal='noun'] </def>
    </match>
    <actions>
      <act> C/@det := 'none' </act>
    </actions>
  </rule>

  <!-- el más grande: handiena -->
  <rule id="superlative">
    <match>
      <def> D := //NODE[@word='más'][@role='degree'] </def>
      <def> A := parent::NODE[@cat='adj'][not(@mark)][ancestor::CHUNK[1][@det='def' or @det='pos']] </def>
    </match>
    <actions>
      <act> A/@lem := &generate(A/@lem, 'adj.pl.gen') </act>
      <act> delete(D) </act>
    </actions>
  </rule>

  <!-- más grande: handiago -->
  <rule id="comparative">
    <match>
      <def> D := //NODE[@word='más'][@role='degree'] </def>
      <def> A := parent::NODE[@cat='adj' or @cat='adv'][not(@mark)] </def>
    </match>
    <actions>
      <act> substitute(A/@lem, 'r$', 'rr') </act>
      <act> substitute(A/@lem, 'a$', '') </act>
      <act> A/@lem += 'ago' </act>
      <act> delete(D) </act>
    </actions>
  </rule>

  <!-- más de veinte casas: hogei etxe baino gehiago -->
  <rule id="more-than">
    <match>
      <def> M := //NODE[@role='more'] </def>
      <def> T := ../NODE[@role='than'] </def>
      <def> C := ancestor::CHUNK[1] </def>
    </match>
    <actions>
      <act> T/@lem := 'baino' </act>
      <act> T/@cat := 'part' </act>
      <act> M/@cat := 'qnt' </act>
      <act> move(T, C) </act>
      <act> move(M, C) </act>
      <act> C/@article := 'ind' </act>
    </actions>
  </rule>

  <!-- An article, or a preposition that is only a case. -->
  <rule id="empty-word" order="backward">
    <match>
      <def> N := //CHUNK/NODE//NODE[not(@lem) or @cat='case' or (@pos='pr' and @cat='post' and not(@role))] </def>
    </match>
    <actions>
      <act> delete(N) </act>
    </actions>
  </rule>

  <!-- A preposition or a subordinator that found nothing to govern has no word of its own. -->
  <rule id="stray-suffix">
    <match>
      <def> N := //CHUNK/NODE[@cat='case' or @cat='sub'][starts-with(@lem, '-') or @lem='ba-'] </def>
    </match>
    <actions>
      <act> delete(N/@lem) </act>
    </actions>
  </rule>

  <!-- los heridos: a participle declines like a noun. -->
  <rule id="participle-as-noun">
    <match>
      <def> N := //CHUNK[@nominal]/NODE[@cat='vblex'] </def>
    </match>
    <actions>
      <act> N/@cat := 'n' </act>
    </actions>
  </rule>
</rules>
