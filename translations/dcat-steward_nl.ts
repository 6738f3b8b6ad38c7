<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl_NL">
<context>
    <name>Tr</name>
    <message>
        <source>Use --profile to choose another than %1.</source>
        <translation>Met --profile kiest u een ander profiel dan %1.</translation>
    </message>
    <message>
        <source>There is no format &apos;%1&apos;. Choose from: %2.</source>
        <translation>Het formaat &apos;%1&apos; bestaat niet. Kies uit: %2.</translation>
    </message>
    <message>
        <source>The profile to work by; the command &apos;profiles&apos; lists them.</source>
        <translation>Het profiel om mee te werken; de opdracht &apos;profiles&apos; toont ze.</translation>
    </message>
    <message>
        <source>A SHACL file; may be repeated. Alone it gives all the rules, and with --profile it extends the profile.</source>
        <translation>Een SHACL-bestand; mag vaker voorkomen. Zonder --profile levert het alle regels, met --profile breidt het dat profiel uit.</translation>
    </message>
    <message>
        <source>How to print the result: %1.</source>
        <translation>Hoe het resultaat wordt getoond: %1.</translation>
    </message>
    <message>
        <source>Usage: %1 COMMAND ...</source>
        <translation>Gebruik: %1 OPDRACHT ...</translation>
    </message>
    <message>
        <source>Checks, fixes, converts and publishes dataset metadata.</source>
        <translation>Controleert, verbetert, converteert en publiceert metadata van datasets.</translation>
    </message>
    <message>
        <source>Every command takes --help, --version and --lang en|nl.</source>
        <translation>Elke opdracht kent --help, --version en --lang en|nl.</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 errors found, or rejected by the server; 2 unreadable input, a wrong call, a conflict or a failed write or request.</source>
        <translation>Afsluitcode: 0 klaar; 1 fouten gevonden, of afgewezen door de server; 2 onleesbare invoer, een verkeerde aanroep, een conflict, of schrijven of een verzoek is mislukt.</translation>
    </message>
    <message>
        <source>Usage: %1 %2 %3 [OPTION]...</source>
        <translation>Gebruik: %1 %2 %3 [OPTIE]...</translation>
    </message>
    <message>
        <source>The number of arguments is wrong.</source>
        <translation>Het aantal argumenten klopt niet.</translation>
    </message>
    <message>
        <source>There is no command &apos;%1&apos;.</source>
        <translation>De opdracht &apos;%1&apos; bestaat niet.</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>De uitvoer kon niet worden geschreven.</translation>
    </message>
    <message>
        <source>The base must be a whole address, such as https://example.org/.</source>
        <translation>De basis moet een volledig adres zijn, zoals https://example.org/.</translation>
    </message>
    <message>
        <source>Writes a file in the format that the name OUT ends in: .ttl, .nt, .rdf or .xlsx.</source>
        <translation>Schrijft een bestand in het formaat waarop de naam OUT eindigt: .ttl, .nt, .rdf of .xlsx.</translation>
    </message>
    <message>
        <source>The address against which relative addresses are completed.</source>
        <translation>Het adres waarmee relatieve adressen worden aangevuld.</translation>
    </message>
    <message>
        <source>Lay Turtle out anew.</source>
        <translation>Turtle opnieuw opmaken.</translation>
    </message>
    <message>
        <source>Shows another validator&apos;s report as findings on a file.</source>
        <translation>Toont het rapport van een andere validator als bevindingen bij een bestand.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; exists, so nothing was written. Use --overwrite to replace it.</source>
        <translation>&quot;%1&quot; bestaat al, dus er is niets geschreven. Gebruik --overwrite om het te vervangen.</translation>
    </message>
    <message>
        <source>The folder &quot;%1&quot; cannot be made.</source>
        <translation>De map &quot;%1&quot; kan niet worden gemaakt.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Er is niets geschreven.</translation>
    </message>
    <message>
        <source>Name the file to write with -o.</source>
        <translation>Geef met -o het bestand op dat geschreven moet worden.</translation>
    </message>
    <message>
        <source>Choose the records with --record or --class.</source>
        <translation>Kies de records met --record of --class.</translation>
    </message>
    <message>
        <source>--format goes with --each.</source>
        <translation>--format hoort bij --each.</translation>
    </message>
    <message>
        <source>The file to write, or with --each the folder.</source>
        <translation>Het te schrijven bestand, of met --each de map.</translation>
    </message>
    <message>
        <source>The record to write; may be repeated.</source>
        <translation>Het te schrijven record; mag vaker voorkomen.</translation>
    </message>
    <message>
        <source>Write all records of this kind, such as dcat:Dataset.</source>
        <translation>Alle records van deze soort schrijven, zoals dcat:Dataset.</translation>
    </message>
    <message>
        <source>Write a file for each record, named after its title.</source>
        <translation>Voor elk record een bestand schrijven, genoemd naar de titel.</translation>
    </message>
    <message>
        <source>Replace files that exist.</source>
        <translation>Bestaande bestanden vervangen.</translation>
    </message>
    <message>
        <source>List the files, but write nothing.</source>
        <translation>De bestanden tonen, maar niets schrijven.</translation>
    </message>
    <message>
        <source>Writes chosen records, with what they need, as their own files.</source>
        <translation>Schrijft gekozen records, met wat ze nodig hebben, naar eigen bestanden.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Het te schrijven bestand.</translation>
    </message>
    <message>
        <source>Saves a FAIR Data Point&apos;s record with its children, or other RDF on the web.</source>
        <translation>Slaat een record van een FAIR Data Point op met wat eronder valt, of andere RDF op het web.</translation>
    </message>
    <message>
        <source>The file cannot be repaired by itself, so nothing was written.</source>
        <translation>Het bestand kan niet automatisch worden gerepareerd, dus er is niets geschreven.</translation>
    </message>
    <message>
        <source>Name the file to write with -o, or use --dry-run.</source>
        <translation>Geef met -o het bestand op dat geschreven moet worden, of gebruik --dry-run.</translation>
    </message>
    <message>
        <source>%1: %2 possible, with %3 left. Nothing was written.</source>
        <translation>%1: %2 mogelijk, daarna nog %3. Er is niets geschreven.</translation>
    </message>
    <message>
        <source>%1: %2 made, with %3 left.</source>
        <translation>%1: %2 toegepast, nog %3 over.</translation>
    </message>
    <message numerus="yes">
        <source>%n fix(es)</source>
        <translation>
            <numerusform>%n oplossing</numerusform>
            <numerusform>%n oplossingen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation>
            <numerusform>%n fout</numerusform>
            <numerusform>%n fouten</numerusform>
        </translation>
    </message>
    <message>
        <source>Applies the safe repairs and fixes, and lists each.</source>
        <translation>Past de veilige reparaties en oplossingen toe, en noemt ze allemaal.</translation>
    </message>
    <message>
        <source>The file to write; it may be IN.</source>
        <translation>Het te schrijven bestand; dat mag IN zijn.</translation>
    </message>
    <message>
        <source>List the fixes, but write nothing.</source>
        <translation>De oplossingen tonen, maar niets schrijven.</translation>
    </message>
    <message>
        <source>This sheet was made for %1, and is read by %2.</source>
        <translation>Dit verzamelblad is gemaakt voor %1, en wordt gelezen volgens %2.</translation>
    </message>
    <message>
        <source>This sheet was made for %1.</source>
        <translation>Dit verzamelblad is gemaakt voor %1.</translation>
    </message>
    <message>
        <source>This sheet names no built-in profile, so %1 is used.</source>
        <translation>Dit verzamelblad noemt geen ingebouwd profiel, dus %1 wordt gebruikt.</translation>
    </message>
    <message>
        <source>The merge brings %1 and changes %2.</source>
        <translation>Het samenvoegen levert %1 op en wijzigt %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n new record(s)</source>
        <translation>
            <numerusform>%n nieuw record</numerusform>
            <numerusform>%n nieuwe records</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n existing record(s)</source>
        <translation>
            <numerusform>%n bestaand record</numerusform>
            <numerusform>%n bestaande records</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no group &apos;%1&apos;. --dry-run lists them.</source>
        <translation>Er is geen groep &apos;%1&apos;. --dry-run toont de groepen.</translation>
    </message>
    <message>
        <source>Group %1, merged:</source>
        <translation>Groep %1, samengevoegd:</translation>
    </message>
    <message>
        <source>Group %1, left:</source>
        <translation>Groep %1, zo gelaten:</translation>
    </message>
    <message>
        <source>Groups merged: %1 of %2.</source>
        <translation>Samengevoegde groepen: %1 van %2.</translation>
    </message>
    <message>
        <source>Either name the files to merge into IN, or use --agents.</source>
        <translation>Noem de bestanden die met IN worden samengevoegd, of gebruik --agents; niet allebei.</translation>
    </message>
    <message>
        <source>--group goes with --agents.</source>
        <translation>--group hoort bij --agents.</translation>
    </message>
    <message>
        <source>Merge the agents and contact points that are surely the same.</source>
        <translation>De personen, organisaties en contactpunten samenvoegen die zeker dezelfde zijn.</translation>
    </message>
    <message>
        <source>Merge this group instead, even with a doubt; may be repeated.</source>
        <translation>In plaats daarvan deze groep samenvoegen, ook bij twijfel; mag vaker voorkomen.</translation>
    </message>
    <message>
        <source>Merges other files into IN, or its duplicate agents.</source>
        <translation>Voegt andere bestanden samen met IN, of de dubbele personen en organisaties daarin.</translation>
    </message>
    <message>
        <source>Nothing had to be rewritten.</source>
        <translation>Er hoefde niets te worden herschreven.</translation>
    </message>
    <message>
        <source>Rewritten:</source>
        <translation>Herschreven:</translation>
    </message>
    <message>
        <source>%1 finds no error.</source>
        <translation>%1 vindt geen fouten.</translation>
    </message>
    <message>
        <source>Still to supply or correct for %1:</source>
        <translation>Nog aan te vullen of te verbeteren voor %1:</translation>
    </message>
    <message>
        <source>Name both profiles, with --from and --to.</source>
        <translation>Noem beide profielen, met --from en --to.</translation>
    </message>
    <message>
        <source>Moves records to another profile, and lists what must still be supplied.</source>
        <translation>Zet records over naar een ander profiel, en noemt wat nog moet worden aangevuld.</translation>
    </message>
    <message>
        <source>The profile that the file was written for.</source>
        <translation>Het profiel waarvoor het bestand is geschreven.</translation>
    </message>
    <message>
        <source>The profile to move it to.</source>
        <translation>Het profiel waarnaar het wordt overgezet.</translation>
    </message>
    <message>
        <source>Cannot tell what format to write from the name &quot;%1&quot;. End it in .ttl, .nt, .rdf or .xlsx.</source>
        <translation>Uit de naam &quot;%1&quot; blijkt niet welk formaat geschreven moet worden. Laat de naam eindigen op .ttl, .nt, .rdf of .xlsx.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a workbook, so it was not overwritten with text. Choose another name to write to.</source>
        <translation>&quot;%1&quot; is een werkmap, en is daarom niet met tekst overschreven. Kies een andere naam.</translation>
    </message>
    <message>
        <source>Lists the profiles, or the classes and fields of one.</source>
        <translation>Toont de profielen, of de soorten records en de velden van één profiel.</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1: %2%</translation>
    </message>
    <message>
        <source>There is no token for %1. Put a token or an API key in DCAT_STEWARD_TOKEN, or sign in once in the window.</source>
        <translation>Er is geen token voor %1. Zet een token of API-sleutel in DCAT_STEWARD_TOKEN, of log eenmaal in via het venster.</translation>
    </message>
    <message>
        <source>The parent &apos;%1&apos; is not the address of a record on %2.</source>
        <translation>&apos;%1&apos; is niet het adres van een record op %2, en kan dus niet het bovenliggende record zijn.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 op %2</translation>
    </message>
    <message>
        <source>Publishing cannot be taken back. Use --draft to store drafts.</source>
        <translation>Publiceren kan niet worden teruggedraaid. Gebruik --draft om concepten op te slaan.</translation>
    </message>
    <message>
        <source>This server has no place for it, so it is not sent.</source>
        <translation>Deze server heeft er geen plaats voor, dus het wordt niet verstuurd.</translation>
    </message>
    <message>
        <source>The server&apos;s rules refuse this, so nothing was sent.</source>
        <translation>De regels van de server wijzen dit af, dus er is niets verstuurd.</translation>
    </message>
    <message>
        <source>Nothing was sent. Fetch the server&apos;s version and make your change there, or publish from the window, which asks what to do.</source>
        <translation>Er is niets verstuurd. Haal de versie van de server op en breng uw wijziging daarin aan, of publiceer vanuit het venster, dat vraagt wat er moet gebeuren.</translation>
    </message>
    <message>
        <source>There was nothing to send.</source>
        <translation>Er was niets te versturen.</translation>
    </message>
    <message>
        <source>Publishing again goes on from here, and makes no duplicates.</source>
        <translation>Opnieuw publiceren gaat vanaf hier verder, en maakt geen dubbele records.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Er is niets verstuurd.</translation>
    </message>
    <message>
        <source>Name the server with --to.</source>
        <translation>Geef de server op met --to.</translation>
    </message>
    <message>
        <source>The server. Its token or API key comes from DCAT_STEWARD_TOKEN or the keychain.</source>
        <translation>De server. Het token of de API-sleutel komt uit DCAT_STEWARD_TOKEN of de sleutelhanger.</translation>
    </message>
    <message>
        <source>The record on the server under which new records go.</source>
        <translation>Het record op de server waaronder nieuwe records komen.</translation>
    </message>
    <message>
        <source>Store drafts. Without this, records become public for good.</source>
        <translation>Als concept opslaan. Zonder deze optie worden records voorgoed openbaar.</translation>
    </message>
    <message>
        <source>Show the plan, but send nothing.</source>
        <translation>Het plan tonen, maar niets versturen.</translation>
    </message>
    <message>
        <source>Creates or updates a file&apos;s records on a FAIR Data Point.</source>
        <translation>Maakt de records van een bestand aan op een FAIR Data Point, of werkt ze bij.</translation>
    </message>
    <message>
        <source>There is no record &apos;%1&apos; in the file.</source>
        <translation>Er staat geen record &apos;%1&apos; in het bestand.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no kind of record. Write it as dcat:Dataset, or as a whole address.</source>
        <translation>&apos;%1&apos; is geen soort record. Schrijf het als dcat:Dataset, of als volledig adres.</translation>
    </message>
    <message>
        <source>There is no record of the kind &apos;%1&apos; in the file.</source>
        <translation>Er staat geen record van de soort &apos;%1&apos; in het bestand.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no field. Write it as dct:title, or as a whole address.</source>
        <translation>&apos;%1&apos; is geen veld. Schrijf het als dct:title, of als volledig adres.</translation>
    </message>
    <message>
        <source>There is no field &apos;%1&apos;.</source>
        <translation>Er is geen veld &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>There is no field &apos;%1&apos;. Did you mean %2?</source>
        <translation>Er is geen veld &apos;%1&apos;. Bedoelt u %2?</translation>
    </message>
    <message>
        <source>%1 has no field &apos;%2&apos; for these records.</source>
        <translation>%1 heeft voor deze records geen veld &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>%1 › %2: &apos;%3&apos; becomes &apos;%4&apos;.</source>
        <translation>%1 › %2: &apos;%3&apos; wordt &apos;%4&apos;.</translation>
    </message>
    <message>
        <source>Values replaced: %1.</source>
        <translation>Vervangen waarden: %1.</translation>
    </message>
    <message>
        <source>Give the text to find with --find, and what it becomes with --with.</source>
        <translation>Geef de te zoeken tekst op met --find, en de nieuwe tekst met --with.</translation>
    </message>
    <message>
        <source>Give --%1 only once.</source>
        <translation>Geef --%1 maar één keer op.</translation>
    </message>
    <message>
        <source>The text to find.</source>
        <translation>De te zoeken tekst.</translation>
    </message>
    <message>
        <source>What it becomes; may be empty.</source>
        <translation>De nieuwe tekst; mag leeg zijn.</translation>
    </message>
    <message>
        <source>Only in this field, such as dct:title.</source>
        <translation>Alleen in dit veld, zoals dct:title.</translation>
    </message>
    <message>
        <source>Only in this record; may be repeated.</source>
        <translation>Alleen in dit record; mag vaker voorkomen.</translation>
    </message>
    <message>
        <source>Only in records of this kind, such as dcat:Dataset.</source>
        <translation>Alleen in records van deze soort, zoals dcat:Dataset.</translation>
    </message>
    <message>
        <source>Tell capitals from small letters.</source>
        <translation>Hoofdletters en kleine letters onderscheiden.</translation>
    </message>
    <message>
        <source>Find whole words only.</source>
        <translation>Alleen hele woorden zoeken.</translation>
    </message>
    <message>
        <source>Replace in web and e-mail addresses too.</source>
        <translation>Ook in web- en e-mailadressen vervangen.</translation>
    </message>
    <message>
        <source>Finds and replaces text in the values of records.</source>
        <translation>Zoekt en vervangt tekst in de waarden van records.</translation>
    </message>
    <message>
        <source>List the changes, but write nothing.</source>
        <translation>De wijzigingen tonen, maar niets schrijven.</translation>
    </message>
    <message>
        <source>Leave the name and password out of the address. Put a token or an API key in DCAT_STEWARD_TOKEN instead.</source>
        <translation>Laat de naam en het wachtwoord weg uit het adres. Zet in plaats daarvan een token of API-sleutel in DCAT_STEWARD_TOKEN.</translation>
    </message>
    <message>
        <source>Give a whole web address, such as https://fdp.example.org.</source>
        <translation>Geef een volledig webadres op, zoals https://fdp.example.org.</translation>
    </message>
    <message>
        <source>Say what to do with one of --value, --add and --clear.</source>
        <translation>Geef aan wat er moet gebeuren, met één van --value, --add en --clear.</translation>
    </message>
    <message>
        <source>--clear takes no text.</source>
        <translation>Bij --clear hoort geen tekst.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a language code. Write it as nl or en-GB.</source>
        <translation>&apos;%1&apos; is geen taalcode. Schrijf die als nl of en-GB.</translation>
    </message>
    <message>
        <source>Choose the records with either --record or --class.</source>
        <translation>Kies de records met --record of met --class; niet met allebei.</translation>
    </message>
    <message>
        <source>Name one field with --field.</source>
        <translation>Noem één veld met --field.</translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) changed.</source>
        <translation>
            <numerusform>%n record gewijzigd.</numerusform>
            <numerusform>%n records gewijzigd.</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes a field of one record, or of all records of a kind.</source>
        <translation>Wijzigt een veld van één record, of van alle records van een soort.</translation>
    </message>
    <message>
        <source>The record to change; may be repeated.</source>
        <translation>Het te wijzigen record; mag vaker voorkomen.</translation>
    </message>
    <message>
        <source>Change all records of this kind, such as dcat:Dataset.</source>
        <translation>Alle records van deze soort wijzigen, zoals dcat:Dataset.</translation>
    </message>
    <message>
        <source>The field to change, such as dct:title.</source>
        <translation>Het te wijzigen veld, zoals dct:title.</translation>
    </message>
    <message>
        <source>Replace the values by these, typed as in a form.</source>
        <translation>De waarden hierdoor vervangen, getypt zoals in een formulier.</translation>
    </message>
    <message>
        <source>Add these values, and keep those that are there.</source>
        <translation>Deze waarden toevoegen, en de bestaande behouden.</translation>
    </message>
    <message>
        <source>Remove the values.</source>
        <translation>De waarden verwijderen.</translation>
    </message>
    <message>
        <source>Touch only the text in this language, such as nl.</source>
        <translation>Alleen de tekst in deze taal wijzigen, zoals nl.</translation>
    </message>
    <message>
        <source>A collection sheet is an Excel workbook, so end its name in .xlsx.</source>
        <translation>Een verzamelblad is een Excel-werkmap, dus laat de naam eindigen op .xlsx.</translation>
    </message>
    <message>
        <source>This is an empty sheet for %1.</source>
        <translation>Dit is een leeg verzamelblad voor %1.</translation>
    </message>
    <message>
        <source>Writes an empty collection sheet.</source>
        <translation>Schrijft een leeg verzamelblad.</translation>
    </message>
    <message>
        <source>Checking the files</source>
        <translation>Bestanden controleren</translation>
    </message>
    <message>
        <source>Checks files, and reports what is wrong in them.</source>
        <translation>Controleert bestanden, en meldt wat er niet klopt.</translation>
    </message>
    <message>
        <source>Also list recommended fields that are empty.</source>
        <translation>Ook lege aanbevolen velden noemen.</translation>
    </message>
    <message>
        <source>%1 See %2.</source>
        <translation>%1 Zie %2.</translation>
    </message>
    <message>
        <source>; or: </source>
        <translation>; of: </translation>
    </message>
    <message>
        <source>%1: %2 and %3 under %4.</source>
        <translation>%1: %2 en %3 volgens %4.</translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n waarschuwing</numerusform>
            <numerusform>%n waarschuwingen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (no longer in use)</source>
        <translation>%1 (niet meer in gebruik)</translation>
    </message>
    <message>
        <source>There is no list &apos;%1&apos;. Choose from: %2.</source>
        <translation>Er is geen waardelijst &apos;%1&apos;. Kies uit: %2.</translation>
    </message>
    <message>
        <source>Lists the controlled lists, or the choices in one.</source>
        <translation>Toont de waardelijsten, of de keuzes in één lijst.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Please Wait</source>
        <translation>Even geduld</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Stoppen…</translation>
    </message>
    <message>
        <source>Find and Re&amp;place…</source>
        <translation>Zoeken en v&amp;ervangen…</translation>
    </message>
    <message>
        <source>&amp;Merge Duplicate Agents…</source>
        <translation>&amp;Dubbele personen en organisaties samenvoegen…</translation>
    </message>
    <message>
        <source>Mer&amp;ge Other Files…</source>
        <translation>An&amp;dere bestanden samenvoegen…</translation>
    </message>
    <message>
        <source>Export the C&amp;hosen Records…</source>
        <translation>&amp;Gekozen records exporteren…</translation>
    </message>
    <message>
        <source>Find and Replace</source>
        <translation>Zoeken en vervangen</translation>
    </message>
    <message>
        <source>No value would change.</source>
        <translation>Er zou geen enkele waarde veranderen.</translation>
    </message>
    <message>
        <source>Check the text to find, and where it is looked for.</source>
        <translation>Controleer de zoektekst, en waar ernaar wordt gezocht.</translation>
    </message>
    <message>
        <source>Values that change: %L1. Undo takes it all back.</source>
        <translation>Waarden die veranderen: %L1. Met Ongedaan maken draait u alles terug.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Record</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Veld</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nu</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Wordt</translation>
    </message>
    <message>
        <source>Those with a warning (%L1) come first.</source>
        <translation>Die met een waarschuwing (%L1) staan bovenaan.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Waarschuwing</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Vervangen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Vervangen</translation>
    </message>
    <message>
        <source>Merge Duplicate Agents</source>
        <translation>Dubbele personen en organisaties samenvoegen</translation>
    </message>
    <message>
        <source>There are no duplicates.</source>
        <translation>Er staat niets dubbel in.</translation>
    </message>
    <message>
        <source>No two people, organisations or contact points have the same identifier, e-mail address or name.</source>
        <translation>Geen twee personen, organisaties of contactpunten hebben dezelfde identificatie of naam, of hetzelfde e-mailadres.</translation>
    </message>
    <message>
        <source>Each group that you tick becomes one, with all its values, and the links follow. Undo takes it all back.</source>
        <translation>Elke groep die u aanvinkt wordt één geheel, met alle waarden, en de verwijzingen gaan mee. Met Ongedaan maken draait u alles terug.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groep</translation>
    </message>
    <message>
        <source>Why they seem the same</source>
        <translation>Waarom ze hetzelfde lijken</translation>
    </message>
    <message>
        <source>Why they may differ</source>
        <translation>Waarom ze kunnen verschillen</translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Samenvoegen</translation>
    </message>
    <message>
        <source>Merge Other Files</source>
        <translation>Andere bestanden samenvoegen</translation>
    </message>
    <message>
        <source>Metadata records and sheets (*.ttl *.nt *.rdf *.xml *.turtle *.xlsx);;All files (*)</source>
        <translation>Metadatarecords en verzamelbladen (*.ttl *.nt *.rdf *.xml *.turtle *.xlsx);;Alle bestanden (*)</translation>
    </message>
    <message>
        <source>Nothing was merged.</source>
        <translation>Er is niets samengevoegd.</translation>
    </message>
    <message>
        <source>This file holds all of that already.</source>
        <translation>Dat staat allemaal al in dit bestand.</translation>
    </message>
    <message>
        <source>Nothing is removed.</source>
        <translation>Er wordt niets verwijderd.</translation>
    </message>
    <message>
        <source>Fields in which the files disagree come first.</source>
        <translation>Velden waarin de bestanden verschillen staan bovenaan.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Wijziging</translation>
    </message>
    <message>
        <source>The files are merged. Undo takes it back.</source>
        <translation>De bestanden zijn samengevoegd. Met Ongedaan maken draait u dat terug.</translation>
    </message>
    <message>
        <source>This cannot be done yet.</source>
        <translation>Dit kan nog niet.</translation>
    </message>
    <message>
        <source>The source text has a fault. Mend it first, in the Source pane or with Fix All.</source>
        <translation>Er zit een fout in de brontekst. Verbeter die eerst, in het paneel Brontekst of met Alles oplossen.</translation>
    </message>
    <message>
        <source>The same goes for %1 more.</source>
        <translation>Hetzelfde geldt voor nog %1.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Openen</translation>
    </message>
    <message>
        <source>Checking the records…</source>
        <translation>Records controleren…</translation>
    </message>
    <message>
        <source>Recovering your work…</source>
        <translation>Uw werk herstellen…</translation>
    </message>
    <message>
        <source>Your work is recovered. It is not saved yet.</source>
        <translation>Uw werk is hersteld. Het is nog niet opgeslagen.</translation>
    </message>
    <message>
        <source>Opening &quot;%1&quot;…</source>
        <translation>&quot;%1&quot; openen…</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be opened.</source>
        <translation>&quot;%1&quot; kan niet worden geopend.</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Regel %1, kolom %2: %3</translation>
    </message>
    <message>
        <source>metadata</source>
        <translation>metadata</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Opslaan als</translation>
    </message>
    <message>
        <source>Turtle (*.ttl);;N-Triples (*.nt);;RDF/XML (*.rdf)</source>
        <translation>Turtle (*.ttl);;N-Triples (*.nt);;RDF/XML (*.rdf)</translation>
    </message>
    <message>
        <source>Saving &quot;%1&quot;…</source>
        <translation>&quot;%1&quot; opslaan…</translation>
    </message>
    <message>
        <source>The file was not saved. Your work is still open; try another place with Save As.</source>
        <translation>Het bestand is niet opgeslagen. Uw werk staat nog open; probeer een andere plek met Opslaan als.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Opgeslagen.</translation>
    </message>
    <message numerus="yes">
        <source>Saved, with %n error(s) still to mend.</source>
        <translation>
            <numerusform>Opgeslagen, met nog %n fout om op te lossen.</numerusform>
            <numerusform>Opgeslagen, met nog %n fouten om op te lossen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>De wijzigingen in &quot;%1&quot; opslaan?</translation>
    </message>
    <message>
        <source>If you do not save them, they are lost.</source>
        <translation>Als u ze niet opslaat, gaan ze verloren.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>Op&amp;slaan</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation>&amp;Niet opslaan</translation>
    </message>
    <message>
        <source>New file</source>
        <translation>Nieuw bestand</translation>
    </message>
    <message>
        <source>The rules chosen for this file cannot be used. %1</source>
        <translation>De regels die voor dit bestand zijn gekozen, zijn niet bruikbaar. %1</translation>
    </message>
    <message>
        <source>Choose another under Profile.</source>
        <translation>Een ander profiel kiest u in het menu Profiel.</translation>
    </message>
    <message>
        <source>It is checked against %1.</source>
        <translation>Het wordt gecontroleerd volgens %1.</translation>
    </message>
    <message>
        <source>The source text has a fault. Mend it there, or try Fix All; the form comes back by itself.</source>
        <translation>Er zit een fout in de brontekst. Verbeter die daar, of probeer Alles oplossen; het formulier komt vanzelf terug.</translation>
    </message>
    <message>
        <source>This file has no records. Use Add, on the left, to make one.</source>
        <translation>Dit bestand heeft geen records. Maak er een met Toevoegen, links.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Fix them all…</source>
        <translation>Allemaal oplossen…</translation>
    </message>
    <message>
        <source>Choose one fix for all</source>
        <translation>Eén oplossing voor allemaal kiezen</translation>
    </message>
    <message>
        <source>Type one value for all…</source>
        <translation>Eén waarde voor allemaal typen…</translation>
    </message>
    <message>
        <source>Working out the fixes</source>
        <translation>Oplossingen uitwerken</translation>
    </message>
    <message>
        <source>One Value for All</source>
        <translation>Eén waarde voor allemaal</translation>
    </message>
    <message>
        <source>%1, for every record that has this problem:</source>
        <translation>%1, voor elk record met dit probleem:</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Er is niets gewijzigd.</translation>
    </message>
    <message>
        <source>This mends none of these problems.</source>
        <translation>Dit lost geen van deze problemen op.</translation>
    </message>
    <message>
        <source>Fix the Group</source>
        <translation>Groep oplossen</translation>
    </message>
    <message>
        <source>This changes %L1 of the %L2 places. Undo takes it all back.</source>
        <translation>Dit wijzigt %L1 van de %L2 plekken. Met Ongedaan maken draait u alles terug.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Waar</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Oplossing</translation>
    </message>
    <message>
        <source>&amp;Fix</source>
        <translation>&amp;Oplossen</translation>
    </message>
    <message numerus="yes">
        <source>%n fix(es) made.</source>
        <translation>
            <numerusform>%n oplossing toegepast.</numerusform>
            <numerusform>%n oplossingen toegepast.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language changes when you next start DCAT Steward.</source>
        <translation>De taal verandert wanneer u DCAT Steward opnieuw start.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>T&amp;aal</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Weergave</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Zoals het &amp;systeem</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Licht</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Donker</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Ingebouwd</translation>
    </message>
    <message>
        <source>Updated on %1</source>
        <translation>Bijgewerkt op %1</translation>
    </message>
    <message>
        <source>Imported on %1</source>
        <translation>Geïmporteerd op %1</translation>
    </message>
    <message>
        <source>&amp;Update from the Publisher</source>
        <translation>&amp;Bijwerken vanaf de uitgever</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>S&amp;toppen</translation>
    </message>
    <message>
        <source>&amp;Remove the Import or Update</source>
        <translation>Import of update ve&amp;rwijderen</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Waardelijsten</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Waardelijst</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Publisher and terms</source>
        <translation>Uitgever en voorwaarden</translation>
    </message>
    <message>
        <source>&amp;Import a SKOS File…</source>
        <translation>SKOS-bestand &amp;importeren…</translation>
    </message>
    <message>
        <source>A list of your own, for the &amp;field:</source>
        <translation>Een eigen lijst, voor het &amp;veld:</translation>
    </message>
    <message>
        <source>The update was stopped.</source>
        <translation>Het bijwerken is gestopt.</translation>
    </message>
    <message>
        <source>Removed.</source>
        <translation>Verwijderd.</translation>
    </message>
    <message>
        <source>Downloading: %1</source>
        <translation>Downloaden: %1</translation>
    </message>
    <message>
        <source>The list is up to date, and works offline.</source>
        <translation>De lijst is bijgewerkt, en werkt ook offline.</translation>
    </message>
    <message>
        <source>Asking the publisher…</source>
        <translation>Opvragen bij de uitgever…</translation>
    </message>
    <message>
        <source>Import a SKOS File</source>
        <translation>SKOS-bestand importeren</translation>
    </message>
    <message>
        <source>SKOS lists (*.ttl *.rdf *.nt *.xml);;All files (*)</source>
        <translation>SKOS-lijsten (*.ttl *.rdf *.nt *.xml);;Alle bestanden (*)</translation>
    </message>
    <message>
        <source>The field %1 now offers this list.</source>
        <translation>Het veld %1 biedt nu deze lijst aan.</translation>
    </message>
    <message>
        <source>%1 The lists in use are as they were.</source>
        <translation>%1 De gebruikte lijsten zijn niet veranderd.</translation>
    </message>
    <message>
        <source>An editor for dataset metadata.</source>
        <translation>Een editor voor metadata van datasets.</translation>
    </message>
    <message>
        <source>The file to open.</source>
        <translation>Het te openen bestand.</translation>
    </message>
    <message>
        <source>The profile to work by.</source>
        <translation>Het profiel om mee te werken.</translation>
    </message>
    <message>
        <source>Give one file at most.</source>
        <translation>Geef hoogstens één bestand op.</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Records</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemen</translation>
    </message>
    <message>
        <source>Your settings were damaged, and start anew. The old ones are in &quot;%1&quot;.</source>
        <translation>Uw instellingen waren beschadigd, en zijn teruggezet. De oude staan in &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This is your recovered work. Open &quot;%1&quot; when you are done with it.</source>
        <translation>Dit is uw herstelde werk. Open &quot;%1&quot; wanneer u hiermee klaar bent.</translation>
    </message>
    <message>
        <source>The rules that you chose cannot be used.</source>
        <translation>De regels die u hebt gekozen, zijn niet bruikbaar.</translation>
    </message>
    <message>
        <source>Catalogue&apos;s Report</source>
        <translation>Catalogusrapport</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Brontekst</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Brontekst</translation>
    </message>
    <message>
        <source>&amp;Save the Problems as a Report…</source>
        <translation>Problemen op&amp;slaan als rapport…</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabel</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Indeling herstellen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Bestand</translation>
    </message>
    <message>
        <source>Co&amp;llection Sheet</source>
        <translation>Ver&amp;zamelblad</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Openen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Recent geopend</translation>
    </message>
    <message>
        <source>Open the &amp;Example</source>
        <translation>Voor&amp;beeld openen</translation>
    </message>
    <message>
        <source>Recover &amp;Unsaved Work…</source>
        <translation>Niet-opgeslagen &amp;werk herstellen…</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Opslaan &amp;als…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Sl&amp;uiten</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>A&amp;fsluiten</translation>
    </message>
    <message>
        <source>New, of Another &amp;Kind</source>
        <translation>Nieuw, van een andere soor&amp;t</translation>
    </message>
    <message>
        <source>&amp;New %1</source>
        <translation>&amp;Nieuw: %1</translation>
    </message>
    <message>
        <source>E&amp;xport a Collection Sheet…</source>
        <translation>Verzamelblad e&amp;xporteren…</translation>
    </message>
    <message>
        <source>Export an E&amp;mpty Sheet…</source>
        <translation>&amp;Leeg verzamelblad exporteren…</translation>
    </message>
    <message>
        <source>&amp;Import a Sheet…</source>
        <translation>Verzamelblad &amp;importeren…</translation>
    </message>
    <message>
        <source>Remar&amp;ks on the Sheet…</source>
        <translation>Op&amp;merkingen bij het verzamelblad…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Ongedaan maken</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>O&amp;pnieuw</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Ongedaan maken</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Opnieuw</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Be&amp;werken</translation>
    </message>
    <message>
        <source>&amp;Find a Field</source>
        <translation>Veld &amp;zoeken</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>&amp;Volgend probleem</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>&amp;Record</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Bee&amp;ld</translation>
    </message>
    <message>
        <source>Go to the next or the previous control</source>
        <translation>Naar het volgende of vorige element gaan</translation>
    </message>
    <message>
        <source>Press a button, or fold a section</source>
        <translation>Op een knop drukken, of een sectie in- of uitklappen</translation>
    </message>
    <message>
        <source>Open the choices of a field</source>
        <translation>De keuzes van een veld openen</translation>
    </message>
    <message>
        <source>Open the calendar of a date</source>
        <translation>De kalender van een datum openen</translation>
    </message>
    <message>
        <source>Open the web address in a field</source>
        <translation>Het webadres in een veld openen</translation>
    </message>
    <message>
        <source>Edit a cell of the table</source>
        <translation>Een cel van de tabel bewerken</translation>
    </message>
    <message>
        <source>Open the menu of a record, a cell or a text</source>
        <translation>Het menu van een record, cel of tekst openen</translation>
    </message>
    <message>
        <source>The manual is in the folder &quot;%1&quot;.</source>
        <translation>De handleiding (in het Engels) staat in de map &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The manual is in the folder &quot;docs&quot; of the program&apos;s source.</source>
        <translation>De handleiding (in het Engels) staat in de map &quot;docs&quot; van de broncode van het programma.</translation>
    </message>
    <message>
        <source>The profiles follow DCAT-AP (European Commission), DCAT-AP-NL (Geonovum), and the schemas of Health-RI and EPOS.</source>
        <translation>De profielen volgen DCAT-AP (Europese Commissie), DCAT-AP-NL (Geonovum), en de schema&apos;s van Health-RI en EPOS.</translation>
    </message>
    <message>
        <source>The lists come from the Publications Office of the European Union, the W3C, IANA, SPDX and others. The manual names each, with its terms.</source>
        <translation>De waardelijsten komen van het Publicatiebureau van de Europese Unie, het W3C, IANA, SPDX en anderen. De handleiding noemt ze allemaal, met hun voorwaarden.</translation>
    </message>
    <message>
        <source>Built with %1.</source>
        <translation>Gemaakt met %1.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Help</translation>
    </message>
    <message>
        <source>&amp;Keys and Manual</source>
        <translation>&amp;Toetsen en handleiding</translation>
    </message>
    <message>
        <source>Keys and Manual</source>
        <translation>Toetsen en handleiding</translation>
    </message>
    <message>
        <source>To do this</source>
        <translation>Wat u wilt doen</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>Toets</translation>
    </message>
    <message>
        <source>&amp;About DCAT Steward</source>
        <translation>&amp;Over DCAT Steward</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Over &amp;Qt</translation>
    </message>
    <message>
        <source>An editor for dataset metadata. Free software under the MIT licence.</source>
        <translation>Een editor voor metadata van datasets. Vrije software onder de MIT-licentie.</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkbalk</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Ongedaan maken: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>O&amp;pnieuw: %1</translation>
    </message>
    <message>
        <source>Its changes and yours do not clash, so merging keeps both.</source>
        <translation>Die wijzigingen en de uwe botsen niet, dus bij samenvoegen blijven beide behouden.</translation>
    </message>
    <message>
        <source>Its changes and yours clash here:</source>
        <translation>Die wijzigingen en de uwe botsen hier:</translation>
    </message>
    <message>
        <source>They cannot be merged. Save As keeps your version in another file.</source>
        <translation>Ze kunnen niet worden samengevoegd. Met Opslaan als bewaart u uw versie in een ander bestand.</translation>
    </message>
    <message>
        <source>The file&apos;s format has no place for your comments, so merging drops them.</source>
        <translation>Het formaat van het bestand heeft geen plaats voor uw commentaar, dus dat vervalt bij samenvoegen.</translation>
    </message>
    <message>
        <source>&amp;Merge, with My Values Where They Clash</source>
        <translation>&amp;Samenvoegen, met mijn waarden waar ze botsen</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>&amp;Overschrijven</translation>
    </message>
    <message>
        <source>Overwriting it loses its changes.</source>
        <translation>Bij overschrijven gaan die wijzigingen verloren.</translation>
    </message>
    <message>
        <source>The file was deleted or moved, or its drive is gone. Save to keep what is open.</source>
        <translation>Het bestand is verwijderd of verplaatst, of de schijf is weg. Sla op om te bewaren wat openstaat.</translation>
    </message>
    <message>
        <source>You have no unsaved changes.</source>
        <translation>Al uw wijzigingen zijn opgeslagen.</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>&amp;Herladen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Later</translation>
    </message>
    <message>
        <source>Reloading drops your unsaved changes; Undo brings them back.</source>
        <translation>Bij herladen vervallen uw niet-opgeslagen wijzigingen; met Ongedaan maken haalt u ze terug.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Samenvoegen</translation>
    </message>
    <message>
        <source>The comments that you typed in the source now stand at the end of the file.</source>
        <translation>Het commentaar dat u in de brontekst hebt getypt, staat nu aan het einde van het bestand.</translation>
    </message>
    <message>
        <source>Merged.</source>
        <translation>Samengevoegd.</translation>
    </message>
    <message>
        <source>The file cannot be reloaded. Your work is still open.</source>
        <translation>Het bestand kan niet opnieuw worden geladen. Uw werk staat nog open.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Herladen</translation>
    </message>
    <message>
        <source>Reloaded.</source>
        <translation>Opnieuw geladen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was changed by another program or window.</source>
        <translation>&quot;%1&quot; is gewijzigd door een ander programma of venster.</translation>
    </message>
    <message numerus="yes">
        <source>%n field(s) to fill in</source>
        <translation>
            <numerusform>%n veld in te vullen</numerusform>
            <numerusform>%n velden in te vullen</numerusform>
        </translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Geen problemen</translation>
    </message>
    <message>
        <source>Show more (%L1 left)</source>
        <translation>Meer tonen (nog %L1)</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Bijvoorbeeld: %1</translation>
    </message>
    <message>
        <source>Show empty recommended fields</source>
        <translation>Lege aanbevolen velden tonen</translation>
    </message>
    <message>
        <source>Not valid Turtle</source>
        <translation>Geen geldige Turtle</translation>
    </message>
    <message>
        <source>The source text has a fault, so nothing can be checked yet.</source>
        <translation>Er zit een fout in de brontekst, dus er kan nog niets worden gecontroleerd.</translation>
    </message>
    <message>
        <source>This file has no records yet.</source>
        <translation>Dit bestand heeft nog geen records.</translation>
    </message>
    <message>
        <source>This file meets the rules of %1.</source>
        <translation>Dit bestand voldoet aan de regels van %1.</translation>
    </message>
    <message>
        <source>Not ready yet by the rules of %1. You can save at any time.</source>
        <translation>Nog niet klaar volgens de regels van %1. U kunt altijd opslaan.</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>&amp;Profiel</translation>
    </message>
    <message>
        <source>The rules that the forms and the check follow. Changing them never changes your data.</source>
        <translation>De regels die de formulieren en de controle volgen. Andere regels kiezen verandert nooit uw gegevens.</translation>
    </message>
    <message>
        <source>Profile: %1</source>
        <translation>Profiel: %1</translation>
    </message>
    <message>
        <source>These rules cannot be used, so %1 stays in use.</source>
        <translation>Deze regels zijn niet bruikbaar, dus %1 blijft in gebruik.</translation>
    </message>
    <message>
        <source>Add an &amp;Extension…</source>
        <translation>&amp;Uitbreiding toevoegen…</translation>
    </message>
    <message>
        <source>Use Only a &amp;Shapes File…</source>
        <translation>Alleen een &amp;shapes-bestand gebruiken…</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 verwijderen</translation>
    </message>
    <message>
        <source>&amp;Reload the Shapes Files</source>
        <translation>Shapes-bestanden &amp;herladen</translation>
    </message>
    <message>
        <source>&amp;Lists…</source>
        <translation>&amp;Waardelijsten…</translation>
    </message>
    <message>
        <source>Look-&amp;up Services…</source>
        <translation>&amp;Opzoekdiensten…</translation>
    </message>
    <message>
        <source>Use Only a Shapes File</source>
        <translation>Alleen een shapes-bestand gebruiken</translation>
    </message>
    <message>
        <source>Add an Extension</source>
        <translation>Uitbreiding toevoegen</translation>
    </message>
    <message>
        <source>SHACL shapes (*.ttl *.nt *.rdf *.shacl);;All files (*)</source>
        <translation>SHACL-shapes (*.ttl *.nt *.rdf *.shacl);;Alle bestanden (*)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Toevoegen</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Dupliceren</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Verwijderen</translation>
    </message>
    <message>
        <source>&amp;Change Address (IRI)…</source>
        <translation>&amp;Adres (IRI) wijzigen…</translation>
    </message>
    <message>
        <source>Add a distribution, and describe it</source>
        <translation>Voeg een distributie toe, en beschrijf die</translation>
    </message>
    <message>
        <source>What would earn more points</source>
        <translation>Wat meer punten oplevert</translation>
    </message>
    <message>
        <source>There is nothing left to add.</source>
        <translation>Er valt niets meer toe te voegen.</translation>
    </message>
    <message>
        <source>%1 has no field for this in a distribution.</source>
        <translation>%1 heeft hier bij een distributie geen veld voor.</translation>
    </message>
    <message>
        <source>%1 has no field for this.</source>
        <translation>%1 heeft hier geen veld voor.</translation>
    </message>
    <message>
        <source>%1, for up to %2 points</source>
        <translation>%1, voor maximaal %2 punten</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 toevoegen</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>%1 dupliceren</translation>
    </message>
    <message numerus="yes">
        <source>The %n record(s) beneath it will be deleted too.</source>
        <translation>
            <numerusform>Ook %n onderliggend record wordt verwijderd.</numerusform>
            <numerusform>Ook de %n onderliggende records worden verwijderd.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It will be removed from the %n record(s) in which it is used.</source>
        <translation>
            <numerusform>Het wordt weggehaald uit %n record waarin het wordt gebruikt.</numerusform>
            <numerusform>Het wordt weggehaald uit de %n records waarin het wordt gebruikt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete &apos;%1&apos;?</source>
        <translation>&apos;%1&apos; verwijderen?</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 verwijderen</translation>
    </message>
    <message>
        <source>Deleted &apos;%1&apos;. Undo brings it back.</source>
        <translation>&apos;%1&apos; is verwijderd. Met Ongedaan maken haalt u het terug.</translation>
    </message>
    <message>
        <source>Links to them in other records will be removed.</source>
        <translation>Verwijzingen ernaar in andere records worden weggehaald.</translation>
    </message>
    <message numerus="yes">
        <source>The %n record(s) beneath them will be deleted too.</source>
        <translation>
            <numerusform>Ook %n onderliggend record wordt verwijderd.</numerusform>
            <numerusform>Ook de %n onderliggende records worden verwijderd.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n record(s)?</source>
        <translation>
            <numerusform>%n record verwijderen?</numerusform>
            <numerusform>%n records verwijderen?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n Record(s)</source>
        <translation>
            <numerusform>%n record verwijderen</numerusform>
            <numerusform>%n records verwijderen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted %n record(s). Undo takes that back.</source>
        <translation>
            <numerusform>%n record verwijderd. Met Ongedaan maken draait u dat terug.</numerusform>
            <numerusform>%n records verwijderd. Met Ongedaan maken draait u dat terug.</numerusform>
        </translation>
    </message>
    <message>
        <source>The address (IRI) identifies this record worldwide, and need not lead to a web page. Links to it in this file will follow.</source>
        <translation>Het adres (IRI) identificeert dit record wereldwijd, en hoeft niet naar een webpagina te leiden. Verwijzingen ernaar in dit bestand gaan mee.</translation>
    </message>
    <message>
        <source>Change Address</source>
        <translation>Adres wijzigen</translation>
    </message>
    <message>
        <source>Export the Chosen Records</source>
        <translation>Gekozen records exporteren</translation>
    </message>
    <message>
        <source>records</source>
        <translation>records</translation>
    </message>
    <message>
        <source>Replace the files that exist already (%L1)?</source>
        <translation>De bestanden vervangen die al bestaan (%L1)?</translation>
    </message>
    <message>
        <source>Writing the files</source>
        <translation>Bestanden schrijven</translation>
    </message>
    <message>
        <source>No record is chosen.</source>
        <translation>Er is geen record gekozen.</translation>
    </message>
    <message>
        <source>Choose the records to export first.</source>
        <translation>Kies eerst de records die u wilt exporteren.</translation>
    </message>
    <message>
        <source>Export the %L1 chosen records?</source>
        <translation>De %L1 gekozen records exporteren?</translation>
    </message>
    <message>
        <source>Their parts, distributions and agents go with them.</source>
        <translation>Hun onderdelen, distributies, personen en organisaties gaan mee.</translation>
    </message>
    <message>
        <source>Into &amp;One File…</source>
        <translation>Naar één &amp;bestand…</translation>
    </message>
    <message>
        <source>A File &amp;Each…</source>
        <translation>&amp;Elk een eigen bestand…</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Er is niets geëxporteerd.</translation>
    </message>
    <message>
        <source>Exporting the records</source>
        <translation>Records exporteren</translation>
    </message>
    <message>
        <source>Files written: %L1 of %L2.</source>
        <translation>Geschreven bestanden: %L1 van %L2.</translation>
    </message>
    <message>
        <source>Filter by title</source>
        <translation>Filteren op titel</translation>
    </message>
    <message>
        <source>Recover your unsaved work on a new file?</source>
        <translation>Uw niet-opgeslagen werk aan een nieuw bestand herstellen?</translation>
    </message>
    <message>
        <source>Recover your unsaved work on &quot;%1&quot;?</source>
        <translation>Uw niet-opgeslagen werk aan &quot;%1&quot; herstellen?</translation>
    </message>
    <message>
        <source>DCAT Steward ended before it was saved. Your last change is of %1. Recovering changes no file until you save.</source>
        <translation>DCAT Steward is gestopt voordat het was opgeslagen. Uw laatste wijziging is van %1. Herstellen verandert geen bestand totdat u opslaat.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Herstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Weggooien</translation>
    </message>
    <message>
        <source>Some unsaved work cannot be recovered, since its copy is damaged.</source>
        <translation>Een deel van het niet-opgeslagen werk kan niet worden hersteld, omdat de kopie beschadigd is.</translation>
    </message>
    <message>
        <source>What is left of it is kept in &quot;%1&quot;.</source>
        <translation>Wat ervan over is, staat in &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Your unsaved work could not be recovered after a crash, so save often. %1</source>
        <translation>Uw niet-opgeslagen werk zou na een crash niet te herstellen zijn, dus sla vaak op. %1</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Er is geen niet-opgeslagen werk om te herstellen.</translation>
    </message>
    <message>
        <source>There is more to recover, under File, Recover Unsaved Work.</source>
        <translation>Er valt meer te herstellen, via Bestand, Niet-opgeslagen werk herstellen.</translation>
    </message>
    <message>
        <source>This one is for you to mend.</source>
        <translation>Dit moet u zelf verbeteren.</translation>
    </message>
    <message>
        <source>F&amp;ix</source>
        <translation>&amp;Oplossen</translation>
    </message>
    <message>
        <source>&amp;Migrate</source>
        <translation>&amp;Migreren</translation>
    </message>
    <message>
        <source>Fix &amp;All…</source>
        <translation>&amp;Alles oplossen…</translation>
    </message>
    <message>
        <source>&amp;Tidy the Layout…</source>
        <translation>Opmaak op&amp;ruimen…</translation>
    </message>
    <message>
        <source>Looking for repairs…</source>
        <translation>Reparaties zoeken…</translation>
    </message>
    <message>
        <source>This file is not valid Turtle, but it can be repaired. Nothing is left out, and the file itself changes only when you save.</source>
        <translation>Dit bestand is geen geldige Turtle, maar kan worden gerepareerd. Er wordt niets weggelaten, en het bestand zelf verandert pas wanneer u opslaat.</translation>
    </message>
    <message>
        <source>This file is not valid Turtle. What cannot be repaired for you is marked in the source.</source>
        <translation>Dit bestand is geen geldige Turtle. Wat niet automatisch kan worden gerepareerd, is in de brontekst gemarkeerd.</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Repareren</translation>
    </message>
    <message>
        <source>&amp;Show the Source</source>
        <translation>&amp;Brontekst tonen</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparatie</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Fout</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Voor</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Na</translation>
    </message>
    <message>
        <source>Looking for fixes…</source>
        <translation>Oplossingen zoeken…</translation>
    </message>
    <message>
        <source>Nothing can be fixed without asking you.</source>
        <translation>Er kan niets worden opgelost zonder het u te vragen.</translation>
    </message>
    <message>
        <source>A problem that has several possible fixes offers them at its field.</source>
        <translation>Heeft een probleem meer mogelijke oplossingen, dan staan die bij het veld.</translation>
    </message>
    <message>
        <source>These fixes each have one sensible result, and add no facts. Undo takes them all back.</source>
        <translation>Deze oplossingen hebben elk maar één zinnige uitkomst, en voegen geen feiten toe. Met Ongedaan maken draait u ze allemaal terug.</translation>
    </message>
    <message>
        <source>Fix All</source>
        <translation>Alles oplossen</translation>
    </message>
    <message>
        <source>&amp;Fix All</source>
        <translation>Alles &amp;oplossen</translation>
    </message>
    <message>
        <source>Lay the file out anew?</source>
        <translation>Het bestand opnieuw opmaken?</translation>
    </message>
    <message>
        <source>&amp;Tidy</source>
        <translation>&amp;Opruimen</translation>
    </message>
    <message>
        <source>Tidying the layout…</source>
        <translation>Opmaak opruimen…</translation>
    </message>
    <message>
        <source>The file cannot be tidied.</source>
        <translation>Het bestand kan niet worden opgeruimd.</translation>
    </message>
    <message>
        <source>Tidy</source>
        <translation>Opruimen</translation>
    </message>
    <message>
        <source>The file is laid out anew. Undo takes it back.</source>
        <translation>Het bestand is opnieuw opgemaakt. Met Ongedaan maken draait u dat terug.</translation>
    </message>
    <message>
        <source>From %1 to %2…</source>
        <translation>Van %1 naar %2…</translation>
    </message>
    <message>
        <source>Working out the migration…</source>
        <translation>Migratie uitwerken…</translation>
    </message>
    <message>
        <source>The records cannot be migrated.</source>
        <translation>De records kunnen niet worden gemigreerd.</translation>
    </message>
    <message>
        <source>For you to supply: %1</source>
        <translation>Zelf aan te vullen: %1</translation>
    </message>
    <message>
        <source>Migrating rewrites what differs between the profiles, and keeps everything else.</source>
        <translation>Migreren herschrijft wat tussen de profielen verschilt, en behoudt al het andere.</translation>
    </message>
    <message>
        <source>Migrate</source>
        <translation>Migreren</translation>
    </message>
    <message>
        <source>Changes, and what is still needed</source>
        <translation>Wijzigingen, en wat nog nodig is</translation>
    </message>
    <message>
        <source>The profile could not be switched.</source>
        <translation>Er kon niet van profiel worden gewisseld.</translation>
    </message>
    <message>
        <source>Match &amp;case</source>
        <translation>&amp;Hoofdlettergevoelig</translation>
    </message>
    <message>
        <source>W&amp;hole words only</source>
        <translation>Alleen hele &amp;woorden</translation>
    </message>
    <message>
        <source>Also in web and e-mail &amp;addresses</source>
        <translation>Ook in web- en e-mail&amp;adressen</translation>
    </message>
    <message>
        <source>All records</source>
        <translation>Alle records</translation>
    </message>
    <message>
        <source>The chosen records (%L1)</source>
        <translation>De gekozen records (%L1)</translation>
    </message>
    <message>
        <source>&amp;Preview…</source>
        <translation>Voor&amp;beeld…</translation>
    </message>
    <message>
        <source>&amp;Find:</source>
        <translation>&amp;Zoeken:</translation>
    </message>
    <message>
        <source>Replace &amp;with:</source>
        <translation>Vervangen &amp;door:</translation>
    </message>
    <message>
        <source>F&amp;ield:</source>
        <translation>&amp;Veld:</translation>
    </message>
    <message>
        <source>&amp;Records:</source>
        <translation>&amp;Records:</translation>
    </message>
    <message>
        <source>All fields</source>
        <translation>Alle velden</translation>
    </message>
    <message>
        <source>&amp;Open a Catalogue&apos;s Report…</source>
        <translation>Catalogusrapport &amp;openen…</translation>
    </message>
    <message>
        <source>Open a Catalogue&apos;s Report</source>
        <translation>Catalogusrapport openen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle bestanden (*)</translation>
    </message>
    <message>
        <source>&amp;Paste a Catalogue&apos;s Report</source>
        <translation>Catalogusrapport &amp;plakken</translation>
    </message>
    <message>
        <source>The catalogue&apos;s report</source>
        <translation>Het rapport van de catalogus</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Openen…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Plakken</translation>
    </message>
    <message>
        <source>Did a catalogue reject this file? Open or paste its report, to see it on your own fields.</source>
        <translation>Heeft een catalogus dit bestand afgewezen? Open of plak het rapport, dan ziet u het bij uw eigen velden.</translation>
    </message>
    <message>
        <source>This cannot be read as a report.</source>
        <translation>Dit is niet te lezen als rapport.</translation>
    </message>
    <message>
        <source>Mended</source>
        <translation>Opgelost</translation>
    </message>
    <message>
        <source>This report finds nothing wrong.</source>
        <translation>Dit rapport meldt geen problemen.</translation>
    </message>
    <message>
        <source>%1 of %2 mended</source>
        <translation>%1 van %2 opgelost</translation>
    </message>
    <message>
        <source>Save the Problems as a Report</source>
        <translation>Problemen opslaan als rapport</translation>
    </message>
    <message>
        <source>%1-report</source>
        <translation>%1-rapport</translation>
    </message>
    <message>
        <source>Web page (*.html);;Table (*.csv)</source>
        <translation>Webpagina (*.html);;Tabel (*.csv)</translation>
    </message>
    <message>
        <source>The report is saved.</source>
        <translation>Het rapport is opgeslagen.</translation>
    </message>
    <message>
        <source>The report was not saved.</source>
        <translation>Het rapport is niet opgeslagen.</translation>
    </message>
    <message>
        <source>Open from a Server</source>
        <translation>Openen vanaf een server</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Openen</translation>
    </message>
    <message>
        <source>&amp;With the records beneath it</source>
        <translation>&amp;Met de onderliggende records</translation>
    </message>
    <message>
        <source>Open &amp;All</source>
        <translation>&amp;Alles openen</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>Opnieuw &amp;proberen</translation>
    </message>
    <message>
        <source>This server has no records to show.</source>
        <translation>Deze server heeft geen records om te tonen.</translation>
    </message>
    <message>
        <source>The public records on %1. Drafts show only when you sign in.</source>
        <translation>De openbare records op %1. Concepten ziet u alleen als u inlogt.</translation>
    </message>
    <message>
        <source>The records on %1, drafts included.</source>
        <translation>De records op %1, met de concepten.</translation>
    </message>
    <message>
        <source>The file is saved, but not the note of where its records were published. %1</source>
        <translation>Het bestand is opgeslagen, maar de notitie over waar de records zijn gepubliceerd niet. %1</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>Publiceren</translation>
    </message>
    <message>
        <source>Show the &amp;Plan</source>
        <translation>&amp;Plan tonen</translation>
    </message>
    <message>
        <source>&amp;Only %1, and what is beneath</source>
        <translation>A&amp;lleen %1, en wat eronder valt</translation>
    </message>
    <message>
        <source>&amp;Where they belong; a new catalogue goes at the top</source>
        <translation>&amp;Waar ze horen; een nieuwe catalogus komt bovenaan</translation>
    </message>
    <message>
        <source>&amp;Under a record that I choose on the server</source>
        <translation>&amp;Onder een record dat ik op de server kies</translation>
    </message>
    <message>
        <source>As &amp;drafts, seen only by those who sign in to the server</source>
        <translation>Als &amp;concept, alleen zichtbaar voor wie op de server inlogt</translation>
    </message>
    <message>
        <source>&amp;All records in this file</source>
        <translation>&amp;Alle records in dit bestand</translation>
    </message>
    <message>
        <source>Publish to %1.</source>
        <translation>Publiceren op %1.</translation>
    </message>
    <message>
        <source>Which records</source>
        <translation>Welke records</translation>
    </message>
    <message>
        <source>How</source>
        <translation>Hoe</translation>
    </message>
    <message>
        <source>Pu&amp;blished, for everyone to see. This cannot be taken back.</source>
        <translation>&amp;Gepubliceerd, voor iedereen zichtbaar. Dit kan niet worden teruggedraaid.</translation>
    </message>
    <message>
        <source>This server has no catalogue yet. Publish a catalogue first.</source>
        <translation>Deze server heeft nog geen catalogus. Publiceer eerst een catalogus.</translation>
    </message>
    <message>
        <source>Choose the record on the server that yours go under.</source>
        <translation>Kies het record op de server waaronder uw records komen.</translation>
    </message>
    <message>
        <source>Plan for Publishing</source>
        <translation>Publicatieplan</translation>
    </message>
    <message>
        <source>What happens</source>
        <translation>Wat er gebeurt</translation>
    </message>
    <message>
        <source>Take note</source>
        <translation>Let op</translation>
    </message>
    <message>
        <source>There is nothing to send to %1.</source>
        <translation>Er is niets te versturen naar %1.</translation>
    </message>
    <message>
        <source>Nothing has been sent to %1 yet. To create: %2. To change: %3. Unchanged: %4.</source>
        <translation>Er is nog niets verstuurd naar %1. Aan te maken: %2. Te wijzigen: %3. Ongewijzigd: %4.</translation>
    </message>
    <message>
        <source>To make public: %1. Publishing cannot be taken back: a record never becomes a draft again, and only the server&apos;s administrator can delete it.</source>
        <translation>Openbaar te maken: %1. Publiceren kan niet worden teruggedraaid: een record wordt nooit meer een concept, en alleen de beheerder van de server kan het verwijderen.</translation>
    </message>
    <message>
        <source>Drafts stay drafts. A change to a published record is public at once.</source>
        <translation>Concepten blijven concepten. Een wijziging in een gepubliceerd record is meteen openbaar.</translation>
    </message>
    <message>
        <source>&amp;Publish</source>
        <translation>&amp;Publiceren</translation>
    </message>
    <message>
        <source>&amp;Send</source>
        <translation>&amp;Versturen</translation>
    </message>
    <message>
        <source>You have stopped publishing.</source>
        <translation>U hebt het publiceren gestopt.</translation>
    </message>
    <message>
        <source>Not everything was sent. Publish again to go on from here.</source>
        <translation>Niet alles is verstuurd. Publiceer opnieuw om vanaf hier verder te gaan.</translation>
    </message>
    <message>
        <source>%1 &apos;%2&apos;</source>
        <translation>%1 &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the %1 selected records</source>
        <translation>de %1 geselecteerde records</translation>
    </message>
    <message>
        <source>Working out the plan…</source>
        <translation>Plan uitwerken…</translation>
    </message>
    <message>
        <source>The rules of %1 refuse these records, so they were not sent.</source>
        <translation>De regels van %1 wijzen deze records af, dus ze zijn niet verstuurd.</translation>
    </message>
    <message>
        <source>The reasons are listed under Catalogue&apos;s Report. Mend them, and publish again.</source>
        <translation>De redenen staan onder Catalogusrapport. Los ze op, en publiceer opnieuw.</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Niet verstuurd</translation>
    </message>
    <message>
        <source>This server has no place for it.</source>
        <translation>Deze server heeft er geen plaats voor.</translation>
    </message>
    <message>
        <source>The plan names %1 more.</source>
        <translation>Het plan noemt er nog %1.</translation>
    </message>
    <message>
        <source>If you go on, their work is undone. To look at it first, cancel and use Open from a Server.</source>
        <translation>Als u doorgaat, gaat het werk van de ander verloren. Wilt u het eerst bekijken, annuleer dan en kies Openen vanaf een server.</translation>
    </message>
    <message>
        <source>Replace what is on the server with your version?</source>
        <translation>Wat op de server staat vervangen door uw versie?</translation>
    </message>
    <message>
        <source>&amp;Replace with Mine</source>
        <translation>&amp;Vervangen door mijn versie</translation>
    </message>
    <message>
        <source>Publishing to %1…</source>
        <translation>Publiceren op %1…</translation>
    </message>
    <message>
        <source>Everything in the plan was done on %1.</source>
        <translation>Alles in het plan is uitgevoerd op %1.</translation>
    </message>
    <message>
        <source>Your file is unchanged. Publishing again goes on from here, and makes no duplicates.</source>
        <translation>Uw bestand is ongewijzigd. Opnieuw publiceren gaat vanaf hier verder, en maakt geen dubbele records.</translation>
    </message>
    <message>
        <source>Publishing did not finish.</source>
        <translation>Het publiceren is niet voltooid.</translation>
    </message>
    <message>
        <source>Publishing Finished</source>
        <translation>Publiceren voltooid</translation>
    </message>
    <message>
        <source>Publishing Did Not Finish</source>
        <translation>Publiceren niet voltooid</translation>
    </message>
    <message>
        <source>What was done</source>
        <translation>Wat er is gedaan</translation>
    </message>
    <message>
        <source>What was done before it stopped</source>
        <translation>Wat er is gedaan voordat het stopte</translation>
    </message>
    <message>
        <source>Give the address of a FAIR Data Point, of one of its records, or of any metadata file on the web. Sign in to see drafts too.</source>
        <translation>Geef het adres van een FAIR Data Point, van een record daarop, of van een ander metadatabestand op het web. Log in om ook concepten te zien.</translation>
    </message>
    <message>
        <source>Which FAIR Data Point do you want to publish to? You will see the plan before anything is sent.</source>
        <translation>Op welk FAIR Data Point wilt u publiceren? U ziet het plan voordat er iets wordt verstuurd.</translation>
    </message>
    <message>
        <source>Sign In Again</source>
        <translation>Opnieuw inloggen</translation>
    </message>
    <message>
        <source>%1 no longer accepts your sign-in; it may have expired. Sign in again to go on.</source>
        <translation>%1 accepteert uw inlog niet meer; die is misschien verlopen. Log opnieuw in om verder te gaan.</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>Verbinden met %1…</translation>
    </message>
    <message>
        <source>No sign-in is kept for this server. Choose another way to sign in.</source>
        <translation>Voor deze server is geen inlog bewaard. Kies een andere manier om in te loggen.</translation>
    </message>
    <message>
        <source>Signing in…</source>
        <translation>Inloggen…</translation>
    </message>
    <message>
        <source>Open from a Ser&amp;ver…</source>
        <translation>Openen vanaf een ser&amp;ver…</translation>
    </message>
    <message>
        <source>&amp;Publish…</source>
        <translation>&amp;Publiceren…</translation>
    </message>
    <message>
        <source>Fetching from %1…</source>
        <translation>Ophalen van %1…</translation>
    </message>
    <message>
        <source>Fetching the records…</source>
        <translation>Records ophalen…</translation>
    </message>
    <message>
        <source>The record cannot be opened.</source>
        <translation>Het record kan niet worden geopend.</translation>
    </message>
    <message>
        <source>This file cannot be published.</source>
        <translation>Dit bestand kan niet worden gepubliceerd.</translation>
    </message>
    <message>
        <source>Its source has a fault. Mend that first, under View, Source.</source>
        <translation>Er zit een fout in de brontekst. Verbeter die eerst, via Beeld, Brontekst.</translation>
    </message>
    <message>
        <source>Save &quot;%1&quot; before publishing?</source>
        <translation>&quot;%1&quot; opslaan voor het publiceren?</translation>
    </message>
    <message>
        <source>Only a saved file can be published. What you publish is noted beside it, so that publishing again updates the same records.</source>
        <translation>Alleen een opgeslagen bestand kan worden gepubliceerd. Wat u publiceert wordt ernaast genoteerd, zodat opnieuw publiceren dezelfde records bijwerkt.</translation>
    </message>
    <message>
        <source>Records on the server</source>
        <translation>Records op de server</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Soort</translation>
    </message>
    <message>
        <source>Listing the records…</source>
        <translation>Records opvragen…</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Concept</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Gepubliceerd</translation>
    </message>
    <message>
        <source>C&amp;onnect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>&amp;Forget This Sign-in</source>
        <translation>Deze inlog ver&amp;geten</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adres</translation>
    </message>
    <message>
        <source>&amp;Sign in</source>
        <translation>&amp;Inloggen</translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation>&amp;E-mail</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Wachtwoord</translation>
    </message>
    <message>
        <source>API &amp;key</source>
        <translation>API-&amp;sleutel</translation>
    </message>
    <message>
        <source>The keychain of this computer did not let go of it. Remove the entry for DCAT Steward there.</source>
        <translation>De sleutelhanger van deze computer heeft de inlog niet gewist. Verwijder daar het item voor DCAT Steward.</translation>
    </message>
    <message>
        <source>Give an address such as https://fdp.example.org.</source>
        <translation>Geef een adres op, zoals https://fdp.example.org.</translation>
    </message>
    <message>
        <source>Give the e-mail address of your account on this server.</source>
        <translation>Geef het e-mailadres van uw account op deze server.</translation>
    </message>
    <message>
        <source>Give your password.</source>
        <translation>Geef uw wachtwoord op.</translation>
    </message>
    <message>
        <source>Paste the API key that you made on the server.</source>
        <translation>Plak de API-sleutel die u op de server hebt gemaakt.</translation>
    </message>
    <message>
        <source>As last time</source>
        <translation>Zoals de vorige keer</translation>
    </message>
    <message>
        <source>No sign-in: public records only</source>
        <translation>Niet inloggen: alleen openbare records</translation>
    </message>
    <message>
        <source>With e-mail address and password</source>
        <translation>Met e-mailadres en wachtwoord</translation>
    </message>
    <message>
        <source>With an API key</source>
        <translation>Met een API-sleutel</translation>
    </message>
    <message>
        <source>Look-up Services</source>
        <translation>Opzoekdiensten</translation>
    </message>
    <message>
        <source>Leave an address empty to use the usual one.</source>
        <translation>Laat een adres leeg om het standaardadres te gebruiken.</translation>
    </message>
    <message>
        <source>Optional; with one, ROR allows more searches</source>
        <translation>Optioneel; hiermee staat ROR meer zoekopdrachten toe</translation>
    </message>
    <message>
        <source>ROR client ID</source>
        <translation>Client-ID voor ROR</translation>
    </message>
    <message>
        <source>What Belongs Where?</source>
        <translation>Wat hoort waar?</translation>
    </message>
    <message>
        <source>Choose the record that each belongs to. You can also link them later, in the form.</source>
        <translation>Kies telkens het record waar het bij hoort. U kunt ze ook later koppelen, in het formulier.</translation>
    </message>
    <message>
        <source>Leave it for now</source>
        <translation>Voorlopig zo laten</translation>
    </message>
    <message>
        <source>Reading the sheet…</source>
        <translation>Verzamelblad lezen…</translation>
    </message>
    <message>
        <source>Your records lack values that were already in the sheet when it was exported (%L1). They are taken to be removed on purpose. If the sheet was made from someone else&apos;s copy, add them with File › Merge Other Files.</source>
        <translation>In uw records ontbreken waarden die bij het exporteren al in het verzamelblad stonden (%L1). Die gelden als bewust verwijderd. Is het blad gemaakt van de kopie van iemand anders, voeg ze dan toe met Bestand › Andere bestanden samenvoegen.</translation>
    </message>
    <message>
        <source>No sheet can be exported yet.</source>
        <translation>Er kan nog geen verzamelblad worden geëxporteerd.</translation>
    </message>
    <message>
        <source>collection-sheet</source>
        <translation>verzamelblad</translation>
    </message>
    <message>
        <source>empty-collection-sheet</source>
        <translation>leeg-verzamelblad</translation>
    </message>
    <message>
        <source>Export a Collection Sheet</source>
        <translation>Verzamelblad exporteren</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-werkmap (*.xlsx)</translation>
    </message>
    <message>
        <source>Exporting the sheet…</source>
        <translation>Verzamelblad exporteren…</translation>
    </message>
    <message>
        <source>The sheet was not exported.</source>
        <translation>Het verzamelblad is niet geëxporteerd.</translation>
    </message>
    <message>
        <source>The sheet for %1 is exported to &quot;%2&quot;.</source>
        <translation>Het verzamelblad voor %1 is geëxporteerd naar &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>No sheet can be imported yet.</source>
        <translation>Er kan nog geen verzamelblad worden geïmporteerd.</translation>
    </message>
    <message>
        <source>Import a Sheet</source>
        <translation>Verzamelblad importeren</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx);;All files (*)</source>
        <translation>Excel-werkmappen (*.xlsx);;Alle bestanden (*)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be imported.</source>
        <translation>&quot;%1&quot; kan niet worden geïmporteerd.</translation>
    </message>
    <message>
        <source>Comparing the sheet with your records…</source>
        <translation>Verzamelblad met uw records vergelijken…</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no change to your records.</source>
        <translation>&quot;%1&quot; bevat geen wijzigingen voor uw records.</translation>
    </message>
    <message>
        <source>Remarks on the sheet</source>
        <translation>Opmerkingen bij het verzamelblad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; brings %2 and changes %3. Undo takes it all back.</source>
        <translation>&quot;%1&quot; levert %2 op en wijzigt %3. Met Ongedaan maken draait u alles terug.</translation>
    </message>
    <message>
        <source>Remarks on the sheet come first.</source>
        <translation>Opmerkingen bij het verzamelblad staan bovenaan.</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importeren</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importeren</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is imported.</source>
        <translation>&quot;%1&quot; is geïmporteerd.</translation>
    </message>
    <message>
        <source>The records of &quot;%1&quot; are now a new file, which is not saved yet.</source>
        <translation>De records uit &quot;%1&quot; vormen nu een nieuw bestand, dat nog niet is opgeslagen.</translation>
    </message>
    <message>
        <source>Remarks on the Sheet</source>
        <translation>Opmerkingen bij het verzamelblad</translation>
    </message>
    <message>
        <source>This could not be read as it stood, or had to be assumed. To see it again, choose File, Collection Sheet, Remarks on the Sheet.</source>
        <translation>Dit was niet te lezen zoals het er stond, of moest worden aangenomen. U vindt het terug via Bestand, Verzamelblad, Opmerkingen bij het verzamelblad.</translation>
    </message>
    <message>
        <source>Source text</source>
        <translation>Brontekst</translation>
    </message>
    <message>
        <source>Show the latest changes</source>
        <translation>Laatste wijzigingen tonen</translation>
    </message>
    <message>
        <source>Writing the source…</source>
        <translation>Brontekst schrijven…</translation>
    </message>
    <message>
        <source>This file is large, so its source is brought up to date only when you ask.</source>
        <translation>Dit bestand is groot, dus de brontekst wordt alleen bijgewerkt als u daarom vraagt.</translation>
    </message>
    <message>
        <source>This file has a line that is too long to show here.</source>
        <translation>Dit bestand heeft een regel die te lang is om hier te tonen.</translation>
    </message>
    <message>
        <source>Edit Source</source>
        <translation>Brontekst bewerken</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Recente bestanden</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Bestand openen…</translation>
    </message>
    <message>
        <source>Check or change a record or a filled-in sheet. You can also drop a file on this window.</source>
        <translation>Controleer of wijzig een record of een ingevuld verzamelblad. U kunt ook een bestand naar dit venster slepen.</translation>
    </message>
    <message>
        <source>Look at an example</source>
        <translation>Voorbeeld bekijken</translation>
    </message>
    <message>
        <source>The complete catalogue of an invented sleep study, to explore and to try things on.</source>
        <translation>De volledige catalogus van een verzonnen slaaponderzoek, om te verkennen en mee te oefenen.</translation>
    </message>
    <message>
        <source>Export an empty sheet…</source>
        <translation>Leeg verzamelblad exporteren…</translation>
    </message>
    <message>
        <source>An Excel workbook for a researcher to fill in, made for the profile above.</source>
        <translation>Een Excel-werkmap die een onderzoeker kan invullen, gemaakt voor het profiel hierboven.</translation>
    </message>
    <message>
        <source>Open from a server…</source>
        <translation>Openen vanaf een server…</translation>
    </message>
    <message>
        <source>Fetch records from a FAIR Data Point, or from any address on the web.</source>
        <translation>Haal records op van een FAIR Data Point, of van een ander adres op het web.</translation>
    </message>
    <message>
        <source>Describe your data for a catalogue, and see at once whether it will be accepted.</source>
        <translation>Beschrijf uw data voor een catalogus, en zie meteen of de beschrijving wordt geaccepteerd.</translation>
    </message>
    <message>
        <source>Start a new description</source>
        <translation>Nieuwe beschrijving beginnen</translation>
    </message>
    <message>
        <source>Open or collect</source>
        <translation>Openen of verzamelen</translation>
    </message>
    <message>
        <source>These rules have no kind of record to list.</source>
        <translation>Deze regels kennen geen soort record om te tonen.</translation>
    </message>
    <message>
        <source>Kind of record</source>
        <translation>Soort record</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>Er is niets geplakt.</translation>
    </message>
    <message>
        <source>The name leads to no file.</source>
        <translation>De naam leidt niet naar een bestand.</translation>
    </message>
    <message>
        <source>That is a folder or a device, not a file.</source>
        <translation>Dat is een map of een apparaat, geen bestand.</translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation>Het bestand is alleen-lezen.</translation>
    </message>
    <message>
        <source>The folder is not there. Its drive may have been disconnected.</source>
        <translation>De map is er niet. Misschien is de schijf losgekoppeld.</translation>
    </message>
    <message>
        <source>The disk is full, or you have used all the room that you may.</source>
        <translation>De schijf is vol, of u hebt al uw ruimte gebruikt.</translation>
    </message>
    <message>
        <source>The drive is read-only.</source>
        <translation>De schijf is alleen-lezen.</translation>
    </message>
    <message>
        <source>The folder is read-only for you, or another program holds the file.</source>
        <translation>De map is voor u alleen-lezen, of een ander programma houdt het bestand vast.</translation>
    </message>
    <message>
        <source>The drive does not answer. It may have been disconnected.</source>
        <translation>De schijf reageert niet. Misschien is die losgekoppeld.</translation>
    </message>
    <message>
        <source>The system says: %1.</source>
        <translation>Het systeem meldt: %1.</translation>
    </message>
    <message>
        <source>Cannot save &quot;%1&quot;: %2</source>
        <translation>&quot;%1&quot; kan niet worden opgeslagen: %2</translation>
    </message>
    <message>
        <source>The language to speak: %1.</source>
        <translation>De taal van het programma: %1.</translation>
    </message>
    <message>
        <source>There is no language &apos;%1&apos; for --lang. Choose from: %2.</source>
        <translation>De taal &apos;%1&apos; is er niet voor --lang. Kies uit: %2.</translation>
    </message>
    <message>
        <source>No language</source>
        <translation>Geen taal</translation>
    </message>
    <message>
        <source>%1, %2 times: %3</source>
        <translation>%1, %2 keer: %3</translation>
    </message>
    <message>
        <source>The address %1 stays.</source>
        <translation>Het adres %1 blijft.</translation>
    </message>
    <message>
        <source>Same identifier: %1.</source>
        <translation>Dezelfde identificatie: %1.</translation>
    </message>
    <message>
        <source>Same e-mail address: %1.</source>
        <translation>Hetzelfde e-mailadres: %1.</translation>
    </message>
    <message>
        <source>Same name: %1.</source>
        <translation>Dezelfde naam: %1.</translation>
    </message>
    <message>
        <source>Their identifiers differ.</source>
        <translation>Hun identificaties verschillen.</translation>
    </message>
    <message>
        <source>Their names differ.</source>
        <translation>Hun namen verschillen.</translation>
    </message>
    <message>
        <source>Their e-mail addresses differ.</source>
        <translation>Hun e-mailadressen verschillen.</translation>
    </message>
    <message>
        <source>%1 would get more values than it may have.</source>
        <translation>%1 zou meer waarden krijgen dan is toegestaan.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the file that the records come from. Choose another name or folder.</source>
        <translation>&quot;%1&quot; is het bestand waar de records uit komen. Kies een andere naam of map.</translation>
    </message>
    <message>
        <source>New record</source>
        <translation>Nieuw record</translation>
    </message>
    <message>
        <source>%1 gets %2.</source>
        <translation>%1 krijgt %2.</translation>
    </message>
    <message>
        <source>%1 gets more values than it may have: %2. All are kept, for you to choose from.</source>
        <translation>%1 krijgt meer waarden dan is toegestaan: %2. Ze blijven allemaal staan, zodat u kunt kiezen.</translation>
    </message>
    <message>
        <source>%1: Its relative addresses are completed with the place of that file.</source>
        <translation>%1: De relatieve adressen worden aangevuld met de locatie van dat bestand.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Zoeken</translation>
    </message>
    <message>
        <source>Nothing is left of the value, so it is removed.</source>
        <translation>Er blijft niets van de waarde over, dus die wordt verwijderd.</translation>
    </message>
    <message>
        <source>This is not a valid address.</source>
        <translation>Dit is geen geldig adres.</translation>
    </message>
    <message>
        <source>This is not valid for its field.</source>
        <translation>Dit is niet geldig voor het veld.</translation>
    </message>
    <message>
        <source>This is not in the list of its field.</source>
        <translation>Dit staat niet in de waardelijst van het veld.</translation>
    </message>
    <message>
        <source>This is not a valid address, so the record keeps its own.</source>
        <translation>Dit is geen geldig adres, dus het record houdt zijn eigen adres.</translation>
    </message>
    <message>
        <source>Another record has this address, so the record keeps its own.</source>
        <translation>Een ander record heeft dit adres al, dus het record houdt zijn eigen adres.</translation>
    </message>
    <message>
        <source>Its own address</source>
        <translation>Eigen adres</translation>
    </message>
    <message>
        <source>No value was typed.</source>
        <translation>Er is geen waarde getypt.</translation>
    </message>
    <message>
        <source>Change &apos;%1&apos; to &apos;%2&apos;</source>
        <translation>&apos;%1&apos; wijzigen in &apos;%2&apos;</translation>
    </message>
    <message>
        <source>Change to &apos;%1&apos;</source>
        <translation>Wijzigen in &apos;%1&apos;</translation>
    </message>
    <message>
        <source>Add &apos;%1&apos;</source>
        <translation>&apos;%1&apos; toevoegen</translation>
    </message>
    <message>
        <source>1 record</source>
        <translation>1 record</translation>
    </message>
    <message>
        <source>%L1 records</source>
        <translation>%L1 records</translation>
    </message>
    <message>
        <source>The file as a whole</source>
        <translation>Het bestand als geheel</translation>
    </message>
    <message>
        <source>%1 missing: %2</source>
        <translation>%1 niet ingevuld: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no longer in use. Choose a current value from the list.</source>
        <translation>&apos;%1&apos; is niet meer in gebruik. Kies een actuele waarde uit de lijst.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the list &apos;%2&apos;. Choose a value from the list, unless you know that this one is newer.</source>
        <translation>&apos;%1&apos; staat niet in de waardelijst &apos;%2&apos;. Kies een waarde uit de lijst, tenzij u weet dat deze nieuwer is.</translation>
    </message>
    <message>
        <source>%1 That is the case here, so fill it in.</source>
        <translation>%1 Dat is hier het geval, dus vul het in.</translation>
    </message>
    <message>
        <source>This field is recommended, and empty. Fill it in if it applies.</source>
        <translation>Dit veld is aanbevolen, en leeg. Vul het in als het van toepassing is.</translation>
    </message>
    <message>
        <source>This file has no record of a kind that %1 knows, so nothing was checked. Is it the right file, and the right profile?</source>
        <translation>Dit bestand heeft geen record van een soort die %1 kent, dus er is niets gecontroleerd. Is dit het juiste bestand, en het juiste profiel?</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Controleren</translation>
    </message>
    <message>
        <source>Cannot tell what format to write from the name &quot;%1&quot;. End it in .ttl, .nt or .rdf.</source>
        <translation>Uit de naam &quot;%1&quot; blijkt niet welk formaat geschreven moet worden. Laat de naam eindigen op .ttl, .nt of .rdf.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was changed by another program since it was read, or can no longer be read, so it was not overwritten.</source>
        <translation>&quot;%1&quot; is na het lezen door een ander programma gewijzigd, of is niet meer leesbaar, en is daarom niet overschreven.</translation>
    </message>
    <message>
        <source>Saving was cancelled.</source>
        <translation>Het opslaan is geannuleerd.</translation>
    </message>
    <message>
        <source>%1: %2 It is kept as it was typed.</source>
        <translation>%1: %2 Het blijft staan zoals het is getypt.</translation>
    </message>
    <message>
        <source>%1: &apos;%2&apos; can mean several things, so nothing was changed. Give one of: %3.</source>
        <translation>%1: &apos;%2&apos; kan meer dingen betekenen, dus er is niets gewijzigd. Geef een van deze op: %3.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (kopie)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an address. Write it as https://example.org/dataset/1.</source>
        <translation>&apos;%1&apos; is geen adres. Schrijf het als https://example.org/dataset/1.</translation>
    </message>
    <message>
        <source>The record &apos;%1&apos; has this address already. Choose another.</source>
        <translation>Het record &apos;%1&apos; heeft dit adres al. Kies een ander.</translation>
    </message>
    <message>
        <source>Other records</source>
        <translation>Overige records</translation>
    </message>
    <message>
        <source>The source has a fault. Mend it first, or save as Turtle (.ttl).</source>
        <translation>Er zit een fout in de brontekst. Verbeter die eerst, of sla op als Turtle (.ttl).</translation>
    </message>
    <message>
        <source>The changes did not fit the layout of the file, so it was laid out anew.</source>
        <translation>De wijzigingen pasten niet in de opmaak van het bestand, dus het is opnieuw opgemaakt.</translation>
    </message>
    <message>
        <source>The comments were left out of the N-Triples file.</source>
        <translation>Het commentaar is weggelaten uit het N-Triples-bestand.</translation>
    </message>
    <message>
        <source>No comment is lost, but those inside a record will go from their line to above that record.</source>
        <translation>Er gaat geen commentaar verloren, maar commentaar binnen een record komt boven dat record te staan.</translation>
    </message>
    <message>
        <source>The address &apos;%1&apos; holds a sign that no address may have, and was saved as &apos;%2&apos;.</source>
        <translation>Het adres &apos;%1&apos; bevat een teken dat niet in een adres mag, en is opgeslagen als &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a short name written as if it were a whole address.</source>
        <translation>&apos;%1&apos; is een korte naam, geschreven alsof het een volledig adres is.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is several addresses in one. Give each separately.</source>
        <translation>&apos;%1&apos; bevat meerdere adressen. Geef ze elk apart op.</translation>
    </message>
    <message>
        <source>The address &apos;%1&apos; holds a space or another sign that an address cannot have. Such a sign is saved in its % form.</source>
        <translation>Het adres &apos;%1&apos; bevat een spatie of een ander teken dat niet in een adres mag. Zo&apos;n teken wordt opgeslagen als %-code.</translation>
    </message>
    <message>
        <source>The address &apos;%1&apos; is incomplete. Start it with https:// or mailto:.</source>
        <translation>Het adres &apos;%1&apos; is onvolledig. Begin het met https:// of mailto:.</translation>
    </message>
    <message>
        <source>There is no term %1 for this, so a catalogue ignores it. It should probably be %2.</source>
        <translation>De term %1 bestaat hiervoor niet, dus een catalogus negeert dit. Waarschijnlijk moet het %2 zijn.</translation>
    </message>
    <message>
        <source>There is no term %1 for this, so a catalogue ignores it. Check its spelling.</source>
        <translation>De term %1 bestaat hiervoor niet, dus een catalogus negeert dit. Controleer de spelling.</translation>
    </message>
    <message>
        <source>The kind of record &apos;%1&apos; is written as text, so a catalogue ignores it.</source>
        <translation>De recordsoort &apos;%1&apos; is als tekst geschreven, dus een catalogus negeert die.</translation>
    </message>
    <message>
        <source>This value is empty. Fill it in, or remove it.</source>
        <translation>Deze waarde is leeg. Vul die in, of verwijder die.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has spaces before or after it. Remove them.</source>
        <translation>Er staan spaties voor of na &apos;%1&apos;. Verwijder ze.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; looks like several keywords. Give each separately, so that it can be found.</source>
        <translation>&apos;%1&apos; lijkt uit meerdere trefwoorden te bestaan. Geef ze elk apart op, zodat ze vindbaar zijn.</translation>
    </message>
    <message>
        <source>This record does not say what kind it is, so a catalogue skips it.</source>
        <translation>Dit record vermeldt niet van welke soort het is, dus een catalogus slaat het over.</translation>
    </message>
    <message>
        <source>Use in another record&apos;s field &apos;%1&apos;</source>
        <translation>Gebruik in het veld &apos;%1&apos; van een ander record</translation>
    </message>
    <message>
        <source>a group of details</source>
        <translation>een groep gegevens</translation>
    </message>
    <message>
        <source>The e-mail address &apos;%1&apos; is not valid. Write it as name@example.org.</source>
        <translation>Het e-mailadres &apos;%1&apos; is niet geldig. Schrijf het als naam@example.org.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a web address. Write it as https://example.org/page.</source>
        <translation>&apos;%1&apos; is geen webadres. Schrijf het als https://example.org/pagina.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a record. Choose one from the list, or paste its web address.</source>
        <translation>&apos;%1&apos; is geen record. Kies er een uit de lijst, of plak het webadres ervan.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is plain text, but this field has parts of its own. Remove it and fill those in.</source>
        <translation>&apos;%1&apos; is gewone tekst, maar dit veld heeft eigen onderdelen. Verwijder de tekst en vul de onderdelen in.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a choice from the list. Pick one from the list.</source>
        <translation>&apos;%1&apos; is geen keuze uit de lijst. Kies een waarde uit de lijst.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number that fits here. Write digits only, such as 1200.</source>
        <translation>&apos;%1&apos; is geen geheel getal dat hier past. Schrijf alleen cijfers, zoals 1200.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number. Write it as 12.5.</source>
        <translation>&apos;%1&apos; is geen getal. Schrijf het als 12.5.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither yes nor no. Choose one of the two.</source>
        <translation>&apos;%1&apos; is geen ja en geen nee. Kies een van beide.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a size. Write it as 2.5 GB, or as a number of bytes.</source>
        <translation>&apos;%1&apos; is geen grootte. Schrijf die als 2.5 GB, of als aantal bytes.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid date. Write it as 2024-03-15, or use the calendar.</source>
        <translation>&apos;%1&apos; is geen geldige datum. Schrijf die als 2024-03-15, of gebruik de kalender.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a length of time. Write it as 1 day or 15 minutes.</source>
        <translation>&apos;%1&apos; is geen tijdsduur. Schrijf die als 1 dag of 15 minuten.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the form that this field needs.</source>
        <translation>&apos;%1&apos; heeft niet de vorm die dit veld vraagt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the form that this field needs. An example: %2</source>
        <translation>&apos;%1&apos; heeft niet de vorm die dit veld vraagt. Een voorbeeld: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be stored as a date with a time and a time zone. Enter it again, or use the calendar.</source>
        <translation>&apos;%1&apos; moet worden opgeslagen als datum met tijd en tijdzone. Voer de datum opnieuw in, of gebruik de kalender.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is stored as a link, but must be text. Enter it again.</source>
        <translation>&apos;%1&apos; is opgeslagen als link, maar moet tekst zijn. Voer het opnieuw in.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must not have a language here. Set its language to none.</source>
        <translation>&apos;%1&apos; mag hier geen taal hebben. Zet de taal op Geen taal.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a language. Choose one beside the text.</source>
        <translation>&apos;%1&apos; heeft een taal nodig. Kies er een naast de tekst.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not stored as a choice from the list. Pick it from the list.</source>
        <translation>&apos;%1&apos; is niet opgeslagen als keuze uit de lijst. Kies het uit de lijst.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is stored as text, but must be a link. Enter it again.</source>
        <translation>&apos;%1&apos; is opgeslagen als tekst, maar moet een link zijn. Voer het opnieuw in.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is stored as the wrong kind of value. Enter it again.</source>
        <translation>&apos;%1&apos; is opgeslagen als de verkeerde soort waarde. Voer het opnieuw in.</translation>
    </message>
    <message>
        <source>This field is expected, and empty. Fill it in if you can.</source>
        <translation>Dit veld wordt verwacht, maar is leeg. Vul het in als dat kan.</translation>
    </message>
    <message>
        <source>This mandatory field is missing. Fill it in.</source>
        <translation>Dit verplichte veld ontbreekt. Vul het in.</translation>
    </message>
    <message numerus="yes">
        <source>This field needs at least %n value(s). Add more.</source>
        <translation>
            <numerusform>Dit veld heeft minstens %n waarde nodig. Voeg er meer toe.</numerusform>
            <numerusform>Dit veld heeft minstens %n waarden nodig. Voeg er meer toe.</numerusform>
        </translation>
    </message>
    <message>
        <source>This field is not allowed here. Remove its values.</source>
        <translation>Dit veld is hier niet toegestaan. Verwijder de waarden.</translation>
    </message>
    <message>
        <source>Only one value is allowed. Remove the others.</source>
        <translation>Er is maar één waarde toegestaan. Verwijder de andere.</translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) are allowed. Remove the others.</source>
        <translation>
            <numerusform>Er is hoogstens %n waarde toegestaan. Verwijder de andere.</numerusform>
            <numerusform>Er zijn hoogstens %n waarden toegestaan. Verwijder de andere.</numerusform>
        </translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not described in this file as a record of the kind &apos;%2&apos;. Choose one that is, or add it.</source>
        <translation>&apos;%1&apos; is in dit bestand niet beschreven als record van de soort &apos;%2&apos;. Kies zo&apos;n record, of voeg het toe.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not marked as a record of the kind &apos;%2&apos;. Choose one that is, or give it that type.</source>
        <translation>&apos;%1&apos; is niet aangemerkt als record van de soort &apos;%2&apos;. Kies zo&apos;n record, of geef het die soort.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a kind of value that this field takes. Choose another.</source>
        <translation>&apos;%1&apos; is geen soort waarde die in dit veld past. Kies een andere.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not meet the rules for these fields together: %2. Check them.</source>
        <translation>&apos;%1&apos; voldoet niet aan de regels voor deze velden samen: %2. Controleer ze.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the form that this field needs. It must match: %2</source>
        <translation>&apos;%1&apos; heeft niet de vorm die dit veld vraagt. Het moet passen bij: %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too low. It must be more than %2.</source>
        <translation>&apos;%1&apos; is te laag. Het moet meer zijn dan %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too low. It must be at least %2.</source>
        <translation>&apos;%1&apos; is te laag. Het moet minstens %2 zijn.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too high. It must be less than %2.</source>
        <translation>&apos;%1&apos; is te hoog. Het moet minder zijn dan %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too high. It must be at most %2.</source>
        <translation>&apos;%1&apos; is te hoog. Het mag hoogstens %2 zijn.</translation>
    </message>
    <message numerus="yes">
        <source>&apos;%1&apos; is too short. Write at least %n character(s).</source>
        <translation>
            <numerusform>&apos;%1&apos; is te kort. Schrijf minstens %n teken.</numerusform>
            <numerusform>&apos;%1&apos; is te kort. Schrijf minstens %n tekens.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&apos;%1&apos; is too long. Write at most %n character(s).</source>
        <translation>
            <numerusform>&apos;%1&apos; is te lang. Schrijf hoogstens %n teken.</numerusform>
            <numerusform>&apos;%1&apos; is te lang. Schrijf hoogstens %n tekens.</numerusform>
        </translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be in one of these languages: %2.</source>
        <translation>&apos;%1&apos; moet in een van deze talen zijn: %2.</translation>
    </message>
    <message>
        <source>Two values are in the same language. Keep one for each language.</source>
        <translation>Twee waarden hebben dezelfde taal. Houd er één per taal over.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be both here and in the field &apos;%2&apos;.</source>
        <translation>&apos;%1&apos; moet zowel hier als in het veld &apos;%2&apos; staan.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must not be both here and in the field &apos;%2&apos;. Remove one.</source>
        <translation>&apos;%1&apos; mag niet zowel hier als in het veld &apos;%2&apos; staan. Verwijder een van beide.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must come before the value of &apos;%2&apos;. Correct one of them.</source>
        <translation>&apos;%1&apos; moet vóór de waarde van &apos;%2&apos; komen. Verbeter een van beide.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must not come after the value of &apos;%2&apos;. Correct one of them.</source>
        <translation>&apos;%1&apos; mag niet na de waarde van &apos;%2&apos; komen. Verbeter een van beide.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ruled out here. Change or remove it.</source>
        <translation>&apos;%1&apos; is hier uitgesloten. Wijzig of verwijder het.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has problems of its own. Correct its fields.</source>
        <translation>&apos;%1&apos; heeft zelf problemen. Verbeter de velden ervan.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n value(s) must be of the kind that the profile asks for here.</source>
        <translation>
            <numerusform>Minstens %n waarde moet van de soort zijn die het profiel hier vraagt.</numerusform>
            <numerusform>Minstens %n waarden moeten van de soort zijn die het profiel hier vraagt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) may be of the kind that the profile limits here.</source>
        <translation>
            <numerusform>Hoogstens %n waarde mag van de soort zijn die het profiel hier beperkt.</numerusform>
            <numerusform>Hoogstens %n waarden mogen van de soort zijn die het profiel hier beperkt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The profile does not allow this field here. Remove &apos;%1&apos;.</source>
        <translation>Het profiel staat dit veld hier niet toe. Verwijder &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>The value &apos;%1&apos; is required here. Add it.</source>
        <translation>De waarde &apos;%1&apos; is hier verplicht. Voeg die toe.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not allowed here. Choose from: %2.</source>
        <translation>&apos;%1&apos; is hier niet toegestaan. Kies uit: %2.</translation>
    </message>
    <message>
        <source>This record has no address of its own, and needs one. Open it, and choose Change address.</source>
        <translation>Dit record heeft geen eigen adres, maar heeft er wel een nodig. Open het, en kies Adres wijzigen.</translation>
    </message>
    <message>
        <source>This holds a group of details where a single value or address is expected. Enter that in its place.</source>
        <translation>Hier staat een groep gegevens, terwijl één waarde of adres wordt verwacht. Voer dat ervoor in de plaats in.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not exact enough to be sure. Choose from: %2.</source>
        <translation>&apos;%1&apos; is niet eenduidig. Kies uit: %2.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fout</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Tip</translation>
    </message>
    <message>
        <source>There is no FAIR Data Point at %1.</source>
        <translation>Er is geen FAIR Data Point op %1.</translation>
    </message>
    <message>
        <source>This is not a token or an API key: it has spaces or odd signs in it.</source>
        <translation>Dit is geen token of API-sleutel: er staan spaties of vreemde tekens in.</translation>
    </message>
    <message>
        <source>%1 does not know this e-mail address with this password.</source>
        <translation>%1 kent dit e-mailadres met dit wachtwoord niet.</translation>
    </message>
    <message>
        <source>%1 sent an answer that is not that of a FAIR Data Point.</source>
        <translation>%1 stuurde een antwoord dat niet van een FAIR Data Point is.</translation>
    </message>
    <message>
        <source>%1 does not accept your token or API key; it may have expired. Sign in again.</source>
        <translation>%1 accepteert uw token of API-sleutel niet; misschien is de geldigheid verlopen. Log opnieuw in.</translation>
    </message>
    <message>
        <source>%1 allows this only when you are signed in (error 403).</source>
        <translation>%1 staat dit alleen toe als u bent ingelogd (fout 403).</translation>
    </message>
    <message>
        <source>%1 does not allow you to do this (error 403). Ask its administrator for the right.</source>
        <translation>%1 staat u dit niet toe (fout 403). Vraag de beheerder om dat recht.</translation>
    </message>
    <message>
        <source>%1 cannot answer in the format that is needed (error 406). Check that this is the address of the server itself.</source>
        <translation>%1 kan niet antwoorden in het benodigde formaat (fout 406). Controleer of dit het adres van de server zelf is.</translation>
    </message>
    <message>
        <source>%1 It says: %2</source>
        <translation>%1 De melding luidt: %2</translation>
    </message>
    <message>
        <source>The answer of %1 cannot be read: %2</source>
        <translation>Het antwoord van %1 is niet te lezen: %2</translation>
    </message>
    <message>
        <source>Fetching</source>
        <translation>Ophalen</translation>
    </message>
    <message>
        <source>The server has no record %1.</source>
        <translation>De server heeft geen record %1.</translation>
    </message>
    <message>
        <source>%1 is linked to, but is no record on this server.</source>
        <translation>Er wordt verwezen naar %1, maar dat is geen record op deze server.</translation>
    </message>
    <message>
        <source>Publishing</source>
        <translation>Publiceren</translation>
    </message>
    <message>
        <source>The server did not say where it has put the record.</source>
        <translation>De server heeft niet gemeld waar het record is neergezet.</translation>
    </message>
    <message>
        <source>%1 was created as %2.</source>
        <translation>%1 is aangemaakt als %2.</translation>
    </message>
    <message>
        <source>Someone changed it on the server just now, so it was left alone. Publish again to see what to do.</source>
        <translation>Iemand heeft het zojuist op de server gewijzigd, dus het is zo gelaten. Publiceer opnieuw om te zien wat u kunt doen.</translation>
    </message>
    <message>
        <source>%1 was changed at %2.</source>
        <translation>%1 is gewijzigd op %2.</translation>
    </message>
    <message>
        <source>%1 is now public at %2.</source>
        <translation>%1 is nu openbaar op %2.</translation>
    </message>
    <message>
        <source>The server gave %1 the licence %2.</source>
        <translation>De server heeft %1 de licentie %2 gegeven.</translation>
    </message>
    <message>
        <source>The server states that access to %1 is unrestricted.</source>
        <translation>De server vermeldt dat de toegang tot %1 onbeperkt is.</translation>
    </message>
    <message>
        <source>The server refused it, and says why.</source>
        <translation>De server heeft het afgewezen, en meldt waarom.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was written by a later version of DCAT Steward. Publish with that version.</source>
        <translation>&quot;%1&quot; is geschreven door een nieuwere versie van DCAT Steward. Publiceer met die versie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was damaged, and is set aside. Records are matched by their identifier or title instead.</source>
        <translation>&quot;%1&quot; was beschadigd, en is apart gezet. Records worden nu herkend aan hun identificatie of titel.</translation>
    </message>
    <message>
        <source>Save the file first, so that it can be remembered what was published.</source>
        <translation>Sla het bestand eerst op, zodat kan worden onthouden wat er is gepubliceerd.</translation>
    </message>
    <message>
        <source>Comparing with the server</source>
        <translation>Vergelijken met de server</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Het is geannuleerd.</translation>
    </message>
    <message>
        <source>Someone has deleted it from the server.</source>
        <translation>Iemand heeft het van de server verwijderd.</translation>
    </message>
    <message>
        <source>It stays under %1, since the server cannot move a record.</source>
        <translation>Het blijft onder %1, omdat de server een record niet kan verplaatsen.</translation>
    </message>
    <message>
        <source>%1 cannot go under %2. Choose another parent.</source>
        <translation>%1 kan niet onder %2 komen. Kies een ander bovenliggend record.</translation>
    </message>
    <message>
        <source>%1 needs a parent on the server. Choose the record that it goes under.</source>
        <translation>%1 heeft een bovenliggend record op de server nodig. Kies waaronder het moet komen.</translation>
    </message>
    <message>
        <source>It is published already, so the change is public at once.</source>
        <translation>Het is al gepubliceerd, dus de wijziging is meteen openbaar.</translation>
    </message>
    <message>
        <source>The link %1 to &apos;%2&apos; is left out: that is no record that goes to this server.</source>
        <translation>De verwijzing %1 naar &apos;%2&apos; wordt weggelaten: dat is geen record dat naar deze server gaat.</translation>
    </message>
    <message>
        <source>Someone has changed it on the server. You have not, so theirs stays.</source>
        <translation>Iemand heeft het op de server gewijzigd. U niet, dus die versie blijft staan.</translation>
    </message>
    <message>
        <source>Someone has changed it on the server since you last published or fetched it.</source>
        <translation>Iemand heeft het op de server gewijzigd sinds u het voor het laatst hebt gepubliceerd of opgehaald.</translation>
    </message>
    <message>
        <source>The server has this record already, as %1, with other values.</source>
        <translation>De server heeft dit record al, als %1, met andere waarden.</translation>
    </message>
    <message>
        <source>It could not be checked against the server&apos;s rules: %1</source>
        <translation>Het kon niet worden gecontroleerd volgens de regels van de server: %1</translation>
    </message>
    <message>
        <source>Create and publish</source>
        <translation>Aanmaken en publiceren</translation>
    </message>
    <message>
        <source>Create as a draft</source>
        <translation>Aanmaken als concept</translation>
    </message>
    <message>
        <source>Change and publish</source>
        <translation>Wijzigen en publiceren</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>a verb</comment>
        <translation>Wijzigen</translation>
    </message>
    <message>
        <source>Publish the draft</source>
        <translation>Concept publiceren</translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>Zo laten</translation>
    </message>
    <message>
        <source>Sign in to %1 first.</source>
        <translation>Log eerst in bij %1.</translation>
    </message>
    <message>
        <source>A record has one parent on the server, so it will not also be under %1.</source>
        <translation>Een record heeft op de server één bovenliggend record, dus het komt niet ook onder %1.</translation>
    </message>
    <message>
        <source>The file has no record of a kind that this server takes.</source>
        <translation>Het bestand heeft geen record van een soort die deze server aanneemt.</translation>
    </message>
    <message>
        <source>This server has no place for a record of the kind &apos;%1&apos;.</source>
        <translation>Deze server heeft geen plaats voor een record van de soort &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>The server may fail on &apos;%1&apos; in %2, which is not well formed.</source>
        <translation>De server kan vastlopen op &apos;%1&apos; in %2, omdat de vorm niet klopt.</translation>
    </message>
    <message>
        <source>The server may fail on &apos;%1&apos; in %2, which is not the kind of value that it expects.</source>
        <translation>De server kan vastlopen op &apos;%1&apos; in %2, omdat die een andere soort waarde verwacht.</translation>
    </message>
    <message>
        <source>The address &apos;%1&apos; in %2 is incomplete, and the server will complete it with its own.</source>
        <translation>Het adres &apos;%1&apos; in %2 is onvolledig, en de server vult het aan met het eigen adres.</translation>
    </message>
    <message>
        <source>It has no licence, so the server will give it a default one, usually CC0: free for anyone to use.</source>
        <translation>Het heeft geen licentie, dus de server geeft het een standaardlicentie, meestal CC0: voor iedereen vrij te gebruiken.</translation>
    </message>
    <message>
        <source>It has no access rights, so the server will state that access is unrestricted.</source>
        <translation>Het heeft geen toegangsrechten, dus de server zal vermelden dat de toegang onbeperkt is.</translation>
    </message>
    <message>
        <source>It has no title, on which the server may fail.</source>
        <translation>Het heeft geen titel, en daarop kan de server vastlopen.</translation>
    </message>
    <message>
        <source>The server will drop its type %1.</source>
        <translation>De server laat het type %1 weg.</translation>
    </message>
    <message>
        <source>The server will replace its label by its title.</source>
        <translation>De server vervangt het label door de titel.</translation>
    </message>
    <message>
        <source>The server will replace its release date, date of change and theme list by its own.</source>
        <translation>De server vervangt de publicatiedatum, de wijzigingsdatum en de themalijst door eigen waarden.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; in %2 does not go to this server, so only its address is sent.</source>
        <translation>&apos;%1&apos; in %2 gaat niet naar deze server, dus alleen het adres wordt verstuurd.</translation>
    </message>
    <message>
        <source>There can be no ORCID &apos;%1&apos;: it has a typing error. Copy it from orcid.org.</source>
        <translation>De ORCID &apos;%1&apos; kan niet bestaan: er zit een typefout in. Kopieer de ORCID van orcid.org.</translation>
    </message>
    <message>
        <source>There can be no ROR identifier &apos;%1&apos;: it has a typing error. Copy it from ror.org.</source>
        <translation>De ROR-identificatie &apos;%1&apos; kan niet bestaan: er zit een typefout in. Kopieer de identificatie van ror.org.</translation>
    </message>
    <message>
        <source>Nothing in this file points to a profile, so it is checked against %1.</source>
        <translation>Niets in dit bestand wijst op een profiel, dus het wordt gecontroleerd volgens %1.</translation>
    </message>
    <message>
        <source>This file looks like %1 (it uses %2), so it is checked against that.</source>
        <translation>Dit bestand lijkt op %1 (het gebruikt %2), dus het wordt volgens dat profiel gecontroleerd.</translation>
    </message>
    <message>
        <source>More details</source>
        <translation>Meer gegevens</translation>
    </message>
    <message>
        <source>The shape ends too early. Check its brackets.</source>
        <translation>De vorm houdt te vroeg op. Controleer de haakjes.</translation>
    </message>
    <message>
        <source>The shape cannot be read from &apos;%1&apos; on. Write each point as longitude and latitude, with commas between points.</source>
        <translation>De vorm is vanaf &apos;%1&apos; niet te lezen. Schrijf elk punt als lengte- en breedtegraad, met komma&apos;s tussen de punten.</translation>
    </message>
    <message>
        <source>The point %1 %2 is not on the globe. Write longitude (-180 to 180) first, then latitude (-90 to 90).</source>
        <translation>Het punt %1 %2 ligt niet op de aarde. Schrijf eerst de lengtegraad (-180 tot 180), dan de breedtegraad (-90 tot 90).</translation>
    </message>
    <message>
        <source>A point has one longitude and one latitude, with a space between them.</source>
        <translation>Een punt heeft één lengtegraad en één breedtegraad, met een spatie ertussen.</translation>
    </message>
    <message>
        <source>A line needs at least two points.</source>
        <translation>Een lijn heeft minstens twee punten nodig.</translation>
    </message>
    <message>
        <source>An area needs at least four points, and the last must repeat the first.</source>
        <translation>Een gebied heeft minstens vier punten nodig, en het laatste moet gelijk zijn aan het eerste.</translation>
    </message>
    <message>
        <source>This is not a shape. Give a box as west, south, east, north, or write POINT(5.1 52.1) or POLYGON((…)).</source>
        <translation>Dit is geen vorm. Geef een rechthoek op als west, zuid, oost, noord, of schrijf POINT(5.1 52.1) of POLYGON((…)).</translation>
    </message>
    <message>
        <source>There is no profile &apos;%1&apos;. Choose from: %2.</source>
        <translation>Er is geen profiel &apos;%1&apos;. Kies uit: %2.</translation>
    </message>
    <message>
        <source>There are no SHACL shapes in this file.</source>
        <translation>Er staan geen SHACL-shapes in dit bestand.</translation>
    </message>
    <message>
        <source>Other details</source>
        <translation>Overige gegevens</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Zonder titel</translation>
    </message>
    <message>
        <source>The time is taken to be midnight, UTC.</source>
        <translation>Als tijd is middernacht (UTC) aangenomen.</translation>
    </message>
    <message>
        <source>The time is taken to be midnight.</source>
        <translation>Als tijd is middernacht aangenomen.</translation>
    </message>
    <message>
        <source>The time zone is taken to be UTC.</source>
        <translation>Als tijdzone is UTC aangenomen.</translation>
    </message>
    <message numerus="yes">
        <source>%n year(s)</source>
        <translation>
            <numerusform>%n jaar</numerusform>
            <numerusform>%n jaar</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n maand</numerusform>
            <numerusform>%n maanden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n dag</numerusform>
            <numerusform>%n dagen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n uur</numerusform>
            <numerusform>%n uur</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minuut</numerusform>
            <numerusform>%n minuten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n seconde</numerusform>
            <numerusform>%n seconden</numerusform>
        </translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nee</translation>
    </message>
    <message>
        <source>RDF/XML needs the Raptor library, which cannot be loaded: %1</source>
        <translation>Voor RDF/XML is de Raptor-bibliotheek nodig, en die kan niet worden geladen: %1</translation>
    </message>
    <message>
        <source>This is not valid RDF/XML. %1</source>
        <translation>Dit is geen geldige RDF/XML. %1</translation>
    </message>
    <message>
        <source>This is JSON-LD, which is not read yet. Export the record as Turtle (.ttl), or convert it, for example with Apache Jena&apos;s riot.</source>
        <translation>Dit is JSON-LD, en dat wordt nog niet gelezen. Exporteer het record als Turtle (.ttl), of converteer het, bijvoorbeeld met riot van Apache Jena.</translation>
    </message>
    <message>
        <source>This is a web page, not a metadata record.</source>
        <translation>Dit is een webpagina, geen metadatarecord.</translation>
    </message>
    <message>
        <source>This is a workbook or another packed file, not a Turtle file.</source>
        <translation>Dit is een werkmap of een ander ingepakt bestand, geen Turtle-bestand.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Dit bestand bestaat niet.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Dit is een map, geen bestand.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>Het bestand is niet te lezen: %1</translation>
    </message>
    <message>
        <source>Nothing was saved, because the result could not be read back: %1</source>
        <translation>Er is niets opgeslagen, omdat het resultaat niet kon worden teruggelezen: %1</translation>
    </message>
    <message>
        <source>Nothing was saved, because the result would differ from your data.</source>
        <translation>Er is niets opgeslagen, omdat het resultaat zou afwijken van uw gegevens.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid language code. Write it as nl or en-GB.</source>
        <translation>&apos;%1&apos; is geen geldige taalcode. Schrijf die als nl of en-GB.</translation>
    </message>
    <message>
        <source>The attribute &apos;%1&apos; of &lt;%2&gt; needs a prefix.</source>
        <translation>Het attribuut &apos;%1&apos; van &lt;%2&gt; heeft een prefix nodig.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot stand where a record is expected.</source>
        <translation>&lt;%1&gt; kan niet staan waar een record wordt verwacht.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot stand where a field is expected.</source>
        <translation>&lt;%1&gt; kan niet staan waar een veld wordt verwacht.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has rdf:%2, as a field does, but stands directly in &lt;%3&gt;, where a record is expected. Put an &lt;rdf:Description&gt; around it.</source>
        <translation>&lt;%1&gt; heeft rdf:%2, zoals een veld, maar staat direct in &lt;%3&gt;, waar een record wordt verwacht. Zet er een &lt;rdf:Description&gt; omheen.</translation>
    </message>
    <message>
        <source>The field &lt;%1&gt; cannot have rdf:%2. Use rdf:resource to give an address.</source>
        <translation>Het veld &lt;%1&gt; kan geen rdf:%2 hebben. Gebruik rdf:resource om een adres op te geven.</translation>
    </message>
    <message>
        <source>rdf:%1 takes a short name, not &apos;%2&apos;. Use rdf:about or rdf:resource to give an address.</source>
        <translation>Bij rdf:%1 hoort een korte naam, niet &apos;%2&apos;. Gebruik rdf:about of rdf:resource om een adres op te geven.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot have both rdf:%2 and rdf:%3.</source>
        <translation>&lt;%1&gt; kan niet zowel rdf:%2 als rdf:%3 hebben.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot have other attributes beside rdf:%2.</source>
        <translation>&lt;%1&gt; kan naast rdf:%2 geen andere attributen hebben.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs a prefix. If it is part of a text, write &apos;&lt;&apos; as &amp;lt;.</source>
        <translation>&lt;%1&gt; heeft een prefix nodig. Hoort het bij een tekst, schrijf &apos;&lt;&apos; dan als &amp;lt;.</translation>
    </message>
    <message>
        <source>This is XML, but not RDF/XML: &lt;%1&gt; does not declare the namespace %2. Export the record as RDF/XML or Turtle.</source>
        <translation>Dit is XML, maar geen RDF/XML: &lt;%1&gt; declareert de naamruimte %2 niet. Exporteer het record als RDF/XML of Turtle.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has both a value in its attributes and one between its tags. Keep one of them.</source>
        <translation>&lt;%1&gt; heeft zowel een waarde in de attributen als een tussen de tags. Houd er één over.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds more than one record. Give each its own &lt;%1&gt;.</source>
        <translation>&lt;%1&gt; bevat meer dan één record. Geef elk een eigen &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds text, so it cannot also hold &lt;%2&gt;. If that is part of the text, write &apos;&lt;&apos; as &amp;lt;.</source>
        <translation>&lt;%1&gt; bevat tekst, en kan dus niet ook &lt;%2&gt; bevatten. Hoort dat bij de tekst, schrijf &apos;&lt;&apos; dan als &amp;lt;.</translation>
    </message>
    <message>
        <source>The text &apos;%1&apos; in &lt;%2&gt; belongs to no field. Move or remove it.</source>
        <translation>De tekst &apos;%1&apos; in &lt;%2&gt; hoort bij geen enkel veld. Verplaats of verwijder die.</translation>
    </message>
    <message>
        <source>RDF/XML cannot hold the field &lt;%1&gt;, because its address cannot be written as an XML name. Save as Turtle (.ttl) instead.</source>
        <translation>Het veld &lt;%1&gt; past niet in RDF/XML, omdat het adres ervan niet als XML-naam te schrijven is. Sla op als Turtle (.ttl).</translation>
    </message>
    <message>
        <source>RDF/XML cannot hold the invisible character %1 in the value &apos;%2&apos; of %3. Remove it, or save as Turtle (.ttl) instead.</source>
        <translation>Het onzichtbare teken %1 in de waarde &apos;%2&apos; van %3 past niet in RDF/XML. Verwijder het, of sla op als Turtle (.ttl).</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Het bestand is groter dan de limiet van %1 MB.</translation>
    </message>
    <message>
        <source>The file starts as %1 text, but is damaged.</source>
        <translation>Het bestand begint als tekst in %1, maar is beschadigd.</translation>
    </message>
    <message>
        <source>The file is in %1. It will be saved as UTF-8.</source>
        <translation>Het bestand is in %1. Het wordt opgeslagen als UTF-8.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so its encoding was guessed: Windows-1252 (Western European). Check letters with accents. It will be saved as UTF-8.</source>
        <translation>Het bestand is geen UTF-8, dus de codering is geraden: Windows-1252 (West-Europees). Controleer letters met accenten. Het wordt opgeslagen als UTF-8.</translation>
    </message>
    <message>
        <source>%1 is a curly quote. Use a straight one: &quot;</source>
        <translation>%1 is een gekruld aanhalingsteken. Gebruik een recht teken: &quot;</translation>
    </message>
    <message>
        <source>A slash cannot stand here. Start a comment with #, and write a name that holds a slash in full, between &lt; and &gt;.</source>
        <translation>Hier kan geen schuine streep staan. Begin commentaar met #, en schrijf een naam met een schuine streep voluit, tussen &lt; en &gt;.</translation>
    </message>
    <message>
        <source>There is an invisible character here (%1). Delete it.</source>
        <translation>Hier staat een onzichtbaar teken (%1). Verwijder het.</translation>
    </message>
    <message>
        <source>The character %1 cannot stand here.</source>
        <translation>Het teken %1 kan hier niet staan.</translation>
    </message>
    <message>
        <source>The file ends without its final dot.</source>
        <translation>Het bestand eindigt zonder de laatste punt.</translation>
    </message>
    <message>
        <source>The file ends before a closing ].</source>
        <translation>Het bestand eindigt vóór een afsluitende ].</translation>
    </message>
    <message>
        <source>The file ends before a closing ).</source>
        <translation>Het bestand eindigt vóór een afsluitende ).</translation>
    </message>
    <message>
        <source>The file ends in the middle of a record.</source>
        <translation>Het bestand eindigt midden in een record.</translation>
    </message>
    <message>
        <source>A record cannot start with &apos;%1&apos;. Check the punctuation before it.</source>
        <translation>Een record kan niet beginnen met &apos;%1&apos;. Controleer de leestekens ervoor.</translation>
    </message>
    <message>
        <source>A field name such as dct:title is expected, not &apos;%1&apos;. Check the punctuation before it.</source>
        <translation>Hier wordt een veldnaam zoals dct:title verwacht, niet &apos;%1&apos;. Controleer de leestekens ervoor.</translation>
    </message>
    <message>
        <source>A value is expected, not &apos;%1&apos;. Text goes between quotes, and an address between &lt; and &gt;. Check the punctuation before it too.</source>
        <translation>Hier wordt een waarde verwacht, niet &apos;%1&apos;. Tekst staat tussen aanhalingstekens, en een adres tussen &lt; en &gt;. Controleer ook de leestekens ervoor.</translation>
    </message>
    <message>
        <source>A type such as xsd:date is expected after ^^, not &apos;%1&apos;.</source>
        <translation>Na ^^ wordt een type zoals xsd:date verwacht, niet &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>A prefix that ends in a colon is expected, not &apos;%1&apos;.</source>
        <translation>Hier wordt een prefix verwacht die eindigt op een dubbele punt, niet &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>An address between &lt; and &gt; is expected, not &apos;%1&apos;.</source>
        <translation>Hier wordt een adres tussen &lt; en &gt; verwacht, niet &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>This declaration needs a dot at its end.</source>
        <translation>Deze declaratie moet eindigen op een punt.</translation>
    </message>
    <message>
        <source>A semicolon, comma or dot is missing before &apos;%1&apos;.</source>
        <translation>Vóór &apos;%1&apos; ontbreekt een puntkomma, komma of punt.</translation>
    </message>
    <message>
        <source>A semicolon, comma or closing ] is missing before &apos;%1&apos;.</source>
        <translation>Vóór &apos;%1&apos; ontbreekt een puntkomma, komma of afsluitende ].</translation>
    </message>
    <message>
        <source>A closing ) is missing before &apos;%1&apos;.</source>
        <translation>Vóór &apos;%1&apos; ontbreekt een afsluitende ).</translation>
    </message>
    <message>
        <source>This backslash does not start a valid code. Write a backslash itself as \\ in text, and as %5C in an address.</source>
        <translation>Met deze backslash begint geen geldige code. Schrijf een backslash zelf als \\ in tekst, en als %5C in een adres.</translation>
    </message>
    <message>
        <source>This text has no closing quote. Text of several lines goes between three quotes: &quot;&quot;&quot;</source>
        <translation>Deze tekst heeft geen afsluitend aanhalingsteken. Tekst van meer regels staat tussen drie aanhalingstekens: &quot;&quot;&quot;</translation>
    </message>
    <message>
        <source>This address has no closing &gt;.</source>
        <translation>Dit adres heeft geen afsluitende &gt;.</translation>
    </message>
    <message>
        <source>An address cannot hold a space. Remove it, or write it as %1.</source>
        <translation>In een adres mag geen spatie staan. Verwijder die, of schrijf die als %1.</translation>
    </message>
    <message>
        <source>An address cannot hold the character %1.</source>
        <translation>In een adres mag het teken %1 niet staan.</translation>
    </message>
    <message>
        <source>The brackets here are nested deeper than the limit of %1 levels.</source>
        <translation>De haakjes zijn hier dieper genest dan de limiet van %1 niveaus.</translation>
    </message>
    <message>
        <source>The prefix &apos;%1:&apos; is not declared. Add an @prefix line for it at the top, or write the address between &lt; and &gt;.</source>
        <translation>De prefix &apos;%1:&apos; is niet gedeclareerd. Voeg er bovenaan een regel met @prefix voor toe, of schrijf het adres tussen &lt; en &gt;.</translation>
    </message>
    <message>
        <source>The prefix &apos;%1:&apos; is not declared. Add this line at the top: @prefix %1: &lt;%2&gt; .</source>
        <translation>De prefix &apos;%1:&apos; is niet gedeclareerd. Voeg bovenaan deze regel toe: @prefix %1: &lt;%2&gt; .</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid name, number or language code.</source>
        <translation>&apos;%1&apos; is geen geldige naam of taalcode, en geen geldig getal.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lezen</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>Het lezen is geannuleerd.</translation>
    </message>
    <message>
        <source>The declaration &apos;%1&apos; is not read, for safety. Remove it.</source>
        <translation>De declaratie &apos;%1&apos; wordt voor de veiligheid niet gelezen. Verwijder die.</translation>
    </message>
    <message>
        <source>The DOCTYPE refers to the external file &apos;%1&apos;. For safety, other files are never opened. Remove the DOCTYPE.</source>
        <translation>Het DOCTYPE verwijst naar het externe bestand &apos;%1&apos;. Voor de veiligheid worden andere bestanden nooit geopend. Verwijder het DOCTYPE.</translation>
    </message>
    <message>
        <source>The external entity &apos;%1&apos; refers to &apos;%2&apos;. For safety, other files are never opened. Write its text in the file itself.</source>
        <translation>De externe entiteit &apos;%1&apos; verwijst naar &apos;%2&apos;. Voor de veiligheid worden andere bestanden nooit geopend. Zet de tekst ervan in het bestand zelf.</translation>
    </message>
    <message>
        <source>The entity &apos;%1&apos; expands beyond the limit of %2 characters.</source>
        <translation>De entiteit &apos;%1&apos; wordt uitgeschreven langer dan de limiet van %2 tekens.</translation>
    </message>
    <message>
        <source>The XML is nested more deeply than the limit of %1 levels.</source>
        <translation>De XML is dieper genest dan de limiet van %1 niveaus.</translation>
    </message>
    <message>
        <source>The file ends before &lt;%1&gt; of line %2 is closed.</source>
        <translation>Het bestand eindigt voordat &lt;%1&gt; van regel %2 is gesloten.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; of line %2 is not closed before &lt;/%3&gt;. Add &lt;/%1&gt;.</source>
        <translation>&lt;%1&gt; van regel %2 is niet gesloten vóór &lt;/%3&gt;. Voeg &lt;/%1&gt; toe.</translation>
    </message>
    <message>
        <source>The prefix &apos;%1&apos; is not declared. Add xmlns:%1 with its address to the first element.</source>
        <translation>De prefix &apos;%1&apos; is niet gedeclareerd. Voeg xmlns:%1 met het bijbehorende adres toe aan het eerste element.</translation>
    </message>
    <message>
        <source>XML does not allow the invisible character %1 here. Remove it.</source>
        <translation>XML staat het onzichtbare teken %1 hier niet toe. Verwijder het.</translation>
    </message>
    <message>
        <source>XML does not allow a bare &apos;&amp;&apos;. Write it as &amp;amp;.</source>
        <translation>XML staat een losse &apos;&amp;&apos; niet toe. Schrijf die als &amp;amp;.</translation>
    </message>
    <message>
        <source>The XML is damaged here: %1</source>
        <translation>De XML is hier beschadigd: %1</translation>
    </message>
    <message>
        <source>The file says that it is in the encoding %1, but cannot be read that way. Save it as UTF-8.</source>
        <translation>Het bestand zegt de codering %1 te hebben, maar is zo niet te lezen. Sla het op als UTF-8.</translation>
    </message>
    <message>
        <source>The file was read as %1, as its first line asks, but it looks like UTF-8. Check letters with accents.</source>
        <translation>Het bestand is gelezen als %1, zoals de eerste regel vraagt, maar het lijkt UTF-8. Controleer letters met accenten.</translation>
    </message>
    <message>
        <source>%1 is busy. Try again in %2 seconds.</source>
        <translation>%1 is bezet. Probeer het over %2 seconden opnieuw.</translation>
    </message>
    <message>
        <source>%1 is busy. Try again in a few minutes.</source>
        <translation>%1 is bezet. Probeer het over een paar minuten opnieuw.</translation>
    </message>
    <message>
        <source>%1 has a problem of its own (error %2). Try again later.</source>
        <translation>%1 heeft zelf een probleem (fout %2). Probeer het later opnieuw.</translation>
    </message>
    <message>
        <source>%1 points on to %2, where nothing was sent. Use that address if you trust it.</source>
        <translation>%1 verwijst door naar %2; daar is niets heen gestuurd. Gebruik dat adres als u het vertrouwt.</translation>
    </message>
    <message>
        <source>%1 has nothing at this address (error %2).</source>
        <translation>%1 heeft niets op dit adres (fout %2).</translation>
    </message>
    <message>
        <source>%1 refused the request (error %2).</source>
        <translation>%1 heeft het verzoek geweigerd (fout %2).</translation>
    </message>
    <message>
        <source>The connection to %1 broke off. Try again.</source>
        <translation>De verbinding met %1 is verbroken. Probeer het opnieuw.</translation>
    </message>
    <message>
        <source>No secure connection to %1 could be made: %2</source>
        <translation>Er kon geen beveiligde verbinding met %1 worden gemaakt: %2</translation>
    </message>
    <message>
        <source>%1 cannot be reached. Check your network connection. (%2)</source>
        <translation>%1 is niet bereikbaar. Controleer uw netwerkverbinding. (%2)</translation>
    </message>
    <message>
        <source>%1 sent an empty answer. Try again later.</source>
        <translation>%1 stuurde een leeg antwoord. Probeer het later opnieuw.</translation>
    </message>
    <message>
        <source>%1 sent a web page in place of data. You may have to sign in to your network first.</source>
        <translation>%1 stuurde een webpagina in plaats van gegevens. Misschien moet u eerst inloggen op uw netwerk.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a web address. It must start with https:// or http://.</source>
        <translation>&apos;%1&apos; is geen webadres. Het moet beginnen met https:// of http://.</translation>
    </message>
    <message>
        <source>Signing in to %1 needs an address that starts with https://. Otherwise anyone on the way could read your password or key.</source>
        <translation>Om in te loggen bij %1 is een adres nodig dat begint met https://. Anders kan iedereen onderweg uw wachtwoord of sleutel lezen.</translation>
    </message>
    <message>
        <source>%1 points on to &apos;%2&apos;, which is not a web address.</source>
        <translation>%1 verwijst door naar &apos;%2&apos;, en dat is geen webadres.</translation>
    </message>
    <message>
        <source>%1 points on to an address that is not encrypted, so it was not followed.</source>
        <translation>%1 verwijst door naar een onversleuteld adres, dus dat is niet gevolgd.</translation>
    </message>
    <message>
        <source>%1 did not answer for %2 seconds. Try again later.</source>
        <translation>%1 heeft %2 seconden niet geantwoord. Probeer het later opnieuw.</translation>
    </message>
    <message>
        <source>The answer of %1 is larger than the limit of %2 MB.</source>
        <translation>Het antwoord van %1 is groter dan de limiet van %2 MB.</translation>
    </message>
    <message>
        <source>%1 points on to another address more often than the limit of %2 times.</source>
        <translation>%1 verwijst vaker door naar een ander adres dan de limiet van %2 keer.</translation>
    </message>
    <message>
        <source>%1 refused the search: %2</source>
        <translation>%1 heeft de zoekopdracht geweigerd: %2</translation>
    </message>
    <message>
        <source>The answer of %1 is not understood. Check its address in the settings.</source>
        <translation>Het antwoord van %1 is niet te begrijpen. Controleer het adres in de instellingen.</translation>
    </message>
    <message>
        <source>No download address is known for this list.</source>
        <translation>Van deze lijst is geen downloadadres bekend.</translation>
    </message>
    <message>
        <source>The download cannot be read. %1</source>
        <translation>De download is niet te lezen. %1</translation>
    </message>
    <message>
        <source>Keep only &apos;%1&apos;</source>
        <translation>Alleen &apos;%1&apos; behouden</translation>
    </message>
    <message>
        <source>Mark it as: %1</source>
        <translation>Aanmerken als: %1</translation>
    </message>
    <message>
        <source>Trying fixes</source>
        <translation>Oplossingen proberen</translation>
    </message>
    <message>
        <source>Change %1 to %2</source>
        <translation>%1 wijzigen in %2</translation>
    </message>
    <message>
        <source>Store &apos;%1&apos; as a link</source>
        <translation>&apos;%1&apos; opslaan als link</translation>
    </message>
    <message>
        <source>Remove the empty value</source>
        <translation>De lege waarde verwijderen</translation>
    </message>
    <message>
        <source>Remove the spaces around &apos;%1&apos;</source>
        <translation>De spaties rond &apos;%1&apos; verwijderen</translation>
    </message>
    <message>
        <source>Change &apos;%1&apos; to the list&apos;s &apos;%2&apos;</source>
        <translation>&apos;%1&apos; wijzigen in &apos;%2&apos; uit de lijst</translation>
    </message>
    <message>
        <source>Store &apos;%1&apos; as %2</source>
        <translation>&apos;%1&apos; opslaan als %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>text in the language &apos;%1&apos;</source>
        <translation>tekst in de taal &apos;%1&apos;</translation>
    </message>
    <message>
        <source>plain text</source>
        <translation>gewone tekst</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>getal</translation>
    </message>
    <message>
        <source>a year</source>
        <translation>jaartal</translation>
    </message>
    <message>
        <source>a date</source>
        <translation>datum</translation>
    </message>
    <message>
        <source>Split into: %1</source>
        <translation>Splitsen in: %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 naar %2</translation>
    </message>
    <message>
        <source>There is no migration from &apos;%1&apos; to &apos;%2&apos;. Choose from: %3.</source>
        <translation>Er is geen migratie van &apos;%1&apos; naar &apos;%2&apos;. Kies uit: %3.</translation>
    </message>
    <message>
        <source>Rewriting</source>
        <translation>Herschrijven</translation>
    </message>
    <message>
        <source>The migration was cancelled.</source>
        <translation>De migratie is geannuleerd.</translation>
    </message>
    <message>
        <source>The migration rules cannot be read at: %1</source>
        <translation>De migratieregels zijn niet te lezen bij: %1</translation>
    </message>
    <message>
        <source>The migration rules are not in a format that this version reads.</source>
        <translation>De migratieregels hebben een formaat dat deze versie niet leest.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is now stored as %2 instead of %3.</source>
        <translation>&apos;%1&apos; is nu opgeslagen als %2 in plaats van %3.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is copied from %2.</source>
        <translation>&apos;%1&apos; is overgenomen uit %2.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is filled in, since %2 is &apos;%3&apos;.</source>
        <translation>&apos;%1&apos; is ingevuld, omdat %2 de waarde &apos;%3&apos; heeft.</translation>
    </message>
    <message>
        <source>The value is now marked as a record of the kind &apos;%1&apos;.</source>
        <translation>De waarde is nu aangemerkt als record van de soort &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is replaced by the choice &apos;%2&apos; from the list that %3 uses.</source>
        <translation>&apos;%1&apos; is vervangen door de keuze &apos;%2&apos; uit de lijst die %3 gebruikt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is now stored as the kind of value that %2 asks for.</source>
        <translation>&apos;%1&apos; is nu opgeslagen als de soort waarde die %2 vraagt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is now written as &apos;%2&apos;.</source>
        <translation>&apos;%1&apos; is nu geschreven als &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>The report is larger than the limit of %1 MB.</source>
        <translation>Het rapport is groter dan de limiet van %1 MB.</translation>
    </message>
    <message>
        <source>This report is damaged or incomplete. Copy the whole of it, or ask for it as a file.</source>
        <translation>Dit rapport is beschadigd of onvolledig. Kopieer het helemaal, of vraag het op als bestand.</translation>
    </message>
    <message>
        <source>This report says that the record was rejected, but lists no reason. Ask for the whole report.</source>
        <translation>Dit rapport meldt dat het record is afgewezen, maar noemt geen reden. Vraag om het volledige rapport.</translation>
    </message>
    <message>
        <source>You were not signed in, or your sign-in had expired. Sign in and send the record again.</source>
        <translation>U was niet ingelogd, of uw inlog was verlopen. Log in en verstuur het record opnieuw.</translation>
    </message>
    <message>
        <source>Your account is not allowed to do this. Ask the catalogue&apos;s administrator.</source>
        <translation>Uw account mag dit niet. Vraag het de beheerder van de catalogus.</translation>
    </message>
    <message>
        <source>The server does not know the address. Check the catalogue that the record is part of.</source>
        <translation>De server kent het adres niet. Controleer de catalogus waar het record bij hoort.</translation>
    </message>
    <message>
        <source>The server had a fault of its own. Try again later.</source>
        <translation>De server had zelf een storing. Probeer het later opnieuw.</translation>
    </message>
    <message>
        <source>The server refused the request without naming a field.</source>
        <translation>De server heeft het verzoek geweigerd zonder een veld te noemen.</translation>
    </message>
    <message>
        <source>This is JSON, in which reports are not read. Ask for the report as Turtle, XML or CSV.</source>
        <translation>Dit is JSON, en rapporten in dat formaat worden niet gelezen. Vraag het rapport op als Turtle, XML of CSV.</translation>
    </message>
    <message>
        <source>This is a server&apos;s error message, not a report on the record. %1 The server said: &apos;%2&apos; (status %3).</source>
        <translation>Dit is een foutmelding van een server, geen rapport over het record. %1 De server meldde: &apos;%2&apos; (status %3).</translation>
    </message>
    <message>
        <source>The report is empty.</source>
        <translation>Het rapport is leeg.</translation>
    </message>
    <message>
        <source>This is a web page. Download the report from it as Turtle, XML or CSV.</source>
        <translation>Dit is een webpagina. Download het rapport daar als Turtle, XML of CSV.</translation>
    </message>
    <message>
        <source>This is a PDF or another file that is not plain text. Ask for the report as Turtle, XML or CSV.</source>
        <translation>Dit is een pdf of een ander bestand dat geen platte tekst is. Vraag het rapport op als Turtle, XML of CSV.</translation>
    </message>
    <message>
        <source>This is a metadata file, not a validator&apos;s report on one.</source>
        <translation>Dit is een metadatabestand, geen rapport van een validator daarover.</translation>
    </message>
    <message>
        <source>No validator&apos;s findings were recognised in this text. It says: &apos;%1&apos;</source>
        <translation>In deze tekst zijn geen bevindingen van een validator herkend. Er staat: &apos;%1&apos;</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profiel</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Ernst</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Probleem</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Waarde</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>&apos;%1&apos;</translation>
    </message>
    <message>
        <source>This</source>
        <translation>Dit</translation>
    </message>
    <message>
        <source>The other validator misses a value here.</source>
        <translation>De andere validator mist hier een waarde.</translation>
    </message>
    <message>
        <source>The other validator allows fewer values here.</source>
        <translation>De andere validator staat hier minder waarden toe.</translation>
    </message>
    <message>
        <source>The other validator allows one value for each language here.</source>
        <translation>De andere validator staat hier één waarde per taal toe.</translation>
    </message>
    <message>
        <source>%1 is not the kind of value that the other validator expects.</source>
        <translation>%1 is niet de soort waarde die de andere validator verwacht.</translation>
    </message>
    <message>
        <source>%1 is not in the form that the other validator expects.</source>
        <translation>%1 heeft niet de vorm die de andere validator verwacht.</translation>
    </message>
    <message>
        <source>%1 is not among the choices that the other validator allows.</source>
        <translation>%1 hoort niet bij de keuzes die de andere validator toestaat.</translation>
    </message>
    <message>
        <source>%1 has details that the other validator does not accept.</source>
        <translation>%1 bevat gegevens die de andere validator niet accepteert.</translation>
    </message>
    <message>
        <source>The other validator does not allow this field here.</source>
        <translation>De andere validator staat dit veld hier niet toe.</translation>
    </message>
    <message>
        <source>%1 is not accepted by the other validator.</source>
        <translation>%1 wordt door de andere validator niet geaccepteerd.</translation>
    </message>
    <message>
        <source>What this is about was not found in this file. The report says: %1</source>
        <translation>Waar dit over gaat, is in dit bestand niet gevonden. Het rapport meldt: %1</translation>
    </message>
    <message>
        <source>This fits %1 places, and the report does not say which (%2). The report says: %3</source>
        <translation>Dit past op %1 plekken, en het rapport zegt niet op welke (%2). Het rapport meldt: %3</translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation>Er zijn geen problemen gevonden.</translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2. Hints: %3.</source>
        <translation>Fouten: %1. Waarschuwingen: %2. Tips: %3.</translation>
    </message>
    <message>
        <source>Checked against %1.</source>
        <translation>Gecontroleerd volgens %1.</translation>
    </message>
    <message>
        <source>Metadata report</source>
        <translation>Metadatarapport</translation>
    </message>
    <message>
        <source>An error must be corrected before a catalogue accepts the record. A warning is very likely a mistake. A hint names a recommended field that is empty.</source>
        <translation>Een fout moet worden verbeterd voordat een catalogus het record accepteert. Een waarschuwing wijst zeer waarschijnlijk op een vergissing. Een tip noemt een aanbevolen veld dat leeg is.</translation>
    </message>
    <message>
        <source>Added the closing &gt;.</source>
        <translation>De afsluitende &gt; is toegevoegd.</translation>
    </message>
    <message>
        <source>Wrote it as a code that an address can hold.</source>
        <translation>Het is geschreven als code die in een adres mag.</translation>
    </message>
    <message>
        <source>Removed the space.</source>
        <translation>De spatie is verwijderd.</translation>
    </message>
    <message>
        <source>An address must stand between &lt; and &gt;.</source>
        <translation>Een adres moet tussen &lt; en &gt; staan.</translation>
    </message>
    <message>
        <source>Put the address between &lt; and &gt;.</source>
        <translation>Het adres is tussen &lt; en &gt; gezet.</translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; cannot hold the character %2 as it is.</source>
        <translation>In de naam &apos;%1&apos; mag het teken %2 niet zomaar staan.</translation>
    </message>
    <message>
        <source>Put a backslash before it, which keeps it in the name.</source>
        <translation>Er is een backslash voor gezet, zodat het in de naam blijft.</translation>
    </message>
    <message>
        <source>@prefix and @base are written in lower case.</source>
        <translation>@prefix en @base worden met kleine letters geschreven.</translation>
    </message>
    <message>
        <source>Wrote it in lower case.</source>
        <translation>Het is met kleine letters geschreven.</translation>
    </message>
    <message>
        <source>Put a colon straight after the prefix.</source>
        <translation>Er is een dubbele punt direct achter de prefix gezet.</translation>
    </message>
    <message>
        <source>Added the missing dot.</source>
        <translation>De ontbrekende punt is toegevoegd.</translation>
    </message>
    <message>
        <source>This code does not stand for a character.</source>
        <translation>Deze code staat niet voor een teken.</translation>
    </message>
    <message>
        <source>Joined the two halves of the code.</source>
        <translation>De twee helften van de code zijn samengevoegd.</translation>
    </message>
    <message>
        <source>Doubled the backslashes, so that they stay in the text.</source>
        <translation>De backslashes zijn verdubbeld, zodat ze in de tekst blijven.</translation>
    </message>
    <message>
        <source>This [ has no closing ].</source>
        <translation>Deze [ heeft geen afsluitende ].</translation>
    </message>
    <message>
        <source>Added the closing ].</source>
        <translation>De afsluitende ] is toegevoegd.</translation>
    </message>
    <message>
        <source>The prefix &apos;%1:&apos; is not declared.</source>
        <translation>De prefix &apos;%1:&apos; is niet gedeclareerd.</translation>
    </message>
    <message>
        <source>Declared it at the top as &lt;%1&gt;.</source>
        <translation>De reparatie declareert die bovenaan als &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>Another value follows, so a comma belongs here.</source>
        <translation>Er volgt nog een waarde, dus hier hoort een komma.</translation>
    </message>
    <message>
        <source>Added the missing comma.</source>
        <translation>De ontbrekende komma is toegevoegd.</translation>
    </message>
    <message>
        <source>Changed it to a comma.</source>
        <translation>Het is gewijzigd in een komma.</translation>
    </message>
    <message>
        <source>Another field follows, so a semicolon belongs here.</source>
        <translation>Er volgt nog een veld, dus hier hoort een puntkomma.</translation>
    </message>
    <message>
        <source>Added the missing semicolon.</source>
        <translation>De ontbrekende puntkomma is toegevoegd.</translation>
    </message>
    <message>
        <source>Changed it to a semicolon.</source>
        <translation>Het is gewijzigd in een puntkomma.</translation>
    </message>
    <message>
        <source>The record ends here, so a dot belongs here.</source>
        <translation>Het record eindigt hier, dus hier hoort een punt.</translation>
    </message>
    <message>
        <source>Changed it to a dot.</source>
        <translation>Het is gewijzigd in een punt.</translation>
    </message>
    <message>
        <source>This ] has no opening [.</source>
        <translation>Deze ] heeft geen openende [.</translation>
    </message>
    <message>
        <source>Removed it.</source>
        <translation>Het is verwijderd.</translation>
    </message>
    <message>
        <source>Put the lines between three quotes.</source>
        <translation>De regels zijn tussen drie aanhalingstekens gezet.</translation>
    </message>
    <message>
        <source>Made the quotes straight.</source>
        <translation>De aanhalingstekens zijn recht gemaakt.</translation>
    </message>
    <message>
        <source>Added the closing quote.</source>
        <translation>Het afsluitende aanhalingsteken is toegevoegd.</translation>
    </message>
    <message>
        <source>The text ends at this quote, but more follows. Write a quote inside text with a backslash before it.</source>
        <translation>De tekst eindigt bij dit aanhalingsteken, maar er volgt nog meer. Zet binnen een tekst een backslash voor een aanhalingsteken.</translation>
    </message>
    <message>
        <source>Kept the quotes as part of the text.</source>
        <translation>De aanhalingstekens zijn behouden als deel van de tekst.</translation>
    </message>
    <message>
        <source>This text ends with one quote too many.</source>
        <translation>Deze tekst eindigt met een aanhalingsteken te veel.</translation>
    </message>
    <message>
        <source>This text has no opening quote.</source>
        <translation>Deze tekst heeft geen openend aanhalingsteken.</translation>
    </message>
    <message>
        <source>Added the opening quote.</source>
        <translation>Het openende aanhalingsteken is toegevoegd.</translation>
    </message>
    <message>
        <source>Replaced it with a plain space.</source>
        <translation>Het is vervangen door een gewone spatie.</translation>
    </message>
    <message>
        <source>A comment must start with #.</source>
        <translation>Commentaar moet beginnen met #.</translation>
    </message>
    <message>
        <source>Started the comment with #.</source>
        <translation>Het commentaar begint nu met #.</translation>
    </message>
    <message>
        <source>The words true and false are written in lower case.</source>
        <translation>De woorden true en false worden met kleine letters geschreven.</translation>
    </message>
    <message>
        <source>The type of a value goes after ^^.</source>
        <translation>Het type van een waarde komt na ^^.</translation>
    </message>
    <message>
        <source>Added the second ^.</source>
        <translation>De tweede ^ is toegevoegd.</translation>
    </message>
    <message>
        <source>Wrote the language code with a hyphen.</source>
        <translation>De taalcode is met een koppelteken geschreven.</translation>
    </message>
    <message>
        <source>A space cannot stand here.</source>
        <translation>Hier kan geen spatie staan.</translation>
    </message>
    <message>
        <source>Cannot write in the folder &quot;%1&quot;.</source>
        <translation>In de map &quot;%1&quot; kan niet worden geschreven.</translation>
    </message>
    <message>
        <source>Cannot make the folder &quot;%1&quot;.</source>
        <translation>De map &quot;%1&quot; kan niet worden gemaakt.</translation>
    </message>
    <message>
        <source>%1: you changed or used it, and it was deleted or replaced in the file.</source>
        <translation>%1: u hebt het gewijzigd of gebruikt, en in het bestand is het verwijderd of vervangen.</translation>
    </message>
    <message>
        <source>%1: you deleted or replaced it, and it was changed or used in the file.</source>
        <translation>%1: u hebt het verwijderd of vervangen, en in het bestand is het gewijzigd of gebruikt.</translation>
    </message>
    <message>
        <source>%1, %2: you have &apos;%3&apos;, and the file has &apos;%4&apos;.</source>
        <translation>%1, %2: u hebt &apos;%3&apos;, en in het bestand staat &apos;%4&apos;.</translation>
    </message>
    <message>
        <source>The two cannot be merged while your source has a fault.</source>
        <translation>De twee kunnen niet worden samengevoegd zolang er een fout in uw brontekst zit.</translation>
    </message>
    <message>
        <source>The two cannot be merged, since the file had a fault when it was read.</source>
        <translation>De twee kunnen niet worden samengevoegd, omdat er bij het lezen een fout in het bestand zat.</translation>
    </message>
    <message>
        <source>The two cannot be merged, since the file now has a fault: %1</source>
        <translation>De twee kunnen niet worden samengevoegd, omdat er nu een fout in het bestand zit: %1</translation>
    </message>
    <message>
        <source>The shapes are nested deeper than the limit of %1 levels.</source>
        <translation>De shapes zijn dieper genest dan de limiet van %1 niveaus.</translation>
    </message>
    <message>
        <source>The shape %1 uses %2, which this program cannot run. That rule was not checked, so the catalogue may find more.</source>
        <translation>De shape %1 gebruikt %2, en dat kan dit programma niet uitvoeren. Die regel is niet gecontroleerd, dus de catalogus vindt misschien meer.</translation>
    </message>
    <message>
        <source>The shape %1 is malformed: &apos;%2&apos; is not a valid value for %3.</source>
        <translation>De shape %1 klopt niet: &apos;%2&apos; is geen geldige waarde voor %3.</translation>
    </message>
    <message>
        <source>This sheet was made by a later version of DCAT Steward. Open it with that version.</source>
        <translation>Dit verzamelblad is gemaakt door een nieuwere versie van DCAT Steward. Open het met die versie.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a language code, so the text has no language. Write it as nl or en.</source>
        <translation>&apos;%1&apos; is geen taalcode, dus de tekst heeft geen taal. Schrijf de code als nl of en.</translation>
    </message>
    <message>
        <source>It is taken to mean that there is no value.</source>
        <translation>Aangenomen is dat er geen waarde is.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is what a formula left where it has no result. Type the value itself.</source>
        <translation>&apos;%1&apos; is wat een formule zonder uitkomst achterlaat. Typ de waarde zelf.</translation>
    </message>
    <message>
        <source>The spreadsheet has made a date of what was typed: &apos;%1&apos;. Check that this was meant.</source>
        <translation>Het spreadsheetprogramma heeft een datum gemaakt van wat er is getypt: &apos;%1&apos;. Controleer of dat de bedoeling was.</translation>
    </message>
    <message>
        <source>The profile has no field %1 here, so &apos;%2&apos; was taken unchecked.</source>
        <translation>Het profiel heeft hier geen veld %1, dus &apos;%2&apos; is zonder controle overgenomen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an empty column. Fill it in, on the tab for &apos;%2&apos;.</source>
        <translation>&apos;%1&apos; is een lege kolom. Vul die in, op het tabblad voor &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; fits several columns. Pick one by its heading, on the tab for &apos;%2&apos;.</source>
        <translation>&apos;%1&apos; past bij meerdere kolommen. Kies de kop van één kolom op het tabblad voor &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the heading of a column on the tab for &apos;%2&apos;. Describe it there, and pick it here.</source>
        <translation>&apos;%1&apos; is niet de kop van een kolom op het tabblad voor &apos;%2&apos;. Beschrijf het daar, en kies het hier.</translation>
    </message>
    <message>
        <source>Its row names no field.</source>
        <translation>De rij noemt geen veld.</translation>
    </message>
    <message>
        <source>Its row has no address of a record.</source>
        <translation>De rij heeft geen adres van een record.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as &apos;%2&apos;, and is kept as text.</source>
        <translation>&apos;%1&apos; is niet te lezen als &apos;%2&apos;, en blijft als tekst bewaard.</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(leeg)</translation>
    </message>
    <message>
        <source>The language is taken to be &apos;%1&apos;.</source>
        <translation>Als taal is &apos;%1&apos; aangenomen.</translation>
    </message>
    <message>
        <source>Mandatory</source>
        <translation>Verplicht</translation>
    </message>
    <message>
        <source>Conditional</source>
        <translation>Voorwaardelijk</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Aanbevolen</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optioneel</translation>
    </message>
    <message>
        <source>Words, with ; between them</source>
        <translation>Woorden, met ; ertussen</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Webadres</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>E-mailadres</translation>
    </message>
    <message>
        <source>Whole number</source>
        <translation>Geheel getal</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Getal</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation>Ja of nee</translation>
    </message>
    <message>
        <source>Size, such as 2.5 GB</source>
        <translation>Grootte, zoals 2.5 GB</translation>
    </message>
    <message>
        <source>Date, such as 2024-03-15</source>
        <translation>Datum, zoals 2024-03-15</translation>
    </message>
    <message>
        <source>Length of time, such as 1 day</source>
        <translation>Tijdsduur, zoals 1 dag</translation>
    </message>
    <message>
        <source>West, south, east, north</source>
        <translation>West, zuid, oost, noord</translation>
    </message>
    <message>
        <source>Pick from the list</source>
        <translation>Kies uit de lijst</translation>
    </message>
    <message>
        <source>Pick a column of the tab &apos;%1&apos;</source>
        <translation>Kies een kolom van het tabblad &apos;%1&apos;</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in het %2</translation>
    </message>
    <message>
        <source>Identifies the record. Leave it as it is, or empty for a new one.</source>
        <translation>Identificeert het record. Laat het staan, of laat het leeg voor een nieuw record.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergelijken</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is taken to be %2, which is listed under %3.</source>
        <translation>Aangenomen is dat &apos;%1&apos; hetzelfde is als %2, dat onder %3 staat.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is put under %2.</source>
        <translation>&apos;%1&apos; is onder %2 gezet.</translation>
    </message>
    <message>
        <source>The sheet does not say to which record &apos;%1&apos; belongs (%2).</source>
        <translation>Het verzamelblad vermeldt niet bij welk record &apos;%1&apos; hoort (%2).</translation>
    </message>
    <message>
        <source>No record uses &apos;%1&apos;. Pick it in the field to which it belongs.</source>
        <translation>Geen enkel record gebruikt &apos;%1&apos;. Kies het in het veld waar het bij hoort.</translation>
    </message>
    <message>
        <source>The profile has no such kind of record.</source>
        <translation>Het profiel kent deze soort record niet.</translation>
    </message>
    <message>
        <source>Its column is not a record. If it is meant as one, fill in its title or name.</source>
        <translation>De kolom is geen record. Is dat wel de bedoeling, vul dan de titel of naam in.</translation>
    </message>
    <message>
        <source>It is not an address.</source>
        <translation>Het is geen adres.</translation>
    </message>
    <message>
        <source>The column &apos;%1&apos; has this address too, so this record gets a new one.</source>
        <translation>De kolom &apos;%1&apos; heeft dit adres ook, dus dit record krijgt een nieuw adres.</translation>
    </message>
    <message>
        <source>Filling the tabs</source>
        <translation>Tabbladen vullen</translation>
    </message>
    <message>
        <source>Writing was cancelled.</source>
        <translation>Het schrijven is geannuleerd.</translation>
    </message>
    <message>
        <source>What was exported is damaged here, so one record is read from its cells alone.</source>
        <translation>De geëxporteerde gegevens zijn hier beschadigd, dus één record wordt alleen uit de cellen gelezen.</translation>
    </message>
    <message>
        <source>This tab has no row of headings such as &apos;Property URI&apos;, so nothing on it was imported.</source>
        <translation>Dit tabblad heeft geen rij met koppen zoals &apos;URI van het veld&apos;, dus er is niets van geïmporteerd.</translation>
    </message>
    <message>
        <source>tab &apos;%1&apos;, cell %2</source>
        <translation>tabblad &apos;%1&apos;, cel %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; was not imported. %2</source>
        <translation>&apos;%1&apos; is niet geïmporteerd. %2</translation>
    </message>
    <message>
        <source>This workbook is not a collection sheet: no tab has the heading &apos;Property URI&apos; above a row for each field. Export an empty sheet, and copy the values into that.</source>
        <translation>Deze werkmap is geen verzamelblad: geen enkel tabblad heeft de kop &apos;URI van het veld&apos; boven een rij voor elk veld. Exporteer een leeg verzamelblad, en kopieer de waarden daarheen.</translation>
    </message>
    <message>
        <source>It is outside the table.</source>
        <translation>Het staat buiten de tabel.</translation>
    </message>
    <message>
        <source>The text above the headings of the tab &apos;%1&apos; was not imported.</source>
        <translation>De tekst boven de koppen van het tabblad &apos;%1&apos; is niet geïmporteerd.</translation>
    </message>
    <message>
        <source>Reading the records</source>
        <translation>Records lezen</translation>
    </message>
    <message>
        <source>Cannot make the folder &quot;%1&quot; to keep the list in.</source>
        <translation>De map &quot;%1&quot; om de lijst in te bewaren kan niet worden gemaakt.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither an imported list nor an update.</source>
        <translation>&apos;%1&apos; is geen geïmporteerde lijst en geen update.</translation>
    </message>
    <message>
        <source>Cannot remove the list: %1</source>
        <translation>De lijst kan niet worden verwijderd: %1</translation>
    </message>
    <message>
        <source>This is another list than &apos;%1&apos;.</source>
        <translation>Dit is een andere lijst dan &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>This is not a list of choices: it holds no SKOS concepts.</source>
        <translation>Dit is geen waardelijst: er staan geen SKOS-concepten in.</translation>
    </message>
    <message>
        <source>None of the choices in this list has a name (skos:prefLabel).</source>
        <translation>Geen van de keuzes in deze lijst heeft een naam (skos:prefLabel).</translation>
    </message>
    <message>
        <source>The index of vocabularies is damaged, or is for another version.</source>
        <translation>De index van waardelijsten is beschadigd, of hoort bij een andere versie.</translation>
    </message>
    <message>
        <source>The vocabulary &apos;%1&apos; uses the unknown rules &apos;%2&apos;.</source>
        <translation>De waardelijst &apos;%1&apos; gebruikt de onbekende regels &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>Only a list that comes with the program can be updated.</source>
        <translation>Alleen een lijst die bij het programma hoort, kan worden bijgewerkt.</translation>
    </message>
    <message>
        <source>A column for each record</source>
        <translation>Een kolom per record</translation>
    </message>
    <message>
        <source>Each tab is for one kind of record. Fill in a column under a blue heading for each. The heading is the record&apos;s name in this workbook, and you may overwrite it.</source>
        <translation>Elk tabblad is voor één soort record. Vul voor elk record een kolom onder een blauwe kop in. De kop is de naam van het record in deze werkmap, en u mag die overschrijven.</translation>
    </message>
    <message>
        <source>One value in a row</source>
        <translation>Eén waarde per rij</translation>
    </message>
    <message>
        <source>A field can have several rows: one for each value, and one for each language. For more values, insert a copy of the row. Commas and line breaks are part of a value.</source>
        <translation>Een veld kan meerdere rijen hebben: één per waarde, en één per taal. Voeg voor meer waarden een kopie van de rij in. Komma&apos;s en regeleinden horen bij de waarde.</translation>
    </message>
    <message>
        <source>Keywords and choices</source>
        <translation>Trefwoorden en keuzes</translation>
    </message>
    <message>
        <source>Pick a choice from the cell&apos;s list, or type it. Keywords and choices may also share a cell, with semicolons between them and never commas: asthma; copd; lung.</source>
        <translation>Kies een waarde uit de lijst van de cel, of typ die. Trefwoorden en keuzes mogen ook samen in één cel, met puntkomma&apos;s ertussen en nooit komma&apos;s: astma; copd; long.</translation>
    </message>
    <message>
        <source>People, periods and so on</source>
        <translation>Personen, perioden en dergelijke</translation>
    </message>
    <message>
        <source>Describe each in a column on its own tab. Then pick the heading of that column wherever it belongs, as often as you need.</source>
        <translation>Beschrijf elk in een kolom op het eigen tabblad. Kies daarna de kop van die kolom overal waar die hoort, zo vaak als nodig.</translation>
    </message>
    <message>
        <source>The address</source>
        <translation>Het adres</translation>
    </message>
    <message>
        <source>Leave it empty for a new record. Keep an address that is filled in: the record is recognised by it.</source>
        <translation>Laat het leeg voor een nieuw record. Laat een ingevuld adres staan: daaraan wordt het record herkend.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datums</translation>
    </message>
    <message>
        <source>Write the year first, as in 2024-03-15.</source>
        <translation>Schrijf het jaar eerst, zoals in 2024-03-15.</translation>
    </message>
    <message>
        <source>Every record needs this.</source>
        <translation>Elk record heeft dit nodig.</translation>
    </message>
    <message>
        <source>This is needed in some cases; the help says when.</source>
        <translation>Dit is in sommige gevallen nodig; de toelichting zegt wanneer.</translation>
    </message>
    <message>
        <source>Fill this in if you can: it helps others to find the data.</source>
        <translation>Vul dit in als dat kan: het helpt anderen de data te vinden.</translation>
    </message>
    <message>
        <source>Fill this in if it applies.</source>
        <translation>Vul dit in als het van toepassing is.</translation>
    </message>
    <message>
        <source>Still to fill in</source>
        <translation>Nog in te vullen</translation>
    </message>
    <message>
        <source>A mandatory value is missing. Skip a tab that you have no use for.</source>
        <translation>Er ontbreekt een verplichte waarde. Sla een tabblad over als u het niet nodig hebt.</translation>
    </message>
    <message>
        <source>A red corner</source>
        <translation>Een rood hoekje</translation>
    </message>
    <message>
        <source>Point at the cell to read what was wrong with it when this workbook was made.</source>
        <translation>Wijs de cel aan om te lezen wat er niet klopte toen deze werkmap werd gemaakt.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Save it as an Excel workbook (.xlsx), without a password.</source>
        <translation>Sla het op als Excel-werkmap (.xlsx), zonder wachtwoord.</translation>
    </message>
    <message>
        <source>Hidden tabs</source>
        <translation>Verborgen tabbladen</translation>
    </message>
    <message>
        <source>One holds the values as they were exported, so that only your changes are taken over. Another holds the lists of choices. Leave both in place.</source>
        <translation>Het ene bevat de waarden zoals ze zijn geëxporteerd, zodat alleen uw wijzigingen worden overgenomen. Het andere bevat de waardelijsten. Laat ze allebei staan.</translation>
    </message>
    <message>
        <source>This tab carries what the other tabs have no field for. You can leave it as it is.</source>
        <translation>Op dit tabblad staat waar de andere tabbladen geen veld voor hebben. U kunt het zo laten.</translation>
    </message>
    <message>
        <source>Collection sheet for %1</source>
        <translation>Verzamelblad voor %1</translation>
    </message>
    <message>
        <source>How to fill it in</source>
        <translation>Zo vult u het in</translation>
    </message>
    <message>
        <source>What the colours mean</source>
        <translation>Wat de kleuren betekenen</translation>
    </message>
    <message>
        <source>Sending it back</source>
        <translation>Terugsturen</translation>
    </message>
    <message>
        <source>The text in cell %1 of the tab &apos;%2&apos; continues on the tab &apos;Long texts&apos;, but the rest is no longer there. Copy that tab back from the workbook as it was sent.</source>
        <translation>De tekst in cel %1 van het tabblad &apos;%2&apos; gaat verder op het tabblad &apos;Long texts&apos;, maar de rest staat daar niet meer. Kopieer dat tabblad terug uit de werkmap zoals die is verstuurd.</translation>
    </message>
    <message>
        <source>Open it in Excel or LibreOffice, and save it as an Excel workbook (.xlsx).</source>
        <translation>Open het bestand in Excel of LibreOffice, en sla het op als Excel-werkmap (.xlsx).</translation>
    </message>
    <message>
        <source>Choose the collection sheet, which is an .xlsx file.</source>
        <translation>Kies het verzamelblad; dat is een .xlsx-bestand.</translation>
    </message>
    <message>
        <source>This workbook is protected with a password. Open it in Excel or LibreOffice, and save a copy without the password.</source>
        <translation>Deze werkmap is beveiligd met een wachtwoord. Open de werkmap in Excel of LibreOffice, en sla een kopie zonder wachtwoord op.</translation>
    </message>
    <message>
        <source>This is a Word document, not a workbook.</source>
        <translation>Dit is een Word-document, geen werkmap.</translation>
    </message>
    <message>
        <source>This is a workbook in the old Excel format (.xls).</source>
        <translation>Dit is een werkmap in het oude Excel-formaat (.xls).</translation>
    </message>
    <message>
        <source>This file is empty. Ask for a new copy of the workbook.</source>
        <translation>Dit bestand is leeg. Vraag om een nieuwe kopie van de werkmap.</translation>
    </message>
    <message>
        <source>This is a PDF document, not a workbook.</source>
        <translation>Dit is een pdf-document, geen werkmap.</translation>
    </message>
    <message>
        <source>This is a spreadsheet that was saved as plain XML.</source>
        <translation>Dit is een spreadsheet die als gewone XML is opgeslagen.</translation>
    </message>
    <message>
        <source>This is a web page (HTML), not a workbook. Download the workbook again. If Excel or LibreOffice shows the records in this file, save it there as an Excel workbook (.xlsx).</source>
        <translation>Dit is een webpagina (HTML), geen werkmap. Download de werkmap opnieuw. Toont Excel of LibreOffice de records in dit bestand, sla het daar dan op als Excel-werkmap (.xlsx).</translation>
    </message>
    <message>
        <source>This file holds RDF, not a workbook. Give it a name that ends in .ttl for Turtle or .rdf for RDF/XML, and open it again.</source>
        <translation>Dit bestand bevat RDF, geen werkmap. Geef het een naam die eindigt op .ttl voor Turtle of .rdf voor RDF/XML, en open het opnieuw.</translation>
    </message>
    <message>
        <source>This is plain text, such as CSV, and not a workbook.</source>
        <translation>Dit is platte tekst, zoals CSV, en geen werkmap.</translation>
    </message>
    <message>
        <source>This file is not an Excel workbook.</source>
        <translation>Dit bestand is geen Excel-werkmap.</translation>
    </message>
    <message>
        <source>This is a workbook in Excel&apos;s binary format (.xlsb).</source>
        <translation>Dit is een werkmap in het binaire formaat van Excel (.xlsb).</translation>
    </message>
    <message>
        <source>This is an OpenDocument spreadsheet (.ods).</source>
        <translation>Dit is een OpenDocument-spreadsheet (.ods).</translation>
    </message>
    <message>
        <source>This is a file of Apple Numbers. Open it there, and export it as an Excel workbook (.xlsx).</source>
        <translation>Dit is een bestand van Apple Numbers. Open het daar, en exporteer het als Excel-werkmap (.xlsx).</translation>
    </message>
    <message>
        <source>This is a PowerPoint presentation, not a workbook.</source>
        <translation>Dit is een PowerPoint-presentatie, geen werkmap.</translation>
    </message>
    <message>
        <source>This is an OpenDocument file, but not a spreadsheet.</source>
        <translation>Dit is een OpenDocument-bestand, maar geen spreadsheet.</translation>
    </message>
    <message>
        <source>Its list of tabs is missing.</source>
        <translation>De lijst met tabbladen ontbreekt.</translation>
    </message>
    <message>
        <source>This is a zip archive, not a workbook. Unpack it, and open the workbook that is in it.</source>
        <translation>Dit is een zip-archief, geen werkmap. Pak het uit, en open de werkmap die erin zit.</translation>
    </message>
    <message>
        <source>The tab &apos;%1&apos; would need %L2 rows, and a worksheet holds %L3 at most. Divide the records over several workbooks.</source>
        <translation>Het tabblad &apos;%1&apos; zou %L2 rijen nodig hebben, en op een werkblad passen er hoogstens %L3. Verdeel de records over meerdere werkmappen.</translation>
    </message>
    <message>
        <source>The tab &apos;%1&apos; would need %L2 columns, and a worksheet holds %L3 at most. Divide the records over several workbooks.</source>
        <translation>Het tabblad &apos;%1&apos; zou %L2 kolommen nodig hebben, en op een werkblad passen er hoogstens %L3. Verdeel de records over meerdere werkmappen.</translation>
    </message>
    <message>
        <source>A text that a cell cannot hold continues here. You may change the text, but keep every row.</source>
        <translation>Een tekst die niet in een cel past, gaat hier verder. U mag de tekst wijzigen, maar laat elke rij staan.</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Hernoemen…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Verwijderen…</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Sjablonen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Naam</translation>
    </message>
    <message>
        <source>Make a template with Save as a Template, in the Record menu, or with Templates under a field such as the publisher.</source>
        <translation>Maak een sjabloon met Opslaan als sjabloon, in het menu Record, of met Sjablonen onder een veld zoals de uitgever.</translation>
    </message>
    <message>
        <source>Not in %1</source>
        <translation>Niet in %1</translation>
    </message>
    <message>
        <source>Rename the Template</source>
        <translation>Sjabloon hernoemen</translation>
    </message>
    <message>
        <source>New name:</source>
        <translation>Nieuwe naam:</translation>
    </message>
    <message>
        <source>The template was not renamed.</source>
        <translation>Het sjabloon is niet hernoemd.</translation>
    </message>
    <message>
        <source>Delete the template &apos;%1&apos;?</source>
        <translation>Het sjabloon &apos;%1&apos; verwijderen?</translation>
    </message>
    <message>
        <source>This cannot be undone. Records made from it stay.</source>
        <translation>Dit kan niet ongedaan worden gemaakt. Records die ermee zijn gemaakt, blijven bestaan.</translation>
    </message>
    <message>
        <source>The template was not deleted.</source>
        <translation>Het sjabloon is niet verwijderd.</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Deel</translation>
    </message>
    <message>
        <source>The workbook cannot be made. See whether there is room in the folder for temporary files.</source>
        <translation>De werkmap kan niet worden gemaakt. Kijk of er ruimte is in de map voor tijdelijke bestanden.</translation>
    </message>
    <message>
        <source>Writing the workbook</source>
        <translation>Werkmap schrijven</translation>
    </message>
    <message>
        <source>The tab &apos;%1&apos; is missing.</source>
        <translation>Het tabblad &apos;%1&apos; ontbreekt.</translation>
    </message>
    <message>
        <source>The workbook cannot be made, because the folder for temporary files cannot be used: %1.</source>
        <translation>De werkmap kan niet worden gemaakt, omdat de map voor tijdelijke bestanden niet bruikbaar is: %1.</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>De werkmap kan niet worden gemaakt: %1</translation>
    </message>
    <message>
        <source>The text of cell %1 on the tab &apos;%2&apos; is missing.</source>
        <translation>De tekst van cel %1 op het tabblad &apos;%2&apos; ontbreekt.</translation>
    </message>
    <message>
        <source>This workbook has more than the limit of %L1 filled cells. Divide the records over several workbooks.</source>
        <translation>Deze werkmap heeft meer dan de limiet van %L1 gevulde cellen. Verdeel de records over meerdere werkmappen.</translation>
    </message>
    <message>
        <source>The tab &apos;%1&apos; has a cell in a place that no worksheet has.</source>
        <translation>Het tabblad &apos;%1&apos; heeft een cel op een plek die op geen enkel werkblad bestaat.</translation>
    </message>
    <message>
        <source>Reading the workbook</source>
        <translation>Werkmap lezen</translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; is nested deeper than the limit of %2 levels.</source>
        <translation>Het onderdeel &apos;%1&apos; is dieper genest dan de limiet van %2 niveaus.</translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; declares a document type or entities, which a workbook may not.</source>
        <translation>Het onderdeel &apos;%1&apos; declareert een documenttype of entiteiten, en dat mag niet in een werkmap.</translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; is not valid XML.</source>
        <translation>Het onderdeel &apos;%1&apos; is geen geldige XML.</translation>
    </message>
    <message>
        <source>This workbook is damaged. %1 Ask for a new copy, or let Excel or LibreOffice repair it and save it again.</source>
        <translation>Deze werkmap is beschadigd. %1 Vraag om een nieuwe kopie, of laat Excel of LibreOffice de werkmap repareren en sla die opnieuw op.</translation>
    </message>
    <message>
        <source>This workbook is larger than the limit of %1 MB when it is unpacked. Divide the records over several workbooks.</source>
        <translation>Deze werkmap is uitgepakt groter dan de limiet van %1 MB. Verdeel de records over meerdere werkmappen.</translation>
    </message>
    <message>
        <source>It cannot be unpacked, and may have been cut short.</source>
        <translation>Het bestand kan niet worden uitgepakt, en is misschien afgebroken.</translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; is missing.</source>
        <translation>Het onderdeel &apos;%1&apos; ontbreekt.</translation>
    </message>
    <message>
        <source>This file is a zip archive with a password. Unpack it, and open the workbook that is in it.</source>
        <translation>Dit bestand is een zip-archief met een wachtwoord. Pak het uit, en open de werkmap die erin zit.</translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; cannot be unpacked.</source>
        <translation>Het onderdeel &apos;%1&apos; kan niet worden uitgepakt.</translation>
    </message>
    <message>
        <source>Kind of value of %1</source>
        <translation>Soort waarde van %1</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 bytes</translation>
    </message>
    <message>
        <source>1 byte</source>
        <translation>1 byte</translation>
    </message>
    <message>
        <source>Choose, or type to search</source>
        <translation>Kies, of typ om te zoeken</translation>
    </message>
    <message>
        <source>Choose or search, for example: %1</source>
        <translation>Kies of zoek, bijvoorbeeld: %1</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Zoeken</translation>
    </message>
    <message>
        <source>Pick a day from the calendar</source>
        <translation>Een dag in de kalender kiezen</translation>
    </message>
    <message>
        <source>Box…</source>
        <translation>Rechthoek…</translation>
    </message>
    <message>
        <source>Enter an area by its western, southern, eastern and northern edge</source>
        <translation>Een gebied invoeren met de west-, zuid-, oost- en noordgrens</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Graden</translation>
    </message>
    <message>
        <source>&amp;West (longitude)</source>
        <translation>&amp;West (lengtegraad)</translation>
    </message>
    <message>
        <source>&amp;South (latitude)</source>
        <translation>&amp;Zuid (breedtegraad)</translation>
    </message>
    <message>
        <source>&amp;East (longitude)</source>
        <translation>&amp;Oost (lengtegraad)</translation>
    </message>
    <message>
        <source>&amp;North (latitude)</source>
        <translation>&amp;Noord (breedtegraad)</translation>
    </message>
    <message>
        <source>Give four numbers: west before east, within ±180,
and south before north, within ±90.</source>
        <translation>Geef vier getallen: west kleiner dan oost, binnen ±180,
en zuid kleiner dan noord, binnen ±90.</translation>
    </message>
    <message>
        <source>Use This Box</source>
        <translation>Deze rechthoek gebruiken</translation>
    </message>
    <message>
        <source>Language of %1</source>
        <translation>Taal van %1</translation>
    </message>
    <message>
        <source>The language of this text</source>
        <translation>De taal van deze tekst</translation>
    </message>
    <message>
        <source>Open this address</source>
        <translation>Dit adres openen</translation>
    </message>
    <message>
        <source>This value is too long to edit in the form (%1). It is saved as it is.</source>
        <translation>Deze waarde is te lang om in het formulier te bewerken (%1), en wordt ongewijzigd opgeslagen.</translation>
    </message>
    <message>
        <source>Show the choices</source>
        <translation>Keuzes tonen</translation>
    </message>
    <message>
        <source>There is nothing to choose from.</source>
        <translation>Er is niets om uit te kiezen.</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Keuzes</translation>
    </message>
    <message>
        <source>Choose a fix</source>
        <translation>Oplossing kiezen</translation>
    </message>
    <message>
        <source>Type one and press Enter, for example: %1</source>
        <translation>Typ er een en druk op Enter, bijvoorbeeld: %1</translation>
    </message>
    <message>
        <source>Type one and press Enter</source>
        <translation>Typ er een en druk op Enter</translation>
    </message>
    <message>
        <source>Remove from %1</source>
        <translation>Verwijderen uit %1</translation>
    </message>
    <message>
        <source>Change &apos;%1&apos;</source>
        <translation>&apos;%1&apos; wijzigen</translation>
    </message>
    <message>
        <source>Click to change</source>
        <translation>Klik om te wijzigen</translation>
    </message>
    <message>
        <source>Remove &apos;%1&apos;</source>
        <translation>&apos;%1&apos; verwijderen</translation>
    </message>
    <message>
        <source>New from a &amp;Template</source>
        <translation>Nieuw uit een s&amp;jabloon</translation>
    </message>
    <message>
        <source>Add from a &amp;Template</source>
        <translation>Toevoegen uit een s&amp;jabloon</translation>
    </message>
    <message>
        <source>&amp;Save as a Template…</source>
        <translation>Opslaan als &amp;sjabloon…</translation>
    </message>
    <message>
        <source>&amp;Manage Templates…</source>
        <translation>Sjablonen be&amp;heren…</translation>
    </message>
    <message>
        <source>No template fits here yet</source>
        <translation>Hier past nog geen sjabloon</translation>
    </message>
    <message>
        <source>Some templates cannot be read…</source>
        <translation>Sommige sjablonen zijn niet te lezen…</translation>
    </message>
    <message>
        <source>Templates…</source>
        <translation>Sjablonen…</translation>
    </message>
    <message>
        <source>Templates for %1</source>
        <translation>Sjablonen voor %1</translation>
    </message>
    <message>
        <source>Save &apos;%1&apos; as a Template…</source>
        <translation>&apos;%1&apos; opslaan als sjabloon…</translation>
    </message>
    <message>
        <source>Name the template. You can then choose it in any file.</source>
        <translation>Geef het sjabloon een naam. Daarna kunt u het in elk bestand kiezen.</translation>
    </message>
    <message>
        <source>Name the template. It holds this record with its parts and its people, but without its address, identifiers and checksums.</source>
        <translation>Geef het sjabloon een naam. Het bevat dit record met de onderdelen en personen, maar zonder adres, identificaties en controlesommen.</translation>
    </message>
    <message>
        <source>Save as a Template</source>
        <translation>Opslaan als sjabloon</translation>
    </message>
    <message>
        <source>Replace the template &apos;%1&apos;?</source>
        <translation>Het sjabloon &apos;%1&apos; vervangen?</translation>
    </message>
    <message>
        <source>You have a template of this name already.</source>
        <translation>U hebt al een sjabloon met deze naam.</translation>
    </message>
    <message>
        <source>The template was not saved.</source>
        <translation>Het sjabloon is niet opgeslagen.</translation>
    </message>
    <message>
        <source>Saved the template &apos;%1&apos;.</source>
        <translation>Het sjabloon &apos;%1&apos; is opgeslagen.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in this file already.</source>
        <translation>&apos;%1&apos; staat al in dit bestand.</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bewerken</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nieuw</translation>
    </message>
    <message>
        <source>Choose from this file, or paste a web address</source>
        <translation>Kies uit dit bestand, of plak een webadres</translation>
    </message>
    <message>
        <source>Open this value of %1</source>
        <translation>Deze waarde van %1 openen</translation>
    </message>
    <message>
        <source>New record for %1</source>
        <translation>Nieuw record voor %1</translation>
    </message>
    <message>
        <source>Search these values</source>
        <translation>Zoeken in deze waarden</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Remove the selected values from this field</source>
        <translation>De geselecteerde waarden uit dit veld verwijderen</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>%1 in totaal</translation>
    </message>
    <message>
        <source>%1 of %2 found</source>
        <translation>%1 van %2 gevonden</translation>
    </message>
    <message>
        <source>Look Up</source>
        <translation>Opzoeken</translation>
    </message>
    <message>
        <source>Look up…</source>
        <translation>Opzoeken…</translation>
    </message>
    <message>
        <source>Look up by name…</source>
        <translation>Opzoeken op naam…</translation>
    </message>
    <message>
        <source>Name to search for</source>
        <translation>Te zoeken naam</translation>
    </message>
    <message>
        <source>Look Up Online</source>
        <translation>Online opzoeken</translation>
    </message>
    <message>
        <source>Where to search</source>
        <translation>Waar zoeken</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>Zoekresultaten</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adres</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Zoeken</translation>
    </message>
    <message>
        <source>&amp;Use This One</source>
        <translation>Deze &amp;gebruiken</translation>
    </message>
    <message>
        <source>What you type is sent to this service when you press Search.</source>
        <translation>Wat u typt, gaat naar deze dienst wanneer u op Zoeken drukt.</translation>
    </message>
    <message>
        <source>The search was stopped.</source>
        <translation>Het zoeken is gestopt.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Zoeken…</translation>
    </message>
    <message>
        <source>%1 You can still type or paste the address in the form.</source>
        <translation>%1 U kunt het adres nog steeds in het formulier typen of plakken.</translation>
    </message>
    <message>
        <source>Nothing was found. Try fewer or other words.</source>
        <translation>Er is niets gevonden. Probeer minder of andere woorden.</translation>
    </message>
    <message>
        <source>Choose one.</source>
        <translation>Kies er een.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more; see the list of problems.</source>
        <translation>
            <numerusform>En nog %n; zie de lijst met problemen.</numerusform>
            <numerusform>En nog %n; zie de lijst met problemen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose existing…</source>
        <translation>Bestaande kiezen…</translation>
    </message>
    <message>
        <source>Choose an existing value for %1</source>
        <translation>Een bestaande waarde kiezen voor %1</translation>
    </message>
    <message numerus="yes">
        <source>Used by %n record(s); a change here applies to all.</source>
        <translation>
            <numerusform>Gebruikt door %n record; een wijziging hier geldt overal.</numerusform>
            <numerusform>Gebruikt door %n records; een wijziging hier geldt voor allemaal.</numerusform>
        </translation>
    </message>
    <message>
        <source>Used more than once in this record; a change here applies to each use.</source>
        <translation>Meer dan eens gebruikt in dit record; een wijziging hier geldt overal.</translation>
    </message>
    <message>
        <source>%1 is not described in this file.</source>
        <translation>%1 is niet beschreven in dit bestand.</translation>
    </message>
    <message>
        <source>Fill in a new one, or choose one from this file.</source>
        <translation>Vul nieuwe gegevens in, of kies uit dit bestand.</translation>
    </message>
    <message>
        <source>%1 of %2 filled in</source>
        <translation>%1 van %2 ingevuld</translation>
    </message>
    <message>
        <source>Search by name, or paste a web address</source>
        <translation>Zoek op naam, of plak een webadres</translation>
    </message>
    <message>
        <source>Other fields</source>
        <translation>Overige velden</translation>
    </message>
    <message>
        <source>Show more fields</source>
        <translation>Meer velden tonen</translation>
    </message>
    <message>
        <source>Not in the profile; kept when you save</source>
        <translation>Niet in het profiel; blijft bewaard bij opslaan</translation>
    </message>
    <message>
        <source>Name of another field</source>
        <translation>Naam van een ander veld</translation>
    </message>
    <message>
        <source>Name of another field, such as dct:provenance</source>
        <translation>Naam van een ander veld, zoals dct:provenance</translation>
    </message>
    <message>
        <source>Add field</source>
        <translation>Veld toevoegen</translation>
    </message>
    <message>
        <source>The form has this field already, as &apos;%1&apos;.</source>
        <translation>Het formulier heeft dit veld al, als &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Give a name with a known prefix, such as dct:provenance, or a whole web address.</source>
        <translation>Geef een naam met een bekende prefix, zoals dct:provenance, of een volledig webadres.</translation>
    </message>
    <message>
        <source>Find a field</source>
        <translation>Veld zoeken</translation>
    </message>
    <message>
        <source>No field has those words in its name or its help.</source>
        <translation>Geen enkel veld heeft die woorden in de naam of de toelichting.</translation>
    </message>
    <message>
        <source>Mandatory fields filled in</source>
        <translation>Ingevulde verplichte velden</translation>
    </message>
    <message>
        <source>no address of its own</source>
        <translation>geen eigen adres</translation>
    </message>
    <message>
        <source>Change address…</source>
        <translation>Adres wijzigen…</translation>
    </message>
    <message>
        <source>%1 without a title</source>
        <translation>%1 zonder titel</translation>
    </message>
    <message>
        <source>No mandatory fields</source>
        <translation>Geen verplichte velden</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n mandatory field(s)</source>
        <translation>
            <numerusform>%1 van %n verplicht veld</numerusform>
            <numerusform>%1 van %n verplichte velden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change a Field of %n Record(s)</source>
        <translation>
            <numerusform>Een veld van %n record wijzigen</numerusform>
            <numerusform>Een veld van %n records wijzigen</numerusform>
        </translation>
    </message>
    <message>
        <source>Set it to this value</source>
        <translation>Op deze waarde zetten</translation>
    </message>
    <message>
        <source>Add this value</source>
        <translation>Deze waarde toevoegen</translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation>Leegmaken</translation>
    </message>
    <message>
        <source>C&amp;hange</source>
        <translation>&amp;Wijzigen</translation>
    </message>
    <message>
        <source>&amp;Field:</source>
        <translation>&amp;Veld:</translation>
    </message>
    <message>
        <source>&amp;What to do:</source>
        <translation>Wat te &amp;doen:</translation>
    </message>
    <message>
        <source>Value:</source>
        <translation>Waarde:</translation>
    </message>
    <message>
        <source>Setting text leaves other languages as they are.</source>
        <translation>Tekst in andere talen blijft staan.</translation>
    </message>
    <message>
        <source>Choose from this file…</source>
        <translation>Kiezen uit dit bestand…</translation>
    </message>
    <message>
        <source>Give a value, or choose to clear the field.</source>
        <translation>Geef een waarde op, of kies ervoor het veld leeg te maken.</translation>
    </message>
    <message numerus="yes">
        <source>Change %1 of %n Record(s)</source>
        <translation>
            <numerusform>%1 van %n record wijzigen</numerusform>
            <numerusform>%1 van %n records wijzigen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %n record(s).</source>
        <translation>
            <numerusform>%n record gewijzigd.</numerusform>
            <numerusform>%n records gewijzigd.</numerusform>
        </translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Klaar</translation>
    </message>
    <message>
        <source>&apos;%1&apos; can mean several things. Give one of: %2.</source>
        <translation>&apos;%1&apos; kan meer dingen betekenen. Geef een van deze op: %2.</translation>
    </message>
    <message>
        <source>Nothing in this file is called &apos;%1&apos;. Describe it in a form first, or give its web address.</source>
        <translation>Niets in dit bestand heet &apos;%1&apos;. Beschrijf het eerst in een formulier, of geef het webadres op.</translation>
    </message>
    <message>
        <source>Several records are called &apos;%1&apos;. Choose one with Change a Field, or give its address.</source>
        <translation>Meerdere records heten &apos;%1&apos;. Kies er een met Veld wijzigen, of geef het adres op.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Kolommen</translation>
    </message>
    <message>
        <source>&amp;Edit the Cell</source>
        <translation>Cel &amp;bewerken</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>K&amp;nippen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopiëren</translation>
    </message>
    <message>
        <source>P&amp;aste</source>
        <translation>P&amp;lakken</translation>
    </message>
    <message>
        <source>&amp;Select All</source>
        <translation>&amp;Alles selecteren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Plakken</translation>
    </message>
    <message>
        <source>C&amp;lear the Cells</source>
        <translation>Cellen &amp;leegmaken</translation>
    </message>
    <message>
        <source>Change a &amp;Field…</source>
        <translation>Veld &amp;wijzigen…</translation>
    </message>
    <message>
        <source>Change a Field…</source>
        <translation>Veld wijzigen…</translation>
    </message>
    <message>
        <source>Set, add to or clear a field of all selected records</source>
        <translation>Een veld van alle geselecteerde records invullen, aanvullen of leegmaken</translation>
    </message>
    <message>
        <source>&amp;Delete the Records</source>
        <translation>Records &amp;verwijderen</translation>
    </message>
    <message>
        <source>%L1 of %L2 shown, %L3 selected</source>
        <translation>%L1 van %L2 getoond, %L3 geselecteerd</translation>
    </message>
    <message>
        <source>The copied cells (%1 down, %2 across) do not fit in the table from here. Pasting does not add records or columns.</source>
        <translation>De gekopieerde cellen (%1 hoog, %2 breed) passen vanaf hier niet in de tabel. Plakken voegt geen records of kolommen toe.</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>Cellen leegmaken</translation>
    </message>
    <message numerus="yes">
        <source>Changed %n cell(s).</source>
        <translation>
            <numerusform>%n cel gewijzigd.</numerusform>
            <numerusform>%n cellen gewijzigd.</numerusform>
        </translation>
    </message>
    <message>
        <source>The first column only names the record, and was left as it is.</source>
        <translation>De eerste kolom noemt alleen het record, en is niet gewijzigd.</translation>
    </message>
    <message>
        <source>Filter by text</source>
        <translation>Filteren op tekst</translation>
    </message>
    <message>
        <source>Stop filtering by this value</source>
        <translation>Niet meer op deze waarde filteren</translation>
    </message>
    <message>
        <source>Filter by value</source>
        <translation>Filteren op waarde</translation>
    </message>
    <message>
        <source>Filter by problem</source>
        <translation>Filteren op probleem</translation>
    </message>
    <message>
        <source>With or without problems</source>
        <translation>Met of zonder problemen</translation>
    </message>
    <message>
        <source>With errors</source>
        <translation>Met fouten</translation>
    </message>
    <message>
        <source>With errors or warnings</source>
        <translation>Met fouten of waarschuwingen</translation>
    </message>
    <message>
        <source>Without problems</source>
        <translation>Zonder problemen</translation>
    </message>
    <message>
        <source>Problem in %1</source>
        <translation>Probleem in %1</translation>
    </message>
    <message numerus="yes">
        <source>%n record(s)</source>
        <translation>
            <numerusform>%n record</numerusform>
            <numerusform>%n records</numerusform>
        </translation>
    </message>
    <message>
        <source>Search the values</source>
        <translation>Zoeken in de waarden</translation>
    </message>
    <message>
        <source>Add a value to %1</source>
        <translation>Een waarde toevoegen aan %1</translation>
    </message>
    <message>
        <source>Describe one</source>
        <translation>Zelf beschrijven</translation>
    </message>
    <message>
        <source>Describe a value that is not in the list</source>
        <translation>Een waarde beschrijven die niet in de lijst staat</translation>
    </message>
    <message>
        <source>Remove this value of %1</source>
        <translation>Deze waarde van %1 verwijderen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Toevoegen</translation>
    </message>
    <message>
        <source>Add a translation</source>
        <translation>Vertaling toevoegen</translation>
    </message>
    <message>
        <source>Add another</source>
        <translation>Nog een toevoegen</translation>
    </message>
    <message>
        <source>%1 (needs a distribution)</source>
        <translation>%1 (hiervoor is een distributie nodig)</translation>
    </message>
    <message>
        <source>Scoring</source>
        <translation>Score berekenen</translation>
    </message>
    <message>
        <source>This file has no dataset to score.</source>
        <translation>Dit bestand heeft geen dataset om een score aan te geven.</translation>
    </message>
    <message>
        <source>Gives each dataset a quality score, and says what would earn more.</source>
        <translation>Geeft elke dataset een kwaliteitsscore, en noemt wat meer punten oplevert.</translation>
    </message>
    <message>
        <source>Also ask the web whether the access pages and download links answer.</source>
        <translation>Ook online nagaan of de toegangspagina&apos;s en downloadlinks werken.</translation>
    </message>
    <message>
        <source>Points by dimension</source>
        <translation>Punten per dimensie</translation>
    </message>
    <message>
        <source>Sorting by quality…</source>
        <translation>Sorteren op kwaliteit…</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Kwaliteit</translation>
    </message>
    <message>
        <source>The quality score. The form of a dataset shows what would earn more.</source>
        <translation>De kwaliteitsscore. Het formulier van een dataset toont wat meer punten oplevert.</translation>
    </message>
    <message>
        <source>&amp;Quality Score</source>
        <translation>&amp;Kwaliteitsscore</translation>
    </message>
    <message>
        <source>After data.europa.eu&apos;s Metadata Quality Assessment; not its official score. Unfold it to see what would earn more.</source>
        <translation>Naar de Metadata Quality Assessment van data.europa.eu; niet de officiële score. Klap uit om te zien wat meer punten oplevert.</translation>
    </message>
    <message>
        <source>Check Links</source>
        <translation>Links controleren</translation>
    </message>
    <message>
        <source>Ask the web whether this dataset&apos;s access pages and download links answer</source>
        <translation>Online nagaan of de toegangspagina&apos;s en downloadlinks van deze dataset werken</translation>
    </message>
    <message>
        <source>Quality: %1, %2</source>
        <translation>Kwaliteit: %1, %2</translation>
    </message>
    <message>
        <source>Quality of the dataset: %1, %2</source>
        <translation>Kwaliteit van de dataset: %1, %2</translation>
    </message>
    <message>
        <source>%1 points for links not checked</source>
        <translation>%1 punten voor niet-gecontroleerde links</translation>
    </message>
    <message>
        <source>Links checked</source>
        <translation>Links gecontroleerd</translation>
    </message>
    <message>
        <source>Checking the links…</source>
        <translation>Links controleren…</translation>
    </message>
    <message>
        <source>This dataset has no access page or download link to check.</source>
        <translation>Deze dataset heeft geen toegangspagina of downloadlink om te controleren.</translation>
    </message>
    <message>
        <source>Links that answer: %1 of %2.</source>
        <translation>Links die werken: %1 van %2.</translation>
    </message>
    <message>
        <source>Findability</source>
        <translation>Vindbaarheid</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Toegankelijkheid</translation>
    </message>
    <message>
        <source>Interoperability</source>
        <translation>Interoperabiliteit</translation>
    </message>
    <message>
        <source>Reusability</source>
        <translation>Herbruikbaarheid</translation>
    </message>
    <message>
        <source>Contextuality</source>
        <translation>Context</translation>
    </message>
    <message>
        <source>Add keywords</source>
        <translation>Voeg trefwoorden toe</translation>
    </message>
    <message>
        <source>Add a theme</source>
        <translation>Voeg een thema toe</translation>
    </message>
    <message>
        <source>Add the area covered</source>
        <translation>Voeg het geografische gebied toe</translation>
    </message>
    <message>
        <source>Add the period covered</source>
        <translation>Voeg de periode toe</translation>
    </message>
    <message>
        <source>Give an access page that answers</source>
        <translation>Geef een toegangspagina die werkt</translation>
    </message>
    <message>
        <source>Add a download link</source>
        <translation>Voeg een downloadlink toe</translation>
    </message>
    <message>
        <source>Give a download link that answers</source>
        <translation>Geef een downloadlink die werkt</translation>
    </message>
    <message>
        <source>Add the format</source>
        <translation>Voeg het formaat toe</translation>
    </message>
    <message>
        <source>Add the media type</source>
        <translation>Voeg het mediatype toe</translation>
    </message>
    <message>
        <source>Choose the format and media type from their lists</source>
        <translation>Kies het formaat en het mediatype uit de waardelijsten</translation>
    </message>
    <message>
        <source>Offer an open format, such as CSV</source>
        <translation>Bied een open formaat aan, zoals CSV</translation>
    </message>
    <message>
        <source>Offer a machine-readable format, such as CSV</source>
        <translation>Bied een machineleesbaar formaat aan, zoals CSV</translation>
    </message>
    <message>
        <source>Meet the rules of DCAT-AP 3</source>
        <translation>Voldoe aan de regels van DCAT-AP 3</translation>
    </message>
    <message>
        <source>Add a licence</source>
        <translation>Voeg een licentie toe</translation>
    </message>
    <message>
        <source>Choose the licence from the list</source>
        <translation>Kies de licentie uit de lijst</translation>
    </message>
    <message>
        <source>Add the access rights</source>
        <translation>Voeg de toegangsrechten toe</translation>
    </message>
    <message>
        <source>Choose the access rights from the list</source>
        <translation>Kies de toegangsrechten uit de lijst</translation>
    </message>
    <message>
        <source>Add a contact point</source>
        <translation>Voeg een contactpunt toe</translation>
    </message>
    <message>
        <source>Add the publisher</source>
        <translation>Voeg de uitgever toe</translation>
    </message>
    <message>
        <source>Add the terms of use</source>
        <translation>Voeg de gebruiksvoorwaarden toe</translation>
    </message>
    <message>
        <source>Add the file size</source>
        <translation>Voeg de bestandsgrootte toe</translation>
    </message>
    <message>
        <source>Add the release date</source>
        <translation>Voeg de publicatiedatum toe</translation>
    </message>
    <message>
        <source>Add the date of the last change</source>
        <translation>Voeg de datum van de laatste wijziging toe</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>points</comment>
        <translation>%1 van %2</translation>
    </message>
    <message>
        <source>%1 (%2 not checked)</source>
        <translation>%1 (%2 niet gecontroleerd)</translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation>Uitstekend</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Goed</translation>
    </message>
    <message>
        <source>Sufficient</source>
        <translation>Voldoende</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Slecht</translation>
    </message>
    <message>
        <source>Checking the links</source>
        <translation>Links controleren</translation>
    </message>
    <message>
        <source>Add a Distribution from a &amp;File…</source>
        <translation>Distributie toevoegen uit een &amp;bestand…</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Uit een bestand…</translation>
    </message>
    <message>
        <source>Add to %1 from a file</source>
        <translation>Uit een bestand toevoegen aan %1</translation>
    </message>
    <message>
        <source>Fill in the size, format and checksum of a file on this computer</source>
        <translation>De grootte, het formaat en de controlesom van een bestand op deze computer invullen</translation>
    </message>
    <message>
        <source>Choose the Data File</source>
        <translation>Databestand kiezen</translation>
    </message>
    <message>
        <source>Reading the data file…</source>
        <translation>Databestand lezen…</translation>
    </message>
    <message>
        <source>No distribution was added.</source>
        <translation>Er is geen distributie toegevoegd.</translation>
    </message>
    <message>
        <source>Add from a File</source>
        <translation>Toevoegen uit een bestand</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>V&amp;olgend paneel</translation>
    </message>
    <message>
        <source>Pre&amp;vious Pane</source>
        <translation>Vo&amp;rig paneel</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Voorvertoning</translation>
    </message>
    <message>
        <source>Preview of %1</source>
        <translation>Voorvertoning van %1</translation>
    </message>
    <message>
        <source>This is what a visitor can read. Each catalogue has a look of its own.</source>
        <translation>Dit is wat een bezoeker kan lezen. Elke catalogus heeft een eigen vormgeving.</translation>
    </message>
    <message>
        <source>&amp;Preview as a Visitor</source>
        <translation>&amp;Voorvertoning als bezoeker</translation>
    </message>
    <message>
        <source>Published by</source>
        <translation>Uitgegeven door</translation>
    </message>
    <message>
        <source>There is no description.</source>
        <translation>Er is geen beschrijving.</translation>
    </message>
    <message>
        <source>Get the data</source>
        <translation>Naar de data</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>en nog %1</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Contact</translation>
    </message>
    <message>
        <source>Cannot read &quot;%1&quot;: %2</source>
        <translation>&quot;%1&quot; is niet te lezen: %2</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Het is geen gewoon bestand.</translation>
    </message>
    <message>
        <source>Calculating the checksum of %1</source>
        <translation>Controlesom van %1 berekenen</translation>
    </message>
    <message>
        <source>You have cancelled.</source>
        <translation>U hebt geannuleerd.</translation>
    </message>
    <message>
        <source>It changed while it was read. Try again when it is complete.</source>
        <translation>Het is tijdens het lezen gewijzigd. Probeer het opnieuw als het compleet is.</translation>
    </message>
    <message>
        <source>For &apos;%1&apos;, nothing fitting is known for these fields, so they are empty: %2.</source>
        <translation>Voor &apos;%1&apos; is voor deze velden niets passends bekend, dus ze zijn leeg: %2.</translation>
    </message>
    <message>
        <source>The checksum is SHA-1, since %1 knows no other.</source>
        <translation>De controlesom is SHA-1, omdat %1 geen andere kent.</translation>
    </message>
    <message>
        <source>These rules know no distributions.</source>
        <translation>Deze regels kennen geen distributies.</translation>
    </message>
    <message>
        <source>The template &quot;%1&quot; cannot be read, and is left as it is. %2</source>
        <translation>Het sjabloon &quot;%1&quot; is niet te lezen, en is zo gelaten. %2</translation>
    </message>
    <message>
        <source>The template &quot;%1&quot; is from a later version of DCAT Steward, and is left as it is. Update the program to use it.</source>
        <translation>Het sjabloon &quot;%1&quot; is van een nieuwere versie van DCAT Steward, en is zo gelaten. Werk het programma bij om het te gebruiken.</translation>
    </message>
    <message>
        <source>It lacks its version, its name or its record.</source>
        <translation>De versie, de naam of het record ontbreekt.</translation>
    </message>
    <message>
        <source>There is a template called &apos;%1&apos; already. Choose another name.</source>
        <translation>Er is al een sjabloon met de naam &apos;%1&apos;. Kies een andere naam.</translation>
    </message>
    <message>
        <source>Cannot delete &quot;%1&quot;: %2</source>
        <translation>&quot;%1&quot; kan niet worden verwijderd: %2</translation>
    </message>
    <message>
        <source>A template needs a name.</source>
        <translation>Een sjabloon heeft een naam nodig.</translation>
    </message>
    <message>
        <source>This record holds nothing that can be used again.</source>
        <translation>Dit record bevat niets wat opnieuw kan worden gebruikt.</translation>
    </message>
</context>
</TS>
