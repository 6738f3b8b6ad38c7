#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QLabel>

using namespace steward;
using namespace steward::testing;

/// From an empty start to a saved catalogue that the official shapes accept.
class MainJobTest final : public QObject
{
    Q_OBJECT

    QByteArray m_saved;

    static void pickExisting(Driver &driver, const QString &path)
    {
        driver.click("pickExisting", driver.field(path));
        driver.press(Qt::Key_Return);
    }

    static void fillCatalogue(Driver &driver)
    {
        driver.type("Heart study");
        driver.fill("dct:description", "All data of the heart study.");
        driver.fill("dct:publisher/foaf:name", "Example Hospital");
        driver.fill("dct:publisher/dct:identifier", "hospital-1");
        driver.fill("dct:publisher/foaf:mbox", "info@example.org");
        driver.fill("dct:publisher/foaf:homepage", "www.example.org");
        driver.fill("dcat:contactPoint/vcard:fn", "Data desk");
        driver.fill("dcat:contactPoint/vcard:hasEmail", "desk@example.org");
    }

    static void fillDataset(Driver &driver)
    {
        driver.type("Baseline");
        driver.fill("dct:description", "Measurements at the start.");
        driver.fill("dcat:keyword", "heart;blood pressure");
        driver.fill("dct:identifier", "baseline-1");
        driver.fill("dct:accessRights", "restr");
        driver.fill("dct:issued", "15 maart 2024");
        for (const char *path : {"dct:publisher", "dct:creator", "dcat:contactPoint"})
            pickExisting(driver, path);
    }

    static void fillDistribution(Driver &driver)
    {
        driver.type("Table");
        driver.fill("dcat:accessURL", "https://example.org/request");
        driver.fill("dct:format", "csv");
        driver.fill("dcat:byteSize", "2.5 GB");
        driver.fill("dct:license", "CC BY 4.0");
        driver.fill("dct:rights", "example.org/terms");
        driver.click("add", driver.field("spdx:checksum"));
        driver.fill("spdx:checksum/spdx:algorithm", "md5");
        driver.fill("spdx:checksum/spdx:checksumValue", "D41D8CD98F00B204E9800998ECF8427E");
    }

private slots:
    void fillsInAndSaves()
    {
        Driver driver;
        driver.click("newCatalog");
        QCOMPARE(driver.find<QLabel>("mandatoryCount")->text(), "0 of 5 mandatory fields");
        fillCatalogue(driver);
        driver.click("new", driver.field("dcat:dataset"));
        fillDataset(driver);
        QCOMPARE(driver.find<QLabel>("mandatoryCount")->text(), "10 of 10 mandatory fields");
        driver.trigger("addDistribution");
        fillDistribution(driver);
        QCOMPARE(driver.find<QLabel>("problemSummary")->text(), "No problems");

        driver.dialogs.paths = {driver.filePath()};
        driver.press(Qt::Key_S, Qt::ControlModifier);
        m_saved = readFile(driver.filePath());
        const Graph saved = driver.savedGraph();
        const Term catalogue = saved.subjects().value(0);
        const Term dataset = saved.object(catalogue, term("dcat:dataset"));
        const Term distribution = saved.object(dataset, term("dcat:distribution"));
        QCOMPARE(saved.object(distribution, term("dct:title")), term("'Table'@en"));
        QCOMPARE(saved.object(dataset, term("dct:publisher")),
                 saved.object(catalogue, term("dct:publisher")));
    }

    void jenaAcceptsTheSavedFile()
    {
        REQUIRE_SHARED();
        QVERIFY(m_saved.contains("dcat:Distribution"));
        const QTemporaryDir folder;
        const ProgramRun jena =
            runProgram(sharedPath("tools/jena-shacl"),
                       {"--shapes", sharedPath("shapes/health-ri-2/HRI-Datamodel-shapes.ttl"),
                        "--data", writeFile(folder.filePath("saved.ttl"), m_saved)});
        const Result<ParsedRdf> report = readTurtle(jena.output);
        VERIFY_OK(report);
        QVERIFY2(report->graph.subjects(term("sh:conforms"), term("true")).size() == 1,
                 jena.output + jena.errors);
    }
};

STEWARD_TEST(MainJobTest)
#include "mainjobtest.moc"
