<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ca" sourcelanguage="en">
<context>
    <name>Accidents</name>
    <message>
        <source>Trasllat met an error of its own. Your work is still here, and you can go on.</source>
        <translation>El Trasllat ha tingut un error intern. La vostra feina encara és aquí i podeu continuar.</translation>
    </message>
    <message>
        <source>A copy of what you had not saved is in {0}.</source>
        <translation>Hi ha una còpia del que no havíeu desat a {0}.</translation>
    </message>
</context>
<context>
    <name>AddressBar</name>
    <message>
        <source>A web address, or the path of a file</source>
        <translation>Una adreça web o el camí d&apos;un fitxer</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adreça</translation>
    </message>
    <message>
        <source>Language shown</source>
        <translation>Llengua mostrada</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Traducció</translation>
    </message>
</context>
<context>
    <name>Assistants</name>
    <message>
        <source>Matches</source>
        <translation>Coincidències</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estil</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Comprovacions</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordança</translation>
    </message>
    <message>
        <source>Words to look for in the memory</source>
        <translation>Paraules per cercar a la memòria</translation>
    </message>
    <message>
        <source>Concordance search</source>
        <translation>Cerca de concordances</translation>
    </message>
    <message>
        <source>Assistants</source>
        <translation>Assistents</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Consells</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memòria</translation>
    </message>
    <message>
        <source>Ctrl+R takes the best match</source>
        <translation>Ctrl+R aplica la millor</translation>
    </message>
    <message>
        <source>Nothing to say about this segment.</source>
        <translation>Cap observació sobre aquest segment.</translation>
    </message>
    <message>
        <source>Glossary  </source>
        <translation>Glossari  </translation>
    </message>
    <message>
        <source>↳ Write “{0}”</source>
        <translation>↳ Escriu «{0}»</translation>
    </message>
    <message>
        <source>No match. The segments that you confirm are remembered.</source>
        <translation>Cap coincidència. Els segments que confirmeu es recorden.</translation>
    </message>
    <message>
        <source>typed text</source>
        <translation>text escrit</translation>
    </message>
    <message>
        <source>The memory does not have this.</source>
        <translation>Això no és a la memòria.</translation>
    </message>
    <message>
        <source>More will be listed as these are mended.</source>
        <translation>Se&apos;n mostraran més a mesura que els corregiu.</translation>
    </message>
    <message>
        <source>✓ Numbers, formatting, unknown words and terms are in order.</source>
        <translation>✓ Els nombres, el format, les paraules desconegudes i els termes són correctes.</translation>
    </message>
</context>
<context>
    <name>Browser</name>
    <message>
        <source>Opening…</source>
        <translation>S&apos;està obrint…</translation>
    </message>
    <message>
        <source>Translating…</source>
        <translation>S&apos;està traduint…</translation>
    </message>
    <message>
        <source>Waiting for a pair…</source>
        <translation>S&apos;està esperant un parell…</translation>
    </message>
    <message>
        <source>Translating… {0:.0%}</source>
        <translation>S&apos;està traduint… {0:.0%}</translation>
    </message>
</context>
<context>
    <name>ChoiceMenu</name>
    <message>
        <source>Readings</source>
        <translation>Lectures</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Alternatives</translation>
    </message>
    <message>
        <source>&lt;1%</source>
        <translation>&lt;1%</translation>
    </message>
    <message>
        <source>leave untranslated</source>
        <translation>deixa sense traduir</translation>
    </message>
    <message>
        <source>(no word)</source>
        <translation>(cap paraula)</translation>
    </message>
</context>
<context>
    <name>ColumnTitles</name>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Traducció</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>No homograph is left to decide.</source>
        <translation>No queda cap homògraf per decidir.</translation>
    </message>
    <message>
        <source>Doubt {0} of {1}, least certain first</source>
        <translation>Dubte {0} de {1}, començant pel més incert</translation>
    </message>
    <message>
        <source>No unknown, guessed or doubtful word is left.</source>
        <translation>No queda cap paraula desconeguda, deduïda o dubtosa.</translation>
    </message>
    <message>
        <source>Go to Segment</source>
        <translation>Ves al segment</translation>
    </message>
    <message>
        <source>Number:</source>
        <translation>Número:</translation>
    </message>
    <message>
        <source>The source of this segment has no formatting.</source>
        <translation>L&apos;original d&apos;aquest segment no té format.</translation>
    </message>
</context>
<context>
    <name>CompletionList</name>
    <message>
        <source>Completions</source>
        <translation>Complecions</translation>
    </message>
</context>
<context>
    <name>ConflictDialog</name>
    <message>
        <source>In these segments, {0} would replace work that is in the job. Yours stays unless you take the file&apos;s.</source>
        <translation>En aquests segments, {0} reemplaçaria feina que ja és al treball. La vostra es conserva, tret que trieu la del fitxer.</translation>
    </message>
    <message>
        <source>Segments in conflict</source>
        <translation>Segments en conflicte</translation>
    </message>
    <message>
        <source>&amp;Keep mine</source>
        <translation>&amp;Conserva la meva</translation>
    </message>
    <message>
        <source>&amp;Take the file&apos;s</source>
        <translation>&amp;Pren la del fitxer</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>My translation</source>
        <translation>La meva traducció</translation>
    </message>
    <message>
        <source>The file&apos;s translation</source>
        <translation>La traducció del fitxer</translation>
    </message>
    <message>
        <source>Keep All &amp;Mine</source>
        <translation>Conserva totes les &amp;meves</translation>
    </message>
    <message>
        <source>Take &amp;All from the File</source>
        <translation>Pren-les &amp;totes del fitxer</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplica</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fitxer</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>La meva</translation>
    </message>
    <message>
        <source>Only the formatting differs.</source>
        <translation>Només en difereix el format.</translation>
    </message>
    <message>
        <source>You have confirmed yours.</source>
        <translation>Heu confirmat la vostra.</translation>
    </message>
    <message>
        <source>Note in the file: {0}</source>
        <translation>Nota del fitxer: {0}</translation>
    </message>
    <message>
        <source>Taken from the file: {0} of {1}</source>
        <translation>Preses del fitxer: {0} de {1}</translation>
    </message>
</context>
<context>
    <name>DebuggerView</name>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Desenllaç</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Paraules</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>No rule matches this word.</source>
        <translation>Cap regla no coincideix amb aquesta paraula.</translation>
    </message>
    <message>
        <source>Select a word.</source>
        <translation>Seleccioneu una paraula.</translation>
    </message>
    <message>
        <source>Only the first {0} steps are listed.</source>
        <translation>Només es mostren els primers {0} passos.</translation>
    </message>
    <message>
        <source>✓ taken</source>
        <translation>✓ es compleix</translation>
    </message>
    <message>
        <source>✕ not taken</source>
        <translation>✕ no es compleix</translation>
    </message>
    <message>
        <source>stays {0}</source>
        <translation>continua sent {0}</translation>
    </message>
    <message>
        <source>no word</source>
        <translation>cap paraula</translation>
    </message>
    <message>
        <source>✕ failed at line {0}</source>
        <translation>✕ ha fallat a la línia {0}</translation>
    </message>
</context>
<context>
    <name>Desk</name>
    <message>
        <source>The segments take this choice as they are translated.</source>
        <translation>Els segments adopten aquesta tria a mesura que es tradueixen.</translation>
    </message>
    <message>
        <source>Repeats given this translation: {0}</source>
        <translation>Repeticions que han rebut aquesta traducció: {0}</translation>
    </message>
    <message>
        <source>All these segments are confirmed. Ctrl+E exports the translation.</source>
        <translation>Tots aquests segments estan confirmats. Ctrl+E exporta la traducció.</translation>
    </message>
    <message>
        <source>Segments with this choice: {0}</source>
        <translation>Segments amb aquesta tria: {0}</translation>
    </message>
    <message>
        <source>Left as they are, since you confirmed them or decided otherwise: {0}</source>
        <translation>Sense canvis, perquè els heu confirmat o heu decidit una altra cosa: {0}</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>Save your changes to {0}?</source>
        <translation>Voleu desar els canvis fets en {0}?</translation>
    </message>
    <message>
        <source>Trasllat</source>
        <translation>Trasllat</translation>
    </message>
</context>
<context>
    <name>DictionaryPage</name>
    <message>
        <source>Dictionary</source>
        <translation>Diccionari</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Llistes</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entrades</translation>
    </message>
    <message>
        <source>Unknown words</source>
        <translation>Desconegudes</translation>
    </message>
    <message>
        <source>New Entry</source>
        <translation>Entrada nova</translation>
    </message>
    <message>
        <source>Search both languages</source>
        <translation>Cerca en totes dues llengües</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Paraula</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Vegades</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Exemple</translation>
    </message>
    <message>
        <source>This pair has no lexicon table; its dictionaries are among its files.</source>
        <translation>Aquest parell no té cap taula de lèxic; els diccionaris són entre els seus fitxers.</translation>
    </message>
    <message>
        <source>Mend the errors first.</source>
        <translation>Corregiu primer els errors.</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Sentit</translation>
    </message>
    <message>
        <source>No entry has this. Enter starts one.</source>
        <translation>Cap entrada no ho conté. Retorn en comença una.</translation>
    </message>
    <message>
        <source>Entries: {0}</source>
        <translation>Entrades: {0}</translation>
    </message>
    <message>
        <source>; the first {0} are listed</source>
        <translation>; es mostren les primeres {0}</translation>
    </message>
    <message>
        <source>The dictionary has every word.</source>
        <translation>El diccionari té totes les paraules.</translation>
    </message>
    <message>
        <source>Unknown in the corpus: {0}</source>
        <translation>Desconegudes al corpus: {0}</translation>
    </message>
    <message>
        <source>Unknown in the test text: {0}</source>
        <translation>Desconegudes al text de prova: {0}</translation>
    </message>
