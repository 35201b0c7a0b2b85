<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Accidents</name>
    <message>
        <source>Trasllat met an error of its own. Your work is still here, and you can go on.</source>
        <translation>Trasllat ha tenido un error interno. Su trabajo sigue aquí y puede continuar.</translation>
    </message>
    <message>
        <source>A copy of what you had not saved is in {0}.</source>
        <translation>Hay una copia de lo que no había guardado en {0}.</translation>
    </message>
</context>
<context>
    <name>AddressBar</name>
    <message>
        <source>A web address, or the path of a file</source>
        <translation>Una dirección web o la ruta de un archivo</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Language shown</source>
        <translation>Idioma mostrado</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Traducción</translation>
    </message>
</context>
<context>
    <name>Assistants</name>
    <message>
        <source>Matches</source>
        <translation>Coincidencias</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estilo</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Comprobaciones</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordancia</translation>
    </message>
    <message>
        <source>Words to look for in the memory</source>
        <translation>Palabras que buscar en la memoria</translation>
    </message>
    <message>
        <source>Concordance search</source>
        <translation>Búsqueda de concordancias</translation>
    </message>
    <message>
        <source>Assistants</source>
        <translation>Asistentes</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Consejos</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>Ctrl+R takes the best match</source>
        <translation>Ctrl+R aplica la mejor</translation>
    </message>
    <message>
        <source>Nothing to say about this segment.</source>
        <translation>No hay observaciones sobre este segmento.</translation>
    </message>
    <message>
        <source>Glossary  </source>
        <translation>Glosario  </translation>
    </message>
    <message>
        <source>↳ Write “{0}”</source>
        <translation>↳ Escribir «{0}»</translation>
    </message>
    <message>
        <source>No match. The segments that you confirm are remembered.</source>
        <translation>No hay coincidencias. Los segmentos que confirme se recuerdan.</translation>
    </message>
    <message>
        <source>typed text</source>
        <translation>texto escrito</translation>
    </message>
    <message>
        <source>The memory does not have this.</source>
        <translation>Esto no está en la memoria.</translation>
    </message>
    <message>
        <source>More will be listed as these are mended.</source>
        <translation>Se mostrarán más a medida que los corrija.</translation>
    </message>
    <message>
        <source>✓ Numbers, formatting, unknown words and terms are in order.</source>
        <translation>✓ Los números, el formato, las palabras desconocidas y los términos están en orden.</translation>
    </message>
</context>
<context>
    <name>Browser</name>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>Translating…</source>
        <translation>Traduciendo…</translation>
    </message>
    <message>
        <source>Waiting for a pair…</source>
        <translation>Esperando un par…</translation>
    </message>
    <message>
        <source>Translating… {0:.0%}</source>
        <translation>Traduciendo… {0:.0%}</translation>
    </message>
</context>
<context>
    <name>ChoiceMenu</name>
    <message>
        <source>Readings</source>
        <translation>Lecturas</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Alternativas</translation>
    </message>
    <message>
        <source>&lt;1%</source>
        <translation>&lt;1%</translation>
    </message>
    <message>
        <source>leave untranslated</source>
        <translation>dejar sin traducir</translation>
    </message>
    <message>
        <source>(no word)</source>
        <translation>(ninguna palabra)</translation>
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
        <translation>Traducción</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>No homograph is left to decide.</source>
        <translation>No queda ningún homógrafo por decidir.</translation>
    </message>
    <message>
        <source>Doubt {0} of {1}, least certain first</source>
        <translation>Duda {0} de {1}, empezando por la más incierta</translation>
    </message>
    <message>
        <source>No unknown, guessed or doubtful word is left.</source>
        <translation>No queda ninguna palabra desconocida, deducida o dudosa.</translation>
    </message>
    <message>
        <source>Go to Segment</source>
        <translation>Ir al segmento</translation>
    </message>
    <message>
        <source>Number:</source>
        <translation>Número:</translation>
    </message>
    <message>
        <source>The source of this segment has no formatting.</source>
        <translation>El original de este segmento no tiene formato.</translation>
    </message>
</context>
<context>
    <name>CompletionList</name>
    <message>
        <source>Completions</source>
        <translation>Sugerencias</translation>
    </message>
</context>
<context>
    <name>ConflictDialog</name>
    <message>
        <source>In these segments, {0} would replace work that is in the job. Yours stays unless you take the file&apos;s.</source>
        <translation>En estos segmentos, {0} reemplazaría traducciones que ya están en el trabajo. La suya se conserva, salvo que elija la del archivo.</translation>
    </message>
    <message>
        <source>Segments in conflict</source>
        <translation>Segmentos en conflicto</translation>
    </message>
    <message>
        <source>&amp;Keep mine</source>
        <translation>&amp;Conservar la mía</translation>
    </message>
    <message>
        <source>&amp;Take the file&apos;s</source>
        <translation>&amp;Tomar la del archivo</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>My translation</source>
        <translation>Mi traducción</translation>
    </message>
    <message>
        <source>The file&apos;s translation</source>
        <translation>La traducción del archivo</translation>
    </message>
    <message>
        <source>Keep All &amp;Mine</source>
        <translation>Conservar todas las &amp;mías</translation>
    </message>
    <message>
        <source>Take &amp;All from the File</source>
        <translation>Tomar todas las del &amp;archivo</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>La mía</translation>
    </message>
    <message>
        <source>Only the formatting differs.</source>
        <translation>Solo difiere el formato.</translation>
    </message>
    <message>
        <source>You have confirmed yours.</source>
        <translation>Ha confirmado la suya.</translation>
    </message>
    <message>
        <source>Note in the file: {0}</source>
        <translation>Nota del archivo: {0}</translation>
    </message>
    <message>
        <source>Taken from the file: {0} of {1}</source>
        <translation>Tomadas del archivo: {0} de {1}</translation>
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
        <translation>Desenlace</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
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
        <translation>Ninguna regla coincide con esta palabra.</translation>
    </message>
    <message>
        <source>Select a word.</source>
        <translation>Seleccione una palabra.</translation>
    </message>
    <message>
        <source>Only the first {0} steps are listed.</source>
        <translation>Solo se muestran los primeros {0} pasos.</translation>
    </message>
    <message>
        <source>✓ taken</source>
        <translation>✓ se cumple</translation>
    </message>
    <message>
        <source>✕ not taken</source>
        <translation>✕ no se cumple</translation>
    </message>
    <message>
        <source>stays {0}</source>
        <translation>sigue siendo {0}</translation>
    </message>
    <message>
        <source>no word</source>
        <translation>ninguna palabra</translation>
    </message>
    <message>
        <source>✕ failed at line {0}</source>
        <translation>✕ falló en la línea {0}</translation>
    </message>
</context>
<context>
    <name>Desk</name>
    <message>
        <source>The segments take this choice as they are translated.</source>
        <translation>Los segmentos adoptan esta elección a medida que se traducen.</translation>
    </message>
    <message>
        <source>Repeats given this translation: {0}</source>
        <translation>Repeticiones que han recibido esta traducción: {0}</translation>
    </message>
    <message>
        <source>All these segments are confirmed. Ctrl+E exports the translation.</source>
        <translation>Todos estos segmentos están confirmados. Ctrl+E exporta la traducción.</translation>
    </message>
    <message>
        <source>Segments with this choice: {0}</source>
        <translation>Segmentos con esta elección: {0}</translation>
    </message>
    <message>
        <source>Left as they are, since you confirmed them or decided otherwise: {0}</source>
        <translation>Sin cambios, porque los confirmó o decidió otra cosa: {0}</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>Save your changes to {0}?</source>
        <translation>¿Desea guardar los cambios hechos en {0}?</translation>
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
        <translation>Diccionario</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Unknown words</source>
        <translation>Desconocidas</translation>
    </message>
    <message>
        <source>New Entry</source>
        <translation>Nueva entrada</translation>
    </message>
    <message>
        <source>Search both languages</source>
        <translation>Buscar en ambos idiomas</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Veces</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>This pair has no lexicon table; its dictionaries are among its files.</source>
        <translation>Este par no tiene tabla de léxico; los diccionarios están entre sus archivos.</translation>
    </message>
    <message>
        <source>Mend the errors first.</source>
        <translation>Corrija primero los errores.</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>No entry has this. Enter starts one.</source>
        <translation>Ninguna entrada lo contiene. Intro empieza una.</translation>
    </message>
    <message>
        <source>Entries: {0}</source>
        <translation>Entradas: {0}</translation>
    </message>
    <message>
        <source>; the first {0} are listed</source>
        <translation>; se muestran las primeras {0}</translation>
    </message>
    <message>
        <source>The dictionary has every word.</source>
        <translation>El diccionario tiene todas las palabras.</translation>
    </message>
    <message>
        <source>Unknown in the corpus: {0}</source>
        <translation>Desconocidas en el corpus: {0}</translation>
    </message>
    <message>
        <source>Unknown in the test text: {0}</source>
        <translation>Desconocidas en el texto de prueba: {0}</translation>
    </message>
