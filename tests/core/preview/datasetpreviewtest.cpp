#include "core/preview/datasetpreview.h"
#include "tests/support/example.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QLocale>
#include <QScopeGuard>

using namespace steward;
using namespace steward::testing;

class DatasetPreviewTest final : public QObject
{
    Q_OBJECT

    static QStringList linesOf(const DatasetPreview &preview)
    {
        QStringList lines;
        for (const PreviewSection &section : preview.sections) {
            for (const PreviewFact &fact : section.facts) {
                for (const PreviewValue &value : fact.values)
                    lines.append(fact.label + '=' + value.text);
            }
        }
        return lines;
    }

private slots:
    void namesEverything()
    {
        const auto document = documentOf(exampleText());
        const DatasetPreview preview = previewOf(document->records(), inExample("baseline"));
        QCOMPARE(preview.title, "Baseline questionnaires, 2019-2020");
        QCOMPARE(preview.publishers.value(0).text, "Duinwaard University Medical Centre");
        QCOMPARE(preview.themes, QStringList{"Health"});
        QCOMPARE(preview.keywords.join(u'|'), "sleep quality|insomnia|questionnaire");
        QCOMPARE(preview.keyFacts.size(), 4);
        for (const PreviewFact &fact : preview.keyFacts)
            QVERIFY2(!fact.values.first().text.contains("http"), qPrintable(fact.label));
        QCOMPARE(preview.contacts.value(0).facts.value(0).values.value(0).address,
                 "mailto:data-desk@example.org");
        QCOMPARE(preview.distributions.value(0).badges.join(u'|'), "CSV|18.4 MB");
        QCOMPARE(linesOf(preview).filter("31 December 2020").size(), 1);
        QVERIFY(linesOf(preview).filter("Baseline questionnaires").isEmpty());
    }

    void followsTheDisplayLanguageAndFallsBack()
    {
        const auto document = documentOf(exampleText());
        const auto restore = qScopeGuard([former = QLocale()] { QLocale::setDefault(former); });
        QLocale::setDefault(QLocale(QLocale::Dutch));
        const DatasetPreview preview = previewOf(document->records(), inExample("baseline"));
        QCOMPARE(preview.title, "Vragenlijsten nulmeting, 2019-2020");
        QCOMPARE(preview.keywords.join(u'|'), "slaapkwaliteit|slapeloosheid");
        QVERIFY(preview.distributions.value(0).description.startsWith("One pseudonymised row"));
    }

    void findsTheDatasetOfADistribution()
    {
        const auto document = documentOf(exampleText());
        const Records records = document->records();
        QCOMPARE(previewedRecord(records, inExample("baseline-csv")), inExample("baseline"));
        QCOMPARE(previewedRecord(records, inExample("data-desk")), Term());
        QCOMPARE(previewedRecord(records, {}), Term());
    }

    void copesWithRingsUnknownFieldsAndManyValues()
    {
        QByteArray turtle = "ex:d a dcat:Dataset; ex:shoeSize 42; ex:ring _:a. _:a ex:next _:a.";
        for (int number = 0; number < 60; ++number)
            turtle += " ex:d dcat:keyword 'k" + QByteArray::number(number) + "'.";
        const DatasetPreview preview = previewOf(documentOf(turtle)->records(), term("ex:d"));
        QCOMPARE(preview.title, "Untitled");
        QCOMPARE(preview.keywords.last(), "and 10 more");
        QCOMPARE(linesOf(preview).size(), 2);
        QVERIFY(linesOf(preview).contains("Shoe size=42"));
    }
};

STEWARD_TEST(DatasetPreviewTest)
#include "datasetpreviewtest.moc"
