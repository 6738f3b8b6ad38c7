<?xml version="1.0" encoding="UTF-8"?>
<!-- shared-mime-info 2.2 knows RDF/XML, and Turtle as *.ttl. This is merged with what it knows. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/turtle">
    <comment>Turtle document</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ttl"/>
    <glob pattern="*.turtle"/>
  </mime-type>
  <mime-type type="application/n-triples">
    <comment>N-Triples document</comment>
    <comment xml:lang="nl">N-Triples-document</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.nt"/>
  </mime-type>
</mime-info>
