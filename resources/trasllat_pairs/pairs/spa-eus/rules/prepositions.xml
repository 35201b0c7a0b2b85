<!-- Prepositions and syntactic functions, model-written. Each chunk gets its case. The lexicon gives a
     preposition's usual one, and these rules the others. -->
<rules format="1">

  <attribute name="nonfinite"/>  <!-- the tags of a verb with no auxiliary -->

  <!-- The form of an infinitive after a preposition. -->
  <table name="infinitives">
    para           nom.loc
    de             nom.loc
    a_fin_de       nom.loc
    con_el_fin_de  nom.loc
    a_punto_de     nom.loc
    a_la_hora_de   nom.loc
    a              ipf
    en             ipf
    al             nom.ine
    por            nom.mot
    con            nom.soc
    sin            perf
    tras           perf
    después_de     perf
    antes_de       perf
    hasta          perf
    en_lugar_de    perf
    en_vez_de      perf
  </table>

  <!-- Which auxiliary a verb takes: du, with an ergative subject, or da. -->
  <rule id="transitive">
    <match>
      <def> V := //CHUNK[@type='grup-verb'] </def>
    </match>
    <actions>
      <act> V/@trans := 'du' </act>
    </actions>
  </rule>

  <!-- llega, se levanta, fue visto -->
  <rule id="intransitive">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][contains(@sem, 'izan') or @word='haber' or (contains(@sem,
            'either') and not(CHUNK[@si='obj'] or @abs)) or (@se and not(CHUNK[@si='obj'] or contains(@sem,
            'ukan')) and not(contains(NODE/@lem, ' egin'))) or contains(@chain, 'passive') or contains(@chain,
            'state')] </def>
    </match>
    <actions>
      <act> V/@trans := 'da' </act>
    </actions>
  </rule>

  <!-- La clase termina: klasea amaitzen da. What changes by itself is a thing. -->
  <rule id="change">
    <match>
      <def> V := //CHUNK[@type='grup-verb'][contains(@sem, 'change')][not(@abs or CHUNK[@si='obj' or
            @si='comp'])][CHUNK[@si='subj'][@nominal='noun'][not(contains(@sem, 'animate') or contains(@sem,
            'group'))]] </def>
    </match>
    <actions>
      <act> V/@trans := 'da' </act>
    </actions>
  </rule>

  <!-- trata de dormir: lo egiten saiatzen da -->
  <rule id="trying">
    <match>
      <def> V := //CHUNK[@word='tratar'][NODE/@lem='saiatu'] </def>
    </match>
    <actions>
      <act> V/@trans := 'da' </act>
    </actions>
  </rule>

  <!-- La ley fue aprobada por el Gobierno: Gobernuak legea onartu zuen. -->
  <rule id="agent">
    <match>
      <def> V := //CHUNK[contains(@chain, 'passive') or @tense='pp'] </def>
      <def> A := CHUNK[@type='grup-sp'][@prep='por'][not(contains(@sem, 'time'))][@det or @nominal!='noun'][1] </def>
      <def> S ?= CHUNK[@si='subj'] </def>
    </match>
    <actions>
      <act> S/@si := 'obj' </act>
      <act> A/@si := 'subj' </act>
      <act> V/@trans := 'du' </act>
      <act> V/@per := 'p3' </act>
      <act> V/@abs := '3' + {substring(concat(@num, 's'), 1, 1)} </act>
      <act> V/@num := {substring(concat($A/@num, 'sg'), 1, 2)} </act>
    </actions>
  </rule>

  <!-- Ikusi nahi du, joan behar du: these modals are transitive. Jaten ari da is not. -->
  <rule id="modal">
    <match>
      <def> V := //CHUNK[contains(@chain, 'must') or contains(@chain, 'want')] </def>
    </match>
    <actions>
      <act> V/@trans := 'du' </act>
    </actions>
  </rule>

  <!-- hay que venir: etorri behar da -->
  <rule id="progressive-or-impersonal">
    <match>
      <def> V := //CHUNK[(contains(@chain, 'progressive') and not(contains(@chain, 'must'))) or @impersonal] </def>
    </match>
    <actions>
      <act> V/@trans := 'da' </act>
    </actions>
  </rule>

  <!-- come pan: ogia jaten du -->
  <rule id="absolutive">
    <match>
      <def> C := //CHUNK[@type='sn' or @type='adj' or @si='obj'] </def>
    </match>
    <actions>
      <act> C/@case := 'abs' </act>
    </actions>
  </rule>

  <!-- Ana come: Anak jaten du -->
  <rule id="ergative">
    <match>
      <def> C := //CHUNK[@trans='du']/CHUNK[@si='subj'] </def>
    </match>
    <actions>
      <act> C/@case := 'erg' </act>
    </actions>
  </rule>

  <!-- ayuda a su madre: amari laguntzen dio -->
  <rule id="dative-object">
    <match>
      <def> C := //CHUNK[@type='grup-verb'][contains(@sem, 'dative')]/CHUNK[@si='obj'] </def>
    </match>
    <actions>
      <act> C/@si := 'iobj' </act>
    </actions>
  </rule>

  <!-- a los presos: presoei -->
  <rule id="dative">
    <match>
      <def> C := //CHUNK[@si='iobj'] </def>
    </match>
    <actions>
      <act> C/@case := 'dat' </act>
    </actions>
  </rule>

  <!-- el lunes: astelehenean; a las tres: hiruretan -->
  <rule id="time">
    <match>
      <def> C := //CHUNK[@si='time' or (@prep='a' and (contains(@sem, 'time') or @nominal='number')) or
            (@prep='por' and (contains(@sem, 'time') or contains(@sem, 'place')))] </def>
    </match>
    <actions>
      <act> C/@case := 'ine' </act>
    </actions>
  </rule>

  <!-- todos los años, tres veces -->
  <rule id="frequency">
    <match>
      <def> C := //CHUNK[@si='time'][@word='vez'][@article='ind'] </def>
    </match>
    <actions>
      <act> C/@case := 'ins' </act>
    </actions>
  </rule>

  <!-- viene de Bilbao: Bilbotik; habla de política: politikaz -->
  <rule id="source">
    <match>
      <def> C := //CHUNK[@type='grup-verb']/CHUNK[@type='grup-sp'][@prep='de'][@si='mod'] </def>
    </match>
    <actions>
      <act> C/@case := 'ins' </act>
    </actions>
  </rule>

  <!-- sale de casa: etxetik -->
  <rule id="origin">
    <match>
      <def> C := //CHUNK[@type='grup-verb']/CHUNK[@type='grup-sp'][@prep='de'][contains(@sem, 'place') or
            parent::CHUNK[contains(@sem, 'move') or @word='sacar' or @word='quitar' or @word='retirar' or
            @word='recibir']] </def>
    </match>
    <actions>
      <act> C/@case := 'abl' </act>
    </actions>
  </rule>

  <!-- The case that a verb asks for in place of a Spanish preposition. -->
  <table name="government">
    convertir:en    abs
    transformar:en  abs
    oponer:a        gen
    depender:de     gen
    acordar:de      soc
    olvidar:de      ins
    acercar:a       all
    jugar:a         ine
    unir:a          soc
    soñar:con       soc
    preguntar:por   ins
    pasar:por       abl
    entrar:en       ine
    contar:con      abs
    esperar:a       dat
    ganar:a         dat
    parecer:a       dat
    acusar:de       mot
    luchar:por      mot
  </table>

  <rule id="government">
    <match>
      <def> C := //CHUNK[@type='grup-verb']/CHUNK[@type='grup-sp'][not(@post)][@si='mod'] </def>
    </match>
    <actions>
      <act> C/@case := &lookup('government', {../@word} + ':' + C/@prep) + ' ' + C/@case </act>
      <act> substitute(C/@case, '^ |(?&lt;=.) .*', '') </act>
    </actions>
  </rule>

  <!-- lleno de gente: jendez beteta -->
  <rule id="full-of">
    <match>
      <def> C := //CHUNK[@word='lleno' or @word='cubierto' or @word='repleto' or @word='harto' or
            @word='orgulloso']/CHUNK[@type='grup-sp'][@prep='de'] </def>
    </match>
    <actions>
      <act> C/@case := 'ins' </act>
      <act> C/@article := {substring(concat(self::CHUNK[@det]/@article, 'ind'), 1, 3 - boolean(@det))} </act>
    </actions>
  </rule>

  <!-- es de Ana: Anarena da; es de Bilbao: Bilbokoa da -->
  <rule id="belonging">
    <match>
      <def> C :=
            //CHUNK[@word='ser'][@type='grup-verb'][not(CHUNK[@si='pred'])]/CHUNK[@type='grup-sp'][@prep='de'] </def>
    </match>
    <actions>
      <act> C/@case := 'gen' </act>
      <act> C/@si := 'pred' </act>
    </actions>
  </rule>

  <!-- las calles de Bilbao: Bilboko kaleak -->
  <rule id="genitive-of-place">
    <match>
      <def> C := //CHUNK[@prep='de'][@case='gen'][contains(@sem, 'place') or contains(@sem, 'time') or
            contains(@sem, 'group') or @nominal='number' or not(@nominal)] </def>
    </match>
    <actions>
      <act> C/@case := 'loc' </act>
    </actions>
  </rule>

  <!-- problemas de seguridad: segurtasun arazoak -->
  <rule id="compound">
    <match>
      <def> C :=
            //CHUNK[@nominal='noun']/CHUNK[@prep='de'][@nominal='noun'][not(@det)][@article='sg'][not(contains(@sem,
            'place') or contains(@sem, 'time') or contains(@sem, 'month') or contains(@sem,
            'animate'))][not(NODE/NODE or CHUNK)] </def>
    </match>
    <actions>
      <act> C/@case := 'bare' </act>
      <act> C/@si := 'compound' </act>
    </actions>
  </rule>

  <!-- un niño de diez años: hamar urteko haurra -->
  <rule id="measure">
    <match>
      <def> C := //CHUNK[@nominal]/CHUNK[@prep='de'][@article='ind'][NODE/NODE[@pos='num']][not(contains(@sem,
            'animate'))] </def>
    </match>
    <actions>
      <act> C/@case := 'loc' </act>
      <act> C/@article := 'sg' </act>
    </actions>
  </rule>

  <!-- uno de los niños: haurretako bat -->
  <rule id="partitive">
    <match>
      <def> C := //CHUNK[@nominal='pronoun' or @nominal='number']/CHUNK[@prep='de'][@article='pl'] </def>
    </match>
    <actions>
      <act> C/@case := 'loc' </act>
    </actions>
  </rule>

  <!-- para Ana: Anarentzat; para mañana: biharko -->
  <rule id="benefactive">
    <match>
      <def> C := //CHUNK[@type='grup-sp'][@prep='para'][contains(@sem, 'animate') or contains(@sem, 'group')
            or @nominal='pronoun' or (@nominal='name' and not(contains(@sem, 'place')))] </def>
    </match>
    <actions>
      <act> C/@case := 'ben' </act>
    </actions>
  </rule>

  <!-- para la fiesta: jairako -->
  <rule id="purpose">
    <match>
      <def> C := //CHUNK[@case='des'] </def>
    </match>
    <actions>
      <act> C/@case := 'all.attr' </act>
    </actions>
  </rule>

  <!-- habla inglés: ingelesez; en tren: trenez -->
  <list name="means">
    coche tren autobús avión barco metro taxi bicicleta bici moto euskera castellano español inglés francés alemán
  </list>

  <rule id="means">
    <match>
      <def> C := //CHUNK[not(@det)][(@prep='en' and @si='mod') or (../@word='hablar' and not(@prep) and
            @si!='subj')][in(@word, 'means')] </def>
    </match>
    <actions>
      <act> C/@case := 'ins' </act>
      <act> C/@article := 'ind' </act>
      <act> C/@si := 'mod' </act>
    </actions>
  </rule>

  <!-- durante dos años: bi urtez -->
  <rule id="duration">
    <match>
      <def> C := //CHUNK[@prep='durante'][@article='ind'] </def>
      <def> P := NODE/NODE[@role='postposition'] </def>
    </match>
    <actions>
      <act> C/@case := 'ins' </act>
      <act> delete(C/@post) </act>
      <act> delete(P) </act>
    </actions>
  </rule>

  <!-- hace dos años: duela bi urte -->
  <rule id="ago">
    <match>
      <def> C := //CHUNK[@prep='hace'] </def>
      <def> P := NODE/NODE[@role='prep'] </def>
    </match>
    <actions>
      <act> P/@lem := 'duela' </act>
      <act> P/@cat := 'part' </act>
      <act> P/@mi := 'part' </act>
      <act> P/@role := 'ago' </act>
      <act> C/@case := 'abs' </act>
    </actions>
  </rule>

  <!-- más alto que Ana: Ana baino altuagoa -->
  <rule id="than">
    <match>
      <def> C := //CHUNK[@type='grup-sp'][@prep='que'] </def>
      <def> P := NODE/NODE[@role='prep'] </def>
    </match>
    <actions>
      <act> P/@lem := 'baino' </act>
      <act> P/@role := 'postposition' </act>
      <act> C/@case := 'abs' </act>
    </actions>
  </rule>

  <!-- tiene más dinero que yo: nik baino diru gehiago du -->
  <rule id="than-subject">
    <match>
      <def> C := //CHUNK[@si='obj']/CHUNK[@type='grup-sp'][@prep='que'][@kind='tn' or @nominal='name' or
            contains(@sem, 'animate')] </def>
    </match>
    <actions>
      <act> C/@case := 'erg' </act>
    </actions>
  </rule>

  <!-- trabaja como profesor: irakasle gisa -->
  <rule id="as">
    <match>
      <def> C := //CHUNK[@type='grup-sp'][@prep='como'][not(@post)] </def>
      <def> P := NODE/NODE[@role='prep'] </def>
    </match>
    <actions>
      <act> P/@lem := 'gisa' </act>
      <act> P/@role := 'postposition' </act>
      <act> C/@case := 'bare' </act>
    </actions>
  </rule>

  <!-- confía en Ana: Anarengan -->
  <rule id="animate-place">
    <match>
      <def> C := //CHUNK[@case='ine' or @case='abl' or @case='all'][contains(@sem, 'animate') or
            @kind='tn'][not(@post)] </def>
    </match>
    <actions>
      <act> C/@case += '.anim' </act>
    </actions>
  </rule>

  <!-- A phrase that modifies a noun takes -ko: el acuerdo con Francia, Frantziarekiko akordioa. -->
  <rule id="attributive-case">
    <match>
      <def> C := //CHUNK[@nominal]/CHUNK[@type='grup-sp'][@si='mod'][not(@post)][@case='soc' or @case='ben' or
            @case='abl' or @case='all' or @case='ine'] </def>
    </match>
    <actions>
      <act> C/@case += '.attr' </act>
      <act> substitute(C/@case, '^ine.attr', 'loc') </act>
    </actions>
  </rule>

  <!-- la ley contra el ruido: zarataren aurkako legea -->
  <rule id="attributive-postposition">
    <match>
      <def> P := //CHUNK[@nominal]/CHUNK[@type='grup-sp'][@si='mod'][@post]/NODE/NODE[@role='postposition'] </def>
    </match>
    <actions>
      <act> substitute(P/@lem, 'an$', '') </act>
      <act> P/@lem += 'ko' </act>
      <act> substitute(P/@lem, 'nko$', 'ngo') </act>
    </actions>
  </rule>

  <!-- no tiene dinero: ez du dirurik -->
  <rule id="negative-partitive">
    <match>
      <def> C := //CHUNK[@case='abs'][@nominal='noun'][@det='none' or (not(@det) and @article!='ind' and
            parent::CHUNK[@neg] and (@si='obj' or ../@word='haber'))] </def>
      <def> N ?= NODE/NODE[@word='ninguno'] </def>
    </match>
    <actions>
      <act> C/@case := 'par' </act>
      <act> delete(N) </act>
    </actions>
  </rule>

  <!-- ningún alumno lo sabe: ikasle batek ere ez daki -->
  <rule id="not-even-one">
    <match>
      <def> C := //CHUNK[@det='none'][not(@case='par' or @post)] </def>
    </match>
    <actions>
      <act> E := node(C) </act>
      <act> E/@lem := 'ere' </act>
      <act> E/@role := 'postposition' </act>
    </actions>
  </rule>

  <!-- está enfermo: gaixo dago; es capaz: gai da -->
  <rule id="state">
    <match>
      <def> C := //CHUNK[@type='grup-verb']/CHUNK[@type='adj'][@case='abs'][@word='posible' or @word='capaz'
            or not(parent::CHUNK[@word='ser' or @word='parecer'])] </def>
    </match>
    <actions>
      <act> C/@case := 'bare' </act>
    </actions>
  </rule>

  <!-- está cansado: nekatuta dago -->
  <rule id="resulting-state">
    <match>
      <def> N := //CHUNK[@type='adj'][@case='bare']/NODE[matches(@lem,
            '[td]u$|^(ireki|bete|hil)$')][not(@mark)] </def>
    </match>
    <actions>
      <act> N/@lem += 'ta' </act>
      <act> substitute(N/@lem, 'lta$', 'lda') </act>
    </actions>
  </rule>

  <!-- The partitive and the bare form take no article. -->
  <rule id="caseless">
    <match>
      <def> C := //CHUNK[@article][@case='par' or @case='bare'] </def>
    </match>
    <actions>
      <act> C/@article := 'ind' </act>
      <act> substitute(C/@case, 'bare', 'abs') </act>
    </actions>
  </rule>

  <!-- Conjuncts and appositions share a case. -->
  <rule id="shared-case">
    <match>
      <def> C := //CHUNK[@si='conj' or @si='appos'][@article] </def>
      <def> A := parent::CHUNK[@case] </def>
    </match>
    <actions>
      <act> C/@case := A/@case </act>
      <act> C/@article := {($C/@article[not($A/@case='par' or $A/@type='adj')] | $A/@article)[last()]} </act>
    </actions>
  </rule>

  <!-- entre Ana y Luis: Anaren eta Luisen artean -->
  <rule id="shared-postposition">
    <match>
      <def> P := //CHUNK[@post]/NODE/NODE[@role='postposition'] </def>
      <def> C := (../../CHUNK[@si='conj'][@type='sn']/descendant-or-self::CHUNK[@si='conj'])[last()] </def>
    </match>
    <actions>
      <act> move(P, C) </act>
    </actions>
  </rule>

  <!-- me gusta leer: irakurtzea -->
  <rule id="infinitive">
    <match>
      <def> V := //CHUNK[@tense='inf'] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'nom.abs' </act>
    </actions>
  </rule>

  <!-- además de leer: irakurtzeaz gain -->
  <rule id="infinitive-with-postposition">
    <match>
      <def> V := //CHUNK[@tense='inf'][@post] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'nom.' + V/@case </act>
    </actions>
  </rule>

  <!-- para leer: irakurtzeko -->
  <rule id="infinitive-with-preposition">
    <match>
      <def> V := //CHUNK[@tense='inf'][@prep] </def>
    </match>
    <actions>
      <act> V/@nonfinite := &lookup('infinitives', V/@prep) + ' ' + V/@nonfinite </act>
      <act> substitute(V/@nonfinite, '^ |(?&lt;=.) .*', '') </act>
    </actions>
  </rule>

  <!-- viene a comer: jatera dator -->
  <rule id="goal">
    <match>
      <def> V := //CHUNK[@tense='inf'][@prep='a'][parent::CHUNK[contains(@sem, 'move') or @word='obligar' or
            @word='invitar' or @word='animar']] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'nom.all' </act>
    </actions>
  </rule>

  <!-- sabe nadar, intenta dormir -->
  <rule id="activity">
    <match>
      <def> V := //CHUNK[@tense='inf'][(not(@prep) and parent::CHUNK[@word='saber' or @word='intentar' or
            @word='dejar' or @word='ver' or @word='permitir' or @word='procurar']) or ../@word='tratar'] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'ipf' </act>
    </actions>
  </rule>

  <!-- deja de fumar: erretzeari uzten dio; trata de dormir -->
  <rule id="ceasing">
    <match>
      <def> V := //CHUNK[@tense='inf'][@prep='de'] </def>
      <def> H := parent::CHUNK[@word='dejar'] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'nom.dat' </act>
      <act> H/@dat := '3s' </act>
    </actions>
  </rule>

  <!-- leyendo: irakurriz -->
  <rule id="gerund">
    <match>
      <def> V := //CHUNK[@tense='ger'] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'ger' </act>
    </actions>
  </rule>

  <!-- sigue lloviendo -->
  <rule id="continuing">
    <match>
      <def> V := //CHUNK[@tense='ger'][parent::CHUNK[@word='seguir' or @word='continuar' or @word='llevar']] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'ipf' </act>
    </actions>
  </rule>

  <rule id="participle">
    <match>
      <def> V := //CHUNK[@tense='pp'] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'state' </act>
    </actions>
  </rule>

  <!-- la ley aprobada: onartutako legea -->
  <rule id="attributive-participle">
    <match>
      <def> V := //CHUNK[@nominal]/CHUNK[@tense='pp'] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'attr' </act>
    </actions>
  </rule>
</rules>