</context>
<context>
    <name>Drafting</name>
    <message>
        <source>Your glossary now has {0} → {1}.</source>
        <translation>S&apos;ha afegit {0} → {1} al vostre glossari.</translation>
    </message>
</context>
<context>
    <name>EditorTabs</name>
    <message>
        <source>Open files</source>
        <translation>Fitxers oberts</translation>
    </message>
    <message>
        <source>▲ Another program has changed this file.</source>
        <translation>▲ Un altre programa ha canviat aquest fitxer.</translation>
    </message>
    <message>
        <source>Load That Version</source>
        <translation>Carrega aquella versió</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Conserva la meva</translation>
    </message>
    <message>
        <source>&amp;Wrap Long Lines</source>
        <translation>&amp;Ajusta les línies llargues</translation>
    </message>
    <message>
        <source>Click a file or a rule in the list to open it.</source>
        <translation>Feu clic en un fitxer o una regla de la llista per obrir-los.</translation>
    </message>
    <message>
        <source>C&amp;omplete</source>
        <translation>Com&amp;pleta</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Come&amp;nta o descomenta</translation>
    </message>
    <message>
        <source>&amp;Indent</source>
        <translation>A&amp;ugmenta el sagnat</translation>
    </message>
    <message>
        <source>Unin&amp;dent</source>
        <translation>Redue&amp;ix el sagnat</translation>
    </message>
    <message>
        <source>&amp;Definition</source>
        <translation>&amp;Definició</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Enrere</translation>
    </message>
    <message>
        <source>&amp;Line…</source>
        <translation>&amp;Línia…</translation>
    </message>
    <message>
        <source>&amp;Matching Bracket</source>
        <translation>Parèntesi &amp;corresponent</translation>
    </message>
    <message>
        <source>Next &amp;Tab</source>
        <translation>&amp;Pestanya següent</translation>
    </message>
    <message>
        <source>Previous T&amp;ab</source>
        <translation>Pestanya &amp;anterior</translation>
    </message>
    <message>
        <source>Open {0} in a text editor to change it.</source>
        <translation>Obriu {0} en un editor de text per canviar-lo.</translation>
    </message>
    <message>
        <source>{0} is compiled. To change it, import the pair from its sources.</source>
        <translation>{0} està compilat. Per canviar-lo, importeu el parell des del codi font.</translation>
    </message>
    <message>
        <source>New File</source>
        <translation>Fitxer nou</translation>
    </message>
    <message>
        <source>Name, such as verbs.trf:</source>
        <translation>Nom, com ara verbs.trf:</translation>
    </message>
    <message>
        <source>Close {0}</source>
        <translation>Tanca {0}</translation>
    </message>
    <message>
        <source>Nothing that this pair declares is at the caret.</source>
        <translation>Al cursor no hi ha res que aquest parell declari.</translation>
    </message>
    <message>
        <source>Go to Line</source>
        <translation>Ves a la línia</translation>
    </message>
    <message>
        <source>Line:</source>
        <translation>Línia:</translation>
    </message>
    <message>
        <source>Choose a pair at the top right, or start a new one.</source>
        <translation>Trieu un parell a dalt a la dreta, o comenceu-ne un de nou.</translation>
    </message>
    <message>
        <source>bundled: saving makes your own copy</source>
        <translation>inclòs: en desar se&apos;n fa una còpia</translation>
    </message>
</context>
<context>
    <name>EntryForm</name>
    <message>
        <source>Direction</source>
        <translation>Direcció</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Taula</translation>
    </message>
    <message>
        <source>⇄ Both ways</source>
        <translation>⇄ Anada i tornada</translation>
    </message>
    <message>
        <source>→ This way</source>
        <translation>→ Només anada</translation>
    </message>
    <message>
        <source>← Only back</source>
        <translation>← Només tornada</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Reverse rank</source>
        <translation>Rang invers</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Àmbit</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>Varietat</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Sentit</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Suprimeix</translation>
    </message>
    <message>
        <source>Show in File</source>
        <translation>Mostra al fitxer</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Canvia</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Afegeix</translation>
    </message>
    <message>
        <source>this entry is already at {0}</source>
        <translation>aquesta entrada ja és a {0}</translation>
    </message>
    <message>
        <source>✓ Line {0} of {1}; not saved yet</source>
        <translation>✓ Línia {0} de {1}; encara no s&apos;ha desat</translation>
    </message>
    <message>
        <source>One of the two lemmas is empty, so the other will translate to nothing. Add it?</source>
        <translation>Un dels dos lemes és buit, de manera que l&apos;altre s&apos;ometrà en traduir. Voleu afegir l&apos;entrada?</translation>
    </message>
    <message>
        <source>this row has changed in the file; select it again</source>
        <translation>aquesta fila ha canviat al fitxer; torneu-la a seleccionar</translation>
    </message>
    <message>
        <source>✓ Removed; Add puts it back</source>
        <translation>✓ Suprimida; «Afegeix» la recupera</translation>
    </message>
</context>
<context>
    <name>Exchange</name>
    <message>
        <source>The translation is on the clipboard.</source>
        <translation>La traducció és al porta-retalls.</translation>
    </message>
    <message>
        <source>Export XLIFF</source>
        <translation>Exporta a XLIFF</translation>
    </message>
    <message>
        <source>Import XLIFF</source>
        <translation>Importa un XLIFF</translation>
    </message>
    <message>
        <source>Import TMX</source>
        <translation>Importa un TMX</translation>
    </message>
    <message>
        <source>Export TMX</source>
        <translation>Exporta a TMX</translation>
    </message>
    <message>
        <source>The segment is in {0}, under “{1}”.</source>
        <translation>El segment és a {0}, al grup «{1}».</translation>
    </message>
    <message>
        <source>XLIFF 1.2 (*.xlf *.xliff);;All files (*)</source>
        <translation>XLIFF 1.2 (*.xlf *.xliff);;Tots els fitxers (*)</translation>
    </message>
    <message>
        <source>Translation memories (*.tmx);;All files (*)</source>
        <translation>Memòries de traducció (*.tmx);;Tots els fitxers (*)</translation>
    </message>
    <message>
        <source>Problems found by the checks: {0}

{1}

Export anyway?</source>
        <translation>Problemes trobats per les comprovacions: {0}

{1}

Voleu exportar igualment?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporta</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tots els fitxers (*)</translation>
    </message>
    <message>
        <source>Export Translation</source>
        <translation>Exporta la traducció</translation>
    </message>
    <message>
        <source>translation</source>
        <translation>traducció</translation>
    </message>
    <message>
        <source>Exported {0}</source>
        <translation>S&apos;ha exportat {0}</translation>
    </message>
    <message>
        <source>Units added to the memory: {0}. Segments filled from it: {1}.</source>
        <translation>Unitats afegides a la memòria: {0}. Segments que se n&apos;han omplert: {1}.</translation>
    </message>
    <message>
        <source>Edits per 100 words: {0:.1f}
HTER: {1:.1f}%

Confirmed segments measured: {2}
Confirmed without a change: {3}
Words in them: {4}
Words inserted, deleted or replaced: {5}
Choices made: {6}
Not measured, since they came from the memory, a repeat or XLIFF: {7}</source>
        <translation>Correccions per cada 100 paraules: {0:.1f}
HTER: {1:.1f}%

Segments confirmats mesurats: {2}
Confirmats sense canvis: {3}
Paraules que contenen: {4}
Paraules inserides, suprimides o reemplaçades: {5}
Tries fetes: {6}
No mesurats, perquè venen de la memòria, d&apos;una repetició o d&apos;un XLIFF: {7}</translation>
    </message>
    <message>
        <source>Effort is measured on confirmed drafts, and there is none yet.</source>
        <translation>L&apos;esforç es mesura en els esborranys confirmats, i encara no n&apos;hi ha cap.</translation>
    </message>
</context>
<context>
    <name>Faults</name>
    <message>
        <source>This word is not in the dictionary.</source>
        <translation>Aquesta paraula no és al diccionari.</translation>
    </message>
    <message>
        <source>The dictionary has no translation for this word.</source>
        <translation>El diccionari no té cap traducció d&apos;aquesta paraula.</translation>
    </message>
    <message>
        <source>This word could not be inflected.</source>
        <translation>No s&apos;ha pogut flexionar aquesta paraula.</translation>
    </message>
</context>
<context>
    <name>FileFinder</name>
    <message>
        <source>Regular expression</source>
        <translation>Expressió regular</translation>
    </message>
