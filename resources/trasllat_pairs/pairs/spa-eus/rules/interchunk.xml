<!-- Operations between chunks, model-written. A verb learns the persons of its subject and objects, and the
     suffix that its clause needs. -->
<rules format="1">

  <attribute name="person"/>

  <!-- que viene, si viene o no: datorren -->
  <rule id="relative">
    <match>
      <def> V := //CHUNK[@si='rel' or @sub='question' or (@si='comp' and @suffix='if')] </def>
    </match>
    <actions>
      <act> V/@suffix := 'rel' </act>
    </actions>
  </rule>

  <!-- Habló Ana, que llegó ayer: Basque puts a relative before its noun, so a loose one becomes a clause apart. -->
  <rule id="loose-relative">
    <match>
      <def> V := //CHUNK[@si='rel'][count(.//CHUNK) > 2] </def>
      <def> H := ancestor::CHUNK[@type='grup-verb'][1][@ref &lt; $V/@ref][@si='top' or @si='conj' or
            @si='comp'] </def>
      <def> M := $H/CHUNK[@type='cm'][@ref &lt; $V/@ref][@ref > $V/../@ref][last()] </def>
    </match>
    <actions>
      <act> V/@si := 'loose' </act>
      <act> delete(V/@suffix) </act>
      <act> move(V, H) </act>
      <act> C := chunk(M) </act>
      <act> N := node(C) </act>
      <act> N/@lem := 'eta' </act>
      <act> C/@si := 'cc' </act>
      <act> move(C, V) </act>
    </actions>
  </rule>

  <!-- A relative that goes before its noun loses its commas. -->
  <rule id="relative-comma">
    <match>
      <def> V := //CHUNK[@si='rel'] </def>
      <def> M := ancestor::CHUNK[@type='grup-verb'][1]/CHUNK[@type='cm'][@ref &lt; $V/@ref][@ref > $V/../@ref] </def>
    </match>
    <actions>
      <act> delete(M) </act>
    </actions>
  </rule>

  <rule id="relative-closing-comma">
    <match>
      <def> M := //CHUNK[@si='rel' or @nonfinite='attr']/CHUNK[last()][@type='cm'] </def>
    </match>
    <actions>
      <act> delete(M) </act>
    </actions>
  </rule>

  <!-- quiero que vengas: zu etortzea nahi dut -->
  <rule id="subjunctive">
    <match>
      <def> V := //CHUNK[@suffix='comp'][@tense='prs' or @tense='pis'][not(parent::CHUNK[@word='creer' or
            @word='pensar' or @word='parecer'])] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'nom.abs' </act>
    </actions>
  </rule>

  <!-- el hecho de que viene: datorren gertaera -->
  <rule id="noun-clause">
    <match>
      <def> V := //CHUNK[@nominal]/CHUNK[@si='mod'][@suffix='comp'] </def>
    </match>
    <actions>
      <act> V/@suffix := 'rel' </act>
      <act> substitute(V/@nonfinite, 'abs', 'loc') </act>
    </actions>
  </rule>

  <!-- le dijo que viniera: etortzeko esan zion -->
  <rule id="request">
    <match>
      <def> V := //CHUNK[@suffix='purpose' or (@suffix='comp' and @nonfinite and parent::CHUNK[@word='decir'
            or @word='pedir' or @word='ordenar' or @word='exigir'])] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'nom.loc' </act>
    </actions>
  </rule>

  <!-- antes de que llegue: iritsi aurretik -->
  <rule id="participle-clause">
    <match>
      <def> V := //CHUNK[@suffix='perf'] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'perf' </act>
    </actions>
  </rule>

  <!-- que canta y baila -->
  <rule id="shared-suffix">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][@si='conj'][not(@suffix)] </def>
      <def> A := parent::CHUNK[@suffix or @nonfinite][@tense = $V/@tense] </def>
    </match>
    <actions>
      <act> V/@suffix := A/@suffix </act>
      <act> V/@nonfinite := A/@nonfinite </act>
    </actions>
  </rule>

  <!-- nunca viene, nadie lo sabe -->
  <rule id="negative-word">
    <match>
      <def> V := //CHUNK[@finite][CHUNK[@word='nunca' or @word='jamás' or @word='tampoco' or @word='nadie' or
            @word='nada' or @word='ni siquiera' or @det='none']] </def>
    </match>
    <actions>
      <act> V/@neg := 'yes' </act>
    </actions>
  </rule>

  <!-- The person of a chunk, as the auxiliary's tags have it. -->
  <rule id="person">
    <match>
      <def> C := //CHUNK[@si='subj' or @si='obj' or @si='iobj' or @finite] </def>
    </match>
    <actions>
      <act> C/@person := {substring(concat(substring(@per, 2), '3'), 1, 1)} + {substring(concat(@num, 's'), 1,
            1)} </act>
    </actions>
  </rule>

  <!-- Coordinated nouns are plural; asko and gutxi take a singular verb. -->
  <rule id="plural-person">
    <match>
      <def> C := //CHUNK[@si='subj' or @si='obj' or @si='iobj'][@person='3s'][CHUNK[@si='conj'][@nominal]] </def>
    </match>
    <actions>
      <act> C/@person := '3p' </act>
    </actions>
  </rule>

  <!-- no tiene libros: ez du libururik -->
  <rule id="singular-person">
    <match>
      <def> C := //CHUNK[@si='subj' or @si='obj'][@person='3p'][@case='par' or (@si='obj' and
            NODE/NODE[@mi='qnt.after'])] </def>
    </match>
    <actions>
      <act> C/@person := '3s' </act>
    </actions>
  </rule>

  <!-- yo cantaba, hay dos casas: the Spanish verb does not show these subjects. -->
  <rule id="subject-person">
    <match>
      <def> V := //CHUNK[@finite] </def>
      <def> S := CHUNK[@si='subj'][@kind='tn' or $V/@word='haber'] </def>
    </match>
    <actions>
      <act> V/@person := S/@person </act>
    </actions>
  </rule>

  <!-- Lo hice porque quería: the imperfect is the same in the first person and the third. -->
  <rule id="same-speaker">
    <match>
      <def> V := //CHUNK[@person='3s'][@tense='pii' or @tense='cni' or
            @tense='pis'][not(CHUNK[@si='subj'])][@si='clause' or @si='conj'] </def>
      <def> A := parent::CHUNK[@finite][@person='1s'] </def>
    </match>
    <actions>
      <act> V/@person := '1s' </act>
    </actions>
  </rule>

  <!-- usted viene: zu zatoz -->
  <rule id="polite-person">
    <match>
      <def> V := //CHUNK[@finite][CHUNK[@si='subj'][@word='usted']] </def>
    </match>
    <actions>
      <act> substitute(V/@person, '3', '2') </act>
    </actions>
  </rule>

  <!-- compra libros: liburuak erosten ditu -->
  <rule id="object-person">
    <match>
      <def> V := //CHUNK[@finite] </def>
      <def> O := CHUNK[@si='obj'] </def>
    </match>
    <actions>
      <act> V/@abs := O/@person </act>
    </actions>
  </rule>

  <!-- los libros que compré: the noun is the missing object. -->
  <rule id="missing-object">
    <match>
      <def> V := //CHUNK[@si='rel'][@trans='du'][not(@abs)][not(CHUNK[@type='grup-verb'])] </def>
      <def> A := parent::CHUNK[@num='pl'][$V/@person!='3p' or $V/CHUNK[@si='subj']] </def>
    </match>
    <actions>
      <act> V/@abs := '3p' </act>
    </actions>
  </rule>

  <!-- a los presos: dizkie -->
  <rule id="indirect-person">
    <match>
      <def> V := //CHUNK[@finite] </def>
      <def> O := CHUNK[@si='iobj'] </def>
    </match>
    <actions>
      <act> V/@dat := O/@person </act>
    </actions>
  </rule>

  <!-- me da un libro, me gusta; but me ve -->
  <rule id="dative-clitic">
    <match>
      <def> V := //CHUNK[@clitic][@abs or @trans='da' or contains(@sem, 'give') or contains(@sem, 'say') or
            contains(@sem, 'dative') or contains(@sem, 'copula') or CHUNK[@si='comp'] or contains(NODE/@lem,
            ' egin')] </def>
    </match>
    <actions>
      <act> V/@dat := V/@clitic </act>
      <act> delete(V/@clitic) </act>
    </actions>
  </rule>

  <!-- me ve: ikusten nau -->
  <rule id="absolutive-clitic">
    <match>
      <def> V := //CHUNK[@clitic] </def>
    </match>
    <actions>
      <act> V/@abs := V/@clitic </act>
    </actions>
  </rule>

  <!-- la llamé: deitu nion -->
  <rule id="dative-verb">
    <match>
      <def> V := //CHUNK[@finite][@abs][not(@dat)][contains(@sem, 'dative')] </def>
    </match>
    <actions>
      <act> V/@dat := V/@abs </act>
      <act> delete(V/@abs) </act>
    </actions>
  </rule>

  <!-- A clause that loses its auxiliary shows its subject by a pronoun: zu etortzea. -->
  <table name="pronouns">
    1s  ni
    2s  zu
    1p  gu
    2p  zuek
  </table>

  <rule id="subject-pronoun">
    <match>
      <def> V := //CHUNK[@finite][@nonfinite='nom.abs'][@per!='p3'][not(CHUNK[@si='subj'])] </def>
    </match>
    <actions>
      <act> C := chunk(V) </act>
      <act> N := node(C) </act>
      <act> N/@lem := &lookup('pronouns', V/@person) </act>
      <act> N/@cat := 'prn' </act>
      <act> C/@si := 'subj' </act>
      <act> C/@relord := 'left' </act>
      <act> C/@article := 'sg' </act>
      <act> C/@case := {substring('abserg', 1 + 3 * (@trans='du'), 3)} </act>
    </actions>
  </rule>

  <!-- Los vecinos venden sus casas: beren etxeak -->
  <rule id="plural-possessor">
    <match>
      <def> N :=
            //NODE[@word='su'][@lem='bere'][ancestor::CHUNK[@finite][1][@person='3p']][not(ancestor::CHUNK[@si='subj'])] </def>
    </match>
    <actions>
      <act> N/@lem := 'beren' </act>
    </actions>
  </rule>

  <!-- With du the subject is the ergative, and with da the absolutive. -->
  <rule id="transitive-agreement">
    <match>
      <def> V := //CHUNK[@finite][@trans='du'] </def>
    </match>
    <actions>
      <act> V/@erg := V/@person </act>
      <act> V/@abs := {substring(concat(@abs, '3s'), 1, 2)} </act>
    </actions>
  </rule>

  <rule id="intransitive-agreement">
    <match>
      <def> V := //CHUNK[@finite][@trans='da'] </def>
    </match>
    <actions>
      <act> V/@abs := V/@person </act>
    </actions>
  </rule>
</rules>