</context>
<context>
    <name>Drafting</name>
    <message>
        <source>Your glossary now has {0} → {1}.</source>
        <translation>Se ha añadido {0} → {1} a su glosario.</translation>
    </message>
</context>
<context>
    <name>EditorTabs</name>
    <message>
        <source>Open files</source>
        <translation>Archivos abiertos</translation>
    </message>
    <message>
        <source>▲ Another program has changed this file.</source>
        <translation>▲ Otro programa ha cambiado este archivo.</translation>
    </message>
    <message>
        <source>Load That Version</source>
        <translation>Cargar esa versión</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Conservar la mía</translation>
    </message>
    <message>
        <source>&amp;Wrap Long Lines</source>
        <translation>&amp;Ajustar las líneas largas</translation>
    </message>
    <message>
        <source>Click a file or a rule in the list to open it.</source>
        <translation>Haga clic en un archivo o una regla de la lista para abrirlos.</translation>
    </message>
    <message>
        <source>C&amp;omplete</source>
        <translation>C&amp;ompletar</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Co&amp;mentar o descomentar</translation>
    </message>
    <message>
        <source>&amp;Indent</source>
        <translation>Aume&amp;ntar la sangría</translation>
    </message>
    <message>
        <source>Unin&amp;dent</source>
        <translation>Reduc&amp;ir la sangría</translation>
    </message>
    <message>
        <source>&amp;Definition</source>
        <translation>&amp;Definición</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>&amp;Line…</source>
        <translation>&amp;Línea…</translation>
    </message>
    <message>
        <source>&amp;Matching Bracket</source>
        <translation>Paréntesis &amp;correspondiente</translation>
    </message>
    <message>
        <source>Next &amp;Tab</source>
        <translation>&amp;Pestaña siguiente</translation>
    </message>
    <message>
        <source>Previous T&amp;ab</source>
        <translation>P&amp;estaña anterior</translation>
    </message>
    <message>
        <source>Open {0} in a text editor to change it.</source>
        <translation>Abra {0} en un editor de texto para cambiarlo.</translation>
    </message>
    <message>
        <source>{0} is compiled. To change it, import the pair from its sources.</source>
        <translation>{0} está compilado. Para cambiarlo, importe el par desde su código fuente.</translation>
    </message>
    <message>
        <source>New File</source>
        <translation>Nuevo archivo</translation>
    </message>
    <message>
        <source>Name, such as verbs.trf:</source>
        <translation>Nombre, como verbos.trf:</translation>
    </message>
    <message>
        <source>Close {0}</source>
        <translation>Cerrar {0}</translation>
    </message>
    <message>
        <source>Nothing that this pair declares is at the caret.</source>
        <translation>En el cursor no hay nada que este par declare.</translation>
    </message>
    <message>
        <source>Go to Line</source>
        <translation>Ir a la línea</translation>
    </message>
    <message>
        <source>Line:</source>
        <translation>Línea:</translation>
    </message>
    <message>
        <source>Choose a pair at the top right, or start a new one.</source>
        <translation>Elija un par arriba a la derecha, o empiece uno nuevo.</translation>
    </message>
    <message>
        <source>bundled: saving makes your own copy</source>
        <translation>incluido: al guardar se crea una copia</translation>
    </message>
</context>
<context>
    <name>EntryForm</name>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>⇄ Both ways</source>
        <translation>⇄ Ida y vuelta</translation>
    </message>
    <message>
        <source>→ This way</source>
        <translation>→ Solo ida</translation>
    </message>
    <message>
        <source>← Only back</source>
        <translation>← Solo vuelta</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>Reverse rank</source>
        <translation>Rango inverso</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Ámbito</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>Variedad</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Show in File</source>
        <translation>Ver en el archivo</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>this entry is already at {0}</source>
        <translation>esta entrada ya está en {0}</translation>
    </message>
    <message>
        <source>✓ Line {0} of {1}; not saved yet</source>
        <translation>✓ Línea {0} de {1}; aún sin guardar</translation>
    </message>
    <message>
        <source>One of the two lemmas is empty, so the other will translate to nothing. Add it?</source>
        <translation>Uno de los dos lemas está vacío, así que el otro se omitirá al traducir. ¿Desea añadir la entrada?</translation>
    </message>
    <message>
        <source>this row has changed in the file; select it again</source>
        <translation>esta fila ha cambiado en el archivo; vuelva a seleccionarla</translation>
    </message>
    <message>
        <source>✓ Removed; Add puts it back</source>
        <translation>✓ Eliminada; «Añadir» la recupera</translation>
    </message>
</context>
<context>
    <name>Exchange</name>
    <message>
        <source>The translation is on the clipboard.</source>
        <translation>La traducción está en el portapapeles.</translation>
    </message>
    <message>
        <source>Export XLIFF</source>
        <translation>Exportar a XLIFF</translation>
    </message>
    <message>
        <source>Import XLIFF</source>
        <translation>Importar XLIFF</translation>
    </message>
    <message>
        <source>Import TMX</source>
        <translation>Importar TMX</translation>
    </message>
    <message>
        <source>Export TMX</source>
        <translation>Exportar a TMX</translation>
    </message>
    <message>
        <source>The segment is in {0}, under “{1}”.</source>
        <translation>El segmento está en {0}, en el grupo «{1}».</translation>
    </message>
    <message>
        <source>XLIFF 1.2 (*.xlf *.xliff);;All files (*)</source>
        <translation>XLIFF 1.2 (*.xlf *.xliff);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Translation memories (*.tmx);;All files (*)</source>
        <translation>Memorias de traducción (*.tmx);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Problems found by the checks: {0}

{1}

Export anyway?</source>
        <translation>Problemas encontrados por las comprobaciones: {0}

{1}

¿Desea exportar de todos modos?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Export Translation</source>
        <translation>Exportar la traducción</translation>
    </message>
    <message>
        <source>translation</source>
        <translation>traducción</translation>
    </message>
    <message>
        <source>Exported {0}</source>
        <translation>Se ha exportado {0}</translation>
    </message>
    <message>
        <source>Units added to the memory: {0}. Segments filled from it: {1}.</source>
        <translation>Unidades añadidas a la memoria: {0}. Segmentos rellenados con ella: {1}.</translation>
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
        <translation>Correcciones por cada 100 palabras: {0:.1f}
HTER: {1:.1f}%

Segmentos confirmados medidos: {2}
Confirmados sin cambios: {3}
Palabras que contienen: {4}
Palabras insertadas, eliminadas o reemplazadas: {5}
Elecciones hechas: {6}
Sin medir, porque vienen de la memoria, de una repetición o de un XLIFF: {7}</translation>
    </message>
    <message>
        <source>Effort is measured on confirmed drafts, and there is none yet.</source>
        <translation>El esfuerzo se mide en los borradores confirmados, y aún no hay ninguno.</translation>
    </message>
</context>
<context>
    <name>Faults</name>
    <message>
        <source>This word is not in the dictionary.</source>
        <translation>Esta palabra no está en el diccionario.</translation>
    </message>
    <message>
        <source>The dictionary has no translation for this word.</source>
        <translation>El diccionario no tiene traducción para esta palabra.</translation>
    </message>
    <message>
        <source>This word could not be inflected.</source>
        <translation>No se ha podido flexionar esta palabra.</translation>
    </message>
</context>
<context>
    <name>FileFinder</name>
    <message>
        <source>Regular expression</source>
        <translation>Expresión regular</translation>
    </message>
</context>
<context>
    <name>GlossaryNotice</name>
    <message>
        <source>▲ Glossary warnings: {0}</source>
        <translation>▲ Avisos del glosario: {0}</translation>
    </message>