</context>
<context>
    <name>GlossaryNotice</name>
    <message>
        <source>▲ Glossary warnings: {0}</source>
        <translation>▲ Avisos del glossari: {0}</translation>
    </message>
</context>
<context>
    <name>GraphView</name>
    <message>
        <source>The tagger chose this reading: {0:.2%} likely.</source>
        <translation>L&apos;etiquetador ha triat aquesta lectura. Probabilitat: {0:.2%}.</translation>
    </message>
    <message>
        <source>{0:.2%} likely.</source>
        <translation>Probabilitat: {0:.2%}.</translation>
    </message>
</context>
<context>
    <name>Grid</name>
    <message>
        <source>Segments</source>
        <translation>Segments</translation>
    </message>
    <message>
        <source>No segment passes this filter.</source>
        <translation>Cap segment no passa aquest filtre.</translation>
    </message>
    <message>
        <source>Type or paste the text to translate.</source>
        <translation>Escriviu o enganxeu el text que voleu traduir.</translation>
    </message>
</context>
<context>
    <name>Guide</name>
    <message>
        <source>Help: {0}</source>
        <translation>Ajuda: {0}</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primers passos</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tecles</translation>
    </message>
</context>
<context>
    <name>Hover</name>
    <message>
        <source>← → other words · Enter trace · Esc close</source>
        <translation>← → altres paraules · Retorn traça · Esc tanca</translation>
    </message>
    <message>
        <source>Keyboard: F2</source>
        <translation>Teclat: F2</translation>
    </message>
</context>
<context>
    <name>ImpactPanel</name>
    <message>
        <source>Impact</source>
        <translation>Impacte</translation>
    </message>
    <message>
        <source>Changed sentences</source>
        <translation>Frases canviades</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Usos</translation>
    </message>
    <message>
        <source>Word classes</source>
        <translation>Categories</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Vegades</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Exemple</translation>
    </message>
    <message>
        <source>Impact views</source>
        <translation>Vistes de l&apos;impacte</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Canvis</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Buits</translation>
    </message>
    <message>
        <source>Frequent sequences of word classes that no rule takes together</source>
        <translation>Seqüències freqüents de categories que cap regla no tracta juntes</translation>
    </message>
    <message>
        <source>Open &amp;Corpus…</source>
        <translation>&amp;Obre un corpus…</translation>
    </message>
    <message>
        <source>Open &amp;Its References…</source>
        <translation>O&amp;bre&apos;n les referències…</translation>
    </message>
    <message>
        <source>Cl&amp;ose Corpus</source>
        <translation>&amp;Tanca el corpus</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Corpus</translation>
    </message>
    <message>
        <source>Open Corpus…</source>
        <translation>Obre un corpus…</translation>
    </message>
    <message>
        <source>Open a corpus, with a sentence on each line</source>
        <translation>Obre un corpus, amb una frase a cada línia</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tots els fitxers (*)</translation>
    </message>
    <message>
        <source>Open its translation, line for line</source>
        <translation>Obre&apos;n la traducció, línia per línia</translation>
    </message>
    <message>
        <source>See what each edit changes in a corpus of your own.</source>
        <translation>Vegeu l&apos;efecte de cada canvi en un corpus vostre.</translation>
    </message>
    <message>
        <source>Translating: {0:,} of {1:,}</source>
        <translation>S&apos;està traduint: {0:,} de {1:,}</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>S&apos;està comparant…</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} changed so far; checking the rest…</source>
        <translation>Canviades fins ara: {0:,} de {1:,}; es comprova la resta…</translation>
    </message>
    <message>
        <source>No change since the last save in {0} (lines: {1:,})</source>
        <translation>Cap canvi a {0} des que heu desat (línies: {1:,})</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} changed since the last save</source>
        <translation>Canviades des que heu desat: {0:,} de {1:,}</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} changed: ▲ {2:,} better, ▼ {3:,} worse</source>
        <translation>Canviades: {0:,} de {1:,}; ▲ {2:,} a millor, ▼ {3:,} a pitjor</translation>
    </message>
    <message>
        <source>never</source>
        <translation>mai</translation>
    </message>
    <message>
        <source>off</source>
        <translation>inactiva</translation>
    </message>
    <message>
        <source>Rules that never fire in this corpus: {0} of {1}</source>
        <translation>Regles que no s&apos;apliquen mai en aquest corpus: {0} de {1}</translation>
    </message>
    <message>
        <source>Neighbours that no one rule takes together</source>
        <translation>Paraules veïnes que cap regla no tracta juntes</translation>
    </message>
    <message>
        <source>▲ better</source>
        <translation>▲ millor</translation>
    </message>
    <message>
        <source>▼ worse</source>
        <translation>▼ pitjor</translation>
    </message>
    <message>
        <source>= as near</source>
        <translation>= igual de prop</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>canviada</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Desat</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ara</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referència</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import Apertium Pair</source>
        <translation>Importa un parell d&apos;Apertium</translation>
    </message>
    <message>
        <source>Installed pairs, or a folder with modes.xml</source>
        <translation>Parells instal·lats, o una carpeta amb modes.xml</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modes</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Origen</translation>
    </message>
    <message>
        <source>&amp;Copy to</source>
        <translation>&amp;Copia a</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importa</translation>
    </message>
    <message>
        <source>&amp;Mode</source>
        <translation>&amp;Mode</translation>
    </message>
    <message>
        <source>No mode was found. Choose a pair&apos;s source folder.</source>
        <translation>No s&apos;ha trobat cap mode. Trieu la carpeta del codi font d&apos;un parell.</translation>
    </message>
    <message>
        <source>Importing {0}…</source>
        <translation>S&apos;està important {0}…</translation>
    </message>
</context>
<context>
    <name>JobBar</name>
    <message>
        <source>Progress</source>
        <translation>Progrés</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>Varietat</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Àmbit</translation>
    </message>
    <message>
        <source>All segments</source>
        <translation>Tots els segments</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Sense confirmar</translation>
    </message>
    <message>
        <source>Drafts</source>
        <translation>Esborranys</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Editats</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmats</translation>
    </message>
    <message>
        <source>With doubts</source>
        <translation>Amb dubtes</translation>
    </message>
    <message>
        <source>With style advice</source>
        <translation>Amb consells d&apos;estil</translation>
    </message>
    <message>
        <source>Failing a check</source>
        <translation>Amb problemes</translation>
    </message>
    <message>
        <source>Found by search</source>
        <translation>Resultats de la cerca</translation>
    </message>
    <message>
        <source>general</source>
        <translation>general</translation>
    </message>
    <message>
        <source>Detected: {0}</source>
        <translation>Detectat: {0}</translation>
    </message>
    <message>
        <source>Detect the domain</source>
        <translation>Detecta l&apos;àmbit</translation>
    </message>
    <message>
        <source>General variety</source>
        <translation>Varietat general</translation>
    </message>
    <message>
        <source>General domain</source>
        <translation>Àmbit general</translation>
    </message>
    <message>
        <source>Waiting for the pair…</source>
        <translation>S&apos;està esperant el parell…</translation>
    </message>
    <message>
        <source>Opening {0}…</source>
        <translation>S&apos;està obrint {0}…</translation>
    </message>
    <message>
        <source>Translating: {0} of {1}</source>
        <translation>S&apos;està traduint: {0} de {1}</translation>
    </message>
    <message>
        <source>{0} of {1} confirmed</source>
        <translation>Confirmats: {0} de {1}</translation>
    </message>
    <message>
        <source>Translate the Rest</source>
        <translation>Tradueix la resta</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel·la</translation>
    </message>
    <message>
        <source>✕ Not saved: {0}</source>
        <translation>✕ No s&apos;ha desat: {0}</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>S&apos;està desant…</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Desat</translation>
    </message>
