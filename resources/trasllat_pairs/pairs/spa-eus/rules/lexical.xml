<!-- Lexical transfer, model-written. `pos` keeps the Spanish category, and `cat` gets the Basque one. -->
<rules format="1">

  <attribute name="cat"/>

  <rule id="equivalent">
    <match>
      <def> N := //NODE </def>
    </match>
    <actions>
      <act> N/@word := N/@lem </act>
      <act> N/@lem := &lexicon(N) </act>
      <act> N/@mi := &lexiconTags(N) </act>
      <act> N/@mark := &lexiconMark(N) </act>
      <act> N/@cat := {substring-before(concat(@mi, '.'), '.')} </act>
    </actions>
  </rule>
</rules>