</context>
<context>
    <name>GraphView</name>
    <message>
        <source>The tagger chose this reading: {0:.2%} likely.</source>
        <translation>El etiquetador eligió esta lectura. Probabilidad: {0:.2%}.</translation>
    </message>
    <message>
        <source>{0:.2%} likely.</source>
        <translation>Probabilidad: {0:.2%}.</translation>
    </message>
</context>
<context>
    <name>Grid</name>
    <message>
        <source>Segments</source>
        <translation>Segmentos</translation>
    </message>
    <message>
        <source>No segment passes this filter.</source>
        <translation>Ningún segmento pasa este filtro.</translation>
    </message>
    <message>
        <source>Type or paste the text to translate.</source>
        <translation>Escriba o pegue el texto que desea traducir.</translation>
    </message>
</context>
<context>
    <name>Guide</name>
    <message>
        <source>Help: {0}</source>
        <translation>Ayuda: {0}</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
</context>
<context>
    <name>Hover</name>
    <message>
        <source>← → other words · Enter trace · Esc close</source>
        <translation>← → otras palabras · Intro traza · Esc cerrar</translation>
    </message>
    <message>
        <source>Keyboard: F2</source>
        <translation>Teclado: F2</translation>
    </message>
</context>
<context>
    <name>ImpactPanel</name>
    <message>
        <source>Impact</source>
        <translation>Impacto</translation>
    </message>
    <message>
        <source>Changed sentences</source>
        <translation>Oraciones cambiadas</translation>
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
        <translation>Categorías</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Veces</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>Impact views</source>
        <translation>Vistas del impacto</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Huecos</translation>
    </message>
    <message>
        <source>Frequent sequences of word classes that no rule takes together</source>
        <translation>Secuencias frecuentes de categorías que ninguna regla trata juntas</translation>
    </message>
    <message>
        <source>Open &amp;Corpus…</source>
        <translation>&amp;Abrir corpus…</translation>
    </message>
    <message>
        <source>Open &amp;Its References…</source>
        <translation>Abrir sus &amp;referencias…</translation>
    </message>
    <message>
        <source>Cl&amp;ose Corpus</source>
        <translation>&amp;Cerrar el corpus</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Corpus</translation>
    </message>
    <message>
        <source>Open Corpus…</source>
        <translation>Abrir corpus…</translation>
    </message>
    <message>
        <source>Open a corpus, with a sentence on each line</source>
        <translation>Abrir un corpus, con una oración en cada línea</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open its translation, line for line</source>
        <translation>Abrir su traducción, línea por línea</translation>
    </message>
    <message>
        <source>See what each edit changes in a corpus of your own.</source>
        <translation>Vea el efecto de cada cambio en un corpus propio.</translation>
    </message>
    <message>
        <source>Translating: {0:,} of {1:,}</source>
        <translation>Traduciendo: {0:,} de {1:,}</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} changed so far; checking the rest…</source>
        <translation>Cambiadas hasta ahora: {0:,} de {1:,}; comprobando el resto…</translation>
    </message>
    <message>
        <source>No change since the last save in {0} (lines: {1:,})</source>
        <translation>Sin cambios en {0} desde que guardó (líneas: {1:,})</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} changed since the last save</source>
        <translation>Cambiadas desde que guardó: {0:,} de {1:,}</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} changed: ▲ {2:,} better, ▼ {3:,} worse</source>
        <translation>Cambiadas: {0:,} de {1:,}; ▲ {2:,} a mejor, ▼ {3:,} a peor</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>off</source>
        <translation>inactiva</translation>
    </message>
    <message>
        <source>Rules that never fire in this corpus: {0} of {1}</source>
        <translation>Reglas que nunca se aplican en este corpus: {0} de {1}</translation>
    </message>
    <message>
        <source>Neighbours that no one rule takes together</source>
        <translation>Palabras vecinas que ninguna regla trata juntas</translation>
    </message>
    <message>
        <source>▲ better</source>
        <translation>▲ mejor</translation>
    </message>
    <message>
        <source>▼ worse</source>
        <translation>▼ peor</translation>
    </message>
    <message>
        <source>= as near</source>
        <translation>= igual de cerca</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>cambiada</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import Apertium Pair</source>
        <translation>Importar un par de Apertium</translation>
    </message>
    <message>
        <source>Installed pairs, or a folder with modes.xml</source>
        <translation>Pares instalados, o una carpeta con modes.xml</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modos</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Origen</translation>
    </message>
    <message>
        <source>&amp;Copy to</source>
        <translation>&amp;Copiar en</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>&amp;Mode</source>
        <translation>&amp;Modo</translation>
    </message>
    <message>
        <source>No mode was found. Choose a pair&apos;s source folder.</source>
        <translation>No se ha encontrado ningún modo. Elija la carpeta del código fuente de un par.</translation>
    </message>
    <message>
        <source>Importing {0}…</source>
        <translation>Importando {0}…</translation>
    </message>
</context>
<context>
    <name>JobBar</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>Variedad</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Ámbito</translation>
    </message>
    <message>
        <source>All segments</source>
        <translation>Todos los segmentos</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Sin confirmar</translation>
    </message>
    <message>
        <source>Drafts</source>
        <translation>Borradores</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>Editados</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmados</translation>
    </message>
    <message>
        <source>With doubts</source>
        <translation>Con dudas</translation>
    </message>
    <message>
        <source>With style advice</source>
        <translation>Con consejos de estilo</translation>
    </message>
    <message>
        <source>Failing a check</source>
        <translation>Con problemas</translation>
    </message>
    <message>
        <source>Found by search</source>
        <translation>Resultados de búsqueda</translation>
    </message>
    <message>
        <source>general</source>
        <translation>general</translation>
    </message>
    <message>
        <source>Detected: {0}</source>
        <translation>Detectado: {0}</translation>
    </message>
    <message>
        <source>Detect the domain</source>
        <translation>Detectar el ámbito</translation>
    </message>
    <message>
        <source>General variety</source>
        <translation>Variedad general</translation>
    </message>
    <message>
        <source>General domain</source>
        <translation>Ámbito general</translation>
    </message>
    <message>
        <source>Waiting for the pair…</source>
        <translation>Esperando el par…</translation>
    </message>
    <message>
        <source>Opening {0}…</source>
        <translation>Abriendo {0}…</translation>
    </message>
    <message>
        <source>Translating: {0} of {1}</source>
        <translation>Traduciendo: {0} de {1}</translation>
    </message>
    <message>
        <source>{0} of {1} confirmed</source>
        <translation>Confirmados: {0} de {1}</translation>
    </message>
    <message>
        <source>Translate the Rest</source>
        <translation>Traducir el resto</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>✕ Not saved: {0}</source>
        <translation>✕ No se ha guardado: {0}</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Guardado</translation>
    </message>
