#include "core/rdf/graphcomparison.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QLabel>
#include <QTreeWidget>

using namespace steward;
using namespace steward::testing;

class ProfileSwitchingTest final : public QObject
{
    Q_OBJECT

    static QString profileName(Driver &driver)
    {
        return driver.find("profileButton")->property("text").toString();
    }

    const QByteArray m_dataset = "ex:d a dcat:Dataset; dct:title 'T'; dct:description 'D'; "
                                 "dcatap:hvdCategory <http://data.europa.eu/bna/c_ac64a52d> .";

private slots:
    void detectsSaysSoAndRemembersAChoice()
    {
        Driver driver(m_dataset, {});
        QCOMPARE(profileName(driver), "Profile: DCAT-AP 3");
        QVERIFY(driver.find("notice")->findChildren<QLabel *>().last()->text().contains(
            "looks like DCAT-AP 3 (it uses dcatap:hvdCategory)"));
        QCOMPARE(driver.session().document().findings().count(Severity::Error), 0);

        driver.trigger("dcat-ap-nl-3");
        QVERIFY(driver.session().document().findings().count(Severity::Error) > 0);
        QCOMPARE(driver.field("dct:creator")->field().obligation, Obligation::Mandatory);
        QVERIFY(driver.field("dcatap:applicableLegislation")
                    ->messages()
                    .value(0)
                    .contains("high-value"));
        QVERIFY(sameGraph(driver.graph(), graphOf(m_dataset)));
        QVERIFY(!driver.window.isWindowModified());

        driver.trigger("close");
        driver.click("recentFile");
        QCOMPARE(profileName(driver), "Profile: DCAT-AP-NL 3");
    }

    void switchingKeepsTypingAndHistory()
    {
        Driver driver(m_dataset);
        driver.line("dct:title")->setFocus();
        driver.press(Qt::Key_End);
        driver.type("ext");
        driver.trigger("epos-1");
        QCOMPARE(driver.line("dct:title")->text(), "Text");
        driver.trigger("undo");
        QVERIFY(sameGraph(driver.graph(), graphOf(m_dataset)));
    }

    void extensionAddsFieldsAndAClass()
    {
        Driver driver(m_dataset);
        driver.dialogs.paths = {sourcePath("resources/examples/biobank-extension.ttl")};
        driver.trigger("addExtension");
        QCOMPARE(driver.findAll("section Ethical approval").size(), 1);
        driver.trigger("addSampleCollection");
        QCOMPARE(driver.find<QLabel>("mandatoryCount")->text(), "2 of 11 mandatory fields");
        QCOMPARE(
            driver.values("rdf:type"),
            (QList{term("<https://example.org/biobank#SampleCollection>"), term("dcat:Dataset")}));
        driver.trigger("removeShapes");
        QCOMPARE(driver.find<QLabel>("mandatoryCount")->text(), "2 of 10 mandatory fields");
    }

    void malformedShapesLeaveTheProfileUsable()
    {
        Driver driver(m_dataset);
        driver.dialogs.paths = {
            writeFile(driver.folder.filePath("a.ttl"), "\n\n<a> <b> ."),
            writeFile(
                driver.folder.filePath("b.ttl"),
                withPrefixes(
                    "ex:S sh:targetClass ex:C; sh:property [ sh:path ex:p; sh:minCount 'x' ] ."))};
        driver.trigger("addExtension");
        driver.trigger("useShapes");
        QVERIFY(driver.dialogs.errors.value(0).contains("a.ttl:3:9"));
        QVERIFY(driver.dialogs.errors.value(1).contains("https://example.org/S"));
        QCOMPARE(profileName(driver), "Profile: Health-RI 2");
        driver.fill("dct:identifier", "still-works");
        QCOMPARE(driver.values("dct:identifier").size(), 1);
    }

    void placeIsPickedOrDescribedByABox()
    {
        Driver driver("ex:d a dcat:Dataset .", {"dcat-ap-3"});
        driver.fill("dct:spatial", "Nederland");
        driver.click("describe", driver.field("dct:spatial"));
        driver.click("box", driver.find("dcat:bbox"));
        for (const char *edge : {"3,3", "50.7", "7.2"}) {
            driver.type(edge);
            driver.press(Qt::Key_Tab);
        }
        driver.type("53.6");
        driver.press(Qt::Key_Return);
        QVERIFY(sameGraph(
            driver.graph(),
            graphOf(
                R"(ex:d a dcat:Dataset; dct:spatial <http://publications.europa.eu/resource/authority/country/NLD>,
            [ a dct:Location; dcat:bbox 'POLYGON((3.3 50.7, 7.2 50.7, 7.2 53.6, 3.3 53.6, 3.3 50.7))'^^geo:wktLiteral ] .)")));
    }

    void hierarchyShowsAsATree()
    {
        Driver driver("ex:d a dcat:Dataset .", {"dcat-ap-nl-3"});
        driver.click(driver.line("dcatap:hvdCategory"));
        const auto *tree = driver.find<QTreeWidget>("popupResults");
        QCOMPARE(tree->topLevelItemCount(), 6);
        const QString firstChild = tree->topLevelItem(0)->child(0)->text(0);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Down, Qt::Key_Return})
            driver.press(key);
        QCOMPARE(driver.line("dcatap:hvdCategory")->text(), firstChild);
    }
};

STEWARD_TEST(ProfileSwitchingTest)
#include "profileswitchingtest.moc"
