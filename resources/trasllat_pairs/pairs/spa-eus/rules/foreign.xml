<!-- Corrections from another parser, model-written. They apply only to parsed input: Universal Dependencies,
     or Matxin's own functions. Our chunks stay; a chunk moves to the one that has its word's head. -->
<rules format="1">

  <table name="functions">
    nsubj       subj
    nsubj:pass  subj
    subj        subj
    obj         obj
  </table>

  <!-- Compró el libro mi hermana: which noun phrase is the subject, and of which verb. -->
  <rule id="given-function">
    <match>
      <def> C := //CHUNK[@type='sn'] </def>
      <def> N := NODE[has(@deprel, 'nsubj nsubj:pass subj obj')] </def>
      <def> V := //CHUNK[@type='grup-verb'][NODE/descendant-or-self::NODE/@ref = $N/@head][not(ancestor::CHUNK/@id = $C/@id)] </def>
    </match>
    <actions>
      <act> move(C, V) </act>
      <act> C/@si := &amp;lookup('functions', N/@deprel) </act>
    </actions>
  </rule>

  <!-- Leyó el libro de historia en casa: whether a prepositional phrase goes with a noun or with the verb. -->
  <rule id="given-attachment">
    <match>
      <def> C := //CHUNK[@type='grup-sp'][@si='mod'] </def>
      <def> N := NODE/descendant-or-self::NODE[has(@deprel, 'nmod obl')] </def>
      <def> H := //CHUNK[NODE/descendant-or-self::NODE/@ref = $N/@head][not(ancestor-or-self::CHUNK/@id = $C/@id)] </def>
    </match>
    <actions>
      <act> move(C, H) </act>
    </actions>
  </rule>

</rules>