</context>
<context>
    <name>JobNotices</name>
    <message>
        <source> Further warnings: {0}.</source>
        <translation> Otros avisos: {0}.</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Save Job As…</source>
        <translation>Guardar el trabajo como…</translation>
    </message>
    <message>
        <source>Your work is not saved. {0}.</source>
        <translation>Su trabajo no se ha guardado. {0}.</translation>
    </message>
    <message>
        <source>The document has changed. Segments whose work was carried over: {count}.</source>
        <translation>El documento ha cambiado. Segmentos cuyo trabajo se ha conservado: {count}.</translation>
    </message>
    <message>
        <source>Translated segments that the document no longer has: {count}. They are still in {name}.</source>
        <translation>Segmentos traducidos que el documento ya no tiene: {count}. Siguen en {name}.</translation>
    </message>
    <message>
        <source>Segments with your work that have no place in the document as it is read now: {count}. They are listed, but not exported.</source>
        <translation>Segmentos con trabajo suyo que no tienen lugar en el documento tal como se lee ahora: {count}. Se muestran en la lista, pero no se exportan.</translation>
    </message>
    <message>
        <source>Segments taken from another copy of this job: {count}.</source>
        <translation>Segmentos tomados de otra copia de este trabajo: {count}.</translation>
    </message>
    <message>
        <source>{name} may hold later work, but could not be read: {cause}.</source>
        <translation>{name} puede contener trabajo posterior, pero no se ha podido leer: {cause}.</translation>
    </message>
    <message>
        <source>Another window is working on this document. What you do here is kept too, and the two are merged when you next open it.</source>
        <translation>Otra ventana está trabajando en este documento. Lo que haga aquí también se guarda, y ambos trabajos se combinarán cuando vuelva a abrirlo.</translation>
    </message>
    <message>
        <source>The job&apos;s file could not be used any more: {cause}. It goes on in {path}.</source>
        <translation>El archivo del trabajo ya no se podía usar: {cause}. El trabajo continúa en {path}.</translation>
    </message>
    <message>
        <source>The job cannot be saved beside the document ({cause}), so it is kept in {path}.</source>
        <translation>El trabajo no se puede guardar junto al documento ({cause}), por lo que se guarda en {path}.</translation>
    </message>
    <message>
        <source>Segments that another copy of this job translates differently: {0}. Both are kept.</source>
        <translation>Segmentos que otra copia de este trabajo traduce de otra manera: {0}. Se conservan ambas traducciones.</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translation>Comparar…</translation>
    </message>
    <message>
        <source>This job does not have the sentence, so copy what you need of it.</source>
        <translation>Este trabajo no tiene la frase; copie de ella lo que necesite.</translation>
    </message>
    <message>
        <source>the other copy</source>
        <translation>la otra copia</translation>
    </message>
    <message>
        <source>Two Copies of the Job</source>
        <translation>Dos copias del trabajo</translation>
    </message>
    <message>
        <source>What you confirm is in the job, but not in the memory. {0}: {1}.</source>
        <translation>Lo que confirma está en el trabajo, pero no en la memoria. {0}: {1}.</translation>
    </message>
    <message>
        <source>Start a New Memory</source>
        <translation>Empezar una memoria nueva</translation>
    </message>
    <message>
        <source>The damaged memory is kept as {0}.</source>
        <translation>La memoria dañada se conserva como {0}.</translation>
    </message>
</context>
<context>
    <name>JobOpener</name>
    <message>
        <source>This job is the one that is open.</source>
        <translation>Este trabajo ya está abierto.</translation>
    </message>
    <message>
        <source>{0}

Start a new job? What you confirmed will come from the memory.</source>
        <translation>{0}

¿Desea empezar un trabajo nuevo? Lo que confirmó se recuperará de la memoria.</translation>
    </message>
    <message>
        <source>Start a New Job</source>
        <translation>Empezar un trabajo nuevo</translation>
    </message>
    <message>
        <source>open this job&apos;s pair, {0}, first</source>
        <translation>abra primero el par de este trabajo, {0}</translation>
    </message>
    <message>
        <source>the text</source>
        <translation>el texto</translation>
    </message>
    <message>
        <source>{0} is {1}, which Trasllat cannot translate without damaging its structure.

As plain text, its tags, keys and commands would be translated too.</source>
        <translation>{0} es un archivo estructurado ({1}), que Trasllat no puede traducir sin dañar su estructura.

Como texto sin formato, también se traducirían sus etiquetas, claves y órdenes.</translation>
    </message>
    <message>
        <source>Open as Plain Text</source>
        <translation>Abrir como texto sin formato</translation>
    </message>
    <message>
        <source>The job is saved, and is under File &gt; Recent Jobs.</source>
        <translation>El trabajo está guardado; lo encontrará en Archivo &gt; Trabajos recientes.</translation>
    </message>
</context>
<context>
    <name>JobSaver</name>
    <message>
        <source>Your work is still in this window. File &gt; Save Job As keeps it elsewhere.</source>
        <translation>Su trabajo sigue en esta ventana. Archivo &gt; Guardar el trabajo como lo guarda en otro lugar.</translation>
    </message>
    <message>
        <source>Jobs (*{0})</source>
        <translation>Trabajos (*{0})</translation>
    </message>
    <message>
        <source>Save Job As</source>
        <translation>Guardar el trabajo como</translation>
    </message>
    <message>
        <source>there is a job of this name already; choose it to replace it</source>
        <translation>ya hay un trabajo con este nombre; elíjalo para reemplazarlo</translation>
    </message>
    <message>
        <source>this job</source>
        <translation>este trabajo</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>Basque</source>
        <translation>Euskera</translation>
    </message>
    <message>
        <source>Catalan</source>
        <translation>Catalán</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Inglés</translation>
    </message>
    <message>
        <source>Hungarian</source>
        <translation>Húngaro</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>Español</translation>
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
        <translation>Panel si&amp;guiente</translation>
    </message>
    <message>
        <source>Pre&amp;vious Pane</source>
        <translation>Panel an&amp;terior</translation>
    </message>
    <message>
        <source>Workspaces</source>
        <translation>Espacios de trabajo</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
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
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Ir</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Open &amp;Pair…</source>
        <translation>Abrir &amp;par…</translation>
    </message>
    <message>
        <source>&amp;Import Apertium Pair…</source>
        <translation>Impo&amp;rtar un par de Apertium…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;First Steps and Keys</source>
        <translation>&amp;Primeros pasos y teclas</translation>
    </message>
    <message>
        <source>&amp;About Trasllat</source>
        <translation>&amp;Acerca de Trasllat</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>Del &amp;sistema</translation>
    </message>
    <message>
        <source>The language will change the next time that you start Trasllat.</source>
        <translation>El idioma cambiará la próxima vez que inicie Trasllat.</translation>
    </message>
    <message>
        <source>Trasllat {0}

Rule-based machine translation in which every word can say why it is there.</source>
        <translation>Trasllat {0}

Traducción automática basada en reglas, en la que cada palabra puede decir por qué está ahí.</translation>
    </message>
</context>
<context>
    <name>NewPairDialog</name>
    <message>
        <source>New Pair</source>
        <translation>Nuevo par</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>From the &amp;template</source>
        <translation>&amp;De la plantilla</translation>
    </message>
    <message>
        <source>As a &amp;copy of the open pair</source>
        <translation>De una copia del par &amp;abierto</translation>
    </message>
    <message>
        <source>A code, such as eng</source>
        <translation>Un código, como eng</translation>
    </message>
    <message>
        <source>A code, such as ita</source>
        <translation>Un código, como ita</translation>
    </message>
    <message>
        <source>With an &amp;example to replace</source>
        <translation>Con un &amp;ejemplo para reemplazar</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Partir</translation>
    </message>
    <message>
        <source>&amp;Source language</source>
        <translation>&amp;Idioma de origen</translation>
    </message>
    <message>
        <source>Target &amp;language</source>
        <translation>Idi&amp;oma de destino</translation>
    </message>
    <message>
        <source>&amp;Folder</source>
        <translation>&amp;Carpeta</translation>
    </message>
    <message>
        <source>Name a folder for the pair.</source>
        <translation>Indique una carpeta para el par.</translation>
    </message>
    <message>
        <source>The new pair is in {0}</source>
        <translation>El nuevo par está en {0}</translation>
    </message>
</context>
<context>
    <name>NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>Outline</name>
    <message>
        <source>Files and rules</source>
        <translation>Archivos y reglas</translation>
    </message>
    <message>
        <source>&amp;Go to Rule</source>
        <translation>&amp;Ir a la regla</translation>
    </message>
    <message>
        <source>categories</source>
        <translation>categorías</translation>
    </message>
    <message>
        <source>attributes</source>
        <translation>atributos</translation>
    </message>
    <message>
        <source>states</source>
        <translation>estados</translation>
    </message>
    <message>
        <source>lists</source>
        <translation>listas</translation>
    </message>
    <message>
        <source>macros</source>
        <translation>macros</translation>
    </message>
    <message>
        <source>paradigms</source>
        <translation>paradigmas</translation>
    </message>
    <message>
        <source>rewrites</source>
        <translation>reescrituras</translation>
    </message>
    <message>
        <source>words</source>
        <translation>palabras</translation>
    </message>
    <message>
        <source>symbols</source>
        <translation>símbolos</translation>
    </message>
    <message>
        <source>tables</source>
        <translation>tablas</translation>
    </message>
    <message>
        <source>features</source>
        <translation>rasgos</translation>
    </message>
</context>
<context>
    <name>PageView</name>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
</context>
<context>
    <name>PairSelector</name>
    <message>
        <source>Language pair</source>
        <translation>Par de idiomas</translation>
    </message>
    <message>
        <source>No pair is open</source>
        <translation>No hay ningún par abierto</translation>
    </message>
    <message>
        <source>Open Pair</source>
        <translation>Abrir par</translation>
    </message>
    <message>
        <source>Pair manifests (*.toml)</source>
        <translation>Manifiestos de par (*.toml)</translation>
    </message>
    <message>
        <source>{0} (your copy)</source>
        <translation>{0} (su copia)</translation>
    </message>
