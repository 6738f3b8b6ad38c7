#include "core/document/checker.h"
#include "core/document/wording.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

using namespace steward;
using namespace steward::testing;

class FindingsTest final : public QObject
{
    Q_OBJECT

    /// The problems of the example after one replacement in its text.
    static QStringList problemsWith(const QByteArray &pattern, const QByteArray &replacement)
    {
        QString text = QString::fromUtf8(exampleText());
        const QRegularExpressionMatch match = QRegularExpression(pattern).match(text);
        const auto document = documentOf(
            text.replace(match.capturedStart(), match.capturedLength(), replacement).toUtf8());
        QStringList lines;
        for (const Finding &problem : document->findings().problems()) {
            lines.append(severityText(problem.severity) + ' '
                         + fieldText(document->records(), problem) + ": "
                         + problemText(document->records(), problem));
        }
        return lines;
    }

private slots:
    void oneMistakeGetsOneMessage_data()
    {
        QTest::addColumn<QByteArray>("pattern");
        QTest::addColumn<QByteArray>("replacement");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QByteArray &pattern, const QByteArray &replacement,
                            const char *expected) {
            QTest::newRow(replacement) << pattern << replacement << expected;
        };
        row("vcard:hasEmail <.*?>", "vcard:hasEmail 'desk at example.org'",
            "Error E-mail address: The e-mail address 'desk at example.org' is not valid. Write it "
            "as name@example.org.");
        row("dcat:byteSize \\S+", "dcat:byteSize '0'^^xsd:nonNegativeInteger",
            "Error File size: '0' is too low. It must be more than 0.");
        row("dcat:endDate \\S+", "dcat:endDate '1999-01-01T00:00:00Z'^^xsd:dateTime",
            "Warning Period covered › Start: The period ends before it starts. Correct one of the "
            "dates, or swap the two.");
        row("dcat:startDate \\S+", "dcat:startDate 'spring'",
            "Error Period covered › Start: 'spring' is not a valid date. Write it as 2024-03-15, "
            "or use the calendar.");
        row("dct:language ", "dct:language ex:klingon, ",
            "Warning Language: 'https://example.org/klingon' is not in the list 'Languages'. "
            "Choose a value from the list, unless you know that this one is newer.");
    }

    void oneMistakeGetsOneMessage()
    {
        QFETCH(QByteArray, pattern);
        QFETCH(QByteArray, replacement);
        QFETCH(QString, expected);
        QCOMPARE(problemsWith(pattern, replacement), QStringList(expected));
    }

    void liveFindingsEqualAFullCheck()
    {
        const auto document = documentOf(exampleText());
        const QList<Triple> pool = document->graph().triples();
        QRandomGenerator random(2);
        const auto any = [&] { return pool[random.bounded(pool.size())]; };
        for (int step = 0; step < 400; ++step) {
            const Triple rewired{any().subject, any().predicate,
                                 random.bounded(2) ? any().object : any().subject};
            document->apply(Edit{{any(), any()}, {any(), any(), rewired}});
            QList<Finding> fresh = Checker(document->records()).checkAll();
            std::ranges::stable_sort(fresh, {},
                                     [](const Finding &finding) { return finding.focus.serial(); });
            QVERIFY2(document->findings().all() == fresh, QByteArray::number(step));
        }
    }
};

STEWARD_TEST(FindingsTest)
#include "findingstest.moc"
