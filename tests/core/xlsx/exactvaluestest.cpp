#include "tests/core/xlsx/sampleplan.h"
#include "tests/support/testing.h"
#include "tests/support/workbooks.h"

#include <QRandomGenerator>

namespace steward::testing {

class ExactValuesTest : public QObject
{
    Q_OBJECT

    static constexpr int titleRow = 2;
    static constexpr int firstRecord = SheetPlan::ColumnCount;

    static QStringList awkwardTexts()
    {
        QStringList texts{"007",
                          "1.10",
                          "1-2",
                          "=SUM(A1)",
                          "+31 6",
                          "@home",
                          "'quoted",
                          "TRUE",
                          "#REF!",
                          "1E5",
                          "_x000D_",
                          "_x000D_x000A_",
                          "_x005F_",
                          "_x9_",
                          "<r>bold</r>",
                          "<r><t>a</t></r>",
                          "a & b",
                          "  lead",
                          "trail  ",
                          " ",
                          "one\ntwo",
                          "\nedges\n",
                          "one\r\ntwo",
                          "one\rtwo",
                          "a\tb",
                          "a\tb\nc",
                          "bell\a",
                          "a\u200B\nb",
                          "{U+0041}\r{U+0041}",
                          "https://example.org/a#b"};
        texts << QString("a") + QChar(0) + "b" << QString(QChar(0xFFFF)) << QString(32767, u'x')
              << QString(32768, u'x') << QString(32767, u'é') << "a" + QString("😀").repeated(30000)
              << QString("_x000D").repeated(5400) << QString("A line.\r\n").repeated(9000)
              << QString(50000, u' ') << "a[… continues on the tab 'Long texts' as T1-000000-1]";

        const QStringList pieces{"_x",     "000D",   "005F",   "_",      "x",      "9",
                                 "\r",     "\n",     "\t",     " ",      "a",      "'",
                                 "=",      "\u200B", "\u00A0", "\u2028", "\u0085", "\uFEFF",
                                 "\u00AD", "😀",     "<r>",    "&",      "\x01"};
        QRandomGenerator random(1);
        for (int count = 0; count < 600; ++count) {
            QString text;
            for (int length = random.bounded(1, 9); length > 0; --length)
                text += pieces[random.bounded(int(pieces.size()))];
            texts << text;
        }
        return texts;
    }

    static SheetPlan planWith(const QStringList &texts)
    {
        SheetPlan plan = samplePlan();
        SheetPlan::ClassTab &tab = plan.tabs[0];
        tab.recordCount = int(texts.size());
        tab.headings = QStringList(texts.size(), "Dataset");
        plan.otherData.rows.resize(1);
        for (int record = 0; record < texts.size(); ++record) {
            tab.rows[titleRow - 1].values[record] = texts[record];
            plan.otherData.rows.append({texts[record]});
        }
        plan.baseline.rows = plan.otherData.rows;
        return plan;
    }

    static void compareWith(const QStringList &texts, const QByteArray &bytes)
    {
        Result<Workbook> workbook = readWorkbook(bytes);
        VERIFY_OK(workbook);
        VERIFY_OK(removeSheetFurniture(*workbook));
        QCOMPARE(workbook->tabs.size(), 4);
        for (int index = 0; index < texts.size(); ++index) {
            for (const Cell &cell :
                 {workbook->tabs[0].at(titleRow, firstRecord + index),
                  workbook->tabs[2].at(index + 1, 0), workbook->tabs[3].at(index + 1, 0)}) {
                QCOMPARE(cell.text, texts[index]);
                QCOMPARE(cell.kind, Cell::Kind::Text);
            }
        }
    }

    /// Its tabs: the guide, the two classes, other data, the baseline, choices and long texts.
    static Workbook withLongTitle()
    {
        return *readWorkbook(*writeSheet(planWith({"Old" + QString(60000, u'x')})));
    }

private slots:
    void keepsEveryText()
    {
        const QStringList texts = awkwardTexts() << QString("half ") + QChar(0xD83D);
        const Result<QByteArray> bytes = writeSheet(planWith(texts));
        VERIFY_OK(bytes);
        compareWith(texts, *bytes);
        const Result<Workbook> asWritten = readWorkbook(*bytes);
        for (const Tab &tab : asWritten->tabs) {
            for (const auto &[row, cells] : tab.rows) {
                for (const auto &[column, cell] : cells)
                    QVERIFY(cell.text.size() <= 32767);
            }
        }
    }

    void keepsEveryTextThroughLibreOffice()
    {
        REQUIRE_LIBREOFFICE();
        const QStringList texts = awkwardTexts();
        const Result<QByteArray> bytes = resavedByLibreOffice(*writeSheet(planWith(texts)));
        VERIFY_OK(bytes);
        compareWith(texts, *bytes);
    }

    void keepsTheRestWhenTheStartIsEdited()
    {
        Workbook workbook = withLongTitle();
        QString &title = workbook.tabs[1].rows[titleRow][firstRecord].text;
        QVERIFY(title.contains("continues on the tab 'Long texts'"));
        title.replace("Old", "Newer").append(" The end.");
        workbook.tabs.first().name = "Read me";
        workbook.tabs.last().name = "Renamed";
        VERIFY_OK(removeSheetFurniture(workbook));
        QCOMPARE(workbook.tabs.size(), 4);
        QCOMPARE(workbook.tabs[0].at(titleRow, firstRecord).text,
                 "Newer" + QString(60000, u'x') + " The end.");
    }

    void changesOnlyOneCellWhenItsRestIsEdited()
    {
        Workbook workbook = withLongTitle();
        workbook.tabs.last().rows[3][2].text += "New";
        VERIFY_OK(removeSheetFurniture(workbook));
        QVERIFY(workbook.tabs[0].at(titleRow, firstRecord).text.contains("New"));
        QCOMPARE(workbook.tabs[3].at(1, 0).text, "Old" + QString(60000, u'x'));
    }

    void refusesATextWhoseRestIsGone()
    {
        Workbook withoutTab = withLongTitle();
        withoutTab.tabs.removeLast();
        Workbook withoutRow = withLongTitle();
        withoutRow.tabs.last().rows.erase(5);
        for (Workbook workbook : {withoutTab, withoutRow}) {
            const Result<> removed = removeSheetFurniture(workbook);
            QVERIFY(!removed);
            QVERIFY(removed.error().text.contains("cell H3 of the tab 'Dataset'"));
        }
    }

    void leavesSomebodyElsesGuide()
    {
        Workbook workbook{{{"Guide", false, {{0, {{0, {"Ours"}}}}}}, {"Choices"}}};
        VERIFY_OK(removeSheetFurniture(workbook));
        QCOMPARE(workbook.tabs.size(), 2);
    }
};

STEWARD_TEST(ExactValuesTest)

} // namespace steward::testing

#include "exactvaluestest.moc"
