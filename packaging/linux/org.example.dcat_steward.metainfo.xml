<?xml version="1.0" encoding="UTF-8"?>
<!-- The project has no domain. The id and the home page, both required, use the reserved example.org. -->
<component type="desktop-application">
  <id>org.example.dcat_steward</id>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <name>DCAT Steward</name>
  <summary>Describe datasets so that a catalogue accepts them</summary>
  <summary xml:lang="nl">Beschrijf datasets zo dat een catalogus ze accepteert</summary>
  <developer_name>The DCAT Steward developers</developer_name>
  <description>
    <p>
      An editor for dataset metadata, for data stewards who know their data and not RDF. Fill in a
      form made from the catalogue's profile, and see at once whether the catalogue will accept it.
    </p>
    <p xml:lang="nl">
      Een editor voor metadata van datasets, voor datastewards die hun data kennen, maar RDF niet.
      Vul een formulier in dat het profiel van de catalogus volgt, en zie meteen of de catalogus het
      accepteert.
    </p>
    <p>
      It explains and mends rejected records, collects descriptions in Excel workbooks, and publishes
      to a FAIR Data Point. It knows Health-RI, DCAT-AP, DCAT-AP-NL and EPOS-DCAT-AP, and takes any
      SHACL file as a profile.
    </p>
    <p xml:lang="nl">
      Het programma legt uit waarom een record is afgewezen en herstelt het, verzamelt beschrijvingen
      in Excel-werkmappen en publiceert naar een FAIR Data Point. Het kent Health-RI, DCAT-AP,
      DCAT-AP-NL en EPOS-DCAT-AP, en neemt elk SHACL-bestand als profiel.
    </p>
  </description>
  <url type="homepage">https://example.org/dcat-steward</url>
  <launchable type="desktop-id">dcat-steward.desktop</launchable>
  <provides>
    <binary>dcat-steward</binary>
    <binary>dcat-steward-cli</binary>
    <mediatype>text/turtle</mediatype>
    <mediatype>application/n-triples</mediatype>
    <mediatype>application/rdf+xml</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-24"/>
  </releases>
</component>
