<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-trasllat-job">
    <comment>Trasllat job</comment>
    <comment xml:lang="ca">treball de Trasllat</comment>
    <comment xml:lang="es">trabajo de Trasllat</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="trasllat"/>
    <glob pattern="*.trjob"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="TrJb"/>
      </match>
    </magic>
  </mime-type>
  <mime-type type="text/x-morphtrans">
    <comment>MorphTrans rules</comment>
    <comment xml:lang="ca">regles de MorphTrans</comment>
    <comment xml:lang="es">reglas de MorphTrans</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.trf"/>
  </mime-type>
  <mime-type type="text/x-trasllat-patterns">
    <comment>Trasllat pattern pairs</comment>
    <comment xml:lang="ca">parells de patrons de Trasllat</comment>
    <comment xml:lang="es">pares de patrones de Trasllat</comment>
    <sub-class-of type="text/plain"/>
    <!-- GIMP's patterns have this suffix too, and are told apart by their first bytes. -->
    <glob pattern="*.pat"/>
  </mime-type>
</mime-info>
