#include "tests/support/gui/driver.h"
#include "tests/support/network/loopbackserver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QComboBox>
#include <QLabel>
#include <QTreeWidget>

using namespace steward;
using namespace steward::testing;

/// Look-ups and lists in the window, against a server on this machine.
class OnlineTest final : public QObject
{
    Q_OBJECT

    static void search(Driver &driver, const QString &text)
    {
        auto *box = driver.find<QLineEdit>("lookUpText");
        box->setText(text);
        QTest::keyClick(box, Qt::Key_Return);
    }

    static QString status(Driver &driver, const char *name = "lookUpStatus")
    {
        return driver.find<QLabel>(name)->text();
    }

    const QByteArray m_dataset = "ex:d a dcat:Dataset .";

private slots:
    void organisationFillsInAnAgent()
    {
        LoopbackServer server;
        Driver driver(m_dataset);
        driver.trigger("services");
        driver.find<QLineEdit>("serviceAddress")->setText(server.url("/ror").toString());
        QTest::keyClick(driver.find("serviceAddress"), Qt::Key_Return);
        QCOMPARE(driver.settings.serviceAddresses().ror, server.url("/ror"));

        driver.click("lookUp", driver.field("dct:publisher"));
        QVERIFY(server.requests().isEmpty());
        search(driver, "example");
        QTRY_COMPARE(status(driver), "Choose one.");
        driver.click("lookUpUse");
        QCOMPARE(driver.line("dct:publisher/foaf:name")->text(), "Example University");
        QVERIFY(driver.line("dct:publisher/dct:identifier")->text().startsWith("https://ror.org/"));
        QVERIFY(driver.line("dct:publisher/foaf:homepage")->text().contains("example.org"));
        QCOMPARE(driver.session().history().count(), 1);
    }

    void termIsFoundOrTheCauseIsNamed()
    {
        LoopbackServer server;
        Driver driver(m_dataset);
        driver.settings.setServiceAddresses(server.addresses());
        driver.click("lookUp", driver.field("healthdcatap:healthTheme"));
        search(driver, "nothing");
        QTRY_VERIFY(status(driver).startsWith("Nothing was found"));
        search(driver, "example");
        QTRY_COMPARE(status(driver), "Choose one.");
        driver.click("lookUpUse");
        QVERIFY(driver.values("healthdcatap:healthTheme")
                    .value(0)
                    .text()
                    .contains("wikidata.org/entity/Q"));

        server.serve("/wikidata", {.delivery = LoopbackServer::Reply::Delivery::Never});
        driver.click("lookUp", driver.field("healthdcatap:healthTheme"));
        search(driver, "example");
        driver.click("lookUpStop");
        QCOMPARE(status(driver), "The search was stopped.");
    }

    void withoutANetworkItSaysSo()
    {
        Driver driver(m_dataset);
        const QUrl nowhere = LoopbackServer::closedAddress();
        driver.settings.setServiceAddresses({nowhere, nowhere, nowhere, nowhere});
        driver.click("lookUp", driver.field("dct:publisher"));
        search(driver, "example");
        QTRY_VERIFY(status(driver).contains("You can still type or paste"));
    }

    void importedListGivesAFieldAPicker()
    {
        Driver driver(m_dataset);
        driver.trigger("lists");
        auto *field = driver.find<QComboBox>("listField");
        field->setCurrentIndex(field->findData(term("healthdcatap:healthTheme").text()));
        driver.dialogs.paths = {
            writeFile(driver.folder.filePath("own.ttl"),
                      withPrefixes("ex:flu a skos:Concept; skos:prefLabel 'Influenza'@en ."))};
        driver.click("importList");
        QVERIFY2(status(driver, "listStatus").contains("now offers"),
                 qPrintable(status(driver, "listStatus")));
        QCOMPARE(
            driver.field("healthdcatap:healthTheme")->field().conceptOf(term("ex:flu"))->label(),
            "Influenza");
    }

    void updateReplacesAListAndAFailedOneKeepsIt()
    {
        const QByteArray daily =
            "<http://publications.europa.eu/resource/authority/frequency/DAILY>";
        LoopbackServer server;
        Driver driver("ex:d a dcat:Dataset; dct:accrualPeriodicity " + daily + " .");
        const QByteArray download =
            *serialize(graphOf(daily + " a skos:Concept; skos:prefLabel 'each day'@en ."),
                       RdfFormat::RdfXml, {});
        driver.settings.setDownloadAddress("eu-frequency", server.serve("/list", {download}));
        driver.trigger("lists");
        auto *lists = driver.find<QTreeWidget>("lists");
        lists->setCurrentIndex(
            lists->model()
                ->match(lists->model()->index(0, 0), Qt::UserRole, "eu-frequency")
                .value(0));
        driver.click("updateList");
        QTRY_VERIFY(status(driver, "listStatus").contains("up to date"));
        server.serve("/list", {"", 500});
        driver.click("updateList");
        QTRY_VERIFY(status(driver, "listStatus").contains("as they were"));
        QCOMPARE(driver.line("dct:accrualPeriodicity")->text().toLower(), "each day");
    }
};

STEWARD_TEST(OnlineTest)
#include "onlinetest.moc"