</context>
<context>
    <name>JobNotices</name>
    <message>
        <source> Further warnings: {0}.</source>
        <translation> Altres avisos: {0}.</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Mostra-ho tot</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Torna-ho a provar</translation>
    </message>
    <message>
        <source>Save Job As…</source>
        <translation>Anomena i desa el treball…</translation>
    </message>
    <message>
        <source>Your work is not saved. {0}.</source>
        <translation>La vostra feina no s&apos;ha desat. {0}.</translation>
    </message>
    <message>
        <source>The document has changed. Segments whose work was carried over: {count}.</source>
        <translation>El document ha canviat. Segments dels quals s&apos;ha conservat la feina: {count}.</translation>
    </message>
    <message>
        <source>Translated segments that the document no longer has: {count}. They are still in {name}.</source>
        <translation>Segments traduïts que el document ja no té: {count}. Encara són a {name}.</translation>
    </message>
    <message>
        <source>Segments with your work that have no place in the document as it is read now: {count}. They are listed, but not exported.</source>
        <translation>Segments amb feina vostra que no tenen lloc al document tal com es llegeix ara: {count}. Es mostren a la llista, però no s&apos;exporten.</translation>
    </message>
    <message>
        <source>Segments taken from another copy of this job: {count}.</source>
        <translation>Segments presos d&apos;una altra còpia d&apos;aquest treball: {count}.</translation>
    </message>
    <message>
        <source>{name} may hold later work, but could not be read: {cause}.</source>
        <translation>{name} pot contenir feina posterior, però no s&apos;ha pogut llegir: {cause}.</translation>
    </message>
    <message>
        <source>Another window is working on this document. What you do here is kept too, and the two are merged when you next open it.</source>
        <translation>Una altra finestra treballa en aquest document. El que feu aquí també es desa, i les dues feines es fusionaran quan el torneu a obrir.</translation>
    </message>
    <message>
        <source>The job&apos;s file could not be used any more: {cause}. It goes on in {path}.</source>
        <translation>El fitxer del treball ja no es podia fer servir: {cause}. El treball continua a {path}.</translation>
    </message>
    <message>
        <source>The job cannot be saved beside the document ({cause}), so it is kept in {path}.</source>
        <translation>El treball no es pot desar al costat del document ({cause}), i per això es desa a {path}.</translation>
    </message>
    <message>
        <source>Segments that another copy of this job translates differently: {0}. Both are kept.</source>
        <translation>Segments que una altra còpia d&apos;aquest treball tradueix d&apos;una altra manera: {0}. Es conserven totes dues traduccions.</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translation>Compara…</translation>
    </message>
    <message>
        <source>This job does not have the sentence, so copy what you need of it.</source>
        <translation>Aquest treball no té la frase; copieu-ne el que necessiteu.</translation>
    </message>
    <message>
        <source>the other copy</source>
        <translation>l&apos;altra còpia</translation>
    </message>
    <message>
        <source>Two Copies of the Job</source>
        <translation>Dues còpies del treball</translation>
    </message>
    <message>
        <source>What you confirm is in the job, but not in the memory. {0}: {1}.</source>
        <translation>El que confirmeu és al treball, però no a la memòria. {0}: {1}.</translation>
    </message>
    <message>
        <source>Start a New Memory</source>
        <translation>Comença una memòria nova</translation>
    </message>
    <message>
        <source>The damaged memory is kept as {0}.</source>
        <translation>La memòria malmesa es conserva com a {0}.</translation>
    </message>
</context>
<context>
    <name>JobOpener</name>
    <message>
        <source>This job is the one that is open.</source>
        <translation>Aquest treball ja és obert.</translation>
    </message>
    <message>
        <source>{0}

Start a new job? What you confirmed will come from the memory.</source>
        <translation>{0}

Voleu començar un treball nou? El que heu confirmat es recuperarà de la memòria.</translation>
    </message>
    <message>
        <source>Start a New Job</source>
        <translation>Comença un treball nou</translation>
    </message>
    <message>
        <source>open this job&apos;s pair, {0}, first</source>
        <translation>obriu primer el parell d&apos;aquest treball, {0}</translation>
    </message>
    <message>
        <source>the text</source>
        <translation>el text</translation>
    </message>
    <message>
        <source>{0} is {1}, which Trasllat cannot translate without damaging its structure.

As plain text, its tags, keys and commands would be translated too.</source>
        <translation>{0} és un fitxer estructurat ({1}), que Trasllat no pot traduir sense malmetre&apos;n l&apos;estructura.

Com a text pla, també se&apos;n traduirien les etiquetes, les claus i les ordres.</translation>
    </message>
    <message>
        <source>Open as Plain Text</source>
        <translation>Obre com a text pla</translation>
    </message>
    <message>
        <source>The job is saved, and is under File &gt; Recent Jobs.</source>
        <translation>S&apos;ha desat el treball; el trobareu a Fitxer &gt; Treballs recents.</translation>
    </message>
</context>
<context>
    <name>JobSaver</name>
    <message>
        <source>Your work is still in this window. File &gt; Save Job As keeps it elsewhere.</source>
        <translation>La vostra feina encara és en aquesta finestra. Fitxer &gt; Anomena i desa el treball la desa en un altre lloc.</translation>
    </message>
    <message>
        <source>Jobs (*{0})</source>
        <translation>Treballs (*{0})</translation>
    </message>
    <message>
        <source>Save Job As</source>
        <translation>Anomena i desa el treball</translation>
    </message>
    <message>
        <source>there is a job of this name already; choose it to replace it</source>
        <translation>ja hi ha un treball amb aquest nom; trieu-lo per reemplaçar-lo</translation>
    </message>
    <message>
        <source>this job</source>
        <translation>aquest treball</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>Basque</source>
        <translation>Basc</translation>
    </message>
    <message>
        <source>Catalan</source>
        <translation>Català</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Anglès</translation>
    </message>
    <message>
        <source>Hungarian</source>
        <translation>Hongarès</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Castellà</translation>
    </message>
    <message>
        <source>starter</source>
        <translation>inicial</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Ne&amp;xt Pane</source>
        <translation>Subfinestra se&amp;güent</translation>
    </message>
    <message>
        <source>Pre&amp;vious Pane</source>
        <translation>Sub&amp;finestra anterior</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Espais de treball</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Plafons</translation>
    </message>
    <message>
        <source>{0}[*] — Trasllat</source>
        <translation>{0}[*] — Trasllat</translation>
    </message>
</context>
<context>
    <name>MenuBar</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fitxer</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edita</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualitza</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Navega</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>E&amp;ines</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clar</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Fosc</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Llengua</translation>
    </message>
    <message>
        <source>Open &amp;Pair…</source>
        <translation>Obre un &amp;parell…</translation>
    </message>
    <message>
        <source>&amp;Import Apertium Pair…</source>
        <translation>Impo&amp;rta un parell d&apos;Apertium…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Surt</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;juda</translation>
    </message>
    <message>
        <source>&amp;First Steps and Keys</source>
        <translation>&amp;Primers passos i tecles</translation>
    </message>
    <message>
        <source>&amp;About Trasllat</source>
        <translation>&amp;Quant al Trasllat</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfés</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refés</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Re&amp;talla</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Enganxa</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Selecciona-ho tot</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>Del &amp;sistema</translation>
    </message>
    <message>
        <source>The language will change the next time that you start Trasllat.</source>
        <translation>La llengua canviarà la pròxima vegada que inicieu el Trasllat.</translation>
    </message>
    <message>
        <source>Trasllat {0}

Rule-based machine translation in which every word can say why it is there.</source>
        <translation>Trasllat {0}

Traducció automàtica basada en regles, en què cada paraula pot dir per què hi és.</translation>
    </message>
</context>
<context>
    <name>NewPairDialog</name>
    <message>
        <source>New Pair</source>
        <translation>Parell nou</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crea</translation>
    </message>
    <message>
        <source>From the &amp;template</source>
        <translation>&amp;De la plantilla</translation>
    </message>
    <message>
        <source>As a &amp;copy of the open pair</source>
        <translation>D&apos;una còpia del &amp;parell obert</translation>
    </message>
    <message>
        <source>A code, such as eng</source>
        <translation>Un codi, com ara eng</translation>
    </message>
    <message>
        <source>A code, such as ita</source>
        <translation>Un codi, com ara ita</translation>
    </message>
    <message>
        <source>With an &amp;example to replace</source>
        <translation>&amp;Amb un exemple per reemplaçar</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Parteix</translation>
    </message>
    <message>
        <source>&amp;Source language</source>
        <translation>&amp;Llengua d&apos;origen</translation>
    </message>
    <message>
        <source>Target &amp;language</source>
        <translation>Ll&amp;engua de destinació</translation>
    </message>
    <message>
        <source>&amp;Folder</source>
        <translation>&amp;Carpeta</translation>
    </message>
    <message>
        <source>Name a folder for the pair.</source>
        <translation>Indiqueu una carpeta per al parell.</translation>
    </message>
    <message>
        <source>The new pair is in {0}</source>
        <translation>El parell nou és a {0}</translation>
    </message>
</context>
<context>
    <name>NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Descarta</translation>
    </message>
</context>
<context>
    <name>Outline</name>
    <message>
        <source>Files and rules</source>
        <translation>Fitxers i regles</translation>
    </message>
    <message>
        <source>&amp;Go to Rule</source>
        <translation>&amp;Ves a la regla</translation>
    </message>
    <message>
        <source>categories</source>
        <translation>categories</translation>
    </message>
    <message>
        <source>attributes</source>
        <translation>atributs</translation>
    </message>
    <message>
        <source>states</source>
        <translation>estats</translation>
    </message>
    <message>
        <source>lists</source>
        <translation>llistes</translation>
    </message>
    <message>
        <source>macros</source>
        <translation>macros</translation>
    </message>
    <message>
        <source>paradigms</source>
        <translation>paradigmes</translation>
    </message>
    <message>
        <source>rewrites</source>
        <translation>reescriptures</translation>
    </message>
    <message>
        <source>words</source>
        <translation>paraules</translation>
    </message>
    <message>
        <source>symbols</source>
        <translation>símbols</translation>
    </message>
    <message>
        <source>tables</source>
        <translation>taules</translation>
    </message>
    <message>
        <source>features</source>
        <translation>trets</translation>
    </message>
</context>
<context>
    <name>PageView</name>
    <message>
        <source>Page</source>
        <translation>Pàgina</translation>
    </message>
