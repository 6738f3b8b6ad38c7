<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Tr</name>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation>
            <numerusform>%n error</numerusform>
            <numerusform>%n errors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n warning</numerusform>
            <numerusform>%n warnings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved, with %n error(s) still to mend.</source>
        <translation>
            <numerusform>Saved, with %n error still to mend.</numerusform>
            <numerusform>Saved, with %n errors still to mend.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change a Field of %n Record(s)</source>
        <translation>
            <numerusform>Change a Field of %n Record</numerusform>
            <numerusform>Change a Field of %n Records</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change %1 of %n Record(s)</source>
        <translation>
            <numerusform>Change %1 of %n Record</numerusform>
            <numerusform>Change %1 of %n Records</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %n record(s).</source>
        <translation>
            <numerusform>Changed %n record.</numerusform>
            <numerusform>Changed %n records.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %n cell(s).</source>
        <translation>
            <numerusform>Changed %n cell.</numerusform>
            <numerusform>Changed %n cells.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n record(s)</source>
        <translation>
            <numerusform>%n record</numerusform>
            <numerusform>%n records</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n record(s) beneath them will be deleted too.</source>
        <translation>
            <numerusform>The %n record beneath them will be deleted too.</numerusform>
            <numerusform>The %n records beneath them will be deleted too.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n record(s)?</source>
        <translation>
            <numerusform>Delete %n record?</numerusform>
            <numerusform>Delete %n records?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n Record(s)</source>
        <translation>
            <numerusform>Delete %n Record</numerusform>
            <numerusform>Delete %n Records</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted %n record(s). Undo takes that back.</source>
        <translation>
            <numerusform>Deleted %n record. Undo takes that back.</numerusform>
            <numerusform>Deleted %n records. Undo takes that back.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n field(s) to fill in</source>
        <translation>
            <numerusform>%n field to fill in</numerusform>
            <numerusform>%n fields to fill in</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n record(s) beneath it will be deleted too.</source>
        <translation>
            <numerusform>The %n record beneath it will be deleted too.</numerusform>
            <numerusform>The %n records beneath it will be deleted too.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It will be removed from the %n record(s) in which it is used.</source>
        <translation>
            <numerusform>It will be removed from the %n record in which it is used.</numerusform>
            <numerusform>It will be removed from the %n records in which it is used.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This field needs at least %n value(s). Add more.</source>
        <translation>
            <numerusform>This field needs at least %n value. Add more.</numerusform>
            <numerusform>This field needs at least %n values. Add more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) are allowed. Remove the others.</source>
        <translation>
            <numerusform>At most %n value is allowed. Remove the others.</numerusform>
            <numerusform>At most %n values are allowed. Remove the others.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&apos;%1&apos; is too short. Write at least %n character(s).</source>
        <translation>
            <numerusform>&apos;%1&apos; is too short. Write at least %n character.</numerusform>
            <numerusform>&apos;%1&apos; is too short. Write at least %n characters.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&apos;%1&apos; is too long. Write at most %n character(s).</source>
        <translation>
            <numerusform>&apos;%1&apos; is too long. Write at most %n character.</numerusform>
            <numerusform>&apos;%1&apos; is too long. Write at most %n characters.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At least %n value(s) must be of the kind that the profile asks for here.</source>
        <translation>
            <numerusform>At least %n value must be of the kind that the profile asks for here.</numerusform>
            <numerusform>At least %n values must be of the kind that the profile asks for here.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) may be of the kind that the profile limits here.</source>
        <translation>
            <numerusform>At most %n value may be of the kind that the profile limits here.</numerusform>
            <numerusform>At most %n values may be of the kind that the profile limits here.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %n more; see the list of problems.</source>
        <translation>
            <numerusform>And %n more; see the list of problems.</numerusform>
            <numerusform>And %n more; see the list of problems.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Used by %n record(s); a change here applies to all.</source>
        <translation>
            <numerusform>Used by %n record; a change here applies to all.</numerusform>
            <numerusform>Used by %n records; a change here applies to all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n mandatory field(s)</source>
        <translation>
            <numerusform>%1 of %n mandatory field</numerusform>
            <numerusform>%1 of %n mandatory fields</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n year(s)</source>
        <translation>
            <numerusform>%n year</numerusform>
            <numerusform>%n years</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n month</numerusform>
            <numerusform>%n months</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n day</numerusform>
            <numerusform>%n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n hour</numerusform>
            <numerusform>%n hours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minute</numerusform>
            <numerusform>%n minutes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n second</numerusform>
            <numerusform>%n seconds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fix(es)</source>
        <translation>
            <numerusform>%n fix</numerusform>
            <numerusform>%n fixes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fix(es) made.</source>
        <translation>
            <numerusform>%n fix made.</numerusform>
            <numerusform>%n fixes made.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) changed.</source>
        <translation>
            <numerusform>%n record changed.</numerusform>
            <numerusform>%n records changed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n new record(s)</source>
        <translation>
            <numerusform>%n new record</numerusform>
            <numerusform>%n new records</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n existing record(s)</source>
        <translation>
            <numerusform>%n existing record</numerusform>
            <numerusform>%n existing records</numerusform>
        </translation>
    </message>
</context>
</TS>
