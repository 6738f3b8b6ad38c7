#include "core/rdf/graphcomparison.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QAction>
#include <QApplication>
#include <QCalendarWidget>
#include <QComboBox>
#include <QLabel>
#include <QListView>
#include <QPlainTextEdit>
#include <QTreeView>

using namespace steward;
using namespace steward::testing;

class EditorsTest final : public QObject
{
    Q_OBJECT

    static QStringList offered()
    {
        const auto *list = qobject_cast<QTreeView *>(QApplication::activePopupWidget());
        QStringList labels;
        for (int row = 0; list && row < list->model()->rowCount(); ++row)
            labels.append(list->model()->index(row, 0).data().toString());
        return labels;
    }

    const QByteArray m_dataset = "ex:d a dcat:Dataset .";

private slots:
    void aDescriptionNeverScrollsSideways()
    {
        Driver driver("ex:d a dcat:Dataset; dct:description '" + QByteArray(400, 'w')
                      + QByteArray(400, ' ') + "' .");
        const auto *box = driver.find<QPlainTextEdit>("input", driver.field("dct:description"));
        QCOMPARE(box->horizontalScrollBarPolicy(), Qt::ScrollBarAlwaysOff);
        QVERIFY(box->document()->lineCount() > 1);
    }

    void pickerSearchesByNameAndCode()
    {
        Driver driver(m_dataset);
        driver.line("dct:language")->setFocus();
        driver.press(Qt::Key_Down);
        QCOMPARE(offered().mid(0, 2), QStringList({"Dutch", "English"}));
        driver.press(Qt::Key_Escape);
        for (const char *typed : {"Germ", "Duits", "DEU"}) {
            driver.fill("dct:language", typed);
            QCOMPARE(driver.line("dct:language")->text(), "German");
            QCOMPARE(
                driver.values("dct:language"),
                QList{term("<http://publications.europa.eu/resource/authority/language/DEU>")});
        }
    }

    void closedListOffersOnlyWhatTheCatalogueAccepts()
    {
        Driver driver(m_dataset);
        driver.click(driver.line("dct:accessRights"));
        QCOMPARE(offered(), QStringList({"Public", "Restricted", "Non-public"}));
        driver.press(Qt::Key_Escape);
    }

    void tabTakesTheHighlightedChoiceAndWaitsForALanguage()
    {
        Driver driver(m_dataset);
        driver.line("dct:accessRights")->setFocus();
        driver.type("Publ");
        driver.press(Qt::Key_Tab);
        QCOMPARE(driver.line("dct:accessRights")->text(), "Public");
        driver.line("dcat:keyword")->setFocus();
        driver.type("slaap");
        driver.press(Qt::Key_Tab);
        driver.press(Qt::Key_D);
        driver.press(Qt::Key_Tab);
        QCOMPARE(driver.values("dcat:keyword"), QList{term("'slaap'@nl")});
    }

