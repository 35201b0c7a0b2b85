<!-- The order of nodes, model-written: possessive, numeral, noun, adjective, determiner. The chunk's case
     then goes to its last word. -->
<rules format="1">

  <!-- etxe handi bat -->
  <rule id="after-head">
    <match>
      <def> N := //NODE/NODE[@cat='adj' or @cat='det' or @mi='qnt.after' or @lem='inguru' or @rank > 0] </def>
    </match>
    <actions>
      <act> N/@relord := 'right' </act>
    </actions>
  </rule>

  <!-- nire bi etxe -->
  <rule id="before-head">
    <match>
      <def> N := //NODE/NODE[@cat='attr' or @cat='num' or @mi='qnt' or @role='degree' or @role='particle' or
            @role='name' or @role='number'] </def>
    </match>
    <actions>
      <act> N/@relord := 'left' </act>
    </actions>
  </rule>

  <!-- etxe handi guzti hauek -->
  <rule id="determiner-last">
    <match>
      <def> N := //NODE/NODE[@cat='det' or @mi='qnt.after' or @pos='predet'] </def>
    </match>
    <actions>
      <act> N/@rank := {3 + (@cat='det')} </act>
    </actions>
  </rule>

  <!-- nire bi etxeak, Bush presidentea -->
  <rule id="numeral-next-to-noun">
    <match>
      <def> N := //NODE/NODE[@relord='left'][@pos='num' or @role='name' or @role='number'] </def>
    </match>
    <actions>
      <act> N/@rank := {1 + (@role='name')} </act>
    </actions>
  </rule>

  <rule id="more-than">
    <match>
      <def> N := //NODE[@role='than' or @role='more'] </def>
    </match>
    <actions>
      <act> N/@relord := 'right' </act>
      <act> N/@rank := {6 + (@role='more')} </act>
    </actions>
  </rule>

  <!-- etxearen aurrean -->
  <rule id="postposition">
    <match>
      <def> N := //NODE[@role='postposition'] </def>
    </match>
    <actions>
      <act> N/@relord := 'right' </act>
      <act> N/@rank := '9' </act>
    </actions>
  </rule>

  <rule id="nodes">
    <match>
      <def> C := //CHUNK </def>
    </match>
    <actions>
      <act> order(C) </act>
    </actions>
  </rule>

  <!-- etxe handi batean -->
  <rule id="last-word">
    <match>
      <def> C := //CHUNK[@case][@article] </def>
      <def> N := NODE/descendant-or-self::NODE[@ord = $C/@size - count($C/NODE/NODE[@role='postposition'])] </def>
    </match>
    <actions>
      <act> N/@case := C/@case </act>
      <act> N/@article := C/@article </act>
    </actions>
  </rule>
</rules>
