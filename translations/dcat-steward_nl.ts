<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl_NL">
<context>
    <name>Tr</name>
    <message>
        <source>Use --profile to choose another than %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no format &apos;%1&apos;. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile to work by; the command &apos;profiles&apos; lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A SHACL file; may be repeated. Alone it gives all the rules, and with --profile it extends the profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to print the result: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1 COMMAND ...</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks, fixes, converts and publishes dataset metadata.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every command takes --help, --version and --lang en|nl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 errors found, or rejected by the server; 2 unreadable input, a wrong call, a conflict or a failed write or request.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1 %2 %3 [OPTION]...</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of arguments is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The base must be a whole address, such as https://example.org/.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes a file in the format that the name OUT ends in: .ttl, .nt, .rdf or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address against which relative addresses are completed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay Turtle out anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows another validator&apos;s report as findings on a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; exists, so nothing was written. Use --overwrite to replace it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder &quot;%1&quot; cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the file to write with -o.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the records with --record or --class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--format goes with --each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write, or with --each the folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record to write; may be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write all records of this kind, such as dcat:Dataset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a file for each record, named after its title.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace files that exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the files, but write nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes chosen records, with what they need, as their own files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saves a FAIR Data Point&apos;s record with its children, or other RDF on the web.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be repaired by itself, so nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the file to write with -o, or use --dry-run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 possible, with %3 left. Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 made, with %3 left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n fix(es)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Applies the safe repairs and fixes, and lists each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write; it may be IN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the fixes, but write nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sheet was made for %1, and is read by %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sheet was made for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sheet names no built-in profile, so %1 is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The merge brings %1 and changes %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n new record(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n existing record(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>There is no group &apos;%1&apos;. --dry-run lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group %1, merged:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group %1, left:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groups merged: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Either name the files to merge into IN, or use --agents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--group goes with --agents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge the agents and contact points that are surely the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge this group instead, even with a doubt; may be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merges other files into IN, or its duplicate agents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing had to be rewritten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewritten:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 finds no error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still to supply or correct for %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name both profiles, with --from and --to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves records to another profile, and lists what must still be supplied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile that the file was written for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile to move it to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot tell what format to write from the name &quot;%1&quot;. End it in .ttl, .nt, .rdf or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a workbook, so it was not overwritten with text. Choose another name to write to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the profiles, or the classes and fields of one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no token for %1. Put a token or an API key in DCAT_STEWARD_TOKEN, or sign in once in the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parent &apos;%1&apos; is not the address of a record on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publishing cannot be taken back. Use --draft to store drafts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This server has no place for it, so it is not sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server&apos;s rules refuse this, so nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was sent. Fetch the server&apos;s version and make your change there, or publish from the window, which asks what to do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There was nothing to send.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publishing again goes on from here, and makes no duplicates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the server with --to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server. Its token or API key comes from DCAT_STEWARD_TOKEN or the keychain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record on the server under which new records go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store drafts. Without this, records become public for good.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the plan, but send nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Creates or updates a file&apos;s records on a FAIR Data Point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no record &apos;%1&apos; in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no kind of record. Write it as dcat:Dataset, or as a whole address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no record of the kind &apos;%1&apos; in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no field. Write it as dct:title, or as a whole address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no field &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no field &apos;%1&apos;. Did you mean %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no field &apos;%2&apos; for these records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 › %2: &apos;%3&apos; becomes &apos;%4&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values replaced: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the text to find with --find, and what it becomes with --with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --%1 only once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text to find.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it becomes; may be empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only in this field, such as dct:title.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only in this record; may be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only in records of this kind, such as dcat:Dataset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tell capitals from small letters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find whole words only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace in web and e-mail addresses too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds and replaces text in the values of records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the changes, but write nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the name and password out of the address. Put a token or an API key in DCAT_STEWARD_TOKEN instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a whole web address, such as https://fdp.example.org.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what to do with one of --value, --add and --clear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--clear takes no text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a language code. Write it as nl or en-GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the records with either --record or --class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one field with --field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) changed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Changes a field of one record, or of all records of a kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record to change; may be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change all records of this kind, such as dcat:Dataset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field to change, such as dct:title.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the values by these, typed as in a form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add these values, and keep those that are there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Touch only the text in this language, such as nl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A collection sheet is an Excel workbook, so end its name in .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an empty sheet for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes an empty collection sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks files, and reports what is wrong in them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also list recommended fields that are empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 See %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; or: </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 and %3 under %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (no longer in use)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no list &apos;%1&apos;. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the controlled lists, or the choices in one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please Wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find and Re&amp;place…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Merge Duplicate Agents…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mer&amp;ge Other Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the C&amp;hosen Records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find and Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No value would change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the text to find, and where it is looked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values that change: %L1. Undo takes it all back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those with a warning (%L1) come first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge Duplicate Agents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no duplicates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two people, organisations or contact points have the same identifier, e-mail address or name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each group that you tick becomes one, with all its values, and the links follow. Undo takes it all back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why they seem the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why they may differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge Other Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metadata records and sheets (*.ttl *.nt *.rdf *.xml *.turtle *.xlsx);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was merged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file holds all of that already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fields in which the files disagree come first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files are merged. Undo takes it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be done yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source text has a fault. Mend it first, in the Source pane or with Fix All.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same goes for %1 more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovering your work…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your work is recovered. It is not saved yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening &quot;%1&quot;…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>metadata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turtle (*.ttl);;N-Triples (*.nt);;RDF/XML (*.rdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving &quot;%1&quot;…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not saved. Your work is still open; try another place with Save As.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Saved, with %n error(s) still to mend.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you do not save them, they are lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules chosen for this file cannot be used. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another under Profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is checked against %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source text has a fault. Mend it there, or try Fix All; the form comes back by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has no records. Use Add, on the left, to make one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix them all…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one fix for all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type one value for all…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One Value for All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, for every record that has this problem:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This mends none of these problems.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix the Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This changes %L1 of the %L2 places. Undo takes it all back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n fix(es) made.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The language changes when you next start DCAT Steward.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Built in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Updated on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Update from the Publisher</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove the Import or Update</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publisher and terms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a SKOS File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of your own, for the &amp;field:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The update was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downloading: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list is up to date, and works offline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asking the publisher…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a SKOS File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SKOS lists (*.ttl *.rdf *.nt *.xml);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field %1 now offers this list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The lists in use are as they were.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An editor for dataset metadata.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile to work by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one file at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your settings were damaged, and start anew. The old ones are in &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is your recovered work. Open &quot;%1&quot; when you are done with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules that you chose cannot be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catalogue&apos;s Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save the Problems as a Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover &amp;Unsaved Work…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport a Collection Sheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export an E&amp;mpty Sheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a Sheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remar&amp;ks on the Sheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find a Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About DCAT Steward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An editor for dataset metadata. Free software under the MIT licence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its changes and yours do not clash, so merging keeps both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its changes and yours clash here:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They cannot be merged. Save As keeps your version in another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s format has no place for your comments, so merging drops them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Merge, with My Values Where They Clash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwriting it loses its changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was deleted or moved, or its drive is gone. Save to keep what is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have no unsaved changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reloading drops your unsaved changes; Undo brings them back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comments that you typed in the source now stand at the end of the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be reloaded. Your work is still open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reloaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was changed by another program or window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n field(s) to fill in</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show more (%L1 left)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show empty recommended fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not valid Turtle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source text has a fault, so nothing can be checked yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has no records yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file meets the rules of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not ready yet by the rules of %1. You can save at any time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules that the forms and the check follow. Changing them never changes your data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rules cannot be used, so %1 stays in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an &amp;Extension…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Only a &amp;Shapes File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reload the Shapes Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lists…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look-&amp;up Services…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Only a Shapes File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an Extension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SHACL shapes (*.ttl *.nt *.rdf *.shacl);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Change Address (IRI)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The %n record(s) beneath it will be deleted too.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It will be removed from the %n record(s) in which it is used.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Delete &apos;%1&apos;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted &apos;%1&apos;. Undo brings it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Links to them in other records will be removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The %n record(s) beneath them will be deleted too.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n record(s)?</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n Record(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted %n record(s). Undo takes that back.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The address (IRI) identifies this record worldwide, and need not lead to a web page. Links to it in this file will follow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the Chosen Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the files that exist already (%L1)?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No record is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the records to export first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the %L1 chosen records?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their parts, distributions and agents go with them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Into &amp;One File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A File &amp;Each…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting the records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files written: %L1 of %L2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover your unsaved work on a new file?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover your unsaved work on &quot;%1&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DCAT Steward ended before it was saved. Your last change is of %1. Recovering changes no file until you save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some unsaved work cannot be recovered, since its copy is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is left of it is kept in &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your unsaved work could not be recovered after a crash, so save often. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is more to recover, under File, Recover Unsaved Work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This one is for you to mend.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Migrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix &amp;All…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tidy the Layout…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for repairs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is not valid Turtle, but it can be repaired. Nothing is left out, and the file itself changes only when you save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is not valid Turtle. What cannot be repaired for you is marked in the source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Show the Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for fixes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can be fixed without asking you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A problem that has several possible fixes offers them at its field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These fixes each have one sensible result, and add no facts. Undo takes them all back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fix All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the file out anew?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tidy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tidying the layout…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be tidied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tidy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is laid out anew. Undo takes it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the migration…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The records cannot be migrated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For you to supply: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Migrating rewrites what differs between the profiles, and keeps everything else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Migrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes, and what is still needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile could not be switched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match &amp;case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W&amp;hole words only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also in web and e-mail &amp;addresses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chosen records (%L1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preview…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace &amp;with:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ield:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Records:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a Catalogue&apos;s Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Catalogue&apos;s Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste a Catalogue&apos;s Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The catalogue&apos;s report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did a catalogue reject this file? Open or paste its report, to see it on your own fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be read as a report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report finds nothing wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 mended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Problems as a Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page (*.html);;Table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report is saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open from a Server</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;With the records beneath it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This server has no records to show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The public records on %1. Drafts show only when you sign in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The records on %1, drafts included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is saved, but not the note of where its records were published. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the &amp;Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Only %1, and what is beneath</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Where they belong; a new catalogue goes at the top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Under a record that I choose on the server</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As &amp;drafts, seen only by those who sign in to the server</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;All records in this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publish to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pu&amp;blished, for everyone to see. This cannot be taken back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This server has no catalogue yet. Publish a catalogue first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the record on the server that yours go under.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan for Publishing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What happens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to send to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been sent to %1 yet. To create: %2. To change: %3. Unchanged: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To make public: %1. Publishing cannot be taken back: a record never becomes a draft again, and only the server&apos;s administrator can delete it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drafts stay drafts. A change to a published record is public at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Publish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have stopped publishing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not everything was sent. Publish again to go on from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 selected records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules of %1 refuse these records, so they were not sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reasons are listed under Catalogue&apos;s Report. Mend them, and publish again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This server has no place for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan names %1 more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you go on, their work is undone. To look at it first, cancel and use Open from a Server.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace what is on the server with your version?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace with Mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publishing to %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything in the plan was done on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your file is unchanged. Publishing again goes on from here, and makes no duplicates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publishing did not finish.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publishing Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publishing Did Not Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was done before it stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the address of a FAIR Data Point, of one of its records, or of any metadata file on the web. Sign in to see drafts too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which FAIR Data Point do you want to publish to? You will see the plan before anything is sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign In Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 no longer accepts your sign-in; it may have expired. Sign in again to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sign-in is kept for this server. Choose another way to sign in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signing in…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open from a Ser&amp;ver…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Publish…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fetching from %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fetching the records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file cannot be published.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its source has a fault. Mend that first, under View, Source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &quot;%1&quot; before publishing?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a saved file can be published. What you publish is noted beside it, so that publishing again updates the same records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records on the server</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listing the records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Published</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;onnect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forget This Sign-in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sign in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;E-mail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>API &amp;key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The keychain of this computer did not let go of it. Remove the entry for DCAT Steward there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give an address such as https://fdp.example.org.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the e-mail address of your account on this server.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give your password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste the API key that you made on the server.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As last time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sign-in: public records only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With e-mail address and password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With an API key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look-up Services</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave an address empty to use the usual one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional; with one, ROR allows more searches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ROR client ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What Belongs Where?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the record that each belongs to. You can also link them later, in the form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it for now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the sheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sheet can be exported yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>collection-sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>empty-collection-sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a Collection Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting the sheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet was not exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet for %1 is exported to &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sheet can be imported yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing the sheet with your records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no change to your records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks on the sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; brings %2 and changes %3. Undo takes it all back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks on the sheet come first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The records of &quot;%1&quot; are now a new file, which is not saved yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks on the Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This could not be read as it stood, or had to be assumed. To see it again, choose File, Remarks on the Sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the latest changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the source…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is large, so its source is brought up to date only when you ask.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has a line that is too long to show here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check or change a record or a filled-in sheet. You can also drop a file on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at an example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The complete catalogue of an invented sleep study, to explore and to try things on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export an empty sheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An Excel workbook for a researcher to fill in, made for the profile above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open from a server…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fetch records from a FAIR Data Point, or from any address on the web.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe your data for a catalogue, and see at once whether it will be accepted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start a new description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or collect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rules have no kind of record to list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name leads to no file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is a folder or a device, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder is not there. Its drive may have been disconnected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full, or you have used all the room that you may.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drive is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder is read-only for you, or another program holds the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drive does not answer. It may have been disconnected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The system says: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot save &quot;%1&quot;: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language to speak: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no language &apos;%1&apos; for --lang. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 times: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address %1 stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same identifier: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same e-mail address: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same name: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their identifiers differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their names differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their e-mail addresses differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would get more values than it may have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the file that the records come from. Choose another name or folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gets %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gets more values than it may have: %2. All are kept, for you to choose from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: Its relative addresses are completed with the place of that file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is left of the value, so it is removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a valid address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid for its field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not in the list of its field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a valid address, so the record keeps its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another record has this address, so the record keeps its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its own address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No value was typed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change &apos;%1&apos; to &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change to &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file as a whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 missing: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no longer in use. Choose a current value from the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the list &apos;%2&apos;. Choose a value from the list, unless you know that this one is newer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 That is the case here, so fill it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This field is recommended, and empty. Fill it in if it applies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has no record of a kind that %1 knows, so nothing was checked. Is it the right file, and the right profile?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot tell what format to write from the name &quot;%1&quot;. End it in .ttl, .nt or .rdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was changed by another program since it was read, or can no longer be read, so it was not overwritten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 It is kept as it was typed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &apos;%2&apos; can mean several things, so nothing was changed. Give one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an address. Write it as https://example.org/dataset/1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record &apos;%1&apos; has this address already. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source has a fault. Mend it first, or save as Turtle (.ttl).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The changes did not fit the layout of the file, so it was laid out anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comments were left out of the N-Triples file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No comment is lost, but those inside a record will go from their line to above that record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address &apos;%1&apos; holds a sign that no address may have, and was saved as &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a short name written as if it were a whole address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is several addresses in one. Give each separately.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address &apos;%1&apos; holds a space or another sign that an address cannot have. Such a sign is saved in its % form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address &apos;%1&apos; is incomplete. Start it with https:// or mailto:.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no term %1 for this, so a catalogue ignores it. It should probably be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no term %1 for this, so a catalogue ignores it. Check its spelling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of record &apos;%1&apos; is written as text, so a catalogue ignores it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This value is empty. Fill it in, or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has spaces before or after it. Remove them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; looks like several keywords. Give each separately, so that it can be found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This record does not say what kind it is, so a catalogue skips it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use in another record&apos;s field &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a group of details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The e-mail address &apos;%1&apos; is not valid. Write it as name@example.org.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a web address. Write it as https://example.org/page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a record. Choose one from the list, or paste its web address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is plain text, but this field has parts of its own. Remove it and fill those in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a choice from the list. Pick one from the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number that fits here. Write digits only, such as 1200.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number. Write it as 12.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither yes nor no. Choose one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a size. Write it as 2.5 GB, or as a number of bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid date. Write it as 2024-03-15, or use the calendar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a length of time. Write it as 1 day or 15 minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the form that this field needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the form that this field needs. An example: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be stored as a date with a time and a time zone. Enter it again, or use the calendar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is stored as a link, but must be text. Enter it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must not have a language here. Set its language to none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a language. Choose one beside the text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not stored as a choice from the list. Pick it from the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is stored as text, but must be a link. Enter it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is stored as the wrong kind of value. Enter it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This field is expected, and empty. Fill it in if you can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This mandatory field is missing. Fill it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This field needs at least %n value(s). Add more.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>This field is not allowed here. Remove its values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one value is allowed. Remove the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) are allowed. Remove the others.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not described in this file as a record of the kind &apos;%2&apos;. Choose one that is, or add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not marked as a record of the kind &apos;%2&apos;. Choose one that is, or give it that type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a kind of value that this field takes. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not meet the rules for these fields together: %2. Check them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the form that this field needs. It must match: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too low. It must be more than %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too low. It must be at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too high. It must be less than %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too high. It must be at most %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>&apos;%1&apos; is too short. Write at least %n character(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&apos;%1&apos; is too long. Write at most %n character(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be in one of these languages: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two values are in the same language. Keep one for each language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be both here and in the field &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must not be both here and in the field &apos;%2&apos;. Remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must come before the value of &apos;%2&apos;. Correct one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; must not come after the value of &apos;%2&apos;. Correct one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ruled out here. Change or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has problems of its own. Correct its fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>At least %n value(s) must be of the kind that the profile asks for here.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) may be of the kind that the profile limits here.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The profile does not allow this field here. Remove &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value &apos;%1&apos; is required here. Add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not allowed here. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This record has no address of its own, and needs one. Open it, and choose Change address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This holds a group of details where a single value or address is expected. Enter that in its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not exact enough to be sure. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no FAIR Data Point at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a token or an API key: it has spaces or odd signs in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not know this e-mail address with this password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sent an answer that is not that of a FAIR Data Point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not accept your token or API key; it may have expired. Sign in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 allows this only when you are signed in (error 403).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not allow you to do this (error 403). Ask its administrator for the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot answer in the format that is needed (error 406). Check that this is the address of the server itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 It says: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answer of %1 cannot be read: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fetching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server has no record %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is linked to, but is no record on this server.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publishing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server did not say where it has put the record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was created as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone changed it on the server just now, so it was left alone. Publish again to see what to do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was changed at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is now public at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server gave %1 the licence %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server states that access to %1 is unrestricted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server refused it, and says why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was written by a later version of DCAT Steward. Publish with that version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was damaged, and is set aside. Records are matched by their identifier or title instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the file first, so that it can be remembered what was published.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing with the server</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone has deleted it from the server.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stays under %1, since the server cannot move a record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot go under %2. Choose another parent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a parent on the server. Choose the record that it goes under.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is published already, so the change is public at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link %1 to &apos;%2&apos; is left out: that is no record that goes to this server.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone has changed it on the server. You have not, so theirs stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone has changed it on the server since you last published or fetched it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server has this record already, as %1, with other values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could not be checked against the server&apos;s rules: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create and publish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create as a draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change and publish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publish the draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign in to %1 first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A record has one parent on the server, so it will not also be under %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no record of a kind that this server takes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This server has no place for a record of the kind &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server may fail on &apos;%1&apos; in %2, which is not well formed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server may fail on &apos;%1&apos; in %2, which is not the kind of value that it expects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address &apos;%1&apos; in %2 is incomplete, and the server will complete it with its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no licence, so the server will give it a default one, usually CC0: free for anyone to use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no access rights, so the server will state that access is unrestricted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no title, on which the server may fail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server will drop its type %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server will replace its label by its title.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server will replace its release date, date of change and theme list by its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; in %2 does not go to this server, so only its address is sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There can be no ORCID &apos;%1&apos;: it has a typing error. Copy it from orcid.org.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There can be no ROR identifier &apos;%1&apos;: it has a typing error. Copy it from ror.org.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing in this file points to a profile, so it is checked against %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file looks like %1 (it uses %2), so it is checked against that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape ends too early. Check its brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape cannot be read from &apos;%1&apos; on. Write each point as longitude and latitude, with commas between points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point %1 %2 is not on the globe. Write longitude (-180 to 180) first, then latitude (-90 to 90).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point has one longitude and one latitude, with a space between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line needs at least two points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An area needs at least four points, and the last must repeat the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a shape. Give a box as west, south, east, north, or write POINT(5.1 52.1) or POLYGON((…)).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no profile &apos;%1&apos;. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no SHACL shapes in this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time is taken to be midnight, UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time is taken to be midnight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time zone is taken to be UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n year(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RDF/XML needs the Raptor library, which cannot be loaded: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid RDF/XML. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is JSON-LD, which is not read yet. Export the record as Turtle (.ttl), or convert it, for example with Apache Jena&apos;s riot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page, not a metadata record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a workbook or another packed file, not a Turtle file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was saved, because the result could not be read back: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was saved, because the result would differ from your data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid language code. Write it as nl or en-GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The attribute &apos;%1&apos; of &lt;%2&gt; needs a prefix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot stand where a record is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot stand where a field is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; has rdf:%2, as a field does, but stands directly in &lt;%3&gt;, where a record is expected. Put an &lt;rdf:Description&gt; around it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field &lt;%1&gt; cannot have rdf:%2. Use rdf:resource to give an address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rdf:%1 takes a short name, not &apos;%2&apos;. Use rdf:about or rdf:resource to give an address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot have both rdf:%2 and rdf:%3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot have other attributes beside rdf:%2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs a prefix. If it is part of a text, write &apos;&lt;&apos; as &amp;lt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is XML, but not RDF/XML: &lt;%1&gt; does not declare the namespace %2. Export the record as RDF/XML or Turtle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; has both a value in its attributes and one between its tags. Keep one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds more than one record. Give each its own &lt;%1&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds text, so it cannot also hold &lt;%2&gt;. If that is part of the text, write &apos;&lt;&apos; as &amp;lt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text &apos;%1&apos; in &lt;%2&gt; belongs to no field. Move or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RDF/XML cannot hold the field &lt;%1&gt;, because its address cannot be written as an XML name. Save as Turtle (.ttl) instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RDF/XML cannot hold the invisible character %1 in the value &apos;%2&apos; of %3. Remove it, or save as Turtle (.ttl) instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file starts as %1 text, but is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is in %1. It will be saved as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not UTF-8, so its encoding was guessed: Windows-1252 (Western European). Check letters with accents. It will be saved as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a curly quote. Use a straight one: &quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A slash cannot stand here. Start a comment with #, and write a name that holds a slash in full, between &lt; and &gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is an invisible character here (%1). Delete it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The character %1 cannot stand here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends without its final dot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends before a closing ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends before a closing ).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends in the middle of a record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A record cannot start with &apos;%1&apos;. Check the punctuation before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A field name such as dct:title is expected, not &apos;%1&apos;. Check the punctuation before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value is expected, not &apos;%1&apos;. Text goes between quotes, and an address between &lt; and &gt;. Check the punctuation before it too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A type such as xsd:date is expected after ^^, not &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A prefix that ends in a colon is expected, not &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An address between &lt; and &gt; is expected, not &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This declaration needs a dot at its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A semicolon, comma or dot is missing before &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A semicolon, comma or closing ] is missing before &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A closing ) is missing before &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This backslash does not start a valid code. Write a backslash itself as \\ in text, and as %5C in an address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This text has no closing quote. Text of several lines goes between three quotes: &quot;&quot;&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This address has no closing &gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An address cannot hold a space. Remove it, or write it as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An address cannot hold the character %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brackets here are nested deeper than the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The prefix &apos;%1:&apos; is not declared. Add an @prefix line for it at the top, or write the address between &lt; and &gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The prefix &apos;%1:&apos; is not declared. Add this line at the top: @prefix %1: &lt;%2&gt; .</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a valid name, number or language code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The declaration &apos;%1&apos; is not read, for safety. Remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DOCTYPE refers to the external file &apos;%1&apos;. For safety, other files are never opened. Remove the DOCTYPE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The external entity &apos;%1&apos; refers to &apos;%2&apos;. For safety, other files are never opened. Write its text in the file itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The entity &apos;%1&apos; expands beyond the limit of %2 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The XML is nested more deeply than the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends before &lt;%1&gt; of line %2 is closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; of line %2 is not closed before &lt;/%3&gt;. Add &lt;/%1&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The prefix &apos;%1&apos; is not declared. Add xmlns:%1 with its address to the first element.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XML does not allow the invisible character %1 here. Remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XML does not allow a bare &apos;&amp;&apos;. Write it as &amp;amp;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The XML is damaged here: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file says that it is in the encoding %1, but cannot be read that way. Save it as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was read as %1, as its first line asks, but it looks like UTF-8. Check letters with accents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is busy. Try again in %2 seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is busy. Try again in a few minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a problem of its own (error %2). Try again later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 points on to %2, where nothing was sent. Use that address if you trust it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has nothing at this address (error %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 refused the request (error %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to %1 broke off. Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No secure connection to %1 could be made: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be reached. Check your network connection. (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sent an empty answer. Try again later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sent a web page in place of data. You may have to sign in to your network first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a web address. It must start with https:// or http://.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signing in to %1 needs an address that starts with https://. Otherwise anyone on the way could read your password or key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 points on to &apos;%2&apos;, which is not a web address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 points on to an address that is not encrypted, so it was not followed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 did not answer for %2 seconds. Try again later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answer of %1 is larger than the limit of %2 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 points on to another address more often than the limit of %2 times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 refused the search: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answer of %1 is not understood. Check its address in the settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No download address is known for this list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The download cannot be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep only &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark it as: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trying fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store &apos;%1&apos; as a link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the empty value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the spaces around &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change &apos;%1&apos; to the list&apos;s &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store &apos;%1&apos; as %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text in the language &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plain text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split into: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no migration from &apos;%1&apos; to &apos;%2&apos;. Choose from: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewriting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The migration was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The migration rules cannot be read at: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The migration rules are not in a format that this version reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is now stored as %2 instead of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is copied from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is filled in, since %2 is &apos;%3&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is now marked as a record of the kind &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is replaced by the choice &apos;%2&apos; from the list that %3 uses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is now stored as the kind of value that %2 asks for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is now written as &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report is damaged or incomplete. Copy the whole of it, or ask for it as a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report says that the record was rejected, but lists no reason. Ask for the whole report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You were not signed in, or your sign-in had expired. Sign in and send the record again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your account is not allowed to do this. Ask the catalogue&apos;s administrator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server does not know the address. Check the catalogue that the record is part of.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server had a fault of its own. Try again later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server refused the request without naming a field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is JSON, in which reports are not read. Ask for the report as Turtle, XML or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a server&apos;s error message, not a report on the record. %1 The server said: &apos;%2&apos; (status %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page. Download the report from it as Turtle, XML or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF or another file that is not plain text. Ask for the report as Turtle, XML or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a metadata file, not a validator&apos;s report on one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No validator&apos;s findings were recognised in this text. It says: &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Severity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other validator misses a value here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other validator allows fewer values here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other validator allows one value for each language here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not the kind of value that the other validator expects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not in the form that the other validator expects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not among the choices that the other validator allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has details that the other validator does not accept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other validator does not allow this field here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not accepted by the other validator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What this is about was not found in this file. The report says: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This fits %1 places, and the report does not say which (%2). The report says: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2. Hints: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked against %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metadata report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An error must be corrected before a catalogue accepts the record. A warning is very likely a mistake. A hint names a recommended field that is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added the closing &gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote it as a code that an address can hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed the space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An address must stand between &lt; and &gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the address between &lt; and &gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &apos;%1&apos; cannot hold the character %2 as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a backslash before it, which keeps it in the name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>@prefix and @base are written in lower case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote it in lower case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a colon straight after the prefix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added the missing dot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This code does not stand for a character.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joined the two halves of the code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Doubled the backslashes, so that they stay in the text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This [ has no closing ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added the closing ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The prefix &apos;%1:&apos; is not declared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declared it at the top as &lt;%1&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another value follows, so a comma belongs here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added the missing comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed it to a comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another field follows, so a semicolon belongs here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added the missing semicolon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed it to a semicolon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record ends here, so a dot belongs here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed it to a dot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ] has no opening [.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the lines between three quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made the quotes straight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added the closing quote.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text ends at this quote, but more follows. Write a quote inside text with a backslash before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept the quotes as part of the text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This text ends with one quote too many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This text has no opening quote.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added the opening quote.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaced it with a plain space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comment must start with #.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started the comment with #.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The words true and false are written in lower case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type of a value goes after ^^.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added the second ^.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote the language code with a hyphen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A space cannot stand here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write in the folder &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot make the folder &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: you changed or used it, and it was deleted or replaced in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: you deleted or replaced it, and it was changed or used in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2: you have &apos;%3&apos;, and the file has &apos;%4&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two cannot be merged while your source has a fault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two cannot be merged, since the file had a fault when it was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two cannot be merged, since the file now has a fault: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shapes are nested deeper than the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape %1 uses %2, which this program cannot run. That rule was not checked, so the catalogue may find more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape %1 is malformed: &apos;%2&apos; is not a valid value for %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sheet was made by a later version of DCAT Steward. Open it with that version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a language code, so the text has no language. Write it as nl or en.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is taken to mean that there is no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is what a formula left where it has no result. Type the value itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spreadsheet has made a date of what was typed: &apos;%1&apos;. Check that this was meant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile has no field %1 here, so &apos;%2&apos; was taken unchecked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an empty column. Fill it in, on the tab for &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; fits several columns. Pick one by its heading, on the tab for &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the heading of a column on the tab for &apos;%2&apos;. Describe it there, and pick it here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its row names no field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its row has no address of a record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be read as &apos;%2&apos;, and is kept as text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is taken to be &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mandatory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words, with ; between them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size, such as 2.5 GB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date, such as 2024-03-15</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of time, such as 1 day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>West, south, east, north</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick from the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a column of the tab &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address (IRI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifies the record. Leave it as it is, or empty for a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is taken to be %2, which is listed under %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is put under %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet does not say to which record &apos;%1&apos; belongs (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No record uses &apos;%1&apos;. Pick it in the field to which it belongs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile has no such kind of record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its column is not a record. If it is meant as one, fill in its title or name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not an address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column &apos;%1&apos; has this address too, so this record gets a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filling the tabs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was exported is damaged here, so one record is read from its cells alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tab has no row of headings such as &apos;Property URI&apos;, so nothing on it was imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tab &apos;%1&apos;, cell %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; was not imported. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This workbook is not a collection sheet: no tab has the heading &apos;Property URI&apos; above a row for each field. Export an empty sheet, and copy the values into that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is outside the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text above the headings of the tab &apos;%1&apos; was not imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Property label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Property URI</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requirement level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cardinality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot make the folder &quot;%1&quot; to keep the list in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither an imported list nor an update.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot remove the list: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is another list than &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a list of choices: it holds no SKOS concepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the choices in this list has a name (skos:prefLabel).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The index of vocabularies is damaged, or is for another version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The vocabulary &apos;%1&apos; uses the unknown rules &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a list that comes with the program can be updated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A column for each record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each tab is for one kind of record. Fill in a column under a blue heading for each. The heading is the record&apos;s name in this workbook, and you may overwrite it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One value in a row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A field can have several rows: one for each value, and one for each language. For more values, insert a copy of the row. Commas and line breaks are part of a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keywords and choices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a choice from the cell&apos;s list, or type it. Keywords and choices may also share a cell, with semicolons between them and never commas: asthma; copd; lung.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People, periods and so on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe each in a column on its own tab. Then pick the heading of that column wherever it belongs, as often as you need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it empty for a new record. Keep an address that is filled in: the record is recognised by it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the year first, as in 2024-03-15.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every record needs this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is needed in some cases; the help says when.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill this in if you can: it helps others to find the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill this in if it applies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still to fill in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mandatory value is missing. Skip a tab that you have no use for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A red corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at the cell to read what was wrong with it when this workbook was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it as an Excel workbook (.xlsx), without a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden tabs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One holds the values as they were exported, so that only your changes are taken over. Another holds the lists of choices. Leave both in place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tab carries what the other tabs have no field for. You can leave it as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collection sheet for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to fill it in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the colours mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending it back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text in cell %1 of the tab &apos;%2&apos; continues on the tab &apos;Long texts&apos;, but the rest is no longer there. Copy that tab back from the workbook as it was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it in Excel or LibreOffice, and save it as an Excel workbook (.xlsx).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the collection sheet, which is an .xlsx file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This workbook is protected with a password. Open it in Excel or LibreOffice, and save a copy without the password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a Word document, not a workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a workbook in the old Excel format (.xls).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is empty. Ask for a new copy of the workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF document, not a workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a spreadsheet that was saved as plain XML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page (HTML), not a workbook. Download the workbook again. If Excel or LibreOffice shows the records in this file, save it there as an Excel workbook (.xlsx).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file holds RDF, not a workbook. Give it a name that ends in .ttl for Turtle or .rdf for RDF/XML, and open it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is plain text, such as CSV, and not a workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is not an Excel workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a workbook in Excel&apos;s binary format (.xlsb).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an OpenDocument spreadsheet (.ods).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a file of Apple Numbers. Open it there, and export it as an Excel workbook (.xlsx).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PowerPoint presentation, not a workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an OpenDocument file, but not a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its list of tabs is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a zip archive, not a workbook. Unpack it, and open the workbook that is in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tab &apos;%1&apos; would need %L2 rows, and a worksheet holds %L3 at most. Divide the records over several workbooks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tab &apos;%1&apos; would need %L2 columns, and a worksheet holds %L3 at most. Divide the records over several workbooks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A text that a cell cannot hold continues here. You may change the text, but keep every row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook cannot be made. See whether there is room in the folder for temporary files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the workbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tab &apos;%1&apos; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook cannot be made, because the folder for temporary files cannot be used: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text of cell %1 on the tab &apos;%2&apos; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This workbook has more than the limit of %L1 filled cells. Divide the records over several workbooks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tab &apos;%1&apos; has a cell in a place that no worksheet has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the workbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; is nested deeper than the limit of %2 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; declares a document type or entities, which a workbook may not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; is not valid XML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This workbook is damaged. %1 Ask for a new copy, or let Excel or LibreOffice repair it and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This workbook is larger than the limit of %1 MB when it is unpacked. Divide the records over several workbooks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be unpacked, and may have been cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is a zip archive with a password. Unpack it, and open the workbook that is in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its part &apos;%1&apos; cannot be unpacked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of value of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose, or type to search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose or search, for example: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a day from the calendar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Box…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter an area by its western, southern, eastern and northern edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;West (longitude)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;South (latitude)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;East (longitude)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;North (latitude)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give four numbers: west before east, within ±180,
