<!-- The order of chunks, model-written. Modifiers go before their noun, and the verb after its complements,
     with the focus next to it. What follows a comma stays where it is. -->
<rules format="1">

  <!-- la casa de Ana que compré: erosi nuen Anaren etxea -->
  <rule id="noun-modifier">
    <match>
      <def> C := //CHUNK[@nominal or @type='adj']/CHUNK[@si='mod' or @si='rel' or
            @si='compound'][not(@type='adj')] </def>
    </match>
    <actions>
      <act> C/@relord := 'left' </act>
      <act> C/@rank := {(@si='compound') - (@si='rel')} </act>
    </actions>
  </rule>

  <!-- come pan en casa: etxean ogia jaten du -->
  <rule id="complement">
    <match>
      <def> V := //CHUNK[@type='grup-verb'] </def>
      <def> C := CHUNK[@ref > $V/@ref][@si='subj' or @si='obj' or @si='iobj' or @si='pred' or @si='mod' or
            @si='time' or ((@si='clause' or @si='comp') and (@nonfinite or $V/@si='rel' or (@si='clause' and
            @suffix and count(.//CHUNK) &lt; 4)))][not(@type='cm' or
            @type='dash')][not($V/CHUNK[@si='quote'])][$V/@si='rel' or not(preceding-sibling::CHUNK[@type='cm'
            or @type='dash'][@ref > $V/@ref])] </def>
    </match>
    <actions>
      <act> C/@relord := 'left' </act>
      <act> C/@rank := '2' </act>
    </actions>
  </rule>

  <!-- llegó el tren: trena iritsi zen -->
  <rule id="subject">
    <match>
      <def> C := //CHUNK[@si='subj'][@rank] </def>
    </match>
    <actions>
      <act> C/@rank := '1' </act>
    </actions>
  </rule>

  <rule id="focus">
    <match>
      <def> C := //CHUNK[@focus] </def>
    </match>
    <actions>
      <act> C/@relord := 'left-jointly' </act>
    </actions>
  </rule>

  <!-- In a main clause, an indirect object that follows the focus follows the verb too. -->
  <rule id="after-focus">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][not(@suffix or @nonfinite)][CHUNK[@focus]] </def>
      <def> F := CHUNK[@focus][1] </def>
      <def> C := CHUNK[@ref > $F/@ref][@si='iobj' or $F[@kind='itg' or @det='itg']][@relord='left'] </def>
    </match>
    <actions>
      <act> C/@relord := 'right' </act>
      <act> delete(C/@rank) </act>
    </actions>
  </rule>

  <!-- Ana no ha leído el libro: Anak ez du liburua irakurri -->
  <rule id="negative-auxiliary">
    <match>
      <def> C := //CHUNK[@si='aux'] </def>
    </match>
    <actions>
      <act> C/@relord := 'left' </act>
      <act> C/@rank := '1.5' </act>
    </actions>
  </rule>

  <!-- ¿Por qué no ha venido?: Zergatik ez da etorri? -->
  <rule id="negative-question">
    <match>
      <def> C := //CHUNK[@si='aux'][../CHUNK[@focus][@kind='itg' or @det='itg']] </def>
    </match>
    <actions>
      <act> C/@relord := 'left-jointly' </act>
    </actions>
  </rule>

  <!-- Ana no tiene dinero: Anak ez du dirurik -->
  <rule id="negative-synthetic">
    <match>
      <def> V := //CHUNK[@neg][NODE/@role='finite'][not(@suffix) or @suffix='comp'] </def>
      <def> C := CHUNK[@ref > $V/@ref][@relord] </def>
    </match>
    <actions>
      <act> C/@relord := 'right' </act>
      <act> delete(C/@rank) </act>
    </actions>
  </rule>

  <!-- aunque llueve: euria egiten duen arren -->
  <rule id="subordinator">
    <match>
      <def> C := //CHUNK[@si='mark'][NODE/@cat='sub'] </def>
    </match>
    <actions>
      <act> C/@relord := 'right-jointly' </act>
    </actions>
  </rule>

  <!-- A conjunction opens what it joins. -->
  <rule id="conjunction">
    <match>
      <def> C := //CHUNK[@si='cc' or (@si='mark' and not(@relord))] </def>
    </match>
    <actions>
      <act> C/@relord := 'left' </act>
      <act> C/@rank := '-8' </act>
    </actions>
  </rule>

  <!-- también, at the head of a sentence -->
  <rule id="also">
    <match>
      <def> N := //CHUNK[@word='también'][not(preceding-sibling::CHUNK)][@ref &lt; ../@ref]/NODE </def>
    </match>
    <actions>
      <act> N/@lem := 'gainera' </act>
    </actions>
  </rule>

  <!-- A pair of quotation marks goes around the highest chunk between them. -->
  <rule id="quotation">
    <match>
      <def> O := //CHUNK[@si='open'] </def>
      <def> C := (//CHUNK[@si='close'][@ref > $O/@ref])[1] </def>
      <def> H := (//NODE[@ref > $O/@ref][@ref &lt;
            $C/@ref][not(parent::CHUNK[@type='quot'])])[1]/ancestor::CHUNK[1] </def>
    </match>
    <actions>
      <act> move(O, H) </act>
      <act> move(C, H) </act>
      <act> O/@relord := 'left' </act>
      <act> O/@rank := '-7' </act>
      <act> C/@relord := 'right' </act>
      <act> C/@rank := '1' </act>
      <act> O/@si := 'punct' </act>
      <act> C/@si := 'punct' </act>
    </actions>
  </rule>

  <!-- One with no partner goes to the edge of its clause. -->
  <rule id="lone-quotation-mark">
    <match>
      <def> Q := //CHUNK[@si='open' or @si='close'] </def>
      <def> S := /SENTENCE </def>
    </match>
    <actions>
      <act> move(Q, S) </act>
    </actions>
  </rule>

  <rule id="chunks">
    <match>
      <def> S := /SENTENCE </def>
    </match>
    <actions>
      <act> order(S) </act>
    </actions>
  </rule>
</rules>
