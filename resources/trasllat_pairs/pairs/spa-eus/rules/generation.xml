<!-- Morphological generation, model-written. The last word of each chunk gets the tags that the generator
     needs. A word that the lexicon lacks borrows its ending from a stand-in that ends like it. -->
<rules format="1">

  <attribute name="like"/>
  <attribute name="ending"/>

  <!-- lo que dijo: esan zuena; el de Ana: Anarena. With no noun, the modifier is declined. -->
  <rule id="headless-relative">
    <match>
      <def> C := //CHUNK[@case][not(NODE/@lem)] </def>
      <def> N := (CHUNK[@si='rel']/NODE/descendant-or-self::NODE[@role='finite'])[1] </def>
    </match>
    <actions>
      <act> N/@lem := &generate(N/@lem, N/@mi) </act>
      <act> N/@cat := 'n' </act>
      <act> N/@pos := 'n' </act>
      <act> N/@case := C/@case </act>
      <act> N/@article := C/@article </act>
    </actions>
  </rule>

  <rule id="headless-genitive">
    <match>
      <def> C := //CHUNK[@case][not(NODE/@lem) or (@si='pred' and @prep='de')] </def>
      <def> N := (CHUNK[@prep='de'][not($C/NODE/@lem)] |
            self::CHUNK[@prep='de'][@si='pred'])[1]/NODE/descendant-or-self::NODE[@case][not(@mark or
            @cat='adv')] </def>
    </match>
    <actions>
      <act> N/@tags := &generate(N/@lem, N/@cat + '.' + N/@article + '.' + N/@case) + ' ' + &generate(N/@lem,
            N/@cat + '.' + N/@case) </act>
      <act> N/@lem := {normalize-space(concat($N/@tags, substring($N/@lem, 1, 99 * ($N/@tags=' '))))} </act>
      <act> N/@cat := 'n' </act>
      <act> N/@case := {substring(concat(self::CHUNK[not(@si='pred')]/@case, 'abs'), 1, 3)} </act>
      <act> N/@article := {substring(concat(self::CHUNK[not(@si='pred')]/@article, ../@num, 'sg'), 1, 2)} </act>
      <act> N/@pos := 'n' </act>
    </actions>
  </rule>

  <!-- Other words stand in their citation form. -->
  <rule id="citation-form">
    <match>
      <def> N := //NODE[@mi][not(@case)][not(@role='finite' or @role='carrier' or @role='main')][@cat!='np'] </def>
    </match>
    <actions>
      <act> delete(N/@mi) </act>
    </actions>
  </rule>

  <!-- Adverbs do not decline. -->
  <rule id="adverb">
    <match>
      <def> N := //NODE[@case][@cat='adv' or not(@lem)] </def>
    </match>
    <actions>
      <act> delete(N/@case) </act>
    </actions>
  </rule>

  <!-- etxe, n.pl.dat: etxeei -->
  <rule id="declension">
    <match>
      <def> N := //NODE[@case] </def>
    </match>
    <actions>
      <act> N/@mi := N/@cat + '.' + N/@article + '.' + N/@case </act>
      <act> N/@tags := &generate(N/@lem, N/@mi) </act>
    </actions>
  </rule>

  <!-- Names and pronouns have no article. -->
  <rule id="no-article">
    <match>
      <def> N := //NODE[@case][not(@tags) or @mark] </def>
    </match>
    <actions>
      <act> N/@mi := N/@cat + '.' + N/@case </act>
      <act> N/@tags := &generate(N/@lem, N/@mi) </act>
    </actions>
  </rule>

  <!-- este, un: no indefinite of their own -->
  <rule id="singular">
    <match>
      <def> N := //NODE[@case][not(@tags)][@cat='det'] </def>
    </match>
    <actions>
      <act> N/@mi := 'det.sg.' + N/@case </act>
      <act> N/@tags := &generate(N/@lem, N/@mi) </act>
    </actions>
  </rule>

  <!-- A number goes by how it is read: 5ean, 6an. -->
  <rule id="stand-in">
    <match>
      <def> N := //NODE[@case][not(@tags) or @mark] </def>
    </match>
    <actions>
      <act> N/@like := N/@lem </act>
      <act> substitute(N/@like, '^.*[^a-zA-Z0-9áéíóú]$', 't') </act>
      <act> substitute(N/@like, '^.*([02468]1|5|[13579]0|[1-9]00)$|^1$', 't') </act>
      <act> substitute(N/@like, '^.*[0-9eiouyáéíóúAEIOUY]$', 'o') </act>
      <act> substitute(N/@like, '^.*[zx]$', 's') </act>
      <act> substitute(N/@like, '^.*[^aonlsr]$', 't') </act>
      <act> substitute(N/@like, '^.*(?=.$)', '') </act>
      <act> N/@mi := 'n.' + N/@article + '.' + N/@case </act>
    </actions>
  </rule>

  <!-- Kowalskirekin, with no article -->
  <rule id="stand-in-name">
    <match>
      <def> N := //NODE[@like][@pos='np' or not(@pos) or @pos='code' or @pos='abbr' or @pos='web' or
            (@pos='num' and (@case='abs' or @case='erg'))] </def>
    </match>
    <actions>
      <act> N/@mi := 'np.' + N/@case </act>
      <act> substitute(N/@mi, '^np\.(abl|all|soc|ben)\.attr', 'np.\1') </act>
    </actions>
  </rule>

  <rule id="borrowed-ending">
    <match>
      <def> N := //NODE[@like] </def>
    </match>
    <actions>
      <act> N/@ending := &generate('-' + N/@like, N/@mi) </act>
      <act> substitute(N/@ending, '^-[onlsrt]', '') </act>
      <act> delete(N/@mi) </act>
    </actions>
  </rule>

  <!-- An address keeps its letters and its case: ana@example.org-i -->
  <rule id="address">
    <match>
      <def> N := //NODE[@pos='web'] </def>
    </match>
    <actions>
      <act> N/@mark := '=' </act>
      <act> N/@lem += {substring('-', 1, string-length(@ending) > 0 and @like != 'a')} </act>
    </actions>
  </rule>

  <!-- An ending that begins with a hyphen replaces a final a. -->
  <rule id="joined-ending">
    <match>
      <def> N := //NODE[@ending] </def>
    </match>
    <actions>
      <act> N/@lem := {substring(@lem, 1, string-length(@lem) - starts-with(@ending, '-'))} +
            {translate(@ending, '-', '')} </act>
    </actions>
  </rule>
</rules>