</context>
<context>
    <name>PathField</name>
    <message>
        <source>Browse…</source>
        <translation>Examinar…</translation>
    </message>
    <message>
        <source>Choose a Folder</source>
        <translation>Elija una carpeta</translation>
    </message>
    <message>
        <source>Choose a File</source>
        <translation>Elija un archivo</translation>
    </message>
</context>
<context>
    <name>Placement</name>
    <message>
        <source>Ma&amp;ximise the Trace</source>
        <translation>&amp;Maximizar la traza</translation>
    </message>
    <message>
        <source>Float the T&amp;race</source>
        <translation>&amp;Desacoplar la traza</translation>
    </message>
    <message>
        <source>Show or hide the trace ({0})</source>
        <translation>Mostrar u ocultar la traza ({0})</translation>
    </message>
    <message>
        <source>Hide the Trace</source>
        <translation>Ocultar la traza</translation>
    </message>
</context>
<context>
    <name>Popup</name>
    <message>
        <source>Translation</source>
        <translation>Traducción</translation>
    </message>
    <message>
        <source>Show the Trace</source>
        <translation>Mostrar la traza</translation>
    </message>
    <message>
        <source>no word of its own</source>
        <translation>sin palabra propia</translation>
    </message>
    <message>
        <source>Not in the dictionary</source>
        <translation>No está en el diccionario</translation>
    </message>
    <message>
        <source> (guessed)</source>
        <translation> (deducida)</translation>
    </message>
    <message>
        <source>Or</source>
        <translation>O bien</translation>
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
        <translation>Oración</translation>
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
        <translation>Problemas</translation>
    </message>
    <message>
        <source>No errors and no warnings.</source>
        <translation>Ningún error y ningún aviso.</translation>
    </message>
    <message>
        <source>errors: {0}, warnings: {1}</source>
        <translation>errores: {0}, avisos: {1}</translation>
    </message>
</context>
<context>
    <name>ReadWorkspace</name>
    <message>
        <source>Open a document (Ctrl+O), paste a text (Ctrl+V), or type a web address (Ctrl+L).</source>
        <translation>Abra un documento (Ctrl+O), pegue un texto (Ctrl+V) o escriba una dirección web (Ctrl+L).</translation>
    </message>
    <message>
        <source>Rest the pointer on a word to see what it means in this sentence, its other senses, and the whole sentence translated. F2 does the same from the keyboard.</source>
        <translation>Deje el puntero sobre una palabra para ver qué significa en esta oración, sus otros sentidos y toda la oración traducida. F2 hace lo mismo desde el teclado.</translation>
    </message>
    <message>
        <source>Ctrl+U switches between the original and the translation.</source>
        <translation>Ctrl+U alterna entre el original y la traducción.</translation>
    </message>
    <message>
        <source>Tools &gt; Translate in Other Applications shows a popup for any text that you select or copy elsewhere.</source>
        <translation>Herramientas &gt; Traducir en otras aplicaciones muestra la traducción de cualquier texto que seleccione o copie en otro lugar.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Texto pegado</translation>
    </message>
    <message>
        <source>Documents and web pages ({0});;All files (*)</source>
        <translation>Documentos y páginas web ({0});;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>There is no text to paste.</source>
        <translation>No hay texto que pegar.</translation>
    </message>
    <message>
        <source>This page may not open {0}</source>
        <translation>Esta página no tiene permiso para abrir {0}</translation>
    </message>
    <message>
        <source>This could not be opened</source>
        <translation>No se ha podido abrir</translation>
    </message>
    <message>
        <source>Point at any word. Open or paste a text of your own, or type a web address.</source>
        <translation>Señale cualquier palabra. Abra o pegue un texto propio, o escriba una dirección web.</translation>
    </message>
    <message>
        <source>There is no text here. A page that needs scripts cannot be shown.</source>
        <translation>Aquí no hay texto. Las páginas que necesitan scripts no se pueden mostrar.</translation>
    </message>
    <message>
        <source>Part {0} of {1}</source>
        <translation>Parte {0} de {1}</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>Ad&amp;elante</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>&amp;Recargar</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Previous Part</source>
        <translation>&amp;Parte anterior</translation>
    </message>
    <message>
        <source>&amp;Next Part</source>
        <translation>Parte &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Read the &amp;Clipboard</source>
        <translation>&amp;Leer el portapapeles</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Open &amp;Address</source>
        <translation>Abrir &amp;dirección</translation>
    </message>
    <message>
        <source>&amp;Original or Translation</source>
        <translation>&amp;Original o traducción</translation>
    </message>
    <message>
        <source>&amp;Explain the Word</source>
        <translation>&amp;Explicar la palabra</translation>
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
        <translation>Traducción</translation>
    </message>
    <message>
        <source>○ Draft</source>
        <translation>○ Borrador</translation>
    </message>
    <message>
        <source>✎ Edited</source>
        <translation>✎ Editado</translation>
    </message>
    <message>
        <source>✓ Confirmed</source>
        <translation>✓ Confirmado</translation>
    </message>
    <message>
        <source>≡ Memory</source>
        <translation>≡ Memoria</translation>
    </message>
    <message>
        <source>≡ Repeat</source>
        <translation>≡ Repetición</translation>
    </message>
    <message>
        <source>✎ XLIFF</source>
        <translation>✎ XLIFF</translation>
    </message>
    <message>
        <source>≈ {0}% match</source>
        <translation>≈ {0} % de coincidencia</translation>
    </message>
</context>
<context>
    <name>RuleStarter</name>
    <message>
        <source>This pair has no .trf file to put a rule in.</source>
        <translation>Este par no tiene ningún archivo .trf donde poner una regla.</translation>
    </message>
    <message>
        <source>Mend the pair&apos;s errors first.</source>
        <translation>Corrija primero los errores del par.</translation>
    </message>
    <message>
        <source>Select some words of the test text first.</source>
        <translation>Seleccione primero unas palabras del texto de prueba.</translation>
    </message>
</context>
<context>
    <name>RulesWorkspace</name>
    <message>
        <source>Test text</source>
        <translation>Texto de prueba</translation>
    </message>
    <message>
        <source>Type a sentence to try the rules on.</source>
        <translation>Escriba una oración para probar las reglas.</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Traducción</translation>
    </message>
    <message>
        <source>Files and rules</source>
        <translation>Archivos y reglas</translation>
    </message>
    <message>
        <source>Type a sentence in the test text. It is translated again after every edit of the pair.</source>
        <translation>Escriba una oración en el texto de prueba. Se vuelve a traducir tras cada cambio en el par.</translation>
    </message>
    <message>
        <source>Click a word, and the trace shows what each stage made of it. F12 opens its rule, Shift+F12 its entry, and F10 shows the rule at work, step by step.</source>
        <translation>Haga clic en una palabra y la traza mostrará qué ha hecho con ella cada etapa. F12 abre su regla, Mayús+F12 su entrada, y F10 muestra cómo actúa la regla, paso a paso.</translation>
    </message>
    <message>
        <source>To add a word, click it and press Ctrl+D. Type the two lemmas, and check the forms that appear.</source>
        <translation>Para añadir una palabra, haga clic en ella y pulse Ctrl+D. Escriba los dos lemas y compruebe las formas que aparecen.</translation>
    </message>
    <message>
        <source>To add a rule, select the words that it should take and press Ctrl+R. Ctrl+Space completes names. While there are errors, the last good rules keep running.</source>
        <translation>Para añadir una regla, seleccione las palabras que debe abarcar y pulse Ctrl+R. Ctrl+Espacio completa los nombres. Mientras haya errores, se usan las últimas reglas válidas.</translation>
    </message>
    <message>
        <source>F9 keeps a good translation in the testbed, which tells you when an edit changes it. Tools &gt; Open Corpus shows what an edit changes in a whole text.</source>
        <translation>F9 guarda una buena traducción en las pruebas, que le avisan cuando un cambio la altera. Herramientas &gt; Abrir corpus muestra el efecto de un cambio en todo un texto.</translation>
    </message>
    <message>
        <source>Ctrl+S saves. A bundled pair is never overwritten: your changes go to a copy of your own.</source>
        <translation>Ctrl+S guarda. Los pares incluidos nunca se sobrescriben: los cambios van a una copia suya.</translation>
    </message>
    <message>
        <source>&amp;New Pair…</source>
        <translation>&amp;Nuevo par…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>&amp;Cerrar la pestaña</translation>
    </message>
    <message>
        <source>Next &amp;Problem</source>
        <translation>Problema &amp;siguiente</translation>
    </message>
    <message>
        <source>New &amp;Rule from Selected Words</source>
        <translation>Nueva regla con las &amp;palabras seleccionadas</translation>
    </message>
    <message>
        <source>Train the Ta&amp;gger…</source>
        <translation>E&amp;ntrenar el etiquetador…</translation>
    </message>
    <message>
        <source>&amp;Dictionary</source>
        <translation>&amp;Diccionario</translation>
    </message>
    <message>
        <source>New &amp;File…</source>
        <translation>Nuevo &amp;archivo…</translation>
    </message>
    <message>
        <source>▲ by the last good rules</source>
        <translation>▲ con las últimas reglas válidas</translation>
    </message>