    void keywordsBecomeChips()
    {
        Driver driver(m_dataset);
        driver.line("dcat:keyword")->setFocus();
        driver.type("asthma;1,2-dichloroethane");
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.findAll("chip").size(), 2);
        driver.click("edit", driver.field("dcat:keyword"));
        driver.type("tic");
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.values("dcat:keyword"),
                 (QList{term("'asthmatic'@en"), term("'1,2-dichloroethane'@en")}));
        driver.click("remove", driver.field("dcat:keyword"));
        QCOMPARE(driver.values("dcat:keyword").size(), 1);
    }

    void translationGetsTheNextLanguage()
    {
        Driver driver("ex:d a dcat:Dataset; dct:title 'Heart'@en .");
        driver.click("add", driver.field("dct:title"));
        driver.type("Hart");
        driver.press(Qt::Key_Tab);
        QCOMPARE(driver.values("dct:title"), (QList{term("'Heart'@en"), term("'Hart'@nl")}));
        driver.press(Qt::Key_Down); // in the language box, to "No language"
        QCOMPARE(driver.values("dct:title").last(), term("'Hart'"));
    }

    void calendarChangesOnlyTheDay()
    {
        Driver driver(
            "ex:d a dcat:Dataset; dct:issued '2024-03-15T10:20:30.5+02:00'^^xsd:dateTime .");
        driver.line("dct:issued")->setFocus();
        driver.press(Qt::Key_Down, Qt::AltModifier);
        QVERIFY(driver.window.findChild<QCalendarWidget *>());
        driver.press(Qt::Key_Right);
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.values("dct:issued"),
                 QList{term("'2024-03-16T10:20:30.5+02:00'^^xsd:dateTime")});
    }

    void ambiguousDateOffersItsMeanings()
    {
        Driver driver(m_dataset);
        driver.fill("dct:issued", "03/04/2024");
        QCOMPARE(driver.values("dct:issued"), QList{term("'03/04/2024'")});
        QCOMPARE(driver.find("fix", driver.field("dct:issued"), 1)->property("text").toString(),
                 "Change '03/04/2024' to '4 March 2024'");
        driver.click("fix", driver.field("dct:issued"));
        QCOMPARE(driver.values("dct:issued"), QList{term("'2024-04-03T00:00:00Z'^^xsd:dateTime")});
    }

    void byteSizeShowsWhatIsStored()
    {
        Driver driver("ex:d a dcat:Distribution .");
        driver.fill("dcat:byteSize", "2.5 GB");
        QCOMPARE(driver.values("dcat:byteSize"),
                 QList{term("'2500000000'^^xsd:nonNegativeInteger")});
        QCOMPARE(driver.find<QLabel>("bytes")->text(), "2,500,000,000 bytes");
    }

    void messageFollowsTheTyping()
    {
        Driver driver(m_dataset);
        driver.line("dcat:contactPoint/vcard:hasEmail")->setFocus();
        driver.type("desk at");
        const FieldView *email = driver.field("dcat:contactPoint/vcard:hasEmail");
        QTRY_COMPARE(
            email->messages(),
            QStringList(
                "The e-mail address 'desk at' is not valid. Write it as name@example.org."));
        driver.press(Qt::Key_A, Qt::ControlModifier);
        driver.type("desk@example.org");
        QTRY_VERIFY(email->messages().isEmpty());
    }

    void enterMendsHowAValueIsStored()
    {
        Driver driver("ex:d a dcat:Dataset; healthdcatap:numberOfRecords '1200' .");
        driver.line("healthdcatap:numberOfRecords")->setFocus();
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.values("healthdcatap:numberOfRecords"),
                 QList{term("'1200'^^xsd:nonNegativeInteger")});
    }

    void agentIsPickedFromTheFile()
    {
        Driver driver("ex:d a dcat:Dataset; dct:creator [ foaf:name 'Old' ] . ex:lab a foaf:Agent; "
                      "foaf:name 'Sleep lab' .");
        driver.click("pickExisting", driver.field("dct:creator"));
        driver.type("slee");
        driver.press(Qt::Key_Return);
        QVERIFY(sameGraph(driver.graph(), graphOf("ex:d a dcat:Dataset; dct:creator ex:lab . "
                                                  "ex:lab a foaf:Agent; foaf:name 'Sleep lab' .")));
        QCOMPARE(driver.line("dct:creator/foaf:name")->text(), "Sleep lab");
        driver.trigger("undo");
        QCOMPARE(driver.line("dct:creator/foaf:name")->text(), "Old");
    }

    void linkIsPickedByTitle()
    {
        Driver driver("ex:s a dcat:DatasetSeries; dct:title 'Rounds' . ex:d a dcat:Dataset .");
        driver.select(term("ex:d"));
        driver.fill("dcat:inSeries", "rou");
        QCOMPARE(driver.values("dcat:inSeries"), QList{term("ex:s")});
    }

    void otherFieldsAreEditable()
    {
        Driver driver("ex:d a dcat:Dataset; ex:weight 1.50; ex:box [ ex:label 'a'@nl ] .");
        driver.fill("ex:weight", "2.50");
        driver.find("input", driver.field("ex:box"))->setFocus();
        driver.press(Qt::Key_End);
        driver.type("b");
        driver.find("otherFieldName")->setFocus();
        driver.type("dct:alternative");
        driver.press(Qt::Key_Return);
        driver.type("Alias");
        driver.press(Qt::Key_Tab);
        QVERIFY(
            sameGraph(driver.graph(), graphOf("ex:d a dcat:Dataset; ex:weight 2.50; ex:box [ "
                                              "ex:label 'ab'@nl ]; dct:alternative 'Alias' .")));
    }

    void bothSpellingsShowInOneField()
    {
        Driver driver("ex:a a foaf:Agent; healthdcatap:publishernote 'Old spelling'@en .");
        driver.fill("healthdcatap:publisherNote", "Edited");
        QCOMPARE(driver.values("healthdcatap:publishernote"), QList{term("'Edited'@en")});
    }

    void searchFindsAFoldedField()
    {
        Driver driver(m_dataset);
        driver.press(Qt::Key_F, Qt::ControlModifier);
        driver.type("frequency");
        QCOMPARE(driver.findAll("dct:accrualPeriodicity").size(), 1);
        QVERIFY(driver.findAll("dct:title").isEmpty());
    }

    void manyValuesAreASearchableList()
    {
        QByteArray catalogue = "ex:c a dcat:Catalog; dcat:dataset 'wrong' .";
        for (int index = 0; index < 70; ++index)
            catalogue +=
                QByteArray("ex:c dcat:dataset ex:d# . ex:d# a dcat:Dataset; dct:title 'Study #' .")
                    .replace('#', QByteArray::number(index));
        Driver driver(catalogue);
        QVERIFY(driver.findAll("input", driver.field("dcat:dataset")).isEmpty());
        auto *list = driver.find<QListView>("valueList");
        const QAbstractItemModel &model = *list->model();
        QCOMPARE(model.rowCount(), 71);
        QCOMPARE(model.index(0, 0).data().toString(), "wrong");
        QVERIFY(model.index(0, 0).data(Qt::DecorationRole).isValid());

        list->setCurrentIndex(model.index(0, 0));
        driver.click("removeValues");
        QCOMPARE(driver.values("dcat:dataset").size(), 70);
        driver.click("add", driver.field("dcat:dataset"));
        driver.type("https://example.org/elsewhere");
        driver.find("valueSearch")->setFocus();
        QCOMPARE(model.rowCount(), 71);

        driver.type("study 42");
        QCOMPARE(model.rowCount(), 1);
        list->setCurrentIndex(model.index(0, 0));
        driver.click("openValue");
        QCOMPARE(driver.window.workspace().current(), term("ex:d42"));
    }

    void manyKeywordsAreListedUntilFewAreLeft()
    {
        QByteArray dataset = "ex:d a dcat:Dataset .";
        for (int index = 0; index < 201; ++index)
            dataset += "ex:d dcat:keyword 'k" + QByteArray::number(index) + "'@en .";
        Driver driver(dataset);
        QVERIFY(driver.findAll("chip").isEmpty());
        auto *list = driver.find<QListView>("valueList", driver.field("dcat:keyword"));
        list->setCurrentIndex(list->model()->index(7, 0));
        driver.click("openValue");
        QCOMPARE(driver.line("dcat:keyword")->text(), "k7");
        driver.click("removeValues");
        QCOMPARE(driver.findAll("chip").size(), 200);
        QVERIFY(driver.findAll("valueList").isEmpty());
    }
};

STEWARD_TEST(EditorsTest)
#include "editorstest.moc"
