#include "app/gui/sourceedit.h"
#include "tests/support/gui/driver.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>

using namespace steward;
using namespace steward::testing;

class RejectedRecordTest final : public QObject
{
    Q_OBJECT

    static SourceEdit *source(Driver &driver)
    {
        if (driver.findAll("source").isEmpty())
            driver.trigger("showSource");
        return dynamic_cast<SourceEdit *>(driver.find("source"));
    }

    const QByteArray m_broken = R"(
        # Checked by the data desk
        ex:s a dcat:DatasetSeries ;
            dct:title “Rounds” ;
            dct:description 'All rounds'
            dct:issued '15-03-2024' ;
            dct:modified '03/04/2024' ;
            dcat:contactPoint [ a vcard:Kind ; vcard:fn 'Desk' ; vcard:hasEmail 'desk@example.org' ] .)";

private slots:
    void goesFromABrokenFileToASoundOne()
    {
        Driver driver;
        driver.dialogs.answers = {0};
        QVERIFY(driver.window.files().open(writeFile(driver.filePath(), withPrefixes(m_broken))));
        QCOMPARE(driver.dialogs.reviews.value(0).rows.size(), 2);
        QVERIFY(driver.dialogs.reviews[0].rows[0][1].contains("“Rounds”"));
        QCOMPARE(driver.line("dct:title")->text(), "Rounds");

        QGuiApplication::clipboard()->setText(
            withPrefixes(R"([] a sh:ValidationReport; sh:conforms false; sh:result
            [ a sh:ValidationResult; sh:resultSeverity sh:Violation; sh:focusNode ex:s; sh:resultPath dct:modified; sh:value '03/04/2024';
              sh:sourceConstraintComponent sh:DatatypeConstraintComponent ],
            [ a sh:ValidationResult; sh:resultSeverity sh:Violation; sh:focusNode _:b0; sh:resultPath vcard:hasEmail; sh:value 'desk@example.org';
              sh:sourceConstraintComponent sh:NodeKindConstraintComponent ] .)"));
        driver.trigger("pasteReport");
        QCOMPARE(driver.find<QLabel>("reportSummary")->text(), "0 of 2 mended");
        driver.dialogs.answers = {0};
        driver.trigger("fixAll");
        QCOMPARE(driver.dialogs.reviews.last().rows.size(), 2);
        QCOMPARE(driver.find<QLabel>("reportSummary")->text(), "1 of 2 mended");
        driver.click("fix", driver.field("dct:modified"));
        QCOMPARE(driver.find<QLabel>("reportSummary")->text(), "2 of 2 mended");
        QCOMPARE(driver.session().history().count(), 3);

        driver.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(
            Document(profileOf(), *readRdfFile(driver.filePath())).findings().problems().isEmpty());
        QVERIFY(readFile(driver.filePath()).contains("# Checked by the data desk"));
    }

    void unrepairedFileOpensAtThePlaceAndIsSavedAsItIs()
    {
        Driver driver;
        const QByteArray text = "<a:s> <a:p> 1 .\n<a:s> unknown:p 2 .\n";
        QVERIFY(driver.window.files().open(writeFile(driver.filePath(), text)));
        QCOMPARE(source(driver)->currentLine(), 2);
        QVERIFY(driver.find<QLabel>("sourceMessages")->text().contains("unknown:"));
        QVERIFY(!driver.find("addRecord")->isEnabled());
        driver.trigger("save");
        QCOMPARE(readFile(driver.filePath()), text);

        source(driver)->goTo(1);
        driver.type("@prefix unknown: <a:> . ");
        QTRY_COMPARE(driver.graph().size(), 2);
        QCOMPARE(driver.form()->record(), term("<a:s>"));
    }

    void sourceAndFormStayInStepOnOneHistory()
    {
        const QByteArray record = "\r\nex:d   a dcat:Dataset ; # mine\r\n dct:title 'A' ; "
                                  "dcat:contactPoint [ vcard:fn 'F' ] .\r\n";
        Driver driver(record);
        const Term contact = driver.values("dcat:contactPoint").first();
        source(driver)->setFocus();
        source(driver)->goTo(3, 14);
        driver.type("B");
        QTRY_COMPARE(driver.line("dct:title")->text(), "AB");
        QCOMPARE(driver.values("dcat:contactPoint").first(), contact);
        QVERIFY(source(driver)->markAt(2).messages.join(' ').contains("Keywords"));

        driver.fill("dct:identifier", "typed-in-the-form");
        QVERIFY(source(driver)->text().contains("typed-in-the-form"));
        driver.trigger("undo");
        driver.trigger("undo");
        QCOMPARE(source(driver)->text(), withPrefixes(record));
        QCOMPARE(driver.line("dct:title")->text(), "A");
    }

    void migrationSwitchesTheProfile()
    {
        Driver driver("ex:d a dcat:Dataset; dct:temporal [ a dct:PeriodOfTime; schema:startDate "
                      "'2020-01-15'^^xsd:date ] .",
                      {"dcat-ap-1.1"});
        driver.dialogs.answers = {0};
        driver.trigger("migrate dcat-ap-1.1 dcat-ap-3");
        QCOMPARE(driver.window.workspace().profile()->id(), "dcat-ap-3");
        QCOMPARE(driver.line("dct:temporal/dcat:startDate")->text(), "2020-01-15");
        QVERIFY(driver.dialogs.reviews.last().rows.last().first().startsWith("For you to supply"));
    }

    void ownReportIsSavedAsText()
    {
        Driver driver("ex:d a dcat:Dataset; dct:title '<script>' .");
        driver.dialogs.paths = {driver.folder.filePath("r.html")};
        driver.trigger("saveReport");
        QVERIFY(readFile(driver.folder.filePath("r.html")).contains("&lt;script&gt;"));
    }

    void changeByAnotherProgramIsNotOverwrittenUnasked()
    {
        Driver driver("ex:d a dcat:Dataset .");
        driver.fill("dct:title", "Mine");
        writeFile(driver.filePath(), "# theirs");
        driver.trigger("save");
        QCOMPARE(readFile(driver.filePath()), "# theirs");
        QVERIFY(driver.dialogs.questions.value(0).contains("another program"));
    }
};

STEWARD_TEST(RejectedRecordTest)
#include "rejectedrecordtest.moc"