and south before north, within ±90.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use This Box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language of this text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open this address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This value is too long to edit in the form (%1). It is saved as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the choices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to choose from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, mandatory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type one and press Enter, for example: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from this file, or paste a web address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search these values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the selected values from this field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look up…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look up by name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name to search for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look Up Online</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where to search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use This One</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you type is sent to this service when you press Search.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 You can still type or paste the address in the form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was found. Try fewer or other words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>And %n more; see the list of problems.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Choose existing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Used by %n record(s); a change here applies to all.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Used more than once in this record; a change here applies to each use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not described in this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in a new one, or choose one from this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 filled in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search by name, or paste a web address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show more fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in the profile; kept when you save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of another field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of another field, such as dct:provenance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The form has this field already, as &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a name with a known prefix, such as dct:provenance, or a whole web address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No field has those words in its name or its help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no address of its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 without a title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No mandatory fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n mandatory field(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change a Field of %n Record(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Set it to this value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add this value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;hange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Field:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;What to do:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting text leaves other languages as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from this file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a value, or choose to clear the field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Change %1 of %n Record(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %n record(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; can mean several things. Give one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing in this file is called &apos;%1&apos;. Describe it in a form first, or give its web address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several records are called &apos;%1&apos;. Choose one with Change a Field, or give its address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit the Cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;lear the Cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a &amp;Field…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a Field…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set, add to or clear a field of all selected records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete the Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2 shown, %L3 selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copied cells (%1 down, %2 across) do not fit in the table from here. Pasting does not add records or columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Changed %n cell(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The first column only names the record, and was left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop filtering by this value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With or without problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With errors or warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n record(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Search the values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a value to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe a value that is not in the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this value of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a translation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add another</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