</context>
<context>
    <name>SearchBar</name>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Reemplazar por</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>B&amp;uscar siguiente</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Buscar &amp;anterior</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>R&amp;eemplazar…</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Distinguir mayúsculas y minúsculas</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Palabras completas</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Reemplazar todo</translation>
    </message>
    <message>
        <source>{0} of {1}</source>
        <translation>{0} de {1}</translation>
    </message>
    <message>
        <source>Matches: {1}</source>
        <translation>Coincidencias: {1}</translation>
    </message>
    <message>
        <source>Replaced: {0}</source>
        <translation>Reemplazos: {0}</translation>
    </message>
</context>
<context>
    <name>SegmentFinder</name>
    <message>
        <source>Replace in translations with</source>
        <translation>Reemplazar en las traducciones por</translation>
    </message>
    <message>
        <source>Where to look</source>
        <translation>Dónde buscar</translation>
    </message>
    <message>
        <source>Both sides</source>
        <translation>Ambos lados</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Originales</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Traducciones</translation>
    </message>
</context>
<context>
    <name>Shell</name>
    <message>
        <source>Your own copy of this pair already has changes to {0}. Replace them?</source>
        <translation>Su copia de este par ya tiene cambios en {0}. ¿Desea reemplazarlos?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Another program has changed {0} since you began editing. Save over its changes?</source>
        <translation>Otro programa ha cambiado {0} desde que empezó a editar. ¿Desea sobrescribir esos cambios?</translation>
    </message>
    <message>
        <source>Save Over Them</source>
        <translation>Sobrescribirlos</translation>
    </message>
    <message>
        <source>Saved in {0}</source>
        <translation>Guardado en {0}</translation>
    </message>
    <message>
        <source>Recovered your unsaved changes to {0}.</source>
        <translation>Se han recuperado los cambios sin guardar de {0}.</translation>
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
        <translation>Paradigma o &lt;etiquetas&gt;</translation>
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
        <translation>Formas ({0})</translation>
    </message>
    <message>
        <source>{0}    like {1}</source>
        <translation>{0}    como {1}</translation>
    </message>
    <message>
        <source>Suggested: like {0}</source>
        <translation>Sugerencia: como {0}</translation>
    </message>
</context>
<context>
    <name>SourceCell</name>
    <message>
        <source>Another reading would change the translation. This one is {0:.0%} likely.</source>
        <translation>Otra lectura cambiaría la traducción. Probabilidad de esta: {0:.0%}.</translation>
    </message>
    <message>
        <source>You chose how to take this.</source>
        <translation>Usted eligió cómo interpretarlo.</translation>
    </message>
</context>
<context>
    <name>StatusBar</name>
    <message>
        <source>Loading the pair…</source>
        <translation>Cargando el par…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>No pair is open</source>
        <translation>No hay ningún par abierto</translation>
    </message>
    <message>
        <source>▲ Rules switched off: {0} of {1}</source>
        <translation>▲ Reglas desactivadas: {0} de {1}</translation>
    </message>
    <message>
        <source>✓ Rules running: {0}</source>
        <translation>✓ Reglas activas: {0}</translation>
    </message>
    <message>
        <source>✕ Errors: the last good rules are still running</source>
        <translation>✕ Errores: se siguen usando las últimas reglas válidas</translation>
    </message>
    <message>
        <source>✕ This pair cannot translate until its errors are mended</source>
        <translation>✕ Este par no puede traducir hasta que se corrijan sus errores</translation>
    </message>
</context>
<context>
    <name>StreamsView</name>
    <message>
        <source>Restore Streams</source>
        <translation>Restaurar los flujos</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Flujos</translation>
    </message>
    <message>
        <source>● Edited: the stages below run on from here.</source>
        <translation>● Editado: las etapas siguientes parten de aquí.</translation>
    </message>
</context>
<context>
    <name>Switches</name>
    <message>
        <source>Switch All Rules O&amp;ff</source>
        <translation>Desactivar &amp;todas las reglas</translation>
    </message>
    <message>
        <source>Without Rules</source>
        <translation>Sin reglas</translation>
    </message>
    <message>
        <source>Switch All Rules O&amp;n</source>
        <translation>Acti&amp;var todas las reglas</translation>
    </message>
    <message>
        <source>Switch O&amp;n</source>
        <translation>&amp;Activar</translation>
    </message>
    <message>
        <source>Switch O&amp;ff</source>
        <translation>&amp;Desactivar</translation>
    </message>
    <message>
        <source>Switch the &amp;Others Off</source>
        <translation>D&amp;esactivar las demás</translation>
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
        <translation>Veces que se aplica en el corpus</translation>
    </message>
</context>
<context>
    <name>TargetCell</name>
    <message>
        <source>The word at the caret translates no word of the source.</source>
        <translation>La palabra del cursor no traduce ninguna palabra del original.</translation>
    </message>
    <message>
        <source>This word was guessed from its shape.</source>
        <translation>Esta palabra se ha deducido por su forma.</translation>
    </message>
    <message>
        <source>Its source has another likely reading.</source>
        <translation>El original tiene otra lectura probable.</translation>
    </message>
    <message>
        <source>This differs from the machine&apos;s draft, and is kept.</source>
        <translation>Esto difiere del borrador automático y se conserva.</translation>
    </message>
</context>
<context>
    <name>TermDialog</name>
    <message>
        <source>Always Translate It This Way</source>
        <translation>Traducirlo siempre así</translation>
    </message>
    <message>
        <source>Add to the Glossary</source>
        <translation>Añadir al glosario</translation>
    </message>
    <message>
        <source>&amp;Term</source>
        <translation>&amp;Término</translation>
    </message>
    <message>
        <source>T&amp;ranslation</source>
        <translation>T&amp;raducción</translation>
    </message>
    <message>
        <source>Give both as a dictionary would. They will be inflected in the text.</source>
        <translation>Escriba ambos como en un diccionario. Se flexionarán en el texto.</translation>
    </message>
    <message>
        <source>Give the term and its translation.</source>
        <translation>Indique el término y su traducción.</translation>
    </message>
</context>
<context>
    <name>TestbedPanel</name>
    <message>
        <source>Testbed</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>&amp;Add the Sentence to the Testbed</source>
        <translation>Añad&amp;ir la oración a las pruebas</translation>
    </message>
    <message>
        <source>Run the &amp;Testbed</source>
        <translation>&amp;Ejecutar las pruebas</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Add the selected sentence, with its translation (F9)</source>
        <translation>Añadir la oración seleccionada, con su traducción (F9)</translation>
    </message>
    <message>
        <source>Expect the new translation from now on</source>
        <translation>Esperar la nueva traducción a partir de ahora</translation>
    </message>
    <message>
        <source>Keep expecting the old translation, and go to the next change</source>
        <translation>Seguir esperando la traducción anterior e ir al cambio siguiente</translation>
    </message>
    <message>
        <source>F9 adds the selected sentence. The testbed runs after every edit.</source>
        <translation>F9 añade la oración seleccionada. Las pruebas se ejecutan tras cada cambio.</translation>
    </message>
    <message>
        <source>{0} {1} of {2} pass</source>
        <translation>{0} Correctas: {1} de {2}</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Se esperaba</translation>
    </message>
    <message>
        <source>✕ a rule fails</source>
        <translation>✕ falla una regla</translation>
    </message>
    <message>
        <source>✕ rejected</source>
        <translation>✕ rechazada</translation>
    </message>
    <message>
        <source>● changed</source>
        <translation>● cambiada</translation>
    </message>
    <message>
        <source>Select a word of the sentence to add first.</source>
        <translation>Seleccione primero una palabra de la oración que desea añadir.</translation>
    </message>
    <message>
        <source>Unsorted</source>
        <translation>Sin clasificar</translation>
    </message>