</context>
<context>
    <name>PairSelector</name>
    <message>
        <source>Language pair</source>
        <translation>Parell de llengües</translation>
    </message>
    <message>
        <source>No pair is open</source>
        <translation>No hi ha cap parell obert</translation>
    </message>
    <message>
        <source>Open Pair</source>
        <translation>Obre un parell</translation>
    </message>
    <message>
        <source>Pair manifests (*.toml)</source>
        <translation>Manifests de parell (*.toml)</translation>
    </message>
    <message>
        <source>{0} (your copy)</source>
        <translation>{0} (còpia vostra)</translation>
    </message>
</context>
<context>
    <name>PathField</name>
    <message>
        <source>Browse…</source>
        <translation>Navega…</translation>
    </message>
    <message>
        <source>Choose a Folder</source>
        <translation>Trieu una carpeta</translation>
    </message>
    <message>
        <source>Choose a File</source>
        <translation>Trieu un fitxer</translation>
    </message>
</context>
<context>
    <name>Placement</name>
    <message>
        <source>Ma&amp;ximise the Trace</source>
        <translation>&amp;Maximitza la traça</translation>
    </message>
    <message>
        <source>Float the T&amp;race</source>
        <translation>&amp;Desacobla la traça</translation>
    </message>
    <message>
        <source>Show or hide the trace ({0})</source>
        <translation>Mostra o amaga la traça ({0})</translation>
    </message>
    <message>
        <source>Hide the Trace</source>
        <translation>Amaga la traça</translation>
    </message>
</context>
<context>
    <name>Popup</name>
    <message>
        <source>Translation</source>
        <translation>Traducció</translation>
    </message>
    <message>
        <source>Show the Trace</source>
        <translation>Mostra la traça</translation>
    </message>
    <message>
        <source>no word of its own</source>
        <translation>sense paraula pròpia</translation>
    </message>
    <message>
        <source>Not in the dictionary</source>
        <translation>No és al diccionari</translation>
    </message>
    <message>
        <source> (guessed)</source>
        <translation> (deduïda)</translation>
    </message>
    <message>
        <source>Or</source>
        <translation>O bé</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>Sintagma</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>Frase</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
</context>
<context>
    <name>ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problemes</translation>
    </message>
    <message>
        <source>No errors and no warnings.</source>
        <translation>Cap error i cap avís.</translation>
    </message>
    <message>
        <source>errors: {0}, warnings: {1}</source>
        <translation>errors: {0}, avisos: {1}</translation>
    </message>
