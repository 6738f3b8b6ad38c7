#include "core/rdf/rdfxmlreader.h"
#include "core/repair/syntax/syntaxrepair.h"
#include "tests/app/cli/clirun.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

namespace steward::testing {

/// Past a limit, every way in gives a refusal that names it.
class LimitsTest : public QObject
{
    Q_OBJECT

    static constexpr qint64 megabyte = 1024 * 1024;

    QString file(const QString &name, const QByteArray &content = {})
    {
        return writeFile(m_folder.filePath(name), content);
    }

    /// The file system keeps no blocks for it.
    QString fileOfSize(const QString &name, qint64 size)
    {
        const QString path = file(name);
        return QFile::resize(path, size) ? path : QString();
    }

    QTemporaryDir m_folder;

private slots:
    void everyCommandRefuses_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("limit");
        const QByteArray root =
            "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:e='urn:e:'>";
        QByteArray entities = "<!ENTITY e0 'ha'>";
        for (int level = 1; level <= 12; ++level) {
            const QByteArray inner = "&e" + QByteArray::number(level - 1) + ';';
            entities += "<!ENTITY e" + QByteArray::number(level) + " '" + inner.repeated(10) + "'>";
        }
        const auto withEntities = [&](const QByteArray &declarations) -> QByteArray {
            return "<!DOCTYPE rdf:RDF [" + declarations + "]>" + root
                   + "<e:T><e:p>&e12;</e:p></e:T></rdf:RDF>";
        };
        const QByteArray other = QUrl::fromLocalFile(file("other.txt", "text")).toEncoded();

        QTest::newRow("size") << fileOfSize("large.ttl", 512 * megabyte + 1) << "limit of 512 MB";
        QTest::newRow("nested Turtle")
            << file("deep.ttl", "<a:s> <a:p> " + QByteArray("[ <a:p> ").repeated(201) + '1'
                                    + QByteArray(201, ']') + '.')
            << "limit of 200 levels";
        QTest::newRow("nested XML")
            << file("deep.rdf", root + QByteArray("<e:T><e:p>").repeated(101))
            << "limit of 200 levels";
        QTest::newRow("growing entities")
            << file("growing.rdf", withEntities(entities)) << "expands beyond the limit";
        QTest::newRow("external entity")
            << file("external.rdf", withEntities("<!ENTITY e12 SYSTEM '" + other + "'>"))
            << "entity";
    }

    void everyCommandRefuses()
    {
        QFETCH(QString, path);
        QFETCH(QString, limit);
        const QString sound = file("sound.ttl", exampleText());
        const QString out = m_folder.filePath("out.ttl");
        for (const QStringList &call : QList<QStringList>{
                 {"validate", path},
                 {"validate", sound, "--shapes", path},
                 {"convert", path, out},
                 {"fix", path, "-o", out},
                 {"migrate", path, "-o", out, "--from=health-ri-1", "--to=health-ri-2"},
                 {"explain", path, sound}}) {
            const CliRun run(call);
            const QString said = run.errors + run.output;
            QVERIFY2(run.status == 2 && said.contains(limit),
                     qPrintable(call.join(' ') + ": " + said));
            QVERIFY(!QFile::exists(out));
        }
    }

    void refusesALargeReport()
    {
        const CliRun run({"explain", file("sound.ttl", exampleText()),
                          fileOfSize("report.txt", 128 * megabyte + 1)});
        QCOMPARE(run.status, 2);
        QVERIFY(run.errors.contains("limit of 128 MB"));
    }

    void refusesLargeTextThatComesFromNoFile()
    {
        QFile large(fileOfSize("pasted.ttl", 512 * megabyte + 1));
        QVERIFY(large.open(QIODevice::ReadOnly));
        const auto *mapped = reinterpret_cast<const char *>(large.map(0, large.size()));
        QVERIFY(mapped);
        const QByteArray text = QByteArray::fromRawData(mapped, large.size());
        QVERIFY(readTurtle(text).error().text.contains("limit of 512 MB"));
        QVERIFY(readRdfXml(text).error().text.contains("limit of 512 MB"));
        QVERIFY(repairSyntax(text).faults.first().error.text.contains("limit of 512 MB"));
    }
};

STEWARD_TEST(LimitsTest)

} // namespace steward::testing

#include "limitstest.moc"
