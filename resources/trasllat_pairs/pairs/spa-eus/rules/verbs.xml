<!-- Verb chains, model-written. A chain is the main verb, any modal, and the auxiliary. The word with
     role="carrier" takes the aspect, and the one with role="finite" the tense and the persons. -->
<rules format="1">

  <attribute name="aspect"/>
  <attribute name="series"/>
  <attribute name="tags"/>

  <!-- The aspect and the auxiliary's series for each Spanish tense, simple and with haber. -->
  <table name="tenses">
    pri          ipf pres
    pii          ipf past
    ifi          perf past
    fti          fut pres
    cni          fut cond
    prs          ipf pres
    pis          ipf past
    imp          ipf pres
    pri+perfect  perf pres
    pii+perfect  perf past
    ifi+perfect  perf past
    fti+perfect  perf pres
    cni+perfect  fut past
    prs+perfect  perf pres
    pis+perfect  perf past
    imp+perfect  perf pres
  </table>

  <!-- ven: etorri -->
  <rule id="imperative">
    <match>
      <def> V := //CHUNK[@tense='imp' or (@tense='prs' and @si='top' and @neg and
            @per='p2')][not(CHUNK[@si='subj'] or @suffix)] </def>
    </match>
    <actions>
      <act> V/@nonfinite := 'perf' </act>
    </actions>
  </rule>

  <rule id="tense">
    <match>
      <def> V := //CHUNK[@finite][not(@nonfinite)] </def>
    </match>
    <actions>
      <act> V/@aspect := &lookup('tenses', V/@tense + {substring('+perfect', 1, 8 * contains(@chain,
            'perfect'))}) </act>
      <act> V/@series := {substring-after(@aspect, ' ')} </act>
      <act> V/@aspect := {substring-before(@aspect, ' ')} </act>
    </actions>
  </rule>

  <!-- va a venir: etorriko da -->
  <rule id="going-to">
    <match>
      <def> V := //CHUNK[@aspect][contains(@chain, 'going')] </def>
    </match>
    <actions>
      <act> V/@aspect := 'fut' </act>
    </actions>
  </rule>

  <!-- dijo que vendría: etorriko zela esan zuen -->
  <rule id="reported-future">
    <match>
      <def> V := //CHUNK[@series='cond'][@suffix='comp'][parent::CHUNK[@series='past']] </def>
    </match>
    <actions>
      <act> V/@series := 'past' </act>
    </actions>
  </rule>

  <!-- si viniera: etorriko balitz -->
  <rule id="hypothesis">
    <match>
      <def> V := //CHUNK[@suffix='if'][@tense='pis'][not(@dat)] </def>
    </match>
    <actions>
      <act> V/@series := 'hyp' </act>
      <act> substitute(V/@aspect, 'ipf', 'fut') </act>
    </actions>
  </rule>

  <!-- trabaja mucho: lan asko egiten du -->
  <rule id="much-of-a-compound">
    <match>
      <def> N := //CHUNK[@type='grup-verb']/NODE[contains(@lem, ' egin')] </def>
      <def> A := ../CHUNK[@type='adv'][@word='mucho' or @word='poco' or @word='demasiado'] </def>
    </match>
    <actions>
      <act> M := node(A) </act>
      <act> M/@lem := {substring-before(@lem, ' egin')} </act>
      <act> substitute(M/@lem, '(?&lt;=euri)a$|(?&lt;=elur)ra$', '') </act>
      <act> M/@relord := 'left' </act>
      <act> N/@lem := 'egin' </act>
      <act> A/@focus := 'true' </act>
    </actions>
  </rule>

  <rule id="carrier">
    <match>
      <def> N := //CHUNK[@type='grup-verb']/NODE </def>
    </match>
    <actions>
      <act> N/@role := 'carrier' </act>
    </actions>
  </rule>

  <!-- no puede venir: ezin da etorri -->
  <rule id="impossibility">
    <match>
      <def> V := //CHUNK[@neg][@series][contains(@chain, 'can')][@aspect='ipf' or @series='cond'] </def>
    </match>
    <actions>
      <act> V/@neg := 'ezin' </act>
      <act> V/@aspect := 'perf' </act>
      <act> substitute(V/@chain, 'can', '') </act>
    </actions>
  </rule>

  <!-- puede venir: etor daiteke -->
  <rule id="potential">
    <match>
      <def> V := //CHUNK[contains(@chain, 'can')][@tense='pri' or @tense='cni' or
            @tense='prs'][@series][not(@trans='da' and @dat)][not(contains(@chain, 'perfect'))] </def>
    </match>
    <actions>
      <act> V/@aspect := 'rad' </act>
      <act> V/@series := 'pot' </act>
      <act> substitute(V/@chain, 'can', '') </act>
    </actions>
  </rule>

  <!-- tiene que venir: etorri behar du -->
  <table name="modals">
    can    ahal izan
    must   behar izan
    want   nahi izan
    state  egon
  </table>

  <rule id="modal">
    <match>
      <def> V := //CHUNK[@chain][matches(@chain, 'can|must|want|state')] </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> M := node(N) </act>
      <act> M/@lem := V/@chain </act>
      <act> substitute(M/@lem, '^.*?(can|must|want|state).*', '\1') </act>
      <act> N/@mi := 'vblex.' + {substring(concat(substring('state', 1, 5 * ($M/@lem='state')), 'perf'), 1, 4
            + ($M/@lem='state'))} </act>
      <act> M/@lem := &lookup('modals', M/@lem) </act>
      <act> M/@role := 'carrier' </act>
      <act> M/@rank := '2' </act>
      <act> N/@role := 'main' </act>
    </actions>
  </rule>

  <!-- está comiendo: jaten ari da -->
  <rule id="progressive">
    <match>
      <def> V := //CHUNK[contains(@chain, 'progressive')] </def>
      <def> N := NODE[@role='carrier'] </def>
    </match>
    <actions>
      <act> M := node(N) </act>
      <act> M/@lem := 'ari izan' </act>
      <act> M/@role := 'carrier' </act>
      <act> M/@rank := '2' </act>
      <act> N/@role := 'main' </act>
      <act> N/@mi := 'vblex.ipf' </act>
    </actions>
  </rule>

  <!-- acaba de llegar: iritsi berri da -->
  <rule id="just">
    <match>
      <def> V := //CHUNK[contains(@chain, 'just')][@aspect] </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> M := node(N) </act>
      <act> M/@lem := 'berri' </act>
      <act> M/@rank := '1' </act>
      <act> V/@aspect := 'perf' </act>
    </actions>
  </rule>

  <!-- vuelve a llover -->
  <rule id="again">
    <match>
      <def> V := //CHUNK[contains(@chain, 'again')] </def>
      <def> N := NODE </def>
    </match>
    <actions>
      <act> M := node(N) </act>
      <act> M/@lem := 'berriro' </act>
      <act> M/@role := 'degree' </act>
    </actions>
  </rule>

  <!-- para comer: jateko -->
  <rule id="nonfinite">
    <match>
      <def> N := //NODE[@role='carrier'] </def>
      <def> V := ancestor::CHUNK[1][@nonfinite] </def>
    </match>
    <actions>
      <act> N/@mi := 'vblex.' + V/@nonfinite </act>
    </actions>
  </rule>

  <!-- The tags of the finite form: vblex.pres.a3p.d3p.e3s -->
  <rule id="agreement">
    <match>
      <def> V := //CHUNK[@series] </def>
    </match>
    <actions>
      <act> V/@tags := 'vblex.' + V/@series + '.a' + V/@abs + '.d' + V/@dat + '.e' + V/@erg </act>
      <act> substitute(V/@tags, '\.[de](?![123])', '') </act>
    </actions>
  </rule>

  <!-- niega: ukatzen dizkie -->
  <rule id="auxiliary">
    <match>
      <def> V := //CHUNK[@series] </def>
      <def> N := (NODE | NODE/NODE)[@role='carrier'] </def>
    </match>
    <actions>
      <act> N/@mi := 'vblex.' + V/@aspect </act>
      <act> A := node(V) </act>
      <act> A/@role := 'finite' </act>
      <act> A/@rank := '5' </act>
      <act> A/@mi := V/@tags </act>
      <act> A/@lem := {substring('izanukan', 1 + 4 * boolean(@erg), 4)} </act>
      <act> A/@tags := &generate(A/@lem, A/@mi) </act>
    </actions>
  </rule>

  <!-- The auxiliary has no form for some persons together: it then agrees with a third-person object. -->
  <rule id="impossible-persons">
    <match>
      <def> A := //NODE[@role='finite'][not(@tags)] </def>
    </match>
    <actions>
      <act> substitute(A/@mi, '\.d..', '') </act>
      <act> substitute(A/@mi, 'a[12].(?=\.e)', 'a3s') </act>
    </actions>
  </rule>

  <!-- está, va, sabe, es, tiene: dago, doa, daki, da, du. A verb with a finite form of its own needs no auxiliary. -->
  <rule id="own-form">
    <match>
      <def> V := //CHUNK[@aspect='ipf' or @series='hyp'][not(contains(@chain, 'habit'))] </def>
      <def> N := (NODE | NODE/NODE)[@role='carrier'] </def>
    </match>
    <actions>
      <act> N/@tags := &generate(N/@lem, V/@tags) </act>
    </actions>
  </rule>

  <rule id="synthetic">
    <match>
      <def> N := //NODE[@role='carrier'][@tags] </def>
      <def> V := ancestor::CHUNK[1] </def>
      <def> A := $V/NODE/NODE[@role='finite'] </def>
    </match>
    <actions>
      <act> N/@mi := V/@tags </act>
      <act> N/@role := 'finite' </act>
      <act> delete(A) </act>
    </actions>
  </rule>

  <!-- dela, den, denean, delako -->
  <rule id="subordinating-suffix">
    <match>
      <def> V := //CHUNK[@series][@suffix][not(@suffix='if')] </def>
      <def> A := (NODE | NODE/NODE)[@role='finite'] </def>
    </match>
    <actions>
      <act> A/@mi += '.' + V/@suffix </act>
    </actions>
  </rule>

  <!-- badator -->
  <rule id="condition">
    <match>
      <def> V := //CHUNK[@series][@suffix='if'] </def>
      <def> A := (NODE | NODE/NODE)[@role='finite'] </def>
    </match>
    <actions>
      <act> B := node(A) </act>
      <act> B/@lem := 'ba-' </act>
      <act> B/@role := 'particle' </act>
    </actions>
  </rule>

  <!-- lo sé: badakit. A synthetic verb does not open a sentence. -->
  <rule id="affirmative">
    <match>
      <def> V := //CHUNK[@si='top'][not(@neg)][NODE[@role='finite'][not(@lem='izan')]][not(CHUNK[@nominal or
            @type='adv' or @type='adj' or @type='grup-sp' or (@type='grup-verb' and @nonfinite)])] </def>
      <def> A := NODE </def>
    </match>
    <actions>
      <act> B := node(A) </act>
      <act> B/@lem := 'ba-' </act>
      <act> B/@role := 'particle' </act>
    </actions>
  </rule>

  <!-- ez du ikusi; but ikusi ez duena -->
  <rule id="negation">
    <match>
      <def> V := //CHUNK[@neg] </def>
      <def> A := (NODE | NODE/NODE)[@role='finite' or (@role='carrier' and not($V/@series))][last()] </def>
    </match>
    <actions>
      <act> E := node(A) </act>
      <act> E/@lem := V/@neg </act>
      <act> substitute(E/@lem, 'yes', 'ez') </act>
      <act> E/@role := 'particle' </act>
      <act> E/@rank := '-1' </act>
    </actions>
  </rule>

  <!-- In a main or a completive clause, ez and the auxiliary leave the verb and go before its complements. -->
  <rule id="fronted-auxiliary">
    <match>
      <def> V := //CHUNK[@neg][@series][not(@suffix) or @suffix='comp'] </def>
      <def> A := NODE/NODE[@role='finite'] </def>
    </match>
    <actions>
      <act> C := chunk(V) </act>
      <act> C/@si := 'aux' </act>
      <act> move(A, C) </act>
    </actions>
  </rule>
</rules>