</context>
<context>
    <name>ReadWorkspace</name>
    <message>
        <source>Open a document (Ctrl+O), paste a text (Ctrl+V), or type a web address (Ctrl+L).</source>
        <translation>Obriu un document (Ctrl+O), enganxeu un text (Ctrl+V) o escriviu una adreça web (Ctrl+L).</translation>
    </message>
    <message>
        <source>Rest the pointer on a word to see what it means in this sentence, its other senses, and the whole sentence translated. F2 does the same from the keyboard.</source>
        <translation>Deixeu el punter sobre una paraula per veure què vol dir en aquesta frase, els altres sentits que té i tota la frase traduïda. F2 fa el mateix des del teclat.</translation>
    </message>
    <message>
        <source>Ctrl+U switches between the original and the translation.</source>
        <translation>Ctrl+U alterna entre l&apos;original i la traducció.</translation>
    </message>
    <message>
        <source>Tools &gt; Translate in Other Applications shows a popup for any text that you select or copy elsewhere.</source>
        <translation>Eines &gt; Tradueix en altres aplicacions mostra la traducció de qualsevol text que seleccioneu o copieu en un altre lloc.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Mostra</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Text enganxat</translation>
    </message>
    <message>
        <source>Documents and web pages ({0});;All files (*)</source>
        <translation>Documents i pàgines web ({0});;Tots els fitxers (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Obre</translation>
    </message>
    <message>
        <source>There is no text to paste.</source>
        <translation>No hi ha text per enganxar.</translation>
    </message>
    <message>
        <source>This page may not open {0}</source>
        <translation>Aquesta pàgina no té permís per obrir {0}</translation>
    </message>
    <message>
        <source>This could not be opened</source>
        <translation>No s&apos;ha pogut obrir</translation>
    </message>
    <message>
        <source>Point at any word. Open or paste a text of your own, or type a web address.</source>
        <translation>Assenyaleu qualsevol paraula. Obriu o enganxeu un text vostre, o escriviu una adreça web.</translation>
    </message>
    <message>
        <source>There is no text here. A page that needs scripts cannot be shown.</source>
        <translation>Aquí no hi ha text. Les pàgines que necessiten scripts no es poden mostrar.</translation>
    </message>
    <message>
        <source>Part {0} of {1}</source>
        <translation>Part {0} de {1}</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Enrere</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>E&amp;ndavant</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>&amp;Torna a carregar</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Atura</translation>
    </message>
    <message>
        <source>&amp;Previous Part</source>
        <translation>&amp;Part anterior</translation>
    </message>
    <message>
        <source>&amp;Next Part</source>
        <translation>Part &amp;següent</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Obre…</translation>
    </message>
    <message>
        <source>Read the &amp;Clipboard</source>
        <translation>&amp;Llegeix el porta-retalls</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Enganxa</translation>
    </message>
    <message>
        <source>Open &amp;Address</source>
        <translation>Obre una &amp;adreça</translation>
    </message>
    <message>
        <source>&amp;Original or Translation</source>
        <translation>&amp;Original o traducció</translation>
    </message>
    <message>
        <source>&amp;Explain the Word</source>
        <translation>&amp;Explica la paraula</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Traducció</translation>
    </message>
    <message>
        <source>○ Draft</source>
        <translation>○ Esborrany</translation>
    </message>
    <message>
        <source>✎ Edited</source>
        <translation>✎ Editat</translation>
    </message>
    <message>
        <source>✓ Confirmed</source>
        <translation>✓ Confirmat</translation>
    </message>
    <message>
        <source>≡ Memory</source>
        <translation>≡ Memòria</translation>
    </message>
    <message>
        <source>≡ Repeat</source>
        <translation>≡ Repetició</translation>
    </message>
    <message>
        <source>✎ XLIFF</source>
        <translation>✎ XLIFF</translation>
    </message>
    <message>
        <source>≈ {0}% match</source>
        <translation>≈ {0}% de coincidència</translation>
    </message>
</context>
<context>
    <name>RuleStarter</name>
    <message>
        <source>This pair has no .trf file to put a rule in.</source>
        <translation>Aquest parell no té cap fitxer .trf on posar una regla.</translation>
    </message>
    <message>
        <source>Mend the pair&apos;s errors first.</source>
        <translation>Corregiu primer els errors del parell.</translation>
    </message>
    <message>
        <source>Select some words of the test text first.</source>
        <translation>Seleccioneu primer unes paraules del text de prova.</translation>
    </message>
</context>
<context>
    <name>RulesWorkspace</name>
    <message>
        <source>Test text</source>
        <translation>Text de prova</translation>
    </message>
    <message>
        <source>Type a sentence to try the rules on.</source>
        <translation>Escriviu una frase per provar-hi les regles.</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Traducció</translation>
    </message>
    <message>
        <source>Files and rules</source>
        <translation>Fitxers i regles</translation>
    </message>
    <message>
        <source>Type a sentence in the test text. It is translated again after every edit of the pair.</source>
        <translation>Escriviu una frase al text de prova. Es torna a traduir després de cada canvi al parell.</translation>
    </message>
    <message>
        <source>Click a word, and the trace shows what each stage made of it. F12 opens its rule, Shift+F12 its entry, and F10 shows the rule at work, step by step.</source>
        <translation>Feu clic en una paraula i la traça mostrarà què n&apos;ha fet cada etapa. F12 n&apos;obre la regla, Maj+F12 l&apos;entrada, i F10 mostra com actua la regla, pas a pas.</translation>
    </message>
    <message>
        <source>To add a word, click it and press Ctrl+D. Type the two lemmas, and check the forms that appear.</source>
        <translation>Per afegir una paraula, feu-hi clic i premeu Ctrl+D. Escriviu els dos lemes i comproveu les formes que apareixen.</translation>
    </message>
    <message>
        <source>To add a rule, select the words that it should take and press Ctrl+R. Ctrl+Space completes names. While there are errors, the last good rules keep running.</source>
        <translation>Per afegir una regla, seleccioneu les paraules que ha d&apos;abastar i premeu Ctrl+R. Ctrl+Espai completa els noms. Mentre hi hagi errors, s&apos;usen les últimes regles vàlides.</translation>
    </message>
    <message>
        <source>F9 keeps a good translation in the testbed, which tells you when an edit changes it. Tools &gt; Open Corpus shows what an edit changes in a whole text.</source>
        <translation>F9 guarda una bona traducció a les proves, que us avisen quan un canvi l&apos;altera. Eines &gt; Obre un corpus mostra l&apos;efecte d&apos;un canvi en tot un text.</translation>
    </message>
    <message>
        <source>Ctrl+S saves. A bundled pair is never overwritten: your changes go to a copy of your own.</source>
        <translation>Ctrl+S desa. Els parells inclosos no se sobreescriuen mai: els canvis van a una còpia vostra.</translation>
    </message>
    <message>
        <source>&amp;New Pair…</source>
        <translation>Parell &amp;nou…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Desa</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>&amp;Tanca la pestanya</translation>
    </message>
    <message>
        <source>Next &amp;Problem</source>
        <translation>Problema &amp;següent</translation>
    </message>
    <message>
        <source>New &amp;Rule from Selected Words</source>
        <translation>Regla nova amb les &amp;paraules seleccionades</translation>
    </message>
    <message>
        <source>Train the Ta&amp;gger…</source>
        <translation>E&amp;ntrena l&apos;etiquetador…</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>&amp;Diccionari</translation>
    </message>
    <message>
        <source>New &amp;File…</source>
        <translation>&amp;Fitxer nou…</translation>
    </message>
    <message>
        <source>▲ by the last good rules</source>
        <translation>▲ amb les últimes regles vàlides</translation>
    </message>
</context>
<context>
    <name>SearchBar</name>
    <message>
        <source>Find</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Reemplaça per</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Cerc&amp;a…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Cerca e&amp;l següent</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Cerca l&apos;anteri&amp;or</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>Ree&amp;mplaça…</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Distingeix entre majúscules i minúscules</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Paraules senceres</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Tanca</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplaça</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Reemplaça-ho tot</translation>
    </message>
    <message>
        <source>{0} of {1}</source>
        <translation>{0} de {1}</translation>
    </message>
    <message>
        <source>Matches: {1}</source>
        <translation>Coincidències: {1}</translation>
    </message>
    <message>
        <source>Replaced: {0}</source>
        <translation>Reemplaçaments: {0}</translation>
    </message>
</context>
<context>
    <name>SegmentFinder</name>
    <message>
        <source>Replace in translations with</source>
        <translation>Reemplaça a les traduccions per</translation>
    </message>
    <message>
        <source>Where to look</source>
        <translation>On cal cercar</translation>
    </message>
    <message>
        <source>Both sides</source>
        <translation>Tots dos costats</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Originals</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Traduccions</translation>
    </message>
</context>
<context>
    <name>Shell</name>
    <message>
        <source>Your own copy of this pair already has changes to {0}. Replace them?</source>
        <translation>La vostra còpia d&apos;aquest parell ja té canvis a {0}. Voleu reemplaçar-los?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplaça</translation>
    </message>
    <message>
        <source>Another program has changed {0} since you began editing. Save over its changes?</source>
        <translation>Un altre programa ha canviat {0} des que heu començat a editar. Voleu sobreescriure&apos;n els canvis?</translation>
    </message>
    <message>
        <source>Save Over Them</source>
        <translation>Sobreescriu-los</translation>
    </message>
    <message>
        <source>Saved in {0}</source>
        <translation>S&apos;ha desat a {0}</translation>
    </message>
    <message>
        <source>Recovered your unsaved changes to {0}.</source>
        <translation>S&apos;han recuperat els canvis no desats de {0}.</translation>
    </message>
</context>
<context>
    <name>SideForm</name>
    <message>
        <source>Lemma</source>
        <translation>Lema</translation>
    </message>
    <message>
        <source>Paradigm, or &lt;tags&gt;</source>
        <translation>Paradigma o &lt;etiquetes&gt;</translation>
    </message>
    <message>
        <source>{0} lemma</source>
        <translation>Lema ({0})</translation>
    </message>
    <message>
        <source>{0} paradigm</source>
        <translation>Paradigma ({0})</translation>
    </message>
    <message>
        <source>{0} forms</source>
        <translation>Formes ({0})</translation>
    </message>
    <message>
        <source>{0}    like {1}</source>
        <translation>{0}    com {1}</translation>
    </message>
    <message>
        <source>Suggested: like {0}</source>
        <translation>Suggeriment: com {0}</translation>
    </message>
</context>
<context>
    <name>SourceCell</name>
    <message>
        <source>Another reading would change the translation. This one is {0:.0%} likely.</source>
        <translation>Una altra lectura canviaria la traducció. Probabilitat d&apos;aquesta: {0:.0%}.</translation>
    </message>
    <message>
        <source>You chose how to take this.</source>
        <translation>Heu triat com s&apos;ha d&apos;interpretar.</translation>
    </message>
</context>
<context>
    <name>StatusBar</name>
    <message>
        <source>Loading the pair…</source>
        <translation>S&apos;està carregant el parell…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>En curs</translation>
    </message>
    <message>
        <source>No pair is open</source>
        <translation>No hi ha cap parell obert</translation>
    </message>
    <message>
        <source>▲ Rules switched off: {0} of {1}</source>
        <translation>▲ Regles desactivades: {0} de {1}</translation>
    </message>
    <message>
        <source>✓ Rules running: {0}</source>
        <translation>✓ Regles actives: {0}</translation>
    </message>
    <message>
        <source>✕ Errors: the last good rules are still running</source>
        <translation>✕ Errors: encara s&apos;usen les últimes regles vàlides</translation>
    </message>
    <message>
        <source>✕ This pair cannot translate until its errors are mended</source>
        <translation>✕ Aquest parell no pot traduir fins que se&apos;n corregeixin els errors</translation>
    </message>
</context>
<context>
    <name>StreamsView</name>
    <message>
        <source>Restore Streams</source>
        <translation>Restaura els fluxos</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Fluxos</translation>
    </message>
    <message>
        <source>● Edited: the stages below run on from here.</source>
        <translation>● Editat: les etapes següents parteixen d&apos;aquí.</translation>
    </message>
</context>
<context>
    <name>Switches</name>
    <message>
        <source>Switch All Rules O&amp;ff</source>
        <translation>De&amp;sactiva totes les regles</translation>
    </message>
    <message>
        <source>Without Rules</source>
        <translation>Sense regles</translation>
    </message>
    <message>
        <source>Switch All Rules O&amp;n</source>
        <translation>Activa totes les &amp;regles</translation>
    </message>
    <message>
        <source>Switch O&amp;n</source>
        <translation>&amp;Activa</translation>
    </message>
    <message>
        <source>Switch O&amp;ff</source>
        <translation>&amp;Desactiva</translation>
    </message>
    <message>
        <source>Switch the &amp;Others Off</source>
        <translation>D&amp;esactiva les altres</translation>
    </message>
    <message>
        <source>off</source>
        <translation>inactiva</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Desactivada</translation>
    </message>
    <message>
        <source>Times that it fires in the corpus</source>
        <translation>Vegades que s&apos;aplica al corpus</translation>
    </message>
</context>
<context>
    <name>TargetCell</name>
    <message>
        <source>The word at the caret translates no word of the source.</source>
        <translation>La paraula del cursor no tradueix cap paraula de l&apos;original.</translation>
    </message>
    <message>
        <source>This word was guessed from its shape.</source>
        <translation>Aquesta paraula s&apos;ha deduït per la forma.</translation>
    </message>
    <message>
        <source>Its source has another likely reading.</source>
        <translation>L&apos;original té una altra lectura probable.</translation>
    </message>
    <message>
        <source>This differs from the machine&apos;s draft, and is kept.</source>
        <translation>Això difereix de l&apos;esborrany automàtic i es conserva.</translation>
    </message>
</context>
<context>
    <name>TermDialog</name>
    <message>
        <source>Always Translate It This Way</source>
        <translation>Tradueix-ho sempre així</translation>
    </message>
    <message>
        <source>Add to the Glossary</source>
        <translation>Afegeix al glossari</translation>
    </message>
    <message>
        <source>&amp;Term</source>
        <translation>&amp;Terme</translation>
    </message>
    <message>
        <source>T&amp;ranslation</source>
        <translation>T&amp;raducció</translation>
    </message>
    <message>
        <source>Give both as a dictionary would. They will be inflected in the text.</source>
        <translation>Escriviu-los tots dos com en un diccionari. Es flexionaran al text.</translation>
    </message>
    <message>
        <source>Give the term and its translation.</source>
        <translation>Indiqueu el terme i la seva traducció.</translation>
    </message>
</context>
<context>
    <name>TestbedPanel</name>
    <message>
        <source>Testbed</source>
        <translation>Proves</translation>
    </message>
    <message>
        <source>&amp;Add the Sentence to the Testbed</source>
        <translation>&amp;Afegeix la frase a les proves</translation>
    </message>
    <message>
        <source>Run the &amp;Testbed</source>
        <translation>&amp;Executa les proves</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accepta</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rebutja</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Suprimeix</translation>
    </message>
    <message>
        <source>Add the selected sentence, with its translation (F9)</source>
        <translation>Afegeix la frase seleccionada, amb la traducció (F9)</translation>
    </message>
    <message>
        <source>Expect the new translation from now on</source>
        <translation>Espera la traducció nova a partir d&apos;ara</translation>
    </message>
    <message>
        <source>Keep expecting the old translation, and go to the next change</source>
        <translation>Continua esperant la traducció antiga i ves al canvi següent</translation>
    </message>
    <message>
        <source>F9 adds the selected sentence. The testbed runs after every edit.</source>
        <translation>F9 afegeix la frase seleccionada. Les proves s&apos;executen després de cada canvi.</translation>
    </message>
    <message>
        <source>{0} {1} of {2} pass</source>
        <translation>{0} Correctes: {1} de {2}</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grup</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ara</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>S&apos;esperava</translation>
    </message>
    <message>
        <source>✕ a rule fails</source>
        <translation>✕ falla una regla</translation>
    </message>
    <message>
        <source>✕ rejected</source>
        <translation>✕ rebutjada</translation>
    </message>
    <message>
        <source>● changed</source>
        <translation>● canviada</translation>
    </message>
    <message>
        <source>Select a word of the sentence to add first.</source>
        <translation>Seleccioneu primer una paraula de la frase que voleu afegir.</translation>
    </message>
    <message>
        <source>Unsorted</source>
        <translation>Sense classificar</translation>
    </message>
</context>
<context>
    <name>TextSize</name>
    <message>
        <source>&amp;Larger Text</source>
        <translation>Text més &amp;gran</translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation>Text més &amp;petit</translation>
    </message>
</context>
<context>
    <name>TracePanel</name>
    <message>
        <source>Trace</source>
        <translation>Traça</translation>
    </message>
    <message>
        <source>Word graph</source>
        <translation>Graf</translation>
    </message>
    <message>
        <source>By word</source>
        <translation>Per paraula</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>Depurador</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Arbres</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Fluxos</translation>
    </message>
    <message>
        <source>Click a word of any text to see what each stage made of its sentence.</source>
        <translation>Feu clic en una paraula de qualsevol text per veure què ha fet cada etapa amb la seva frase.</translation>
    </message>
    <message>
        <source>Trace views</source>
        <translation>Vistes de la traça</translation>
    </message>
    <message>
        <source>Go to &amp;Rule</source>
        <translation>Ves a la &amp;regla</translation>
    </message>
    <message>
        <source>Go to &amp;Entry</source>
        <translation>&amp;Ves a l&apos;entrada</translation>
    </message>
    <message>
        <source>Debu&amp;g the Word&apos;s Rule</source>
        <translation>Dep&amp;ura la regla de la paraula</translation>
    </message>
    <message>
        <source>Select a word to see why it is there</source>
        <translation>Seleccioneu una paraula per veure per què hi és</translation>
    </message>
    <message>
        <source>✕ The rule {0} failed at {1}</source>
        <translation>✕ La regla {0} ha fallat a {1}</translation>
    </message>
    <message>
        <source>Taken by the rule {0} and {1} more</source>
        <translation>Tractada per la regla {0} i {1} més</translation>
    </message>
    <message>
        <source>Translated by the rule {0}</source>
        <translation>Traduïda per la regla {0}</translation>
    </message>
    <message>
        <source>No rule took this word</source>
        <translation>Cap regla no ha tractat aquesta paraula</translation>
    </message>
</context>
<context>
    <name>TraceTable</name>
    <message>
        <source>Trace by word</source>
        <translation>Traça per paraula</translation>
    </message>
    <message>
        <source>Deformatter</source>
        <translation>Desformatador</translation>
    </message>
    <message>
        <source>Analyser</source>
        <translation>Analitzador</translation>
    </message>
    <message>
        <source>Tagger</source>
        <translation>Etiquetador</translation>
    </message>
    <message>
        <source>Bilingual</source>
        <translation>Bilingüe</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Rules that lost</source>
        <translation>Descartades</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Transferència</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generador</translation>
    </message>
    <message>
        <source>Postgenerator</source>
        <translation>Postgenerador</translation>
    </message>
    <message>
        <source>Reformatter</source>
        <translation>Reformatador</translation>
    </message>
    <message>
        <source>Click, or press Space, to show or hide this stage&apos;s rules</source>
        <translation>Feu clic o premeu Espai per mostrar o amagar les regles d&apos;aquesta etapa</translation>
    </message>
</context>
<context>
    <name>TrainingDialog</name>
    <message>
        <source>Train the Tagger</source>
        <translation>Entrena l&apos;etiquetador</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Entrena</translation>
    </message>
    <message>
        <source>CoNLL-U, or a stream of ^surface/lemma&lt;tags&gt;$</source>
        <translation>CoNLL-U, o un flux de ^forma/lema&lt;etiquetes&gt;$</translation>
    </message>
    <message>
        <source>It is &amp;plain text, with no tags</source>
        <translation>És &amp;text net, sense etiquetes</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>&amp;Corpus</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progrés</translation>
    </message>
    <message>
        <source>The new model is used at once, and replaces the old one when you save the pair.</source>
        <translation>El model nou s&apos;usa de seguida, i reemplaça l&apos;antic quan deseu el parell.</translation>
    </message>
    <message>
        <source>Name a corpus.</source>
        <translation>Indiqueu un corpus.</translation>
    </message>
    <message>
        <source>Mend the pair&apos;s errors first.</source>
        <translation>Corregiu primer els errors del parell.</translation>
    </message>
    <message>
        <source>Training…</source>
        <translation>S&apos;està entrenant…</translation>
    </message>
    <message>
        <source>The new tagger is running. Save the pair to keep it.</source>
        <translation>L&apos;etiquetador nou ja funciona. Deseu el parell per conservar-lo.</translation>
    </message>
</context>
<context>
    <name>TranslateWorkspace</name>
    <message>
        <source>&amp;Recent Jobs</source>
        <translation>&amp;Treballs recents</translation>
    </message>
    <message>
        <source>Open a document (Ctrl+O) or drop it on the window. Ctrl+N starts a text to type.</source>
        <translation>Obriu un document (Ctrl+O) o deixeu-lo anar a la finestra. Ctrl+N comença un text per escriure.</translation>
    </message>
    <message>
        <source>A dotted word of the source can be read in another way. F8 takes you through them, least certain first.</source>
        <translation>Una paraula de l&apos;original subratllada amb punts admet una altra lectura. F8 les recorre, començant per la més dubtosa.</translation>
    </message>
    <message>
        <source>Correct each draft by typing, or click a word for its alternatives: the words around it will agree with your choice. Ctrl+G adds a term to your glossary.</source>
        <translation>Corregiu cada esborrany escrivint-hi, o feu clic en una paraula per veure&apos;n les alternatives: les paraules del voltant concordaran amb la que trieu. Ctrl+G afegeix un terme al glossari.</translation>
    </message>
    <message>
        <source>A wavy line marks style advice in the source, and an unknown or guessed word in the translation. Point at it to see why. Green marks what you chose or typed.</source>
        <translation>Una línia ondulada marca un consell d&apos;estil a l&apos;original, i una paraula desconeguda o deduïda a la traducció. Assenyaleu-la per saber per què. El verd marca el que heu triat o escrit.</translation>
    </message>
    <message>
        <source>Enter confirms the segment, stores it in the memory and goes to the next.</source>
        <translation>Retorn confirma el segment, el desa a la memòria i passa al següent.</translation>
    </message>
    <message>
        <source>Ctrl+E runs the checks and exports the document with its formatting. Your work is saved as you go.</source>
        <translation>Ctrl+E fa les comprovacions i exporta el document amb el seu format. La feina es desa a mesura que avanceu.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Mostra</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sense títol</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Treballs</translation>
    </message>
    <message>
        <source>Documents and jobs</source>
        <translation>Documents i treballs</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tots els fitxers</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Obre</translation>
    </message>
    <message>
        <source>The style assistant has no fix for this segment.</source>
        <translation>L&apos;assistent d&apos;estil no té cap correcció per a aquest segment.</translation>
    </message>
    <message>
        <source>&amp;New Text</source>
        <translation>Text &amp;nou</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Obre…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporta…</translation>
    </message>
    <message>
        <source>Next &amp;Doubt</source>
        <translation>&amp;Dubte següent</translation>
    </message>
    <message>
        <source>Confirm this segment and go to the next (Enter)</source>
        <translation>Confirma aquest segment i ves al següent (Retorn)</translation>
    </message>
    <message>
        <source>The next homograph, least certain first (F8)</source>
        <translation>L&apos;homògraf següent, començant pel més incert (F8)</translation>
    </message>
    <message>
        <source>New Text from &amp;Clipboard</source>
        <translation>Text no&amp;u des del porta-retalls</translation>
    </message>
    <message>
        <source>&amp;Save Job</source>
        <translation>&amp;Desa el treball</translation>
    </message>
    <message>
        <source>Save Job &amp;As…</source>
        <translation>&amp;Anomena i desa el treball…</translation>
    </message>
    <message>
        <source>Cop&amp;y the Whole Translation</source>
        <translation>&amp;Copia tota la traducció</translation>
    </message>
    <message>
        <source>Export &amp;XLIFF…</source>
        <translation>Exporta a &amp;XLIFF…</translation>
    </message>
    <message>
        <source>Export the &amp;Memory as TMX…</source>
        <translation>Exporta la &amp;memòria a TMX…</translation>
    </message>
    <message>
        <source>Import &amp;TMX…</source>
        <translation>&amp;Importa un TMX…</translation>
    </message>
    <message>
        <source>Readings or A&amp;lternatives</source>
        <translation>Lect&amp;ures o alternatives</translation>
    </message>
    <message>
        <source>Take the Best &amp;Match</source>
        <translation>A&amp;plica la millor coincidència</translation>
    </message>
    <message>
        <source>Apply the Style Fi&amp;x</source>
        <translation>Aplica la correcció d&apos;est&amp;il</translation>
    </message>
    <message>
        <source>F&amp;ormatting</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>Copy the &amp;Source</source>
        <translation>Copia l&apos;ori&amp;ginal</translation>
    </message>
    <message>
        <source>Back to the &amp;Draft</source>
        <translation>Torna a l&apos;es&amp;borrany</translation>
    </message>
    <message>
        <source>Previous D&amp;oubt</source>
        <translation>Du&amp;bte anterior</translation>
    </message>
    <message>
        <source>&amp;Filter</source>
        <translation>&amp;Filtre</translation>
    </message>
    <message>
        <source>Conf&amp;irm</source>
        <translation>Co&amp;nfirma</translation>
    </message>
    <message>
        <source>Import X&amp;LIFF…</source>
        <translation>Importa un X&amp;LIFF…</translation>
    </message>
    <message>
        <source>&amp;Memory Matches</source>
        <translation>Co&amp;incidències de la memòria</translation>
    </message>
    <message>
        <source>&amp;Advice</source>
        <translation>&amp;Consells</translation>
    </message>
    <message>
        <source>&amp;Checks</source>
        <translation>C&amp;omprovacions</translation>
    </message>
    <message>
        <source>&amp;Next Segment</source>
        <translation>&amp;Segment següent</translation>
    </message>
    <message>
        <source>&amp;Previous Segment</source>
        <translation>Segment &amp;anterior</translation>
    </message>
    <message>
        <source>Next &amp;Unconfirmed Segment</source>
        <translation>Següent segment sense &amp;confirmar</translation>
    </message>
    <message>
        <source>&amp;Segment Number…</source>
        <translation>&amp;Número de segment…</translation>
    </message>
    <message>
        <source>Next &amp;Marked Word</source>
        <translation>Següent &amp;paraula marcada</translation>
    </message>
    <message>
        <source>&amp;Concordance</source>
        <translation>&amp;Concordança</translation>
    </message>
    <message>
        <source>&amp;Always Translate It This Way…</source>
        <translation>&amp;Tradueix-ho sempre així…</translation>
    </message>
    <message>
        <source>Send the Segment to the &amp;Testbed</source>
        <translation>&amp;Envia el segment a les proves</translation>
    </message>
    <message>
        <source>&amp;Effort Report</source>
        <translation>&amp;Informe d&apos;esforç</translation>
    </message>
    <message>
        <source>&amp;Variety</source>
        <translation>&amp;Varietat</translation>
    </message>
    <message>
        <source>&amp;Domain</source>
        <translation>À&amp;mbit</translation>
    </message>
    <message>
        <source>Cancel or &amp;Resume Translating</source>
        <translation>Cancel·la o &amp;reprèn la traducció</translation>
    </message>
</context>
<context>
    <name>Tray</name>
    <message>
        <source>Translate in Other A&amp;pplications</source>
        <translation>Trad&amp;ueix en altres aplicacions</translation>
    </message>
    <message>
        <source>&amp;Selected Text</source>
        <translation>Text &amp;seleccionat</translation>
    </message>
    <message>
        <source>&amp;Copied Text</source>
        <translation>Text &amp;copiat</translation>
    </message>
    <message>
        <source>Select or copy text in any other application to see it translated.</source>
        <translation>Seleccioneu o copieu text en qualsevol altra aplicació per veure&apos;l traduït.</translation>
    </message>
    <message>
        <source>Show or Hide the &amp;Window</source>
        <translation>&amp;Mostra o amaga la finestra</translation>
    </message>
    <message>
        <source>Turn &amp;Off</source>
        <translation>&amp;Desactiva</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Surt</translation>
    </message>
    <message>
        <source>Trasllat is translating what you select or copy</source>
        <translation>El Trasllat tradueix el que seleccioneu o copieu</translation>
    </message>
    <message>
        <source>{0} · click to close</source>
        <translation>{0} · feu clic per tancar</translation>
    </message>
</context>
<context>
    <name>TreesView</name>
    <message>
        <source>Trees</source>
        <translation>Arbres</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Esdeveniments</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Atributs</translation>
    </message>
    <message>
        <source>This word</source>
        <translation>Aquesta paraula</translation>
    </message>
    <message>
        <source>Without them, more of the tree fits</source>
        <translation>Sense atributs, es veu més part de l&apos;arbre</translation>
    </message>
    <message>
        <source>List only the events that concern the selected words</source>
        <translation>Mostra només els esdeveniments de les paraules seleccionades</translation>
    </message>
    <message>
        <source>events: {0}</source>
        <translation>esdeveniments: {0}</translation>
    </message>
    <message>
        <source>This stage made or changed it.</source>
        <translation>Aquesta etapa l&apos;ha creat o canviat.</translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message>
        <source>fired</source>
        <translation>aplicada</translation>
    </message>
    <message>
        <source>The rule fired.</source>
        <translation>La regla s&apos;ha aplicat.</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>ha fallat</translation>
    </message>
    <message>
        <source>The rule failed, so its words go word for word.</source>
        <translation>La regla ha fallat, i les paraules es tradueixen una per una.</translation>
    </message>
    <message>
        <source>declined</source>
        <translation>ha renunciat</translation>
    </message>
    <message>
        <source>The rule declined its match.</source>
        <translation>La regla ha renunciat a la coincidència.</translation>
    </message>
    <message>
        <source>shorter</source>
        <translation>més curta</translation>
    </message>
    <message>
        <source>It never ran: a longer pattern won.</source>
        <translation>No s&apos;ha executat: ha guanyat un patró més llarg.</translation>
    </message>
    <message>
        <source>later</source>
        <translation>posterior</translation>
    </message>
    <message>
        <source>It never ran: an earlier rule as long won the tie.</source>
        <translation>No s&apos;ha executat: ha guanyat una regla anterior igual de llarga.</translation>
    </message>
    <message>
        <source>overlapped</source>
        <translation>encavalcada</translation>
    </message>
    <message>
        <source>It never ran: another rule had taken its first word.</source>
        <translation>No s&apos;ha executat: una altra regla n&apos;havia pres la primera paraula.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>inactiva</translation>
    </message>
    <message>
        <source>It is switched off.</source>
        <translation>Està desactivada.</translation>
    </message>
</context>
<context>
    <name>WordMenu</name>
    <message>
        <source>Leave untranslated</source>
        <translation>Deixa sense traduir</translation>
    </message>
    <message>
        <source>Throughout the Document	Shift+Enter</source>
        <translation>A tot el document	Maj+Retorn</translation>
    </message>
    <message>
        <source>Always Translate It As</source>
        <translation>Tradueix-ho sempre per</translation>
    </message>
    <message>
        <source>Another Word…</source>
        <translation>Una altra paraula…</translation>
    </message>
    <message>
        <source>Forget This Choice</source>
        <translation>Oblida aquesta tria</translation>
    </message>
    <message>
        <source>As one expression · </source>
        <translation>Com una expressió · </translation>
    </message>
    <message>
        <source>Word by word · </source>
        <translation>Paraula per paraula · </translation>
    </message>
    <message>
        <source>style</source>
        <translation>estil</translation>
    </message>
    <message>
        <source>{0}, as in “{1}”</source>
        <translation>{0}, com a «{1}»</translation>
    </message>
    <message>
        <source>Move the {0} here</source>
        <translation>Mou aquí: {0}</translation>
    </message>
</context>
<context>
    <name>Workspaces</name>
    <message>
        <source>Rules</source>
        <translation>Regles</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Traducció</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lectura</translation>
    </message>
</context>
<context>
    <name>XliffImport</name>
    <message>
        <source>Import XLIFF</source>
        <translation>Importa un XLIFF</translation>
    </message>
    <message>
        <source>{0} changes no text, but marks every segment as approved, which some tools do by themselves.

Segments that this would confirm and add to the memory: {1}</source>
        <translation>{0} no canvia cap text, però marca tots els segments com a aprovats, cosa que algunes eines fan pel seu compte.

Segments que es confirmarien i s&apos;afegirien a la memòria: {1}</translation>
    </message>
    <message>
        <source>Confirm Them</source>
        <translation>Confirma&apos;ls</translation>
    </message>
    <message>
        <source>Segments changed by {0}: {1}</source>
        <translation>Segments canviats per {0}: {1}</translation>
    </message>
    <message>
        <source>Kept as yours: {0}</source>
        <translation>Amb la vostra traducció: {0}</translation>
    </message>
    <message>
        <source>Not translated in the file: {0}</source>
        <translation>Sense traduir al fitxer: {0}</translation>
    </message>
    <message>
        <source>Segments that you edited meanwhile, and that were left as they are: {0}</source>
        <translation>Segments que heu editat mentrestant i que s&apos;han deixat com estaven: {0}</translation>
    </message>
    <message>
        <source>{0} was imported. Things to look at: {1}</source>
        <translation>S&apos;ha importat {0}. Coses que cal revisar: {1}</translation>
    </message>
</context>
</TS>