</context>
<context>
    <name>TextSize</name>
    <message>
        <source>&amp;Larger Text</source>
        <translation>Texto más &amp;grande</translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation>Texto más &amp;pequeño</translation>
    </message>
</context>
<context>
    <name>TracePanel</name>
    <message>
        <source>Trace</source>
        <translation>Traza</translation>
    </message>
    <message>
        <source>Word graph</source>
        <translation>Grafo</translation>
    </message>
    <message>
        <source>By word</source>
        <translation>Por palabra</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>Depurador</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Árboles</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Flujos</translation>
    </message>
    <message>
        <source>Click a word of any text to see what each stage made of its sentence.</source>
        <translation>Haga clic en una palabra de cualquier texto para ver qué ha hecho cada etapa con su oración.</translation>
    </message>
    <message>
        <source>Trace views</source>
        <translation>Vistas de la traza</translation>
    </message>
    <message>
        <source>Go to &amp;Rule</source>
        <translation>&amp;Ir a la regla</translation>
    </message>
    <message>
        <source>Go to &amp;Entry</source>
        <translation>Ir a la e&amp;ntrada</translation>
    </message>
    <message>
        <source>Debu&amp;g the Word&apos;s Rule</source>
        <translation>Dep&amp;urar la regla de la palabra</translation>
    </message>
    <message>
        <source>Select a word to see why it is there</source>
        <translation>Seleccione una palabra para ver por qué está ahí</translation>
    </message>
    <message>
        <source>✕ The rule {0} failed at {1}</source>
        <translation>✕ La regla {0} falló en {1}</translation>
    </message>
    <message>
        <source>Taken by the rule {0} and {1} more</source>
        <translation>Tratada por la regla {0} y {1} más</translation>
    </message>
    <message>
        <source>Translated by the rule {0}</source>
        <translation>Traducida por la regla {0}</translation>
    </message>
    <message>
        <source>No rule took this word</source>
        <translation>Ninguna regla trató esta palabra</translation>
    </message>
</context>
<context>
    <name>TraceTable</name>
    <message>
        <source>Trace by word</source>
        <translation>Traza por palabra</translation>
    </message>
    <message>
        <source>Deformatter</source>
        <translation>Desformateador</translation>
    </message>
    <message>
        <source>Analyser</source>
        <translation>Analizador</translation>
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
        <translation>Descartadas</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Transferencia</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generador</translation>
    </message>
    <message>
        <source>Postgenerator</source>
        <translation>Posgenerador</translation>
    </message>
    <message>
        <source>Reformatter</source>
        <translation>Reformateador</translation>
    </message>
    <message>
        <source>Click, or press Space, to show or hide this stage&apos;s rules</source>
        <translation>Haga clic o pulse Espacio para mostrar u ocultar las reglas de esta etapa</translation>
    </message>
</context>
<context>
    <name>TrainingDialog</name>
    <message>
        <source>Train the Tagger</source>
        <translation>Entrenar el etiquetador</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Entrenar</translation>
    </message>
    <message>
        <source>CoNLL-U, or a stream of ^surface/lemma&lt;tags&gt;$</source>
        <translation>CoNLL-U, o un flujo de ^forma/lema&lt;etiquetas&gt;$</translation>
    </message>
    <message>
        <source>It is &amp;plain text, with no tags</source>
        <translation>&amp;Es texto plano, sin etiquetas</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>&amp;Corpus</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>The new model is used at once, and replaces the old one when you save the pair.</source>
        <translation>El nuevo modelo se usa de inmediato, y reemplaza al anterior cuando guarde el par.</translation>
    </message>
    <message>
        <source>Name a corpus.</source>
        <translation>Indique un corpus.</translation>
    </message>
    <message>
        <source>Mend the pair&apos;s errors first.</source>
        <translation>Corrija primero los errores del par.</translation>
    </message>
    <message>
        <source>Training…</source>
        <translation>Entrenando…</translation>
    </message>
    <message>
        <source>The new tagger is running. Save the pair to keep it.</source>
        <translation>El nuevo etiquetador ya funciona. Guarde el par para conservarlo.</translation>
    </message>
</context>
<context>
    <name>TranslateWorkspace</name>
    <message>
        <source>&amp;Recent Jobs</source>
        <translation>&amp;Trabajos recientes</translation>
    </message>
    <message>
        <source>Open a document (Ctrl+O) or drop it on the window. Ctrl+N starts a text to type.</source>
        <translation>Abra un documento (Ctrl+O) o suéltelo en la ventana. Ctrl+N empieza un texto para escribir.</translation>
    </message>
    <message>
        <source>A dotted word of the source can be read in another way. F8 takes you through them, least certain first.</source>
        <translation>Una palabra del original subrayada con puntos admite otra lectura. F8 las recorre, empezando por la más dudosa.</translation>
    </message>
    <message>
        <source>Correct each draft by typing, or click a word for its alternatives: the words around it will agree with your choice. Ctrl+G adds a term to your glossary.</source>
        <translation>Corrija cada borrador escribiendo en él, o haga clic en una palabra para ver sus alternativas: las palabras vecinas concordarán con la que elija. Ctrl+G añade un término al glosario.</translation>
    </message>
    <message>
        <source>A wavy line marks style advice in the source, and an unknown or guessed word in the translation. Point at it to see why. Green marks what you chose or typed.</source>
        <translation>Una línea ondulada marca un consejo de estilo en el original, y una palabra desconocida o deducida en la traducción. Señálela para saber por qué. El verde marca lo que ha elegido o escrito.</translation>
    </message>
    <message>
        <source>Enter confirms the segment, stores it in the memory and goes to the next.</source>
        <translation>Intro confirma el segmento, lo guarda en la memoria y pasa al siguiente.</translation>
    </message>
    <message>
        <source>Ctrl+E runs the checks and exports the document with its formatting. Your work is saved as you go.</source>
        <translation>Ctrl+E hace las comprobaciones y exporta el documento con su formato. El trabajo se guarda sobre la marcha.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Trabajos</translation>
    </message>
    <message>
        <source>Documents and jobs</source>
        <translation>Documentos y trabajos</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>The style assistant has no fix for this segment.</source>
        <translation>El asistente de estilo no tiene ninguna corrección para este segmento.</translation>
    </message>
    <message>
        <source>&amp;New Text</source>
        <translation>&amp;Nuevo texto</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Next &amp;Doubt</source>
        <translation>&amp;Duda siguiente</translation>
    </message>
    <message>
        <source>Confirm this segment and go to the next (Enter)</source>
        <translation>Confirmar este segmento e ir al siguiente (Intro)</translation>
    </message>
    <message>
        <source>The next homograph, least certain first (F8)</source>
        <translation>El homógrafo siguiente, empezando por el más incierto (F8)</translation>
    </message>
    <message>
        <source>New Text from &amp;Clipboard</source>
        <translation>N&amp;uevo texto desde el portapapeles</translation>
    </message>
    <message>
        <source>&amp;Save Job</source>
        <translation>&amp;Guardar el trabajo</translation>
    </message>
    <message>
        <source>Save Job &amp;As…</source>
        <translation>Guardar el trabajo &amp;como…</translation>
    </message>
    <message>
        <source>Cop&amp;y the Whole Translation</source>
        <translation>Copiar to&amp;da la traducción</translation>
    </message>
    <message>
        <source>Export &amp;XLIFF…</source>
        <translation>Exportar a &amp;XLIFF…</translation>
    </message>
    <message>
        <source>Export the &amp;Memory as TMX…</source>
        <translation>Exp&amp;ortar la memoria a TMX…</translation>
    </message>
    <message>
        <source>Import &amp;TMX…</source>
        <translation>&amp;Importar TMX…</translation>
    </message>
    <message>
        <source>Readings or A&amp;lternatives</source>
        <translation>&amp;Lecturas o alternativas</translation>
    </message>
    <message>
        <source>Take the Best &amp;Match</source>
        <translation>Aplicar la &amp;mejor coincidencia</translation>
    </message>
    <message>
        <source>Apply the Style Fi&amp;x</source>
        <translation>Aplicar la correcció&amp;n de estilo</translation>
    </message>
    <message>
        <source>F&amp;ormatting</source>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>Copy the &amp;Source</source>
        <translation>Cop&amp;iar el original</translation>
    </message>
    <message>
        <source>Back to the &amp;Draft</source>
        <translation>&amp;Volver al borrador</translation>
    </message>
    <message>
        <source>Previous D&amp;oubt</source>
        <translation>Duda &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Filter</source>
        <translation>&amp;Filtro</translation>
    </message>
    <message>
        <source>Conf&amp;irm</source>
        <translation>C&amp;onfirmar</translation>
    </message>
    <message>
        <source>Import X&amp;LIFF…</source>
        <translation>I&amp;mportar XLIFF…</translation>
    </message>
    <message>
        <source>&amp;Memory Matches</source>
        <translation>Coi&amp;ncidencias de la memoria</translation>
    </message>
    <message>
        <source>&amp;Advice</source>
        <translation>&amp;Consejos</translation>
    </message>
    <message>
        <source>&amp;Checks</source>
        <translation>C&amp;omprobaciones</translation>
    </message>
    <message>
        <source>&amp;Next Segment</source>
        <translation>&amp;Segmento siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Segment</source>
        <translation>S&amp;egmento anterior</translation>
    </message>
    <message>
        <source>Next &amp;Unconfirmed Segment</source>
        <translation>Siguiente segmento sin &amp;confirmar</translation>
    </message>
    <message>
        <source>&amp;Segment Number…</source>
        <translation>Nú&amp;mero de segmento…</translation>
    </message>
    <message>
        <source>Next &amp;Marked Word</source>
        <translation>Siguiente &amp;palabra marcada</translation>
    </message>
    <message>
        <source>&amp;Concordance</source>
        <translation>&amp;Concordancia</translation>
    </message>
    <message>
        <source>&amp;Always Translate It This Way…</source>
        <translation>&amp;Traducirlo siempre así…</translation>
    </message>
    <message>
        <source>Send the Segment to the &amp;Testbed</source>
        <translation>&amp;Enviar el segmento a las pruebas</translation>
    </message>
    <message>
        <source>&amp;Effort Report</source>
        <translation>&amp;Informe de esfuerzo</translation>
    </message>
    <message>
        <source>&amp;Variety</source>
        <translation>&amp;Variedad</translation>
    </message>
    <message>
        <source>&amp;Domain</source>
        <translation>Á&amp;mbito</translation>
    </message>
    <message>
        <source>Cancel or &amp;Resume Translating</source>
        <translation>Cancelar o &amp;reanudar la traducción</translation>
    </message>
