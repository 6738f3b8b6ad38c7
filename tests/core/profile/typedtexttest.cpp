#include "core/profile/typedtext.h"
#include "tests/core/vocabulary/bundled.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class TypedTextTest final : public QObject
{
    Q_OBJECT

    static const Field &anyField(const QByteArray &property)
    {
        for (const RecordClass *recordClass : profileOf()->classes()) {
            if (const Field *field = recordClass->field(term(property)))
                return *field;
        }
        qFatal("There is no field %s", property.constData());
    }

private slots:
    void reads_data()
    {
        QTest::addColumn<QByteArray>("property");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QByteArray>("expected");
        const auto rows = [](const QByteArray &property, const QStringList &texts,
                             const QByteArray &expected) {
            for (const QString &text : texts)
                QTest::newRow(property + ' ' + text.toUtf8()) << property << text << expected;
        };
        const QByteArray eu = "<http://publications.europa.eu/resource/authority/";
        rows("dct:language", {"Dutch", "nl", "NLD", " nederlands "}, eu + "language/NLD>");
        rows("dct:format", {"PDF", "application/pdf"}, eu + "file-type/PDF>");
        rows("dct:accessRights",
             {"Restricted",
              "https://publications.europa.eu/resource/authority/access-right/RESTRICTED"},
             eu + "access-right/RESTRICTED>");
        rows("dct:issued",
             {"2024-03-15", "15-03-2024", "3/15/2024", "15 maart 2024", "March 15th, 2024",
              "15-mrt-2024", "2024/3/15", "20240315"},
             "'2024-03-15T00:00:00Z'^^xsd:dateTime");
        rows("dct:issued", {"2024-03-15T14:30", "15-3-2024 2:30 pm", "2024-03-15 14:30:00 UTC"},
             "'2024-03-15T14:30:00Z'^^xsd:dateTime");
        rows("dct:issued", {"2024-03-15 01:02:03.000000009 -0330"},
             "'2024-03-15T01:02:03.000000009-03:30'^^xsd:dateTime");
        rows("vcard:hasEmail", {"a@example.org", "MAILTO: a@example.org", "<a@example.org>"},
             "<mailto:a@example.org>");
        rows("foaf:homepage", {"example.org/a", "<https://example.org/a>"}, "ex:a");
        rows("foaf:homepage", {"https://example.org/a b"}, "<https://example.org/a%20b>");
        rows("foaf:page", {"10.1234/ab", "doi:10.1234/ab"}, "<https://doi.org/10.1234/ab>");
        rows("healthdcatap:numberOfRecords", {"1200", "1,200", "1.200", "1 200"},
             "'1200'^^xsd:nonNegativeInteger");
        rows("dcat:byteSize", {"2.5 GB", "2,5gb", "2500 MB", "2,500,000,000 bytes"},
             "'2500000000'^^xsd:nonNegativeInteger");
        rows("dcat:byteSize", {"4 KiB"}, "'4096'^^xsd:nonNegativeInteger");
        rows("dcat:temporalResolution", {"P14D", "2 weeks", "14 dagen", "P2W"},
             "'P14D'^^xsd:duration");
        rows("dcat:temporalResolution", {"1 uur en 30 minuten", "1 hour, 30 min"},
             "'PT1H30M'^^xsd:duration");
    }

    void reads()
    {
        QFETCH(QByteArray, property);
        QFETCH(QString, text);
        QFETCH(QByteArray, expected);
        const Field &field = anyField(property);
        const Reading reading = readTypedText(field, text);
        QCOMPARE(reading.value, term(expected));
        QVERIFY(reading.isUnderstood);
        QCOMPARE(readTypedText(field, displayText(field, reading.value)).value, reading.value);
    }

    void everyExampleIsAValueThatItsFieldAccepts_data()
    {
        QTest::addColumn<QLocale::Language>("language");
        QTest::newRow("English") << QLocale::English;
        QTest::newRow("Dutch") << QLocale::Dutch;
    }

    void everyExampleIsAValueThatItsFieldAccepts()
    {
        QFETCH(QLocale::Language, language);
        const auto shown = displayIn(language);
        QStringList faulty;
        const ProfileLibrary library;
        for (const ProfileLibrary::Entry &entry : library.entries()) {
            for (const RecordClass *recordClass : profileOf(entry.id)->classes()) {
                for (const Field &field : recordClass->fields) {
                    const Reading reading = readTypedText(field, field.example);
                    const bool isTyped =
                        field.editor != Editor::Nested && field.editor != Editor::Link;
                    if (isTyped && (!reading.isUnderstood || !field.accepts(reading.value)))
                        faulty.append(entry.id + ' ' + compactName(field.property()) + ": "
                                      + field.example);
                }
            }
        }
        QVERIFY2(faulty.isEmpty(), qPrintable(faulty.join('\n')));
    }

    void keepsWhatItCannotRead_data()
    {
        QTest::addColumn<QByteArray>("property");
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("choices");
        const auto row = [](const QByteArray &property, const QString &text, int choices) {
            QTest::newRow(qPrintable(text)) << property << text << choices;
        };
        row("dct:issued", "03/04/2024", 2);
        row("dct:issued", "2024", 2);
        row("dct:issued", "30-02-2024", 0);
        row("dct:issued", "2024-00-10", 0);
        row("dct:issued", "2024-03-15 25:00", 0);
        row("dcat:byteSize", "1,200 MB", 2);
        row("healthdcatap:numberOfRecords", "1.5", 0);
        row("vcard:hasEmail", "a@example.org, b@example.org", 0);
        row("foaf:homepage", "https://example.org https://example.com", 0);
        row("foaf:homepage", "see: our site", 0);
        row("dct:language", "Not a language", 0);
        row("dcat:temporalResolution", "often", 0);
    }

    void keepsWhatItCannotRead()
    {
        QFETCH(QByteArray, property);
        QFETCH(QString, text);
        QFETCH(int, choices);
        const Reading reading = readTypedText(anyField(property), text);
        QVERIFY(!reading.isUnderstood);
        QCOMPARE(reading.value, Term::literal(text));
        QCOMPARE(reading.choices.size(), choices);
    }
};

STEWARD_TEST(TypedTextTest)
#include "typedtexttest.moc"
