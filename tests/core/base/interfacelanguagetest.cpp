#include "core/base/interfacelanguage.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/profile/typedtext.h"
#include "tests/support/profiles.h"
#include "tests/support/testing.h"

#include <QLocale>

using namespace steward;
using namespace steward::testing;

class InterfaceLanguageTest final : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { useInterfaceLanguage("en"); }

    void takesTheFirstLanguageThatItSpeaks()
    {
        QCOMPARE(bestInterfaceLanguage({"fy-NL", "nl-BE", "en-GB"}), "nl");
        QCOMPARE(bestInterfaceLanguage({"en-US", "nl-NL"}), "en");
        QCOMPARE(bestInterfaceLanguage({"de-DE"}), "en");
        QCOMPARE(bestInterfaceLanguage({}), "en");
    }

    void switchesThereAndBack()
    {
        useInterfaceLanguage("nl");
        QCOMPARE(Tr::tr("%n error(s)", nullptr, 1), "1 fout");
        QCOMPARE(Tr::tr("%n error(s)", nullptr, 0), "0 fouten");
        QCOMPARE(languageName("de"), "Duits");
        QCOMPARE(languageName("nl-BE"), "Nederlands (nl-BE)");
        useInterfaceLanguage("en");
        QCOMPARE(Tr::tr("%n error(s)", nullptr, 2), "2 errors");
        QCOMPARE(languageName("de"), "German");
    }

    void typedTextMeansTheSameInEither_data()
    {
        QTest::addColumn<QByteArray>("type");
        QTest::addColumn<QByteArray>("property");
        QTest::addColumn<QString>("text");
        const auto row = [](const QByteArray &type, const QByteArray &property, const char *text) {
            QTest::newRow(text) << type << property << QString(text);
        };
        for (const char *text : {"15-03-2024", "15 March 2024", "15 maart 2024"})
            row("dcat:Dataset", "dct:issued", text);
        for (const char *text : {"German", "Duits"})
            row("dcat:Dataset", "dct:language", text);
        for (const char *text : {"1 day", "P1Y2M3DT4H5M6S", "P2Y1M1DT1H1M1S"})
            row("dcat:Dataset", "dcat:temporalResolution", text);
        for (const char *text : {"2.5 GB", "2,5 GB", "1200"})
            row("dcat:Distribution", "dcat:byteSize", text);
    }

    void typedTextMeansTheSameInEither()
    {
        QFETCH(QByteArray, type);
        QFETCH(QByteArray, property);
        QFETCH(QString, text);
        const Field &field = fieldOf(type, property);
        const Reading english = readTypedText(field, text);
        QVERIFY(english.isUnderstood);

        useInterfaceLanguage("nl");
        QCOMPARE(readTypedText(field, text).value, english.value);
        const QString shownInDutch = displayText(field, english.value);
        useInterfaceLanguage("en");
        QCOMPARE(readTypedText(field, shownInDutch).value, english.value);
    }
};

STEWARD_TEST(InterfaceLanguageTest)
#include "interfacelanguagetest.moc"
