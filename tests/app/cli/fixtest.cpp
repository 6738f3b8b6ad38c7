#include "tests/app/cli/clirun.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QDirIterator>
#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class FixTest final : public QObject
{
    Q_OBJECT

    /// Without empty values, and with those that differ only by spaces around them counted once.
    static qsizetype filledValues(const Graph &graph)
    {
        QSet<Triple> distinct;
        for (auto [subject, predicate, value] : graph.triples()) {
            const QString text = value.text().trimmed();
            if (value.isLiteral())
                value = value.hasLanguage() ? Term::tagged(text, value.language())
                                            : Term::literal(text, value.datatype());
            if (!value.isLiteral() || !text.isEmpty())
                distinct.insert({subject, predicate, value});
        }
        return distinct.size();
    }

    QTemporaryDir m_folder;

private slots:
    void repairsAndFixesInPlace()
    {
        const QByteArray broken = "# Mine\n<a:s> a <http://www.w3.org/ns/dcat#DatasetSeries>\n    "
                                  "dct:issued '15-03-2024' .\n";
        const QString path = writeFile(m_folder.filePath("a.ttl"), broken);
        QCOMPARE(CliRun({"fix", path}).status, 2);
        QCOMPARE(CliRun({"fix", path, "--dry-run"}).status, 1);
        QCOMPARE(readFile(path), broken);

        const CliRun run({"fix", path, "-o", path, "--profile=health-ri-2"});
        QCOMPARE(run.status, 1);
        QCOMPARE(run.output.count(": repaired: "), 2);
        QVERIFY(run.output.contains("midnight"));
        QVERIFY(readFile(path).contains("# Mine"));
        QVERIFY(readFile(path).contains("2024-03-15T00:00:00Z"));
    }

    void validateOffersTheFixAndNamesEverySyntaxFault()
    {
        const QString sound = writeFile(m_folder.filePath("b.ttl"),
                                        withPrefixes("ex:d a dcat:Dataset; dct:title ' T' ."));
        const QJsonArray findings =
            CliRun({"validate", sound, "--format=json"}).json()["findings"].toArray();
        QCOMPARE(findings.last()["fix"]["safe"], true);
        const QString broken =
            writeFile(m_folder.filePath("c.ttl"), "<a> <b> “c” .\n<a> <b> <c d> .\n");
        QCOMPARE(CliRun({"validate", broken, "--format=json"}).json()["findings"].toArray().size(),
                 2);
        QVERIFY(CliRun({"validate", sound, "--format=html"}).output.contains("<html"));
        QVERIFY(CliRun({"validate", sound, "--format=csv"}).output.contains("Keywords"));
    }

    void publicRecordsLoseNothingAndASecondRunChangesNothing()
    {
        REQUIRE_SHARED();
        int repaired = 0;
        int files = 0;
        const QString once = m_folder.filePath("once.ttl");
        const QString twice = m_folder.filePath("twice.ttl");
        for (QDirIterator each(sharedPath("records"), {"*.ttl", "*.nt", "*.rdf"}, QDir::Files,
                               QDirIterator::Subdirectories);
             each.hasNext(); ++files) {
            const QString path = each.next();
            const CliRun first({"fix", path, "-o", once});
            if (first.status == 2) {
                QVERIFY2(path.contains("/broken/")
                             && QString(first.errors)
                                    .contains(QRegularExpression(R"(\.(ttl|rdf):\d+:)")),
                         first.errors);
                continue;
            }
            repaired += path.contains("/broken/") ? 1 : 0;
            const CliRun second({"fix", once, "-o", twice});
            QVERIFY2(readFile(once) == readFile(twice), path.toUtf8() + second.output);
            if (const Result<ParsedRdf> original = readRdfFile(path)) {
                const qsizetype lost =
                    filledValues(original->graph) - filledValues(readRdfFile(once)->graph);
                QVERIFY2(lost == 0, path.toUtf8() + ' ' + QByteArray::number(lost));
            }
        }
        QVERIFY(files > 100);
        QVERIFY2(repaired >= 16, QByteArray::number(repaired));
    }
};

STEWARD_TEST(FixTest)
#include "fixtest.moc"