</context>
<context>
    <name>Tray</name>
    <message>
        <source>Translate in Other A&amp;pplications</source>
        <translation>Traducir en &amp;otras aplicaciones</translation>
    </message>
    <message>
        <source>&amp;Selected Text</source>
        <translation>Texto &amp;seleccionado</translation>
    </message>
    <message>
        <source>&amp;Copied Text</source>
        <translation>Texto &amp;copiado</translation>
    </message>
    <message>
        <source>Select or copy text in any other application to see it translated.</source>
        <translation>Seleccione o copie texto en cualquier otra aplicación para verlo traducido.</translation>
    </message>
    <message>
        <source>Show or Hide the &amp;Window</source>
        <translation>&amp;Mostrar u ocultar la ventana</translation>
    </message>
    <message>
        <source>Turn &amp;Off</source>
        <translation>&amp;Desactivar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Trasllat is translating what you select or copy</source>
        <translation>Trasllat traduce lo que seleccione o copie</translation>
    </message>
    <message>
        <source>{0} · click to close</source>
        <translation>{0} · haga clic para cerrar</translation>
    </message>
</context>
<context>
    <name>TreesView</name>
    <message>
        <source>Trees</source>
        <translation>Árboles</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>This word</source>
        <translation>Esta palabra</translation>
    </message>
    <message>
        <source>Without them, more of the tree fits</source>
        <translation>Sin ellos, cabe más parte del árbol</translation>
    </message>
    <message>
        <source>List only the events that concern the selected words</source>
        <translation>Mostrar solo los eventos de las palabras seleccionadas</translation>
    </message>
    <message>
        <source>events: {0}</source>
        <translation>eventos: {0}</translation>
    </message>
    <message>
        <source>This stage made or changed it.</source>
        <translation>Esta etapa lo creó o lo cambió.</translation>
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
        <translation>La regla se aplicó.</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>falló</translation>
    </message>
    <message>
        <source>The rule failed, so its words go word for word.</source>
        <translation>La regla falló, así que sus palabras se traducen una por una.</translation>
    </message>
    <message>
        <source>declined</source>
        <translation>renunció</translation>
    </message>
    <message>
        <source>The rule declined its match.</source>
        <translation>La regla renunció a su coincidencia.</translation>
    </message>
    <message>
        <source>shorter</source>
        <translation>más corta</translation>
    </message>
    <message>
        <source>It never ran: a longer pattern won.</source>
        <translation>No se ejecutó: ganó un patrón más largo.</translation>
    </message>
    <message>
        <source>later</source>
        <translation>posterior</translation>
    </message>
    <message>
        <source>It never ran: an earlier rule as long won the tie.</source>
        <translation>No se ejecutó: ganó una regla anterior igual de larga.</translation>
    </message>
    <message>
        <source>overlapped</source>
        <translation>solapada</translation>
    </message>
    <message>
        <source>It never ran: another rule had taken its first word.</source>
        <translation>No se ejecutó: otra regla había tomado su primera palabra.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>inactiva</translation>
    </message>
    <message>
        <source>It is switched off.</source>
        <translation>Está desactivada.</translation>
    </message>
</context>
<context>
    <name>WordMenu</name>
    <message>
        <source>Leave untranslated</source>
        <translation>Dejar sin traducir</translation>
    </message>
    <message>
        <source>Throughout the Document	Shift+Enter</source>
        <translation>En todo el documento	Mayús+Intro</translation>
    </message>
    <message>
        <source>Always Translate It As</source>
        <translation>Traducirlo siempre por</translation>
    </message>
    <message>
        <source>Another Word…</source>
        <translation>Otra palabra…</translation>
    </message>
    <message>
        <source>Forget This Choice</source>
        <translation>Olvidar esta elección</translation>
    </message>
    <message>
        <source>As one expression · </source>
        <translation>Como una expresión · </translation>
    </message>
    <message>
        <source>Word by word · </source>
        <translation>Palabra por palabra · </translation>
    </message>
    <message>
        <source>style</source>
        <translation>estilo</translation>
    </message>
    <message>
        <source>{0}, as in “{1}”</source>
        <translation>{0}, como en «{1}»</translation>
    </message>
    <message>
        <source>Move the {0} here</source>
        <translation>Mover aquí: {0}</translation>
    </message>
</context>
<context>
    <name>Workspaces</name>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Traducción</translation>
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
        <translation>Importar XLIFF</translation>
    </message>
    <message>
        <source>{0} changes no text, but marks every segment as approved, which some tools do by themselves.

Segments that this would confirm and add to the memory: {1}</source>
        <translation>{0} no cambia ningún texto, pero marca todos los segmentos como aprobados, algo que algunas herramientas hacen por su cuenta.

Segmentos que se confirmarían y se añadirían a la memoria: {1}</translation>
    </message>
    <message>
        <source>Confirm Them</source>
        <translation>Confirmarlos</translation>
    </message>
    <message>
        <source>Segments changed by {0}: {1}</source>
        <translation>Segmentos cambiados por {0}: {1}</translation>
    </message>
    <message>
        <source>Kept as yours: {0}</source>
        <translation>Con su traducción: {0}</translation>
    </message>
    <message>
        <source>Not translated in the file: {0}</source>
        <translation>Sin traducir en el archivo: {0}</translation>
    </message>
    <message>
        <source>Segments that you edited meanwhile, and that were left as they are: {0}</source>
        <translation>Segmentos que editó mientras tanto y que se han dejado como estaban: {0}</translation>
    </message>
    <message>
        <source>{0} was imported. Things to look at: {1}</source>
        <translation>Se ha importado {0}. Cosas que conviene revisar: {1}</translation>
    </message>
</context>
</TS>
