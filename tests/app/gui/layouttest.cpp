#include "tests/support/gui/driver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class LayoutTest final : public QObject
{
    Q_OBJECT

    const QByteArray m_text = "\r\nex:d   a dcat:Dataset;\r\n"
                              "\tdct:title 'Heart'@en; # as agreed\r\n\r\n"
                              "\tdct:identifier '007'.\r\n";

private slots:
    void savingChangesOnlyWhatWasTyped()
    {
        Driver driver(m_text);
        driver.fill("dct:title", "Lung");
        driver.trigger("save");
        QCOMPARE(readFile(driver.filePath()), withPrefixes(m_text).replace("'Heart'", R"("Lung")"));
        driver.trigger("undo");
        driver.trigger("save");
        QCOMPARE(readFile(driver.filePath()), withPrefixes(m_text));
    }

    void tidyAsksBeforeItMovesACommentAndCanBeUndone()
    {
        Driver driver(m_text);
        driver.trigger("tidy");
        QVERIFY(driver.dialogs.questions.value(0).contains("above that record"));
        QVERIFY(!driver.session().isModified());

        driver.dialogs.answers = {0};
        driver.trigger("tidy");
        driver.trigger("save");
        QVERIFY(
            readFile(driver.filePath()).contains("# as agreed\nex:d a dcat:Dataset ;\n    dct:"));
        driver.trigger("undo");
        driver.trigger("save");
        QCOMPARE(readFile(driver.filePath()), withPrefixes(m_text));
    }
};

STEWARD_TEST(LayoutTest)
#include "layouttest.moc"
